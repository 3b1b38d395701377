//! Shader and program objects.

use std::collections::BTreeMap;

use glvet_registry::gl;

use crate::glsl::{Shader, Stage, Variables};
use crate::limits::VERTEX_ARRAYS;
use crate::names::Named;
use crate::raster::Vertex;
use crate::target::Target;
use crate::{Color, Error, Gl, Object, Result, State, count, require};

#[derive(Clone)]
pub(crate) struct Linked {
    vertex: Shader,
    fragment: Shader,
    locations: BTreeMap<String, usize>,
    /// Each sampler's name and unit, by uniform location.
    units: Vec<(String, usize)>,
}

impl Linked {
    pub fn color_output(&self) -> &str {
        &self.fragment.output
    }

    pub fn run_vertex(&self, fetch: impl Fn(usize) -> [f32; 4]) -> Vertex {
        let attributes = self.vertex.attributes.iter();
        let inputs = attributes
            .map(|(name, &size)| (name.clone(), fetch(self.locations[name])[..size].into()))
            .collect();
        let outputs = self
            .vertex
            .run(inputs, &mut |_, _, _| [0.0; 4])
            .expect("it ran when it was compiled");
        Vertex {
            position: [0, 1, 2, 3].map(|axis| outputs["gl_Position"][axis]),
            varyings: self
                .fragment
                .varyings
                .keys()
                .flat_map(|name| outputs[name].clone())
                .collect(),
        }
    }

    pub fn run_fragment(
        &self,
        varyings: &[f32],
        sample: &mut dyn FnMut(usize, Target, [f32; 3]) -> Color,
    ) -> Variables {
        let mut values = varyings.iter().copied();
        let inputs = self
            .fragment
            .varyings
            .iter()
            .map(|(name, &size)| (name.clone(), values.by_ref().take(size).collect()));
        let unit = |sampler: &str| {
            self.units
                .iter()
                .find(|entry| entry.0 == sampler)
                .map_or(0, |entry| entry.1)
        };
        let outputs = self
            .fragment
            .run(inputs.collect(), &mut |sampler, target, at| {
                sample(unit(sampler), target, at)
            });
        outputs.expect("it ran when it was compiled")
    }
}

/// Shaders and programs share a name space.
#[derive(Default)]
pub(crate) struct ShaderObject {
    /// `None` for a program.
    stage: Option<u32>,
    log: String,
    source: String,
    compiled: Option<Shader>,
    attached: Vec<Named<ShaderObject>>,
    locations: BTreeMap<String, usize>,
    linked: Option<Linked>,
}

impl ShaderObject {
    pub fn linked(&self) -> Option<&Linked> {
        self.linked.as_ref()
    }

    fn link(&self) -> std::result::Result<Linked, String> {
        let stage = |stage| {
            let attached = self
                .attached
                .iter()
                .find(|shader| shader.object.get().stage == Some(stage));
            attached
                .and_then(|shader| shader.object.get().compiled.clone())
                .ok_or("a compiled shader of each stage is needed")
        };
        let (vertex, fragment) = (stage(gl::VERTEX_SHADER)?, stage(gl::FRAGMENT_SHADER)?);
        if let Some((name, _)) = fragment
            .varyings
            .iter()
            .find(|(name, size)| vertex.varyings.get(*name) != Some(size))
        {
            return Err(format!(
                "the vertex shader has no matching varying `{name}`"
            ));
        }
        if !vertex.samplers.is_empty() {
            return Err("a vertex shader cannot sample".into());
        }
        let mut locations = self.locations.clone();
        for name in vertex
            .attributes
            .keys()
            .filter(|name| !self.locations.contains_key(*name))
        {
            let free =
                (0..VERTEX_ARRAYS).find(|index| locations.values().all(|taken| taken != index));
            locations.insert(name.clone(), free.ok_or("too many attributes")?);
        }
        let units = fragment
            .samplers
            .keys()
            .map(|name| (name.clone(), 0))
            .collect();
        Ok(Linked {
            vertex,
            fragment,
            locations,
            units,
        })
    }
}

impl Gl<'_> {
    fn shader_object(&mut self, name: u32, program: bool) -> Result<Named<ShaderObject>> {
        let found = self.group().shaders.find(name).ok_or(Error::InvalidValue)?;
        let is_program = found.object.get().stage.is_none();
        require(is_program == program, Error::InvalidOperation).map(|()| found)
    }

    /// A shader of that stage, or else a program.
    pub fn create_shader_object(&mut self, stage: Option<u32>) -> Result<u32> {
        require(
            matches!(stage, None | Some(gl::VERTEX_SHADER | gl::FRAGMENT_SHADER)),
            Error::InvalidEnum,
        )?;
        let order = self.name_order();
        let name = self.group().shaders.generate(order);
        Ok(self
            .group()
            .shaders
            .set(
                name,
                Object::new(ShaderObject {
                    stage,
                    ..ShaderObject::default()
                }),
            )
            .name)
    }

    pub fn delete_shader_object(&mut self, name: u32, program: bool) -> Result {
        if name != 0 {
            self.shader_object(name, program)?;
            self.group().shaders.remove(name);
        }
        Ok(())
    }

    pub fn shader_source(&mut self, name: u32, source: String) -> Result {
        self.shader_object(name, false)
            .map(|shader| shader.object.get().source = source)
    }

    pub fn compile_shader(&mut self, name: u32) -> Result {
        let shader = self.shader_object(name, false)?.object;
        let mut shader = shader.get();
        let stage = match shader.stage {
            Some(gl::VERTEX_SHADER) => Stage::Vertex,
            _ => Stage::Fragment,
        };
        let compiled = Shader::compile(&shader.source, stage);
        (shader.log, shader.compiled) = (compiled.clone().err().unwrap_or_default(), compiled.ok());
        Ok(())
    }

    pub fn attach_shader(&mut self, program: u32, shader: u32) -> Result {
        let (program, shader) = (
            self.shader_object(program, true)?.object,
            self.shader_object(shader, false)?,
        );
        let stage = shader.object.get().stage;
        require(
            program
                .get()
                .attached
                .iter()
                .all(|other| other.object.get().stage != stage),
            Error::InvalidOperation,
        )?;
        program.get().attached.push(shader);
        Ok(())
    }

    pub fn bind_attrib_location(&mut self, program: u32, index: u32, name: String) -> Result {
        require((index as usize) < VERTEX_ARRAYS, Error::InvalidValue)?;
        self.shader_object(program, true)?
            .object
            .get()
            .locations
            .insert(name, index as usize);
        Ok(())
    }

    pub fn link_program(&mut self, name: u32) -> Result {
        let program = self.shader_object(name, true)?.object;
        let mut program = program.get();
        let linked = program.link();
        (program.log, program.linked) = (linked.clone().err().unwrap_or_default(), linked.ok());
        Ok(())
    }

    pub fn info_log(&mut self, name: u32, program: bool) -> Result<String> {
        Ok(self.shader_object(name, program)?.object.get().log.clone())
    }

    pub fn get_shader_object(&mut self, name: u32, program: bool, query: u32) -> Result<State> {
        let object = self.shader_object(name, program)?.object;
        let object = object.get();
        match (query, program) {
            (gl::COMPILE_STATUS, false) => Ok(State::of(object.compiled.is_some())),
            (gl::LINK_STATUS, true) => Ok(State::of(object.linked.is_some())),
            (gl::INFO_LOG_LENGTH, _) => Ok(State::size(
                object.log.len() + usize::from(!object.log.is_empty()),
            )),
            _ => Err(Error::InvalidEnum),
        }
    }

    fn linked_program(&mut self, name: u32) -> Result<(Named<ShaderObject>, Linked)> {
        let program = self.shader_object(name, true)?;
        let linked = program.object.get().linked.clone();
        Ok((program, linked.ok_or(Error::InvalidOperation)?))
    }

    pub fn use_program(&mut self, name: u32) -> Result {
        self.context.program = (name != 0)
            .then(|| self.linked_program(name))
            .transpose()?
            .map(|found| found.0);
        Ok(())
    }

    pub fn get_attrib_location(&mut self, program: u32, name: &str) -> Result<i32> {
        Ok(self
            .linked_program(program)?
            .1
            .locations
            .get(name)
            .map_or(-1, |&index| index as i32))
    }

    pub fn get_uniform_location(&mut self, program: u32, name: &str) -> Result<i32> {
        Ok(self
            .linked_program(program)?
            .1
            .units
            .iter()
            .position(|entry| entry.0 == name)
            .map_or(-1, |index| index as i32))
    }

    pub fn uniform_sampler(&mut self, location: i32, unit: i32) -> Result {
        let mut program = self
            .context
            .program
            .as_ref()
            .ok_or(Error::InvalidOperation)?
            .object
            .get();
        if location != -1 {
            let entry = program
                .linked
                .as_mut()
                .and_then(|linked| linked.units.get_mut(location as usize));
            require(count(unit)? < self.limits().units, Error::InvalidValue)?;
            entry.ok_or(Error::InvalidOperation)?.1 = count(unit)?;
        }
        Ok(())
    }
}
