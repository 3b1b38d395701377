//! The texture that a sequence starts with.

use glvet_drivers::Api;
use glvet_registry::gl;

use super::define::fitted;
use super::transfer::Manner;
use super::{Script, ensure};
use crate::pixels::Size;
use crate::sweep::term::Role;
use crate::sweep::words::{Operation, Setting};

const SHAPES: [(Setting, Size); 5] = [
    (Setting::Thin, [1, 8, 2]),
    (Setting::Flat, [8, 1, 1]),
    (Setting::Odd, [7, 5, 3]),
    (Setting::Deep, [2, 2, 9]),
    // Wider than the tiles and the rows that drivers align to.
    (Setting::Wide, [68, 3, 2]),
];
const PLAIN_SHAPE: Size = [4, 4, 2];

impl Script<'_> {
    /// Makes the subject as the settings describe it.
    pub(super) fn start(&mut self) -> Option<()> {
        let (target, format) = (self.sequence.target(), self.sequence.format());
        let desktop_only = self.has(Setting::SwapBytes) || self.has(Setting::ByName);
        // ES 2.0 has no level range, which the checks need.
        ensure(self.api != Api::Gles2 && !(desktop_only && self.api.is_es()))?;
        // GL 4.6 §8.4.4.1 does not say how to swap a pixel of two words.
        ensure(!(self.has(Setting::SwapBytes) && format.internal == gl::DEPTH32F_STENCIL8))?;
        self.subject = self.new_texture(Role::Texture, target, self.first_size()?, format)?;
        let levels = self.subject().level_count(self.subject().size);
        let level = match (self.has(Setting::InnerLevel), self.has(Setting::LastLevel)) {
            (true, _) => ensure(levels > 1).map(|()| 1)?,
            (_, true) => ensure(levels > 1).map(|()| levels - 1)?,
            _ => 0,
        };
        self.textures[self.subject].level = level;
        self.set_filters(
            self.subject,
            target.mipmaps && !self.has(Setting::Unfiltered),
        );
        self.set_first_range()?;
        let mut places = self.mipmap_places(levels);
        match () {
            _ if self.has(Setting::Immutable) => return self.storage(None),
            _ if self.has(Setting::ShortStorage) => return self.storage(Some(level + 1)),
            _ if self.needs_storage_first() => return self.storage(None),
            _ if self.has(Setting::Blank) => return self.accepts(target, format),
            _ if self.has(Setting::Backwards) => places.reverse(),
            _ if self.has(Setting::LoneLevel) => places.retain(|place| place.level == level),
            _ => {}
        }
        for place in places {
            let size = self.subject().level_size(self.subject().size, place.level);
            match self.has(Setting::Unfilled) {
                true => self.define_unfilled(place, size, format, Manner::Plain)?,
                false => self.define(place, size, format, Manner::Plain)?,
            }
        }
        Some(())
    }

    /// Whether an operation needs immutable storage before any needs the opposite. Storage that
    /// came only then would wipe out what the texture has been through.
    fn needs_storage_first(&self) -> bool {
        use Operation::*;
        let needs_storage = |operation: &Operation| match operation {
            View | ViewLayer | ViewReformatted => Some(true),
            BindImage if self.api.is_es() => Some(true),
            Define | DefineLarger | DefineSmaller | DefineReshaped | DefineReformatted
            | DefineEmpty | DefineStray | ChainLarger | ChainSmaller | ChainReshaped
            | ChainReformatted | Storage | CopyDefine | CopyDefineSelf | Import => Some(false),
            _ => None,
        };
        let mutable_starts = [
            Setting::Backwards,
            Setting::LoneLevel,
            Setting::Unfilled,
            Setting::Blank,
        ];
        !mutable_starts.into_iter().any(|start| self.has(start))
            && self.sequence.operations.iter().find_map(needs_storage) == Some(true)
    }

    fn first_size(&self) -> Option<Size> {
        let (target, format) = (self.sequence.target(), self.sequence.format());
        let shape = SHAPES.iter().find(|shape| self.has(shape.0));
        let mut size = shape.map_or(PLAIN_SHAPE, |shape| shape.1);
        ensure(!(target.cube && self.has(Setting::Wide)))?;
        if format.compression.is_some() {
            // Half as many blocks as another format has texels, and odd sides stay odd.
            for (side, block) in size.iter_mut().zip(format.block).filter(|pair| *pair.0 > 1) {
                *side = (*side * usize::from(block) / 2) | (*side % 2);
            }
        }
        Some(fitted(target, size))
    }
}
