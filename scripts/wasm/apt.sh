# shellcheck shell=bash
# apt with the machine's own configuration and a private state under $CACHE, so that it needs no
# root and touches no system file.

private_apt() {
  local state=$CACHE/apt
  apt-get -qq \
    -o Dir::State::Lists="$state/lists" -o Dir::Cache="$state/cache" \
    -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts="$state/sources" \
    -o Debug::NoLocking=true -o APT::Sandbox::User="$(id -un)" \
    -c "$state/no-hooks.conf" "$@"
}

# Copies the machine's list of archives, with source packages switched on, and reads their indexes.
private_apt_update() {
  [[ -z ${APT_UPDATED:-} ]] || return 0
  command -v apt-get >/dev/null || return 1
  local state=$CACHE/apt list parts file
  rm -rf "$state/sources"
  mkdir -p "$state/sources" "$state/lists/partial" "$state/cache/archives/partial"
  # The machine's hooks write to system folders.
  printf '#clear APT::Update::%s;\n' Pre-Invoke Post-Invoke Post-Invoke-Success >"$state/no-hooks.conf"
  eval "$(apt-config shell list Dir::Etc::SourceList/f parts Dir::Etc::SourceParts/d)"
  for file in "$list" "$parts"*.list; do
    [[ -r $file ]] || continue
    sed -nE 's/^\s*deb\s+(.*)/deb \1\ndeb-src \1/p' "$file" >>"$state/sources/all.list"
  done
  for file in "$parts"*.sources; do
    [[ -r $file ]] || continue
    sed -E 's/^Types:.*/Types: deb deb-src/' "$file" >"$state/sources/${file##*/}"
  done
  say "reading the package indexes"
  # An archive that does not answer is no reason to stop: it may not be one that we need.
  private_apt -o Acquire::Languages=none -o Acquire::Retries=1 update 2>"$state/update.log" ||
    say "some indexes could not be read (see $state/update.log)"
  APT_UPDATED=1
}
