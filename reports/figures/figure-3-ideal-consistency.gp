# Draws figure-3-ideal-consistency.svg and figure-3-ideal-consistency.pdf: run `gnuplot figure-3-ideal-consistency.gp` in this folder.
# With -e "formats='png'" before the file's name, it draws a PNG.
# With -e "panel='a'", it draws that panel alone in all three formats, at 16:9 for a slide.
stem = 'figure-3-ideal-consistency'
data = 'figure-3-ideal-consistency.csv'
has_data = 1
apostrophe = "'"
set encoding utf8
set datafile separator comma

# The data are read once, and curve n becomes the block $curve<n> of x, y and y's error.
if (has_data) {
  stats data skip 1 using 1 nooutput
  array curve[STATS_records]
  array row[STATS_records]
  stats data skip 1 using \
    (n = int($0) + 1, row[n] = strcol(3).','.strcol(4).','.strcol(5), curve[n] = int($1)) nooutput
  do for [n = 1:|row|] {
    if (n == 1 || curve[n] != curve[n - 1]) { evaluate 'set print $curve'.curve[n] }
    print row[n]
  }
  unset print
}

set errorbars 0.6
unset pointintervalbox  # or gnuplot 6 blanks a disc at each error bar, and with it other points
set tics scale 0.8, 0.4

if (!exists('panel')) { panel = '' }
if (!exists('formats')) { formats = panel eq '' ? 'svg pdf' : 'svg pdf png' }
if (panel ne '' && !strstrt(' a b ', ' '.panel.' ')) { exit error 'the panels are: a b' }
rows = panel eq '' ? words(' a b') : 1
width = panel eq '' ? 600.0 : 728.889
height = 410.0 * (rows > 1 ? rows : 1)
# The place on the page of a height within a panel, both from 0 at the bottom to 1.
level(y) = rows > 1 ? (rows - 1 - place + y) / rows : y

do for [format in formats] {
if (format eq 'svg') {
  main_font = ',16'; key_font = ',13.5'; inset_font = ',12'; symbol = 0.85; ampersand = '&#x26;'
  set terminal svg size width,height dynamic enhanced font 'Helvetica,16' background 'white'
} else {
  main_font = ',11'; key_font = ',9.3'; inset_font = ',8.2'; symbol = 0.5; ampersand = '&'
  set terminal pdfcairo size width/150,height/150 enhanced font 'Helvetica,11' linewidth 0.8
}
if (format eq 'png') {
  zoom = 2.63415; symbol = 1.1 * zoom
  set terminal pngcairo size int(zoom*width + 0.5),int(zoom*height + 0.5) enhanced \
    font 'Helvetica,11' fontscale 1.05*zoom linewidth 1.2*zoom dashlength 1
}
set output stem.(panel eq '' ? '' : '-'.panel).'.'.format
set multiplot

if (panel eq '' || panel eq 'a') {
place = 0
if (rows > 1) { set label '(a)' at screen 0.005, screen level(0.9530) font main_font }
set lmargin at screen 0.1967
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [2.09084153643:59784.5402543]
set logscale x
set xtics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '10^{4}' 10000, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2e+03 1, '' 3e+03 1, '' 4e+03 1, '' 5e+03 1, '' 6e+03 1, '' 7e+03 1, '' 8e+03 1, '' 9e+03 1, '' 2e+04 1, '' 3e+04 1, '' 4e+04 1, '' 5e+04 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [147.99919672:180.544029553]
set ytics ('150' 150, '155' 155, '160' 160, '165' 165, '170' 170, '175' 175, '180' 180) font main_font offset 0.4,0
set ylabel 'pressure (MPa)' noenhanced font main_font offset 0.6,0
plot $curve1 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve1 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'SDPD, cubic' noenhanced, \
  $curve2 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  $curve2 using 1:2 with points pt 4 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'SDPD, lucy' noenhanced, \
  $curve3 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'equation of state' noenhanced, \
  $curve4 using 1:2 with lines lw 1.8 dt solid lc rgb '#777777' title 'paper: ±5%' noenhanced, \
  $curve5 using 1:2 with lines lw 1.8 dt solid lc rgb '#777777' notitle, \
  $curve6 using 1:2 with points pt 8 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'lucy, each replica' noenhanced
unset label
}

if (panel eq '' || panel eq 'b') {
place = 1
if (rows > 1) { set label '(b)' at screen 0.005, screen level(0.9530) font main_font }
set lmargin at screen 0.1967
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [2.09084153643:59784.5402543]
set logscale x
set xtics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '10^{4}' 10000, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2e+03 1, '' 3e+03 1, '' 4e+03 1, '' 5e+03 1, '' 6e+03 1, '' 7e+03 1, '' 8e+03 1, '' 9e+03 1, '' 2e+04 1, '' 3e+04 1, '' 4e+04 1, '' 5e+04 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [998.894170809:1003.03844193]
set ytics ('999' 999, '1000' 1000, '1001' 1001, '1002' 1002, '1003' 1003) font main_font offset 0.4,0
set ylabel 'temperature (K)' noenhanced font main_font offset 0.6,0
plot $curve7 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve7 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'kinetic, cubic' noenhanced, \
  $curve8 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  $curve8 using 1:2 with points pt 4 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'kinetic, lucy' noenhanced, \
  $curve9 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  $curve9 using 1:2 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'internal, cubic' noenhanced, \
  $curve10 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#CC79A7' notitle, \
  $curve10 using 1:2 with points pt 12 ps 1*symbol lw 1.3 lc rgb '#CC79A7' title 'internal, lucy' noenhanced, \
  $curve11 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'start' noenhanced, \
  $curve12 using 1:2 with lines lw 1.8 dt solid lc rgb '#777777' title 'paper: ±0.1%' noenhanced, \
  $curve13 using 1:2 with lines lw 1.8 dt solid lc rgb '#777777' notitle
unset label
}

unset multiplot
unset output
}
# sdpd never replaces the data once they are edited. Seal: f040b62b6740f976
# sdpd never replaces this script once it is edited. Seal: 17a430bbb6009f1c
