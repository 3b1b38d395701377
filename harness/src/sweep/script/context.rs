//! The operation that performs another one in a sharing context.

use super::{ContextState, Script, call, ensure, step};
use crate::sweep::term::{Role, map};
use crate::sweep::words::Operation;

impl Script<'_> {
    /// Performs the operation in a sharing context, which is then destroyed.
    pub(super) fn elsewhere(&mut self, operation: Operation) -> Option<()> {
        ensure(operation != Operation::PushAttrib)?;
        let name = self.new_name(Role::Context);
        call!(self, glFinish());
        step!(
            self,
            map! {"create_context": map! {"name": name, "share": "main"}}
        );
        step!(self, map! {"switch_context": name});
        let fresh = ContextState {
            name: Some(name),
            ..ContextState::default()
        };
        let main = std::mem::replace(&mut self.context, fresh);
        self.perform(operation)?;
        call!(self, glFinish());
        step!(self, map! {"switch_context": "main"});
        step!(self, map! {"destroy_context": name});
        self.context = main;
        // A change shows in another context once the texture is bound or attached anew (GL 4.6 §5.3.3).
        self.context.bindings.clear();
        for framebuffer in self.context.framebuffers.iter_mut().flatten() {
            framebuffer.attachment = None;
        }
        self.bind(self.subject);
        Some(())
    }
}
