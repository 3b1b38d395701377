//! The commands whose pointer arguments need more than one read or write.

use std::ffi::{c_char, c_void};

use glvet_model::{Error, Given, Gl, Mailbox, Result, count};
use glvet_registry::gl::{TEXTURE_BORDER_COLOR, TEXTURE_SWIZZLE_RGBA};

use crate::client::Pointer;

/// Format, type and pointer.
type Upload = (u32, u32, Pointer<c_void>);

/// Every command has finished by the time that it returns.
pub fn finish(_: &mut Gl) -> Result {
    Ok(())
}

pub fn mailbox(name: Pointer<Mailbox>) -> Result<Mailbox> {
    name.at(0).ok_or(Error::InvalidOperation)
}

fn parameter_values<T: Copy>(name: u32, values: Pointer<T>) -> Result<Vec<T>> {
    let is_vector = matches!(name, TEXTURE_BORDER_COLOR | TEXTURE_SWIZZLE_RGBA);
    values.read(if is_vector { 4 } else { 1 })
}

pub fn tex_integers<T: Copy + Into<i64>>(
    gl: &mut Gl,
    target: u32,
    name: u32,
    values: Pointer<T>,
) -> Result {
    let values = parameter_values(name, values)?.into_iter().map(Into::into);
    gl.tex_parameter_integers(target, name, &values.collect::<Vec<_>>())
}

/// GetTexParameterI, which converts no colour. Signed and unsigned values have the same bits.
pub fn get_tex_integers(gl: &mut Gl, target: u32, name: u32, out: Pointer<u32>) -> Result {
    let values = gl.get_tex_parameter(target, name)?.doubles();
    out.write(values.into_iter().map(|value| value.round() as i64 as u32));
    Ok(())
}

pub fn tex_parameters<T: Copy>(
    gl: &mut Gl,
    target: u32,
    name: u32,
    values: Pointer<T>,
    given: fn(T) -> Given,
) -> Result {
    let values: Vec<_> = parameter_values(name, values)?
        .into_iter()
        .map(given)
        .collect();
    gl.submit(move |gl| gl.outside_begin()?.tex_parameter(target, name, &values))
}

#[allow(clippy::too_many_arguments, reason = "it mirrors glTexImage")]
pub fn tex_image(
    gl: &mut Gl,
    dimensions: usize,
    target: u32,
    level: i32,
    internal: i32,
    size: [i32; 3],
    border: i32,
    upload: Upload,
) -> Result {
    let source = gl.source(dimensions, size, upload.0, upload.1, upload.2.memory());
    let define = move |gl: &mut Gl| {
        gl.outside_begin()?
            .tex_image(dimensions, target, level, internal, size, border, &source)
    };
    // A proxy is never compiled.
    if gl.is_proxy(target) {
        define(gl)
    } else {
        gl.submit(define)
    }
}

pub fn tex_sub_image(
    gl: &mut Gl,
    dimensions: usize,
    target: u32,
    level: i32,
    offset: [i32; 3],
    size: [i32; 3],
    upload: Upload,
) -> Result {
    let source = gl.source(dimensions, size, upload.0, upload.1, upload.2.memory());
    gl.submit(move |gl| {
        gl.outside_begin()?
            .tex_sub_image(dimensions, target, level, offset, size, &source)
    })
}

/// A bad count is an error when the command runs, not when it is compiled.
pub fn prioritize(gl: &mut Gl, names: Result<Vec<u32>>, priorities: Result<Vec<f32>>) -> Result {
    gl.submit(move |gl| {
        gl.outside_begin()?
            .prioritize_textures(&names.clone()?, &priorities.clone()?);
        Ok(())
    })
}

pub fn are_resident(gl: &mut Gl, names: &[u32], out: Pointer<u8>) -> Result<u8> {
    let residences = gl.residences(names)?;
    let all = !residences.contains(&false);
    if !all {
        out.write(residences.into_iter().map(u8::from));
    }
    Ok(all.into())
}

pub fn source_text(parts: &[Pointer<c_char>], lengths: Pointer<i32>) -> Result<String> {
    let part = |(index, part): (usize, &Pointer<c_char>)| match lengths.at(index) {
        Some(len @ 0..) => Ok(part
            .read(len)?
            .into_iter()
            .map(|byte| char::from(byte.to_ne_bytes()[0]))
            .collect()),
        _ => Ok(part.text()),
    };
    parts.iter().enumerate().map(part).collect()
}

pub fn write_log(log: &str, room: i32, length: Pointer<i32>, out: Pointer<u8>) -> Result {
    let room = count(room)?;
    let len = log.len().min(room.saturating_sub(1));
    out.write(log.bytes().take(len).chain([0]).take(room));
    length.write([len as i32]);
    Ok(())
}
