//! A share group of the host's, which holds the objects of many of the program's.

use std::mem::take;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, RwLock};

use fnv::{FnvHashMap, FnvHashSet};

use crate::features::Features;
use crate::kind::Kind;
use crate::scratch::{ContextArguments, Oversharing};
use crate::{host, lock};

/// Whose an object is, where it keeps the host's name.
pub struct Owner {
    pub group: u64,
    /// A program or a shader lives on while it is in use, and must not be deleted twice.
    pub is_deleted: bool,
}

pub struct Pool {
    pub arguments: ContextArguments,
    pub oversharing: Oversharing,
    /// A context that is never the program's, so there is always one to share with. It is 0 once the
    /// display is terminated.
    root: Mutex<usize>,
    naming: Mutex<Naming>,
    pub owners: Mutex<FnvHashMap<(Kind, usize), Owner>>,
    /// The host has a group's named strings only while that group holds this to write.
    pub named_strings: RwLock<()>,
    /// Objects that nothing refers to. They can go only where a context of the pool is current.
    garbage: Mutex<Vec<(Kind, usize)>>,
    has_new_garbage: AtomicBool,
}

/// While it is locked, the host gives no name to anyone else.
#[derive(Default)]
pub struct Naming {
    /// The texture names that the layer has a use for, even if the host has deleted them.
    textures: FnvHashSet<u32>,
}

impl Naming {
    /// Gets `count` names from `make`, or none if that fails.
    pub fn generate(
        &mut self,
        kind: Kind,
        count: usize,
        make: &mut dyn FnMut(&mut [u32]),
    ) -> Vec<u32> {
        let (mut names, mut taken) = (Vec::new(), Vec::new());
        while names.len() < count {
            let mut batch = vec![0; count - names.len()];
            make(&mut batch);
            if batch.contains(&0) {
                break;
            }
            for name in batch {
                let is_free = kind != Kind::Texture || self.textures.insert(name);
                if is_free {
                    names.push(name)
                } else {
                    taken.push(name)
                }
            }
        }
        taken
            .into_iter()
            .for_each(|name| kind.delete(name as usize));
        names
    }

    pub fn generate_one(&mut self, kind: Kind) -> Option<u32> {
        self.generate(kind, 1, &mut |names| kind.generate(names))
            .pop()
    }
}

impl Pool {
    pub fn new(arguments: ContextArguments, root: usize, oversharing: Oversharing) -> Self {
        Self {
            arguments,
            oversharing,
            root: Mutex::new(root),
            naming: Mutex::default(),
            owners: Mutex::default(),
            named_strings: RwLock::default(),
            garbage: Mutex::default(),
            has_new_garbage: AtomicBool::new(false),
        }
    }

    /// Makes a context in the pool, unless the host finds it too unlike the others.
    pub fn create_context(&self, arguments: &ContextArguments) -> Option<usize> {
        let root = lock(&self.root);
        (*root != 0).then(|| arguments.create(*root)).flatten()
    }

    /// The display took the root with it.
    pub fn terminated(&self) {
        *lock(&self.root) = 0;
    }

    pub fn naming(&self) -> MutexGuard<'_, Naming> {
        lock(&self.naming)
    }

    pub fn discard(&self, kind: Kind, names: impl IntoIterator<Item = usize>) {
        lock(&self.garbage).extend(names.into_iter().map(|name| (kind, name)));
        self.has_new_garbage.store(true, Relaxed);
    }

    pub fn collect_new_garbage(&self, features: &Features) {
        if self.has_new_garbage.load(Relaxed) {
            self.collect_garbage(features);
        }
    }

    /// Deletes as much as the current context can.
    pub fn collect_garbage(&self, features: &Features) {
        self.has_new_garbage.store(false, Relaxed);
        let mut garbage = take(&mut *lock(&self.garbage));
        for (kind, name) in garbage.extract_if(.., |(kind, _)| features.can_delete(*kind)) {
            let mut naming = self.naming();
            kind.delete(name);
            if kind == Kind::Texture {
                naming.textures.remove(&(name as u32));
            }
        }
        lock(&self.garbage).append(&mut garbage);
    }

    /// Frees what a destroyed context left, which must not wait until the program uses another.
    pub fn collect_garbage_in_root(&self) {
        let root = lock(&self.root);
        if *root != 0 && self.has_new_garbage.load(Relaxed) {
            self.arguments.run_in(*root, || {
                self.collect_garbage(&Features::of_current());
                host::glFlush();
            });
        }
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        let root = *lock(&self.root);
        if root != 0 {
            host::eglDestroyContext(self.arguments.display, root);
        }
    }
}
