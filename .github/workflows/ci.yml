# Runs .ci/run, which needs root on Debian 12.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      # Debian 12, with Node.js and git.
      image: node:20-bookworm
      # Browsers need more shared memory than a container's default, and an init to reap them.
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      # Root does not own the checkout or the home folder, which git and Firefox would refuse.
      - run: chown -R root:root "$GITHUB_WORKSPACE" "$HOME"
      # .ci/run installs NumPy, SciPy and their tests with it.
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
          generate-run-shell: false
      - run: .ci/run
