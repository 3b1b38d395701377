//! The steps that look at a texture's texels: `draw` and `texels`.

use glvet_registry::gl;
use serde::{Deserialize, Serialize};

use super::{Action, Arg, Expr, PictureCheck, Program, Sampler, Token};
use crate::gl::Command;

/// The position, the texture coordinate, and the two further values that the shaders call `more`.
pub(crate) type Vertex = [f32; 8];

/// A textured rectangle that fills the viewport.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Quad {
    /// As the case names it, which may be a cube face.
    pub target: Token,
    pub sampler: Sampler,
    pub unit: Option<Expr>,
    /// Strips of four corners. The first is the whole, and the others draw single pixels again.
    pub patches: Vec<[Vertex; 4]>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Draw {
    pub quad: Quad,
    pub check: PictureCheck,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Texels {
    pub texture: Expr,
    pub target: Token,
    pub level: Expr,
    pub layer: Expr,
    /// There is at least one of the two ways, and the first is taken where its condition holds.
    pub attached: Option<Attached>,
    pub drawn: Option<Drawn>,
}

/// An image is read through a framebuffer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Attached {
    pub condition: Expr,
    pub attachment: u32,
    /// The format and the type of ReadPixels.
    pub read: [u32; 2],
    pub check: PictureCheck,
}

/// An image is drawn, under parameters that show it as it is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Drawn {
    pub parameters: Vec<Parameter>,
    pub draw: Box<Draw>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Parameter {
    /// Whether the context has it.
    pub condition: Expr,
    pub name: u32,
    pub value: Expr,
}

impl Texels {
    pub fn check(&self) -> &PictureCheck {
        let attached = self.attached.as_ref().map(|way| &way.check);
        let either = attached.or(self.drawn.as_ref().map(|way| &way.draw.check));
        either.expect("there is a way to read it")
    }
}

/// State of the context that would change what `draw` and `texels` see.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Hindrance {
    pub setter: Command,
    /// Its name in queries.
    pub name: u32,
    pub neutral: u32,
}

#[rustfmt::skip]
const HINDRANCES: [(Command, &[u32], u32); 9] = [
    (Command::glEnable, &[
        gl::RASTERIZER_DISCARD, gl::COLOR_LOGIC_OP, gl::ALPHA_TEST, gl::FRAMEBUFFER_SRGB, gl::FOG, gl::LIGHTING,
        gl::POLYGON_STIPPLE, gl::TEXTURE_GEN_S, gl::TEXTURE_GEN_T, gl::TEXTURE_GEN_R, gl::TEXTURE_GEN_Q,
    ], 0),
    (Command::glEnablei, &[gl::BLEND], 0),
    (Command::glColorMaski, &[gl::COLOR_WRITEMASK], 1),
    (Command::glColorMask, &[gl::COLOR_WRITEMASK], 1),
    (Command::glPixelStorei, &[gl::PACK_SWAP_BYTES, gl::PACK_INVERT_MESA, gl::PACK_REVERSE_ROW_ORDER_ANGLE], 0),
    (Command::glPixelTransferf, &[gl::RED_SCALE, gl::GREEN_SCALE, gl::BLUE_SCALE, gl::ALPHA_SCALE, gl::DEPTH_SCALE], 1),
    (Command::glPixelTransferf, &[gl::RED_BIAS, gl::GREEN_BIAS, gl::BLUE_BIAS, gl::ALPHA_BIAS, gl::DEPTH_BIAS], 0),
    (Command::glPixelTransferf, &[gl::MAP_COLOR, gl::MAP_STENCIL, gl::INDEX_SHIFT, gl::INDEX_OFFSET], 0),
    (Command::glUseProgram, &[gl::CURRENT_PROGRAM], 0),
];

impl Program {
    /// Those that its calls may set. The driver is asked about no others, since it may lack them.
    pub fn hindrances(&self) -> Vec<Hindrance> {
        use Command::*;
        let mut set = Vec::new();
        for step in self.all_steps() {
            let Action::Call(call) = &step.action else {
                continue;
            };
            let first = || match call.args.first() {
                Some(Arg::Scalar(expr)) => expr.constant().map(|value| value.int() as u32),
                _ => None,
            };
            let (setter, name) = match call.command {
                glEnable | glEnablei | glPixelStorei | glPixelTransferf => (call.command, first()),
                glDisablei => (glEnablei, first()),
                glPixelStoref => (glPixelStorei, first()),
                glPixelTransferi => (glPixelTransferf, first()),
                glColorMask | glColorMaski => (call.command, Some(gl::COLOR_WRITEMASK)),
                glUseProgram => (call.command, Some(gl::CURRENT_PROGRAM)),
                _ => continue,
            };
            if call.errors.may_succeed() {
                set.extend(name.map(|name| (setter, name)));
            }
        }
        let all = HINDRANCES.iter().flat_map(|&(setter, names, neutral)| {
            let hindrance = move |&name| Hindrance {
                setter,
                name,
                neutral,
            };
            names.iter().map(hindrance)
        });
        all.filter(|each| set.contains(&(each.setter, each.name)))
            .collect()
    }
}
