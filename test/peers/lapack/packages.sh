# shellcheck shell=bash
# Unpacks Debian's builds of the testers into the cache, with the reference libraries and SIMDe.
# Installing them would need root, and could change which BLAS the machine's programs use.

TESTER_PACKAGES=(libblas-test liblapack-test libblas3 liblapack3 libtmglib3 libgfortran5 libquadmath0
  libsimde-dev)

# Sets TESTERS to the folder that holds their usr/ tree.
get_testers() {
  local scratch deb
  TESTERS=$CACHE/lapack-testers
  [[ ! -d $TESTERS ]] || return 0
  scratch=$(new_scratch)
  private_apt_update
  say "downloading ${TESTER_PACKAGES[*]}"
  (cd "$scratch" && private_apt download "${TESTER_PACKAGES[@]}") ||
    fail "could not download the testers."
  for deb in "$scratch"/*.deb; do dpkg-deb --extract "$deb" "$scratch/tree"; done
  mv -T "$scratch/tree" "$TESTERS"
}
