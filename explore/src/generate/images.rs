//! Moves that define and update images from pixels.

use glvet_registry::Command::{self, *};
use glvet_registry::gl;

use super::Generator;
use crate::rules::formats::{Class, FORMATS, Format};
use crate::rules::object::{Image, Object};
use crate::rules::pixels::{PIXEL_FORMATS, PIXEL_TYPES, Pixel};
use crate::rules::targets::{TWO_D, Target};
use crate::rules::transfer::{PACK, UNPACK};
use crate::step::{Arg, args};

/// The first `count` of the numbers, as arguments.
pub(super) fn first(count: usize, numbers: [i32; 3]) -> Vec<Arg> {
    numbers[..count]
        .iter()
        .map(|&number| Arg::Int(number))
        .collect()
}

pub(super) fn by_dimensions(target: Target, commands: [Command; 3]) -> Command {
    commands[target.dimensions - 1]
}

impl Generator<'_> {
    pub(super) fn texture(&self, target: Target) -> &Object {
        &self.rules.objects[self.rules.binding(target).object]
    }

    pub(super) fn size(&mut self, target: Target) -> [i32; 3] {
        let size = if self.leaves_theme() {
            self.any_size()
        } else {
            self.theme.size
        };
        match (target.face_count(), target.dimensions) {
            (6, _) => [size[0], size[0], 1],
            (_, dimensions) => [0, 1, 2].map(|axis| if axis < dimensions { size[axis] } else { 1 }),
        }
    }

    pub(super) fn format(&mut self) -> &'static Format {
        if self.leaves_theme() {
            self.any_format()
        } else {
            self.theme.format
        }
    }

    /// The face and level of an image that most likely exists.
    pub(super) fn some_image(&mut self, target: Target) -> (usize, i32) {
        let keys: Vec<_> = self.texture(target).images.keys().copied().collect();
        match self.pick_from(keys) {
            Some((face, _)) if self.chance(30) => (face, 0),
            Some(key) if self.chance(92) => key,
            _ => (self.rng.usize(..target.face_count()), self.rng.i32(0..3)),
        }
    }

    /// A format and a type for data of that internal format.
    pub(super) fn encoding(&mut self, format: &Format) -> (u32, u32) {
        let own = format.format;
        if self.rules.caps.api.is_es() {
            let among = if self.theme.varied_data {
                format.types.len()
            } else {
                1
            };
            return (
                own,
                self.pick_from(format.types.iter().take(among).copied())
                    .unwrap_or(gl::UNSIGNED_BYTE),
            );
        }
        let tries = if self.theme.varied_data && format.class != Class::Integer {
            4
        } else {
            0
        };
        for _ in 0..tries {
            // The last format is for integer images.
            let pixels = self.pick(&PIXEL_FORMATS[..PIXEL_FORMATS.len() - 1]);
            let pixel_type = self.pick(PIXEL_TYPES).token;
            if self.rules.caps.both(pixels.needs) && Pixel::new(pixels.token, pixel_type).is_some()
            {
                return (pixels.token, pixel_type);
            }
        }
        (own, gl::UNSIGNED_BYTE)
    }

    pub(super) fn color(&mut self) -> Arg {
        Arg::Color([(); 4].map(|()| self.rng.u8(1..16) * 17))
    }

    pub(super) fn picture(&mut self) -> Arg {
        if self.chance(12) {
            self.color()
        } else {
            Arg::Pattern(self.rng.u8(..))
        }
    }

    /// Gives the bound pixel buffer a size near what a transfer needs, and picks the offset.
    pub(super) fn size_buffer(
        &mut self,
        target: u32,
        (pixel_format, pixel_type): (u32, u32),
        size: [i32; 3],
        volume: bool,
    ) -> Arg {
        let Some(encoding) = Pixel::new(pixel_format, pixel_type) else {
            return Arg::Offset(0);
        };
        let offset = self.pick(&[0, 4, 8, 12, 1, 2]);
        let modes = if target == gl::PIXEL_PACK_BUFFER {
            &PACK
        } else {
            &UNPACK
        };
        let needed = self.rules.layout(modes, encoding, size, volume).bytes as i32 + offset;
        let bytes = (needed + self.pick(&[0, 0, 0, 8, -1])).max(1);
        let data = Arg::Bytes(self.rng.u8(..), bytes as usize);
        self.call(glBufferData, args![target, bytes, data, gl::STATIC_DRAW]);
        Arg::Offset(offset)
    }

    fn pixels(
        &mut self,
        target: Target,
        encoding: (u32, u32),
        size: [i32; 3],
        data: Arg,
    ) -> Vec<Arg> {
        let data = match self.buffered {
            true => self.size_buffer(
                gl::PIXEL_UNPACK_BUFFER,
                encoding,
                size,
                target.dimensions == 3,
            ),
            false => data,
        };
        args![encoding.0, encoding.1, data]
    }

    /// `index` is a face or a proxy, and a level.
    pub(super) fn tex_image(
        &mut self,
        index: (u32, i32),
        size: [i32; 3],
        format: &Format,
        encoding: (u32, u32),
        data: Arg,
    ) -> bool {
        let target = Target::of(index.0).unwrap_or(TWO_D);
        let pixels = self.pixels(target, encoding, size, data);
        let args = [
            args![index.0, index.1, format.argument()],
            first(target.dimensions, size),
            args![0],
            pixels,
        ];
        self.call(
            by_dimensions(target, [glTexImage1D, glTexImage2D, glTexImage3D]),
            args.concat(),
        )
    }

    pub(super) fn set_filters(&mut self, target: Target, mipmapped: bool) {
        let filter = if mipmapped {
            gl::NEAREST_MIPMAP_NEAREST
        } else {
            gl::NEAREST
        };
        if self.texture(target).is_mipmapped() != mipmapped {
            self.call(
                glTexParameteri,
                args![target.token, gl::TEXTURE_MIN_FILTER, filter],
            );
        }
    }

    /// Defines the base level or a whole chain of every face, at times in an odd order.
    pub(super) fn fill(&mut self, chain: bool) {
        let target = self.focus;
        let (mut size, format) = (self.size(target), self.format());
        if chain && target.face_count() > 1 {
            let most = self.pick(&[2, 2, 4]);
            size = size.map(|side| side.min(most));
        }
        let encoding = self.encoding(format);
        let levels = if chain { target.level_count(size) } else { 1 };
        let mut places: Vec<_> = (0..levels)
            .flat_map(|level| (0..target.face_count()).map(move |face| (face, level)))
            .collect();
        if self.chance(25) {
            self.rng.shuffle(&mut places);
        }
        if places.len() > 1 && self.chance(10) {
            places.pop();
        }
        for (face, level) in places {
            let data = self.picture();
            self.tex_image(
                (target.image(face), level),
                target.level_size(size, level),
                format,
                encoding,
                data,
            );
        }
        if self.chance(80) {
            self.set_filters(target, levels > 1);
        }
    }

    /// Defines one image, which mostly fits the others.
    pub(super) fn define_any(&mut self) {
        let target = self.target();
        let (face, level) = self.some_image(target);
        let level = if self.chance(20) {
            self.rng.i32(0..3)
        } else {
            level
        };
        let base = self.texture(target).images.get(&(0, 0)).copied();
        let (mut size, mut format) = match base {
            Some(base) if base.size.iter().all(|&side| side <= 16) => (base.size, base.format),
            _ => (self.size(target), self.format()),
        };
        size = target.level_size(size, level);
        match self.rng.u32(..10) {
            0 | 1 => size = size.map(|side| (2 * side).min(8)),
            2 => size = self.size(target),
            3 if self.chance(50) => format = self.any_format(),
            3 => format = self.pick(&[Format::rgba(), &FORMATS[1]]),
            4 if target.face_count() > 1 && self.chance(40) => size = [0; 3],
            4 if self.chance(40) => size[self.rng.usize(..target.dimensions)] = 0,
            _ => {}
        }
        let size = [0, 1, 2].map(|axis| {
            if axis < target.dimensions {
                size[axis]
            } else {
                1
            }
        });
        let encoding = self.encoding(format);
        let data = if self.chance(15) {
            Arg::Null
        } else {
            self.picture()
        };
        self.tex_image((target.image(face), level), size, format, encoding, data);
        if self.chance(50) {
            self.look_at_image(target, face, level);
        }
    }

    /// An offset and a size within `whole`.
    pub(super) fn region(&mut self, whole: [i32; 3]) -> [[i32; 3]; 2] {
        if self.chance(20) {
            return [[0; 3], whole];
        }
        let offset = whole.map(|side| self.rng.i32(0..side.clamp(1, 8)));
        [
            offset,
            [0, 1, 2].map(|axis| self.rng.i32(1..=(whole[axis] - offset[axis]).clamp(1, 8))),
        ]
    }

    pub(super) fn image_to_update(&mut self, target: Target) -> ((usize, i32), Option<Image>) {
        let key = self.some_image(target);
        (key, self.texture(target).images.get(&key).copied())
    }

    pub(super) fn sub_image(
        &mut self,
        target: Target,
        (face, level): (usize, i32),
        [offset, size]: [[i32; 3]; 2],
        data: Arg,
    ) {
        let image = self.texture(target).images.get(&(face, level)).copied();
        let mut encoding = self.encoding(image.map_or(Format::rgba(), |image| image.format));
        if let Some(image) =
            image.filter(|image| self.rules.caps.api.is_es() && !image.format.sized)
        {
            encoding.1 = image.pixel_type;
        }
        let (count, pixels) = (target.dimensions, self.pixels(target, encoding, size, data));
        let args = [
            args![target.image(face), level],
            first(count, offset),
            first(count, size),
            pixels,
        ];
        self.call(
            by_dimensions(target, [glTexSubImage1D, glTexSubImage2D, glTexSubImage3D]),
            args.concat(),
        );
    }

    pub(super) fn update(&mut self) {
        let target = self.target();
        let (key, image) = self.image_to_update(target);
        let mut region = self.region(image.map_or([1; 3], |image| image.size));
        let border = image.map_or(0, |image| image.border);
        region[0][..target.dimensions]
            .iter_mut()
            .for_each(|offset| *offset -= border);
        let data = self.picture();
        self.sub_image(target, key, region, data);
        if self.chance(75) {
            self.look_at_image(target, key.0, key.1);
        }
    }
}
