# shellcheck shell=bash
# For .ci/check-platforms to source: gets the cross compilers, wine and ANGLE for Windows, and sets
# up cargo to use them. It needs Debian on x86_64.
. drivers/fetch.sh

windows=x86_64-pc-windows-gnu
angle_sha256=beddd2e3b9a67e55f5afaef4da73e3ac704fd88f0cbe6a6f67ce5718d7c7edeb
rust=$data/cross-rust

install_packages gcc-mingw-w64-x86-64-win32 wine wine64 xvfb xauth python3-pip

# rustup cannot add a target everywhere, so Debian's compiler builds each standard library from source.
debian_tree "$rust" trixie all rustc-web rust-web-src
if [ ! -e "$rust/rustc" ]; then
    cat >"$rust/rustc.new" <<'END'
#!/bin/sh
tree=${0%/*}
libraries=$tree/usr/lib/x86_64-linux-gnu
exec "$libraries/ld-linux-x86-64.so.2" --library-path "$libraries" "$tree/usr/bin/rustc" --sysroot "$tree/usr" "$@"
END
    chmod +x "$rust/rustc.new"
    # cargo does not build the two objects that start and end a mingw program.
    mkdir -p "$rust/usr/lib/rustlib/$windows/lib"
    for object in rsbegin rsend; do
        RUSTC_BOOTSTRAP=1 "$rust/rustc.new" --target $windows --emit obj \
            -o "$rust/usr/lib/rustlib/$windows/lib/$object.o" \
            "$rust/usr/lib/rustlib/src/rust/library/rtstartup/$object.rs"
    done
    mv "$rust/rustc.new" "$rust/rustc"
fi

angle_wheel "$data/angle-windows" $angle_sha256 --platform win_amd64

export WINEPREFIX=$data/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winedbg.exe,winemenubuilder.exe=d'
if [ ! -e "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll" ]; then
    wineboot --init
    # Rust's standard library needs this one function, which wine 8 lacks.
    x86_64-w64-mingw32-gcc -shared -x c - -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll" <<'END'
unsigned char SystemFunction036(void *, unsigned long);
int ProcessPrng(void *bytes, unsigned long long count) { return SystemFunction036(bytes, count); }
END
fi

export CARGO_TARGET_DIR=$PWD/target/platforms CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine

# cross SUBCOMMAND TARGET ARGUMENT...
cross() {
    RUSTC=$rust/rustc RUSTC_BOOTSTRAP=1 cargo "$1" --locked -Zbuild-std --target "$2" "${@:3}"
}
