//! Operations that change how a texture is sampled or bound, and no texel.

use glvet_drivers::Api;
use glvet_registry::gl;

use super::{Script, TextureId, call, ensure, gl_call, step};
use crate::sweep::term::{Role, Term};
use crate::sweep::texture::Parameters;
use crate::sweep::words::Setting;

/// What glPushAttrib saved.
pub(super) struct Pushed {
    active_unit: usize,
    bindings: Vec<(usize, TextureId)>,
    parameters: Vec<(TextureId, Parameters)>,
}

/// The swizzle that [`Script::swizzle`] sets, as a picture says it.
pub(super) const SWIZZLE: &str = "gar1";

fn min_filter(mipmaps: bool) -> u32 {
    if mipmaps {
        gl::NEAREST_MIPMAP_NEAREST
    } else {
        gl::NEAREST
    }
}

impl Script<'_> {
    fn set_parameter(&mut self, texture: TextureId, parameter: u32, value: impl Into<Term>) {
        self.bind(texture);
        let (name, target) = (self.textures[texture].name, self.textures[texture].target);
        step!(
            self,
            match self.has(Setting::ByName) {
                true => gl_call!(glTextureParameteri(name, parameter, value)),
                false => gl_call!(glTexParameteri(target.token, parameter, value)),
            }
        );
    }

    pub(super) fn set_filters(&mut self, texture: TextureId, mipmaps: bool) {
        self.set_parameter(texture, gl::TEXTURE_MIN_FILTER, min_filter(mipmaps));
        self.set_parameter(texture, gl::TEXTURE_MAG_FILTER, gl::NEAREST);
        self.textures[texture].parameters.mipmap_filter = mipmaps;
    }

    pub(super) fn set_range(&mut self, texture: TextureId, base: usize, max: usize) -> Option<()> {
        // The versions differ on what a base level above the maximum does without a mipmap filter.
        ensure(base <= max && self.textures[texture].target.mipmaps)?;
        let parameters = &mut self.textures[texture].parameters;
        let old_base = std::mem::replace(&mut parameters.base_level, base);
        let old_max = std::mem::replace(&mut parameters.max_level, max);
        if old_base != base {
            self.set_parameter(texture, gl::TEXTURE_BASE_LEVEL, base);
        }
        if old_max != max {
            self.set_parameter(texture, gl::TEXTURE_MAX_LEVEL, max);
        }
        Some(())
    }

    /// The range that is set before the subject has any image.
    pub(super) fn set_first_range(&mut self) -> Option<()> {
        let (level, unlimited) = (self.subject().level, Parameters::INITIAL_MAX_LEVEL);
        let ranges = [
            (Setting::BaseRaised, 1, unlimited),
            (Setting::MaxLowered, 0, 1),
            (Setting::OneLevel, level, level),
            (Setting::BaseAbove, level + 1, unlimited),
        ];
        match ranges.into_iter().find(|range| self.has(range.0)) {
            Some((_, base, max)) => self.set_range(self.subject, base, max),
            None => Some(()),
        }
    }

    /// To the working level, or else by one.
    pub(super) fn raise_base(&mut self) -> Option<()> {
        let subject = self.subject();
        let base = subject.level.max(subject.parameters.base_level + 1);
        self.set_range(self.subject, base, subject.parameters.max_level.max(base))
    }

    /// Leaves two levels, or else one.
    pub(super) fn lower_max(&mut self) -> Option<()> {
        let subject = self.subject();
        let Parameters {
            base_level,
            max_level,
            ..
        } = subject.parameters;
        let last = max_level.min(subject.level_count(subject.size) - 1);
        self.set_range(
            self.subject,
            base_level,
            base_level + usize::from(last > base_level + 1),
        )
    }

    pub(super) fn toggle_filter(&mut self) -> Option<()> {
        ensure(self.subject().target.mipmaps)?;
        self.set_filters(self.subject, !self.subject().parameters.mipmap_filter);
        Some(())
    }

    pub(super) fn swizzle(&mut self) -> Option<()> {
        // What depth shows in the other channels depends on the profile.
        ensure(self.subject().format.is_color())?;
        // A rectangle is drawn there by the texture environment, which goes by the base format.
        ensure(self.api != Api::Gl || self.subject().target.mipmaps)?;
        self.set_parameter(self.subject, gl::TEXTURE_SWIZZLE_R, gl::GREEN);
        self.set_parameter(self.subject, gl::TEXTURE_SWIZZLE_G, gl::ALPHA);
        self.set_parameter(self.subject, gl::TEXTURE_SWIZZLE_B, gl::RED);
        self.set_parameter(self.subject, gl::TEXTURE_SWIZZLE_A, "GL_ONE");
        self.textures[self.subject].parameters.swizzled = true;
        Some(())
    }

    /// A sampler object that has a mipmap filter if the texture has none, and the other way round.
    pub(super) fn bind_sampler(&mut self) -> Option<()> {
        ensure(self.subject().target.mipmaps)?;
        let sampler = self.new_name(Role::Sampler);
        let mipmaps = !self.subject().parameters.mipmap_filter;
        step!(self, gl_call!(glGenSamplers(1)).with("as", sampler));
        call!(
            self,
            glSamplerParameteri(sampler, gl::TEXTURE_MIN_FILTER, min_filter(mipmaps))
        );
        call!(
            self,
            glSamplerParameteri(sampler, gl::TEXTURE_MAG_FILTER, gl::NEAREST)
        );
        call!(self, glBindSampler(0, sampler));
        self.context.sampler = Some(mipmaps);
        Some(())
    }

    /// A driver may have to move a texture that is bound to an image unit.
    pub(super) fn bind_image(&mut self) -> Option<()> {
        if self.api.is_es() {
            self.ensure_immutable()?;
        }
        let (name, level) = (self.subject().name, self.subject().level);
        call!(
            self,
            glBindImageTexture(0, name, level, 1, 0, gl::READ_WRITE, gl::RGBA8)
        );
        Some(())
    }

    /// The sequence ends with the pop.
    pub(super) fn push_attrib(&mut self) -> Option<()> {
        ensure(self.api == Api::Gl && self.pushed.is_none() && self.context.sampler.is_none())?;
        self.bind(self.subject);
        call!(self, glPushAttrib("GL_TEXTURE_BIT"));
        let bound = self.context.bindings.iter();
        self.pushed = Some(Pushed {
            active_unit: self.context.active_unit,
            bindings: self.context.bindings.clone(),
            parameters: bound
                .map(|&(_, texture)| (texture, self.textures[texture].parameters))
                .collect(),
        });
        Some(())
    }

    pub(super) fn pop_attrib(&mut self) {
        let Some(pushed) = self.pushed.take() else {
            return;
        };
        // No spec says whether the group holds the bindings of sampler objects.
        self.unbind_sampler();
        call!(self, glPopAttrib());
        (self.context.active_unit, self.context.bindings) = (pushed.active_unit, pushed.bindings);
        for (texture, parameters) in pushed.parameters {
            self.textures[texture].parameters = parameters;
        }
    }

    pub(super) fn unbind_sampler(&mut self) {
        if self.context.sampler.take().is_some() {
            call!(self, glBindSampler(0, 0));
        }
    }
}
