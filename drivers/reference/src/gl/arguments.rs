//! The commands whose pointer arguments need more than one read or write.

use std::ffi::{c_char, c_void};
use std::sync::Arc;

use glvet_model::{Error, Given, Gl, Mailbox, Memory, Result, Selector, State, count};
use glvet_registry::gl::{COLOR, TEXTURE_BORDER_COLOR, TEXTURE_SWIZZLE_RGBA, WAIT_FAILED};

use crate::client::Pointer;

/// Format, type and pointer.
type Upload = (u32, u32, Pointer<c_void>);
/// Format, size in bytes and pointer.
type CompressedUpload = (u32, i32, Pointer<c_void>);

/// Every command has finished by the time that it returns.
pub fn finish(_: &mut Gl) -> Result {
    Ok(())
}

/// Runs or records a command whose pointer arguments have been copied.
pub fn list(gl: &mut Gl, command: impl Fn(&mut Gl) -> Result + Send + Sync + 'static) -> Result {
    gl.submit(move |gl| command(gl.outside_begin()?))
}

pub fn generate(number: i32, out: Pointer<u32>, next: impl FnMut() -> u32) -> Result {
    count(number).map(|number| out.write(std::iter::repeat_with(next).take(number)))
}

pub fn delete(number: i32, names: Pointer<u32>, delete: impl FnMut(u32)) -> Result {
    names
        .read(number)
        .map(|names| names.into_iter().for_each(delete))
}

/// A null array stands for zeros.
pub fn name_at(names: Pointer<u32>) -> impl Fn(usize) -> u32 {
    move |index| names.at(index).unwrap_or(0)
}

pub fn mailbox<T: Copy>(name: Pointer<T>) -> Result<Mailbox> {
    let mut mailbox = [0; 64];
    if name.is_null() {
        return Err(Error::InvalidOperation);
    }
    name.memory().read(0, &mut mailbox);
    Ok(mailbox)
}

/// The values of a texture or sampler parameter.
pub fn given<T: Copy, U>(name: u32, values: Pointer<T>, convert: fn(T) -> U) -> Result<Vec<U>> {
    let is_vector = matches!(name, TEXTURE_BORDER_COLOR | TEXTURE_SWIZZLE_RGBA);
    let values = values.read(if is_vector { 4 } else { 1 })?;
    Ok(values.into_iter().map(convert).collect())
}

pub fn tex_parameters(gl: &mut Gl, texture: Selector, name: u32, values: Vec<Given>) -> Result {
    list(gl, move |gl| gl.tex_parameter(texture, name, &values))
}

pub fn tex_integers(gl: &mut Gl, texture: Selector, name: u32, values: Vec<i64>) -> Result {
    list(gl, move |gl| {
        gl.tex_parameter_integers(texture, name, &values)
    })
}

pub fn sampler_parameters(gl: &mut Gl, sampler: u32, name: u32, values: Vec<Given>) -> Result {
    list(gl, move |gl| gl.sampler_parameter(sampler, name, &values))
}

pub fn sampler_integers(gl: &mut Gl, sampler: u32, name: u32, values: Vec<i64>) -> Result {
    list(gl, move |gl| {
        gl.sampler_parameter_integers(sampler, name, &values)
    })
}

/// The `I` forms of the queries, which convert no colour. Signed and unsigned have the same bits.
pub fn unconverted<T: Copy>(
    state: Result<State>,
    out: Pointer<T>,
    from_bits: fn(u32) -> T,
) -> Result {
    let values = state?.doubles().into_iter();
    out.write(values.map(|value| from_bits(value.round() as i64 as u32)));
    Ok(())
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
    define(gl, target, move |gl| {
        gl.tex_image(dimensions, target, level, internal, size, border, &source)
    })
}

/// A proxy is never compiled.
fn define(
    gl: &mut Gl,
    target: u32,
    command: impl Fn(&mut Gl) -> Result + Send + Sync + 'static,
) -> Result {
    match gl.is_proxy(target) {
        true => command(gl.outside_begin()?),
        false => list(gl, command),
    }
}

pub fn tex_sub_image(
    gl: &mut Gl,
    dimensions: usize,
    texture: Selector,
    level: i32,
    offset: [i32; 3],
    size: [i32; 3],
    upload: Upload,
) -> Result {
    let source = gl.source(dimensions, size, upload.0, upload.1, upload.2.memory());
    list(gl, move |gl| {
        gl.tex_sub_image(dimensions, texture, level, offset, size, &source)
    })
}

pub fn compressed_image(
    gl: &mut Gl,
    dimensions: usize,
    target: u32,
    level: i32,
    size: [i32; 3],
    border: i32,
    (format, length, data): CompressedUpload,
) -> Result {
    // A proxy reads no data.
    let data = if gl.is_proxy(target) {
        Pointer::NULL
    } else {
        data
    };
    let source = gl.compressed_source(dimensions, size, format, length, &*data.memory());
    define(gl, target, move |gl| {
        gl.compressed_image(target, level, border, &source)
    })
}

pub fn compressed_sub_image(
    gl: &mut Gl,
    dimensions: usize,
    texture: Selector,
    level: i32,
    offset: [i32; 3],
    size: [i32; 3],
    (format, length, data): CompressedUpload,
) -> Result {
    let source = gl.compressed_source(dimensions, size, format, length, &*data.memory());
    list(gl, move |gl| {
        gl.compressed_sub_image(texture, level, offset, &source)
    })
}

/// Four values for a colour, and else one.
pub fn clear_value<T: Copy + Default>(buffer: u32, values: Pointer<T>) -> [T; 4] {
    [0, 1, 2, 3].map(|index| {
        values
            .at(if buffer == COLOR { index } else { 0 })
            .unwrap_or_default()
    })
}

pub fn pixel_map(gl: &mut Gl, map: u32, size: i32, kind: u32, values: Arc<dyn Memory>) -> Result {
    let entries = gl.pixel_map_source(map, size, kind, values);
    list(gl, move |gl| {
        entries.clone().map(|entries| gl.pixel_map(map, entries))
    })
}

/// A bad count is an error when the command runs, not when it is compiled.
pub fn prioritize(gl: &mut Gl, names: Result<Vec<u32>>, priorities: Result<Vec<f32>>) -> Result {
    list(gl, move |gl| {
        gl.prioritize_textures(&names.clone()?, &priorities.clone()?);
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

/// It is the one command that does not return zero when it fails.
pub fn client_wait_sync(gl: &mut Gl, sync: usize, flags: u32) -> Result<u32> {
    let waited = gl.client_wait_sync(sync, flags);
    gl.report(waited);
    Ok(waited.unwrap_or(WAIT_FAILED))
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

/// Writes as many values as there is room for, and their number.
pub fn write_list(values: &[i32], room: i32, length: Pointer<i32>, out: Pointer<i32>) -> Result {
    let values = &values[..values.len().min(count(room)?)];
    out.write(values.iter().copied());
    length.write([values.len() as i32]);
    Ok(())
}

pub fn write_log(log: &str, room: i32, length: Pointer<i32>, out: Pointer<c_char>) -> Result {
    let room = count(room)?;
    let len = log.len().min(room.saturating_sub(1));
    let bytes = log.bytes().take(len).chain([0]).take(room);
    out.write(bytes.map(|byte| c_char::from_ne_bytes([byte])));
    length.write([len as i32]);
    Ok(())
}
