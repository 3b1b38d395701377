//! glvet's reference implementation of GL textures, as an EGL library.
