# The newest Mesa that Debian has.
platform: surfaceless
wrapper: $GLVET_DATA/mesa-sid/with-mesa
environment:
  GALLIUM_DRIVER: zink
  LIBGL_ALWAYS_SOFTWARE: "1"
renderer: zink
install: run drivers/install-further.sh
