//! The state that the harness sets aside while it draws or reads texels.

use glvet_registry::gl;

use super::{Action, Arg, Program};
use crate::gl::Command;

/// State of the context that would change what `draw` and `texels` see.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Hindrance {
    pub setter: Command,
    /// Its name in queries.
    pub name: u32,
    /// The value at which it changes nothing.
    pub neutral: u32,
}

/// A command, the state that it sets, and the neutral value.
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
