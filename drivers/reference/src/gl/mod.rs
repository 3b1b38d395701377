//! GL's entry points. Their types come from the registry.

use std::ffi::{CString, c_char, c_void};

use crate::state::guarded;

/// How a command relates to display lists and to Begin and End:
/// - `now` is never compiled, and is an error between Begin and End;
/// - `listed` can be compiled, and is an error between Begin and End;
/// - `sets` is as `listed`, for a body that cannot fail;
/// - `anywhere` can be compiled, and is legal between Begin and End;
/// - `own` copies its pointer arguments first, and then is as `listed`.
#[rustfmt::skip]
macro_rules! dispatch {
    (now, $gl:ident, $body:expr) => {{ let $gl = $gl.outside_begin()?; $body }};
    (listed, $gl:ident, $body:expr) => { $gl.submit(move |$gl: &mut glvet_model::Gl| dispatch!(now, $gl, $body)) };
    (sets, $gl:ident, $body:expr) => { dispatch!(listed, $gl, { $body; Ok(()) }) };
    (anywhere, $gl:ident, $body:expr) => { $gl.submit(move |$gl: &mut glvet_model::Gl| $body) };
    (own, $gl:ident, $body:expr) => { $body };
}

/// A row has the versions with the command, its kind of dispatch, its spellings and its body.
macro_rules! entry_points {
    (|$gl:ident| $($api:ident $how:ident $name:ident $(| $spelling:ident)* ($($param:ident),*) = $body:expr;)*) => {
        use glvet_model::versions::*;
        use glvet_registry::prototypes::{self, Parameter, Returned};

        $(
            #[allow(non_camel_case_types, dead_code, reason = "it numbers the parameters")]
            pub(super) enum $name { $($param),* }

            #[allow(clippy::too_many_arguments, reason = "the signatures are GL's")]
            pub(super) unsafe extern "system" fn $name(
                $($param: Parameter<prototypes::$name, { $name::$param as usize }>),*
            ) -> Returned<prototypes::$name> {
                $(
                    // SAFETY: only the program has this function's address.
                    let $param = unsafe { crate::client::Argument::trust($param) };
                )*
                crate::state::gl_call($api, |$gl| dispatch!($how, $gl, $body))
            }
        )*

        pub fn address(name: &str) -> Option<*const std::ffi::c_void> {
            match name {
                $(stringify!($name) $(| stringify!($spelling))* => Some($name as prototypes::$name as _),)*
                _ => None,
            }
        }
    };
}

mod arguments;
mod buffers;
mod context;
mod direct;
mod framebuffers;
mod images;
mod legacy;
mod programs;
mod textures;

/// GL_GLVET_partial: the first thing that the reference could not do since the last call, or null.
/// It needs no context, and the text lasts until the next call.
extern "system" fn glTakeUnimplementedGLVET() -> *const c_char {
    let take = guarded(|library| {
        let what = library.display.as_mut()?.take_unimplemented()?;
        Some(
            library
                .unimplemented
                .insert(CString::new(what).ok()?)
                .as_ptr(),
        )
    });
    take.flatten().unwrap_or_default()
}

pub fn address(name: &str) -> Option<*const c_void> {
    let tables = [
        buffers::address,
        context::address,
        direct::address,
        framebuffers::address,
        images::address,
        legacy::address,
        programs::address,
        textures::address,
    ];
    match name {
        "glTakeUnimplementedGLVET" => Some(glTakeUnimplementedGLVET as _),
        _ => tables.iter().find_map(|table| table(name)),
    }
}

#[cfg(test)]
mod tests {
    use super::address;

    #[test]
    fn the_robust_reads_have_their_arb_names_too() {
        for name in [
            "glGetnTexImage",
            "glGetnCompressedTexImage",
            "glReadnPixels",
        ] {
            assert!(address(&format!("{name}ARB")).is_some(), "{name}");
        }
    }
}
