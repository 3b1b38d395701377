//! Begin and End with fixed-function texturing, and vertex arrays with a program.

use glvet_registry::gl;

use crate::glsl::Variables;
use crate::programs::Linked;
use crate::raster::{Fragment, Vertex};
use crate::sampling::Footprint;
use crate::target::Target;
use crate::{Color, Error, Gl, Result, State, count, require};

const INCOMPLETE: Color = [0.0, 0.0, 0.0, 1.0];

pub(crate) struct Primitive {
    mode: u32,
    /// Their varyings are the colour, then each unit's coordinate.
    vertices: Vec<Vertex>,
}

impl Gl<'_> {
    pub fn begin(&mut self, mode: u32) -> Result {
        require(mode <= gl::POLYGON, Error::InvalidEnum)?;
        self.color_buffer()?;
        self.context.primitive = Some(Primitive {
            mode,
            vertices: Vec::new(),
        });
        Ok(())
    }

    pub fn color(&mut self, color: Color) -> Result {
        self.context.state.color = color;
        Ok(())
    }

    pub fn tex_coord(&mut self, unit: u32, coordinate: [f32; 4]) -> Result {
        self.unit_index(unit)
            .map(|index| self.context.state.units[index].coordinate = coordinate)
    }

    pub fn vertex(&mut self, position: [f32; 4]) -> Result {
        let state = &self.context.state;
        let varyings = state
            .color
            .into_iter()
            .chain(state.units.iter().flat_map(|unit| unit.coordinate))
            .collect();
        if let Some(primitive) = &mut self.context.primitive {
            primitive.vertices.push(Vertex { position, varyings });
        }
        Ok(())
    }

    pub fn end(&mut self) -> Result {
        let primitive = self
            .context
            .primitive
            .take()
            .ok_or(Error::InvalidOperation)?;
        self.rasterise(primitive.mode, &primitive.vertices, |fragment| {
            self.fixed_function(fragment)
        })
    }

    fn fixed_function(&self, fragment: &Fragment) -> Color {
        let mut color: Color = [0, 1, 2, 3].map(|channel| fragment[0][channel]);
        for (index, unit) in self.context.state.units.iter().enumerate() {
            let Some(target) = unit.enabled.iter().rposition(|&enabled| enabled) else {
                continue;
            };
            let texture = unit.bound[target].object.get();
            let Some(base) = texture
                .base(0)
                .filter(|_| texture.is_complete(self.version()))
            else {
                continue;
            };
            let coordinates = fragment
                .each_ref()
                .map(|varyings| &varyings[4 * (index + 1)..]);
            let texel =
                texture.sample(coordinates.map(|strq| [0, 1, 2].map(|axis| strq[axis] / strq[3])));
            // Depth stands for luminance, intensity or alpha.
            let (texel, has_color, has_alpha) = match base.format.has_depth() {
                true => {
                    let mode = texture.parameters.depth_mode;
                    ([texel[0]; 4], mode != gl::ALPHA, mode != gl::LUMINANCE)
                }
                false => (texel, base.format.has_color(), base.format.has_alpha()),
            };
            let present = |channel: usize| if channel == 3 { has_alpha } else { has_color };
            for channel in (0..4).filter(|&channel| present(channel)) {
                color[channel] = texel[channel] * if unit.replaces { 1.0 } else { color[channel] };
            }
        }
        color
    }

    pub fn tex_env(&mut self, target: u32, name: u32, mode: u32) -> Result {
        self.get_tex_env(target, name)?;
        require(
            matches!(mode, gl::REPLACE | gl::MODULATE),
            Error::InvalidEnum,
        )
        .map(|()| self.unit().replaces = mode == gl::REPLACE)
    }

    pub fn get_tex_env(&mut self, target: u32, name: u32) -> Result<State> {
        require(
            (target, name) == (gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE),
            Error::InvalidEnum,
        )?;
        Ok(State::of(if self.unit().replaces {
            gl::REPLACE
        } else {
            gl::MODULATE
        }))
    }

    pub fn draw_arrays(&mut self, mode: u32, first: i32, number: i32) -> Result {
        require(mode <= gl::TRIANGLE_FAN, Error::InvalidEnum)?;
        let (first, number) = (count(first)?, count(number)?);
        self.color_buffer()?;
        let Some(program) = self
            .context
            .program
            .as_ref()
            .and_then(|program| program.object.get().linked().cloned())
        else {
            return Ok(());
        };
        let vertices: Vec<_> = self.with_arrays(|arrays| {
            let vertex = |index| program.run_vertex(|location| arrays[location].fetch(index));
            (first..first + number).map(vertex).collect()
        })?;
        self.rasterise(mode, &vertices, |fragment| self.shade(&program, fragment))
    }

    /// The subset has no branches, so the neighbours make the same lookups in the same order.
    fn shade(&self, program: &Linked, fragment: &Fragment) -> Color {
        let run = |varyings: &[f32],
                   neighbours: Option<&[Vec<[f32; 3]>; 2]>|
         -> (Variables, Vec<[f32; 3]>) {
            let mut lookups = Vec::new();
            let outputs = program.run_fragment(varyings, &mut |unit, target, coordinate| {
                let around = neighbours.map_or([coordinate; 2], |both| {
                    both.each_ref().map(|made| made[lookups.len()])
                });
                lookups.push(coordinate);
                self.look_up(unit, target, [coordinate, around[0], around[1]])
            });
            (outputs, lookups)
        };
        let neighbours = [1, 2].map(|index| run(&fragment[index], None).1);
        let (outputs, _) = run(&fragment[0], Some(&neighbours));
        [0, 1, 2, 3].map(|channel| outputs[program.color_output()][channel])
    }

    fn look_up(&self, unit: usize, target: Target, footprint: Footprint) -> Color {
        let texture = self.context.state.units[unit].bound[target as usize]
            .object
            .get();
        if texture.is_complete(self.version()) {
            texture.sample(footprint)
        } else {
            INCOMPLETE
        }
    }
}
