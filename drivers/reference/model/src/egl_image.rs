//! EGL_KHR_gl_image and OES_EGL_image, for 2D textures, cube faces and renderbuffers.

use glvet_registry::{egl, gl};

use crate::image::Image;
use crate::texture::{Target, Texture};
use crate::{Error, Gl, Result, require};

/// The error is an EGL error.
type Exported = std::result::Result<Image, u32>;

fn export(image: &Image) -> Exported {
    if image.has_siblings() {
        Err(egl::BAD_ACCESS)
    } else {
        Ok(image.sibling())
    }
}

fn export_level(texture: &Texture, face: usize, level: usize) -> Exported {
    let complete = texture
        .base(0)
        .is_some_and(|base| texture.has_levels_to(texture.last_level(base)));
    let base_only = texture.images.keys().all(|key| key.1 == 0)
        && (0..texture.target.faces()).all(|face| texture.base(face).is_some());
    if !(complete || texture.is_complete(true) || level == 0 && base_only) {
        return Err(egl::BAD_PARAMETER);
    }
    export(texture.images.get(&(face, level)).ok_or(egl::BAD_MATCH)?)
}

impl Gl<'_> {
    /// Gives the new image's handle, or an EGL error.
    pub fn create_image(
        &mut self,
        kind: u32,
        name: u32,
        level: usize,
    ) -> std::result::Result<usize, u32> {
        let mut texture = |target, face| {
            let found = self
                .group()
                .textures
                .find(name)
                .filter(|found| found.object.get().target == target);
            export_level(&found.ok_or(egl::BAD_PARAMETER)?.object.get(), face, level)
        };
        let image = match kind {
            egl::GL_TEXTURE_2D => texture(Target::TwoD, 0),
            egl::GL_TEXTURE_CUBE_MAP_POSITIVE_X..=egl::GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => texture(
                Target::Cube,
                (kind - egl::GL_TEXTURE_CUBE_MAP_POSITIVE_X) as usize,
            ),
            egl::GL_RENDERBUFFER => {
                let found = self
                    .group()
                    .renderbuffers
                    .find(name)
                    .ok_or(egl::BAD_PARAMETER)?;
                export(found.object.get().as_ref().ok_or(egl::BAD_PARAMETER)?)
            }
            _ => Err(egl::BAD_PARAMETER),
        }?;
        self.common.images_made += 1;
        self.common.images.insert(self.common.images_made, image);
        Ok(self.common.images_made)
    }

    fn sibling(&mut self, handle: usize) -> Result<Image> {
        self.common
            .images
            .get(&handle)
            .map(Image::sibling)
            .ok_or(Error::InvalidValue)
    }

    pub fn image_target_texture(&mut self, target: u32, handle: usize) -> Result {
        require(target == gl::TEXTURE_2D, Error::InvalidEnum)?;
        let (image, texture) = (self.sibling(handle)?, self.mutable_texture(Target::TwoD)?);
        texture.get().images = [((0, 0), image)].into();
        Ok(())
    }

    pub fn image_target_renderbuffer(&mut self, target: u32, handle: usize) -> Result {
        require(target == gl::RENDERBUFFER, Error::InvalidEnum)?;
        let image = self.sibling(handle)?;
        let renderbuffer = self
            .context
            .renderbuffer
            .as_ref()
            .filter(|_| image.format.is_renderable());
        *renderbuffer.ok_or(Error::InvalidOperation)?.object.get() = Some(image);
        Ok(())
    }
}
