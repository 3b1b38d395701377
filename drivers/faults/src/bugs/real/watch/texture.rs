//! The layer's record of a texture's images, and ways to damage or replace them on the host.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use glvet_registry::{Format, Target};

use crate::prelude::*;

/// Names an image of a texture.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub level: i32,
    /// A face, or else the texture's target.
    pub face: u32,
}

#[derive(Clone, Copy)]
pub struct Image {
    pub size: [usize; 3],
    pub internal: u32,
    /// The format and type of pixels that update it on any API.
    pub pixels: (u32, u32),
}

impl Image {
    pub fn defined_by(c: &Call) -> Self {
        let usual = Format::of(c.internalformat)
            .and_then(|format| Some((format.format, *format.types.first()?)));
        Self {
            size: extent(c),
            internal: c.internalformat,
            pixels: match c.kind {
                0 => usual.unwrap_or((RGBA, UNSIGNED_BYTE)),
                kind => (c.format, kind),
            },
        }
    }

    pub fn format(&self) -> Option<&'static Format> {
        Format::of(self.internal)
    }

    pub fn base_format(&self) -> u32 {
        self.format().map_or(NONE, |format| format.base)
    }

    pub fn is_compressed(&self) -> bool {
        self.format()
            .is_some_and(|format| format.compression.is_some())
    }

    /// The format that a driver would choose, so that `RGBA` and `RGBA8` are the same.
    pub fn sized(&self) -> u32 {
        match (self.internal, self.pixels.1) {
            (RGBA, UNSIGNED_SHORT_4_4_4_4) => RGBA4,
            (RGBA, UNSIGNED_SHORT_5_5_5_1) => RGB5_A1,
            (RGB, UNSIGNED_SHORT_5_6_5) => RGB565,
            (RGBA, _) => RGBA8,
            (RGB, _) => RGB8,
            (other, _) => other,
        }
    }

    pub fn is_like(&self, other: &Image) -> bool {
        self.size == other.size && self.sized() == other.sized()
    }
}

/// The width, height and depth of a call.
pub fn extent(c: &Call) -> [usize; 3] {
    [c.width, c.height, c.depth].map(|side| side.max(0) as usize)
}

pub fn is_mipmap_filter(filter: u32) -> bool {
    !matches!(filter, NEAREST | LINEAR)
}

/// The sampler object of the active unit.
pub fn bound_sampler() -> Option<u32> {
    Some(integer(SAMPLER_BINDING) as u32).filter(|&name| name != 0)
}

pub fn sampler_filter(sampler: u32) -> u32 {
    real::glGetSamplerParameteriv(sampler, TEXTURE_MIN_FILTER).value() as u32
}

/// Runs `work` with tight rows in client memory, for `PIXEL_PACK_BUFFER` or `PIXEL_UNPACK_BUFFER`.
pub fn with_plain_store<R>(point: u32, work: impl FnOnce() -> R) -> R {
    #[rustfmt::skip]
    let settings = match point {
        PIXEL_PACK_BUFFER => [PACK_ALIGNMENT, PACK_ROW_LENGTH, PACK_IMAGE_HEIGHT, PACK_SKIP_PIXELS, PACK_SKIP_ROWS, PACK_SKIP_IMAGES, PACK_SWAP_BYTES],
        _ => [UNPACK_ALIGNMENT, UNPACK_ROW_LENGTH, UNPACK_IMAGE_HEIGHT, UNPACK_SKIP_PIXELS, UNPACK_SKIP_ROWS, UNPACK_SKIP_IMAGES, UNPACK_SWAP_BYTES],
    };
    let (old, buffer) = (settings.map(integer), buffer_at(point));
    for pname in settings {
        set_store(pname, (pname == settings[0]).into());
    }
    real::glBindBuffer(point, 0);
    let result = work();
    real::glBindBuffer(point, buffer);
    for (pname, value) in settings.into_iter().zip(old) {
        set_store(pname, value);
    }
    result
}

#[derive(Clone)]
pub struct Texture {
    pub name: u32,
    pub target: &'static Target,
    pub immutable: bool,
    /// Those that are not empty. A view or an imported image has none here.
    pub images: BTreeMap<Place, Image>,
}

impl Texture {
    pub fn new(name: u32, target: &'static Target) -> Self {
        Self {
            name,
            target,
            immutable: false,
            images: BTreeMap::new(),
        }
    }

    /// Runs `work` with the texture bound. It borrows a distant unit, because a binding that another
    /// context has deleted could not be put back.
    pub fn bound<R>(&self, work: impl FnOnce() -> R) -> R {
        if bound(self.target.token) == self.name {
            return work();
        }
        let spare = integer(MAX_COMBINED_TEXTURE_IMAGE_UNITS) as u32 * 5 / 8;
        with_unit(spare, || with_texture(self.target.token, self.name, work))
    }

    /// `None` if the API lacks it.
    fn parameter(&self, pname: u32) -> Option<i32> {
        let answer = self.bound(|| real::glGetTexParameteriv(self.target.token, pname));
        answer.out.first().map(|&value| value as i32)
    }

    pub fn base_level(&self) -> i32 {
        self.parameter(TEXTURE_BASE_LEVEL).unwrap_or(0)
    }

    pub fn max_level(&self) -> i32 {
        self.parameter(TEXTURE_MAX_LEVEL).unwrap_or(1000)
    }

    pub fn min_filter(&self) -> u32 {
        self.parameter(TEXTURE_MIN_FILTER)
            .map_or(NEAREST, |filter| filter as u32)
    }

    /// Whether the active unit, to which it is bound, samples it with mipmaps.
    pub fn samples_mipmaps(&self) -> bool {
        is_mipmap_filter(bound_sampler().map_or_else(|| self.min_filter(), sampler_filter))
    }

    pub fn places(&self, level: i32) -> impl Iterator<Item = Place> + use<> {
        self.target.faces().map(move |face| Place { level, face })
    }

    /// Of the first face.
    pub fn image(&self, level: i32) -> Option<Image> {
        self.images.get(&self.places(level).next()?).copied()
    }

    /// What a mipmap has that many levels beyond `image`.
    pub fn shrunk(&self, image: Image, levels: i32) -> Image {
        Image {
            size: self.target.level_size(image.size, levels as u32),
            ..image
        }
    }

    /// The levels that the base image and the level range call for.
    pub fn mipmap(&self) -> Option<RangeInclusive<i32>> {
        let base = self.base_level();
        let count = self.target.level_count(self.image(base)?.size) as i32;
        Some(base..=self.max_level().min(base + count - 1).max(base))
    }

    /// The levels of [`Self::mipmap`] up to the first that is missing or does not fit.
    pub fn consistent_levels(&self) -> Option<RangeInclusive<i32>> {
        let levels = self.mipmap()?;
        let base = *levels.start();
        let first = self.image(base)?;
        let fits = |&level: &i32| {
            let due = self.shrunk(first, level - base);
            (self.places(level)).all(|at| self.images.get(&at).is_some_and(|is| is.is_like(&due)))
        };
        Some(base..=levels.take_while(fits).last()?)
    }

    /// Whether it is complete for the active unit, as far as its images go.
    pub fn is_complete(&self) -> bool {
        let levels = self.consistent_levels();
        levels.is_some() && (levels == self.mipmap() || !self.samples_mipmaps())
    }

    /// Defines an image on the host alone. `data` has tight rows; without it the image is zeros.
    pub fn define(&self, at: Place, image: Image, data: Option<Vec<u8>>) {
        let commands = match image.is_compressed() {
            true => [glTexImage1D, glCompressedTexImage2D, glCompressedTexImage3D],
            false => TEX_IMAGE,
        };
        self.upload(commands, at, image, data, |_| {});
    }

    /// Zeros take the place of an image's texels.
    pub fn lose(&self, at: Place) {
        self.lose_part(at, |_| {});
    }

    pub fn lose_level(&self, level: i32) {
        self.places(level).for_each(|at| self.lose(at));
    }

    /// `part` narrows an update of the whole image.
    pub fn lose_part(&self, at: Place, part: impl FnOnce(&mut Call)) {
        let Some(&image) = self.images.get(&at) else {
            return;
        };
        let commands = match image.is_compressed() {
            true => [
                glTexSubImage1D,
                glCompressedTexSubImage2D,
                glCompressedTexSubImage3D,
            ],
            false => TEX_SUB_IMAGE,
        };
        self.upload(commands, at, image, None, part);
    }

    fn upload(
        &self,
        commands: [Command; 3],
        at: Place,
        image: Image,
        data: Option<Vec<u8>>,
        change: impl FnOnce(&mut Call),
    ) {
        const LARGEST_PIXEL: usize = 16;
        let mut call = Call::new(commands[self.target.dimensions - 1], 0);
        (call.target, call.level, call.internalformat) = (at.face, at.level, image.internal);
        [call.width, call.height, call.depth] = image.size.map(|side| side as i32);
        (call.format, call.kind) = image.pixels;
        let blocks = [glCompressedTexSubImage2D, glCompressedTexSubImage3D];
        if blocks.contains(&call.command) {
            call.format = image.internal;
        }
        change(&mut call);
        call.image_size = image
            .format()
            .map_or(0, |format| format.image_bytes(extent(&call))) as i32;
        let zeros = || vec![0; extent(&call).iter().product::<usize>() * LARGEST_PIXEL];
        call.pixels = data.unwrap_or_else(zeros).into();
        self.bound(|| with_plain_store(PIXEL_UNPACK_BUFFER, || call.quietly()));
    }
}
