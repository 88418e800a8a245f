#!/usr/bin/env bats
# scripts/mutate on an engine of one file, with stand-ins for the build and the tier.

load helpers

make_project() {
  mkdir -p scripts engine tools
  cp "$BATS_TEST_DIRNAME/../../scripts/mutate" scripts/
  cat >engine/system.cpp <<'END'
#include "a + b"
double f() {  // 1 + 2
  for (int k = 0; k < 3; ++k) {}
  return a + b * c - d / e * v_i;
}
END
  cat >tools/cmake <<'END'
#!/bin/sh
mkdir -p build/bin build/lib
cp engine/system.cpp build/lib/libsdpd_engine.so
cp tools/sdpd build/bin/
if grep -q 'e / v_i' engine/system.cpp; then
  echo 'system.cpp:4:1: error: no such division'
  exit 1
fi
END
  cat >tools/sdpd <<'END'
#!/bin/sh
report() {
  mkdir "$out"
  echo "{\"checks\": [{\"id\": \"law\", \"verdict\": \"$1\", \"value\": 1}]}" >"$out/results.json"
  exit "$2"
}
out=$4
case $(cat build/lib/libsdpd_engine.so) in
*'a - b'* | *broken*) report fail 1 ;;
*'b / c'*) report error 1 ;;
*'c + d'*) kill -SEGV $$ ;;
*'d * e'*) exec sleep 60 ;;
*) report pass 0 ;;
esac
END
  chmod +x tools/*
  PATH=$PWD/tools:$PATH
}

@test "each outcome of a mutant is counted apart, and the run resumes" {
  make_project
  cp engine/system.cpp original
  run -0 scripts/mutate --count 2
  says "2 mutants"
  run -0 scripts/mutate
  [[ $(grep -c engine/system.cpp <<<"$output") -le 4 ]]
  says "5 mutants: 1 fail, 1 error, 1 crash, 1 hang, 1 survived" "1 unread" \
    "2 of 3" "(95% interval 9.4% to 99.2%)"
  grep 'void,,does not compile' sdpd-mutants/mutants.csv
  cmp engine/system.cpp original

  sed -i 's/the same results,,/the same results,equivalent,unused/' sdpd-mutants/mutants.csv
  run -0 scripts/mutate --summary sdpd-mutants/mutants.csv
  says "2 of 2" "(95% interval 15.8% to 100.0%)"
  sed 's/,equivalent/,Equivalent/; s/,/\t/g; s/$/\t\r/' sdpd-mutants/mutants.csv >saved.csv
  run -0 scripts/mutate --summary saved.csv
  says "2 of 2"
  run -0 scripts/mutate --list --seed 2 --without sdpd-mutants/mutants.csv
  [[ -z $output ]]
  run -2 scripts/mutate --seed 2
  says "another seed or source"
}

@test "no mutant is judged by a red tier, in a folder of other files, or from a bad record" {
  make_project
  run -2 scripts/mutate --out engine
  says "holds other files"
  echo '// broken' >>engine/system.cpp
  run -2 scripts/mutate
  says "does not pass without a mutant"
  echo 'id,place,kind,change,won,1,,,' >>sdpd-mutants/mutants.csv
  run -2 scripts/mutate
  says "mutants.csv:3: unknown outcome 'won'"
}

@test "the stored record opens, and gives the published rate" {
  run -0 "$BATS_TEST_DIRNAME/../../scripts/mutate" --summary "$BATS_TEST_DIRNAME/../mutants/fresh.csv"
  says "69 of 77" "89.6% (95% interval 80.6% to 95.4%); 53 within 10 s"
}
