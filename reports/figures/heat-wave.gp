# Draws heat-wave.svg and heat-wave.pdf: run `gnuplot heat-wave.gp` in this folder.
stem = 'heat-wave'
data = 'heat-wave.csv'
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
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-0.988:20.748]
set xtics ('0' 0, '5' 5, '10' 10, '15' 15, '20' 20) font main_font offset 0,0.1
set xlabel 'time (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.0242031972531:0.103659788504]
set ytics ('0.04' 0.04, '0.06' 0.06, '0.08' 0.08, '0.1' 0.1) font main_font offset 0.4,0
set ylabel 'amplitude of T/T0' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(1)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 1000' noenhanced, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: cf905bb1efd71a50
