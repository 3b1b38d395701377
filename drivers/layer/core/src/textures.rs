//! Texture objects and their names. Every name, binding and attachment is a counted reference, so
//! the layer knows when a texture that several share groups use has come to its end.

use std::hash::Hash;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex, Weak};

use fnv::FnvHashMap;
use glvet_registry::{Target, gl};

use crate::arrays::array;
use crate::bindings::Binding;
use crate::context::Call;
use crate::discardable::Ticket;
use crate::framebuffers::WhichFramebuffers;
use crate::kind::Kind;
use crate::memory::Images;
use crate::name_table::Counter;
use crate::pool::Pool;
use crate::{host, lock};

/// A texture name of the host's, which is deleted and given back with its last user.
pub struct HostName {
    pub value: u32,
    pub pool: Arc<Pool>,
}

impl Drop for HostName {
    fn drop(&mut self) {
        if self.value != 0 {
            self.pool.discard(Kind::Texture, [self.value as usize]);
        }
    }
}

pub struct Texture {
    pub name: Arc<HostName>,
    /// 0 until it is first bound.
    target: AtomicU32,
    /// Whether the host has deleted the name, after which nothing can bind the texture again.
    pub is_orphan: AtomicBool,
    pub usage: AtomicU32,
    pub images: Mutex<Images>,
}

impl Texture {
    pub fn new(host: u32, pool: &Arc<Pool>, target: u32) -> Arc<Self> {
        Self::named(
            Arc::new(HostName {
                value: host,
                pool: pool.clone(),
            }),
            target,
        )
    }

    fn named(name: Arc<HostName>, target: u32) -> Arc<Self> {
        Arc::new(Self {
            name,
            target: target.into(),
            is_orphan: false.into(),
            usage: gl::NONE.into(),
            images: Mutex::default(),
        })
    }

    pub fn host(&self) -> u32 {
        self.name.value
    }

    pub fn target(&self) -> u32 {
        self.target.load(Relaxed)
    }

    /// Follows a command that gives an unused texture this target, unless the host refused it.
    pub fn given_target(&self, target: u32) {
        if self.target() == 0 && Kind::Texture.exists(self.host()) {
            self.target.store(target, Relaxed);
        }
    }
}

/// What a name stands for.
pub enum Entry {
    Ordinary(Arc<Texture>),
    /// A discardable texture, with the number of its locks.
    Locked(Arc<Texture>, u64),
    /// To all but the discardable commands, the name is unused.
    Unlocked(Ticket),
}

impl Entry {
    fn texture(&self) -> Option<&Arc<Texture>> {
        match self {
            Self::Ordinary(texture) | Self::Locked(texture, _) => Some(texture),
            Self::Unlocked(_) => None,
        }
    }
}

/// Inserts into a map of weak references, which sheds the dead ones instead of growing.
pub fn insert_weak<K: Eq + Hash, V>(map: &mut FnvHashMap<K, Weak<V>>, key: K, value: &Arc<V>) {
    if map.len() == map.capacity() {
        map.retain(|_, value| value.strong_count() > 0);
        map.reserve(map.len());
    }
    map.insert(key, Arc::downgrade(value));
}

#[derive(Default)]
pub struct TextureNames {
    pub entries: FnvHashMap<u32, Entry>,
    /// The host's names for deleted textures that are still in use. Binding such a name again brings
    /// back the host's too, which is the one that glPopAttrib will bind.
    orphans: FnvHashMap<u32, Weak<HostName>>,
    counter: Counter,
}

impl TextureNames {
    pub fn get(&self, name: u32) -> Option<&Arc<Texture>> {
        self.entries.get(&name)?.texture()
    }

    /// Whether the name still stands for that texture.
    pub fn has(&self, binding: &Binding) -> bool {
        self.get(binding.name)
            .is_some_and(|texture| Arc::ptr_eq(texture, &binding.texture))
    }

    /// A name for the texture that has this name of the host's, or 0.
    pub fn name(&self, host: u32) -> u32 {
        let mut entries = self.entries.iter();
        let found =
            entries.find(|(_, entry)| entry.texture().is_some_and(|each| each.host() == host));
        found.map_or(0, |(&name, _)| name)
    }

    pub fn add(&mut self, texture: Arc<Texture>) -> u32 {
        let name = self
            .counter
            .take(1, |name| self.entries.contains_key(&name));
        self.entries.insert(name, Entry::Ordinary(texture));
        name
    }

    /// Starts to use a name that was not generated, and returns the host's and what the name had.
    pub fn claim(
        &mut self,
        name: u32,
        pool: &Arc<Pool>,
        unused: impl FnOnce() -> Option<u32>,
    ) -> Option<(u32, Option<Entry>)> {
        let texture = match self.orphans.get(&name).and_then(Weak::upgrade) {
            Some(host) => Texture::named(host, 0),
            None => Texture::new(unused()?, pool, 0),
        };
        Some((
            texture.host(),
            self.entries.insert(name, Entry::Ordinary(texture)),
        ))
    }

    pub fn remove(&mut self, name: u32) -> Option<Arc<Texture>> {
        self.entries.remove(&name)?.texture().cloned()
    }
}

impl Call<'_> {
    /// The texture that has the name, ready to be bound or attached.
    pub fn binding_of(&self, name: u32) -> Option<Binding> {
        let texture = lock(&self.group.textures).get(name)?.clone();
        Some(Binding { name, texture })
    }

    pub fn add_new_texture(&self, host: u32, target: u32) -> u32 {
        lock(&self.group.textures).add(Texture::new(host, self.pool, target))
    }

    pub fn given_target(&self, name: u32, target: u32) {
        if let Some((binding, target)) = self.binding_of(name).zip(Target::of_image(target)) {
            binding.texture.given_target(target.token);
        }
    }

    /// # Safety
    ///
    /// As for [`array`].
    pub unsafe fn delete_textures(&mut self, count: i32, names: *const u32) {
        if count < 0 {
            return host::raise(host::Error::InvalidValue);
        }
        // SAFETY: the caller vouches for it.
        for &name in unsafe { array(count, names) } {
            let texture = lock(&self.group.textures).remove(name);
            if let Some(texture) = texture {
                self.delete_texture(Binding { name, texture });
            }
        }
    }

    fn delete_texture(&mut self, deleted: Binding) {
        // A mailbox may yet hand it out, so the host keeps its name until the last reference goes.
        if self.group.uses_mailboxes.load(Relaxed) {
            return self.unbind_and_detach(&deleted, WhichFramebuffers::Bound);
        }
        deleted.texture.is_orphan.store(true, Relaxed);
        Kind::Texture.delete(deleted.texture.host() as usize);
        self.forget_bindings(&deleted);
        self.forget_attachments(&deleted, WhichFramebuffers::Bound);
        insert_weak(
            &mut lock(&self.group.textures).orphans,
            deleted.name,
            &deleted.texture.name,
        );
    }

    /// Does to this context's bindings and attachments what deleting the name does.
    pub fn unbind_and_detach(&mut self, binding: &Binding, which: WhichFramebuffers) {
        self.unbind(binding);
        self.detach(binding, which);
    }

    /// # Safety
    ///
    /// As for [`array`], for both arrays.
    pub unsafe fn prioritize_textures(
        &mut self,
        count: i32,
        names: *const u32,
        priorities: *const f32,
    ) {
        // SAFETY: the caller vouches for it.
        let (listed, values) = unsafe { (array(count, names), array(count, priorities)) };
        if listed.is_empty() || values.is_empty() {
            // SAFETY: the arguments are the program's, and they name no texture.
            return unsafe { host::glPrioritizeTextures(count, names, priorities) };
        }
        let (names, priorities) = (listed.to_vec(), values.to_vec());
        self.compile_or_run(move |call| {
            let hosts = Vec::from_iter(names.iter().map(|&name| call.known(Kind::Texture, name)));
            // SAFETY: both have `count` elements.
            unsafe { host::glPrioritizeTextures(count, hosts.as_ptr(), priorities.as_ptr()) }
        });
    }
}
