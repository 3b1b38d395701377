//! Sets aside the case's state that would disturb a harness step, and puts it back.

use glvet_registry::gl;

use super::machine::{Flow, Machine, Stop};
use crate::gl::Command::*;
use crate::gl::{Gl, Raw};
use crate::program::Hindrance;

pub(super) fn with_enables<T>(gl: &Gl, enables: &[(u32, bool)], work: impl FnOnce() -> T) -> T {
    let set = |&(cap, on): &(u32, bool)| {
        gl.call(if on { glEnable } else { glDisable }, [cap]);
    };
    let before: Vec<_> = enables
        .iter()
        .map(|&(cap, _)| (cap, gl.call(glIsEnabled, [cap]) != 0))
        .collect();
    enables.iter().for_each(set);
    let result = work();
    before.iter().for_each(set);
    result
}

/// The case's own values, which come back when this is dropped.
pub(super) struct SetAside<'a> {
    gl: &'a Gl,
    values: Vec<(Hindrance, u32, [f32; 4])>,
}

impl Drop for SetAside<'_> {
    fn drop(&mut self) {
        for &(hindrance, index, value) in self.values.iter().rev() {
            set(self.gl, hindrance, index, value);
        }
    }
}

/// The values of one draw buffer, where the case sets them apart.
fn get(gl: &Gl, hindrance: Hindrance, index: u32) -> [f32; 4] {
    let name = hindrance.name;
    match hindrance.setter {
        glEnablei => [gl.call(glIsEnabledi, [name, index]) as f32; 4],
        glColorMaski => gl
            .query(glGetIntegeri_v, &[name, index], 0)
            .map(|on| on as f32),
        glPixelTransferf => gl.query(glGetFloatv, &[name], 0).map(f32::from_bits),
        glEnable => [gl.call(glIsEnabled, [name]) as f32; 4],
        _ => gl
            .query(glGetIntegerv, &[name], 0)
            .map(|value| value as f32),
    }
}

fn set(gl: &Gl, hindrance: Hindrance, index: u32, value: [f32; 4]) {
    let (name, [first, second, third, fourth]) = (hindrance.name, value.map(|each| each as u32));
    match hindrance.setter {
        glEnable => gl.call(if first == 0 { glDisable } else { glEnable }, [name]),
        glEnablei => gl.call(
            if first == 0 { glDisablei } else { glEnablei },
            [name, index],
        ),
        glColorMask => gl.call(glColorMask, [first, second, third, fourth]),
        glColorMaski => gl.call(glColorMaski, [index, first, second, third, fourth]),
        glUseProgram => gl.call(glUseProgram, [first]),
        glPixelTransferf => gl.call_raw(
            glPixelTransferf,
            &[Raw::Int(name.into()), Raw::Float(value[0].into())],
        ),
        setter => gl.call(setter, [name, first]),
    };
}

impl<'a> Machine<'a> {
    pub fn set_hindrances_aside(&mut self) -> Flow<SetAside<'a>> {
        self.set_aside(|_| true)
    }

    pub fn set_aside(&mut self, wanted: fn(&Hindrance) -> bool) -> Flow<SetAside<'a>> {
        let (gl, program) = (self.gl(), self.program);
        let hindrances = self.hindrances.get_or_insert_with(|| program.hindrances());
        let hindrances = hindrances.clone();
        let values = Vec::new();
        let mut aside = SetAside { gl, values };
        for hindrance in hindrances.into_iter().filter(wanted) {
            if gl.available(hindrance.setter).is_err() {
                continue;
            }
            self.expect_no_error()?;
            let count = match hindrance.setter {
                glEnablei | glColorMaski => gl.integer(gl::MAX_DRAW_BUFFERS).min(32),
                _ => 1,
            };
            for index in 0..count {
                let value = get(gl, hindrance, index);
                // The call that sets it may lie in a branch for another version.
                if !gl.take_errors().is_empty() {
                    break;
                }
                let is_deleted =
                    |name| gl.query(glGetProgramiv, &[name, gl::DELETE_STATUS], 0)[0] != 0;
                if hindrance.setter == glUseProgram
                    && value[0] != 0.0
                    && is_deleted(value[0] as u32)
                {
                    return Err(Stop::Skip(
                        "a deleted program cannot be put back in use".into(),
                    ));
                }
                aside.values.push((hindrance, index, value));
                set(gl, hindrance, index, [hindrance.neutral as f32; 4]);
            }
        }
        Ok(aside)
    }
}
