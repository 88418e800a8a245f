# Draws figure-2-gamma-law.svg and figure-2-gamma-law.pdf: run `gnuplot figure-2-gamma-law.gp` in this folder.
# With -e "formats='png'" before the file's name, it draws a PNG.
# With -e "panel='a'", it draws that panel alone in all three formats, at 16:9 for a slide.
stem = 'figure-2-gamma-law'
data = 'figure-2-gamma-law.csv'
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
set xrange [0:3.5]
set xtics ('0' 0, '0.5' 0.5, '1' 1, '1.5' 1.5, '2' 2, '2.5' 2.5, '3' 3, '3.5' 3.5) font main_font offset 0,0.1
set xlabel 'internal energy ε/K (kB·T)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.116998928744:2.45697750363]
set ytics ('0' 0, '0.5' 0.5, '1' 1, '1.5' 1.5, '2' 2) font main_font offset 0.4,0
set ylabel 'probability density' noenhanced font main_font offset 0.6,0
plot $curve1 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 5' noenhanced, \
  $curve2 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  $curve3 using 1:2 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 10' noenhanced, \
  $curve4 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  $curve5 using 1:2 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 50' noenhanced, \
  $curve6 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' notitle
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
set xrange [0:3.5]
set xtics ('0' 0, '0.5' 0.5, '1' 1, '1.5' 1.5, '2' 2, '2.5' 2.5, '3' 3, '3.5' 3.5) font main_font offset 0,0.1
set xlabel 'internal energy ε/K (kB·T)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.0001:30]
set logscale y
set ytics ('10^{−4}' 0.0001, '10^{−3}' 0.001, '10^{−2}' 0.01, '10^{−1}' 0.1, '10^{0}' 1, '10^{1}' 10, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1) font main_font offset 0.4,0
set ylabel 'probability density' noenhanced font main_font offset 0.6,0
plot $curve7 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 5' noenhanced, \
  $curve8 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  $curve9 using 1:2 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 10' noenhanced, \
  $curve10 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  $curve11 using 1:2 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 50' noenhanced, \
  $curve12 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' notitle
unset label
}

unset multiplot
unset output
}
# sdpd never replaces the data once they are edited. Seal: 40da3b9c8f11d848
# sdpd never replaces this script once it is edited. Seal: 1741da33b46b4555
