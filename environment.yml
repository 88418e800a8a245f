# The build's needs from conda-forge, for a machine where you are not root. See docs/usage.md.
name: sdpd
channels:
  - conda-forge
  - nodefaults
dependencies:
  - gxx
  - cmake
  - ninja
  - libboost-headers
  - eigen
  - libhwy
  - cli11
  - tomlplusplus
  - nlohmann_json
  - fmt
  - zlib
  - icu
  - gtest
  - gmock
  - gnuplot
  - numpy
