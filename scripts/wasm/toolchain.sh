# shellcheck shell=bash
# Finds or fetches flang, clang, wasm-ld and Emscripten's C library. On success TOOLCHAIN is the
# folder that holds their usr/ tree: empty for the system's own.

LLVM=22
LLVM_PACKAGES=("flang-$LLVM" "clang-$LLVM" "lld-$LLVM" "llvm-$LLVM" "libllvm$LLVM" "libclang-cpp$LLVM"
  "libmlir-$LLVM" "libflang-$LLVM-dev" "libclang-common-$LLVM-dev" "clang-format-$LLVM")
# The shared libraries that those need and that a minimal Debian 12 lacks.
LIBRARY_PACKAGES=(libedit2 libbsd0 libmd0 libffi8 libxml2 libicu72 libz3-4)
[[ $(uname -m) != x86_64 ]] || LIBRARY_PACKAGES+=(libquadmath0)
SYSROOT=usr/share/emscripten/cache/sysroot
UNPACKED=$CACHE/toolchain-llvm$LLVM

# Prints each tool that the tree $1 lacks.
missing_tools() {
  local tool
  for tool in flang clang wasm-ld llvm-nm; do
    [[ -x $1/usr/lib/llvm-$LLVM/bin/$tool ]] || echo "$tool-$LLVM"
  done
  [[ -f $1/$SYSROOT/lib/wasm32-emscripten/libc.a ]] || echo emscripten
}

# Prints the library path under which the tools of the tree $1 run.
library_path() {
  local folders=("$1/usr/lib/llvm-$LLVM/lib" "$1"/usr/lib/*-linux-gnu*) IFS=:
  echo "${folders[*]}"
}

is_debian_12() {
  command -v apt-get >/dev/null &&
    grep -qx 'ID=debian' /etc/os-release 2>/dev/null && grep -qx 'VERSION_ID="12"' /etc/os-release
}

unpack_toolchain() {
  local scratch deb
  scratch=$(new_scratch)
  private_apt_update || return 1
  say "downloading LLVM $LLVM and Emscripten (about 250 MB)"
  (cd "$scratch" && private_apt download "${LLVM_PACKAGES[@]}" "${LIBRARY_PACKAGES[@]}" emscripten) ||
    return 1
  say "unpacking them into $UNPACKED"
  mkdir "$scratch/tree"
  for deb in "$scratch"/*.deb; do
    local only=(--exclude='*.a')
    [[ ${deb##*/} != emscripten_* ]] || only=("./$SYSROOT/include"
      "./$SYSROOT/lib/wasm32-emscripten/"{libc,libcompiler_rt}.a
      ./usr/share/doc/emscripten/copyright ./usr/share/emscripten/system/lib/libc/musl/COPYRIGHT)
    dpkg-deb --fsys-tarfile "$deb" | tar -x -C "$scratch/tree" --no-same-owner "${only[@]}" || return 1
  done
  LD_LIBRARY_PATH=$(library_path "$scratch/tree") \
    "$scratch/tree/usr/lib/llvm-$LLVM/bin/flang" --version >/dev/null || return 1
  rm -rf "$UNPACKED"
  mv -T "$scratch/tree" "$UNPACKED"
}

install_toolchain() {
  [[ $(id -u) == 0 ]] || return 1
  say "unpacking failed, so installing the packages as root"
  apt-get -qq update &&
    DEBIAN_FRONTEND=noninteractive apt-get -qq install -y --no-install-recommends \
      "${LLVM_PACKAGES[@]}" emscripten >&2
}

# shellcheck disable=SC2034  # TOOLCHAIN is the result.
get_toolchain() {
  TOOLCHAIN=$UNPACKED
  [[ -n $(missing_tools "$UNPACKED") ]] || return 0
  if [[ -n $(missing_tools '') ]]; then
    is_debian_12 || return 1
    if unpack_toolchain; then return 0; fi
    install_toolchain || return 1
  fi
  TOOLCHAIN=''
}
