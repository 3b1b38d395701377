//! glvet's reference implementation of GL textures, as an EGL library.
//!
//! This crate is only the C ABI; `glvet-model` has the behaviour. It exports EGL 1.4, and gives
//! GL's entry points through `eglGetProcAddress`.
#![allow(non_snake_case, reason = "entry points keep their real names")]

mod client;
mod egl;
mod gl;
mod state;
