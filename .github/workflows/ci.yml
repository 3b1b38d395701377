name: CI
on: [push, pull_request]
jobs:
  test:
    runs-on: ubuntu-latest
    # Debian 12 has the Mesa version that the snapshots were taken on.
    container: rust:1-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
