//! The pixel-store state and pixel buffers.

use glvet_registry::Command::glUnmapBuffer;
use glvet_registry::gl;

use super::formats::Format;
use super::object::Image;
use super::pixels::{COARSE, Layout, Pixel, rounding_of};
use super::state::Content;
use super::{Check, ENUM, Judged, OPERATION, Rules, UNUSED_ENUMS, Undefined, VALUE, defined};
use crate::capabilities::{ALWAYS, Condition};
use crate::step::{Arg, Op, SIDES, Step};

pub(super) const PIXEL_BUFFERS: Condition = "gl or es >= 3.0";
const UNPACK_PARTS: Condition = "gl or es >= 3.0 or GL_EXT_unpack_subimage";
const PACK_PARTS: Condition = "gl or es >= 3.0 or GL_NV_pack_subimage";

/// A parameter of glPixelStore.
#[derive(Clone, Copy)]
pub(crate) struct Mode {
    pub name: u32,
    pub needs: Condition,
}

const fn mode(name: u32, needs: Condition) -> Mode {
    Mode { name, needs }
}

/// The modes of one direction, in the order that [`Rules::layout`] counts on.
type Modes = [Mode; 7];

pub(crate) const UNPACK: Modes = [
    mode(gl::UNPACK_ALIGNMENT, ALWAYS),
    mode(gl::UNPACK_ROW_LENGTH, UNPACK_PARTS),
    mode(gl::UNPACK_IMAGE_HEIGHT, "gl or es >= 3.0"),
    mode(gl::UNPACK_SKIP_PIXELS, UNPACK_PARTS),
    mode(gl::UNPACK_SKIP_ROWS, UNPACK_PARTS),
    mode(gl::UNPACK_SKIP_IMAGES, "gl or es >= 3.0"),
    mode(gl::UNPACK_SWAP_BYTES, "gl"),
];
pub(crate) const PACK: Modes = [
    mode(gl::PACK_ALIGNMENT, ALWAYS),
    mode(gl::PACK_ROW_LENGTH, PACK_PARTS),
    mode(gl::PACK_IMAGE_HEIGHT, "gl"),
    mode(gl::PACK_SKIP_PIXELS, PACK_PARTS),
    mode(gl::PACK_SKIP_ROWS, PACK_PARTS),
    mode(gl::PACK_SKIP_IMAGES, "gl"),
    mode(gl::PACK_SWAP_BYTES, "gl"),
];
pub(crate) const CLIENT_STORAGE: Mode =
    mode(gl::UNPACK_CLIENT_STORAGE_APPLE, "GL_APPLE_client_storage");

pub(crate) const LSB_FIRST: Mode = mode(gl::UNPACK_LSB_FIRST, "gl");

/// The data of an upload.
pub(super) struct Upload {
    pub content: Content,
    /// Whether the driver may keep the client's memory as the image's storage.
    pub may_alias: bool,
}

impl Rules<'_> {
    /// Refuses a name that is no pixel-store mode here.
    /// GL 4.6 §8.4.1; ES 3.2 §8.4.1.
    pub(super) fn check_mode(&mut self, name: u32) -> Judged<()> {
        let mut modes = UNPACK
            .iter()
            .chain(&PACK)
            .chain([&CLIENT_STORAGE, &LSB_FIRST]);
        let known = match modes.find(|mode| mode.name == name) {
            Some(mode) => self.offered(mode.needs)?,
            None => defined(UNUSED_ENUMS.contains(&name)).map(|()| false)?,
        };
        self.refuse_if(!known, "unknown parameter", ENUM);
        Ok(())
    }

    /// GL 4.6 §8.4.1; ES 3.2 §8.4.1.
    pub(super) fn pixel_store(&mut self, step: &Step) -> Judged {
        let (name, given) = (step.token("pname"), step.arg("param"));
        self.check_mode(name)?;
        let (value, legal) = match name {
            gl::UNPACK_SWAP_BYTES
            | gl::PACK_SWAP_BYTES
            | gl::UNPACK_CLIENT_STORAGE_APPLE
            | gl::UNPACK_LSB_FIRST => ((given.float() != 0.0).into(), true),
            gl::UNPACK_ALIGNMENT | gl::PACK_ALIGNMENT => {
                (given.int(), matches!(given.int(), 1 | 2 | 4 | 8))
            }
            _ => (given.int(), given.int() >= 0),
        };
        let is_unknown = !self.refusals.is_empty();
        self.refuse_if(
            !legal || is_unknown && given.float() < 0.0,
            "value out of range",
            VALUE,
        );
        self.settle()?;
        self.context_mut().store.insert(name, value);
        Ok(Check::Nothing)
    }

    /// Where the pixels of a transfer lie.
    pub fn layout(&self, modes: &Modes, encoding: Pixel, size: [i32; 3], volume: bool) -> Layout {
        let set = |index: usize| {
            self.context()
                .store
                .get(&modes[index].name)
                .map(|&value| value as usize)
        };
        let [
            row_length,
            image_height,
            skip_pixels,
            skip_rows,
            skip_images,
        ] = [1, 2, 3, 4, 5].map(|index| set(index).unwrap_or(0));
        // Only a three-dimensional image has a height and images to skip.
        let deep = usize::from(volume);
        Layout::new(
            encoding,
            size.map(|side| side.max(0) as usize),
            set(0).unwrap_or(4),
            [row_length, deep * image_height],
            [skip_pixels, skip_rows, deep * skip_images],
        )
    }

    /// Checks a transfer through the bound pixel buffer, and gives the buffer's bytes.
    /// GL 4.6 §8.4.4.1; ES 3.2 §8.4.2.1.
    fn buffer_range(&mut self, target: u32, offset: i32, layout: &Layout) -> Judged<Image> {
        let buffer = &self.objects[self.bound_to(target)?];
        let (mapped, bytes) = (buffer.mapped, *buffer.base(0).ok_or(Undefined)?);
        let offset = usize::try_from(offset).or(Err(Undefined))?;
        defined(layout.bytes > 0)?;
        self.refuse_if(mapped, "mapped buffer", OPERATION);
        self.refuse_if(
            offset + layout.bytes > bytes.size[0] as usize,
            "past the buffer's end",
            OPERATION,
        );
        self.refuse_if(
            !offset.is_multiple_of(layout.pixel.element_bytes),
            "unaligned offset",
            OPERATION,
        );
        Ok(bytes)
    }

    /// Checks the step's pixel data. Without an encoding the call is refused anyway.
    /// GL 4.6 §8.4.4; ES 3.2 §8.4.2; APPLE_client_storage.
    pub(super) fn upload(&mut self, step: &Step, encoding: Option<Pixel>) -> Judged<Upload> {
        let (data, pixel_type) = (step.arg("pixels"), step.token("type"));
        let buffered = self.has_buffer(gl::PIXEL_UNPACK_BUFFER) && !self.replaying;
        let has_limit = SIDES
            .map(|side| matches!(step.arg(side), Arg::Limit(_)))
            .contains(&true);
        defined(!has_limit || *data == Arg::Null && !buffered)?;
        let volume = step.get("depth").is_some();
        let layout = encoding.map(|encoding| self.layout(&UNPACK, encoding, step.size(), volume));
        defined(self.has_small_modes())?;
        // The texts differ on whether a one-dimensional image skips rows.
        defined(step.get("height").is_some() || self.mode(gl::UNPACK_SKIP_ROWS) == 0)?;
        // Arbitrary bytes are a colour only in an unsigned type.
        let takes_any_bytes = !matches!(
            pixel_type,
            gl::BYTE | gl::SHORT | gl::FLOAT | gl::HALF_FLOAT
        );
        let mut content = Content::default();
        match (data, buffered, &layout) {
            (Arg::Null | Arg::Offset(_), true, Some(layout)) => {
                let bytes = self.buffer_range(gl::PIXEL_UNPACK_BUFFER, data.int(), layout)?;
                // Bytes that a read-back wrote may be one off, which only a whole channel can bear.
                defined(
                    takes_any_bytes
                        && (bytes.pixel_type == gl::NONE || pixel_type == gl::UNSIGNED_BYTE),
                )?;
                content.is_unspecified = self.contents[bytes.content].is_unspecified;
            }
            (Arg::Variable(memory), false, Some(layout)) => {
                let bytes = self.memories.get(memory).ok_or(Undefined)?;
                defined(takes_any_bytes && layout.bytes <= *bytes)?;
            }
            (Arg::Color(_), false, Some(layout)) => content.uniform = !layout.overlaps,
            (Arg::Pattern(_) | Arg::Color(_), false, _) => {}
            (Arg::Null, false, _) => defined(step.get("internalformat").is_some())?,
            _ => return Err(Undefined),
        }
        let has_height = self.mode(gl::UNPACK_IMAGE_HEIGHT) != 0;
        self.note_if(has_height && !volume, "image height of a flat image");
        // Pixels that overlap in memory mix their bytes.
        let mixed = layout.as_ref().is_some_and(|layout| layout.overlaps);
        defined(!mixed || takes_any_bytes)?;
        self.note_if(mixed, "rows that overlap");
        let may_alias =
            self.mode(CLIENT_STORAGE.name) != 0 && !self.replaying && *data != Arg::Null;
        defined(!may_alias || !mixed && !buffered && rounding_of(pixel_type) <= 2)?;
        Ok(Upload { content, may_alias })
    }

    /// Whether no pixel-store mode is so large that a small image would span much memory.
    pub(super) fn has_small_modes(&self) -> bool {
        self.context().store.values().all(|&value| value <= 16)
    }

    pub(super) fn mode(&self, name: u32) -> i32 {
        self.context().store.get(&name).copied().unwrap_or(0)
    }

    /// A read-back of `size` texels of `image`, into client memory or the pack buffer.
    /// GL 4.6 §18.2.9; ES 3.2 §16.1.6.
    pub(super) fn download(
        &mut self,
        step: &Step,
        encoding: Pixel,
        image: &Image,
        size: [i32; 3],
        volume: bool,
    ) -> Judged {
        let layout = self.layout(&PACK, encoding, size, volume);
        let content = self.contents[image.content];
        let pixel_type = step.token("type");
        let buffered = self.has_buffer(gl::PIXEL_PACK_BUFFER);
        defined(
            !layout.overlaps
                && !size.contains(&0)
                && !content.is_unspecified
                && self.has_small_modes(),
        )?;
        defined(buffered == step.pack_offset().is_some())?;
        // No tolerance would cover a channel of fewer than four bits.
        defined(rounding_of(pixel_type) != COARSE)?;
        let Some(offset) = step.pack_offset() else {
            let mut readback = self.readback(size);
            readback.within += rounding_of(pixel_type);
            return Ok(Check::Picture(readback));
        };
        self.buffer_range(gl::PIXEL_PACK_BUFFER, offset, &layout)?;
        self.settle()?;
        defined(pixel_type == gl::UNSIGNED_BYTE)?;
        self.note_if(offset % 4 != 0, "offset within a word");
        let buffer = self.bound_to(gl::PIXEL_PACK_BUFFER)?;
        self.change(buffer)
            .images
            .values_mut()
            .for_each(|bytes| bytes.pixel_type = pixel_type);
        Ok(Check::Nothing)
    }

    /// A buffer is kept as an image with a texel for each byte.
    /// GL 4.6 §6.2; ES 3.2 §6.2.
    pub(super) fn buffer_data(&mut self, step: &Step) -> Judged {
        let (buffer, size) = (self.bound_to(step.token("target"))?, step.int("size"));
        defined(
            matches!(step.arg("data"), Arg::Bytes(_, len) if size > 0 && size as usize <= *len),
        )?;
        defined(!self.objects[buffer].mapped && self.has_small_modes())?;
        let bytes = self.new_image([size, 1, 1], Format::rgba(), gl::NONE, Content::default());
        self.change(buffer).images.insert((0, 0), bytes);
        Ok(Check::Nothing)
    }

    /// GL 4.6 §6.3; ES 3.2 §6.3.
    pub(super) fn map_buffer(&mut self, step: &Step) -> Judged {
        let buffer = self.bound_to(step.token("target"))?;
        let maps = step.op != Op::Call(glUnmapBuffer);
        let object = &self.objects[buffer];
        defined(object.mapped != maps && object.base(0).is_some())?;
        defined(
            step.get("length")
                .is_none_or(|length| (step.int("offset"), length.int()) == (0, 1)),
        )?;
        self.change(buffer).mapped = maps;
        Ok(Check::Nothing)
    }

    /// Reads the pack buffer as one row of RGBA texels.
    /// GL 4.6 §6.3; ES 3.2 §6.3.
    pub(super) fn pack_buffer_contents(&mut self) -> Judged {
        self.require("gl >= 3.0 or es >= 3.0")?;
        let buffer = &self.objects[self.bound_to(gl::PIXEL_PACK_BUFFER)?];
        let size = [buffer.base(0).ok_or(Undefined)?.size[0] / 4, 1, 1];
        let layout = self.layout(&PACK, Pixel::RGBA8, size, false);
        defined(!buffer.mapped && size[0] > 0 && self.has_small_modes() && layout.start == 0)?;
        Ok(Check::Picture(self.readback(size)))
    }
}
