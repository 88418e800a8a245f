# shellcheck shell=bash
# CTest sets SDPD_BUILD to the build folder. Each test runs in an empty folder of its own.

bats_require_minimum_version 1.5.0

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  PATH=${SDPD_BUILD:?}/bin:$PATH
  export TOY_LOG=$PWD/observations.log
  : >"$TOY_LOG"
}

# Whether the output of the last `run` has every one of these texts, on one line or a wrapped one.
says() {
  local text unwrapped=${output?}
  unwrapped=${unwrapped//$'\n  '/ }
  for text in "$@"; do
    if [[ $output != *"$text"* && $unwrapped != *"$text"* ]]; then
      echo "expected in the output: $text"
      return 1
    fi
  done
}

# Usage: checks_are FOLDER JQ_FILTER EXPECTED. The filter sees one check at a time.
checks_are() {
  diff <(jq --raw-output "[.checks[] | $2] | join(\" \")" "$1/results.json") <(echo "$3")
}

# Compares the text of the checks, so every bit counts.
same_checks() {
  grep -q '^{"id"' "$1/results.json"
  diff <(grep '^{"id"' "$1/results.json") <(grep '^{"id"' "$2/results.json")
}

jobs_started() { grep -c ' 0$' "$TOY_LOG" || true; }
observations() { wc -l <"$TOY_LOG"; }
forget_observations() { : >"$TOY_LOG"; }

# Usage: wait_until COMMAND... The limit only keeps a broken program from hanging the tests.
wait_until() {
  local give_up=$((SECONDS + 120))
  until "$@"; do
    ((SECONDS < give_up)) || return 1
    sleep 0.02
  done
}

has_lines() { (($(wc -l <"$1") >= $2)); }

# Usage: paper_row VALUE [KNOWN_DIFFERENCE]. Makes the folder refs, for the study `stored`.
paper_row() {
  mkdir -p refs/paper
  cat >refs/paper/stored.csv <<END
# format_version: 1
quantity,parameters,claim,relation,value,unit,error,tolerance,quick_tolerance,tolerance_reason,source,known_difference
temperature,K=10,I1,within,$1,K,,5%,,a twentieth,a test,${2:-}
END
}

make_references() {
  paper_row 1000
  toy-sdpd baseline update --tier quick --write --references refs --out baseline-jobs
  forget_observations
}
