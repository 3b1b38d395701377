//! Immutable storage: TexStorage.

use glvet_registry::Command::*;

use super::{Script, ensure, gl_call};
use crate::sweep::term::Term;
use crate::sweep::texture::gl_order;
use crate::sweep::words::Setting;

impl Script<'_> {
    /// Makes the subject immutable, with a whole mipmap or its first levels, and fills it.
    pub(super) fn storage(&mut self, levels: Option<usize>) -> Option<()> {
        let (texture, subject) = (self.subject, self.subject());
        let (name, target, size, format) =
            (subject.name, subject.target, subject.size, subject.format);
        let levels = levels.unwrap_or(subject.level_count(size));
        // It is open what PopAttrib does to a level range that has since become clamped.
        ensure(format.sized && self.pushed.is_none())?;
        self.textures[texture].images.clear();
        for place in self.mipmap_places(levels) {
            self.allocate(place, self.subject().level_size(size, place.level), format)?;
        }
        self.textures[texture].immutable_levels = Some(levels);
        self.bind(texture);
        self.ignoring_unpack_state(|script| {
            let sides = Term::spliced(&gl_order(target, size)[..target.dimensions]);
            let (commands, of) = match script.has(Setting::ByName) {
                true => (
                    [glTextureStorage1D, glTextureStorage2D, glTextureStorage3D],
                    Term::from(name),
                ),
                false => (
                    [glTexStorage1D, glTexStorage2D, glTexStorage3D],
                    target.token.into(),
                ),
            };
            gl_call!((commands[target.dimensions - 1])(
                of,
                levels,
                format.internal,
                sides
            ))
        });
        self.refill(texture)
    }

    pub(super) fn ensure_immutable(&mut self) -> Option<()> {
        match self.subject().immutable_levels {
            Some(_) => Some(()),
            None => self.storage(None),
        }
    }
}
