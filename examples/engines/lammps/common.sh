# shellcheck shell=bash
# What the wrappers of LAMMPS share. LMP names the program, by its full path.
shared=$(dirname "${BASH_SOURCE[0]}")
lmp=${LMP:-lmp}

# Usage: describe PAIR_STYLE PACKAGES KEY=VALUE...
describe() {
  if ! "$lmp" -log none -help | grep -E "(^| )$1( |$)" >/dev/null; then
    echo "$lmp lacks the pair style $1; set LMP to a build with $2" >&2
    exit 1
  fi
  lmp=$(command -v "$lmp")
  printf '%s\n' contract=1 digits=17 repeats=yes "${@:3}" \
    file=../lammps/common.sh file=../lammps/data.awk "file=$lmp"
  ldd "$lmp" | sed -n 's/.*liblammps.* => \(.*\) (0x.*/file=\1/p' || true
}

# Usage: simulate ATOM_STYLE INPUT [OPTION...]. The input dumps x y z vx vy vz, and perhaps the
# internal energy, to descriptor 3. LAMMPS's own messages go to standard error.
simulate() {
  awk -v style="$1" -f "$shared/data.awk" start.xyz >start.data
  sed 's/^\([^=]*\)=/variable \1 index /' parameters.txt >parameters.in
  "$lmp" -in "$2" -log none -nocite "${@:3}" 3>&1 >&2 | awk '
    /^ITEM: ATOMS/ { print "Properties=pos:R:3:velo:R:3" (NF > 8 ? ":internal_energy:R:1" : "") " step=" step }
    /^ITEM:/ { item = $2; next }
    item == "TIMESTEP" { step = $1 }
    item == "NUMBER" || item == "ATOMS"'
}
