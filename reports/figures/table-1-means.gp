# Draws table-1-means.svg and table-1-means.pdf: run `gnuplot table-1-means.gp` in this folder.
stem = 'table-1-means'
data = 'table-1-means.csv'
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
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [3.83635249505:1303.32132056]
set logscale x
set xtics ('10' 10, '100' 100, '1000' 1000, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [1.26084382825:1.26729267623]
set ytics ('1.261' 1.261, '1.262' 1.262, '1.263' 1.263, '1.264' 1.264, '1.265' 1.265, '1.266' 1.266, '1.267' 1.267) font main_font offset 0.4,0
set ylabel 'internal energy ε/K (kB·T)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(1)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'SDPD' noenhanced, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'paper' noenhanced
unset label

set label '(b)' at screen 0.005, screen 0.4765 font main_font
set lmargin at screen 0.1758
set rmargin at screen 0.9700
set bmargin at screen 0.0750
set tmargin at screen 0.4825
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [3.83635249505:1303.32132056]
set logscale x
set xtics ('10' 10, '100' 100, '1000' 1000, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1) font main_font offset 0,0.1
set xlabel 'particle size K' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.645366726874:0.729228199646]
set ytics ('0.66' 0.66, '0.68' 0.68, '0.7' 0.7, '0.72' 0.72) font main_font offset 0.4,0
set ylabel 'particle pressure (GPa)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(3)):4:(0):5 with xyerrorbars pt -1 lw 1.2 lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(3)):4 with points pt 7 ps 1*symbol lw 1.3 lc rgb '#0072B2' title 'SDPD' noenhanced, \
  data skip 2 using (x_of(4)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'paper' noenhanced
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: 2b975a95fcaf8281
