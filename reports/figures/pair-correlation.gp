# Draws pair-correlation.svg and pair-correlation.pdf: run `gnuplot pair-correlation.gp` in this folder.
stem = 'pair-correlation'
data = 'pair-correlation.csv'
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
set xrange [-0.0975:2.5975]
set xtics ('0' 0, '0.5' 0.5, '1' 1, '1.5' 1.5, '2' 2, '2.5' 2.5) font main_font offset 0,0.1
set xlabel 'distance r (lattice spacings)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-2.89333211993:61.6625314352]
set ytics ('0' 0, '10' 10, '20' 20, '30' 30, '40' 40, '50' 50, '60' 60) font main_font offset 0.4,0
set ylabel 'g(r)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'cubic' noenhanced, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'lucy' noenhanced
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: ef423c0bbccea265
