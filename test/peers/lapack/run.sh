#!/usr/bin/env bash
# Runs LAPACK's own testers, as Debian builds them, with our C kernels in place of the Fortran.
set -euo pipefail

usage() {
  cat <<'USAGE'
Usage: test/peers/lapack/run.sh [--fused | --reference] [PATTERN...]

  --fused      use the fused kernels and the large tile, in place of the plain ones
  --reference  leave our kernels out, to see whether the Fortran fails in the same way
  PATTERN      run only the testers that it matches, such as c-sep, 'd-*' or '?-blat3'

What each tester prints is kept in build/lapack-testers/.
USAGE
}

say() { echo "test:lapack: $*" >&2; }
fail() {
  say "error: $*"
  exit 1
}

HERE=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
ROOT=$(cd "$HERE/../../.." && pwd)
CACHE=${LNARRAY_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lnarray}
WORK=$ROOT/build/lapack-testers
variant=plain patterns=()
for argument in "$@"; do
  case $argument in
    --reference) variant=reference ;;
    --fused) variant=fused && export LN_KERNELS=3 ;;
    -h | --help) usage && exit 0 ;;
    -*) usage >&2 && fail "unknown option $argument." ;;
    *) patterns+=("$argument") ;;
  esac
done

is_chosen() {
  local pattern
  for pattern in "${patterns[@]:-*}"; do
    # shellcheck disable=SC2053  # The right side is meant as a pattern.
    [[ $1 != $pattern ]] || return 0
  done
  return 1
}

testers=()
for name in {s,d,c,z}-{blat1,blat2,blat3,lin,svd,sep,nep,lse,ed,sg}; do
  if is_chosen "$name"; then testers+=("$name"); fi
done
((${#testers[@]} > 0)) || fail "no tester matches ${patterns[*]}."

# shellcheck source=scripts/wasm/apt.sh
source "$ROOT/scripts/wasm/apt.sh"
# shellcheck source=scripts/wasm/toolchain.sh
source "$ROOT/scripts/wasm/toolchain.sh"
# shellcheck source=test/peers/lapack/packages.sh
source "$HERE/packages.sh"
# shellcheck source=test/peers/lapack/kernels.sh
source "$HERE/kernels.sh"

if ! is_debian_12 || [[ $(uname -m) != x86_64 ]]; then fail "this needs Debian 12 on x86-64."; fi
mkdir -p "$CACHE" "$WORK/$variant"
CACHE=$(cd "$CACHE" && pwd)
SCRATCH=$(mktemp -d "$CACHE/scratch.XXXXXX")
trap 'rm -rf "$SCRATCH"' EXIT
new_scratch() { mktemp -d "$SCRATCH/XXXXXX"; }

# The build fills the same cache, under the same lock.
exec 9>"$CACHE/lock"
flock 9
get_toolchain || fail "could not get LLVM $LLVM."
get_testers
exec 9>&-
KERNELS=''
[[ $variant == reference ]] || get_kernels

# run_tester NAME: leaves all that it reports in NAME.log, and its exit status on the last line.
run_tester() {
  local type=${1%-*} kind=${1#*-} lib=$TESTERS/usr/lib/x86_64-linux-gnu program input folder status=0
  case $kind in
    blat1) program=blas/xblat1$type input=/dev/null ;;
    blat?) program=blas/x$kind$type input=$lib/blas/$type$kind.in ;;
    lin) program=lapack/xlintst$type input=$lib/lapack/${type}test.in ;;
    ed | sg) program=lapack/xeigtst$type input=$lib/lapack/$type$kind.in ;;
    *) program=lapack/xeigtst$type input=$lib/lapack/$kind.in ;;
  esac
  folder=$(new_scratch)
  # Our kernels trust their arguments, so the tests of bad ones are switched off.
  sed -E '/error exits/I s/^T/F/; s/^T *$/F/' "$input" >"$folder/input"
  (
    cd "$folder"
    ulimit -s unlimited # The testers keep their matrices on the stack.
    timeout 900 env LD_PRELOAD="$KERNELS" LD_LIBRARY_PATH="$lib:$lib/lapack:$lib/blas" \
      "$lib/$program" <input >printed.out 2>&1
  ) || status=$?
  { cat "$folder"/*.out && echo "exit status $status"; } >"$WORK/$variant/$1.log"
}

logs=()
for name in "${testers[@]}"; do
  say "running $name (at $SECONDS s)"
  run_tester "$name"
  logs+=("$WORK/$variant/$name.log")
done
node "$HERE/judge.mjs" "${logs[@]}"
