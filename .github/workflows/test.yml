# The reference data is not in the repository, so the tests that need it are skipped here.
name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  debian:
    name: Debian 12, QGIS 3.22
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 45
    steps:
      - name: Install git and make
        run: apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v4
      - name: Let the tests clone the checkout, which belongs to another user
        run: git config --global --add safe.directory '*'
      - run: make test
      - run: make demo

  conda:
    name: conda-forge, QGIS 3.44
    runs-on: ubuntu-latest
    timeout-minutes: 45
    defaults:
      run:
        shell: bash -el {0}
    steps:
      - uses: actions/checkout@v4
      - name: Install a virtual screen and OpenGL
        run: sudo apt-get update -qq && sudo apt-get install -y -qq xvfb xauth libgl1 libegl1
      - uses: mamba-org/setup-micromamba@v2
        with:
          environment-file: environment.yml
          cache-environment: true
      - run: make test
      - run: make demo
