#!/usr/bin/env bash
# Runs the Dockerfile through buildah, and compares what it makes with the host's build. It needs root
# on Debian 12, and no container registry: the base image is made from the host's package archive.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

for tool in buildah mmdebstrap; do
  command -v $tool >/dev/null || { echo "test:docker needs Debian's $tool." >&2 && exit 1; }
done

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export TMPDIR=$scratch
chmod a+rx "$scratch"
builder=(buildah --root "$scratch/storage" --runroot "$scratch/run" --storage-driver vfs)

# The image gets the host's sources and apt settings, since those are known to work here.
shopt -s nullglob
sources=(/etc/apt/sources.lis[t] /etc/apt/sources.list.d/debian.*)
settings=()
for file in /etc/apt/apt.conf.d/*; do
  if grep -q '^Acquire::' "$file"; then settings+=("--aptopt=$file"); fi
done
mmdebstrap --quiet --variant=minbase --include=ca-certificates "${settings[@]}" \
  bookworm "$scratch/base.tar" "${sources[@]}"

base=$(sed -n 's/^FROM \(.*\) AS builder$/\1/p' Dockerfile)
container=$("${builder[@]}" from scratch)
"${builder[@]}" add --quiet "$container" "$scratch/base.tar" /
"${builder[@]}" config --env PATH=/usr/sbin:/usr/bin:/sbin:/bin "$container"
"${builder[@]}" commit --quiet --rm "$container" "$base"
"${builder[@]}" build --isolation chroot --pull-never --output "type=local,dest=$scratch/out" .

bash scripts/build-wasm.sh --out="$scratch/host"
(cd "$scratch/host" && sha256sum -- *.wasm *.js) >"$scratch/sums"
(cd "$scratch/out" && sha256sum --check "$scratch/sums")
