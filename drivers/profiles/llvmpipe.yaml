platform: surfaceless
environment:
  GALLIUM_DRIVER: llvmpipe
  LIBGL_ALWAYS_SOFTWARE: "1"
renderer: llvmpipe
install: run drivers/install.sh, or install Mesa's EGL and DRI packages
