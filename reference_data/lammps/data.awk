# A frame of sdpd as a data file of LAMMPS's atom style sph, with the frame's densities.
NR == 1 { print "From sdpd\n\n" $1 " atoms\n1 atom types" }
NR == 2 {
  split($0, quoted, "\"")
  split(quoted[2], box, " ")
  print 0, box[1], "xlo xhi\n" 0, box[5], "ylo yhi\n" 0, box[9], "zlo zhi\n\nAtoms\n"
}
NR > 2 {
  print NR - 2, 1, $9, 0, 1, $2, $3, $4
  velocity[NR - 2] = $5 " " $6 " " $7
}
END {
  print "\nVelocities\n"
  for (id = 1; id in velocity; id++) print id, velocity[id]
}
