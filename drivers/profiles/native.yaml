platform: native
install: set DISPLAY or run under xvfb-run, with libGL and libX11 installed
