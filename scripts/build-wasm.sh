#!/usr/bin/env bash
# The one entry to the native build: LAPACK and native/ in, one WebAssembly module out.
set -euo pipefail

usage() {
  cat <<'USAGE'
Usage: scripts/build-wasm.sh [options]

  --blas=simd|reference|openblas  the BLAS to link (default simd, our own kernels)
  --checked                       add guard zones and the hooks that the tests use
  --names                         keep function names, for profiling
  --lapack-tarball=FILE           take the LAPACK source from FILE; its SHA-256 is still checked
  --openblas-tarball=FILE         the same for OpenBLAS
  --out=FOLDER                    where the result goes (default build/)
  --docker                        build in Docker, as happens anyway without a Debian toolchain
  --format[=check]                build nothing: format the C sources, or check their format

The toolchain, the sources and compiled objects are kept in $LNARRAY_CACHE
(default ~/.cache/lnarray).
USAGE
}

say() { echo "build-wasm: $*" >&2; }
fail() {
  say "error: $*"
  exit 1
}

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${LNARRAY_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lnarray}
blas=simd out=$ROOT/build lapack_tarball='' openblas_tarball='' format='' docker='' switches=()
for argument in "$@"; do
  case $argument in
    --blas=simd | --blas=reference | --blas=openblas) blas=${argument#*=} ;;
    --checked | --names) switches+=("$argument") ;;
    --lapack-tarball=*) lapack_tarball=${argument#*=} ;;
    --openblas-tarball=*) openblas_tarball=${argument#*=} ;;
    --out=*) out=${argument#*=} ;;
    --docker) docker=yes ;;
    --format) format=-i ;;
    --format=check) format=--dry-run ;;
    -h | --help) usage && exit 0 ;;
    *) usage >&2 && fail "unknown option $argument." ;;
  esac
done

mkdir -p "$CACHE"
CACHE=$(cd "$CACHE" && pwd)
SCRATCH=$(mktemp -d "$CACHE/scratch.XXXXXX")
trap 'rm -rf "$SCRATCH"' EXIT
new_scratch() { mktemp -d "$SCRATCH/XXXXXX"; }

# shellcheck source=native/lapack/sources.conf
source "$ROOT/native/lapack/sources.conf"
# shellcheck source=scripts/wasm/apt.sh
source "$ROOT/scripts/wasm/apt.sh"
# shellcheck source=scripts/wasm/docker.sh
source "$ROOT/scripts/wasm/docker.sh"
# shellcheck source=scripts/wasm/source.sh
source "$ROOT/scripts/wasm/source.sh"
# shellcheck source=scripts/wasm/toolchain.sh
source "$ROOT/scripts/wasm/toolchain.sh"

# Two builds that start together must not both fill the cache.
exec 9>"$CACHE/lock"
if command -v flock >/dev/null; then flock 9; fi

if [[ -n $docker ]] || ! get_toolchain; then
  if [[ -z $docker ]]; then
    say "missing: $(missing_tools '' | xargs). On Debian 12 this script fetches those packages by itself."
  fi
  command -v docker >/dev/null || fail "the build needs either Debian 12 with its package archive, or Docker."
  [[ -z $format$lapack_tarball$openblas_tarball ]] ||
    fail "--format and the tarball options need the Debian toolchain: the Docker build does not take them."
  build_in_docker "$out" "--blas=$blas ${switches[*]-}"
  exit
fi
tools=$TOOLCHAIN/usr/lib/llvm-$LLVM/bin
libraries=$(library_path "$TOOLCHAIN")

if [[ -n $format ]]; then
  find "$ROOT/native" -name '*.[ch]' -exec env LD_LIBRARY_PATH="$libraries" \
    "$tools/clang-format" --Werror "$format" {} +
  exit
fi

command -v node >/dev/null || fail "the build needs Node.js 18 or later, and there is no node on PATH."

get_source lapack "$LAPACK_VERSION" "$LAPACK_SHA256" "$LAPACK_URL" "$lapack_tarball"
switches+=("--lapack=$SOURCE_DIR")
if [[ $blas == openblas ]]; then
  get_source openblas "$OPENBLAS_VERSION" "$OPENBLAS_SHA256" '' "$openblas_tarball"
  switches+=("--openblas=$SOURCE_DIR")
fi
exec 9>&-

node "$ROOT/scripts/wasm/build.mjs" --blas="$blas" --out="$out" --cache="$CACHE" \
  --scratch="$SCRATCH" --tools="$tools" --libraries="$libraries" --usr="$TOOLCHAIN/usr" "${switches[@]}"
