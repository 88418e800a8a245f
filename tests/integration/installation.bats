#!/usr/bin/env bats

load helpers
load installed

@test "cmake --install gives programs, data and a package that work wherever they are moved" {
  cmake --install "$SDPD_BUILD" --prefix "$PWD/first"
  mv first "moved here"
  installation_works "$PWD/moved here"
  run -1 grep -rlF -e "$SDPD_BUILD" -e "$(realpath "$BATS_TEST_DIRNAME/../..")/" "moved here/lib/cmake"
}

@test "the .deb holds the same, and names its libraries" {
  command -v dpkg-shlibdeps || skip "not a Debian system"
  cpack --config "$SDPD_BUILD/CPackConfig.cmake" -B package
  run -0 dpkg-deb --field package/sdpd_*.deb Depends
  says libfmt libhwy libtomlplusplus
  [[ $output != *-dev* ]]
  run -0 dpkg-deb --field package/sdpd_*.deb Suggests
  says g++ cmake
  dpkg-deb --extract package/sdpd_*.deb root
  cmake --install "$SDPD_BUILD" --prefix "$PWD/installed"
  diff <(cd installed && find . | sort) <(cd root/usr && find . | sort)
  run -3 root/usr/bin/sdpd run gamma-law --set steps=20 --set cells=5 --set K=10
}
