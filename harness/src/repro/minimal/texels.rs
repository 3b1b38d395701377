//! The steps that draw a texture, read it through a framebuffer, or map a buffer.

use glvet_drivers::Api;
use glvet_registry::{Target, gl};

use super::Writer;
use crate::gl::{CType, Command};
use crate::outcome::Failure;
use crate::program::{
    Action, Arg, BytesCheck, Call, Draw, Expr, PictureCheck, Quad, Texels, Token, Value, Vertex,
};
use crate::repro::syntax::{enum_name, number, string, token};
use crate::text::join;

fn holds(condition: &Expr) -> Option<bool> {
    condition.constant().map(Value::is_true)
}

/// A strip's corners as an array, without the zeros that C fills in.
fn corners(patch: &[Vertex; 4]) -> String {
    let literal = |&value: &f32| match value.is_finite() {
        true => value.to_string(),
        false => number(Value::Float(value.into())),
    };
    let corner = |vertex: &Vertex| {
        let last = vertex.iter().rposition(|&value| value != 0.0).unwrap_or(0);
        format!("{{{}}}", join(vertex[..=last].iter().map(literal), ", "))
    };
    let corners = join(patch.iter().map(corner), ", ");
    format!("(const GLfloat[][8]){{\n    {corners}}}")
}

impl Writer<'_> {
    fn has_call(&self, wanted: impl Fn(&Call) -> bool) -> bool {
        let mut steps = self.program.all_steps().into_iter();
        steps.any(|step| matches!(&step.action, Action::Call(call) if wanted(call)))
    }

    /// Whether the case sets state that a draw or a read-back would have to set aside.
    fn disturbs_reading(&self) -> bool {
        let disturbs = |arg: &Arg| match arg {
            Arg::Scalar(Expr::Token(Token { name, .. })) => {
                name.starts_with("GL_PACK_") || name == "GL_PIXEL_PACK_BUFFER"
            }
            _ => false,
        };
        !self.program.hindrances().is_empty()
            || self.has_call(|call| call.command == Command::glEnable)
            || self.has_call(|call| call.args.iter().any(disturbs))
    }

    /// Has `fill` set up a new framebuffer, and reads that. After the failure nothing is put back.
    fn read_own_framebuffer(
        &mut self,
        read: [u32; 2],
        check: &PictureCheck,
        failure: Option<&Failure>,
        fill: impl FnOnce(&mut Self) -> Option<()>,
    ) -> Option<()> {
        let is_read = check
            .choice
            .is_some_and(|slot| self.read.contains(&slot.variable));
        if self.disturbs_reading() || is_read {
            return None;
        }
        let restore = failure
            .is_none()
            .then(|| ["bound", "own"].map(|name| self.names.fresh(name)));
        match &restore {
            Some([bound, own]) => self.line(format!(
                "GLuint {bound} = integer(GL_FRAMEBUFFER_BINDING), {own} = bind_new_framebuffer();"
            )),
            None => self.line("bind_new_framebuffer();"),
        }
        fill(self)?;
        let (layout, [format, kind]) = (&check.image.layout, read.map(enum_name));
        if layout.row_stride % 4 != 0 {
            // Nothing puts the alignment back, so only the last step may change it.
            failure?;
            self.line("glPixelStorei(GL_PACK_ALIGNMENT, 1);");
        }
        let [width, height, _] = layout.size;
        let pixels = self.output("pixels", "GLubyte", layout.bytes());
        self.line(format!(
            "glReadPixels(0, 0, {width}, {height}, {format}, {kind}, {pixels});"
        ));
        if let Some([bound, own]) = restore {
            self.line(format!(
                "glBindFramebuffer(GL_FRAMEBUFFER, {bound}), glDeleteFramebuffers(1, &{own});"
            ));
        }
        failure.map_or(Some(()), |failure| {
            self.check_texel(&check.image, &pixels, failure)
        })
    }

    pub(super) fn texels(&mut self, texels: &Texels, failure: Option<&Failure>) -> Option<()> {
        let texture = self.names.argument(&texels.texture, CType::Uint);
        let attached = texels.attached.as_ref();
        let attached =
            attached.filter(|way| texels.drawn.is_none() || holds(&way.condition) == Some(true));
        let Some(way) = attached else {
            // Nothing puts the binding and the parameters back.
            let (way, _) = texels.drawn.as_ref().zip(failure)?;
            let target = enum_name(way.draw.quad.sampler.target);
            self.line(format!("glBindTexture({target}, {texture});"));
            for parameter in &way.parameters {
                if holds(&parameter.condition)? {
                    let value = self.names.argument(&parameter.value, CType::Int);
                    self.line(format!(
                        "glTexParameteri({target}, {}, {value});",
                        enum_name(parameter.name)
                    ));
                }
            }
            return self.draw(&way.draw, failure);
        };
        let [level, layer] =
            [&texels.level, &texels.layer].map(|each| self.names.argument(each, CType::Int));
        let (target, facts) = (
            token(&texels.target),
            Target::of_image(texels.target.value)?,
        );
        let (command, image) = match facts.dimensions {
            _ if facts.array || facts.axes == 3 => (
                Command::glFramebufferTextureLayer,
                format!("{texture}, {level}, {layer}"),
            ),
            1 => (
                Command::glFramebufferTexture1D,
                format!("{target}, {texture}, {level}"),
            ),
            _ => (
                Command::glFramebufferTexture2D,
                format!("{target}, {texture}, {level}"),
            ),
        };
        let attach = format!(
            "{}(GL_FRAMEBUFFER, {}, {image});",
            self.spelling(command)?,
            enum_name(way.attachment)
        );
        self.read_own_framebuffer(way.read, &way.check, failure, |writer| {
            if way.attachment != gl::COLOR_ATTACHMENT0 {
                writer.line("glDrawBuffer(GL_NONE), glReadBuffer(GL_NONE);");
            }
            writer.line(attach);
            Some(())
        })
    }

    pub(super) fn draw(&mut self, draw: &Draw, failure: Option<&Failure>) -> Option<()> {
        let [format, read @ ..] = draw.quad.sampler.sampled.buffer();
        let [width, height, _] = draw.check.image.layout.size;
        self.read_own_framebuffer(read, &draw.check, failure, |writer| {
            writer.line(format!(
                "attach_new_renderbuffer({}, {width}, {height});",
                enum_name(format)
            ));
            writer.quad(&draw.quad)
        })
    }

    fn quad(&mut self, quad: &Quad) -> Option<()> {
        let (features, sampler) = (self.features()?, &quad.sampler);
        let changes_unit = self.has_call(|call| call.command == Command::glActiveTexture);
        if sampler.uses_fixed_function(features.api) {
            // Further patches need a bias, and another unit has to be made the active one.
            let ([patch], None) = (&quad.patches[..], &quad.unit) else {
                return None;
            };
            let unit = if changes_unit {
                "integer(GL_ACTIVE_TEXTURE)"
            } else {
                "GL_TEXTURE0"
            };
            self.line(format!(
                "draw_fixed({}, {unit}, {});",
                enum_name(sampler.target),
                corners(patch)
            ));
            return Some(());
        }
        let mut headers = sampler.headers(features.api).into_iter();
        let (_, header) = headers.find(|header| header.0.iter().all(|each| features.has(each)))?;
        let stages = ["GL_VERTEX_SHADER", "GL_FRAGMENT_SHADER"].map(String::from);
        let sources = sampler
            .shaders(features.api)
            .map(|body| format!("{header}{body}"));
        let program = self.names.fresh("program");
        self.line(format!("GLuint {program} = glCreateProgram();"));
        self.link(&program, stages.into_iter().zip(sources));
        self.line(format!("glUseProgram({program});"));
        let active = changes_unit.then(|| "integer(GL_ACTIVE_TEXTURE) - GL_TEXTURE0".into());
        if let Some(unit) = quad
            .unit
            .as_ref()
            .map(|unit| self.names.value(unit))
            .or(active)
        {
            self.line(format!(
                "glUniform1i(glGetUniformLocation({program}, \"image\"), {unit});"
            ));
        }
        if features.api == Api::GlCore {
            let array = self.names.fresh("vertex_array");
            self.line(format!(
                "GLuint {array};\nglGenVertexArrays(1, &{array}), glBindVertexArray({array});"
            ));
        }
        for patch in &quad.patches {
            self.line(format!("draw_strip({program}, {});", corners(patch)));
        }
        Some(())
    }

    /// Compiles each stage's source into the program, and links that.
    pub(super) fn link(&mut self, program: &str, sources: impl Iterator<Item = (String, String)>) {
        for (stage, source) in sources {
            let mut lines = Vec::<String>::new();
            for line in source.split_inclusive('\n') {
                match lines.last_mut().filter(|last| last.len() + line.len() < 60) {
                    Some(last) => last.push_str(line),
                    None => lines.push(line.into()),
                }
            }
            let source = join(lines.iter().map(|line| string(line)), "\n    ");
            self.line(format!("add_shader({program}, {stage}, {source});"));
        }
        self.line(format!("glLinkProgram({program});"));
    }

    pub(super) fn buffer(
        &mut self,
        target: &Expr,
        offset: u32,
        check: &BytesCheck,
        failure: Option<&Failure>,
    ) -> Option<()> {
        let (target, map) = (
            self.names.argument(target, CType::Enum),
            self.spelling(Command::glMapBufferRange)?,
        );
        let mapping = format!(
            "{map}({target}, {offset}, {}, GL_MAP_READ_BIT)",
            check.len()
        );
        let Some(failure) = failure else {
            self.line(format!(
                "{mapping}, {}({target});",
                self.spelling(Command::glUnmapBuffer)?
            ));
            return Some(());
        };
        let bytes = self.names.fresh("bytes");
        self.line(format!(
            "GLubyte *{bytes} = {mapping};\nEXPECT({bytes} != NULL);"
        ));
        self.check_bytes(check, &bytes, failure)
    }
}
