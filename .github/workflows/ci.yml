name: CI
on: [push, pull_request]
permissions:
  contents: read
# Rust is pinned, because each release brings new lints and warnings are denied.
env:
  RUST: "1.95"
jobs:
  test:
    runs-on: ubuntu-latest
    # Debian 12 has the Mesa version that the snapshots were taken on.
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run

  oldest-rust:
    runs-on: ubuntu-latest
    container: rust:1.88-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: cargo check --locked --all-targets
      - run: cargo run --locked -- run --driver reference

  windows:
    runs-on: windows-latest
    defaults:
      run:
        shell: bash
    steps:
      - run: git config --global core.symlinks false
      - uses: actions/checkout@v4
      - run: rustup toolchain install --profile minimal "$RUST" && rustup default "$RUST"
      - run: cargo test --locked --no-fail-fast -- --format terse

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install --profile minimal "$RUST" && rustup default "$RUST"
      - run: cargo test --locked --no-fail-fast -- --format terse
      - name: Apple's driver
        if: ${{ !cancelled() }}
        run: >
          cargo run --locked -- run --driver native --out results
          '*.apple_client_storage' '*.prioritize_textures'
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: apple-results
          path: results
