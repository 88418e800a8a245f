# Draws step-biases.svg and step-biases.pdf: run `gnuplot step-biases.gp` in this folder.
stem = 'step-biases'
data = 'step-biases.csv'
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
  set terminal svg size 600,1640 dynamic enhanced font 'Helvetica,16' background 'white'
} else {
  main_font = ',11'; key_font = ',9.3'; inset_font = ',8.2'; symbol = 0.5; ampersand = '&'
  set terminal pdfcairo size 4.000,10.933 enhanced font 'Helvetica,11' linewidth 0.8
}
set output stem.'.'.format
set multiplot

set label '(a)' at screen 0.005, screen 0.9882 font main_font
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen 0.7875
set tmargin at screen 0.9912
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.0245:0.7345]
set xtics ('0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.0825684592802:0.173786520949]
set ytics ('−0.05' -0.05, '0' 0, '0.05' 0.05, '0.1' 0.1, '0.15' 0.15) font main_font offset 0.4,0
set ylabel 'bias of the temperature (%)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(1)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(2)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(2)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  data skip 2 using (x_of(3)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(3)):4 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced
unset label

set label '(b)' at screen 0.005, screen 0.7382 font main_font
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen 0.5375
set tmargin at screen 0.7412
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.0245:0.7345]
set xtics ('0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.542190743685:0.252562677382]
set ytics ('−0.4' -0.4, '−0.2' -0.2, '0' 0, '0.2' 0.2) font main_font offset 0.4,0
set ylabel 'bias of the pressure (%)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(4)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(4)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(5)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(5)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  data skip 2 using (x_of(6)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(6)):4 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced
unset label

set label '(c)' at screen 0.005, screen 0.4882 font main_font
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen 0.2875
set tmargin at screen 0.4912
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.0245:0.7345]
set xtics ('0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.0281189670662:0.553893093471]
set ytics ('0' 0, '0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4, '0.5' 0.5) font main_font offset 0.4,0
set ylabel 'bias of the density (%)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(7)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(7)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(8)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(8)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  data skip 2 using (x_of(9)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(9)):4 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced
unset label

set label '(d)' at screen 0.005, screen 0.2382 font main_font
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen 0.0375
set tmargin at screen 0.2412
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.0245:0.7345]
set xtics ('0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-1.29956611153:2.67591218497]
set ytics ('−1' -1, '0' 0, '1' 1, '2' 2) font main_font offset 0.4,0
set ylabel 'bias of the variance (%)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(10)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(10)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(11)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(11)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  data skip 2 using (x_of(12)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(12)):4 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: 3cc2a88cb1a5cc63
