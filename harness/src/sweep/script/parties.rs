//! Operations that bring in another party: a view, an EGLImage sibling or a second context.

use std::ops::Range;

use glvet_registry::{FORMATS, Format, Kind, Target, gl};

use super::{
    ContextState, Need, Place, Script, TextureId, call, ensure, gl_call, step, working_layer,
};
use crate::sweep::term::{Name, Term, map};
use crate::sweep::texture::{Image, Sibling};
use crate::sweep::words::{Operation, Setting};

const MAIN: Name = Name {
    role: "main",
    number: 1,
};

impl Script<'_> {
    pub(super) fn ensure_immutable(&mut self) -> Option<()> {
        match self.subject().immutable_levels {
            Some(_) => Some(()),
            None => self.storage(None),
        }
    }

    /// A view of the subject's layers, where a cube map has six, from `first_level` on.
    fn view(
        &mut self,
        target: &'static Target,
        format: &'static Format,
        first_level: usize,
        layers: Range<usize>,
    ) -> Option<()> {
        let original = self.subject().clone();
        let levels = original
            .immutable_levels?
            .checked_sub(first_level)
            .filter(|&levels| levels > 0)?;
        self.need(format.exists)?;
        let view = self.new_texture("view", target, original.size, format)?;
        let (name, first_layer) = (self.textures[view].name, layers.start);
        let count = if target.axes == 3 { 1 } else { layers.len() };
        call!(
            self,
            glTextureView(
                name,
                target.token,
                original.name,
                format.internal,
                first_level,
                levels,
                first_layer,
                count
            )
        );
        for level in 0..levels {
            let images = original
                .images
                .iter()
                .filter(|image| image.0.0 == first_level + level);
            let all = Vec::from_iter(images.flat_map(|(_, image)| image.layers.iter().copied()));
            let shown = if target.axes == 3 {
                &all
            } else {
                &all[layers.clone()]
            };
            let [width, height, _] = original.level_size(original.size, first_level + level);
            let each = shown.len() / target.faces().count();
            for (face, layers) in target.faces().zip(shown.chunks(each)) {
                let image = Image {
                    size: [width, height, each],
                    format,
                    layers: layers.into(),
                };
                self.textures[view].images.insert((level, face), image);
            }
        }
        let texture = &mut self.textures[view];
        texture.immutable_levels = Some(levels);
        texture.size = texture.uniform_level(0)?.size;
        texture.level = original.level.saturating_sub(first_level).min(levels - 1);
        self.set_filters(view, target.mipmaps && !self.has(Setting::Unfiltered));
        self.other = Some(view);
        Some(())
    }

    fn layer_count(&self) -> usize {
        self.subject().size[2] * self.subject().target.faces().count()
    }

    /// Leaves out the first level and the first layer or cube, where it keeps the working ones.
    pub(super) fn view_of_later_images(&mut self) -> Option<()> {
        self.ensure_immutable()?;
        let (subject, layers) = (self.subject(), self.layer_count());
        let step = if subject.target.cube { 6 } else { 1 };
        let first = if subject.target.array && layers > step {
            step
        } else {
            0
        };
        self.view(
            subject.target,
            subject.format,
            subject.level.min(1),
            first..layers,
        )
    }

    /// The working layer as a texture of its own, or a texture without layers as an array.
    pub(super) fn view_of_one_layer(&mut self) -> Option<()> {
        self.ensure_immutable()?;
        let subject = self.subject();
        let token = match subject.target.token {
            gl::TEXTURE_1D => gl::TEXTURE_1D_ARRAY,
            gl::TEXTURE_1D_ARRAY => gl::TEXTURE_1D,
            gl::TEXTURE_2D => gl::TEXTURE_2D_ARRAY,
            gl::TEXTURE_2D_ARRAY | gl::TEXTURE_CUBE_MAP | gl::TEXTURE_CUBE_MAP_ARRAY => {
                gl::TEXTURE_2D
            }
            _ => return None,
        };
        let layer = self.with_face(self.working_place(), [0, 0, working_layer(subject.size[2])])[2];
        self.view(
            Target::of(token)?,
            subject.format,
            subject.level,
            layer..layer + 1,
        )
    }

    /// In a format in which the same bits show the same picture.
    pub(super) fn view_in_another_format(&mut self) -> Option<()> {
        self.ensure_immutable()?;
        let (target, own) = (self.subject().target, self.subject().format);
        let has_bytes = |format: &Format| {
            let is_unsigned = matches!(format.kind, Kind::Unorm | Kind::Uint);
            is_unsigned && format.compression.is_none() && format.bits[0] == 8
        };
        let is_twin = |other: &&Format| {
            let same_bits = other.view_class == own.view_class && other.bits == own.bits;
            same_bits && other.internal != own.internal && has_bytes(other)
        };
        ensure(own.view_class.is_some() && has_bytes(own))?;
        let twin = FORMATS
            .iter()
            .filter(is_twin)
            .max_by_key(|twin| twin.srgb)?;
        self.view(target, twin, 0, 0..self.layer_count())
    }

    /// Makes `target` a sibling of the source's working layer.
    fn share_by_egl_image(&mut self, source: Place, target: TextureId) -> Option<()> {
        let (texture, (level, face)) = (&self.textures[source.texture], source.key);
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
        ensure(
            self.names
                .iter()
                .all(|name| !["image", "view"].contains(&name.role)),
        )?;
        ensure(self.textures[target].target.token == gl::TEXTURE_2D)?;
        self.add_need(Need::Condition(extension));
        self.add_need(Need::Condition("GL_OES_EGL_image"));

        let egl_image = self.new_name("image");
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
        let sibling = Place {
            texture: target,
            key: (0, gl::TEXTURE_2D),
        };
        self.textures[target].images.clear();
        self.allocate(sibling, size, image.format)?;
        let texture = &mut self.textures[target];
        texture.images.get_mut(&sibling.key)?.layers = vec![layer];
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
        let sibling = self.new_texture("sibling", Target::of(gl::TEXTURE_2D)?, size, format)?;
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

    /// Later operations work on the other texture.
    pub(super) fn switch(&mut self) -> Option<()> {
        std::mem::swap(&mut self.subject, self.other.as_mut()?);
        // A sampler object's wrap modes would make a rectangle incomplete.
        ensure(self.subject().target.mipmaps || self.context.sampler.is_none())
    }

    pub(super) fn delete_other(&mut self) -> Option<()> {
        // A pop would bring the name back.
        let other = self.other.take().filter(|_| self.pushed.is_none())?;
        call!(self, glDeleteTextures(1, [self.textures[other].name]));
        self.textures[other].deleted = true;
        self.context.bindings.retain(|binding| binding.1 != other);
        Some(())
    }

    /// Performs the operation in a sharing context, which is then destroyed.
    pub(super) fn elsewhere(&mut self, operation: Operation) -> Option<()> {
        ensure(operation != Operation::PushAttrib)?;
        let name = self.new_name("context");
        call!(self, glFinish());
        step!(
            self,
            map! {"create_context": map! {"name": name, "share": "main"}}
        );
        step!(self, map! {"switch_context": name});
        let fresh = ContextState {
            name: Some(name),
            ..ContextState::default()
        };
        let main = std::mem::replace(&mut self.context, fresh);
        self.perform(operation)?;
        call!(self, glFinish());
        step!(self, map! {"switch_context": "main"});
        step!(self, map! {"destroy_context": name});
        self.context = main;
        // A change shows in another context once the texture is bound or attached anew (GL 4.6 §5.3.3).
        self.context.bindings.clear();
        for framebuffer in self.context.framebuffers.iter_mut().flatten() {
            framebuffer.attachment = None;
        }
        self.bind(self.subject);
        Some(())
    }
}
