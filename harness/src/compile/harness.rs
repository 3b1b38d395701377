//! The steps that the harness carries out: read-back, draws, client memory and contexts.

use super::Compiler;
use super::apis;
use super::flow::{ContextFlow, Direction};
use super::steps::StepNode;
use crate::error::Result;
use crate::limits;
use crate::program::{Action, Context, ContextId, EglOptions, MAIN};
use crate::yaml::{Fields, Node};

impl Compiler {
    pub(super) const HARNESS_STEPS: [&str; 13] = [
        "render",
        "program",
        "parallel",
        "texels",
        "draw",
        "buffer",
        "allocate",
        "write",
        "memory",
        "release",
        "create_context",
        "switch_context",
        "destroy_context",
    ];

    pub(super) fn harness_step(&mut self, step: &StepNode) -> Result<Action> {
        let names_something = matches!(
            step.name,
            "texels" | "draw" | "buffer" | "memory" | "allocate" | "program"
        );
        let modifiers = step.modifiers(match step.name {
            "render" => &["error"],
            _ if names_something => &["as"],
            _ => &[],
        })?;
        let (value, name) = (step.value, modifiers.get("as"));
        if matches!(
            step.name,
            "texels" | "draw" | "render" | "buffer" | "program"
        ) {
            let context = self.require_context(step.key)?;
            if context.begun.is_some() || context.only_compiling {
                return Err(step
                    .key
                    .error("this step cannot go inside glBegin or a display list"));
            }
        }
        Ok(match step.name {
            "texels" => Action::Texels(self.texels(value, name)?),
            "draw" => Action::Draw(self.draw(value, name)?),
            "render" => Action::Render(self.render(value, &modifiers)?),
            "program" => Action::Link(self.shaders(value, modifiers.require("as")?)?),
            "parallel" => Action::Parallel(self.parallel(value)?),
            "buffer" => {
                let fields = Fields::new(value, &["target", "offset", "is"])?;
                Action::Buffer {
                    target: self.expr(fields.require("target")?)?,
                    offset: fields
                        .read("offset", |node| self.integer::<u32>(node, "an offset"))?
                        .unwrap_or(0),
                    check: self.bytes_check(
                        fields.require("is")?,
                        None,
                        None,
                        Direction::Pack,
                        name,
                    )?,
                }
            }
            "allocate" => {
                let (data, id) = (self.data(value, None)?, self.program.memories.len());
                self.hold(data.len(), value)?;
                self.program
                    .memories
                    .push(self.new_name(modifiers.require("as")?)?.into());
                self.memory_bytes.push(data.len());
                self.flow.memories.insert(id);
                Action::Allocate(id, data)
            }
            "write" => {
                let fields = Fields::new(value, &["memory", "data"])?;
                let (id, data) = (
                    self.memory(fields.require("memory")?)?,
                    self.data(fields.require("data")?, None)?,
                );
                if data.len() > self.memory_bytes[id] {
                    return Err(value.error(format!(
                        "this writes {} bytes into {}",
                        data.len(),
                        self.memory_bytes[id]
                    )));
                }
                Action::Write(id, data)
            }
            "memory" => {
                let fields = Fields::new(value, &["memory", "is"])?;
                let id = self.memory(fields.require("memory")?)?;
                let available = Some(self.memory_bytes[id]);
                Action::Memory(
                    id,
                    self.bytes_check(
                        fields.require("is")?,
                        available,
                        None,
                        Direction::Unpack,
                        name,
                    )?,
                )
            }
            "release" => {
                let id = self.memory(value)?;
                self.flow.memories.remove(&id);
                Action::Release(id)
            }
            "create_context" => Action::CreateContext(self.create_context(value)?),
            "switch_context" => {
                let id = self.context(value)?;
                self.flow.current = Some(id);
                Action::SwitchContext(id)
            }
            _ => {
                let id = self.context(value)?;
                self.flow.contexts.remove(&id);
                self.flow.current.take_if(|current| *current == id);
                Action::DestroyContext(id)
            }
        })
    }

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

    fn create_context(&mut self, node: &Node) -> Result<ContextId> {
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
