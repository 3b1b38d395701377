//! Begin and End, with fixed-function texturing.

use glvet_registry::gl;

use crate::raster::Vertex;
use crate::sampling::{Lod, Lookup, SampledTexture};
use crate::target::Target;
use crate::{Color, Error, Given, Gl, Result, State, Texel, require};

pub(crate) struct Primitive {
    mode: u32,
    vertices: Vec<Vertex>,
}

/// A unit that has a complete texture enabled.
pub(crate) struct TextureStage {
    unit: usize,
    is_cube: bool,
    replaces: bool,
    sampler: SampledTexture,
}

/// The varyings are those of [`Gl::current_varyings`], at a pixel and at its two neighbours.
pub(crate) fn apply_textures(stages: &[TextureStage], varyings: [&[f64]; 3]) -> Texel {
    let mut color = [0, 1, 2, 3].map(|channel| varyings[0][channel]);
    for TextureStage {
        unit,
        is_cube,
        replaces,
        sampler,
    } in stages
    {
        let coordinates = varyings.map(|varyings| &varyings[4 * (unit + 1)..]);
        let project = |strq: &[f64]| {
            [0, 1, 2, 3].map(|axis| (strq[axis] / if *is_cube { 1.0 } else { strq[3] }) as f32)
        };
        let footprint = coordinates.map(project);
        let texel = sampler.sample(Lookup {
            footprint,
            lod: Lod::Bias(0.0),
            reference: Some(footprint[0][if *is_cube { 3 } else { 2 }].into()),
            offset: [0; 3],
        });
        // Depth stands for red, luminance, intensity or alpha.
        let (format, mode) = (sampler.levels[0].format, sampler.depth_mode);
        let (has_color, has_alpha) = match format.is_color() {
            true => (format.base != gl::ALPHA, format.has_alpha()),
            false => (mode != gl::ALPHA, matches!(mode, gl::ALPHA | gl::INTENSITY)),
        };
        for channel in (0..4).filter(|&channel| if channel == 3 { has_alpha } else { has_color }) {
            color[channel] = texel[channel] * if *replaces { 1.0 } else { color[channel] };
        }
    }
    color
}

impl Gl<'_> {
    pub fn begin(&mut self, mode: u32) -> Result {
        require(mode <= gl::POLYGON, Error::InvalidEnum)?;
        self.complete_framebuffer(gl::FRAMEBUFFER.into())?;
        let vertices = Vec::new();
        self.context.primitive = Some(Primitive { mode, vertices });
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

    /// The colour, then each unit's coordinate.
    pub(crate) fn current_varyings(&self) -> Vec<f64> {
        let state = &self.context.state;
        let units = state.units[..self.limits().fixed_units()].iter();
        let coordinates = units.flat_map(|unit| unit.coordinate);
        state
            .color
            .into_iter()
            .chain(coordinates)
            .map(f64::from)
            .collect()
    }

    pub fn vertex(&mut self, position: [f32; 4]) -> Result {
        let (position, varyings) = (position.map(f64::from), self.current_varyings());
        if let Some(primitive) = &mut self.context.primitive {
            primitive.vertices.push(Vertex { position, varyings });
        }
        Ok(())
    }

    pub(crate) fn texture_stages(&self) -> Vec<TextureStage> {
        if self.context.program.is_some() {
            self.lack("a program outside glDrawArrays");
        }
        let units = self.context.state.units[..self.limits().fixed_units()].iter();
        let stages = units.enumerate().filter_map(|(index, unit)| {
            let target = Target::ALL[unit.enabled.iter().rposition(|&enabled| enabled)?];
            Some(TextureStage {
                unit: index,
                is_cube: target.is_cube(),
                replaces: unit.replaces,
                sampler: self.sampled_texture(index, target)?,
            })
        });
        stages.collect()
    }

    pub fn end(&mut self) -> Result {
        let mut primitive = self
            .context
            .primitive
            .take()
            .ok_or(Error::InvalidOperation)?;
        let (buffers, stages) = (
            self.fragment_buffers(gl::FRAMEBUFFER)?,
            self.texture_stages(),
        );
        let used = stages.last().map_or(1, |stage| stage.unit + 2);
        (primitive.vertices.iter_mut()).for_each(|vertex| vertex.varyings.truncate(4 * used));
        self.rasterise(&buffers, primitive.mode, &primitive.vertices, |fragment| {
            let varyings = [[0, 0], [1, 0], [0, 1]].map(|step| fragment.varyings(step));
            let color = apply_textures(&stages, varyings.each_ref().map(Vec::as_slice));
            self.write_fragment(&buffers, fragment.point, fragment.depth(), |_| Some(color));
        });
        Ok(())
    }

    pub fn tex_env(&mut self, target: u32, name: u32, mode: u32) -> Result {
        self.tex_env_value(target, name, Given::Int(mode as i32))
    }

    pub fn tex_env_value(&mut self, target: u32, name: u32, value: Given) -> Result {
        self.get_tex_env(target, name)?;
        match (name, value.int() as u32) {
            (gl::TEXTURE_LOD_BIAS, _) => self.unit().lod_bias = value.float(),
            (_, mode @ (gl::REPLACE | gl::MODULATE)) => self.unit().replaces = mode == gl::REPLACE,
            (_, gl::DECAL | gl::BLEND | gl::ADD | gl::COMBINE) => {
                self.lack("this texture environment")
            }
            _ => return Err(Error::InvalidEnum),
        }
        Ok(())
    }

    pub fn get_tex_env(&mut self, target: u32, name: u32) -> Result<State> {
        match (target, name) {
            (gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE) if self.unit().replaces => {
                Ok(State::of(gl::REPLACE))
            }
            (gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE) => Ok(State::of(gl::MODULATE)),
            (gl::TEXTURE_FILTER_CONTROL, gl::TEXTURE_LOD_BIAS) => {
                Ok(State::of(self.unit().lod_bias))
            }
            (
                gl::TEXTURE_ENV,
                gl::TEXTURE_ENV_COLOR | gl::ALPHA_SCALE | gl::COMBINE_RGB..=gl::OPERAND2_ALPHA,
            ) => {
                self.lack("this texture environment");
                Err(Error::InvalidEnum)
            }
            _ => Err(Error::InvalidEnum),
        }
    }
}
