# Draws figure-shocked-state.svg and figure-shocked-state.pdf: run `gnuplot figure-shocked-state.gp` in this folder.
# With -e "formats='png'" before the file's name, it draws a PNG.
# With -e "panel='a'", it draws that panel alone in all three formats, at 16:9 for a slide.
stem = 'figure-shocked-state'
data = 'figure-shocked-state.csv'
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
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [4.5321013682:22064.819799]
set logscale x
set xtics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '10^{4}' 10000, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2e+03 1, '' 3e+03 1, '' 4e+03 1, '' 5e+03 1, '' 6e+03 1, '' 7e+03 1, '' 8e+03 1, '' 9e+03 1, '' 2e+04 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-6.94217068538:5.58084348217]
set ytics ('−6' -6, '−4' -4, '−2' -2, '0' 0, '2' 2, '4' 4) font main_font offset 0.4,0
set ylabel 'above Rankine-Hugoniot (%)' noenhanced font main_font offset 0.6,0
plot $curve1 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve1 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'speed' noenhanced, \
  $curve2 using 1:2 with points pt 6 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'speed, paper' noenhanced, \
  $curve3 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  $curve3 using 1:2 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'pressure' noenhanced, \
  $curve4 using 1:2 with points pt 8 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'pressure, paper' noenhanced, \
  $curve5 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#000000' notitle
unset label
}

if (panel eq '' || panel eq 'b') {
place = 1
if (rows > 1) { set label '(b)' at screen 0.005, screen level(0.9530) font main_font }
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [4.5321013682:22064.819799]
set logscale x
set xtics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '10^{4}' 10000, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2e+03 1, '' 3e+03 1, '' 4e+03 1, '' 5e+03 1, '' 6e+03 1, '' 7e+03 1, '' 8e+03 1, '' 9e+03 1, '' 2e+04 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-6.32344177745:4.63157524384]
set ytics ('−6' -6, '−4' -4, '−2' -2, '0' 0, '2' 2, '4' 4) font main_font offset 0.4,0
set ylabel 'above Rankine-Hugoniot (%)' noenhanced font main_font offset 0.6,0
plot $curve6 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  $curve6 using 1:2 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'density' noenhanced, \
  $curve7 using 1:2 with points pt 4 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'density, paper' noenhanced, \
  $curve8 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#CC79A7' notitle, \
  $curve8 using 1:2 with points pt 13 ps 1*symbol lw 1.3 lc rgb '#CC79A7' title 'temperature' noenhanced, \
  $curve9 using 1:2 with points pt 12 ps 1*symbol lw 1.3 lc rgb '#CC79A7' title 'temperature, paper' noenhanced, \
  $curve10 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#000000' notitle
unset label
}

unset multiplot
unset output
}
# sdpd never replaces the data once they are edited. Seal: 945c1d17c663784e
# sdpd never replaces this script once it is edited. Seal: 7524598782132416
