//! The textures named zero. Mesa has one set for a whole share group, which here would be the pool.
//! On such a host they are never changed: when a group first changes one, it gets an ordinary
//! texture that stands in for it on every unit.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use glvet_registry::Target;

use crate::bindings::Subject;
use crate::context::Call;
use crate::kind::Kind;
use crate::textures::Texture;
use crate::{host, lock};

/// A group's stand-ins, in the order in which they were made.
#[derive(Default)]
pub struct StandIns {
    textures: Mutex<Vec<Arc<Texture>>>,
    count: AtomicUsize,
}

/// A context's default textures that are no longer in their initial state.
#[derive(Default)]
pub struct Defaults {
    textures: Vec<Arc<Texture>>,
    stand_ins_seen: usize,
}

impl Call<'_> {
    pub fn changed_default(&self, target: u32) -> Option<&Arc<Texture>> {
        self.state
            .defaults
            .textures
            .iter()
            .find(|texture| texture.target() == target)
    }

    /// The host's name for a default texture.
    pub fn host_default(&self, target: u32) -> u32 {
        self.changed_default(target)
            .map_or(0, |texture| texture.host())
    }

    /// The host's name for the texture of a command of EXT_direct_state_access.
    pub fn texture_or_default(&mut self, name: u32, target: u32) -> u32 {
        match (name, Target::of_image(target)) {
            (0, Some(target)) => self.host_default(target.token),
            _ => self.claim(Kind::Texture, name),
        }
    }

    /// The texture that a command changes.
    pub fn texture_to_change(&mut self, subject: Subject) -> Option<Arc<Texture>> {
        self.resolve(subject)?
            .map_or_else(|target| self.own_default(target.token), Some)
    }

    /// Comes before every command that could change a default texture.
    pub fn will_change(&mut self, subject: Subject) {
        if self.pool.oversharing.default_textures {
            self.run_and_compile(move |call| _ = call.texture_to_change(subject));
        }
    }

    fn own_default(&mut self, target: u32) -> Option<Arc<Texture>> {
        if self.changed_default(target).is_none() {
            if self.pool.oversharing.default_textures {
                self.make_stand_in(target);
                self.take_up_stand_ins();
            } else {
                self.state
                    .defaults
                    .textures
                    .push(Texture::new(0, self.pool, target));
            }
        }
        self.changed_default(target).cloned()
    }

    fn make_stand_in(&self, target: u32) {
        let mut textures = lock(&self.group.stand_ins.textures);
        if !textures.iter().any(|texture| texture.target() == target) {
            let host = self.pool.naming().generate_one(Kind::Texture);
            textures.extend(host.map(|host| Texture::new(host, self.pool, target)));
            self.group.stand_ins.count.store(textures.len(), Relaxed);
        }
    }

    /// Binds the stand-ins that the group has made since this context last looked.
    pub fn take_up_stand_ins(&mut self) {
        let seen = self.state.defaults.stand_ins_seen;
        if self.group.stand_ins.count.load(Relaxed) == seen || self.state.may_have_begun {
            return;
        }
        let new = lock(&self.group.stand_ins.textures)[seen..].to_vec();
        self.state.defaults.stand_ins_seen += new.len();
        for texture in new {
            if self.features.target_of_image(texture.target()).is_some() {
                self.bind_stand_in(&texture, 0..self.features.units);
                self.state.defaults.textures.push(texture);
            }
        }
    }

    fn bind_stand_in(&mut self, texture: &Texture, units: Range<u32>) {
        let slots = units.map(|unit| (unit, texture.target()));
        let free = slots
            .filter(|slot| !self.state.bindings.units.contains_key(slot))
            .collect();
        self.visit_slots(free, |_, (_, target)| {
            host::glBindTexture(target, texture.host())
        });
    }

    /// Puts the stand-ins back where the host has bound its own default textures.
    pub fn bind_stand_ins(&mut self, units: Range<u32>) {
        for texture in self.state.defaults.textures.clone() {
            if texture.host() != 0 {
                self.bind_stand_in(&texture, units.clone());
            }
        }
    }

    /// A default texture cannot have immutable storage, and the host must see that it is one.
    pub fn show_host_default(&mut self, target: u32) {
        self.swap_stand_in(target, 0);
    }

    pub fn hide_host_default(&mut self, target: u32) {
        self.swap_stand_in(target, self.host_default(target));
    }

    fn swap_stand_in(&mut self, target: u32, host: u32) {
        if self.host_default(target) != 0 && self.bound(target).is_none() {
            self.outside_list(|_| host::glBindTexture(target, host));
        }
    }
}
