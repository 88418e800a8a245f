# Draws ordering-ideal-gas.svg and ordering-ideal-gas.pdf: run `gnuplot ordering-ideal-gas.gp` in this folder.
# With -e "formats='png'" before the file's name, it draws a PNG.
# With -e "panel='a'", it draws that panel alone in all three formats, at 16:9 for a slide.
stem = 'ordering-ideal-gas'
data = 'ordering-ideal-gas.csv'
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
if (panel ne '' && !strstrt(' a ', ' '.panel.' ')) { exit error 'the panels are: a' }
rows = panel eq '' ? words(' a') : 1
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
set key bottom right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-19.75:524.75]
set xtics ('0' 0, '100' 100, '200' 200, '300' 300, '400' 400, '500' 500) font main_font offset 0,0.1
set xlabel 'steps (thousands)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.00141885070448:1.18009552618]
set logscale y
set ytics ('0.01' 0.01, '0.1' 0.1, '1' 1, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1) font main_font offset 0.4,0
set ylabel 'order parameter' noenhanced font main_font offset 0.6,0
plot $curve1 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'K = 1000, cubic' noenhanced, \
  $curve2 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  $curve3 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  $curve4 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  $curve5 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  $curve6 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  $curve7 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  $curve8 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  $curve9 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'K = 25000, cubic' noenhanced, \
  $curve10 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  $curve11 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  $curve12 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  $curve13 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  $curve14 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  $curve15 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  $curve16 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  $curve17 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' title 'K = 1000, lucy' noenhanced, \
  $curve18 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  $curve19 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  $curve20 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  $curve21 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  $curve22 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  $curve23 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  $curve24 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  $curve25 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' title 'K = 25000, lucy' noenhanced, \
  $curve26 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  $curve27 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  $curve28 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  $curve29 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  $curve30 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  $curve31 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  $curve32 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle
unset label
}

unset multiplot
unset output
}
# sdpd never replaces the data once they are edited. Seal: 5ee70016b101e5be
# sdpd never replaces this script once it is edited. Seal: c0deaa658f90405f
