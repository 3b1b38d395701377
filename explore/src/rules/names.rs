//! Names, units and bindings.

use glvet_drivers::Api;
use glvet_registry::Command::glGenBuffers;
use glvet_registry::gl;

use super::state::{Binding, Entry, Name};
use super::targets::TWO_D;
use super::{Check, ENUM, Judged, OPERATION, Rules, Undefined, VALUE, defined};
use crate::step::{Arg, Limit, Op, Step, Variable};

impl Rules<'_> {
    /// Which name the driver generates is its own choice, and may be any that is not in use.
    fn may_be_equal(&self, one: Name, other: Name) -> bool {
        !matches!((one, other), (Name::Chosen(_), Name::Chosen(_)))
            && !self.distinct.contains(&(one.min(other), one.max(other)))
    }

    /// What the name stands for in a share group; `None` if it is surely unused.
    pub(super) fn entry_in(&self, group: usize, name: Name) -> Judged<Option<Entry>> {
        let textures = &self.groups[group].textures;
        if let Some(entry) = textures.get(&name) {
            return Ok(Some(*entry));
        }
        defined(name == Name::ZERO || !textures.keys().any(|&used| self.may_be_equal(name, used)))?;
        Ok(None)
    }

    pub(super) fn entry(&self, name: Name) -> Judged<Option<Entry>> {
        self.entry_in(self.context().group, name)
    }

    /// The elements of an array argument that the call reads.
    /// GL 4.6 §2.3.1; ES 3.2 §2.3.1.
    pub(super) fn counted<'s>(&mut self, step: &'s Step, array: &str) -> Judged<&'s [Arg]> {
        match usize::try_from(step.int("n")) {
            Ok(count) => step.arg(array).items().get(..count).ok_or(Undefined),
            Err(_) => self.refuse("negative count", VALUE),
        }
    }

    /// The names that a new one must differ from.
    pub(super) fn names_in_use(&self) -> Check {
        let used = self.group().textures.keys().copied();
        Check::Fresh(
            [Name::ZERO]
                .into_iter()
                .chain(used)
                .map(Arg::from)
                .collect(),
        )
    }

    pub(super) fn add_name(&mut self, variable: Variable, entry: Entry) {
        let name = Name::Generated(variable);
        let used = self.groups[self.context().group].textures.keys();
        self.distinct
            .extend(used.map(|&used| (used.min(name), used.max(name))));
        self.group_mut().textures.insert(name, entry);
    }

    /// GL 4.6 §8.1; ES 3.2 §8.1.
    pub(super) fn gen_textures(&mut self, step: &Step) -> Judged {
        self.refuse_if(step.int("n") < 0, "negative count", VALUE);
        self.settle()?;
        defined(step.int("n") as usize == step.makes.len())?;
        if step.makes.is_empty() {
            return Ok(Check::Nothing);
        }
        let check = self.names_in_use();
        // The driver may hand out the name of a deleted texture that lives on.
        let bindings = || {
            self.contexts
                .values()
                .flat_map(|context| context.bindings())
        };
        let has_orphan =
            bindings().any(|binding| !self.group().textures.contains_key(&binding.name));
        self.note_if(has_orphan, "reused name");
        step.makes
            .iter()
            .for_each(|&name| self.add_name(name, Entry::Reserved));
        Ok(check)
    }

    /// GL 4.6 §8.1; ES 3.2 §8.1.
    pub(super) fn bind_texture(&mut self, step: &Step) -> Judged {
        let target = self.binding_target(step.token("target"))?;
        let name = Name::of(step.arg("texture"));
        let entry = self.entry(name)?;
        defined(!matches!(entry, Some(Entry::Unlocked(_))))?;
        let existing = entry.and_then(Entry::texture);
        let ungenerated = entry.is_none() && name != Name::ZERO && self.caps.api == Api::GlCore;
        self.refuse_if(ungenerated, "name not generated", OPERATION);
        let mismatch = existing.is_some_and(|object| Some(self.objects[object].target) != target);
        self.refuse_if(mismatch, "texture of another target", OPERATION);
        self.settle()?;
        let target = target.ok_or(Undefined)?;
        let point = (self.context().active, target.token);
        if name == Name::ZERO {
            self.context_mut().units.remove(&point);
            return Ok(Check::Nothing);
        }
        let is_held = self
            .contexts
            .values()
            .flat_map(|context| context.bindings())
            .any(|binding| binding.name == name);
        self.note_if(existing.is_none() && is_held, "reused name");
        let object = existing.unwrap_or_else(|| {
            let object = self.add_object(target, self.context().group);
            self.group_mut()
                .textures
                .insert(name, Entry::Texture(object));
            object
        });
        let binding = self.new_binding(name, object);
        self.context_mut().units.insert(point, binding);
        Ok(Check::Nothing)
    }

    /// GL 4.6 §8.1; ES 3.2 §8.1.
    pub(super) fn delete_textures(&mut self, step: &Step) -> Judged {
        let names: Vec<_> = self
            .counted(step, "textures")?
            .iter()
            .map(Name::of)
            .collect();
        names
            .iter()
            .try_for_each(|&name| self.entry(name).map(drop))?;
        names.into_iter().for_each(|name| self.delete_texture(name));
        Ok(Check::Nothing)
    }

    pub(super) fn delete_texture(&mut self, name: Name) {
        if let Some(object) = self
            .group_mut()
            .textures
            .remove(&name)
            .and_then(Entry::texture)
        {
            self.unbind(name, object);
        }
    }

    /// Takes it off this context's bindings and off its bound framebuffers.
    /// GL 4.6 §5.1.2; ES 3.2 §5.1.2.
    pub(super) fn unbind(&mut self, name: Name, object: usize) {
        let stays = |binding: &Binding| (binding.name, binding.object) != (name, object);
        let context = self.context_mut();
        context.units.retain(|_, binding| stays(binding));
        context.samplers.retain(|_, binding| stays(binding));
        context.bound.retain(|_, binding| stays(binding));
        let bound = [context.draw_framebuffer, context.read_framebuffer];
        for (name, framebuffer) in &mut context.framebuffers {
            let leaves = bound.contains(&Some(*name));
            framebuffer
                .attachment
                .take_if(|each| leaves && !stays(&each.binding));
        }
    }

    /// GL 4.6 §8.1; ES 3.2 §8.1.
    pub(super) fn is_texture(&mut self, step: &Step) -> Judged {
        self.entry(Name::of(step.arg("texture")))
            .map(|_| Check::Values(0.0))
    }

    /// GL 4.6 §8; ES 3.2 §8.
    pub(super) fn active_texture(&mut self, step: &Step) -> Judged {
        let unit = step.int("unit") - gl::TEXTURE0 as i32;
        let last = Limit::UNIT - gl::TEXTURE0 as i32;
        self.refuse_if(!(0..=last).contains(&unit), "no such unit", ENUM);
        self.settle()?;
        // The fixed-function pipeline is sure to have two units only.
        defined(unit < 2 || self.caps.api != Api::Gl)?;
        // Unit 7 may be the last one.
        defined(unit < 7 || unit == last)?;
        self.context_mut().active = unit;
        Ok(Check::Nothing)
    }

    /// Makes a renderbuffer, a buffer or a sampler.
    /// GL 4.6 §6 and §9.2.4; ES 3.2 §6 and §9.2.4.
    pub(super) fn gen_object(&mut self, step: &Step) -> Judged {
        defined(step.args[0].int() == 1)?;
        if step.op == Op::Call(glGenBuffers) {
            self.require(super::transfer::PIXEL_BUFFERS)?;
        }
        let object = self.add_object(TWO_D, self.context().group);
        self.group_mut().others.insert(step.makes[0], object);
        Ok(Check::Nothing)
    }

    pub(super) fn other_object(&self, name: &Arg) -> Judged<Option<Binding>> {
        let Some(variable) = name.variable() else {
            return defined(name.int() == 0).map(|()| None);
        };
        let object = self.group().others.get(&variable).ok_or(Undefined)?;
        Ok(Some(self.new_binding(Name::Generated(variable), *object)))
    }

    /// GL 4.6 §6.1 and §9.2.4; ES 3.2 §6.1 and §9.2.4.
    pub(super) fn bind_object(&mut self, step: &Step) -> Judged {
        let target = step.token("target");
        if target != gl::RENDERBUFFER {
            defined(matches!(
                target,
                gl::PIXEL_PACK_BUFFER | gl::PIXEL_UNPACK_BUFFER
            ))?;
            self.require(super::transfer::PIXEL_BUFFERS)?;
        }
        match self.other_object(&step.args[1])? {
            Some(binding) => self.context_mut().bound.insert(target, binding),
            None => self.context_mut().bound.remove(&target),
        };
        Ok(Check::Nothing)
    }

    /// GL 4.6 §5.1.2; ES 3.2 §5.1.2.
    pub(super) fn delete_object(&mut self, step: &Step) -> Judged {
        defined(step.args[0].int() == 1)?;
        let binding = self
            .other_object(&step.args[1].items()[0])?
            .ok_or(Undefined)?;
        defined(!self.objects[binding.object].mapped)?;
        self.group_mut()
            .others
            .retain(|_, object| *object != binding.object);
        self.unbind(binding.name, binding.object);
        Ok(Check::Nothing)
    }
}
