//! Mesa's guesses at a mutable texture's mipmap. A *tree* is the storage that it allocates for one.
//! An image that does not fit the texture's tree stays elsewhere until the texture is used.

use std::collections::BTreeMap;

use super::watch::texture::{Image, Place, Texture, is_mipmap_filter};
use super::watch::{Event, Step, is_copy};
use super::{WithCommit, crash, desktop};
use crate::bug::real_bug;
use crate::prelude::*;

pub fn bugs() -> Vec<WithCommit> {
    vec![
        (
            "83e8617f4b",
            real_bug("image_unit_misses_a_level_one_texel_high")
                .only(desktop)
                .watching(flat_level_is_left_behind),
        ),
        (
            "3d956b4bc0",
            real_bug("converting_read_takes_the_newest_storage")
                .only(desktop)
                .watching(read_ignores_the_home),
        ),
        (
            "c06258dd02",
            real_bug("array_level_defined_early_is_lost")
                .only(desktop)
                .watching(layers_are_doubled),
        ),
        (
            "9b04abe368",
            real_bug("copy_to_a_lone_small_level_crashes").watching(lone_image_is_given_its_level),
        ),
    ]
}

#[derive(Clone, Copy)]
struct Tree {
    id: u32,
    /// Level 0.
    first: Image,
    last_level: i32,
    /// The level of the image that it was made for.
    guessed_from: i32,
}

impl Tree {
    fn fits(&self, t: &Texture, level: i32, image: &Image) -> bool {
        level <= self.last_level && t.shrunk(self.first, level).is_like(image)
    }
}

/// The size of level 0, from that of a later level.
type Guess = fn(&Texture, [usize; 3], i32) -> Option<[usize; 3]>;

fn grown(mut size: [usize; 3], axes: usize, level: i32) -> [usize; 3] {
    size[..axes].iter_mut().for_each(|side| *side <<= level);
    size
}

/// A side of 1 may have been anything, unless the shape tells.
fn careful_guess(t: &Texture, size: [usize; 3], level: i32) -> Option<[usize; 3]> {
    let axes = t.target.axes;
    (axes == 1 || t.target.cube || !size[..axes].contains(&1)).then(|| grown(size, axes, level))
}

fn guess_with_layers(t: &Texture, size: [usize; 3], level: i32) -> Option<[usize; 3]> {
    let doubled = size.map(|side| if side > 1 { side << level } else { side });
    (!size[..t.target.axes].contains(&1)).then_some(doubled)
}

fn guess_that_keeps_flat(t: &Texture, size: [usize; 3], level: i32) -> Option<[usize; 3]> {
    let [width, height, depth] = grown(size, t.target.axes, level);
    Some([width, if size[1] == 1 { 1 } else { height }, depth])
}

#[derive(Default)]
struct Trees {
    made: u32,
    current: Option<Tree>,
    /// `None` for an image that has storage of its own.
    homes: BTreeMap<Place, Option<Tree>>,
}

impl Trees {
    fn is_alone(&self, at: Place) -> bool {
        matches!(self.homes.get(&at), Some(None))
    }

    fn make(&mut self, first: Image, last_level: i32, guessed_from: i32) -> Tree {
        self.made += 1;
        Tree {
            id: self.made,
            first,
            last_level,
            guessed_from,
        }
    }

    fn follow(&mut self, t: &Texture, event: Event, guess: Guess) {
        match event {
            _ if t.immutable || t.images.is_empty() => *self = Self::default(),
            Event::Defined(at, _) => self.place(t, at, guess),
            _ => gathered_levels(t, event)
                .into_iter()
                .for_each(|levels| self.gather(t, levels)),
        }
    }

    fn place(&mut self, t: &Texture, at: Place, guess: Guess) {
        let Some(&image) = t.images.get(&at) else {
            self.homes.remove(&at);
            return;
        };
        let fits = |tree: &Tree| tree.fits(t, at.level, &image);
        if !self.current.as_ref().is_some_and(fits) {
            let is_depth = matches!(image.base_format(), DEPTH_COMPONENT | DEPTH_STENCIL);
            let is_single = at.level == 0
                && (is_depth || !is_mipmap_filter(t.min_filter()) || t.max_level() == 0);
            let size = if at.level == 0 {
                Some(image.size)
            } else {
                guess(t, image.size, at.level)
            };
            self.current = size.map(|size| {
                let count = if is_single {
                    1
                } else {
                    t.target.level_count(size)
                };
                self.make(Image { size, ..image }, count as i32 - 1, at.level)
            });
        }
        self.homes.insert(at, self.current.filter(fits));
    }

    /// Moves the images of those levels into one tree.
    fn gather(&mut self, t: &Texture, (base, last): (i32, i32)) {
        let Some((at, image)) = t.places(base).next().zip(t.image(base)) else {
            return;
        };
        let serves = |tree: &Tree| tree.fits(t, base, &image) && tree.last_level >= last;
        let is_no_shorter = |home: &Tree| {
            self.current
                .is_none_or(|tree| home.last_level >= tree.last_level)
        };
        let home = self.homes.get(&at).copied().flatten().filter(is_no_shorter);
        let tree = home.or(self.current).filter(serves).unwrap_or_else(|| {
            let size = grown(image.size, t.target.axes, base);
            self.make(Image { size, ..image }, last, 0)
        });
        self.current = Some(tree);
        self.homes.extend(
            (base..=last)
                .flat_map(|level| t.places(level))
                .map(|at| (at, Some(tree))),
        );
    }
}

/// The first and the last level that an event needs in one tree.
fn gathered_levels(t: &Texture, event: Event) -> Option<(i32, i32)> {
    let has_mipmaps = match event {
        Event::Sampled if t.is_complete() => t.samples_mipmaps(),
        Event::Attached(..) | Event::UsedAsImage { .. } => is_mipmap_filter(t.min_filter()),
        Event::Generated => true,
        _ => return None,
    };
    let (base, last) = t.consistent_levels()?.into_inner();
    Some((base, if has_mipmaps { last } else { base }))
}

/// The wrong guess leaves the level in a tree of its own, and a filter without mipmaps never fetches it.
fn flat_level_is_left_behind(trees: &mut Trees, t: &Texture, event: Event, step: &mut Step) {
    trees.follow(t, event, guess_that_keeps_flat);
    let Event::UsedAsImage { unit, level } = event else {
        return;
    };
    let home = t.places(level).next().and_then(|at| *trees.homes.get(&at)?);
    let (Some(home), Some(first)) = (home, t.image(0)) else {
        return;
    };
    let [width, height, depth] = home.first.size;
    let is_flat_guess = t.target.axes > 1 && height == 1 && home.guessed_from > 0;
    if is_flat_guess
        && first.size == [width, 1 << home.guessed_from, depth]
        && trees.current.is_some_and(|tree| tree.id != home.id)
    {
        let [layered, layer, access, format] = [
            IMAGE_BINDING_LAYERED,
            IMAGE_BINDING_LAYER,
            IMAGE_BINDING_ACCESS,
            IMAGE_BINDING_FORMAT,
        ]
        .map(|pname| real::glGetIntegeri_v(pname, unit).value() as u32);
        let bind = move |name| {
            drop(real::glBindImageTexture(
                unit,
                name,
                level,
                layered as u8,
                layer as i32,
                access,
                format,
            ))
        };
        let name = t.name;
        bind(0);
        step.afterwards(move || bind(name));
    }
}

/// A read that converts is drawn from the texture's tree, wherever the image is.
fn read_ignores_the_home(trees: &mut Trees, t: &Texture, event: Event, step: &mut Step) {
    trees.follow(t, event, careful_guess);
    let (Event::Read(at), Some(tree)) = (event, trees.current) else {
        return;
    };
    let (Some(home), Some(image)) = (trees.homes.get(&at), t.images.get(&at)) else {
        return;
    };
    let wanted = (step.call.format, step.call.kind);
    let stored = image
        .format()
        .and_then(|format| Some((format.format, *format.types.first()?)));
    let is_drawable = matches!(
        wanted.0,
        RED | RG | RGBA | BGRA | RED_INTEGER | RG_INTEGER | RGBA_INTEGER | DEPTH_COMPONENT
    );
    let is_drawn = image.is_compressed() || is_drawable && stored != Some(wanted);
    if is_drawn && home.is_none_or(|home| home.id != tree.id) {
        let blank = step.substitute(t, |_| {});
        for (&place, &image) in t.images.iter().filter(|(place, _)| place.level == at.level) {
            blank.define(place, image, None);
        }
    }
}

/// No level fits a guess with too many layers, and only the one that made the last guess is fetched.
fn layers_are_doubled(trees: &mut Trees, t: &Texture, event: Event, _: &mut Step) {
    let levels =
        gathered_levels(t, event).filter(|_| t.target.array && !matches!(event, Event::Generated));
    for at in levels
        .into_iter()
        .flat_map(|(base, last)| base..=last)
        .flat_map(|level| t.places(level))
    {
        let Some(image) = t.images.get(&at) else {
            continue;
        };
        let has_layers = image.size[t.target.dimensions - 1] > 1;
        // A level that no guess can place was lost after the fix too.
        let had_a_place = careful_guess(t, image.size, at.level).is_some();
        let is_fetched = trees
            .current
            .is_some_and(|tree| tree.guessed_from == at.level);
        if trees.is_alone(at) && has_layers && had_a_place && !is_fetched {
            t.lose(at);
        }
    }
    trees.follow(t, event, guess_with_layers);
}

/// Storage of its own has just level 0. Only a copy between equal formats forgets that.
fn lone_image_is_given_its_level(trees: &mut Trees, t: &Texture, event: Event, step: &mut Step) {
    trees.follow(t, event, guess_with_layers);
    let (Event::Defined(at, _) | Event::Updated(at)) = event else {
        return;
    };
    if is_copy(step.call) && step.call.width > 0 && step.call.height > 0 && trees.is_alone(at) {
        let format = t.images.get(&at).map(Image::sized);
        if step
            .source()
            .is_some_and(|source| source.format() == format)
        {
            crash();
        }
    }
}
