//! The contexts, and the threads that they are current on.

use super::Writer;
use super::preamble::{api_name, has_threads};
use crate::gl::CType;
use crate::program::{Context, ContextId, Slot};

impl Writer<'_> {
    pub fn context_definitions(&self) -> String {
        let definition = |(context, name): (&Context, _)| {
            let mut fields = vec![format!(".api = {}", api_name(context.api))];
            fields.extend(
                context
                    .share
                    .map(|id| format!(".share = &{}", self.names.contexts[id])),
            );
            fields.extend(self.program.surface.then(|| ".wants_surface = 1".into()));
            fields.extend(context.own_thread.then(|| ".own_thread = 1".into()));
            format!(
                "static struct context {name} = {{{}}};\n",
                fields.join(", ")
            )
        };
        self.program
            .contexts
            .iter()
            .zip(&self.names.contexts)
            .map(definition)
            .collect()
    }

    pub fn move_to_thread_of(&mut self, context: &str) {
        if has_threads(self.program) {
            self.line(format!("MOVE_TO_THREAD_OF({context});"));
        }
    }

    pub fn on_its_thread(&mut self, helper: &str, id: ContextId) {
        let context = format!("&{}", self.names.contexts[id]);
        self.move_to_thread_of(&context);
        self.line(format!("{helper}({context});"));
    }

    pub fn destroy_context(&mut self, id: ContextId) {
        self.on_its_thread("destroy_context", id);
    }

    pub fn create_context(&mut self, id: ContextId) {
        let Context {
            handle: variable,
            ref egl,
            ..
        } = self.program.contexts[id];
        let context = self.names.contexts[id].clone();
        if let Some(config) = egl.as_ref().and_then(|egl| egl.config.as_ref()) {
            self.line(format!("{context}.config = {};", self.names.value(config)));
        }
        for attribute in egl.iter().flat_map(|egl| &egl.attributes) {
            let value = self.names.argument(attribute, CType::Int);
            self.line(format!(
                "{context}.attributes[{context}.attribute_count++] = {value};"
            ));
        }
        let handle = self.names.slot(Slot { variable, index: 0 });
        self.line(format!("{handle} = create_context(&{context});"));
    }
}
