//! Operations that make texture views.

use std::ops::Range;

use glvet_registry::{FORMATS, Format, Kind, Target, gl};

use super::{Script, call, ensure, working_layer};
use crate::sweep::term::Role;
use crate::sweep::texture::Image;
use crate::sweep::words::Setting;

impl Script<'_> {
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
        let view = self.new_texture(Role::View, target, original.size, format)?;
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
}
