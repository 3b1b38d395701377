//! Pixel and buffer data.

use std::ffi::{CStr, c_char, c_void};
use std::marker::PhantomData;
use std::sync::Arc;

use super::arguments::Input;
use crate::prelude::*;

/// The data argument of a call. It stays in the caller's memory until a hook replaces it.
#[derive(Clone, Default)]
pub struct Memory {
    address: usize,
    owned: Option<Arc<Vec<u8>>>,
}

impl Memory {
    /// Null, or offset 0 of the bound buffer.
    pub const NULL: Self = Self {
        address: 0,
        owned: None,
    };

    pub fn is_null(&self) -> bool {
        self.address == 0
    }

    /// The same pointer or buffer offset, that many bytes on.
    pub fn moved(&self, bytes: isize) -> Self {
        Self {
            address: self.address.wrapping_add_signed(bytes),
            owned: self.owned.clone(),
        }
    }
}

impl From<Vec<u8>> for Memory {
    fn from(bytes: Vec<u8>) -> Self {
        Self {
            address: bytes.as_ptr().expose_provenance(),
            owned: Some(Arc::new(bytes)),
        }
    }
}

macro_rules! untyped_pointers {
    ($($pointer:ty),*) => {$(
        impl Input for $pointer {
            type C = Self;
            type Field = Memory;
            type Held = usize;
            unsafe fn load(raw: Self, _: &Call) -> Memory {
                Memory { address: raw.expose_provenance(), owned: None }
            }
            fn hold(field: &Memory, _: &Call) -> usize { field.address }
            fn pass(held: &usize) -> Self { *held as Self }
        }
    )*};
}

untyped_pointers!(*const c_void, *mut c_void);

/// A typed pointer that goes to the host as it came.
pub struct Pointer<C>(PhantomData<C>);

impl<T> Input for Pointer<*const T> {
    type C = *const T;
    type Field = Memory;
    type Held = usize;
    unsafe fn load(raw: *const T, _: &Call) -> Memory {
        Memory::NULL.moved(raw.expose_provenance().cast_signed())
    }
    fn hold(field: &Memory, _: &Call) -> usize {
        field.address
    }
    fn pass(held: &usize) -> *const T {
        *held as *const T
    }
}

impl Call {
    /// The text that a legal `glShaderSource` gives.
    pub fn source(&self) -> String {
        assert_eq!(self.command, glShaderSource);
        let parts = self.data.address as *const *const c_char;
        let lengths = self.lengths.address as *const i32;
        // SAFETY: both arrays have `n` elements, and a part without a length is a C string.
        let part = |index| unsafe {
            let start = parts.add(index).read();
            let length = (!lengths.is_null()).then(|| lengths.add(index).read());
            match length.and_then(|length| usize::try_from(length).ok()) {
                Some(length) => std::slice::from_raw_parts(start.cast(), length),
                None => CStr::from_ptr(start).to_bytes(),
            }
        };
        let parts = (0..self.n.max(0) as usize).map(part);
        parts.map(String::from_utf8_lossy).collect()
    }

    /// A copy of `pixels` up to the end of the last pixel, gaps included. It is empty for null, a
    /// buffer offset or an unknown type. Ask only of a call that is legal, with its own sizes.
    pub fn bytes(&self) -> Vec<u8> {
        let length = self.extent();
        if length == 0 {
            return Vec::new();
        }
        // SAFETY: a legal call's memory reaches to its last pixel.
        unsafe { std::slice::from_raw_parts(self.pixels.address as _, length) }.into()
    }

    /// Writes over what [`bytes`](Self::bytes) reads.
    pub fn write_bytes(&self, bytes: &[u8]) {
        let length = bytes.len().min(self.extent());
        if length > 0 {
            // SAFETY: as above, and `bytes` is the hook's own memory.
            unsafe { (self.pixels.address as *mut u8).copy_from(bytes.as_ptr(), length) };
        }
    }

    fn extent(&self) -> usize {
        let packs = matches!(self.command, glReadPixels | glGetTexImage);
        let setting = |pack, unpack| integer(if packs { pack } else { unpack }).max(0) as usize;
        if self.pixels.is_null()
            || setting(PIXEL_PACK_BUFFER_BINDING, PIXEL_UNPACK_BUFFER_BINDING) != 0
        {
            return 0;
        }
        let size = match self.command {
            glCompressedTexImage2D
            | glCompressedTexSubImage2D
            | glCompressedTexImage3D
            | glCompressedTexSubImage3D => {
                return self.image_size.max(0) as usize;
            }
            glGetTexImage => [TEXTURE_WIDTH, TEXTURE_HEIGHT, TEXTURE_DEPTH]
                .map(|pname| level_parameter(self.target, self.level, pname)),
            _ => [self.width, self.height, self.depth],
        };
        let [width, height, depth] = size.map(|side| side.max(0) as usize);
        let pixel = pixel_size(self.format, self.kind);
        if pixel == 0 || [width, height, depth].contains(&0) {
            return 0;
        }
        let or = |set: usize, otherwise| if set == 0 { otherwise } else { set };
        let row = (or(setting(PACK_ROW_LENGTH, UNPACK_ROW_LENGTH), width) * pixel)
            .next_multiple_of(or(setting(PACK_ALIGNMENT, UNPACK_ALIGNMENT), 1));
        let mut rows = setting(PACK_SKIP_ROWS, UNPACK_SKIP_ROWS) + height - 1;
        if matches!(
            self.target,
            TEXTURE_3D | TEXTURE_2D_ARRAY | TEXTURE_CUBE_MAP_ARRAY
        ) {
            rows += or(setting(PACK_IMAGE_HEIGHT, UNPACK_IMAGE_HEIGHT), height)
                * (setting(PACK_SKIP_IMAGES, UNPACK_SKIP_IMAGES) + depth - 1);
        }
        rows * row + (setting(PACK_SKIP_PIXELS, UNPACK_SKIP_PIXELS) + width) * pixel
    }
}

/// In bytes; 0 if unknown.
fn pixel_size(format: u32, kind: u32) -> usize {
    let channels = match format {
        RED | GREEN | BLUE | ALPHA | LUMINANCE | RED_INTEGER | DEPTH_COMPONENT => 1,
        RG | RG_INTEGER | LUMINANCE_ALPHA => 2,
        RGB | BGR | RGB_INTEGER => 3,
        RGBA | BGRA | RGBA_INTEGER => 4,
        DEPTH_STENCIL if kind == FLOAT_32_UNSIGNED_INT_24_8_REV => return 8,
        _ => return 0,
    };
    match kind {
        BYTE | UNSIGNED_BYTE => channels,
        SHORT | UNSIGNED_SHORT | HALF_FLOAT | HALF_FLOAT_OES => 2 * channels,
        INT | UNSIGNED_INT | FLOAT => 4 * channels,
        UNSIGNED_BYTE_3_3_2 | UNSIGNED_BYTE_2_3_3_REV => 1,
        UNSIGNED_SHORT_4_4_4_4 | UNSIGNED_SHORT_5_5_5_1 => 2,
        UNSIGNED_SHORT_5_6_5..=UNSIGNED_SHORT_1_5_5_5_REV => 2,
        UNSIGNED_INT_8_8_8_8 | UNSIGNED_INT_8_8_8_8_REV => 4,
        UNSIGNED_INT_10_10_10_2 | UNSIGNED_INT_2_10_10_10_REV => 4,
        UNSIGNED_INT_10F_11F_11F_REV | UNSIGNED_INT_5_9_9_9_REV => 4,
        _ => 0,
    }
}
