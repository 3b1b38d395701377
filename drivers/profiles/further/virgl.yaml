# The guest driver of virtual machines, from the newest Mesa, with a test server for its host.
platform: surfaceless
wrapper: $GLVET_DATA/mesa-sid/with-virgl
environment:
  LIBGL_ALWAYS_SOFTWARE: "1"
renderer: virgl
install: run drivers/install-further.sh
