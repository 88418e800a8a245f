# Draws figure-4-lj-distributions.svg and figure-4-lj-distributions.pdf: run `gnuplot figure-4-lj-distributions.gp` in this folder.
stem = 'figure-4-lj-distributions'
data = 'figure-4-lj-distributions.csv'
apostrophe = "'"
set encoding utf8
set datafile separator comma
x_of(curve) = column(1) == curve ? column(3) : NaN
set errorbars 0.6
unset pointintervalbox  # or gnuplot 6 blanks a disc at each error bar, and with it other points
set tics scale 0.8, 0.4

do for [format in 'svg pdf'] {
if (format eq 'svg') {
  main_font = ',16'; key_font = ',13.5'; inset_font = ',12'; symbol = 0.85; ampersand = '&#x26;'
  set terminal svg size 600,1230 dynamic enhanced font 'Helvetica,16' background 'white'
} else {
  main_font = ',11'; key_font = ',9.3'; inset_font = ',8.2'; symbol = 0.5; ampersand = '&'
  set terminal pdfcairo size 4.000,8.200 enhanced font 'Helvetica,11' linewidth 0.8
}
set output stem.'.'.format
set multiplot

set label '(a)' at screen 0.005, screen 0.9843 font main_font
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen 0.7167
set tmargin at screen 0.9883
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.807273267448:4.81522709665]
set xtics ('0' 0, '1' 1, '2' 2, '3' 3, '4' 4) font main_font offset 0,0.1
set xlabel 'internal energy ε/K (kB·T)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.475705671606:9.98983557649]
set ytics ('0' 0, '2' 2, '4' 4, '6' 6, '8' 8) font main_font offset 0.4,0
set ylabel 'probability density' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'K = 5' noenhanced, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(3)):4 with lines lw 1.8 dt solid lc rgb '#009E73' title 'K = 20' noenhanced, \
  data skip 2 using (x_of(4)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' title 'K = 50' noenhanced, \
  data skip 2 using (x_of(5)):4 with lines lw 1.8 dt solid lc rgb '#E69F00' title 'K = 100' noenhanced, \
  data skip 2 using (x_of(6)):4 with lines lw 1.8 dt solid lc rgb '#56B4E9' title 'K = 1000' noenhanced
unset label
set lmargin at screen 0.6905
set rmargin at screen 0.9460
set bmargin at screen 0.8892
set tmargin at screen 0.9775
set key top right Right noreverse samplen 1.6 spacing 1.1 font inset_font
unset logscale x
set xrange [-4:4]
set xtics ('−4' -4, '−2' -2, '0' 0, '2' 2, '4' 4) font inset_font offset 0,0.4
set xlabel 'deviations' noenhanced font inset_font offset 0,1.1
unset logscale y
set yrange [-0.0208756504681:0.43839965887]
set ytics ('0' 0, '0.2' 0.2, '0.4' 0.4) font inset_font offset 0.4,0
set ylabel 'rescaled' noenhanced font inset_font offset 2.2,0
plot data skip 2 using (x_of(7)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(8)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(9)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(10)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  data skip 2 using (x_of(11)):4 with lines lw 1.8 dt solid lc rgb '#E69F00' notitle, \
  data skip 2 using (x_of(12)):4 with lines lw 1.8 dt solid lc rgb '#56B4E9' notitle, \
  data skip 2 using (x_of(13)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' notitle
unset label

set label '(b)' at screen 0.005, screen 0.6510 font main_font
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen 0.3833
set tmargin at screen 0.6550
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [916.761986096:1627.40654552]
set xtics ('1000' 1000, '1200' 1200, '1400' 1400, '1600' 1600) font main_font offset 0,0.1
set xlabel 'density (kg/m³)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.00257255484585:0.0540237415704]
set ytics ('0' 0, '0.01' 0.01, '0.02' 0.02, '0.03' 0.03, '0.04' 0.04, '0.05' 0.05) font main_font offset 0.4,0
set ylabel 'probability density' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(14)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'K = 5' noenhanced, \
  data skip 2 using (x_of(15)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(16)):4 with lines lw 1.8 dt solid lc rgb '#009E73' title 'K = 20' noenhanced, \
  data skip 2 using (x_of(17)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' title 'K = 50' noenhanced, \
  data skip 2 using (x_of(18)):4 with lines lw 1.8 dt solid lc rgb '#E69F00' title 'K = 100' noenhanced, \
  data skip 2 using (x_of(19)):4 with lines lw 1.8 dt solid lc rgb '#56B4E9' title 'K = 1000' noenhanced
unset label
set lmargin at screen 0.6905
set rmargin at screen 0.9460
set bmargin at screen 0.5558
set tmargin at screen 0.6441
set key top right Right noreverse samplen 1.6 spacing 1.1 font inset_font
unset logscale x
set xrange [-4:4]
set xtics ('−4' -4, '−2' -2, '0' 0, '2' 2, '4' 4) font inset_font offset 0,0.4
set xlabel 'deviations' noenhanced font inset_font offset 0,1.1
unset logscale y
set yrange [-0.0199250129099:0.418888341988]
set ytics ('0' 0, '0.2' 0.2, '0.4' 0.4) font inset_font offset 0.4,0
set ylabel 'rescaled' noenhanced font inset_font offset 2.2,0
plot data skip 2 using (x_of(20)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(21)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(22)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(23)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  data skip 2 using (x_of(24)):4 with lines lw 1.8 dt solid lc rgb '#E69F00' notitle, \
  data skip 2 using (x_of(25)):4 with lines lw 1.8 dt solid lc rgb '#56B4E9' notitle, \
  data skip 2 using (x_of(26)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' notitle
unset label

set label '(c)' at screen 0.005, screen 0.3177 font main_font
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen 0.0500
set tmargin at screen 0.3217
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.203091719407:2.31698277426]
set xtics ('0' 0, '0.5' 0.5, '1' 1, '1.5' 1.5, '2' 2) font main_font offset 0,0.1
set xlabel 'particle pressure (GPa)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-1.02631213875:21.5525905488]
set ytics ('0' 0, '5' 5, '10' 10, '15' 15, '20' 20) font main_font offset 0.4,0
set ylabel 'probability density' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(27)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'K = 5' noenhanced, \
  data skip 2 using (x_of(28)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(29)):4 with lines lw 1.8 dt solid lc rgb '#009E73' title 'K = 20' noenhanced, \
  data skip 2 using (x_of(30)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' title 'K = 50' noenhanced, \
  data skip 2 using (x_of(31)):4 with lines lw 1.8 dt solid lc rgb '#E69F00' title 'K = 100' noenhanced, \
  data skip 2 using (x_of(32)):4 with lines lw 1.8 dt solid lc rgb '#56B4E9' title 'K = 1000' noenhanced
unset label
set lmargin at screen 0.6905
set rmargin at screen 0.9460
set bmargin at screen 0.2225
set tmargin at screen 0.3108
set key top right Right noreverse samplen 1.6 spacing 1.1 font inset_font
unset logscale x
set xrange [-4:4]
set xtics ('−4' -4, '−2' -2, '0' 0, '2' 2, '4' 4) font inset_font offset 0,0.4
set xlabel 'deviations' noenhanced font inset_font offset 0,1.1
unset logscale y
set yrange [-0.0212995149887:0.447300813687]
set ytics ('0' 0, '0.2' 0.2, '0.4' 0.4) font inset_font offset 0.4,0
set ylabel 'rescaled' noenhanced font inset_font offset 2.2,0
plot data skip 2 using (x_of(33)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(34)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(35)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(36)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  data skip 2 using (x_of(37)):4 with lines lw 1.8 dt solid lc rgb '#E69F00' notitle, \
  data skip 2 using (x_of(38)):4 with lines lw 1.8 dt solid lc rgb '#56B4E9' notitle, \
  data skip 2 using (x_of(39)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' notitle
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: 232a24748a6f99c2
