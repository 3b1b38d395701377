name: Release
on:
  release:
    types: [published]
permissions:
  contents: write
jobs:
  binaries:
    strategy:
      fail-fast: false
      matrix:
        include:
          # An older system, so that the binary runs on an older C library.
          - {runner: ubuntu-22.04, target: x86_64-unknown-linux-gnu}
          - {runner: macos-latest, target: aarch64-apple-darwin}
          - {runner: windows-latest, target: x86_64-pc-windows-msvc}
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    env:
      TAG: ${{ github.event.release.tag_name }}
      NAME: glvet-${{ matrix.target }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install --profile minimal 1.95 && rustup default 1.95
      - run: cargo build --locked --release -p glvet -p glvet-reference -p glvet-layer
      - run: target/release/glvet run --driver reference --quick
      - name: Pack
        run: |
          mkdir "$NAME"
          cp README.md LICENSE-* "$NAME"
          for file in glvet.exe glvet {lib,}glvet_{reference,layer}.{so,dylib,dll}; do
            find target/release -maxdepth 1 -name "$file" -exec cp {} "$NAME" \;
          done
          tar -czf "$NAME.tar.gz" "$NAME"
      - run: gh release upload --clobber "$TAG" "$NAME.tar.gz"
        env:
          GH_TOKEN: ${{ github.token }}
