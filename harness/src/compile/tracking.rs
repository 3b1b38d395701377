//! What each call does to the state that later steps are compiled by.

use glvet_registry::gl;

use super::Compiler;
use super::call::CallSite;
use super::flow::ContextFlow;
use crate::error::Result;
use crate::gl::Command::*;
use crate::program::{Errors, Expr};

impl Compiler {
    /// Brings the flow up to date, and completes the call's `errors` by it.
    pub(super) fn follow(&mut self, site: &CallSite, errors: &mut Errors) -> Result<()> {
        self.program.surface |= site.command == glBegin;
        if site.command == eglMakeCurrent {
            self.require_own_context(site)?;
        }
        let Some(context) = self.flow.context_mut().filter(|_| !site.command.is_egl()) else {
            return Ok(());
        };
        let must_succeed = !errors.may_fail();
        let touches_layout = matches!(
            site.command,
            glPixelStorei | glPixelStoref | glPushClientAttrib | glPopClientAttrib
        );
        errors.decides_layout = touches_layout && (must_succeed || site.must_fail);
        if !site.must_fail {
            context.apply(site, must_succeed);
        }
        context.defer_errors(site, errors)
    }

    /// Later steps are compiled for the context that `switch_context` made current.
    fn require_own_context(&self, site: &CallSite) -> Result<()> {
        let current = self.flow.current.map(|id| self.program.contexts[id].handle);
        match site.scalar("context") {
            Some(Expr::Variable(slot, _)) if Some(slot.variable) == current => Ok(()),
            _ => Err(site
                .node
                .error("eglMakeCurrent can only change the surfaces of the current context")
                .help("change the context with `switch_context`")),
        }
    }
}

impl ContextFlow {
    /// A call that may also fail makes what it sets unknown.
    fn apply(&mut self, site: &CallSite, must_succeed: bool) {
        match site.command {
            glPixelStorei | glPixelStoref => match site.known("pname") {
                Some(name) => {
                    let value = site.scalar("param").and_then(Expr::constant);
                    self.pixels.set(name as u32, value.filter(|_| must_succeed));
                }
                None => self.pixels.forget(),
            },
            glPushClientAttrib => match site.known("mask").filter(|_| must_succeed) {
                Some(mask) => {
                    let saved = mask as u32 & gl::CLIENT_PIXEL_STORE_BIT != 0;
                    self.pushed.push(saved.then(|| self.pixels.clone()));
                }
                None => self.pushed.clear(),
            },
            glPopClientAttrib => match self.pushed.pop().filter(|_| must_succeed) {
                Some(Some(saved)) => self.pixels = saved,
                Some(None) => {}
                None => {
                    self.pushed.clear();
                    self.pixels.forget();
                }
            },
            glBindBuffer => self.has_bound_a_buffer = true,
            glNewList => self.only_compiling = site.known("mode") == Some(gl::COMPILE.into()),
            glEndList => self.only_compiling = false,
            glBegin if !self.only_compiling => drop(self.begun.get_or_insert_default()),
            _ => {}
        }
    }

    /// The error flag cannot be read between glBegin and glEnd, so glEnd checks for those calls.
    fn defer_errors(&mut self, site: &CallSite, errors: &mut Errors) -> Result<()> {
        let Some(deferred) = &mut self.begun else {
            return Ok(());
        };
        if site.command == glEnd {
            deferred.iter().for_each(|earlier| errors.include(earlier));
            self.begun = None;
        } else if errors.into.is_some() {
            let message = "between glBegin and glEnd, put `error_as` on glEnd";
            return Err(site.node.error(message));
        } else {
            deferred.push(errors.clone());
            errors.read = false;
        }
        Ok(())
    }
}
