platform: native
install: on Linux, set DISPLAY or run under xvfb-run, with libGL and libX11 installed
