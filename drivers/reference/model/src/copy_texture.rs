//! CHROMIUM_copy_texture.

use glvet_registry::gl::{self, *};

use crate::encoding::Encoding;
use crate::formats::Format;
use crate::image::add;
use crate::level::{Level, Place, Region};
use crate::target::Target;
use crate::{Error, Gl, Result, Selector, Texel, Version, error_of, require};

/// The arguments that both of the extension's commands have.
#[derive(Clone, Copy)]
pub struct TextureCopy {
    pub source: u32,
    pub source_level: i32,
    pub target: u32,
    pub destination: u32,
    pub level: i32,
    pub flips: bool,
    pub premultiplies: bool,
    pub unmultiplies: bool,
}

/// Table 1.1 of the extension.
fn is_copyable(internal: u32) -> bool {
    matches!(
        internal,
        RED | R8
            | ALPHA
            | LUMINANCE
            | LUMINANCE_ALPHA
            | RGB
            | RGBA
            | RGB8
            | RGBA8
            | BGRA
            | BGRA8_EXT
    )
}

/// Table 1.0.
fn is_destination(internal: u32) -> bool {
    is_copyable(internal) && internal != RED
        || matches!(
            internal,
            R11F_G11F_B10F
                | R16F
                | R32F
                | R8UI
                | RG16F
                | RG32F
                | RG8
                | RG8UI
                | RGB10_A2
                | RGB16F
                | RGB32F
                | RGB565
                | RGB5_A1
                | RGB8UI
                | RGB9_E5
                | RGBA16F
                | RGBA32F
                | RGBA4
                | RGBA8UI
                | SRGB8
                | SRGB8_ALPHA8
                | SRGB_ALPHA
                | SRGB
        )
}

impl TextureCopy {
    /// What goes to a point of the destination region.
    fn texel(&self, source: &Level, region: Region, [x, y, _]: [usize; 3], to: Format) -> Texel {
        let y = if self.flips {
            region.size[1] - 1 - y
        } else {
            y
        };
        let [red, green, blue, alpha] = source.get(add(region.start, [x, y, 0]));
        let factor = match (self.premultiplies, self.unmultiplies) {
            (true, false) => alpha,
            (false, true) if alpha > 0.0 => 1.0 / alpha,
            _ => 1.0,
        };
        let scale = if to.is_integer() { 255.0 } else { 1.0 };
        [red * factor, green * factor, blue * factor, alpha].map(|channel| channel * scale)
    }
}

impl Gl<'_> {
    fn copied_source(&self, copy: &TextureCopy) -> Result<Level> {
        let takes = |place: &Place| matches!(place.target, Target::TwoD | Target::External);
        let place = self
            .place_if(Selector::Name(copy.source), copy.source_level, takes)
            .ok();
        let place = place.filter(|place| place.level == 0 || self.version() != Version::Es2);
        let source = place
            .and_then(|place| place.images())
            .filter(|source| !source.size.contains(&0));
        let source = source.ok_or(Error::InvalidValue)?;
        require(is_copyable(source.format.internal), Error::InvalidOperation).map(|()| source)
    }

    fn copied_ends(&self, copy: &TextureCopy) -> Result<(Level, Place)> {
        let named = self.image_target(copy.target);
        let named = named.and_then(|found| {
            require(
                matches!(found.0, Target::TwoD | Target::Cube),
                Error::InvalidEnum,
            )
            .map(|()| found)
        });
        let takes = |place: &Place| matches!(place.target, Target::TwoD | Target::Cube);
        let place = self
            .place_if(Selector::Name(copy.destination), copy.level, takes)
            .or(Err(Error::InvalidValue));
        let source = self.copied_source(copy);
        self.refuse([named.err(), error_of(&source), error_of(&place)])?;
        let ((target, face), place) = (named?, place?);
        let same = (copy.source, copy.source_level) == (copy.destination, copy.level);
        require(place.target == target && !same, Error::InvalidOperation)?;
        Ok((
            source?,
            Place {
                face: Some(face),
                ..place
            },
        ))
    }

    pub fn copy_texture(&mut self, copy: TextureCopy, internal: u32, kind: u32) -> Result {
        let ((source, place), version) = (self.copied_ends(&copy)?, self.version());
        let format = Format::new(internal, version).or(Format::for_storage(internal, version));
        let format = format
            .filter(|_| is_destination(internal))
            .and_then(|format| {
                let pixels = match format.is_sized() {
                    true if format.is_bgra() => gl::BGRA,
                    true => format.facts.format,
                    false => internal,
                };
                format.for_pixels(Encoding::new(pixels, kind, version).ok()?, version)
            });
        let format = format.ok_or(Error::InvalidOperation)?;
        let shape =
            self.supported_shape(&Ok(place.clone()), source.size.map(|side| side as i32), 0)?;
        place.check_mutable()?;
        let image = self.allocate(shape.with(format))?;
        image.fill([0; 3], image.size, |point| {
            Some(copy.texel(&source, source.whole(), point, format))
        });
        self.define(&place, image);
        Ok(())
    }

    pub fn copy_sub_texture(
        &mut self,
        copy: TextureCopy,
        [x, y]: [i32; 2],
        [left, bottom]: [i32; 2],
        [width, height]: [i32; 2],
    ) -> Result {
        let ((source, place), size) = (self.copied_ends(&copy)?, [width, height, 1]);
        let read = source.region([left, bottom, 0], size);
        let fits = |format: Format| require(is_copyable(format.internal), Error::InvalidOperation);
        let (images, region) = self.updated(&Ok(place), [x, y, 0], size, read.err(), fits)?;
        let read = read?;
        images.fill(region, |point| {
            Some(copy.texel(&source, read, point, images.format))
        });
        Ok(())
    }
}
