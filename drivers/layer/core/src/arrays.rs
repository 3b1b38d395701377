//! Reads the arrays that a program passes.

use std::ffi::c_void;
use std::slice;

use glvet_registry::gl;

// The registry makes no constant of a name that starts with a digit.
const TWO_BYTES: u32 = 0x1407;
const THREE_BYTES: u32 = 0x1408;
const FOUR_BYTES: u32 = 0x1409;

/// An array argument. It is empty if the count is negative or the pointer is null.
///
/// # Safety
///
/// Otherwise there are `count` elements.
pub unsafe fn array<'a, T>(count: i32, first: *const T) -> &'a [T] {
    match usize::try_from(count) {
        // SAFETY: the caller vouches for it.
        Ok(count) if !first.is_null() => unsafe { slice::from_raw_parts(first, count) },
        _ => &[],
    }
}

/// The offsets of glCallLists, or `None` if it is an error.
///
/// # Safety
///
/// `lists` is null, or has `count` elements of that type.
pub unsafe fn list_offsets(count: i32, kind: u32, lists: *const c_void) -> Option<Vec<u32>> {
    type Read = fn(&[u8]) -> Option<u32>;
    let (width, read): (i32, Read) = match kind {
        gl::BYTE => (1, |bytes| Some(bytes[0] as i8 as u32)),
        gl::SHORT => (2, |bytes| {
            Some(i16::from_ne_bytes(*bytes.first_chunk()?) as u32)
        }),
        gl::UNSIGNED_SHORT => (2, |bytes| {
            Some(u16::from_ne_bytes(*bytes.first_chunk()?).into())
        }),
        gl::INT | gl::UNSIGNED_INT => (4, |bytes| Some(u32::from_ne_bytes(*bytes.first_chunk()?))),
        gl::FLOAT => (4, |bytes| {
            Some(f32::from_ne_bytes(*bytes.first_chunk()?) as i32 as u32)
        }),
        gl::UNSIGNED_BYTE => (1, big_endian),
        TWO_BYTES => (2, big_endian),
        THREE_BYTES => (3, big_endian),
        FOUR_BYTES => (4, big_endian),
        _ => return None,
    };
    let length = count.checked_mul(width).filter(|&length| length >= 0)?;
    // SAFETY: the caller vouches for it.
    let bytes = unsafe { array(length, lists.cast::<u8>()) };
    bytes.chunks_exact(width as usize).map(read).collect()
}

fn big_endian(bytes: &[u8]) -> Option<u32> {
    Some(
        bytes
            .iter()
            .fold(0, |number, &byte| number << 8 | u32::from(byte)),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn offsets_are_read_in_their_type() {
        let bytes = [1u8, 255, 2, 0, 0, 3];
        // SAFETY: no count below reaches past the six bytes.
        let read = |count, kind| unsafe { list_offsets(count, kind, bytes.as_ptr().cast()) };
        assert_eq!(read(2, gl::BYTE), Some(vec![1, u32::MAX]));
        assert_eq!(read(2, THREE_BYTES), Some(vec![0x01_FF02, 3]));
        assert_eq!(read(-1, gl::BYTE), None);
        assert_eq!(read(0, gl::DOUBLE), None);
    }
}
