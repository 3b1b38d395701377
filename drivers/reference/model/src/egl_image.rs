//! EGL_KHR_gl_image and OES_EGL_image, for textures and renderbuffers.

use glvet_registry::{egl, gl};

use crate::image::Image;
use crate::target::Target;
use crate::texture::Texture;
use crate::{Error, Gl, Result, Version, require};

/// The error is an EGL error.
type Exported<T = Image> = std::result::Result<T, u32>;

/// The attributes of a new EGLImage.
#[derive(Clone, Copy, Default)]
pub struct ImageAttributes {
    pub level: usize,
    pub slice: usize,
    pub preserved: bool,
}

fn exportable_level(
    texture: &Texture,
    face: usize,
    level: usize,
    version: Version,
) -> Exported<&Image> {
    let base_only = texture.images.keys().all(|key| key.1 == 0)
        && (0..texture.target.faces()).all(|face| texture.images.contains_key(&(face, 0)));
    let complete = texture.is_mipmap_complete(version) || texture.is_complete(version);
    if !(complete || level == 0 && base_only) {
        return Err(egl::BAD_PARAMETER);
    }
    texture.images.get(&(face, level)).ok_or(egl::BAD_MATCH)
}

impl Gl<'_> {
    fn export(&self, image: &Image, slice: usize) -> Exported {
        if slice >= image.size[2] || image.samples != 0 {
            return Err(egl::BAD_PARAMETER);
        }
        let shared = image.has_siblings();
        let sibling = image.sibling(slice);
        // Each slice of a volume can be the source of an image of its own.
        let taken = |other: &Image| other.overlaps(&sibling);
        match shared && (image.size[2] == 1 || self.common.images.values().any(taken)) {
            true => Err(egl::BAD_ACCESS),
            false => Ok(sibling),
        }
    }

    fn export_texture(&mut self, kind: u32, name: u32, wanted: ImageAttributes) -> Exported {
        let (target, face, slice) = match kind {
            egl::GL_TEXTURE_2D => (Target::TwoD, 0, 0),
            egl::GL_TEXTURE_3D => (Target::ThreeD, 0, wanted.slice),
            egl::GL_TEXTURE_CUBE_MAP_POSITIVE_X..=egl::GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                let face = kind - egl::GL_TEXTURE_CUBE_MAP_POSITIVE_X;
                (Target::Cube, face as usize, 0)
            }
            _ => return Err(egl::BAD_PARAMETER),
        };
        let found = self.group().textures.find(name).ok_or(egl::BAD_PARAMETER)?;
        let texture = found.object.get();
        if texture.target != target {
            return Err(egl::BAD_PARAMETER);
        }
        let image = exportable_level(&texture, face, wanted.level, self.version())?;
        self.export(image, slice)
    }

    /// Gives the handle of a new image of a level, whose texels are preserved, or an EGL error.
    pub fn create_image(&mut self, kind: u32, name: u32, level: usize) -> Exported<usize> {
        let attributes = ImageAttributes {
            level,
            slice: 0,
            preserved: true,
        };
        self.create_image_with(kind, name, attributes)
    }

    /// Gives the new image's handle, or an EGL error.
    pub fn create_image_with(
        &mut self,
        kind: u32,
        name: u32,
        attributes: ImageAttributes,
    ) -> Exported<usize> {
        let mut image = if kind == egl::GL_RENDERBUFFER {
            let found = self.group().renderbuffers.find(name);
            let found = found.ok_or(egl::BAD_PARAMETER)?;
            self.export(found.object.get().as_ref().ok_or(egl::BAD_PARAMETER)?, 0)?
        } else {
            self.export_texture(kind, name, attributes)?
        };
        if !attributes.preserved {
            self.undefine(&mut image);
        }
        self.common.images_made += 1;
        self.common.images.insert(self.common.images_made, image);
        Ok(self.common.images_made)
    }

    fn sibling(&self, handle: usize) -> Result<Image> {
        let image = self.common.images.get(&handle);
        Ok(image.ok_or(Error::InvalidValue)?.sibling(0))
    }

    pub fn image_target_texture(&mut self, target: u32, handle: usize) -> Result {
        require(target == gl::TEXTURE_2D, Error::InvalidEnum)?;
        let (image, texture) = (self.sibling(handle)?, self.mutable_texture(Target::TwoD)?);
        texture.get().images = [((0, 0), image)].into();
        Ok(())
    }

    pub fn image_target_renderbuffer(&mut self, target: u32, handle: usize) -> Result {
        let (renderbuffer, image) = (self.bound_renderbuffer(target), self.sibling(handle));
        self.refuse([renderbuffer.as_ref().err(), image.as_ref().err()].map(Option::<&_>::copied))?;
        let image = image?;
        require(
            image.format.is_renderable(self.version()),
            Error::InvalidOperation,
        )?;
        *renderbuffer?.get() = Some(image);
        Ok(())
    }
}
