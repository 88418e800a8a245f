# Draws figure-2-gamma-law.svg and figure-2-gamma-law.pdf: run `gnuplot figure-2-gamma-law.gp` in this folder.
stem = 'figure-2-gamma-law'
data = 'figure-2-gamma-law.csv'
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
  set terminal svg size 600,820 dynamic enhanced font 'Helvetica,16' background 'white'
} else {
  main_font = ',11'; key_font = ',9.3'; inset_font = ',8.2'; symbol = 0.5; ampersand = '&'
  set terminal pdfcairo size 4.000,5.467 enhanced font 'Helvetica,11' linewidth 0.8
}
set output stem.'.'.format
set multiplot

set label '(a)' at screen 0.005, screen 0.9765 font main_font
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen 0.5750
set tmargin at screen 0.9825
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [0:3.5]
set xtics ('0' 0, '0.5' 0.5, '1' 1, '1.5' 1.5, '2' 2, '2.5' 2.5, '3' 3, '3.5' 3.5) font main_font offset 0,0.1
set xlabel 'internal energy ε/K (kB·T)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.116998928744:2.45697750363]
set ytics ('0' 0, '0.5' 0.5, '1' 1, '1.5' 1.5, '2' 2) font main_font offset 0.4,0
set ylabel 'probability density' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 5' noenhanced, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(3)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(4)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(5)):4 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 50' noenhanced, \
  data skip 2 using (x_of(6)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle
unset label

set label '(b)' at screen 0.005, screen 0.4765 font main_font
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen 0.0750
set tmargin at screen 0.4825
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
plot data skip 2 using (x_of(7)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 5' noenhanced, \
  data skip 2 using (x_of(8)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(9)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(10)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(11)):4 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 50' noenhanced, \
  data skip 2 using (x_of(12)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: a3aef24d1b5fba76
