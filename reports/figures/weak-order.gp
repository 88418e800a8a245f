# Draws weak-order.svg and weak-order.pdf: run `gnuplot weak-order.gp` in this folder.
stem = 'weak-order'
data = 'weak-order.csv'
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
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.004:0.084]
set xtics ('0' 0, '0.02' 0.02, '0.04' 0.04, '0.06' 0.06, '0.08' 0.08) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.941716091877:2.01945749085]
set ytics ('−0.5' -0.5, '0' 0, '0.5' 0.5, '1' 1, '1.5' 1.5, '2' 2) font main_font offset 0.4,0
set ylabel 'bias (%)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(1)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'variance of ε' noenhanced, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt (8,5) lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(3)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(3)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'kinetic energy' noenhanced, \
  data skip 2 using (x_of(4)):4 with lines lw 1.8 dt (8,5) lc rgb '#D55E00' notitle
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: 6c9365c28d3d41a4
