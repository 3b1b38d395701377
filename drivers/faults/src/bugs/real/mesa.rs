//! The bugs of Mesa that do not depend on its guesses at a mipmap.

use std::collections::{BTreeMap, HashMap};

use super::watch::attachments::Attachment;
use super::watch::texture::{Image, Place, Texture, with_plain_store};
use super::watch::{Event, Step};
use super::{WithCommit, desktop};
use crate::bug::real_bug;
use crate::prelude::*;

pub fn bugs() -> Vec<WithCommit> {
    let has_no_layers = |target| move |c: &Call| c.target == target && c.height == 0;
    let is_empty = |c: &Call| c.width == 0 || c.height == 0;
    vec![
        (
            "288dea076e",
            real_bug("imported_image_samples_the_first_of_its_source")
                .on(CREATE_IMAGE, remember_image)
                .watching(level_and_layer_are_dropped),
        ),
        (
            "24c90888ae",
            real_bug("generation_empties_a_short_immutable_mipmap")
                .watching(storage_is_made_longer),
        ),
        ("e39ece0d78", stale_buffer_range()),
        (
            "4e6244e80f",
            real_bug("array_of_no_rows_is_refused")
                .only(desktop)
                .on_if(
                    [glTexImage2D, glCopyTexImage2D],
                    has_no_layers(TEXTURE_1D_ARRAY),
                    rejected(INVALID_VALUE),
                )
                .on_if(
                    glTexImage2D,
                    has_no_layers(PROXY_TEXTURE_1D_ARRAY),
                    before(|c: &mut Call| c.width = 0),
                ),
        ),
        (
            "9548ba6e7b",
            real_bug("float_depth_is_not_clamped").watching(depth_is_copied_as_it_is),
        ),
        (
            "c1b017472b",
            real_bug("view_samples_past_its_last_level")
                .only(desktop)
                .watching(view_reaches_the_whole_store),
        ),
        (
            "78c60d1b63",
            real_bug("cube_array_fallback_generates_nothing")
                .only(desktop)
                .watching(fallback_lacks_cube_arrays),
        ),
        (
            "4b69c1a92d",
            real_bug("empty_copy_runs_out_of_memory").on_if(
                COPY_TEX_IMAGE,
                is_empty,
                after(|_: &mut Call| raise(OUT_OF_MEMORY)),
            ),
        ),
        (
            "cb6470775c",
            real_bug("read_shows_drawn_channels_that_the_format_lacks")
                .only(desktop)
                .watching(spare_channels_are_read),
        ),
    ]
}

/// For each EGLImage of a later level, face or slice: a call that makes one of the first.
#[derive(Default)]
struct FirstImages(HashMap<usize, Call>);

fn remember_image(c: &mut Call) {
    c.forward();
    let mut first = c.clone();
    first.attributes.clear();
    if exports_a_face(c) {
        first.target = egl::GL_TEXTURE_CUBE_MAP_POSITIVE_X;
    }
    let is_set = |key| c.attribute(key).is_some_and(|value| value != 0);
    let is_later = first.target != c.target
        || is_set(egl::GL_TEXTURE_LEVEL)
        || is_set(egl::GL_TEXTURE_ZOFFSET);
    state(Scope::Process, |all: &mut FirstImages| {
        match is_later && c.target != egl::GL_RENDERBUFFER {
            true => drop(all.0.insert(c.result, first)),
            false => drop(all.0.remove(&c.result)),
        }
    });
}

/// Gives the draw another texture with the same parameters.
fn substitute_alike(t: &Texture, step: &mut Step, prepare: impl FnOnce(u32)) {
    #[rustfmt::skip]
    const PARAMETERS: [u32; 16] = [
        TEXTURE_MIN_FILTER, TEXTURE_MAG_FILTER, TEXTURE_WRAP_S, TEXTURE_WRAP_T, TEXTURE_WRAP_R,
        TEXTURE_BASE_LEVEL, TEXTURE_MAX_LEVEL, TEXTURE_MIN_LOD, TEXTURE_MAX_LOD, TEXTURE_LOD_BIAS,
        TEXTURE_COMPARE_MODE, TEXTURE_COMPARE_FUNC, TEXTURE_SWIZZLE_RGBA, TEXTURE_BORDER_COLOR,
        TEXTURE_SRGB_DECODE_EXT, DEPTH_STENCIL_TEXTURE_MODE,
    ];
    let target = t.target.token;
    let values = PARAMETERS.map(|pname| real::glGetTexParameterfv(target, pname));
    step.substitute(t, prepare);
    for value in values.into_iter().filter(|value| !value.out.is_empty()) {
        real::glTexParameterfv(target, value.pname, value.out);
    }
}

fn level_and_layer_are_dropped(
    first: &mut Option<Call>,
    t: &Texture,
    event: Event,
    step: &mut Step,
) {
    match (event, &first) {
        (Event::Imported, _) => {
            *first = state(Scope::Process, |all: &mut FirstImages| {
                all.0.get(&step.call.image).cloned()
            })
        }
        (Event::Defined(..) | Event::Generated, _) => *first = None,
        (Event::Sampled, Some(first)) => {
            let (display, image) = (first.display, first.again(|_| {}).result);
            substitute_alike(t, step, |_| {});
            real::glEGLImageTargetTexture2DOES(t.target.token, image);
            real::eglDestroyImageKHR(display, image);
        }
        _ => {}
    }
}

/// Nothing is copied to the longer storage. A maximum level that is set later is clamped, which hides it.
fn storage_is_made_longer(is_clamped: &mut bool, t: &Texture, event: Event, _: &mut Step) {
    match event {
        Event::ParameterChanged(TEXTURE_MAX_LEVEL) => *is_clamped = t.immutable,
        Event::Generated
            if t.immutable
                && !*is_clamped
                && t.mipmap()
                    .is_some_and(|levels| t.image(*levels.end()).is_none()) =>
        {
            t.images.keys().for_each(|&at| t.lose(at));
        }
        _ => {}
    }
}

/// Each texture's latest `glTextureBuffer` or `glTextureBufferRange`.
#[derive(Default)]
struct Ranges {
    latest: HashMap<u32, Call>,
    /// As the last draw found them, unless other state has made the driver look again.
    drawn: Option<HashMap<u32, Call>>,
}

fn stale_buffer_range() -> Bug {
    fn ranges<R>(using: impl FnOnce(&mut Ranges) -> R) -> R {
        state(Scope::Context, using)
    }
    let changes_state = |c: &Call| match c.command {
        glUseProgram => integer(CURRENT_PROGRAM) as u32 != c.program,
        glActiveTexture => integer(ACTIVE_TEXTURE) as u32 != c.unit,
        glBindTexture => bound(c.target) != c.name,
        _ => true,
    };
    let attached = |c: &mut Call| {
        let mut by_name = c.clone();
        match c.command {
            glTexBuffer => (by_name.command, by_name.name) = (glTextureBuffer, bound(c.target)),
            glTexBufferRange => {
                (by_name.command, by_name.name) = (glTextureBufferRange, bound(c.target))
            }
            _ => {}
        }
        ranges(|ranges| ranges.latest.insert(by_name.name, by_name));
    };
    let draw = |c: &mut Call| {
        let attach =
            |all: &HashMap<u32, Call>| all.values().for_each(|call| drop(call.again(|_| {})));
        ranges(|ranges| match &ranges.drawn {
            Some(drawn) => {
                attach(drawn);
                c.forward();
                attach(&ranges.latest);
            }
            None => {
                c.forward();
                ranges.drawn = Some(ranges.latest.clone());
            }
        });
    };
    let deleted = |c: &mut Call| {
        ranges(|ranges| {
            ranges.latest.retain(|name, _| !c.names.contains(name));
            ranges.drawn = None;
        });
    };
    let others = [
        &[glUseProgram, glActiveTexture, glBindTexture, glBindSampler][..],
        &TEX_PARAMETER,
        &TEX_IMAGE,
    ];
    real_bug("draw_keeps_the_old_buffer_range")
        .only(|| desktop() && integer(CONTEXT_PROFILE_MASK) as u32 & CONTEXT_CORE_PROFILE_BIT != 0)
        .on_if(
            others.concat(),
            changes_state,
            before(|_: &mut Call| ranges(|ranges| ranges.drawn = None)),
        )
        .on(
            [
                glTexBuffer,
                glTexBufferRange,
                glTextureBuffer,
                glTextureBufferRange,
            ],
            after(attached),
        )
        .on(glDeleteTextures, after(deleted))
        .on(glDrawArrays, draw)
}

/// The host cannot hold a depth outside 0 to 1, so such a one misses its bound by a little. Like the
/// real one, it shows in a float and not in a colour of 8 bits.
fn depth_is_copied_as_it_is(_: &mut (), t: &Texture, event: Event, step: &mut Step) {
    const MISS: f32 = 1.0 / 1024.0;
    let (Event::Defined(at, _) | Event::Updated(at)) = event else {
        return;
    };
    let pixel = match (
        t.images.get(&at).map(|image| image.internal),
        step.call.kind,
    ) {
        (Some(DEPTH_COMPONENT32F), FLOAT) => 4,
        (Some(DEPTH32F_STENCIL8), FLOAT_32_UNSIGNED_INT_24_8_REV) => 8,
        _ => return,
    };
    let given = step.call.bytes();
    let mut kept = given.clone();
    for depth in kept
        .chunks_exact_mut(pixel)
        .filter_map(|pixel| pixel.first_chunk_mut())
    {
        let value = f32::from_ne_bytes(*depth);
        if !(0.0..=1.0).contains(&value) {
            *depth = value.clamp(MISS, 1.0 - MISS).to_ne_bytes();
        }
    }
    if kept != given && integer(UNPACK_SWAP_BYTES) == 0 {
        step.call.again(|c| c.pixels = kept.into());
    }
}

fn view_reaches_the_whole_store(
    view: &mut Option<Call>,
    t: &Texture,
    event: Event,
    step: &mut Step,
) {
    match (event, &view) {
        (Event::MadeView, _) => *view = Some(step.call.clone()),
        (Event::Sampled, Some(view)) => {
            let levels =
                |name| real::glGetTextureParameteriv(name, TEXTURE_VIEW_NUM_LEVELS).value() as u32;
            let (own, stored) = (
                levels(t.name),
                levels(view.store).saturating_sub(view.min_level),
            );
            if own < stored && (t.base_level() as u32) < own && t.samples_mipmaps() {
                substitute_alike(t, step, |name| {
                    drop(view.again(|c| (c.name, c.num_levels) = (name, stored)))
                });
            }
        }
        _ => {}
    }
}

/// The fallback serves formats that cannot be drawn to.
fn fallback_lacks_cube_arrays(_: &mut (), t: &Texture, event: Event, _: &mut Step) {
    if !matches!(event, Event::Generated) || t.target.token != TEXTURE_CUBE_MAP_ARRAY {
        return;
    }
    let falls_back = |image: Image| image.is_compressed() || image.internal == RGB9_E5;
    if t.image(t.base_level()).is_some_and(falls_back) {
        t.mipmap()
            .into_iter()
            .flatten()
            .skip(1)
            .for_each(|level| t.lose_level(level));
    }
}

/// Which of four channels a format has, if it lacks any.
fn own_channels(image: &Image) -> Option<std::ops::Range<usize>> {
    match image.format().filter(|format| !format.is_integer())?.base {
        RED => Some(0..1),
        RG => Some(0..2),
        RGB => Some(0..3),
        ALPHA => Some(3..4),
        _ => None,
    }
}

/// An image as tight RGBA floats.
fn read_floats(t: &Texture, at: Place, image: &Image) -> Vec<u8> {
    let room = vec![0; image.size.iter().product::<usize>() * FLOAT_TEXEL].into();
    t.bound(|| {
        with_plain_store(PIXEL_PACK_BUFFER, || {
            real::glGetTexImage(at.face, at.level, RGBA, FLOAT, room).bytes()
        })
    })
}

const FLOAT_TEXEL: usize = 16;

fn of_floats(size: [usize; 3]) -> Image {
    Image {
        size,
        internal: RGBA32F,
        pixels: (RGBA, FLOAT),
    }
}

/// Repeats the call on a texture with four channels that starts as `texels`, and gives what it then holds.
fn draw_on_four_channels(
    attachment: Attachment,
    size: [usize; 3],
    texels: Vec<u8>,
    call: &Call,
) -> Vec<u8> {
    let twin = Texture::new(
        new_texture(),
        glvet_registry::Target::of(TEXTURE_2D).expect("it is a target"),
    );
    let (at, image) = (
        Place {
            level: 0,
            face: TEXTURE_2D,
        },
        of_floats(size),
    );
    twin.define(at, image, Some(texels));
    real::glFramebufferTexture2D(FRAMEBUFFER, attachment.point, TEXTURE_2D, twin.name, 0);
    call.again(|_| {});
    attachment.attach_layer(attachment.layer);
    let texels = read_floats(&twin, at, &image);
    delete_texture(twin.name);
    texels
}

/// The storage has four channels, and drawing fills them all. `drawn` is that storage.
fn spare_channels_are_read(
    drawn: &mut BTreeMap<Place, Vec<u8>>,
    t: &Texture,
    event: Event,
    step: &mut Step,
) {
    match event {
        Event::Defined(at, _) | Event::Updated(at) => drop(drawn.remove(&at)),
        Event::Attached(at, attachment) => {
            let Some(image) = attachment
                .image
                .filter(|image| own_channels(image).is_some())
            else {
                return;
            };
            // Only such a call can be repeated without harm.
            let is_alone = step.attachments.iter().filter(|each| each.is_drawn).count() == 1;
            if attachment.is_drawn && is_alone && step.call.command != glBegin && t.target.axes > 1
            {
                let [width, height, _] = image.size;
                let all = drawn
                    .entry(at)
                    .or_insert_with(|| read_floats(t, at, &image));
                if let Some(layer) = all
                    .chunks_exact_mut(width * height * FLOAT_TEXEL)
                    .nth(attachment.layer as usize)
                {
                    layer.copy_from_slice(&draw_on_four_channels(
                        attachment,
                        [width, height, 1],
                        layer.to_vec(),
                        step.call,
                    ));
                }
            }
        }
        Event::Read(at) if matches!(step.call.command, glGetTexImage | glGetnTexImage) => {
            let (Some(stored), Some(image)) = (drawn.get(&at), t.images.get(&at)) else {
                return;
            };
            let Some(own) = own_channels(image) else {
                return;
            };
            let (mut texels, right) = (stored.clone(), read_floats(t, at, image));
            let own = own.start * 4..own.end * 4;
            for (texel, right) in texels
                .chunks_exact_mut(FLOAT_TEXEL)
                .zip(right.chunks_exact(FLOAT_TEXEL))
            {
                texel[own.clone()].copy_from_slice(&right[own.clone()]);
            }
            if texels != right {
                step.substitute(t, |_| {})
                    .define(at, of_floats(image.size), Some(texels));
            }
        }
        _ => {}
    }
}
