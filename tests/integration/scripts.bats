#!/usr/bin/env bats
# The set-up behind ./reproduce and ./check, with stand-ins for the package tools.

load helpers

# Usage: stand_in NAME SCRIPT
stand_in() {
  mkdir -p tools
  printf '#!/bin/sh\n%s\n' "$2" >"tools/$1"
  chmod +x "tools/$1"
}

install_packages() {
  mkdir -p tools
  for tool in awk dirname env; do ln -sf "$(command -v $tool)" tools/; done
  PATH=$PWD/tools "$BASH" "$BATS_TEST_DIRNAME/../../scripts/install-packages" "$@"
}

@test "only the missing packages are named and installed" {
  stand_in dpkg-query 'case "$*" in *libfmt-dev | *bats) exit 1 ;; *) echo installed ;; esac'
  stand_in apt-get 'echo "apt-get $*"'
  stand_in sudo 'exec "$@"'
  run -0 install_packages build
  says "Installing libfmt-dev"$'\n' "--no-install-recommends libfmt-dev"
  run -0 install_packages check
  says "Installing libfmt-dev bats"
}

@test "with nothing missing, neither apt-get nor sudo is called" {
  stand_in dpkg-query 'echo installed'
  stand_in apt-get 'echo called'
  stand_in sudo 'echo called'
  run -0 install_packages check
  [[ -z $output ]]
}

@test "without apt-get the packages are listed" {
  run -0 install_packages build
  says "no apt-get" libhwy-dev
}
