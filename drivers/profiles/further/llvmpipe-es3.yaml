# A true ES 3.0 context. Asked for that version, Mesa otherwise gives its newest.
platform: surfaceless
apis: [gles3]
environment:
  GALLIUM_DRIVER: llvmpipe
  LIBGL_ALWAYS_SOFTWARE: "1"
  MESA_GLES_VERSION_OVERRIDE: "3.0"
renderer: llvmpipe
install: run drivers/install.sh, or install Mesa's EGL and DRI packages
