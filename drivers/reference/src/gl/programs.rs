//! Shaders, programs, vertex arrays and draws.

use glvet_model::UniformType::{Float, Int, Uint};

use super::arguments::*;

entry_points! { |gl|
    NOT_GL21 now glCreateShader(stage) = gl.create_shader_object(Some(stage));
    NOT_GL21 now glDeleteShader(name) = gl.delete_shader_object(name, false);
    NOT_GL21 now glShaderSource(name, n, parts, lengths) = gl.shader_source(name, source_text(&parts.strings().read(n)?, lengths)?);
    NOT_GL21 now glCompileShader(name) = gl.compile_shader(name);
    NOT_GL21 now glGetShaderiv(name, query, out) = out.answer(gl.get_shader_object(name, false, query));
    NOT_GL21 now glGetShaderInfoLog(name, room, length, out) = write_log(&gl.info_log(name, false)?, room, length, out);
    NOT_GL21 now glCreateProgram() = gl.create_shader_object(None);
    NOT_GL21 now glDeleteProgram(name) = gl.delete_shader_object(name, true);
    NOT_GL21 now glIsProgram(name) = Ok(gl.is_program(name).into());
    NOT_GL21 now glAttachShader(program, shader) = gl.attach_shader(program, shader);
    NOT_GL21 now glBindAttribLocation(program, index, name) = gl.bind_attrib_location(program, index, name.text());
    NOT_GL21 now glLinkProgram(name) = gl.link_program(name);
    NOT_GL21 now glGetProgramiv(name, query, out) = out.answer(gl.get_shader_object(name, true, query));
    NOT_GL21 now glGetProgramInfoLog(name, room, length, out) = write_log(&gl.info_log(name, true)?, room, length, out);
    NOT_GL21 listed glUseProgram(name) = gl.use_program(name);
    NOT_GL21 now glGetAttribLocation(program, name) = gl.get_attrib_location(program, &name.text());
    NOT_GL21 now glGetUniformLocation(program, name) = gl.get_uniform_location(program, &name.text());

    NOT_GL21 listed glUniform1i(location, x) = gl.uniform_sampler(location, x);
    NOT_GL21 listed glUniform2i(location, x, y) = gl.uniform(location, Int, &[x, y].map(f64::from));
    NOT_GL21 listed glUniform3i(location, x, y, z) = gl.uniform(location, Int, &[x, y, z].map(f64::from));
    NOT_GL21 listed glUniform4i(location, x, y, z, w) = gl.uniform(location, Int, &[x, y, z, w].map(f64::from));
    MODERN listed glUniform1ui(location, x) = gl.uniform(location, Uint, &[x.into()]);
    MODERN listed glUniform4ui(location, x, y, z, w) = gl.uniform(location, Uint, &[x, y, z, w].map(f64::from));
    NOT_GL21 listed glUniform1f(location, x) = gl.uniform(location, Float, &[x.into()]);
    NOT_GL21 listed glUniform2f(location, x, y) = gl.uniform(location, Float, &[x, y].map(f64::from));
    NOT_GL21 listed glUniform3f(location, x, y, z) = gl.uniform(location, Float, &[x, y, z].map(f64::from));
    NOT_GL21 listed glUniform4f(location, x, y, z, w) = gl.uniform(location, Float, &[x, y, z, w].map(f64::from));

    MODERN now glGenVertexArrays(n, out) = generate(n, out, || gl.gen_vertex_array());
    MODERN now glDeleteVertexArrays(n, names) = delete(n, names, |name| gl.delete_vertex_array(name));
    MODERN now glIsVertexArray(name) = Ok(gl.is_vertex_array(name).into());
    MODERN now glBindVertexArray(name) = gl.bind_vertex_array(name);
    NOT_GL21 now glEnableVertexAttribArray(index) = gl.enable_array(index, true);
    NOT_GL21 now glDisableVertexAttribArray(index) = gl.enable_array(index, false);
    NOT_GL21 now glVertexAttribPointer(index, size, kind, _normalized, stride, data) = gl.vertex_attrib_pointer(index, size, kind, stride, data.memory());
    NOT_GL21 now glDrawArrays(mode, first, n) = gl.draw_arrays(mode, first, n);
    LATEST now glDispatchCompute(x, y, z) = gl.dispatch_compute([x, y, z]);
}
