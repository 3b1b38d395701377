//! Which texture units and image units a draw uses. The reference lists no uniforms, so they are
//! read from the shaders' text.

use std::collections::HashMap;

use crate::prelude::*;

pub const COMMANDS: [Command; 3] = [glShaderSource, glAttachShader, glUniform1i];

#[derive(Clone, Copy)]
pub struct Unit {
    pub is_image: bool,
    pub index: u32,
    pub target: u32,
}

#[derive(Default)]
struct Programs {
    /// The samplers and images that a shader declares, or a program's shaders do, by name.
    declared: HashMap<u32, Vec<(String, Unit)>>,
    /// By program and location.
    values: HashMap<(u32, i32), u32>,
}

fn target_of(shape: &str) -> Option<u32> {
    Some(match shape.trim_end_matches("Shadow") {
        "1D" => TEXTURE_1D,
        "2D" => TEXTURE_2D,
        "3D" => TEXTURE_3D,
        "Cube" => TEXTURE_CUBE_MAP,
        "2DRect" => TEXTURE_RECTANGLE,
        "1DArray" => TEXTURE_1D_ARRAY,
        "2DArray" => TEXTURE_2D_ARRAY,
        "CubeArray" => TEXTURE_CUBE_MAP_ARRAY,
        "Buffer" => TEXTURE_BUFFER,
        "2DMS" => TEXTURE_2D_MULTISAMPLE,
        "2DMSArray" => TEXTURE_2D_MULTISAMPLE_ARRAY,
        "ExternalOES" => TEXTURE_EXTERNAL_OES,
        _ => return None,
    })
}

fn declaration(statement: &str) -> Option<(String, Unit)> {
    let words = statement.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    let [.., kind, name] = words[..] else {
        return None;
    };
    let sampler = kind.split_once("sampler");
    let (_, shape) = sampler.or(kind.split_once("image"))?;
    let binding = words.windows(2).find(|pair| pair[0] == "binding");
    let unit = Unit {
        is_image: sampler.is_none(),
        index: binding.and_then(|pair| pair[1].parse().ok()).unwrap_or(0),
        target: target_of(shape)?,
    };
    words.contains(&"uniform").then(|| (name.into(), unit))
}

/// The hook for [`COMMANDS`].
pub fn follow(c: &mut Call) {
    if !c.succeeds() {
        return;
    }
    state(Scope::ShareGroup, |programs: &mut Programs| {
        match c.command {
            glShaderSource => {
                let declared = c.source().split(';').filter_map(declaration).collect();
                programs.declared.insert(c.name, declared);
            }
            glAttachShader => {
                let declared = programs.declared.get(&c.name).cloned().unwrap_or_default();
                programs
                    .declared
                    .entry(c.program)
                    .or_default()
                    .extend(declared);
            }
            _ => {
                let program = integer(CURRENT_PROGRAM) as u32;
                programs.values.insert((program, c.index), c.param() as u32);
            }
        }
    });
}

/// A deleted program's name may come back.
pub fn forget(name: u32) {
    state(Scope::ShareGroup, |programs: &mut Programs| {
        programs.declared.remove(&name);
        programs.values.retain(|key, _| key.0 != name);
    });
}

pub fn units_in_use() -> Vec<Unit> {
    match integer(CURRENT_PROGRAM) as u32 {
        0 => (0..integer(MAX_TEXTURE_UNITS) as u32)
            .filter_map(enabled)
            .collect(),
        program => state(Scope::ShareGroup, |programs: &mut Programs| {
            let with_value = |(name, unit): &(String, Unit)| {
                let name = format!("{name}\0").into_bytes().into();
                let location = real::glGetUniformLocation(program, name).result as i32;
                let index = *programs
                    .values
                    .get(&(program, location))
                    .unwrap_or(&unit.index);
                (location >= 0).then_some(Unit { index, ..*unit })
            };
            let declared = programs.declared.get(&program).into_iter().flatten();
            declared.filter_map(with_value).collect()
        }),
    }
}

/// What the fixed-function pipeline samples on a unit.
fn enabled(index: u32) -> Option<Unit> {
    let by_precedence = [
        TEXTURE_CUBE_MAP,
        TEXTURE_3D,
        TEXTURE_RECTANGLE,
        TEXTURE_2D,
        TEXTURE_1D,
    ];
    let is_enabled = |&target: &u32| real::glIsEnabled(target).result != 0;
    let target = with_unit(index, || by_precedence.into_iter().find(is_enabled))?;
    Some(Unit {
        is_image: false,
        index,
        target,
    })
}
