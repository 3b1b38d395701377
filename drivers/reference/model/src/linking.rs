//! A linked program: its stages, and the locations of its attributes and uniforms.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::glsl::{Interface, Opaque, Shader, Value};
use crate::limits::MAX_VERTEX_ATTRIBS;

#[derive(Clone)]
pub(crate) struct Uniform {
    pub name: String,
    pub value: Value,
    pub opaque: Option<Opaque>,
}

#[derive(Clone)]
pub(crate) struct Linked {
    pub vertex: Option<Arc<Shader>>,
    pub fragment: Option<Arc<Shader>>,
    pub compute: Option<Arc<Shader>>,
    /// Of the attributes.
    pub locations: BTreeMap<String, usize>,
    /// By location.
    pub uniforms: BTreeMap<usize, Uniform>,
}

impl Linked {
    /// `bound` has the locations that BindAttribLocation gave. The error is the info log.
    pub fn new(
        vertex: Option<Arc<Shader>>,
        fragment: Option<Arc<Shader>>,
        compute: Option<Arc<Shader>>,
        bound: BTreeMap<String, usize>,
    ) -> Result<Self, String> {
        match (&vertex, &fragment, &compute) {
            (None, None, Some(_)) => {}
            (Some(vertex), Some(fragment), None) => {
                let mut inputs = fragment.inputs.iter();
                if let Some(input) = inputs.find(|input| vertex.output_for(input).is_none()) {
                    return Err(format!("the vertex shader has no output `{}`", input.name));
                }
            }
            _ => {
                return Err(
                    "a vertex and a fragment shader, or a compute shader, are needed".into(),
                );
            }
        }
        let locations = locate(vertex.iter().flat_map(|shader| &shader.inputs), bound);
        if locations.values().any(|&at| at >= MAX_VERTEX_ATTRIBS) {
            return Err("too many attributes".into());
        }
        let shaders = [&vertex, &fragment, &compute].into_iter().flatten();
        let declared = shaders.clone().flat_map(|shader| &shader.uniforms);
        let uniform_locations = locate(declared, BTreeMap::new());
        let mut uniforms = BTreeMap::new();
        for shader in shaders {
            for declared in &shader.uniforms {
                let uniform = Uniform {
                    name: declared.name.clone(),
                    value: shader.variables[declared.slot],
                    opaque: declared.opaque,
                };
                uniforms.insert(uniform_locations[&declared.name], uniform);
            }
        }
        Ok(Self {
            vertex,
            fragment,
            compute,
            locations,
            uniforms,
        })
    }

    pub fn uniform_value(&self, name: &str) -> Value {
        let found = self.uniforms.values().find(|uniform| uniform.name == name);
        found.map(|uniform| uniform.value).unwrap_or_default()
    }

    /// Samplers of different types must not share a unit.
    pub fn has_one_type_on_each_unit(&self) -> bool {
        let samplers = || {
            self.uniforms
                .values()
                .filter(|own| own.opaque.is_some_and(|opaque| !opaque.image))
        };
        samplers().all(|a| samplers().all(|b| a.value != b.value || a.opaque == b.opaque))
    }
}

/// Gives each name its own location, or the one that was bound to it, or else the lowest free one.
fn locate<'a>(
    names: impl Iterator<Item = &'a Interface> + Clone,
    mut locations: BTreeMap<String, usize>,
) -> BTreeMap<String, usize> {
    locations.extend(
        names
            .clone()
            .filter_map(|own| Some((own.name.clone(), own.location?))),
    );
    for own in names {
        let free = (0..).find(|index| locations.values().all(|taken| taken != index));
        locations
            .entry(own.name.clone())
            .or_insert(free.unwrap_or_default());
    }
    locations
}
