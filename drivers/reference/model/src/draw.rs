//! Draws and dispatches with a program.

use glvet_registry::gl;

use crate::draw_buffers::DrawBuffers;
use crate::glsl::{Access, Opaque, Resources, Shader, Value};
use crate::image::points;
use crate::image_units::BoundImage;
use crate::limits::MAX_WORK_GROUP_COUNT;
use crate::linking::Linked;
use crate::raster::{Fragment, Vertex};
use crate::sampling::{Lod, SampledTexture};
use crate::versions::LEGACY;
use crate::{Error, Gl, Result, Texel, count, require};

const INCOMPLETE: Texel = [0.0, 0.0, 0.0, 1.0];

/// What a sampler or an image uniform leads to.
enum Bound {
    Texture(SampledTexture),
    Image(BoundImage),
    /// An incomplete texture, an image unit that cannot be used, or another kind of variable.
    Nothing,
}

/// One stage of a program, ready to run.
struct Stage<'a> {
    shader: &'a Shader,
    /// With the values of its uniforms.
    variables: Vec<Value>,
    /// By variable.
    bound: Vec<Bound>,
}

/// One run of a shader.
struct Invocation<'a> {
    bound: &'a [Bound],
    /// The coordinates of its lookups so far.
    lookups: Vec<[f32; 4]>,
    /// Those that the pixels to the right and above made, in the same order.
    neighbours: [Vec<[f32; 4]>; 2],
    /// It runs only to give a neighbour its derivatives.
    helps: bool,
    /// Its lookups cannot change the coordinates of later ones, so a helper need not make them.
    independent: bool,
}

impl Resources for Invocation<'_> {
    fn access(&mut self, variable: usize, opaque: Opaque, mut access: Access) -> Texel {
        if let Access::Sample(lookup) = &mut access {
            for (side, made) in self.neighbours.iter().enumerate() {
                if let (Some(&at), Lod::Bias(_)) = (made.get(self.lookups.len()), lookup.lod) {
                    lookup.footprint[side + 1] = at;
                }
            }
            self.lookups.push(lookup.footprint[0]);
        }
        match (&self.bound[variable], access) {
            _ if self.helps && self.independent => INCOMPLETE,
            (Bound::Texture(sampler), Access::Sample(lookup)) if opaque.shadow => {
                [sampler.sample_shadow(lookup); 4]
            }
            (Bound::Texture(sampler), Access::Sample(lookup)) => sampler.sample(lookup),
            (Bound::Texture(sampler), Access::Fetch(at, level)) => sampler.fetch(at, level),
            (Bound::Texture(sampler), Access::Size(level)) => {
                let size = sampler
                    .levels
                    .get(level as usize)
                    .map(|level| level.inner_size());
                let store = sampler.store.as_ref().map(|store| [store.texels(), 1, 1]);
                opaque.size_of(size.or(store).unwrap_or_default())
            }
            (Bound::Texture(sampler), Access::Levels) => [sampler.levels.len() as f64; 4],
            (Bound::Texture(sampler), Access::Samples) => [sampler.levels[0].samples as f64; 4],
            (Bound::Image(image), Access::Fetch(at, _)) => image.load(at),
            (Bound::Image(image), Access::Size(_)) => opaque.size_of(image.size()),
            (Bound::Image(image), Access::Store(at, texel)) if !self.helps => {
                image.store(at, texel);
                texel
            }
            (Bound::Nothing, Access::Sample(_) | Access::Fetch(..)) if !opaque.image => INCOMPLETE,
            _ => [0.0; 4],
        }
    }
}

impl Stage<'_> {
    fn invocation(&self) -> Invocation<'_> {
        Invocation {
            bound: &self.bound,
            lookups: Vec::new(),
            neighbours: Default::default(),
            helps: false,
            independent: self.shader.accesses == 1,
        }
    }

    /// Gives the final value of every variable, unless the shader discards.
    fn run(
        &self,
        invocation: &mut Invocation,
        set_inputs: impl Fn(&mut [Value]),
    ) -> Option<Vec<Value>> {
        let mut variables = self.variables.clone();
        set_inputs(&mut variables);
        self.shader
            .run(&mut variables, invocation)
            .then_some(variables)
    }

    fn needs_derivatives(&self) -> bool {
        (self.bound.iter())
            .any(|bound| matches!(bound, Bound::Texture(sampler) if sampler.depends_on_lod()))
    }
}

impl Gl<'_> {
    fn stage<'a>(&self, program: &Linked, shader: &'a Shader) -> Stage<'a> {
        let mut variables = shader.variables.clone();
        let mut bound: Vec<_> = variables.iter().map(|_| Bound::Nothing).collect();
        for uniform in &shader.uniforms {
            let value = program.uniform_value(&uniform.name);
            let unit = value.parts[0] as usize;
            variables[uniform.slot] = value;
            let found = match uniform.opaque {
                Some(opaque) if opaque.image => self.bound_image(unit).map(Bound::Image),
                Some(opaque) => self
                    .sampled_texture(unit, opaque.target)
                    .map(Bound::Texture),
                None => None,
            };
            bound[uniform.slot] = found.unwrap_or(Bound::Nothing);
        }
        Stage {
            shader,
            variables,
            bound,
        }
    }

    fn current_program(&self) -> Option<Linked> {
        self.context
            .program
            .as_ref()?
            .object
            .get()
            .linked()
            .cloned()
    }

    pub fn draw_arrays(&mut self, mode: u32, first: i32, number: i32) -> Result {
        require(
            mode <= if self.is(LEGACY) {
                gl::POLYGON
            } else {
                gl::TRIANGLE_FAN
            },
            Error::InvalidEnum,
        )?;
        let (first, number) = (count(first)?, count(number)?);
        let buffers = self.fragment_buffers(gl::FRAMEBUFFER)?;
        let Some(program) = self.current_program() else {
            if self.is(LEGACY) {
                self.lack("vertex arrays without a program");
            }
            return Ok(());
        };
        let (vertex, fragment) = (program.vertex.as_deref().zip(program.fragment.as_deref()))
            .ok_or(Error::InvalidOperation)?;
        require(program.has_one_type_on_each_unit(), Error::InvalidOperation)?;
        let (vertex, fragment) = (self.stage(&program, vertex), self.stage(&program, fragment));
        let vertices: Vec<_> = self.with_arrays(|arrays| {
            let run = |index| {
                run_vertex(&program, &vertex, fragment.shader, index, |at| {
                    arrays[at].fetch(index)
                })
            };
            (first..first + number).map(run).collect()
        })?;
        self.rasterise(&buffers, mode, &vertices, |pixel| {
            self.shade(&fragment, &buffers, pixel)
        });
        Ok(())
    }

    fn shade(&self, stage: &Stage, buffers: &DrawBuffers, fragment: &Fragment) {
        let (shader, depth) = (stage.shader, fragment.depth());
        let run = |invocation: &mut Invocation, step: [usize; 2]| {
            let varyings = fragment.varyings(step);
            let [x, y] = [0, 1].map(|axis| (fragment.point[axis] + step[axis]) as f64 + 0.5);
            stage.run(invocation, |variables| {
                variables[Shader::POSITION].parts = [x, y, depth, 1.0];
                variables[Shader::DEPTH].parts[0] = depth;
                for (index, input) in shader.inputs.iter().enumerate() {
                    let values = if input.flat {
                        fragment.provoking()
                    } else {
                        &varyings
                    };
                    variables[input.slot]
                        .parts
                        .copy_from_slice(&values[4 * index..][..4]);
                }
            })
        };
        let mut own = stage.invocation();
        if stage.needs_derivatives() {
            own.neighbours = [[1, 0], [0, 1]].map(|step| {
                let mut helper = Invocation {
                    helps: true,
                    ..stage.invocation()
                };
                run(&mut helper, step);
                helper.lookups
            });
        }
        if let Some(variables) = run(&mut own, [0, 0]) {
            let color = |buffer| Some(variables[shader.color_slot(buffer)?].parts);
            self.write_fragment(
                buffers,
                fragment.point,
                variables[Shader::DEPTH].parts[0],
                color,
            );
        }
    }

    pub fn dispatch_compute(&mut self, groups: [u32; 3]) -> Result {
        let program = self.current_program().ok_or(Error::InvalidOperation)?;
        let stage = self.stage(
            &program,
            program.compute.as_deref().ok_or(Error::InvalidOperation)?,
        );
        require(
            groups.iter().all(|&side| side <= MAX_WORK_GROUP_COUNT),
            Error::InvalidValue,
        )?;
        let local = stage.shader.local_size;
        for id in points([0, 1, 2].map(|axis| groups[axis] as usize * local[axis])) {
            stage.run(&mut stage.invocation(), |variables| {
                for axis in 0..3 {
                    variables[Shader::GLOBAL_ID].parts[axis] = id[axis] as f64;
                    variables[Shader::LOCAL_ID].parts[axis] = (id[axis] % local[axis]) as f64;
                    variables[Shader::GROUP_ID].parts[axis] = (id[axis] / local[axis]) as f64;
                }
            });
        }
        Ok(())
    }
}

/// Its varyings are four numbers for each input of the fragment shader.
fn run_vertex(
    program: &Linked,
    stage: &Stage,
    fragment: &Shader,
    index: usize,
    fetch: impl Fn(usize) -> [f32; 4],
) -> Vertex {
    let variables = stage.run(&mut stage.invocation(), |variables| {
        variables[Shader::VERTEX_ID].parts[0] = index as f64;
        for input in &stage.shader.inputs {
            variables[input.slot].parts = fetch(program.locations[&input.name]).map(f64::from);
        }
    });
    let variables = variables.unwrap_or_else(|| stage.variables.clone());
    let sources = fragment
        .inputs
        .iter()
        .filter_map(|input| stage.shader.output_for(input));
    Vertex {
        position: variables[Shader::POSITION].parts,
        varyings: sources
            .flat_map(|output| variables[output.slot].parts)
            .collect(),
    }
}
