# Rows are: step, mean pressure, mean energy of an atom. Both include the tail.

{
  state["pressure", runs] = $2
  state["energy", runs] = $3
}

END {
  print_head("Argon at 1150 kg/m3 and 1000 K, full Lennard-Jones potential.",
             "quantity,value,std_error,degrees_of_freedom,unit")
  print_quantity(state, "pressure", unit_Pa, "Pa")
  print_quantity(state, "energy", unit_K / 1000, "kB·T")
}
