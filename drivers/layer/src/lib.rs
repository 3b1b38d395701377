//! The layer as an EGL library. It loads the driver that `GLVET_LAYER_HOST` names, and exports the
//! entry points of [`glvet_layer_core`].

use std::env;
use std::io::{Write, stderr};
use std::path::PathBuf;

const VARIABLE: &str = "GLVET_LAYER_HOST";

const SYSTEM_LIBRARY: &str = if cfg!(windows) {
    "libEGL.dll"
} else if cfg!(target_vendor = "apple") {
    "libEGL.dylib"
} else if cfg!(target_os = "android") {
    "libEGL.so"
} else {
    "libEGL.so.1"
};

/// Tells a copy of this library from a driver.
#[unsafe(no_mangle)]
static GLVET_LAYER: u8 = 0;

/// Without a host, every EGL function fails.
fn load_host() {
    let named = env::var_os(VARIABLE).filter(|path| !path.is_empty());
    let path = named.map_or_else(|| SYSTEM_LIBRARY.into(), PathBuf::from);
    if let Err(cause) = glvet_layer_core::wrap_library(&path) {
        let path = path.display();
        let fix = format!("set {VARIABLE} to the path of a driver's EGL library");
        _ = writeln!(stderr(), "glvet layer: the host `{path}` {cause}; {fix}");
    }
}

#[allow(
    non_snake_case,
    clippy::all,
    clippy::undocumented_unsafe_blocks,
    reason = "generated: each function passes its arguments to the entry point of its own name"
)]
mod exports {
    use std::ffi::CStr;
    use std::mem::transmute;
    use std::sync::LazyLock;

    use glvet_layer_core::proc_address;

    include!(concat!(env!("OUT_DIR"), "/exports.rs"));

    /// All are looked up at the first call, because a later look-up would clear an EGL error.
    static ADDRESSES: LazyLock<Vec<usize>> = LazyLock::new(|| {
        crate::load_host();
        let address = |name: &&CStr| proc_address(name).expose_provenance();
        NAMES.iter().map(address).collect()
    });

    fn address(index: usize) -> usize {
        ADDRESSES[index]
    }
}
