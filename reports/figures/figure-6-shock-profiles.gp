# Draws figure-6-shock-profiles.svg and figure-6-shock-profiles.pdf: run `gnuplot figure-6-shock-profiles.gp` in this folder.
stem = 'figure-6-shock-profiles'
data = 'figure-6-shock-profiles.csv'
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
set xrange [-15:10]
set xtics ('−15' -15, '−10' -10, '−5' -5, '0' 0, '5' 5, '10' 10) font main_font offset 0,0.1
set xlabel 'distance ahead of the front (reduced)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [0.96983031273:1.56660691094]
set ytics ('1' 1, '1.1' 1.1, '1.2' 1.2, '1.3' 1.3, '1.4' 1.4, '1.5' 1.5) font main_font offset 0.4,0
set ylabel 'density (reduced)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(1)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(1)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(2)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(2)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'K = 100' noenhanced, \
  data skip 2 using (x_of(3)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(3)):4 with lines lw 1.8 dt solid lc rgb '#009E73' title 'K = 500' noenhanced, \
  data skip 2 using (x_of(4)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#CC79A7' notitle, \
  data skip 2 using (x_of(4)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' title 'K = 1000' noenhanced, \
  data skip 2 using (x_of(5)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#E69F00' notitle, \
  data skip 2 using (x_of(5)):4 with lines lw 1.8 dt solid lc rgb '#E69F00' title 'K = 5000' noenhanced, \
  data skip 2 using (x_of(6)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#56B4E9' notitle, \
  data skip 2 using (x_of(6)):4 with lines lw 1.8 dt solid lc rgb '#56B4E9' title 'K = 10000' noenhanced, \
  data skip 2 using (x_of(7)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#777777' notitle, \
  data skip 2 using (x_of(7)):4 with lines lw 1.8 dt solid lc rgb '#777777' title 'MD' noenhanced, \
  data skip 2 using (x_of(8)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'Navier-Stokes' noenhanced
unset label

set label '(b)' at screen 0.005, screen 0.4765 font main_font
set lmargin at screen 0.1550
set rmargin at screen 0.9700
set bmargin at screen 0.0750
set tmargin at screen 0.4825
set key top right Right noreverse samplen 1.6 spacing 1.1 font key_font
unset logscale x
set xrange [-42.8380254278:28.5586836185]
set xtics ('−40' -40, '−20' -20, '0' 0, '20' 20) font main_font offset 0,0.1
set xlabel 'distance ahead of the front (nm)' noenhanced font main_font offset 0,0.3
unset logscale y
set yrange [1115.30485964:1801.59794758]
set ytics ('1200' 1200, '1300' 1300, '1400' 1400, '1500' 1500, '1600' 1600, '1700' 1700, '1800' 1800) font main_font offset 0.4,0
set ylabel 'density (kg/m³)' noenhanced font main_font offset 0.6,0
plot data skip 2 using (x_of(9)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#0072B2' notitle, \
  data skip 2 using (x_of(9)):4 with lines lw 1.8 dt solid lc rgb '#0072B2' title 'K = 10' noenhanced, \
  data skip 2 using (x_of(10)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#D55E00' notitle, \
  data skip 2 using (x_of(10)):4 with lines lw 1.8 dt solid lc rgb '#D55E00' title 'K = 100' noenhanced, \
  data skip 2 using (x_of(11)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#009E73' notitle, \
  data skip 2 using (x_of(11)):4 with lines lw 1.8 dt solid lc rgb '#009E73' title 'K = 500' noenhanced, \
  data skip 2 using (x_of(12)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#CC79A7' notitle, \
  data skip 2 using (x_of(12)):4 with lines lw 1.8 dt solid lc rgb '#CC79A7' title 'K = 1000' noenhanced, \
  data skip 2 using (x_of(13)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#E69F00' notitle, \
  data skip 2 using (x_of(13)):4 with lines lw 1.8 dt solid lc rgb '#E69F00' title 'K = 5000' noenhanced, \
  data skip 2 using (x_of(14)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#56B4E9' notitle, \
  data skip 2 using (x_of(14)):4 with lines lw 1.8 dt solid lc rgb '#56B4E9' title 'K = 10000' noenhanced, \
  data skip 2 using (x_of(15)):($4-$5):($4+$5) with filledcurves fs transparent solid 0.25 noborder lc rgb '#777777' notitle, \
  data skip 2 using (x_of(15)):4 with lines lw 1.8 dt solid lc rgb '#777777' title 'MD' noenhanced, \
  data skip 2 using (x_of(16)):4 with lines lw 1.8 dt (8,5) lc rgb '#000000' title 'Navier-Stokes' noenhanced
unset label

unset multiplot
unset output
}
# sdpd never replaces this script once it is edited. Seal: b4a09fabc4032d13
