platform: surfaceless
environment:
  GALLIUM_DRIVER: zink
  LIBGL_ALWAYS_SOFTWARE: "1"
renderer: zink
install: run drivers/install.sh, or install Mesa's EGL, DRI and Vulkan packages
