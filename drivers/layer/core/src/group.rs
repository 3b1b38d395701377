//! A share group as the program sees it.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use crate::default_textures::StandIns;
use crate::kind::Kind;
use crate::lists::Lists;
use crate::lock;
use crate::name_table::Names;
use crate::named_strings::NamedString;
use crate::pool::Pool;
use crate::textures::TextureNames;

/// A number that no other group, context or unlocked texture has had.
pub fn serial() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    NEXT.fetch_add(1, Relaxed)
}

pub struct Group {
    pub id: u64,
    pub textures: Mutex<TextureNames>,
    pub buffers: Mutex<Names>,
    pub renderbuffers: Mutex<Names>,
    pub assembly_programs: Mutex<Names>,
    pub fragment_shaders: Mutex<Names>,
    pub lists: Mutex<Lists>,
    pub named_strings: Mutex<Vec<NamedString>>,
    pub stand_ins: StandIns,
    /// The host's names for the programs that stand in for the default ones, by their targets.
    pub default_programs: Mutex<BTreeMap<u32, u32>>,
    /// Until a group uses a mailbox, the host deletes its textures just as it would with no layer.
    pub uses_mailboxes: AtomicBool,
    pub pool: Arc<Pool>,
}

impl Group {
    pub fn new(pool: Arc<Pool>) -> Self {
        Self {
            id: serial(),
            textures: Mutex::default(),
            buffers: Mutex::default(),
            renderbuffers: Mutex::default(),
            assembly_programs: Mutex::default(),
            fragment_shaders: Mutex::default(),
            lists: Mutex::default(),
            named_strings: Mutex::default(),
            stand_ins: StandIns::default(),
            default_programs: Mutex::default(),
            uses_mailboxes: AtomicBool::new(false),
            pool,
        }
    }

    /// The table of a kind whose objects are nothing to the layer but a name.
    pub fn names(&self, kind: Kind) -> Option<&Mutex<Names>> {
        match kind {
            Kind::Buffer => Some(&self.buffers),
            Kind::Renderbuffer => Some(&self.renderbuffers),
            Kind::AssemblyProgram => Some(&self.assembly_programs),
            Kind::FragmentShader => Some(&self.fragment_shaders),
            _ => None,
        }
    }
}

/// Textures and lists see to themselves.
impl Drop for Group {
    fn drop(&mut self) {
        use Kind::*;
        for kind in [Buffer, Renderbuffer, AssemblyProgram, FragmentShader] {
            if let Some(names) = self.names(kind) {
                self.pool.discard(kind, lock(names).hosts());
            }
        }
        let programs = lock(&self.default_programs);
        self.pool.discard(
            AssemblyProgram,
            programs.values().map(|&name| name as usize),
        );
        lock(&self.pool.owners).retain(|&(kind, name), owner| {
            if owner.group == self.id && !owner.is_deleted {
                self.pool.discard(kind, [name]);
            }
            owner.group != self.id
        });
    }
}
