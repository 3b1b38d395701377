//! CHROMIUM_texture_mailbox.

use std::hash::{BuildHasher, RandomState};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, LazyLock, Mutex, Weak};

use fnv::FnvHashMap;
use glvet_registry::gl;

use crate::bindings::Binding;
use crate::context::Call;
use crate::framebuffers::WhichFramebuffers;
use crate::host::{self, Error, Error::InvalidOperation};
use crate::lock;
use crate::textures::{Entry, Texture, insert_weak};

const SIZE: usize = gl::MAILBOX_SIZE_CHROMIUM as usize;

/// The rest of a name is a keyed hash of these bytes. So a forged name can be told from a generated
/// one with no list of all names, which would grow with every frame that a program sends.
const RANDOM_BYTES: usize = 48;

type Mailbox = [u8; SIZE];

static CONTENTS: LazyLock<Mutex<FnvHashMap<Mailbox, Weak<Texture>>>> =
    LazyLock::new(Mutex::default);

fn signed(mut mailbox: Mailbox) -> Mailbox {
    static KEY: LazyLock<RandomState> = LazyLock::new(RandomState::new);
    let (random, signature) = mailbox.split_at_mut(RANDOM_BYTES);
    for (index, part) in signature.chunks_exact_mut(size_of::<u64>()).enumerate() {
        part.copy_from_slice(&KEY.hash_one((index, &*random)).to_le_bytes());
    }
    mailbox
}

fn generate() -> Option<Mailbox> {
    let mut mailbox = [0; SIZE];
    getrandom::fill(&mut mailbox[..RANDOM_BYTES]).ok()?;
    Some(signed(mailbox))
}

/// # Safety
///
/// `mailbox` is null, or has a name's bytes.
unsafe fn read(mailbox: *const u8) -> Result<Mailbox, Error> {
    // SAFETY: the caller vouches for it, and bytes need no alignment.
    let mailbox = unsafe { mailbox.cast::<Mailbox>().as_ref() }.copied();
    mailbox
        .filter(|&mailbox| signed(mailbox) == mailbox)
        .ok_or(InvalidOperation)
}

impl Call<'_> {
    /// Takes the targets of glTexImage2D, as the spec says, and the cube map, as Chromium did.
    fn mailbox_target(&self, token: u32) -> Result<u32, Error> {
        self.group.uses_mailboxes.store(true, Relaxed);
        let target = self.features.target_of_image(token);
        let target = target.filter(|target| target.images && target.dimensions == 2);
        target.map(|target| target.token).ok_or(InvalidOperation)
    }

    /// # Safety
    ///
    /// `mailbox` is null, or has room for a name.
    pub unsafe fn gen_mailbox(&mut self, mailbox: *mut u8) {
        self.group.uses_mailboxes.store(true, Relaxed);
        match generate().filter(|_| !mailbox.is_null()) {
            // SAFETY: the caller vouches for it, and bytes need no alignment.
            Some(name) => unsafe { mailbox.cast::<Mailbox>().write(name) },
            None => host::raise(InvalidOperation),
        }
    }

    fn produce(binding: Option<&Binding>, target: u32, mailbox: Mailbox) -> Result<(), Error> {
        let texture = &binding.ok_or(InvalidOperation)?.texture;
        if texture.target() != target || texture.is_orphan.load(Relaxed) {
            return Err(InvalidOperation);
        }
        insert_weak(&mut lock(&CONTENTS), mailbox, texture);
        Ok(())
    }

    /// # Safety
    ///
    /// As for [`read`].
    pub unsafe fn produce_texture(&mut self, target: u32, mailbox: *const u8) {
        // SAFETY: the caller vouches for it.
        let mailbox = unsafe { read(mailbox) };
        self.attempt(|call| {
            let target = call.mailbox_target(target)?;
            Self::produce(call.bound(target), target, mailbox?)
        });
    }

    /// # Safety
    ///
    /// As for [`read`].
    pub unsafe fn produce_texture_direct(&mut self, name: u32, target: u32, mailbox: *const u8) {
        // SAFETY: the caller vouches for it.
        let mailbox = unsafe { read(mailbox) };
        self.attempt(|call| {
            let target = call.mailbox_target(target)?;
            Self::produce(call.binding_of(name).as_ref(), target, mailbox?)
        });
    }

    fn contents(&self, target: u32, mailbox: Mailbox) -> Result<Arc<Texture>, Error> {
        let texture = lock(&CONTENTS).get(&mailbox).and_then(Weak::upgrade);
        let fits = |texture: &Arc<Texture>| {
            texture.target() == target && Arc::ptr_eq(&texture.name.pool, self.pool)
        };
        texture.filter(fits).ok_or(InvalidOperation)
    }

    /// # Safety
    ///
    /// As for [`read`].
    pub unsafe fn consume_texture(&mut self, target: u32, mailbox: *const u8) {
        // SAFETY: the caller vouches for it.
        let mailbox = unsafe { read(mailbox) };
        self.attempt(|call| {
            let target = call.mailbox_target(target)?;
            let texture = call.contents(target, mailbox?)?;
            let old = call.bound(target).cloned().ok_or(InvalidOperation)?;
            let mut names = lock(&call.group.textures);
            if !names.has(&old) {
                return Err(InvalidOperation);
            }
            names.entries.insert(old.name, Entry::Ordinary(texture));
            drop(names);
            call.unbind_and_detach(&old, WhichFramebuffers::Bound);
            call.outside_list(|call| call.bind_texture(target, old.name));
            Ok(())
        });
    }

    /// # Safety
    ///
    /// As for [`read`].
    pub unsafe fn create_and_consume_texture(&mut self, target: u32, mailbox: *const u8) -> u32 {
        // SAFETY: the caller vouches for it.
        let mailbox = unsafe { read(mailbox) };
        self.attempt(|call| {
            let texture = call.contents(call.mailbox_target(target)?, mailbox?)?;
            Ok(lock(&call.group.textures).add(texture))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_to_any_byte_makes_a_name_invalid() {
        // SAFETY: the array has a name's bytes.
        let is_valid = |mailbox: Mailbox| unsafe { read(mailbox.as_ptr().cast()) }.is_ok();
        let mailbox = generate().unwrap();
        assert!(is_valid(mailbox));
        for index in 0..SIZE {
            let mut forged = mailbox;
            forged[index] ^= 1;
            assert!(!is_valid(forged), "{index}");
        }
    }
}
