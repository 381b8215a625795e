# shellcheck shell=bash
# Fetches, checks and unpacks the source archives that native/lapack/sources.conf pins.

check_hash() {
  local actual
  actual=$(sha256sum <"$1")
  [[ ${actual%% *} == "$2" ]] || fail "$1 has SHA-256 ${actual%% *}, but the build needs $2."
}

# download_source PACKAGE VERSION URL FOLDER: leaves PACKAGE_VERSION.orig.tar.* in FOLDER.
download_source() {
  local package=$1 version=$2 url=$3 folder=$4
  if private_apt_update; then
    say "downloading $package $version through apt"
    (cd "$folder" && private_apt source --download-only --only-source "$package" >/dev/null) || true
    if compgen -G "$folder/${package}_$version.orig.tar.?z" >/dev/null; then return 0; fi
  fi
  [[ -n $url ]] || return 1
  say "downloading $url"
  local archive=$folder/${package}_$version.orig.tar.gz
  if command -v curl >/dev/null; then
    curl -fsSL --connect-timeout 20 -o "$archive" "$url"
  else
    wget -q -T 20 -O "$archive" "$url"
  fi
}

# get_source PACKAGE VERSION SHA256 URL TARBALL: sets SOURCE_DIR to the unpacked tree. TARBALL, if
# not empty, is an archive that the user named.
get_source() {
  local package=$1 version=$2 sha=$3 url=$4 archive=$5 scratch
  SOURCE_DIR=$CACHE/source/$package-${sha:0:16}
  if [[ -n $archive ]]; then
    [[ -f $archive ]] || fail "there is no file $archive."
    check_hash "$archive" "$sha"
  fi
  [[ ! -d $SOURCE_DIR ]] || return 0
  scratch=$(new_scratch)
  if [[ -z $archive ]]; then
    download_source "$package" "$version" "$url" "$scratch" ||
      fail "could not download $package $version. Get the archive with SHA-256 $sha and pass --$package-tarball=FILE."
    archive=$(compgen -G "$scratch/${package}_$version.orig.tar.?z")
    check_hash "$archive" "$sha"
  fi
  mkdir -p "$scratch/tree" "$CACHE/source"
  tar -xf "$archive" -C "$scratch/tree" --strip-components=1 --no-same-owner
  mv -T "$scratch/tree" "$SOURCE_DIR"
}
