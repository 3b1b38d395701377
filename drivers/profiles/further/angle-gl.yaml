# Chromium 120's ANGLE, on the system's EGL.
library: $GLVET_DATA/angle-gl/usr/lib/chromium
platform: angle
angle_backend: gl
renderer: ANGLE
install: run drivers/install-further.sh
