//! EGL_KHR_gl_image and OES_EGL_image, for textures and renderbuffers, with external textures and
//! EXT_EGL_image_storage.

use glvet_registry::egl;

use crate::image::Image;
use crate::storage::check_storable;
use crate::target::Target;
use crate::texture::{Immutable, Texture};
use crate::{Error, Gl, Result, Selector, Version, error_of, require};

/// The error is an EGL error.
type Exported<T = Image> = std::result::Result<T, u32>;

/// The attributes of a new EGLImage.
#[derive(Clone, Copy, Default)]
pub struct ImageAttributes {
    pub level: usize,
    pub slice: usize,
    pub preserved: bool,
}

/// EGL_KHR_gl_image takes any level of a complete texture, or level 0 if it is the only one.
fn exportable_level(
    texture: &Texture,
    face: usize,
    level: usize,
    version: Version,
) -> Exported<&Image> {
    let base_only = texture.images.keys().all(|key| key.1 == 0)
        && (0..texture.target.faces()).all(|face| texture.images.contains_key(&(face, 0)));
    let complete = texture.is_mipmap_complete(version)
        || texture.has_levels_for(&texture.parameters.sampling, version);
    if !(complete || level == 0 && base_only) {
        return Err(egl::BAD_PARAMETER);
    }
    texture.images.get(&(face, level)).ok_or(egl::BAD_MATCH)
}

fn is_flat(target: Target) -> bool {
    matches!(target, Target::TwoD | Target::External)
}

impl Gl<'_> {
    fn export(&self, image: &Image, slice: usize) -> Exported {
        if slice >= image.size[2] || image.samples != 0 {
            return Err(egl::BAD_PARAMETER);
        }
        let shared = image.has_siblings();
        let sibling = image.sibling(slice);
        // Each slice of a volume can be the source of an image of its own.
        let taken = |other: &Image| other.is_same(&sibling);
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
        let image = if kind == egl::GL_RENDERBUFFER {
            let found = self.group().renderbuffers.find(name);
            let found = found.ok_or(egl::BAD_PARAMETER)?;
            self.export(found.object.get().as_ref().ok_or(egl::BAD_PARAMETER)?, 0)?
        } else {
            self.export_texture(kind, name, attributes)?
        };
        if !attributes.preserved {
            self.undefine(&image, [0; 3], image.size);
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
        let (texture, _) = self.select_texture_if(target.into(), is_flat)?;
        let image = self.sibling(handle)?;
        check_storable(Some(&texture), false)?;
        texture.object.get().images = [((0, 0), image)].into();
        Ok(())
    }

    /// `attribute` is the first of the list, if there is one. Every image here has two dimensions.
    pub fn image_target_storage(
        &mut self,
        texture: impl Into<Selector>,
        handle: usize,
        attribute: Option<i32>,
    ) -> Result {
        let (texture, target) = self.select_texture_if(texture.into(), |target| {
            target.has_mipmaps() || target == Target::External
        })?;
        let image = self.sibling(handle);
        self.refuse([
            error_of(&image),
            require(attribute.is_none_or(|name| name == 0), Error::InvalidValue).err(),
            require(is_flat(target), Error::InvalidOperation).err(),
            check_storable(Some(&texture), true).err(),
        ])?;
        let single = Immutable {
            stored_levels: 1,
            levels: 1,
            layers: 1,
            ..Immutable::default()
        };
        texture.object.get().set_storage(vec![image?], single);
        Ok(())
    }

    pub fn image_target_renderbuffer(&mut self, target: u32, handle: usize) -> Result {
        let (renderbuffer, image) = (
            self.select_renderbuffer(target.into()),
            self.sibling(handle),
        );
        self.refuse([error_of(&renderbuffer), error_of(&image)])?;
        let image = image?;
        require(
            image.format.is_attachable(self.version()),
            Error::InvalidOperation,
        )?;
        *renderbuffer?.get() = Some(image);
        Ok(())
    }
}
