# Draws damping-against-wave-number.svg and damping-against-wave-number.pdf: run `gnuplot damping-against-wave-number.gp` in this folder.
stem = 'damping-against-wave-number'
data = 'damping-against-wave-number.csv'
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
set xrange [-0.00493480220054:0.103630846211]
set xtics ('0' 0, '0.02' 0.02, '0.04' 0.04, '0.06' 0.06, '0.08' 0.08, '0.1' 0.1) font main_font offset 0,0.1
set xlabel 'k² (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [1.03851315971:1.20738007896]
set ytics ('1.05' 1.05, '1.1' 1.1, '1.15' 1.15, '1.2' 1.2) font main_font offset 0.4,0
set ylabel 'shear viscosity, over that asked' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(1)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 1000' noenhanced
unset label

set label '(b)' at screen 0.005, screen 0.4765 font main_font
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen 0.0750
set tmargin at screen 0.4825
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.00493480220054:0.103630846211]
set xtics ('0' 0, '0.02' 0.02, '0.04' 0.04, '0.06' 0.06, '0.08' 0.08, '0.1' 0.1) font main_font offset 0,0.1
set xlabel 'k² (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.951199354853:1.13263641719]
set ytics ('1' 1, '1.05' 1.05, '1.1' 1.1) font main_font offset 0.4,0
set ylabel 'longitudinal viscosity, over that asked' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(2)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(2)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 1000' noenhanced
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: a80d125fa98e788a
