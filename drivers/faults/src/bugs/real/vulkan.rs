//! ANGLE on Vulkan, which allocates a texture's levels at its first use and holds uploads till then.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use super::watch::attachments::{renderbuffer_parameter, with_renderbuffer};
use super::watch::texture::{Image, Place, Texture, extent};
use super::watch::{CLEAR, Event, Step, is_copy};
use super::{WithCommit, crash};
use crate::bug::real_bug;
use crate::prelude::*;

pub fn bugs() -> Vec<WithCommit> {
    vec![
        (
            "e45a0420b7",
            real_bug("copy_empties_multisample_renderbuffers")
                .on(glCopyImageSubData, after(renderbuffers_made_again)),
        ),
        (
            "5b8e380ced",
            real_bug("cleared_layer_misses_a_wider_update").watching(clear_hides_update),
        ),
        (
            "9a5d75de4b",
            real_bug("odd_face_costs_the_other_faces").watching(faces_share_one_mark),
        ),
        (
            "535cd538f3",
            real_bug("draw_goes_to_replaced_storage").watching(storage_replaced_in_a_draw),
        ),
        (
            "2ad5f350c5",
            real_bug("old_upload_overruns_a_smaller_array").watching(upload_outlives_its_array),
        ),
        (
            "517ff22004",
            real_bug("level_below_the_old_base_is_attached").watching(attachment_keeps_old_base),
        ),
        (
            "6b49449d7d",
            real_bug("generation_keeps_levels_of_the_old_base")
                .watching(old_levels_are_carried_over),
        ),
        (
            "572ee7b9cd",
            real_bug("copy_from_a_slice_reads_the_first").watching(slice_taken_for_a_layer),
        ),
        (
            "2d5c8d3197",
            real_bug("level_past_the_mipmap_is_lost").watching(one_level_too_many_is_flushed),
        ),
    ]
}

#[derive(Clone)]
struct Storage {
    levels: RangeInclusive<i32>,
    first: Image,
}

impl Storage {
    fn for_texture(t: &Texture) -> Option<Self> {
        let levels = t.consistent_levels()?;
        Some(Self {
            first: t.image(*levels.start())?,
            levels,
        })
    }

    fn image(&self, t: &Texture, level: i32) -> Option<Image> {
        self.levels
            .contains(&level)
            .then(|| t.shrunk(self.first, level - self.levels.start()))
    }

    /// Whether an image that it has room for no longer fits.
    fn clashes(&self, t: &Texture, at: Place) -> bool {
        let fits = |due| t.images.get(&at).is_some_and(|image| image.is_like(&due));
        self.image(t, at.level).is_some_and(|due| !fits(due))
    }

    fn has_one_level(&self) -> bool {
        self.levels.start() == self.levels.end()
    }
}

/// Whether the back end brings the texture's storage up to date for this event.
fn syncs(t: &Texture, event: Event) -> bool {
    match event {
        Event::Sampled => t.is_complete(),
        Event::UsedAsImage { .. } | Event::Attached(..) | Event::Copied | Event::Generated => true,
        _ => false,
    }
}

/// Follows the storage of a mutable texture.
fn follow(storage: &mut Option<Storage>, t: &Texture, event: Event) {
    match event {
        _ if t.immutable => *storage = None,
        Event::Imported => *storage = None,
        Event::Defined(at, _) => {
            storage.take_if(|storage| storage.has_one_level() && storage.clashes(t, at));
        }
        _ if syncs(t, event) => *storage = Storage::for_texture(t),
        _ => {}
    }
}

/// Both parties get new storage before the copy, unless they have just one sample.
fn renderbuffers_made_again(c: &mut Call) {
    let made_again = |name, target| {
        target == RENDERBUFFER
            && with_renderbuffer(name, || {
                let [samples, format, width, height] = [
                    RENDERBUFFER_SAMPLES,
                    RENDERBUFFER_INTERNAL_FORMAT,
                    RENDERBUFFER_WIDTH,
                    RENDERBUFFER_HEIGHT,
                ]
                .map(renderbuffer_parameter);
                if samples > 0 {
                    real::glRenderbufferStorageMultisample(
                        RENDERBUFFER,
                        samples,
                        format as u32,
                        width,
                        height,
                    );
                }
                samples > 0
            })
    };
    if made_again(c.name, c.target) | made_again(c.dst_name, c.dst_target) {
        c.again(|_| {});
    }
}

/// For each level and layer with a clear that is still held: the layers of a wider update after it.
type HeldClears = BTreeMap<(i32, i32), Option<std::ops::Range<i32>>>;

fn clear_hides_update(held: &mut HeldClears, t: &Texture, event: Event, step: &mut Step) {
    let c = &step.call;
    match event {
        _ if !t.target.array => {}
        Event::Attached(at, attachment) => {
            let layer = attachment.layer;
            if let Some(Some(_)) = held.remove(&(at.level, layer)) {
                t.lose_part(at, |part| (part.zoffset, part.depth) = (layer, 1));
            }
            // Another layer of the update brings all of it in, in the right order.
            held.retain(|key, update| {
                key.0 != at.level
                    || !update
                        .as_ref()
                        .is_some_and(|layers| layers.contains(&layer))
            });
            if CLEAR.contains(&c.command) && real::glIsEnabled(SCISSOR_TEST).result == 0 {
                held.insert((at.level, layer), None);
            }
        }
        Event::Updated(at) if is_copy(c) || c.depth == 1 || buffer_at(PIXEL_UNPACK_BUFFER) != 0 => {
            let layers = c.zoffset..c.zoffset + c.depth;
            held.retain(|key, _| key.0 != at.level || !layers.contains(&key.1));
        }
        Event::Updated(at) => {
            let layers = c.zoffset..c.zoffset + c.depth;
            for (_, update) in held.range_mut((at.level, layers.start)..(at.level, layers.end)) {
                *update = Some(layers.clone());
            }
        }
        Event::Defined(at, _) => held.retain(|key, _| key.0 != at.level),
        _ if syncs(t, event) => held.clear(),
        _ => {}
    }
}

#[derive(Default)]
struct Faces {
    storage: Option<Storage>,
    /// The levels whose latest face did not fit.
    marked: BTreeSet<i32>,
    /// Defined since the storage was last brought up to date.
    fresh: BTreeSet<Place>,
}

fn faces_share_one_mark(faces: &mut Faces, t: &Texture, event: Event, _: &mut Step) {
    if t.target.token != TEXTURE_CUBE_MAP {
        return;
    }
    if let Event::Defined(at, _) = event {
        faces.fresh.insert(at);
    }
    if let Some(storage) = faces.storage.as_ref().filter(|_| !t.immutable) {
        let lose_kept = |level| {
            t.places(level)
                .filter(|at| !faces.fresh.contains(at))
                .for_each(|at| t.lose(at))
        };
        match event {
            Event::Defined(at, _) if !storage.clashes(t, at) => _ = faces.marked.remove(&at.level),
            Event::Defined(at, _) if storage.has_one_level() => lose_kept(at.level),
            Event::Defined(at, _) => _ = faces.marked.insert(at.level),
            // Generation drops the marks, with the levels that it replaces.
            Event::Generated => {}
            _ if syncs(t, event) => {
                faces.marked.iter().copied().for_each(lose_kept);
                // Without a mark, a face that does not fit is sent to the old storage.
                let unmarked = faces
                    .fresh
                    .iter()
                    .filter(|at| !faces.marked.contains(&at.level));
                unmarked
                    .filter(|&&at| storage.clashes(t, at))
                    .for_each(|&at| t.lose(at));
            }
            _ => {}
        }
    }
    if syncs(t, event) {
        faces.marked.clear();
        faces.fresh.clear();
    }
    follow(&mut faces.storage, t, event);
}

#[derive(Default)]
struct Usage {
    storage: Option<Storage>,
    was_bound_as_image: bool,
    needs_new_usage: bool,
    has_new_filter: bool,
}

/// The framebuffer takes the storage first. Then the same draw's use of the texture replaces it.
fn storage_replaced_in_a_draw(usage: &mut Usage, t: &Texture, event: Event, step: &mut Step) {
    match event {
        Event::BoundAsImage => {
            usage.needs_new_usage |= !std::mem::replace(&mut usage.was_bound_as_image, true)
        }
        Event::ParameterChanged(TEXTURE_MIN_FILTER) => usage.has_new_filter = true,
        Event::Attached(..) => {
            let is_current = |storage: &Storage| *storage.levels.start() == t.base_level();
            if usage.storage.as_ref().is_some_and(is_current) {
                return;
            }
        }
        Event::Sampled | Event::UsedAsImage { .. } | Event::Generated
            if t.immutable || syncs(t, event) =>
        {
            let has_more_levels = (usage.storage.as_ref().zip(t.consistent_levels()))
                .is_some_and(|(storage, levels)| levels.end() > storage.levels.end());
            let is_replaced = std::mem::take(&mut usage.needs_new_usage)
                | (std::mem::take(&mut usage.has_new_filter) && has_more_levels);
            let mut drawn = step.attachments.iter().filter(|each| each.place.is_some());
            step.is_dropped |= is_replaced && drawn.any(|each| each.name == t.name);
        }
        _ => {}
    }
    follow(&mut usage.storage, t, event);
}

struct Upload {
    level: i32,
    first_layer: usize,
    end: [usize; 3],
}

/// A definition drops only those held uploads that have just its layers.
fn upload_outlives_its_array(held: &mut Vec<Upload>, t: &Texture, event: Event, step: &mut Step) {
    let (c, size) = (&step.call, extent(step.call));
    let flushed = match event {
        _ if !t.target.array || t.immutable => return,
        Event::Defined(at, _) | Event::Updated(at) => {
            if let Event::Defined(..) = event {
                held.retain(|old| {
                    (old.level, old.first_layer, old.end[2]) != (at.level, 0, size[2])
                });
            }
            if step.has_data() && buffer_at(PIXEL_UNPACK_BUFFER) == 0 {
                let start = [c.xoffset, c.yoffset, c.zoffset].map(|offset| offset as usize);
                let end = [0, 1, 2].map(|axis| start[axis] + size[axis]);
                held.push(Upload {
                    level: at.level,
                    first_layer: start[2],
                    end,
                });
            }
            return;
        }
        Event::Attached(at, _) => at.level..=at.level,
        _ if !syncs(t, event) => return,
        _ => match t.consistent_levels() {
            Some(levels) => levels,
            None => return,
        },
    };
    for upload in held.extract_if(.., |upload| flushed.contains(&upload.level)) {
        let is_replaced = matches!(event, Event::Generated) && upload.level != *flushed.start();
        if !is_replaced
            && t.image(upload.level)
                .is_some_and(|image| exceeds(upload.end, image.size))
        {
            crash();
        }
    }
}

fn exceeds(size: [usize; 3], room: [usize; 3]) -> bool {
    size.into_iter().zip(room).any(|(side, room)| side > room)
}

/// Only a draw that samples the texture notices a new base level.
fn attachment_keeps_old_base(
    storage: &mut Option<Storage>,
    t: &Texture,
    event: Event,
    _: &mut Step,
) {
    match (event, &storage) {
        (Event::Attached(at, _), Some(old))
            if (t.base_level()..*old.levels.start()).contains(&at.level) =>
        {
            crash()
        }
        (Event::Attached(..), Some(_)) => {}
        _ => follow(storage, t, event),
    }
}

#[derive(Default)]
struct Redefined {
    storage: Option<Storage>,
    levels: BTreeSet<i32>,
}

/// The levels that were not defined again are copied, at their old size, into the new storage.
fn old_levels_are_carried_over(redefined: &mut Redefined, t: &Texture, event: Event, _: &mut Step) {
    match (event, &redefined.storage) {
        (Event::Defined(at, _), Some(storage)) if storage.clashes(t, at) => {
            _ = redefined.levels.insert(at.level)
        }
        (Event::Defined(at, _), _) => _ = redefined.levels.remove(&at.level),
        (Event::Generated, Some(storage)) if redefined.levels.contains(&t.base_level()) => {
            let kept = t
                .mipmap()
                .into_iter()
                .flatten()
                .filter(|level| !redefined.levels.contains(level));
            let mut pairs = kept.filter_map(|level| storage.image(t, level).zip(t.image(level)));
            if pairs.any(|(old, new)| exceeds(old.size, new.size)) {
                crash();
            }
        }
        _ => {}
    }
    if syncs(t, event) {
        redefined.levels.clear();
    }
    follow(&mut redefined.storage, t, event);
}

/// Only a copy between equal formats takes that path.
fn slice_taken_for_a_layer(_: &mut (), t: &Texture, event: Event, step: &mut Step) {
    let Event::Copying(at) = event else { return };
    let image = match step.call.command {
        glCopyTexImage2D => Some(Image::defined_by(step.call)),
        _ => t.images.get(&at).copied(),
    };
    let source = step
        .source()
        .filter(|source| source.target == TEXTURE_3D && source.layer > 0);
    if let Some(source) =
        source.filter(|source| source.format() == image.map(|image| image.sized()))
    {
        source.attach_layer(0);
        step.afterwards(move || source.attach_layer(source.layer));
    }
}

/// An upload to the level after the last of a whole mipmap goes to storage that has no such level.
fn one_level_too_many_is_flushed(
    held: &mut BTreeSet<i32>,
    t: &Texture,
    event: Event,
    step: &mut Step,
) {
    match event {
        Event::Defined(at, _) | Event::Updated(at) if step.has_data() => _ = held.insert(at.level),
        _ if syncs(t, event) && !t.immutable => {
            let Some(levels) = t.mipmap() else { return };
            let next = levels.end() + 1;
            let is_last_attached = |at: Place| at.level == *levels.end();
            let reaches = !matches!(event, Event::Attached(at, _) if !is_last_attached(at));
            if reaches && next <= t.max_level() && held.remove(&next) {
                t.lose_level(next);
            }
            held.retain(|level| !levels.contains(level));
        }
        _ => {}
    }
}
