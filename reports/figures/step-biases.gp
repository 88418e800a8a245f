# Draws step-biases.svg and step-biases.pdf: run `gnuplot step-biases.gp` in this folder.
# With -e "formats='png'" before the file's name, it draws a PNG.
# With -e "panel='a'", it draws that panel alone in all three formats, at 16:9 for a slide.
stem = 'step-biases'
data = 'step-biases.csv'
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
if (panel ne '' && !strstrt(' a b c d e ', ' '.panel.' ')) { exit error 'the panels are: a b c d e' }
rows = panel eq '' ? words(' a b c d e') : 1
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
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.0245:0.7345]
set xtics ('0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.119938755159:0.221560288883]
set ytics ('−0.1' -0.1, '−0.05' -0.05, '0' 0, '0.05' 0.05, '0.1' 0.1, '0.15' 0.15, '0.2' 0.2) font main_font offset 0.4,0
set ylabel 'bias of the temperature (%)' noenhanced font main_font offset 0.6,0
plot $curve1 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve1 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  $curve2 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  $curve2 using 1:2 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  $curve3 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  $curve3 using 1:2 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced
unset label
}

if (panel eq '' || panel eq 'b') {
place = 1
if (rows > 1) { set label '(b)' at screen 0.005, screen level(0.9530) font main_font }
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.0245:0.7345]
set xtics ('0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.43730307048:0.344626077404]
set ytics ('−0.4' -0.4, '−0.2' -0.2, '0' 0, '0.2' 0.2) font main_font offset 0.4,0
set ylabel 'bias of the pressure (%)' noenhanced font main_font offset 0.6,0
plot $curve4 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve4 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  $curve5 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  $curve5 using 1:2 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  $curve6 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  $curve6 using 1:2 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced
unset label
}

if (panel eq '' || panel eq 'c') {
place = 2
if (rows > 1) { set label '(c)' at screen 0.005, screen level(0.9530) font main_font }
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.0245:0.7345]
set xtics ('0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.0797726186916:0.483829178119]
set ytics ('0' 0, '0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4) font main_font offset 0.4,0
set ylabel 'bias of the density (%)' noenhanced font main_font offset 0.6,0
plot $curve7 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve7 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  $curve8 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  $curve8 using 1:2 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  $curve9 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  $curve9 using 1:2 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced
unset label
}

if (panel eq '' || panel eq 'd') {
place = 3
if (rows > 1) { set label '(d)' at screen 0.005, screen level(0.9530) font main_font }
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.0245:0.7345]
set xtics ('0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-1.01306822603:2.55612791302]
set ytics ('−1' -1, '0' 0, '1' 1, '2' 2) font main_font offset 0.4,0
set ylabel 'bias of the variance (%)' noenhanced font main_font offset 0.6,0
plot $curve10 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve10 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  $curve11 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  $curve11 using 1:2 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  $curve12 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  $curve12 using 1:2 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced
unset label
}

if (panel eq '' || panel eq 'e') {
place = 4
if (rows > 1) { set label '(e)' at screen 0.005, screen level(0.9530) font main_font }
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [0.007:0.733]
set xtics ('0.2' 0.2, '0.4' 0.4, '0.6' 0.6) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-31.3848941367:14.7611099971]
set ytics ('−30' -30, '−20' -20, '−10' -10, '0' 0, '10' 10) font main_font offset 0.4,0
set ylabel 'bias of the viscosity (%)' noenhanced font main_font offset 0.6,0
plot $curve13 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve13 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  $curve14 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  $curve14 using 1:2 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  $curve15 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  $curve15 using 1:2 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced
unset label
}

unset multiplot
unset output
}
# sdpd never replaces the data once they are edited. Seal: ef432efb8cb1b325
# sdpd never replaces this script once it is edited. Seal: 7a74d91bde571e82
