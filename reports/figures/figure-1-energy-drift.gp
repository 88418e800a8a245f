# Draws figure-1-energy-drift.svg and figure-1-energy-drift.pdf: run `gnuplot figure-1-energy-drift.gp` in this folder.
stem = 'figure-1-energy-drift'
data = 'figure-1-energy-drift.csv'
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
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen 0.5750
set tmargin at screen 0.9825
set key bottom right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [0.00808621152988:0.865671145769]
set logscale x
set xtics ('0.01' 0.01, '0.1' 0.1, '' 0.009 1, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [1.8677948234e-13:115.784303873]
set logscale y
set ytics ('10^{−12}' 1e-12, '10^{−9}' 1e-09, '10^{−6}' 1e-06, '10^{−3}' 0.001, '10^{0}' 1) font main_font offset 0.4,0
set ylabel '|drift rate|, 1000 particles (reduced)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(1)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(3)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(3)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  data skip 2 using (x_of(4)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(5)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(5)):4 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced, \
  data skip 2 using (x_of(6)):4 with lines lw 1.8 dt solid lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(7)):4 with lines lw 1.8 dt (8,5) lc rgb '#0072B2' title 'printed, K = 10' noenhanced, \
  data skip 2 using (x_of(8)):4 with lines lw 1.8 dt (8,5) lc rgb '#D55E00' title 'printed, K = 50' noenhanced, \
  data skip 2 using (x_of(9)):4 with lines lw 1.8 dt (8,5) lc rgb '#009E73' title 'printed, K = 100' noenhanced
unset label

set label '(b)' at screen 0.005, screen 0.4765 font main_font
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen 0.0750
set tmargin at screen 0.4825
set key bottom right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [0.00808621152988:0.865671145769]
set logscale x
set xtics ('0.01' 0.01, '0.1' 0.1, '' 0.009 1, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1) font main_font offset 0,0.1
set xlabel 'time step Δt (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [3.96335828444:5.73993789484]
set ytics ('4' 4, '4.5' 4.5, '5' 5, '5.5' 5.5) font main_font offset 0.4,0
set ylabel 'local exponent' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(10)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(10)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(11)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(11)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 50' noenhanced, \
  data skip 2 using (x_of(12)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(12)):4 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'K = 100' noenhanced, \
  data skip 2 using (x_of(13)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'printed: 5.44' noenhanced
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: 60375b991ae41dec
