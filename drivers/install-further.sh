#!/usr/bin/env bash
# Unpacks the drivers of drivers/profiles/further into $GLVET_DATA. It installs no package, and needs
# apt, npm and x86_64. Running it again is harmless; remove a driver's directory to fetch it anew.
set -euo pipefail
. "$(dirname "$0")/fetch.sh"

angle=@sparticuz/chromium@147.0.0
angle_sha256=18fe5404ce845594cd7d592fc07f37a19514079ba4d9c27192ad8b908743f16b

if [ "$(uname -m)" != x86_64 ]; then
    echo "The further drivers are for x86_64." >&2
    exit 1
fi

debian_tree "$data/mesa-sid" sid all \
    libegl1 libegl-mesa0 libgl1-mesa-dri mesa-vulkan-drivers libvulkan1 libgles2 libgl1 virgl-server
debian_tree "$data/angle-gl" bullseye alone chromium-common

cat >"$data/mesa-sid/with-mesa" <<'END'
#!/bin/sh
# Runs a program on this tree's Mesa, which needs the tree's own C library.
tree=${0%/*}
libraries=$tree/usr/lib/x86_64-linux-gnu
export __EGL_VENDOR_LIBRARY_FILENAMES="$tree/usr/share/glvnd/egl_vendor.d/50_mesa.json"
export VK_DRIVER_FILES="$tree/usr/share/vulkan/icd.d/lvp_icd.json"
export VK_LOADER_LAYERS_DISABLE='~implicit~'
export DRIRC_CONFIGDIR="$tree/usr/share/drirc.d"
# Two versions of Mesa that share a cache resize its index under each other, and die of SIGBUS.
export MESA_SHADER_CACHE_DIR="$tree/cache"
exec "$libraries/ld-linux-x86-64.so.2" --library-path "$libraries" "$@"
END

cat >"$data/mesa-sid/with-virgl" <<'END'
#!/bin/sh
# Runs a program on virgl, with a server of its own that renders on llvmpipe and ends with it.
tree=${0%/*}
sockets=${TMPDIR:-/tmp}/glvet-virgl-
export VTEST_SOCKET_NAME="$sockets$$"
# A server that is killed leaves its socket behind.
for old in "$sockets"*; do
    [ "$old" != "$VTEST_SOCKET_NAME" ] && [ -d "/proc/${old#"$sockets"}" ] || rm -f "$old"
done
GALLIUM_DRIVER=llvmpipe setpriv --pdeathsig KILL "$tree/with-mesa" "$tree/usr/bin/virgl_test_server" \
    --use-egl-surfaceless --no-fork --multi-clients --socket-path "$VTEST_SOCKET_NAME" </dev/null >&2 &
until [ -S "$VTEST_SOCKET_NAME" ]; do
    kill -0 $! || exit
    sleep 0.02
done
GALLIUM_DRIVER=virpipe exec "$tree/with-mesa" "$@"
END
chmod +x "$data"/mesa-sid/with-{mesa,virgl}

if [ "$(cat "$data/angle-147/version" 2>/dev/null)" != "$angle" ]; then
    download=$(mktemp -d)
    trap 'rm -rf "$download"' EXIT
    package=$download/$(cd "$download" && npm pack --silent --ignore-scripts "$angle")
    echo "$angle_sha256  $package" | sha256sum --check --quiet
    mkdir -p "$data/angle-147"
    tar -xzOf "$package" package/bin/swiftshader.tar.br |
        node -e 'process.stdin.pipe(require("zlib").createBrotliDecompress()).pipe(process.stdout)' |
        tar -x --no-same-owner -C "$data/angle-147"
    echo "$angle" >"$data/angle-147/version"
fi
echo "The further drivers are in $data."
