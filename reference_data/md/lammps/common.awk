# Units and error bars for the reduction of LAMMPS's output. Each input file is one run.

BEGIN {
  sigma_m = 3.405e-10
  epsilon_J = 1.657e-21
  molecule_kg = 6.64e-26
  unit_m_s = sqrt(epsilon_J / molecule_kg)
  unit_kg_m3 = molecule_kg / sigma_m ^ 3
  unit_Pa = epsilon_J / sigma_m ^ 3
  unit_K = epsilon_J / 1.380649e-23
}

FNR == 1 { runs++ }
/^#/ { next }

function print_head(subject, columns) {
  print "# format_version: 1"
  print "# " subject
  print "# " program ", " runs " independent runs. Written by reference_data/md/regenerate."
  print columns
}

# Sets mean and std_error from values[name, 1..runs].
function average(values, name,    run, squares) {
  mean = 0
  for (run = 1; run <= runs; run++) mean += values[name, run] / runs
  for (run = 1; run <= runs; run++) squares += (values[name, run] - mean) ^ 2
  std_error = sqrt(squares / (runs * (runs - 1)))
}

function print_quantity(values, name, factor, unit) {
  average(values, name)
  printf "%s,%.6g,%.2g,%d,%s\n", name, factor * mean, factor * std_error, runs - 1, unit
}
