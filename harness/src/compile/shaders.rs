//! The `program` and `render` steps: a case's own shaders, and a draw into its own framebuffer.

use glvet_drivers::Api;
use glvet_registry::gl;

use super::Compiler;
use crate::error::Result;
use crate::gl::Command;
use crate::program::{Paint, Render, Sampled, Shaders, Token};
use crate::yaml::{Fields, Node};

impl Compiler {
    pub(super) fn render(&mut self, node: &Node, modifiers: &Fields) -> Result<Render> {
        let keys: &[&str] = match node.get("program") {
            Some(_) => &["program"],
            None => &Self::QUAD_KEYS,
        };
        let fields = Fields::new(node, &[&["at", "size"], keys].concat())?;
        let pair = |node: &Node| match node.items() {
            [x, y] => Ok([
                self.integer::<u16>(x, "a number of pixels")?,
                self.integer(y, "a number of pixels")?,
            ]),
            _ => Err(node.expected("two numbers")),
        };
        let [x, y] = fields.read("at", pair)?.unwrap_or_default();
        let size = pair(fields.require("size")?)?;
        let paint = match fields.get("program") {
            Some(program) => Paint::Program(self.expr(program)?),
            None => Paint::Texture(self.quad(&fields, size.map(usize::from), Sampled::Color)?),
        };
        let errors = self.errors(Command::glDrawArrays, modifiers)?;
        if !errors.read {
            return Err(node.error("`render` cannot leave its error pending"));
        }
        Ok(Render {
            viewport: [x, y, size[0], size[1]].map(u32::from),
            paint,
            errors,
        })
    }

    pub(super) fn shaders(&mut self, node: &Node, name: &Node) -> Result<Shaders> {
        let fields = Fields::new(node, &["vertex", "fragment", "compute"])?;
        let api = self.api();
        let source = |key, stage| fields.read(key, |text| Ok(completed(text.text()?, api, stage)));
        let vertex = source("vertex", gl::VERTEX_SHADER)?;
        let fragment = source("fragment", gl::FRAGMENT_SHADER)?;
        let sources = match (vertex, fragment, source("compute", gl::COMPUTE_SHADER)?) {
            (None, None, Some(compute)) => vec![(gl::COMPUTE_SHADER, compute)],
            (vertex, Some(fragment), None) => {
                let vertex = vertex.unwrap_or_else(|| vertex_shader_for(&fragment));
                vec![(gl::VERTEX_SHADER, vertex), (gl::FRAGMENT_SHADER, fragment)]
            }
            _ => {
                return Err(node.error(
                    "a program has `fragment` and perhaps `vertex`, or else only `compute`",
                ));
            }
        };
        Ok(Shaders {
            sources: Vec::from_iter(
                sources
                    .into_iter()
                    .map(|(stage, text)| (Token::of(stage), text)),
            ),
            into: self.declare(name, 1)?[0],
        })
    }
}

/// Gives a text without `#version` the API's lowest one, and on ES a precision for floats.
fn completed(text: &str, api: Api, stage: u32) -> String {
    let text = text.trim();
    if text.starts_with("#version") {
        return text.into();
    }
    let version = match api {
        Api::Gles2 | Api::Gles3 if stage == gl::COMPUTE_SHADER => "310 es",
        Api::Gl | Api::GlCore if stage == gl::COMPUTE_SHADER => "430",
        Api::Gles2 => "100",
        Api::Gles3 => "300 es",
        Api::Gl => "130",
        Api::GlCore => "150",
    };
    let mut lines = Vec::from_iter(text.lines());
    let extensions = lines
        .iter()
        .take_while(|line| line.starts_with("#extension"))
        .count();
    match api {
        _ if stage != gl::FRAGMENT_SHADER => {}
        Api::Gles2 => lines.insert(extensions, "precision mediump float;"),
        Api::Gles3 => lines.insert(extensions, "precision highp float;"),
        Api::Gl | Api::GlCore => {}
    }
    format!("#version {version}\n{}", lines.join("\n"))
}

/// Covers the viewport, and hands on `at`, which runs from 0 to 1 on both axes.
fn vertex_shader_for(fragment: &str) -> String {
    let version = fragment.lines().next().unwrap_or_default();
    let (input, output) = match version.split_whitespace().nth(1) {
        Some("100" | "110" | "120") => ("attribute", "varying"),
        _ => ("in", "out"),
    };
    format!(
        "{version}\n{input} vec2 position;\n{output} vec2 at;\n\
        void main() {{ at = position * 0.5 + 0.5; gl_Position = vec4(position, 0.0, 1.0); }}"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_precision_follows_the_extensions() {
        let text = completed(
            "#extension E : require\nvoid main() {}\n",
            Api::Gles2,
            gl::FRAGMENT_SHADER,
        );
        assert_eq!(
            text,
            "#version 100\n#extension E : require\nprecision mediump float;\nvoid main() {}"
        );
        assert!(vertex_shader_for(&text).starts_with("#version 100\nattribute"));
    }
}
