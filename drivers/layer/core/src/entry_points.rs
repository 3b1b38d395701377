//! The GL entry points, which the build script writes from the registry.

use std::ffi::{CStr, c_void};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub use generated::BUFFER_QUERIES;
use generated::{COUNT, ENTRY_POINTS};

struct EntryPoint {
    name: &'static CStr,
    address: *const c_void,
    /// Whether the layer provides it, whatever the host has.
    is_added: bool,
}

// SAFETY: the pointer is to a function.
unsafe impl Sync for EntryPoint {}

/// The host's function behind each entry point that was handed out.
static HOST: [AtomicUsize; COUNT] = [const { AtomicUsize::new(0) }; COUNT];

/// The layer's entry point for a command, if it needs one and the host has the command.
pub fn find(name: &CStr) -> Option<*const c_void> {
    let index = ENTRY_POINTS
        .binary_search_by(|each| each.name.cmp(name))
        .ok()?;
    let entry_point = &ENTRY_POINTS[index];
    if !entry_point.is_added {
        let host = Some(crate::host::lookup(name)).filter(|host| !host.is_null())?;
        HOST[index].store(host.expose_provenance(), Relaxed);
    }
    Some(entry_point.address)
}

#[allow(
    non_snake_case,
    unused,
    private_interfaces,
    clippy::all,
    clippy::undocumented_unsafe_blocks,
    reason = "generated: the program vouches for its pointers, and `find` for the host's function"
)]
mod generated {
    use std::mem::transmute;

    use super::{EntryPoint, HOST, Relaxed};
    use crate::bindings::Subject;
    use crate::context::{enter, enter_anywhere};
    use crate::framebuffers::Framebuffer;
    use crate::kind::Kind;
    use crate::memory::{Definition, Levels};

    fn host(index: usize) -> usize {
        HOST[index].load(Relaxed)
    }

    include!(concat!(env!("OUT_DIR"), "/entry_points.rs"));
}

#[cfg(test)]
mod tests {
    use glvet_registry::{Object::*, SIGNATURES, gl};

    use super::*;

    fn is_seen(name: &str) -> bool {
        ENTRY_POINTS
            .iter()
            .any(|each| each.name.to_bytes() == name.as_bytes())
    }

    #[test]
    fn every_command_that_is_given_a_shared_object_has_an_entry_point() {
        assert!(ENTRY_POINTS.is_sorted_by_key(|each| each.name));
        for command in SIGNATURES.iter().filter(|each| each.name.starts_with("gl")) {
            let is_given_one = command.params.iter().any(|param| {
                let is_private = matches!(
                    param.object,
                    None | Some(VertexArray | Query | TransformFeedback | Pipeline)
                );
                !is_private && !param.is_output()
            });
            // ANGLE's registry calls its target `sampler`.
            let is_misnamed = command.name == "glGetFramebufferParameterivRobustANGLE";
            let needs_one = is_given_one && !is_misnamed;
            assert!(!needs_one || is_seen(command.name), "{}", command.name);
        }
    }

    #[test]
    fn drawing_and_updating_go_straight_to_the_host() {
        for name in [
            "glDrawArrays",
            "glTexSubImage2D",
            "glUniform4fv",
            "glVertex3f",
        ] {
            assert!(!is_seen(name), "{name}");
        }
    }

    #[test]
    fn a_limit_is_not_taken_for_a_binding() {
        assert!(BUFFER_QUERIES.contains(&gl::UNIFORM_BUFFER_BINDING));
        for other in [
            gl::MAX_UNIFORM_BUFFER_BINDINGS,
            gl::TEXTURE_BINDING_BUFFER,
            gl::RENDERBUFFER_BINDING,
        ] {
            assert!(!BUFFER_QUERIES.contains(&other));
        }
    }
}
