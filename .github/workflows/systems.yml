# The README's two commands, on each of the three systems. .ci/run has all the other checks.
name: systems

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  readme:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - name: Install the C++ library of macOS, which one test builds with
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y libc++-dev libc++abi-dev
      - name: Run
        run: cargo run --release -- testcases/sample-1.in
      - name: Test
        run: cargo test --workspace
      - name: Start run.sh, which on Windows takes Git Bash
        shell: bash
        run: judge/run.sh judge/solutions/sweep.cpp --max-size 1000
