# Builds the WebAssembly binary and writes it to build/:
#
#   docker build --platform linux/amd64 --output build .

FROM debian:12.12-slim AS builder

# LLVM is pinned to its upstream release. Debian withdraws a revision when it issues the next one.
ARG LLVM_VERSION=1:22.1.8-*
ARG EMSCRIPTEN_VERSION=3.1.6~dfsg-5
RUN apt-get update \
  && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
    "flang-22=$LLVM_VERSION" "clang-22=$LLVM_VERSION" "lld-22=$LLVM_VERSION" \
    "llvm-22=$LLVM_VERSION" "emscripten=$EMSCRIPTEN_VERSION" \
    ca-certificates curl nodejs xz-utils \
  && rm -rf /var/lib/apt/lists/*

WORKDIR /lnarray
COPY native native
COPY scripts/wasm scripts/wasm
COPY scripts/build-wasm.sh scripts/

# Options of scripts/build-wasm.sh, such as --checked.
ARG OPTIONS=
RUN --mount=type=cache,target=/root/.cache/lnarray bash scripts/build-wasm.sh --out=/out $OPTIONS

FROM scratch
COPY --from=builder /out /
