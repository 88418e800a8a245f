# A frame is a row "step slices atoms", then for each slice its index, z, and the sums over its
# atoms of 1, v_z, v² and the virial. Lengths are in σ. The constants repeat those of shock.in.

BEGIN {
  spacing = (unit_kg_m3 / 1150) ^ (1 / 3)
  slice = 0.25
  slice_volume = slice * (8 * spacing) ^ 2
  half_box = 70 * spacing
  piston = 500 / unit_m_s
  time_step = 0.002
  cut_off = 4
  pi = atan2(0, -1)
  tail = 16 * pi / 3 * (2 / (3 * cut_off ^ 9) - 1 / cut_off ^ 3)  # times density², a pressure
  # The front is steady and 10 σ from the piston at the first, and from its twin at the last.
  first_step = 750
  last_step = 2750
  reach = 40  # slices of the profile on either side of the front
}

NF == 3 {
  step = $1
  slices = $2
  next
}

{
  z[$1] = $2; atoms[$1] = $3; momentum[$1] = $4; speed_squared[$1] = $5; virial[$1] = $6
  if ($1 == slices && step >= first_step && step <= last_step) {
    add_front(1)
    add_front(-1)
  }
}

# Where the velocity, smoothed over a spacing, is half the piston's. `side` mirrors the upper front.
function front_position(side,    i, front, pass, weight, excess, mass, nearest) {
  front = -half_box
  for (i = 1; i <= slices; i++) {
    if (side * z[i] < 0 && side * momentum[i] > atoms[i] * piston / 2) front += slice
  }
  front += piston * step * time_step
  for (pass = 0; pass < 40; pass++) {
    excess = mass = 0
    nearest = int((side * front - z[1]) / slice) + 1
    for (i = nearest - 21; i <= nearest + 21; i++) {
      if (i < 1 || i > slices || (side * z[i] - front) ^ 2 > 25) continue
      weight = exp(-((side * z[i] - front) / spacing) ^ 2 / 2)
      excess += weight * (side * momentum[i] / piston - atoms[i] / 2)
      mass += weight * atoms[i]
    }
    front += 2 * spacing * excess / mass
  }
  return front
}

function add(name, value) { sum[name, runs] += value }

function add_front(side,    time, front, i, ahead, bin) {
  time = step * time_step
  front = front_position(side)
  add("frames", 1); add("t", time); add("z", front); add("tt", time ^ 2); add("tz", time * front)
  for (i = 1; i <= slices; i++) {
    ahead = side * z[i] - front
    if (ahead < -8 && side * z[i] > -half_box + piston * time + 5) {
      add("volume", slice_volume); add("atoms", atoms[i]); add("momentum", side * momentum[i])
      add("speed_squared", speed_squared[i]); add("virial", virial[i])
    }
    bin = int(ahead / slice + 1000.5) - 1000
    if (bin >= -reach && bin <= reach) add("bin" bin, atoms[i] / slice_volume)
  }
}

function per(name, base, run) { return sum[name, run] / sum[base, run] }

function reduce_run(run,    time, density, temperature, bin) {
  time = per("t", "frames", run)
  state["shock_velocity", run] = (per("tz", "frames", run) - time * per("z", "frames", run)) / \
                                 (per("tt", "frames", run) - time ^ 2)
  density = state["shock_density", run] = per("atoms", "volume", run)
  temperature = (per("speed_squared", "atoms", run) - per("momentum", "atoms", run) ^ 2) / 3
  state["shock_temperature", run] = temperature
  state["shock_pressure", run] = density * temperature + per("virial", "volume", run) + \
                                 tail * density ^ 2
  for (bin = -reach; bin <= reach; bin++) profile[bin, run] = per("bin" bin, "frames", run)
}

# The mean over the runs, without the one left out.
function mean_without(values, name, left_out,    run, total) {
  for (run = 1; run <= runs; run++) if (run != left_out) total += values[name, run]
  return total / (runs - (left_out > 0))
}

# Where the mean profile, followed from the fluid at rest, first reaches this share of the jump.
function crossing(share, left_out,    level, bin, here, before) {
  level = (1 - share) / spacing ^ 3 + share * mean_without(state, "shock_density", left_out)
  for (bin = reach; bin >= -reach; bin--) {
    here = mean_without(profile, bin, left_out)
    if (here >= level) return slice * (bin + (here - level) / (here - before))
    before = here
  }
}

function width(left_out) { return crossing(0.25, left_out) - crossing(0.75, left_out) }

function print_state(    run) {
  print_head(subject, "quantity,value,std_error,degrees_of_freedom,unit")
  print_quantity(state, "shock_velocity", unit_m_s, "m/s")
  print_quantity(state, "shock_density", unit_kg_m3, "kg/m³")
  print_quantity(state, "shock_pressure", unit_Pa, "Pa")
  print_quantity(state, "shock_temperature", unit_K, "K")
  # Jackknife pseudo-values: one run's profile is too noisy for a width of its own.
  for (run = 1; run <= runs; run++) {
    state["shock_width", run] = runs * width(0) - (runs - 1) * width(run)
  }
  print_quantity(state, "shock_width", sigma_m * 1e9, "nm")
}

function print_profile(    middle, bin) {
  print_head(subject " z is 0 halfway up the jump.", "z_nm,density_kg_m3,std_error")
  middle = crossing(0.5, 0)
  for (bin = -reach; bin <= reach; bin++) {
    average(profile, bin)
    printf "%.4f,%.1f,%.1f\n", (bin * slice - middle) * sigma_m * 1e9, mean * unit_kg_m3,
           std_error * unit_kg_m3
  }
}

END {
  subject = "A 500 m/s piston in argon at 1150 kg/m3 and 500 K."
  for (run = 1; run <= runs; run++) reduce_run(run)
  if (table == "shock_state") print_state()
  else print_profile()
}
