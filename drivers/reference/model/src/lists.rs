//! Display lists.

use std::sync::Arc;

use glvet_registry::gl;

use crate::limits::MAX_LIST_NESTING;
use crate::{Error, Gl, Result, count, require};

/// Commands with their arguments captured.
pub(crate) type List = Vec<Arc<dyn Fn(&mut Gl) -> Result + Send + Sync>>;

pub(crate) struct Recording {
    name: u32,
    executes: bool,
    commands: List,
}

impl Gl<'_> {
    /// Runs a command that can go into a display list, or records it, or both.
    pub fn submit(
        &mut self,
        command: impl Fn(&mut Gl) -> Result + Send + Sync + 'static,
    ) -> Result {
        let Some(recording) = &mut self.context.recording else {
            return command(self);
        };
        let command = Arc::new(command);
        recording.commands.push(command.clone());
        if recording.executes {
            command(self)
        } else {
            Ok(())
        }
    }

    pub fn new_list(&mut self, name: u32, mode: u32) -> Result {
        require(name != 0, Error::InvalidValue)?;
        require(
            matches!(mode, gl::COMPILE | gl::COMPILE_AND_EXECUTE),
            Error::InvalidEnum,
        )?;
        require(self.context.recording.is_none(), Error::InvalidOperation)?;
        self.context.recording = Some(Recording {
            name,
            executes: mode != gl::COMPILE,
            commands: List::new(),
        });
        Ok(())
    }

    pub fn end_list(&mut self) -> Result {
        let recording = self
            .context
            .recording
            .take()
            .ok_or(Error::InvalidOperation)?;
        self.group()
            .lists
            .insert(recording.name, recording.commands);
        Ok(())
    }

    pub fn call_list(&mut self, name: u32) -> Result {
        self.context.list_depth += 1;
        if self.context.list_depth <= MAX_LIST_NESTING {
            for command in self.group().lists.get(&name).cloned().unwrap_or_default() {
                let result = command(self);
                self.report(result);
            }
        }
        self.context.list_depth -= 1;
        Ok(())
    }

    pub fn gen_lists(&mut self, range: i32) -> Result<u32> {
        let (range, lists) = (count(range)? as u32, &mut self.group().lists);
        let last = lists.keys().next_back().copied().unwrap_or(0);
        let Some(end) = last.checked_add(range).filter(|_| range > 0) else {
            return Ok(0);
        };
        lists.extend((last + 1..=end).map(|name| (name, List::new())));
        Ok(last + 1)
    }

    pub fn delete_lists(&mut self, first: u32, range: i32) -> Result {
        let range = count(range)? as u32;
        self.group()
            .lists
            .retain(|&name, _| name < first || name - first >= range);
        Ok(())
    }

    pub fn is_list(&mut self, name: u32) -> bool {
        self.group().lists.contains_key(&name)
    }
}
