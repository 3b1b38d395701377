//! What is known at each point of a case before it runs. Pixel layouts are worked out from this.

use std::collections::{BTreeMap, BTreeSet};

use glvet_registry::gl;

use crate::error::Error;
use crate::pixels::Store;
use crate::program::{ContextId, Errors, Expr, MAIN, MemoryId, Slot, Token, Value};
use crate::yaml::Node;

/// These and the next are in the order of [`Store`]'s fields.
const UNPACK: [u32; 7] = [
    gl::UNPACK_ALIGNMENT,
    gl::UNPACK_ROW_LENGTH,
    gl::UNPACK_IMAGE_HEIGHT,
    gl::UNPACK_SKIP_PIXELS,
    gl::UNPACK_SKIP_ROWS,
    gl::UNPACK_SKIP_IMAGES,
    gl::UNPACK_SWAP_BYTES,
];
const PACK: [u32; 7] = [
    gl::PACK_ALIGNMENT,
    gl::PACK_ROW_LENGTH,
    gl::PACK_IMAGE_HEIGHT,
    gl::PACK_SKIP_PIXELS,
    gl::PACK_SKIP_ROWS,
    gl::PACK_SKIP_IMAGES,
    gl::PACK_SWAP_BYTES,
];
const UNPACK_BLOCK: [u32; 4] = [
    gl::UNPACK_COMPRESSED_BLOCK_WIDTH,
    gl::UNPACK_COMPRESSED_BLOCK_HEIGHT,
    gl::UNPACK_COMPRESSED_BLOCK_DEPTH,
    gl::UNPACK_COMPRESSED_BLOCK_SIZE,
];
const PACK_BLOCK: [u32; 4] = [
    gl::PACK_COMPRESSED_BLOCK_WIDTH,
    gl::PACK_COMPRESSED_BLOCK_HEIGHT,
    gl::PACK_COMPRESSED_BLOCK_DEPTH,
    gl::PACK_COMPRESSED_BLOCK_SIZE,
];

/// For data whose layout depends on a pixel-store parameter that is not known.
pub(super) fn unknown_state(name: u32, node: &Node) -> Error {
    node.error(format!(
        "the value of {} is not known here",
        Token::of(name)
    ))
    .help("set it to a constant with glPixelStorei first")
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    Unpack,
    Pack,
}

/// The pixel-store parameters whose values are known.
#[derive(Clone, PartialEq)]
pub(super) struct PixelState(BTreeMap<u32, usize>);

impl Default for PixelState {
    fn default() -> Self {
        let all = UNPACK
            .into_iter()
            .chain(PACK)
            .chain(UNPACK_BLOCK)
            .chain(PACK_BLOCK)
            .chain([gl::UNPACK_CLIENT_STORAGE_APPLE]);
        let initial = |name| {
            if matches!(name, gl::UNPACK_ALIGNMENT | gl::PACK_ALIGNMENT) {
                4
            } else {
                0
            }
        };
        Self(all.map(|name| (name, initial(name))).collect())
    }
}

impl PixelState {
    pub fn forget(&mut self) {
        self.0.clear();
    }

    /// An unknown or illegal value makes the parameter unknown.
    pub fn set(&mut self, name: u32, value: Option<Value>) {
        let legal = value.and_then(|value| match name {
            gl::UNPACK_SWAP_BYTES | gl::PACK_SWAP_BYTES | gl::UNPACK_CLIENT_STORAGE_APPLE => {
                Some(value.is_true().into())
            }
            gl::UNPACK_ALIGNMENT | gl::PACK_ALIGNMENT => [1, 2, 4, 8]
                .into_iter()
                .find(|&legal| legal as f64 == value.float().round()),
            _ => usize::try_from(value.float().round() as i64).ok(),
        });
        match legal {
            Some(value) => self.0.insert(name, value),
            None => self.0.remove(&name),
        };
    }

    /// The error is a parameter whose value is unknown.
    pub fn store(&self, direction: Direction) -> Result<Store, u32> {
        let names = match direction {
            Direction::Pack => PACK,
            Direction::Unpack => UNPACK,
        };
        let value = |index: usize| self.0.get(&names[index]).copied().ok_or(names[index]);
        Ok(Store {
            alignment: value(0)?,
            row_length: value(1)?,
            image_height: value(2)?,
            skip_pixels: value(3)?,
            skip_rows: value(4)?,
            skip_images: value(5)?,
            swap_bytes: value(6)? != 0,
        })
    }

    /// The width, height, depth and bytes of a compressed block. The error is as for `store`.
    pub fn block(&self, direction: Direction) -> Result<[usize; 4], u32> {
        let names = match direction {
            Direction::Pack => PACK_BLOCK,
            Direction::Unpack => UNPACK_BLOCK,
        };
        let value = |index: usize| self.0.get(&names[index]).copied().ok_or(names[index]);
        Ok([value(0)?, value(1)?, value(2)?, value(3)?])
    }

    pub fn may_use_client_storage(&self) -> bool {
        self.0.get(&gl::UNPACK_CLIENT_STORAGE_APPLE) != Some(&0)
    }
}

#[derive(Clone, Default, PartialEq)]
pub(super) struct ContextFlow {
    pub pixels: PixelState,
    /// The known top of the client attribute stack; `None` for an entry without pixel-store state.
    pub pushed: Vec<Option<PixelState>>,
    /// Between glBegin and glEnd: the errors that must show after glEnd.
    pub begun: Option<Vec<Errors>>,
    /// Commands go into a display list and do not run.
    pub only_compiling: bool,
    pub has_bound_a_buffer: bool,
}

#[derive(Clone, PartialEq)]
pub(super) struct Flow {
    /// The contexts that exist.
    pub contexts: BTreeMap<ContextId, ContextFlow>,
    pub current: Option<ContextId>,
    /// Variables that were set to constants.
    pub known: BTreeMap<Slot, Expr>,
    /// Client memory that exists.
    pub memories: BTreeSet<MemoryId>,
    /// A `skip` has ended this path.
    pub ended: bool,
}

impl Default for Flow {
    fn default() -> Self {
        Self {
            contexts: [(MAIN, ContextFlow::default())].into(),
            current: Some(MAIN),
            known: BTreeMap::new(),
            memories: BTreeSet::new(),
            ended: false,
        }
    }
}

impl Flow {
    pub fn context(&self) -> Option<&ContextFlow> {
        self.contexts.get(&self.current?)
    }

    pub fn context_mut(&mut self) -> Option<&mut ContextFlow> {
        self.contexts.get_mut(&self.current?)
    }

    /// Keeps what holds on both paths. The error says what they must agree on and do not.
    pub fn merge(&mut self, other: Flow) -> Result<(), &'static str> {
        if other.ended {
            return Ok(());
        }
        if self.ended {
            *self = other;
            return Ok(());
        }
        if self.current != other.current {
            return Err("which context is current");
        }
        self.known
            .retain(|slot, value| other.known.get(slot) == Some(value));
        self.memories
            .retain(|memory| other.memories.contains(memory));
        self.contexts
            .retain(|id, _| other.contexts.contains_key(id));
        for (id, mine) in &mut self.contexts {
            let theirs = &other.contexts[id];
            if (&mine.begun, mine.only_compiling) != (&theirs.begun, theirs.only_compiling) {
                return Err("being inside glBegin or glNewList");
            }
            mine.pixels
                .0
                .retain(|name, value| theirs.pixels.0.get(name) == Some(value));
            mine.has_bound_a_buffer |= theirs.has_bound_a_buffer;
            if mine.pushed != theirs.pushed {
                mine.pushed.clear();
            }
        }
        Ok(())
    }
}
