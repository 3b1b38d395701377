//! Shader and program objects.

use std::collections::BTreeMap;
use std::sync::Arc;

use glvet_registry::gl;

use crate::glsl::{Scalar, Shader, Stage, Value};
use crate::limits::{IMAGE_UNITS, MAX_VERTEX_ATTRIBS};
use crate::linking::{Linked, Uniform};
use crate::names::Named;
use crate::versions::LATEST;
use crate::{Error, Gl, Result, State, require};

/// The type of a Uniform command's values.
#[derive(Clone, Copy, PartialEq)]
pub enum UniformType {
    Float,
    Int,
    Uint,
}

/// Shaders and programs share a name space.
#[derive(Default)]
pub(crate) struct ShaderObject {
    /// `None` for a program.
    stage: Option<u32>,
    log: String,
    source: String,
    compiled: Option<Arc<Shader>>,
    attached: Vec<Named<ShaderObject>>,
    locations: BTreeMap<String, usize>,
    linked: Option<Linked>,
    /// A program keeps its name until it is no longer in use.
    deleted: bool,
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
            let compiled = attached.map(|shader| shader.object.get().compiled.clone());
            compiled
                .map(|own| own.ok_or("an attached shader is not compiled"))
                .transpose()
        };
        Linked::new(
            stage(gl::VERTEX_SHADER)?,
            stage(gl::FRAGMENT_SHADER)?,
            stage(gl::COMPUTE_SHADER)?,
            self.locations.clone(),
        )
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
        match stage {
            None | Some(gl::VERTEX_SHADER | gl::FRAGMENT_SHADER) => {}
            Some(gl::COMPUTE_SHADER) if self.is(LATEST) => {}
            Some(gl::GEOMETRY_SHADER | gl::TESS_CONTROL_SHADER | gl::TESS_EVALUATION_SHADER) => {
                self.lack("geometry and tessellation shaders");
            }
            _ => return Err(Error::InvalidEnum),
        }
        let order = self.name_order();
        let object = ShaderObject {
            stage,
            ..ShaderObject::default()
        };
        Ok(self.group().shaders.create(order, object))
    }

    pub fn delete_shader_object(&mut self, name: u32, program: bool) -> Result {
        if name != 0 {
            let object = self.shader_object(name, program)?;
            object.object.get().deleted = true;
            self.forget_if_deleted(object);
        }
        Ok(())
    }

    fn forget_if_deleted(&mut self, object: Named<ShaderObject>) {
        let has_name = self.group().shaders.find(object.name).as_ref() == Some(&object);
        if has_name && object.object.get().deleted && self.context.program.as_ref() != Some(&object)
        {
            self.group().shaders.remove(object.name);
        }
    }

    pub fn is_program(&mut self, name: u32) -> bool {
        self.shader_object(name, true).is_ok()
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
            Some(gl::COMPUTE_SHADER) => Stage::Compute,
            _ => Stage::Fragment,
        };
        let compiled = Shader::compile(&shader.source, stage);
        if let Err(log) = &compiled {
            self.lack(&format!("this shader ({})", log.trim()));
        }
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
        require((index as usize) < MAX_VERTEX_ATTRIBS, Error::InvalidValue)?;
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
            (gl::DELETE_STATUS, _) => Ok(State::of(object.deleted)),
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
        let program = (name != 0).then(|| self.linked_program(name)).transpose()?;
        let old = std::mem::replace(&mut self.context.program, program.map(|found| found.0));
        old.into_iter().for_each(|old| self.forget_if_deleted(old));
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
        let (_, linked) = self.linked_program(program)?;
        let found = linked.uniforms.iter().find(|own| own.1.name == name);
        Ok(found.map_or(-1, |own| *own.0 as i32))
    }

    /// Uniform1i.
    pub fn uniform_sampler(&mut self, location: i32, unit: i32) -> Result {
        self.uniform(location, UniformType::Int, &[unit.into()])
    }

    /// `values` are the components of one scalar or vector.
    pub fn uniform(&mut self, location: i32, kind: UniformType, values: &[f64]) -> Result {
        let program = self
            .context
            .program
            .as_ref()
            .ok_or(Error::InvalidOperation)?;
        let mut program = program.object.get();
        if location == -1 {
            return Ok(());
        }
        let uniform = program
            .linked
            .as_mut()
            .and_then(|linked| linked.uniforms.get_mut(&(location as usize)));
        let Uniform { value, opaque, .. } = uniform.ok_or(Error::InvalidOperation)?;
        let same_type = matches!(
            (value.scalar, kind),
            (Scalar::Bool, _)
                | (Scalar::Float, UniformType::Float)
                | (Scalar::Int, UniformType::Int)
                | (Scalar::Uint, UniformType::Uint)
        );
        let is_image = opaque.is_some_and(|opaque| opaque.image);
        // In ES only the shader says which unit an image is on.
        require(
            same_type && value.len == values.len() && !(is_image && self.is_es()),
            Error::InvalidOperation,
        )?;
        let units = if is_image {
            IMAGE_UNITS
        } else {
            self.limits().units
        };
        require(
            opaque.is_none() || (0.0..units as f64).contains(&values[0]),
            Error::InvalidValue,
        )?;
        *value = Value::new(value.scalar, value.len, |index| values[index]);
        Ok(())
    }
}
