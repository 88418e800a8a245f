# Draws figure-5-lj-consistency.svg and figure-5-lj-consistency.pdf: run `gnuplot figure-5-lj-consistency.gp` in this folder.
stem = 'figure-5-lj-consistency'
data = 'figure-5-lj-consistency.csv'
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
set lmargin at screen 0.1967
set rmargin at screen 0.9700
set bmargin at screen 0.7167
set tmargin at screen 0.9883
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [2.18886067896:22842.9339888]
set logscale x
set xtics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '10^{4}' 10000, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2e+03 1, '' 3e+03 1, '' 4e+03 1, '' 5e+03 1, '' 6e+03 1, '' 7e+03 1, '' 8e+03 1, '' 9e+03 1, '' 2e+04 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.641424785457:0.751986028736]
set ytics ('0.66' 0.66, '0.68' 0.68, '0.7' 0.7, '0.72' 0.72, '0.74' 0.74) font main_font offset 0.4,0
set ylabel 'pressure (GPa)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(1)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'SDPD' noenhanced, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'equation of state' noenhanced, \
  data skip 2 using (x_of(3)):4 with lines lw 1.8 dt solid lc rgb '#777777' title 'paper: ±5%' noenhanced, \
  data skip 2 using (x_of(4)):4 with lines lw 1.8 dt solid lc rgb '#777777' notitle, \
  data skip 2 using (x_of(5)):4 with points pt 12 ps 1*symbol lw 1.3 lc rgb '#CC79A7' title 'paper' noenhanced
unset label

set label '(b)' at screen 0.005, screen 0.6510 font main_font
set lmargin at screen 0.1967
set rmargin at screen 0.9700
set bmargin at screen 0.3833
set tmargin at screen 0.6550
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [2.45594207568:2035.87863472]
set logscale x
set xtics ('10' 10, '100' 100, '1000' 1000, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2e+03 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [999.866024914:1002.8134768]
set ytics ('1000' 1000, '1000.5' 1000.5, '1001' 1001, '1001.5' 1001.5, '1002' 1002, '1002.5' 1002.5) font main_font offset 0.4,0
set ylabel 'temperature (K)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(6)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(6)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'kinetic' noenhanced, \
  data skip 2 using (x_of(7)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(7)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'internal' noenhanced, \
  data skip 2 using (x_of(8)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'start' noenhanced
unset label

set label '(c)' at screen 0.005, screen 0.3177 font main_font
set lmargin at screen 0.1967
set rmargin at screen 0.9700
set bmargin at screen 0.0500
set tmargin at screen 0.3217
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [2.18886067896:22842.9339888]
set logscale x
set xtics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '10^{4}' 10000, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2e+03 1, '' 3e+03 1, '' 4e+03 1, '' 5e+03 1, '' 6e+03 1, '' 7e+03 1, '' 8e+03 1, '' 9e+03 1, '' 2e+04 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [1108.66985128:1181.93312315]
set ytics ('1120' 1120, '1140' 1140, '1160' 1160, '1180' 1180) font main_font offset 0.4,0
set ylabel 'density (kg/m³)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(9)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(9)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'SDPD' noenhanced, \
  data skip 2 using (x_of(10)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'mass over volume' noenhanced, \
  data skip 2 using (x_of(11)):4 with points pt 12 ps 1*symbol lw 1.3 lc rgb '#CC79A7' title 'paper' noenhanced
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: 6a1a89bcc367f2b1
