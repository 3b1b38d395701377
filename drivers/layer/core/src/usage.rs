//! ANGLE_texture_usage. It is a hint, which the layer keeps and the host never hears of.

use std::sync::atomic::Ordering::Relaxed;

use glvet_registry::gl;

use crate::bindings::Subject;
use crate::context::Call;
use crate::features::USAGE;
use crate::host::{self, Error};
use crate::queries::{Number, ask};

/// The host is asked for this in place of the usage, so that it judges the target.
const ANY_PARAMETER: u32 = gl::TEXTURE_MAG_FILTER;

impl Call<'_> {
    pub fn is_usage(&self, pname: u32) -> bool {
        pname == gl::TEXTURE_USAGE_ANGLE && self.features.added.contains(&USAGE)
    }

    pub fn set_usage(&mut self, target: u32, value: f64) {
        if host::texture_parameter(target, ANY_PARAMETER).is_none() {
            return;
        }
        let mut legal = [gl::NONE, gl::FRAMEBUFFER_ATTACHMENT_ANGLE].into_iter();
        let Some(usage) = legal.find(|&usage| f64::from(usage) == value.round()) else {
            return host::raise(Error::InvalidValue);
        };
        if let Some(texture) = self.texture_to_change(Subject::Bound(target)) {
            texture.usage.store(usage, Relaxed);
        }
    }

    /// Carries out a glGetTexParameter.
    ///
    /// # Safety
    ///
    /// As for [`Self::query`].
    pub unsafe fn query_texture<T: Number>(
        &mut self,
        target: u32,
        pname: u32,
        output: *mut T,
        get: &mut dyn FnMut(u32, *mut T),
    ) {
        if !self.is_usage(pname) || output.is_null() {
            return get(pname, output);
        }
        if ask(ANY_PARAMETER, get).is_some() {
            let bound = self.bound(target).map(|binding| &binding.texture);
            let texture = bound.or_else(|| self.changed_default(target));
            let usage = texture.map_or(gl::NONE, |texture| texture.usage.load(Relaxed));
            // SAFETY: the caller vouches for it.
            unsafe { output.write(T::of(usage)) };
        }
    }
}
