# Shared by the scripts in this directory.
# shellcheck shell=bash disable=SC2034
set -euo pipefail
# The figures are read and written with a decimal point.
export LC_NUMERIC=C

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd -P)
work=$here/target
tempaudit=${TEMPAUDIT:-$here/../bin/tempaudit}
mkdir -p "$work"

fail() {
  echo "error: $1" >&2
  exit 2
}

check_runs() {
  [[ $1 =~ ^[1-9][0-9]*$ ]] || fail "RUNS must be a positive number"
}

gnu_time=$(type -P gtime || type -P time) || fail "GNU time is missing; install it, on Debian with apt"

# Runs a command with its output in $work/out and $work/err. Sets seconds, cpu, megabytes and status.
measure() {
  status=0
  "$gnu_time" -o "$work/usage" -f '%e %U %S %M' "$@" >"$work/out" 2>"$work/err" || status=$?
  read -r seconds cpu megabytes < <(awk 'END { print $1, $2 + $3, int($4 / 1024) }' "$work/usage")
}
