//! Moves with EGLImages and their siblings.

use glvet_registry::Command::*;
use glvet_registry::{egl, gl};

use super::{Generator, Moves};
use crate::rules::formats::Format;
use crate::rules::state::Name;
use crate::rules::targets::{CUBE, THREE_D, TWO_D, Target};
use crate::step::{Arg, Op, Stem, args, word};

const DISPLAY: Arg = Arg::Word("$display", 0);
/// How many of the latest siblings are changed and looked at.
const MOST_SIBLINGS: usize = 3;

/// A texture that has been a source or a target, and the context in which it was.
#[derive(Clone, Copy)]
pub(super) struct Sibling {
    context: usize,
    target: Target,
    name: Name,
}

const CHANGES: Moves = &[
    (1, |g| g.update()),
    (2, |g| g.define_any()),
    (2, |g| g.copy()),
    (1, |g| g.generate_mipmap()),
    (1, |g| g.set_named(g.focus, gl::TEXTURE_MIN_FILTER)),
    (1, |g| g.delete_bound()),
    (1, |g| g.destroy_image()),
    (1, |g| g.leave_for_good()),
    (1, |g| {
        g.attach();
        g.clear();
    }),
];

impl Generator<'_> {
    fn note_sibling(&mut self) {
        self.siblings.truncate(MOST_SIBLINGS - 1);
        let sibling = Sibling {
            context: self.rules.current,
            target: self.focus,
            name: self.rules.binding(self.focus).name,
        };
        self.siblings.insert(0, sibling);
    }

    fn any_image(&mut self) -> Arg {
        let known = Vec::from_iter(self.rules.egl_images.keys().copied());
        let latest = known.last().copied().filter(|_| self.chance(60));
        latest
            .or_else(|| self.pick_from(known))
            .map_or(Arg::Null, Arg::from)
    }

    /// The kind of source, its name, and the attributes that pick one of its images.
    fn texture_source(&mut self) -> (u32, Arg, Vec<Arg>) {
        if self.chance(85) {
            // Drivers need share no other images.
            self.theme.size = self.theme.size.map(|side| 1 << side.ilog2());
            (self.theme.format, self.theme.varied_data) = (Format::rgba(), false);
        }
        self.named_texture(&[TWO_D, TWO_D, CUBE, THREE_D]);
        self.note_sibling();
        let (face, mut level) = self.some_image(self.focus);
        if self.chance(15) {
            level = self.pick(&[-1, 1, 1, 2, 4]);
        }
        let mut attributes = Vec::new();
        if level != 0 || self.chance(30) {
            attributes.extend([word!(egl::GL_TEXTURE_LEVEL), level.into()]);
        }
        let kind = match self.focus.token {
            gl::TEXTURE_CUBE_MAP => egl::GL_TEXTURE_CUBE_MAP_POSITIVE_X + face as u32,
            gl::TEXTURE_3D => {
                let slice = self.rng.i32(0..3);
                attributes.extend([word!(egl::GL_TEXTURE_ZOFFSET), slice.into()]);
                egl::GL_TEXTURE_3D
            }
            _ => egl::GL_TEXTURE_2D,
        };
        let name = match self.chance(88) {
            true => self.rules.binding(self.focus).name.into(),
            false => self.any_name(),
        };
        (kind, name, attributes)
    }

    pub(super) fn export(&mut self) {
        let buffer = self.chance(20).then(|| self.new_renderbuffer()).flatten();
        let (kind, source, selection) = match buffer {
            Some(name) => {
                self.renderbuffer_storage();
                self.attach_renderbuffer(name);
                self.clear();
                (egl::GL_RENDERBUFFER, name.into(), Vec::new())
            }
            None => self.texture_source(),
        };
        let preserved = vec![word!(egl::IMAGE_PRESERVED), word!(egl::TRUE)];
        let mut attributes = [preserved, selection];
        self.rng.shuffle(&mut attributes);
        let args = args![
            DISPLAY,
            Arg::Context(self.rules.current),
            Arg::Word(egl::TOKENS.name_of(kind).unwrap_or_default(), kind),
            source,
            [attributes.concat(), vec![word!(egl::NONE)]].concat()
        ];
        if self.chance(10) {
            self.visit(30);
        }
        for _ in 0..self.pick(&[1, 1, 2]) {
            self.make(Op::Call(eglCreateImageKHR), args.clone(), Stem::Image);
        }
        match buffer {
            Some(name) if self.chance(25) => {
                self.call(glDeleteRenderbuffers, args![1, args![name]]);
            }
            None if self.chance(25) => self.delete_bound(),
            None if self.chance(40) => self.query_texture(self.focus),
            _ => {}
        }
    }

    fn destroy_image(&mut self) {
        let image = self.any_image();
        for _ in 0..self.pick(&[1, 1, 2]) {
            self.call(eglDestroyImageKHR, args![DISPLAY, image.clone()]);
        }
    }

    fn import_into_a_renderbuffer(&mut self, image: Arg) {
        let old = self.any_other(Stem::Renderbuffer).filter(|&name| {
            self.chance(50) && self.call(glBindRenderbuffer, args![gl::RENDERBUFFER, name])
        });
        let Some(name) = old.or_else(|| self.new_renderbuffer()) else {
            return;
        };
        self.call(
            glEGLImageTargetRenderbufferStorageOES,
            args![gl::RENDERBUFFER, image],
        );
        self.attach_renderbuffer(name);
        self.look_at_framebuffer();
        if self.chance(30) {
            self.renderbuffer_storage();
        }
        self.clear();
    }

    fn import_into_a_texture(&mut self, image: Arg) {
        match self.rng.u32(..10) {
            0 => drop(self.bind(TWO_D, Arg::Int(0))),
            1 => self.focus = TWO_D,
            _ => self.new_texture_of(TWO_D),
        }
        match self.rng.u32(..10) {
            0 | 1 => self.fill(true),
            2 | 3 => self.set_many_parameters(),
            4 => self.storage(),
            _ => {}
        }
        self.focus = TWO_D;
        self.call(glEGLImageTargetTexture2DOES, args![gl::TEXTURE_2D, image]);
        self.note_sibling();
        self.query_texture(TWO_D);
    }

    pub(super) fn import(&mut self) {
        if self.rules.egl_images.values().all(|image| image.destroyed) && self.chance(80) {
            self.export();
        }
        let image = self.any_image();
        if self.chance(50) {
            self.visit(30);
        }
        match self.chance(25) {
            true => self.import_into_a_renderbuffer(image),
            false => self.import_into_a_texture(image),
        }
        self.change_a_sibling();
    }

    fn go_to(&mut self, sibling: Sibling) -> bool {
        self.switch_to(sibling.context);
        self.rules.current == sibling.context && self.bind(sibling.target, sibling.name.into())
    }

    /// Does something to one sibling, and looks at them all.
    pub(super) fn change_a_sibling(&mut self) {
        let Some(sibling) = self.pick_from(self.siblings.clone()) else {
            return self.export();
        };
        if self.go_to(sibling) {
            let theme = self.theme.clone();
            (self.theme.target, self.theme.off_theme_rate) = (sibling.target, 0);
            self.make_one_of(CHANGES);
            self.theme = theme;
        }
        for sibling in self.siblings.clone() {
            if self.go_to(sibling) {
                self.read_images(sibling.target);
            }
        }
    }
}
