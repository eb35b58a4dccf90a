name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  checks:
    name: ${{ matrix.job }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        job: [tests, oldest, site, packaging]
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: mamba-org/setup-micromamba@v2
        if: matrix.job == 'site'
      - run: .ci/run ${{ matrix.job }}
