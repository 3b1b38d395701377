//! Operations that make EGLImage siblings, and what parts them again.

use glvet_registry::{Target, gl};

use super::{Need, Place, Script, TextureId, ensure, gl_call, step, working_layer};
use crate::sweep::term::{Name, Role, Term, map};
use crate::sweep::texture::Sibling;

const MAIN: Name = Name {
    role: Role::Main,
    number: 1,
};

impl Script<'_> {
    /// Makes `target` a sibling of the source's working layer.
    fn share_by_egl_image(&mut self, source: Place, target: TextureId) -> Option<()> {
        let (texture, (level, face)) = (&self.textures[source.texture], source.key());
        let (name, image) = (texture.name, self.image(source)?.clone());
        let layer = working_layer(image.size[2]);
        let (extension, egl_target) = match face {
            gl::TEXTURE_2D => ("EGL_KHR_gl_texture_2D_image", "EGL_GL_TEXTURE_2D_KHR"),
            gl::TEXTURE_3D => ("EGL_KHR_gl_texture_3D_image", "EGL_GL_TEXTURE_3D_KHR"),
            gl::TEXTURE_CUBE_MAP_POSITIVE_Z => (
                "EGL_KHR_gl_texture_cubemap_image",
                "EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_Z_KHR",
            ),
            _ => return None,
        };
        // No spec says which internal format a sibling has, which later uploads would have to fit.
        ensure(
            self.api.is_es()
                && image.format.internal == gl::RGBA8
                && texture.is_complete_with(level),
        )?;
        ensure(texture.mipmap_levels()?.contains(&level))?;
        // Nor what becomes of a texture that is in two EGLImages, or in one and in a view.
        let shares_texels = |name: &Name| matches!(name.role, Role::Image | Role::View);
        ensure(!self.names.iter().any(shares_texels))?;
        ensure(self.textures[target].target.token == gl::TEXTURE_2D)?;
        self.add_need(Need::Condition(extension));
        self.add_need(Need::Condition("GL_OES_EGL_image"));

        let egl_image = self.new_name(Role::Image);
        let slice = Term::Spliced(match face {
            gl::TEXTURE_3D => vec!["EGL_GL_TEXTURE_ZOFFSET_KHR".into(), layer.into()],
            _ => Vec::new(),
        });
        let preserved = Term::spliced(&["EGL_IMAGE_PRESERVED_KHR", "EGL_TRUE"]);
        let attributes = Term::List(vec![
            preserved,
            "EGL_GL_TEXTURE_LEVEL_KHR".into(),
            level.into(),
            slice,
            "EGL_NONE".into(),
        ]);
        let context = self.context.name.unwrap_or(MAIN);
        step!(
            self,
            gl_call!(eglCreateImageKHR(
                "$display", context, egl_target, name, attributes
            ))
            .with("as", egl_image)
        );
        self.bind(target);
        let allowed = Term::from(["GL_NO_ERROR", "GL_INVALID_OPERATION"]);
        step!(
            self,
            gl_call!(glEGLImageTargetTexture2DOES(gl::TEXTURE_2D, egl_image))
                .with("error", allowed)
                .with("error_as", "refused")
        );
        step!(
            self,
            map! {"if": "$refused", "then": [map! {"skip": "the driver cannot make a texture of that EGLImage"}]}
        );

        let (size, layer) = ([image.size[0], image.size[1], 1], image.layers[layer]);
        let sibling = Place::new(target, (0, gl::TEXTURE_2D));
        self.textures[target].images.clear();
        self.allocate(sibling, size, image.format)?;
        let texture = &mut self.textures[target];
        texture.images.get_mut(&sibling.key())?.layers = vec![layer];
        (texture.size, texture.format, texture.level) = (size, image.format, 0);
        texture.sibling = Some(Sibling {
            layer,
            is_source: false,
        });
        self.textures[source.texture].sibling = Some(Sibling {
            layer,
            is_source: true,
        });
        // The source's other images are undefined now (OES_EGL_image, issue 4).
        let has_others = self.textures[source.texture].images.len() > 1 || image.size[2] > 1;
        if has_others {
            self.refill(source.texture)
        } else {
            Some(())
        }
    }

    pub(super) fn export(&mut self) -> Option<()> {
        let (size, format) = (self.subject().size, self.subject().format);
        let sibling = self.new_texture(Role::Sibling, Target::of(gl::TEXTURE_2D)?, size, format)?;
        self.set_filters(sibling, false);
        self.other = Some(sibling);
        self.share_by_egl_image(self.working_place(), sibling)
    }

    pub(super) fn import(&mut self) -> Option<()> {
        let source = self.lone_image([6, 3, 1], self.subject().format)?;
        self.share_by_egl_image(source, self.subject)
    }

    /// Follows the respecification of a texture that is an EGLImage sibling.
    ///
    /// Whether its other images part from the EGLImage is open (EGL_KHR_gl_image, issues 2 and 4),
    /// and a target only "should" keep its texels (OES_EGL_image).
    pub(super) fn orphan(&mut self, texture: TextureId) {
        let Some(sibling) = self.textures[texture].sibling.take() else {
            return;
        };
        let own = self.memory.perhaps_copy(sibling.layer);
        if !sibling.is_source {
            self.memory.forget(own);
        }
        let layers = self.textures[texture]
            .images
            .values_mut()
            .flat_map(|image| &mut image.layers);
        layers
            .filter(|layer| **layer == sibling.layer)
            .for_each(|layer| *layer = own);
    }
}
