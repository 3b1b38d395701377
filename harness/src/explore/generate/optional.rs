//! Moves of the compatibility profile and of extensions.

use glvet_registry::{egl, gl};

use super::{Generator, Move};
use crate::explore::rules::formats::RGBA;
use crate::explore::rules::state::{Entry, Name};
use crate::explore::rules::targets::{CUBE, TWO_D, Target};
use crate::explore::rules::transfer::CLIENT_STORAGE;
use crate::explore::step::{Arg, Op, args};
use crate::gl::Command::*;

macro_rules! word {
    ($api:ident::$name:ident, $prefix:literal) => {
        Arg::Word(concat!($prefix, stringify!($name)), $api::$name)
    };
}

const DISPLAY: Arg = Arg::Word("$display", 0);

/// What goes into a display list, between Begin and End, or between a push and a pop.
const INSIDE: &[Move] = &[
    |g| g.set_any_parameter(),
    |g| g.set_any_parameter(),
    |g| g.set_named(g.focus, gl::TEXTURE_PRIORITY),
    |g| g.prioritize(),
    |g| g.ask_residences(),
    |g| g.bind_any(),
    |g| g.new_texture(),
    |g| g.change_unit(),
    |g| g.delete(),
    |g| g.define_any(),
    |g| g.update(),
    |g| g.copy(),
    |g| g.storage(),
    |g| g.proxy(),
    |g| g.pixel_store(),
    |g| g.generate_mipmap(),
    |g| g.ask_one_thing(),
];

impl Generator<'_> {
    pub(super) fn prioritize(&mut self) {
        let names = self.some_names();
        let priorities = [-1.0, 0.0, 0.125, 0.25, 0.75, 0.875, 1.0, 2.0, 1e9];
        let priorities: Vec<_> = names
            .iter()
            .map(|_| Arg::Float(self.pick(&priorities)))
            .collect();
        let count = names.len() as i32 - i32::from(self.chance(15));
        self.call(glPrioritizeTextures, args![count, names, priorities]);
        self.ask_parameter(self.focus, gl::TEXTURE_PRIORITY);
    }

    pub(super) fn ask_residences(&mut self) {
        let names = self.some_names();
        self.call(glAreTexturesResident, args![names.len() as i32, names]);
    }

    fn inside(&mut self, most: usize) {
        for _ in 0..self.rng.usize(1..=most) {
            self.pick(INSIDE)(self);
        }
    }

    pub(super) fn display_list(&mut self) {
        let name = self.rng.i32(1..3);
        if !self.rules.context().lists.contains_key(&name) || self.chance(60) {
            let mode = self.pick(&[gl::COMPILE, gl::COMPILE, gl::COMPILE_AND_EXECUTE]);
            self.call(glNewList, args![name, mode]);
            self.inside(3);
            self.call(glEndList, args![]);
            self.glance();
        }
        if self.chance(40) {
            self.inside(1);
        }
        self.call(glCallList, args![name]);
        self.survey(self.focus);
    }

    pub(super) fn between_begin_and_end(&mut self) {
        if self.call(glBegin, vec![word!(gl::TRIANGLES, "GL_")]) {
            self.inside(1);
            self.call(glEnd, args![]);
            self.survey(self.focus);
        }
    }

    pub(super) fn attribute_stack(&mut self) {
        let textures = word!(gl::TEXTURE_BIT, "GL_");
        let mask = self.pick(&[
            textures.clone(),
            textures,
            word!(gl::ALL_ATTRIB_BITS, "GL_"),
            word!(gl::ENABLE_BIT, "GL_"),
        ]);
        // The whole stack would also take the scissor test back.
        let mask = if self.rules.context().draw_framebuffer.is_some() {
            word!(gl::TEXTURE_BIT, "GL_")
        } else {
            mask
        };
        if self.chance(95) {
            self.call(glPushAttrib, vec![mask]);
        }
        self.inside(3);
        if self.chance(50) {
            self.decorate();
        }
        self.call(glPopAttrib, args![]);
        self.survey(self.focus);
    }

    pub(super) fn client_attribute_stack(&mut self) {
        let modes = word!(gl::CLIENT_PIXEL_STORE_BIT, "GL_");
        let mask = self.pick(&[
            modes.clone(),
            modes,
            word!(gl::CLIENT_VERTEX_ARRAY_BIT, "GL_"),
        ]);
        self.call(glPushClientAttrib, vec![mask]);
        self.pixel_store();
        self.set_client_storage(50);
        let changed: Vec<_> = self.rules.context().store.keys().copied().collect();
        self.call(glPopClientAttrib, args![]);
        changed.into_iter().for_each(|name| self.ask(name));
    }

    fn set_client_storage(&mut self, share: u32) {
        let value = if self.chance(share) {
            self.pick(&[1, 1, 1, 1, 2, -1, 256])
        } else {
            0
        };
        let command = self.pick(&[glPixelStorei, glPixelStorei, glPixelStoref]);
        let scale = self.pick(&[1.0, 0.25]);
        let value = if command == glPixelStoref {
            Arg::Float(value as f32 * scale)
        } else {
            Arg::Int(value)
        };
        self.call(command, args![CLIENT_STORAGE.0, value]);
    }

    pub(super) fn client_storage(&mut self) {
        if self.chance(70) {
            self.set_client_storage(80);
        }
        if self.chance(30) {
            self.ask(CLIENT_STORAGE.0);
        }
        if self.chance(50) {
            return self.pick::<Move>(&[
                |g| g.define_any(),
                |g| g.update(),
                |g| g.pixel_store(),
                |g| g.through_unpack_buffer(),
                |g| g.fill(true),
            ])(self);
        }
        let (target, bytes) = (self.target(), Arg::Bytes(self.rng.u8(..), 1024));
        if self.chance(25) {
            self.bind(target, Arg::Int(0));
        }
        let Some(memory) = self.make(Op::Allocate, vec![bytes], "memory") else {
            return;
        };
        let ((face, level), size) = (self.some_image(target), self.size(target));
        let (place, size) = ((target.image(face), level), target.shrink(size, level));
        self.tex_image(
            place,
            size,
            RGBA,
            (gl::RGBA, gl::UNSIGNED_BYTE),
            memory.into(),
        );
        self.look_at_image(target, face, level);
        match self.rng.u32(..6) {
            0 => self.delete(),
            1 => self.update(),
            2 => self.copy(),
            3 | 4 => {
                self.set_client_storage(30);
                let data = self.pick(&[Arg::Pattern(9), Arg::Pattern(9), Arg::Null]);
                self.tex_image(place, size, RGBA, (gl::RGBA, gl::UNSIGNED_BYTE), data);
            }
            _ => {}
        }
        for memory in self.rules.memories.clone().into_keys() {
            match self.chance(60) {
                true => self.step(Op::Release, args![memory]),
                false => self.step(Op::Write, args![memory, Arg::Bytes(7, 1024)]),
            };
        }
        self.look_at_image(target, face, level);
    }

    /// Makes sure, most times, that a named texture with an image is bound to one of the targets.
    fn named_texture(&mut self, targets: &[u32]) {
        if !targets.contains(&self.focus.bind) {
            self.focus = TWO_D;
        }
        if (self.rules.binding(self.focus).name == Name::ZERO || self.chance(30)) && self.chance(95)
        {
            self.new_texture_of(self.focus);
            let chain = self.chance(40);
            if self.chance(90) {
                self.fill(chain);
            }
            if self.chance(40) {
                self.set_watched();
            }
        }
    }

    fn mailbox(&mut self, fresh: u32) -> Option<Arg> {
        let known: Vec<_> = self.rules.mailboxes.keys().copied().collect();
        let mailbox = match self.pick_from(known) {
            Some(mailbox) if !self.chance(fresh) => mailbox,
            _ => self.make(Op::Call(glGenMailboxCHROMIUM), args![], "mailbox")?,
        };
        if self.chance(2) {
            return Some(Arg::List(vec![Arg::Int(0); 64]));
        }
        let index = if self.chance(50) {
            self.pick(&[0, 63])
        } else {
            self.pick(&[8, 15, 16, 31, 32, 40, 48])
        };
        let forged = self
            .chance(15)
            .then(|| self.make(Op::Forge, args![mailbox, index], "forged"));
        Some(forged.flatten().unwrap_or(mailbox).into())
    }

    pub(super) fn produce(&mut self) {
        self.named_texture(&[TWO_D.bind, CUBE.bind]);
        let Some(mailbox) = self.mailbox(40) else {
            return;
        };
        let name = self.any_name();
        if self.chance(60)
            || !self.call(
                glProduceTextureDirectCHROMIUM,
                args![name, self.focus.bind, mailbox.clone()],
            )
        {
            self.call(glProduceTextureCHROMIUM, args![self.focus.bind, mailbox]);
        }
        self.glance();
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
            if self.chance(10) != (self.focus == CUBE) {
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
            self.call(glConsumeTextureCHROMIUM, args![target.bind, mailbox]);
        } else if let Some(name) = self.make(
            Op::Call(glCreateAndConsumeTextureCHROMIUM),
            args![target.bind, mailbox],
            "tex",
        ) {
            self.names.push(name.into());
            self.ask(target.binding);
            self.bind(target, name.into());
        }
        self.survey(target);
    }

    /// Mostly takes a texture one step further round its states.
    pub(super) fn discard(&mut self) {
        let entries = self.rules.group().textures.iter();
        let initialised =
            entries.filter(|each| matches!(each.1, Entry::Locked(_) | Entry::Unlocked(_)));
        let name = match self.pick_from(initialised.map(|each| *each.0).collect::<Vec<_>>()) {
            Some(name) if self.chance(70) => name.into(),
            _ => self.any_name(),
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
        self.glance();
        if command == glLockTextureCHROMIUM && self.chance(60) {
            self.bind(self.focus, name);
            self.survey(self.focus);
        }
    }

    pub(super) fn export(&mut self) {
        let mut slice = 0;
        let (kind, source, level) = if self.chance(20)
            && let Some(name) = self.new_renderbuffer()
        {
            self.renderbuffer_storage();
            self.attach_renderbuffer(name);
            self.clear();
            (egl::GL_RENDERBUFFER, name.into(), 0)
        } else {
            self.named_texture(&[TWO_D.bind, CUBE.bind, gl::TEXTURE_3D]);
            let (face, level) = self.some_image(self.focus);
            let level = if self.chance(12) {
                self.pick(&[-1, 1, 2, 4])
            } else {
                level
            };
            let kind = match self.focus.bind {
                gl::TEXTURE_CUBE_MAP => egl::GL_TEXTURE_CUBE_MAP_POSITIVE_X + face as u32,
                gl::TEXTURE_3D => {
                    slice = self.rng.i32(0..3);
                    egl::GL_TEXTURE_3D
                }
                _ => egl::GL_TEXTURE_2D,
            };
            let name = if self.chance(88) {
                self.rules.binding(self.focus).name.into()
            } else {
                self.any_name()
            };
            (kind, name, level)
        };
        let mut attributes = vec![
            word!(egl::IMAGE_PRESERVED, "EGL_"),
            word!(egl::TRUE, "EGL_"),
        ];
        if kind != egl::GL_RENDERBUFFER && (level != 0 || self.chance(30)) {
            attributes.extend([word!(egl::GL_TEXTURE_LEVEL, "EGL_"), level.into()]);
        }
        if slice != 0 {
            attributes.extend([word!(egl::GL_TEXTURE_ZOFFSET, "EGL_"), slice.into()]);
        }
        attributes.push(word!(egl::NONE, "EGL_"));
        let (context, kind) = (
            Arg::Context(self.rules.current),
            Arg::Word(egl::TOKENS.name_of(kind).unwrap_or_default(), kind),
        );
        if self.chance(10) {
            self.visit(30);
        }
        for _ in 0..self.pick(&[1, 1, 1, 2]) {
            let args = args![
                DISPLAY,
                context.clone(),
                kind.clone(),
                source.clone(),
                attributes.clone()
            ];
            self.make(Op::Call(eglCreateImageKHR), args, "image");
        }
        if self.chance(40) {
            self.survey(self.focus);
        }
    }

    /// Does something to the source in its own context, or to that context.
    fn change_the_source(&mut self, home: usize, source: Target) {
        let here = self.rules.current;
        if self.chance(20) {
            self.step(Op::DestroyContext, vec![Arg::Context(home)]);
            return;
        }
        self.switch_to(home);
        self.bind(source, self.rules.binding(source).name.into());
        self.pick::<Move>(&[
            |g| g.update(),
            |g| g.define_any(),
            |g| g.copy(),
            |g| g.clear(),
            |g| g.delete_bound(),
            |g| g.renderbuffer_storage(),
        ])(self);
        self.switch_to(here);
        self.bind(TWO_D, self.rules.binding(TWO_D).name.into());
        self.look_at_image(TWO_D, 0, 0);
    }

    pub(super) fn import(&mut self) {
        if self.rules.egl_images.values().all(|image| image.destroyed) && self.chance(90) {
            self.export();
        }
        let known: Vec<_> = self
            .rules
            .egl_images
            .keys()
            .map(|&image| Arg::from(image))
            .collect();
        let image = self.pick_from(known).unwrap_or(Arg::Null);
        let (home, source) = (self.rules.current, self.focus);
        if self.chance(45) {
            self.visit(30);
        }
        if self.chance(25)
            && let Some(name) = self
                .any_other("rb")
                .filter(|&name| {
                    self.chance(40) && self.call(glBindRenderbuffer, args![gl::RENDERBUFFER, name])
                })
                .or_else(|| self.new_renderbuffer())
        {
            self.call(
                glEGLImageTargetRenderbufferStorageOES,
                args![gl::RENDERBUFFER, image.clone()],
            );
            self.attach_renderbuffer(name);
            self.look_at_framebuffer();
            self.pick::<Move>(&[|g| g.clear(), |g| g.renderbuffer_storage(), |_| {}])(self);
            self.clear();
        } else {
            if self.chance(85) {
                self.new_texture_of(TWO_D);
            } else {
                self.bind(TWO_D, Arg::Int(0));
            }
            self.pick::<Move>(&[|g| g.fill(true), |g| g.decorate(), |_| {}, |_| {}])(self);
            self.call(
                glEGLImageTargetTexture2DOES,
                args![gl::TEXTURE_2D, image.clone()],
            );
            self.survey(TWO_D);
            self.pick::<Move>(&[
                |g| g.update(),
                |g| g.define_any(),
                |g| g.generate_mipmap(),
                |g| g.copy(),
                |_| {},
            ])(self);
        }
        if self.rules.current != home && self.chance(60) {
            self.change_the_source(home, source);
        }
        for _ in 0..self.pick(&[0, 0, 0, 1, 1, 2]) {
            self.call(eglDestroyImageKHR, args![DISPLAY, image.clone()]);
        }
    }
}
