# Chromium 147's ANGLE, on the system's Vulkan driver.
library: $GLVET_DATA/angle-147
platform: angle
angle_backend: vulkan
renderer: ANGLE
install: run drivers/install-further.sh
