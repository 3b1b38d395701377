//! Defining, changing and reading texture images.

mod arguments;
mod buffers;
mod copies;
mod framebuffers;
mod legacy;
mod mipmaps;
mod pixel_store;
mod queries;
mod uploads;

use crate::bug::Bug;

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
