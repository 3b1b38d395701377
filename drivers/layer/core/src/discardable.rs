//! CHROMIUM_discardable_texture. Locks belong to a name in a share group, and are counted.

use std::collections::BTreeMap;
use std::env;
use std::sync::{Arc, LazyLock, Mutex};

use crate::bindings::Binding;
use crate::context::Call;
use crate::framebuffers::WhichFramebuffers;
use crate::group::serial;
use crate::host::Error::InvalidValue;
use crate::textures::{Entry, Texture};
use crate::{lock, memory};

const VARIABLE: &str = "GLVET_LAYER_BUDGET";
const DEFAULT_BUDGET: usize = 256 << 20;

/// The unlocked textures of the process, the one that was unlocked longest ago first. Dropping one
/// from here evicts it.
static UNLOCKED: Mutex<BTreeMap<u64, Arc<Texture>>> = Mutex::new(BTreeMap::new());

/// How many bytes all textures together may take before unlocked ones go.
pub fn budget() -> &'static Result<usize, String> {
    static BUDGET: LazyLock<Result<usize, String>> = LazyLock::new(|| {
        let Some(text) = env::var_os(VARIABLE) else {
            return Ok(DEFAULT_BUDGET);
        };
        let text = text.to_string_lossy();
        text.parse()
            .map_err(|_| format!("{VARIABLE} is `{text}`, not a number of bytes"))
    });
    &BUDGET
}

pub fn evict_over_budget() {
    let budget = *budget().as_ref().unwrap_or(&DEFAULT_BUDGET);
    // With no budget at all, even a texture without images goes.
    while budget == 0 || memory::in_use() > budget {
        if lock(&UNLOCKED).pop_first().is_none() {
            break;
        }
    }
}

/// Gets an unlocked texture back, unless it was evicted.
pub struct Ticket(u64);

impl Ticket {
    fn new(texture: Arc<Texture>) -> Self {
        let number = serial();
        lock(&UNLOCKED).insert(number, texture);
        Self(number)
    }

    fn redeem(&self) -> Option<Arc<Texture>> {
        lock(&UNLOCKED).remove(&self.0)
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        self.redeem();
    }
}

impl Call<'_> {
    pub fn initialize_discardable(&mut self, name: u32) {
        self.attempt(|call| {
            let mut names = lock(&call.group.textures);
            let entry = names.entries.get_mut(&name).ok_or(InvalidValue)?;
            let Entry::Ordinary(texture) = entry else {
                return Err(InvalidValue);
            };
            *entry = Entry::Locked(texture.clone(), 1);
            Ok(())
        });
    }

    pub fn unlock_texture(&mut self, name: u32) {
        let unlocked = self.attempt(|call| {
            let mut names = lock(&call.group.textures);
            let entry = names.entries.get_mut(&name).ok_or(InvalidValue)?;
            let Entry::Locked(texture, locks) = entry else {
                return Err(InvalidValue);
            };
            *locks -= 1;
            let last = (*locks == 0).then(|| texture.clone());
            if let Some(texture) = &last {
                *entry = Entry::Unlocked(Ticket::new(texture.clone()));
            }
            Ok(last)
        });
        if let Some(texture) = unlocked {
            self.unbind_and_detach(&Binding { name, texture }, WhichFramebuffers::All);
            evict_over_budget();
        }
    }

    pub fn lock_texture(&mut self, name: u32) -> u8 {
        self.attempt(|call| {
            let entries = &mut lock(&call.group.textures).entries;
            match entries.get_mut(&name) {
                None | Some(Entry::Ordinary(_)) => return Err(InvalidValue),
                Some(Entry::Locked(_, locks)) => *locks += 1,
                Some(Entry::Unlocked(ticket)) => match ticket.redeem() {
                    Some(texture) => _ = entries.insert(name, Entry::Locked(texture, 1)),
                    None => _ = entries.remove(&name),
                },
            }
            Ok(entries.contains_key(&name).into())
        })
    }
}
