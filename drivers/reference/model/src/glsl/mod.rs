//! Runs a subset of GLSL: one function of scalars and vectors, with texture and image access.

mod builtins;
mod compile;
mod expressions;
mod lookups;
mod node;
mod preprocess;
mod value;

use std::sync::{Arc, Mutex, PoisonError};

pub(crate) use lookups::{Access, Opaque, Resources};
use node::{Machine, Node, Stop};
pub(crate) use value::{Scalar, Value};

/// The error is the compile log.
type Checked<T> = Result<T, String>;

/// The error for what is legal GLSL but not implemented.
fn unsupported<T>(what: &str) -> Checked<T> {
    Err(format!(
        "{what} is outside the subset of GLSL that the glvet reference implements"
    ))
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Stage {
    Vertex,
    Fragment,
    Compute,
}

/// An input, an output or a uniform.
pub(crate) struct Interface {
    pub name: String,
    /// Its index among the shader's variables.
    pub slot: usize,
    pub location: Option<usize>,
    pub flat: bool,
    pub opaque: Option<Opaque>,
}

#[derive(Default)]
pub(crate) struct Shader {
    /// Every variable at its first value. The built-in ones come first.
    pub variables: Vec<Value>,
    pub inputs: Vec<Interface>,
    pub outputs: Vec<Interface>,
    pub uniforms: Vec<Interface>,
    pub local_size: [usize; 3],
    /// How many calls in its text access a texture or an image, counting a loop as many.
    pub accesses: usize,
    statements: Vec<Node>,
}

impl Shader {
    /// `gl_Position`, or `gl_FragCoord`.
    pub const POSITION: usize = 0;
    const COLOR: usize = 1;
    pub const DEPTH: usize = 2;
    pub const VERTEX_ID: usize = 3;
    pub const GLOBAL_ID: usize = 4;
    pub const LOCAL_ID: usize = 5;
    pub const GROUP_ID: usize = 6;

    /// Parsing is slow, and programs compile the same few shaders again and again.
    pub fn compile(source: &str, stage: Stage) -> Checked<Arc<Self>> {
        const CACHE_SIZE: usize = 256;
        static CACHE: Mutex<Vec<(String, Stage, Arc<Shader>)>> = Mutex::new(Vec::new());
        let mut kept = CACHE.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((.., shader)) = kept.iter().find(|old| old.1 == stage && old.0 == source) {
            return Ok(shader.clone());
        }
        let shader = Arc::new(compile::compile(source, stage)?);
        kept.truncate(CACHE_SIZE - 1);
        kept.push((source.into(), stage, shader.clone()));
        Ok(shader)
    }

    /// False if it discards.
    pub fn run(&self, variables: &mut [Value], resources: &mut dyn Resources) -> bool {
        let mut machine = Machine {
            variables,
            resources,
        };
        machine.run_all(&self.statements) != Err(Stop::Discard)
    }

    /// The output of a vertex shader that feeds an input of the next stage.
    pub fn output_for(&self, input: &Interface) -> Option<&Interface> {
        let same_place =
            |output: &Interface| input.location.is_some() && input.location == output.location;
        self.outputs
            .iter()
            .find(|output| output.name == input.name || same_place(output))
    }

    /// The variable of a fragment shader that goes to a draw buffer.
    pub fn color_slot(&self, buffer: usize) -> Option<usize> {
        let own = self
            .outputs
            .iter()
            .find(|output| output.location.unwrap_or(0) == buffer);
        own.map(|output| output.slot)
            .or(self.outputs.is_empty().then_some(Self::COLOR))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Texel;

    /// Gives back the coordinate of a lookup.
    struct Echo;

    impl Resources for Echo {
        fn access(&mut self, _: usize, _: Opaque, access: Access) -> Texel {
            match access {
                Access::Sample(lookup) => lookup.footprint[0].map(f64::from),
                _ => unreachable!(),
            }
        }
    }

    fn color_of(source: &str) -> Texel {
        let shader = Shader::compile(source, Stage::Fragment).unwrap();
        let mut variables = shader.variables.clone();
        assert!(shader.run(&mut variables, &mut Echo));
        variables[shader.color_slot(0).unwrap()].parts
    }

    #[test]
    fn it_evaluates_what_is_written() {
        let source = "precision mediump float; const vec2 uv = vec2(1, 3); uniform sampler2D s;
            void main() { vec4 c = texture2D(s, uv.yx * 2.0); gl_FragColor = vec4(c.gr, -1.0, 1) + 0.5; }";
        assert_eq!(color_of(source), [2.5, 6.5, -0.5, 1.5]);
    }

    #[test]
    fn it_has_integers_branches_and_loops() {
        let source = "#version 300 es\n#ifdef NOTHING\noops\n#else\nout uvec4 c;\n#endif
            void main() {
                for (int i = 0; i < 9; i++) { if (i == 4) break; c.y += uint(i); }
                c.xz = uvec2(-7 / 2, floatBitsToUint(1.0) >> 23);
                c[3] = any(lessThan(c.xy, uvec2(7u))) ? 1u : 2u;
            }";
        assert_eq!(color_of(source), [4294967293.0, 6.0, 127.0, 1.0]);
    }

    #[test]
    fn the_log_says_what_is_wrong() {
        for (source, words) in [
            ("uniform mat4 m; void main() {}", "outside the subset"),
            ("void main() { gl_FragColor = vec2(1.0); }", "another type"),
            (
                "uniform samplerBuffer s; void main() { textureSamples(s); }",
                "does not take",
            ),
            ("void main() {} oops(", "syntax error"),
        ] {
            let log = Shader::compile(source, Stage::Fragment).err().unwrap();
            assert!(log.contains(words), "{log}");
        }
    }
}
