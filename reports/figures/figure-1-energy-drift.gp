# Draws figure-1-energy-drift.svg and figure-1-energy-drift.pdf: run `gnuplot figure-1-energy-drift.gp` in this folder.
# With -e "formats='png'" before the file's name, it draws a PNG.
# With -e "panel='a'", it draws that panel alone in all three formats, at 16:9 for a slide.
stem = 'figure-1-energy-drift'
data = 'figure-1-energy-drift.csv'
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
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key bottom right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [0.00808621152988:0.865671145769]
set logscale x
set xtics ('0.01' 0.01, '0.02' 0.02, '0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '' 0.009 1, '' 0.03 1, '' 0.04 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.3 1, '' 0.4 1, '' 0.6 1, '' 0.7 1, '' 0.8 1) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [1.8677948234e-13:115.784303873]
set logscale y
set ytics ('10^{−12}' 1e-12, '10^{−9}' 1e-09, '10^{−6}' 1e-06, '10^{−3}' 0.001, '10^{0}' 1) font main_font offset 0.4,0
set ylabel '|drift rate|, 1000 particles (reduced)' noenhanced font main_font offset 0.6,0
plot $curve1 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve1 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  $curve2 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  $curve3 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  $curve3 using 1:2 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  $curve4 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  $curve5 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  $curve5 using 1:2 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced, \
  $curve6 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  $curve7 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#0072B2' title 'printed, K = 10' noenhanced, \
  $curve8 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#D55E00' title 'printed, K = 50' noenhanced, \
  $curve9 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#009E73' title 'printed, K = 100' noenhanced
unset label
}

if (panel eq '' || panel eq 'b') {
place = 1
if (rows > 1) { set label '(b)' at screen 0.005, screen level(0.9530) font main_font }
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key bottom right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [0.00808621152988:0.865671145769]
set logscale x
set xtics ('0.01' 0.01, '0.02' 0.02, '0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '' 0.009 1, '' 0.03 1, '' 0.04 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.3 1, '' 0.4 1, '' 0.6 1, '' 0.7 1, '' 0.8 1) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [3.74913037022:5.6870122618]
set ytics ('4' 4, '4.5' 4.5, '5' 5, '5.5' 5.5) font main_font offset 0.4,0
set ylabel 'local exponent' noenhanced font main_font offset 0.6,0
plot $curve10 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve10 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  $curve11 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  $curve11 using 1:2 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  $curve12 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  $curve12 using 1:2 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced, \
  $curve13 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'printed: 5.44' noenhanced
unset label
}

unset multiplot
unset output
}
# sdpd never replaces the data once they are edited. Seal: 02c935dee6bdcc5b
# sdpd never replaces this script once it is edited. Seal: 89af5355042a9d5d
