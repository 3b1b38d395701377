//! The `draw`, `render` and `texels` steps as C.

use glvet_drivers::Api;
use glvet_registry::{Target, gl};

use super::Writer;
use super::expr::feature;
use super::preamble::for_each_api;
use super::syntax::{enum_name, number, string, token};
use crate::gl::{CType, Command};
use crate::program::{
    Attached, Draw, Drawn, Hindrance, Paint, Quad, Render, Texels, Value, Vertex, has_layers,
};
use crate::text::join;

impl Writer<'_> {
    pub fn draw(&mut self, draw: &Draw) {
        let (quad, unit) = (self.quad(&draw.quad), self.unit(&draw.quad));
        let call = format!("expect_drawn({quad}, {unit}, {}, ", self.hindrances());
        self.expect_picture(&call, &draw.check);
    }

    pub fn render(&mut self, render: &Render) {
        let program = self.set_aside(|state| state.setter == Command::glUseProgram);
        self.line(format!(
            "begin_render({program}, {});",
            join(render.viewport, ", ")
        ));
        let paint = match &render.paint {
            Paint::Texture(quad) => {
                format!("render_quad({}, {});", self.quad(quad), self.unit(quad))
            }
            Paint::Program(name) => format!(
                "render_program({});",
                self.names.argument(name, CType::Uint)
            ),
        };
        self.line(paint);
        let allowed = join(render.errors.allowed.iter().map(token), ", ");
        self.line(format!(
            "end_render({}, ERRORS({allowed}));",
            string(&allowed)
        ));
    }

    pub fn texels(&mut self, texels: &Texels) {
        match (&texels.attached, &texels.drawn) {
            (Some(attached), Some(drawn)) => {
                let condition = self.names.condition(&attached.condition);
                self.block(&format!("if ({condition})"), |c| {
                    c.attached(texels, attached)
                });
                self.block("else", |c| c.drawn(texels, drawn));
            }
            (attached, drawn) => {
                attached.iter().for_each(|way| self.attached(texels, way));
                drawn.iter().for_each(|way| self.drawn(texels, way));
            }
        }
    }

    fn attached(&mut self, texels: &Texels, attached: &Attached) {
        let attach = match texels.target.value {
            gl::TEXTURE_1D => "attach_1d",
            target if has_layers(target) => "attach_layer",
            _ => "attach_2d",
        };
        let texture = self.names.argument(&texels.texture, CType::Uint);
        let [level, layer] =
            [&texels.level, &texels.layer].map(|e| self.names.argument(e, CType::Int));
        let (point, [format, kind]) =
            (enum_name(attached.attachment), attached.read.map(enum_name));
        let target = token(&texels.target);
        let image =
            format!("(struct attachment){{{point}, {target}, {texture}, {level}, {layer}}}");
        let hindrances = self.hindrances();
        let call = format!("expect_texels({attach}, {image}, {format}, {kind}, {hindrances}, ");
        self.expect_picture(&call, &attached.check);
    }

    fn drawn(&mut self, texels: &Texels, drawn: &Drawn) {
        let parameters = drawn.parameters.iter().map(|parameter| {
            let offered = self.names.condition(&parameter.condition);
            let value = self.names.argument(&parameter.value, CType::Int);
            format!("{{{offered}, {}, {value}}}, ", enum_name(parameter.name))
        });
        let parameters: String = parameters.collect();
        let target = Target::of(drawn.draw.quad.sampler.target).expect("the check found it");
        let call = format!(
            "expect_drawn_texels({}, {}, (struct parameter[]){{{parameters}{{0}}}}, {}, {}, ",
            self.names.argument(&texels.texture, CType::Uint),
            enum_name(target.binding),
            self.quad(&drawn.draw.quad),
            self.hindrances(),
        );
        self.expect_picture(&call, &drawn.draw.check);
    }

    /// The first two arguments of `render_quad`.
    pub fn quad(&mut self, quad: &Quad) -> String {
        let about = format!("a quad that samples {}", quad.target);
        let constant = for_each_api(self.program, |api| {
            let value = quad_value(quad, api);
            format!("&{}", self.data.define(&about, "struct quad @", value))
        });
        let header = for_each_api(self.program, |api| {
            if quad.sampler.uses_fixed_function(api) {
                return "\"\"".into();
            }
            let headers = quad.sampler.headers(api).into_iter();
            let each = headers.map(|(needed, text)| {
                format!(
                    "{} ? {} : ",
                    join(needed.iter().map(feature), " && "),
                    string(&text)
                )
            });
            format!("({}NULL)", each.collect::<String>())
        });
        format!("{constant}, {header}")
    }

    pub fn unit(&self, quad: &Quad) -> String {
        let unit = quad.unit.as_ref();
        unit.map_or("ACTIVE_UNIT".into(), |unit| {
            self.names.argument(unit, CType::Uint)
        })
    }

    fn hindrances(&mut self) -> String {
        self.set_aside(|_| true)
    }

    fn set_aside(&mut self, wanted: fn(&Hindrance) -> bool) -> String {
        let all = Vec::from_iter(self.program.hindrances().into_iter().filter(wanted));
        if all.is_empty() {
            return "NULL".into();
        }
        let rows = all.iter().map(|each| {
            let (setter, state, neutral) = (each.setter.name(), enum_name(each.name), each.neutral);
            let indexed = u8::from(matches!(
                each.setter,
                Command::glEnablei | Command::glColorMaski
            ));
            format!("    {{swap_{setter}, {state}, {neutral}, {indexed}}},\n")
        });
        let value = rows.collect::<String>() + "    {0}";
        self.data
            .define("what the checks set aside", "struct hindrance @[]", value)
    }
}

fn quad_value(quad: &Quad, api: Api) -> String {
    let corner = |vertex: &Vertex| {
        let values = vertex.map(|value| match value.is_finite() {
            true => format!("{value:?}"),
            false => number(Value::Float(value.into())),
        });
        format!("{{{}}}", join(values, ", "))
    };
    let (render, shaders) = match quad.sampler.uses_fixed_function(api) {
        true => ("render_fixed_function", String::new()),
        false => {
            let shader = |source: String| join(source.split_inclusive('\n').map(string), "\n    ");
            let [vertex, fragment] = quad.sampler.shaders(api).map(shader);
            (
                "render_with_shaders",
                format!(",\n    {vertex},\n    {fragment}"),
            )
        }
    };
    format!(
        "    {render}, {}, {},\n    {}, (const GLfloat[][8]){{\n        {}}}{shaders}",
        enum_name(quad.sampler.target),
        join(quad.sampler.sampled.buffer().map(enum_name), ", "),
        quad.patches.len(),
        join(
            quad.patches.as_flattened().iter().map(corner),
            ",\n        "
        ),
    )
}
