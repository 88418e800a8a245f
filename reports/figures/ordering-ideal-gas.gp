# Draws ordering-ideal-gas.svg and ordering-ideal-gas.pdf: run `gnuplot ordering-ideal-gas.gp` in this folder.
stem = 'ordering-ideal-gas'
data = 'ordering-ideal-gas.csv'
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
  set terminal svg size 600,410 dynamic enhanced font 'Helvetica,16' background 'white'
} else {
  main_font = ',11'; key_font = ',9.3'; inset_font = ',8.2'; symbol = 0.5; ampersand = '&'
  set terminal pdfcairo size 4.000,2.733 enhanced font 'Helvetica,11' linewidth 0.8
}
set output stem.'.'.format
set multiplot
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen 0.1500
set tmargin at screen 0.9650
set key bottom right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-19.75:524.75]
set xtics ('0' 0, '100' 100, '200' 200, '300' 300, '400' 400, '500' 500) font main_font offset 0,0.1
set xlabel 'steps (thousands)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.00158476108861:1.19225888576]
set logscale y
set ytics ('0.01' 0.01, '0.1' 0.1, '1' 1, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1) font main_font offset 0.4,0
set ylabel 'order parameter' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'K = 1000, cubic' noenhanced, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(3)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(4)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(5)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(6)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(7)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(8)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(9)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'K = 25000, cubic' noenhanced, \
  data skip 2 using (x_of(10)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(11)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(12)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(13)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(14)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(15)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(16)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(17)):4 with lines lw 1.8 dt solid lc rgb '#009E73' title 'K = 1000, lucy' noenhanced, \
  data skip 2 using (x_of(18)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(19)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(20)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(21)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(22)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(23)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(24)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(25)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' title 'K = 25000, lucy' noenhanced, \
  data skip 2 using (x_of(26)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  data skip 2 using (x_of(27)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  data skip 2 using (x_of(28)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  data skip 2 using (x_of(29)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  data skip 2 using (x_of(30)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  data skip 2 using (x_of(31)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle, \
  data skip 2 using (x_of(32)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' notitle
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: 55b994c1a491be61
