//! Moves with mailboxes and discardable textures.

use glvet_registry::Command::*;

use super::Generator;
use crate::rules::state::{Entry, Name};
use crate::rules::targets::{CUBE, TWO_D};
use crate::step::{Arg, Op, Stem, args};

impl Generator<'_> {
    fn mailbox(&mut self, fresh: u32) -> Option<Arg> {
        let known: Vec<_> = self.rules.mailboxes.keys().copied().collect();
        let mailbox = match self.pick_from(known) {
            Some(mailbox) if !self.chance(fresh) => mailbox,
            _ => self.make(Op::Call(glGenMailboxCHROMIUM), args![], Stem::Mailbox)?,
        };
        if self.chance(2) {
            return Some(Arg::List(vec![Arg::Int(0); 64]));
        }
        let index = if self.chance(50) {
            self.pick(&[0, 63])
        } else {
            self.pick(&[8, 15, 16, 31, 32, 47, 48])
        };
        let forged = self
            .chance(15)
            .then(|| self.make(Op::Forge, args![mailbox, index], Stem::Forged));
        Some(forged.flatten().unwrap_or(mailbox).into())
    }

    pub(super) fn produce(&mut self) {
        self.named_texture(&[TWO_D, TWO_D, CUBE]);
        let Some(mailbox) = self.mailbox(40) else {
            return;
        };
        let name = self.pick_from(self.names.clone()).unwrap_or(Arg::Int(0));
        if self.chance(60)
            || !self.call(
                glProduceTextureDirectCHROMIUM,
                args![name, self.focus.token, mailbox.clone()],
            )
        {
            self.call(glProduceTextureCHROMIUM, args![self.focus.token, mailbox]);
        }
        self.query_recent();
    }

    pub(super) fn consume(&mut self) {
        if self.rules.mailboxes.is_empty() {
            self.produce();
        }
        if self.chance(40) {
            self.visit(30);
        }
        let anew = self.chance(70);
        self.consume_here(anew);
    }

    pub(super) fn consume_here(&mut self, into_a_new_texture: bool) {
        let (Some(mailbox), target) = (
            self.mailbox(5),
            if self.chance(15) != (self.focus == CUBE) {
                CUBE
            } else {
                TWO_D
            },
        ) else {
            return;
        };
        if self.chance(50) {
            if into_a_new_texture {
                self.new_texture_of(target);
                self.set_watched();
            }
            self.call(glConsumeTextureCHROMIUM, args![target.token, mailbox]);
        } else if let Some(name) = self.make(
            Op::Call(glCreateAndConsumeTextureCHROMIUM),
            args![target.token, mailbox],
            Stem::Texture,
        ) {
            self.names.push(name.into());
            self.ask(target.binding);
            self.bind(target, name.into());
        }
        self.query_texture(target);
    }

    /// Mostly takes a texture one step further round its states.
    pub(super) fn discard(&mut self) {
        let entries = self.rules.group().textures.iter();
        let initialised =
            entries.filter(|each| matches!(each.1, Entry::Locked(_) | Entry::Unlocked(_)));
        let name = match self.pick_from(initialised.map(|each| *each.0).collect::<Vec<_>>()) {
            Some(name) if self.chance(70) => name.into(),
            _ if self.chance(30) => self.any_name(),
            _ => {
                self.named_texture(&[TWO_D, CUBE]);
                self.rules.binding(self.focus).name.into()
            }
        };
        let commands = [
            glInitializeDiscardableTextureCHROMIUM,
            glUnlockTextureCHROMIUM,
            glLockTextureCHROMIUM,
        ];
        let command = match self.rules.group().textures.get(&Name::of(&name)).copied() {
            _ if self.chance(20) => self.pick(&commands),
            Some(Entry::Locked(_)) => commands[1],
            Some(Entry::Unlocked(_)) => commands[2],
            _ => commands[0],
        };
        self.call(command, vec![name.clone()]);
        self.call(glIsTexture, vec![name.clone()]);
        self.ask(self.focus.binding);
        if self.chance(8) {
            self.call(glDeleteTextures, args![1, vec![name.clone()]]);
            let command = self.pick(&commands);
            self.call(command, vec![name.clone()]);
        }
        if command == glLockTextureCHROMIUM && self.chance(60) {
            self.bind(self.focus, name);
            self.query_texture(self.focus);
        }
    }
}
