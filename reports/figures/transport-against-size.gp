# Draws transport-against-size.svg and transport-against-size.pdf: run `gnuplot transport-against-size.gp` in this folder.
# With -e "formats='png'" before the file's name, it draws a PNG.
# With -e "panel='a'", it draws that panel alone in all three formats, at 16:9 for a slide.
stem = 'transport-against-size'
data = 'transport-against-size.csv'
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
set key bottom right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [3.41915276023:14623.5057356]
set logscale x
set xtics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '10^{4}' 10000, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2e+03 1, '' 3e+03 1, '' 4e+03 1, '' 5e+03 1, '' 6e+03 1, '' 7e+03 1, '' 8e+03 1, '' 9e+03 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.733299308207:1.07967144041]
set ytics ('0.75' 0.75, '0.8' 0.8, '0.85' 0.85, '0.9' 0.9, '0.95' 0.95, '1' 1, '1.05' 1.05) font main_font offset 0.4,0
set ylabel 'viscosity over the one asked for' noenhanced font main_font offset 0.6,0
plot $curve1 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve1 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'cubic' noenhanced, \
  $curve2 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  $curve2 using 1:2 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'lucy' noenhanced, \
  $curve3 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  $curve3 using 1:2 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'wendland' noenhanced
unset label
}

if (panel eq '' || panel eq 'b') {
place = 1
if (rows > 1) { set label '(b)' at screen 0.005, screen level(0.9530) font main_font }
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key bottom right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [3.41915276023:14623.5057356]
set logscale x
set xtics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '10^{4}' 10000, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2e+03 1, '' 3e+03 1, '' 4e+03 1, '' 5e+03 1, '' 6e+03 1, '' 7e+03 1, '' 8e+03 1, '' 9e+03 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.880659586203:1.08547648948]
set ytics ('0.9' 0.9, '0.95' 0.95, '1' 1, '1.05' 1.05) font main_font offset 0.4,0
set ylabel 'conductivity over the one asked for' noenhanced font main_font offset 0.6,0
plot $curve4 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve4 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'cubic' noenhanced, \
  $curve5 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  $curve5 using 1:2 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'lucy' noenhanced, \
  $curve6 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  $curve6 using 1:2 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'wendland' noenhanced
unset label
}

unset multiplot
unset output
}
# sdpd never replaces the data once they are edited. Seal: ed886cd0f300421d
# sdpd never replaces this script once it is edited. Seal: 8a4865d2a92d8d71
