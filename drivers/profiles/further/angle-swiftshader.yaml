# Chromium 147's ANGLE, on the Vulkan driver that comes with it.
library: $GLVET_DATA/angle-147
platform: angle
angle_backend: swiftshader
renderer: ANGLE
install: run drivers/install-further.sh
