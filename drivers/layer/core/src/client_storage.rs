//! APPLE_client_storage. The flag is kept, and images are always copied, which the spec allows.

use glvet_registry::{Profile, gl};

use crate::context::Call;
use crate::features::CLIENT_STORAGE;
use crate::host;

#[derive(Default)]
pub struct ClientStorage {
    pub flag: bool,
    /// One entry for each on the host's client attribute stack.
    saved: Vec<Option<bool>>,
}

impl Call<'_> {
    pub fn is_client_storage(&self, pname: u32) -> bool {
        pname == gl::UNPACK_CLIENT_STORAGE_APPLE && self.features.added.contains(&CLIENT_STORAGE)
    }

    pub fn set_client_storage(&mut self, flag: bool) {
        self.state.client_storage.flag = flag;
    }

    pub fn client_attrib_default(&mut self, mask: u32) {
        if mask & gl::CLIENT_PIXEL_STORE_BIT != 0 && self.features.profile == Profile::Compatibility
        {
            self.set_client_storage(false);
        }
    }

    pub fn push_client_attrib(&mut self, mask: u32) {
        host::glPushClientAttrib(mask);
        self.pushed_client_attrib(mask);
    }

    pub fn push_client_attrib_default(&mut self, mask: u32) {
        host::glPushClientAttribDefaultEXT(mask);
        self.pushed_client_attrib(mask);
        self.client_attrib_default(mask);
    }

    fn pushed_client_attrib(&mut self, mask: u32) {
        let depth = self.stack_depth(gl::CLIENT_ATTRIB_STACK_DEPTH);
        let ClientStorage { flag, saved } = &mut self.state.client_storage;
        if depth > saved.len() {
            saved.push((mask & gl::CLIENT_PIXEL_STORE_BIT != 0).then_some(*flag));
        }
    }

    pub fn pop_client_attrib(&mut self) {
        host::glPopClientAttrib();
        if let Some(flag) = self.state.client_storage.saved.pop().flatten() {
            self.set_client_storage(flag);
        }
    }
}
