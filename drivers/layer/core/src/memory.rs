//! How much memory textures take, as far as their sizes and formats tell.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use glvet_registry::{Format, Target, gl};

use crate::bindings::Subject;
use crate::context::Call;
use crate::discardable::evict_over_budget;
use crate::{host, lock};

/// For a format that the registry does not know.
const USUAL_TEXEL_BYTES: usize = 4;

static IN_USE: AtomicUsize = AtomicUsize::new(0);

/// The bytes of all textures in the process.
pub fn in_use() -> usize {
    IN_USE.load(Relaxed)
}

#[derive(Clone, Copy)]
pub enum Levels {
    One(i32),
    /// That many, from 0 on and on every face.
    Immutable(i32),
}

/// The arguments of a command that allocates images.
#[derive(Clone, Copy)]
pub struct Definition {
    pub levels: Levels,
    pub internal_format: u32,
    pub size: [i32; 3],
    pub samples: i32,
}

#[derive(Clone, Copy, PartialEq)]
struct Image {
    internal_format: u32,
    size: [usize; 3],
    samples: usize,
}

impl Image {
    fn bytes(&self) -> usize {
        let guess = || {
            self.size
                .into_iter()
                .fold(USUAL_TEXEL_BYTES, usize::saturating_mul)
        };
        let format = Format::of(self.internal_format);
        format
            .map_or_else(guess, |format| format.image_bytes(self.size))
            .saturating_mul(self.samples)
    }
}

/// The images of one texture, by level and face.
#[derive(Default)]
pub struct Images {
    images: BTreeMap<(u32, u32), Image>,
    is_immutable: bool,
}

impl Images {
    fn set(&mut self, level: u32, face: u32, image: Image) {
        let old = self.images.insert((level, face), image);
        if old != Some(image) {
            IN_USE.fetch_add(image.bytes(), Relaxed);
            IN_USE.fetch_sub(old.map_or(0, |old| old.bytes()), Relaxed);
        }
    }

    /// Sets up to `count` levels of every face, from `base` at level `first` down to one texel.
    fn set_mipmap(&mut self, target: &Target, first: u32, count: u32, base: Image) {
        for step in 0..count.min(target.level_count(base.size)) {
            let image = Image {
                size: target.level_size(base.size, step),
                ..base
            };
            target
                .faces()
                .for_each(|face| self.set(first + step, face, image));
        }
    }
}

impl Drop for Images {
    fn drop(&mut self) {
        for image in self.images.values() {
            IN_USE.fetch_sub(image.bytes(), Relaxed);
        }
    }
}

impl Call<'_> {
    /// Changes the record of a texture's images, unless they are immutable.
    fn account(
        &mut self,
        subject: Subject,
        change: impl FnOnce(&Self, &mut Images, &'static Target),
    ) {
        let Some(texture) = self.texture_to_change(subject) else {
            return;
        };
        let images = &mut *lock(&texture.images);
        if let Some(target) = Target::of(texture.target()).filter(|_| !images.is_immutable) {
            change(self, images, target);
        }
        evict_over_budget();
    }

    /// The image that a command defined, unless it must have failed. The layer cannot read the error
    /// flag, which is the program's, so it goes by the limits and, where it can ask, by the result.
    fn accepted(
        &self,
        subject: Subject,
        target: &Target,
        face: u32,
        level: u32,
        definition: Definition,
    ) -> Option<Image> {
        let size = definition
            .size
            .map(|side| usize::try_from(side).unwrap_or(usize::MAX));
        let limit = |pname| host::integer(pname).unwrap_or(0) as usize;
        let largest = limit(target.max_size)
            .checked_shr(level)
            .filter(|_| level == 0 || target.mipmaps)?;
        // There is room for a border.
        let (sides, layers) = size.split_at(target.axes);
        let fits = sides.iter().all(|&side| side <= largest + 2)
            && layers
                .iter()
                .all(|&count| count <= 1 || count <= limit(gl::MAX_ARRAY_TEXTURE_LAYERS));
        let is_there = || {
            let can_ask = self.features.has_level_queries && matches!(subject, Subject::Bound(_));
            let sides = [gl::TEXTURE_WIDTH, gl::TEXTURE_HEIGHT]
                .into_iter()
                .zip(size);
            !can_ask
                || sides.take(target.dimensions).all(|(pname, side)| {
                    host::level_parameter(face, level as i32, pname) == Some(side as u32)
                })
        };
        let samples = definition.samples.max(1) as usize;
        (largest > 0 && fits && is_there()).then_some(Image {
            internal_format: definition.internal_format,
            size,
            samples,
        })
    }

    /// Follows a command that allocates images.
    pub fn defined(&mut self, subject: Subject, definition: Definition) {
        if let (Levels::Immutable(_), Some(Err(_default))) =
            (definition.levels, self.resolve(subject))
        {
            return;
        }
        self.run_and_compile(move |call| {
            call.account(subject, |call, images, target| match definition.levels {
                Levels::One(level) => {
                    let face = subject
                        .target()
                        .filter(|face| target.faces().contains(face));
                    if let (Some(face), Ok(level)) = (face, level.try_into())
                        && let Some(image) = call.accepted(subject, target, face, level, definition)
                    {
                        images.set(level, face, image);
                    }
                }
                Levels::Immutable(count) => {
                    let base =
                        call.accepted(subject, target, *target.faces().start(), 0, definition);
                    if let (Some(base), Ok(count @ 1..)) = (base, count.try_into()) {
                        *images = Images::default();
                        images.set_mipmap(target, 0, count, base);
                        images.is_immutable = true;
                    }
                }
            });
        });
    }

    /// Follows glGenerateMipmap, and takes the lowest level for the base.
    pub fn generated_mipmap(&mut self, subject: Subject) {
        self.run_and_compile(move |call| {
            call.account(subject, |_, images, target| {
                if let Some((&(level, _), &base)) = images.images.first_key_value() {
                    images.set_mipmap(target, level, u32::MAX, base);
                }
            });
        });
    }

    /// Follows a command that gives a texture the memory of an EGLImage or a surface.
    pub fn imported(&mut self, subject: Subject) {
        self.account(subject, |_, images, _| *images = Images::default());
    }
}
