//! Moves that define, change and transfer images.

use glvet_registry::gl;

use super::Generator;
use crate::explore::rules::formats::{Class, FORMATS, Format, LAYOUTS, RGBA, TYPES};
use crate::explore::rules::state::{Image, Name, Object};
use crate::explore::rules::targets::{TWO_D, Target};
use crate::explore::rules::transfer::{CLIENT_STORAGE, PACK, UNPACK};
use crate::explore::step::{Arg, Op, args};
use crate::gl::Command::{self, *};
use crate::pixels::PixelFormat;

/// The first `count` of the numbers, as arguments.
fn first(count: usize, numbers: [i32; 3]) -> Vec<Arg> {
    numbers[..count]
        .iter()
        .map(|&number| Arg::Int(number))
        .collect()
}

fn by_dimensions(target: Target, commands: [Command; 3]) -> Command {
    commands[target.dimensions - 1]
}

impl Generator<'_> {
    pub(super) fn texture(&self, target: Target) -> &Object {
        &self.rules.objects[self.rules.binding(target).object]
    }

    pub(super) fn size(&mut self, target: Target) -> [i32; 3] {
        let size = if self.strays() {
            self.any_size()
        } else {
            self.theme.size
        };
        match (target.faces(), target.dimensions) {
            (6, _) => [size[0], size[0], 1],
            (_, dimensions) => [0, 1, 2].map(|axis| if axis < dimensions { size[axis] } else { 1 }),
        }
    }

    fn format(&mut self) -> &'static Format {
        if self.strays() {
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
            _ => (self.rng.usize(..target.faces()), self.rng.i32(0..3)),
        }
    }

    /// A format and a type for data of that internal format.
    pub(super) fn encoding(&mut self, format: &Format) -> (u32, u32) {
        let own = if format.base == gl::INTENSITY {
            gl::RGBA
        } else {
            format.base
        };
        if self.rules.common.api.is_es() {
            let among = if self.theme.varied_data {
                format.es_types.len()
            } else {
                1
            };
            return (
                own,
                self.pick_from(format.es_types.iter().take(among).copied())
                    .unwrap_or(gl::UNSIGNED_BYTE),
            );
        }
        let tries = if self.theme.varied_data && format.class != Class::Integer {
            4
        } else {
            0
        };
        for _ in 0..tries {
            let ((layout, needs), (kind, _)) =
                (self.pick(&LAYOUTS[..LAYOUTS.len() - 1]), self.pick(TYPES));
            if self.rules.common.both(needs) && PixelFormat::new(layout, kind).is_some() {
                return (layout, kind);
            }
        }
        (own, gl::UNSIGNED_BYTE)
    }

    fn color(&mut self) -> Arg {
        Arg::Color([(); 4].map(|()| self.rng.u8(1..16) * 17))
    }

    fn picture(&mut self) -> Arg {
        if self.chance(12) {
            self.color()
        } else {
            Arg::Pattern(self.rng.u8(..))
        }
    }

    /// Gives the bound pixel buffer a size near what a transfer needs, and picks the offset.
    fn size_buffer(
        &mut self,
        target: u32,
        (layout, kind): (u32, u32),
        size: [i32; 3],
        volume: bool,
    ) -> Arg {
        let Some(encoding) = PixelFormat::new(layout, kind) else {
            return Arg::Offset(0);
        };
        let offset = self.pick(&[0, 0, 4, 8, 12, 1]);
        let modes = if target == gl::PIXEL_PACK_BUFFER {
            &PACK
        } else {
            &UNPACK
        };
        let needed = self.rules.layout(modes, encoding, size, volume).bytes() as i32 + offset;
        let bytes = (needed + self.pick(&[0, 0, 0, 0, 8, -1])).max(1);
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

    /// `place` is a face or a proxy, and a level.
    pub(super) fn tex_image(
        &mut self,
        place: (u32, i32),
        size: [i32; 3],
        format: &Format,
        encoding: (u32, u32),
        data: Arg,
    ) -> bool {
        let target = Target::of(place.0).unwrap_or(TWO_D);
        let internal = if format.internal > 4 {
            Arg::Enum(format.internal)
        } else {
            Arg::Int(format.internal as i32)
        };
        let pixels = self.pixels(target, encoding, size, data);
        let args = [
            args![place.0, place.1, internal],
            first(target.dimensions, size),
            args![0],
            pixels,
        ];
        self.call(
            by_dimensions(target, [glTexImage1D, glTexImage2D, glTexImage3D]),
            args.concat(),
        )
    }

    fn set_filters(&mut self, target: Target, mipmapped: bool) {
        let filter = if mipmapped {
            gl::NEAREST_MIPMAP_NEAREST
        } else {
            gl::NEAREST
        };
        if self.texture(target).is_mipmapped() != mipmapped {
            self.call(
                glTexParameteri,
                args![target.bind, gl::TEXTURE_MIN_FILTER, filter],
            );
        }
    }

    /// Defines the base level or a whole chain of every face, at times in an odd order.
    pub(super) fn fill(&mut self, chain: bool) {
        let target = self.focus;
        let (mut size, format) = (self.size(target), self.format());
        if chain && target.faces() > 1 {
            size = size.map(|side| side.min(2));
        }
        let (encoding, levels) = (
            self.encoding(format),
            if chain { target.levels(size) } else { 1 },
        );
        let mut places: Vec<_> = (0..levels)
            .flat_map(|level| (0..target.faces()).map(move |face| (face, level)))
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
                target.shrink(size, level),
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
        size = target.shrink(size, level);
        match self.rng.u32(..10) {
            0 | 1 => size = target.shrink(size.map(|side| (2 * side).min(8)), 0),
            2 => size = self.size(target),
            3 => format = self.any_format(),
            4 if target.faces() > 1 && self.chance(40) => size = [0; 3],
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
        let (encoding, data) = (
            self.encoding(format),
            if self.chance(15) {
                Arg::Null
            } else {
                self.picture()
            },
        );
        self.tex_image((target.image(face), level), size, format, encoding, data);
        if self.chance(50) {
            self.look_at_image(target, face, level);
        }
    }

    /// An offset and a size within `whole`.
    fn region(&mut self, whole: [i32; 3]) -> [[i32; 3]; 2] {
        if self.chance(20) {
            return [[0; 3], whole];
        }
        let offset = whole.map(|side| self.rng.i32(0..side.clamp(1, 8)));
        [
            offset,
            [0, 1, 2].map(|axis| self.rng.i32(1..=(whole[axis] - offset[axis]).clamp(1, 8))),
        ]
    }

    fn image_to_update(&mut self, target: Target) -> ((usize, i32), Option<Image>) {
        let key = self.some_image(target);
        (key, self.texture(target).images.get(&key).copied())
    }

    fn sub_image(
        &mut self,
        target: Target,
        (face, level): (usize, i32),
        [offset, size]: [[i32; 3]; 2],
    ) {
        let image = self.texture(target).images.get(&(face, level)).copied();
        let mut encoding = self.encoding(image.map_or(RGBA, |image| image.format));
        if let Some(image) =
            image.filter(|image| self.rules.common.api.is_es() && !image.format.sized)
        {
            encoding.1 = image.kind;
        }
        let data = self.picture();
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
        self.sub_image(target, key, region);
        if self.chance(60) {
            self.look_at_image(target, key.0, key.1);
        }
    }

    /// Attaches a texture of its own to read from, and puts the binding back.
    fn attach_source(&mut self) {
        let (focus, before) = (self.focus, self.rules.binding(TWO_D).name);
        let format = if self.chance(75) { RGBA } else { &FORMATS[1] };
        self.new_texture_of(TWO_D);
        let (name, data) = (self.rules.binding(TWO_D).name, self.picture());
        self.tex_image(
            (gl::TEXTURE_2D, 0),
            [8, 8, 1],
            format,
            (format.base, gl::UNSIGNED_BYTE),
            data,
        );
        self.attach_image(name.into(), TWO_D, 0, 0);
        self.bind(TWO_D, before.into());
        if self.rules.common.has(glBlitFramebuffer) && self.chance(30) {
            self.draw_elsewhere();
        }
        self.focus = focus;
    }

    /// Binds another complete framebuffer for drawing only.
    fn draw_elsewhere(&mut self) {
        let read = self.rules.context().read_framebuffer;
        if let Some(other) = self.make(Op::Call(glGenFramebuffers), args![1], "fb")
            && let Some(storage) = self.new_renderbuffer()
        {
            self.call(glBindFramebuffer, args![gl::FRAMEBUFFER, other]);
            self.call(
                glRenderbufferStorage,
                args![gl::RENDERBUFFER, gl::RGBA8, 8, 8],
            );
            self.attach_renderbuffer(storage);
            self.call(
                glBindFramebuffer,
                args![gl::READ_FRAMEBUFFER, read.map_or(Arg::Int(0), Arg::from)],
            );
        }
    }

    pub(super) fn copy(&mut self) {
        if self.rules.readable_size().is_none() && self.chance(85) || self.chance(15) {
            self.attach_source();
        }
        let scissored = self.chance(6)
            && self.call(glScissor, args![0, 0, 1, 1])
            && self.call(glEnable, args![gl::SCISSOR_TEST]);
        let unreadable = self.chance(6) && self.call(glReadBuffer, args![gl::NONE]);
        let (target, room) = (self.target(), self.rules.readable_size().unwrap_or([4; 3]));
        let ((face, level), image) = self.image_to_update(target);
        let defines = target.dimensions < 3 && self.chance(if image.is_some() { 45 } else { 90 });
        let [offset, size] = match image {
            Some(image) if !defines => self.region(image.size),
            Some(image) if self.chance(60) => [[0; 3], image.size],
            _ => [[0; 3], target.shrink(self.size(target), level)],
        };
        let size = [0, 1, 2].map(|axis| size[axis].min(room[axis]));
        let from = [0, 1]
            .map(|axis| Arg::Int(self.rng.i32(0..=room[axis] - size[axis])))
            .to_vec();
        let (place, sides) = (
            args![target.image(face), level],
            first(target.dimensions.min(2), size),
        );
        if defines {
            let format = if self.chance(35) {
                self.any_format()
            } else {
                self.format()
            };
            let args = [place, args![format.internal], from, sides, args![0]];
            self.call(
                [glCopyTexImage1D, glCopyTexImage2D][target.dimensions - 1],
                args.concat(),
            );
        } else {
            let command = by_dimensions(
                target,
                [
                    glCopyTexSubImage1D,
                    glCopyTexSubImage2D,
                    glCopyTexSubImage3D,
                ],
            );
            self.call(
                command,
                [place, first(target.dimensions, offset), from, sides].concat(),
            );
        }
        if scissored {
            self.call(glDisable, args![gl::SCISSOR_TEST]);
        }
        if unreadable {
            self.call(glReadBuffer, args![gl::COLOR_ATTACHMENT0]);
        }
        self.look_at_image(target, face, level);
    }

    pub(super) fn generate_mipmap(&mut self) {
        let target = self.target();
        let by_itself = self.chance(15)
            && self.call(glTexParameteri, args![target.bind, gl::GENERATE_MIPMAP, 1]);
        if self.chance(70) {
            let (size, format, color) = (self.size(target), self.format(), self.color());
            let (encoding, level) = (
                self.encoding(format),
                self.texture(target).base_level().min(2),
            );
            for face in 0..target.faces() {
                let color = if face == 0 {
                    color.clone()
                } else {
                    self.color()
                };
                match self
                    .texture(target)
                    .base(face)
                    .filter(|_| self.texture(target).immutable_levels.is_some())
                {
                    Some(base) => self.fill_with(target, (face, level), *base, color),
                    None => drop(self.tex_image(
                        (target.image(face), level),
                        size,
                        format,
                        encoding,
                        color,
                    )),
                }
            }
        }
        if !by_itself {
            self.call(glGenerateMipmap, args![target.bind]);
        }
        if self.chance(50) {
            self.set_filters(target, true);
            self.survey_images(target);
        }
    }

    fn fill_with(&mut self, target: Target, key: (usize, i32), image: Image, data: Arg) {
        let (count, encoding) = (target.dimensions, self.encoding(image.format));
        let args = [
            args![target.image(key.0), key.1],
            first(count, [0; 3]),
            first(count, image.size),
            args![encoding.0, encoding.1, data],
        ];
        self.call(
            by_dimensions(target, [glTexSubImage1D, glTexSubImage2D, glTexSubImage3D]),
            args.concat(),
        );
    }

    fn allocate(&mut self, token: u32, target: Target) -> bool {
        let (common, size) = (self.rules.common, self.size(target));
        let extension = target.dimensions == 2
            && common.has(glTexStorage2DEXT)
            && (!common.has(glTexStorage2D) || self.chance(50));
        let internal = match self.format() {
            _ if extension && self.chance(40) => {
                self.pick(&[gl::RGB8, gl::ALPHA8, gl::LUMINANCE8, gl::LUMINANCE8_ALPHA8])
            }
            format if format.sized && !extension => format.internal,
            _ => gl::RGBA8,
        };
        let levels = if self.chance(50) {
            target.levels(size)
        } else {
            self.rng.i32(1..=target.levels(size))
        };
        let command = match extension {
            true => glTexStorage2DEXT,
            false => by_dimensions(target, [glTexStorage1D, glTexStorage2D, glTexStorage3D]),
        };
        self.call(
            command,
            [
                args![token, levels, internal],
                first(target.dimensions, size),
            ]
            .concat(),
        )
    }

    pub(super) fn storage(&mut self) {
        let target = self.target();
        let unfit = self.rules.binding(target).name == Name::ZERO
            || self.texture(target).immutable_levels.is_some();
        if unfit && self.chance(75) {
            self.new_texture_of(target);
        }
        if self.chance(20) {
            let name = self.pick(&[gl::TEXTURE_BASE_LEVEL, gl::TEXTURE_MAX_LEVEL]);
            self.set_named(target, name);
        }
        let allocated = self.allocate(target.bind, target);
        let query = self.pick(&[gl::TEXTURE_IMMUTABLE_FORMAT, gl::TEXTURE_IMMUTABLE_LEVELS]);
        self.ask_parameter(target, query);
        if allocated && !self.buffered && self.chance(70) {
            for (key, image) in self.texture(target).images.clone().into_iter().take(12) {
                let data = self.picture();
                self.fill_with(target, key, image, data);
            }
        }
    }

    pub(super) fn proxy(&mut self) {
        let (target, level) = (self.target(), self.pick(&[0, 0, 1]));
        let spoiling = std::mem::replace(&mut self.theme.spoiling, 40);
        if self.chance(30) {
            self.allocate(target.proxy, target);
        } else {
            let (size, format) = (self.size(target), self.format());
            let encoding = self.encoding(format);
            self.tex_image((target.proxy, level), size, format, encoding, Arg::Null);
        }
        self.theme.spoiling = spoiling;
        self.ask_about_level(target.proxy, level);
        self.ask_about_level(target.proxy, 1 - level);
    }

    pub(super) fn pixel_store(&mut self) {
        let modes = if self.chance(65) { UNPACK } else { PACK };
        for _ in 0..self.rng.usize(1..4) {
            let index = self.rng.usize(..modes.len());
            let value = match index {
                0 => self.pick(&[1, 2, 4, 8, 8]),
                1 | 2 => self.pick(&[0, 2, 5, 8, 9, 11]),
                _ => self.pick(&[0, 1, 1, 2]),
            };
            let (name, needs) = if self.chance(4) {
                CLIENT_STORAGE
            } else {
                modes[index]
            };
            if self.chance(4) && index > 0 {
                self.call(glPixelStorei, args![name, 0x1_0001]);
                self.ask(name);
            }
            if self.rules.common.both(needs) || self.chance(self.theme.spoiling) {
                let command = self.pick(&[glPixelStorei, glPixelStorei, glPixelStoref]);
                match self.rules.common.has(command) && command == glPixelStoref {
                    true => self.call(
                        command,
                        args![name, value as f32 - if value > 0 { 0.25 } else { 0.0 }],
                    ),
                    false => self.call(glPixelStorei, args![name, value]),
                };
            }
            if self.chance(25) {
                self.ask(name);
            }
        }
    }

    fn bind_buffer(&mut self, target: u32) -> Option<Arg> {
        let old = self.any_other("buffer").filter(|_| self.chance(50));
        let name = old.or_else(|| self.make(Op::Call(glGenBuffers), args![1], "buffer"))?;
        self.call(glBindBuffer, args![target, name])
            .then_some(name.into())
    }

    pub(super) fn through_unpack_buffer(&mut self) {
        let target = gl::PIXEL_UNPACK_BUFFER;
        let Some(name) = self.bind_buffer(target) else {
            return;
        };
        self.buffered = true;
        self.pick::<super::Move>(&[
            |g| g.define_any(),
            |g| g.update(),
            |g| g.update(),
            |g| g.storage(),
        ])(self);
        self.buffered = false;
        // Takes the bytes as they are, perhaps from another context or while they are mapped.
        if self.chance(35) {
            let mapped = self.chance(40) && self.map(target);
            let data = self.pick(&[Arg::Null, Arg::Offset(0), Arg::Offset(4)]);
            self.tex_image(
                (self.focus.image(0), 0),
                [1; 3],
                RGBA,
                (gl::RGBA, gl::UNSIGNED_BYTE),
                data,
            );
            if mapped {
                self.call(glUnmapBuffer, args![target]);
            }
        }
        if self.chance(80) || !self.call(glDeleteBuffers, args![1, vec![name]]) {
            self.call(glBindBuffer, args![target, 0]);
        }
    }

    fn map(&mut self, target: u32) -> bool {
        self.call(glMapBuffer, args![target, gl::READ_ONLY])
            || self.call(
                glMapBufferRange,
                args![target, 0, 1, Arg::Word("GL_MAP_READ_BIT", gl::MAP_READ_BIT)],
            )
    }

    pub(super) fn through_pack_buffer(&mut self) {
        let (target, rgba) = (self.focus, (gl::RGBA, gl::UNSIGNED_BYTE));
        let ((face, level), image) = self.image_to_update(target);
        let by_name = self.rules.common.has(glGetTexImage) && self.chance(60);
        if !by_name && self.rules.readable_size().is_none() {
            self.attach();
        }
        let size = if by_name {
            image.map(|image| image.size)
        } else {
            self.rules.readable_size()
        };
        let Some(size) = size.filter(|size| size.iter().product::<i32>() <= 64) else {
            return;
        };
        let Some(name) = self.bind_buffer(gl::PIXEL_PACK_BUFFER) else {
            return;
        };
        let offset = self.size_buffer(
            gl::PIXEL_PACK_BUFFER,
            rgba,
            size,
            by_name && target.dimensions == 3,
        );
        let mapped = self.chance(8) && self.map(gl::PIXEL_PACK_BUFFER);
        match by_name {
            true => self.call(
                glGetTexImage,
                args![target.image(face), level, rgba.0, rgba.1, offset],
            ),
            false => self.call(
                glReadPixels,
                args![0, 0, size[0], size[1], rgba.0, rgba.1, offset],
            ),
        };
        if mapped {
            self.call(glUnmapBuffer, args![gl::PIXEL_PACK_BUFFER]);
        }
        let seen = self.step(Op::Buffer, args![]);
        self.call(glBindBuffer, args![gl::PIXEL_PACK_BUFFER, 0]);
        if !seen && self.call(glBindBuffer, args![gl::PIXEL_UNPACK_BUFFER, name]) {
            self.tex_image(
                (gl::TEXTURE_2D, 0),
                [size[0], size[1], 1],
                RGBA,
                rgba,
                Arg::Offset(0),
            );
            self.call(glBindBuffer, args![gl::PIXEL_UNPACK_BUFFER, 0]);
            self.look_at_image(TWO_D, 0, 0);
        }
    }
}
