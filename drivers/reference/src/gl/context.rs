//! The context's own state, and sync objects.

use super::arguments::*;

entry_points! { |gl|
    ALL now glGetError() = Ok(gl.get_error());
    ALL now glGetString(name) = gl.get_string(name).map(|text| text.as_ptr().cast());
    MODERN now glGetStringi(name, index) = gl.get_indexed_string(name, index).map(|text| text.as_ptr().cast());
    ALL now glFinish() = finish(gl);
    ALL now glFlush() = finish(gl);
    ALL listed glEnable(cap) = gl.set_enabled(cap, true);
    ALL listed glDisable(cap) = gl.set_enabled(cap, false);
    ALL now glIsEnabled(cap) = gl.is_enabled(cap).map(u8::from);
    ALL listed glHint(target, mode) = gl.hint(target, mode);
    ALL now glGetBooleanv(name, out) = out.answer(gl.get(name));
    ALL now glGetIntegerv(name, out) = out.answer(gl.get(name));
    MODERN now glGetInteger64v(name, out) = out.answer(gl.get(name));
    ALL now glGetFloatv(name, out) = out.answer(gl.get(name));
    DESKTOP now glGetDoublev(name, out) = out.answer(gl.get(name));
    GL3_OR_ES32 now glGetBooleani_v(name, index, out) = out.answer(gl.get_indexed(name, index));
    MODERN now glGetIntegeri_v(name, index, out) = out.answer(gl.get_indexed(name, index));
    MODERN now glGetInteger64i_v(name, index, out) = out.answer(gl.get_indexed(name, index));
    GL4 now glGetFloati_v(name, index, out) = out.answer(gl.get_indexed(name, index));

    MODERN now glFenceSync(condition, flags) = gl.fence_sync(condition, flags);
    MODERN now glIsSync(sync) = Ok(gl.is_sync(sync).into());
    MODERN now glDeleteSync(sync) = gl.delete_sync(sync);
    MODERN now glClientWaitSync(sync, flags, _timeout) = client_wait_sync(gl, sync, flags);
    MODERN now glWaitSync(sync, flags, timeout) = gl.wait_sync(sync, flags, timeout);
    MODERN now glGetSynciv(sync, name, room, length, out) = write_list(&gl.get_sync(sync, name)?.integers(), room, length, out);
    LATEST now glMemoryBarrier(barriers) = gl.memory_barrier(barriers, false);
    LATEST now glMemoryBarrierByRegion(barriers) = gl.memory_barrier(barriers, true);
    GL4 now glTextureBarrier() = finish(gl);
}
