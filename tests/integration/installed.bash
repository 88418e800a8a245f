# shellcheck shell=bash

# Usage: dead_links FOLDER. Prints each link of its Markdown pages that leads to no file.
dead_links() {
  local page link
  while IFS= read -r page; do
    while IFS= read -r link; do
      [[ $link == http* || -e ${page%/*}/$link ]] || echo "$page: $link"
    done < <(grep -oP '\]\(\K[^)#\s]+(?=[)#])' "$page")
  done < <(find "$1" -name '*.md')
}

# Usage: installation_works PREFIX, in an empty folder. Uses nothing outside PREFIX.
installation_works() {
  local prefix=$1 status=0
  # So short a run may be inconclusive. It must find its references and give verdicts.
  local tiny=(--set steps=200 --set cells=5 --set K=10)
  "$prefix/bin/sdpd" run gamma-law "${tiny[@]}" >/dev/null || status=$?
  [[ $status != 2 ]]
  jq --exit-status '.checks | length > 0 and all(.verdict != "error")' sdpd-results/results.json
  [[ -s $prefix/share/sdpd/reference_data/paper/energy-drift.csv ]]
  dead_links "$prefix" | diff /dev/null -
  ldd "$prefix/bin/sdpd-gamma-law" | grep "libsdpd_engine.* => $prefix/"

  cp -r "$prefix/share/doc/sdpd/examples/plugin" project
  cat >>project/CMakeLists.txt <<END
sdpd_add_tests(SCHEME mine PLUGIN mine TIER ci STUDIES gamma-law OPTIONS --dry-run)
sdpd_add_tests(SCHEME plain ENGINE engine STUDIES shock-states)
END
  printf '#!/bin/sh\nprintf "%%s\\n" contract=1 name=plain model=dpd digits=17 file=engine\n' >project/engine
  chmod +x project/engine
  cmake -S project -B project/build -DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_DISABLE_FIND_PACKAGE_fmt=ON
  cmake --build project/build
  ctest --test-dir project/build --label-regex '^ci$' --no-tests=error --output-on-failure
  ctest --test-dir project/build --show-only | grep 'mine\.energy-drift\.quick'
  local mine=(--plugin project/build/libmine.so --scheme mine)
  ctest --test-dir project/build --tests-regex '^plain' | grep 'plain.shock-states.quick .*Skipped'
  "$prefix/bin/sdpd" gate project/gate energy-drift --set K=10 --set steps=200 "${mine[@]}"
  grep "plugin = '../build/libmine.so'" project/gate/gate.toml
  "$prefix/bin/sdpd" baseline update weak-order --write 2>refusal || true
  grep 'is part of the installation' refusal
  "$prefix/bin/sdpd" simulate "${tiny[@]}" "${mine[@]}"
  "$prefix/bin/sdpd" run self-diffusion --plugin project/build/libself_diffusion.so --set K=10
}
