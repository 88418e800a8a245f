# Draws ordering-argon.svg and ordering-argon.pdf: run `gnuplot ordering-argon.gp` in this folder.
stem = 'ordering-argon'
data = 'ordering-argon.csv'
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
set yrange [0.0348649176456:0.957544771006]
set logscale y
set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '' 0.04 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.3 1, '' 0.4 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1) font main_font offset 0.4,0
set ylabel 'order parameter' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'K = 1000, cubic' noenhanced, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(3)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(4)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(5)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(6)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(7)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(8)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(9)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'K = 10000, cubic' noenhanced, \
  data skip 2 using (x_of(10)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(11)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(12)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(13)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(14)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(15)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(16)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: 43a194e3ebc87fca
