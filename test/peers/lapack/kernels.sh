# shellcheck shell=bash
# Compiles our replacements of BLAS and LAPACK routines for the host, as a library to preload.
# SIMDe stands in for WebAssembly's SIMD. Only the fused kernels fuse, so the rounding is that of
# the binary.

HOST_FLAGS=(-std=gnu23 -O2 -fPIC -msse4.2 -mfma -ffp-contract=off -fcomplex-arithmetic=basic
  -fno-math-errno -fno-vectorize -fno-slp-vectorize -fno-unroll-loops -w)

# Prints C in which each reference_xxx_ that the objects $@ call jumps to the Fortran's xxx_.
print_references() {
  local name
  printf '#define _GNU_SOURCE\n#include <dlfcn.h>\n'
  nm --undefined-only "$@" | sed -n 's/.* reference_//p' | sort -u | while read -r name; do
    cat <<C
__attribute__((visibility("hidden"))) void *next_$name;
__attribute__((constructor)) static void find_$name(void) { next_$name = dlsym(RTLD_NEXT, "$name"); }
__asm__(".text; .globl reference_$name; reference_$name: jmp *next_$name(%rip)");
C
  done
}

# Sets KERNELS to the library, which is compiled only if its sources have changed.
get_kernels() {
  local native=$ROOT/native key scratch file type
  key=$(find "$native" "$HERE"/{kernels.sh,tasks.c} -type f -print0 | sort -z | xargs -0 cat | sha256sum)
  KERNELS=$WORK/kernels-${key:0:16}.so
  [[ ! -f $KERNELS ]] || return 0
  if ! command -v gcc >/dev/null || [[ ! -f /usr/include/dlfcn.h ]]; then
    fail "this needs Debian's gcc and libc6-dev."
  fi
  say "compiling the kernels for this machine"
  scratch=$(new_scratch)
  printf '#define SIMDE_ENABLE_NATIVE_ALIASES\n#include <simde/wasm/simd128.h>\n' \
    >"$scratch/wasm_simd128.h"
  for file in "$native"/{blas,auxiliary}/*.c "$native"/lapack/{lamrg,lassq}.c; do
    for type in S D C Z; do
      LD_LIBRARY_PATH=$(library_path "$TOOLCHAIN") "$TOOLCHAIN/usr/lib/llvm-$LLVM/bin/clang" \
        "${HOST_FLAGS[@]}" -I"$scratch" -I"$TESTERS/usr/include" -I"$native" -DLN_TYPE_$type \
        -c "$file" -o "$(mktemp --suffix=.o -p "$scratch")"
    done
  done
  print_references "$scratch"/*.o >"$scratch/references.c"
  gcc -O1 -fPIC -shared -I"$native" "$HERE/tasks.c" "$scratch/references.c" "$scratch"/*.o -lm -o "$scratch/kernels.so"
  rm -f "$WORK"/kernels-*.so
  mv "$scratch/kernels.so" "$KERNELS"
}
