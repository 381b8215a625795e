# shellcheck shell=bash
# The same build inside the Dockerfile's image. This and all that leads to it must run in the
# bash 3.2 and BSD tools of macOS.

# build_in_docker FOLDER OPTIONS: leaves the result in FOLDER.
build_in_docker() {
  say "building in Docker (the first build takes several minutes)"
  DOCKER_BUILDKIT=1 docker build --platform linux/amd64 --build-arg "OPTIONS=$2" \
    --output "type=local,dest=$1" "$ROOT" ||
    fail "docker build failed. Check that the Docker engine is running and has BuildKit."
}
