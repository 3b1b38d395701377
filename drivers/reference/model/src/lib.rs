//! A model of GL textures in safe Rust: the core of glvet's reference driver.
