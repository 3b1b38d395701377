platform: surfaceless
environment:
  GALLIUM_DRIVER: softpipe
  LIBGL_ALWAYS_SOFTWARE: "1"
renderer: softpipe
install: run drivers/install.sh, or install Mesa's EGL and DRI packages
