//! Buffer objects.

use glvet_model::Selector::{Name, Target};

use super::arguments::*;

entry_points! { |gl|
    ALL now glGenBuffers(n, out) = generate(n, out, || gl.gen_buffer());
    GL4 now glCreateBuffers(n, out) = generate(n, out, || gl.create_buffer());
    ALL now glDeleteBuffers(n, names) = delete(n, names, |name| gl.delete_buffer(name));
    ALL now glIsBuffer(name) = Ok(gl.is_buffer(name).into());
    ALL now glBindBuffer(target, name) = gl.bind_buffer(target, name);
    ALL now glBufferData(target, size, data, usage) = gl.buffer_data(target, size, &*data.memory(), usage);
    GL4 now glNamedBufferData(name, size, data, usage) = gl.buffer_data(Name(name), size, &*data.memory(), usage);
    GL4 now glBufferStorage(target, size, data, flags) = gl.buffer_storage(target, size, &*data.memory(), flags);
    GL4 now glNamedBufferStorage(name, size, data, flags) = gl.buffer_storage(Name(name), size, &*data.memory(), flags);
    ALL now glBufferSubData(target, offset, size, data) = gl.buffer_sub_data(target, offset, size, &*data.memory());
    GL4 now glNamedBufferSubData(name, offset, size, data) = gl.buffer_sub_data(Name(name), offset, size, &*data.memory());
    DESKTOP now glGetBufferSubData(target, offset, size, out) = gl.get_buffer_sub_data(target, offset, size, &*out.memory());
    GL4 now glGetNamedBufferSubData(name, offset, size, out) = gl.get_buffer_sub_data(Name(name), offset, size, &*out.memory());
    MODERN now glCopyBufferSubData(read, write, from, to, size) = gl.copy_buffer_sub_data((Target(read), from), (Target(write), to), size);
    ALL now glGetBufferParameteriv(target, name, out) = out.answer(gl.get_buffer_parameter(target, name));
    DESKTOP now glMapBuffer(target, access) = gl.map_buffer(target, access).map(|bytes| bytes.cast());
    MODERN now glMapBufferRange(target, offset, length, access) = gl.map_buffer_range(target, offset, length, access).map(|bytes| bytes.cast());
    NOT_ES2 now glUnmapBuffer(target) = gl.unmap_buffer(target).map(|()| 1);
}
