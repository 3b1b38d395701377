mod arguments;
mod buffers;
mod copies;
mod framebuffers;
mod legacy;
mod mipmaps;
mod pixel_store;
mod queries;
mod uploads;

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    let topics = [
        arguments::bugs(),
        buffers::bugs(),
        copies::bugs(),
        framebuffers::bugs(),
        legacy::bugs(),
        mipmaps::bugs(),
        pixel_store::bugs(),
        queries::bugs(),
        uploads::bugs(),
    ];
    topics.into_iter().flatten().collect()
}

fn on_a_face(c: &Call) -> bool {
    is_face(c.target)
}

pub(super) fn on_es(_: &Call) -> bool {
    context().es
}

/// Changes the first texel of a two-dimensional image.
pub(super) fn scribble(target: u32, level: i32) {
    // Enough for whatever the unpack state skips.
    let pixels = vec![0x5A; 1 << 16].into();
    real::glTexSubImage2D(target, level, 0, 0, 1, 1, RGBA, UNSIGNED_BYTE, pixels);
}

/// Replaces a two-dimensional image by one without data.
pub(super) fn redefine(target: u32, level: i32, side: i32) {
    let (format, kind) = (RGBA, UNSIGNED_BYTE);
    real::glTexImage2D(
        target,
        level,
        format,
        side,
        side,
        0,
        format,
        kind,
        Memory::NULL,
    );
}

/// The call runs as if a parameter of the texture bound to `target` had this value.
pub(super) fn with_parameter(target: u32, pname: u32, value: u32) -> impl Hook {
    move |c: &mut Call| {
        let old = parameter(target, pname);
        set_parameter(target, pname, value);
        c.forward();
        set_parameter(target, pname, old);
    }
}

/// The call runs with this buffer bound to `point`.
fn with_buffer(c: &mut Call, point: u32, buffer: u32) {
    let old = buffer_at(point);
    real::glBindBuffer(point, buffer);
    c.forward();
    real::glBindBuffer(point, old);
}

pub(super) fn buffer_at(point: u32) -> u32 {
    integer(match point {
        PIXEL_PACK_BUFFER => PIXEL_PACK_BUFFER_BINDING,
        _ => PIXEL_UNPACK_BUFFER_BINDING,
    }) as u32
}

/// A call that should fail with `error` does nothing, silently, if `applies`.
pub(super) fn unchecked(
    name: &str,
    clause: &'static str,
    commands: impl AsRef<[Command]>,
    error: u32,
    applies: impl Fn(&Call) -> bool + Send + Sync + 'static,
) -> Bug {
    bug(name, clause).on_if(commands, applies, check_left_out(error))
}
