# Draws viscous-waves.svg and viscous-waves.pdf: run `gnuplot viscous-waves.gp` in this folder.
stem = 'viscous-waves'
data = 'viscous-waves.csv'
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
set xrange [-1.6:33.6]
set xtics ('0' 0, '10' 10, '20' 20, '30' 30) font main_font offset 0,0.1
set xlabel 'time (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.217303323258:1.03727127032]
set ytics ('0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1) font main_font offset 0.4,0
set ylabel 'shear wave: relative amplitude' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(1)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 300, ζ = 0 Pa·s' noenhanced, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(3)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(3)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 300, ζ = 0.001 Pa·s' noenhanced, \
  data skip 2 using (x_of(4)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle
unset label

set label '(b)' at screen 0.005, screen 0.4765 font main_font
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen 0.0750
set tmargin at screen 0.4825
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-1.6:33.6]
set xtics ('0' 0, '10' 10, '20' 20, '30' 30) font main_font offset 0,0.1
set xlabel 'time (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [-0.773124997373:1.08443452368]
set ytics ('−0.5' -0.5, '0' 0, '0.5' 0.5, '1' 1) font main_font offset 0.4,0
set ylabel 'sound wave: relative amplitude' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(5)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(5)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'K = 300, ζ = 0 Pa·s' noenhanced, \
  data skip 2 using (x_of(6)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(7)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(7)):4 with points pt 5 ps 1*symbol lw 1.3 lc rgb '#D55E00' title 'K = 300, ζ = 0.001 Pa·s' noenhanced, \
  data skip 2 using (x_of(8)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' notitle
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: 6aa55877afef12c1
