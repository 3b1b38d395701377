#!/usr/bin/env bash
# Installs Mesa, Xvfb and a pinned ANGLE build on Debian or Ubuntu. Running it again is harmless.
set -euo pipefail
. "$(dirname "$0")/fetch.sh"

install_packages libegl1 libegl-mesa0 libgl1-mesa-dri mesa-vulkan-drivers libvulkan1 \
    libgl1 libglx-mesa0 libx11-6 libxext6 xvfb xauth python3-pip libegl-dev libgl-dev

if [ "$(uname -m)" != x86_64 ]; then
    echo "Mesa is installed. The pinned ANGLE build is for x86_64; pass your own with --egl."
    exit
fi

angle_wheel "$data/angle" 3d2fcab9386ebbb5653d66696fa8bcad329c1d1852ea4b61f286ea99485a840a
echo "Mesa is installed, and ANGLE is in $data/angle."
