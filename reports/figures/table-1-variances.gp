# Draws table-1-variances.svg and table-1-variances.pdf: run `gnuplot table-1-variances.gp` in this folder.
# With -e "formats='png'" before the file's name, it draws a PNG.
# With -e "panel='a'", it draws that panel alone in all three formats, at 16:9 for a slide.
stem = 'table-1-variances'
data = 'table-1-variances.csv'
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
if (panel ne '' && !strstrt(' a b c ', ' '.panel.' ')) { exit error 'the panels are: a b c' }
rows = panel eq '' ? words(' a b c') : 1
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
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [3.83635249505:1303.32132056]
set logscale x
set xtics ('5' 5, '10' 10, '20' 20, '50' 50, '100' 100, '200' 200, '500' 500, '1000' 1000, '' 4 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 30 1, '' 40 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 300 1, '' 400 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [1.70898148884:1.79055250005]
set ytics ('1.72' 1.72, '1.74' 1.74, '1.76' 1.76, '1.78' 1.78) font main_font offset 0.4,0
set ylabel 'K·variance (kB·T)²' noenhanced font main_font offset 0.6,0
plot $curve1 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve1 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'SDPD' noenhanced, \
  $curve2 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'paper' noenhanced
unset label
}

if (panel eq '' || panel eq 'b') {
place = 1
if (rows > 1) { set label '(b)' at screen 0.005, screen level(0.9530) font main_font }
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [3.83635249505:1303.32132056]
set logscale x
set xtics ('5' 5, '10' 10, '20' 20, '50' 50, '100' 100, '200' 200, '500' 500, '1000' 1000, '' 4 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 30 1, '' 40 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 300 1, '' 400 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [26507.2772877:64126.7694432]
set ytics ('30000' 30000, '40000' 40000, '50000' 50000, '60000' 60000) font main_font offset 0.4,0
set ylabel 'K·variance (kg/m³)²' noenhanced font main_font offset 0.6,0
plot $curve3 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve3 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'SDPD' noenhanced, \
  $curve4 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'paper' noenhanced
unset label
}

if (panel eq '' || panel eq 'c') {
place = 2
if (rows > 1) { set label '(c)' at screen 0.005, screen level(0.9530) font main_font }
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [3.83635249505:1303.32132056]
set logscale x
set xtics ('5' 5, '10' 10, '20' 20, '50' 50, '100' 100, '200' 200, '500' 500, '1000' 1000, '' 4 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 30 1, '' 40 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 300 1, '' 400 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.098103892781:0.446995743885]
set ytics ('0.1' 0.1, '0.15' 0.15, '0.2' 0.2, '0.25' 0.25, '0.3' 0.3, '0.35' 0.35, '0.4' 0.4) font main_font offset 0.4,0
set ylabel 'K·variance (GPa)²' noenhanced font main_font offset 0.6,0
plot $curve5 using 1:2:(0):3 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  $curve5 using 1:2 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'SDPD' noenhanced, \
  $curve6 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'paper' noenhanced
unset label
}

unset multiplot
unset output
}
# sdpd never replaces the data once they are edited. Seal: 81ff11ab65e5abcd
# sdpd never replaces this script once it is edited. Seal: 26339a49a4bdfc5a
