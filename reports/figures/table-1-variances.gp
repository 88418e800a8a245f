# Draws table-1-variances.svg and table-1-variances.pdf: run `gnuplot table-1-variances.gp` in this folder.
stem = 'table-1-variances'
data = 'table-1-variances.csv'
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
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen 0.7167
set tmargin at screen 0.9883
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [3.83635249505:1303.32132056]
set logscale x
set xtics ('10' 10, '100' 100, '1000' 1000, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [1.70898148884:1.79055250005]
set ytics ('1.72' 1.72, '1.74' 1.74, '1.76' 1.76, '1.78' 1.78) font main_font offset 0.4,0
set ylabel 'K·variance (kB·T)²' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(1)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'SDPD' noenhanced, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'paper' noenhanced
unset label

set label '(b)' at screen 0.005, screen 0.6510 font main_font
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen 0.3833
set tmargin at screen 0.6550
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [3.83635249505:1303.32132056]
set logscale x
set xtics ('10' 10, '100' 100, '1000' 1000, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [26351.7737427:69740.8223783]
set ytics ('30000' 30000, '40000' 40000, '50000' 50000, '60000' 60000) font main_font offset 0.4,0
set ylabel 'K·variance (kg/m³)²' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(3)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(3)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'SDPD' noenhanced, \
  data skip 2 using (x_of(4)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'paper' noenhanced
unset label

set label '(c)' at screen 0.005, screen 0.3177 font main_font
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen 0.0500
set tmargin at screen 0.3217
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [3.83635249505:1303.32132056]
set logscale x
set xtics ('10' 10, '100' 100, '1000' 1000, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.0977228354149:0.457009931464]
set ytics ('0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4) font main_font offset 0.4,0
set ylabel 'K·variance (GPa)²' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(5)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(5)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'SDPD' noenhanced, \
  data skip 2 using (x_of(6)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'paper' noenhanced
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: c1e979d0d81d3e90
