//! Chromium's mailboxes and discardable textures.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::state::{Entry, Name};
use super::targets::{CUBE, TWO_D, Target};
use super::{Check, Judged, OPERATION, Rules, UNUSED_ENUMS, Undefined, VALUE, defined};
use crate::step::{Op, Step};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mailbox {
    Forged,
    Empty,
    Holding(usize),
}

impl Rules<'_> {
    /// CHROMIUM_texture_mailbox, GenMailboxCHROMIUM.
    pub(super) fn gen_mailbox(&mut self, step: &Step) -> Judged {
        let earlier = self.mailboxes.keys().next_back().copied();
        self.mailboxes.insert(step.makes[0], Mailbox::Empty);
        Ok(earlier.map_or(Check::Nothing, Check::Unlike))
    }

    /// CHROMIUM_texture_mailbox, Errors.
    pub(super) fn forge_mailbox(&mut self, step: &Step) -> Judged {
        defined(self.mailbox(step)? != Mailbox::Forged && (0..64).contains(&step.int("index")))?;
        self.mailboxes.insert(step.makes[0], Mailbox::Forged);
        Ok(Check::Nothing)
    }

    fn mailbox(&self, step: &Step) -> Judged<Mailbox> {
        let Some(variable) = step.arg("mailbox").variable() else {
            return Ok(Mailbox::Forged);
        };
        self.mailboxes.get(&variable).copied().ok_or(Undefined)
    }

    pub(super) fn is_in_a_mailbox(&self, object: usize) -> bool {
        self.mailboxes
            .values()
            .any(|mailbox| *mailbox == Mailbox::Holding(object))
    }

    /// Checks the target and the mailbox's name. Drivers differ on how to name a cube map here.
    /// CHROMIUM_texture_mailbox, Errors.
    fn mailbox_target(&mut self, step: &Step) -> Judged<Target> {
        let forged = self.mailbox(step)? == Mailbox::Forged;
        self.refuse_if(forged, "mailbox not generated", OPERATION);
        match step.token("target") {
            gl::TEXTURE_2D => Ok(TWO_D),
            gl::TEXTURE_CUBE_MAP => Ok(CUBE),
            token if UNUSED_ENUMS.contains(&token) => self.refuse("bad target", OPERATION),
            _ => Err(Undefined),
        }
    }

    /// CHROMIUM_texture_mailbox, ProduceTextureCHROMIUM.
    pub(super) fn produce(&mut self, step: &Step) -> Judged {
        let target = self.mailbox_target(step)?;
        let name = step
            .get("texture")
            .map_or(self.binding(target).name, Name::of);
        let Some(Entry::Texture(object)) = self.entry(name)? else {
            return Err(Undefined);
        };
        defined(step.get("texture").is_some() || self.bound(target)? == object)?;
        // The texts on mailboxes and on EGLImages do not know of each other.
        defined(self.objects[object].target == target && !self.objects[object].is_sibling())?;
        self.settle()?;
        let mailbox = step.arg("mailbox").variable().ok_or(Undefined)?;
        self.mailboxes.insert(mailbox, Mailbox::Holding(object));
        Ok(if target == CUBE {
            Check::Declinable(gl::INVALID_OPERATION)
        } else {
            Check::Nothing
        })
    }

    /// CHROMIUM_texture_mailbox, ConsumeTextureCHROMIUM.
    pub(super) fn consume(&mut self, step: &Step) -> Judged {
        let (target, content) = (self.mailbox_target(step)?, self.mailbox(step)?);
        let replaces = step.op == Op::Call(glConsumeTextureCHROMIUM);
        let bound = self.binding(target);
        defined(!replaces || bound.name != Name::ZERO)?;
        let object = match content {
            Mailbox::Holding(object) if self.references(object) > 0 => object,
            // The attribute stack may or may not keep a texture alive.
            _ if self
                .contexts
                .values()
                .any(|context| !context.stack.is_empty()) =>
            {
                return Err(Undefined);
            }
            _ => return self.refuse("empty mailbox", OPERATION),
        };
        self.refuse_if(
            self.objects[object].target != target,
            "texture of another target",
            OPERATION,
        );
        if !replaces {
            self.settle()?;
            let check = self.names_in_use();
            self.add_name(step.makes[0], Entry::Texture(object));
            return Ok(check);
        }
        let entry = self.entry(bound.name)?;
        defined(
            !matches!(entry, Some(Entry::Locked(_) | Entry::Unlocked(_))) && bound.object != object,
        )?;
        self.refuse_if(
            entry != Some(Entry::Texture(bound.object)),
            "bound texture has no name",
            OPERATION,
        );
        self.settle()?;
        self.delete_texture(bound.name);
        self.group_mut()
            .textures
            .insert(bound.name, Entry::Texture(object));
        let (binding, context) = (self.new_binding(bound.name, object), self.context_mut());
        context
            .units
            .insert((context.active, target.token), binding);
        Ok(Check::Nothing)
    }

    /// Whether only its one name, this context's units and its bound framebuffer refer to it.
    fn is_private(&self, object: usize) -> bool {
        let context = self.context();
        let bound = context
            .draw_framebuffer
            .and_then(|name| context.framebuffers[&name].attachment);
        let bindings = context
            .units
            .values()
            .copied()
            .chain(bound.map(|each| each.binding));
        self.references(object) == 1 + bindings.filter(|binding| binding.object == object).count()
            && !self.is_in_a_mailbox(object)
            && !self.objects[object].is_sibling()
    }

    /// The spec does not say whether locks are counted, so none is taken twice.
    /// CHROMIUM_discardable_texture, New Procedures and Functions.
    pub(super) fn discardable(&mut self, step: &Step) -> Judged {
        let name = Name::of(step.arg("texture"));
        let (command, entry) = (step.op.command().ok_or(Undefined)?, self.entry(name)?);
        let (entry, check) = match (command, entry) {
            (glInitializeDiscardableTextureCHROMIUM, Some(Entry::Texture(object))) => {
                (Entry::Locked(object), Check::Nothing)
            }
            (
                glInitializeDiscardableTextureCHROMIUM,
                Some(Entry::Locked(_) | Entry::Unlocked(_)),
            ) => {
                return self.refuse("initialised twice", VALUE);
            }
            (glInitializeDiscardableTextureCHROMIUM, None) => {
                return self.refuse("no such texture", VALUE);
            }
            (glUnlockTextureCHROMIUM, Some(Entry::Locked(object))) if self.is_private(object) => {
                self.unbind(name, object);
                (Entry::Unlocked(object), Check::Nothing)
            }
            (glLockTextureCHROMIUM, Some(Entry::Unlocked(_))) if self.caps.evicts => {
                self.delete_texture(name);
                return Ok(Check::Kept(false));
            }
            (glLockTextureCHROMIUM, Some(Entry::Unlocked(object))) => {
                (Entry::Locked(object), Check::Kept(true))
            }
            (
                glLockTextureCHROMIUM | glUnlockTextureCHROMIUM,
                None | Some(Entry::Texture(_) | Entry::Reserved),
            ) => {
                return self.refuse("not initialised", VALUE);
            }
            _ => return Err(Undefined),
        };
        self.group_mut().textures.insert(name, entry);
        Ok(check)
    }
}
