# Draws figure-3-ideal-consistency.svg and figure-3-ideal-consistency.pdf: run `gnuplot figure-3-ideal-consistency.gp` in this folder.
stem = 'figure-3-ideal-consistency'
data = 'figure-3-ideal-consistency.csv'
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
set lmargin at screen 0.1967
set rmargin at screen 0.9700
set bmargin at screen 0.5750
set tmargin at screen 0.9825
set key top left Left reverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [2.09084153643:59784.5402543]
set logscale x
set xtics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '10^{4}' 10000, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2e+03 1, '' 3e+03 1, '' 4e+03 1, '' 5e+03 1, '' 6e+03 1, '' 7e+03 1, '' 8e+03 1, '' 9e+03 1, '' 2e+04 1, '' 3e+04 1, '' 4e+04 1, '' 5e+04 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [147.989665336:180.5510737]
set ytics ('150' 150, '155' 155, '160' 160, '165' 165, '170' 170, '175' 175, '180' 180) font main_font offset 0.4,0
set ylabel 'pressure (MPa)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(1)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'SDPD, cubic' noenhanced, \
  data skip 2 using (x_of(2)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(2)):4 with points pt 4 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'SDPD, lucy' noenhanced, \
  data skip 2 using (x_of(3)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'equation of state' noenhanced, \
  data skip 2 using (x_of(4)):4 with lines lw 1.8 dt solid lc rgb '#777777' title 'paper: ±5%' noenhanced, \
  data skip 2 using (x_of(5)):4 with lines lw 1.8 dt solid lc rgb '#777777' notitle, \
  data skip 2 using (x_of(6)):4 with points pt 8 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'lucy, each replica' noenhanced
unset label

set label '(b)' at screen 0.005, screen 0.4765 font main_font
set lmargin at screen 0.1967
set rmargin at screen 0.9700
set bmargin at screen 0.0750
set tmargin at screen 0.4825
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [2.09084153643:59784.5402543]
set logscale x
set xtics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '10^{4}' 10000, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2e+03 1, '' 3e+03 1, '' 4e+03 1, '' 5e+03 1, '' 6e+03 1, '' 7e+03 1, '' 8e+03 1, '' 9e+03 1, '' 2e+04 1, '' 3e+04 1, '' 4e+04 1, '' 5e+04 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [998.898667453:1003.00060897]
set ytics ('999' 999, '1000' 1000, '1001' 1001, '1002' 1002, '1003' 1003) font main_font offset 0.4,0
set ylabel 'temperature (K)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(7)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(7)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'kinetic, cubic' noenhanced, \
  data skip 2 using (x_of(8)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(8)):4 with points pt 4 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'kinetic, lucy' noenhanced, \
  data skip 2 using (x_of(9)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(9)):4 with points pt 9 ps 1*symbol lw 1.3 lc rgb '#009E73' title 'internal, cubic' noenhanced, \
  data skip 2 using (x_of(10)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#CC79A7' notitle, \
  data skip 2 using (x_of(10)):4 with points pt 12 ps 1*symbol lw 1.3 lc rgb '#CC79A7' title 'internal, lucy' noenhanced, \
  data skip 2 using (x_of(11)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'start' noenhanced, \
  data skip 2 using (x_of(12)):4 with lines lw 1.8 dt solid lc rgb '#777777' title 'paper: ±0.1%' noenhanced, \
  data skip 2 using (x_of(13)):4 with lines lw 1.8 dt solid lc rgb '#777777' notitle
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: ba63d3d7762db7c5
