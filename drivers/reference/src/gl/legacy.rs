//! What only the compatibility profile has.

use glvet_model::Given::{Float, Int};
use glvet_registry::gl::{FLOAT, TEXTURE0, UNSIGNED_INT, UNSIGNED_SHORT};

use super::arguments::*;

entry_points! { |gl|
    LEGACY own glPrioritizeTextures(n, names, priorities) = prioritize(gl, names.read(n), priorities.read(n));
    LEGACY now glAreTexturesResident(n, names, out) = are_resident(gl, &names.read(n)?, out);

    LEGACY listed glBegin(mode) = gl.begin(mode);
    LEGACY anywhere glEnd() = gl.end();
    LEGACY anywhere glVertex2f(x, y) = gl.vertex([x, y, 0.0, 1.0]);
    LEGACY anywhere glColor4f(red, green, blue, alpha) = gl.color([red, green, blue, alpha]);
    LEGACY anywhere glTexCoord4f(s, t, r, q) = gl.tex_coord(TEXTURE0, [s, t, r, q]);
    LEGACY anywhere glMultiTexCoord4f(unit, s, t, r, q) = gl.tex_coord(unit, [s, t, r, q]);
    LEGACY listed glTexEnvi(target, name, value) = gl.tex_env_value(target, name, Int(value));
    LEGACY listed glTexEnvf(target, name, value) = gl.tex_env_value(target, name, Float(value));
    LEGACY now glGetTexEnviv(target, name, out) = out.answer(gl.get_tex_env(target, name));
    LEGACY now glGetTexEnvfv(target, name, out) = out.answer(gl.get_tex_env(target, name));

    LEGACY now glGenLists(range) = gl.gen_lists(range);
    LEGACY now glNewList(name, mode) = gl.new_list(name, mode);
    LEGACY now glEndList() = gl.end_list();
    LEGACY anywhere glCallList(name) = gl.call_list(name);
    LEGACY now glDeleteLists(first, range) = gl.delete_lists(first, range);
    LEGACY now glIsList(name) = Ok(gl.is_list(name).into());
    LEGACY listed glPushAttrib(mask) = gl.push_attrib(mask);
    LEGACY listed glPopAttrib() = gl.pop_attrib();
    LEGACY now glPushClientAttrib(mask) = gl.push_client_attrib(mask);
    LEGACY now glPopClientAttrib() = gl.pop_client_attrib();

    LEGACY listed glPixelTransferi(name, value) = gl.pixel_transfer(name, value.into());
    LEGACY listed glPixelTransferf(name, value) = gl.pixel_transfer(name, value.into());
    LEGACY listed glPixelZoom(x, y) = gl.pixel_zoom([x, y]);
    LEGACY own glPixelMapfv(map, size, values) = pixel_map(gl, map, size, FLOAT, values.memory());
    LEGACY own glPixelMapuiv(map, size, values) = pixel_map(gl, map, size, UNSIGNED_INT, values.memory());
    LEGACY own glPixelMapusv(map, size, values) = pixel_map(gl, map, size, UNSIGNED_SHORT, values.memory());
    LEGACY now glGetPixelMapfv(map, out) = gl.get_pixel_map(map, FLOAT, out.memory());
    LEGACY now glGetPixelMapuiv(map, out) = gl.get_pixel_map(map, UNSIGNED_INT, out.memory());
    LEGACY now glGetPixelMapusv(map, out) = gl.get_pixel_map(map, UNSIGNED_SHORT, out.memory());
    LEGACY sets glWindowPos2i(x, y) = gl.window_position([x, y].map(f64::from));
    LEGACY sets glRasterPos2i(x, y) = gl.raster_position([x, y].map(f64::from));
    LEGACY sets glRasterPos2f(x, y) = gl.raster_position([x, y].map(f64::from));
    LEGACY own glDrawPixels(width, height, format, kind, pixels) = {
        let source = gl.rectangle_source([width, height], format, kind, pixels.memory());
        list(gl, move |gl| gl.draw_pixels([width, height], &source))
    };
    LEGACY listed glCopyPixels(x, y, width, height, kind) = gl.copy_pixels([x, y], [width, height], kind);
}
