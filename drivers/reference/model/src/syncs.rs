//! Sync objects and barriers. Every command has finished when it returns, so nothing waits.

use glvet_registry::gl;

use crate::{Error, Gl, Result, State, require};

impl Gl<'_> {
    pub fn fence_sync(&mut self, condition: u32, flags: u32) -> Result<usize> {
        require(
            condition == gl::SYNC_GPU_COMMANDS_COMPLETE,
            Error::InvalidEnum,
        )?;
        require(flags == 0, Error::InvalidValue)?;
        self.common.syncs_made += 1;
        let sync = self.common.syncs_made;
        self.group().syncs.insert(sync);
        Ok(sync)
    }

    pub fn is_sync(&self, sync: usize) -> bool {
        self.objects().syncs.contains(&sync)
    }

    pub fn delete_sync(&mut self, sync: usize) -> Result {
        require(
            sync == 0 || self.group().syncs.remove(&sync),
            Error::InvalidValue,
        )
    }

    pub fn client_wait_sync(&self, sync: usize, flags: u32) -> Result<u32> {
        let legal = self.is_sync(sync) && flags & !gl::SYNC_FLUSH_COMMANDS_BIT == 0;
        require(legal, Error::InvalidValue).map(|()| gl::ALREADY_SIGNALED)
    }

    pub fn wait_sync(&self, sync: usize, flags: u32, timeout: u64) -> Result {
        require(
            self.is_sync(sync) && flags == 0 && timeout == u64::MAX,
            Error::InvalidValue,
        )
    }

    pub fn get_sync(&self, sync: usize, name: u32) -> Result<State> {
        require(self.is_sync(sync), Error::InvalidValue)?;
        Ok(State::of(match name {
            gl::OBJECT_TYPE => gl::SYNC_FENCE,
            gl::SYNC_STATUS => gl::SIGNALED,
            gl::SYNC_CONDITION => gl::SYNC_GPU_COMMANDS_COMPLETE,
            gl::SYNC_FLAGS => 0,
            _ => return Err(Error::InvalidEnum),
        }))
    }

    pub fn memory_barrier(&self, barriers: u32, by_region: bool) -> Result {
        let in_region = gl::ATOMIC_COUNTER_BARRIER_BIT
            | gl::FRAMEBUFFER_BARRIER_BIT
            | gl::SHADER_IMAGE_ACCESS_BARRIER_BIT
            | gl::SHADER_STORAGE_BARRIER_BIT
            | gl::TEXTURE_FETCH_BARRIER_BIT
            | gl::UNIFORM_BARRIER_BIT;
        // The bits are consecutive, but for one that only an extension has.
        let known = match (by_region, self.is_es()) {
            (true, _) => in_region,
            (false, true) => 2 * gl::SHADER_STORAGE_BARRIER_BIT - 1,
            (false, false) => 2 * gl::QUERY_BUFFER_BARRIER_BIT - 1,
        } & !gl::SHADER_GLOBAL_ACCESS_BARRIER_BIT_NV;
        require(
            barriers == gl::ALL_BARRIER_BITS || barriers & !known == 0,
            Error::InvalidValue,
        )
    }
}
