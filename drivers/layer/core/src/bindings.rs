//! Which textures a context has on its texture units and image units.

use std::ops::Range;
use std::sync::Arc;

use fnv::FnvHashMap;
use glvet_registry::{Profile, Target, gl};

use crate::arrays::array;
use crate::context::Call;
use crate::host;
use crate::kind::Kind;
use crate::names::NO_OBJECT;
use crate::textures::Texture;

/// A reference to a texture, with the name by which it was made. A texture can have several.
#[derive(Clone)]
pub struct Binding {
    pub name: u32,
    pub texture: Arc<Texture>,
}

impl PartialEq for Binding {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && Arc::ptr_eq(&self.texture, &other.texture)
    }
}

impl Binding {
    /// What a binding point holds after an attempt to put `new` there, given the name that the host
    /// now reports for it.
    pub fn follow(old: Option<Self>, new: Option<Self>, host: u32) -> Option<Self> {
        [new, old]
            .into_iter()
            .flatten()
            .find(|each| each.texture.host() == host)
    }
}

/// A unit's number and a target.
pub type Slot = (u32, u32);

#[derive(Default)]
pub struct Bindings {
    pub active_unit: u32,
    /// A slot that is not here has the default texture.
    pub units: FnvHashMap<Slot, Binding>,
    pub images: FnvHashMap<u32, Binding>,
}

/// How a command says which texture it is about. A target may be a face.
#[derive(Clone, Copy)]
pub enum Subject {
    Bound(u32),
    /// A unit's enum, and a target.
    OnUnit(u32, u32),
    Named(u32),
    /// A name, and the target whose default texture 0 stands for.
    NamedOrDefault(u32, u32),
}

impl Subject {
    pub fn target(self) -> Option<u32> {
        match self {
            Self::Bound(target) | Self::OnUnit(_, target) | Self::NamedOrDefault(_, target) => {
                Some(target)
            }
            Self::Named(_) => None,
        }
    }
}

impl Call<'_> {
    fn unit(&self, token: u32) -> Option<u32> {
        token
            .checked_sub(gl::TEXTURE0)
            .filter(|&unit| unit < self.features.units)
    }

    pub fn bound(&self, target: u32) -> Option<&Binding> {
        let bindings = &self.state.bindings;
        bindings.units.get(&(bindings.active_unit, target))
    }

    /// The texture that a command is about, or else the target whose default texture it is about.
    pub fn resolve(&self, subject: Subject) -> Option<Result<Arc<Texture>, &'static Target>> {
        let target = subject
            .target()
            .and_then(|token| self.features.target_of_image(token));
        let unit = match subject {
            Subject::Bound(_) => self.state.bindings.active_unit,
            Subject::OnUnit(token, _) => self.unit(token)?,
            Subject::NamedOrDefault(0, _) => return target.map(Err),
            Subject::Named(name) | Subject::NamedOrDefault(name, _) => {
                return Some(Ok(self.binding_of(name)?.texture));
            }
        };
        let target = target?;
        let binding = self.state.bindings.units.get(&(unit, target.token));
        Some(binding.map(|binding| binding.texture.clone()).ok_or(target))
    }

    pub fn active_texture(&mut self, token: u32) {
        self.compile_or_run(move |call| {
            host::glActiveTexture(token);
            if let Some(unit) = call.unit(token) {
                call.state.bindings.active_unit = unit;
            }
        });
    }

    pub fn bind_texture(&mut self, target: u32, name: u32) {
        self.compile_or_run(move |call| {
            let slot = (call.state.bindings.active_unit, target);
            call.bind(slot, name, |host| host::glBindTexture(target, host));
        });
    }

    pub fn bind_multi_texture(&mut self, token: u32, target: u32, name: u32) {
        self.compile_or_run(move |call| {
            let bind = |host| host::glBindMultiTextureEXT(token, target, host);
            match call
                .unit(token)
                .filter(|_| call.features.profile == Profile::Compatibility)
            {
                Some(unit) => call.bind((unit, target), name, bind),
                None => bind(if name == 0 { 0 } else { NO_OBJECT }),
            }
        });
    }

    pub fn bind(&mut self, slot: Slot, name: u32, bind_in_host: impl Fn(u32)) {
        let target = slot.1;
        if name == 0 {
            bind_in_host(self.host_default(target));
            self.state.bindings.units.remove(&slot);
            return;
        }
        let mut binding = self.binding_of(name);
        match &binding {
            Some(binding) => bind_in_host(binding.texture.host()),
            None => {
                bind_in_host(self.claim(Kind::Texture, name));
                self.settle_claims();
                binding = self.binding_of(name);
            }
        }
        if let Some(binding) = binding {
            binding.texture.given_target(target);
            if binding.texture.target() == target {
                self.state.bindings.units.insert(slot, binding);
            }
        }
    }

    /// Does `work` for each slot with its unit active.
    pub fn visit_slots(&mut self, slots: Vec<Slot>, mut work: impl FnMut(&mut Self, Slot)) {
        if slots.is_empty() {
            return;
        }
        self.outside_list(|call| {
            for slot in slots {
                host::glActiveTexture(gl::TEXTURE0 + slot.0);
                work(call, slot);
            }
            host::glActiveTexture(gl::TEXTURE0 + call.state.bindings.active_unit);
        });
    }

    /// Follows glBindTextures and glBindTextureUnit, where a texture goes to its own target.
    ///
    /// # Safety
    ///
    /// As for [`array`].
    pub unsafe fn bound_to_units(&mut self, first: u32, count: i32, names: *const u32) {
        let limit = if self.features.profile == Profile::Es {
            0
        } else {
            self.features.units
        };
        // SAFETY: the caller vouches for it.
        for (unit, name) in unsafe { named_units(first, count, names, limit) } {
            if name == 0 {
                self.state.bindings.units.retain(|slot, _| slot.0 != unit);
                self.bind_stand_ins(unit..unit + 1);
            } else if let Some(binding) = self
                .binding_of(name)
                .filter(|each| each.texture.target() != 0)
            {
                self.state
                    .bindings
                    .units
                    .insert((unit, binding.texture.target()), binding);
            }
        }
    }

    /// Follows glBindImageTexture and glBindImageTextures.
    ///
    /// # Safety
    ///
    /// As for [`array`].
    pub unsafe fn bound_to_images(&mut self, first: u32, count: i32, names: *const u32) {
        // SAFETY: the caller vouches for it.
        for (unit, name) in unsafe { named_units(first, count, names, self.features.image_units) } {
            let (new, images) = (self.binding_of(name), &mut self.state.bindings.images);
            let host = host::integer_at(gl::IMAGE_BINDING_NAME, unit).unwrap_or(0);
            let now = Binding::follow(images.remove(&unit), new, host);
            images.extend(now.map(|binding| (unit, binding)));
        }
    }

    /// Takes the texture off the layer's record of the units, and says where it was.
    fn take_off_units(&mut self, binding: &Binding) -> (Vec<Slot>, Vec<u32>) {
        let Bindings { units, images, .. } = &mut self.state.bindings;
        let slots = units
            .extract_if(|_, each| each == binding)
            .map(|(slot, _)| slot);
        let images = images
            .extract_if(|_, each| each == binding)
            .map(|(unit, _)| unit);
        (slots.collect(), images.collect())
    }

    fn bind_defaults(&mut self, slots: Vec<Slot>) {
        self.visit_slots(slots, |call, (_, target)| {
            host::glBindTexture(target, call.host_default(target))
        });
    }

    /// Follows the host in taking a deleted texture off the units.
    pub fn forget_bindings(&mut self, deleted: &Binding) {
        let (mut slots, _) = self.take_off_units(deleted);
        slots.retain(|&(_, target)| self.host_default(target) != 0);
        self.bind_defaults(slots);
    }

    /// Takes a texture that the host has not deleted off the units.
    pub fn unbind(&mut self, binding: &Binding) {
        let (slots, images) = self.take_off_units(binding);
        self.bind_defaults(slots);
        let format = if self.features.profile == Profile::Es {
            gl::R32UI
        } else {
            gl::R8
        };
        for unit in images {
            self.outside_list(|_| {
                host::glBindImageTexture(unit, 0, 0, 0, 0, gl::READ_ONLY, format)
            });
        }
    }
}

/// The units that a command sets, with the name for each. There are none if it goes past `limit`.
///
/// # Safety
///
/// As for [`array`].
unsafe fn named_units(first: u32, count: i32, names: *const u32, limit: u32) -> Vec<(u32, u32)> {
    let end = u32::try_from(count)
        .ok()
        .and_then(|count| first.checked_add(count));
    let units: Range<u32> = first..end.filter(|&end| end <= limit).unwrap_or(first);
    // SAFETY: the caller vouches for it.
    let names = unsafe { array(count, names) }.iter().copied();
    units.zip(names.chain(std::iter::repeat(0))).collect()
}
