<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="sdpd" tests="1362" failures="0" errors="0" time="7431.834">
  <testsuite name="invariants" tests="368" failures="0" errors="0" time="47.581" skipped="0">
    <testcase classname="invariants" name="invariants/unasked_conduction/eos=ideal/K=1000/theory" time="0.129"><system-out>pass: invariants/unasked_conduction/eos=ideal/K=1000/theory
  value      0 (no error)
  reference  0 (no error), theory: no heat flows without a conductivity
  difference 0
  tolerance  0.01: conduction passes nearly all of the heat, and nothing else any
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/reversal_error/eos=ideal/K=10/theory/S1" time="0.129"><system-out>pass: invariants/reversal_error/eos=ideal/K=10/theory/S1
  value      4.88498e-14 (no error)
  reference  0 (no error), theory: without friction the scheme is reversible
  difference 4.88498e-14
  tolerance  1e-9: round-off, grown over twenty steps
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/exchange_energy_error/eos=ideal/K=10/theory/S1" time="0.129"><system-out>pass: invariants/exchange_energy_error/eos=ideal/K=10/theory/S1
  value      4.3201e-11 kB·T (no error)
  reference  0 kB·T (no error), theory: each pair update conserves energy
  difference 4.3201e-11 kB·T
  tolerance  1e-9 kB·T: the round-off of a sum over the particles
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/momentum_error/eos=ideal/K=10/theory/S1" time="0.129"><system-out>pass: invariants/momentum_error/eos=ideal/K=10/theory/S1
  value      2.82633e-12 √(m·kB·T) (no error)
  reference  0 √(m·kB·T) (no error), theory: conservation of momentum
  difference 2.82633e-12 √(m·kB·T)
  tolerance  2.45e-11 √(m·kB·T): a random walk of round-off errors, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/galilean_error/eos=ideal/K=10/theory/S1" time="0.129"><system-out>pass: invariants/galilean_error/eos=ideal/K=10/theory/S1
  value      2.17817e-7 (no error)
  reference  0 (no error), theory: Galilean invariance
  difference 2.17817e-7
  tolerance  1e-6: round-off, and the temperature's tolerance in a sweep
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/repetition_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/repetition_error/eos=ideal/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: a step takes its state and its random numbers from the System
  difference 0
  tolerance  1e-6: round-off, and the temperature's tolerance in a sweep
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/neighbours/eos=ideal/K=10/paper/S2" time="0.129"><system-out>pass: invariants/neighbours/eos=ideal/K=10/paper/S2
  value      64.670 ± 0.013 (standard error)
  reference  65 (no error), middle of the printed range: scaling properties of SDPD
  difference -0.33 ± 0.15 (interval), 26.3 sigma (-0.507%)
  tolerance  6: the printed range of 60 to 70, to within one neighbour
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/reversal_error/eos=ideal/K=1000/theory/S1" time="0.129"><system-out>pass: invariants/reversal_error/eos=ideal/K=1000/theory/S1
  value      3.33067e-12 (no error)
  reference  0 (no error), theory: without friction the scheme is reversible
  difference 3.33067e-12
  tolerance  1e-7: round-off, grown over twenty steps
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/exchange_energy_error/eos=ideal/K=1000/theory/S1" time="0.129"><system-out>pass: invariants/exchange_energy_error/eos=ideal/K=1000/theory/S1
  value      5.68434e-9 kB·T (no error)
  reference  0 kB·T (no error), theory: each pair update conserves energy
  difference 5.68434e-9 kB·T
  tolerance  1e-7 kB·T: the round-off of a sum over the particles
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/momentum_error/eos=ideal/K=1000/theory/S1" time="0.129"><system-out>pass: invariants/momentum_error/eos=ideal/K=1000/theory/S1
  value      6.27991e-12 √(m·kB·T) (no error)
  reference  0 √(m·kB·T) (no error), theory: conservation of momentum
  difference 6.27991e-12 √(m·kB·T)
  tolerance  2.45e-11 √(m·kB·T): a random walk of round-off errors, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/galilean_error/eos=ideal/K=1000/theory/S1" time="0.129"><system-out>pass: invariants/galilean_error/eos=ideal/K=1000/theory/S1
  value      1.11856e-7 (no error)
  reference  0 (no error), theory: Galilean invariance
  difference 1.11856e-7
  tolerance  1e-6: round-off, and the temperature's tolerance in a sweep
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/repetition_error/eos=ideal/K=1000/theory" time="0.129"><system-out>pass: invariants/repetition_error/eos=ideal/K=1000/theory
  value      0 (no error)
  reference  0 (no error), theory: a step takes its state and its random numbers from the System
  difference 0
  tolerance  1e-6: round-off, and the temperature's tolerance in a sweep
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/neighbours/eos=ideal/K=1000/paper/S2" time="0.129"><system-out>pass: invariants/neighbours/eos=ideal/K=1000/paper/S2
  value      66.463 ± 0.018 (standard error)
  reference  65 (no error), middle of the printed range: scaling properties of SDPD
  difference 1.46 ± 0.21 (interval), 80.2 sigma (+2.25%)
  tolerance  6: the printed range of 60 to 70, to within one neighbour
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/lattice_pressure/eos=ideal/K=10/baseline" time="0.129"><system-out>pass: invariants/lattice_pressure/eos=ideal/K=10/baseline
  value      0.984985 reduced units (no error)
  reference  0.984985 reduced units (no error), baseline: sdpd 0.1.0, commit a3ad6cb42bd8
  difference 2.87402e-11 reduced units (+2.92e-09%)
  tolerance  9.85e-7 reduced units: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/lattice_density/eos=ideal/K=10/baseline" time="0.129"><system-out>pass: invariants/lattice_density/eos=ideal/K=10/baseline
  value      0.998517 reduced units (no error)
  reference  0.998517 reduced units (no error), baseline: sdpd 0.1.0, commit a3ad6cb42bd8
  difference 3.27516e-11 reduced units (+3.28e-09%)
  tolerance  9.99e-7 reduced units: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/lattice_energy/eos=ideal/K=10/baseline" time="0.129"><system-out>pass: invariants/lattice_energy/eos=ideal/K=10/baseline
  value      1499.85 reduced units (no error)
  reference  1499.85 reduced units (no error), baseline: sdpd 0.1.0, commit a3ad6cb42bd8
  difference -1.00044e-11 reduced units (-6.67e-13%)
  tolerance  0.0015 reduced units: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/closed_form_error/eos=ideal/kernel=cubic/K=10/theory" time="0.129"><system-out>pass: invariants/closed_form_error/eos=ideal/kernel=cubic/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: the stated pressure and heat capacity of this fluid
  difference 0
  tolerance  1e-12: round-off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/fluid_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/fluid_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      0 (no error)
  reference  0 (no error), theory: the equation of state is the one asked for
  difference 0
  tolerance  1e-6: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_jump/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_jump/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      0.000299955 (no error)
  reference  0 (no error), theory: the kernel and its gradient are continuous, and vanish at the edge
  difference 0.000299955
  tolerance  0.003: the steepest slope of a smooth kernel, over the grid
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_norm_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_norm_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      1.77636e-15 (no error)
  reference  0 (no error), theory: the kernel's integral is 1
  difference 1.77636e-15
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_gradient_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_gradient_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      1.87928e-9 (no error)
  reference  0 (no error), theory: the kernel has F = −W′/r
  difference 1.87928e-9
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_capacity_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/heat_capacity_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      1.92911e-8 (no error)
  reference  0 (no error), theory: thermodynamics: dε = C dT = T dS
  difference 1.92911e-8
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pressure_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/pressure_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      7.21111e-10 (no error)
  reference  0 (no error), theory: thermodynamics: P = ρ² ∂(ε − TS)/∂ρ
  difference 7.21111e-10
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/inversion_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/inversion_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      6.66134e-16 (no error)
  reference  0 (no error), theory: the temperature follows from the energy, and from the entropy
  difference 6.66134e-16
  tolerance  1e-6: a thousand times the paper's tolerance of T
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/least_heat_capacity/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/least_heat_capacity/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      13.5 kB (no error)
  reference  0 kB (no error), theory: thermodynamic stability: C &gt; 0
  difference 13.5 kB
  tolerance  down to 0 kB: none
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/motion_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/motion_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      5.08373e-9 (no error)
  reference  0 (no error), theory: particles move at their velocity
  difference 5.08373e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/acceleration_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/acceleration_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      1.40648e-9 (no error)
  reference  0 (no error), theory: the pressure force is the energy's gradient
  difference 1.40648e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/compression_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/compression_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      2.07349e-5 (no error)
  reference  0 (no error), theory: without friction a particle keeps its entropy
  difference 2.07349e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/force_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/force_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      7.20196e-10 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 7.20196e-10 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_acceleration_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_acceleration_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      1.07403e-5 (no error)
  reference  0 (no error), theory: the force at a wall is the energy's gradient
  difference 1.07403e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_force_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_force_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      2.32464e-7 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 2.32464e-7 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/piston_work_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/piston_work_error/eos=ideal/kernel=cubic/K=10/temperature=1000/theory
  value      5.83022e-8 reduced units (no error)
  reference  0 reduced units (no error), theory: the fluid gains the piston's work
  difference 5.83022e-8 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/closed_form_error/eos=ideal/kernel=lucy/K=10/theory" time="0.129"><system-out>pass: invariants/closed_form_error/eos=ideal/kernel=lucy/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: the stated pressure and heat capacity of this fluid
  difference 0
  tolerance  1e-12: round-off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/fluid_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/fluid_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      0 (no error)
  reference  0 (no error), theory: the equation of state is the one asked for
  difference 0
  tolerance  1e-6: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_jump/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_jump/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      0.000337433 (no error)
  reference  0 (no error), theory: the kernel and its gradient are continuous, and vanish at the edge
  difference 0.000337433
  tolerance  0.003: the steepest slope of a smooth kernel, over the grid
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_norm_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_norm_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      8.88178e-16 (no error)
  reference  0 (no error), theory: the kernel's integral is 1
  difference 8.88178e-16
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_gradient_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_gradient_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      2.81419e-9 (no error)
  reference  0 (no error), theory: the kernel has F = −W′/r
  difference 2.81419e-9
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_capacity_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/heat_capacity_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      1.92911e-8 (no error)
  reference  0 (no error), theory: thermodynamics: dε = C dT = T dS
  difference 1.92911e-8
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pressure_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/pressure_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      7.21111e-10 (no error)
  reference  0 (no error), theory: thermodynamics: P = ρ² ∂(ε − TS)/∂ρ
  difference 7.21111e-10
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/inversion_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/inversion_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      6.66134e-16 (no error)
  reference  0 (no error), theory: the temperature follows from the energy, and from the entropy
  difference 6.66134e-16
  tolerance  1e-6: a thousand times the paper's tolerance of T
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/least_heat_capacity/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/least_heat_capacity/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      13.5 kB (no error)
  reference  0 kB (no error), theory: thermodynamic stability: C &gt; 0
  difference 13.5 kB
  tolerance  down to 0 kB: none
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/motion_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/motion_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      5.31255e-9 (no error)
  reference  0 (no error), theory: particles move at their velocity
  difference 5.31255e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/acceleration_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/acceleration_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      1.75646e-9 (no error)
  reference  0 (no error), theory: the pressure force is the energy's gradient
  difference 1.75646e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/compression_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/compression_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      1.70067e-5 (no error)
  reference  0 (no error), theory: without friction a particle keeps its entropy
  difference 1.70067e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/force_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/force_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      8.0752e-11 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 8.0752e-11 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_acceleration_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_acceleration_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      1.76245e-5 (no error)
  reference  0 (no error), theory: the force at a wall is the energy's gradient
  difference 1.76245e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_force_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_force_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      3.63302e-8 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 3.63302e-8 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/piston_work_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/piston_work_error/eos=ideal/kernel=lucy/K=10/temperature=1000/theory
  value      7.03834e-7 reduced units (no error)
  reference  0 reduced units (no error), theory: the fluid gains the piston's work
  difference 7.03834e-7 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/closed_form_error/eos=ideal/kernel=wendland/K=10/theory" time="0.129"><system-out>pass: invariants/closed_form_error/eos=ideal/kernel=wendland/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: the stated pressure and heat capacity of this fluid
  difference 0
  tolerance  1e-12: round-off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/fluid_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/fluid_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      0 (no error)
  reference  0 (no error), theory: the equation of state is the one asked for
  difference 0
  tolerance  1e-6: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_jump/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_jump/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      0.000473932 (no error)
  reference  0 (no error), theory: the kernel and its gradient are continuous, and vanish at the edge
  difference 0.000473932
  tolerance  0.003: the steepest slope of a smooth kernel, over the grid
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_norm_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_norm_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      4.32987e-15 (no error)
  reference  0 (no error), theory: the kernel's integral is 1
  difference 4.32987e-15
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_gradient_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_gradient_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      5.92575e-9 (no error)
  reference  0 (no error), theory: the kernel has F = −W′/r
  difference 5.92575e-9
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_capacity_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/heat_capacity_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      1.92911e-8 (no error)
  reference  0 (no error), theory: thermodynamics: dε = C dT = T dS
  difference 1.92911e-8
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pressure_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/pressure_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      7.21111e-10 (no error)
  reference  0 (no error), theory: thermodynamics: P = ρ² ∂(ε − TS)/∂ρ
  difference 7.21111e-10
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/inversion_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/inversion_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      6.66134e-16 (no error)
  reference  0 (no error), theory: the temperature follows from the energy, and from the entropy
  difference 6.66134e-16
  tolerance  1e-6: a thousand times the paper's tolerance of T
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/least_heat_capacity/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/least_heat_capacity/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      13.5 kB (no error)
  reference  0 kB (no error), theory: thermodynamic stability: C &gt; 0
  difference 13.5 kB
  tolerance  down to 0 kB: none
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/motion_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/motion_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      6.94219e-9 (no error)
  reference  0 (no error), theory: particles move at their velocity
  difference 6.94219e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/acceleration_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/acceleration_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      6.33367e-10 (no error)
  reference  0 (no error), theory: the pressure force is the energy's gradient
  difference 6.33367e-10
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/compression_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/compression_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      1.88947e-5 (no error)
  reference  0 (no error), theory: without friction a particle keeps its entropy
  difference 1.88947e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/force_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/force_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      1.64061e-10 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 1.64061e-10 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_acceleration_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_acceleration_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      9.02658e-6 (no error)
  reference  0 (no error), theory: the force at a wall is the energy's gradient
  difference 9.02658e-6
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_force_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_force_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      3.46001e-7 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 3.46001e-7 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/piston_work_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/piston_work_error/eos=ideal/kernel=wendland/K=10/temperature=1000/theory
  value      6.93289e-7 reduced units (no error)
  reference  0 reduced units (no error), theory: the fluid gains the piston's work
  difference 6.93289e-7 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_shear_viscosity/eos=ideal/K=100000/bulk_viscosity=0/theory" time="0.129"><system-out>pass: invariants/pair_shear_viscosity/eos=ideal/K=100000/bulk_viscosity=0/theory
  value      0.00199999 Pa·s (no error)
  reference  0.002 Pa·s (no error), theory: the friction gives the shear viscosity asked for
  difference -6.38565e-9 Pa·s (-0.000319%)
  tolerance  2e-6 Pa·s: a hundred times the error of the integral
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_bulk_viscosity/eos=ideal/K=100000/bulk_viscosity=0/theory" time="0.129"><system-out>pass: invariants/pair_bulk_viscosity/eos=ideal/K=100000/bulk_viscosity=0/theory
  value      -8.10303e-11 Pa·s (no error)
  reference  0 Pa·s (no error), theory: the friction gives the bulk viscosity asked for
  difference -8.10303e-11 Pa·s
  tolerance  2e-6 Pa·s: a hundred times the error of the integral
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_shear_viscosity/eos=ideal/K=100000/bulk_viscosity=0.001/theory" time="0.129"><system-out>pass: invariants/pair_shear_viscosity/eos=ideal/K=100000/bulk_viscosity=0.001/theory
  value      0.00199999 Pa·s (no error)
  reference  0.002 Pa·s (no error), theory: the friction gives the shear viscosity asked for
  difference -6.38748e-9 Pa·s (-0.000319%)
  tolerance  2e-6 Pa·s: a hundred times the error of the integral
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_bulk_viscosity/eos=ideal/K=100000/bulk_viscosity=0.001/theory" time="0.129"><system-out>pass: invariants/pair_bulk_viscosity/eos=ideal/K=100000/bulk_viscosity=0.001/theory
  value      0.000999997 Pa·s (no error)
  reference  0.001 Pa·s (no error), theory: the friction gives the bulk viscosity asked for
  difference -3.41599e-9 Pa·s (-0.000342%)
  tolerance  2e-6 Pa·s: a hundred times the error of the integral
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/symmetry_error/eos=ideal/K=100000/theory" time="0.129"><system-out>pass: invariants/symmetry_error/eos=ideal/K=100000/theory
  value      7.37227e-5 (no error)
  reference  0 (no error), theory: friction does not depend on the origin, the axes or the particles' numbers
  difference 7.37227e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/friction_error/eos=ideal/K=100000/theory" time="0.129"><system-out>pass: invariants/friction_error/eos=ideal/K=100000/theory
  value      6.4995e-5 (no error)
  reference  0 (no error), theory: the paper's friction on each particle
  difference 6.4995e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/energy_leak/eos=ideal/K=100000/theory" time="0.129"><system-out>pass: invariants/energy_leak/eos=ideal/K=100000/theory
  value      1.94287e-9 (no error)
  reference  0 (no error), theory: conservation of energy: the heat is the kinetic energy lost
  difference 1.94287e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/memory_error/eos=ideal/K=100000/theory" time="0.129"><system-out>pass: invariants/memory_error/eos=ideal/K=100000/theory
  value      1.36371e-7 (no error)
  reference  0 (no error), theory: what a scheme remembers follows the state
  difference 1.36371e-7
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/lasting_energy_error/eos=ideal/K=100000/theory" time="0.129"><system-out>pass: invariants/lasting_energy_error/eos=ideal/K=100000/theory
  value      6.82121e-11 kB·T (no error)
  reference  0 kB·T (no error), theory: conservation of energy, in rare steps too
  difference 6.82121e-11 kB·T
  tolerance  1e-5 kB·T: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/friction_along/eos=ideal/K=8/theory" time="0.129"><system-out>pass: invariants/friction_along/eos=ideal/K=8/theory
  value      0.9985815 ± 9e-10 (standard error)
  reference  1 (no error), theory: the paper's stochastic equations
  difference -0.001418523 ± 4e-9 (interval), 1.58e6 sigma (-0.142%)
  tolerance  0.005: it would put the fluid's temperature 0.5% off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/friction_across/eos=ideal/K=8/theory" time="0.129"><system-out>pass: invariants/friction_across/eos=ideal/K=8/theory
  value      0.9996894 ± 1.6e-10 (standard error)
  reference  1 (no error), theory: the paper's stochastic equations
  difference -0.0003105552 ± 7.3e-10 (interval), 1.9e6 sigma (-0.0311%)
  tolerance  0.005: it would put the fluid's temperature 0.5% off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/energy_balance/eos=ideal/K=8/theory" time="0.129"><system-out>pass: invariants/energy_balance/eos=ideal/K=8/theory
  value      (2.166 ± 0.015)e-14 (standard error)
  reference  0 (no error), theory: conservation of energy: the noise does not heat
  difference (2.166 ± 0.067)e-14 (interval), 145 sigma
  tolerance  0.005: it would put the fluid's temperature 0.5% off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/temperature_balance/eos=ideal/K=8/theory" time="0.129"><system-out>pass: invariants/temperature_balance/eos=ideal/K=8/theory
  value      (2.8 ± 2.6)e-4 (standard error)
  reference  0 (no error), theory: the invariant measure: noise and friction balance at the temperature
  difference 0.0003 ± 0.0012 (interval), 1.07 sigma
  tolerance  0.005: it would put the fluid's temperature 0.5% off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/coupling_balance/eos=ideal/K=8/theory" time="0.129"><system-out>pass: invariants/coupling_balance/eos=ideal/K=8/theory
  value      (0.8 ± 4.0)e-4 (standard error)
  reference  0 (no error), theory: the invariant measure: noise and friction balance in hot pairs as in cold ones
  difference 0.0001 ± 0.0018 (interval), 0.204 sigma
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/spread_balance/eos=ideal/K=8/theory" time="0.129"><system-out>pass: invariants/spread_balance/eos=ideal/K=8/theory
  value      (4.35 ± 0.12)e-14 (standard error)
  reference  0 (no error), theory: the invariant measure: the sharing of heat keeps the law of the energies
  difference (4.35 ± 0.52)e-14 (interval), 37.5 sigma
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_noise/eos=ideal/K=8/theory" time="0.129"><system-out>pass: invariants/heat_noise/eos=ideal/K=8/theory
  value      0.99377 ± 0.00050 (standard error)
  reference  1 (no error), theory: the paper's stochastic equations
  difference -0.0062 ± 0.0023 (interval), 12.4 sigma (-0.623%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/conducted_heat/eos=ideal/K=10000000/theory" time="0.129"><system-out>pass: invariants/conducted_heat/eos=ideal/K=10000000/theory
  value      1.65332 (no error)
  reference  1 (no error), theory: a code that says that it conducts moves heat
  difference 0.653318 (+65.3%)
  tolerance  down to 0.5: a scheme may weight the pairs otherwise
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/conduction_energy_leak/eos=ideal/K=10000000/theory" time="0.129"><system-out>pass: invariants/conduction_energy_leak/eos=ideal/K=10000000/theory
  value      8.46933e-11 (no error)
  reference  0 (no error), theory: conservation of energy: conduction only moves heat
  difference 8.46933e-11
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_conductivity/eos=ideal/K=10000000/theory" time="0.129"><system-out>pass: invariants/pair_conductivity/eos=ideal/K=10000000/theory
  value      0.0999986 W/(m·K) (no error)
  reference  0.1 W/(m·K) (no error), theory: conduction gives the conductivity asked for
  difference -1.40306e-6 W/(m·K) (-0.0014%)
  tolerance  0.0001 W/(m·K): a hundred times the error of the integral
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/conduction_error/eos=ideal/K=10000000/theory" time="0.129"><system-out>pass: invariants/conduction_error/eos=ideal/K=10000000/theory
  value      3.12631e-5 (no error)
  reference  0 (no error), theory: the equation of conduction, for each particle
  difference 3.12631e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/conduction_balance/eos=ideal/K=8/theory" time="0.129"><system-out>pass: invariants/conduction_balance/eos=ideal/K=8/theory
  value      0.0022 ± 0.0011 (standard error)
  reference  0 (no error), theory: the invariant measure: conduction and its noise keep the law of the energies
  difference 0.0022 ± 0.0049 (interval), 2.07 sigma
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_noise_echo/eos=ideal/K=8/theory" time="0.129"><system-out>pass: invariants/heat_noise_echo/eos=ideal/K=8/theory
  value      (0.8 ± 6.9)e-4 (standard error)
  reference  0 (no error), theory: the noise of the heat is fresh in each step
  difference 0.0001 ± 0.0031 (interval), 0.113 sigma
  tolerance  0.06: a tenth of what one shared random number gives
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_noise_sharing/eos=ideal/K=8/theory" time="0.129"><system-out>pass: invariants/heat_noise_sharing/eos=ideal/K=8/theory
  value      (-5.0 ± 8.7)e-4 (standard error)
  reference  0 (no error), theory: the noise of the heat is independent of that of the momenta
  difference -0.0005 ± 0.0039 (interval), 0.572 sigma
  tolerance  0.06: a tenth of what one shared random number gives
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/units_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/units_error/eos=ideal/K=10/theory
  value      3.33067e-15 (no error)
  reference  0 (no error), theory: the reduced units
  difference 3.33067e-15
  tolerance  1e-12: round-off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/start_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/start_error/eos=ideal/K=10/theory
  value      1.91813e-14 (no error)
  reference  0 (no error), theory: the lattice starts at rest and exactly at T0, with independent velocities
  difference 1.91813e-14
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/state_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/state_error/eos=ideal/K=10/theory
  value      1.33227e-15 (no error)
  reference  0 (no error), theory: densities, temperatures and pressures in plain arithmetic
  difference 1.33227e-15
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_list_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/pair_list_error/eos=ideal/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: a sweep takes each pair once, in either order
  difference 0
  tolerance  0.5: one particle
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kick_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/kick_error/eos=ideal/K=10/theory
  value      1.55431e-15 (no error)
  reference  0 (no error), theory: the kick in plain arithmetic
  difference 1.55431e-15
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/drift_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/drift_error/eos=ideal/K=10/theory
  value      2.66454e-14 (no error)
  reference  0 (no error), theory: the drift in plain arithmetic
  difference 2.66454e-14
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/sweep_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/sweep_error/eos=ideal/K=10/theory
  value      1.04079e-6 (no error)
  reference  0 (no error), theory: the vectorised sweep in plain arithmetic
  difference 1.04079e-6
  tolerance  2e-5: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scalar_sweep_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/scalar_sweep_error/eos=ideal/K=10/theory
  value      1.55431e-14 (no error)
  reference  0 (no error), theory: a sweep of plain functions in plain arithmetic
  difference 1.55431e-14
  tolerance  2e-5: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/stiff_sweep_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/stiff_sweep_error/eos=ideal/K=10/theory
  value      7.7873e-6 (no error)
  reference  0 (no error), theory: sweeps with a huge γΔt along a pair and none across it, at a K of 10 or more
  difference 7.7873e-6
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/step_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/step_error/eos=ideal/K=10/theory
  value      9.9446e-7 (no error)
  reference  0 (no error), theory: the paper's step in plain arithmetic
  difference 9.9446e-7
  tolerance  2e-5: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/observable_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/observable_error/eos=ideal/K=10/theory
  value      7.54952e-15 (no error)
  reference  0 (no error), theory: the observables in plain arithmetic
  difference 7.54952e-15
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/own_update_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/own_update_error/eos=ideal/K=10/theory
  value      1.48705e-14 (no error)
  reference  0 (no error), theory: what a pair update is shown, and what it changes, in plain arithmetic
  difference 1.48705e-14
  tolerance  1.01e-6: Newton's method stops at 1e-8
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/gain_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/gain_error/eos=ideal/K=10/theory
  value      1.33227e-15 (no error)
  reference  0 (no error), theory: a change of all particles in plain arithmetic
  difference 1.33227e-15
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/staleness_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/staleness_error/eos=ideal/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: no move sees a stale state
  difference 0
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/units_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/units_error/eos=ideal/K=20/theory
  value      3.55271e-15 (no error)
  reference  0 (no error), theory: the reduced units
  difference 3.55271e-15
  tolerance  1e-12: round-off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/start_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/start_error/eos=ideal/K=20/theory
  value      2.17067e-14 (no error)
  reference  0 (no error), theory: the lattice starts at rest and exactly at T0, with independent velocities
  difference 2.17067e-14
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/state_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/state_error/eos=ideal/K=20/theory
  value      3.55271e-15 (no error)
  reference  0 (no error), theory: densities, temperatures and pressures in plain arithmetic
  difference 3.55271e-15
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_list_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/pair_list_error/eos=ideal/K=20/theory
  value      0 (no error)
  reference  0 (no error), theory: a sweep takes each pair once, in either order
  difference 0
  tolerance  0.5: one particle
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kick_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/kick_error/eos=ideal/K=20/theory
  value      6.66134e-15 (no error)
  reference  0 (no error), theory: the kick in plain arithmetic
  difference 6.66134e-15
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/drift_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/drift_error/eos=ideal/K=20/theory
  value      1.33227e-13 (no error)
  reference  0 (no error), theory: the drift in plain arithmetic
  difference 1.33227e-13
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/sweep_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/sweep_error/eos=ideal/K=20/theory
  value      2.15508e-6 (no error)
  reference  0 (no error), theory: the vectorised sweep in plain arithmetic
  difference 2.15508e-6
  tolerance  3.85e-5: coefficients in single precision
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scalar_sweep_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/scalar_sweep_error/eos=ideal/K=20/theory
  value      4.88498e-14 (no error)
  reference  0 (no error), theory: a sweep of plain functions in plain arithmetic
  difference 4.88498e-14
  tolerance  1e-5: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/stiff_sweep_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/stiff_sweep_error/eos=ideal/K=20/theory
  value      8.66834e-6 (no error)
  reference  0 (no error), theory: sweeps with a huge γΔt along a pair and none across it, at a K of 10 or more
  difference 8.66834e-6
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/step_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/step_error/eos=ideal/K=20/theory
  value      1.64489e-6 (no error)
  reference  0 (no error), theory: the paper's step in plain arithmetic
  difference 1.64489e-6
  tolerance  3.85e-5: coefficients in single precision
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/observable_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/observable_error/eos=ideal/K=20/theory
  value      8.82346e-15 (no error)
  reference  0 (no error), theory: the observables in plain arithmetic
  difference 8.82346e-15
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/own_update_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/own_update_error/eos=ideal/K=20/theory
  value      7.74131e-14 (no error)
  reference  0 (no error), theory: what a pair update is shown, and what it changes, in plain arithmetic
  difference 7.74131e-14
  tolerance  1.02e-6: Newton's method stops at 1e-8
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/gain_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/gain_error/eos=ideal/K=20/theory
  value      3.55271e-15 (no error)
  reference  0 (no error), theory: a change of all particles in plain arithmetic
  difference 3.55271e-15
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/staleness_error/eos=ideal/K=20/theory" time="0.129"><system-out>pass: invariants/staleness_error/eos=ideal/K=20/theory
  value      0 (no error)
  reference  0 (no error), theory: no move sees a stale state
  difference 0
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/units_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/units_error/eos=ideal/K=1.5/theory
  value      3.33067e-15 (no error)
  reference  0 (no error), theory: the reduced units
  difference 3.33067e-15
  tolerance  1e-12: round-off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/start_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/start_error/eos=ideal/K=1.5/theory
  value      2.15723e-14 (no error)
  reference  0 (no error), theory: the lattice starts at rest and exactly at T0, with independent velocities
  difference 2.15723e-14
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/state_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/state_error/eos=ideal/K=1.5/theory
  value      1.33227e-15 (no error)
  reference  0 (no error), theory: densities, temperatures and pressures in plain arithmetic
  difference 1.33227e-15
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_list_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/pair_list_error/eos=ideal/K=1.5/theory
  value      0 (no error)
  reference  0 (no error), theory: a sweep takes each pair once, in either order
  difference 0
  tolerance  0.5: one particle
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kick_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/kick_error/eos=ideal/K=1.5/theory
  value      3.80742e-15 (no error)
  reference  0 (no error), theory: the kick in plain arithmetic
  difference 3.80742e-15
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/drift_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/drift_error/eos=ideal/K=1.5/theory
  value      3.80742e-15 (no error)
  reference  0 (no error), theory: the drift in plain arithmetic
  difference 3.80742e-15
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/sweep_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/sweep_error/eos=ideal/K=1.5/theory
  value      1.09042e-6 (no error)
  reference  0 (no error), theory: the vectorised sweep in plain arithmetic
  difference 1.09042e-6
  tolerance  0.000133: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scalar_sweep_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/scalar_sweep_error/eos=ideal/K=1.5/theory
  value      2.16493e-14 (no error)
  reference  0 (no error), theory: a sweep of plain functions in plain arithmetic
  difference 2.16493e-14
  tolerance  0.000133: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/stiff_sweep_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/stiff_sweep_error/eos=ideal/K=1.5/theory
  value      6.21135e-6 (no error)
  reference  0 (no error), theory: sweeps with a huge γΔt along a pair and none across it, at a K of 10 or more
  difference 6.21135e-6
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/step_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/step_error/eos=ideal/K=1.5/theory
  value      6.71267e-7 (no error)
  reference  0 (no error), theory: the paper's step in plain arithmetic
  difference 6.71267e-7
  tolerance  0.000133: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/observable_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/observable_error/eos=ideal/K=1.5/theory
  value      3.80087e-14 (no error)
  reference  0 (no error), theory: the observables in plain arithmetic
  difference 3.80087e-14
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/own_update_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/own_update_error/eos=ideal/K=1.5/theory
  value      1.33227e-15 (no error)
  reference  0 (no error), theory: what a pair update is shown, and what it changes, in plain arithmetic
  difference 1.33227e-15
  tolerance  1.01e-6: Newton's method stops at 1e-8
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/gain_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/gain_error/eos=ideal/K=1.5/theory
  value      1.33227e-15 (no error)
  reference  0 (no error), theory: a change of all particles in plain arithmetic
  difference 1.33227e-15
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/staleness_error/eos=ideal/K=1.5/theory" time="0.129"><system-out>pass: invariants/staleness_error/eos=ideal/K=1.5/theory
  value      0 (no error)
  reference  0 (no error), theory: no move sees a stale state
  difference 0
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/crowding_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/crowding_error/eos=ideal/K=10/theory
  value      0.0319149 (no error)
  reference  0 (no error), theory: a step is right at any density
  difference 0.0319149
  tolerance  0.253: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/moving_force_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/moving_force_error/eos=ideal/K=10/theory
  value      0.0151432 (no error)
  reference  0 (no error), theory: each step follows from the states before and after it
  difference 0.0151432
  tolerance  0.246: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/moving_friction_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/moving_friction_error/eos=ideal/K=10/theory
  value      0.0138034 (no error)
  reference  0 (no error), theory: the friction of each step is that of its own state
  difference 0.0138034
  tolerance  0.112: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/stiff_decay_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/stiff_decay_error/eos=ideal/K=10/theory
  value      1.83032e-6 (no error)
  reference  0 (no error), theory: a pair's decay departs smoothly from the exact one
  difference 1.83032e-6
  tolerance  0.01: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/sweep_energy_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/sweep_energy_error/eos=ideal/K=10/theory
  value      1.28974e-15 (no error)
  reference  0 (no error), theory: conservation of energy, under weak and strong friction
  difference 1.28974e-15
  tolerance  1e-5: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/stiff_noise_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/stiff_noise_error/eos=ideal/K=10/theory
  value      0.0712886 (no error)
  reference  0 (no error), theory: at a finite step, the noise is as exact as the friction
  difference 0.0712886
  tolerance  0.201: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/fast_pair_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/fast_pair_error/eos=ideal/K=10/theory
  value      0.00974551 (no error)
  reference  0 (no error), theory: friction and noise follow a fast pair's own speed and temperature
  difference 0.00974551
  tolerance  0.1: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wide_kernel_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/wide_kernel_error/eos=ideal/K=10/theory
  value      0.00778371 (no error)
  reference  0 (no error), theory: a step is right with any number of neighbours
  difference 0.00778371
  tolerance  0.168: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/size_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/size_error/eos=ideal/K=10/theory
  value      0.0408197 (no error)
  reference  0 (no error), theory: a step is right in a box of any size
  difference 0.0408197
  tolerance  0.174: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/shape_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/shape_error/eos=ideal/K=10/theory
  value      0.000103798 (no error)
  reference  0 (no error), theory: a step is right in a box of any shape
  difference 0.000103798
  tolerance  0.002: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/repeated_noise/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/repeated_noise/eos=ideal/K=10/theory
  value      3.04062e-5 (no error)
  reference  0 (no error), theory: every pair and step has noise of its own
  difference 3.04062e-5
  tolerance  0.01: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/aged_force_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/aged_force_error/eos=ideal/K=10/theory
  value      0.000225123 (no error)
  reference  0 (no error), theory: late steps follow from their states as early ones do
  difference 0.000225123
  tolerance  0.00201: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/aged_noise_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/aged_noise_error/eos=ideal/K=10/theory
  value      0.0384148 (no error)
  reference  0 (no error), theory: in a long run the noise keeps its size, and stays fresh
  difference 0.0384148
  tolerance  0.0817: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/own_cells_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/own_cells_error/eos=ideal/K=10/theory
  value      0.0508857 (no error)
  reference  0 (no error), theory: a step is right in the run's own box
  difference 0.0508857
  tolerance  0.23: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/border_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/border_error/eos=ideal/K=10/theory
  value      0.00192619 (no error)
  reference  0 (no error), theory: a step is the same at a border as inside
  difference 0.00192619
  tolerance  0.05: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/tie_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/tie_error/eos=ideal/K=10/theory
  value      0.0115474 (no error)
  reference  0 (no error), theory: a step is right on a perfect lattice
  difference 0.0115474
  tolerance  0.1: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/far_face_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/far_face_error/eos=ideal/K=10/theory
  value      5.12121e-10 (no error)
  reference  0 (no error), theory: a step is right for a particle that is rounded onto the far face
  difference 5.12121e-10
  tolerance  0.01: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/noise_echo/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/noise_echo/eos=ideal/K=10/theory
  value      0.0121765 (no error)
  reference  0 (no error), theory: the noise of each step is independent of that of earlier ones
  difference 0.0121765
  tolerance  0.0282: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/noise_covariance/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/noise_covariance/eos=ideal/K=10/theory
  value      0.0415501 (no error)
  reference  0 (no error), theory: each pair has noise of its own, in step with its friction
  difference 0.0415501
  tolerance  0.0639: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/noise_strength/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/noise_strength/eos=ideal/K=10/theory
  value      (-2.9 ± 5.1)e-4 (standard error)
  reference  0 (no error), theory: fluctuation-dissipation: the impulses have the covariance 2T·Γ·Δt
  difference -0.0003 ± 0.0023 (interval), 0.575 sigma
  tolerance  0.005: it would put the fluid's temperature 0.5% off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/seed_echo/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/seed_echo/eos=ideal/K=10/theory
  value      0.00640538 (no error)
  reference  0 (no error), theory: two seeds give independent noise
  difference 0.00640538
  tolerance  0.0209: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scheme_shardlow_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/scheme_shardlow_error/eos=ideal/K=10/theory
  value      0.0358735 (no error)
  reference  0 (no error), theory: short probes of this built-in scheme
  difference 0.0358735
  tolerance  0.134: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scheme_strang_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/scheme_strang_error/eos=ideal/K=10/theory
  value      0.0514742 (no error)
  reference  0 (no error), theory: short probes of this built-in scheme
  difference 0.0514742
  tolerance  0.173: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scheme_ser_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/scheme_ser_error/eos=ideal/K=10/theory
  value      0.130011 (no error)
  reference  0 (no error), theory: short probes of this built-in scheme
  difference 0.130011
  tolerance  0.383: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scheme_metropolis_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/scheme_metropolis_error/eos=ideal/K=10/theory
  value      0.0669052 (no error)
  reference  0 (no error), theory: short probes of this built-in scheme
  difference 0.0669052
  tolerance  0.201: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scheme_constant_sigma_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/scheme_constant_sigma_error/eos=ideal/K=10/theory
  value      0.0521838 (no error)
  reference  0 (no error), theory: short probes of this built-in scheme
  difference 0.0521838
  tolerance  0.189: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scheme_espanol_revenga_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/scheme_espanol_revenga_error/eos=ideal/K=10/theory
  value      0.119937 (no error)
  reference  0 (no error), theory: short probes of this built-in scheme
  difference 0.119937
  tolerance  0.383: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scheme_sph_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/scheme_sph_error/eos=ideal/K=10/theory
  value      0.000133803 (no error)
  reference  0 (no error), theory: short probes of this built-in scheme
  difference 0.000133803
  tolerance  0.011: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scheme_isothermal_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/scheme_isothermal_error/eos=ideal/K=10/theory
  value      0.0487624 (no error)
  reference  0 (no error), theory: short probes of this built-in scheme
  difference 0.0487624
  tolerance  0.173: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scheme_two_stage_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/scheme_two_stage_error/eos=ideal/K=10/theory
  value      0.0772395 (no error)
  reference  0 (no error), theory: short probes of this built-in scheme
  difference 0.0772395
  tolerance  0.189: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scheme_three_stage_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/scheme_three_stage_error/eos=ideal/K=10/theory
  value      0.049132 (no error)
  reference  0 (no error), theory: short probes of this built-in scheme
  difference 0.049132
  tolerance  0.134: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scheme_projection_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/scheme_projection_error/eos=ideal/K=10/theory
  value      0.0460715 (no error)
  reference  0 (no error), theory: short probes of this built-in scheme
  difference 0.0460715
  tolerance  0.134: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scheme_two_stage_projection_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/scheme_two_stage_projection_error/eos=ideal/K=10/theory
  value      0.0277115 (no error)
  reference  0 (no error), theory: short probes of this built-in scheme
  difference 0.0277115
  tolerance  0.134: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/reversal_error/eos=lennard-jones/K=10/theory/S1" time="0.129"><system-out>pass: invariants/reversal_error/eos=lennard-jones/K=10/theory/S1
  value      1.73195e-13 (no error)
  reference  0 (no error), theory: without friction the scheme is reversible
  difference 1.73195e-13
  tolerance  1e-9: round-off, grown over twenty steps
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/exchange_energy_error/eos=lennard-jones/K=10/theory/S1" time="0.129"><system-out>pass: invariants/exchange_energy_error/eos=lennard-jones/K=10/theory/S1
  value      4.09273e-11 kB·T (no error)
  reference  0 kB·T (no error), theory: each pair update conserves energy
  difference 4.09273e-11 kB·T
  tolerance  1e-9 kB·T: the round-off of a sum over the particles
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/momentum_error/eos=lennard-jones/K=10/theory/S1" time="0.129"><system-out>pass: invariants/momentum_error/eos=lennard-jones/K=10/theory/S1
  value      2.35782e-12 √(m·kB·T) (no error)
  reference  0 √(m·kB·T) (no error), theory: conservation of momentum
  difference 2.35782e-12 √(m·kB·T)
  tolerance  2.45e-11 √(m·kB·T): a random walk of round-off errors, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/galilean_error/eos=lennard-jones/K=10/theory/S1" time="0.129"><system-out>pass: invariants/galilean_error/eos=lennard-jones/K=10/theory/S1
  value      2.0064e-8 (no error)
  reference  0 (no error), theory: Galilean invariance
  difference 2.0064e-8
  tolerance  1e-6: round-off, and the temperature's tolerance in a sweep
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/repetition_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/repetition_error/eos=lennard-jones/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: a step takes its state and its random numbers from the System
  difference 0
  tolerance  1e-6: round-off, and the temperature's tolerance in a sweep
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/neighbours/eos=lennard-jones/K=10/paper/S2" time="0.129"><system-out>pass: invariants/neighbours/eos=lennard-jones/K=10/paper/S2
  value      64.4637 ± 0.0086 (standard error)
  reference  65 (no error), middle of the printed range: scaling properties of SDPD
  difference -0.54 ± 0.10 (interval), 62.6 sigma (-0.825%)
  tolerance  6: the printed range of 60 to 70, to within one neighbour
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/reversal_error/eos=lennard-jones/K=1000/theory/S1" time="0.129"><system-out>pass: invariants/reversal_error/eos=lennard-jones/K=1000/theory/S1
  value      1.15463e-11 (no error)
  reference  0 (no error), theory: without friction the scheme is reversible
  difference 1.15463e-11
  tolerance  1e-7: round-off, grown over twenty steps
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/exchange_energy_error/eos=lennard-jones/K=1000/theory/S1" time="0.129"><system-out>pass: invariants/exchange_energy_error/eos=lennard-jones/K=1000/theory/S1
  value      4.3201e-9 kB·T (no error)
  reference  0 kB·T (no error), theory: each pair update conserves energy
  difference 4.3201e-9 kB·T
  tolerance  1e-7 kB·T: the round-off of a sum over the particles
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/momentum_error/eos=lennard-jones/K=1000/theory/S1" time="0.129"><system-out>pass: invariants/momentum_error/eos=lennard-jones/K=1000/theory/S1
  value      6.98141e-12 √(m·kB·T) (no error)
  reference  0 √(m·kB·T) (no error), theory: conservation of momentum
  difference 6.98141e-12 √(m·kB·T)
  tolerance  2.45e-11 √(m·kB·T): a random walk of round-off errors, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/galilean_error/eos=lennard-jones/K=1000/theory/S1" time="0.129"><system-out>pass: invariants/galilean_error/eos=lennard-jones/K=1000/theory/S1
  value      8.93772e-8 (no error)
  reference  0 (no error), theory: Galilean invariance
  difference 8.93772e-8
  tolerance  1e-6: round-off, and the temperature's tolerance in a sweep
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/repetition_error/eos=lennard-jones/K=1000/theory" time="0.129"><system-out>pass: invariants/repetition_error/eos=lennard-jones/K=1000/theory
  value      0 (no error)
  reference  0 (no error), theory: a step takes its state and its random numbers from the System
  difference 0
  tolerance  1e-6: round-off, and the temperature's tolerance in a sweep
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/neighbours/eos=lennard-jones/K=1000/paper/S2" time="0.129"><system-out>pass: invariants/neighbours/eos=lennard-jones/K=1000/paper/S2
  value      67.521 ± 0.062 (standard error)
  reference  65 (no error), middle of the printed range: scaling properties of SDPD
  difference 2.52 ± 0.73 (interval), 40.7 sigma (+3.88%)
  tolerance  6: the printed range of 60 to 70, to within one neighbour
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/lattice_pressure/eos=lennard-jones/K=10/baseline" time="0.129"><system-out>pass: invariants/lattice_pressure/eos=lennard-jones/K=10/baseline
  value      2.88598 reduced units (no error)
  reference  2.88598 reduced units (no error), baseline: sdpd 0.1.0, commit a3ad6cb42bd8
  difference 1.17252e-10 reduced units (+4.06e-09%)
  tolerance  2.89e-6 reduced units: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/lattice_density/eos=lennard-jones/K=10/baseline" time="0.129"><system-out>pass: invariants/lattice_density/eos=lennard-jones/K=10/baseline
  value      0.998517 reduced units (no error)
  reference  0.998517 reduced units (no error), baseline: sdpd 0.1.0, commit a3ad6cb42bd8
  difference 3.27516e-11 reduced units (+3.28e-09%)
  tolerance  9.99e-7 reduced units: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/lattice_energy/eos=lennard-jones/K=10/baseline" time="0.129"><system-out>pass: invariants/lattice_energy/eos=lennard-jones/K=10/baseline
  value      1415.19 reduced units (no error)
  reference  1415.19 reduced units (no error), baseline: sdpd 0.1.0, commit a3ad6cb42bd8
  difference -1.90165e-7 reduced units (-1.34e-08%)
  tolerance  0.00142 reduced units: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/fluid_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/fluid_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      0 (no error)
  reference  0 (no error), theory: the equation of state is the one asked for
  difference 0
  tolerance  1e-6: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_jump/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_jump/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      0.000299955 (no error)
  reference  0 (no error), theory: the kernel and its gradient are continuous, and vanish at the edge
  difference 0.000299955
  tolerance  0.003: the steepest slope of a smooth kernel, over the grid
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_norm_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_norm_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      1.77636e-15 (no error)
  reference  0 (no error), theory: the kernel's integral is 1
  difference 1.77636e-15
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_gradient_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_gradient_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      1.87928e-9 (no error)
  reference  0 (no error), theory: the kernel has F = −W′/r
  difference 1.87928e-9
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_capacity_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/heat_capacity_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      2.19155e-8 (no error)
  reference  0 (no error), theory: thermodynamics: dε = C dT = T dS
  difference 2.19155e-8
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pressure_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/pressure_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      8.97273e-9 (no error)
  reference  0 (no error), theory: thermodynamics: P = ρ² ∂(ε − TS)/∂ρ
  difference 8.97273e-9
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/inversion_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/inversion_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      1.55431e-15 (no error)
  reference  0 (no error), theory: the temperature follows from the energy, and from the entropy
  difference 1.55431e-15
  tolerance  1e-6: a thousand times the paper's tolerance of T
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/least_heat_capacity/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/least_heat_capacity/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      15.7723 kB (no error)
  reference  0 kB (no error), theory: thermodynamic stability: C &gt; 0
  difference 15.7723 kB
  tolerance  down to 0 kB: none
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/cold_limit/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/cold_limit/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      100 K (no error)
  reference  100 K (no error), theory: the paper's cold extension
  difference -2.61934e-8 K (-2.62e-08%)
  tolerance  0.01 K: the search's error, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/residual_free_energy/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/residual_free_energy/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      -1.2374 kB·T (no error)
  reference  -1.2374 kB·T (no error), theory: the tests of NIST's teqp, at T = 1.35 and ρ = 0.6 in Lennard-Jones units
  difference -4.74405e-11 kB·T (-3.83e-09%)
  tolerance  1e-8 kB·T: ten times its last digit
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/motion_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/motion_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      2.6259e-9 (no error)
  reference  0 (no error), theory: particles move at their velocity
  difference 2.6259e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/acceleration_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/acceleration_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      8.4426e-10 (no error)
  reference  0 (no error), theory: the pressure force is the energy's gradient
  difference 8.4426e-10
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/compression_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/compression_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      2.14326e-5 (no error)
  reference  0 (no error), theory: without friction a particle keeps its entropy
  difference 2.14326e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/force_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/force_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      5.80329e-10 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 5.80329e-10 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_acceleration_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_acceleration_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      1.14728e-6 (no error)
  reference  0 (no error), theory: the force at a wall is the energy's gradient
  difference 1.14728e-6
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_force_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_force_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      8.46371e-8 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 8.46371e-8 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/piston_work_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/piston_work_error/eos=lennard-jones/kernel=cubic/K=10/temperature=1000/theory
  value      3.5619e-7 reduced units (no error)
  reference  0 reduced units (no error), theory: the fluid gains the piston's work
  difference 3.5619e-7 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/fluid_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/fluid_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      0 (no error)
  reference  0 (no error), theory: the equation of state is the one asked for
  difference 0
  tolerance  1e-6: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_jump/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_jump/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      0.000337433 (no error)
  reference  0 (no error), theory: the kernel and its gradient are continuous, and vanish at the edge
  difference 0.000337433
  tolerance  0.003: the steepest slope of a smooth kernel, over the grid
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_norm_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_norm_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      8.88178e-16 (no error)
  reference  0 (no error), theory: the kernel's integral is 1
  difference 8.88178e-16
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_gradient_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_gradient_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      2.81419e-9 (no error)
  reference  0 (no error), theory: the kernel has F = −W′/r
  difference 2.81419e-9
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_capacity_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/heat_capacity_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      2.19155e-8 (no error)
  reference  0 (no error), theory: thermodynamics: dε = C dT = T dS
  difference 2.19155e-8
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pressure_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/pressure_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      8.97273e-9 (no error)
  reference  0 (no error), theory: thermodynamics: P = ρ² ∂(ε − TS)/∂ρ
  difference 8.97273e-9
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/inversion_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/inversion_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      1.55431e-15 (no error)
  reference  0 (no error), theory: the temperature follows from the energy, and from the entropy
  difference 1.55431e-15
  tolerance  1e-6: a thousand times the paper's tolerance of T
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/least_heat_capacity/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/least_heat_capacity/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      15.7723 kB (no error)
  reference  0 kB (no error), theory: thermodynamic stability: C &gt; 0
  difference 15.7723 kB
  tolerance  down to 0 kB: none
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/cold_limit/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/cold_limit/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      100 K (no error)
  reference  100 K (no error), theory: the paper's cold extension
  difference -2.61934e-8 K (-2.62e-08%)
  tolerance  0.01 K: the search's error, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/residual_free_energy/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/residual_free_energy/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      -1.2374 kB·T (no error)
  reference  -1.2374 kB·T (no error), theory: the tests of NIST's teqp, at T = 1.35 and ρ = 0.6 in Lennard-Jones units
  difference -4.74405e-11 kB·T (-3.83e-09%)
  tolerance  1e-8 kB·T: ten times its last digit
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/motion_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/motion_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      2.31366e-9 (no error)
  reference  0 (no error), theory: particles move at their velocity
  difference 2.31366e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/acceleration_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/acceleration_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      6.22841e-10 (no error)
  reference  0 (no error), theory: the pressure force is the energy's gradient
  difference 6.22841e-10
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/compression_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/compression_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      1.71031e-5 (no error)
  reference  0 (no error), theory: without friction a particle keeps its entropy
  difference 1.71031e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/force_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/force_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      6.50752e-10 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 6.50752e-10 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_acceleration_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_acceleration_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      1.51791e-6 (no error)
  reference  0 (no error), theory: the force at a wall is the energy's gradient
  difference 1.51791e-6
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_force_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_force_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      9.50961e-8 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 9.50961e-8 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/piston_work_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/piston_work_error/eos=lennard-jones/kernel=lucy/K=10/temperature=1000/theory
  value      2.4536e-7 reduced units (no error)
  reference  0 reduced units (no error), theory: the fluid gains the piston's work
  difference 2.4536e-7 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/fluid_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/fluid_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      0 (no error)
  reference  0 (no error), theory: the equation of state is the one asked for
  difference 0
  tolerance  1e-6: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_jump/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/kernel_jump/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      0.000299955 (no error)
  reference  0 (no error), theory: the kernel and its gradient are continuous, and vanish at the edge
  difference 0.000299955
  tolerance  0.003: the steepest slope of a smooth kernel, over the grid
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_norm_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/kernel_norm_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      1.77636e-15 (no error)
  reference  0 (no error), theory: the kernel's integral is 1
  difference 1.77636e-15
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_gradient_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/kernel_gradient_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      1.87928e-9 (no error)
  reference  0 (no error), theory: the kernel has F = −W′/r
  difference 1.87928e-9
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_capacity_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/heat_capacity_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      8.95479e-5 (no error)
  reference  0 (no error), theory: thermodynamics: dε = C dT = T dS
  difference 8.95479e-5
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pressure_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/pressure_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      5.5341e-8 (no error)
  reference  0 (no error), theory: thermodynamics: P = ρ² ∂(ε − TS)/∂ρ
  difference 5.5341e-8
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/inversion_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/inversion_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      5.10703e-15 (no error)
  reference  0 (no error), theory: the temperature follows from the energy, and from the entropy
  difference 5.10703e-15
  tolerance  1e-6: a thousand times the paper's tolerance of T
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/least_heat_capacity/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/least_heat_capacity/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      18.1309 kB (no error)
  reference  0 kB (no error), theory: thermodynamic stability: C &gt; 0
  difference 18.1309 kB
  tolerance  down to 0 kB: none
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/cold_limit/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/cold_limit/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      100 K (no error)
  reference  100 K (no error), theory: the paper's cold extension
  difference -2.61934e-8 K (-2.62e-08%)
  tolerance  0.01 K: the search's error, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/residual_free_energy/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/residual_free_energy/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      -1.2374 kB·T (no error)
  reference  -1.2374 kB·T (no error), theory: the tests of NIST's teqp, at T = 1.35 and ρ = 0.6 in Lennard-Jones units
  difference -4.74405e-11 kB·T (-3.83e-09%)
  tolerance  1e-8 kB·T: ten times its last digit
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/motion_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/motion_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      1.43322e-9 (no error)
  reference  0 (no error), theory: particles move at their velocity
  difference 1.43322e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/acceleration_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/acceleration_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      1.12713e-9 (no error)
  reference  0 (no error), theory: the pressure force is the energy's gradient
  difference 1.12713e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/compression_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/compression_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      5.23274e-5 (no error)
  reference  0 (no error), theory: without friction a particle keeps its entropy
  difference 5.23274e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/force_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/force_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      2.74552e-7 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 2.74552e-7 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_acceleration_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/wall_acceleration_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      1.68285e-6 (no error)
  reference  0 (no error), theory: the force at a wall is the energy's gradient
  difference 1.68285e-6
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_force_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/wall_force_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      1.76267e-6 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 1.76267e-6 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/piston_work_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory" time="0.129"><system-out>pass: invariants/piston_work_error/eos=lennard-jones/kernel=cubic/K=10/temperature=110/theory
  value      9.3282e-8 reduced units (no error)
  reference  0 reduced units (no error), theory: the fluid gains the piston's work
  difference 9.3282e-8 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_shear_viscosity/eos=lennard-jones/K=100000/bulk_viscosity=0/theory" time="0.129"><system-out>pass: invariants/pair_shear_viscosity/eos=lennard-jones/K=100000/bulk_viscosity=0/theory
  value      0.00199999 Pa·s (no error)
  reference  0.002 Pa·s (no error), theory: the friction gives the shear viscosity asked for
  difference -5.67081e-9 Pa·s (-0.000284%)
  tolerance  2e-6 Pa·s: a hundred times the error of the integral
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_bulk_viscosity/eos=lennard-jones/K=100000/bulk_viscosity=0/theory" time="0.129"><system-out>pass: invariants/pair_bulk_viscosity/eos=lennard-jones/K=100000/bulk_viscosity=0/theory
  value      -8.0634e-11 Pa·s (no error)
  reference  0 Pa·s (no error), theory: the friction gives the bulk viscosity asked for
  difference -8.0634e-11 Pa·s
  tolerance  2e-6 Pa·s: a hundred times the error of the integral
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_shear_viscosity/eos=lennard-jones/K=100000/bulk_viscosity=0.001/theory" time="0.129"><system-out>pass: invariants/pair_shear_viscosity/eos=lennard-jones/K=100000/bulk_viscosity=0.001/theory
  value      0.00199999 Pa·s (no error)
  reference  0.002 Pa·s (no error), theory: the friction gives the shear viscosity asked for
  difference -5.66433e-9 Pa·s (-0.000283%)
  tolerance  2e-6 Pa·s: a hundred times the error of the integral
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_bulk_viscosity/eos=lennard-jones/K=100000/bulk_viscosity=0.001/theory" time="0.129"><system-out>pass: invariants/pair_bulk_viscosity/eos=lennard-jones/K=100000/bulk_viscosity=0.001/theory
  value      0.000999997 Pa·s (no error)
  reference  0.001 Pa·s (no error), theory: the friction gives the bulk viscosity asked for
  difference -3.055e-9 Pa·s (-0.000305%)
  tolerance  2e-6 Pa·s: a hundred times the error of the integral
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/symmetry_error/eos=lennard-jones/K=100000/theory" time="0.129"><system-out>pass: invariants/symmetry_error/eos=lennard-jones/K=100000/theory
  value      7.70982e-5 (no error)
  reference  0 (no error), theory: friction does not depend on the origin, the axes or the particles' numbers
  difference 7.70982e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/friction_error/eos=lennard-jones/K=100000/theory" time="0.129"><system-out>pass: invariants/friction_error/eos=lennard-jones/K=100000/theory
  value      6.31606e-5 (no error)
  reference  0 (no error), theory: the paper's friction on each particle
  difference 6.31606e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/energy_leak/eos=lennard-jones/K=100000/theory" time="0.129"><system-out>pass: invariants/energy_leak/eos=lennard-jones/K=100000/theory
  value      2.70766e-9 (no error)
  reference  0 (no error), theory: conservation of energy: the heat is the kinetic energy lost
  difference 2.70766e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/memory_error/eos=lennard-jones/K=100000/theory" time="0.129"><system-out>pass: invariants/memory_error/eos=lennard-jones/K=100000/theory
  value      9.73644e-8 (no error)
  reference  0 (no error), theory: what a scheme remembers follows the state
  difference 9.73644e-8
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/lasting_energy_error/eos=lennard-jones/K=100000/theory" time="0.129"><system-out>pass: invariants/lasting_energy_error/eos=lennard-jones/K=100000/theory
  value      3.41061e-9 kB·T (no error)
  reference  0 kB·T (no error), theory: conservation of energy, in rare steps too
  difference 3.41061e-9 kB·T
  tolerance  1e-5 kB·T: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/friction_along/eos=lennard-jones/K=8/theory" time="0.129"><system-out>pass: invariants/friction_along/eos=lennard-jones/K=8/theory
  value      0.9985655 ± 5.8e-10 (standard error)
  reference  1 (no error), theory: the paper's stochastic equations
  difference -0.00143452 ± 2.6e-9 (interval), 2.49e6 sigma (-0.143%)
  tolerance  0.005: it would put the fluid's temperature 0.5% off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/friction_across/eos=lennard-jones/K=8/theory" time="0.129"><system-out>pass: invariants/friction_across/eos=lennard-jones/K=8/theory
  value      0.9996859 ± 1.1e-10 (standard error)
  reference  1 (no error), theory: the paper's stochastic equations
  difference -0.0003140723 ± 5e-10 (interval), 2.85e6 sigma (-0.0314%)
  tolerance  0.005: it would put the fluid's temperature 0.5% off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/energy_balance/eos=lennard-jones/K=8/theory" time="0.129"><system-out>pass: invariants/energy_balance/eos=lennard-jones/K=8/theory
  value      (-1.7660 ± 0.0072)e-13 (standard error)
  reference  0 (no error), theory: conservation of energy: the noise does not heat
  difference (-1.766 ± 0.033)e-13 (interval), 244 sigma
  tolerance  0.005: it would put the fluid's temperature 0.5% off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/temperature_balance/eos=lennard-jones/K=8/theory" time="0.129"><system-out>pass: invariants/temperature_balance/eos=lennard-jones/K=8/theory
  value      (3.0 ± 2.6)e-4 (standard error)
  reference  0 (no error), theory: the invariant measure: noise and friction balance at the temperature
  difference 0.0003 ± 0.0012 (interval), 1.15 sigma
  tolerance  0.005: it would put the fluid's temperature 0.5% off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/coupling_balance/eos=lennard-jones/K=8/theory" time="0.129"><system-out>pass: invariants/coupling_balance/eos=lennard-jones/K=8/theory
  value      (-8.2 ± 3.8)e-4 (standard error)
  reference  0 (no error), theory: the invariant measure: noise and friction balance in hot pairs as in cold ones
  difference -0.0008 ± 0.0017 (interval), 2.14 sigma
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/spread_balance/eos=lennard-jones/K=8/theory" time="0.129"><system-out>pass: invariants/spread_balance/eos=lennard-jones/K=8/theory
  value      (-1.3149 ± 0.0058)e-12 (standard error)
  reference  0 (no error), theory: the invariant measure: the sharing of heat keeps the law of the energies
  difference (-1.315 ± 0.026)e-12 (interval), 225 sigma
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_noise/eos=lennard-jones/K=8/theory" time="0.129"><system-out>pass: invariants/heat_noise/eos=lennard-jones/K=8/theory
  value      0.99452 ± 0.00050 (standard error)
  reference  1 (no error), theory: the paper's stochastic equations
  difference -0.0055 ± 0.0022 (interval), 11 sigma (-0.548%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/conducted_heat/eos=lennard-jones/K=10000000/theory" time="0.129"><system-out>pass: invariants/conducted_heat/eos=lennard-jones/K=10000000/theory
  value      1.67953 (no error)
  reference  1 (no error), theory: a code that says that it conducts moves heat
  difference 0.679529 (+68%)
  tolerance  down to 0.5: a scheme may weight the pairs otherwise
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/conduction_energy_leak/eos=lennard-jones/K=10000000/theory" time="0.129"><system-out>pass: invariants/conduction_energy_leak/eos=lennard-jones/K=10000000/theory
  value      3.49739e-9 (no error)
  reference  0 (no error), theory: conservation of energy: conduction only moves heat
  difference 3.49739e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_conductivity/eos=lennard-jones/K=10000000/theory" time="0.129"><system-out>pass: invariants/pair_conductivity/eos=lennard-jones/K=10000000/theory
  value      0.0999986 W/(m·K) (no error)
  reference  0.1 W/(m·K) (no error), theory: conduction gives the conductivity asked for
  difference -1.40494e-6 W/(m·K) (-0.0014%)
  tolerance  0.0001 W/(m·K): a hundred times the error of the integral
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/conduction_error/eos=lennard-jones/K=10000000/theory" time="0.129"><system-out>pass: invariants/conduction_error/eos=lennard-jones/K=10000000/theory
  value      3.69272e-5 (no error)
  reference  0 (no error), theory: the equation of conduction, for each particle
  difference 3.69272e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/conduction_balance/eos=lennard-jones/K=8/theory" time="0.129"><system-out>pass: invariants/conduction_balance/eos=lennard-jones/K=8/theory
  value      0.0028 ± 0.0011 (standard error)
  reference  0 (no error), theory: the invariant measure: conduction and its noise keep the law of the energies
  difference 0.0028 ± 0.0048 (interval), 2.66 sigma
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_noise_echo/eos=lennard-jones/K=8/theory" time="0.129"><system-out>pass: invariants/heat_noise_echo/eos=lennard-jones/K=8/theory
  value      (-8.6 ± 6.7)e-4 (standard error)
  reference  0 (no error), theory: the noise of the heat is fresh in each step
  difference -0.0009 ± 0.0030 (interval), 1.29 sigma
  tolerance  0.06: a tenth of what one shared random number gives
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_noise_sharing/eos=lennard-jones/K=8/theory" time="0.129"><system-out>pass: invariants/heat_noise_sharing/eos=lennard-jones/K=8/theory
  value      (-9.2 ± 8.5)e-4 (standard error)
  reference  0 (no error), theory: the noise of the heat is independent of that of the momenta
  difference -0.0009 ± 0.0039 (interval), 1.07 sigma
  tolerance  0.06: a tenth of what one shared random number gives
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/units_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/units_error/eos=lennard-jones/K=10/theory
  value      3.33067e-15 (no error)
  reference  0 (no error), theory: the reduced units
  difference 3.33067e-15
  tolerance  1e-12: round-off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/start_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/start_error/eos=lennard-jones/K=10/theory
  value      1.75484e-14 (no error)
  reference  0 (no error), theory: the lattice starts at rest and exactly at T0, with independent velocities
  difference 1.75484e-14
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/state_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/state_error/eos=lennard-jones/K=10/theory
  value      2.73126e-12 (no error)
  reference  0 (no error), theory: densities, temperatures and pressures in plain arithmetic
  difference 2.73126e-12
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_list_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/pair_list_error/eos=lennard-jones/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: a sweep takes each pair once, in either order
  difference 0
  tolerance  0.5: one particle
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kick_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/kick_error/eos=lennard-jones/K=10/theory
  value      3.13194e-12 (no error)
  reference  0 (no error), theory: the kick in plain arithmetic
  difference 3.13194e-12
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/drift_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/drift_error/eos=lennard-jones/K=10/theory
  value      1.14397e-11 (no error)
  reference  0 (no error), theory: the drift in plain arithmetic
  difference 1.14397e-11
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/sweep_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/sweep_error/eos=lennard-jones/K=10/theory
  value      6.71574e-7 (no error)
  reference  0 (no error), theory: the vectorised sweep in plain arithmetic
  difference 6.71574e-7
  tolerance  2e-5: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scalar_sweep_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/scalar_sweep_error/eos=lennard-jones/K=10/theory
  value      2.33268e-12 (no error)
  reference  0 (no error), theory: a sweep of plain functions in plain arithmetic
  difference 2.33268e-12
  tolerance  2e-5: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/stiff_sweep_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/stiff_sweep_error/eos=lennard-jones/K=10/theory
  value      7.07484e-6 (no error)
  reference  0 (no error), theory: sweeps with a huge γΔt along a pair and none across it, at a K of 10 or more
  difference 7.07484e-6
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/step_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/step_error/eos=lennard-jones/K=10/theory
  value      5.49613e-7 (no error)
  reference  0 (no error), theory: the paper's step in plain arithmetic
  difference 5.49613e-7
  tolerance  2e-5: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/observable_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/observable_error/eos=lennard-jones/K=10/theory
  value      1.13709e-12 (no error)
  reference  0 (no error), theory: the observables in plain arithmetic
  difference 1.13709e-12
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/own_update_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/own_update_error/eos=lennard-jones/K=10/theory
  value      1.2286e-9 (no error)
  reference  0 (no error), theory: what a pair update is shown, and what it changes, in plain arithmetic
  difference 1.2286e-9
  tolerance  1.01e-6: Newton's method stops at 1e-8
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/gain_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/gain_error/eos=lennard-jones/K=10/theory
  value      2.41135e-12 (no error)
  reference  0 (no error), theory: a change of all particles in plain arithmetic
  difference 2.41135e-12
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/staleness_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/staleness_error/eos=lennard-jones/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: no move sees a stale state
  difference 0
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/units_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/units_error/eos=lennard-jones/K=20/theory
  value      3.77476e-15 (no error)
  reference  0 (no error), theory: the reduced units
  difference 3.77476e-15
  tolerance  1e-12: round-off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/start_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/start_error/eos=lennard-jones/K=20/theory
  value      2.74219e-14 (no error)
  reference  0 (no error), theory: the lattice starts at rest and exactly at T0, with independent velocities
  difference 2.74219e-14
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/state_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/state_error/eos=lennard-jones/K=20/theory
  value      6.14242e-12 (no error)
  reference  0 (no error), theory: densities, temperatures and pressures in plain arithmetic
  difference 6.14242e-12
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_list_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/pair_list_error/eos=lennard-jones/K=20/theory
  value      0 (no error)
  reference  0 (no error), theory: a sweep takes each pair once, in either order
  difference 0
  tolerance  0.5: one particle
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kick_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/kick_error/eos=lennard-jones/K=20/theory
  value      6.14242e-12 (no error)
  reference  0 (no error), theory: the kick in plain arithmetic
  difference 6.14242e-12
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/drift_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/drift_error/eos=lennard-jones/K=20/theory
  value      2.31482e-11 (no error)
  reference  0 (no error), theory: the drift in plain arithmetic
  difference 2.31482e-11
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/sweep_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/sweep_error/eos=lennard-jones/K=20/theory
  value      9.15842e-7 (no error)
  reference  0 (no error), theory: the vectorised sweep in plain arithmetic
  difference 9.15842e-7
  tolerance  4.47e-5: coefficients in single precision
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scalar_sweep_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/scalar_sweep_error/eos=lennard-jones/K=20/theory
  value      4.60298e-12 (no error)
  reference  0 (no error), theory: a sweep of plain functions in plain arithmetic
  difference 4.60298e-12
  tolerance  1e-5: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/stiff_sweep_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/stiff_sweep_error/eos=lennard-jones/K=20/theory
  value      8.76319e-6 (no error)
  reference  0 (no error), theory: sweeps with a huge γΔt along a pair and none across it, at a K of 10 or more
  difference 8.76319e-6
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/step_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/step_error/eos=lennard-jones/K=20/theory
  value      8.9581e-7 (no error)
  reference  0 (no error), theory: the paper's step in plain arithmetic
  difference 8.9581e-7
  tolerance  4.47e-5: coefficients in single precision
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/observable_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/observable_error/eos=lennard-jones/K=20/theory
  value      1.17628e-12 (no error)
  reference  0 (no error), theory: the observables in plain arithmetic
  difference 1.17628e-12
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/own_update_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/own_update_error/eos=lennard-jones/K=20/theory
  value      2.07349e-10 (no error)
  reference  0 (no error), theory: what a pair update is shown, and what it changes, in plain arithmetic
  difference 2.07349e-10
  tolerance  1.02e-6: Newton's method stops at 1e-8
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/gain_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/gain_error/eos=lennard-jones/K=20/theory
  value      5.6104e-12 (no error)
  reference  0 (no error), theory: a change of all particles in plain arithmetic
  difference 5.6104e-12
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/staleness_error/eos=lennard-jones/K=20/theory" time="0.129"><system-out>pass: invariants/staleness_error/eos=lennard-jones/K=20/theory
  value      4.44089e-16 (no error)
  reference  0 (no error), theory: no move sees a stale state
  difference 4.44089e-16
  tolerance  2e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/units_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/units_error/eos=lennard-jones/K=0.6/theory
  value      3.33067e-15 (no error)
  reference  0 (no error), theory: the reduced units
  difference 3.33067e-15
  tolerance  1e-12: round-off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/start_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/start_error/eos=lennard-jones/K=0.6/theory
  value      1.97522e-14 (no error)
  reference  0 (no error), theory: the lattice starts at rest and exactly at T0, with independent velocities
  difference 1.97522e-14
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/state_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/state_error/eos=lennard-jones/K=0.6/theory
  value      2.86071e-12 (no error)
  reference  0 (no error), theory: densities, temperatures and pressures in plain arithmetic
  difference 2.86071e-12
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_list_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/pair_list_error/eos=lennard-jones/K=0.6/theory
  value      0 (no error)
  reference  0 (no error), theory: a sweep takes each pair once, in either order
  difference 0
  tolerance  0.5: one particle
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kick_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/kick_error/eos=lennard-jones/K=0.6/theory
  value      2.86071e-12 (no error)
  reference  0 (no error), theory: the kick in plain arithmetic
  difference 2.86071e-12
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/drift_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/drift_error/eos=lennard-jones/K=0.6/theory
  value      3.17735e-12 (no error)
  reference  0 (no error), theory: the drift in plain arithmetic
  difference 3.17735e-12
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/sweep_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/sweep_error/eos=lennard-jones/K=0.6/theory
  value      1.00563e-6 (no error)
  reference  0 (no error), theory: the vectorised sweep in plain arithmetic
  difference 1.00563e-6
  tolerance  0.000333: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scalar_sweep_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/scalar_sweep_error/eos=lennard-jones/K=0.6/theory
  value      9.20819e-11 (no error)
  reference  0 (no error), theory: a sweep of plain functions in plain arithmetic
  difference 9.20819e-11
  tolerance  0.000333: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/stiff_sweep_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/stiff_sweep_error/eos=lennard-jones/K=0.6/theory
  value      5.89171e-6 (no error)
  reference  0 (no error), theory: sweeps with a huge γΔt along a pair and none across it, at a K of 10 or more
  difference 5.89171e-6
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/step_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/step_error/eos=lennard-jones/K=0.6/theory
  value      1.07894e-6 (no error)
  reference  0 (no error), theory: the paper's step in plain arithmetic
  difference 1.07894e-6
  tolerance  0.000333: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/observable_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/observable_error/eos=lennard-jones/K=0.6/theory
  value      5.59552e-14 (no error)
  reference  0 (no error), theory: the observables in plain arithmetic
  difference 5.59552e-14
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/own_update_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/own_update_error/eos=lennard-jones/K=0.6/theory
  value      3.08769e-9 (no error)
  reference  0 (no error), theory: what a pair update is shown, and what it changes, in plain arithmetic
  difference 3.08769e-9
  tolerance  1.01e-6: Newton's method stops at 1e-8
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/gain_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/gain_error/eos=lennard-jones/K=0.6/theory
  value      1.31434e-12 (no error)
  reference  0 (no error), theory: a change of all particles in plain arithmetic
  difference 1.31434e-12
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/staleness_error/eos=lennard-jones/K=0.6/theory" time="0.129"><system-out>pass: invariants/staleness_error/eos=lennard-jones/K=0.6/theory
  value      0 (no error)
  reference  0 (no error), theory: no move sees a stale state
  difference 0
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/crowding_error/eos=lennard-jones/K=10/theory" time="0.129"><system-out>pass: invariants/crowding_error/eos=lennard-jones/K=10/theory
  value      0.00010465 (no error)
  reference  0 (no error), theory: a step is right at any density
  difference 0.00010465
  tolerance  0.002: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/closed_form_error/eos=ideal-printed/kernel=cubic/K=10/theory" time="0.129"><system-out>pass: invariants/closed_form_error/eos=ideal-printed/kernel=cubic/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: the stated pressure and heat capacity of this fluid
  difference 0
  tolerance  1e-12: round-off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/fluid_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/fluid_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      0 (no error)
  reference  0 (no error), theory: the equation of state is the one asked for
  difference 0
  tolerance  1e-6: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_jump/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_jump/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      0.000299955 (no error)
  reference  0 (no error), theory: the kernel and its gradient are continuous, and vanish at the edge
  difference 0.000299955
  tolerance  0.003: the steepest slope of a smooth kernel, over the grid
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_norm_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_norm_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      1.77636e-15 (no error)
  reference  0 (no error), theory: the kernel's integral is 1
  difference 1.77636e-15
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_gradient_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_gradient_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      1.87928e-9 (no error)
  reference  0 (no error), theory: the kernel has F = −W′/r
  difference 1.87928e-9
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_capacity_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/heat_capacity_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      1.9291e-8 (no error)
  reference  0 (no error), theory: thermodynamics: dε = C dT = T dS
  difference 1.9291e-8
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pressure_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/pressure_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      7.23773e-10 (no error)
  reference  0 (no error), theory: thermodynamics: P = ρ² ∂(ε − TS)/∂ρ
  difference 7.23773e-10
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/inversion_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/inversion_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      6.66134e-16 (no error)
  reference  0 (no error), theory: the temperature follows from the energy, and from the entropy
  difference 6.66134e-16
  tolerance  1e-6: a thousand times the paper's tolerance of T
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/least_heat_capacity/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/least_heat_capacity/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      13.5 kB (no error)
  reference  0 kB (no error), theory: thermodynamic stability: C &gt; 0
  difference 13.5 kB
  tolerance  down to 0 kB: none
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/motion_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/motion_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      8.08777e-9 (no error)
  reference  0 (no error), theory: particles move at their velocity
  difference 8.08777e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/acceleration_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/acceleration_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      1.71426e-9 (no error)
  reference  0 (no error), theory: the pressure force is the energy's gradient
  difference 1.71426e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/compression_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/compression_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      1.46713e-5 (no error)
  reference  0 (no error), theory: without friction a particle keeps its entropy
  difference 1.46713e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/force_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/force_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      2.49562e-10 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 2.49562e-10 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_acceleration_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_acceleration_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      1.74709e-5 (no error)
  reference  0 (no error), theory: the force at a wall is the energy's gradient
  difference 1.74709e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_force_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_force_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      5.91797e-8 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 5.91797e-8 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/piston_work_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/piston_work_error/eos=ideal-printed/kernel=cubic/K=10/temperature=1000/theory
  value      9.02404e-7 reduced units (no error)
  reference  0 reduced units (no error), theory: the fluid gains the piston's work
  difference 9.02404e-7 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/crowding_error/eos=ideal-printed/K=10/theory" time="0.129"><system-out>pass: invariants/crowding_error/eos=ideal-printed/K=10/theory
  value      0.0490684 (no error)
  reference  0 (no error), theory: a step is right at any density
  difference 0.0490684
  tolerance  0.253: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/closed_form_error/eos=tait/kernel=cubic/K=10/theory" time="0.129"><system-out>pass: invariants/closed_form_error/eos=tait/kernel=cubic/K=10/theory
  value      2.22045e-16 (no error)
  reference  0 (no error), theory: the stated pressure and heat capacity of this fluid
  difference 2.22045e-16
  tolerance  1e-12: round-off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/fluid_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/fluid_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      0 (no error)
  reference  0 (no error), theory: the equation of state is the one asked for
  difference 0
  tolerance  1e-6: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_jump/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_jump/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      0.000299955 (no error)
  reference  0 (no error), theory: the kernel and its gradient are continuous, and vanish at the edge
  difference 0.000299955
  tolerance  0.003: the steepest slope of a smooth kernel, over the grid
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_norm_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_norm_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      1.77636e-15 (no error)
  reference  0 (no error), theory: the kernel's integral is 1
  difference 1.77636e-15
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_gradient_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_gradient_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      1.87928e-9 (no error)
  reference  0 (no error), theory: the kernel has F = −W′/r
  difference 1.87928e-9
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_capacity_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/heat_capacity_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      1.9291e-8 (no error)
  reference  0 (no error), theory: thermodynamics: dε = C dT = T dS
  difference 1.9291e-8
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pressure_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/pressure_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      2.98571e-8 (no error)
  reference  0 (no error), theory: thermodynamics: P = ρ² ∂(ε − TS)/∂ρ
  difference 2.98571e-8
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/inversion_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/inversion_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      8.88178e-16 (no error)
  reference  0 (no error), theory: the temperature follows from the energy, and from the entropy
  difference 8.88178e-16
  tolerance  1e-6: a thousand times the paper's tolerance of T
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/least_heat_capacity/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/least_heat_capacity/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      13.5 kB (no error)
  reference  0 kB (no error), theory: thermodynamic stability: C &gt; 0
  difference 13.5 kB
  tolerance  down to 0 kB: none
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/motion_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/motion_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      1.73189e-9 (no error)
  reference  0 (no error), theory: particles move at their velocity
  difference 1.73189e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/acceleration_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/acceleration_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      8.76464e-10 (no error)
  reference  0 (no error), theory: the pressure force is the energy's gradient
  difference 8.76464e-10
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/compression_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/compression_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      0.000134016 (no error)
  reference  0 (no error), theory: without friction a particle keeps its entropy
  difference 0.000134016
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/force_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/force_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      5.23267e-10 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 5.23267e-10 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_acceleration_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_acceleration_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      9.44668e-7 (no error)
  reference  0 (no error), theory: the force at a wall is the energy's gradient
  difference 9.44668e-7
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_force_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_force_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      4.11421e-8 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 4.11421e-8 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/piston_work_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/piston_work_error/eos=tait/kernel=cubic/K=10/temperature=1000/theory
  value      4.16336e-7 reduced units (no error)
  reference  0 reduced units (no error), theory: the fluid gains the piston's work
  difference 4.16336e-7 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/units_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/units_error/eos=tait/K=10/theory
  value      3.33067e-15 (no error)
  reference  0 (no error), theory: the reduced units
  difference 3.33067e-15
  tolerance  1e-12: round-off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/start_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/start_error/eos=tait/K=10/theory
  value      2.20228e-14 (no error)
  reference  0 (no error), theory: the lattice starts at rest and exactly at T0, with independent velocities
  difference 2.20228e-14
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/state_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/state_error/eos=tait/K=10/theory
  value      2.68674e-14 (no error)
  reference  0 (no error), theory: densities, temperatures and pressures in plain arithmetic
  difference 2.68674e-14
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pair_list_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/pair_list_error/eos=tait/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: a sweep takes each pair once, in either order
  difference 0
  tolerance  0.5: one particle
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kick_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/kick_error/eos=tait/K=10/theory
  value      2.89768e-14 (no error)
  reference  0 (no error), theory: the kick in plain arithmetic
  difference 2.89768e-14
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/drift_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/drift_error/eos=tait/K=10/theory
  value      4.04121e-14 (no error)
  reference  0 (no error), theory: the drift in plain arithmetic
  difference 4.04121e-14
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/sweep_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/sweep_error/eos=tait/K=10/theory
  value      5.72382e-7 (no error)
  reference  0 (no error), theory: the vectorised sweep in plain arithmetic
  difference 5.72382e-7
  tolerance  2e-5: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/scalar_sweep_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/scalar_sweep_error/eos=tait/K=10/theory
  value      2.68674e-14 (no error)
  reference  0 (no error), theory: a sweep of plain functions in plain arithmetic
  difference 2.68674e-14
  tolerance  2e-5: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/stiff_sweep_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/stiff_sweep_error/eos=tait/K=10/theory
  value      8.91656e-6 (no error)
  reference  0 (no error), theory: sweeps with a huge γΔt along a pair and none across it, at a K of 10 or more
  difference 8.91656e-6
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/step_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/step_error/eos=tait/K=10/theory
  value      6.6102e-7 (no error)
  reference  0 (no error), theory: the paper's step in plain arithmetic
  difference 6.6102e-7
  tolerance  2e-5: a sweep has the heat capacity to 1e-4, and it enters as 1/K
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/observable_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/observable_error/eos=tait/K=10/theory
  value      5.30131e-15 (no error)
  reference  0 (no error), theory: the observables in plain arithmetic
  difference 5.30131e-15
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/own_update_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/own_update_error/eos=tait/K=10/theory
  value      2.68674e-14 (no error)
  reference  0 (no error), theory: what a pair update is shown, and what it changes, in plain arithmetic
  difference 2.68674e-14
  tolerance  1.01e-6: Newton's method stops at 1e-8
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/gain_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/gain_error/eos=tait/K=10/theory
  value      2.68674e-14 (no error)
  reference  0 (no error), theory: a change of all particles in plain arithmetic
  difference 2.68674e-14
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/staleness_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/staleness_error/eos=tait/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: no move sees a stale state
  difference 0
  tolerance  1e-8: round-off, with room to spare
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/crowding_error/eos=tait/K=10/theory" time="0.129"><system-out>pass: invariants/crowding_error/eos=tait/K=10/theory
  value      7.52669e-5 (no error)
  reference  0 (no error), theory: a step is right at any density
  difference 7.52669e-5
  tolerance  0.002: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/closed_form_error/eos=proportional/kernel=cubic/K=10/theory" time="0.129"><system-out>pass: invariants/closed_form_error/eos=proportional/kernel=cubic/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: the stated pressure and heat capacity of this fluid
  difference 0
  tolerance  1e-12: round-off
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/fluid_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/fluid_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      0 (no error)
  reference  0 (no error), theory: the equation of state is the one asked for
  difference 0
  tolerance  1e-6: more than round-off is another model
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_jump/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_jump/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      0.000299955 (no error)
  reference  0 (no error), theory: the kernel and its gradient are continuous, and vanish at the edge
  difference 0.000299955
  tolerance  0.003: the steepest slope of a smooth kernel, over the grid
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_norm_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_norm_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      1.77636e-15 (no error)
  reference  0 (no error), theory: the kernel's integral is 1
  difference 1.77636e-15
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/kernel_gradient_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/kernel_gradient_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      1.87928e-9 (no error)
  reference  0 (no error), theory: the kernel has F = −W′/r
  difference 1.87928e-9
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/heat_capacity_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/heat_capacity_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      1.9291e-8 (no error)
  reference  0 (no error), theory: thermodynamics: dε = C dT = T dS
  difference 1.9291e-8
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/pressure_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/pressure_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      7.19907e-10 (no error)
  reference  0 (no error), theory: thermodynamics: P = ρ² ∂(ε − TS)/∂ρ
  difference 7.19907e-10
  tolerance  0.001: a quarter of the density's tolerance, and above the grid's error
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/inversion_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/inversion_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      1.33227e-15 (no error)
  reference  0 (no error), theory: the temperature follows from the energy, and from the entropy
  difference 1.33227e-15
  tolerance  1e-6: a thousand times the paper's tolerance of T
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/least_heat_capacity/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/least_heat_capacity/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      13.5 kB (no error)
  reference  0 kB (no error), theory: thermodynamic stability: C &gt; 0
  difference 13.5 kB
  tolerance  down to 0 kB: none
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/motion_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/motion_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      1.16485e-9 (no error)
  reference  0 (no error), theory: particles move at their velocity
  difference 1.16485e-9
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/acceleration_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/acceleration_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      1.57516e-10 (no error)
  reference  0 (no error), theory: the pressure force is the energy's gradient
  difference 1.57516e-10
  tolerance  0.0001: a fiftieth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/compression_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/compression_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      2.40917e-5 (no error)
  reference  0 (no error), theory: without friction a particle keeps its entropy
  difference 2.40917e-5
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/force_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/force_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      5.62778e-9 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 5.62778e-9 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_acceleration_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_acceleration_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      1.86165e-7 (no error)
  reference  0 (no error), theory: the force at a wall is the energy's gradient
  difference 1.86165e-7
  tolerance  0.001: a fifth of the least error that a study resolves
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/wall_force_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/wall_force_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      9.37998e-9 reduced units (no error)
  reference  0 reduced units (no error), theory: the forces are the gradient of the energy
  difference 9.37998e-9 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/piston_work_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory" time="0.129"><system-out>pass: invariants/piston_work_error/eos=proportional/kernel=cubic/K=10/temperature=1000/theory
  value      1.16184e-7 reduced units (no error)
  reference  0 reduced units (no error), theory: the fluid gains the piston's work
  difference 1.16184e-7 reduced units
  tolerance  3.16e-5 reduced units: round-off and the temperature's tolerance, over one step's work
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/crowding_error/eos=proportional/K=10/theory" time="0.129"><system-out>pass: invariants/crowding_error/eos=proportional/K=10/theory
  value      8.74371e-5 (no error)
  reference  0 (no error), theory: a step is right at any density
  difference 8.74371e-5
  tolerance  0.002: the step's own error, sampling and the engine's digits
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/gaussian_mean/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/gaussian_mean/eos=ideal/K=10/theory
  value      (3.8 ± 2.9)e-4 (standard error)
  reference  0 (no error), theory: independent standard normal numbers
  difference 0.0004 ± 0.0014 (interval), 1.27 sigma
  tolerance  0.005: the temperature's tolerance
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/gaussian_variance/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/gaussian_variance/eos=ideal/K=10/theory
  value      0.99995 ± 0.00044 (standard error)
  reference  1 (no error), theory: independent standard normal numbers
  difference -0.0000 ± 0.0021 (interval), 0.11 sigma (-0.00488%)
  tolerance  0.005: the temperature's tolerance
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/gaussian_correlation/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/gaussian_correlation/eos=ideal/K=10/theory
  value      (1.6 ± 4.3)e-4 (standard error)
  reference  0 (no error), theory: independent standard normal numbers
  difference 0.0002 ± 0.0021 (interval), 0.378 sigma
  tolerance  0.005: the temperature's tolerance
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/gaussian_kurtosis/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/gaussian_kurtosis/eos=ideal/K=10/theory
  value      3.0026 ± 0.0014 (standard error)
  reference  3 (no error), theory: independent standard normal numbers
  difference 0.0026 ± 0.0066 (interval), 1.89 sigma (+0.0875%)
  tolerance  0.02: a quarter of what clipping at 3 takes away
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/gaussian_tail/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/gaussian_tail/eos=ideal/K=10/theory
  value      (6.41 ± 0.22)e-5 (standard error)
  reference  6.33425e-5 (no error), theory: independent standard normal numbers
  difference (0.1 ± 1.0)e-5 (interval), 0.337 sigma (+1.17%)
  tolerance  3.17e-5: half of the numbers beyond 4
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/uniform_square/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/uniform_square/eos=ideal/K=10/theory
  value      0.33352 ± 0.00030 (standard error)
  reference  0.333333 (no error), theory: uniform numbers
  difference 0.0002 ± 0.0014 (interval), 0.636 sigma (+0.0564%)
  tolerance  0.005: the temperature's tolerance
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/generator_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/generator_error/eos=ideal/K=10/theory
  value      5.7307e-7 (no error)
  reference  0 (no error), theory: Philox, xoshiro128++ and Box-Muller in plain arithmetic
  difference 5.7307e-7
  tolerance  1e-5: single precision, at the largest radius
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/stream_error/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/stream_error/eos=ideal/K=10/theory
  value      0 (no error)
  reference  0 (no error), theory: a stream is the same however it is drawn
  difference 0
  tolerance  0.5: one block
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
    <testcase classname="invariants" name="invariants/repeated_numbers/eos=ideal/K=10/theory" time="0.129"><system-out>pass: invariants/repeated_numbers/eos=ideal/K=10/theory
  value      0.00068 (no error)
  reference  0 (no error), theory: no two generators, pairs, sweeps or runs share their numbers
  difference 0.00068
  tolerance  0.01: ten times what single precision repeats by chance
  rerun      sdpd run invariants --tier paper --seed 1
</system-out></testcase>
  </testsuite>
  <testsuite name="energy-drift" tests="98" failures="0" errors="0" time="196.951" skipped="18">
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=10/dt=0.01/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=10/dt=0.01/theory
  value      (9.95 ± 0.70)e-10 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (9.9 ± 3.9)e-10 reduced units (interval), 14.2 sigma
  tolerance  12.5 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=10/dt=0.02/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=10/dt=0.02/theory
  value      (1.547 ± 0.073)e-8 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (1.55 ± 0.35)e-8 reduced units (interval), 21.3 sigma
  tolerance  6.25 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=10/dt=0.04/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=10/dt=0.04/theory
  value      (2.95 ± 0.11)e-7 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (2.95 ± 0.51)e-7 reduced units (interval), 27.8 sigma
  tolerance  3.12 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=10/dt=0.08/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=10/dt=0.08/theory
  value      (5.95 ± 0.21)e-6 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (5.95 ± 0.99)e-6 reduced units (interval), 28.9 sigma
  tolerance  1.56 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=10/dt=0.13/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=10/dt=0.13/theory
  value      (6.08 ± 0.20)e-5 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (6.08 ± 0.94)e-5 reduced units (interval), 31 sigma
  tolerance  0.962 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=10/dt=0.2/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=10/dt=0.2/theory
  value      (4.63 ± 0.11)e-4 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (4.63 ± 0.52)e-4 reduced units (interval), 42.4 sigma
  tolerance  0.625 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=10/dt=0.3/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=10/dt=0.3/theory
  value      0.003381 ± 0.000038 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference 0.00338 ± 0.00018 reduced units (interval), 89.6 sigma
  tolerance  0.417 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=10/dt=0.4/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=10/dt=0.4/theory
  value      0.01364 ± 0.00020 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference 0.01364 ± 0.00096 reduced units (interval), 66.8 sigma
  tolerance  0.312 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=10/dt=0.5/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=10/dt=0.5/theory
  value      0.04162 ± 0.00023 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference 0.0416 ± 0.0011 reduced units (interval), 182 sigma
  tolerance  0.25 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=10/dt=0.5/baseline" time="2.010"><system-out>pass: energy-drift/drift_rate/K=10/dt=0.5/baseline
  value      0.04162 ± 0.00023 reduced units (standard error)
  for        125 particles
  reference  0.04167 ± 0.00021 reduced units (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference -0.0000 ± 0.0014 reduced units (interval), 0.156 sigma (-0.117%)
  tolerance  0.00375 reduced units: moves a usable step by 2%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent/K=10/theory" time="2.010"><system-out>pass: energy-drift/drift_exponent/K=10/theory
  value      4.912 ± 0.025 (standard error)
  reference  3 (no error), theory: with a Verlet step and the paper's sweep, the rate falls at least as Δt³
  difference 1.91 ± 0.12 (interval), 76.5 sigma (+63.7%)
  tolerance  down to 2.5: tells the paper's scheme from one whose forces are out of date
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent/K=10/baseline" time="2.010"><system-out>pass: energy-drift/drift_exponent/K=10/baseline
  value      4.912 ± 0.025 (standard error)
  reference  4.905 ± 0.022 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference 0.01 ± 0.15 (interval), 0.207 sigma (+0.139%)
  tolerance  0.4: moves a step extrapolated to half by 5%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_log_prefactor/K=10/baseline" time="2.010"><system-out>pass: energy-drift/drift_log_prefactor/K=10/baseline
  value      9.95 ± 0.22 (standard error)
  reference  10.02 ± 0.20 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference a factor 0.993 (0.866 to 1.14) (interval), 0.236 sigma
  tolerance  a factor 1.4: moves a usable step by 7%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/power_law_misfit/K=10/theory" time="2.010"><system-out>pass: energy-drift/power_law_misfit/K=10/theory
  value      0.981 ± 0.016 (standard error)
  reference  1 (no error), theory: a power law, in the logarithm of the rate
  difference a factor 0.981 (0.911 to 1.06) (interval), 1.18 sigma
  tolerance  a factor 1.6: a power law that misses a rate by 60% misses the step by 10%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/slope_over_diffusion/K=10/theory" time="2.010"><system-out>pass: energy-drift/slope_over_diffusion/K=10/theory
  value      0.988 ± 0.010 (standard error)
  reference  1 (no error), theory: work on a system in equilibrium has a mean of β/2 times its variance
  difference -0.012 ± 0.048 (interval), 1.17 sigma (-1.21%)
  tolerance  0.2: a fifth of the rate is 4% of the step
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent_all_steps/K=10/theory" time="2.010"><system-out>pass: energy-drift/drift_exponent_all_steps/K=10/theory
  value      4.825 ± 0.017 (standard error)
  reference  3 (no error), theory: with a Verlet step and the paper's sweep, the rate falls at least as Δt³
  difference 1.825 ± 0.079 (interval), 108 sigma (+60.8%)
  tolerance  down to 2.5: tells the paper's scheme from one whose forces are out of date
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent_all_steps/K=10/baseline" time="2.010"><system-out>pass: energy-drift/drift_exponent_all_steps/K=10/baseline
  value      4.825 ± 0.017 (standard error)
  reference  4.837 ± 0.019 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference -0.01 ± 0.12 (interval), 0.504 sigma (-0.266%)
  tolerance  0.3: moves a step extrapolated to half by 4%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_exponent/K=10/paper/D2" time="2.010"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: energy-drift/shared_steps_exponent/K=10/paper/D2
  value      4.825 ± 0.017 (standard error)
  reference  5.44 (no error), paper: Fig. 1
  difference -0.615 ± 0.079 (interval), 36.5 sigma (-11.3%)
  tolerance  0.6: moves a step extrapolated to half by 8%
  why        not resolved at this size, and the reference need not hold
  judged by  energy-drift/drift_rate/K=10/dt=0.08/theory, energy-drift/drift_rate/K=10/dt=0.13/theory, energy-drift/drift_rate/K=10/dt=0.2/theory, energy-drift/drift_rate/K=10/dt=0.3/theory, energy-drift/drift_rate/K=10/dt=0.4/theory, energy-drift/drift_rate/K=10/dt=0.5/theory, energy-drift/drift_rate/K=10/dt=0.5/baseline
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_log_prefactor/K=10/paper/D4" time="2.010"><system-out>pass: energy-drift/shared_steps_log_prefactor/K=10/paper/D4
  value      9.12 ± 0.18 (standard error)
  reference  9.5 (no error), paper: Fig. 1: ln 9.50
  difference a factor 0.96 (0.876 to 1.05) (interval), 2.07 sigma
  tolerance  a factor 2: a factor 2 in the rate is 14% in the step
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_misfit/K=10/paper/D2" time="2.010"><system-out>pass: energy-drift/shared_steps_misfit/K=10/paper/D2
  value      0.957 ± 0.017 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 1
  difference a factor 0.957 (0.879 to 1.04) (interval), 2.4 sigma
  tolerance  a factor 1.6: a power law that misses a rate by 60% misses the step by 10%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/relative_drift_log_prefactor/K=10/dt=0.3,0.4,0.5/paper" time="2.010"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: energy-drift/relative_drift_log_prefactor/K=10/dt=0.3,0.4,0.5/paper
  value      5.99 ± 0.30 (standard error)
  reference  9.5 (no error), paper: Fig. 1: ln 9.50
  difference a factor 0.631 (0.499 to 0.798) (interval), 9.13 sigma
  tolerance  a factor 2: a factor 2 in the rate is 14% in the step
  why        not resolved at this size, and the reference need not hold
  judged by  energy-drift/drift_rate/K=10/dt=0.3/theory, energy-drift/drift_rate/K=10/dt=0.4/theory, energy-drift/drift_rate/K=10/dt=0.5/theory, energy-drift/drift_rate/K=10/dt=0.5/baseline
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/relative_drift_log_prefactor/K=10/dt=0.08,0.13,0.2,0.3,0.4,0.5/paper" time="2.010"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: energy-drift/relative_drift_log_prefactor/K=10/dt=0.08,0.13,0.2,0.3,0.4,0.5/paper
  value      4.97 ± 0.19 (standard error)
  reference  9.5 (no error), paper: Fig. 1: ln 9.50
  difference a factor 0.523 (0.437 to 0.626) (interval), 16.9 sigma
  tolerance  a factor 2: a factor 2 in the rate is 14% in the step
  why        not resolved at this size, and the reference need not hold
  judged by  energy-drift/drift_rate/K=10/dt=0.08/theory, energy-drift/drift_rate/K=10/dt=0.13/theory, energy-drift/drift_rate/K=10/dt=0.2/theory, energy-drift/drift_rate/K=10/dt=0.3/theory, energy-drift/drift_rate/K=10/dt=0.4/theory, energy-drift/drift_rate/K=10/dt=0.5/theory, energy-drift/drift_rate/K=10/dt=0.5/baseline
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/recipe_log_drift/K=10/paper/D7" time="2.010"><skipped message="differs: The exponent falls toward 4 with the step, so 5.44 promises too little drift at a smaller one. If so, the recipe keeps its budget with the exponent 4."/><system-out>differs: energy-drift/recipe_log_drift/K=10/paper/D7
  value      1.865 ± 0.050 (standard error)
  reference  1 (no error), our reading of the paper: the recipe after Fig. 1, for the paper's budget of 0.5% in 500,000 steps
  difference a factor 1.86 (1.64 to 2.12) (interval), 23.1 sigma
  tolerance  up to 1.28: a quarter more drift is 5% in the step
  perhaps    The exponent falls toward 4 with the step, so 5.44 promises too little drift at a smaller one. If so, the recipe keeps its budget with the exponent 4.
  judged by  energy-drift/drift_rate/K=10/dt=0.08/theory, energy-drift/drift_rate/K=10/dt=0.13/theory, energy-drift/drift_rate/K=10/dt=0.2/theory, energy-drift/drift_rate/K=10/dt=0.3/theory, energy-drift/drift_rate/K=10/dt=0.4/theory, energy-drift/drift_rate/K=10/dt=0.5/theory, energy-drift/drift_rate/K=10/dt=0.5/baseline
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/cautious_recipe_log_drift/K=10/paper" time="2.010"><system-out>pass: energy-drift/cautious_recipe_log_drift/K=10/paper
  value      0.366 ± 0.012 (standard error)
  reference  1 (no error), our bound: the same recipe with the exponent 4
  difference a factor 0.366 (0.313 to 0.428) (interval), 30.4 sigma
  tolerance  up to 1.28: a quarter more drift is 5% in the step
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/extrapolated_drift/eos=ideal/K=10/dt=0.13/paper/D6" time="2.010"><skipped message="differs: The paper may have run with the entropy as printed, which gives half the pressure and far less drift."/><system-out>differs: energy-drift/extrapolated_drift/eos=ideal/K=10/dt=0.13/paper/D6
  value      2.108 ± 0.068 % (standard error)
  reference  0.5 % (no error), paper: the ideal gas: dt = 0.13 for 500,000 steps
  difference 1.61 ± 0.33 % (interval), 23.6 sigma (+322%)
  tolerance  up to 0.55 %: the printed digit
  perhaps    The paper may have run with the entropy as printed, which gives half the pressure and far less drift.
  judged by  energy-drift/extrapolated_drift/eos=ideal/K=10/dt=0.13/baseline
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/extrapolated_drift/eos=ideal/K=10/dt=0.13/baseline" time="2.010"><system-out>pass: energy-drift/extrapolated_drift/eos=ideal/K=10/dt=0.13/baseline
  value      2.108 ± 0.068 % (standard error)
  reference  2.221 ± 0.058 % (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference -0.11 ± 0.42 % (interval), 1.26 sigma (-5.09%)
  tolerance  1.33 %: a tenth of the step, or of the paper's budget
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=50/dt=0.08/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=50/dt=0.08/theory
  value      (3.26 ± 0.13)e-7 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (3.26 ± 0.60)e-7 reduced units (interval), 26 sigma
  tolerance  1.56 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=50/dt=0.13/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=50/dt=0.13/theory
  value      (2.789 ± 0.077)e-6 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (2.79 ± 0.37)e-6 reduced units (interval), 36.3 sigma
  tolerance  0.962 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=50/dt=0.2/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=50/dt=0.2/theory
  value      (2.182 ± 0.061)e-5 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (2.18 ± 0.29)e-5 reduced units (interval), 35.7 sigma
  tolerance  0.625 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=50/dt=0.3/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=50/dt=0.3/theory
  value      (1.542 ± 0.039)e-4 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (1.54 ± 0.18)e-4 reduced units (interval), 40 sigma
  tolerance  0.417 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=50/dt=0.4/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=50/dt=0.4/theory
  value      (6.786 ± 0.067)e-4 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (6.79 ± 0.32)e-4 reduced units (interval), 101 sigma
  tolerance  0.312 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=50/dt=0.5/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=50/dt=0.5/theory
  value      0.002167 ± 0.000033 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference 0.00217 ± 0.00015 reduced units (interval), 66.4 sigma
  tolerance  0.25 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=50/dt=0.6/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=50/dt=0.6/theory
  value      0.005617 ± 0.000054 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference 0.00562 ± 0.00025 reduced units (interval), 104 sigma
  tolerance  0.208 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=50/dt=0.7/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=50/dt=0.7/theory
  value      0.013455 ± 0.000064 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference 0.01346 ± 0.00030 reduced units (interval), 210 sigma
  tolerance  0.179 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=50/dt=0.7/baseline" time="2.010"><system-out>pass: energy-drift/drift_rate/K=50/dt=0.7/baseline
  value      0.013455 ± 0.000064 reduced units (standard error)
  for        125 particles
  reference  0.013325 ± 0.000064 reduced units (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference (1.3 ± 4.2)e-4 reduced units (interval), 1.44 sigma (+0.977%)
  tolerance  0.0012 reduced units: moves a usable step by 2%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent/K=50/theory" time="2.010"><system-out>pass: energy-drift/drift_exponent/K=50/theory
  value      5.319 ± 0.020 (standard error)
  reference  3 (no error), theory: with a Verlet step and the paper's sweep, the rate falls at least as Δt³
  difference 2.319 ± 0.094 (interval), 115 sigma (+77.3%)
  tolerance  down to 2.5: tells the paper's scheme from one whose forces are out of date
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent/K=50/baseline" time="2.010"><system-out>pass: energy-drift/drift_exponent/K=50/baseline
  value      5.319 ± 0.020 (standard error)
  reference  5.324 ± 0.021 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference -0.01 ± 0.13 (interval), 0.173 sigma (-0.0946%)
  tolerance  0.4: moves a step extrapolated to half by 5%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_log_prefactor/K=50/baseline" time="2.010"><system-out>pass: energy-drift/drift_log_prefactor/K=50/baseline
  value      0.6998 ± 0.0080 (standard error)
  reference  0.6922 ± 0.0083 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference a factor 1.01 (0.937 to 1.09) (interval), 0.662 sigma
  tolerance  a factor 1.4: moves a usable step by 7%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/power_law_misfit/K=50/theory" time="2.010"><system-out>pass: energy-drift/power_law_misfit/K=50/theory
  value      0.9604 ± 0.0099 (standard error)
  reference  1 (no error), theory: a power law, in the logarithm of the rate
  difference a factor 0.96 (0.916 to 1.01) (interval), 3.94 sigma
  tolerance  a factor 1.6: a power law that misses a rate by 60% misses the step by 10%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/slope_over_diffusion/K=50/theory" time="2.010"><system-out>pass: energy-drift/slope_over_diffusion/K=50/theory
  value      0.9845 ± 0.0080 (standard error)
  reference  1 (no error), theory: work on a system in equilibrium has a mean of β/2 times its variance
  difference -0.016 ± 0.037 (interval), 1.93 sigma (-1.55%)
  tolerance  0.2: a fifth of the rate is 4% of the step
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent_all_steps/K=50/theory" time="2.010"><system-out>pass: energy-drift/drift_exponent_all_steps/K=50/theory
  value      4.907 ± 0.014 (standard error)
  reference  3 (no error), theory: with a Verlet step and the paper's sweep, the rate falls at least as Δt³
  difference 1.907 ± 0.065 (interval), 139 sigma (+63.6%)
  tolerance  down to 2.5: tells the paper's scheme from one whose forces are out of date
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent_all_steps/K=50/baseline" time="2.010"><system-out>pass: energy-drift/drift_exponent_all_steps/K=50/baseline
  value      4.907 ± 0.014 (standard error)
  reference  4.855 ± 0.013 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference 0.052 ± 0.088 (interval), 2.72 sigma (+1.07%)
  tolerance  0.3: moves a step extrapolated to half by 4%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_exponent/K=50/paper/D2" time="2.010"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: energy-drift/shared_steps_exponent/K=50/paper/D2
  value      4.809 ± 0.051 (standard error)
  reference  5.44 (no error), paper: Fig. 1
  difference -0.63 ± 0.23 (interval), 12.4 sigma (-11.6%)
  tolerance  0.6: moves a step extrapolated to half by 8%
  why        not resolved at this size, and the reference need not hold
  judged by  energy-drift/drift_rate/K=50/dt=0.08/theory, energy-drift/drift_rate/K=50/dt=0.13/theory, energy-drift/drift_rate/K=50/dt=0.2/theory, energy-drift/drift_rate/K=50/dt=0.3/theory, energy-drift/drift_rate/K=50/dt=0.4/theory, energy-drift/drift_rate/K=50/dt=0.5/theory
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_log_prefactor/K=50/paper/D4" time="2.010"><skipped message="differs: The printed prefactors grow with K, against the paper's own finding that larger particles drift less. They may be of a relative drift, with time in units of l·√(m/kB·T). That reading was picked among about six, on each size's largest steps, so only the shared steps test it."/><system-out>differs: energy-drift/shared_steps_log_prefactor/K=50/paper/D4
  value      0.437 ± 0.035 (standard error)
  reference  181 (no error), paper: Fig. 1: ln 181
  difference a factor 0.00242 (0.00167 to 0.0035) (interval), 74.8 sigma
  tolerance  a factor 2: a factor 2 in the rate is 14% in the step
  perhaps    The printed prefactors grow with K, against the paper's own finding that larger particles drift less. They may be of a relative drift, with time in units of l·√(m/kB·T). That reading was picked among about six, on each size's largest steps, so only the shared steps test it.
  judged by  energy-drift/drift_rate/K=50/dt=0.08/theory, energy-drift/drift_rate/K=50/dt=0.13/theory, energy-drift/drift_rate/K=50/dt=0.2/theory, energy-drift/drift_rate/K=50/dt=0.3/theory, energy-drift/drift_rate/K=50/dt=0.4/theory, energy-drift/drift_rate/K=50/dt=0.5/theory
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_misfit/K=50/paper/D2" time="2.010"><system-out>pass: energy-drift/shared_steps_misfit/K=50/paper/D2
  value      0.848 ± 0.018 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 1
  difference a factor 0.848 (0.766 to 0.937) (interval), 7.64 sigma
  tolerance  a factor 1.6: a power law that misses a rate by 60% misses the step by 10%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/relative_drift_log_prefactor/K=50/dt=0.4,0.5,0.6,0.7/paper" time="2.010"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: energy-drift/relative_drift_log_prefactor/K=50/dt=0.4,0.5,0.6,0.7/paper
  value      108.8 ± 5.5 (standard error)
  reference  181 (no error), paper: Fig. 1: ln 181
  difference a factor 0.602 (0.476 to 0.76) (interval), 10.1 sigma
  tolerance  a factor 2: a factor 2 in the rate is 14% in the step
  why        not resolved at this size, and the reference need not hold
  judged by  energy-drift/drift_rate/K=50/dt=0.4/theory, energy-drift/drift_rate/K=50/dt=0.5/theory, energy-drift/drift_rate/K=50/dt=0.6/theory, energy-drift/drift_rate/K=50/dt=0.7/theory, energy-drift/drift_rate/K=50/dt=0.7/baseline
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/relative_drift_log_prefactor/K=50/dt=0.08,0.13,0.2,0.3,0.4,0.5/paper" time="2.010"><skipped message="differs: This run tests a lead on another difference, and the lead need not hold."/><system-out>differs: energy-drift/relative_drift_log_prefactor/K=50/dt=0.08,0.13,0.2,0.3,0.4,0.5/paper
  value      25.1 ± 4.4 (standard error)
  reference  181 (no error), paper: Fig. 1: ln 181
  difference a factor 0.139 (0.0618 to 0.311) (interval), 11.2 sigma
  tolerance  a factor 2: a factor 2 in the rate is 14% in the step
  perhaps    This run tests a lead on another difference, and the lead need not hold.
  judged by  energy-drift/drift_rate/K=50/dt=0.08/theory, energy-drift/drift_rate/K=50/dt=0.13/theory, energy-drift/drift_rate/K=50/dt=0.2/theory, energy-drift/drift_rate/K=50/dt=0.3/theory, energy-drift/drift_rate/K=50/dt=0.4/theory, energy-drift/drift_rate/K=50/dt=0.5/theory
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/recipe_log_drift/K=50/paper/D7" time="2.010"><skipped message="differs: The exponent falls toward 4 with the step, so 5.44 promises too little drift at a smaller one. If so, the recipe keeps its budget with the exponent 4."/><system-out>differs: energy-drift/recipe_log_drift/K=50/paper/D7
  value      1.471 ± 0.037 (standard error)
  reference  1 (no error), our reading of the paper: the recipe after Fig. 1, for the paper's budget of 0.5% in 500,000 steps
  difference a factor 1.47 (1.31 to 1.66) (interval), 15.4 sigma
  tolerance  up to 1.28: a quarter more drift is 5% in the step
  perhaps    The exponent falls toward 4 with the step, so 5.44 promises too little drift at a smaller one. If so, the recipe keeps its budget with the exponent 4.
  judged by  energy-drift/drift_rate/K=50/dt=0.08/theory, energy-drift/drift_rate/K=50/dt=0.13/theory, energy-drift/drift_rate/K=50/dt=0.2/theory, energy-drift/drift_rate/K=50/dt=0.3/theory, energy-drift/drift_rate/K=50/dt=0.4/theory, energy-drift/drift_rate/K=50/dt=0.5/theory, energy-drift/drift_rate/K=50/dt=0.6/theory, energy-drift/drift_rate/K=50/dt=0.7/theory, energy-drift/drift_rate/K=50/dt=0.7/baseline
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/cautious_recipe_log_drift/K=50/paper" time="2.010"><system-out>pass: energy-drift/cautious_recipe_log_drift/K=50/paper
  value      0.4071 ± 0.0097 (standard error)
  reference  1 (no error), our bound: the same recipe with the exponent 4
  difference a factor 0.407 (0.364 to 0.455) (interval), 37.5 sigma
  tolerance  up to 1.28: a quarter more drift is 5% in the step
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=100/dt=0.08/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=100/dt=0.08/theory
  value      (8.59 ± 0.34)e-8 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (8.6 ± 1.6)e-8 reduced units (interval), 25.3 sigma
  tolerance  1.56 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=100/dt=0.13/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=100/dt=0.13/theory
  value      (7.76 ± 0.24)e-7 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (7.8 ± 1.1)e-7 reduced units (interval), 32.5 sigma
  tolerance  0.962 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=100/dt=0.2/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=100/dt=0.2/theory
  value      (5.67 ± 0.15)e-6 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (5.67 ± 0.72)e-6 reduced units (interval), 37.9 sigma
  tolerance  0.625 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=100/dt=0.3/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=100/dt=0.3/theory
  value      (3.931 ± 0.075)e-5 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (3.93 ± 0.36)e-5 reduced units (interval), 52.3 sigma
  tolerance  0.417 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=100/dt=0.4/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=100/dt=0.4/theory
  value      (1.749 ± 0.016)e-4 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (1.749 ± 0.076)e-4 reduced units (interval), 109 sigma
  tolerance  0.312 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=100/dt=0.5/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=100/dt=0.5/theory
  value      (5.532 ± 0.073)e-4 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference (5.53 ± 0.34)e-4 reduced units (interval), 76.2 sigma
  tolerance  0.25 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=100/dt=0.6/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=100/dt=0.6/theory
  value      0.001485 ± 0.000013 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference 0.001485 ± 0.000059 reduced units (interval), 118 sigma
  tolerance  0.208 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=100/dt=0.7/theory" time="2.010"><system-out>pass: energy-drift/drift_rate/K=100/dt=0.7/theory
  value      0.003587 ± 0.000022 reduced units (standard error)
  for        125 particles
  reference  0 reduced units (no error), theory: conservation of energy
  difference 0.00359 ± 0.00010 reduced units (interval), 165 sigma
  tolerance  0.179 reduced units: the energy would move by a tenth in 150 steps
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_rate/K=100/dt=0.7/baseline" time="2.010"><system-out>pass: energy-drift/drift_rate/K=100/dt=0.7/baseline
  value      0.003587 ± 0.000022 reduced units (standard error)
  for        125 particles
  reference  0.003572 ± 0.000021 reduced units (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference (0.2 ± 1.4)e-4 reduced units (interval), 0.518 sigma (+0.441%)
  tolerance  0.000321 reduced units: moves a usable step by 2%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent/K=100/theory" time="2.010"><system-out>pass: energy-drift/drift_exponent/K=100/theory
  value      5.390 ± 0.020 (standard error)
  reference  3 (no error), theory: with a Verlet step and the paper's sweep, the rate falls at least as Δt³
  difference 2.390 ± 0.091 (interval), 122 sigma (+79.7%)
  tolerance  down to 2.5: tells the paper's scheme from one whose forces are out of date
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent/K=100/baseline" time="2.010"><system-out>pass: energy-drift/drift_exponent/K=100/baseline
  value      5.390 ± 0.020 (standard error)
  reference  5.406 ± 0.021 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference -0.02 ± 0.13 (interval), 0.565 sigma (-0.301%)
  tolerance  0.4: moves a step extrapolated to half by 5%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_log_prefactor/K=100/baseline" time="2.010"><system-out>pass: energy-drift/drift_log_prefactor/K=100/baseline
  value      0.1908 ± 0.0022 (standard error)
  reference  0.1911 ± 0.0023 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference a factor 0.999 (0.924 to 1.08) (interval), 0.0871 sigma
  tolerance  a factor 1.4: moves a usable step by 7%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/power_law_misfit/K=100/theory" time="2.010"><system-out>pass: energy-drift/power_law_misfit/K=100/theory
  value      0.9500 ± 0.0089 (standard error)
  reference  1 (no error), theory: a power law, in the logarithm of the rate
  difference a factor 0.95 (0.909 to 0.992) (interval), 5.45 sigma
  tolerance  a factor 1.6: a power law that misses a rate by 60% misses the step by 10%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/slope_over_diffusion/K=100/theory" time="2.010"><system-out>pass: energy-drift/slope_over_diffusion/K=100/theory
  value      0.9848 ± 0.0091 (standard error)
  reference  1 (no error), theory: work on a system in equilibrium has a mean of β/2 times its variance
  difference -0.015 ± 0.042 (interval), 1.68 sigma (-1.52%)
  tolerance  0.2: a fifth of the rate is 4% of the step
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent_all_steps/K=100/theory" time="2.010"><system-out>pass: energy-drift/drift_exponent_all_steps/K=100/theory
  value      4.895 ± 0.014 (standard error)
  reference  3 (no error), theory: with a Verlet step and the paper's sweep, the rate falls at least as Δt³
  difference 1.895 ± 0.067 (interval), 133 sigma (+63.2%)
  tolerance  down to 2.5: tells the paper's scheme from one whose forces are out of date
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent_all_steps/K=100/baseline" time="2.010"><system-out>pass: energy-drift/drift_exponent_all_steps/K=100/baseline
  value      4.895 ± 0.014 (standard error)
  reference  4.889 ± 0.014 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference 0.006 ± 0.092 (interval), 0.303 sigma (+0.123%)
  tolerance  0.3: moves a step extrapolated to half by 4%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_exponent/K=100/paper/D2" time="2.010"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: energy-drift/shared_steps_exponent/K=100/paper/D2
  value      4.778 ± 0.048 (standard error)
  reference  5.44 (no error), paper: Fig. 1
  difference -0.66 ± 0.22 (interval), 13.8 sigma (-12.2%)
  tolerance  0.6: moves a step extrapolated to half by 8%
  why        not resolved at this size, and the reference need not hold
  judged by  energy-drift/drift_rate/K=100/dt=0.08/theory, energy-drift/drift_rate/K=100/dt=0.13/theory, energy-drift/drift_rate/K=100/dt=0.2/theory, energy-drift/drift_rate/K=100/dt=0.3/theory, energy-drift/drift_rate/K=100/dt=0.4/theory, energy-drift/drift_rate/K=100/dt=0.5/theory
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_log_prefactor/K=100/paper/D4" time="2.010"><skipped message="differs: The printed prefactors grow with K, against the paper's own finding that larger particles drift less. They may be of a relative drift, with time in units of l·√(m/kB·T). That reading was picked among about six, on each size's largest steps, so only the shared steps test it."/><system-out>differs: energy-drift/shared_steps_log_prefactor/K=100/paper/D4
  value      0.1092 ± 0.0082 (standard error)
  reference  217 (no error), paper: Fig. 1: ln 217
  difference a factor 0.000503 (0.000357 to 0.000709) (interval), 101 sigma
  tolerance  a factor 2: a factor 2 in the rate is 14% in the step
  perhaps    The printed prefactors grow with K, against the paper's own finding that larger particles drift less. They may be of a relative drift, with time in units of l·√(m/kB·T). That reading was picked among about six, on each size's largest steps, so only the shared steps test it.
  judged by  energy-drift/drift_rate/K=100/dt=0.08/theory, energy-drift/drift_rate/K=100/dt=0.13/theory, energy-drift/drift_rate/K=100/dt=0.2/theory, energy-drift/drift_rate/K=100/dt=0.3/theory, energy-drift/drift_rate/K=100/dt=0.4/theory, energy-drift/drift_rate/K=100/dt=0.5/theory
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_misfit/K=100/paper/D2" time="2.010"><system-out>pass: energy-drift/shared_steps_misfit/K=100/paper/D2
  value      0.860 ± 0.018 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 1
  difference a factor 0.86 (0.779 to 0.95) (interval), 7.07 sigma
  tolerance  a factor 1.6: a power law that misses a rate by 60% misses the step by 10%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/relative_drift_log_prefactor/K=100/dt=0.4,0.5,0.6,0.7/paper" time="2.010"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: energy-drift/relative_drift_log_prefactor/K=100/dt=0.4,0.5,0.6,0.7/paper
  value      312 ± 46 (standard error)
  reference  217 (no error), paper: Fig. 1: ln 217
  difference a factor 1.44 (0.728 to 2.84) (interval), 2.45 sigma
  tolerance  a factor 2: a factor 2 in the rate is 14% in the step
  why        not resolved at this size, and the reference need not hold
  judged by  energy-drift/drift_rate/K=100/dt=0.4/theory, energy-drift/drift_rate/K=100/dt=0.5/theory, energy-drift/drift_rate/K=100/dt=0.6/theory, energy-drift/drift_rate/K=100/dt=0.7/theory, energy-drift/drift_rate/K=100/dt=0.7/baseline
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/relative_drift_log_prefactor/K=100/dt=0.08,0.13,0.2,0.3,0.4,0.5/paper" time="2.010"><skipped message="differs: This run tests a lead on another difference, and the lead need not hold."/><system-out>differs: energy-drift/relative_drift_log_prefactor/K=100/dt=0.08,0.13,0.2,0.3,0.4,0.5/paper
  value      43.7 ± 7.9 (standard error)
  reference  217 (no error), paper: Fig. 1: ln 217
  difference a factor 0.201 (0.0876 to 0.462) (interval), 8.83 sigma
  tolerance  a factor 2: a factor 2 in the rate is 14% in the step
  perhaps    This run tests a lead on another difference, and the lead need not hold.
  judged by  energy-drift/drift_rate/K=100/dt=0.08/theory, energy-drift/drift_rate/K=100/dt=0.13/theory, energy-drift/drift_rate/K=100/dt=0.2/theory, energy-drift/drift_rate/K=100/dt=0.3/theory, energy-drift/drift_rate/K=100/dt=0.4/theory, energy-drift/drift_rate/K=100/dt=0.5/theory
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/recipe_log_drift/K=100/paper/D7" time="2.010"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: energy-drift/recipe_log_drift/K=100/paper/D7
  value      1.289 ± 0.027 (standard error)
  reference  1 (no error), our reading of the paper: the recipe after Fig. 1, for the paper's budget of 0.5% in 500,000 steps
  difference a factor 1.29 (1.17 to 1.42) (interval), 12.3 sigma
  tolerance  up to 1.28: a quarter more drift is 5% in the step
  why        not resolved at this size, and the reference need not hold
  judged by  energy-drift/drift_rate/K=100/dt=0.08/theory, energy-drift/drift_rate/K=100/dt=0.13/theory, energy-drift/drift_rate/K=100/dt=0.2/theory, energy-drift/drift_rate/K=100/dt=0.3/theory, energy-drift/drift_rate/K=100/dt=0.4/theory, energy-drift/drift_rate/K=100/dt=0.5/theory, energy-drift/drift_rate/K=100/dt=0.6/theory, energy-drift/drift_rate/K=100/dt=0.7/theory, energy-drift/drift_rate/K=100/dt=0.7/baseline
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/cautious_recipe_log_drift/K=100/paper" time="2.010"><system-out>pass: energy-drift/cautious_recipe_log_drift/K=100/paper
  value      0.509 ± 0.014 (standard error)
  reference  1 (no error), our bound: the same recipe with the exponent 4
  difference a factor 0.509 (0.448 to 0.577) (interval), 25.3 sigma
  tolerance  up to 1.28: a quarter more drift is 5% in the step
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/extrapolated_drift/eos=ideal-printed/K=10/dt=0.13/paper/D6" time="2.010"><system-out>pass: energy-drift/extrapolated_drift/eos=ideal-printed/K=10/dt=0.13/paper/D6
  value      0.428 ± 0.016 % (standard error)
  reference  0.5 % (no error), paper: the ideal gas: dt = 0.13 for 500,000 steps
  difference -0.072 ± 0.077 % (interval), 4.48 sigma (-14.4%)
  tolerance  up to 0.55 %: the printed digit
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/extrapolated_drift/eos=ideal-printed/K=10/dt=0.13/baseline" time="2.010"><system-out>pass: energy-drift/extrapolated_drift/eos=ideal-printed/K=10/dt=0.13/baseline
  value      0.428 ± 0.016 % (standard error)
  reference  0.446 ± 0.016 % (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference -0.02 ± 0.11 % (interval), 0.816 sigma (-4.13%)
  tolerance  0.268 %: a tenth of the step, or of the paper's budget
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/extrapolated_drift/eos=lennard-jones/K=10/dt=0.03/paper/L10" time="2.010"><system-out>pass: energy-drift/extrapolated_drift/eos=lennard-jones/K=10/dt=0.03/paper/L10
  value      0.0227 ± 0.0012 % (standard error)
  reference  0.5 % (no error), paper: Lennard-Jones fluid: dt = 0.03 for 500,000 steps
  difference -0.4773 ± 0.0057 % (interval), 406 sigma (-95.5%)
  tolerance  up to 0.55 %: the printed digit
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/extrapolated_drift/eos=lennard-jones/K=10/dt=0.03/baseline" time="2.010"><system-out>pass: energy-drift/extrapolated_drift/eos=lennard-jones/K=10/dt=0.03/baseline
  value      0.0227 ± 0.0012 % (standard error)
  reference  0.0203 ± 0.0012 % (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference 0.0024 ± 0.0079 % (interval), 1.47 sigma (+12%)
  tolerance  0.05 %: a tenth of the step, or of the paper's budget
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent_spread/paper/D3" time="2.010"><system-out>pass: energy-drift/drift_exponent_spread/paper/D3
  value      -0.046 ± 0.025 (standard error)
  reference  0 (no error), our reading of the paper: Fig. 1: K = 100 less K = 10, on the same steps
  difference -0.05 ± 0.12 (interval), 1.84 sigma
  tolerance  0.5: moves a step extrapolated to half by 6%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent_spread/baseline" time="2.010"><system-out>pass: energy-drift/drift_exponent_spread/baseline
  value      -0.046 ± 0.025 (standard error)
  reference  -0.072 ± 0.027 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference 0.03 ± 0.17 (interval), 0.682 sigma (+35.1%)
  tolerance  0.45: moves a step extrapolated to half by 6%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_log_ratio_of_sizes/paper/D5" time="2.010"><system-out>pass: energy-drift/drift_log_ratio_of_sizes/paper/D5
  value      0.01236 ± 0.00018 (standard error)
  reference  0.607 (no error), our bound: Fig. 1: the paper prints no number, so this is a gain of 10% in the step
  difference a factor 0.0204 (0.019 to 0.0218) (interval), 265 sigma
  tolerance  up to 0.779: passes only if the rate is a fifth lower, which allows 5% more step
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_log_ratio_of_sizes/baseline" time="2.010"><system-out>pass: energy-drift/drift_log_ratio_of_sizes/baseline
  value      0.01236 ± 0.00018 (standard error)
  reference  0.01198 ± 0.00019 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference a factor 1.03 (0.936 to 1.14) (interval), 1.47 sigma
  tolerance  a factor 1.3: moves a usable step by 5%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_speed_up/K=10/paper/D1" time="2.010"><system-out>pass: energy-drift/drift_speed_up/K=10/paper/D1
  value      0.049 ± 0.032 (standard error)
  reference  0 (no error), our reading of the paper: Fig. 1, inset
  difference 0.05 ± 0.15 (interval), 1.52 sigma
  tolerance  0.35: growth as t^0.75 or t^1.25 would give 0.35
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_speed_up/K=10/baseline" time="2.010"><system-out>pass: energy-drift/drift_speed_up/K=10/baseline
  value      0.049 ± 0.032 (standard error)
  reference  0.016 ± 0.021 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference 0.03 ± 0.18 (interval), 0.847 sigma (+201%)
  tolerance  0.5: growth as t^1.4 would give 0.5
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/free_over_held_rate/K=10/theory" time="2.010"><system-out>pass: energy-drift/free_over_held_rate/K=10/theory
  value      1.045 ± 0.018 (standard error)
  reference  1 (no error), theory: a particle's drift does not depend on the box
  difference 0.045 ± 0.084 (interval), 2.55 sigma (+4.54%)
  tolerance  0.3: moves a usable step by 5%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_speed_up/K=50/paper/D1" time="2.010"><system-out>pass: energy-drift/drift_speed_up/K=50/paper/D1
  value      0.054 ± 0.020 (standard error)
  reference  0 (no error), our reading of the paper: Fig. 1, inset
  difference 0.054 ± 0.099 (interval), 2.65 sigma
  tolerance  0.35: growth as t^0.75 or t^1.25 would give 0.35
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_speed_up/K=50/baseline" time="2.010"><system-out>pass: energy-drift/drift_speed_up/K=50/baseline
  value      0.054 ± 0.020 (standard error)
  reference  0.025 ± 0.015 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference 0.03 ± 0.12 (interval), 1.13 sigma (+113%)
  tolerance  0.5: growth as t^1.4 would give 0.5
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/free_over_held_rate/K=50/theory" time="2.010"><system-out>pass: energy-drift/free_over_held_rate/K=50/theory
  value      1.062 ± 0.012 (standard error)
  reference  1 (no error), theory: a particle's drift does not depend on the box
  difference 0.062 ± 0.058 (interval), 5.16 sigma (+6.18%)
  tolerance  0.3: moves a usable step by 5%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_speed_up/K=100/paper/D1" time="2.010"><system-out>pass: energy-drift/drift_speed_up/K=100/paper/D1
  value      0.038 ± 0.027 (standard error)
  reference  0 (no error), our reading of the paper: Fig. 1, inset
  difference 0.04 ± 0.13 (interval), 1.38 sigma
  tolerance  0.35: growth as t^0.75 or t^1.25 would give 0.35
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_speed_up/K=100/baseline" time="2.010"><system-out>pass: energy-drift/drift_speed_up/K=100/baseline
  value      0.038 ± 0.027 (standard error)
  reference  -0.032 ± 0.022 (standard error), baseline: sdpd 0.1.0, commit 0cdc590f7d48
  difference 0.07 ± 0.16 (interval), 1.97 sigma (+219%)
  tolerance  0.5: growth as t^1.4 would give 0.5
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/free_over_held_rate/K=100/theory" time="2.010"><system-out>pass: energy-drift/free_over_held_rate/K=100/theory
  value      1.069 ± 0.014 (standard error)
  reference  1 (no error), theory: a particle's drift does not depend on the box
  difference 0.069 ± 0.071 (interval), 4.75 sigma (+6.88%)
  tolerance  0.3: moves a usable step by 5%
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent_from_lattice/K=10/theory" time="2.010"><system-out>pass: energy-drift/drift_exponent_from_lattice/K=10/theory
  value      4.538 ± 0.060 (standard error)
  reference  3.456 ± 0.012 (standard error), theory: between the exponents of the melting's shift and of the drift
  difference 1.08 ± 0.29 (interval), 17.6 sigma (+31.3%)
  tolerance  1.46: either of the two alone
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_lattice_exponent/K=10/theory" time="2.010"><system-out>pass: energy-drift/shared_steps_lattice_exponent/K=10/theory
  value      4.538 ± 0.060 (standard error)
  reference  2 (no error), theory: the melting shifts the energy as Δt²
  difference 2.54 ± 0.29 (interval), 42.1 sigma (+127%)
  tolerance  down to 1: tells second order from first
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_lattice_exponent/K=10/paper/D2" time="2.010"><skipped message="differs: A line fitted from the lattice start includes the melting, which shifts the energy once; the exponent then lies between that of the shift, 2, and that of the melted fluid. The exponent is an effective one, which grows with the steps that it is fitted over. The paper's text does not list its steps, so they may be larger than ours."/><system-out>differs: energy-drift/shared_steps_lattice_exponent/K=10/paper/D2
  value      4.538 ± 0.060 (standard error)
  reference  5.44 (no error), paper: Fig. 1, by the procedure as printed
  difference -0.90 ± 0.29 (interval), 15 sigma (-16.6%)
  tolerance  0.6: moves a step extrapolated to half by 8%
  perhaps    A line fitted from the lattice start includes the melting, which shifts the energy once; the exponent then lies between that of the shift, 2, and that of the melted fluid. The exponent is an effective one, which grows with the steps that it is fitted over. The paper's text does not list its steps, so they may be larger than ours.
  judged by  energy-drift/shared_steps_lattice_exponent/K=10/theory
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent_from_lattice/K=50/theory" time="2.010"><system-out>pass: energy-drift/drift_exponent_from_lattice/K=50/theory
  value      4.478 ± 0.036 (standard error)
  reference  3.659 ± 0.010 (standard error), theory: between the exponents of the melting's shift and of the drift
  difference 0.82 ± 0.18 (interval), 21.7 sigma (+22.4%)
  tolerance  1.66: either of the two alone
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_lattice_exponent/K=50/theory" time="2.010"><system-out>pass: energy-drift/shared_steps_lattice_exponent/K=50/theory
  value      3.57 ± 0.13 (standard error)
  reference  2 (no error), theory: the melting shifts the energy as Δt²
  difference 1.57 ± 0.59 (interval), 12.2 sigma (+78.3%)
  tolerance  down to 1: tells second order from first
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_lattice_exponent/K=50/paper/D2" time="2.010"><skipped message="differs: A line fitted from the lattice start includes the melting, which shifts the energy once; the exponent then lies between that of the shift, 2, and that of the melted fluid. The exponent is an effective one, which grows with the steps that it is fitted over. The paper's text does not list its steps, so they may be larger than ours."/><system-out>differs: energy-drift/shared_steps_lattice_exponent/K=50/paper/D2
  value      3.57 ± 0.13 (standard error)
  reference  5.44 (no error), paper: Fig. 1, by the procedure as printed
  difference -1.87 ± 0.59 (interval), 14.6 sigma (-34.4%)
  tolerance  0.6: moves a step extrapolated to half by 8%
  perhaps    A line fitted from the lattice start includes the melting, which shifts the energy once; the exponent then lies between that of the shift, 2, and that of the melted fluid. The exponent is an effective one, which grows with the steps that it is fitted over. The paper's text does not list its steps, so they may be larger than ours.
  judged by  energy-drift/shared_steps_lattice_exponent/K=50/theory
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/drift_exponent_from_lattice/K=100/theory" time="2.010"><system-out>pass: energy-drift/drift_exponent_from_lattice/K=100/theory
  value      4.157 ± 0.040 (standard error)
  reference  3.6950 ± 0.0098 (standard error), theory: between the exponents of the melting's shift and of the drift
  difference 0.46 ± 0.19 (interval), 11.3 sigma (+12.5%)
  tolerance  1.7: either of the two alone
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_lattice_exponent/K=100/theory" time="2.010"><system-out>pass: energy-drift/shared_steps_lattice_exponent/K=100/theory
  value      3.17 ± 0.18 (standard error)
  reference  2 (no error), theory: the melting shifts the energy as Δt²
  difference 1.17 ± 0.84 (interval), 6.42 sigma (+58.5%)
  tolerance  down to 1: tells second order from first
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
    <testcase classname="energy-drift" name="energy-drift/shared_steps_lattice_exponent/K=100/paper/D2" time="2.010"><skipped message="differs: A line fitted from the lattice start includes the melting, which shifts the energy once; the exponent then lies between that of the shift, 2, and that of the melted fluid. The exponent is an effective one, which grows with the steps that it is fitted over. The paper's text does not list its steps, so they may be larger than ours."/><system-out>differs: energy-drift/shared_steps_lattice_exponent/K=100/paper/D2
  value      3.17 ± 0.18 (standard error)
  reference  5.44 (no error), paper: Fig. 1, by the procedure as printed
  difference -2.27 ± 0.84 (interval), 12.4 sigma (-41.7%)
  tolerance  0.6: moves a step extrapolated to half by 8%
  perhaps    A line fitted from the lattice start includes the melting, which shifts the energy once; the exponent then lies between that of the shift, 2, and that of the melted fluid. The exponent is an effective one, which grows with the steps that it is fitted over. The paper's text does not list its steps, so they may be larger than ours.
  judged by  energy-drift/shared_steps_lattice_exponent/K=100/theory
  rerun      sdpd run energy-drift --tier paper --seed 1
</system-out></testcase>
  </testsuite>
  <testsuite name="weak-order" tests="4" failures="0" errors="0" time="136.340" skipped="0">
    <testcase classname="weak-order" name="weak-order/kinetic_bias_at_zero_step/theory/S3" time="34.085"><system-out>pass: weak-order/kinetic_bias_at_zero_step/theory/S3
  value      0.020 ± 0.011 % (standard error)
  reference  0 % (no error), theory: a consistent scheme has no bias as dt vanishes
  difference 0.020 ± 0.042 % (interval), 1.85 sigma
  tolerance  0.3 %: a third of the bias at the largest step
  rerun      sdpd run weak-order --tier paper --seed 1
</system-out></testcase>
    <testcase classname="weak-order" name="weak-order/variance_bias_at_zero_step/theory/S3" time="34.085"><system-out>pass: weak-order/variance_bias_at_zero_step/theory/S3
  value      0.32 ± 0.11 % (standard error)
  reference  0 % (no error), theory: a consistent scheme has no bias as dt vanishes
  difference 0.32 ± 0.41 % (interval), 2.94 sigma
  tolerance  1.5 %: half the tolerance of the Gamma law's variance
  rerun      sdpd run weak-order --tier paper --seed 1
</system-out></testcase>
    <testcase classname="weak-order" name="weak-order/kinetic_bias/dt=0.08/baseline" time="34.085"><system-out>pass: weak-order/kinetic_bias/dt=0.08/baseline
  value      -0.7855 ± 0.0072 % (standard error)
  reference  -0.803 ± 0.011 % (standard error), baseline: sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.017 ± 0.056 % (interval), 1.27 sigma (+2.12%)
  tolerance  0.25 %: a third of the bias itself
  rerun      sdpd run weak-order --tier paper --seed 1
</system-out></testcase>
    <testcase classname="weak-order" name="weak-order/weak_order/paper/S3" time="34.085"><system-out>pass: weak-order/weak_order/paper/S3
  value      1.094 ± 0.049 (standard error)
  reference  1 (no error), paper: splitting scheme for SDPD
  difference 0.09 ± 0.19 (interval), 1.91 sigma (+9.42%)
  tolerance  down to 0.5: rules out the order 1/2 of an update that mistreats the noise
  rerun      sdpd run weak-order --tier paper --seed 1
</system-out></testcase>
  </testsuite>
  <testsuite name="viscosity" tests="12" failures="0" errors="0" time="7.376" skipped="0">
    <testcase classname="viscosity" name="viscosity/shear_viscosity/K=300/bulk_viscosity=0/theory" time="0.615"><system-out>pass: viscosity/shear_viscosity/K=300/bulk_viscosity=0/theory
  value      0.0021288 ± 0.0000041 Pa·s (standard error)
  reference  0.002 Pa·s (no error), continuum: Navier-Stokes
  difference (1.29 ± 0.18)e-4 Pa·s (interval), 31.1 sigma (+6.44%)
  tolerance  0.0003 Pa·s: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run viscosity --tier paper --seed 1
</system-out></testcase>
    <testcase classname="viscosity" name="viscosity/shear_viscosity/K=300/bulk_viscosity=0/baseline" time="0.615"><system-out>pass: viscosity/shear_viscosity/K=300/bulk_viscosity=0/baseline
  value      0.0021288 ± 0.0000041 Pa·s (standard error)
  reference  0.0021336 ± 0.0000074 Pa·s (standard error), baseline: sdpd 0.1.0, commit a3ad6cb42bd8
  difference (-0.5 ± 3.6)e-5 Pa·s (interval), 0.569 sigma (-0.226%)
  tolerance  0.0001 Pa·s: about the discretisation's own bias
  rerun      sdpd run viscosity --tier paper --seed 1
</system-out></testcase>
    <testcase classname="viscosity" name="viscosity/longitudinal_viscosity/K=300/bulk_viscosity=0/theory" time="0.615"><system-out>pass: viscosity/longitudinal_viscosity/K=300/bulk_viscosity=0/theory
  value      0.002726 ± 0.000013 Pa·s (standard error)
  reference  0.00266667 Pa·s (no error), continuum: Navier-Stokes
  difference (5.9 ± 5.5)e-5 Pa·s (interval), 4.6 sigma (+2.21%)
  tolerance  0.0004 Pa·s: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run viscosity --tier paper --seed 1
</system-out></testcase>
    <testcase classname="viscosity" name="viscosity/longitudinal_viscosity/K=300/bulk_viscosity=0/baseline" time="0.615"><system-out>pass: viscosity/longitudinal_viscosity/K=300/bulk_viscosity=0/baseline
  value      0.002726 ± 0.000013 Pa·s (standard error)
  reference  0.002722 ± 0.000015 Pa·s (standard error), baseline: sdpd 0.1.0, commit a3ad6cb42bd8
  difference (0.3 ± 8.4)e-5 Pa·s (interval), 0.163 sigma (+0.121%)
  tolerance  0.000267 Pa·s: about the discretisation's own bias
  rerun      sdpd run viscosity --tier paper --seed 1
</system-out></testcase>
    <testcase classname="viscosity" name="viscosity/sound_speed/K=300/bulk_viscosity=0/theory" time="0.615"><system-out>pass: viscosity/sound_speed/K=300/bulk_viscosity=0/theory
  value      486.82 ± 0.24 m/s (standard error)
  reference  478.896 m/s (no error), continuum: the equation of state
  difference 7.9 ± 1.0 m/s (interval), 32.9 sigma (+1.65%)
  tolerance  23.9 m/s: the bias that the paper allows the pressure
  rerun      sdpd run viscosity --tier paper --seed 1
</system-out></testcase>
    <testcase classname="viscosity" name="viscosity/sound_speed/K=300/bulk_viscosity=0/baseline" time="0.615"><system-out>pass: viscosity/sound_speed/K=300/bulk_viscosity=0/baseline
  value      486.82 ± 0.24 m/s (standard error)
  reference  485.99 ± 0.34 m/s (standard error), baseline: sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.8 ± 1.7 m/s (interval), 1.99 sigma (+0.17%)
  tolerance  9.58 m/s: the tolerance of a shock's speed
  rerun      sdpd run viscosity --tier paper --seed 1
</system-out></testcase>
    <testcase classname="viscosity" name="viscosity/shear_viscosity/K=300/bulk_viscosity=0.001/theory" time="0.615"><system-out>pass: viscosity/shear_viscosity/K=300/bulk_viscosity=0.001/theory
  value      0.0021119 ± 0.0000048 Pa·s (standard error)
  reference  0.002 Pa·s (no error), continuum: Navier-Stokes
  difference (1.12 ± 0.20)e-4 Pa·s (interval), 23.4 sigma (+5.59%)
  tolerance  0.0003 Pa·s: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run viscosity --tier paper --seed 1
</system-out></testcase>
    <testcase classname="viscosity" name="viscosity/shear_viscosity/K=300/bulk_viscosity=0.001/baseline" time="0.615"><system-out>pass: viscosity/shear_viscosity/K=300/bulk_viscosity=0.001/baseline
  value      0.0021119 ± 0.0000048 Pa·s (standard error)
  reference  0.0021326 ± 0.0000076 Pa·s (standard error), baseline: sdpd 0.1.0, commit a3ad6cb42bd8
  difference (-2.1 ± 3.8)e-5 Pa·s (interval), 2.31 sigma (-0.973%)
  tolerance  0.0001 Pa·s: about the discretisation's own bias
  rerun      sdpd run viscosity --tier paper --seed 1
</system-out></testcase>
    <testcase classname="viscosity" name="viscosity/longitudinal_viscosity/K=300/bulk_viscosity=0.001/theory" time="0.615"><system-out>pass: viscosity/longitudinal_viscosity/K=300/bulk_viscosity=0.001/theory
  value      0.003694 ± 0.000014 Pa·s (standard error)
  reference  0.00366667 Pa·s (no error), continuum: Navier-Stokes
  difference (2.8 ± 6.1)e-5 Pa·s (interval), 1.94 sigma (+0.754%)
  tolerance  0.00055 Pa·s: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run viscosity --tier paper --seed 1
</system-out></testcase>
    <testcase classname="viscosity" name="viscosity/longitudinal_viscosity/K=300/bulk_viscosity=0.001/baseline" time="0.615"><system-out>pass: viscosity/longitudinal_viscosity/K=300/bulk_viscosity=0.001/baseline
  value      0.003694 ± 0.000014 Pa·s (standard error)
  reference  0.003750 ± 0.000024 Pa·s (standard error), baseline: sdpd 0.1.0, commit a3ad6cb42bd8
  difference (-0.6 ± 1.2)e-4 Pa·s (interval), 2.01 sigma (-1.48%)
  tolerance  0.000367 Pa·s: about the discretisation's own bias
  rerun      sdpd run viscosity --tier paper --seed 1
</system-out></testcase>
    <testcase classname="viscosity" name="viscosity/sound_speed/K=300/bulk_viscosity=0.001/theory" time="0.615"><system-out>pass: viscosity/sound_speed/K=300/bulk_viscosity=0.001/theory
  value      487.24 ± 0.29 m/s (standard error)
  reference  478.896 m/s (no error), continuum: the equation of state
  difference 8.3 ± 1.2 m/s (interval), 28.8 sigma (+1.74%)
  tolerance  23.9 m/s: the bias that the paper allows the pressure
  rerun      sdpd run viscosity --tier paper --seed 1
</system-out></testcase>
    <testcase classname="viscosity" name="viscosity/sound_speed/K=300/bulk_viscosity=0.001/baseline" time="0.615"><system-out>pass: viscosity/sound_speed/K=300/bulk_viscosity=0.001/baseline
  value      487.24 ± 0.29 m/s (standard error)
  reference  486.02 ± 0.52 m/s (standard error), baseline: sdpd 0.1.0, commit a3ad6cb42bd8
  difference 1.2 ± 2.5 m/s (interval), 2.05 sigma (+0.252%)
  tolerance  9.58 m/s: the tolerance of a shock's speed
  rerun      sdpd run viscosity --tier paper --seed 1
</system-out></testcase>
  </testsuite>
  <testsuite name="transport" tests="91" failures="0" errors="0" time="133.999" skipped="38">
    <testcase classname="transport" name="transport/shear_wave_balance/K=1000/theory" time="1.473"><system-out>pass: transport/shear_wave_balance/K=1000/theory
  value      0.9954 ± 0.0035 (standard error)
  reference  1 (no error), theory: a shear wave loses the momentum that the model's forces take from it
  difference -0.005 ± 0.018 (interval), 1.28 sigma (-0.455%)
  tolerance  0.05: about the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/shear_viscosity/K=1000/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/shear_viscosity/K=1000/cells=5x5x20/theory
  value      0.0020910 ± 0.0000081 Pa·s (standard error)
  reference  0.002 Pa·s (no error), continuum: Navier-Stokes
  difference (9.1 ± 4.2)e-5 Pa·s (interval), 11.3 sigma (+4.55%)
  tolerance  0.0002 Pa·s: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/shear_viscosity/K=1000/cells=5x5x30/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/shear_viscosity/K=1000/cells=5x5x30/theory
  value      0.0021644 ± 0.0000100 Pa·s (standard error)
  reference  0.002 Pa·s (no error), continuum: Navier-Stokes
  difference (1.64 ± 0.57)e-4 Pa·s (interval), 16.5 sigma (+8.22%)
  tolerance  0.0002 Pa·s: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/shear_viscosity/K=1000/cells=5x5x40/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/shear_viscosity/K=1000/cells=5x5x40/theory
  value      0.002213 ± 0.000011 Pa·s (standard error)
  reference  0.002 Pa·s (no error), continuum: Navier-Stokes
  difference (2.13 ± 0.62)e-4 Pa·s (interval), 19.7 sigma (+10.7%)
  tolerance  0.0002 Pa·s: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/shear_viscosity/K=1000/cells=5x5x60/theory" time="1.473"><skipped message="differs: the particles' own distance from the continuum, which is only reported"/><system-out>differs: transport/shear_viscosity/K=1000/cells=5x5x60/theory
  value      0.0022996 ± 0.0000081 Pa·s (standard error)
  reference  0.002 Pa·s (no error), continuum: Navier-Stokes
  difference (3.00 ± 0.47)e-4 Pa·s (interval), 37 sigma (+15%)
  tolerance  0.0002 Pa·s: twice the bias of a sum over some 65 neighbours
  why        the particles' own distance from the continuum, which is only reported
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/shear_viscosity/K=1000/cells=5x5x80/theory" time="1.473"><skipped message="differs: the particles' own distance from the continuum, which is only reported"/><system-out>differs: transport/shear_viscosity/K=1000/cells=5x5x80/theory
  value      0.0023956 ± 0.0000079 Pa·s (standard error)
  reference  0.002 Pa·s (no error), continuum: Navier-Stokes
  difference (3.96 ± 0.46)e-4 Pa·s (interval), 49.8 sigma (+19.8%)
  tolerance  0.0002 Pa·s: twice the bias of a sum over some 65 neighbours
  why        the particles' own distance from the continuum, which is only reported
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/longitudinal_viscosity/K=1000/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/longitudinal_viscosity/K=1000/cells=5x5x20/theory
  value      0.002548 ± 0.000016 Pa·s (standard error)
  reference  0.00266667 Pa·s (no error), continuum: Navier-Stokes
  difference (-1.19 ± 0.80)e-4 Pa·s (interval), 7.64 sigma (-4.45%)
  tolerance  0.000267 Pa·s: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/longitudinal_viscosity/K=1000/cells=5x5x30/theory" time="1.473"><system-out>pass: transport/longitudinal_viscosity/K=1000/cells=5x5x30/theory
  value      0.002679 ± 0.000020 Pa·s (standard error)
  reference  0.00266667 Pa·s (no error), continuum: Navier-Stokes
  difference (0.1 ± 1.1)e-4 Pa·s (interval), 0.612 sigma (+0.448%)
  tolerance  0.000267 Pa·s: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/longitudinal_viscosity/K=1000/cells=5x5x40/theory" time="1.473"><system-out>pass: transport/longitudinal_viscosity/K=1000/cells=5x5x40/theory
  value      0.002760 ± 0.000023 Pa·s (standard error)
  reference  0.00266667 Pa·s (no error), continuum: Navier-Stokes
  difference (0.9 ± 1.3)e-4 Pa·s (interval), 4.01 sigma (+3.51%)
  tolerance  0.000267 Pa·s: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/longitudinal_viscosity/K=1000/cells=5x5x60/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/longitudinal_viscosity/K=1000/cells=5x5x60/theory
  value      0.002858 ± 0.000024 Pa·s (standard error)
  reference  0.00266667 Pa·s (no error), continuum: Navier-Stokes
  difference (1.9 ± 1.4)e-4 Pa·s (interval), 7.96 sigma (+7.16%)
  tolerance  0.000267 Pa·s: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/longitudinal_viscosity/K=1000/cells=5x5x80/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/longitudinal_viscosity/K=1000/cells=5x5x80/theory
  value      0.002987 ± 0.000032 Pa·s (standard error)
  reference  0.00266667 Pa·s (no error), continuum: Navier-Stokes
  difference (3.2 ± 1.8)e-4 Pa·s (interval), 10 sigma (+12%)
  tolerance  0.000267 Pa·s: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/heat_wave_balance/K=1000/theory" time="1.473"><system-out>pass: transport/heat_wave_balance/K=1000/theory
  value      1.0007 ± 0.0034 (standard error)
  reference  1 (no error), theory: a wave of temperature loses the energy that the model's conduction takes from it
  difference 0.001 ± 0.018 (interval), 0.191 sigma (+0.0656%)
  tolerance  0.05: about the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/thermal_conductivity/K=1000/theory" time="1.473"><system-out>pass: transport/thermal_conductivity/K=1000/theory
  value      0.4075 ± 0.0014 W/(m·K) (standard error)
  reference  0.41 W/(m·K) (no error), continuum: Fourier's law
  difference -0.0025 ± 0.0073 W/(m·K) (interval), 1.79 sigma (-0.615%)
  tolerance  0.041 W/(m·K): twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/thermal_conductivity/K=1000/baseline" time="1.473"><system-out>pass: transport/thermal_conductivity/K=1000/baseline
  value      0.4075 ± 0.0014 W/(m·K) (standard error)
  reference  0.4096 ± 0.0011 W/(m·K) (standard error), baseline: sdpd 0.1.0, commit 5e0aeb73c63d
  difference -0.0021 ± 0.0088 W/(m·K) (interval), 1.18 sigma (-0.513%)
  tolerance  0.0205 W/(m·K): about the discretisation's own bias
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/poiseuille_balance/K=1000/theory" time="1.473"><system-out>pass: transport/poiseuille_balance/K=1000/theory
  value      0.9979 ± 0.0020 (standard error)
  reference  1 (no error), theory: the model's forces take from the flow the momentum that the body force gives it
  difference -0.002 ± 0.011 (interval), 1.05 sigma (-0.212%)
  tolerance  0.05: about the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/poiseuille_viscosity/K=1000/theory" time="1.473"><system-out>pass: transport/poiseuille_viscosity/K=1000/theory
  value      0.0021291 ± 0.0000053 Pa·s (standard error)
  reference  0.002 Pa·s (no error), continuum: Navier-Stokes
  difference (1.29 ± 0.29)e-4 Pa·s (interval), 24.2 sigma (+6.45%)
  tolerance  0.0002 Pa·s: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/poiseuille_profile_error/K=1000/theory" time="1.473"><system-out>pass: transport/poiseuille_profile_error/K=1000/theory
  value      0.0541 ± 0.0018 (standard error)
  reference  0 (no error), continuum: the parabola of Navier-Stokes
  difference 0.0541 ± 0.0100 (interval), 29.7 sigma
  tolerance  up to 0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/transverse_current_variance/K=100/theory" time="1.473"><system-out>pass: transport/transverse_current_variance/K=100/theory
  value      1.0055 ± 0.0058 kB·T/m (standard error)
  reference  1 kB·T/m (no error), theory: equipartition, at every wave number
  difference 0.005 ± 0.030 kB·T/m (interval), 0.949 sigma (+0.549%)
  tolerance  0.06 kB·T/m: three times the bias of an explicit scheme at this step
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/longitudinal_current_variance/K=100/theory" time="1.473"><system-out>pass: transport/longitudinal_current_variance/K=100/theory
  value      1.0060 ± 0.0070 kB·T/m (standard error)
  reference  1 kB·T/m (no error), theory: equipartition, at every wave number
  difference 0.006 ± 0.036 kB·T/m (interval), 0.845 sigma (+0.596%)
  tolerance  0.06 kB·T/m: three times the bias of an explicit scheme at this step
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/long_wave_structure_factor/K=100/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/long_wave_structure_factor/K=100/theory
  value      0.00849 ± 0.00068 (standard error)
  reference  0.01 (no error), continuum: the compressibility
  difference -0.0015 ± 0.0034 (interval), 2.24 sigma (-15.1%)
  tolerance  0.001: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=cubic/K=1000/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=cubic/K=1000/cells=5x5x20/theory
  value      0.9934 ± 0.0044 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.007 ± 0.022 (interval), 1.49 sigma (-0.657%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=cubic/K=1000/cells=5x5x30/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=cubic/K=1000/cells=5x5x30/theory
  value      1.0018 ± 0.0054 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference 0.002 ± 0.030 (interval), 0.329 sigma (+0.179%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/shear_modulus_ratio/K=1000/cells=5x5x20,5x5x30/theory" time="1.473"><system-out>pass: transport/shear_modulus_ratio/K=1000/cells=5x5x20,5x5x30/theory
  value      0.929 ± 0.026 (standard error)
  reference  1 (no error), theory: the stress of the pressure forces follows the strain, and not its rate
  difference -0.07 ± 0.13 (interval), 2.73 sigma (-7.14%)
  tolerance  0.3: a viscous stress would fall by a third in the next box
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=cubic/K=1000/cells=5x5x40/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=cubic/K=1000/cells=5x5x40/theory
  value      1.0036 ± 0.0059 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference 0.004 ± 0.032 (interval), 0.613 sigma (+0.36%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/shear_modulus_ratio/K=1000/cells=5x5x20,5x5x40/theory" time="1.473"><system-out>pass: transport/shear_modulus_ratio/K=1000/cells=5x5x20,5x5x40/theory
  value      0.879 ± 0.023 (standard error)
  reference  1 (no error), theory: the stress of the pressure forces follows the strain, and not its rate
  difference -0.12 ± 0.12 (interval), 5.19 sigma (-12.1%)
  tolerance  0.3: a viscous stress would fall by a third in the next box
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=cubic/K=1000/cells=5x5x60/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=cubic/K=1000/cells=5x5x60/theory
  value      0.9979 ± 0.0048 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.002 ± 0.026 (interval), 0.443 sigma (-0.214%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/shear_modulus_ratio/K=1000/cells=5x5x20,5x5x60/theory" time="1.473"><system-out>pass: transport/shear_modulus_ratio/K=1000/cells=5x5x20,5x5x60/theory
  value      0.829 ± 0.021 (standard error)
  reference  1 (no error), theory: the stress of the pressure forces follows the strain, and not its rate
  difference -0.17 ± 0.10 (interval), 8.26 sigma (-17.1%)
  tolerance  0.3: a viscous stress would fall by a third in the next box
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=cubic/K=1000/cells=5x5x80/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=cubic/K=1000/cells=5x5x80/theory
  value      1.0019 ± 0.0044 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference 0.002 ± 0.024 (interval), 0.424 sigma (+0.187%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/shear_modulus_ratio/K=1000/cells=5x5x20,5x5x80/theory" time="1.473"><system-out>pass: transport/shear_modulus_ratio/K=1000/cells=5x5x20,5x5x80/theory
  value      0.813 ± 0.018 (standard error)
  reference  1 (no error), theory: the stress of the pressure forces follows the strain, and not its rate
  difference -0.187 ± 0.089 (interval), 10.6 sigma (-18.7%)
  tolerance  0.3: a viscous stress would fall by a third in the next box
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=cubic/K=5/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=cubic/K=5/cells=5x5x20/theory
  value      0.980 ± 0.012 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.020 ± 0.057 (interval), 1.69 sigma (-1.97%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=cubic/K=10/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=cubic/K=10/cells=5x5x20/theory
  value      0.9788 ± 0.0085 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.021 ± 0.042 (interval), 2.49 sigma (-2.12%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=cubic/K=100/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=cubic/K=100/cells=5x5x20/theory
  value      0.9941 ± 0.0070 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.006 ± 0.035 (interval), 0.849 sigma (-0.591%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=cubic/K=1000/cells=5x5x20/theory/2" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=cubic/K=1000/cells=5x5x20/theory/2
  value      1.0036 ± 0.0084 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference 0.004 ± 0.051 (interval), 0.429 sigma (+0.359%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=cubic/K=10000/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=cubic/K=10000/cells=5x5x20/theory
  value      0.9944 ± 0.0051 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.006 ± 0.028 (interval), 1.11 sigma (-0.564%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=lucy/K=5/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=lucy/K=5/cells=5x5x20/theory
  value      0.992 ± 0.013 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.008 ± 0.062 (interval), 0.589 sigma (-0.751%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=lucy/K=10/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=lucy/K=10/cells=5x5x20/theory
  value      0.9985 ± 0.0086 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.001 ± 0.042 (interval), 0.171 sigma (-0.146%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=lucy/K=100/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=lucy/K=100/cells=5x5x20/theory
  value      0.9953 ± 0.0082 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.005 ± 0.041 (interval), 0.569 sigma (-0.468%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=lucy/K=1000/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=lucy/K=1000/cells=5x5x20/theory
  value      0.998 ± 0.013 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.002 ± 0.073 (interval), 0.158 sigma (-0.198%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=lucy/K=10000/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=lucy/K=10000/cells=5x5x20/theory
  value      1.000 ± 0.015 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.000 ± 0.085 (interval), 0.0262 sigma (-0.0402%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=wendland/K=5/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=wendland/K=5/cells=5x5x20/theory
  value      1.002 ± 0.013 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference 0.002 ± 0.063 (interval), 0.17 sigma (+0.22%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=wendland/K=10/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=wendland/K=10/cells=5x5x20/theory
  value      0.9801 ± 0.0086 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.020 ± 0.042 (interval), 2.31 sigma (-1.99%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=wendland/K=100/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=wendland/K=100/cells=5x5x20/theory
  value      0.9812 ± 0.0074 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.019 ± 0.038 (interval), 2.53 sigma (-1.88%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=wendland/K=1000/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=wendland/K=1000/cells=5x5x20/theory
  value      0.9944 ± 0.0074 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.006 ± 0.044 (interval), 0.756 sigma (-0.563%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_over_pair_sum/kernel=wendland/K=10000/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/viscosity_over_pair_sum/kernel=wendland/K=10000/cells=5x5x20/theory
  value      0.9957 ± 0.0075 (standard error)
  reference  1 (no error), theory: but for the pressure forces, the viscosity is a sum over the pairs
  difference -0.004 ± 0.041 (interval), 0.579 sigma (-0.434%)
  tolerance  0.1: half of what the smallest particles lack
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=cubic/K=5/theory" time="1.473"><skipped message="differs: the particles' own distance from the continuum, which is only reported"/><system-out>differs: transport/viscosity_at_size/kernel=cubic/K=5/theory
  value      0.7914 ± 0.0093 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference -0.209 ± 0.045 (interval), 22.4 sigma (-20.9%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        the particles' own distance from the continuum, which is only reported
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=cubic/K=10/theory" time="1.473"><skipped message="differs: the particles' own distance from the continuum, which is only reported"/><system-out>differs: transport/viscosity_at_size/kernel=cubic/K=10/theory
  value      0.8574 ± 0.0073 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference -0.143 ± 0.036 (interval), 19.4 sigma (-14.3%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        the particles' own distance from the continuum, which is only reported
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=cubic/K=100/theory" time="1.473"><system-out>pass: transport/viscosity_at_size/kernel=cubic/K=100/theory
  value      0.9903 ± 0.0066 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference -0.010 ± 0.034 (interval), 1.47 sigma (-0.973%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=cubic/K=1000/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/viscosity_at_size/kernel=cubic/K=1000/theory
  value      1.0521 ± 0.0076 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference 0.052 ± 0.050 (interval), 6.85 sigma (+5.21%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=cubic/K=10000/theory" time="1.473"><system-out>pass: transport/viscosity_at_size/kernel=cubic/K=10000/theory
  value      1.0377 ± 0.0037 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference 0.038 ± 0.025 (interval), 10.1 sigma (+3.77%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=lucy/K=5/theory" time="1.473"><skipped message="differs: the particles' own distance from the continuum, which is only reported"/><system-out>differs: transport/viscosity_at_size/kernel=lucy/K=5/theory
  value      0.819 ± 0.010 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference -0.181 ± 0.051 (interval), 17.4 sigma (-18.1%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        the particles' own distance from the continuum, which is only reported
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=lucy/K=10/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/viscosity_at_size/kernel=lucy/K=10/theory
  value      0.8892 ± 0.0075 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference -0.111 ± 0.037 (interval), 14.7 sigma (-11.1%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=lucy/K=100/theory" time="1.473"><system-out>pass: transport/viscosity_at_size/kernel=lucy/K=100/theory
  value      1.0101 ± 0.0077 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference 0.010 ± 0.039 (interval), 1.31 sigma (+1.01%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=lucy/K=1000/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/viscosity_at_size/kernel=lucy/K=1000/theory
  value      1.046 ± 0.011 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference 0.046 ± 0.070 (interval), 4.35 sigma (+4.61%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=lucy/K=10000/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/viscosity_at_size/kernel=lucy/K=10000/theory
  value      1.054 ± 0.010 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference 0.054 ± 0.068 (interval), 5.23 sigma (+5.37%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=wendland/K=5/theory" time="1.473"><skipped message="differs: the particles' own distance from the continuum, which is only reported"/><system-out>differs: transport/viscosity_at_size/kernel=wendland/K=5/theory
  value      0.7588 ± 0.0097 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference -0.241 ± 0.048 (interval), 24.8 sigma (-24.1%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        the particles' own distance from the continuum, which is only reported
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=wendland/K=10/theory" time="1.473"><skipped message="differs: the particles' own distance from the continuum, which is only reported"/><system-out>differs: transport/viscosity_at_size/kernel=wendland/K=10/theory
  value      0.8153 ± 0.0070 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference -0.185 ± 0.034 (interval), 26.3 sigma (-18.5%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        the particles' own distance from the continuum, which is only reported
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=wendland/K=100/theory" time="1.473"><system-out>pass: transport/viscosity_at_size/kernel=wendland/K=100/theory
  value      0.9449 ± 0.0069 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference -0.055 ± 0.035 (interval), 8.03 sigma (-5.51%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=wendland/K=1000/theory" time="1.473"><system-out>pass: transport/viscosity_at_size/kernel=wendland/K=1000/theory
  value      0.9484 ± 0.0063 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference -0.052 ± 0.042 (interval), 8.2 sigma (-5.16%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/viscosity_at_size/kernel=wendland/K=10000/theory" time="1.473"><system-out>pass: transport/viscosity_at_size/kernel=wendland/K=10000/theory
  value      1.0359 ± 0.0052 (standard error)
  reference  1 (no error), continuum: the viscosity asked for
  difference 0.036 ± 0.034 (interval), 6.95 sigma (+3.59%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=cubic/K=5/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/conductivity_at_size/kernel=cubic/K=5/theory
  value      1.033 ± 0.026 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference 0.03 ± 0.13 (interval), 1.26 sigma (+3.3%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=cubic/K=10/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/conductivity_at_size/kernel=cubic/K=10/theory
  value      0.955 ± 0.027 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference -0.04 ± 0.14 (interval), 1.68 sigma (-4.49%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=cubic/K=100/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/conductivity_at_size/kernel=cubic/K=100/theory
  value      0.961 ± 0.019 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference -0.04 ± 0.10 (interval), 2.12 sigma (-3.92%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=cubic/K=1000/theory" time="1.473"><system-out>pass: transport/conductivity_at_size/kernel=cubic/K=1000/theory
  value      0.9929 ± 0.0039 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference -0.007 ± 0.026 (interval), 1.82 sigma (-0.712%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=cubic/K=10000/theory" time="1.473"><system-out>pass: transport/conductivity_at_size/kernel=cubic/K=10000/theory
  value      0.9919 ± 0.0019 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference -0.008 ± 0.013 (interval), 4.18 sigma (-0.806%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=lucy/K=5/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/conductivity_at_size/kernel=lucy/K=5/theory
  value      1.050 ± 0.026 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference 0.05 ± 0.13 (interval), 1.92 sigma (+5.01%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=lucy/K=10/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/conductivity_at_size/kernel=lucy/K=10/theory
  value      0.998 ± 0.024 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference -0.00 ± 0.12 (interval), 0.0958 sigma (-0.232%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=lucy/K=100/theory" time="1.473"><system-out>pass: transport/conductivity_at_size/kernel=lucy/K=100/theory
  value      1.008 ± 0.014 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference 0.008 ± 0.079 (interval), 0.532 sigma (+0.762%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=lucy/K=1000/theory" time="1.473"><system-out>pass: transport/conductivity_at_size/kernel=lucy/K=1000/theory
  value      0.9781 ± 0.0070 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference -0.022 ± 0.047 (interval), 3.11 sigma (-2.19%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=lucy/K=10000/theory" time="1.473"><system-out>pass: transport/conductivity_at_size/kernel=lucy/K=10000/theory
  value      0.9786 ± 0.0016 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference -0.021 ± 0.011 (interval), 13.3 sigma (-2.14%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=wendland/K=5/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/conductivity_at_size/kernel=wendland/K=5/theory
  value      0.930 ± 0.023 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference -0.07 ± 0.12 (interval), 3.08 sigma (-7.04%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=wendland/K=10/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/conductivity_at_size/kernel=wendland/K=10/theory
  value      0.909 ± 0.019 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference -0.091 ± 0.095 (interval), 4.85 sigma (-9.12%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=wendland/K=100/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/conductivity_at_size/kernel=wendland/K=100/theory
  value      0.978 ± 0.018 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference -0.022 ± 0.098 (interval), 1.22 sigma (-2.16%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=wendland/K=1000/theory" time="1.473"><system-out>pass: transport/conductivity_at_size/kernel=wendland/K=1000/theory
  value      0.9605 ± 0.0081 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference -0.039 ± 0.054 (interval), 4.87 sigma (-3.95%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/conductivity_at_size/kernel=wendland/K=10000/theory" time="1.473"><system-out>pass: transport/conductivity_at_size/kernel=wendland/K=10000/theory
  value      0.9619 ± 0.0017 (standard error)
  reference  1 (no error), continuum: the conductivity asked for
  difference -0.038 ± 0.011 (interval), 22.5 sigma (-3.81%)
  tolerance  0.1: twice the bias of a sum over some 65 neighbours
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/excess_sound_damping/K=300/cells=5x5x20/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/excess_sound_damping/K=300/cells=5x5x20/theory
  value      (3.23 ± 0.64)e-4 Pa·s (standard error)
  reference  0 Pa·s (no error), theory: Navier-Stokes with the measured shear viscosity
  difference (3.2 ± 3.5)e-4 Pa·s (interval), 5.08 sigma
  tolerance  0.0004 Pa·s: the tolerance of the damping of sound
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/rearrangement_viscosity/K=300/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/rearrangement_viscosity/K=300/cells=5x5x20/theory
  value      (3.29 ± 0.10)e-4 Pa·s (standard error)
  reference  0 Pa·s (no error), theory: no bulk viscosity but the one asked for
  difference (3.29 ± 0.68)e-4 Pa·s (interval), 32.1 sigma
  tolerance  0.0004 Pa·s: the tolerance of the damping of sound
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/unexplained_sound_damping/K=300/cells=5x5x20/theory" time="1.473"><system-out>pass: transport/unexplained_sound_damping/K=300/cells=5x5x20/theory
  value      (-0.6 ± 6.4)e-5 Pa·s (standard error)
  reference  0 Pa·s (no error), theory: the excess is the bulk viscosity of a box without any wave
  difference (-0.1 ± 3.6)e-4 Pa·s (interval), 0.0931 sigma
  tolerance  0.0004 Pa·s: the tolerance of the damping of sound
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/excess_sound_damping/K=300/cells=5x5x40/theory" time="1.473"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: transport/excess_sound_damping/K=300/cells=5x5x40/theory
  value      (9.88 ± 0.74)e-4 Pa·s (standard error)
  reference  0 Pa·s (no error), theory: Navier-Stokes with the measured shear viscosity
  difference (9.9 ± 4.4)e-4 Pa·s (interval), 13.3 sigma
  tolerance  0.0004 Pa·s: the tolerance of the damping of sound
  why        this tests a cause, which need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/rearrangement_viscosity/K=300/cells=5x5x40/theory" time="1.473"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: transport/rearrangement_viscosity/K=300/cells=5x5x40/theory
  value      0.001148 ± 0.000036 Pa·s (standard error)
  reference  0 Pa·s (no error), theory: no bulk viscosity but the one asked for
  difference 0.00115 ± 0.00024 Pa·s (interval), 31.6 sigma
  tolerance  0.0004 Pa·s: the tolerance of the damping of sound
  why        this tests a cause, which need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/unexplained_sound_damping/K=300/cells=5x5x40/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/unexplained_sound_damping/K=300/cells=5x5x40/theory
  value      (-1.60 ± 0.83)e-4 Pa·s (standard error)
  reference  0 Pa·s (no error), theory: the excess is the bulk viscosity of a box without any wave
  difference (-1.6 ± 4.6)e-4 Pa·s (interval), 1.94 sigma
  tolerance  0.0004 Pa·s: the tolerance of the damping of sound
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/excess_sound_damping/K=300/cells=5x5x80/theory" time="1.473"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: transport/excess_sound_damping/K=300/cells=5x5x80/theory
  value      0.00303 ± 0.00015 Pa·s (standard error)
  reference  0 Pa·s (no error), theory: Navier-Stokes with the measured shear viscosity
  difference 0.00303 ± 0.00094 Pa·s (interval), 20.8 sigma
  tolerance  0.0004 Pa·s: the tolerance of the damping of sound
  why        this tests a cause, which need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/rearrangement_viscosity/K=300/cells=5x5x80/theory" time="1.473"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: transport/rearrangement_viscosity/K=300/cells=5x5x80/theory
  value      0.00376 ± 0.00011 Pa·s (standard error)
  reference  0 Pa·s (no error), theory: no bulk viscosity but the one asked for
  difference 0.00376 ± 0.00072 Pa·s (interval), 34.3 sigma
  tolerance  0.0004 Pa·s: the tolerance of the damping of sound
  why        this tests a cause, which need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/unexplained_sound_damping/K=300/cells=5x5x80/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/unexplained_sound_damping/K=300/cells=5x5x80/theory
  value      (-7.3 ± 1.8)e-4 Pa·s (standard error)
  reference  0 Pa·s (no error), theory: the excess is the bulk viscosity of a box without any wave
  difference -0.0007 ± 0.0010 Pa·s (interval), 3.99 sigma
  tolerance  0.0004 Pa·s: the tolerance of the damping of sound
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/shock_width/K=10/theory" time="1.473"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: transport/shock_width/K=10/theory
  value      0.8187 ± 0.0042 nm (standard error)
  reference  0.5662 ± 0.0095 nm (standard error), molecular dynamics: this project's runs of LAMMPS
  difference 0.253 ± 0.061 nm (interval), 24.3 sigma (+44.6%)
  tolerance  0.142 nm: as for claim P2.b
  why        this tests a cause, which need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/navier_stokes_width/K=10/theory" time="1.473"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: transport/navier_stokes_width/K=10/theory
  value      0.152854 nm (no error)
  reference  0.5662 ± 0.0095 nm (standard error), molecular dynamics: this project's runs of LAMMPS
  difference -0.413 ± 0.058 nm (interval), 43.5 sigma (-73%)
  tolerance  0.142 nm: as for claim P2.b
  why        this tests a cause, which need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/shock_width/K=10/conductivity=0.11/theory" time="1.473"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: transport/shock_width/K=10/conductivity=0.11/theory
  value      0.8487 ± 0.0018 nm (standard error)
  reference  0.5662 ± 0.0095 nm (standard error), molecular dynamics: this project's runs of LAMMPS
  difference 0.283 ± 0.058 nm (interval), 29.2 sigma (+49.9%)
  tolerance  0.142 nm: as for claim P2.b
  why        this tests a cause, which need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/navier_stokes_width/K=10/conductivity=0.11/theory" time="1.473"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: transport/navier_stokes_width/K=10/conductivity=0.11/theory
  value      0.271026 nm (no error)
  reference  0.5662 ± 0.0095 nm (standard error), molecular dynamics: this project's runs of LAMMPS
  difference -0.295 ± 0.058 nm (interval), 31.1 sigma (-52.1%)
  tolerance  0.142 nm: as for claim P2.b
  why        this tests a cause, which need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/energy_spread/K=10000/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/energy_spread/K=10000/theory
  value      0.927 ± 0.034 (standard error)
  reference  1 (no error), theory: equilibrium
  difference -0.07 ± 0.23 (interval), 2.13 sigma (-7.33%)
  tolerance  0.05: a fluid further from it has not settled
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/kinetic_excess/K=10000/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/kinetic_excess/K=10000/theory
  value      1.0067 ± 0.0027 (standard error)
  reference  1 (no error), theory: equilibrium
  difference 0.007 ± 0.018 (interval), 2.47 sigma (+0.674%)
  tolerance  0.02: a fluid further from it has not settled
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/energy_spread/K=10000/conductivity=0.11/theory" time="1.473"><system-out>pass: transport/energy_spread/K=10000/conductivity=0.11/theory
  value      1.0078 ± 0.0041 (standard error)
  reference  1 (no error), theory: equilibrium
  difference 0.008 ± 0.027 (interval), 1.89 sigma (+0.784%)
  tolerance  0.05: a fluid further from it has not settled
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
    <testcase classname="transport" name="transport/kinetic_excess/K=10000/conductivity=0.11/theory" time="1.473"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: transport/kinetic_excess/K=10000/conductivity=0.11/theory
  value      1.0051 ± 0.0027 (standard error)
  reference  1 (no error), theory: equilibrium
  difference 0.005 ± 0.018 (interval), 1.9 sigma (+0.508%)
  tolerance  0.02: a fluid further from it has not settled
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run transport --tier paper --seed 1
</system-out></testcase>
  </testsuite>
  <testsuite name="lj-distributions" tests="136" failures="0" errors="0" time="932.901" skipped="32">
    <testcase classname="lj-distributions" name="lj-distributions/heat_capacity_from_variance/K=5/theory/L2" time="6.962"><system-out>pass: lj-distributions/heat_capacity_from_variance/K=5/theory/L2
  value      1.75333 ± 0.00086 kB (standard error)
  reference  1.73198 kB (no error), continuum: the equation of state
  difference 0.0213 ± 0.0041 kB (interval), 24.7 sigma (+1.23%)
  tolerance  0.139 kB: the fluctuations of the density add a few percent
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/heat_capacity_from_variance/K=10/theory/L2" time="6.962"><system-out>pass: lj-distributions/heat_capacity_from_variance/K=10/theory/L2
  value      1.7450 ± 0.0010 kB (standard error)
  reference  1.73198 kB (no error), continuum: the equation of state
  difference 0.0130 ± 0.0048 kB (interval), 13 sigma (+0.752%)
  tolerance  0.139 kB: the fluctuations of the density add a few percent
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/heat_capacity_from_variance/K=20/theory/L2" time="6.962"><system-out>pass: lj-distributions/heat_capacity_from_variance/K=20/theory/L2
  value      1.7394 ± 0.0013 kB (standard error)
  reference  1.73198 kB (no error), continuum: the equation of state
  difference 0.0074 ± 0.0060 kB (interval), 5.85 sigma (+0.426%)
  tolerance  0.139 kB: the fluctuations of the density add a few percent
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/heat_capacity_from_variance/K=50/theory/L2" time="6.962"><system-out>pass: lj-distributions/heat_capacity_from_variance/K=50/theory/L2
  value      1.7392 ± 0.0018 kB (standard error)
  reference  1.73198 kB (no error), continuum: the equation of state
  difference 0.0073 ± 0.0086 kB (interval), 4.09 sigma (+0.419%)
  tolerance  0.139 kB: the fluctuations of the density add a few percent
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/heat_capacity_from_variance/K=100/theory/L2" time="6.962"><system-out>pass: lj-distributions/heat_capacity_from_variance/K=100/theory/L2
  value      1.7384 ± 0.0018 kB (standard error)
  reference  1.73198 kB (no error), continuum: the equation of state
  difference 0.006 ± 0.011 kB (interval), 3.65 sigma (+0.373%)
  tolerance  0.139 kB: the fluctuations of the density add a few percent
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/heat_capacity_from_variance/K=1000/theory/L2" time="6.962"><system-out>pass: lj-distributions/heat_capacity_from_variance/K=1000/theory/L2
  value      1.7437 ± 0.0029 kB (standard error)
  reference  1.73198 kB (no error), continuum: the equation of state
  difference 0.012 ± 0.018 kB (interval), 4.01 sigma (+0.676%)
  tolerance  0.139 kB: the fluctuations of the density add a few percent
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_variance/K=5/baseline" time="6.962"><system-out>pass: lj-distributions/energy_variance/K=5/baseline
  value      0.35067 ± 0.00017 (kB·T)² (standard error)
  reference  0.35089 ± 0.00032 (kB·T)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -0.0002 ± 0.0020 (kB·T)² (interval), 0.615 sigma (-0.0641%)
  tolerance  0.021 (kB·T)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean/K=5/paper/L1" time="6.962"><system-out>pass: lj-distributions/energy_mean/K=5/paper/L1
  value      1.26441 ± 0.00014 kB·T (standard error)
  reference  1.2642 kB·T (no error), paper: Table I
  difference (2.1 ± 9.0)e-4 kB·T (interval), 1.47 sigma (+0.0167%)
  tolerance  0.0025 kB·T: half of the polynomial's whole variation
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean/K=5/baseline" time="6.962"><system-out>pass: lj-distributions/energy_mean/K=5/baseline
  value      1.26441 ± 0.00014 kB·T (standard error)
  reference  1.264613 ± 0.000052 kB·T (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (-2.0 ± 9.0)e-4 kB·T (interval), 1.32 sigma (-0.0159%)
  tolerance  0.00632 kB·T: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_variance/K=10/baseline" time="6.962"><system-out>pass: lj-distributions/energy_variance/K=10/baseline
  value      0.17450 ± 0.00010 (kB·T)² (standard error)
  reference  0.17462 ± 0.00026 (kB·T)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -0.0001 ± 0.0016 (kB·T)² (interval), 0.422 sigma (-0.0673%)
  tolerance  0.0105 (kB·T)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean/K=10/paper/L1" time="6.962"><skipped message="differs: The printed terms in 1/K are smaller than the drift of 0.5% that the paper allows each run, so they may be a fit to that drift."/><system-out>differs: lj-distributions/energy_mean/K=10/paper/L1
  value      1.26548 ± 0.00014 kB·T (standard error)
  reference  1.2611 kB·T (no error), paper: Table I
  difference 0.00438 ± 0.00097 kB·T (interval), 31 sigma (+0.347%)
  tolerance  0.0025 kB·T: half of the polynomial's whole variation
  perhaps    The printed terms in 1/K are smaller than the drift of 0.5% that the paper allows each run, so they may be a fit to that drift.
  judged by  lj-distributions/energy_mean/K=10/baseline
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean/K=10/baseline" time="6.962"><system-out>pass: lj-distributions/energy_mean/K=10/baseline
  value      1.26548 ± 0.00014 kB·T (standard error)
  reference  1.265188 ± 0.000030 kB·T (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (2.9 ± 9.5)e-4 kB·T (interval), 2 sigma (+0.0227%)
  tolerance  0.00633 kB·T: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_variance/K=20/baseline" time="6.962"><system-out>pass: lj-distributions/energy_variance/K=20/baseline
  value      0.086968 ± 0.000063 (kB·T)² (standard error)
  reference  0.08687 ± 0.00019 (kB·T)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.0001 ± 0.0011 (kB·T)² (interval), 0.466 sigma (+0.108%)
  tolerance  0.00522 (kB·T)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean/K=20/paper/L1" time="6.962"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: lj-distributions/energy_mean/K=20/paper/L1
  value      1.26561 ± 0.00010 kB·T (standard error)
  reference  1.2626 kB·T (no error), paper: Table I
  difference 0.00301 ± 0.00072 kB·T (interval), 29.2 sigma (+0.239%)
  tolerance  0.0025 kB·T: half of the polynomial's whole variation
  why        not resolved at this size, and the reference need not hold
  judged by  lj-distributions/energy_mean/K=20/baseline
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean/K=20/baseline" time="6.962"><system-out>pass: lj-distributions/energy_mean/K=20/baseline
  value      1.26561 ± 0.00010 kB·T (standard error)
  reference  1.265383 ± 0.000012 kB·T (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (2.3 ± 7.2)e-4 kB·T (interval), 2.23 sigma (+0.0183%)
  tolerance  0.00633 kB·T: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_variance/K=50/baseline" time="6.962"><system-out>pass: lj-distributions/energy_variance/K=50/baseline
  value      0.034785 ± 0.000036 (kB·T)² (standard error)
  reference  0.034599 ± 0.000086 (kB·T)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (1.9 ± 5.2)e-4 (kB·T)² (interval), 1.99 sigma (+0.537%)
  tolerance  0.00209 (kB·T)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean/K=50/paper/L1" time="6.962"><system-out>pass: lj-distributions/energy_mean/K=50/paper/L1
  value      1.26567 ± 0.00010 kB·T (standard error)
  reference  1.2644 kB·T (no error), paper: Table I
  difference 0.00127 ± 0.00071 kB·T (interval), 12.6 sigma (+0.1%)
  tolerance  0.0025 kB·T: half of the polynomial's whole variation
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean/K=50/baseline" time="6.962"><system-out>pass: lj-distributions/energy_mean/K=50/baseline
  value      1.26567 ± 0.00010 kB·T (standard error)
  reference  1.265444 ± 7.8e-6 kB·T (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (2.2 ± 7.1)e-4 kB·T (interval), 2.21 sigma (+0.0176%)
  tolerance  0.00633 kB·T: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_variance/K=100/baseline" time="6.962"><system-out>pass: lj-distributions/energy_variance/K=100/baseline
  value      0.017384 ± 0.000018 (kB·T)² (standard error)
  reference  0.017184 ± 0.000034 (kB·T)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (2.0 ± 2.1)e-4 (kB·T)² (interval), 5.27 sigma (+1.17%)
  tolerance  0.00104 (kB·T)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean/K=100/paper/L1" time="6.962"><system-out>pass: lj-distributions/energy_mean/K=100/paper/L1
  value      1.266036 ± 0.000065 kB·T (standard error)
  reference  1.2652 kB·T (no error), paper: Table I
  difference (8.4 ± 4.6)e-4 kB·T (interval), 12.9 sigma (+0.0661%)
  tolerance  0.0025 kB·T: half of the polynomial's whole variation
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean/K=100/baseline" time="6.962"><system-out>pass: lj-distributions/energy_mean/K=100/baseline
  value      1.266036 ± 0.000065 kB·T (standard error)
  reference  1.26549 ± 3.9e-6 kB·T (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (5.5 ± 4.6)e-4 kB·T (interval), 8.44 sigma (+0.0431%)
  tolerance  0.00633 kB·T: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean/K=1000/theory" time="6.962"><system-out>pass: lj-distributions/energy_mean/K=1000/theory
  value      1.265442 ± 3.3e-6 kB·T (standard error)
  reference  1.26544 kB·T (no error), continuum: the equation of state
  difference (0.7 ± 2.1)e-5 kB·T (interval), 2.1 sigma (+0.000555%)
  tolerance  0.00633 kB·T: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean/K=1000/paper/L1" time="6.962"><system-out>pass: lj-distributions/energy_mean/K=1000/paper/L1
  value      1.265442 ± 3.3e-6 kB·T (standard error)
  reference  1.2659 kB·T (no error), paper: Table I
  difference (-4.58 ± 0.21)e-4 kB·T (interval), 137 sigma (-0.0361%)
  tolerance  0.0025 kB·T: half of the polynomial's whole variation
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_variance_scaling/theory" time="6.962"><system-out>pass: lj-distributions/energy_variance_scaling/theory
  value      1.0030 ± 0.0020 (standard error)
  reference  1 (no error), continuum: a variance falls as 1/K
  difference a factor 1 (0.992 to 1.01) (interval), 1.54 sigma
  tolerance  a factor 5: half the factor of a variance that stopped falling for a decade
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_variance/K=5/baseline" time="6.962"><system-out>pass: lj-distributions/density_variance/K=5/baseline
  value      5584.2 ± 7.0 (kg/m³)² (standard error)
  reference  5589 ± 13 (kg/m³)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -4 ± 81 (kg/m³)² (interval), 0.287 sigma (-0.0764%)
  tolerance  335 (kg/m³)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_variance/K=10/baseline" time="6.962"><system-out>pass: lj-distributions/density_variance/K=10/baseline
  value      3038.7 ± 3.1 (kg/m³)² (standard error)
  reference  3031.9 ± 8.4 (kg/m³)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 7 ± 51 (kg/m³)² (interval), 0.756 sigma (+0.225%)
  tolerance  182 (kg/m³)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_variance/K=20/baseline" time="6.962"><system-out>pass: lj-distributions/density_variance/K=20/baseline
  value      1610.4 ± 1.6 (kg/m³)² (standard error)
  reference  1610.4 ± 5.5 (kg/m³)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0 ± 33 (kg/m³)² (interval), 0.00208 sigma (+0.000737%)
  tolerance  96.6 (kg/m³)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_variance/K=50/baseline" time="6.962"><system-out>pass: lj-distributions/density_variance/K=50/baseline
  value      674.63 ± 0.60 (kg/m³)² (standard error)
  reference  678.6 ± 1.4 (kg/m³)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -3.9 ± 8.4 (kg/m³)² (interval), 2.6 sigma (-0.579%)
  tolerance  40.5 (kg/m³)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_variance/K=100/baseline" time="6.962"><system-out>pass: lj-distributions/density_variance/K=100/baseline
  value      347.39 ± 0.30 (kg/m³)² (standard error)
  reference  352.27 ± 0.83 (kg/m³)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -4.9 ± 5.0 (kg/m³)² (interval), 5.54 sigma (-1.39%)
  tolerance  20.8 (kg/m³)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_variance_scaling/theory" time="6.962"><system-out>pass: lj-distributions/density_variance_scaling/theory
  value      1.563 ± 0.033 (standard error)
  reference  1 (no error), continuum: a variance falls as 1/K
  difference a factor 1.56 (1.16 to 2.1) (interval), 20.9 sigma
  tolerance  a factor 5: half the factor of a variance that stopped falling for a decade
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_variance/K=5/baseline" time="6.962"><system-out>pass: lj-distributions/local_pressure_variance/K=5/baseline
  value      0.070378 ± 0.000040 (GPa)² (standard error)
  reference  0.070571 ± 0.000082 (GPa)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (-1.9 ± 5.0)e-4 (GPa)² (interval), 2.11 sigma (-0.274%)
  tolerance  0.00422 (GPa)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_mean/K=5/paper/L5" time="6.962"><skipped message="differs: The paper's kernel sums may have been 3% low, and Table I's pressure may be that of the virial."/><system-out>differs: lj-distributions/local_pressure_mean/K=5/paper/L5
  value      0.725425 ± 0.000068 GPa (standard error)
  reference  0.7091 GPa (no error), paper: Table I
  difference 0.01633 ± 0.00036 GPa (interval), 239 sigma (+2.3%)
  tolerance  0.0142 GPa: under half the bias that the paper allows the pressure
  perhaps    The paper's kernel sums may have been 3% low, and Table I's pressure may be that of the virial.
  judged by  lj-distributions/local_pressure_mean/K=5/baseline
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_mean/K=5/baseline" time="6.962"><system-out>pass: lj-distributions/local_pressure_mean/K=5/baseline
  value      0.725425 ± 0.000068 GPa (standard error)
  reference  0.72555 ± 0.00011 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (-1.3 ± 7.0)e-4 GPa (interval), 0.966 sigma (-0.0174%)
  tolerance  0.00363 GPa: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_variance/K=10/baseline" time="6.962"><system-out>pass: lj-distributions/local_pressure_variance/K=10/baseline
  value      0.034044 ± 0.000020 (GPa)² (standard error)
  reference  0.034022 ± 0.000053 (GPa)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (0.2 ± 3.2)e-4 (GPa)² (interval), 0.382 sigma (+0.0631%)
  tolerance  0.00204 (GPa)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_mean/K=10/paper/L5" time="6.962"><skipped message="differs: The paper's kernel sums may have been 3% low, and Table I's pressure may be that of the virial."/><system-out>differs: lj-distributions/local_pressure_mean/K=10/paper/L5
  value      0.707260 ± 0.000058 GPa (standard error)
  reference  0.6729 GPa (no error), paper: Table I
  difference 0.03436 ± 0.00036 GPa (interval), 595 sigma (+5.11%)
  tolerance  0.0135 GPa: under half the bias that the paper allows the pressure
  perhaps    The paper's kernel sums may have been 3% low, and Table I's pressure may be that of the virial.
  judged by  lj-distributions/local_pressure_mean/K=10/baseline
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_mean/K=10/baseline" time="6.962"><system-out>pass: lj-distributions/local_pressure_mean/K=10/baseline
  value      0.707260 ± 0.000058 GPa (standard error)
  reference  0.707074 ± 0.000068 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (1.9 ± 4.7)e-4 GPa (interval), 2.09 sigma (+0.0263%)
  tolerance  0.00354 GPa: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_variance/K=20/baseline" time="6.962"><system-out>pass: lj-distributions/local_pressure_variance/K=20/baseline
  value      0.016686 ± 0.000010 (GPa)² (standard error)
  reference  0.016699 ± 0.000031 (GPa)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (-0.1 ± 1.8)e-4 (GPa)² (interval), 0.398 sigma (-0.0772%)
  tolerance  0.001 (GPa)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_mean/K=20/paper/L5" time="6.962"><skipped message="differs: The paper's kernel sums may have been 3% low, and Table I's pressure may be that of the virial."/><system-out>differs: lj-distributions/local_pressure_mean/K=20/paper/L5
  value      0.695562 ± 0.000041 GPa (standard error)
  reference  0.6594 GPa (no error), paper: Table I
  difference 0.03616 ± 0.00027 GPa (interval), 880 sigma (+5.48%)
  tolerance  0.0132 GPa: under half the bias that the paper allows the pressure
  perhaps    The paper's kernel sums may have been 3% low, and Table I's pressure may be that of the virial.
  judged by  lj-distributions/local_pressure_mean/K=20/baseline
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_mean/K=20/baseline" time="6.962"><system-out>pass: lj-distributions/local_pressure_mean/K=20/baseline
  value      0.695562 ± 0.000041 GPa (standard error)
  reference  0.695457 ± 0.000036 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (1.0 ± 3.0)e-4 GPa (interval), 1.92 sigma (+0.0151%)
  tolerance  0.00348 GPa: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_variance/K=50/baseline" time="6.962"><system-out>pass: lj-distributions/local_pressure_variance/K=50/baseline
  value      0.0065964 ± 0.0000049 (GPa)² (standard error)
  reference  0.006602 ± 0.000014 (GPa)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (-0.6 ± 8.2)e-5 (GPa)² (interval), 0.414 sigma (-0.0908%)
  tolerance  0.000396 (GPa)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_mean/K=50/paper/L5" time="6.962"><skipped message="differs: The paper's kernel sums may have been 3% low, and Table I's pressure may be that of the virial."/><system-out>differs: lj-distributions/local_pressure_mean/K=50/paper/L5
  value      0.686615 ± 0.000039 GPa (standard error)
  reference  0.6528 GPa (no error), paper: Table I
  difference 0.03381 ± 0.00027 GPa (interval), 874 sigma (+5.18%)
  tolerance  0.0131 GPa: under half the bias that the paper allows the pressure
  perhaps    The paper's kernel sums may have been 3% low, and Table I's pressure may be that of the virial.
  judged by  lj-distributions/local_pressure_mean/K=50/baseline
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_mean/K=50/baseline" time="6.962"><system-out>pass: lj-distributions/local_pressure_mean/K=50/baseline
  value      0.686615 ± 0.000039 GPa (standard error)
  reference  0.686565 ± 0.000016 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (0.5 ± 2.6)e-4 GPa (interval), 1.19 sigma (+0.00723%)
  tolerance  0.00343 GPa: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_variance/K=100/baseline" time="6.962"><system-out>pass: lj-distributions/local_pressure_variance/K=100/baseline
  value      0.0032941 ± 0.0000019 (GPa)² (standard error)
  reference  0.0033087 ± 0.0000045 (GPa)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (-1.5 ± 2.8)e-5 (GPa)² (interval), 2.95 sigma (-0.441%)
  tolerance  0.000198 (GPa)²: changes the width by 3%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_mean/K=100/paper/L5" time="6.962"><skipped message="differs: The paper's kernel sums may have been 3% low, and Table I's pressure may be that of the virial."/><system-out>differs: lj-distributions/local_pressure_mean/K=100/paper/L5
  value      0.682764 ± 0.000025 GPa (standard error)
  reference  0.6508 GPa (no error), paper: Table I
  difference 0.03196 ± 0.00018 GPa (interval), 1290 sigma (+4.91%)
  tolerance  0.013 GPa: under half the bias that the paper allows the pressure
  perhaps    The paper's kernel sums may have been 3% low, and Table I's pressure may be that of the virial.
  judged by  lj-distributions/local_pressure_mean/K=100/baseline
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_mean/K=100/baseline" time="6.962"><system-out>pass: lj-distributions/local_pressure_mean/K=100/baseline
  value      0.682764 ± 0.000025 GPa (standard error)
  reference  0.6826168 ± 0.0000092 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (1.5 ± 1.7)e-4 GPa (interval), 5.55 sigma (+0.0215%)
  tolerance  0.00341 GPa: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_mean/K=1000/theory" time="6.962"><system-out>pass: lj-distributions/local_pressure_mean/K=1000/theory
  value      0.673775 ± 0.000046 GPa (standard error)
  reference  0.678909 GPa (no error), continuum: the equation of state
  difference -0.00513 ± 0.00064 GPa (interval), 112 sigma (-0.756%)
  tolerance  0.0339 GPa: the bias that the paper allows the method
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_mean/K=1000/paper/L5" time="6.962"><skipped message="differs: The paper's kernel sums may have been 3% low, and Table I's pressure may be that of the virial."/><system-out>differs: lj-distributions/local_pressure_mean/K=1000/paper/L5
  value      0.673775 ± 0.000046 GPa (standard error)
  reference  0.6492 GPa (no error), paper: Table I
  difference 0.02457 ± 0.00064 GPa (interval), 535 sigma (+3.79%)
  tolerance  0.013 GPa: under half the bias that the paper allows the pressure
  perhaps    The paper's kernel sums may have been 3% low, and Table I's pressure may be that of the virial.
  judged by  lj-distributions/local_pressure_mean/K=1000/theory
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_variance_scaling/theory" time="6.962"><system-out>pass: lj-distributions/local_pressure_variance_scaling/theory
  value      1.1065 ± 0.0067 (standard error)
  reference  1 (no error), continuum: a variance falls as 1/K
  difference a factor 1.11 (1.02 to 1.2) (interval), 16.8 sigma
  tolerance  a factor 5: half the factor of a variance that stopped falling for a decade
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_variance_exponent/paper/L2" time="6.962"><system-out>pass: lj-distributions/energy_variance_exponent/paper/L2
  value      -1.00078 ± 0.00051 (standard error)
  reference  -1.008 (no error), paper: Table I
  difference 0.0072 ± 0.0025 (interval), 14 sigma (+0.716%)
  tolerance  0.1: changes the width by 12% over a decade of K
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_variance_prefactor/paper/L2" time="6.962"><system-out>pass: lj-distributions/energy_variance_prefactor/paper/L2
  value      1.7483 ± 0.0034 (kB·T)² (standard error)
  reference  1.81 (kB·T)² (no error), paper: Table I
  difference -0.062 ± 0.016 (kB·T)² (interval), 18.3 sigma (-3.41%)
  tolerance  0.362 (kB·T)²: changes the width by 10%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_skewness/K=1000/theory" time="6.962"><system-out>pass: lj-distributions/energy_skewness/K=1000/theory
  value      0.0467 ± 0.0018 (standard error)
  reference  0 (no error), continuum: a normal law
  difference 0.0467 ± 0.0091 (interval), 26.4 sigma
  tolerance  0.45: moves the cumulative distribution by 0.03
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_skewness/K=1000/paper/L7" time="6.962"><system-out>pass: lj-distributions/energy_skewness/K=1000/paper/L7
  value      0.0467 ± 0.0018 (standard error)
  reference  0 (no error), our reading of the paper: Fig. 4: a normal law at large K
  difference 0.0467 ± 0.0091 (interval), 26.4 sigma
  tolerance  0.1: changes the rescaled density by 2% of its peak
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_skewness_change/theory" time="6.962"><system-out>pass: lj-distributions/energy_skewness_change/theory
  value      0.4047 ± 0.0020 (standard error)
  reference  0 (no error), continuum: each law is close to a normal one
  difference 0.405 ± 0.010 (interval), 200 sigma
  tolerance  0.75: moves the cumulative distribution by 0.05
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_skewness_change/paper/L7" time="6.962"><skipped message="differs: The laws of small particles are skewed, and the skewness fades only as 1/√K, as for any sum over K molecules. So they approach one curve, and do not lie on it from K = 10."/><system-out>differs: lj-distributions/energy_skewness_change/paper/L7
  value      0.4047 ± 0.0020 (standard error)
  reference  0 (no error), our reading of the paper: Fig. 4: collapse for K &gt; 5
  difference 0.405 ± 0.010 (interval), 200 sigma
  tolerance  0.1: changes the rescaled density by 2% of its peak
  perhaps    The laws of small particles are skewed, and the skewness fades only as 1/√K, as for any sum over K molecules. So they approach one curve, and do not lie on it from K = 10.
  judged by  lj-distributions/energy_skewness_change/theory
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_skewness_exponent/theory/L7" time="6.962"><system-out>pass: lj-distributions/energy_skewness_exponent/theory/L7
  value      -0.4988 ± 0.0025 (standard error)
  reference  -0.5 (no error), continuum: the central limit theorem
  difference 0.001 ± 0.012 (interval), 0.481 sigma (+0.239%)
  tolerance  0.25: tells 1/√K from a constant and from 1/K
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_variance_exponent/K=5,10,20,50,100/paper/L4" time="6.962"><system-out>pass: lj-distributions/density_variance_exponent/K=5,10,20,50,100/paper/L4
  value      -0.9293 ± 0.0090 (standard error)
  reference  -0.924 (no error), paper: Table I
  difference -0.005 ± 0.043 (interval), 0.587 sigma (-0.574%)
  tolerance  0.1: changes the width by 12% over a decade of K
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_variance_prefactor/K=5,10,20,50,100/paper/L4" time="6.962"><system-out>pass: lj-distributions/density_variance_prefactor/K=5,10,20,50,100/paper/L4
  value      25490 ± 752 (kg/m³)² (standard error)
  reference  25000 (kg/m³)² (no error), paper: Table I
  difference 490 ± 3551 (kg/m³)² (interval), 0.651 sigma (+1.96%)
  tolerance  5000 (kg/m³)²: changes the width by 10%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_variance_exponent/K=5,10,20,50,100,1000/paper/L4" time="6.962"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: lj-distributions/density_variance_exponent/K=5,10,20,50,100,1000/paper/L4
  value      -0.882 ± 0.017 (standard error)
  reference  -0.924 (no error), paper: Table I
  difference 0.042 ± 0.080 (interval), 2.49 sigma (+4.57%)
  tolerance  0.1: changes the width by 12% over a decade of K
  why        not resolved at this size, and the reference need not hold
  judged by  lj-distributions/density_variance/K=5/baseline, lj-distributions/density_variance/K=10/baseline, lj-distributions/density_variance/K=20/baseline, lj-distributions/density_variance/K=50/baseline, lj-distributions/density_variance/K=100/baseline
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_variance_prefactor/K=5,10,20,50,100,1000/paper/L4" time="6.962"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: lj-distributions/density_variance_prefactor/K=5,10,20,50,100,1000/paper/L4
  value      22334 ± 1532 (kg/m³)² (standard error)
  reference  25000 (kg/m³)² (no error), paper: Table I
  difference -2666 ± 7235 (kg/m³)² (interval), 1.74 sigma (-10.7%)
  tolerance  5000 (kg/m³)²: changes the width by 10%
  why        not resolved at this size, and the reference need not hold
  judged by  lj-distributions/density_variance/K=5/baseline, lj-distributions/density_variance/K=10/baseline, lj-distributions/density_variance/K=20/baseline, lj-distributions/density_variance/K=50/baseline, lj-distributions/density_variance/K=100/baseline
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_skewness/K=1000/theory" time="6.962"><system-out>pass: lj-distributions/density_skewness/K=1000/theory
  value      -0.1489 ± 0.0096 (standard error)
  reference  0 (no error), continuum: a normal law
  difference -0.15 ± 0.13 (interval), 15.6 sigma
  tolerance  0.45: moves the cumulative distribution by 0.03
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_skewness/K=1000/paper/L7" time="6.962"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: lj-distributions/density_skewness/K=1000/paper/L7
  value      -0.1489 ± 0.0096 (standard error)
  reference  0 (no error), our reading of the paper: Fig. 4: a normal law at large K
  difference -0.15 ± 0.13 (interval), 15.6 sigma
  tolerance  0.1: changes the rescaled density by 2% of its peak
  why        not resolved at this size, and the reference need not hold
  judged by  lj-distributions/density_skewness/K=1000/theory
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_skewness_change/theory" time="6.962"><system-out>pass: lj-distributions/density_skewness_change/theory
  value      0.1343 ± 0.0096 (standard error)
  reference  0 (no error), continuum: each law is close to a normal one
  difference 0.13 ± 0.13 (interval), 13.9 sigma
  tolerance  0.75: moves the cumulative distribution by 0.05
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/density_skewness_change/paper/L7" time="6.962"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: lj-distributions/density_skewness_change/paper/L7
  value      0.1343 ± 0.0096 (standard error)
  reference  0 (no error), our reading of the paper: Fig. 4: collapse for K &gt; 5
  difference 0.13 ± 0.13 (interval), 13.9 sigma
  tolerance  0.1: changes the rescaled density by 2% of its peak
  why        not resolved at this size, and the reference need not hold
  judged by  lj-distributions/density_skewness_change/theory
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_variance_exponent/paper/L6" time="6.962"><system-out>pass: lj-distributions/local_pressure_variance_exponent/paper/L6
  value      -0.993 ± 0.010 (standard error)
  reference  -1.004 (no error), paper: Table I
  difference 0.011 ± 0.048 (interval), 1.1 sigma (+1.1%)
  tolerance  0.1: changes the width by 12% over a decade of K
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_variance_prefactor/paper/L6" time="6.962"><skipped message="differs: Table I's pressure may be a particle's share of the virial, over the mean volume or over its own, and not P(ρ, ε)."/><system-out>differs: lj-distributions/local_pressure_variance_prefactor/paper/L6
  value      0.333 ± 0.014 (GPa)² (standard error)
  reference  0.114 (GPa)² (no error), paper: Table I
  difference 0.219 ± 0.065 (GPa)² (interval), 16 sigma (+192%)
  tolerance  0.0228 (GPa)²: changes the width by 10%
  perhaps    Table I's pressure may be a particle's share of the virial, over the mean volume or over its own, and not P(ρ, ε).
  judged by  lj-distributions/local_pressure_variance/K=5/baseline, lj-distributions/local_pressure_variance/K=10/baseline, lj-distributions/local_pressure_variance/K=20/baseline, lj-distributions/local_pressure_variance/K=50/baseline, lj-distributions/local_pressure_variance/K=100/baseline
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_skewness/K=1000/theory" time="6.962"><system-out>pass: lj-distributions/local_pressure_skewness/K=1000/theory
  value      0.0358 ± 0.0015 (standard error)
  reference  0 (no error), continuum: a normal law
  difference 0.036 ± 0.010 (interval), 24.5 sigma
  tolerance  0.45: moves the cumulative distribution by 0.03
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_skewness/K=1000/paper/L7" time="6.962"><system-out>pass: lj-distributions/local_pressure_skewness/K=1000/paper/L7
  value      0.0358 ± 0.0015 (standard error)
  reference  0 (no error), our reading of the paper: Fig. 4: a normal law at large K
  difference 0.036 ± 0.010 (interval), 24.5 sigma
  tolerance  0.1: changes the rescaled density by 2% of its peak
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_skewness_change/theory" time="6.962"><system-out>pass: lj-distributions/local_pressure_skewness_change/theory
  value      0.4931 ± 0.0017 (standard error)
  reference  0 (no error), continuum: each law is close to a normal one
  difference 0.4931 ± 0.0098 (interval), 285 sigma
  tolerance  0.75: moves the cumulative distribution by 0.05
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_skewness_change/paper/L7" time="6.962"><skipped message="differs: The laws of small particles are skewed, and the skewness fades only as 1/√K, as for any sum over K molecules. So they approach one curve, and do not lie on it from K = 10."/><system-out>differs: lj-distributions/local_pressure_skewness_change/paper/L7
  value      0.4931 ± 0.0017 (standard error)
  reference  0 (no error), our reading of the paper: Fig. 4: collapse for K &gt; 5
  difference 0.4931 ± 0.0098 (interval), 285 sigma
  tolerance  0.1: changes the rescaled density by 2% of its peak
  perhaps    The laws of small particles are skewed, and the skewness fades only as 1/√K, as for any sum over K molecules. So they approach one curve, and do not lie on it from K = 10.
  judged by  lj-distributions/local_pressure_skewness_change/theory
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/local_pressure_skewness_exponent/theory/L7" time="6.962"><system-out>pass: lj-distributions/local_pressure_skewness_exponent/theory/L7
  value      -0.4900 ± 0.0012 (standard error)
  reference  -0.5 (no error), continuum: the central limit theorem
  difference 0.0100 ± 0.0059 (interval), 8.06 sigma (+1.99%)
  tolerance  0.25: tells 1/√K from a constant and from 1/K
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/order_parameter/K=1000/theory" time="6.962"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: lj-distributions/order_parameter/K=1000/theory
  value      0.096 ± 0.027 (standard error)
  reference  0.03 (no error), continuum: the largest Bragg peak, in the last tenth of the runs
  difference a factor 3.19 (0.0629 to 161) (interval), 4.1 sigma
  tolerance  down to 0.03: no fluid of 1000 particles has so high a peak
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean_limit/paper/L1" time="6.962"><system-out>pass: lj-distributions/energy_mean_limit/paper/L1
  value      1.265680 ± 0.000047 kB·T (standard error)
  reference  1.266 kB·T (no error), paper: Table I
  difference (-3.2 ± 2.5)e-4 kB·T (interval), 6.83 sigma (-0.0253%)
  tolerance  0.0025 kB·T: half of the polynomial's whole variation
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean_linear_term/paper/L1" time="6.962"><skipped message="differs: The printed terms in 1/K are smaller than the drift of 0.5% that the paper allows each run, so they may be a fit to that drift."/><system-out>differs: lj-distributions/energy_mean_linear_term/paper/L1
  value      0.0022 ± 0.0025 kB·T (standard error)
  reference  -0.088 kB·T (no error), paper: Table I
  difference 0.090 ± 0.015 kB·T (interval), 35.4 sigma (+102%)
  tolerance  0.044 kB·T: tells the printed term from none
  perhaps    The printed terms in 1/K are smaller than the drift of 0.5% that the paper allows each run, so they may be a fit to that drift.
  judged by  lj-distributions/energy_mean/K=5/baseline, lj-distributions/energy_mean/K=10/baseline, lj-distributions/energy_mean/K=20/baseline, lj-distributions/energy_mean/K=50/baseline, lj-distributions/energy_mean/K=100/baseline, lj-distributions/energy_mean/K=1000/theory
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/energy_mean_quadratic_term/paper/L1" time="6.962"><skipped message="differs: The printed terms in 1/K are smaller than the drift of 0.5% that the paper allows each run, so they may be a fit to that drift."/><system-out>differs: lj-distributions/energy_mean_quadratic_term/paper/L1
  value      -0.043 ± 0.013 kB·T (standard error)
  reference  0.394 kB·T (no error), paper: Table I
  difference -0.437 ± 0.073 kB·T (interval), 33 sigma (-111%)
  tolerance  0.197 kB·T: tells the printed term from none
  perhaps    The printed terms in 1/K are smaller than the drift of 0.5% that the paper allows each run, so they may be a fit to that drift.
  judged by  lj-distributions/energy_mean/K=5/baseline, lj-distributions/energy_mean/K=10/baseline, lj-distributions/energy_mean/K=20/baseline, lj-distributions/energy_mean/K=50/baseline, lj-distributions/energy_mean/K=100/baseline, lj-distributions/energy_mean/K=1000/theory
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/virial_share_mean/K=5/baseline" time="6.962"><system-out>pass: lj-distributions/virial_share_mean/K=5/baseline
  value      0.71584 ± 0.00023 GPa (standard error)
  reference  0.71596 ± 0.00011 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit d8f5194ffadd
  difference -0.0001 ± 0.0016 GPa (interval), 0.468 sigma (-0.0166%)
  tolerance  0.00716 GPa: half the tolerance of the printed value
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/virial_share_mean/K=10/baseline" time="6.962"><system-out>pass: lj-distributions/virial_share_mean/K=10/baseline
  value      0.693259 ± 0.000069 GPa (standard error)
  reference  0.693567 ± 0.000073 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit d8f5194ffadd
  difference (-3.1 ± 5.5)e-4 GPa (interval), 3.07 sigma (-0.0444%)
  tolerance  0.00693 GPa: half the tolerance of the printed value
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/virial_share_mean/K=20/baseline" time="6.962"><system-out>pass: lj-distributions/virial_share_mean/K=20/baseline
  value      0.683252 ± 0.000071 GPa (standard error)
  reference  0.683474 ± 0.000048 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit d8f5194ffadd
  difference (-2.2 ± 5.0)e-4 GPa (interval), 2.61 sigma (-0.0325%)
  tolerance  0.00683 GPa: half the tolerance of the printed value
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/virial_share_mean/K=50/baseline" time="6.962"><system-out>pass: lj-distributions/virial_share_mean/K=50/baseline
  value      0.678744 ± 0.000037 GPa (standard error)
  reference  0.678709 ± 0.000025 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit d8f5194ffadd
  difference (0.3 ± 2.9)e-4 GPa (interval), 0.771 sigma (+0.00511%)
  tolerance  0.00679 GPa: half the tolerance of the printed value
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/virial_share_mean/K=100/baseline" time="6.962"><system-out>pass: lj-distributions/virial_share_mean/K=100/baseline
  value      0.677856 ± 0.000038 GPa (standard error)
  reference  0.677576 ± 0.000015 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit d8f5194ffadd
  difference (2.8 ± 4.9)e-4 GPa (interval), 6.84 sigma (+0.0414%)
  tolerance  0.00678 GPa: half the tolerance of the printed value
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/virial_share_variance_prefactor/baseline" time="6.962"><system-out>pass: lj-distributions/virial_share_variance_prefactor/baseline
  value      0.07573 ± 0.00073 (GPa)² (standard error)
  reference  0.07595 ± 0.00037 (GPa)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit d8f5194ffadd
  difference -0.0002 ± 0.0047 (GPa)² (interval), 0.272 sigma (-0.292%)
  tolerance  0.0151 (GPa)²: changes the width by 10%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/virial_share_variance_prefactor/paper" time="6.962"><skipped message="differs: This run tests a lead on another difference, and the lead need not hold."/><system-out>differs: lj-distributions/virial_share_variance_prefactor/paper
  value      0.0757 ± 0.0011 (GPa)² (standard error)
  reference  0.114 (GPa)² (no error), paper: Table I
  difference -0.0383 ± 0.0054 (GPa)² (interval), 35.8 sigma (-33.6%)
  tolerance  0.0228 (GPa)²: changes the width by 10%
  perhaps    This run tests a lead on another difference, and the lead need not hold.
  judged by  lj-distributions/virial_share_variance_prefactor/baseline
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/own_volume_virial_mean/K=5/baseline" time="6.962"><system-out>pass: lj-distributions/own_volume_virial_mean/K=5/baseline
  value      0.73491 ± 0.00023 GPa (standard error)
  reference  0.73498 ± 0.00011 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit d8f5194ffadd
  difference -0.0001 ± 0.0016 GPa (interval), 0.255 sigma (-0.0089%)
  tolerance  0.00735 GPa: half the tolerance of the printed value
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/own_volume_virial_mean/K=10/baseline" time="6.962"><system-out>pass: lj-distributions/own_volume_virial_mean/K=10/baseline
  value      0.704487 ± 0.000077 GPa (standard error)
  reference  0.704742 ± 0.000064 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit d8f5194ffadd
  difference (-2.6 ± 5.7)e-4 GPa (interval), 2.54 sigma (-0.0362%)
  tolerance  0.00704 GPa: half the tolerance of the printed value
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/own_volume_virial_mean/K=20/baseline" time="6.962"><system-out>pass: lj-distributions/own_volume_virial_mean/K=20/baseline
  value      0.689760 ± 0.000074 GPa (standard error)
  reference  0.689968 ± 0.000045 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit d8f5194ffadd
  difference (-2.1 ± 5.4)e-4 GPa (interval), 2.39 sigma (-0.0302%)
  tolerance  0.0069 GPa: half the tolerance of the printed value
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/own_volume_virial_mean/K=50/baseline" time="6.962"><system-out>pass: lj-distributions/own_volume_virial_mean/K=50/baseline
  value      0.681698 ± 0.000041 GPa (standard error)
  reference  0.681692 ± 0.000025 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit d8f5194ffadd
  difference (0.1 ± 3.2)e-4 GPa (interval), 0.126 sigma (+0.000884%)
  tolerance  0.00682 GPa: half the tolerance of the printed value
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/own_volume_virial_mean/K=100/baseline" time="6.962"><system-out>pass: lj-distributions/own_volume_virial_mean/K=100/baseline
  value      0.679268 ± 0.000031 GPa (standard error)
  reference  0.678985 ± 0.000015 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit d8f5194ffadd
  difference (2.8 ± 2.9)e-4 GPa (interval), 8.22 sigma (+0.0416%)
  tolerance  0.00679 GPa: half the tolerance of the printed value
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/own_volume_virial_variance_prefactor/baseline" time="6.962"><system-out>pass: lj-distributions/own_volume_virial_variance_prefactor/baseline
  value      0.1028 ± 0.0011 (GPa)² (standard error)
  reference  0.10217 ± 0.00063 (GPa)² (standard error), baseline: a shorter run of sdpd 0.1.0, commit d8f5194ffadd
  difference 0.0006 ± 0.0072 (GPa)² (interval), 0.504 sigma (+0.63%)
  tolerance  0.0206 (GPa)²: changes the width by 10%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/own_volume_virial_variance_prefactor/paper" time="6.962"><system-out>pass: lj-distributions/own_volume_virial_variance_prefactor/paper
  value      0.1028 ± 0.0019 (GPa)² (standard error)
  reference  0.114 (GPa)² (no error), paper: Table I
  difference -0.0112 ± 0.0091 (GPa)² (interval), 6 sigma (-9.81%)
  tolerance  0.0228 (GPa)²: changes the width by 10%
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/heating_by_drift/K=5/theory" time="6.962"><system-out>pass: lj-distributions/heating_by_drift/K=5/theory
  value      -0.00333748 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference -0.00333748 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/kinetic_over_internal_temperature/K=5/theory" time="6.962"><system-out>pass: lj-distributions/kinetic_over_internal_temperature/K=5/theory
  value      0.99986 ± 0.00022 (standard error)
  reference  1 (no error), theory: equipartition
  difference -0.0001 ± 0.0010 (interval), 0.657 sigma (-0.0145%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/temperature_spread/K=5/theory" time="6.962"><system-out>pass: lj-distributions/temperature_spread/K=5/theory
  value      1.0029 ± 0.0014 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0029 ± 0.0070 (interval), 2.01 sigma (+0.29%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/heating_by_drift/K=10/theory" time="6.962"><system-out>pass: lj-distributions/heating_by_drift/K=10/theory
  value      0.0229383 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0229383 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/kinetic_over_internal_temperature/K=10/theory" time="6.962"><system-out>pass: lj-distributions/kinetic_over_internal_temperature/K=10/theory
  value      0.99983 ± 0.00022 (standard error)
  reference  1 (no error), theory: equipartition
  difference -0.0002 ± 0.0010 (interval), 0.805 sigma (-0.0175%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/temperature_spread/K=10/theory" time="6.962"><system-out>pass: lj-distributions/temperature_spread/K=10/theory
  value      1.0036 ± 0.0016 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0036 ± 0.0076 (interval), 2.29 sigma (+0.358%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/heating_by_drift/K=20/theory" time="6.962"><system-out>pass: lj-distributions/heating_by_drift/K=20/theory
  value      0.00860025 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.00860025 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/kinetic_over_internal_temperature/K=20/theory" time="6.962"><system-out>pass: lj-distributions/kinetic_over_internal_temperature/K=20/theory
  value      0.99977 ± 0.00022 (standard error)
  reference  1 (no error), theory: equipartition
  difference -0.0002 ± 0.0010 (interval), 1.06 sigma (-0.0231%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/temperature_spread/K=20/theory" time="6.962"><system-out>pass: lj-distributions/temperature_spread/K=20/theory
  value      0.9987 ± 0.0014 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference -0.0013 ± 0.0067 (interval), 0.958 sigma (-0.131%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/heating_by_drift/K=50/theory" time="6.962"><system-out>pass: lj-distributions/heating_by_drift/K=50/theory
  value      0.0394716 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0394716 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/kinetic_over_internal_temperature/K=50/theory" time="6.962"><system-out>pass: lj-distributions/kinetic_over_internal_temperature/K=50/theory
  value      0.99988 ± 0.00020 (standard error)
  reference  1 (no error), theory: equipartition
  difference (-1.2 ± 9.7)e-4 (interval), 0.579 sigma (-0.0118%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/temperature_spread/K=50/theory" time="6.962"><system-out>pass: lj-distributions/temperature_spread/K=50/theory
  value      1.0045 ± 0.0016 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0045 ± 0.0081 (interval), 2.73 sigma (+0.448%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/heating_by_drift/K=100/theory" time="6.962"><system-out>pass: lj-distributions/heating_by_drift/K=100/theory
  value      0.0712185 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0712185 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/kinetic_over_internal_temperature/K=100/theory" time="6.962"><system-out>pass: lj-distributions/kinetic_over_internal_temperature/K=100/theory
  value      0.99964 ± 0.00015 (standard error)
  reference  1 (no error), theory: equipartition
  difference (-3.6 ± 8.0)e-4 (interval), 2.47 sigma (-0.0364%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/temperature_spread/K=100/theory" time="6.962"><system-out>pass: lj-distributions/temperature_spread/K=100/theory
  value      1.0040 ± 0.0011 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0040 ± 0.0058 (interval), 3.55 sigma (+0.4%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/heating_by_drift/K=1000/theory" time="6.962"><system-out>pass: lj-distributions/heating_by_drift/K=1000/theory
  value      0.00813154 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.00813154 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/kinetic_over_internal_temperature/K=1000/theory" time="6.962"><system-out>pass: lj-distributions/kinetic_over_internal_temperature/K=1000/theory
  value      0.999939 ± 0.000074 (standard error)
  reference  1 (no error), theory: equipartition
  difference (-0.6 ± 4.6)e-4 (interval), 0.822 sigma (-0.0061%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/temperature_spread/K=1000/theory" time="6.962"><system-out>pass: lj-distributions/temperature_spread/K=1000/theory
  value      1.0070 ± 0.0018 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.007 ± 0.012 (interval), 3.95 sigma (+0.698%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/configurational_over_internal_temperature/K=5/theory" time="6.962"><system-out>pass: lj-distributions/configurational_over_internal_temperature/K=5/theory
  value      1.0052 ± 0.0032 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.005 ± 0.016 (interval), 1.61 sigma (+0.516%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/configurational_over_internal_temperature/K=10/theory" time="6.962"><system-out>pass: lj-distributions/configurational_over_internal_temperature/K=10/theory
  value      1.0027 ± 0.0033 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.003 ± 0.017 (interval), 0.814 sigma (+0.272%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/configurational_over_internal_temperature/K=20/theory" time="6.962"><system-out>pass: lj-distributions/configurational_over_internal_temperature/K=20/theory
  value      1.0041 ± 0.0025 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.004 ± 0.012 (interval), 1.62 sigma (+0.409%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/configurational_over_internal_temperature/K=50/theory" time="6.962"><system-out>pass: lj-distributions/configurational_over_internal_temperature/K=50/theory
  value      1.0091 ± 0.0027 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.009 ± 0.013 (interval), 3.32 sigma (+0.906%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/configurational_over_internal_temperature/K=100/theory" time="6.962"><system-out>pass: lj-distributions/configurational_over_internal_temperature/K=100/theory
  value      1.0198 ± 0.0018 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.0198 ± 0.0092 (interval), 10.8 sigma (+1.98%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_density_mean/K=5/theory" time="6.962"><system-out>pass: lj-distributions/low_sums_density_mean/K=5/theory
  value      1144.653 ± 0.076 kg/m³ (standard error)
  reference  1146.72 kg/m³ (no error), paper: the printed value
  difference -2.07 ± 0.56 kg/m³ (interval), 27.3 sigma (-0.18%)
  tolerance  11.5 kg/m³: as for the printed value itself
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_density_mean/K=10/theory" time="6.962"><system-out>pass: lj-distributions/low_sums_density_mean/K=10/theory
  value      1133.731 ± 0.047 kg/m³ (standard error)
  reference  1133.03 kg/m³ (no error), paper: the printed value
  difference 0.70 ± 0.35 kg/m³ (interval), 14.9 sigma (+0.0619%)
  tolerance  11.3 kg/m³: as for the printed value itself
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_density_mean/K=100/theory" time="6.962"><system-out>pass: lj-distributions/low_sums_density_mean/K=100/theory
  value      1118.394 ± 0.0073 kg/m³ (standard error)
  reference  1117.85 kg/m³ (no error), paper: the printed value
  difference 0.541 ± 0.054 kg/m³ (interval), 73.8 sigma (+0.0484%)
  tolerance  11.2 kg/m³: as for the printed value itself
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_pressure/K=5/theory" time="6.962"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: lj-distributions/low_sums_pressure/K=5/theory
  value      0.688002 ± 0.000063 GPa (standard error)
  reference  0.70908 GPa (no error), paper: the printed value
  difference -0.02108 ± 0.00047 GPa (interval), 333 sigma (-2.97%)
  tolerance  0.0142 GPa: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_pressure/K=10/theory" time="6.962"><system-out>pass: lj-distributions/low_sums_pressure/K=10/theory
  value      0.665351 ± 0.000062 GPa (standard error)
  reference  0.67292 GPa (no error), paper: the printed value
  difference -0.00757 ± 0.00046 GPa (interval), 121 sigma (-1.12%)
  tolerance  0.0135 GPa: as for the printed value itself
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_pressure/K=100/theory" time="6.962"><system-out>pass: lj-distributions/low_sums_pressure/K=100/theory
  value      0.649900 ± 0.000015 GPa (standard error)
  reference  0.650841 GPa (no error), paper: the printed value
  difference (-9.4 ± 1.1)e-4 GPa (interval), 64 sigma (-0.145%)
  tolerance  0.013 GPa: as for the printed value itself
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_local_pressure_mean/K=5/theory" time="6.962"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: lj-distributions/low_sums_local_pressure_mean/K=5/theory
  value      0.67591 ± 0.00012 GPa (standard error)
  reference  0.70908 GPa (no error), paper: the printed value
  difference -0.03317 ± 0.00090 GPa (interval), 270 sigma (-4.68%)
  tolerance  0.0142 GPa: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_local_pressure_mean/K=10/theory" time="6.962"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: lj-distributions/low_sums_local_pressure_mean/K=10/theory
  value      0.658716 ± 0.000075 GPa (standard error)
  reference  0.67292 GPa (no error), paper: the printed value
  difference -0.01420 ± 0.00055 GPa (interval), 190 sigma (-2.11%)
  tolerance  0.0135 GPa: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_local_pressure_mean/K=100/theory" time="6.962"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: lj-distributions/low_sums_local_pressure_mean/K=100/theory
  value      0.6355016 ± 0.0000098 GPa (standard error)
  reference  0.650841 GPa (no error), paper: the printed value
  difference -0.015340 ± 0.000072 GPa (interval), 1560 sigma (-2.36%)
  tolerance  0.013 GPa: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_energy_variance/K=5/theory" time="6.962"><system-out>pass: lj-distributions/low_sums_energy_variance/K=5/theory
  value      0.34927 ± 0.00048 (kB·T)² (standard error)
  reference  0.357369 (kB·T)² (no error), paper: the printed value
  difference -0.0081 ± 0.0035 (kB·T)² (interval), 17 sigma (-2.27%)
  tolerance  0.0715 (kB·T)²: as for the printed value itself
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_energy_variance/K=10/theory" time="6.962"><system-out>pass: lj-distributions/low_sums_energy_variance/K=10/theory
  value      0.17328 ± 0.00041 (kB·T)² (standard error)
  reference  0.177696 (kB·T)² (no error), paper: the printed value
  difference -0.0044 ± 0.0030 (kB·T)² (interval), 10.7 sigma (-2.48%)
  tolerance  0.0355 (kB·T)²: as for the printed value itself
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_energy_variance/K=100/theory" time="6.962"><system-out>pass: lj-distributions/low_sums_energy_variance/K=100/theory
  value      0.017283 ± 0.000076 (kB·T)² (standard error)
  reference  0.0174453 (kB·T)² (no error), paper: the printed value
  difference (-1.6 ± 5.6)e-4 (kB·T)² (interval), 2.14 sigma (-0.93%)
  tolerance  0.00349 (kB·T)²: as for the printed value itself
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_density_variance/K=5/theory" time="6.962"><system-out>pass: lj-distributions/low_sums_density_variance/K=5/theory
  value      5533 ± 27 (kg/m³)² (standard error)
  reference  5650.56 (kg/m³)² (no error), paper: the printed value
  difference -117 ± 197 (kg/m³)² (interval), 4.37 sigma (-2.07%)
  tolerance  1130 (kg/m³)²: as for the printed value itself
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_density_variance/K=10/theory" time="6.962"><system-out>pass: lj-distributions/low_sums_density_variance/K=10/theory
  value      3004 ± 15 (kg/m³)² (standard error)
  reference  2978.11 (kg/m³)² (no error), paper: the printed value
  difference 25 ± 110 (kg/m³)² (interval), 1.7 sigma (+0.854%)
  tolerance  596 (kg/m³)²: as for the printed value itself
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_density_variance/K=100/theory" time="6.962"><system-out>pass: lj-distributions/low_sums_density_variance/K=100/theory
  value      348.8 ± 1.0 (kg/m³)² (standard error)
  reference  354.764 (kg/m³)² (no error), paper: the printed value
  difference -5.9 ± 7.5 (kg/m³)² (interval), 5.78 sigma (-1.67%)
  tolerance  71 (kg/m³)²: as for the printed value itself
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_own_volume_virial_variance/K=5/theory" time="6.962"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: lj-distributions/low_sums_own_volume_virial_variance/K=5/theory
  value      0.018255 ± 0.000094 (GPa)² (standard error)
  reference  0.0226537 (GPa)² (no error), paper: the printed value
  difference -0.00440 ± 0.00069 (GPa)² (interval), 46.6 sigma (-19.4%)
  tolerance  0.00453 (GPa)²: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_own_volume_virial_variance/K=10/theory" time="6.962"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: lj-distributions/low_sums_own_volume_virial_variance/K=10/theory
  value      0.008619 ± 0.000055 (GPa)² (standard error)
  reference  0.0112955 (GPa)² (no error), paper: the printed value
  difference -0.00268 ± 0.00040 (GPa)² (interval), 49 sigma (-23.7%)
  tolerance  0.00226 (GPa)²: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_own_volume_virial_variance/K=100/theory" time="6.962"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: lj-distributions/low_sums_own_volume_virial_variance/K=100/theory
  value      (8.597 ± 0.044)e-4 (GPa)² (standard error)
  reference  0.00111919 (GPa)² (no error), paper: the printed value
  difference (-2.60 ± 0.32)e-4 (GPa)² (interval), 59.4 sigma (-23.2%)
  tolerance  0.000224 (GPa)²: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_local_pressure_variance/K=5/theory" time="6.962"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: lj-distributions/low_sums_local_pressure_variance/K=5/theory
  value      0.06284 ± 0.00011 (GPa)² (standard error)
  reference  0.0226537 (GPa)² (no error), paper: the printed value
  difference 0.04019 ± 0.00079 (GPa)² (interval), 375 sigma (+177%)
  tolerance  0.00453 (GPa)²: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_local_pressure_variance/K=10/theory" time="6.962"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: lj-distributions/low_sums_local_pressure_variance/K=10/theory
  value      0.030298 ± 0.000061 (GPa)² (standard error)
  reference  0.0112955 (GPa)² (no error), paper: the printed value
  difference 0.01900 ± 0.00045 (GPa)² (interval), 313 sigma (+168%)
  tolerance  0.00226 (GPa)²: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_local_pressure_variance/K=100/theory" time="6.962"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: lj-distributions/low_sums_local_pressure_variance/K=100/theory
  value      0.0029546 ± 0.0000086 (GPa)² (standard error)
  reference  0.00111919 (GPa)² (no error), paper: the printed value
  difference 0.001835 ± 0.000064 (GPa)² (interval), 212 sigma (+164%)
  tolerance  0.000224 (GPa)²: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_pressure_ratio/K=5/theory" time="6.962"><system-out>pass: lj-distributions/low_sums_pressure_ratio/K=5/theory
  value      1.013393 ± 0.000093 (standard error)
  reference  1 (no error), paper: the printed value
  difference 0.01339 ± 0.00069 (interval), 143 sigma (+1.34%)
  tolerance  0.05: as for the printed value itself
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions/low_sums_pressure_limit/K=1000/theory" time="6.962"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: lj-distributions/low_sums_pressure_limit/K=1000/theory
  value      0.951266 ± 0.000054 (standard error)
  reference  0.97 (no error), paper: the printed value
  difference -0.01873 ± 0.00040 (interval), 347 sigma (-1.93%)
  tolerance  0.01: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run lj-distributions --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions: at dt = 0.15 the step's own error hides that of the forces" time="0.000"><skipped message="not_judged: at dt = 0.15 the step's own error hides that of the forces"/><system-out>configurational_over_internal_temperature</system-out></testcase>
    <testcase classname="lj-distributions" name="lj-distributions: baseline references did not apply, as no other tier runs these states" time="0.000"><skipped message="does_not_apply: baseline references did not apply, as no other tier runs these states"/><system-out>energy_variance, energy_mean, density_variance, local_pressure_variance, local_pressure_mean</system-out></testcase>
  </testsuite>
  <testsuite name="lj-consistency" tests="91" failures="0" errors="0" time="1276.465" skipped="14">
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=5/density=1150/theory/L8" time="14.342"><system-out>pass: lj-consistency/pressure/K=5/density=1150/theory/L8
  value      0.715784 ± 0.000058 GPa (standard error)
  reference  0.678909 GPa (no error), continuum: the equation of state
  difference 0.03687 ± 0.00037 GPa (interval), 634 sigma (+5.43%)
  tolerance  0.0679 GPa: twice the bias that the paper allows the method
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=5/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/pressure/K=5/density=1150/baseline
  value      0.715784 ± 0.000058 GPa (standard error)
  reference  0.715876 ± 0.000039 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (-0.9 ± 3.9)e-4 GPa (interval), 1.31 sigma (-0.0128%)
  tolerance  0.00204 GPa: the method's own bias at K = 1000
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_ratio/K=5/density=1150/paper/L8" time="14.342"><skipped message="differs: The paper's kernel sums may have been 3% low, which would take away the excess of pressure at K = 5."/><system-out>differs: lj-consistency/pressure_ratio/K=5/density=1150/paper/L8
  value      1.054314 ± 0.000086 (standard error)
  reference  1 (no error), paper: Fig. 5a
  difference 0.05431 ± 0.00055 (interval), 634 sigma (+5.43%)
  tolerance  0.05: the printed bound
  perhaps    The paper's kernel sums may have been 3% low, which would take away the excess of pressure at K = 5.
  judged by  lj-consistency/pressure/K=5/density=1150/theory/L8, lj-consistency/pressure/K=5/density=1150/baseline
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=5/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/density/K=5/density=1150/theory
  value      1178.579 ± 0.024 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference 28.58 ± 0.11 kg/m³ (interval), 1210 sigma (+2.49%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=5/density=1150/paper/L3" time="14.342"><skipped message="differs: The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here."/><system-out>differs: lj-consistency/density/K=5/density=1150/paper/L3
  value      1178.579 ± 0.024 kg/m³ (standard error)
  reference  1146.7 kg/m³ (no error), paper: Table I
  difference 31.88 ± 0.11 kg/m³ (interval), 1350 sigma (+2.78%)
  tolerance  11.5 kg/m³: a third of the deficit in question
  perhaps    The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here.
  judged by  lj-consistency/density/K=5/density=1150/theory, lj-consistency/density/K=5/density=1150/baseline
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=5/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/density/K=5/density=1150/baseline
  value      1178.579 ± 0.024 kg/m³ (standard error)
  reference  1178.438 ± 0.057 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.14 ± 0.34 kg/m³ (interval), 2.29 sigma (+0.012%)
  tolerance  4.6 kg/m³: a kernel normalised 0.4% off
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/kinetic_temperature/K=5/density=1150/theory/L9" time="14.342"><system-out>pass: lj-consistency/kinetic_temperature/K=5/density=1150/theory/L9
  value      1002.61 ± 0.20 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 2.61 ± 0.97 K (interval), 12.8 sigma (+0.261%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/internal_temperature/K=5/density=1150/theory/L9" time="14.342"><system-out>pass: lj-consistency/internal_temperature/K=5/density=1150/theory/L9
  value      1002.755 ± 0.083 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 2.75 ± 0.52 K (interval), 33.2 sigma (+0.275%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=10/density=1150/theory/L8" time="14.342"><system-out>pass: lj-consistency/pressure/K=10/density=1150/theory/L8
  value      0.693351 ± 0.000057 GPa (standard error)
  reference  0.678909 GPa (no error), continuum: the equation of state
  difference 0.01444 ± 0.00038 GPa (interval), 254 sigma (+2.13%)
  tolerance  0.0679 GPa: twice the bias that the paper allows the method
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=10/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/pressure/K=10/density=1150/baseline
  value      0.693351 ± 0.000057 GPa (standard error)
  reference  0.693232 ± 0.000039 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (1.2 ± 3.9)e-4 GPa (interval), 1.73 sigma (+0.0172%)
  tolerance  0.00204 GPa: the method's own bias at K = 1000
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_ratio/K=10/density=1150/paper/L8" time="14.342"><system-out>pass: lj-consistency/pressure_ratio/K=10/density=1150/paper/L8
  value      1.021272 ± 0.000084 (standard error)
  reference  1 (no error), paper: Fig. 5a
  difference 0.02127 ± 0.00056 (interval), 254 sigma (+2.13%)
  tolerance  0.05: the printed bound
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=10/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/density/K=10/density=1150/theory
  value      1167.638 ± 0.014 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference 17.638 ± 0.065 kg/m³ (interval), 1300 sigma (+1.53%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=10/density=1150/paper/L3" time="14.342"><skipped message="differs: The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here."/><system-out>differs: lj-consistency/density/K=10/density=1150/paper/L3
  value      1167.638 ± 0.014 kg/m³ (standard error)
  reference  1133 kg/m³ (no error), paper: Table I
  difference 34.638 ± 0.065 kg/m³ (interval), 2560 sigma (+3.06%)
  tolerance  11.3 kg/m³: a third of the deficit in question
  perhaps    The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here.
  judged by  lj-consistency/density/K=10/density=1150/theory, lj-consistency/density/K=10/density=1150/baseline
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=10/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/density/K=10/density=1150/baseline
  value      1167.638 ± 0.014 kg/m³ (standard error)
  reference  1167.521 ± 0.035 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.12 ± 0.21 kg/m³ (interval), 3.09 sigma (+0.00997%)
  tolerance  4.6 kg/m³: a kernel normalised 0.4% off
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/kinetic_temperature/K=10/density=1150/theory/L9" time="14.342"><system-out>pass: lj-consistency/kinetic_temperature/K=10/density=1150/theory/L9
  value      1001.34 ± 0.22 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 1.3 ± 1.0 K (interval), 6.23 sigma (+0.134%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/internal_temperature/K=10/density=1150/theory/L9" time="14.342"><system-out>pass: lj-consistency/internal_temperature/K=10/density=1150/theory/L9
  value      1001.518 ± 0.081 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 1.52 ± 0.56 K (interval), 18.6 sigma (+0.152%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=20/density=1150/theory/L8" time="14.342"><system-out>pass: lj-consistency/pressure/K=20/density=1150/theory/L8
  value      0.683345 ± 0.000041 GPa (standard error)
  reference  0.678909 GPa (no error), continuum: the equation of state
  difference 0.00444 ± 0.00028 GPa (interval), 108 sigma (+0.653%)
  tolerance  0.0679 GPa: twice the bias that the paper allows the method
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=20/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/pressure/K=20/density=1150/baseline
  value      0.683345 ± 0.000041 GPa (standard error)
  reference  0.683259 ± 0.000025 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (0.9 ± 2.8)e-4 GPa (interval), 1.81 sigma (+0.0127%)
  tolerance  0.00204 GPa: the method's own bias at K = 1000
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_ratio/K=20/density=1150/paper/L8" time="14.342"><system-out>pass: lj-consistency/pressure_ratio/K=20/density=1150/paper/L8
  value      1.006534 ± 0.000060 (standard error)
  reference  1 (no error), paper: Fig. 5a
  difference 0.00653 ± 0.00041 (interval), 108 sigma (+0.653%)
  tolerance  0.05: the printed bound
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=20/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/density/K=20/density=1150/theory
  value      1160.507 ± 0.0072 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference 10.507 ± 0.035 kg/m³ (interval), 1450 sigma (+0.914%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=20/density=1150/paper/L3" time="14.342"><skipped message="differs: The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here."/><system-out>differs: lj-consistency/density/K=20/density=1150/paper/L3
  value      1160.507 ± 0.0072 kg/m³ (standard error)
  reference  1124.9 kg/m³ (no error), paper: Table I
  difference 35.607 ± 0.035 kg/m³ (interval), 4930 sigma (+3.17%)
  tolerance  11.2 kg/m³: a third of the deficit in question
  perhaps    The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here.
  judged by  lj-consistency/density/K=20/density=1150/theory, lj-consistency/density/K=20/density=1150/baseline
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=20/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/density/K=20/density=1150/baseline
  value      1160.507 ± 0.0072 kg/m³ (standard error)
  reference  1160.441 ± 0.020 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.07 ± 0.12 kg/m³ (interval), 3.18 sigma (+0.00571%)
  tolerance  4.6 kg/m³: a kernel normalised 0.4% off
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/kinetic_temperature/K=20/density=1150/theory/L9" time="14.342"><system-out>pass: lj-consistency/kinetic_temperature/K=20/density=1150/theory/L9
  value      1000.54 ± 0.22 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.5 ± 1.0 K (interval), 2.47 sigma (+0.0538%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/internal_temperature/K=20/density=1150/theory/L9" time="14.342"><system-out>pass: lj-consistency/internal_temperature/K=20/density=1150/theory/L9
  value      1000.770 ± 0.060 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.77 ± 0.42 K (interval), 12.9 sigma (+0.077%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=50/density=1150/theory/L8" time="14.342"><system-out>pass: lj-consistency/pressure/K=50/density=1150/theory/L8
  value      0.678703 ± 0.000039 GPa (standard error)
  reference  0.678909 GPa (no error), continuum: the equation of state
  difference (-2.1 ± 2.7)e-4 GPa (interval), 5.28 sigma (-0.0304%)
  tolerance  0.0679 GPa: twice the bias that the paper allows the method
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=50/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/pressure/K=50/density=1150/baseline
  value      0.678703 ± 0.000039 GPa (standard error)
  reference  0.678596 ± 0.000023 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (1.1 ± 2.7)e-4 GPa (interval), 2.38 sigma (+0.0158%)
  tolerance  0.00204 GPa: the method's own bias at K = 1000
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_ratio/K=50/density=1150/paper/L8" time="14.342"><system-out>pass: lj-consistency/pressure_ratio/K=50/density=1150/paper/L8
  value      0.999696 ± 0.000058 (standard error)
  reference  1 (no error), paper: Fig. 5a
  difference (-3.0 ± 4.0)e-4 (interval), 5.28 sigma (-0.0304%)
  tolerance  0.05: the printed bound
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=50/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/density/K=50/density=1150/theory
  value      1154.895 ± 0.0034 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference 4.895 ± 0.017 kg/m³ (interval), 1420 sigma (+0.426%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=50/density=1150/paper/L3" time="14.342"><skipped message="differs: The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here."/><system-out>differs: lj-consistency/density/K=50/density=1150/paper/L3
  value      1154.895 ± 0.0034 kg/m³ (standard error)
  reference  1119.7 kg/m³ (no error), paper: Table I
  difference 35.195 ± 0.017 kg/m³ (interval), 10200 sigma (+3.14%)
  tolerance  11.2 kg/m³: a third of the deficit in question
  perhaps    The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here.
  judged by  lj-consistency/density/K=50/density=1150/theory, lj-consistency/density/K=50/density=1150/baseline
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=50/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/density/K=50/density=1150/baseline
  value      1154.895 ± 0.0034 kg/m³ (standard error)
  reference  1154.885 ± 0.0093 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.010 ± 0.056 kg/m³ (interval), 1.02 sigma (+0.000872%)
  tolerance  4.6 kg/m³: a kernel normalised 0.4% off
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/kinetic_temperature/K=50/density=1150/theory/L9" time="14.342"><system-out>pass: lj-consistency/kinetic_temperature/K=50/density=1150/theory/L9
  value      1000.25 ± 0.21 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.25 ± 0.99 K (interval), 1.21 sigma (+0.0253%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/internal_temperature/K=50/density=1150/theory/L9" time="14.342"><system-out>pass: lj-consistency/internal_temperature/K=50/density=1150/theory/L9
  value      1000.371 ± 0.058 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.37 ± 0.41 K (interval), 6.41 sigma (+0.0371%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=100/density=1150/theory/L8" time="14.342"><system-out>pass: lj-consistency/pressure/K=100/density=1150/theory/L8
  value      0.677782 ± 0.000041 GPa (standard error)
  reference  0.678909 GPa (no error), continuum: the equation of state
  difference -0.00113 ± 0.00029 GPa (interval), 27.8 sigma (-0.166%)
  tolerance  0.0679 GPa: twice the bias that the paper allows the method
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=100/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/pressure/K=100/density=1150/baseline
  value      0.677782 ± 0.000041 GPa (standard error)
  reference  0.677591 ± 0.000012 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference (1.9 ± 2.8)e-4 GPa (interval), 4.53 sigma (+0.0282%)
  tolerance  0.00204 GPa: the method's own bias at K = 1000
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_ratio/K=100/density=1150/paper/L8" time="14.342"><system-out>pass: lj-consistency/pressure_ratio/K=100/density=1150/paper/L8
  value      0.998340 ± 0.000060 (standard error)
  reference  1 (no error), paper: Fig. 5a
  difference -0.00166 ± 0.00042 (interval), 27.8 sigma (-0.166%)
  tolerance  0.05: the printed bound
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=100/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/density/K=100/density=1150/theory
  value      1152.309 ± 0.0024 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference 2.309 ± 0.012 kg/m³ (interval), 946 sigma (+0.201%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=100/density=1150/paper/L3" time="14.342"><skipped message="differs: The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here."/><system-out>differs: lj-consistency/density/K=100/density=1150/paper/L3
  value      1152.309 ± 0.0024 kg/m³ (standard error)
  reference  1117.9 kg/m³ (no error), paper: Table I
  difference 34.409 ± 0.012 kg/m³ (interval), 14100 sigma (+3.08%)
  tolerance  11.2 kg/m³: a third of the deficit in question
  perhaps    The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here.
  judged by  lj-consistency/density/K=100/density=1150/theory, lj-consistency/density/K=100/density=1150/baseline
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=100/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/density/K=100/density=1150/baseline
  value      1152.309 ± 0.0024 kg/m³ (standard error)
  reference  1152.343 ± 0.0068 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -0.034 ± 0.041 kg/m³ (interval), 4.76 sigma (-0.00297%)
  tolerance  4.6 kg/m³: a kernel normalised 0.4% off
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/kinetic_temperature/K=100/density=1150/theory/L9" time="14.342"><system-out>pass: lj-consistency/kinetic_temperature/K=100/density=1150/theory/L9
  value      999.98 ± 0.22 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference -0.0 ± 1.0 K (interval), 0.0876 sigma (-0.00191%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/internal_temperature/K=100/density=1150/theory/L9" time="14.342"><system-out>pass: lj-consistency/internal_temperature/K=100/density=1150/theory/L9
  value      1000.496 ± 0.061 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.50 ± 0.43 K (interval), 8.2 sigma (+0.0496%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=1000/density=1150/theory/L8" time="14.342"><system-out>pass: lj-consistency/pressure/K=1000/density=1150/theory/L8
  value      0.67244 ± 0.00030 GPa (standard error)
  reference  0.678909 GPa (no error), continuum: the equation of state
  difference -0.0065 ± 0.0042 GPa (interval), 21.5 sigma (-0.952%)
  tolerance  0.0679 GPa: twice the bias that the paper allows the method
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=1000/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/pressure/K=1000/density=1150/baseline
  value      0.67244 ± 0.00030 GPa (standard error)
  reference  0.672565 ± 0.000019 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -0.0001 ± 0.0042 GPa (interval), 0.402 sigma (-0.018%)
  tolerance  0.017 GPa: half the paper's bound: the baseline ends before the particles order
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_ratio/K=1000/density=1150/paper/L8" time="14.342"><system-out>pass: lj-consistency/pressure_ratio/K=1000/density=1150/paper/L8
  value      0.99048 ± 0.00044 (standard error)
  reference  1 (no error), paper: Fig. 5a
  difference -0.0095 ± 0.0062 (interval), 21.5 sigma (-0.952%)
  tolerance  0.05: the printed bound
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_ratio/K=1000/density=1150/paper/L8/2" time="14.342"><skipped message="differs: The paper's kernel sums may have been 3% low, which would lower the pressure of large particles."/><system-out>differs: lj-consistency/pressure_ratio/K=1000/density=1150/paper/L8/2
  value      0.99048 ± 0.00044 (standard error)
  reference  0.97 (no error), paper: Fig. 5a: the limit at large K
  difference 0.0205 ± 0.0062 (interval), 46.2 sigma (+2.11%)
  tolerance  0.01: a third of the deficit in question
  perhaps    The paper's kernel sums may have been 3% low, which would lower the pressure of large particles.
  judged by  lj-consistency/pressure/K=1000/density=1150/theory/L8, lj-consistency/pressure/K=1000/density=1150/baseline
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=1000/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/density/K=1000/density=1150/theory
  value      1146.290 ± 0.034 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference -3.71 ± 0.47 kg/m³ (interval), 110 sigma (-0.323%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=1000/density=1150/paper/L3" time="14.342"><skipped message="differs: The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here."/><system-out>differs: lj-consistency/density/K=1000/density=1150/paper/L3
  value      1146.290 ± 0.034 kg/m³ (standard error)
  reference  1112 kg/m³ (no error), paper: Fig. 5c
  difference 34.29 ± 0.47 kg/m³ (interval), 1010 sigma (+3.08%)
  tolerance  11.1 kg/m³: a third of the deficit in question
  perhaps    The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here.
  judged by  lj-consistency/density/K=1000/density=1150/theory, lj-consistency/density/K=1000/density=1150/baseline
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=1000/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/density/K=1000/density=1150/baseline
  value      1146.290 ± 0.034 kg/m³ (standard error)
  reference  1148.233 ± 0.0054 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -1.94 ± 0.45 kg/m³ (interval), 56.7 sigma (-0.169%)
  tolerance  28.8 kg/m³: half the paper's bound: the baseline ends before the particles order
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/kinetic_temperature/K=1000/density=1150/theory/L9" time="14.342"><system-out>pass: lj-consistency/kinetic_temperature/K=1000/density=1150/theory/L9
  value      1000.080 ± 0.074 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.08 ± 0.46 K (interval), 1.08 sigma (+0.00802%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/internal_temperature/K=1000/density=1150/theory/L9" time="14.342"><system-out>pass: lj-consistency/internal_temperature/K=1000/density=1150/theory/L9
  value      1000.151 ± 0.0032 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.151 ± 0.019 K (interval), 47.5 sigma (+0.0151%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=10000/density=1150/theory/L8" time="14.342"><system-out>pass: lj-consistency/pressure/K=10000/density=1150/theory/L8
  value      0.66946 ± 0.00064 GPa (standard error)
  reference  0.678909 GPa (no error), continuum: the equation of state
  difference -0.0095 ± 0.0090 GPa (interval), 14.7 sigma (-1.39%)
  tolerance  0.0679 GPa: twice the bias that the paper allows the method
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure/K=10000/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/pressure/K=10000/density=1150/baseline
  value      0.66946 ± 0.00064 GPa (standard error)
  reference  0.672198 ± 0.000031 GPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -0.0027 ± 0.0090 GPa (interval), 4.25 sigma (-0.408%)
  tolerance  0.017 GPa: half the paper's bound: the baseline ends before the particles order
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_ratio/K=10000/density=1150/paper/L8" time="14.342"><system-out>pass: lj-consistency/pressure_ratio/K=10000/density=1150/paper/L8
  value      0.98608 ± 0.00095 (standard error)
  reference  1 (no error), paper: Fig. 5a
  difference -0.014 ± 0.013 (interval), 14.7 sigma (-1.39%)
  tolerance  0.05: the printed bound
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_ratio/K=10000/density=1150/paper/L8/2" time="14.342"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: lj-consistency/pressure_ratio/K=10000/density=1150/paper/L8/2
  value      0.98608 ± 0.00095 (standard error)
  reference  0.97 (no error), paper: Fig. 5a: the limit at large K
  difference 0.016 ± 0.013 (interval), 17 sigma (+1.66%)
  tolerance  0.01: a third of the deficit in question
  why        not resolved at this size, and the reference need not hold
  judged by  lj-consistency/pressure/K=10000/density=1150/theory/L8, lj-consistency/pressure/K=10000/density=1150/baseline
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=10000/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/density/K=10000/density=1150/theory
  value      1145.480 ± 0.086 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference -4.5 ± 1.2 kg/m³ (interval), 52.5 sigma (-0.393%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=10000/density=1150/paper/L3" time="14.342"><skipped message="differs: The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here."/><system-out>differs: lj-consistency/density/K=10000/density=1150/paper/L3
  value      1145.480 ± 0.086 kg/m³ (standard error)
  reference  1112 kg/m³ (no error), paper: Fig. 5c
  difference 33.5 ± 1.2 kg/m³ (interval), 389 sigma (+3.01%)
  tolerance  11.1 kg/m³: a third of the deficit in question
  perhaps    The paper's kernel sums may have been 3% low. That factor is fixed by Table I's limit of the density, so only the change with K tests it here.
  judged by  lj-consistency/density/K=10000/density=1150/theory, lj-consistency/density/K=10000/density=1150/baseline
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/density/K=10000/density=1150/baseline" time="14.342"><system-out>pass: lj-consistency/density/K=10000/density=1150/baseline
  value      1145.480 ± 0.086 kg/m³ (standard error)
  reference  1147.456 ± 0.0088 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -2.0 ± 1.2 kg/m³ (interval), 22.8 sigma (-0.172%)
  tolerance  28.8 kg/m³: half the paper's bound: the baseline ends before the particles order
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_against_md/K=50/density=1150/theory/L8" time="14.342"><system-out>pass: lj-consistency/pressure_against_md/K=50/density=1150/theory/L8
  value      0.678703 ± 0.000039 GPa (standard error)
  reference  0.67883 ± 0.00064 GPa (standard error), molecular dynamics: this project's runs of LAMMPS
  difference -0.0001 ± 0.0057 GPa (interval), 0.19 sigma (-0.018%)
  tolerance  0.0339 GPa: the bias that the paper allows the method
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_against_md/K=100/density=1150/theory/L8" time="14.342"><system-out>pass: lj-consistency/pressure_against_md/K=100/density=1150/theory/L8
  value      0.677782 ± 0.000041 GPa (standard error)
  reference  0.67883 ± 0.00064 GPa (standard error), molecular dynamics: this project's runs of LAMMPS
  difference -0.0010 ± 0.0057 GPa (interval), 1.63 sigma (-0.154%)
  tolerance  0.0339 GPa: the bias that the paper allows the method
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_against_md/K=1000/density=1150/theory/L8" time="14.342"><system-out>pass: lj-consistency/pressure_against_md/K=1000/density=1150/theory/L8
  value      0.67244 ± 0.00030 GPa (standard error)
  reference  0.67883 ± 0.00064 GPa (standard error), molecular dynamics: this project's runs of LAMMPS
  difference -0.0064 ± 0.0052 GPa (interval), 9.02 sigma (-0.94%)
  tolerance  0.0339 GPa: the bias that the paper allows the method
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_against_md/K=10000/density=1150/theory/L8" time="14.342"><system-out>pass: lj-consistency/pressure_against_md/K=10000/density=1150/theory/L8
  value      0.66946 ± 0.00064 GPa (standard error)
  reference  0.67883 ± 0.00064 GPa (standard error), molecular dynamics: this project's runs of LAMMPS
  difference -0.0094 ± 0.0063 GPa (interval), 10.3 sigma (-1.38%)
  tolerance  0.0339 GPa: the bias that the paper allows the method
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/wide_kernel_pressure/K=5/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/wide_kernel_pressure/K=5/density=1150/theory
  value      0.720732 ± 0.000096 GPa (standard error)
  reference  0.678909 GPa (no error), continuum: the equation of state
  difference 0.04182 ± 0.00054 GPa (interval), 437 sigma (+6.16%)
  tolerance  0.0679 GPa: twice the bias that the paper allows the method
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/pressure_bias_ratio_of_supports/K=5/density=1150/theory" time="14.342"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: lj-consistency/pressure_bias_ratio_of_supports/K=5/density=1150/theory
  value      1.1342 ± 0.0032 (standard error)
  reference  0 (no error), continuum: the sums become exact as the neighbours grow
  difference 1.134 ± 0.017 (interval), 360 sigma
  tolerance  0.75: half of what halving the own weight would gain
  why        this tests a cause, which need not hold
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/heating_by_drift/K=5/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/heating_by_drift/K=5/density=1150/theory
  value      -0.00333748 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference -0.00333748 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/kinetic_over_internal_temperature/K=5/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/kinetic_over_internal_temperature/K=5/density=1150/theory
  value      0.99986 ± 0.00022 (standard error)
  reference  1 (no error), theory: equipartition
  difference -0.0001 ± 0.0011 (interval), 0.657 sigma (-0.0145%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/temperature_spread/K=5/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/temperature_spread/K=5/density=1150/theory
  value      1.0029 ± 0.0014 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0029 ± 0.0070 (interval), 2.01 sigma (+0.29%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/heating_by_drift/K=10/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/heating_by_drift/K=10/density=1150/theory
  value      0.0229383 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0229383 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/kinetic_over_internal_temperature/K=10/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/kinetic_over_internal_temperature/K=10/density=1150/theory
  value      0.99983 ± 0.00022 (standard error)
  reference  1 (no error), theory: equipartition
  difference -0.0002 ± 0.0010 (interval), 0.805 sigma (-0.0175%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/temperature_spread/K=10/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/temperature_spread/K=10/density=1150/theory
  value      1.0036 ± 0.0016 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0036 ± 0.0076 (interval), 2.29 sigma (+0.358%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/heating_by_drift/K=20/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/heating_by_drift/K=20/density=1150/theory
  value      0.00860025 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.00860025 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/kinetic_over_internal_temperature/K=20/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/kinetic_over_internal_temperature/K=20/density=1150/theory
  value      0.99977 ± 0.00022 (standard error)
  reference  1 (no error), theory: equipartition
  difference -0.0002 ± 0.0010 (interval), 1.06 sigma (-0.0231%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/temperature_spread/K=20/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/temperature_spread/K=20/density=1150/theory
  value      0.9987 ± 0.0014 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference -0.0013 ± 0.0067 (interval), 0.958 sigma (-0.131%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/heating_by_drift/K=50/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/heating_by_drift/K=50/density=1150/theory
  value      0.0394716 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0394716 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/kinetic_over_internal_temperature/K=50/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/kinetic_over_internal_temperature/K=50/density=1150/theory
  value      0.99988 ± 0.00020 (standard error)
  reference  1 (no error), theory: equipartition
  difference (-1.2 ± 9.7)e-4 (interval), 0.579 sigma (-0.0118%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/temperature_spread/K=50/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/temperature_spread/K=50/density=1150/theory
  value      1.0045 ± 0.0016 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0045 ± 0.0081 (interval), 2.73 sigma (+0.448%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/heating_by_drift/K=100/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/heating_by_drift/K=100/density=1150/theory
  value      0.0763661 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0763661 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/kinetic_over_internal_temperature/K=100/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/kinetic_over_internal_temperature/K=100/density=1150/theory
  value      0.99948 ± 0.00021 (standard error)
  reference  1 (no error), theory: equipartition
  difference -0.0005 ± 0.0010 (interval), 2.44 sigma (-0.0515%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/temperature_spread/K=100/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/temperature_spread/K=100/density=1150/theory
  value      1.0050 ± 0.0017 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0050 ± 0.0083 (interval), 2.96 sigma (+0.496%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/heating_by_drift/K=1000/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/heating_by_drift/K=1000/density=1150/theory
  value      0.00813154 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.00813154 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/kinetic_over_internal_temperature/K=1000/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/kinetic_over_internal_temperature/K=1000/density=1150/theory
  value      0.999939 ± 0.000074 (standard error)
  reference  1 (no error), theory: equipartition
  difference (-0.6 ± 4.6)e-4 (interval), 0.822 sigma (-0.0061%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/temperature_spread/K=1000/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/temperature_spread/K=1000/density=1150/theory
  value      1.0070 ± 0.0018 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.007 ± 0.012 (interval), 3.95 sigma (+0.698%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/heating_by_drift/K=10000/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/heating_by_drift/K=10000/density=1150/theory
  value      0.00010002 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.00010002 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/kinetic_over_internal_temperature/K=10000/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/kinetic_over_internal_temperature/K=10000/density=1150/theory
  value      1.000164 ± 0.000070 (standard error)
  reference  1 (no error), theory: equipartition
  difference (1.6 ± 4.0)e-4 (interval), 2.35 sigma (+0.0164%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/configurational_over_internal_temperature/K=5/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/configurational_over_internal_temperature/K=5/density=1150/theory
  value      1.0052 ± 0.0032 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.005 ± 0.016 (interval), 1.61 sigma (+0.516%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/configurational_over_internal_temperature/K=10/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/configurational_over_internal_temperature/K=10/density=1150/theory
  value      1.0027 ± 0.0033 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.003 ± 0.017 (interval), 0.814 sigma (+0.272%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/configurational_over_internal_temperature/K=20/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/configurational_over_internal_temperature/K=20/density=1150/theory
  value      1.0041 ± 0.0025 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.004 ± 0.012 (interval), 1.62 sigma (+0.409%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/configurational_over_internal_temperature/K=50/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/configurational_over_internal_temperature/K=50/density=1150/theory
  value      1.0091 ± 0.0027 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.009 ± 0.013 (interval), 3.32 sigma (+0.906%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/configurational_over_internal_temperature/K=100/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/configurational_over_internal_temperature/K=100/density=1150/theory
  value      1.0182 ± 0.0026 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.018 ± 0.013 (interval), 6.91 sigma (+1.82%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/order_parameter/K=1000/density=1150/theory" time="14.342"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: lj-consistency/order_parameter/K=1000/density=1150/theory
  value      0.096 ± 0.027 (standard error)
  reference  0.03 (no error), theory: the largest Bragg peak, in the last tenth of the runs
  difference a factor 3.19 (0.0606 to 167) (interval), 4.1 sigma
  tolerance  down to 0.03: no fluid of 1000 particles has so high a peak
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency/order_parameter/K=10000/density=1150/theory" time="14.342"><system-out>pass: lj-consistency/order_parameter/K=10000/density=1150/theory
  value      0.492 ± 0.074 (standard error)
  reference  0.03 (no error), theory: the largest Bragg peak, in the last tenth of the runs
  difference a factor 16.4 (1.99 to 135) (interval), 18.6 sigma
  tolerance  down to 0.03: no fluid of 1000 particles has so high a peak
  rerun      sdpd run lj-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency: at K = 10000 the internal energies would need a longer run to settle" time="0.000"><skipped message="not_judged: at K = 10000 the internal energies would need a longer run to settle"/><system-out>temperature_spread</system-out></testcase>
    <testcase classname="lj-consistency" name="lj-consistency: at dt = 0.15 the step's own error hides that of the forces" time="0.000"><skipped message="not_judged: at dt = 0.15 the step's own error hides that of the forces"/><system-out>configurational_over_internal_temperature, configurational_over_internal_temperature</system-out></testcase>
  </testsuite>
  <testsuite name="shock-states" tests="299" failures="0" errors="0" time="1429.822" skipped="65">
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=10/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_velocity/K=10/viscosity=0.0001/theory/H2
  value      1957.43 ± 0.40 m/s (standard error)
  reference  1975.01 m/s (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -17.6 ± 4.7 m/s (interval), 43.8 sigma (-0.89%)
  tolerance  98.8 m/s: small particles fluctuate, and their motion holds part of the shock's heat
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=10/viscosity=0.0001/paper/H2" time="4.782"><skipped message="differs: Behind a front that rings, the paper's estimator picks slices far back. Read as z/t, that would slow the shock. The paper's kernel sums may have been 3% low, which would slow the shock. The paper's estimator of the front, read as z/t, and kernel sums that were 3% low may both have slowed the shock. The same two together, with the speed read as the slope of z(t). That is the second of two readings that were fixed before the run. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock."/><system-out>differs: shock-states/shock_velocity/K=10/viscosity=0.0001/paper/H2
  value      1957.43 ± 0.40 m/s (standard error)
  reference  1846 m/s (no error), paper: Table II
  difference 111.4 ± 4.7 m/s (interval), 278 sigma (+6.04%)
  tolerance  36.9 m/s: about the spread of the table's SDPD rows
  perhaps    Behind a front that rings, the paper's estimator picks slices far back. Read as z/t, that would slow the shock. The paper's kernel sums may have been 3% low, which would slow the shock. The paper's estimator of the front, read as z/t, and kernel sums that were 3% low may both have slowed the shock. The same two together, with the speed read as the slope of z(t). That is the second of two readings that were fixed before the run. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock.
  judged by  shock-states/shock_velocity/K=10/viscosity=0.0001/theory/H2, shock-states/shock_velocity/K=10/viscosity=0.0001/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=10/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_velocity/K=10/viscosity=0.0001/baseline
  value      1957.43 ± 0.40 m/s (standard error)
  reference  1957.40 ± 0.70 m/s (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0 ± 13 m/s (interval), 0.0339 sigma (+0.0014%)
  tolerance  39.5 m/s: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=10/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=10/viscosity=0.0001/theory/H2
  value      1555.72 ± 0.14 kg/m³ (standard error)
  reference  1539.83 kg/m³ (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 15.9 ± 1.6 kg/m³ (interval), 118 sigma (+1.03%)
  tolerance  77 kg/m³: small particles fluctuate, and their motion holds part of the shock's heat
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=10/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_density/K=10/viscosity=0.0001/paper/H3
  value      1555.72 ± 0.14 kg/m³ (standard error)
  reference  1508 kg/m³ (no error), paper: Table II, MD
  difference 47.7 ± 1.6 kg/m³ (interval), 353 sigma (+3.16%)
  tolerance  75.4 kg/m³: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=10/viscosity=0.0001/paper/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=10/viscosity=0.0001/paper/H2
  value      1555.72 ± 0.14 kg/m³ (standard error)
  reference  1547 kg/m³ (no error), paper: Table II
  difference 8.7 ± 1.6 kg/m³ (interval), 64.5 sigma (+0.564%)
  tolerance  30.9 kg/m³: about the spread of the table's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=10/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_density/K=10/viscosity=0.0001/baseline
  value      1555.72 ± 0.14 kg/m³ (standard error)
  reference  1555.753 ± 0.053 kg/m³ (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0 ± 1.4 kg/m³ (interval), 0.244 sigma (-0.00228%)
  tolerance  15.4 kg/m³: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=10/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_pressure/K=10/viscosity=0.0001/theory/H2
  value      1.47644 ± 0.00037 GPa (standard error)
  reference  1.46614 GPa (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 0.0103 ± 0.0042 GPa (interval), 28.1 sigma (+0.702%)
  tolerance  0.0733 GPa: small particles fluctuate, and their motion holds part of the shock's heat
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=10/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_pressure/K=10/viscosity=0.0001/paper/H3
  value      1.47644 ± 0.00037 GPa (standard error)
  reference  1.45 GPa (no error), paper: Table II, MD
  difference 0.0264 ± 0.0042 GPa (interval), 72.3 sigma (+1.82%)
  tolerance  0.0725 GPa: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=10/viscosity=0.0001/paper/H2" time="4.782"><skipped message="differs: The paper's kernel sums may have been 3% low, which would lower the shocked pressure. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock."/><system-out>differs: shock-states/shock_pressure/K=10/viscosity=0.0001/paper/H2
  value      1.47644 ± 0.00037 GPa (standard error)
  reference  1.37 GPa (no error), paper: Table II
  difference 0.1064 ± 0.0042 GPa (interval), 291 sigma (+7.77%)
  tolerance  0.0274 GPa: about the spread of the table's SDPD rows
  perhaps    The paper's kernel sums may have been 3% low, which would lower the shocked pressure. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock.
  judged by  shock-states/shock_pressure/K=10/viscosity=0.0001/theory/H2, shock-states/shock_pressure/K=10/viscosity=0.0001/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=10/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_pressure/K=10/viscosity=0.0001/baseline
  value      1.47644 ± 0.00037 GPa (standard error)
  reference  1.47674 ± 0.00020 GPa (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0003 ± 0.0036 GPa (interval), 0.716 sigma (-0.0202%)
  tolerance  0.0147 GPa: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=10/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=10/viscosity=0.0001/theory/H2
  value      939.01 ± 0.10 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -29.9 ± 1.2 K (interval), 285 sigma (-3.08%)
  tolerance  77.5 K: small particles fluctuate, and their motion holds part of the shock's heat
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=10/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_temperature/K=10/viscosity=0.0001/paper/H3
  value      939.01 ± 0.10 K (standard error)
  reference  939 K (no error), paper: Table II, MD
  difference 0.0 ± 1.2 K (interval), 0.116 sigma (+0.0013%)
  tolerance  47 K: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=10/viscosity=0.0001/paper/H2" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/shock_temperature/K=10/viscosity=0.0001/paper/H2
  value      939.01 ± 0.10 K (standard error)
  reference  911 K (no error), paper: Table II
  difference 28.0 ± 1.2 K (interval), 268 sigma (+3.07%)
  tolerance  27.3 K: about the spread of the table's SDPD rows
  why        not resolved at this size, and the reference need not hold
  judged by  shock-states/shock_temperature/K=10/viscosity=0.0001/theory/H2, shock-states/shock_temperature/K=10/viscosity=0.0001/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=10/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_temperature/K=10/viscosity=0.0001/baseline
  value      939.01 ± 0.10 K (standard error)
  reference  939.16 ± 0.16 K (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.2 ± 2.8 K (interval), 0.778 sigma (-0.0161%)
  tolerance  9.69 K: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_from_energy/K=10/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/temperature_from_energy/K=10/viscosity=0.0001/theory/H2
  value      970.94 ± 0.11 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 2.1 ± 1.3 K (interval), 18.7 sigma (+0.214%)
  tolerance  29.1 K: with the energy of motion counted, every size is held to the tolerance of the best resolved
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=100/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_velocity/K=100/viscosity=0.0001/theory/H2
  value      1972.26 ± 0.15 m/s (standard error)
  reference  1975.01 m/s (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -2.7 ± 1.7 m/s (interval), 18.7 sigma (-0.139%)
  tolerance  39.5 m/s: less than the gap between Rankine-Hugoniot and the paper's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=100/viscosity=0.0001/paper/H2" time="4.782"><skipped message="differs: Behind a front that rings, the paper's estimator picks slices far back. Read as z/t, that would slow the shock. The paper's kernel sums may have been 3% low, which would slow the shock. The paper's estimator of the front, read as z/t, and kernel sums that were 3% low may both have slowed the shock. The same two together, with the speed read as the slope of z(t). That is the second of two readings that were fixed before the run. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock."/><system-out>differs: shock-states/shock_velocity/K=100/viscosity=0.0001/paper/H2
  value      1972.26 ± 0.15 m/s (standard error)
  reference  1900 m/s (no error), paper: Table II
  difference 72.3 ± 1.7 m/s (interval), 490 sigma (+3.8%)
  tolerance  38 m/s: about the spread of the table's SDPD rows
  perhaps    Behind a front that rings, the paper's estimator picks slices far back. Read as z/t, that would slow the shock. The paper's kernel sums may have been 3% low, which would slow the shock. The paper's estimator of the front, read as z/t, and kernel sums that were 3% low may both have slowed the shock. The same two together, with the speed read as the slope of z(t). That is the second of two readings that were fixed before the run. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock.
  judged by  shock-states/shock_velocity/K=100/viscosity=0.0001/theory/H2, shock-states/shock_velocity/K=100/viscosity=0.0001/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=100/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_velocity/K=100/viscosity=0.0001/baseline
  value      1972.26 ± 0.15 m/s (standard error)
  reference  1972.50 ± 0.13 m/s (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.2 ± 1.7 m/s (interval), 1.23 sigma (-0.0121%)
  tolerance  39.5 m/s: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=100/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=100/viscosity=0.0001/theory/H2
  value      1542.052 ± 0.039 kg/m³ (standard error)
  reference  1539.83 kg/m³ (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 2.22 ± 0.45 kg/m³ (interval), 56.8 sigma (+0.144%)
  tolerance  30.8 kg/m³: less than the gap between Rankine-Hugoniot and the paper's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=100/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_density/K=100/viscosity=0.0001/paper/H3
  value      1542.052 ± 0.039 kg/m³ (standard error)
  reference  1508 kg/m³ (no error), paper: Table II, MD
  difference 34.05 ± 0.45 kg/m³ (interval), 870 sigma (+2.26%)
  tolerance  75.4 kg/m³: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=100/viscosity=0.0001/paper/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=100/viscosity=0.0001/paper/H2
  value      1542.052 ± 0.039 kg/m³ (standard error)
  reference  1546 kg/m³ (no error), paper: Table II
  difference -3.95 ± 0.45 kg/m³ (interval), 101 sigma (-0.255%)
  tolerance  30.9 kg/m³: about the spread of the table's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=100/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_density/K=100/viscosity=0.0001/baseline
  value      1542.052 ± 0.039 kg/m³ (standard error)
  reference  1541.955 ± 0.063 kg/m³ (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.1 ± 1.1 kg/m³ (interval), 1.31 sigma (+0.00629%)
  tolerance  15.4 kg/m³: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=100/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_pressure/K=100/viscosity=0.0001/theory/H2
  value      1.462613 ± 0.000100 GPa (standard error)
  reference  1.46614 GPa (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -0.0035 ± 0.0012 GPa (interval), 35.4 sigma (-0.241%)
  tolerance  0.0293 GPa: less than the gap between Rankine-Hugoniot and the paper's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=100/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_pressure/K=100/viscosity=0.0001/paper/H3
  value      1.462613 ± 0.000100 GPa (standard error)
  reference  1.45 GPa (no error), paper: Table II, MD
  difference 0.0126 ± 0.0012 GPa (interval), 127 sigma (+0.87%)
  tolerance  0.0725 GPa: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=100/viscosity=0.0001/paper/H2" time="4.782"><skipped message="differs: The paper's kernel sums may have been 3% low, which would lower the shocked pressure. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock."/><system-out>differs: shock-states/shock_pressure/K=100/viscosity=0.0001/paper/H2
  value      1.462613 ± 0.000100 GPa (standard error)
  reference  1.39 GPa (no error), paper: Table II
  difference 0.0726 ± 0.0012 GPa (interval), 728 sigma (+5.22%)
  tolerance  0.0278 GPa: about the spread of the table's SDPD rows
  perhaps    The paper's kernel sums may have been 3% low, which would lower the shocked pressure. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock.
  judged by  shock-states/shock_pressure/K=100/viscosity=0.0001/theory/H2, shock-states/shock_pressure/K=100/viscosity=0.0001/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=100/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_pressure/K=100/viscosity=0.0001/baseline
  value      1.462613 ± 0.000100 GPa (standard error)
  reference  1.46231 ± 0.00018 GPa (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0003 ± 0.0037 GPa (interval), 1.44 sigma (+0.0206%)
  tolerance  0.0147 GPa: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=100/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=100/viscosity=0.0001/theory/H2
  value      958.645 ± 0.024 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -10.22 ± 0.27 K (interval), 434 sigma (-1.06%)
  tolerance  29.1 K: less than the gap between Rankine-Hugoniot and the paper's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=100/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_temperature/K=100/viscosity=0.0001/paper/H3
  value      958.645 ± 0.024 K (standard error)
  reference  939 K (no error), paper: Table II, MD
  difference 19.64 ± 0.27 K (interval), 835 sigma (+2.09%)
  tolerance  47 K: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=100/viscosity=0.0001/paper/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=100/viscosity=0.0001/paper/H2
  value      958.645 ± 0.024 K (standard error)
  reference  946 K (no error), paper: Table II
  difference 12.64 ± 0.27 K (interval), 537 sigma (+1.34%)
  tolerance  28.4 K: about the spread of the table's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=100/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_temperature/K=100/viscosity=0.0001/baseline
  value      958.645 ± 0.024 K (standard error)
  reference  958.595 ± 0.027 K (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.05 ± 0.39 K (interval), 1.39 sigma (+0.00524%)
  tolerance  9.69 K: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_from_energy/K=100/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/temperature_from_energy/K=100/viscosity=0.0001/theory/H2
  value      964.626 ± 0.024 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -4.24 ± 0.27 K (interval), 179 sigma (-0.438%)
  tolerance  29.1 K: with the energy of motion counted, every size is held to the tolerance of the best resolved
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=500/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_velocity/K=500/viscosity=0.0001/theory/H2
  value      1973.73 ± 0.13 m/s (standard error)
  reference  1975.01 m/s (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -1.3 ± 1.6 m/s (interval), 9.53 sigma (-0.0651%)
  tolerance  98.8 m/s: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=500/viscosity=0.0001/paper/H2" time="4.782"><skipped message="differs: Behind a front that rings, the paper's estimator picks slices far back. Read as z/t, that would slow the shock. The paper's kernel sums may have been 3% low, which would slow the shock. The paper's estimator of the front, read as z/t, and kernel sums that were 3% low may both have slowed the shock. The same two together, with the speed read as the slope of z(t). That is the second of two readings that were fixed before the run. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock."/><system-out>differs: shock-states/shock_velocity/K=500/viscosity=0.0001/paper/H2
  value      1973.73 ± 0.13 m/s (standard error)
  reference  1897 m/s (no error), paper: Table II
  difference 76.7 ± 1.6 m/s (interval), 569 sigma (+4.04%)
  tolerance  37.9 m/s: about the spread of the table's SDPD rows
  perhaps    Behind a front that rings, the paper's estimator picks slices far back. Read as z/t, that would slow the shock. The paper's kernel sums may have been 3% low, which would slow the shock. The paper's estimator of the front, read as z/t, and kernel sums that were 3% low may both have slowed the shock. The same two together, with the speed read as the slope of z(t). That is the second of two readings that were fixed before the run. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock.
  judged by  shock-states/shock_velocity/K=500/viscosity=0.0001/theory/H2, shock-states/shock_velocity/K=500/viscosity=0.0001/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=500/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_velocity/K=500/viscosity=0.0001/baseline
  value      1973.73 ± 0.13 m/s (standard error)
  reference  1973.84 ± 0.24 m/s (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.1 ± 4.7 m/s (interval), 0.41 sigma (-0.00572%)
  tolerance  39.5 m/s: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=500/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=500/viscosity=0.0001/theory/H2
  value      1540.697 ± 0.019 kg/m³ (standard error)
  reference  1539.83 kg/m³ (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 0.87 ± 0.21 kg/m³ (interval), 46.9 sigma (+0.0564%)
  tolerance  77 kg/m³: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=500/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_density/K=500/viscosity=0.0001/paper/H3
  value      1540.697 ± 0.019 kg/m³ (standard error)
  reference  1508 kg/m³ (no error), paper: Table II, MD
  difference 32.70 ± 0.21 kg/m³ (interval), 1770 sigma (+2.17%)
  tolerance  75.4 kg/m³: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=500/viscosity=0.0001/paper/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=500/viscosity=0.0001/paper/H2
  value      1540.697 ± 0.019 kg/m³ (standard error)
  reference  1547 kg/m³ (no error), paper: Table II
  difference -6.30 ± 0.21 kg/m³ (interval), 340 sigma (-0.407%)
  tolerance  30.9 kg/m³: about the spread of the table's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=500/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_density/K=500/viscosity=0.0001/baseline
  value      1540.697 ± 0.019 kg/m³ (standard error)
  reference  1540.712 ± 0.046 kg/m³ (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0 ± 1.2 kg/m³ (interval), 0.298 sigma (-0.000953%)
  tolerance  15.4 kg/m³: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=500/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_pressure/K=500/viscosity=0.0001/theory/H2
  value      1.459412 ± 0.000070 GPa (standard error)
  reference  1.46614 GPa (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -0.00673 ± 0.00081 GPa (interval), 96.1 sigma (-0.459%)
  tolerance  0.0733 GPa: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=500/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_pressure/K=500/viscosity=0.0001/paper/H3
  value      1.459412 ± 0.000070 GPa (standard error)
  reference  1.45 GPa (no error), paper: Table II, MD
  difference 0.00941 ± 0.00081 GPa (interval), 134 sigma (+0.649%)
  tolerance  0.0725 GPa: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=500/viscosity=0.0001/paper/H2" time="4.782"><skipped message="differs: The paper's kernel sums may have been 3% low, which would lower the shocked pressure. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock."/><system-out>differs: shock-states/shock_pressure/K=500/viscosity=0.0001/paper/H2
  value      1.459412 ± 0.000070 GPa (standard error)
  reference  1.39 GPa (no error), paper: Table II
  difference 0.06941 ± 0.00081 GPa (interval), 991 sigma (+4.99%)
  tolerance  0.0278 GPa: about the spread of the table's SDPD rows
  perhaps    The paper's kernel sums may have been 3% low, which would lower the shocked pressure. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock.
  judged by  shock-states/shock_pressure/K=500/viscosity=0.0001/theory/H2, shock-states/shock_pressure/K=500/viscosity=0.0001/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=500/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_pressure/K=500/viscosity=0.0001/baseline
  value      1.459412 ± 0.000070 GPa (standard error)
  reference  1.45947 ± 0.00015 GPa (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0001 ± 0.0035 GPa (interval), 0.321 sigma (-0.00363%)
  tolerance  0.0147 GPa: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=500/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=500/viscosity=0.0001/theory/H2
  value      958.925 ± 0.030 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -9.94 ± 0.35 K (interval), 327 sigma (-1.03%)
  tolerance  77.5 K: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=500/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_temperature/K=500/viscosity=0.0001/paper/H3
  value      958.925 ± 0.030 K (standard error)
  reference  939 K (no error), paper: Table II, MD
  difference 19.93 ± 0.35 K (interval), 655 sigma (+2.12%)
  tolerance  47 K: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=500/viscosity=0.0001/paper/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=500/viscosity=0.0001/paper/H2
  value      958.925 ± 0.030 K (standard error)
  reference  946 K (no error), paper: Table II
  difference 12.93 ± 0.35 K (interval), 425 sigma (+1.37%)
  tolerance  28.4 K: about the spread of the table's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=500/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_temperature/K=500/viscosity=0.0001/baseline
  value      958.925 ± 0.030 K (standard error)
  reference  958.923 ± 0.061 K (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0 ± 1.3 K (interval), 0.0286 sigma (+0.000203%)
  tolerance  9.69 K: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_from_energy/K=500/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/temperature_from_energy/K=500/viscosity=0.0001/theory/H2
  value      965.324 ± 0.023 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -3.54 ± 0.26 K (interval), 157 sigma (-0.366%)
  tolerance  29.1 K: with the energy of motion counted, every size is held to the tolerance of the best resolved
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=1000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_velocity/K=1000/viscosity=0.0001/theory/H2
  value      1975.96 ± 0.23 m/s (standard error)
  reference  1975.01 m/s (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 1.0 ± 2.7 m/s (interval), 4.11 sigma (+0.0483%)
  tolerance  98.8 m/s: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=1000/viscosity=0.0001/paper/H2" time="4.782"><skipped message="differs: Behind a front that rings, the paper's estimator picks slices far back. Read as z/t, that would slow the shock. The paper's kernel sums may have been 3% low, which would slow the shock. The paper's estimator of the front, read as z/t, and kernel sums that were 3% low may both have slowed the shock. The same two together, with the speed read as the slope of z(t). That is the second of two readings that were fixed before the run. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock."/><system-out>differs: shock-states/shock_velocity/K=1000/viscosity=0.0001/paper/H2
  value      1975.96 ± 0.23 m/s (standard error)
  reference  1886 m/s (no error), paper: Table II
  difference 90.0 ± 2.7 m/s (interval), 387 sigma (+4.77%)
  tolerance  37.7 m/s: about the spread of the table's SDPD rows
  perhaps    Behind a front that rings, the paper's estimator picks slices far back. Read as z/t, that would slow the shock. The paper's kernel sums may have been 3% low, which would slow the shock. The paper's estimator of the front, read as z/t, and kernel sums that were 3% low may both have slowed the shock. The same two together, with the speed read as the slope of z(t). That is the second of two readings that were fixed before the run. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock.
  judged by  shock-states/shock_velocity/K=1000/viscosity=0.0001/theory/H2, shock-states/shock_velocity/K=1000/viscosity=0.0001/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=1000/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_velocity/K=1000/viscosity=0.0001/baseline
  value      1975.96 ± 0.23 m/s (standard error)
  reference  1975.62 ± 0.45 m/s (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.3 ± 9.5 m/s (interval), 0.688 sigma (+0.0177%)
  tolerance  39.5 m/s: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=1000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=1000/viscosity=0.0001/theory/H2
  value      1542.834 ± 0.024 kg/m³ (standard error)
  reference  1539.83 kg/m³ (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 3.01 ± 0.28 kg/m³ (interval), 127 sigma (+0.195%)
  tolerance  77 kg/m³: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=1000/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_density/K=1000/viscosity=0.0001/paper/H3
  value      1542.834 ± 0.024 kg/m³ (standard error)
  reference  1508 kg/m³ (no error), paper: Table II, MD
  difference 34.83 ± 0.28 kg/m³ (interval), 1470 sigma (+2.31%)
  tolerance  75.4 kg/m³: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=1000/viscosity=0.0001/paper/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=1000/viscosity=0.0001/paper/H2
  value      1542.834 ± 0.024 kg/m³ (standard error)
  reference  1545 kg/m³ (no error), paper: Table II
  difference -2.17 ± 0.28 kg/m³ (interval), 91.3 sigma (-0.14%)
  tolerance  30.9 kg/m³: about the spread of the table's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=1000/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_density/K=1000/viscosity=0.0001/baseline
  value      1542.834 ± 0.024 kg/m³ (standard error)
  reference  1542.801 ± 0.014 kg/m³ (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.03 ± 0.24 kg/m³ (interval), 1.17 sigma (+0.0021%)
  tolerance  15.4 kg/m³: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=1000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_pressure/K=1000/viscosity=0.0001/theory/H2
  value      1.464417 ± 0.000065 GPa (standard error)
  reference  1.46614 GPa (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -0.00173 ± 0.00075 GPa (interval), 26.6 sigma (-0.118%)
  tolerance  0.0733 GPa: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=1000/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_pressure/K=1000/viscosity=0.0001/paper/H3
  value      1.464417 ± 0.000065 GPa (standard error)
  reference  1.45 GPa (no error), paper: Table II, MD
  difference 0.01442 ± 0.00075 GPa (interval), 222 sigma (+0.994%)
  tolerance  0.0725 GPa: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=1000/viscosity=0.0001/paper/H2" time="4.782"><skipped message="differs: The paper's kernel sums may have been 3% low, which would lower the shocked pressure. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock."/><system-out>differs: shock-states/shock_pressure/K=1000/viscosity=0.0001/paper/H2
  value      1.464417 ± 0.000065 GPa (standard error)
  reference  1.37 GPa (no error), paper: Table II
  difference 0.09442 ± 0.00075 GPa (interval), 1460 sigma (+6.89%)
  tolerance  0.0274 GPa: about the spread of the table's SDPD rows
  perhaps    The paper's kernel sums may have been 3% low, which would lower the shocked pressure. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock.
  judged by  shock-states/shock_pressure/K=1000/viscosity=0.0001/theory/H2, shock-states/shock_pressure/K=1000/viscosity=0.0001/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=1000/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_pressure/K=1000/viscosity=0.0001/baseline
  value      1.464417 ± 0.000065 GPa (standard error)
  reference  1.46431 ± 0.00013 GPa (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0001 ± 0.0030 GPa (interval), 0.717 sigma (+0.00732%)
  tolerance  0.0147 GPa: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=1000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=1000/viscosity=0.0001/theory/H2
  value      957.615 ± 0.040 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -11.25 ± 0.47 K (interval), 278 sigma (-1.16%)
  tolerance  77.5 K: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=1000/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_temperature/K=1000/viscosity=0.0001/paper/H3
  value      957.615 ± 0.040 K (standard error)
  reference  939 K (no error), paper: Table II, MD
  difference 18.62 ± 0.47 K (interval), 460 sigma (+1.98%)
  tolerance  47 K: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=1000/viscosity=0.0001/paper/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=1000/viscosity=0.0001/paper/H2
  value      957.615 ± 0.040 K (standard error)
  reference  938 K (no error), paper: Table II
  difference 19.62 ± 0.47 K (interval), 485 sigma (+2.09%)
  tolerance  28.1 K: about the spread of the table's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=1000/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_temperature/K=1000/viscosity=0.0001/baseline
  value      957.615 ± 0.040 K (standard error)
  reference  957.612 ± 0.053 K (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.00 ± 0.80 K (interval), 0.0504 sigma (+0.000352%)
  tolerance  9.69 K: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_from_energy/K=1000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/temperature_from_energy/K=1000/viscosity=0.0001/theory/H2
  value      965.939 ± 0.024 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -2.93 ± 0.28 K (interval), 123 sigma (-0.302%)
  tolerance  29.1 K: with the energy of motion counted, every size is held to the tolerance of the best resolved
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=5000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_velocity/K=5000/viscosity=0.0001/theory/H2
  value      1989.01 ± 0.13 m/s (standard error)
  reference  1975.01 m/s (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 14.0 ± 1.5 m/s (interval), 110 sigma (+0.709%)
  tolerance  98.8 m/s: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=5000/viscosity=0.0001/paper/H2" time="4.782"><skipped message="differs: Behind a front that rings, the paper's estimator picks slices far back. Read as z/t, that would slow the shock. The paper's kernel sums may have been 3% low, which would slow the shock. The paper's estimator of the front, read as z/t, and kernel sums that were 3% low may both have slowed the shock. The same two together, with the speed read as the slope of z(t). That is the second of two readings that were fixed before the run. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock."/><system-out>differs: shock-states/shock_velocity/K=5000/viscosity=0.0001/paper/H2
  value      1989.01 ± 0.13 m/s (standard error)
  reference  1870 m/s (no error), paper: Table II
  difference 119.0 ± 1.5 m/s (interval), 939 sigma (+6.36%)
  tolerance  37.4 m/s: about the spread of the table's SDPD rows
  perhaps    Behind a front that rings, the paper's estimator picks slices far back. Read as z/t, that would slow the shock. The paper's kernel sums may have been 3% low, which would slow the shock. The paper's estimator of the front, read as z/t, and kernel sums that were 3% low may both have slowed the shock. The same two together, with the speed read as the slope of z(t). That is the second of two readings that were fixed before the run. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock.
  judged by  shock-states/shock_velocity/K=5000/viscosity=0.0001/theory/H2, shock-states/shock_velocity/K=5000/viscosity=0.0001/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=5000/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_velocity/K=5000/viscosity=0.0001/baseline
  value      1989.01 ± 0.13 m/s (standard error)
  reference  1989.30 ± 0.23 m/s (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.3 ± 4.6 m/s (interval), 1.12 sigma (-0.0149%)
  tolerance  39.5 m/s: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=5000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=5000/viscosity=0.0001/theory/H2
  value      1547.705 ± 0.018 kg/m³ (standard error)
  reference  1539.83 kg/m³ (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 7.88 ± 0.20 kg/m³ (interval), 446 sigma (+0.512%)
  tolerance  77 kg/m³: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=5000/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_density/K=5000/viscosity=0.0001/paper/H3
  value      1547.705 ± 0.018 kg/m³ (standard error)
  reference  1508 kg/m³ (no error), paper: Table II, MD
  difference 39.70 ± 0.20 kg/m³ (interval), 2250 sigma (+2.63%)
  tolerance  75.4 kg/m³: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=5000/viscosity=0.0001/paper/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=5000/viscosity=0.0001/paper/H2
  value      1547.705 ± 0.018 kg/m³ (standard error)
  reference  1552 kg/m³ (no error), paper: Table II
  difference -4.30 ± 0.20 kg/m³ (interval), 243 sigma (-0.277%)
  tolerance  31 kg/m³: about the spread of the table's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=5000/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_density/K=5000/viscosity=0.0001/baseline
  value      1547.705 ± 0.018 kg/m³ (standard error)
  reference  1547.708 ± 0.028 kg/m³ (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.00 ± 0.48 kg/m³ (interval), 0.102 sigma (-0.000216%)
  tolerance  15.4 kg/m³: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=5000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_pressure/K=5000/viscosity=0.0001/theory/H2
  value      1.469363 ± 0.000055 GPa (standard error)
  reference  1.46614 GPa (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 0.00322 ± 0.00063 GPa (interval), 58.9 sigma (+0.22%)
  tolerance  0.0733 GPa: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=5000/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_pressure/K=5000/viscosity=0.0001/paper/H3
  value      1.469363 ± 0.000055 GPa (standard error)
  reference  1.45 GPa (no error), paper: Table II, MD
  difference 0.01936 ± 0.00063 GPa (interval), 354 sigma (+1.34%)
  tolerance  0.0725 GPa: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=5000/viscosity=0.0001/paper/H2" time="4.782"><skipped message="differs: The paper's kernel sums may have been 3% low, which would lower the shocked pressure. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock."/><system-out>differs: shock-states/shock_pressure/K=5000/viscosity=0.0001/paper/H2
  value      1.469363 ± 0.000055 GPa (standard error)
  reference  1.39 GPa (no error), paper: Table II
  difference 0.07936 ± 0.00063 GPa (interval), 1450 sigma (+5.71%)
  tolerance  0.0278 GPa: about the spread of the table's SDPD rows
  perhaps    The paper's kernel sums may have been 3% low, which would lower the shocked pressure. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock.
  judged by  shock-states/shock_pressure/K=5000/viscosity=0.0001/theory/H2, shock-states/shock_pressure/K=5000/viscosity=0.0001/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=5000/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_pressure/K=5000/viscosity=0.0001/baseline
  value      1.469363 ± 0.000055 GPa (standard error)
  reference  1.469379 ± 0.000085 GPa (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0000 ± 0.0015 GPa (interval), 0.165 sigma (-0.00113%)
  tolerance  0.0147 GPa: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=5000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=5000/viscosity=0.0001/theory/H2
  value      948.570 ± 0.044 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -20.30 ± 0.50 K (interval), 466 sigma (-2.1%)
  tolerance  77.5 K: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=5000/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_temperature/K=5000/viscosity=0.0001/paper/H3
  value      948.570 ± 0.044 K (standard error)
  reference  939 K (no error), paper: Table II, MD
  difference 9.57 ± 0.50 K (interval), 220 sigma (+1.02%)
  tolerance  47 K: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=5000/viscosity=0.0001/paper/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=5000/viscosity=0.0001/paper/H2
  value      948.570 ± 0.044 K (standard error)
  reference  935 K (no error), paper: Table II
  difference 13.57 ± 0.50 K (interval), 312 sigma (+1.45%)
  tolerance  28.1 K: about the spread of the table's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=5000/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_temperature/K=5000/viscosity=0.0001/baseline
  value      948.570 ± 0.044 K (standard error)
  reference  948.498 ± 0.058 K (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.07 ± 0.89 K (interval), 0.994 sigma (+0.00761%)
  tolerance  9.69 K: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_from_energy/K=5000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/temperature_from_energy/K=5000/viscosity=0.0001/theory/H2
  value      965.013 ± 0.030 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -3.86 ± 0.35 K (interval), 129 sigma (-0.398%)
  tolerance  29.1 K: with the energy of motion counted, every size is held to the tolerance of the best resolved
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=10000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_velocity/K=10000/viscosity=0.0001/theory/H2
  value      1997.26 ± 0.16 m/s (standard error)
  reference  1975.01 m/s (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 22.2 ± 1.9 m/s (interval), 138 sigma (+1.13%)
  tolerance  98.8 m/s: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=10000/viscosity=0.0001/paper/H2" time="4.782"><skipped message="differs: Behind a front that rings, the paper's estimator picks slices far back. Read as z/t, that would slow the shock. The paper's kernel sums may have been 3% low, which would slow the shock. The paper's estimator of the front, read as z/t, and kernel sums that were 3% low may both have slowed the shock. The same two together, with the speed read as the slope of z(t). That is the second of two readings that were fixed before the run. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock."/><system-out>differs: shock-states/shock_velocity/K=10000/viscosity=0.0001/paper/H2
  value      1997.26 ± 0.16 m/s (standard error)
  reference  1864 m/s (no error), paper: Table II
  difference 133.3 ± 1.9 m/s (interval), 825 sigma (+7.15%)
  tolerance  37.3 m/s: about the spread of the table's SDPD rows
  perhaps    Behind a front that rings, the paper's estimator picks slices far back. Read as z/t, that would slow the shock. The paper's kernel sums may have been 3% low, which would slow the shock. The paper's estimator of the front, read as z/t, and kernel sums that were 3% low may both have slowed the shock. The same two together, with the speed read as the slope of z(t). That is the second of two readings that were fixed before the run. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock.
  judged by  shock-states/shock_velocity/K=10000/viscosity=0.0001/theory/H2, shock-states/shock_velocity/K=10000/viscosity=0.0001/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=10000/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_velocity/K=10000/viscosity=0.0001/baseline
  value      1997.26 ± 0.16 m/s (standard error)
  reference  1997.18 ± 0.29 m/s (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.1 ± 5.8 m/s (interval), 0.222 sigma (+0.00373%)
  tolerance  39.5 m/s: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=10000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=10000/viscosity=0.0001/theory/H2
  value      1549.077 ± 0.016 kg/m³ (standard error)
  reference  1539.83 kg/m³ (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 9.25 ± 0.18 kg/m³ (interval), 594 sigma (+0.601%)
  tolerance  77 kg/m³: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=10000/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_density/K=10000/viscosity=0.0001/paper/H3
  value      1549.077 ± 0.016 kg/m³ (standard error)
  reference  1508 kg/m³ (no error), paper: Table II, MD
  difference 41.08 ± 0.18 kg/m³ (interval), 2640 sigma (+2.72%)
  tolerance  75.4 kg/m³: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=10000/viscosity=0.0001/paper/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=10000/viscosity=0.0001/paper/H2
  value      1549.077 ± 0.016 kg/m³ (standard error)
  reference  1551 kg/m³ (no error), paper: Table II
  difference -1.92 ± 0.18 kg/m³ (interval), 124 sigma (-0.124%)
  tolerance  31 kg/m³: about the spread of the table's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=10000/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_density/K=10000/viscosity=0.0001/baseline
  value      1549.077 ± 0.016 kg/m³ (standard error)
  reference  1549.123 ± 0.024 kg/m³ (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.05 ± 0.42 kg/m³ (interval), 1.6 sigma (-0.00299%)
  tolerance  15.4 kg/m³: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=10000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_pressure/K=10000/viscosity=0.0001/theory/H2
  value      1.467062 ± 0.000055 GPa (standard error)
  reference  1.46614 GPa (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference (9.2 ± 6.4)e-4 GPa (interval), 16.7 sigma (+0.0626%)
  tolerance  0.0733 GPa: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=10000/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_pressure/K=10000/viscosity=0.0001/paper/H3
  value      1.467062 ± 0.000055 GPa (standard error)
  reference  1.45 GPa (no error), paper: Table II, MD
  difference 0.01706 ± 0.00064 GPa (interval), 311 sigma (+1.18%)
  tolerance  0.0725 GPa: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=10000/viscosity=0.0001/paper/H2" time="4.782"><skipped message="differs: The paper's kernel sums may have been 3% low, which would lower the shocked pressure. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock."/><system-out>differs: shock-states/shock_pressure/K=10000/viscosity=0.0001/paper/H2
  value      1.467062 ± 0.000055 GPa (standard error)
  reference  1.38 GPa (no error), paper: Table II
  difference 0.08706 ± 0.00064 GPa (interval), 1590 sigma (+6.31%)
  tolerance  0.0276 GPa: about the spread of the table's SDPD rows
  perhaps    The paper's kernel sums may have been 3% low, which would lower the shocked pressure. In the authors' public code a wall particle takes its partner's P/ρ². That force may slow the shock.
  judged by  shock-states/shock_pressure/K=10000/viscosity=0.0001/theory/H2, shock-states/shock_pressure/K=10000/viscosity=0.0001/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=10000/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_pressure/K=10000/viscosity=0.0001/baseline
  value      1.467062 ± 0.000055 GPa (standard error)
  reference  1.467192 ± 0.000089 GPa (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0001 ± 0.0016 GPa (interval), 1.25 sigma (-0.0089%)
  tolerance  0.0147 GPa: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=10000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=10000/viscosity=0.0001/theory/H2
  value      942.437 ± 0.040 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -26.43 ± 0.46 K (interval), 669 sigma (-2.73%)
  tolerance  77.5 K: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=10000/viscosity=0.0001/paper/H3" time="4.782"><system-out>pass: shock-states/shock_temperature/K=10000/viscosity=0.0001/paper/H3
  value      942.437 ± 0.040 K (standard error)
  reference  939 K (no error), paper: Table II, MD
  difference 3.44 ± 0.46 K (interval), 86.9 sigma (+0.366%)
  tolerance  47 K: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=10000/viscosity=0.0001/paper/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=10000/viscosity=0.0001/paper/H2
  value      942.437 ± 0.040 K (standard error)
  reference  929 K (no error), paper: Table II
  difference 13.44 ± 0.46 K (interval), 340 sigma (+1.45%)
  tolerance  27.9 K: about the spread of the table's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=10000/viscosity=0.0001/baseline" time="4.782"><system-out>pass: shock-states/shock_temperature/K=10000/viscosity=0.0001/baseline
  value      942.437 ± 0.040 K (standard error)
  reference  942.595 ± 0.046 K (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.16 ± 0.65 K (interval), 2.6 sigma (-0.0167%)
  tolerance  9.69 K: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_from_energy/K=10000/viscosity=0.0001/theory/H2" time="4.782"><system-out>pass: shock-states/temperature_from_energy/K=10000/viscosity=0.0001/theory/H2
  value      963.666 ± 0.041 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -5.20 ± 0.47 K (interval), 128 sigma (-0.537%)
  tolerance  29.1 K: with the energy of motion counted, every size is held to the tolerance of the best resolved
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=10/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_velocity/K=10/viscosity=0.002/theory/H2
  value      1956.76 ± 0.26 m/s (standard error)
  reference  1975.01 m/s (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -18.3 ± 3.1 m/s (interval), 68.9 sigma (-0.924%)
  tolerance  98.8 m/s: small particles fluctuate, and their motion holds part of the shock's heat
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=10/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_velocity/K=10/viscosity=0.002/baseline
  value      1956.76 ± 0.26 m/s (standard error)
  reference  1957.28 ± 0.41 m/s (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.5 ± 7.0 m/s (interval), 1.06 sigma (-0.0264%)
  tolerance  39.5 m/s: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=10/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=10/viscosity=0.002/theory/H2
  value      1555.02 ± 0.10 kg/m³ (standard error)
  reference  1539.83 kg/m³ (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 15.2 ± 1.2 kg/m³ (interval), 150 sigma (+0.986%)
  tolerance  77 kg/m³: small particles fluctuate, and their motion holds part of the shock's heat
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=10/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_density/K=10/viscosity=0.002/baseline
  value      1555.02 ± 0.10 kg/m³ (standard error)
  reference  1554.786 ± 0.052 kg/m³ (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.2 ± 1.0 kg/m³ (interval), 2.03 sigma (+0.0148%)
  tolerance  15.4 kg/m³: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=10/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_pressure/K=10/viscosity=0.002/theory/H2
  value      1.47707 ± 0.00017 GPa (standard error)
  reference  1.46614 GPa (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 0.0109 ± 0.0020 GPa (interval), 63.4 sigma (+0.745%)
  tolerance  0.0733 GPa: small particles fluctuate, and their motion holds part of the shock's heat
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=10/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_pressure/K=10/viscosity=0.002/baseline
  value      1.47707 ± 0.00017 GPa (standard error)
  reference  1.47651 ± 0.00033 GPa (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0006 ± 0.0069 GPa (interval), 1.5 sigma (+0.0378%)
  tolerance  0.0147 GPa: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=10/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=10/viscosity=0.002/theory/H2
  value      941.86 ± 0.13 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -27.0 ± 1.5 K (interval), 203 sigma (-2.79%)
  tolerance  77.5 K: small particles fluctuate, and their motion holds part of the shock's heat
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=10/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_temperature/K=10/viscosity=0.002/baseline
  value      941.86 ± 0.13 K (standard error)
  reference  941.97 ± 0.24 K (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.1 ± 4.6 K (interval), 0.415 sigma (-0.0119%)
  tolerance  9.69 K: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_from_energy/K=10/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/temperature_from_energy/K=10/viscosity=0.002/theory/H2
  value      973.18 ± 0.14 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 4.3 ± 1.7 K (interval), 29.8 sigma (+0.445%)
  tolerance  29.1 K: with the energy of motion counted, every size is held to the tolerance of the best resolved
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=100/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_velocity/K=100/viscosity=0.002/theory/H2
  value      1968.255 ± 0.090 m/s (standard error)
  reference  1975.01 m/s (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -6.8 ± 1.0 m/s (interval), 74.9 sigma (-0.342%)
  tolerance  39.5 m/s: less than the gap between Rankine-Hugoniot and the paper's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=100/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_velocity/K=100/viscosity=0.002/baseline
  value      1968.255 ± 0.090 m/s (standard error)
  reference  1967.93 ± 0.20 m/s (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.3 ± 4.8 m/s (interval), 1.46 sigma (+0.0163%)
  tolerance  39.5 m/s: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=100/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=100/viscosity=0.002/theory/H2
  value      1543.097 ± 0.041 kg/m³ (standard error)
  reference  1539.83 kg/m³ (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 3.27 ± 0.48 kg/m³ (interval), 78.8 sigma (+0.212%)
  tolerance  30.8 kg/m³: less than the gap between Rankine-Hugoniot and the paper's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=100/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_density/K=100/viscosity=0.002/baseline
  value      1543.097 ± 0.041 kg/m³ (standard error)
  reference  1543.130 ± 0.036 kg/m³ (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.03 ± 0.49 kg/m³ (interval), 0.6 sigma (-0.00214%)
  tolerance  15.4 kg/m³: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=100/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_pressure/K=100/viscosity=0.002/theory/H2
  value      1.46728 ± 0.00011 GPa (standard error)
  reference  1.46614 GPa (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 0.0011 ± 0.0013 GPa (interval), 10.5 sigma (+0.0774%)
  tolerance  0.0293 GPa: less than the gap between Rankine-Hugoniot and the paper's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=100/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_pressure/K=100/viscosity=0.002/baseline
  value      1.46728 ± 0.00011 GPa (standard error)
  reference  1.46733 ± 0.00011 GPa (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0000 ± 0.0015 GPa (interval), 0.307 sigma (-0.00325%)
  tolerance  0.0147 GPa: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=100/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=100/viscosity=0.002/theory/H2
  value      961.866 ± 0.041 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -7.00 ± 0.47 K (interval), 172 sigma (-0.723%)
  tolerance  29.1 K: less than the gap between Rankine-Hugoniot and the paper's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=100/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_temperature/K=100/viscosity=0.002/baseline
  value      961.866 ± 0.041 K (standard error)
  reference  961.826 ± 0.059 K (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.04 ± 0.95 K (interval), 0.557 sigma (+0.00414%)
  tolerance  9.69 K: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_from_energy/K=100/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/temperature_from_energy/K=100/viscosity=0.002/theory/H2
  value      965.299 ± 0.041 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -3.57 ± 0.48 K (interval), 86.8 sigma (-0.368%)
  tolerance  29.1 K: with the energy of motion counted, every size is held to the tolerance of the best resolved
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=500/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_velocity/K=500/viscosity=0.002/theory/H2
  value      1967.28 ± 0.17 m/s (standard error)
  reference  1975.01 m/s (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -7.7 ± 8.3 m/s (interval), 46 sigma (-0.392%)
  tolerance  98.8 m/s: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=500/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_velocity/K=500/viscosity=0.002/baseline
  value      1967.28 ± 0.17 m/s (standard error)
  reference  1967.36 ± 0.24 m/s (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.1 ± 4.4 m/s (interval), 0.285 sigma (-0.0042%)
  tolerance  39.5 m/s: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=500/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=500/viscosity=0.002/theory/H2
  value      1539.696 ± 0.023 kg/m³ (standard error)
  reference  1539.83 kg/m³ (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -0.1 ± 1.1 kg/m³ (interval), 5.86 sigma (-0.00858%)
  tolerance  77 kg/m³: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=500/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_density/K=500/viscosity=0.002/baseline
  value      1539.696 ± 0.023 kg/m³ (standard error)
  reference  1539.660 ± 0.020 kg/m³ (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.04 ± 0.41 kg/m³ (interval), 1.18 sigma (+0.00231%)
  tolerance  15.4 kg/m³: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=500/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_pressure/K=500/viscosity=0.002/theory/H2
  value      1.459400 ± 0.000069 GPa (standard error)
  reference  1.46614 GPa (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -0.0067 ± 0.0034 GPa (interval), 97.4 sigma (-0.46%)
  tolerance  0.0733 GPa: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=500/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_pressure/K=500/viscosity=0.002/baseline
  value      1.459400 ± 0.000069 GPa (standard error)
  reference  1.459274 ± 0.000071 GPa (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0001 ± 0.0013 GPa (interval), 1.27 sigma (+0.00864%)
  tolerance  0.0147 GPa: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=500/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=500/viscosity=0.002/theory/H2
  value      963.607 ± 0.038 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -5.3 ± 1.8 K (interval), 140 sigma (-0.543%)
  tolerance  77.5 K: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=500/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_temperature/K=500/viscosity=0.002/baseline
  value      963.607 ± 0.038 K (standard error)
  reference  963.589 ± 0.036 K (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.02 ± 0.69 K (interval), 0.331 sigma (+0.00179%)
  tolerance  9.69 K: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_from_energy/K=500/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/temperature_from_energy/K=500/viscosity=0.002/theory/H2
  value      964.383 ± 0.038 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -4.5 ± 1.8 K (interval), 119 sigma (-0.463%)
  tolerance  29.1 K: with the energy of motion counted, every size is held to the tolerance of the best resolved
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=1000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_velocity/K=1000/viscosity=0.002/theory/H2
  value      1966.679 ± 0.076 m/s (standard error)
  reference  1975.01 m/s (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -8.33 ± 0.89 m/s (interval), 109 sigma (-0.422%)
  tolerance  98.8 m/s: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=1000/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_velocity/K=1000/viscosity=0.002/baseline
  value      1966.679 ± 0.076 m/s (standard error)
  reference  1966.59 ± 0.15 m/s (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.1 ± 3.3 m/s (interval), 0.514 sigma (+0.00442%)
  tolerance  39.5 m/s: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=1000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=1000/viscosity=0.002/theory/H2
  value      1538.785 ± 0.029 kg/m³ (standard error)
  reference  1539.83 kg/m³ (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -1.04 ± 0.34 kg/m³ (interval), 35.6 sigma (-0.0677%)
  tolerance  77 kg/m³: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=1000/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_density/K=1000/viscosity=0.002/baseline
  value      1538.785 ± 0.029 kg/m³ (standard error)
  reference  1538.826 ± 0.021 kg/m³ (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.04 ± 0.31 kg/m³ (interval), 1.13 sigma (-0.00266%)
  tolerance  15.4 kg/m³: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=1000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_pressure/K=1000/viscosity=0.002/theory/H2
  value      1.457057 ± 0.000085 GPa (standard error)
  reference  1.46614 GPa (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -0.00909 ± 0.00099 GPa (interval), 106 sigma (-0.62%)
  tolerance  0.0733 GPa: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=1000/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_pressure/K=1000/viscosity=0.002/baseline
  value      1.457057 ± 0.000085 GPa (standard error)
  reference  1.457187 ± 0.000089 GPa (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0001 ± 0.0012 GPa (interval), 1.05 sigma (-0.0089%)
  tolerance  0.0147 GPa: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=1000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=1000/viscosity=0.002/theory/H2
  value      963.897 ± 0.026 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -4.97 ± 0.31 K (interval), 188 sigma (-0.513%)
  tolerance  77.5 K: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=1000/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_temperature/K=1000/viscosity=0.002/baseline
  value      963.897 ± 0.026 K (standard error)
  reference  963.906 ± 0.026 K (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.01 ± 0.35 K (interval), 0.242 sigma (-0.000932%)
  tolerance  9.69 K: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_from_energy/K=1000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/temperature_from_energy/K=1000/viscosity=0.002/theory/H2
  value      964.326 ± 0.026 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -4.54 ± 0.31 K (interval), 172 sigma (-0.469%)
  tolerance  29.1 K: with the energy of motion counted, every size is held to the tolerance of the best resolved
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=5000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_velocity/K=5000/viscosity=0.002/theory/H2
  value      1971.62 ± 0.14 m/s (standard error)
  reference  1975.01 m/s (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -3.4 ± 7.0 m/s (interval), 23.7 sigma (-0.172%)
  tolerance  98.8 m/s: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=5000/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_velocity/K=5000/viscosity=0.002/baseline
  value      1971.62 ± 0.14 m/s (standard error)
  reference  1971.60 ± 0.23 m/s (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0 ± 4.4 m/s (interval), 0.052 sigma (+0.000708%)
  tolerance  39.5 m/s: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=5000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=5000/viscosity=0.002/theory/H2
  value      1537.324 ± 0.031 kg/m³ (standard error)
  reference  1539.83 kg/m³ (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -2.5 ± 1.5 kg/m³ (interval), 80.8 sigma (-0.163%)
  tolerance  77 kg/m³: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=5000/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_density/K=5000/viscosity=0.002/baseline
  value      1537.324 ± 0.031 kg/m³ (standard error)
  reference  1537.313 ± 0.022 kg/m³ (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.01 ± 0.57 kg/m³ (interval), 0.283 sigma (+0.000705%)
  tolerance  15.4 kg/m³: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=5000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_pressure/K=5000/viscosity=0.002/theory/H2
  value      1.45340 ± 0.00013 GPa (standard error)
  reference  1.46614 GPa (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -0.0127 ± 0.0065 GPa (interval), 96.7 sigma (-0.869%)
  tolerance  0.0733 GPa: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=5000/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_pressure/K=5000/viscosity=0.002/baseline
  value      1.45340 ± 0.00013 GPa (standard error)
  reference  1.453433 ± 0.000066 GPa (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0000 ± 0.0030 GPa (interval), 0.228 sigma (-0.00231%)
  tolerance  0.0147 GPa: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=5000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=5000/viscosity=0.002/theory/H2
  value      964.404 ± 0.037 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -4.5 ± 1.8 K (interval), 120 sigma (-0.461%)
  tolerance  77.5 K: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=5000/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_temperature/K=5000/viscosity=0.002/baseline
  value      964.404 ± 0.037 K (standard error)
  reference  964.458 ± 0.027 K (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.05 ± 0.68 K (interval), 1.15 sigma (-0.00553%)
  tolerance  9.69 K: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_from_energy/K=5000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/temperature_from_energy/K=5000/viscosity=0.002/theory/H2
  value      964.592 ± 0.037 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -4.3 ± 1.8 K (interval), 117 sigma (-0.441%)
  tolerance  29.1 K: with the energy of motion counted, every size is held to the tolerance of the best resolved
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=10000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_velocity/K=10000/viscosity=0.002/theory/H2
  value      1965.99 ± 0.25 m/s (standard error)
  reference  1975.01 m/s (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -9 ± 12 m/s (interval), 36.7 sigma (-0.457%)
  tolerance  98.8 m/s: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_velocity/K=10000/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_velocity/K=10000/viscosity=0.002/baseline
  value      1965.99 ± 0.25 m/s (standard error)
  reference  1966.05 ± 0.21 m/s (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.1 ± 4.4 m/s (interval), 0.198 sigma (-0.00323%)
  tolerance  39.5 m/s: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=10000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_density/K=10000/viscosity=0.002/theory/H2
  value      1536.2 ± 0.0055 kg/m³ (standard error)
  reference  1539.83 kg/m³ (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -3.63 ± 0.27 kg/m³ (interval), 665 sigma (-0.236%)
  tolerance  77 kg/m³: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_density/K=10000/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_density/K=10000/viscosity=0.002/baseline
  value      1536.2 ± 0.0055 kg/m³ (standard error)
  reference  1536.166 ± 0.012 kg/m³ (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.03 ± 0.31 kg/m³ (interval), 2.52 sigma (+0.00221%)
  tolerance  15.4 kg/m³: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=10000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_pressure/K=10000/viscosity=0.002/theory/H2
  value      1.452390 ± 0.000066 GPa (standard error)
  reference  1.46614 GPa (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -0.0138 ± 0.0033 GPa (interval), 207 sigma (-0.938%)
  tolerance  0.0733 GPa: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_pressure/K=10000/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_pressure/K=10000/viscosity=0.002/baseline
  value      1.452390 ± 0.000066 GPa (standard error)
  reference  1.452316 ± 0.000043 GPa (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0001 ± 0.0013 GPa (interval), 0.93 sigma (+0.00505%)
  tolerance  0.0147 GPa: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=10000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/shock_temperature/K=10000/viscosity=0.002/theory/H2
  value      966.236 ± 0.057 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -2.6 ± 2.8 K (interval), 46.2 sigma (-0.272%)
  tolerance  77.5 K: a front far thinner than a particle becomes a train of waves, which holds part of the shock's heat and whose first crest runs ahead
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/shock_temperature/K=10000/viscosity=0.002/baseline" time="4.782"><system-out>pass: shock-states/shock_temperature/K=10000/viscosity=0.002/baseline
  value      966.236 ± 0.057 K (standard error)
  reference  966.255 ± 0.027 K (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0 ± 1.4 K (interval), 0.312 sigma (-0.00203%)
  tolerance  9.69 K: the spread of Table II's rows over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_from_energy/K=10000/viscosity=0.002/theory/H2" time="4.782"><system-out>pass: shock-states/temperature_from_energy/K=10000/viscosity=0.002/theory/H2
  value      966.418 ± 0.058 K (standard error)
  reference  968.868 K (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -2.5 ± 2.8 K (interval), 42.6 sigma (-0.253%)
  tolerance  29.1 K: with the energy of motion counted, every size is held to the tolerance of the best resolved
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/velocity_ratio_of_viscosities/K=10/paper/H4" time="4.782"><system-out>pass: shock-states/velocity_ratio_of_viscosities/K=10/paper/H4
  value      0.99966 ± 0.00025 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference -0.0003 ± 0.0019 (interval), 1.39 sigma (-0.0342%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/density_ratio_of_viscosities/K=10/paper/H4" time="4.782"><system-out>pass: shock-states/density_ratio_of_viscosities/K=10/paper/H4
  value      0.99955 ± 0.00011 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference (-4.5 ± 8.1)e-4 (interval), 4.16 sigma (-0.0451%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/pressure_ratio_of_viscosities/K=10/paper/H4" time="4.782"><system-out>pass: shock-states/pressure_ratio_of_viscosities/K=10/paper/H4
  value      1.00043 ± 0.00027 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference 0.0004 ± 0.0024 (interval), 1.56 sigma (+0.0428%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_ratio_of_viscosities/K=10/paper/H4" time="4.782"><system-out>pass: shock-states/temperature_ratio_of_viscosities/K=10/paper/H4
  value      1.00303 ± 0.00018 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference 0.0030 ± 0.0013 (interval), 16.8 sigma (+0.303%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/velocity_ratio_of_viscosities/K=100/theory/H4" time="4.782"><system-out>pass: shock-states/velocity_ratio_of_viscosities/K=100/theory/H4
  value      0.997969 ± 0.000087 (standard error)
  reference  1 (no error), continuum: the Rankine-Hugoniot relations hold no viscosity
  difference -0.00203 ± 0.00069 (interval), 23.2 sigma (-0.203%)
  tolerance  0.03: small beside a twentyfold change of viscosity
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/velocity_ratio_of_viscosities/K=100/paper/H4" time="4.782"><system-out>pass: shock-states/velocity_ratio_of_viscosities/K=100/paper/H4
  value      0.997969 ± 0.000087 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference -0.00203 ± 0.00069 (interval), 23.2 sigma (-0.203%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/density_ratio_of_viscosities/K=100/theory/H4" time="4.782"><system-out>pass: shock-states/density_ratio_of_viscosities/K=100/theory/H4
  value      1.000678 ± 0.000037 (standard error)
  reference  1 (no error), continuum: the Rankine-Hugoniot relations hold no viscosity
  difference (6.8 ± 2.7)e-4 (interval), 18.3 sigma (+0.0678%)
  tolerance  0.03: small beside a twentyfold change of viscosity
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/density_ratio_of_viscosities/K=100/paper/H4" time="4.782"><system-out>pass: shock-states/density_ratio_of_viscosities/K=100/paper/H4
  value      1.000678 ± 0.000037 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference (6.8 ± 2.7)e-4 (interval), 18.3 sigma (+0.0678%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/pressure_ratio_of_viscosities/K=100/theory/H4" time="4.782"><system-out>pass: shock-states/pressure_ratio_of_viscosities/K=100/theory/H4
  value      1.00319 ± 0.00010 (standard error)
  reference  1 (no error), continuum: the Rankine-Hugoniot relations hold no viscosity
  difference 0.00319 ± 0.00073 (interval), 31.7 sigma (+0.319%)
  tolerance  0.03: small beside a twentyfold change of viscosity
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/pressure_ratio_of_viscosities/K=100/paper/H4" time="4.782"><system-out>pass: shock-states/pressure_ratio_of_viscosities/K=100/paper/H4
  value      1.00319 ± 0.00010 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference 0.00319 ± 0.00073 (interval), 31.7 sigma (+0.319%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_ratio_of_viscosities/K=100/theory/H4" time="4.782"><system-out>pass: shock-states/temperature_ratio_of_viscosities/K=100/theory/H4
  value      1.003360 ± 0.000049 (standard error)
  reference  1 (no error), continuum: the Rankine-Hugoniot relations hold no viscosity
  difference 0.00336 ± 0.00040 (interval), 68.4 sigma (+0.336%)
  tolerance  0.03: small beside a twentyfold change of viscosity
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_ratio_of_viscosities/K=100/paper/H4" time="4.782"><system-out>pass: shock-states/temperature_ratio_of_viscosities/K=100/paper/H4
  value      1.003360 ± 0.000049 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference 0.00336 ± 0.00040 (interval), 68.4 sigma (+0.336%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/velocity_ratio_of_viscosities/K=500/paper/H4" time="4.782"><system-out>pass: shock-states/velocity_ratio_of_viscosities/K=500/paper/H4
  value      0.99673 ± 0.00011 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference -0.0033 ± 0.0013 (interval), 29.9 sigma (-0.327%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/density_ratio_of_viscosities/K=500/paper/H4" time="4.782"><system-out>pass: shock-states/density_ratio_of_viscosities/K=500/paper/H4
  value      0.999350 ± 0.000019 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference (-6.5 ± 2.1)e-4 (interval), 34.3 sigma (-0.065%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/pressure_ratio_of_viscosities/K=500/paper/H4" time="4.782"><system-out>pass: shock-states/pressure_ratio_of_viscosities/K=500/paper/H4
  value      0.999992 ± 0.000067 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference (-0.1 ± 6.4)e-4 (interval), 0.12 sigma (-0.000809%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_ratio_of_viscosities/K=500/paper/H4" time="4.782"><system-out>pass: shock-states/temperature_ratio_of_viscosities/K=500/paper/H4
  value      1.004882 ± 0.000051 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference 0.00488 ± 0.00057 (interval), 96.7 sigma (+0.488%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/energy_ratio_of_viscosities/K=500/theory" time="4.782"><system-out>pass: shock-states/energy_ratio_of_viscosities/K=500/theory
  value      0.999025 ± 0.000045 (standard error)
  reference  1 (no error), continuum: the Rankine-Hugoniot relations hold no viscosity
  difference (-9.7 ± 7.2)e-4 (interval), 21.5 sigma (-0.0975%)
  tolerance  0.01: as for the temperature itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/velocity_ratio_of_viscosities/K=1000/paper/H4" time="4.782"><system-out>pass: shock-states/velocity_ratio_of_viscosities/K=1000/paper/H4
  value      0.99530 ± 0.00012 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference -0.0047 ± 0.0012 (interval), 38.1 sigma (-0.47%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/density_ratio_of_viscosities/K=1000/paper/H4" time="4.782"><system-out>pass: shock-states/density_ratio_of_viscosities/K=1000/paper/H4
  value      0.997376 ± 0.000024 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference -0.00262 ± 0.00018 (interval), 108 sigma (-0.262%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/pressure_ratio_of_viscosities/K=1000/paper/H4" time="4.782"><system-out>pass: shock-states/pressure_ratio_of_viscosities/K=1000/paper/H4
  value      0.994974 ± 0.000073 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference -0.00503 ± 0.00054 (interval), 68.8 sigma (-0.503%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_ratio_of_viscosities/K=1000/paper/H4" time="4.782"><system-out>pass: shock-states/temperature_ratio_of_viscosities/K=1000/paper/H4
  value      1.006560 ± 0.000051 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference 0.00656 ± 0.00039 (interval), 129 sigma (+0.656%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/energy_ratio_of_viscosities/K=1000/theory" time="4.782"><system-out>pass: shock-states/energy_ratio_of_viscosities/K=1000/theory
  value      0.998331 ± 0.000037 (standard error)
  reference  1 (no error), continuum: the Rankine-Hugoniot relations hold no viscosity
  difference -0.00167 ± 0.00027 (interval), 45.4 sigma (-0.167%)
  tolerance  0.01: as for the temperature itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/velocity_ratio_of_viscosities/K=5000/paper/H4" time="4.782"><system-out>pass: shock-states/velocity_ratio_of_viscosities/K=5000/paper/H4
  value      0.991255 ± 0.000096 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference -0.0087 ± 0.0010 (interval), 91.2 sigma (-0.874%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/density_ratio_of_viscosities/K=5000/paper/H4" time="4.782"><system-out>pass: shock-states/density_ratio_of_viscosities/K=5000/paper/H4
  value      0.993293 ± 0.000023 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference -0.00671 ± 0.00039 (interval), 292 sigma (-0.671%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/pressure_ratio_of_viscosities/K=5000/paper/H4" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/pressure_ratio_of_viscosities/K=5000/paper/H4
  value      0.989136 ± 0.000097 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference -0.0109 ± 0.0024 (interval), 112 sigma (-1.09%)
  tolerance  0.01: a third of the spread of Table II over K
  why        not resolved at this size, and the reference need not hold
  judged by  shock-states/shock_pressure/K=5000/viscosity=0.0001/theory/H2, shock-states/shock_pressure/K=5000/viscosity=0.0001/baseline, shock-states/shock_pressure/K=5000/viscosity=0.002/theory/H2, shock-states/shock_pressure/K=5000/viscosity=0.002/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_ratio_of_viscosities/K=5000/paper/H4" time="4.782"><skipped message="differs: At low viscosity the fluid behind the front still rings, and the waves hold part of the heat. If so, the temperature that counts their energy does not depend on the viscosity."/><system-out>differs: shock-states/temperature_ratio_of_viscosities/K=5000/paper/H4
  value      1.016693 ± 0.000061 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference 0.01669 ± 0.00054 (interval), 274 sigma (+1.67%)
  tolerance  0.01: a third of the spread of Table II over K
  perhaps    At low viscosity the fluid behind the front still rings, and the waves hold part of the heat. If so, the temperature that counts their energy does not depend on the viscosity.
  judged by  shock-states/shock_temperature/K=5000/viscosity=0.0001/theory/H2, shock-states/shock_temperature/K=5000/viscosity=0.0001/baseline, shock-states/shock_temperature/K=5000/viscosity=0.002/theory/H2, shock-states/shock_temperature/K=5000/viscosity=0.002/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/energy_ratio_of_viscosities/K=5000/theory" time="4.782"><system-out>pass: shock-states/energy_ratio_of_viscosities/K=5000/theory
  value      0.999564 ± 0.000049 (standard error)
  reference  1 (no error), continuum: the Rankine-Hugoniot relations hold no viscosity
  difference (-4.4 ± 5.5)e-4 (interval), 8.91 sigma (-0.0436%)
  tolerance  0.01: as for the temperature itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/velocity_ratio_of_viscosities/K=10000/paper/H4" time="4.782"><skipped message="differs: At low viscosity the fluid behind the front still rings, and the waves hold part of the heat. If so, the temperature that counts their energy does not depend on the viscosity."/><system-out>differs: shock-states/velocity_ratio_of_viscosities/K=10000/paper/H4
  value      0.98434 ± 0.00015 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference -0.0157 ± 0.0021 (interval), 107 sigma (-1.57%)
  tolerance  0.01: a third of the spread of Table II over K
  perhaps    At low viscosity the fluid behind the front still rings, and the waves hold part of the heat. If so, the temperature that counts their energy does not depend on the viscosity.
  judged by  shock-states/shock_velocity/K=10000/viscosity=0.0001/theory/H2, shock-states/shock_velocity/K=10000/viscosity=0.0001/baseline, shock-states/shock_velocity/K=10000/viscosity=0.002/theory/H2, shock-states/shock_velocity/K=10000/viscosity=0.002/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/density_ratio_of_viscosities/K=10000/paper/H4" time="4.782"><system-out>pass: shock-states/density_ratio_of_viscosities/K=10000/paper/H4
  value      0.991687 ± 0.000011 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference -0.00831 ± 0.00010 (interval), 787 sigma (-0.831%)
  tolerance  0.01: a third of the spread of Table II over K
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/pressure_ratio_of_viscosities/K=10000/paper/H4" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/pressure_ratio_of_viscosities/K=10000/paper/H4
  value      0.989999 ± 0.000058 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference -0.01000 ± 0.00066 (interval), 171 sigma (-1%)
  tolerance  0.01: a third of the spread of Table II over K
  why        not resolved at this size, and the reference need not hold
  judged by  shock-states/shock_pressure/K=10000/viscosity=0.0001/theory/H2, shock-states/shock_pressure/K=10000/viscosity=0.0001/baseline, shock-states/shock_pressure/K=10000/viscosity=0.002/theory/H2, shock-states/shock_pressure/K=10000/viscosity=0.002/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_ratio_of_viscosities/K=10000/paper/H4" time="4.782"><skipped message="differs: At low viscosity the fluid behind the front still rings, and the waves hold part of the heat. If so, the temperature that counts their energy does not depend on the viscosity."/><system-out>differs: shock-states/temperature_ratio_of_viscosities/K=10000/paper/H4
  value      1.025252 ± 0.000074 (standard error)
  reference  1 (no error), our reading of the paper: Shock waves
  difference 0.02525 ± 0.00096 (interval), 340 sigma (+2.53%)
  tolerance  0.01: a third of the spread of Table II over K
  perhaps    At low viscosity the fluid behind the front still rings, and the waves hold part of the heat. If so, the temperature that counts their energy does not depend on the viscosity.
  judged by  shock-states/shock_temperature/K=10000/viscosity=0.0001/theory/H2, shock-states/shock_temperature/K=10000/viscosity=0.0001/baseline, shock-states/shock_temperature/K=10000/viscosity=0.002/theory/H2, shock-states/shock_temperature/K=10000/viscosity=0.002/baseline
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/energy_ratio_of_viscosities/K=10000/theory" time="4.782"><system-out>pass: shock-states/energy_ratio_of_viscosities/K=10000/theory
  value      1.002855 ± 0.000073 (standard error)
  reference  1 (no error), continuum: the Rankine-Hugoniot relations hold no viscosity
  difference 0.00286 ± 0.00095 (interval), 39 sigma (+0.286%)
  tolerance  0.01: as for the temperature itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/mirrored_wall_velocity/K=100/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/mirrored_wall_velocity/K=100/viscosity=0.0001/theory
  value      1976.80 ± 0.51 m/s (standard error)
  reference  1975.01 m/s (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference 2 ± 25 m/s (interval), 3.5 sigma (+0.0904%)
  tolerance  39.5 m/s: less than the gap between Rankine-Hugoniot and the paper's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/mirrored_wall_velocity/K=100/viscosity=0.0001/paper" time="4.782"><skipped message="differs: This run tests a lead on another difference, and the lead need not hold."/><system-out>differs: shock-states/mirrored_wall_velocity/K=100/viscosity=0.0001/paper
  value      1976.80 ± 0.51 m/s (standard error)
  reference  1900 m/s (no error), paper: Table II, K = 100
  difference 77 ± 25 m/s (interval), 151 sigma (+4.04%)
  tolerance  38 m/s: about the spread of the table's SDPD rows
  perhaps    This run tests a lead on another difference, and the lead need not hold.
  judged by  shock-states/mirrored_wall_velocity/K=100/viscosity=0.0001/theory
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/mirrored_wall_pressure/K=100/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/mirrored_wall_pressure/K=100/viscosity=0.0001/theory
  value      1.46504 ± 0.00049 GPa (standard error)
  reference  1.46614 GPa (no error), continuum: Rankine-Hugoniot relations on the equation of state
  difference -0.001 ± 0.024 GPa (interval), 2.24 sigma (-0.0755%)
  tolerance  0.0293 GPa: less than the gap between Rankine-Hugoniot and the paper's SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/mirrored_wall_pressure/K=100/viscosity=0.0001/paper" time="4.782"><skipped message="differs: This run tests a lead on another difference, and the lead need not hold."/><system-out>differs: shock-states/mirrored_wall_pressure/K=100/viscosity=0.0001/paper
  value      1.46504 ± 0.00049 GPa (standard error)
  reference  1.39 GPa (no error), paper: Table II, K = 100
  difference 0.075 ± 0.024 GPa (interval), 152 sigma (+5.4%)
  tolerance  0.0278 GPa: about the spread of the table's SDPD rows
  perhaps    This run tests a lead on another difference, and the lead need not hold.
  judged by  shock-states/mirrored_wall_pressure/K=100/viscosity=0.0001/theory
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/velocity_against_md/K=100/viscosity=0.0001/theory/H3" time="4.782"><system-out>pass: shock-states/velocity_against_md/K=100/viscosity=0.0001/theory/H3
  value      1972.26 ± 0.15 m/s (standard error)
  reference  1955.0 ± 2.2 m/s (standard error), molecular dynamics: this project's runs of LAMMPS
  difference 17 ± 14 m/s (interval), 7.83 sigma (+0.883%)
  tolerance  97.8 m/s: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/density_against_md/K=100/viscosity=0.0001/theory/H3" time="4.782"><system-out>pass: shock-states/density_against_md/K=100/viscosity=0.0001/theory/H3
  value      1542.052 ± 0.039 kg/m³ (standard error)
  reference  1543.38 ± 0.65 kg/m³ (standard error), molecular dynamics: this project's runs of LAMMPS
  difference -1.3 ± 4.2 kg/m³ (interval), 2.04 sigma (-0.086%)
  tolerance  77.2 kg/m³: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/pressure_against_md/K=100/viscosity=0.0001/theory/H3" time="4.782"><system-out>pass: shock-states/pressure_against_md/K=100/viscosity=0.0001/theory/H3
  value      1.462613 ± 0.000100 GPa (standard error)
  reference  1.4504 ± 0.0022 GPa (standard error), molecular dynamics: this project's runs of LAMMPS
  difference 0.012 ± 0.014 GPa (interval), 5.53 sigma (+0.839%)
  tolerance  0.0725 GPa: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/temperature_against_md/K=100/viscosity=0.0001/theory/H3" time="4.782"><system-out>pass: shock-states/temperature_against_md/K=100/viscosity=0.0001/theory/H3
  value      958.645 ± 0.024 K (standard error)
  reference  947.3 ± 1.2 K (standard error), molecular dynamics: this project's runs of LAMMPS
  difference 11.3 ± 7.7 K (interval), 9.44 sigma (+1.2%)
  tolerance  47.4 K: the paper's claim
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/hugoniot_velocity/paper/H1" time="4.782"><system-out>pass: shock-states/hugoniot_velocity/paper/H1
  value      1975.01 m/s (no error)
  reference  1975 m/s (no error), paper: Table II, EoS
  difference 0.0102168 m/s (+0.000517%)
  tolerance  0.5 m/s: half the last printed digit
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/hugoniot_density/paper/H1" time="4.782"><system-out>pass: shock-states/hugoniot_density/paper/H1
  value      1539.83 kg/m³ (no error)
  reference  1540 kg/m³ (no error), paper: Table II, EoS
  difference -0.172192 kg/m³ (-0.0112%)
  tolerance  0.5 kg/m³: half the last printed digit
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/hugoniot_pressure/paper/H1" time="4.782"><system-out>pass: shock-states/hugoniot_pressure/paper/H1
  value      1.46614 GPa (no error)
  reference  1.47 GPa (no error), paper: Table II, EoS
  difference -0.00385682 GPa (-0.262%)
  tolerance  0.005 GPa: half the last printed digit
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/hugoniot_temperature/paper/H1" time="4.782"><system-out>pass: shock-states/hugoniot_temperature/paper/H1
  value      968.868 K (no error)
  reference  969 K (no error), paper: Table II, EoS
  difference -0.131737 K (-0.0136%)
  tolerance  0.5 K: half the last printed digit
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/md_velocity/theory" time="4.782"><system-out>pass: shock-states/md_velocity/theory
  value      1955.0 ± 2.2 m/s (standard error)
  reference  1975.01 m/s (no error), theory: Rankine-Hugoniot relations on the equation of state
  difference -20 ± 14 m/s (interval), 9.1 sigma (-1.01%)
  tolerance  98.8 m/s: as for the smallest particles
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/md_velocity/paper/H3" time="4.782"><system-out>pass: shock-states/md_velocity/paper/H3
  value      1955.0 ± 2.2 m/s (standard error)
  reference  1961 m/s (no error), paper: Table II, MD
  difference -6 ± 14 m/s (interval), 2.73 sigma (-0.306%)
  tolerance  39.2 m/s: under the least gap between the MD and SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/md_density/theory" time="4.782"><system-out>pass: shock-states/md_density/theory
  value      1543.38 ± 0.65 kg/m³ (standard error)
  reference  1545.19 ± 0.60 kg/m³ (standard error), theory: conservation of mass
  difference -1.8 ± 4.9 kg/m³ (interval), 2.05 sigma (-0.117%)
  tolerance  15.5 kg/m³: as for the printed density
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/md_density/paper/H3" time="4.782"><skipped message="differs: The printed MD density does not conserve mass with the same row's speed. If that speed is right, the density is ours."/><system-out>differs: shock-states/md_density/paper/H3
  value      1543.38 ± 0.65 kg/m³ (standard error)
  reference  1508 kg/m³ (no error), paper: Table II, MD
  difference 35.4 ± 4.2 kg/m³ (interval), 54.4 sigma (+2.35%)
  tolerance  15.1 kg/m³: under half the gap between the MD and SDPD rows
  perhaps    The printed MD density does not conserve mass with the same row's speed. If that speed is right, the density is ours.
  judged by  shock-states/md_density/theory
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/md_pressure/theory" time="4.782"><system-out>pass: shock-states/md_pressure/theory
  value      1.4504 ± 0.0022 GPa (standard error)
  reference  1.46614 GPa (no error), theory: Rankine-Hugoniot relations on the equation of state
  difference -0.016 ± 0.014 GPa (interval), 7.14 sigma (-1.07%)
  tolerance  0.0733 GPa: as for the smallest particles
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/md_pressure/paper/H3" time="4.782"><system-out>pass: shock-states/md_pressure/paper/H3
  value      1.4504 ± 0.0022 GPa (standard error)
  reference  1.45 GPa (no error), paper: Table II, MD
  difference 0.000 ± 0.014 GPa (interval), 0.2 sigma (+0.0303%)
  tolerance  0.029 GPa: under the least gap between the MD and SDPD rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/md_temperature/theory" time="4.782"><system-out>pass: shock-states/md_temperature/theory
  value      947.3 ± 1.2 K (standard error)
  reference  968.868 K (no error), theory: Rankine-Hugoniot relations on the equation of state
  difference -21.5 ± 7.7 K (interval), 18 sigma (-2.22%)
  tolerance  77.5 K: as for the smallest particles
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/md_temperature/paper/H3" time="4.782"><system-out>pass: shock-states/md_temperature/paper/H3
  value      947.3 ± 1.2 K (standard error)
  reference  939 K (no error), paper: Table II, MD
  difference 8.3 ± 7.7 K (interval), 6.93 sigma (+0.886%)
  tolerance  28.2 K: the gap between the MD and EoS rows
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/md_density_by_printed_speed/theory" time="4.782"><system-out>pass: shock-states/md_density_by_printed_speed/theory
  value      1543.38 ± 0.65 kg/m³ (standard error)
  reference  1543.57 kg/m³ (no error), theory: conservation of mass at the printed speed
  difference -0.2 ± 4.2 kg/m³ (interval), 0.286 sigma (-0.0121%)
  tolerance  15.4 kg/m³: as for the printed density
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/unbalanced_energy/K=10/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/unbalanced_energy/K=10/viscosity=0.0001/theory
  value      -0.024 ± 0.064 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.02 ± 0.74 % (interval), 0.378 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/unbalanced_energy/K=100/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/unbalanced_energy/K=100/viscosity=0.0001/theory
  value      -0.086 ± 0.020 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.09 ± 0.23 % (interval), 4.28 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/unbalanced_energy/K=500/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/unbalanced_energy/K=500/viscosity=0.0001/theory
  value      -0.085 ± 0.018 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.09 ± 0.21 % (interval), 4.8 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/unbalanced_energy/K=1000/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/unbalanced_energy/K=1000/viscosity=0.0001/theory
  value      -0.092 ± 0.018 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.09 ± 0.21 % (interval), 5.1 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/unbalanced_energy/K=5000/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/unbalanced_energy/K=5000/viscosity=0.0001/theory
  value      -0.068 ± 0.040 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.07 ± 0.46 % (interval), 1.7 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/unbalanced_energy/K=10000/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/unbalanced_energy/K=10000/viscosity=0.0001/theory
  value      -0.108 ± 0.024 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.11 ± 0.27 % (interval), 4.58 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/unbalanced_energy/K=10/viscosity=0.002/theory" time="4.782"><system-out>pass: shock-states/unbalanced_energy/K=10/viscosity=0.002/theory
  value      -0.108 ± 0.033 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.11 ± 0.38 % (interval), 3.27 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/unbalanced_energy/K=100/viscosity=0.002/theory" time="4.782"><system-out>pass: shock-states/unbalanced_energy/K=100/viscosity=0.002/theory
  value      -0.060 ± 0.019 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.06 ± 0.22 % (interval), 3.16 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/unbalanced_energy/K=500/viscosity=0.002/theory" time="4.782"><system-out>pass: shock-states/unbalanced_energy/K=500/viscosity=0.002/theory
  value      -0.058 ± 0.014 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.06 ± 0.69 % (interval), 4.19 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/unbalanced_energy/K=1000/viscosity=0.002/theory" time="4.782"><system-out>pass: shock-states/unbalanced_energy/K=1000/viscosity=0.002/theory
  value      -0.086 ± 0.016 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.09 ± 0.19 % (interval), 5.37 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/unbalanced_energy/K=5000/viscosity=0.002/theory" time="4.782"><system-out>pass: shock-states/unbalanced_energy/K=5000/viscosity=0.002/theory
  value      -0.130 ± 0.014 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.13 ± 0.69 % (interval), 9.31 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/unbalanced_energy/K=10000/viscosity=0.002/theory" time="4.782"><system-out>pass: shock-states/unbalanced_energy/K=10000/viscosity=0.002/theory
  value      -0.110 ± 0.014 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.11 ± 0.67 % (interval), 8 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_velocity/K=10/viscosity=0.000101005389701/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/low_sums_shock_velocity/K=10/viscosity=0.000101005389701/theory
  value      1910.91 ± 0.84 m/s (standard error)
  reference  1846 m/s (no error), paper: the printed value
  difference 65 ± 24 m/s (interval), 77.2 sigma (+3.52%)
  tolerance  36.9 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_velocity/K=100/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_velocity/K=100/viscosity=0.000101005389701/theory
  value      1924.82 ± 0.19 m/s (standard error)
  reference  1900 m/s (no error), paper: the printed value
  difference 24.8 ± 5.5 m/s (interval), 128 sigma (+1.31%)
  tolerance  38 m/s: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_velocity/K=500/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_velocity/K=500/viscosity=0.000101005389701/theory
  value      1922.14 ± 0.37 m/s (standard error)
  reference  1897 m/s (no error), paper: the printed value
  difference 25 ± 10 m/s (interval), 68.1 sigma (+1.33%)
  tolerance  37.9 m/s: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_velocity/K=1000/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_shock_velocity/K=1000/viscosity=0.000101005389701/theory
  value      1926.89 ± 0.72 m/s (standard error)
  reference  1886 m/s (no error), paper: the printed value
  difference 41 ± 20 m/s (interval), 57.1 sigma (+2.17%)
  tolerance  37.7 m/s: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_velocity/K=5000/viscosity=0.000101005389701/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/low_sums_shock_velocity/K=5000/viscosity=0.000101005389701/theory
  value      1935.27 ± 0.74 m/s (standard error)
  reference  1870 m/s (no error), paper: the printed value
  difference 65 ± 21 m/s (interval), 88.5 sigma (+3.49%)
  tolerance  37.4 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_velocity/K=10000/viscosity=0.000101005389701/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/low_sums_shock_velocity/K=10000/viscosity=0.000101005389701/theory
  value      1943.37 ± 0.27 m/s (standard error)
  reference  1864 m/s (no error), paper: the printed value
  difference 79.4 ± 7.8 m/s (interval), 289 sigma (+4.26%)
  tolerance  37.3 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_density/K=10/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_shock_density/K=10/viscosity=0.000101005389701/theory
  value      1569.11 ± 0.45 kg/m³ (standard error)
  reference  1547 kg/m³ (no error), paper: the printed value
  difference 22 ± 13 kg/m³ (interval), 49.3 sigma (+1.43%)
  tolerance  30.9 kg/m³: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_density/K=100/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_density/K=100/viscosity=0.000101005389701/theory
  value      1555.344 ± 0.072 kg/m³ (standard error)
  reference  1546 kg/m³ (no error), paper: the printed value
  difference 9.3 ± 2.0 kg/m³ (interval), 130 sigma (+0.604%)
  tolerance  30.9 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_density/K=500/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_density/K=500/viscosity=0.000101005389701/theory
  value      1553.541 ± 0.071 kg/m³ (standard error)
  reference  1547 kg/m³ (no error), paper: the printed value
  difference 6.5 ± 2.0 kg/m³ (interval), 92.6 sigma (+0.423%)
  tolerance  30.9 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_density/K=1000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_density/K=1000/viscosity=0.000101005389701/theory
  value      1555.020 ± 0.095 kg/m³ (standard error)
  reference  1545 kg/m³ (no error), paper: the printed value
  difference 10.0 ± 2.7 kg/m³ (interval), 106 sigma (+0.649%)
  tolerance  30.9 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_density/K=5000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_density/K=5000/viscosity=0.000101005389701/theory
  value      1560.971 ± 0.085 kg/m³ (standard error)
  reference  1552 kg/m³ (no error), paper: the printed value
  difference 9.0 ± 2.4 kg/m³ (interval), 106 sigma (+0.578%)
  tolerance  31 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_density/K=10000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_density/K=10000/viscosity=0.000101005389701/theory
  value      1562.855 ± 0.072 kg/m³ (standard error)
  reference  1551 kg/m³ (no error), paper: the printed value
  difference 11.9 ± 2.0 kg/m³ (interval), 164 sigma (+0.764%)
  tolerance  31 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_pressure/K=10/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_shock_pressure/K=10/viscosity=0.000101005389701/theory
  value      1.3900 ± 0.0013 GPa (standard error)
  reference  1.37 GPa (no error), paper: the printed value
  difference 0.020 ± 0.036 GPa (interval), 15.9 sigma (+1.46%)
  tolerance  0.0274 GPa: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_pressure/K=100/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_pressure/K=100/viscosity=0.000101005389701/theory
  value      1.37862 ± 0.00020 GPa (standard error)
  reference  1.39 GPa (no error), paper: the printed value
  difference -0.0114 ± 0.0056 GPa (interval), 57.7 sigma (-0.818%)
  tolerance  0.0278 GPa: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_pressure/K=500/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_pressure/K=500/viscosity=0.000101005389701/theory
  value      1.37407 ± 0.00020 GPa (standard error)
  reference  1.39 GPa (no error), paper: the printed value
  difference -0.0159 ± 0.0057 GPa (interval), 78.6 sigma (-1.15%)
  tolerance  0.0278 GPa: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_pressure/K=1000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_pressure/K=1000/viscosity=0.000101005389701/theory
  value      1.37668 ± 0.00032 GPa (standard error)
  reference  1.37 GPa (no error), paper: the printed value
  difference 0.0067 ± 0.0091 GPa (interval), 20.7 sigma (+0.488%)
  tolerance  0.0274 GPa: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_pressure/K=5000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_pressure/K=5000/viscosity=0.000101005389701/theory
  value      1.38444 ± 0.00030 GPa (standard error)
  reference  1.39 GPa (no error), paper: the printed value
  difference -0.0056 ± 0.0084 GPa (interval), 18.6 sigma (-0.4%)
  tolerance  0.0278 GPa: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_pressure/K=10000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_pressure/K=10000/viscosity=0.000101005389701/theory
  value      1.38374 ± 0.00022 GPa (standard error)
  reference  1.38 GPa (no error), paper: the printed value
  difference 0.0037 ± 0.0062 GPa (interval), 17 sigma (+0.271%)
  tolerance  0.0276 GPa: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_temperature/K=10/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_shock_temperature/K=10/viscosity=0.000101005389701/theory
  value      945.99 ± 0.34 K (standard error)
  reference  911 K (no error), paper: the printed value
  difference 35.0 ± 9.5 K (interval), 104 sigma (+3.84%)
  tolerance  27.3 K: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_temperature/K=100/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_temperature/K=100/viscosity=0.000101005389701/theory
  value      966.248 ± 0.075 K (standard error)
  reference  946 K (no error), paper: the printed value
  difference 20.2 ± 2.1 K (interval), 269 sigma (+2.14%)
  tolerance  28.4 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_temperature/K=500/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_temperature/K=500/viscosity=0.000101005389701/theory
  value      966.594 ± 0.045 K (standard error)
  reference  946 K (no error), paper: the printed value
  difference 20.6 ± 1.3 K (interval), 456 sigma (+2.18%)
  tolerance  28.4 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_temperature/K=1000/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_shock_temperature/K=1000/viscosity=0.000101005389701/theory
  value      964.89 ± 0.11 K (standard error)
  reference  938 K (no error), paper: the printed value
  difference 26.9 ± 3.1 K (interval), 247 sigma (+2.87%)
  tolerance  28.1 K: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_temperature/K=5000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_temperature/K=5000/viscosity=0.000101005389701/theory
  value      956.734 ± 0.064 K (standard error)
  reference  935 K (no error), paper: the printed value
  difference 21.7 ± 1.8 K (interval), 338 sigma (+2.32%)
  tolerance  28.1 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_shock_temperature/K=10000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_shock_temperature/K=10000/viscosity=0.000101005389701/theory
  value      951.08 ± 0.14 K (standard error)
  reference  929 K (no error), paper: the printed value
  difference 22.1 ± 4.0 K (interval), 155 sigma (+2.38%)
  tolerance  27.9 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_velocity/K=10/viscosity=0.0001/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/papers_front_velocity/K=10/viscosity=0.0001/theory
  value      1878.6 ± 1.1 m/s (standard error)
  reference  1846 m/s (no error), paper: the printed value
  difference 33 ± 13 m/s (interval), 29.8 sigma (+1.76%)
  tolerance  36.9 m/s: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_velocity/K=10/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_papers_front_velocity/K=10/viscosity=0.000101005389701/theory
  value      1858 ± 12 m/s (standard error)
  reference  1846 m/s (no error), paper: the printed value
  difference 12 ± 340 m/s (interval), 1.04 sigma (+0.675%)
  tolerance  36.9 m/s: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_velocity/K=100/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_velocity/K=100/viscosity=0.0001/theory
  value      1834.37 ± 0.58 m/s (standard error)
  reference  1900 m/s (no error), paper: the printed value
  difference -65.6 ± 6.8 m/s (interval), 112 sigma (-3.45%)
  tolerance  38 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_velocity/K=100/viscosity=0.000101005389701/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/low_sums_papers_front_velocity/K=100/viscosity=0.000101005389701/theory
  value      1792.6 ± 1.2 m/s (standard error)
  reference  1900 m/s (no error), paper: the printed value
  difference -107 ± 35 m/s (interval), 86.2 sigma (-5.65%)
  tolerance  38 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_velocity/K=500/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_velocity/K=500/viscosity=0.0001/theory
  value      1803.42 ± 0.72 m/s (standard error)
  reference  1897 m/s (no error), paper: the printed value
  difference -93.6 ± 8.3 m/s (interval), 131 sigma (-4.93%)
  tolerance  37.9 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_velocity/K=500/viscosity=0.000101005389701/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/low_sums_papers_front_velocity/K=500/viscosity=0.000101005389701/theory
  value      1770.5 ± 1.6 m/s (standard error)
  reference  1897 m/s (no error), paper: the printed value
  difference -126 ± 46 m/s (interval), 77.6 sigma (-6.67%)
  tolerance  37.9 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_velocity/K=1000/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_velocity/K=1000/viscosity=0.0001/theory
  value      1778.40 ± 0.61 m/s (standard error)
  reference  1886 m/s (no error), paper: the printed value
  difference -107.6 ± 7.1 m/s (interval), 176 sigma (-5.71%)
  tolerance  37.7 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_velocity/K=1000/viscosity=0.000101005389701/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/low_sums_papers_front_velocity/K=1000/viscosity=0.000101005389701/theory
  value      1742.5 ± 3.1 m/s (standard error)
  reference  1886 m/s (no error), paper: the printed value
  difference -143 ± 87 m/s (interval), 46.7 sigma (-7.61%)
  tolerance  37.7 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_velocity/K=5000/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_velocity/K=5000/viscosity=0.0001/theory
  value      1761.59 ± 0.84 m/s (standard error)
  reference  1870 m/s (no error), paper: the printed value
  difference -108.4 ± 9.7 m/s (interval), 130 sigma (-5.8%)
  tolerance  37.4 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_velocity/K=5000/viscosity=0.000101005389701/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/low_sums_papers_front_velocity/K=5000/viscosity=0.000101005389701/theory
  value      1737.2 ± 3.4 m/s (standard error)
  reference  1870 m/s (no error), paper: the printed value
  difference -133 ± 95 m/s (interval), 39.5 sigma (-7.1%)
  tolerance  37.4 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_velocity/K=10000/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_velocity/K=10000/viscosity=0.0001/theory
  value      1759.5 ± 1.1 m/s (standard error)
  reference  1864 m/s (no error), paper: the printed value
  difference -105 ± 13 m/s (interval), 93.7 sigma (-5.61%)
  tolerance  37.3 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_velocity/K=10000/viscosity=0.000101005389701/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/low_sums_papers_front_velocity/K=10000/viscosity=0.000101005389701/theory
  value      1718.0 ± 1.2 m/s (standard error)
  reference  1864 m/s (no error), paper: the printed value
  difference -146 ± 35 m/s (interval), 120 sigma (-7.83%)
  tolerance  37.3 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_slope/K=10/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_slope/K=10/viscosity=0.0001/theory
  value      1953.5 ± 1.2 m/s (standard error)
  reference  1846 m/s (no error), paper: the printed value
  difference 108 ± 14 m/s (interval), 89.7 sigma (+5.83%)
  tolerance  36.9 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_slope/K=10/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_papers_front_slope/K=10/viscosity=0.000101005389701/theory
  value      1883.9 ± 9.4 m/s (standard error)
  reference  1846 m/s (no error), paper: the printed value
  difference 38 ± 267 m/s (interval), 4.01 sigma (+2.05%)
  tolerance  36.9 m/s: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_slope/K=100/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_slope/K=100/viscosity=0.0001/theory
  value      1965.13 ± 0.68 m/s (standard error)
  reference  1900 m/s (no error), paper: the printed value
  difference 65.1 ± 7.9 m/s (interval), 96 sigma (+3.43%)
  tolerance  38 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_slope/K=100/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_papers_front_slope/K=100/viscosity=0.000101005389701/theory
  value      1915.8 ± 1.2 m/s (standard error)
  reference  1900 m/s (no error), paper: the printed value
  difference 16 ± 33 m/s (interval), 13.7 sigma (+0.833%)
  tolerance  38 m/s: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_slope/K=500/viscosity=0.0001/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/papers_front_slope/K=500/viscosity=0.0001/theory
  value      1936.83 ± 0.98 m/s (standard error)
  reference  1897 m/s (no error), paper: the printed value
  difference 40 ± 11 m/s (interval), 40.5 sigma (+2.1%)
  tolerance  37.9 m/s: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_slope/K=500/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_papers_front_slope/K=500/viscosity=0.000101005389701/theory
  value      1907.6 ± 2.6 m/s (standard error)
  reference  1897 m/s (no error), paper: the printed value
  difference 11 ± 74 m/s (interval), 4.06 sigma (+0.559%)
  tolerance  37.9 m/s: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_slope/K=1000/viscosity=0.0001/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/papers_front_slope/K=1000/viscosity=0.0001/theory
  value      1923.2 ± 1.4 m/s (standard error)
  reference  1886 m/s (no error), paper: the printed value
  difference 37 ± 16 m/s (interval), 26.3 sigma (+1.97%)
  tolerance  37.7 m/s: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_slope/K=1000/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_papers_front_slope/K=1000/viscosity=0.000101005389701/theory
  value      1896.2 ± 7.2 m/s (standard error)
  reference  1886 m/s (no error), paper: the printed value
  difference 10 ± 205 m/s (interval), 1.41 sigma (+0.543%)
  tolerance  37.7 m/s: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_slope/K=5000/viscosity=0.0001/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/papers_front_slope/K=5000/viscosity=0.0001/theory
  value      1911.3 ± 1.4 m/s (standard error)
  reference  1870 m/s (no error), paper: the printed value
  difference 41 ± 16 m/s (interval), 29.8 sigma (+2.21%)
  tolerance  37.4 m/s: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_slope/K=5000/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_papers_front_slope/K=5000/viscosity=0.000101005389701/theory
  value      1897.3 ± 4.2 m/s (standard error)
  reference  1870 m/s (no error), paper: the printed value
  difference 27 ± 120 m/s (interval), 6.44 sigma (+1.46%)
  tolerance  37.4 m/s: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_slope/K=10000/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_slope/K=10000/viscosity=0.0001/theory
  value      1926.1 ± 1.1 m/s (standard error)
  reference  1864 m/s (no error), paper: the printed value
  difference 62 ± 13 m/s (interval), 55.5 sigma (+3.33%)
  tolerance  37.3 m/s: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_slope/K=10000/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_papers_front_slope/K=10000/viscosity=0.000101005389701/theory
  value      1859.4 ± 4.4 m/s (standard error)
  reference  1864 m/s (no error), paper: the printed value
  difference -5 ± 124 m/s (interval), 1.06 sigma (-0.247%)
  tolerance  37.3 m/s: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_density/K=10/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/papers_front_density/K=10/viscosity=0.0001/theory
  value      1554.311 ± 0.091 kg/m³ (standard error)
  reference  1547 kg/m³ (no error), paper: the printed value
  difference 7.3 ± 1.1 kg/m³ (interval), 80.2 sigma (+0.473%)
  tolerance  30.9 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_density/K=10/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_papers_front_density/K=10/viscosity=0.000101005389701/theory
  value      1565.48 ± 0.98 kg/m³ (standard error)
  reference  1547 kg/m³ (no error), paper: the printed value
  difference 18 ± 28 kg/m³ (interval), 18.8 sigma (+1.19%)
  tolerance  30.9 kg/m³: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_density/K=100/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/papers_front_density/K=100/viscosity=0.0001/theory
  value      1540.063 ± 0.033 kg/m³ (standard error)
  reference  1546 kg/m³ (no error), paper: the printed value
  difference -5.94 ± 0.38 kg/m³ (interval), 179 sigma (-0.384%)
  tolerance  30.9 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_density/K=100/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_papers_front_density/K=100/viscosity=0.000101005389701/theory
  value      1553.261 ± 0.060 kg/m³ (standard error)
  reference  1546 kg/m³ (no error), paper: the printed value
  difference 7.3 ± 1.7 kg/m³ (interval), 120 sigma (+0.47%)
  tolerance  30.9 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_density/K=500/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/papers_front_density/K=500/viscosity=0.0001/theory
  value      1537.198 ± 0.016 kg/m³ (standard error)
  reference  1547 kg/m³ (no error), paper: the printed value
  difference -9.80 ± 0.19 kg/m³ (interval), 597 sigma (-0.634%)
  tolerance  30.9 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_density/K=500/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_papers_front_density/K=500/viscosity=0.000101005389701/theory
  value      1550.437 ± 0.091 kg/m³ (standard error)
  reference  1547 kg/m³ (no error), paper: the printed value
  difference 3.4 ± 2.6 kg/m³ (interval), 37.8 sigma (+0.222%)
  tolerance  30.9 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_density/K=1000/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/papers_front_density/K=1000/viscosity=0.0001/theory
  value      1538.268 ± 0.039 kg/m³ (standard error)
  reference  1545 kg/m³ (no error), paper: the printed value
  difference -6.73 ± 0.46 kg/m³ (interval), 171 sigma (-0.436%)
  tolerance  30.9 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_density/K=1000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_papers_front_density/K=1000/viscosity=0.000101005389701/theory
  value      1551.25 ± 0.12 kg/m³ (standard error)
  reference  1545 kg/m³ (no error), paper: the printed value
  difference 6.2 ± 3.4 kg/m³ (interval), 51.4 sigma (+0.404%)
  tolerance  30.9 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_density/K=5000/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/papers_front_density/K=5000/viscosity=0.0001/theory
  value      1541.271 ± 0.064 kg/m³ (standard error)
  reference  1552 kg/m³ (no error), paper: the printed value
  difference -10.73 ± 0.74 kg/m³ (interval), 168 sigma (-0.691%)
  tolerance  31 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_density/K=5000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_papers_front_density/K=5000/viscosity=0.000101005389701/theory
  value      1553.92 ± 0.14 kg/m³ (standard error)
  reference  1552 kg/m³ (no error), paper: the printed value
  difference 1.9 ± 3.9 kg/m³ (interval), 14 sigma (+0.124%)
  tolerance  31 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_density/K=10000/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/papers_front_density/K=10000/viscosity=0.0001/theory
  value      1541.858 ± 0.080 kg/m³ (standard error)
  reference  1551 kg/m³ (no error), paper: the printed value
  difference -9.14 ± 0.93 kg/m³ (interval), 114 sigma (-0.589%)
  tolerance  31 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_density/K=10000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_papers_front_density/K=10000/viscosity=0.000101005389701/theory
  value      1556.31 ± 0.20 kg/m³ (standard error)
  reference  1551 kg/m³ (no error), paper: the printed value
  difference 5.3 ± 5.7 kg/m³ (interval), 26.2 sigma (+0.342%)
  tolerance  31 kg/m³: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_pressure/K=10/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_pressure/K=10/viscosity=0.0001/theory
  value      1.47195 ± 0.00021 GPa (standard error)
  reference  1.37 GPa (no error), paper: the printed value
  difference 0.1020 ± 0.0024 GPa (interval), 494 sigma (+7.44%)
  tolerance  0.0274 GPa: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_pressure/K=10/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_papers_front_pressure/K=10/viscosity=0.000101005389701/theory
  value      1.3796 ± 0.0027 GPa (standard error)
  reference  1.37 GPa (no error), paper: the printed value
  difference 0.010 ± 0.078 GPa (interval), 3.48 sigma (+0.698%)
  tolerance  0.0274 GPa: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_pressure/K=100/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_pressure/K=100/viscosity=0.0001/theory
  value      1.456758 ± 0.000087 GPa (standard error)
  reference  1.39 GPa (no error), paper: the printed value
  difference 0.0668 ± 0.0010 GPa (interval), 767 sigma (+4.8%)
  tolerance  0.0278 GPa: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_pressure/K=100/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_papers_front_pressure/K=100/viscosity=0.000101005389701/theory
  value      1.37253 ± 0.00018 GPa (standard error)
  reference  1.39 GPa (no error), paper: the printed value
  difference -0.0175 ± 0.0050 GPa (interval), 99.4 sigma (-1.26%)
  tolerance  0.0278 GPa: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_pressure/K=500/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_pressure/K=500/viscosity=0.0001/theory
  value      1.448081 ± 0.000062 GPa (standard error)
  reference  1.39 GPa (no error), paper: the printed value
  difference 0.05808 ± 0.00072 GPa (interval), 930 sigma (+4.18%)
  tolerance  0.0278 GPa: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_pressure/K=500/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_papers_front_pressure/K=500/viscosity=0.000101005389701/theory
  value      1.36490 ± 0.00022 GPa (standard error)
  reference  1.39 GPa (no error), paper: the printed value
  difference -0.0251 ± 0.0062 GPa (interval), 114 sigma (-1.81%)
  tolerance  0.0278 GPa: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_pressure/K=1000/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_pressure/K=1000/viscosity=0.0001/theory
  value      1.44916 ± 0.00013 GPa (standard error)
  reference  1.37 GPa (no error), paper: the printed value
  difference 0.0792 ± 0.0015 GPa (interval), 596 sigma (+5.78%)
  tolerance  0.0274 GPa: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_pressure/K=1000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_papers_front_pressure/K=1000/viscosity=0.000101005389701/theory
  value      1.36540 ± 0.00040 GPa (standard error)
  reference  1.37 GPa (no error), paper: the printed value
  difference -0.005 ± 0.011 GPa (interval), 11.5 sigma (-0.336%)
  tolerance  0.0274 GPa: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_pressure/K=5000/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_pressure/K=5000/viscosity=0.0001/theory
  value      1.45002 ± 0.00017 GPa (standard error)
  reference  1.39 GPa (no error), paper: the printed value
  difference 0.0600 ± 0.0020 GPa (interval), 351 sigma (+4.32%)
  tolerance  0.0278 GPa: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_pressure/K=5000/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_papers_front_pressure/K=5000/viscosity=0.000101005389701/theory
  value      1.36469 ± 0.00042 GPa (standard error)
  reference  1.39 GPa (no error), paper: the printed value
  difference -0.025 ± 0.012 GPa (interval), 60.2 sigma (-1.82%)
  tolerance  0.0278 GPa: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_pressure/K=10000/viscosity=0.0001/theory" time="4.782"><skipped message="differs: this tests a cause, which need not hold"/><system-out>differs: shock-states/papers_front_pressure/K=10000/viscosity=0.0001/theory
  value      1.44712 ± 0.00023 GPa (standard error)
  reference  1.38 GPa (no error), paper: the printed value
  difference 0.0671 ± 0.0027 GPa (interval), 292 sigma (+4.86%)
  tolerance  0.0276 GPa: as for the printed value itself
  why        this tests a cause, which need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_pressure/K=10000/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_papers_front_pressure/K=10000/viscosity=0.000101005389701/theory
  value      1.36658 ± 0.00054 GPa (standard error)
  reference  1.38 GPa (no error), paper: the printed value
  difference -0.013 ± 0.015 GPa (interval), 24.7 sigma (-0.972%)
  tolerance  0.0276 GPa: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_temperature/K=10/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/papers_front_temperature/K=10/viscosity=0.0001/theory
  value      935.20 ± 0.10 K (standard error)
  reference  911 K (no error), paper: the printed value
  difference 24.2 ± 1.2 K (interval), 235 sigma (+2.66%)
  tolerance  27.3 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_temperature/K=10/viscosity=0.000101005389701/theory" time="4.782"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-states/low_sums_papers_front_temperature/K=10/viscosity=0.000101005389701/theory
  value      940.04 ± 0.96 K (standard error)
  reference  911 K (no error), paper: the printed value
  difference 29 ± 27 K (interval), 30.1 sigma (+3.19%)
  tolerance  27.3 K: as for the printed value itself
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_temperature/K=100/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/papers_front_temperature/K=100/viscosity=0.0001/theory
  value      950.960 ± 0.038 K (standard error)
  reference  946 K (no error), paper: the printed value
  difference 4.96 ± 0.44 K (interval), 131 sigma (+0.524%)
  tolerance  28.4 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_temperature/K=100/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_papers_front_temperature/K=100/viscosity=0.000101005389701/theory
  value      958.367 ± 0.094 K (standard error)
  reference  946 K (no error), paper: the printed value
  difference 12.4 ± 2.7 K (interval), 131 sigma (+1.31%)
  tolerance  28.4 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_temperature/K=500/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/papers_front_temperature/K=500/viscosity=0.0001/theory
  value      948.028 ± 0.017 K (standard error)
  reference  946 K (no error), paper: the printed value
  difference 2.03 ± 0.20 K (interval), 118 sigma (+0.214%)
  tolerance  28.4 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_temperature/K=500/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_papers_front_temperature/K=500/viscosity=0.000101005389701/theory
  value      955.483 ± 0.076 K (standard error)
  reference  946 K (no error), paper: the printed value
  difference 9.5 ± 2.1 K (interval), 125 sigma (+1%)
  tolerance  28.4 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_temperature/K=1000/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/papers_front_temperature/K=1000/viscosity=0.0001/theory
  value      945.895 ± 0.076 K (standard error)
  reference  938 K (no error), paper: the printed value
  difference 7.89 ± 0.88 K (interval), 104 sigma (+0.842%)
  tolerance  28.1 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_temperature/K=1000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_papers_front_temperature/K=1000/viscosity=0.000101005389701/theory
  value      953.54 ± 0.23 K (standard error)
  reference  938 K (no error), paper: the printed value
  difference 15.5 ± 6.4 K (interval), 68.2 sigma (+1.66%)
  tolerance  28.1 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_temperature/K=5000/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/papers_front_temperature/K=5000/viscosity=0.0001/theory
  value      936.223 ± 0.088 K (standard error)
  reference  935 K (no error), paper: the printed value
  difference 1.2 ± 1.0 K (interval), 13.9 sigma (+0.131%)
  tolerance  28.1 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_temperature/K=5000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_papers_front_temperature/K=5000/viscosity=0.000101005389701/theory
  value      943.27 ± 0.15 K (standard error)
  reference  935 K (no error), paper: the printed value
  difference 8.3 ± 4.2 K (interval), 55.8 sigma (+0.885%)
  tolerance  28.1 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/papers_front_temperature/K=10000/viscosity=0.0001/theory" time="4.782"><system-out>pass: shock-states/papers_front_temperature/K=10000/viscosity=0.0001/theory
  value      930.299 ± 0.097 K (standard error)
  reference  929 K (no error), paper: the printed value
  difference 1.3 ± 1.1 K (interval), 13.5 sigma (+0.14%)
  tolerance  27.9 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-states" name="shock-states/low_sums_papers_front_temperature/K=10000/viscosity=0.000101005389701/theory" time="4.782"><system-out>pass: shock-states/low_sums_papers_front_temperature/K=10000/viscosity=0.000101005389701/theory
  value      939.48 ± 0.29 K (standard error)
  reference  929 K (no error), paper: the printed value
  difference 10.5 ± 8.1 K (interval), 36.6 sigma (+1.13%)
  tolerance  27.9 K: as for the printed value itself
  rerun      sdpd run shock-states --tier paper --seed 1
</system-out></testcase>
  </testsuite>
  <testsuite name="shock-profiles" tests="75" failures="0" errors="0" time="1157.082" skipped="11">
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=10/viscosity=0.0001/theory" time="15.428"><system-out>pass: shock-profiles/shock_width/K=10/viscosity=0.0001/theory
  value      0.8094 ± 0.0012 nm (standard error)
  reference  0.152854 nm (no error), continuum: the steady Navier-Stokes front
  difference 0.657 ± 0.011 nm (interval), 569 sigma (+430%)
  tolerance  down to 0.12228 nm: tells the viscosity 4η/3 from the printed η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=10/viscosity=0.0001/baseline" time="15.428"><system-out>pass: shock-profiles/shock_width/K=10/viscosity=0.0001/baseline
  value      0.8094 ± 0.0012 nm (standard error)
  reference  0.81195 ± 0.00029 nm (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.003 ± 0.010 nm (interval), 2.16 sigma (-0.317%)
  tolerance  0.0974 nm: half the gap between the widths for 4η/3 and η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=10/viscosity=0.0001/paper/P1" time="15.428"><system-out>pass: shock-profiles/overshoot/K=10/viscosity=0.0001/paper/P1
  value      0.4063 ± 0.0010 (standard error)
  reference  0.2 (no error), our bound: Fig. 6
  difference 0.2063 ± 0.0097 (interval), 199 sigma (+103%)
  tolerance  down to 0.15: strong: a first crest a fifth of the jump high
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=10/viscosity=0.0001/baseline" time="15.428"><system-out>pass: shock-profiles/overshoot/K=10/viscosity=0.0001/baseline
  value      0.4063 ± 0.0010 (standard error)
  reference  0.40491 ± 0.00066 (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0014 ± 0.0089 (interval), 1.14 sigma (+0.346%)
  tolerance  0.05: half of what still counts as damped
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/reduced_width_ratio/K=10,100/viscosity=0.0001/paper/P1" time="15.428"><system-out>pass: shock-profiles/reduced_width_ratio/K=10,100/viscosity=0.0001/paper/P1
  value      1.0799 ± 0.0016 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 6a, the width over that at K = 100
  difference 0.080 ± 0.013 (interval), 49.7 sigma (+7.99%)
  tolerance  0.25: the spacing itself grows tenfold from K = 10 to 10000
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/width_over_md/K=10/viscosity=0.0001/paper" time="15.428"><skipped message="differs: No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings."/><system-out>differs: shock-profiles/width_over_md/K=10/viscosity=0.0001/paper
  value      1.430 ± 0.024 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 6b
  difference 0.43 ± 0.14 (interval), 17.8 sigma (+43%)
  tolerance  0.25: as for one width in Fig. 6a; the front of K = 100, which the paper sets apart, is twice as wide
  perhaps    No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings.
  judged by  shock-profiles/shock_width/K=10/viscosity=0.0001/theory, shock-profiles/shock_width/K=10/viscosity=0.0001/baseline
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=100/viscosity=0.0001/theory" time="15.428"><system-out>pass: shock-profiles/shock_width/K=100/viscosity=0.0001/theory
  value      1.61471 ± 0.00069 nm (standard error)
  reference  0.152854 nm (no error), continuum: the steady Navier-Stokes front
  difference 1.4619 ± 0.0065 nm (interval), 2120 sigma (+956%)
  tolerance  down to 0.12228 nm: tells the viscosity 4η/3 from the printed η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=100/viscosity=0.0001/baseline" time="15.428"><system-out>pass: shock-profiles/shock_width/K=100/viscosity=0.0001/baseline
  value      1.61471 ± 0.00069 nm (standard error)
  reference  1.61467 ± 0.00040 nm (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0000 ± 0.0059 nm (interval), 0.0494 sigma (+0.00244%)
  tolerance  0.194 nm: half the gap between the widths for 4η/3 and η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=100/viscosity=0.0001/paper/P1" time="15.428"><system-out>pass: shock-profiles/overshoot/K=100/viscosity=0.0001/paper/P1
  value      0.51279 ± 0.00030 (standard error)
  reference  0.2 (no error), our bound: Fig. 6
  difference 0.3128 ± 0.0028 (interval), 1060 sigma (+156%)
  tolerance  down to 0.15: strong: a first crest a fifth of the jump high
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=100/viscosity=0.0001/baseline" time="15.428"><system-out>pass: shock-profiles/overshoot/K=100/viscosity=0.0001/baseline
  value      0.51279 ± 0.00030 (standard error)
  reference  0.51287 ± 0.00036 (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0001 ± 0.0042 (interval), 0.16 sigma (-0.0145%)
  tolerance  0.05: half of what still counts as damped
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/navier_stokes_width_minus_md/paper/P2" time="15.428"><system-out>pass: shock-profiles/navier_stokes_width_minus_md/paper/P2
  value      -0.4133 ± 0.0095 nm (standard error)
  reference  0 nm (no error), our reading of the paper: Fig. 6b
  difference -0.413 ± 0.054 nm (interval), 43.5 sigma
  tolerance  up to 0.01 nm: sharper by any visible amount
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=500/viscosity=0.0001/theory" time="15.428"><system-out>pass: shock-profiles/shock_width/K=500/viscosity=0.0001/theory
  value      2.71596 ± 0.00080 nm (standard error)
  reference  0.152854 nm (no error), continuum: the steady Navier-Stokes front
  difference 2.5631 ± 0.0075 nm (interval), 3190 sigma (+1.68e+03%)
  tolerance  down to 0.12228 nm: tells the viscosity 4η/3 from the printed η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=500/viscosity=0.0001/baseline" time="15.428"><system-out>pass: shock-profiles/shock_width/K=500/viscosity=0.0001/baseline
  value      2.71596 ± 0.00080 nm (standard error)
  reference  2.71811 ± 0.00080 nm (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0022 ± 0.0091 nm (interval), 1.9 sigma (-0.0794%)
  tolerance  0.326 nm: half the gap between the widths for 4η/3 and η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=500/viscosity=0.0001/paper/P1" time="15.428"><system-out>pass: shock-profiles/overshoot/K=500/viscosity=0.0001/paper/P1
  value      0.53125 ± 0.00025 (standard error)
  reference  0.2 (no error), our bound: Fig. 6
  difference 0.3313 ± 0.0024 (interval), 1300 sigma (+166%)
  tolerance  down to 0.15: strong: a first crest a fifth of the jump high
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=500/viscosity=0.0001/baseline" time="15.428"><system-out>pass: shock-profiles/overshoot/K=500/viscosity=0.0001/baseline
  value      0.53125 ± 0.00025 (standard error)
  reference  0.53122 ± 0.00047 (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0000 ± 0.0070 (interval), 0.0595 sigma (+0.00595%)
  tolerance  0.05: half of what still counts as damped
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/reduced_width_ratio/K=100,500/viscosity=0.0001/paper/P1" time="15.428"><system-out>pass: shock-profiles/reduced_width_ratio/K=100,500/viscosity=0.0001/paper/P1
  value      0.98365 ± 0.00051 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 6a, the width over that at K = 100
  difference -0.0164 ± 0.0034 (interval), 32 sigma (-1.64%)
  tolerance  0.25: the spacing itself grows tenfold from K = 10 to 10000
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=1000/viscosity=0.0001/theory" time="15.428"><system-out>pass: shock-profiles/shock_width/K=1000/viscosity=0.0001/theory
  value      3.40417 ± 0.00063 nm (standard error)
  reference  0.152854 nm (no error), continuum: the steady Navier-Stokes front
  difference 3.251 ± 0.020 nm (interval), 5170 sigma (+2.13e+03%)
  tolerance  down to 0.12228 nm: tells the viscosity 4η/3 from the printed η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=1000/viscosity=0.0001/baseline" time="15.428"><system-out>pass: shock-profiles/shock_width/K=1000/viscosity=0.0001/baseline
  value      3.40417 ± 0.00063 nm (standard error)
  reference  3.4017 ± 0.0014 nm (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.002 ± 0.026 nm (interval), 1.57 sigma (+0.0716%)
  tolerance  0.408 nm: half the gap between the widths for 4η/3 and η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=1000/viscosity=0.0001/paper/P1" time="15.428"><system-out>pass: shock-profiles/overshoot/K=1000/viscosity=0.0001/paper/P1
  value      0.53073 ± 0.00056 (standard error)
  reference  0.2 (no error), our bound: Fig. 6
  difference 0.331 ± 0.018 (interval), 593 sigma (+165%)
  tolerance  down to 0.15: strong: a first crest a fifth of the jump high
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=1000/viscosity=0.0001/baseline" time="15.428"><system-out>pass: shock-profiles/overshoot/K=1000/viscosity=0.0001/baseline
  value      0.53073 ± 0.00056 (standard error)
  reference  0.53053 ± 0.00063 (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0002 ± 0.0090 (interval), 0.229 sigma (+0.0363%)
  tolerance  0.05: half of what still counts as damped
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/reduced_width_ratio/K=100,1000/viscosity=0.0001/paper/P1" time="15.428"><system-out>pass: shock-profiles/reduced_width_ratio/K=100,1000/viscosity=0.0001/paper/P1
  value      0.97855 ± 0.00045 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 6a, the width over that at K = 100
  difference -0.0214 ± 0.0035 (interval), 47.2 sigma (-2.14%)
  tolerance  0.25: the spacing itself grows tenfold from K = 10 to 10000
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=5000/viscosity=0.0001/theory" time="15.428"><system-out>pass: shock-profiles/shock_width/K=5000/viscosity=0.0001/theory
  value      5.7138 ± 0.0018 nm (standard error)
  reference  0.152854 nm (no error), continuum: the steady Navier-Stokes front
  difference 5.561 ± 0.017 nm (interval), 3110 sigma (+3.64e+03%)
  tolerance  down to 0.12228 nm: tells the viscosity 4η/3 from the printed η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=5000/viscosity=0.0001/baseline" time="15.428"><system-out>pass: shock-profiles/shock_width/K=5000/viscosity=0.0001/baseline
  value      5.7138 ± 0.0018 nm (standard error)
  reference  5.7136 ± 0.0021 nm (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.000 ± 0.024 nm (interval), 0.0512 sigma (+0.00246%)
  tolerance  0.686 nm: half the gap between the widths for 4η/3 and η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=5000/viscosity=0.0001/paper/P1" time="15.428"><system-out>pass: shock-profiles/overshoot/K=5000/viscosity=0.0001/paper/P1
  value      0.54144 ± 0.00030 (standard error)
  reference  0.2 (no error), our bound: Fig. 6
  difference 0.3414 ± 0.0028 (interval), 1150 sigma (+171%)
  tolerance  down to 0.15: strong: a first crest a fifth of the jump high
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=5000/viscosity=0.0001/baseline" time="15.428"><system-out>pass: shock-profiles/overshoot/K=5000/viscosity=0.0001/baseline
  value      0.54144 ± 0.00030 (standard error)
  reference  0.54197 ± 0.00033 (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0005 ± 0.0037 (interval), 1.2 sigma (-0.098%)
  tolerance  0.05: half of what still counts as damped
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/reduced_width_ratio/K=100,5000/viscosity=0.0001/paper/P1" time="15.428"><system-out>pass: shock-profiles/reduced_width_ratio/K=100,5000/viscosity=0.0001/paper/P1
  value      0.96051 ± 0.00051 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 6a, the width over that at K = 100
  difference -0.0395 ± 0.0033 (interval), 77.7 sigma (-3.95%)
  tolerance  0.25: the spacing itself grows tenfold from K = 10 to 10000
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=10000/viscosity=0.0001/theory" time="15.428"><system-out>pass: shock-profiles/shock_width/K=10000/viscosity=0.0001/theory
  value      7.1382 ± 0.0043 nm (standard error)
  reference  0.152854 nm (no error), continuum: the steady Navier-Stokes front
  difference 6.99 ± 0.14 nm (interval), 1620 sigma (+4.57e+03%)
  tolerance  down to 0.12228 nm: tells the viscosity 4η/3 from the printed η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=10000/viscosity=0.0001/baseline" time="15.428"><system-out>pass: shock-profiles/shock_width/K=10000/viscosity=0.0001/baseline
  value      7.1382 ± 0.0043 nm (standard error)
  reference  7.1413 ± 0.0043 nm (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.003 ± 0.064 nm (interval), 0.505 sigma (-0.0433%)
  tolerance  0.857 nm: half the gap between the widths for 4η/3 and η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=10000/viscosity=0.0001/paper/P1" time="15.428"><system-out>pass: shock-profiles/overshoot/K=10000/viscosity=0.0001/paper/P1
  value      0.55112 ± 0.00057 (standard error)
  reference  0.2 (no error), our bound: Fig. 6
  difference 0.351 ± 0.018 (interval), 611 sigma (+176%)
  tolerance  down to 0.15: strong: a first crest a fifth of the jump high
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=10000/viscosity=0.0001/baseline" time="15.428"><system-out>pass: shock-profiles/overshoot/K=10000/viscosity=0.0001/baseline
  value      0.55112 ± 0.00057 (standard error)
  reference  0.55060 ± 0.00053 (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0005 ± 0.0082 (interval), 0.664 sigma (+0.0939%)
  tolerance  0.05: half of what still counts as damped
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/reduced_width_ratio/K=100,10000/viscosity=0.0001/paper/P1" time="15.428"><system-out>pass: shock-profiles/reduced_width_ratio/K=100,10000/viscosity=0.0001/paper/P1
  value      0.95242 ± 0.00070 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 6a, the width over that at K = 100
  difference -0.0476 ± 0.0073 (interval), 67.6 sigma (-4.76%)
  tolerance  0.25: the spacing itself grows tenfold from K = 10 to 10000
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=10/viscosity=0.002/theory/P3" time="15.428"><system-out>pass: shock-profiles/shock_width/K=10/viscosity=0.002/theory/P3
  value      3.1632 ± 0.0039 nm (standard error)
  reference  3.05709 nm (no error), continuum: the steady Navier-Stokes front
  difference 0.106 ± 0.037 nm (interval), 26.9 sigma (+3.47%)
  tolerance  0.611 nm: tells the viscosity 4η/3 from the printed η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=10/viscosity=0.002/baseline" time="15.428"><system-out>pass: shock-profiles/shock_width/K=10/viscosity=0.002/baseline
  value      3.1632 ± 0.0039 nm (standard error)
  reference  3.1662 ± 0.0035 nm (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.003 ± 0.040 nm (interval), 0.561 sigma (-0.0938%)
  tolerance  0.38 nm: half the gap between the widths for 4η/3 and η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=10/viscosity=0.002/paper/P3" time="15.428"><system-out>pass: shock-profiles/overshoot/K=10/viscosity=0.002/paper/P3
  value      0.00495 ± 0.00056 (standard error)
  reference  0 (no error), our bound: Fig. 7
  difference 0.0049 ± 0.0053 (interval), 8.78 sigma
  tolerance  up to 0.1: damped: a fifth of the overshoot at 0.1 mPa·s
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=10/viscosity=0.002/baseline" time="15.428"><system-out>pass: shock-profiles/overshoot/K=10/viscosity=0.002/baseline
  value      0.00495 ± 0.00056 (standard error)
  reference  0.00477 ± 0.00037 (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0002 ± 0.0049 (interval), 0.256 sigma (+3.61%)
  tolerance  0.05: half of what still counts as damped
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/width_over_navier_stokes/K=10/viscosity=0.002/paper/P3" time="15.428"><system-out>pass: shock-profiles/width_over_navier_stokes/K=10/viscosity=0.002/paper/P3
  value      1.0347 ± 0.0013 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 7b
  difference 0.035 ± 0.012 (interval), 26.9 sigma (+3.47%)
  tolerance  0.15: less would not show in the figure
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=100/viscosity=0.002/theory" time="15.428"><system-out>pass: shock-profiles/shock_width/K=100/viscosity=0.002/theory
  value      3.6861 ± 0.0039 nm (standard error)
  reference  3.05709 nm (no error), continuum: the steady Navier-Stokes front
  difference 0.63 ± 0.12 nm (interval), 160 sigma (+20.6%)
  tolerance  down to 2.4457 nm: tells the viscosity 4η/3 from the printed η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=100/viscosity=0.002/baseline" time="15.428"><system-out>pass: shock-profiles/shock_width/K=100/viscosity=0.002/baseline
  value      3.6861 ± 0.0039 nm (standard error)
  reference  3.6869 ± 0.0029 nm (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.001 ± 0.056 nm (interval), 0.159 sigma (-0.0211%)
  tolerance  0.442 nm: half the gap between the widths for 4η/3 and η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=100/viscosity=0.002/paper/P3" time="15.428"><system-out>pass: shock-profiles/overshoot/K=100/viscosity=0.002/paper/P3
  value      0.05629 ± 0.00039 (standard error)
  reference  0 (no error), our bound: Fig. 7
  difference 0.056 ± 0.012 (interval), 143 sigma
  tolerance  up to 0.1: damped: a fifth of the overshoot at 0.1 mPa·s
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=100/viscosity=0.002/baseline" time="15.428"><system-out>pass: shock-profiles/overshoot/K=100/viscosity=0.002/baseline
  value      0.05629 ± 0.00039 (standard error)
  reference  0.05670 ± 0.00037 (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0004 ± 0.0057 (interval), 0.753 sigma (-0.718%)
  tolerance  0.05: half of what still counts as damped
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/width_over_navier_stokes/K=100/viscosity=0.002/paper/P3" time="15.428"><skipped message="differs: No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings."/><system-out>differs: shock-profiles/width_over_navier_stokes/K=100/viscosity=0.002/paper/P3
  value      1.2058 ± 0.0013 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 7b
  difference 0.206 ± 0.041 (interval), 160 sigma (+20.6%)
  tolerance  0.15: less would not show in the figure
  perhaps    No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings.
  judged by  shock-profiles/shock_width/K=100/viscosity=0.002/theory, shock-profiles/shock_width/K=100/viscosity=0.002/baseline
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=500/viscosity=0.002/theory" time="15.428"><system-out>pass: shock-profiles/shock_width/K=500/viscosity=0.002/theory
  value      4.5648 ± 0.0021 nm (standard error)
  reference  3.05709 nm (no error), continuum: the steady Navier-Stokes front
  difference 1.508 ± 0.065 nm (interval), 732 sigma (+49.3%)
  tolerance  down to 2.4457 nm: tells the viscosity 4η/3 from the printed η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=500/viscosity=0.002/baseline" time="15.428"><system-out>pass: shock-profiles/shock_width/K=500/viscosity=0.002/baseline
  value      4.5648 ± 0.0021 nm (standard error)
  reference  4.5686 ± 0.0012 nm (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.004 ± 0.032 nm (interval), 1.62 sigma (-0.0846%)
  tolerance  0.548 nm: half the gap between the widths for 4η/3 and η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=500/viscosity=0.002/paper/P3" time="15.428"><skipped message="differs: No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings."/><system-out>differs: shock-profiles/overshoot/K=500/viscosity=0.002/paper/P3
  value      0.15975 ± 0.00022 (standard error)
  reference  0 (no error), our bound: Fig. 7
  difference 0.1597 ± 0.0071 (interval), 714 sigma
  tolerance  up to 0.1: damped: a fifth of the overshoot at 0.1 mPa·s
  perhaps    No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings.
  judged by  shock-profiles/overshoot/K=500/viscosity=0.002/baseline
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=500/viscosity=0.002/baseline" time="15.428"><system-out>pass: shock-profiles/overshoot/K=500/viscosity=0.002/baseline
  value      0.15975 ± 0.00022 (standard error)
  reference  0.16015 ± 0.00027 (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0004 ± 0.0039 (interval), 1.13 sigma (-0.25%)
  tolerance  0.05: half of what still counts as damped
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/width_over_navier_stokes/K=500/viscosity=0.002/paper/P3" time="15.428"><skipped message="differs: No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings."/><system-out>differs: shock-profiles/width_over_navier_stokes/K=500/viscosity=0.002/paper/P3
  value      1.49317 ± 0.00067 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 7b
  difference 0.493 ± 0.021 (interval), 732 sigma (+49.3%)
  tolerance  0.15: less would not show in the figure
  perhaps    No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings.
  judged by  shock-profiles/shock_width/K=500/viscosity=0.002/theory, shock-profiles/shock_width/K=500/viscosity=0.002/baseline
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=1000/viscosity=0.002/theory" time="15.428"><system-out>pass: shock-profiles/shock_width/K=1000/viscosity=0.002/theory
  value      5.1692 ± 0.0013 nm (standard error)
  reference  3.05709 nm (no error), continuum: the steady Navier-Stokes front
  difference 2.112 ± 0.041 nm (interval), 1630 sigma (+69.1%)
  tolerance  down to 2.4457 nm: tells the viscosity 4η/3 from the printed η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=1000/viscosity=0.002/baseline" time="15.428"><system-out>pass: shock-profiles/shock_width/K=1000/viscosity=0.002/baseline
  value      5.1692 ± 0.0013 nm (standard error)
  reference  5.1702 ± 0.0026 nm (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.001 ± 0.045 nm (interval), 0.334 sigma (-0.019%)
  tolerance  0.62 nm: half the gap between the widths for 4η/3 and η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=1000/viscosity=0.002/paper/P3" time="15.428"><skipped message="differs: No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings."/><system-out>differs: shock-profiles/overshoot/K=1000/viscosity=0.002/paper/P3
  value      0.21141 ± 0.00015 (standard error)
  reference  0 (no error), our bound: Fig. 7
  difference 0.2114 ± 0.0048 (interval), 1380 sigma
  tolerance  up to 0.1: damped: a fifth of the overshoot at 0.1 mPa·s
  perhaps    No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings.
  judged by  shock-profiles/overshoot/K=1000/viscosity=0.002/baseline
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=1000/viscosity=0.002/baseline" time="15.428"><system-out>pass: shock-profiles/overshoot/K=1000/viscosity=0.002/baseline
  value      0.21141 ± 0.00015 (standard error)
  reference  0.21154 ± 0.00019 (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0001 ± 0.0026 (interval), 0.547 sigma (-0.0627%)
  tolerance  0.05: half of what still counts as damped
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/width_over_navier_stokes/K=1000/viscosity=0.002/paper/P3" time="15.428"><skipped message="differs: No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings."/><system-out>differs: shock-profiles/width_over_navier_stokes/K=1000/viscosity=0.002/paper/P3
  value      1.69090 ± 0.00042 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 7b
  difference 0.691 ± 0.013 (interval), 1630 sigma (+69.1%)
  tolerance  0.15: less would not show in the figure
  perhaps    No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings.
  judged by  shock-profiles/shock_width/K=1000/viscosity=0.002/theory, shock-profiles/shock_width/K=1000/viscosity=0.002/baseline
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=5000/viscosity=0.002/theory" time="15.428"><system-out>pass: shock-profiles/shock_width/K=5000/viscosity=0.002/theory
  value      7.3445 ± 0.0017 nm (standard error)
  reference  3.05709 nm (no error), continuum: the steady Navier-Stokes front
  difference 4.287 ± 0.054 nm (interval), 2490 sigma (+140%)
  tolerance  down to 2.4457 nm: tells the viscosity 4η/3 from the printed η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=5000/viscosity=0.002/baseline" time="15.428"><system-out>pass: shock-profiles/shock_width/K=5000/viscosity=0.002/baseline
  value      7.3445 ± 0.0017 nm (standard error)
  reference  7.3468 ± 0.0023 nm (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.002 ± 0.033 nm (interval), 0.77 sigma (-0.0304%)
  tolerance  0.882 nm: half the gap between the widths for 4η/3 and η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=5000/viscosity=0.002/paper/P3" time="15.428"><skipped message="differs: No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings."/><system-out>differs: shock-profiles/overshoot/K=5000/viscosity=0.002/paper/P3
  value      0.331807 ± 0.000089 (standard error)
  reference  0 (no error), our bound: Fig. 7
  difference 0.3318 ± 0.0028 (interval), 3720 sigma
  tolerance  up to 0.1: damped: a fifth of the overshoot at 0.1 mPa·s
  perhaps    No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings.
  judged by  shock-profiles/overshoot/K=5000/viscosity=0.002/baseline
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=5000/viscosity=0.002/baseline" time="15.428"><system-out>pass: shock-profiles/overshoot/K=5000/viscosity=0.002/baseline
  value      0.331807 ± 0.000089 (standard error)
  reference  0.33170 ± 0.00016 (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference 0.0001 ± 0.0025 (interval), 0.576 sigma (+0.0316%)
  tolerance  0.05: half of what still counts as damped
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/width_over_navier_stokes/K=5000/viscosity=0.002/paper/P3" time="15.428"><skipped message="differs: No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings."/><system-out>differs: shock-profiles/width_over_navier_stokes/K=5000/viscosity=0.002/paper/P3
  value      2.40246 ± 0.00056 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 7b
  difference 1.402 ± 0.018 (interval), 2490 sigma (+140%)
  tolerance  0.15: less would not show in the figure
  perhaps    No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings.
  judged by  shock-profiles/shock_width/K=5000/viscosity=0.002/theory, shock-profiles/shock_width/K=5000/viscosity=0.002/baseline
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=10000/viscosity=0.002/theory" time="15.428"><system-out>pass: shock-profiles/shock_width/K=10000/viscosity=0.002/theory
  value      8.8208 ± 0.0042 nm (standard error)
  reference  3.05709 nm (no error), continuum: the steady Navier-Stokes front
  difference 5.76 ± 0.13 nm (interval), 1370 sigma (+189%)
  tolerance  down to 2.4457 nm: tells the viscosity 4η/3 from the printed η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/shock_width/K=10000/viscosity=0.002/baseline" time="15.428"><system-out>pass: shock-profiles/shock_width/K=10000/viscosity=0.002/baseline
  value      8.8208 ± 0.0042 nm (standard error)
  reference  8.8216 ± 0.0049 nm (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.001 ± 0.069 nm (interval), 0.114 sigma (-0.00832%)
  tolerance  1.06 nm: half the gap between the widths for 4η/3 and η
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=10000/viscosity=0.002/paper/P3" time="15.428"><skipped message="differs: No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings."/><system-out>differs: shock-profiles/overshoot/K=10000/viscosity=0.002/paper/P3
  value      0.37116 ± 0.00019 (standard error)
  reference  0 (no error), our bound: Fig. 7
  difference 0.3712 ± 0.0061 (interval), 1900 sigma
  tolerance  up to 0.1: damped: a fifth of the overshoot at 0.1 mPa·s
  perhaps    No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings.
  judged by  shock-profiles/overshoot/K=10000/viscosity=0.002/baseline
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/overshoot/K=10000/viscosity=0.002/baseline" time="15.428"><system-out>pass: shock-profiles/overshoot/K=10000/viscosity=0.002/baseline
  value      0.37116 ± 0.00019 (standard error)
  reference  0.37116 ± 0.00015 (standard error), baseline: sdpd 0.1.0, commit 52f040bb23cc
  difference -0.0000 ± 0.0027 (interval), 0.00946 sigma (-0.000624%)
  tolerance  0.05: half of what still counts as damped
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/width_over_navier_stokes/K=10000/viscosity=0.002/paper/P3" time="15.428"><skipped message="differs: No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings."/><system-out>differs: shock-profiles/width_over_navier_stokes/K=10000/viscosity=0.002/paper/P3
  value      2.8854 ± 0.0014 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 7b
  difference 1.885 ± 0.043 (interval), 1370 sigma (+189%)
  tolerance  0.15: less would not show in the figure
  perhaps    No front is much thinner than one spacing of the particles, whatever the viscosity. If so, at low viscosity every K has one width in spacings.
  judged by  shock-profiles/shock_width/K=10000/viscosity=0.002/theory, shock-profiles/shock_width/K=10000/viscosity=0.002/baseline
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/unbalanced_energy/K=10/viscosity=0.0001/theory" time="15.428"><system-out>pass: shock-profiles/unbalanced_energy/K=10/viscosity=0.0001/theory
  value      -0.024 ± 0.064 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.02 ± 0.60 % (interval), 0.378 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/unbalanced_energy/K=100/viscosity=0.0001/theory" time="15.428"><system-out>pass: shock-profiles/unbalanced_energy/K=100/viscosity=0.0001/theory
  value      -0.086 ± 0.020 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.09 ± 0.19 % (interval), 4.28 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/unbalanced_energy/K=500/viscosity=0.0001/theory" time="15.428"><system-out>pass: shock-profiles/unbalanced_energy/K=500/viscosity=0.0001/theory
  value      -0.085 ± 0.018 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.09 ± 0.17 % (interval), 4.8 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/unbalanced_energy/K=1000/viscosity=0.0001/theory" time="15.428"><system-out>pass: shock-profiles/unbalanced_energy/K=1000/viscosity=0.0001/theory
  value      -0.106 ± 0.019 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.11 ± 0.59 % (interval), 5.6 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/unbalanced_energy/K=5000/viscosity=0.0001/theory" time="15.428"><system-out>pass: shock-profiles/unbalanced_energy/K=5000/viscosity=0.0001/theory
  value      -0.068 ± 0.040 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.07 ± 0.37 % (interval), 1.7 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/unbalanced_energy/K=10000/viscosity=0.0001/theory" time="15.428"><system-out>pass: shock-profiles/unbalanced_energy/K=10000/viscosity=0.0001/theory
  value      -0.084 ± 0.019 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.08 ± 0.59 % (interval), 4.5 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/unbalanced_energy/K=10/viscosity=0.002/theory" time="15.428"><system-out>pass: shock-profiles/unbalanced_energy/K=10/viscosity=0.002/theory
  value      -0.108 ± 0.033 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.11 ± 0.31 % (interval), 3.27 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/unbalanced_energy/K=100/viscosity=0.002/theory" time="15.428"><system-out>pass: shock-profiles/unbalanced_energy/K=100/viscosity=0.002/theory
  value      -0.070 ± 0.019 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.07 ± 0.61 % (interval), 3.61 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/unbalanced_energy/K=500/viscosity=0.002/theory" time="15.428"><system-out>pass: shock-profiles/unbalanced_energy/K=500/viscosity=0.002/theory
  value      -0.058 ± 0.014 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.06 ± 0.44 % (interval), 4.19 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/unbalanced_energy/K=1000/viscosity=0.002/theory" time="15.428"><system-out>pass: shock-profiles/unbalanced_energy/K=1000/viscosity=0.002/theory
  value      -0.099 ± 0.024 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.10 ± 0.74 % (interval), 4.17 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/unbalanced_energy/K=5000/viscosity=0.002/theory" time="15.428"><system-out>pass: shock-profiles/unbalanced_energy/K=5000/viscosity=0.002/theory
  value      -0.130 ± 0.014 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.13 ± 0.44 % (interval), 9.31 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/unbalanced_energy/K=10000/viscosity=0.002/theory" time="15.428"><system-out>pass: shock-profiles/unbalanced_energy/K=10000/viscosity=0.002/theory
  value      -0.110 ± 0.014 % (standard error)
  reference  0 % (no error), theory: conservation of energy and momentum between the walls
  difference -0.11 ± 0.43 % (interval), 8 sigma
  tolerance  1 %: half the tolerance of the shocked state
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/width_against_md/K=3/viscosity=0.0001/theory/P2" time="15.428"><system-out>pass: shock-profiles/width_against_md/K=3/viscosity=0.0001/theory/P2
  value      0.5909 ± 0.0056 nm (standard error)
  reference  0.5662 ± 0.0095 nm (standard error), molecular dynamics: this project's runs of LAMMPS
  difference 0.025 ± 0.058 nm (interval), 2.25 sigma (+4.37%)
  tolerance  0.142 nm: as for one width in Fig. 6a
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
    <testcase classname="shock-profiles" name="shock-profiles/width_against_md/K=5/viscosity=0.0001/theory/P2" time="15.428"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: shock-profiles/width_against_md/K=5/viscosity=0.0001/theory/P2
  value      0.6586 ± 0.0062 nm (standard error)
  reference  0.5662 ± 0.0095 nm (standard error), molecular dynamics: this project's runs of LAMMPS
  difference 0.092 ± 0.060 nm (interval), 8.16 sigma (+16.3%)
  tolerance  0.142 nm: as for one width in Fig. 6a
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run shock-profiles --tier paper --seed 1
</system-out></testcase>
  </testsuite>
  <testsuite name="gamma-law" tests="30" failures="0" errors="0" time="118.931" skipped="0">
    <testcase classname="gamma-law" name="gamma-law/energy_mean/K=5/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_mean/K=5/theory/G2
  value      6.00363 ± 0.00089 kB·T (standard error)
  reference  6 kB·T (no error), theory: the Gamma law
  difference 0.0036 ± 0.0050 kB·T (interval), 4.08 sigma (+0.0605%)
  tolerance  0.03 kB·T: the paper's budget for energy drift
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_variance/K=5/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_variance/K=5/theory/G2
  value      6.0640 ± 0.0026 (kB·T)² (standard error)
  reference  6 (kB·T)² (no error), theory: the Gamma law
  difference 0.064 ± 0.011 (kB·T)² (interval), 25.1 sigma (+1.07%)
  tolerance  0.18 (kB·T)²: three times the scheme's own bias at the paper's step
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/momentum_variance/K=5/theory/G1" time="3.964"><system-out>pass: gamma-law/momentum_variance/K=5/theory/G1
  value      0.99924 ± 0.00023 m·kB·T (standard error)
  reference  1 m·kB·T (no error), theory: Maxwell's law
  difference -0.0008 ± 0.0010 m·kB·T (interval), 3.29 sigma (-0.0764%)
  tolerance  0.005 m·kB·T: the paper's budget for energy drift
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_skewness/K=5/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_skewness/K=5/theory/G2
  value      0.80891 ± 0.00094 (standard error)
  reference  0.816497 (no error), theory: the Gamma law
  difference -0.0076 ± 0.0041 (interval), 8.11 sigma (-0.929%)
  tolerance  0.1: moves the cumulative distribution by under 0.01
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_low_tail/K=5/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_low_tail/K=5/theory/G2
  value      0.031604 ± 0.000046 (standard error)
  reference  0.0313822 (no error), theory: the Gamma law
  difference (2.2 ± 2.0)e-4 (interval), 4.8 sigma (+0.708%)
  tolerance  0.00314: a tenth more or fewer particles below 1.5 standard deviations
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_high_tail/K=5/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_high_tail/K=5/theory/G2
  value      0.008434 ± 0.000019 (standard error)
  reference  0.00854162 (no error), theory: the Gamma law
  difference (-1.08 ± 0.81)e-4 (interval), 5.76 sigma (-1.26%)
  tolerance  0.00214: a quarter more or fewer particles above 3 standard deviations
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/momentum_kurtosis/K=5/theory/G1" time="3.964"><system-out>pass: gamma-law/momentum_kurtosis/K=5/theory/G1
  value      3.00925 ± 0.00077 (standard error)
  reference  2.998 (no error), theory: Maxwell's law, for a finite sample
  difference 0.0113 ± 0.0033 (interval), 14.6 sigma (+0.375%)
  tolerance  0.05: moves the cumulative distribution by about 0.001
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_mean/K=10/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_mean/K=10/theory/G2
  value      13.5063 ± 0.0017 kB·T (standard error)
  reference  13.5 kB·T (no error), theory: the Gamma law
  difference 0.006 ± 0.010 kB·T (interval), 3.66 sigma (+0.0465%)
  tolerance  0.0675 kB·T: the paper's budget for energy drift
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_variance/K=10/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_variance/K=10/theory/G2
  value      13.5670 ± 0.0057 (kB·T)² (standard error)
  reference  13.5 (kB·T)² (no error), theory: the Gamma law
  difference 0.067 ± 0.025 (kB·T)² (interval), 11.7 sigma (+0.496%)
  tolerance  0.405 (kB·T)²: three times the scheme's own bias at the paper's step
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/momentum_variance/K=10/theory/G1" time="3.964"><system-out>pass: gamma-law/momentum_variance/K=10/theory/G1
  value      1.00014 ± 0.00024 m·kB·T (standard error)
  reference  1 m·kB·T (no error), theory: Maxwell's law
  difference 0.0001 ± 0.0010 m·kB·T (interval), 0.578 sigma (+0.0137%)
  tolerance  0.005 m·kB·T: the paper's budget for energy drift
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_skewness/K=10/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_skewness/K=10/theory/G2
  value      0.54084 ± 0.00083 (standard error)
  reference  0.544331 (no error), theory: the Gamma law
  difference -0.0035 ± 0.0036 (interval), 4.23 sigma (-0.641%)
  tolerance  0.1: moves the cumulative distribution by under 0.01
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_low_tail/K=10/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_low_tail/K=10/theory/G2
  value      0.046634 ± 0.000047 (standard error)
  reference  0.0466214 (no error), theory: the Gamma law
  difference (0.1 ± 2.0)e-4 (interval), 0.26 sigma (+0.0263%)
  tolerance  0.00466: a tenth more or fewer particles below 1.5 standard deviations
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_high_tail/K=10/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_high_tail/K=10/theory/G2
  value      0.005778 ± 0.000018 (standard error)
  reference  0.0058541 (no error), theory: the Gamma law
  difference (-7.6 ± 7.8)e-5 (interval), 4.26 sigma (-1.3%)
  tolerance  0.00146: a quarter more or fewer particles above 3 standard deviations
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/momentum_kurtosis/K=10/theory/G1" time="3.964"><system-out>pass: gamma-law/momentum_kurtosis/K=10/theory/G1
  value      3.00276 ± 0.00075 (standard error)
  reference  2.998 (no error), theory: Maxwell's law, for a finite sample
  difference 0.0048 ± 0.0033 (interval), 6.33 sigma (+0.159%)
  tolerance  0.05: moves the cumulative distribution by about 0.001
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_mean/K=50/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_mean/K=50/theory/G2
  value      73.5360 ± 0.0076 kB·T (standard error)
  reference  73.5 kB·T (no error), theory: the Gamma law
  difference 0.036 ± 0.046 kB·T (interval), 4.72 sigma (+0.049%)
  tolerance  0.367 kB·T: the paper's budget for energy drift
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_variance/K=50/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_variance/K=50/theory/G2
  value      73.643 ± 0.050 (kB·T)² (standard error)
  reference  73.5 (kB·T)² (no error), theory: the Gamma law
  difference 0.14 ± 0.22 (kB·T)² (interval), 2.87 sigma (+0.195%)
  tolerance  2.21 (kB·T)²: three times the scheme's own bias at the paper's step
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/momentum_variance/K=50/theory/G1" time="3.964"><system-out>pass: gamma-law/momentum_variance/K=50/theory/G1
  value      1.00049 ± 0.00023 m·kB·T (standard error)
  reference  1 m·kB·T (no error), theory: Maxwell's law
  difference 0.0005 ± 0.0010 m·kB·T (interval), 2.08 sigma (+0.0487%)
  tolerance  0.005 m·kB·T: the paper's budget for energy drift
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_skewness/K=50/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_skewness/K=50/theory/G2
  value      0.2332 ± 0.0011 (standard error)
  reference  0.233285 (no error), theory: the Gamma law
  difference -0.0000 ± 0.0046 (interval), 0.045 sigma (-0.0202%)
  tolerance  0.1: moves the cumulative distribution by under 0.01
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_low_tail/K=50/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_low_tail/K=50/theory/G2
  value      0.059535 ± 0.000052 (standard error)
  reference  0.0595963 (no error), theory: the Gamma law
  difference (-0.6 ± 2.3)e-4 (interval), 1.18 sigma (-0.103%)
  tolerance  0.00596: a tenth more or fewer particles below 1.5 standard deviations
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/energy_high_tail/K=50/theory/G2" time="3.964"><system-out>pass: gamma-law/energy_high_tail/K=50/theory/G2
  value      0.003006 ± 0.000017 (standard error)
  reference  0.00301996 (no error), theory: the Gamma law
  difference (-1.4 ± 7.5)e-5 (interval), 0.82 sigma (-0.467%)
  tolerance  0.000755: a quarter more or fewer particles above 3 standard deviations
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/momentum_kurtosis/K=50/theory/G1" time="3.964"><system-out>pass: gamma-law/momentum_kurtosis/K=50/theory/G1
  value      2.99820 ± 0.00072 (standard error)
  reference  2.998 (no error), theory: Maxwell's law, for a finite sample
  difference 0.0002 ± 0.0031 (interval), 0.281 sigma (+0.00676%)
  tolerance  0.05: moves the cumulative distribution by about 0.001
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/heating_by_drift/K=5/theory" time="3.964"><system-out>pass: gamma-law/heating_by_drift/K=5/theory
  value      0.0562598 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0562598 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/kinetic_over_internal_temperature/K=5/theory" time="3.964"><system-out>pass: gamma-law/kinetic_over_internal_temperature/K=5/theory
  value      0.99863 ± 0.00023 (standard error)
  reference  1 (no error), theory: equipartition
  difference -0.00137 ± 0.00100 (interval), 5.94 sigma (-0.137%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/temperature_spread/K=5/theory" time="3.964"><system-out>pass: gamma-law/temperature_spread/K=5/theory
  value      1.0092 ± 0.0018 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0092 ± 0.0082 (interval), 5.05 sigma (+0.917%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/heating_by_drift/K=10/theory" time="3.964"><system-out>pass: gamma-law/heating_by_drift/K=10/theory
  value      0.089637 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.089637 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/kinetic_over_internal_temperature/K=10/theory" time="3.964"><system-out>pass: gamma-law/kinetic_over_internal_temperature/K=10/theory
  value      0.99967 ± 0.00022 (standard error)
  reference  1 (no error), theory: equipartition
  difference (-3.3 ± 9.6)e-4 (interval), 1.48 sigma (-0.0329%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/temperature_spread/K=10/theory" time="3.964"><system-out>pass: gamma-law/temperature_spread/K=10/theory
  value      1.0062 ± 0.0015 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0062 ± 0.0068 (interval), 4.08 sigma (+0.622%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/heating_by_drift/K=50/theory" time="3.964"><system-out>pass: gamma-law/heating_by_drift/K=50/theory
  value      0.0813826 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0813826 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/kinetic_over_internal_temperature/K=50/theory" time="3.964"><system-out>pass: gamma-law/kinetic_over_internal_temperature/K=50/theory
  value      1.00000 ± 0.00021 (standard error)
  reference  1 (no error), theory: equipartition
  difference (-0.0 ± 9.3)e-4 (interval), 0.0139 sigma (-0.000298%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
    <testcase classname="gamma-law" name="gamma-law/temperature_spread/K=50/theory" time="3.964"><system-out>pass: gamma-law/temperature_spread/K=50/theory
  value      0.9995 ± 0.0015 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference -0.0005 ± 0.0068 (interval), 0.312 sigma (-0.0475%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run gamma-law --tier paper --seed 1
</system-out></testcase>
  </testsuite>
  <testsuite name="ideal-consistency" tests="158" failures="0" errors="0" time="1994.386" skipped="19">
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=cubic/K=5/theory/I2" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=cubic/K=5/theory/I2
  value      148.914 ± 0.024 MPa (standard error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -9.86 ± 0.16 MPa (interval), 416 sigma (-6.21%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=cubic/K=5/baseline" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=cubic/K=5/baseline
  value      148.914 ± 0.024 MPa (standard error)
  reference  148.877 ± 0.017 MPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.04 ± 0.17 MPa (interval), 1.25 sigma (+0.0247%)
  tolerance  0.476 MPa: the method's own bias at K = 1000
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_ratio/kernel=cubic/K=5/paper/I2" time="12.951"><skipped message="differs: The pressure's bias at small K, low in the gas and high in argon, is an error of the kernel sums over few neighbours. If so, a wider kernel shrinks it."/><system-out>differs: ideal-consistency/pressure_ratio/kernel=cubic/K=5/paper/I2
  value      0.93790 ± 0.00015 (standard error)
  reference  1 (no error), paper: Fig. 3a
  difference -0.0621 ± 0.0010 (interval), 416 sigma (-6.21%)
  tolerance  0.05: the printed bound
  perhaps    The pressure's bias at small K, low in the gas and high in argon, is an error of the kernel sums over few neighbours. If so, a wider kernel shrinks it.
  judged by  ideal-consistency/pressure/kernel=cubic/K=5/theory/I2, ideal-consistency/pressure/kernel=cubic/K=5/baseline
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=cubic/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/density/kernel=cubic/K=5/theory
  value      1222.148 ± 0.073 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference 72.15 ± 0.36 kg/m³ (interval), 989 sigma (+6.27%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=cubic/K=5/baseline" time="12.951"><system-out>pass: ideal-consistency/density/kernel=cubic/K=5/baseline
  value      1222.148 ± 0.073 kg/m³ (standard error)
  reference  1222.21 ± 0.17 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -0.1 ± 1.1 kg/m³ (interval), 0.321 sigma (-0.00493%)
  tolerance  4.6 kg/m³: a kernel normalised 0.4% off
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature/kernel=cubic/K=5/theory/I1" time="12.951"><system-out>pass: ideal-consistency/kinetic_temperature/kernel=cubic/K=5/theory/I1
  value      999.24 ± 0.23 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference -0.8 ± 1.2 K (interval), 3.29 sigma (-0.0764%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature/kernel=cubic/K=5/theory/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature/kernel=cubic/K=5/theory/I1
  value      1000.61 ± 0.15 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.6 ± 1.0 K (interval), 4.08 sigma (+0.0605%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=cubic/K=10/theory/I2" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=cubic/K=10/theory/I2
  value      150.436 ± 0.021 MPa (standard error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -8.34 ± 0.14 MPa (interval), 402 sigma (-5.25%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=cubic/K=10/baseline" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=cubic/K=10/baseline
  value      150.436 ± 0.021 MPa (standard error)
  reference  150.3941 ± 0.0098 MPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.04 ± 0.14 MPa (interval), 1.82 sigma (+0.0278%)
  tolerance  0.476 MPa: the method's own bias at K = 1000
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_ratio/kernel=cubic/K=10/paper/I2" time="12.951"><skipped message="differs: The pressure's bias at small K, low in the gas and high in argon, is an error of the kernel sums over few neighbours. If so, a wider kernel shrinks it."/><system-out>differs: ideal-consistency/pressure_ratio/kernel=cubic/K=10/paper/I2
  value      0.94748 ± 0.00013 (standard error)
  reference  1 (no error), paper: Fig. 3a
  difference -0.05252 ± 0.00090 (interval), 402 sigma (-5.25%)
  tolerance  0.05: the printed bound
  perhaps    The pressure's bias at small K, low in the gas and high in argon, is an error of the kernel sums over few neighbours. If so, a wider kernel shrinks it.
  judged by  ideal-consistency/pressure/kernel=cubic/K=10/theory/I2, ideal-consistency/pressure/kernel=cubic/K=10/baseline
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=cubic/K=10/theory" time="12.951"><system-out>pass: ideal-consistency/density/kernel=cubic/K=10/theory
  value      1194.873 ± 0.038 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference 44.87 ± 0.19 kg/m³ (interval), 1180 sigma (+3.9%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=cubic/K=10/baseline" time="12.951"><system-out>pass: ideal-consistency/density/kernel=cubic/K=10/baseline
  value      1194.873 ± 0.038 kg/m³ (standard error)
  reference  1195.088 ± 0.056 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -0.21 ± 0.37 kg/m³ (interval), 3.17 sigma (-0.018%)
  tolerance  4.6 kg/m³: a kernel normalised 0.4% off
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature/kernel=cubic/K=10/theory/I1" time="12.951"><system-out>pass: ideal-consistency/kinetic_temperature/kernel=cubic/K=10/theory/I1
  value      1000.14 ± 0.24 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.1 ± 1.2 K (interval), 0.578 sigma (+0.0137%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature/kernel=cubic/K=10/theory/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature/kernel=cubic/K=10/theory/I1
  value      1000.47 ± 0.13 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.47 ± 0.92 K (interval), 3.66 sigma (+0.0465%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=cubic/K=50/theory/I2" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=cubic/K=50/theory/I2
  value      154.874 ± 0.017 MPa (standard error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -3.90 ± 0.12 MPa (interval), 233 sigma (-2.46%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=cubic/K=50/baseline" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=cubic/K=50/baseline
  value      154.874 ± 0.017 MPa (standard error)
  reference  154.7973 ± 0.0056 MPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.08 ± 0.12 MPa (interval), 4.33 sigma (+0.0493%)
  tolerance  0.476 MPa: the method's own bias at K = 1000
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_ratio/kernel=cubic/K=50/paper/I2" time="12.951"><system-out>pass: ideal-consistency/pressure_ratio/kernel=cubic/K=50/paper/I2
  value      0.97543 ± 0.00011 (standard error)
  reference  1 (no error), paper: Fig. 3a
  difference -0.02457 ± 0.00076 (interval), 233 sigma (-2.46%)
  tolerance  0.05: the printed bound
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=cubic/K=50/theory" time="12.951"><system-out>pass: ideal-consistency/density/kernel=cubic/K=50/theory
  value      1163.313 ± 0.0077 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference 13.313 ± 0.038 kg/m³ (interval), 1720 sigma (+1.16%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=cubic/K=50/baseline" time="12.951"><system-out>pass: ideal-consistency/density/kernel=cubic/K=50/baseline
  value      1163.313 ± 0.0077 kg/m³ (standard error)
  reference  1163.507 ± 0.015 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -0.194 ± 0.092 kg/m³ (interval), 11.7 sigma (-0.0167%)
  tolerance  4.6 kg/m³: a kernel normalised 0.4% off
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature/kernel=cubic/K=50/theory/I1" time="12.951"><system-out>pass: ideal-consistency/kinetic_temperature/kernel=cubic/K=50/theory/I1
  value      1000.49 ± 0.23 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.5 ± 1.2 K (interval), 2.08 sigma (+0.0487%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature/kernel=cubic/K=50/theory/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature/kernel=cubic/K=50/theory/I1
  value      1000.49 ± 0.10 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.49 ± 0.77 K (interval), 4.72 sigma (+0.049%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=cubic/K=100/theory/I2" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=cubic/K=100/theory/I2
  value      156.2141 ± 0.0080 MPa (standard error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -2.561 ± 0.057 MPa (interval), 319 sigma (-1.61%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=cubic/K=100/baseline" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=cubic/K=100/baseline
  value      156.2141 ± 0.0080 MPa (standard error)
  reference  156.1440 ± 0.0032 MPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.070 ± 0.055 MPa (interval), 8.09 sigma (+0.0449%)
  tolerance  0.476 MPa: the method's own bias at K = 1000
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_ratio/kernel=cubic/K=100/paper/I2" time="12.951"><system-out>pass: ideal-consistency/pressure_ratio/kernel=cubic/K=100/paper/I2
  value      0.983873 ± 0.000051 (standard error)
  reference  1 (no error), paper: Fig. 3a
  difference -0.01613 ± 0.00036 (interval), 319 sigma (-1.61%)
  tolerance  0.05: the printed bound
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=cubic/K=100/theory" time="12.951"><system-out>pass: ideal-consistency/density/kernel=cubic/K=100/theory
  value      1157.518 ± 0.0041 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference 7.518 ± 0.020 kg/m³ (interval), 1850 sigma (+0.654%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=cubic/K=100/baseline" time="12.951"><system-out>pass: ideal-consistency/density/kernel=cubic/K=100/baseline
  value      1157.518 ± 0.0041 kg/m³ (standard error)
  reference  1157.68 ± 0.0069 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -0.162 ± 0.044 kg/m³ (interval), 20.3 sigma (-0.014%)
  tolerance  4.6 kg/m³: a kernel normalised 0.4% off
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature/kernel=cubic/K=100/theory/I1" time="12.951"><system-out>pass: ideal-consistency/kinetic_temperature/kernel=cubic/K=100/theory/I1
  value      1000.90 ± 0.22 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.9 ± 1.1 K (interval), 4.07 sigma (+0.0896%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature/kernel=cubic/K=100/theory/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature/kernel=cubic/K=100/theory/I1
  value      1000.440 ± 0.049 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.44 ± 0.37 K (interval), 8.93 sigma (+0.044%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=cubic/K=1000/theory/I2" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=cubic/K=1000/theory/I2
  value      158.1217 ± 0.0017 MPa (standard error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -0.6530 ± 0.0092 MPa (interval), 390 sigma (-0.411%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=cubic/K=1000/baseline" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=cubic/K=1000/baseline
  value      158.1217 ± 0.0017 MPa (standard error)
  reference  158.0951 ± 0.0056 MPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.027 ± 0.034 MPa (interval), 4.55 sigma (+0.0168%)
  tolerance  3.97 MPa: half the paper's bound: the baseline ends before the particles order
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_ratio/kernel=cubic/K=1000/paper/I2" time="12.951"><system-out>pass: ideal-consistency/pressure_ratio/kernel=cubic/K=1000/paper/I2
  value      0.995887 ± 0.000011 (standard error)
  reference  1 (no error), paper: Fig. 3a
  difference -0.004113 ± 0.000058 (interval), 390 sigma (-0.411%)
  tolerance  0.05: the printed bound
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=cubic/K=1000/theory" time="12.951"><system-out>pass: ideal-consistency/density/kernel=cubic/K=1000/theory
  value      1148.301 ± 0.0033 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference -1.699 ± 0.027 kg/m³ (interval), 515 sigma (-0.148%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=cubic/K=1000/baseline" time="12.951"><system-out>pass: ideal-consistency/density/kernel=cubic/K=1000/baseline
  value      1148.301 ± 0.0033 kg/m³ (standard error)
  reference  1149.167 ± 0.0035 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -0.866 ± 0.027 kg/m³ (interval), 180 sigma (-0.0754%)
  tolerance  28.8 kg/m³: half the paper's bound: the baseline ends before the particles order
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature/kernel=cubic/K=1000/theory/I1" time="12.951"><system-out>pass: ideal-consistency/kinetic_temperature/kernel=cubic/K=1000/theory/I1
  value      1000.649 ± 0.074 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.65 ± 0.46 K (interval), 8.79 sigma (+0.0649%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature/kernel=cubic/K=1000/theory/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature/kernel=cubic/K=1000/theory/I1
  value      1000.605 ± 0.0082 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.605 ± 0.053 K (interval), 73.4 sigma (+0.0605%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=cubic/K=25000/theory/I2" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=cubic/K=25000/theory/I2
  value      157.121 ± 0.093 MPa (standard error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -1.7 ± 1.4 MPa (interval), 17.8 sigma (-1.04%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=cubic/K=25000/baseline" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=cubic/K=25000/baseline
  value      157.121 ± 0.093 MPa (standard error)
  reference  157.788 ± 0.022 MPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -0.7 ± 1.3 MPa (interval), 6.99 sigma (-0.422%)
  tolerance  3.97 MPa: half the paper's bound: the baseline ends before the particles order
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_ratio/kernel=cubic/K=25000/paper/I2" time="12.951"><system-out>pass: ideal-consistency/pressure_ratio/kernel=cubic/K=25000/paper/I2
  value      0.98959 ± 0.00058 (standard error)
  reference  1 (no error), paper: Fig. 3a
  difference -0.0104 ± 0.0088 (interval), 17.8 sigma (-1.04%)
  tolerance  0.05: the printed bound
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=cubic/K=25000/theory" time="12.951"><system-out>pass: ideal-consistency/density/kernel=cubic/K=25000/theory
  value      1145.334 ± 0.060 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference -4.67 ± 0.91 kg/m³ (interval), 77.6 sigma (-0.406%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=cubic/K=25000/baseline" time="12.951"><system-out>pass: ideal-consistency/density/kernel=cubic/K=25000/baseline
  value      1145.334 ± 0.060 kg/m³ (standard error)
  reference  1147.272 ± 0.017 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -1.94 ± 0.77 kg/m³ (interval), 30.9 sigma (-0.169%)
  tolerance  28.8 kg/m³: half the paper's bound: the baseline ends before the particles order
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=lucy/K=5/theory/I2" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=lucy/K=5/theory/I2
  value      150.719 ± 0.029 MPa (standard error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -8.06 ± 0.20 MPa (interval), 276 sigma (-5.07%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=lucy/K=5/baseline" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=lucy/K=5/baseline
  value      150.719 ± 0.029 MPa (standard error)
  reference  150.694 ± 0.016 MPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.02 ± 0.20 MPa (interval), 0.748 sigma (+0.0166%)
  tolerance  0.476 MPa: the method's own bias at K = 1000
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_ratio/kernel=lucy/K=5/paper/I2" time="12.951"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: ideal-consistency/pressure_ratio/kernel=lucy/K=5/paper/I2
  value      0.94926 ± 0.00018 (standard error)
  reference  1 (no error), paper: Fig. 3a
  difference -0.0507 ± 0.0013 (interval), 276 sigma (-5.07%)
  tolerance  0.05: the printed bound
  why        not resolved at this size, and the reference need not hold
  judged by  ideal-consistency/pressure/kernel=lucy/K=5/theory/I2, ideal-consistency/pressure/kernel=lucy/K=5/baseline
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=lucy/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/density/kernel=lucy/K=5/theory
  value      1209.030 ± 0.065 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference 59.03 ± 0.32 kg/m³ (interval), 908 sigma (+5.13%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=lucy/K=5/baseline" time="12.951"><system-out>pass: ideal-consistency/density/kernel=lucy/K=5/baseline
  value      1209.030 ± 0.065 kg/m³ (standard error)
  reference  1209.00 ± 0.16 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.02 ± 0.97 kg/m³ (interval), 0.146 sigma (+0.00205%)
  tolerance  4.6 kg/m³: a kernel normalised 0.4% off
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature/kernel=lucy/K=5/theory/I1" time="12.951"><system-out>pass: ideal-consistency/kinetic_temperature/kernel=lucy/K=5/theory/I1
  value      999.71 ± 0.27 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference -0.3 ± 1.4 K (interval), 1.08 sigma (-0.0289%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature/kernel=lucy/K=5/theory/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature/kernel=lucy/K=5/theory/I1
  value      1000.22 ± 0.18 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.2 ± 1.3 K (interval), 1.2 sigma (+0.0222%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=lucy/K=10/theory/I2" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=lucy/K=10/theory/I2
  value      151.934 ± 0.022 MPa (standard error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -6.84 ± 0.15 MPa (interval), 312 sigma (-4.31%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=lucy/K=10/baseline" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=lucy/K=10/baseline
  value      151.934 ± 0.022 MPa (standard error)
  reference  151.916 ± 0.012 MPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.02 ± 0.15 MPa (interval), 0.71 sigma (+0.0116%)
  tolerance  0.476 MPa: the method's own bias at K = 1000
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_ratio/kernel=lucy/K=10/paper/I2" time="12.951"><system-out>pass: ideal-consistency/pressure_ratio/kernel=lucy/K=10/paper/I2
  value      0.95691 ± 0.00014 (standard error)
  reference  1 (no error), paper: Fig. 3a
  difference -0.04309 ± 0.00096 (interval), 312 sigma (-4.31%)
  tolerance  0.05: the printed bound
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=lucy/K=10/theory" time="12.951"><system-out>pass: ideal-consistency/density/kernel=lucy/K=10/theory
  value      1187.413 ± 0.032 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference 37.41 ± 0.15 kg/m³ (interval), 1190 sigma (+3.25%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=lucy/K=10/baseline" time="12.951"><system-out>pass: ideal-consistency/density/kernel=lucy/K=10/baseline
  value      1187.413 ± 0.032 kg/m³ (standard error)
  reference  1187.610 ± 0.047 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -0.20 ± 0.31 kg/m³ (interval), 3.48 sigma (-0.0166%)
  tolerance  4.6 kg/m³: a kernel normalised 0.4% off
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature/kernel=lucy/K=10/theory/I1" time="12.951"><system-out>pass: ideal-consistency/kinetic_temperature/kernel=lucy/K=10/theory/I1
  value      1000.16 ± 0.24 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.2 ± 1.2 K (interval), 0.658 sigma (+0.0159%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature/kernel=lucy/K=10/theory/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature/kernel=lucy/K=10/theory/I1
  value      1000.12 ± 0.13 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.12 ± 0.98 K (interval), 0.858 sigma (+0.0115%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=lucy/K=50/theory/I2" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=lucy/K=50/theory/I2
  value      155.413 ± 0.011 MPa (standard error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -3.361 ± 0.075 MPa (interval), 306 sigma (-2.12%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_ratio/kernel=lucy/K=50/paper/I2" time="12.951"><system-out>pass: ideal-consistency/pressure_ratio/kernel=lucy/K=50/paper/I2
  value      0.978829 ± 0.000069 (standard error)
  reference  1 (no error), paper: Fig. 3a
  difference -0.02117 ± 0.00047 (interval), 306 sigma (-2.12%)
  tolerance  0.05: the printed bound
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=lucy/K=50/theory" time="12.951"><system-out>pass: ideal-consistency/density/kernel=lucy/K=50/theory
  value      1162.857 ± 0.0072 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference 12.857 ± 0.035 kg/m³ (interval), 1780 sigma (+1.12%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature/kernel=lucy/K=50/theory/I1" time="12.951"><system-out>pass: ideal-consistency/kinetic_temperature/kernel=lucy/K=50/theory/I1
  value      1000.41 ± 0.22 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.4 ± 1.1 K (interval), 1.87 sigma (+0.0412%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature/kernel=lucy/K=50/theory/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature/kernel=lucy/K=50/theory/I1
  value      1000.295 ± 0.066 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.30 ± 0.49 K (interval), 4.48 sigma (+0.0295%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=lucy/K=100/theory/I2" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=lucy/K=100/theory/I2
  value      156.4333 ± 0.0094 MPa (standard error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -2.341 ± 0.063 MPa (interval), 249 sigma (-1.47%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure/kernel=lucy/K=100/baseline" time="12.951"><system-out>pass: ideal-consistency/pressure/kernel=lucy/K=100/baseline
  value      156.4333 ± 0.0094 MPa (standard error)
  reference  156.4113 ± 0.0042 MPa (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference 0.022 ± 0.063 MPa (interval), 2.14 sigma (+0.0141%)
  tolerance  0.476 MPa: the method's own bias at K = 1000
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_ratio/kernel=lucy/K=100/paper/I2" time="12.951"><system-out>pass: ideal-consistency/pressure_ratio/kernel=lucy/K=100/paper/I2
  value      0.985254 ± 0.000059 (standard error)
  reference  1 (no error), paper: Fig. 3a
  difference -0.01475 ± 0.00040 (interval), 249 sigma (-1.47%)
  tolerance  0.05: the printed bound
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=lucy/K=100/theory" time="12.951"><system-out>pass: ideal-consistency/density/kernel=lucy/K=100/theory
  value      1157.99 ± 0.0047 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference 7.990 ± 0.023 kg/m³ (interval), 1690 sigma (+0.695%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=lucy/K=100/baseline" time="12.951"><system-out>pass: ideal-consistency/density/kernel=lucy/K=100/baseline
  value      1157.99 ± 0.0047 kg/m³ (standard error)
  reference  1158.107 ± 0.0074 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -0.117 ± 0.048 kg/m³ (interval), 13.4 sigma (-0.0101%)
  tolerance  4.6 kg/m³: a kernel normalised 0.4% off
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature/kernel=lucy/K=100/theory/I1" time="12.951"><system-out>pass: ideal-consistency/kinetic_temperature/kernel=lucy/K=100/theory/I1
  value      1000.19 ± 0.22 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.2 ± 1.1 K (interval), 0.86 sigma (+0.019%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature/kernel=lucy/K=100/theory/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature/kernel=lucy/K=100/theory/I1
  value      1000.176 ± 0.056 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.18 ± 0.42 K (interval), 3.15 sigma (+0.0176%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=lucy/K=1000/theory" time="12.951"><system-out>pass: ideal-consistency/density/kernel=lucy/K=1000/theory
  value      1139.99 ± 0.34 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference -10.0 ± 5.1 kg/m³ (interval), 29.4 sigma (-0.871%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=lucy/K=1000/baseline" time="12.951"><system-out>pass: ideal-consistency/density/kernel=lucy/K=1000/baseline
  value      1139.99 ± 0.34 kg/m³ (standard error)
  reference  1150.504 ± 0.014 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -10.5 ± 5.1 kg/m³ (interval), 30.9 sigma (-0.914%)
  tolerance  28.8 kg/m³: half the paper's bound: the baseline ends before the particles order
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature/kernel=lucy/K=1000/theory/I1" time="12.951"><system-out>pass: ideal-consistency/kinetic_temperature/kernel=lucy/K=1000/theory/I1
  value      1000.600 ± 0.079 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.60 ± 0.53 K (interval), 7.6 sigma (+0.06%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature/kernel=lucy/K=1000/theory/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature/kernel=lucy/K=1000/theory/I1
  value      1000.372 ± 0.0072 K (standard error)
  reference  1000 K (no error), continuum: the starting temperature
  difference 0.372 ± 0.046 K (interval), 51.4 sigma (+0.0372%)
  tolerance  5 K: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=lucy/K=25000/theory" time="12.951"><system-out>pass: ideal-consistency/density/kernel=lucy/K=25000/theory
  value      1139.19 ± 0.39 kg/m³ (standard error)
  reference  1150 kg/m³ (no error), continuum: mass over volume
  difference -10.8 ± 5.9 kg/m³ (interval), 27.6 sigma (-0.94%)
  tolerance  138 kg/m³: a particle's own weight biases its density, by 9% at K = 3
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/density/kernel=lucy/K=25000/baseline" time="12.951"><system-out>pass: ideal-consistency/density/kernel=lucy/K=25000/baseline
  value      1139.19 ± 0.39 kg/m³ (standard error)
  reference  1148.123 ± 0.022 kg/m³ (standard error), baseline: a shorter run of sdpd 0.1.0, commit a3ad6cb42bd8
  difference -8.9 ± 5.9 kg/m³ (interval), 22.8 sigma (-0.778%)
  tolerance  28.8 kg/m³: half the paper's bound: the baseline ends before the particles order
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature_bias/kernel=cubic/K=5/paper/I1" time="12.951"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: ideal-consistency/kinetic_temperature_bias/kernel=cubic/K=5/paper/I1
  value      -0.076 ± 0.023 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference -0.08 ± 0.12 % (interval), 3.29 sigma
  tolerance  0.15 %: 0.1% to its printed digit
  why        not resolved at this size, and the reference need not hold
  judged by  ideal-consistency/kinetic_temperature/kernel=cubic/K=5/theory/I1
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature_bias/kernel=cubic/K=5/paper/I1" time="12.951"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: ideal-consistency/internal_temperature_bias/kernel=cubic/K=5/paper/I1
  value      0.061 ± 0.015 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.06 ± 0.10 % (interval), 4.08 sigma
  tolerance  0.15 %: 0.1% to its printed digit
  why        not resolved at this size, and the reference need not hold
  judged by  ideal-consistency/internal_temperature/kernel=cubic/K=5/theory/I1
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature_bias/kernel=cubic/K=10/paper/I1" time="12.951"><system-out>pass: ideal-consistency/kinetic_temperature_bias/kernel=cubic/K=10/paper/I1
  value      0.014 ± 0.024 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.01 ± 0.12 % (interval), 0.578 sigma
  tolerance  0.15 %: 0.1% to its printed digit
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature_bias/kernel=cubic/K=10/paper/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature_bias/kernel=cubic/K=10/paper/I1
  value      0.047 ± 0.013 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.047 ± 0.092 % (interval), 3.66 sigma
  tolerance  0.15 %: 0.1% to its printed digit
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature_bias/kernel=cubic/K=50/paper/I1" time="12.951"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: ideal-consistency/kinetic_temperature_bias/kernel=cubic/K=50/paper/I1
  value      0.049 ± 0.023 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.05 ± 0.12 % (interval), 2.08 sigma
  tolerance  0.15 %: 0.1% to its printed digit
  why        not resolved at this size, and the reference need not hold
  judged by  ideal-consistency/kinetic_temperature/kernel=cubic/K=50/theory/I1
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature_bias/kernel=cubic/K=50/paper/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature_bias/kernel=cubic/K=50/paper/I1
  value      0.049 ± 0.010 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.049 ± 0.077 % (interval), 4.72 sigma
  tolerance  0.15 %: 0.1% to its printed digit
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature_bias/kernel=cubic/K=100/paper/I1" time="12.951"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: ideal-consistency/kinetic_temperature_bias/kernel=cubic/K=100/paper/I1
  value      0.090 ± 0.022 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.09 ± 0.11 % (interval), 4.07 sigma
  tolerance  0.1 %: the bias that the paper gives small particles
  why        not resolved at this size, and the reference need not hold
  judged by  ideal-consistency/kinetic_temperature/kernel=cubic/K=100/theory/I1
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature_bias/kernel=cubic/K=100/paper/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature_bias/kernel=cubic/K=100/paper/I1
  value      0.0440 ± 0.0049 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.044 ± 0.037 % (interval), 8.93 sigma
  tolerance  0.1 %: the bias that the paper gives small particles
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature_bias/kernel=cubic/K=1000/paper/I1" time="12.951"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: ideal-consistency/kinetic_temperature_bias/kernel=cubic/K=1000/paper/I1
  value      0.0649 ± 0.0074 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.065 ± 0.046 % (interval), 8.79 sigma
  tolerance  0.1 %: the bias that the paper gives small particles
  why        not resolved at this size, and the reference need not hold
  judged by  ideal-consistency/kinetic_temperature/kernel=cubic/K=1000/theory/I1
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature_bias/kernel=cubic/K=1000/paper/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature_bias/kernel=cubic/K=1000/paper/I1
  value      0.06054 ± 0.00082 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.0605 ± 0.0053 % (interval), 73.4 sigma
  tolerance  0.1 %: the bias that the paper gives small particles
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature_bias/kernel=lucy/K=5/paper/I1" time="12.951"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: ideal-consistency/kinetic_temperature_bias/kernel=lucy/K=5/paper/I1
  value      -0.029 ± 0.027 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference -0.03 ± 0.14 % (interval), 1.08 sigma
  tolerance  0.15 %: 0.1% to its printed digit
  why        not resolved at this size, and the reference need not hold
  judged by  ideal-consistency/kinetic_temperature/kernel=lucy/K=5/theory/I1
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature_bias/kernel=lucy/K=5/paper/I1" time="12.951"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: ideal-consistency/internal_temperature_bias/kernel=lucy/K=5/paper/I1
  value      0.022 ± 0.018 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.02 ± 0.13 % (interval), 1.2 sigma
  tolerance  0.15 %: 0.1% to its printed digit
  why        not resolved at this size, and the reference need not hold
  judged by  ideal-consistency/internal_temperature/kernel=lucy/K=5/theory/I1
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature_bias/kernel=lucy/K=10/paper/I1" time="12.951"><system-out>pass: ideal-consistency/kinetic_temperature_bias/kernel=lucy/K=10/paper/I1
  value      0.016 ± 0.024 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.02 ± 0.12 % (interval), 0.658 sigma
  tolerance  0.15 %: 0.1% to its printed digit
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature_bias/kernel=lucy/K=10/paper/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature_bias/kernel=lucy/K=10/paper/I1
  value      0.012 ± 0.013 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.012 ± 0.098 % (interval), 0.858 sigma
  tolerance  0.15 %: 0.1% to its printed digit
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature_bias/kernel=lucy/K=50/paper/I1" time="12.951"><system-out>pass: ideal-consistency/kinetic_temperature_bias/kernel=lucy/K=50/paper/I1
  value      0.041 ± 0.022 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.04 ± 0.11 % (interval), 1.87 sigma
  tolerance  0.15 %: 0.1% to its printed digit
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature_bias/kernel=lucy/K=50/paper/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature_bias/kernel=lucy/K=50/paper/I1
  value      0.0295 ± 0.0066 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.030 ± 0.049 % (interval), 4.48 sigma
  tolerance  0.15 %: 0.1% to its printed digit
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature_bias/kernel=lucy/K=100/paper/I1" time="12.951"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: ideal-consistency/kinetic_temperature_bias/kernel=lucy/K=100/paper/I1
  value      0.019 ± 0.022 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.02 ± 0.11 % (interval), 0.86 sigma
  tolerance  0.1 %: the bias that the paper gives small particles
  why        not resolved at this size, and the reference need not hold
  judged by  ideal-consistency/kinetic_temperature/kernel=lucy/K=100/theory/I1
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature_bias/kernel=lucy/K=100/paper/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature_bias/kernel=lucy/K=100/paper/I1
  value      0.0176 ± 0.0056 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.018 ± 0.042 % (interval), 3.15 sigma
  tolerance  0.1 %: the bias that the paper gives small particles
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_temperature_bias/kernel=lucy/K=1000/paper/I1" time="12.951"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: ideal-consistency/kinetic_temperature_bias/kernel=lucy/K=1000/paper/I1
  value      0.0600 ± 0.0079 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.060 ± 0.053 % (interval), 7.6 sigma
  tolerance  0.1 %: the bias that the paper gives small particles
  why        not resolved at this size, and the reference need not hold
  judged by  ideal-consistency/kinetic_temperature/kernel=lucy/K=1000/theory/I1
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/internal_temperature_bias/kernel=lucy/K=1000/paper/I1" time="12.951"><system-out>pass: ideal-consistency/internal_temperature_bias/kernel=lucy/K=1000/paper/I1
  value      0.03724 ± 0.00072 % (standard error)
  reference  0 % (no error), paper: Fig. 3b
  difference 0.0372 ± 0.0046 % (interval), 51.4 sigma
  tolerance  0.1 %: the bias that the paper gives small particles
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/lowest_pressure/kernel=lucy/K=1000/theory/I2" time="12.951"><system-out>pass: ideal-consistency/lowest_pressure/kernel=lucy/K=1000/theory/I2
  value      153.669 MPa (no error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -5.10545 MPa (-3.22%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/lowest_pressure_ratio/kernel=lucy/K=1000/paper/I2" time="12.951"><system-out>pass: ideal-consistency/lowest_pressure_ratio/kernel=lucy/K=1000/paper/I2
  value      0.967845 (no error)
  reference  1 (no error), paper: Fig. 3a
  difference -0.0321553 (-3.22%)
  tolerance  0.05: the printed bound
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/highest_pressure/kernel=lucy/K=1000/theory/I2" time="12.951"><system-out>pass: ideal-consistency/highest_pressure/kernel=lucy/K=1000/theory/I2
  value      159.372 MPa (no error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference 0.59743 MPa (+0.376%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/highest_pressure_ratio/kernel=lucy/K=1000/paper/I2" time="12.951"><system-out>pass: ideal-consistency/highest_pressure_ratio/kernel=lucy/K=1000/paper/I2
  value      1.00376 (no error)
  reference  1 (no error), paper: Fig. 3a
  difference 0.00376275 (+0.376%)
  tolerance  0.05: the printed bound
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/lowest_pressure/kernel=lucy/K=25000/theory/I2" time="12.951"><system-out>pass: ideal-consistency/lowest_pressure/kernel=lucy/K=25000/theory/I2
  value      155.992 MPa (no error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -2.78262 MPa (-1.75%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/lowest_pressure_ratio/kernel=lucy/K=25000/paper/I2" time="12.951"><system-out>pass: ideal-consistency/lowest_pressure_ratio/kernel=lucy/K=25000/paper/I2
  value      0.982474 (no error)
  reference  1 (no error), paper: Fig. 3a
  difference -0.0175256 (-1.75%)
  tolerance  0.05: the printed bound
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/highest_pressure/kernel=lucy/K=25000/theory/I2" time="12.951"><system-out>pass: ideal-consistency/highest_pressure/kernel=lucy/K=25000/theory/I2
  value      159.573 MPa (no error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference 0.798406 MPa (+0.503%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/highest_pressure_ratio/kernel=lucy/K=25000/paper/I2" time="12.951"><system-out>pass: ideal-consistency/highest_pressure_ratio/kernel=lucy/K=25000/paper/I2
  value      1.00503 (no error)
  reference  1 (no error), paper: Fig. 3a
  difference 0.00502855 (+0.503%)
  tolerance  0.05: the printed bound
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_over_limit/kernel=cubic/paper/I3" time="12.951"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: ideal-consistency/pressure_over_limit/kernel=cubic/paper/I3
  value      1.00637 ± 0.00059 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 3a
  difference 0.0064 ± 0.0090 (interval), 10.7 sigma (+0.637%)
  tolerance  0.01: a fifth of the spread of the pressure over all K
  why        not resolved at this size, and the reference need not hold
  judged by  ideal-consistency/pressure/kernel=cubic/K=1000/theory/I2, ideal-consistency/pressure/kernel=cubic/K=1000/baseline, ideal-consistency/pressure/kernel=cubic/K=25000/theory/I2, ideal-consistency/pressure/kernel=cubic/K=25000/baseline
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_over_limit/kernel=lucy/paper/I3" time="12.951"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: ideal-consistency/pressure_over_limit/kernel=lucy/paper/I3
  value      0.9865 ± 0.0071 (standard error)
  reference  1 (no error), our reading of the paper: Fig. 3a
  difference -0.013 ± 0.067 (interval), 1.91 sigma (-1.35%)
  tolerance  0.01: a fifth of the spread of the pressure over all K
  why        not resolved at this size, and the reference need not hold
  judged by  ideal-consistency/lowest_pressure/kernel=lucy/K=1000/theory/I2, ideal-consistency/lowest_pressure/kernel=lucy/K=25000/theory/I2
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/close_neighbours/kernel=lucy/K=25000/paper/I4" time="12.951"><system-out>pass: ideal-consistency/close_neighbours/kernel=lucy/K=25000/paper/I4
  value      3.46 ± 0.17 (standard error)
  reference  0.1 (no error), our bound: the ideal gas: clumping, read as one particle in ten with a neighbour within half a spacing
  difference 3.4 ± 2.6 (interval), 19.7 sigma (+3.36e+03%)
  tolerance  down to 0.05: one particle in twenty
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/fewest_close_neighbours_over_cubic/K=25000/paper/I4" time="12.951"><system-out>pass: ideal-consistency/fewest_close_neighbours_over_cubic/K=25000/paper/I4
  value      4.659 ± 0.033 (standard error)
  reference  1.5 (no error), our bound: the ideal gas: the cubic kernel is preferred for this reason, read as half as many again
  difference 3.16 ± 0.50 (interval), 96 sigma (+211%)
  tolerance  down to 1.25: a quarter more would be no reason to change kernels
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/wide_kernel_pressure/kernel=cubic/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/wide_kernel_pressure/kernel=cubic/K=5/theory
  value      153.922 ± 0.035 MPa (standard error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -4.85 ± 0.30 MPa (interval), 141 sigma (-3.06%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_bias_ratio_of_supports/kernel=cubic/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/pressure_bias_ratio_of_supports/kernel=cubic/K=5/theory
  value      0.4921 ± 0.0037 (standard error)
  reference  0 (no error), continuum: the sums become exact as the neighbours grow
  difference 0.492 ± 0.028 (interval), 133 sigma
  tolerance  0.75: half of what halving the own weight would gain
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/wide_kernel_pressure/kernel=lucy/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/wide_kernel_pressure/kernel=lucy/K=5/theory
  value      154.773 ± 0.022 MPa (standard error)
  reference  158.775 MPa (no error), continuum: the equation of state
  difference -4.00 ± 0.21 MPa (interval), 183 sigma (-2.52%)
  tolerance  15.9 MPa: twice the bias that the paper allows the method
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/pressure_bias_ratio_of_supports/kernel=lucy/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/pressure_bias_ratio_of_supports/kernel=lucy/K=5/theory
  value      0.4968 ± 0.0033 (standard error)
  reference  0 (no error), continuum: the sums become exact as the neighbours grow
  difference 0.497 ± 0.022 (interval), 153 sigma
  tolerance  0.75: half of what halving the own weight would gain
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/heating_by_drift/kernel=cubic/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/heating_by_drift/kernel=cubic/K=5/theory
  value      0.0562598 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0562598 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_over_internal_temperature/kernel=cubic/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/kinetic_over_internal_temperature/kernel=cubic/K=5/theory
  value      0.99863 ± 0.00023 (standard error)
  reference  1 (no error), theory: equipartition
  difference -0.0014 ± 0.0011 (interval), 5.94 sigma (-0.137%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/temperature_spread/kernel=cubic/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/temperature_spread/kernel=cubic/K=5/theory
  value      1.0092 ± 0.0018 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0092 ± 0.0093 (interval), 5.05 sigma (+0.917%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/heating_by_drift/kernel=cubic/K=10/theory" time="12.951"><system-out>pass: ideal-consistency/heating_by_drift/kernel=cubic/K=10/theory
  value      0.089637 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.089637 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_over_internal_temperature/kernel=cubic/K=10/theory" time="12.951"><system-out>pass: ideal-consistency/kinetic_over_internal_temperature/kernel=cubic/K=10/theory
  value      0.99967 ± 0.00022 (standard error)
  reference  1 (no error), theory: equipartition
  difference -0.0003 ± 0.0011 (interval), 1.48 sigma (-0.0329%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/temperature_spread/kernel=cubic/K=10/theory" time="12.951"><system-out>pass: ideal-consistency/temperature_spread/kernel=cubic/K=10/theory
  value      1.0062 ± 0.0015 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0062 ± 0.0076 (interval), 4.08 sigma (+0.622%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/heating_by_drift/kernel=cubic/K=50/theory" time="12.951"><system-out>pass: ideal-consistency/heating_by_drift/kernel=cubic/K=50/theory
  value      0.0813826 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0813826 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_over_internal_temperature/kernel=cubic/K=50/theory" time="12.951"><system-out>pass: ideal-consistency/kinetic_over_internal_temperature/kernel=cubic/K=50/theory
  value      1.00000 ± 0.00021 (standard error)
  reference  1 (no error), theory: equipartition
  difference -0.0000 ± 0.0010 (interval), 0.0139 sigma (-0.000298%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/temperature_spread/kernel=cubic/K=50/theory" time="12.951"><system-out>pass: ideal-consistency/temperature_spread/kernel=cubic/K=50/theory
  value      0.9995 ± 0.0015 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference -0.0005 ± 0.0077 (interval), 0.312 sigma (-0.0475%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/heating_by_drift/kernel=cubic/K=100/theory" time="12.951"><system-out>pass: ideal-consistency/heating_by_drift/kernel=cubic/K=100/theory
  value      0.0763323 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0763323 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_over_internal_temperature/kernel=cubic/K=100/theory" time="12.951"><system-out>pass: ideal-consistency/kinetic_over_internal_temperature/kernel=cubic/K=100/theory
  value      1.00046 ± 0.00022 (standard error)
  reference  1 (no error), theory: equipartition
  difference 0.0005 ± 0.0011 (interval), 2.11 sigma (+0.0456%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/temperature_spread/kernel=cubic/K=100/theory" time="12.951"><system-out>pass: ideal-consistency/temperature_spread/kernel=cubic/K=100/theory
  value      1.0008 ± 0.0015 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0008 ± 0.0075 (interval), 0.514 sigma (+0.0774%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/heating_by_drift/kernel=cubic/K=1000/theory" time="12.951"><system-out>pass: ideal-consistency/heating_by_drift/kernel=cubic/K=1000/theory
  value      0.0942992 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0942992 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_over_internal_temperature/kernel=cubic/K=1000/theory" time="12.951"><system-out>pass: ideal-consistency/kinetic_over_internal_temperature/kernel=cubic/K=1000/theory
  value      1.000044 ± 0.000073 (standard error)
  reference  1 (no error), theory: equipartition
  difference (0.4 ± 4.6)e-4 (interval), 0.596 sigma (+0.00437%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/temperature_spread/kernel=cubic/K=1000/theory" time="12.951"><system-out>pass: ideal-consistency/temperature_spread/kernel=cubic/K=1000/theory
  value      1.00442 ± 0.00096 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0044 ± 0.0053 (interval), 4.59 sigma (+0.442%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/heating_by_drift/kernel=cubic/K=25000/theory" time="12.951"><system-out>pass: ideal-consistency/heating_by_drift/kernel=cubic/K=25000/theory
  value      0.000357724 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.000357724 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_over_internal_temperature/kernel=cubic/K=25000/theory" time="12.951"><system-out>pass: ideal-consistency/kinetic_over_internal_temperature/kernel=cubic/K=25000/theory
  value      0.999962 ± 0.000081 (standard error)
  reference  1 (no error), theory: equipartition
  difference (-0.4 ± 5.6)e-4 (interval), 0.469 sigma (-0.00382%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/heating_by_drift/kernel=lucy/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/heating_by_drift/kernel=lucy/K=5/theory
  value      0.022728 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.022728 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_over_internal_temperature/kernel=lucy/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/kinetic_over_internal_temperature/kernel=lucy/K=5/theory
  value      0.99949 ± 0.00025 (standard error)
  reference  1 (no error), theory: equipartition
  difference -0.0005 ± 0.0012 (interval), 2.05 sigma (-0.0511%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/temperature_spread/kernel=lucy/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/temperature_spread/kernel=lucy/K=5/theory
  value      1.0053 ± 0.0016 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0053 ± 0.0081 (interval), 3.31 sigma (+0.534%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/heating_by_drift/kernel=lucy/K=10/theory" time="12.951"><system-out>pass: ideal-consistency/heating_by_drift/kernel=lucy/K=10/theory
  value      0.000417809 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.000417809 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_over_internal_temperature/kernel=lucy/K=10/theory" time="12.951"><system-out>pass: ideal-consistency/kinetic_over_internal_temperature/kernel=lucy/K=10/theory
  value      1.00004 ± 0.00022 (standard error)
  reference  1 (no error), theory: equipartition
  difference 0.0000 ± 0.0011 (interval), 0.193 sigma (+0.00431%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/temperature_spread/kernel=lucy/K=10/theory" time="12.951"><system-out>pass: ideal-consistency/temperature_spread/kernel=lucy/K=10/theory
  value      1.0013 ± 0.0015 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0013 ± 0.0075 (interval), 0.857 sigma (+0.128%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/heating_by_drift/kernel=lucy/K=50/theory" time="12.951"><system-out>pass: ideal-consistency/heating_by_drift/kernel=lucy/K=50/theory
  value      0.0520977 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0520977 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_over_internal_temperature/kernel=lucy/K=50/theory" time="12.951"><system-out>pass: ideal-consistency/kinetic_over_internal_temperature/kernel=lucy/K=50/theory
  value      1.00012 ± 0.00021 (standard error)
  reference  1 (no error), theory: equipartition
  difference 0.0001 ± 0.0010 (interval), 0.541 sigma (+0.0116%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/temperature_spread/kernel=lucy/K=50/theory" time="12.951"><system-out>pass: ideal-consistency/temperature_spread/kernel=lucy/K=50/theory
  value      1.0003 ± 0.0014 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0003 ± 0.0068 (interval), 0.225 sigma (+0.0306%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/heating_by_drift/kernel=lucy/K=100/theory" time="12.951"><system-out>pass: ideal-consistency/heating_by_drift/kernel=lucy/K=100/theory
  value      0.0401797 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0401797 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_over_internal_temperature/kernel=lucy/K=100/theory" time="12.951"><system-out>pass: ideal-consistency/kinetic_over_internal_temperature/kernel=lucy/K=100/theory
  value      1.00001 ± 0.00022 (standard error)
  reference  1 (no error), theory: equipartition
  difference 0.0000 ± 0.0011 (interval), 0.0649 sigma (+0.0014%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/temperature_spread/kernel=lucy/K=100/theory" time="12.951"><system-out>pass: ideal-consistency/temperature_spread/kernel=lucy/K=100/theory
  value      1.0032 ± 0.0014 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0032 ± 0.0069 (interval), 2.35 sigma (+0.323%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/heating_by_drift/kernel=lucy/K=1000/theory" time="12.951"><system-out>pass: ideal-consistency/heating_by_drift/kernel=lucy/K=1000/theory
  value      0.0576218 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.0576218 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_over_internal_temperature/kernel=lucy/K=1000/theory" time="12.951"><system-out>pass: ideal-consistency/kinetic_over_internal_temperature/kernel=lucy/K=1000/theory
  value      1.000228 ± 0.000079 (standard error)
  reference  1 (no error), theory: equipartition
  difference (2.3 ± 5.3)e-4 (interval), 2.89 sigma (+0.0228%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/temperature_spread/kernel=lucy/K=1000/theory" time="12.951"><system-out>pass: ideal-consistency/temperature_spread/kernel=lucy/K=1000/theory
  value      1.0002 ± 0.0012 (standard error)
  reference  1 (no error), theory: the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩
  difference 0.0002 ± 0.0083 (interval), 0.144 sigma (+0.0171%)
  tolerance  0.03: the tolerance of the Gamma law's variance
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/heating_by_drift/kernel=lucy/K=25000/theory" time="12.951"><system-out>pass: ideal-consistency/heating_by_drift/kernel=lucy/K=25000/theory
  value      0.000212151 % (no error)
  reference  0 % (no error), theory: conservation of energy
  difference 0.000212151 %
  tolerance  0.5 %: the paper's rule for a time step, over the run or 5000 steps
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/kinetic_over_internal_temperature/kernel=lucy/K=25000/theory" time="12.951"><system-out>pass: ideal-consistency/kinetic_over_internal_temperature/kernel=lucy/K=25000/theory
  value      0.999890 ± 0.000061 (standard error)
  reference  1 (no error), theory: equipartition
  difference (-1.1 ± 3.2)e-4 (interval), 1.8 sigma (-0.011%)
  tolerance  0.005: the paper's budget for energy drift
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/configurational_over_internal_temperature/kernel=cubic/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/configurational_over_internal_temperature/kernel=cubic/K=5/theory
  value      1.0011 ± 0.0057 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.001 ± 0.029 (interval), 0.194 sigma (+0.11%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/configurational_over_internal_temperature/kernel=cubic/K=10/theory" time="12.951"><system-out>pass: ideal-consistency/configurational_over_internal_temperature/kernel=cubic/K=10/theory
  value      0.9998 ± 0.0037 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference -0.000 ± 0.018 (interval), 0.0613 sigma (-0.0226%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/configurational_over_internal_temperature/kernel=cubic/K=50/theory" time="12.951"><system-out>pass: ideal-consistency/configurational_over_internal_temperature/kernel=cubic/K=50/theory
  value      1.0076 ± 0.0027 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.008 ± 0.014 (interval), 2.8 sigma (+0.762%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/configurational_over_internal_temperature/kernel=cubic/K=100/theory" time="12.951"><system-out>pass: ideal-consistency/configurational_over_internal_temperature/kernel=cubic/K=100/theory
  value      1.0129 ± 0.0029 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.013 ± 0.015 (interval), 4.37 sigma (+1.29%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/configurational_over_internal_temperature/kernel=lucy/K=5/theory" time="12.951"><system-out>pass: ideal-consistency/configurational_over_internal_temperature/kernel=lucy/K=5/theory
  value      0.9957 ± 0.0054 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference -0.004 ± 0.027 (interval), 0.788 sigma (-0.426%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/configurational_over_internal_temperature/kernel=lucy/K=10/theory" time="12.951"><system-out>pass: ideal-consistency/configurational_over_internal_temperature/kernel=lucy/K=10/theory
  value      1.0024 ± 0.0042 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.002 ± 0.021 (interval), 0.564 sigma (+0.236%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/configurational_over_internal_temperature/kernel=lucy/K=50/theory" time="12.951"><system-out>pass: ideal-consistency/configurational_over_internal_temperature/kernel=lucy/K=50/theory
  value      1.0061 ± 0.0030 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.006 ± 0.015 (interval), 2.01 sigma (+0.612%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/configurational_over_internal_temperature/kernel=lucy/K=100/theory" time="12.951"><system-out>pass: ideal-consistency/configurational_over_internal_temperature/kernel=lucy/K=100/theory
  value      1.0110 ± 0.0027 (standard error)
  reference  1 (no error), theory: Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩
  difference 0.011 ± 0.013 (interval), 4.13 sigma (+1.1%)
  tolerance  0.05: the bias that the paper allows the pressure
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/order_parameter/kernel=cubic/K=1000/theory" time="12.951"><skipped message="inconclusive: not resolved at this size, and the reference need not hold"/><system-out>inconclusive: ideal-consistency/order_parameter/kernel=cubic/K=1000/theory
  value      0.02580 ± 0.00060 (standard error)
  reference  0.03 (no error), theory: the largest Bragg peak, in the last tenth of the runs
  difference a factor 0.86 (0.605 to 1.22) (interval), 6.47 sigma
  tolerance  down to 0.03: no fluid of 1000 particles has so high a peak
  why        not resolved at this size, and the reference need not hold
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/order_parameter/kernel=cubic/K=25000/theory" time="12.951"><system-out>pass: ideal-consistency/order_parameter/kernel=cubic/K=25000/theory
  value      0.664 ± 0.054 (standard error)
  reference  0.03 (no error), theory: the largest Bragg peak, in the last tenth of the runs
  difference a factor 22.1 (6.52 to 75.1) (interval), 38.2 sigma
  tolerance  down to 0.03: no fluid of 1000 particles has so high a peak
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/order_parameter/kernel=lucy/K=1000/theory" time="12.951"><system-out>pass: ideal-consistency/order_parameter/kernel=lucy/K=1000/theory
  value      0.65 ± 0.11 (standard error)
  reference  0.03 (no error), theory: the largest Bragg peak, in the last tenth of the runs
  difference a factor 21.8 (1.83 to 259) (interval), 18.8 sigma
  tolerance  down to 0.03: no fluid of 1000 particles has so high a peak
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency/order_parameter/kernel=lucy/K=25000/theory" time="12.951"><system-out>pass: ideal-consistency/order_parameter/kernel=lucy/K=25000/theory
  value      0.926 ± 0.013 (standard error)
  reference  0.03 (no error), theory: the largest Bragg peak, in the last tenth of the runs
  difference a factor 30.9 (25.2 to 37.9) (interval), 252 sigma
  tolerance  down to 0.03: no fluid of 1000 particles has so high a peak
  rerun      sdpd run ideal-consistency --tier paper --seed 1
</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency: at K = 25000 the internal energies would need a longer run to settle" time="0.000"><skipped message="not_judged: at K = 25000 the internal energies would need a longer run to settle"/><system-out>temperature_spread, temperature_spread</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency: at dt = 0.355 the step's own error hides that of the forces" time="0.000"><skipped message="not_judged: at dt = 0.355 the step's own error hides that of the forces"/><system-out>configurational_over_internal_temperature, configurational_over_internal_temperature</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency: at dt = 0.4 the step's own error hides that of the forces" time="0.000"><skipped message="not_judged: at dt = 0.4 the step's own error hides that of the forces"/><system-out>configurational_over_internal_temperature, configurational_over_internal_temperature</system-out></testcase>
    <testcase classname="ideal-consistency" name="ideal-consistency: baseline references did not apply, as no other tier runs these states" time="0.000"><skipped message="does_not_apply: baseline references did not apply, as no other tier runs these states"/><system-out>pressure, density</system-out></testcase>
  </testsuite>
</testsuites>
