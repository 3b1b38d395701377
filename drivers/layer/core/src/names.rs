//! Turns the names that a share group uses into the host's, and back.

use std::sync::{Mutex, MutexGuard};

use crate::arrays::array;
use crate::context::{Call, Context};
use crate::kind::Kind;
use crate::name_table::Names;
use crate::pool::{Naming, Owner};
use crate::textures::Entry;
use crate::{host, lock};

/// What the host gets for a name that means nothing to the group, so that it raises its own error.
pub const NO_OBJECT: u32 = 0x7FFF_FFFE;

/// Names that the call in progress may bring to life, as binding an unused name does.
pub struct Claims<'a> {
    naming: MutexGuard<'a, Naming>,
    names: Vec<Claim>,
}

struct Claim {
    kind: Kind,
    name: u32,
    host: u32,
    /// An unlocked texture keeps its name unless a new texture takes it.
    displaced: Option<Entry>,
}

/// An array of the host's names, or the program's own pointer where the host will not follow it.
pub enum HostNames {
    Translated(Vec<u32>),
    Unread(*const u32),
}

impl HostNames {
    /// # Safety
    ///
    /// As for [`array`].
    unsafe fn new(count: i32, names: *const u32, translate: impl FnMut(u32) -> u32) -> Self {
        // SAFETY: the caller vouches for it.
        match unsafe { array(count, names) } {
            [] => Self::Unread(names),
            names => Self::Translated(names.iter().copied().map(translate).collect()),
        }
    }

    pub fn as_ptr(&self) -> *const u32 {
        match self {
            Self::Translated(names) => names.as_ptr(),
            Self::Unread(names) => *names,
        }
    }
}

impl Context {
    pub fn names(&self, kind: Kind) -> Option<&Mutex<Names>> {
        match kind {
            Kind::Framebuffer => Some(&self.framebuffers.names),
            _ => self.group.names(kind),
        }
    }

    fn owns(&self, kind: Kind, handle: usize) -> bool {
        let owners = lock(&self.group.pool.owners);
        owners
            .get(&(kind, handle))
            .is_some_and(|owner| owner.group == self.group.id)
    }

    fn host_name(&self, kind: Kind, name: u32) -> Option<u32> {
        match kind {
            _ if name == 0 => Some(0),
            Kind::Private => Some(name),
            Kind::Texture => lock(&self.group.textures)
                .get(name)
                .map(|texture| texture.host()),
            Kind::List => lock(&self.group.lists).host(name),
            _ if kind.keeps_host_names() => self.owns(kind, name as usize).then_some(name),
            _ => lock(self.names(kind)?).host(name),
        }
    }

    /// The host's name, for a command that cannot make an object of an unused name.
    pub fn known(&self, kind: Kind, name: u32) -> u32 {
        self.host_name(kind, name).unwrap_or(NO_OBJECT)
    }
}

impl Call<'_> {
    pub fn known(&self, kind: Kind, name: u32) -> u32 {
        self.context.known(kind, name)
    }

    /// # Safety
    ///
    /// As for [`array`].
    pub unsafe fn known_all(&self, kind: Kind, count: i32, names: *const u32) -> HostNames {
        // SAFETY: the caller vouches for it.
        unsafe { HostNames::new(count, names, |name| self.known(kind, name)) }
    }

    /// Like [`Self::known`], for a handle that may be wider than a name.
    pub fn owned(&self, kind: Kind, handle: usize) -> usize {
        let is_usable = handle == 0 || self.context.owns(kind, handle);
        if is_usable {
            handle
        } else {
            NO_OBJECT as usize
        }
    }

    /// The host's name. An unused name gets one that the host does not use either, so the host
    /// decides whether the command makes an object of it. [`Self::settle_claims`] must follow.
    pub fn claim(&mut self, kind: Kind, name: u32) -> u32 {
        let known = self.context.host_name(kind, name);
        known
            .or_else(|| self.claim_unused(kind, name))
            .unwrap_or(NO_OBJECT)
    }

    fn claim_unused(&mut self, kind: Kind, name: u32) -> Option<u32> {
        let table = self.context.names(kind);
        if table.is_none() && kind != Kind::Texture {
            return None;
        }
        let (pool, is_compiling) = (self.pool, self.state.lists.is_compiling());
        let claims = self.claims.get_or_insert_with(|| Claims {
            naming: pool.naming(),
            names: Vec::new(),
        });
        // Another thread of the group may have been first.
        if let Some(host) = self.context.host_name(kind, name) {
            return Some(host);
        }
        let mut unused = || {
            let host = claims.naming.generate_one(kind)?;
            // A compiled command runs later, and needs the name until then.
            if !is_compiling {
                kind.delete(host as usize);
            }
            Some(host)
        };
        let (host, displaced) = match table {
            Some(table) => (
                unused().inspect(|&host| lock(table).insert(name, host))?,
                None,
            ),
            None => lock(&self.group.textures).claim(name, pool, unused)?,
        };
        if !is_compiling {
            claims.names.push(Claim {
                kind,
                name,
                host,
                displaced,
            });
        }
        Some(host)
    }

    /// Gives up the claimed names of which the host made no object.
    pub fn settle_claims(&mut self) {
        let Some(claims) = self.claims.take() else {
            return;
        };
        let unmade = claims
            .names
            .into_iter()
            .filter(|claim| !claim.kind.exists(claim.host));
        for Claim {
            kind,
            name,
            displaced,
            ..
        } in unmade
        {
            match (self.context.names(kind), displaced) {
                (Some(table), _) => _ = lock(table).remove(name),
                (None, Some(entry)) => _ = lock(&self.group.textures).entries.insert(name, entry),
                (None, None) => _ = lock(&self.group.textures).remove(name),
            }
        }
    }

    /// Makes the group the owner of an object that keeps the host's name.
    pub fn adopt(&self, kind: Kind, handle: usize) {
        if handle != 0 {
            let owner = Owner {
                group: self.group.id,
                is_deleted: false,
            };
            lock(&self.pool.owners).insert((kind, handle), owner);
        }
    }

    /// Carries out a Gen or Create command. `target` is that of glCreateTextures, or 0.
    ///
    /// # Safety
    ///
    /// `names` has room for `count`, and `make` is the host's command.
    pub unsafe fn generate(
        &mut self,
        kind: Kind,
        target: u32,
        count: i32,
        names: *mut u32,
        make: &mut dyn FnMut(i32, *mut u32),
    ) {
        if count <= 0 || names.is_null() {
            return make(count, names);
        }
        let mut make = |batch: &mut [u32]| make(batch.len() as i32, batch.as_mut_ptr());
        let hosts = self.pool.naming().generate(kind, count as usize, &mut make);
        for (index, host) in hosts.into_iter().enumerate() {
            let name = match self.context.names(kind) {
                Some(table) => lock(table).add([host].into_iter()),
                None if kind == Kind::Texture => self.add_new_texture(host, target),
                None => {
                    self.adopt(kind, host as usize);
                    host
                }
            };
            // SAFETY: there are at most `count` of them.
            unsafe { names.add(index).write(name) };
        }
    }

    pub fn gen_fragment_shaders(&mut self, range: u32) -> u32 {
        let _naming = self.pool.naming();
        match host::glGenFragmentShadersATI(range) {
            0 => 0,
            first => lock(&self.group.fragment_shaders).add(first..first + range),
        }
    }

    /// Frees a name whose object the host is about to delete, and returns the host's name or 0.
    pub fn release(&mut self, kind: Kind, handle: usize) -> u32 {
        let name = handle as u32;
        if let Some(table) = self.context.names(kind) {
            let host = lock(table).remove(name).unwrap_or(0);
            if kind == Kind::Framebuffer {
                self.context.framebuffers.forget(host);
            }
            return host;
        }
        let mut owners = lock(&self.pool.owners);
        match owners.get_mut(&(kind, handle)) {
            Some(owner) if owner.group != self.group.id => return 0,
            Some(owner) if kind == Kind::Program => owner.is_deleted = true,
            Some(_) => _ = owners.remove(&(kind, handle)),
            None => return 0,
        }
        name
    }

    /// # Safety
    ///
    /// As for [`array`].
    pub unsafe fn release_all(&mut self, kind: Kind, count: i32, names: *const u32) -> HostNames {
        // SAFETY: the caller vouches for it.
        unsafe { HostNames::new(count, names, |name| self.release(kind, name as usize)) }
    }
}
