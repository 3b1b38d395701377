install: install your GPU's EGL driver, or run drivers/install.sh for Mesa
