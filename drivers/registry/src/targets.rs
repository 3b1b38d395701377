//! The texture targets. Adding one is one row.

use crate::gl::*;
use crate::support::{EVERYWHERE, NOWHERE, Support, since_gl};

/// A target that textures are bound to.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Target {
    pub token: u32,
    /// The query for the bound texture.
    pub binding: u32,
    /// Only OpenGL has proxies.
    pub proxy: Option<u32>,
    /// The query for the largest width.
    pub max_size: u32,
    /// The number in the names of the commands that allocate it.
    pub dimensions: usize,
    /// How many sides count texels and not layers.
    pub axes: usize,
    pub array: bool,
    pub cube: bool,
    pub mipmaps: bool,
    pub multisample: bool,
    /// Whether TexImage defines its images.
    pub images: bool,
    pub exists: Support,
}

const GL3_ES3: Support = since_gl(3, 0).es(3, 0);
const VOLUMES: Support = since_gl(1, 2).es(3, 0).es_with(&[&["GL_OES_texture_3D"]]);
const RECTANGLES: Support = since_gl(3, 1).gl_with(&[&["GL_ARB_texture_rectangle"]]);
const CUBE_ARRAYS: Support = since_gl(4, 0)
    .gl_with(&[&["GL_ARB_texture_cube_map_array"]])
    .es(3, 2)
    .es_with(&[
        &["GL_OES_texture_cube_map_array"],
        &["GL_EXT_texture_cube_map_array"],
    ]);
pub(crate) const BUFFERS: Support = since_gl(3, 1)
    .es(3, 2)
    .es_with(&[&["GL_OES_texture_buffer"], &["GL_EXT_texture_buffer"]]);
const MULTISAMPLE_ARRAYS: Support = since_gl(3, 2)
    .es(3, 2)
    .es_with(&[&["GL_OES_texture_storage_multisample_2d_array"]]);
const EXTERNAL: Support = NOWHERE.es_with(&[&["GL_OES_EGL_image_external"]]);

const FLAT: Target = Target {
    token: TEXTURE_2D,
    binding: TEXTURE_BINDING_2D,
    proxy: Some(PROXY_TEXTURE_2D),
    max_size: MAX_TEXTURE_SIZE,
    dimensions: 2,
    axes: 2,
    array: false,
    cube: false,
    mipmaps: true,
    multisample: false,
    images: true,
    exists: EVERYWHERE,
};

/// Every target.
#[rustfmt::skip]
pub static TARGETS: &[Target] = &[
    Target { token: TEXTURE_1D, binding: TEXTURE_BINDING_1D, proxy: Some(PROXY_TEXTURE_1D), dimensions: 1, axes: 1, exists: since_gl(1, 0), ..FLAT },
    FLAT,
    Target { token: TEXTURE_3D, binding: TEXTURE_BINDING_3D, proxy: Some(PROXY_TEXTURE_3D), max_size: MAX_3D_TEXTURE_SIZE, dimensions: 3, axes: 3, exists: VOLUMES, ..FLAT },
    Target { token: TEXTURE_CUBE_MAP, binding: TEXTURE_BINDING_CUBE_MAP, proxy: Some(PROXY_TEXTURE_CUBE_MAP), max_size: MAX_CUBE_MAP_TEXTURE_SIZE, cube: true, exists: since_gl(1, 3).es(2, 0), ..FLAT },
    Target { token: TEXTURE_RECTANGLE, binding: TEXTURE_BINDING_RECTANGLE, proxy: Some(PROXY_TEXTURE_RECTANGLE), max_size: MAX_RECTANGLE_TEXTURE_SIZE, mipmaps: false, exists: RECTANGLES, ..FLAT },
    Target { token: TEXTURE_1D_ARRAY, binding: TEXTURE_BINDING_1D_ARRAY, proxy: Some(PROXY_TEXTURE_1D_ARRAY), axes: 1, array: true, exists: since_gl(3, 0), ..FLAT },
    Target { token: TEXTURE_2D_ARRAY, binding: TEXTURE_BINDING_2D_ARRAY, proxy: Some(PROXY_TEXTURE_2D_ARRAY), dimensions: 3, array: true, exists: GL3_ES3, ..FLAT },
    Target { token: TEXTURE_CUBE_MAP_ARRAY, binding: TEXTURE_BINDING_CUBE_MAP_ARRAY, proxy: Some(PROXY_TEXTURE_CUBE_MAP_ARRAY), max_size: MAX_CUBE_MAP_TEXTURE_SIZE, dimensions: 3, array: true, cube: true, exists: CUBE_ARRAYS, ..FLAT },
    Target { token: TEXTURE_BUFFER, binding: TEXTURE_BINDING_BUFFER, proxy: None, max_size: MAX_TEXTURE_BUFFER_SIZE, dimensions: 1, axes: 1, mipmaps: false, images: false, exists: BUFFERS, ..FLAT },
    Target { token: TEXTURE_2D_MULTISAMPLE, binding: TEXTURE_BINDING_2D_MULTISAMPLE, proxy: Some(PROXY_TEXTURE_2D_MULTISAMPLE), mipmaps: false, multisample: true, images: false, exists: since_gl(3, 2).es(3, 1), ..FLAT },
    Target { token: TEXTURE_2D_MULTISAMPLE_ARRAY, binding: TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY, proxy: Some(PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY), dimensions: 3, array: true, mipmaps: false, multisample: true, images: false, exists: MULTISAMPLE_ARRAYS, ..FLAT },
    Target { token: TEXTURE_EXTERNAL_OES, binding: TEXTURE_BINDING_EXTERNAL_OES, proxy: None, mipmaps: false, images: false, exists: EXTERNAL, ..FLAT },
];

impl Target {
    /// Looks up a target of BindTexture.
    pub fn of(token: u32) -> Option<&'static Self> {
        TARGETS.iter().find(|target| target.token == token)
    }

    /// Like [`Self::of`], but a face gives the cube map too.
    pub fn of_image(token: u32) -> Option<&'static Self> {
        match token {
            TEXTURE_CUBE_MAP_POSITIVE_X..=TEXTURE_CUBE_MAP_NEGATIVE_Z => Self::of(TEXTURE_CUBE_MAP),
            _ => Self::of(token),
        }
    }

    /// The targets that name its images: six faces, or itself.
    pub fn faces(&self) -> std::ops::RangeInclusive<u32> {
        match self.token {
            TEXTURE_CUBE_MAP => TEXTURE_CUBE_MAP_POSITIVE_X..=TEXTURE_CUBE_MAP_NEGATIVE_Z,
            token => token..=token,
        }
    }

    /// The size of the image that lies `level` levels beyond one of `size`.
    pub fn level_size(&self, mut size: [usize; 3], level: u32) -> [usize; 3] {
        for side in &mut size[..self.axes] {
            *side = side.checked_shr(level).unwrap_or(0).max(1);
        }
        size
    }

    /// How many levels a whole mipmap of that size has.
    pub fn level_count(&self, size: [usize; 3]) -> u32 {
        let longest = size[..self.axes].iter().max().copied();
        let halvings = longest.and_then(usize::checked_ilog2);
        1 + halvings.filter(|_| self.mipmaps).unwrap_or(0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn layers_do_not_shrink() {
        let levels = |token| {
            let target = Target::of_image(token).unwrap();
            let size = [5, 9, 20];
            (target.level_size(size, 3), target.level_count(size))
        };
        assert_eq!(levels(TEXTURE_1D_ARRAY), ([1, 9, 20], 3));
        assert_eq!(levels(TEXTURE_2D_ARRAY), ([1, 1, 20], 4));
        assert_eq!(levels(TEXTURE_3D), ([1, 1, 2], 5));
        assert_eq!(levels(TEXTURE_CUBE_MAP_NEGATIVE_Y).1, 4);
        assert_eq!(levels(TEXTURE_RECTANGLE).1, 1);
    }
}
