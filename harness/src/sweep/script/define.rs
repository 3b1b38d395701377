//! Operations that define images: TexImage.

use glvet_registry::Command::*;
use glvet_registry::{Compression, Format, Target, gl};

use super::transfer::{Direction, Encoding, Manner, Transfer};
use super::{Place, Script, ensure, gl_call, step};
use crate::pixels::Size;
use crate::sweep::term::Term;
use crate::sweep::texels::Region;
use crate::sweep::texture::{Image, gl_order};
use crate::sweep::words::Setting;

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

/// The nearest size that the target can have.
pub(super) fn fitted(target: &Target, [width, height, layers]: Size) -> Size {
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
    pub(super) fn accepts(&mut self, target: &Target, format: &Format) -> Option<()> {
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
        self.textures[place.texture]
            .images
            .insert(place.key(), image);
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
        let (target, (level, face)) = (self.target(place), place.key());
        let transfer = Transfer {
            manner,
            size: gl_order(target, size),
            dimensions: target.dimensions,
            encoding: self.upload_encoding(format, manner),
        };
        let step = move |data: Term| match transfer.encoding {
            Encoding::Pixels(pixels, pixel_type) => {
                let command = [glTexImage1D, glTexImage2D, glTexImage3D][target.dimensions - 1];
                gl_call!((command)(
                    face,
                    level,
                    format.internal,
                    transfer.sides(),
                    0,
                    pixels,
                    pixel_type,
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

    pub(super) fn define_unfilled(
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
            // An array of one cube gets two, and one of two gets one.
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
        match change {
            Change::Reshaped => self.define(working, size, format, Manner::Varied),
            _ => self.define_faces(working.level, size, format),
        }
    }

    fn define_faces(&mut self, level: usize, size: Size, format: &'static Format) -> Option<()> {
        let mut places = self.places(level);
        places.try_for_each(|place| self.define(place, size, format, Manner::Varied))
    }

    /// A level beyond the mipmap's last, with a gap before it.
    pub(super) fn define_stray_level(&mut self) -> Option<()> {
        let subject = self.subject();
        ensure(subject.target.mipmaps)?;
        let (level, format) = (subject.level_count(subject.size) + 1, subject.format);
        // Every version's largest array has a level 8 of at least one texel, but no volume a later.
        let size = fitted(subject.target, if level < 7 { [3, 2, 2] } else { [1; 3] });
        ensure(level <= 8)?;
        self.define_faces(level, size, format)
    }

    pub(super) fn define_chain(&mut self, change: Change) -> Option<()> {
        let (size, format) = self.changed(self.subject().size, change)?;
        let subject = &mut self.textures[self.subject];
        let levels = subject.level_count(size);
        // The least limit on a volume's sides.
        ensure(size.iter().all(|&side| side <= 256))?;
        (subject.size, subject.format, subject.level) =
            (size, format, subject.level.min(levels - 1));
        (0..levels).try_for_each(|level| {
            self.define_faces(level, self.subject().level_size(size, level), format)
        })
    }
}
