# Draws figure-4-lj-distributions.svg and figure-4-lj-distributions.pdf: run `gnuplot figure-4-lj-distributions.gp` in this folder.
# With -e "formats='png'" before the file's name, it draws a PNG.
# With -e "panel='a'", it draws that panel alone in all three formats, at 16:9 for a slide.
stem = 'figure-4-lj-distributions'
data = 'figure-4-lj-distributions.csv'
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
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.808182983112:4.81743094413]
set xtics ('0' 0, '1' 1, '2' 2, '3' 3, '4' 4) font main_font offset 0,0.1
set xlabel 'internal energy ε/K (kB·T)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.476085259315:9.99782337053]
set ytics ('0' 0, '2' 2, '4' 4, '6' 6, '8' 8) font main_font offset 0.4,0
set ylabel 'probability density' noenhanced font main_font offset 0.6,0
plot $curve1 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'K = 5' noenhanced, \
  $curve2 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'K = 10' noenhanced, \
  $curve3 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' title 'K = 20' noenhanced, \
  $curve4 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' title 'K = 50' noenhanced, \
  $curve5 using 1:2 with lines lw 1.8 dt solid lc rgb '#E69F00' title 'K = 100' noenhanced, \
  $curve6 using 1:2 with lines lw 1.8 dt solid lc rgb '#56B4E9' title 'K = 1000' noenhanced
unset label
set lmargin at screen 0.6905
set rmargin at screen 0.9460
set bmargin at screen level(0.6675)
set tmargin at screen level(0.9324)
set key top right Right noreverse samplen 1.6 spacing 1.1 font inset_font
unset logscale x
set xrange [-4:4]
set xtics ('−4' -4, '−2' -2, '0' 0, '2' 2, '4' 4) font inset_font offset 0,0.4
set xlabel 'deviations' noenhanced font inset_font offset 0,1.1
unset logscale y
set yrange [-0.0208678782584:0.438269439079]
set ytics ('0' 0, '0.2' 0.2, '0.4' 0.4) font inset_font offset 0.4,0
set ylabel 'rescaled' noenhanced font inset_font offset 2.2,0
plot $curve7 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  $curve8 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  $curve9 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  $curve10 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  $curve11 using 1:2 with lines lw 1.8 dt solid lc rgb '#E69F00' notitle, \
  $curve12 using 1:2 with lines lw 1.8 dt solid lc rgb '#56B4E9' notitle, \
  $curve13 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#000000' notitle
unset label
}

if (panel eq '' || panel eq 'b') {
place = 1
if (rows > 1) { set label '(b)' at screen 0.005, screen level(0.9530) font main_font }
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [917.031457523:1626.94514254]
set xtics ('1000' 1000, '1200' 1200, '1400' 1400, '1600' 1600) font main_font offset 0,0.1
set xlabel 'density (kg/m³)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.00268443562753:0.0563733347422]
set ytics ('0' 0, '0.01' 0.01, '0.02' 0.02, '0.03' 0.03, '0.04' 0.04, '0.05' 0.05) font main_font offset 0.4,0
set ylabel 'probability density' noenhanced font main_font offset 0.6,0
plot $curve14 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'K = 5' noenhanced, \
  $curve15 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'K = 10' noenhanced, \
  $curve16 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' title 'K = 20' noenhanced, \
  $curve17 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' title 'K = 50' noenhanced, \
  $curve18 using 1:2 with lines lw 1.8 dt solid lc rgb '#E69F00' title 'K = 100' noenhanced, \
  $curve19 using 1:2 with lines lw 1.8 dt solid lc rgb '#56B4E9' title 'K = 1000' noenhanced
unset label
set lmargin at screen 0.6905
set rmargin at screen 0.9460
set bmargin at screen level(0.6675)
set tmargin at screen level(0.9324)
set key top right Right noreverse samplen 1.6 spacing 1.1 font inset_font
unset logscale x
set xrange [-4:4]
set xtics ('−4' -4, '−2' -2, '0' 0, '2' 2, '4' 4) font inset_font offset 0,0.4
set xlabel 'deviations' noenhanced font inset_font offset 0,1.1
unset logscale y
set yrange [-0.019918315728:0.418888023074]
set ytics ('0' 0, '0.2' 0.2, '0.4' 0.4) font inset_font offset 0.4,0
set ylabel 'rescaled' noenhanced font inset_font offset 2.2,0
plot $curve20 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  $curve21 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  $curve22 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  $curve23 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  $curve24 using 1:2 with lines lw 1.8 dt solid lc rgb '#E69F00' notitle, \
  $curve25 using 1:2 with lines lw 1.8 dt solid lc rgb '#56B4E9' notitle, \
  $curve26 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#000000' notitle
unset label
}

if (panel eq '' || panel eq 'c') {
place = 2
if (rows > 1) { set label '(c)' at screen 0.005, screen level(0.9530) font main_font }
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen level(0.1500)
set tmargin at screen level(0.9650)
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.203085818314:2.31715833611]
set xtics ('0' 0, '0.5' 0.5, '1' 1, '1.5' 1.5, '2' 2) font main_font offset 0,0.1
set xlabel 'particle pressure (GPa)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-1.0391358279:21.8218938474]
set ytics ('0' 0, '5' 5, '10' 10, '15' 15, '20' 20) font main_font offset 0.4,0
set ylabel 'probability density' noenhanced font main_font offset 0.6,0
plot $curve27 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'K = 5' noenhanced, \
  $curve28 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'K = 10' noenhanced, \
  $curve29 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' title 'K = 20' noenhanced, \
  $curve30 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' title 'K = 50' noenhanced, \
  $curve31 using 1:2 with lines lw 1.8 dt solid lc rgb '#E69F00' title 'K = 100' noenhanced, \
  $curve32 using 1:2 with lines lw 1.8 dt solid lc rgb '#56B4E9' title 'K = 1000' noenhanced
unset label
set lmargin at screen 0.6905
set rmargin at screen 0.9460
set bmargin at screen level(0.6675)
set tmargin at screen level(0.9324)
set key top right Right noreverse samplen 1.6 spacing 1.1 font inset_font
unset logscale x
set xrange [-4:4]
set xtics ('−4' -4, '−2' -2, '0' 0, '2' 2, '4' 4) font inset_font offset 0,0.4
set xlabel 'deviations' noenhanced font inset_font offset 0,1.1
unset logscale y
set yrange [-0.0212524452134:0.446312348754]
set ytics ('0' 0, '0.2' 0.2, '0.4' 0.4) font inset_font offset 0.4,0
set ylabel 'rescaled' noenhanced font inset_font offset 2.2,0
plot $curve33 using 1:2 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  $curve34 using 1:2 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  $curve35 using 1:2 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  $curve36 using 1:2 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  $curve37 using 1:2 with lines lw 1.8 dt solid lc rgb '#E69F00' notitle, \
  $curve38 using 1:2 with lines lw 1.8 dt solid lc rgb '#56B4E9' notitle, \
  $curve39 using 1:2 with lines lw 1.8 dt (8,5) lc rgb '#000000' notitle
unset label
}

unset multiplot
unset output
}
# sdpd never replaces the data once they are edited. Seal: ea6eeecbf14fc9c7
# sdpd never replaces this script once it is edited. Seal: 814dbc8a04fd5601
