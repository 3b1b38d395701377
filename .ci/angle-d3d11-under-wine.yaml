# wine turns Direct3D into OpenGL, so a failure here may be wine's, Mesa's or ANGLE's.
library: $GLVET_DATA/angle-windows
platform: angle
angle_backend: d3d11
renderer: ANGLE
install: run .ci/check-platforms
