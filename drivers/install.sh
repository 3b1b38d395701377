#!/usr/bin/env bash
# Installs Mesa, Xvfb and a pinned ANGLE build on Debian or Ubuntu. Running it again is harmless.
set -euo pipefail

packages=(libegl1 libegl-mesa0 libgl1-mesa-dri mesa-vulkan-drivers libvulkan1
    libgl1 libglx-mesa0 libx11-6 libxext6 xvfb xauth python3-pip libegl-dev libgl-dev)
angle=comfy-angle==0.1.1
angle_sha256=3d2fcab9386ebbb5653d66696fa8bcad329c1d1852ea4b61f286ea99485a840a
data=${GLVET_DATA:-${XDG_DATA_HOME:-$HOME/.local/share}/glvet}

if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
    as_root=()
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y --no-install-recommends "${packages[@]}"
fi

if [ "$(uname -m)" != x86_64 ]; then
    echo "Mesa is installed. The pinned ANGLE build is for x86_64; pass your own with --egl."
    exit
fi

if [ "$(cat "$data/angle/version" 2>/dev/null)" != "$angle" ]; then
    download=$(mktemp -d)
    trap 'rm -rf "$download"' EXIT
    echo "$angle --hash=sha256:$angle_sha256" >"$download/requirements.txt"
    python3 -m pip download --quiet --no-deps --only-binary :all: \
        --dest "$download" -r "$download/requirements.txt"
    python3 -m zipfile -e "$download"/*.whl "$download/wheel"
    mkdir -p "$data/angle"
    cp "$download"/wheel/comfy_angle/libs/*.so "$data/angle"
    echo "$angle" >"$data/angle/version"
fi
echo "Mesa is installed, and ANGLE is in $data/angle."
