# Draws figure-1-energy-drift.svg and figure-1-energy-drift.pdf: run `gnuplot figure-1-energy-drift.gp` in this folder.
if (!exists('stem')) stem = 'figure-1-energy-drift'
data = 'figure-1-energy-drift.csv'
set encoding utf8
set datafile separator comma
x_of(curve) = column(1) == curve ? column(3) : NaN
set errorbars 0.6
set tics scale 0.8, 0.4

do for [format in 'svg pdf'] {
if (format eq 'svg') {
  main_font = ',16'; key_font = ',13.5'; inset_font = ',12'; symbol = 0.85
  set terminal svg size 600,820 dynamic enhanced font 'Helvetica,16' background 'white'
} else {
  main_font = ',11'; key_font = ',9.3'; inset_font = ',8.2'; symbol = 0.5
  set terminal pdfcairo size 4.000,5.467 enhanced font 'Helvetica,11' linewidth 0.8
}
set output stem.'.'.format
set multiplot

set label '(a)' at screen 0.005, screen 0.9765 font main_font
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen 0.5750
set tmargin at screen 0.9825
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [0.287555987853:0.730292565172]
set logscale x
set xtics ('0.3' 0.3, '0.4' 0.4, '0.5' 0.5, '0.6' 0.6, '0.7' 0.7) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [1.38628314285e-06:2.0186020926]
set logscale y
set ytics ('10^{−5}' 1e-05, '10^{−4}' 0.0001, '10^{−3}' 0.001, '10^{−2}' 0.01, '10^{−1}' 0.1, '10^{0}' 1, '' 2e-06 1, '' 3e-06 1, '' 4e-06 1, '' 5e-06 1, '' 6e-06 1, '' 7e-06 1, '' 8e-06 1, '' 9e-06 1, '' 2e-05 1, '' 3e-05 1, '' 4e-05 1, '' 5e-05 1, '' 6e-05 1, '' 7e-05 1, '' 8e-05 1, '' 9e-05 1, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '' 2 1) font main_font offset 0.4,0
set ylabel '|drift rate| (reduced)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(1)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(3)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(3)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  data skip 2 using (x_of(4)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(5)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(5)):4 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced, \
  data skip 2 using (x_of(6)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle
unset label
set lmargin at screen 0.6905
set rmargin at screen 0.9460
set bmargin at screen 0.6300
set tmargin at screen 0.7624
set key top right Right noreverse samplen 1.6 spacing 1.1 font inset_font
unset logscale x
set xrange [-3.5:73.5]
set xtics ('0' 0, '20' 20, '40' 40, '60' 60) font inset_font offset 0,0.4
set xlabel 'time' noenhanced font inset_font offset 0,1.1
unset logscale y
set yrange [-0.115301119036:2.42132349975]
set ytics ('0' 0, '1' 1, '2' 2) font inset_font offset 0.4,0
set ylabel 'energy gain' noenhanced font inset_font offset 0.6,0
plot data skip 2 using (x_of(7)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(8)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(9)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(10)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle
unset label

set label '(b)' at screen 0.005, screen 0.4765 font main_font
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen 0.0750
set tmargin at screen 0.4825
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [0.287555987853:0.730292565172]
set logscale x
set xtics ('0.3' 0.3, '0.4' 0.4, '0.5' 0.5, '0.6' 0.6, '0.7' 0.7) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [1.5694886305e-05:1.22440242855]
set logscale y
set ytics ('10^{−4}' 0.0001, '10^{−3}' 0.001, '10^{−2}' 0.01, '10^{−1}' 0.1, '10^{0}' 1, '' 2e-05 1, '' 3e-05 1, '' 4e-05 1, '' 5e-05 1, '' 6e-05 1, '' 7e-05 1, '' 8e-05 1, '' 9e-05 1, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1) font main_font offset 0.4,0
set ylabel '|drift rate| (reduced)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(11)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(11)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(12)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(13)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(13)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  data skip 2 using (x_of(14)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(15)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(15)):4 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced, \
  data skip 2 using (x_of(16)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle
unset label
set lmargin at screen 0.6905
set rmargin at screen 0.9460
set bmargin at screen 0.1300
set tmargin at screen 0.2625
set key top right Right noreverse samplen 1.6 spacing 1.1 font inset_font
unset logscale x
set xrange [-2.45:51.45]
set xtics ('0' 0, '20' 20, '40' 40) font inset_font offset 0,0.4
set xlabel 'time' noenhanced font inset_font offset 0,1.1
unset logscale y
set yrange [-0.138436759511:2.90717194973]
set ytics ('0' 0, '1' 1, '2' 2) font inset_font offset 0.4,0
set ylabel 'energy gain' noenhanced font inset_font offset 0.6,0
plot data skip 2 using (x_of(17)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(18)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(19)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(20)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle
unset label

unset multiplot
unset output
}
