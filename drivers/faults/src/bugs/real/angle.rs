//! ANGLE's front end, and its back ends for Direct3D, Metal and OpenGL.

use std::collections::BTreeSet;

use super::watch::texture::{Image, Texture, bound_sampler, is_mipmap_filter, sampler_filter};
use super::watch::{Event, Step};
use super::{WithCommit, crash};
use crate::bug::real_bug;
use crate::prelude::*;

const SWIZZLES: [u32; 4] = [
    TEXTURE_SWIZZLE_R,
    TEXTURE_SWIZZLE_G,
    TEXTURE_SWIZZLE_B,
    TEXTURE_SWIZZLE_A,
];

pub fn bugs() -> Vec<WithCommit> {
    let copies_to_a_layer = |c: &Call| c.target == TEXTURE_2D_ARRAY && c.width > 0 && c.height > 0;
    vec![
        (
            "bb7c144258",
            real_bug("immutable_base_above_max_is_incomplete").watching(level_range_is_not_clamped),
        ),
        (
            "9ff063e9c0",
            real_bug("copy_that_reshapes_its_source_is_lost").watching(source_is_released),
        ),
        (
            "e4458b7bb6",
            real_bug("copy_to_an_array_layer_crashes").on_if(
                glCopyTexSubImage3D,
                copies_to_a_layer,
                after(|_: &mut Call| crash()),
            ),
        ),
        (
            "c1551dc2a7",
            real_bug("texture_filter_decides_on_mipmaps").watching(sampler_is_not_asked),
        ),
        (
            "f5b8ba6b26",
            real_bug("swizzle_of_the_old_format_stays").watching(emulation_outlives_its_format),
        ),
        (
            "f097e23806",
            real_bug("volume_keeps_storage_of_the_old_format")
                .watching(format_is_compared_too_late),
        ),
        (
            "a9d60da882",
            real_bug("ten_bit_pixels_crash_rgb5_a1").watching(conversion_is_missing),
        ),
        (
            "d834e3dc0d",
            real_bug("depth_array_layer_crashes_a_draw").watching(layer_has_no_depth_view),
        ),
    ]
}

fn level_range_is_not_clamped(_: &mut (), t: &Texture, event: Event, step: &mut Step) {
    if matches!(event, Event::Sampled) && t.immutable && t.base_level() > t.max_level() {
        step.substitute(t, |_| {});
    }
}

/// A new size or format for a level of the mipmap frees the storage that the copy was to read.
fn source_is_released(is_lost: &mut bool, t: &Texture, event: Event, step: &mut Step) {
    match event {
        Event::Copying(at) if step.call.command == glCopyTexImage2D => {
            let reads_itself = step
                .source()
                .is_some_and(|source| source.place.is_some() && source.name == t.name);
            let levels = t.mipmap().filter(|levels| levels.contains(&at.level));
            let due = levels.and_then(|levels| {
                Some(t.shrunk(t.image(*levels.start())?, at.level - levels.start()))
            });
            *is_lost =
                reads_itself && due.is_some_and(|due| !due.is_like(&Image::defined_by(step.call)));
        }
        Event::Defined(at, _) if *is_lost && step.call.command == glCopyTexImage2D => t.lose(at),
        _ => {}
    }
}

/// The texture's own filter says how many levels a lookup can reach, although a sampler is bound.
fn sampler_is_not_asked(_: &mut (), t: &Texture, event: Event, step: &mut Step) {
    let (Event::Sampled, Some(sampler)) = (event, bound_sampler()) else {
        return;
    };
    let filter = sampler_filter(sampler);
    if is_mipmap_filter(filter) == is_mipmap_filter(t.min_filter()) || !t.is_complete() {
        return;
    }
    let in_effect = match filter {
        NEAREST => NEAREST_MIPMAP_NEAREST,
        LINEAR => LINEAR_MIPMAP_NEAREST,
        NEAREST_MIPMAP_NEAREST | NEAREST_MIPMAP_LINEAR => NEAREST,
        _ => LINEAR,
    };
    let (Some(levels), Some(base)) = (t.mipmap(), t.image(t.base_level())) else {
        return;
    };
    // The storage has every level, and those that were never defined hold nothing.
    let mut whole = t.clone();
    for (steps, level) in (0..).zip(levels).filter(|_| !t.immutable) {
        for at in t.places(level).filter(|at| !t.images.contains_key(at)) {
            whole.images.insert(at, t.shrunk(base, steps));
        }
    }
    if !t.immutable && whole.consistent_levels() != whole.mipmap() {
        return;
    }
    for (&at, &image) in whole
        .images
        .iter()
        .filter(|(at, _)| !t.images.contains_key(at))
    {
        t.define(at, image, None);
        let t = t.clone();
        step.afterwards(move || {
            t.define(
                at,
                Image {
                    size: [0; 3],
                    ..image
                },
                None,
            )
        });
    }
    let set = move |filter: u32| {
        drop(real::glSamplerParameteri(
            sampler,
            TEXTURE_MIN_FILTER,
            vec![filter.into()],
        ))
    };
    set(in_effect);
    step.afterwards(move || set(filter));
}

/// Luminance, alpha and depth are emulated by a swizzle, which a new format does not take away.
fn emulation_outlives_its_format(
    applied: &mut Option<[u32; 4]>,
    t: &Texture,
    event: Event,
    step: &mut Step,
) {
    match event {
        Event::ParameterChanged(
            TEXTURE_BASE_LEVEL | TEXTURE_MAX_LEVEL | TEXTURE_SWIZZLE_R..=TEXTURE_SWIZZLE_A,
        ) => *applied = None,
        Event::Sampled if t.is_complete() => {
            match t.image(t.base_level()).map(|image| image.base_format()) {
                Some(LUMINANCE) => *applied = Some([RED, RED, RED, ONE]),
                Some(LUMINANCE_ALPHA) => *applied = Some([RED, RED, RED, GREEN]),
                Some(ALPHA) => *applied = Some([ZERO, ZERO, ZERO, RED]),
                Some(DEPTH_COMPONENT | DEPTH_STENCIL) => *applied = Some([RED, ZERO, ZERO, ONE]),
                _ => {
                    let Some(stale) = *applied else { return };
                    let (t, target) = (t.clone(), t.target.token);
                    let own = SWIZZLES.map(|pname| parameter(target, pname) as u32);
                    let set = move |values: [u32; 4]| {
                        t.bound(|| {
                            (0..4).for_each(|channel| {
                                set_parameter(target, SWIZZLES[channel], values[channel])
                            })
                        });
                    };
                    set(own
                        .map(|from| *stale.get(from.wrapping_sub(RED) as usize).unwrap_or(&from)));
                    step.afterwards(move || set(own));
                }
            }
        }
        _ => {}
    }
}

#[derive(Default)]
struct Volume {
    has_storage: bool,
    is_stale: bool,
    uploaded: BTreeSet<i32>,
}

/// The base level's new format is compared with itself, so only a new size frees the storage.
fn format_is_compared_too_late(volume: &mut Volume, t: &Texture, event: Event, _: &mut Step) {
    match event {
        _ if t.target.token != TEXTURE_3D || t.immutable => {}
        Event::Defined(at, old) => {
            let (base, new) = (t.base_level(), t.image(at.level));
            if at.level == base && old.zip(new).is_some_and(|(old, new)| old.size == new.size) {
                volume.is_stale |=
                    volume.has_storage && old.map(|old| old.sized()) != new.map(|new| new.sized());
            } else {
                let due = t
                    .image(base)
                    .filter(|_| at.level > base)
                    .map(|first| t.shrunk(first, at.level - base));
                if !due.zip(new).is_some_and(|(due, new)| due.is_like(&new)) {
                    *volume = Volume::default();
                }
            }
            volume.uploaded.insert(at.level);
        }
        Event::Updated(at) => _ = volume.uploaded.insert(at.level),
        Event::Sampled if !t.is_complete() => {}
        Event::Sampled | Event::Attached(..) => {
            let uploaded = std::mem::take(&mut volume.uploaded);
            if volume.is_stale {
                uploaded.into_iter().for_each(|level| t.lose_level(level));
            }
            volume.has_storage = true;
        }
        _ => {}
    }
}

fn conversion_is_missing(_: &mut (), t: &Texture, event: Event, step: &mut Step) {
    let (Event::Defined(at, _) | Event::Updated(at)) = event else {
        return;
    };
    let is_rgb5_a1 = t
        .images
        .get(&at)
        .is_some_and(|image| image.internal == RGB5_A1);
    if is_rgb5_a1 && step.call.kind == UNSIGNED_INT_2_10_10_10_REV && step.has_data() {
        crash();
    }
}

fn layer_has_no_depth_view(_: &mut (), t: &Texture, event: Event, _: &mut Step) {
    let Event::Attached(_, attachment) = event else {
        return;
    };
    if t.target.token == TEXTURE_2D_ARRAY && attachment.is_drawn && !attachment.is_color() {
        crash();
    }
}
