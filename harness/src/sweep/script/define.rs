//! Operations that define images: TexImage, TexStorage and mipmap generation.

use glvet_drivers::Api;
use glvet_registry::Command::*;
use glvet_registry::{Compression, Format, Target, gl};

use super::transfer::{Direction, Encoding, Manner, Transfer};
use super::{Place, Script, TextureId, call, ensure, gl_call, step};
use crate::pixels::Size;
use crate::sweep::term::Term;
use crate::sweep::texels::{Patch, Region};
use crate::sweep::texture::{Image, gl_order};
use crate::sweep::words::{Operation, Setting};

/// How a new image differs from the one that fits the mipmap.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Change {
    None,
    Larger,
    Smaller,
    /// Only along the last side, or only in one face.
    Reshaped,
    Reformatted,
    Empty,
}

const SHAPES: [(Setting, Size); 5] = [
    (Setting::Thin, [1, 8, 2]),
    (Setting::Flat, [8, 1, 1]),
    (Setting::Odd, [7, 5, 3]),
    (Setting::Deep, [2, 2, 9]),
    // Wider than the tiles and the rows that drivers align to.
    (Setting::Wide, [68, 3, 2]),
];
const PLAIN_SHAPE: Size = [4, 4, 2];

/// The nearest size that the target can have.
fn fitted(target: &Target, [width, height, layers]: Size) -> Size {
    let height = match target.axes {
        1 => 1,
        _ if target.cube => width,
        _ => height,
    };
    let layers = match (target.array, target.cube) {
        (true, true) => 6 * layers.div_ceil(2).min(2),
        _ if target.array || target.axes == 3 => layers,
        _ => 1,
    };
    [width, height, layers]
}

impl Script<'_> {
    /// Makes the subject as the settings describe it.
    pub(super) fn start(&mut self) -> Option<()> {
        let (target, format) = (self.sequence.target(), self.sequence.format());
        let desktop_only = self.has(Setting::SwapBytes) || self.has(Setting::ByName);
        // ES 2.0 has no level range, which the checks need.
        ensure(self.api != Api::Gles2 && !(desktop_only && self.api.is_es()))?;
        // GL 4.6 §8.4.4.1 does not say how to swap a pixel of two words.
        ensure(!(self.has(Setting::SwapBytes) && format.internal == gl::DEPTH32F_STENCIL8))?;
        self.subject = self.new_texture("texture", target, self.first_size()?, format)?;
        let levels = self.subject().level_count(self.subject().size);
        let level = match (self.has(Setting::InnerLevel), self.has(Setting::LastLevel)) {
            (true, _) => ensure(levels > 1).map(|()| 1)?,
            (_, true) => ensure(levels > 1).map(|()| levels - 1)?,
            _ => 0,
        };
        self.textures[self.subject].level = level;
        self.set_filters(
            self.subject,
            target.mipmaps && !self.has(Setting::Unfiltered),
        );
        self.set_first_range()?;
        let mut keys =
            Vec::from_iter((0..levels).flat_map(|l| target.faces().map(move |face| (l, face))));
        match () {
            _ if self.has(Setting::Immutable) => return self.storage(None),
            _ if self.has(Setting::ShortStorage) => return self.storage(Some(level + 1)),
            _ if self.needs_storage_first() => return self.storage(None),
            _ if self.has(Setting::Blank) => return self.accepts(target, format),
            _ if self.has(Setting::Backwards) => keys.reverse(),
            _ if self.has(Setting::LoneLevel) => keys.retain(|key| key.0 == level),
            _ => {}
        }
        for key in keys {
            let (texture, subject) = (self.subject, self.subject());
            let size = subject.level_size(subject.size, key.0);
            match self.has(Setting::Unfilled) {
                true => {
                    self.define_unfilled(Place { texture, key }, size, format, Manner::Plain)?
                }
                false => self.define(Place { texture, key }, size, format, Manner::Plain)?,
            }
        }
        Some(())
    }

    /// Whether an operation needs immutable storage before any needs the opposite. Storage that
    /// came only then would wipe out what the texture has been through.
    fn needs_storage_first(&self) -> bool {
        use Operation::*;
        let needs_storage = |operation: &Operation| match operation {
            View | ViewLayer | ViewReformatted => Some(true),
            BindImage if self.api.is_es() => Some(true),
            Define | DefineLarger | DefineSmaller | DefineReshaped | DefineReformatted
            | DefineEmpty | DefineStray | ChainLarger | ChainSmaller | ChainReshaped
            | ChainReformatted | Storage | CopyDefine | CopyDefineSelf | Import => Some(false),
            _ => None,
        };
        let mutable_starts = [
            Setting::Backwards,
            Setting::LoneLevel,
            Setting::Unfilled,
            Setting::Blank,
        ];
        !mutable_starts.into_iter().any(|start| self.has(start))
            && self.sequence.operations.iter().find_map(needs_storage) == Some(true)
    }

    fn first_size(&self) -> Option<Size> {
        let (target, format) = (self.sequence.target(), self.sequence.format());
        let shape = SHAPES.iter().find(|shape| self.has(shape.0));
        let mut size = shape.map_or(PLAIN_SHAPE, |shape| shape.1);
        ensure(!(target.cube && self.has(Setting::Wide)))?;
        if format.compression.is_some() {
            // Half as many blocks as another format has texels, and odd sides stay odd.
            for (side, block) in size.iter_mut().zip(format.block).filter(|pair| *pair.0 > 1) {
                *side = (*side * usize::from(block) / 2) | (*side % 2);
            }
        }
        Some(fitted(target, size))
    }

    fn accepts(&mut self, target: &Target, format: &Format) -> Option<()> {
        self.need(format.exists)?;
        match (target.token, format.compression) {
            (gl::TEXTURE_3D, _) => self.need(format.volume),
            (_, None) | (gl::TEXTURE_2D | gl::TEXTURE_CUBE_MAP | gl::TEXTURE_2D_ARRAY, _) => {
                Some(())
            }
            // The specs of the other compressions differ on cube map arrays, or are silent.
            (gl::TEXTURE_CUBE_MAP_ARRAY, Some(Compression::Astc | Compression::Bptc)) => Some(()),
            _ => None,
        }
    }

    /// Follows the definition of an image, whose texels are undefined so far.
    pub(super) fn allocate(
        &mut self,
        place: Place,
        size: Size,
        format: &'static Format,
    ) -> Option<()> {
        ensure(self.textures[place.texture].immutable_levels.is_none())?;
        self.accepts(self.target(place), format)?;
        self.orphan(place.texture);
        let layers = (0..size[2]).map(|_| self.memory.allocate()).collect();
        let image = Image {
            size,
            format,
            layers,
        };
        self.textures[place.texture].images.insert(place.key, image);
        Some(())
    }

    /// Follows a TexImage call, and gives what makes its step from the data.
    fn tex_image(
        &mut self,
        place: Place,
        size: Size,
        format: &'static Format,
        manner: Manner,
    ) -> Option<(Transfer, impl FnOnce(Term) -> Term + use<>)> {
        self.allocate(place, size, format)?;
        self.bind(place.texture);
        let (target, (level, face)) = (self.target(place), place.key);
        let transfer = Transfer {
            manner,
            size: gl_order(target, size),
            dimensions: target.dimensions,
            encoding: self.upload_encoding(format, manner),
        };
        let step = move |data: Term| match transfer.encoding {
            Encoding::Pixels(pixels, kind) => {
                let command = [glTexImage1D, glTexImage2D, glTexImage3D][target.dimensions - 1];
                gl_call!((command)(
                    face,
                    level,
                    format.internal,
                    transfer.sides(),
                    0,
                    pixels,
                    kind,
                    data
                ))
            }
            Encoding::Blocks(_) => {
                let command =
                    [glCompressedTexImage2D, glCompressedTexImage3D][target.dimensions - 2];
                let bytes = format.image_bytes(size);
                gl_call!((command)(
                    face,
                    level,
                    format.internal,
                    transfer.sides(),
                    0,
                    bytes,
                    data
                ))
            }
        };
        Some((transfer, step))
    }

    pub(super) fn define(
        &mut self,
        place: Place,
        size: Size,
        format: &'static Format,
        manner: Manner,
    ) -> Option<()> {
        if self.varies(manner, Setting::NoData) && !size.contains(&0) {
            self.define_unfilled(place, size, format, manner)?;
            return self.update(place, Region::whole(size), manner);
        }
        let (transfer, step) = self.tex_image(place, size, format, manner)?;
        self.fill(place, Region::whole(size), &transfer, step);
        Some(())
    }

    fn define_unfilled(
        &mut self,
        place: Place,
        size: Size,
        format: &'static Format,
        manner: Manner,
    ) -> Option<()> {
        // No spec gives a meaning to null blocks.
        ensure(format.compression.is_none())?;
        let (transfer, step) = self.tex_image(place, size, format, manner)?;
        self.transferring(Direction::Unpack, &transfer, |script, _| {
            step!(script, step(Term::Null))
        });
        Some(())
    }

    fn changed(&self, size: Size, change: Change) -> Option<(Size, &'static Format)> {
        let (target, format) = (self.subject().target, self.subject().format);
        let mut sides = gl_order(target, size);
        match change {
            Change::None => return Some((size, format)),
            Change::Reformatted => {
                let other = if format.internal == gl::RGBA8 {
                    gl::RG8
                } else {
                    gl::RGBA8
                };
                // An unsized image may have the same effective format.
                ensure(format.sized || format.base != gl::RGBA)?;
                return Some((size, Format::of(other)?));
            }
            Change::Larger => sides[..target.axes].iter_mut().for_each(|side| *side *= 2),
            Change::Smaller => sides = target.level_size(sides, 1),
            Change::Reshaped if target.token == gl::TEXTURE_CUBE_MAP => {
                sides = sides.map(|side| side + 1)
            }
            Change::Reshaped if target.cube => sides[2] = 18 - sides[2],
            // Arrays that have many layers lose some, and the others gain some.
            Change::Reshaped => match &mut sides[target.dimensions - 1] {
                last @ 3.. if target.dimensions > 1 => *last -= 2,
                last => *last += 3,
            },
            Change::Empty => sides[0] = 0,
        }
        let mut changed = gl_order(target, sides);
        if target.token == gl::TEXTURE_CUBE_MAP || target.cube && change == Change::Empty {
            changed = [changed[0], changed[0], size[2]];
        }
        (changed != size).then_some((changed, format))
    }

    pub(super) fn define_level(&mut self, change: Change) -> Option<()> {
        let (subject, working) = (self.subject(), self.working_place());
        let change = if self.has(Setting::Empty) {
            Change::Empty
        } else {
            change
        };
        let (size, format) =
            self.changed(subject.level_size(subject.size, subject.level), change)?;
        for face in subject.target.faces() {
            if change != Change::Reshaped || face == working.key.1 {
                self.define(
                    Place {
                        key: (working.key.0, face),
                        ..working
                    },
                    size,
                    format,
                    Manner::Varied,
                )?;
            }
        }
        Some(())
    }

    /// A level beyond the mipmap's last, with a gap before it.
    pub(super) fn define_stray_level(&mut self) -> Option<()> {
        let (texture, subject) = (self.subject, self.subject());
        ensure(subject.target.mipmaps)?;
        let (level, format) = (subject.level_count(subject.size) + 1, subject.format);
        // Every version's largest array has a level 8 of at least one texel, but no volume a later.
        let size = fitted(subject.target, if level < 7 { [3, 2, 2] } else { [1; 3] });
        ensure(level <= 8)?;
        let mut faces = subject.target.faces();
        faces.try_for_each(|face| {
            self.define(
                Place {
                    texture,
                    key: (level, face),
                },
                size,
                format,
                Manner::Varied,
            )
        })
    }

    pub(super) fn define_chain(&mut self, change: Change) -> Option<()> {
        let (size, format) = self.changed(self.subject().size, change)?;
        let (texture, subject) = (self.subject, &mut self.textures[self.subject]);
        let levels = subject.level_count(size);
        // The least limit on a volume's sides.
        ensure(size.iter().all(|&side| side <= 256))?;
        (subject.size, subject.format, subject.level) =
            (size, format, subject.level.min(levels - 1));
        for level in 0..levels {
            let size = self.subject().level_size(size, level);
            for face in self.subject().target.faces() {
                self.define(
                    Place {
                        texture,
                        key: (level, face),
                    },
                    size,
                    format,
                    Manner::Varied,
                )?;
            }
        }
        Some(())
    }

    /// Makes the subject immutable, with a whole mipmap or its first levels, and fills it.
    pub(super) fn storage(&mut self, levels: Option<usize>) -> Option<()> {
        let (texture, subject) = (self.subject, self.subject());
        let (name, target, size, format) =
            (subject.name, subject.target, subject.size, subject.format);
        let levels = levels.unwrap_or(subject.level_count(size));
        // It is open what PopAttrib does to a level range that has since become clamped.
        ensure(format.sized && self.pushed.is_none())?;
        let keys = (0..levels).flat_map(|level| target.faces().map(move |face| (level, face)));
        self.textures[texture].images.clear();
        for key in keys.clone() {
            self.allocate(
                Place { texture, key },
                self.subject().level_size(size, key.0),
                format,
            )?;
        }
        self.textures[texture].immutable_levels = Some(levels);
        self.bind(texture);
        self.ignoring_unpack_state(|script| {
            let sides = Term::spliced(&gl_order(target, size)[..target.dimensions]);
            let (commands, of) = match script.has(Setting::ByName) {
                true => (
                    [glTextureStorage1D, glTextureStorage2D, glTextureStorage3D],
                    Term::from(name),
                ),
                false => (
                    [glTexStorage1D, glTexStorage2D, glTexStorage3D],
                    target.token.into(),
                ),
            };
            gl_call!((commands[target.dimensions - 1])(
                of,
                levels,
                format.internal,
                sides
            ))
        });
        self.refill(texture)
    }

    /// Gives every image new texels.
    pub(super) fn refill(&mut self, texture: TextureId) -> Option<()> {
        for key in Vec::from_iter(self.textures[texture].images.keys().copied()) {
            if let Some(image) = self.image(Place { texture, key }) {
                self.update(
                    Place { texture, key },
                    Region::whole(image.size),
                    Manner::Plain,
                )?;
            }
        }
        Some(())
    }

    pub(super) fn generate(&mut self) -> Option<()> {
        self.follow_generation()?;
        self.bind(self.subject);
        self.ignoring_unpack_state(|script| match script.has(Setting::ByName) {
            true => gl_call!(glGenerateTextureMipmap(script.subject().name)),
            false => gl_call!(glGenerateMipmap(script.subject().target.token)),
        });
        Some(())
    }

    /// Replaces the base level's texels while GL_GENERATE_MIPMAP is on.
    pub(super) fn generate_automatically(&mut self) -> Option<()> {
        let (texture, subject) = (self.subject, self.subject());
        let (target, base) = (subject.target, subject.parameters.base_level);
        ensure(self.api == Api::Gl)?;
        let region = Region::whole(subject.uniform_level(base)?.size);
        // GL 4.6 §8.14.5 has it go on past the maximum level, which the command does not.
        ensure(subject.parameters.max_level + 1 >= base + subject.level_count(region.size))?;
        self.bind(texture);
        call!(self, glTexParameteri(target.token, gl::GENERATE_MIPMAP, 1));
        for face in target.faces() {
            self.update(
                Place {
                    texture,
                    key: (base, face),
                },
                region,
                Manner::Varied,
            )?;
        }
        call!(self, glTexParameteri(target.token, gl::GENERATE_MIPMAP, 0));
        self.follow_generation()
    }

    /// GL 4.6 §8.14.4: the levels after the base level are replaced, up to q, and no others.
    fn follow_generation(&mut self) -> Option<()> {
        let (texture, subject) = (self.subject, self.subject());
        let (target, levels) = (subject.target, subject.mipmap_levels()?);
        let (base, format) = (
            *levels.start(),
            subject.uniform_level(*levels.start())?.format,
        );
        ensure(
            target.mipmaps
                && format.is_color()
                && !format.is_integer()
                && format.compression.is_none(),
        )?;
        if self.api.is_es() && format.sized {
            self.need(format.renders)?;
            self.need(format.filters)?;
        }
        self.orphan(texture);
        for face in target.faces() {
            let first = self.image(Place {
                texture,
                key: (base, face),
            })?;
            let first_size = first.size;
            let mut colors = Vec::from_iter(
                first
                    .layers
                    .iter()
                    .map(|&l| self.memory.filtered(l, first_size)),
            );
            if target.axes == 3 && colors.iter().any(|color| *color != colors[0]) {
                colors.fill(None);
            }
            for level in levels.clone().skip(1) {
                let place = Place {
                    texture,
                    key: (level, face),
                };
                let size = self.subject().level_size(first_size, level - base);
                if self.subject().immutable_levels.is_none() {
                    // An EGLImage of the old image may go on to show the new one.
                    let old = self.image(place).map(|old| old.layers.clone());
                    for layer in old.unwrap_or_default() {
                        self.memory.write(layer, Region::whole(size), &[]);
                    }
                    self.allocate(place, size, format)?;
                }
                let region = Region::whole(size).in_layer(0);
                for (layer, color) in self.image(place)?.layers.clone().into_iter().zip(&colors) {
                    let patch = color.map(|color| Patch { region, ..color });
                    self.memory.write(layer, region, patch.as_slice());
                }
            }
        }
        Some(())
    }
}
