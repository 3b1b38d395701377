//! The layer as an EGL library. It loads the driver that `GLVET_LAYER_HOST` names, and exports the
//! entry points of [`glvet_layer_core`].

mod host;

/// Tells a copy of this library from a driver.
#[unsafe(no_mangle)]
static GLVET_LAYER: u8 = 0;

#[allow(
    non_snake_case,
    clippy::all,
    clippy::undocumented_unsafe_blocks,
    reason = "generated: each function passes its arguments to the entry point of its own name"
)]
mod exports {
    use std::ffi::CStr;
    use std::io::{Write, stderr};
    use std::mem::transmute;
    use std::sync::LazyLock;

    use glvet_layer_core::proc_address;

    include!(concat!(env!("OUT_DIR"), "/exports.rs"));

    /// All are looked up at the first call, because a later look-up would clear an EGL error.
    static ADDRESSES: LazyLock<Vec<usize>> = LazyLock::new(|| {
        if let Err(cause) = crate::host::load() {
            _ = writeln!(stderr(), "glvet layer: {cause}");
        }
        let address = |name: &&CStr| proc_address(name).expose_provenance();
        NAMES.iter().map(address).collect()
    });

    fn address(index: usize) -> usize {
        ADDRESSES[index]
    }
}
