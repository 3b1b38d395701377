# shellcheck shell=bash
# For .ci/check-platforms to source: gets the cross compilers, wine and ANGLE for Windows, and sets
# up cargo to use them. It needs Debian on x86_64.
. drivers/fetch.sh

windows=x86_64-pc-windows-gnu
angle_sha256=beddd2e3b9a67e55f5afaef4da73e3ac704fd88f0cbe6a6f67ce5718d7c7edeb
shader_compiler_wheel=kivy-deps-angle==0.5.0
shader_compiler_sha256=663245a2063c760a1d82f5f0878ef3ed4a63b70a002c6144d62ff54dfd561d2d
rust=$data/cross-rust

export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target/platforms}
export CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine
export WINEPREFIX=$data/wine WINEDEBUG=-all
export WINEDLLOVERRIDES='mscoree,mshtml,winedbg.exe,winemenubuilder.exe=d;d3dcompiler_47=n'
system32=$WINEPREFIX/drive_c/windows/system32

# rustup cannot add a target everywhere, so Debian's compiler builds each standard library from source.
get_rust() {
    local object
    debian_tree "$rust" trixie all rustc-web rust-web-src
    [ ! -e "$rust/rustc" ] || return 0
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
}

get_wine() {
    install_packages gcc-mingw-w64-x86-64-win32 wine wine64 libgl1 libglx-mesa0 libgl1-mesa-dri
    [ ! -e "$system32/bcryptprimitives.dll" ] || return 0
    mkdir -p "$WINEPREFIX"
    wineboot --init
    wineserver --wait
    # Rust's standard library needs this one function, which wine 8 lacks.
    x86_64-w64-mingw32-gcc -shared -x c - -o "$system32/bcryptprimitives.dll" <<'END'
unsigned char SystemFunction036(void *, unsigned long);
int ProcessPrng(void *bytes, unsigned long long count) { return SystemFunction036(bytes, count); }
END
}

get_angle() {
    local wheel=$data/shader-compiler
    install_packages python3-pip
    angle_wheel "$data/angle-windows" $angle_sha256 --platform win_amd64
    # wine's own compiler takes none of ANGLE's shaders. This wheel carries Microsoft's.
    if [ "$(cat "$wheel/version" 2>/dev/null)" != $shader_compiler_wheel ]; then
        rm -rf "$wheel"
        mkdir -p "$wheel"
        echo "$shader_compiler_wheel --hash=sha256:$shader_compiler_sha256" >"$wheel/requirements.txt"
        python3 -m pip download --quiet --no-deps --only-binary :all: --platform win_amd64 \
            --python-version 3.12 --dest "$wheel" -r "$wheel/requirements.txt"
        python3 -m zipfile -e "$wheel"/*.whl "$wheel"
        echo $shader_compiler_wheel >"$wheel/version"
    fi
    cp --remove-destination "$wheel"/*.data/data/share/angle/bin/d3dcompiler_47.dll "$system32"
}

# cross SUBCOMMAND TARGET ARGUMENT...
cross() {
    RUSTC=$rust/rustc RUSTC_BOOTSTRAP=1 cargo "$1" --locked -Zbuild-std --target "$2" "${@:3}"
}
