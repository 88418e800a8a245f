# Draws figure-6-shock-profiles.svg and figure-6-shock-profiles.pdf: run `gnuplot figure-6-shock-profiles.gp` in this folder.
# With -e "formats='png'" before the file's name, it draws a PNG.
# With -e "panel='a'", it draws that panel alone in all three formats, at 16:9 for a slide.
stem = 'figure-6-shock-profiles'
data = 'figure-6-shock-profiles.csv'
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
set xrange [-15:10]
set xtics ('−15' -15, '−10' -10, '−5' -5, '0' 0, '5' 5, '10' 10) font main_font offset 0,0.1
set xlabel 'distance ahead of the front (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.969821754781:1.56678662785]
set ytics ('1' 1, '1.1' 1.1, '1.2' 1.2, '1.3' 1.3, '1.4' 1.4, '1.5' 1.5) font main_font offset 0.4,0
set ylabel 'density (reduced)' noenhanced font main_font offset 0.6,0
plot $curve1 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#0072B2' notitle, \
  $curve1 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'K = 10' noenhanced, \
  $curve2 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#D55E00' notitle, \
  $curve2 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'K = 100' noenhanced, \
  $curve3 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#009E73' notitle, \
  $curve3 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' title 'K = 500' noenhanced, \
  $curve4 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#CC79A7' notitle, \
  $curve4 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' title 'K = 1000' noenhanced, \
  $curve5 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#E69F00' notitle, \
  $curve5 using 1:2 with lines lw 1.8 dt solid lc rgb '#E69F00' title 'K = 5000' noenhanced, \
  $curve6 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#56B4E9' notitle, \
  $curve6 using 1:2 with lines lw 1.8 dt solid lc rgb '#56B4E9' title 'K = 10000' noenhanced, \
  $curve7 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#777777' notitle, \
  $curve7 using 1:2 with lines lw 1.8 dt solid lc rgb '#777777' title 'MD' noenhanced, \
  $curve8 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'Navier-Stokes' noenhanced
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
set xrange [-42.8293129967:28.5528753311]
set xtics ('−40' -40, '−20' -20, '0' 0, '20' 20) font main_font offset 0,0.1
set xlabel 'distance ahead of the front (nm)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [1115.295018:1801.80462203]
set ytics ('1200' 1200, '1300' 1300, '1400' 1400, '1500' 1500, '1600' 1600, '1700' 1700, '1800' 1800) font main_font offset 0.4,0
set ylabel 'density (kg/m³)' noenhanced font main_font offset 0.6,0
plot $curve9 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#0072B2' notitle, \
  $curve9 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'K = 10' noenhanced, \
  $curve10 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#D55E00' notitle, \
  $curve10 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'K = 100' noenhanced, \
  $curve11 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#009E73' notitle, \
  $curve11 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' title 'K = 500' noenhanced, \
  $curve12 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#CC79A7' notitle, \
  $curve12 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' title 'K = 1000' noenhanced, \
  $curve13 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#E69F00' notitle, \
  $curve13 using 1:2 with lines lw 1.8 dt solid lc rgb '#E69F00' title 'K = 5000' noenhanced, \
  $curve14 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#56B4E9' notitle, \
  $curve14 using 1:2 with lines lw 1.8 dt solid lc rgb '#56B4E9' title 'K = 10000' noenhanced, \
  $curve15 using 1:($2-$3):($2+$3) with filledcurves fs transparent solid 0.25 noborder lc rgb '#777777' notitle, \
  $curve15 using 1:2 with lines lw 1.8 dt solid lc rgb '#777777' title 'MD' noenhanced, \
  $curve16 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'Navier-Stokes' noenhanced
unset label
}

unset multiplot
unset output
}
# sdpd never replaces the data once they are edited. Seal: 4dce35eeacb8d080
# sdpd never replaces this script once it is edited. Seal: 4b88ff68a47f4417
