//! The attribute stack, which restores bindings behind the layer's back.

use std::sync::{Arc, Weak};

use fnv::FnvHashMap;
use glvet_registry::{Profile, Target, gl};

use crate::bindings::{Binding, Slot, Subject};
use crate::context::Call;
use crate::textures::{HostName, Texture};
use crate::{host, lock};

/// The stack keeps no texture alive. It keeps the host's name, so that no other group gets it.
pub struct SavedBinding {
    name: u32,
    texture: Weak<Texture>,
    host: Arc<HostName>,
}

pub type SavedTextures = FnvHashMap<Slot, SavedBinding>;

impl Call<'_> {
    /// How deep the host says that one of its stacks is. Only the compatibility profile has any.
    pub fn stack_depth(&self, pname: u32) -> usize {
        let has_stacks = self.features.profile == Profile::Compatibility;
        has_stacks
            .then(|| host::integer(pname))
            .flatten()
            .unwrap_or(0) as usize
    }

    pub fn push_attrib(&mut self, mask: u32) {
        self.compile_or_run(move |call| {
            let saves_textures = mask & gl::TEXTURE_BIT != 0;
            if saves_textures && call.features.profile == Profile::Compatibility {
                // A stand-in that was made after the push would not get its parameters back.
                for target in call.features.targets.iter().filter(|target| target.images) {
                    call.will_change(Subject::NamedOrDefault(0, target.token));
                }
            }
            host::glPushAttrib(mask);
            if call.stack_depth(gl::ATTRIB_STACK_DEPTH) > call.state.attributes.len() {
                let saved = saves_textures.then(|| call.saved_textures());
                call.state.attributes.push(saved);
            }
        });
    }

    fn saved_textures(&self) -> SavedTextures {
        let save = |(&slot, Binding { name, texture }): (&Slot, &Binding)| {
            let (host, texture) = (texture.name.clone(), Arc::downgrade(texture));
            (
                slot,
                SavedBinding {
                    name: *name,
                    texture,
                    host,
                },
            )
        };
        self.state.bindings.units.iter().map(save).collect()
    }

    pub fn pop_attrib(&mut self) {
        self.compile_or_run(|call| {
            // Mesa binds the saved names again, which can bring one to life.
            let naming = call.pool.naming();
            host::glPopAttrib();
            drop(naming);
            if let Some(saved) = call.state.attributes.pop() {
                call.state.lists.base = host::integer(gl::LIST_BASE).unwrap_or(0);
                let active = host::integer(gl::ACTIVE_TEXTURE).unwrap_or(gl::TEXTURE0);
                call.state.bindings.active_unit = active.saturating_sub(gl::TEXTURE0);
                saved.into_iter().for_each(|saved| call.restored(&saved));
            }
        });
    }

    /// Hosts differ in which bindings they restore, so each that may have changed is asked for.
    fn restored(&mut self, saved: &SavedTextures) {
        let units = &self.state.bindings.units;
        let unsaved = units.keys().filter(|slot| !saved.contains_key(slot));
        let slots = saved.keys().chain(unsaved).copied().collect();
        self.visit_slots(slots, |call, slot| {
            let host = Target::of(slot.1).and_then(|target| host::integer(target.binding));
            let host = host.unwrap_or(0);
            let current = call.state.bindings.units.remove(&slot);
            let saved = saved.get(&slot).filter(|saved| saved.host.value == host);
            call.restored_slot(slot, host, current, saved);
        });
    }

    fn restored_slot(
        &mut self,
        slot: Slot,
        host: u32,
        current: Option<Binding>,
        saved: Option<&SavedBinding>,
    ) {
        let rebind =
            |call: &mut Self, name| call.bind(slot, name, |host| host::glBindTexture(slot.1, host));
        let old = saved.and_then(|saved| {
            Some(Binding {
                name: saved.name,
                texture: saved.texture.upgrade()?,
            })
        });
        let now = match (saved, old) {
            (_, Some(old))
                if Some(&old) == current.as_ref() || lock(&self.group.textures).has(&old) =>
            {
                Some(old)
            }
            // The name was deleted since the push, so it stands for another texture or a new one.
            (Some(saved), _) => {
                rebind(self, 0);
                return rebind(self, saved.name);
            }
            (None, _) => Binding::follow(current, None, host),
        };
        match now {
            Some(binding) => _ = self.state.bindings.units.insert(slot, binding),
            None if host != self.host_default(slot.1) => rebind(self, 0),
            None => {}
        }
    }
}
