//! The steps that make, switch and destroy contexts.

use super::flow::ContextFlow;
use super::{Compiler, apis};
use crate::error::Result;
use crate::limits;
use crate::program::{Context, ContextId, EglOptions, MAIN};
use crate::yaml::{Fields, Node};

impl Compiler {
    pub(super) fn require_context(&self, node: &Node) -> Result<&ContextFlow> {
        let none = || {
            node.error("no context is current here")
                .help("add a `switch_context` step")
        };
        self.flow.context().ok_or_else(none)
    }

    pub(super) fn context(&self, node: &Node) -> Result<ContextId> {
        let name = node.text()?.trim_start_matches('$');
        let live = || {
            self.flow
                .contexts
                .keys()
                .map(|&id| (id, &self.program.contexts[id].name))
        };
        live()
            .find(|context| context.1 == name)
            .map(|context| context.0)
            .ok_or_else(|| {
                node.error(format!("no context named `{name}` exists here"))
                    .suggest(name, live().map(|c| c.1))
            })
    }

    pub(super) fn create_context(&mut self, node: &Node) -> Result<ContextId> {
        let fields = Fields::new(
            node,
            &["name", "share", "api", "thread", "config", "attributes"],
        )?;
        let (name, id) = (fields.require("name")?, self.program.contexts.len());
        if self.context(name).is_ok() {
            return Err(name.error(format!("a context named `{}` already exists", name.text()?)));
        }
        if id >= limits::CONTEXTS {
            return Err(node.error(format!(
                "this case makes more than the limit of {} contexts",
                limits::CONTEXTS
            )));
        }
        let api = fields.read("api", |node| node.text().and_then(|_| apis(node)))?;
        let context = Context {
            name: self.new_name(name)?.into(),
            api: api.map_or(self.program.contexts[MAIN].api, |apis| apis[0]),
            share: fields.read("share", |node| self.context(node))?,
            own_thread: fields
                .read("thread", |node| self.constant(node))?
                .is_some_and(|on| on.is_true()),
            egl: self.egl_options(&fields)?,
            handle: self.declare(name, 1)?[0].variable,
        };
        self.program.contexts.push(context);
        self.flow.contexts.insert(id, ContextFlow::default());
        Ok(id)
    }

    pub(super) fn switch_context(&mut self, node: &Node) -> Result<ContextId> {
        let id = self.context(node)?;
        self.flow.current = Some(id);
        Ok(id)
    }

    pub(super) fn destroy_context(&mut self, node: &Node) -> Result<ContextId> {
        let id = self.context(node)?;
        self.flow.contexts.remove(&id);
        self.flow.current.take_if(|current| *current == id);
        Ok(id)
    }

    fn egl_options(&mut self, fields: &Fields) -> Result<Option<EglOptions>> {
        let config = fields
            .get("config")
            .map(|node| self.handle(node))
            .transpose()?;
        let attributes = fields.read("attributes", |node| match self.elements(node)? {
            pairs if pairs.len() > 2 * limits::CONTEXT_ATTRIBUTES => Err(node.error(format!(
                "this is more than the limit of {} attributes",
                limits::CONTEXT_ATTRIBUTES
            ))),
            pairs if pairs.len() % 2 == 0 => Ok(pairs),
            _ => Err(node.error("`attributes` is pairs of a name and a value, without EGL_NONE")),
        })?;
        let attributes = attributes.unwrap_or_default();
        Ok((config.is_some() || !attributes.is_empty())
            .then_some(EglOptions { config, attributes }))
    }
}
