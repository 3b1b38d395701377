//! A conformance suite for how GL drivers manage textures and their memory.
