library: $GLVET_DATA/angle
platform: angle
renderer: ANGLE
install: run drivers/install.sh, or pass your own build with --egl
