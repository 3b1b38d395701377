//! A context of the program's, and a call that is made in it.

use std::cell::RefCell;
use std::mem::ManuallyDrop;
use std::sync::{Arc, Mutex, OnceLock, TryLockError};

use glvet_registry::gl;

use crate::attributes::SavedTextures;
use crate::bindings::Bindings;
use crate::client_storage::ClientStorage;
use crate::default_textures::Defaults;
use crate::features::Features;
use crate::framebuffers::Framebuffers;
use crate::group::{Group, serial};
use crate::host::{self, Error};
use crate::lists::ListState;
use crate::names::Claims;
use crate::pool::Pool;
use crate::{catch, lock};

pub struct Context {
    pub id: u64,
    /// Only the thread on which the context is current takes this lock.
    state: Mutex<State>,
    /// Known once it has been current.
    features: OnceLock<Features>,
    pub framebuffers: Arc<Framebuffers>,
    pub group: Arc<Group>,
}

/// The part of a context's state that the layer adds or must follow.
#[derive(Default)]
pub struct State {
    pub bindings: Bindings,
    pub defaults: Defaults,
    pub lists: ListState,
    /// One entry for each on the host's attribute stack.
    pub attributes: Vec<Option<SavedTextures>>,
    pub client_storage: ClientStorage,
    /// Whether glBegin may have run since the host was last asked.
    pub may_have_begun: bool,
}

impl Context {
    pub fn first_in_a_group(pool: Arc<Pool>) -> Self {
        Self::new(Arc::new(Group::new(pool)), None)
    }

    pub fn sharing_with(other: &Self) -> Self {
        let is_shared = other.group.pool.oversharing.framebuffers;
        Self::new(
            other.group.clone(),
            is_shared.then(|| other.framebuffers.clone()),
        )
    }

    fn new(group: Arc<Group>, framebuffers: Option<Arc<Framebuffers>>) -> Self {
        Self {
            id: serial(),
            state: Mutex::default(),
            features: OnceLock::new(),
            framebuffers: framebuffers.unwrap_or_else(|| Arc::new(Framebuffers::new(&group.pool))),
            group,
        }
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        self.framebuffers.forget_attachments_of(self.id);
    }
}

thread_local! {
    /// It has no destructor, so it serves calls that are made as a thread or the process ends. As in
    /// EGL, a context stays current on a thread that ends without releasing it.
    static CURRENT: ManuallyDrop<RefCell<Option<Arc<Context>>>> =
        const { ManuallyDrop::new(RefCell::new(None)) };
}

/// Follows the host in making `context` current, and returns the one that was.
pub fn set_current(context: Option<Arc<Context>>) -> Option<Arc<Context>> {
    if let Some(context) = &context {
        let features = context.features.get_or_init(Features::of_current);
        // A context can be released between glBegin and glEnd, and then nothing can be deleted.
        if !lock(&context.state).may_have_begun {
            context.group.pool.collect_garbage(features);
        }
    }
    let before = CURRENT.with(|current| current.replace(context));
    enter_anywhere(&mut |call| call.take_up_stand_ins());
    before
}

/// A GL call in progress. The other modules give it a method for each thing that a call can need.
pub struct Call<'a> {
    pub context: &'a Context,
    pub group: &'a Group,
    pub pool: &'a Arc<Pool>,
    pub features: &'a Features,
    pub state: &'a mut State,
    pub claims: Option<Claims<'a>>,
}

/// Runs the body of an entry point that is legal between glBegin and glEnd. Returns false if the
/// thread has no context of the layer's, so that the call is the host's alone.
pub fn enter_anywhere(body: &mut dyn FnMut(&mut Call)) -> bool {
    CURRENT.with(|current| {
        let current = current.borrow();
        let Some((context, features)) = current
            .as_ref()
            .and_then(|each| Some((each, each.features.get()?)))
        else {
            return false;
        };
        let mut state = match context.state.try_lock() {
            Ok(state) => state,
            Err(TryLockError::Poisoned(state)) => state.into_inner(),
            // A debug callback is calling GL, which has undefined results.
            Err(TryLockError::WouldBlock) => return true,
        };
        let (group, pool) = (&context.group, &context.group.pool);
        let finished = catch(|| {
            let mut call = Call {
                context,
                group,
                pool,
                features,
                state: &mut state,
                claims: None,
            };
            body(&mut call);
            if !call.state.may_have_begun {
                pool.collect_new_garbage(features);
            }
        });
        if finished.is_none() {
            host::raise(Error::InvalidOperation);
        }
        true
    })
}

/// Like [`enter_anywhere`], for the other commands.
pub fn enter(body: &mut dyn FnMut(&mut Call)) -> bool {
    enter_anywhere(&mut |call| {
        if call.is_outside_begin() {
            call.take_up_stand_ins();
            body(call);
        }
    })
}

impl Call<'_> {
    /// Between glBegin and glEnd, the question itself raises the error that the call deserves.
    pub fn is_outside_begin(&mut self) -> bool {
        if self.state.may_have_begun {
            self.state.may_have_begun = host::integer(gl::UNPACK_ALIGNMENT).is_none();
        }
        !self.state.may_have_begun
    }

    /// Raises the error of a command that the layer carries out, which then returns zero.
    pub fn attempt<R: Default>(&mut self, work: impl FnOnce(&mut Self) -> Result<R, Error>) -> R {
        work(self).map_err(host::raise).unwrap_or_default()
    }
}
