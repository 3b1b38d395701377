//! The commands that clear, copy and invalidate images of a texture that need not be bound.

use glvet_registry::gl;

use super::formats::Format;
use super::object::{Image, Object};
use super::state::{Binding, Content, Entry, Name};
use super::targets::CUBE;
use super::{Check, Judged, OPERATION, Rules, Undefined, VALUE, VALUE_OR_OPERATION, defined};
use crate::step::{Arg, Step};

/// The formats whose texels are the same four bytes, so that one can be read as another.
pub(crate) const FOUR_BYTES: [u32; 3] = [gl::RGBA8, gl::SRGB8_ALPHA8, gl::RGBA8UI];

/// GL 4.6 table 8.30 allows more, but those mix the bits of several channels.
pub(super) fn keeps_channels(one: &Format, other: &Format) -> bool {
    let internal = [one.internal, other.internal];
    one.sized && internal[0] == internal[1] || internal.iter().all(|each| FOUR_BYTES.contains(each))
}

/// The images that a box lies in, each with whether the box fills it.
type Region = Vec<(Image, bool)>;

/// `None` if the box leaves the level. A cube map's faces count as its layers.
fn region(
    texture: &Object,
    level: i32,
    offset: [i32; 3],
    size: [i32; 3],
) -> Judged<Option<Region>> {
    let first = texture.images.get(&(0, level)).ok_or(Undefined)?;
    let mut faces = Vec::new();
    for face in 0..texture.target.face_count() {
        let image = texture.images.get(&(face, level)).ok_or(Undefined)?;
        let is_alike = (image.size, image.format.internal) == (first.size, first.format.internal);
        // The texts on client storage and on EGLImages do not know of these commands.
        let is_own = image.memory.is_none() && image.sibling.is_none();
        defined(is_alike && is_own && image.border == 0 && !image.is_empty())?;
        faces.push(*image);
    }
    // Nor do they say whether these commands set off the generation of mipmaps.
    defined(texture.parameter(gl::GENERATE_MIPMAP, 0.0) == 0.0 && !size.contains(&0))?;
    let mut whole = first.size;
    whole[2] *= faces.len() as i32;
    let fits = |axis: usize| {
        offset[axis] >= 0
            && size[axis] > 0
            && offset[axis].saturating_add(size[axis]) <= whole[axis]
    };
    Ok((0..3).all(fits).then(|| {
        if texture.target != CUBE {
            return vec![(faces[0], size == whole)];
        }
        let touched = &faces[offset[2] as usize..][..size[2] as usize];
        Vec::from_iter(touched.iter().map(|&face| (face, size[..2] == whole[..2])))
    }))
}

/// Whether every version lets CopyImageSubData use that level. GL 4.6 §18.3.3; ES 3.2 §16.2.2.
fn is_copyable(texture: &Object, level: i32) -> bool {
    let (first, last) = match texture.is_mipmapped() {
        true => (texture.base_level(), texture.last_level()),
        false => (texture.base_level(), texture.base_level()),
    };
    // An integer texture is complete only under the nearest filters.
    let is_nearest = texture.token(gl::TEXTURE_MAG_FILTER, gl::LINEAR) == gl::NEAREST
        && matches!(
            texture.min_filter(),
            gl::NEAREST | gl::NEAREST_MIPMAP_NEAREST
        );
    (first..=last.min(texture.max_level())).contains(&level)
        && texture.has_levels_to(last)
        && texture.has_definite_completeness()
        && texture.base(0).is_some_and(|base| is_nearest || !base.format.is_integer())
        // The texts differ on whether y or z counts the layers of a one-dimensional array.
        && texture.target.token != gl::TEXTURE_1D_ARRAY
}

impl Rules<'_> {
    /// `None` for an unused name. Only a binding is sure to show what other contexts changed.
    /// GL 4.6 §5.3.3; ES 3.2 §5.3.3.
    pub(super) fn named(&self, name: &Arg) -> Judged<Option<usize>> {
        let name = Name::of(name);
        match self.entry(name)? {
            None => Ok(None),
            Some(Entry::Texture(object)) => {
                let since = 1;
                self.through(Binding {
                    name,
                    object,
                    since,
                })
                .map(Some)
            }
            Some(_) => Err(Undefined),
        }
    }

    /// GL 4.6 §8.21; EXT_clear_texture.
    pub(super) fn clear_image(&mut self, step: &Step) -> Judged {
        let (level, pixel_type) = (step.int("level"), step.token("type"));
        defined((0..=4).contains(&level))?;
        let Some(object) = self.named(step.arg("texture"))? else {
            defined(level == 0 && step.get("width").is_none())?;
            defined((step.token("format"), pixel_type) == (gl::RGBA, gl::UNSIGNED_BYTE))?;
            return self.refuse("no such texture", OPERATION);
        };
        let texture = &self.objects[object];
        let first = *texture.images.get(&(0, level)).ok_or(Undefined)?;
        let [width, height, depth] = first.size;
        let size = match step.get("width") {
            Some(_) => step.size(),
            None => [width, height, depth * texture.target.face_count() as i32],
        };
        let offset = step.offset();
        let region = region(texture, level, offset, size)?;
        self.encoding(step.token("format"), pixel_type, Some(first.format))?;
        defined(self.refusals.is_empty())?;
        defined(!self.is_es() || first.format.sized || pixel_type == first.pixel_type)?;
        let Some(region) = region else {
            let is_negative = size.iter().any(|&side| side < 0);
            let errors = if is_negative {
                VALUE_OR_OPERATION
            } else {
                OPERATION
            };
            return self.refuse("region leaves the image", errors);
        };
        self.note_update(first.format, pixel_type);
        let written = Content {
            uniform: true,
            ..Content::default()
        };
        for (image, whole) in region {
            self.write(&image, written, whole);
        }
        self.change(object);
        Ok(Check::Nothing)
    }

    /// GL 4.6 §8.20.
    pub(super) fn invalidate_image(&mut self, step: &Step) -> Judged {
        let object = self.named(step.arg("texture"))?.ok_or(Undefined)?;
        let (texture, level) = (&self.objects[object], step.int("level"));
        region(texture, level, [0; 3], [1; 3])?;
        let images = texture.images.iter().filter(|each| each.0.1 == level);
        let written = Content {
            is_unspecified: true,
            ..Content::default()
        };
        for image in Vec::from_iter(images.map(|each| *each.1)) {
            self.write(&image, written, true);
        }
        self.change(object);
        Ok(Check::Nothing)
    }

    /// One side of a copy. `names` are those of its arguments.
    fn copy_side(
        &self,
        step: &Step,
        names: [&str; 6],
    ) -> Judged<(usize, &'static Format, Option<Region>)> {
        let [name, target, level, x, y, z] = names;
        let object = self.named(step.arg(name))?.ok_or(Undefined)?;
        let (texture, level) = (&self.objects[object], step.int(level));
        defined(texture.target.token == step.token(target) && is_copyable(texture, level))?;
        let size = ["srcWidth", "srcHeight", "srcDepth"].map(|side| step.int(side));
        let region = region(texture, level, [x, y, z].map(|axis| step.int(axis)), size)?;
        Ok((object, texture.images[&(0, level)].format, region))
    }

    /// GL 4.6 §18.3.3; ES 3.2 §16.2.2.
    pub(super) fn copy_image(&mut self, step: &Step) -> Judged {
        let names = ["srcName", "srcTarget", "srcLevel", "srcX", "srcY", "srcZ"];
        let (_, source_format, from) = self.copy_side(step, names)?;
        let names = ["dstName", "dstTarget", "dstLevel", "dstX", "dstY", "dstZ"];
        let (object, format, to) = self.copy_side(step, names)?;
        defined(keeps_channels(source_format, format))?;
        let Some((from, to)) = from.zip(to) else {
            return self.refuse("region leaves the image", VALUE);
        };
        // A copy between boxes that overlap is undefined.
        let is_read = |image: &Image| from.iter().any(|each| each.0.content == image.content);
        defined(!to.iter().any(|each| is_read(&each.0)))?;
        let sources = Vec::from_iter(from.iter().map(|each| self.contents[each.0.content]));
        let written = Content {
            is_unspecified: sources.iter().any(|source| source.is_unspecified),
            uniform: matches!(sources[..], [only] if only.uniform),
            ..Content::default()
        };
        for (image, whole) in to {
            self.write(&image, written, whole);
        }
        self.change(object);
        Ok(Check::Nothing)
    }
}
