//! Turns calls into events in the life of a texture, for bugs that depend on its history.

pub mod attachments;
mod commands;
mod events;
mod programs;
pub mod texture;

use std::collections::HashMap;

use glvet_registry::Target;

use self::attachments::{Attachment, attachments};
use self::commands::{ALLOCATE, BY_NAME, DEFINE, DRAW, GENERATE, OTHERS, READ, UPDATE};
pub use self::commands::{CLEAR, is_copy};
use self::events::Undo;
pub use self::events::{Event, Step};
use self::texture::{Image, Place, Texture};
use crate::prelude::*;

/// Takes the bug's own state for the texture, which starts as the default.
pub type Watcher<S> = fn(&mut S, &Texture, Event, &mut Step);

impl Bug {
    /// Tells `watcher` of every event. Commands in display lists give none.
    pub(super) fn watching<S: Default + Send + 'static>(self, watcher: Watcher<S>) -> Self {
        let groups = [
            &DEFINE[..],
            &UPDATE,
            &ALLOCATE,
            &READ,
            &GENERATE,
            &DRAW,
            &CLEAR,
            &OTHERS,
            &TEX_PARAMETER,
        ];
        let runs_now = |c: &Call| !compiling(c) && !inside_begin(c);
        // To bind the name of a deleted or an unlocked texture would make a new one.
        let released = |c: &mut Call| {
            state(Scope::ShareGroup, |all: &mut Records<S>| {
                for &name in c.names.iter().chain([&c.name]) {
                    all.0.remove(&Key::Name(name));
                }
            });
        };
        self.on_if(groups.concat(), runs_now, move |c: &mut Call| {
            state(Scope::ShareGroup, |records| {
                Watch { records, watcher }.run(c)
            });
        })
        .on(glEnd, |c: &mut Call| {
            c.forward();
            unwind(state(Scope::Context, std::mem::take));
        })
        .on_if(
            [glDeleteTextures, glUnlockTextureCHROMIUM],
            runs_now,
            after(released),
        )
        .on_if(programs::COMMANDS, runs_now, programs::follow)
        .on(
            glCreateProgram,
            after(|c: &mut Call| programs::forget(c.result as u32)),
        )
    }
}

fn unwind(undo: Undo) {
    undo.into_iter().rev().for_each(|undo| undo());
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key {
    Name(u32),
    Default { context: usize, target: u32 },
}

#[derive(Default)]
struct Records<S>(HashMap<Key, (Texture, S)>);

struct Watch<'a, S> {
    records: &'a mut Records<S>,
    watcher: Watcher<S>,
}

impl<S: Default> Watch<'_, S> {
    fn run(&mut self, call: &mut Call) {
        let subject = self.subject(call);
        let old_value =
            (TEX_PARAMETER.contains(&call.command)).then(|| parameter(call.target, call.pname));
        let mut step = Step {
            attachments: self.attachments(call),
            call,
            is_dropped: false,
            undo: Vec::new(),
        };
        self.before(subject, &mut step);
        if step.call.command == glBegin {
            step.call.forward();
            return state(Scope::Context, |undo: &mut Undo| *undo = step.undo);
        }
        let succeeded = !step.is_dropped && step.call.succeeds();
        unwind(std::mem::take(&mut step.undo));
        let is_no_change =
            old_value.is_some_and(|old| old == parameter(step.call.target, step.call.pname));
        if let Some(key) = subject.filter(|_| succeeded && !is_no_change) {
            self.after(key, &mut step);
        }
    }

    fn record(&mut self, name: u32, target: u32) -> Option<Key> {
        let target = Target::of_image(target)?;
        let key = match name {
            0 => Key::Default {
                context: context().id,
                target: target.token,
            },
            name => Key::Name(name),
        };
        let new = || (Texture::new(name, target), S::default());
        let (texture, _) = self.records.0.entry(key).or_insert_with(new);
        if texture.images.is_empty() {
            texture.target = target;
        }
        Some(key)
    }

    /// A texture whose name another context has deleted is left alone.
    fn bound_to(&mut self, target: u32) -> Option<Key> {
        let name = Some(bound(target)).filter(|&name| name == 0 || is_texture(name))?;
        self.record(name, target)
    }

    /// The texture that the call names.
    fn subject(&mut self, c: &Call) -> Option<Key> {
        match c.command {
            glTextureView => self.record(c.name, c.target),
            glBindImageTexture => Some(Key::Name(c.name)),
            glCopyImageSubData => None,
            command if BY_NAME.contains(&command) => {
                let target = real::glGetTextureParameteriv(c.name, TEXTURE_TARGET).value();
                self.record(c.name, target as u32)
            }
            _ => self.bound_to(c.target),
        }
    }

    fn attachments(&self, c: &Call) -> Vec<Attachment> {
        let sides: &[bool] = match c.command {
            glBlitFramebuffer => &[false, true],
            glDrawArrays | glBegin => &[true],
            command if CLEAR.contains(&command) => &[true],
            command if command == glReadPixels || is_copy(c) => &[false],
            _ => &[],
        };
        let mut all: Vec<_> = sides
            .iter()
            .flat_map(|&is_drawn| attachments(is_drawn))
            .collect();
        for each in &mut all {
            if let (Some(at), Some((t, _))) =
                (&mut each.place, self.records.0.get(&Key::Name(each.name)))
            {
                each.target = t.target.token;
                if each.target != TEXTURE_CUBE_MAP {
                    at.face = each.target;
                }
                each.image = t.images.get(at).copied();
            }
        }
        all
    }

    fn tell(&mut self, key: Key, event: Event, step: &mut Step) {
        if let Some((texture, own)) = self.records.0.get_mut(&key) {
            (self.watcher)(own, texture, event, step);
        }
    }

    fn before(&mut self, subject: Option<Key>, step: &mut Step) {
        for each in step.attachments.clone() {
            if let Some(at) = each.place {
                self.tell(Key::Name(each.name), Event::Attached(at, each), step);
            }
        }
        let c = step.call.clone();
        if DRAW.contains(&c.command) {
            programs::units_in_use()
                .into_iter()
                .for_each(|unit| self.use_unit(unit, step));
        } else if c.command == glCopyImageSubData {
            for (name, target) in [(c.name, c.target), (c.dst_name, c.dst_target)] {
                if target != RENDERBUFFER {
                    self.tell(Key::Name(name), Event::Copied, step);
                }
            }
        } else if let Some((key, at)) = subject.and_then(|key| Some((key, self.place(key, &c)?))) {
            if is_copy(&c) {
                self.tell(key, Event::Copying(at), step);
            } else if READ.contains(&c.command) {
                self.tell(key, Event::Read(at), step);
            }
        }
    }

    fn use_unit(&mut self, unit: programs::Unit, step: &mut Step) {
        if unit.is_image {
            let ask = |pname| real::glGetIntegeri_v(pname, unit.index).value();
            let event = Event::UsedAsImage {
                unit: unit.index,
                level: ask(IMAGE_BINDING_LEVEL) as i32,
            };
            self.tell(Key::Name(ask(IMAGE_BINDING_NAME) as u32), event, step);
        } else {
            with_unit(unit.index, || {
                if let Some(key) = self.bound_to(unit.target) {
                    self.tell(key, Event::Sampled, step);
                }
            });
        }
    }

    fn place(&self, key: Key, c: &Call) -> Option<Place> {
        let (t, _) = self.records.0.get(&key)?;
        let face = if is_face(c.target) {
            c.target
        } else {
            *t.target.faces().start()
        };
        Some(Place {
            level: c.level,
            face,
        })
    }

    /// Brings the record up to date, and then tells the watcher.
    fn after(&mut self, key: Key, step: &mut Step) {
        let c = step.call.clone();
        let (Some(at), Some((t, _))) = (self.place(key, &c), self.records.0.get_mut(&key)) else {
            return;
        };
        let event = match c.command {
            command if DEFINE.contains(&command) => {
                let image = Image::defined_by(&c);
                let old = match image.size.contains(&0) {
                    true => t.images.remove(&at),
                    false => t.images.insert(at, image),
                };
                Event::Defined(at, old)
            }
            command if ALLOCATE.contains(&command) => {
                let old = t.image(0);
                t.immutable = true;
                t.images.clear();
                fill(t, Image::defined_by(&c), 0..=c.levels - 1);
                Event::Defined(at, old)
            }
            command if GENERATE.contains(&command) => {
                if let (false, Some(levels), Some(base)) =
                    (t.immutable, t.mipmap(), t.image(t.base_level()))
                {
                    fill(t, base, levels);
                }
                Event::Generated
            }
            command if UPDATE.contains(&command) => Event::Updated(at),
            command if TEX_PARAMETER.contains(&command) => Event::ParameterChanged(c.pname),
            glBindImageTexture => Event::BoundAsImage,
            glEGLImageTargetTexture2DOES => {
                t.images.clear();
                Event::Imported
            }
            glTextureView => {
                t.immutable = true;
                Event::MadeView
            }
            _ => return,
        };
        self.tell(key, event, step);
    }
}

/// Records a mipmap that starts with `first`.
fn fill(t: &mut Texture, first: Image, levels: std::ops::RangeInclusive<i32>) {
    for (steps, level) in (0..).zip(levels) {
        let image = t.shrunk(first, steps);
        for at in t.places(level) {
            t.images.insert(at, image);
        }
    }
}
