//! The colour formats of ETC2. An image is decoded as it is given, since ES cannot read it back.

use glvet_registry::gl;
use texture2ddecoder::{decode_etc2_rgb_block, decode_etc2_rgba1_block, decode_etc2_rgba8_block};

use crate::formats::Format;
use crate::image::points;
use crate::pixels::Memory;
use crate::{Error, Gl, Result, Texel, Version, count, require};

/// Of a block, in texels.
const SIDE: usize = 4;

#[derive(Clone, Copy)]
pub(crate) struct Codec {
    internal: u32,
    /// The uncompressed format with the same components.
    like: u32,
    block_bytes: usize,
    decode: fn(&[u8], &mut [u32]),
}

#[rustfmt::skip]
pub(crate) const CODECS: [Codec; 6] = [
    Codec { internal: gl::COMPRESSED_RGB8_ETC2, like: gl::RGB8, block_bytes: 8, decode: decode_etc2_rgb_block },
    Codec { internal: gl::COMPRESSED_SRGB8_ETC2, like: gl::SRGB8, block_bytes: 8, decode: decode_etc2_rgb_block },
    Codec { internal: gl::COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, like: gl::RGBA8, block_bytes: 8, decode: decode_etc2_rgba1_block },
    Codec { internal: gl::COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, like: gl::SRGB8_ALPHA8, block_bytes: 8, decode: decode_etc2_rgba1_block },
    Codec { internal: gl::COMPRESSED_RGBA8_ETC2_EAC, like: gl::RGBA8, block_bytes: 16, decode: decode_etc2_rgba8_block },
    Codec { internal: gl::COMPRESSED_SRGB8_ALPHA8_ETC2_EAC, like: gl::SRGB8_ALPHA8, block_bytes: 16, decode: decode_etc2_rgba8_block },
];

impl Codec {
    pub fn find(internal: u32, version: Version) -> Result<Self> {
        let found = CODECS.into_iter().find(|codec| codec.internal == internal);
        found
            .filter(|_| version == Version::Es3)
            .ok_or(Error::InvalidEnum)
    }

    pub fn format(self) -> Format {
        Format::compressed(self.internal, self.like)
    }

    /// The texel at each point of an image that is `width` wide.
    fn reader(self, bytes: Vec<u8>, width: usize) -> impl Fn([usize; 3]) -> Texel {
        move |[x, y, _]| {
            let (block, mut texels) =
                (y / SIDE * width.div_ceil(SIDE) + x / SIDE, [0; SIDE * SIDE]);
            (self.decode)(&bytes[block * self.block_bytes..], &mut texels);
            let [blue, green, red, alpha] = texels[y % SIDE * SIDE + x % SIDE].to_le_bytes();
            [red, green, blue, alpha].map(|channel| f64::from(channel) / 255.0)
        }
    }
}

/// The data of a compressed upload.
pub struct Blocks<'a> {
    pub format: u32,
    pub size: [i32; 2],
    pub length: i32,
    pub pointer: &'a dyn Memory,
}

impl Gl<'_> {
    /// `None` for a null pointer.
    fn read_blocks(&self, codec: Codec, blocks: &Blocks) -> Result<Option<Vec<u8>>> {
        let [across, down] = blocks
            .size
            .map(|side| count(side).map(|side| side.div_ceil(SIDE)));
        let length = count(blocks.length)?;
        require(
            length == across? * down? * codec.block_bytes,
            Error::InvalidValue,
        )?;
        let offset = blocks.pointer.address();
        match self.context.buffers.get(&gl::PIXEL_UNPACK_BUFFER) {
            Some(buffer) => {
                let buffer = buffer.object.get();
                let bytes = buffer
                    .bytes
                    .get(offset..)
                    .and_then(|rest| rest.get(..length));
                let bytes = bytes.filter(|_| !buffer.mapped);
                Ok(Some(bytes.ok_or(Error::InvalidOperation)?.into()))
            }
            None => Ok((offset != 0).then(|| {
                let mut bytes = vec![0; length];
                blocks.pointer.read(0, &mut bytes);
                bytes
            })),
        }
    }

    pub fn compressed_tex_image(
        &mut self,
        target: u32,
        level: i32,
        border: i32,
        blocks: &Blocks,
    ) -> Result {
        let (place, [width, height]) = (self.place(2, target, level)?, blocks.size);
        let codec = Codec::find(blocks.format, self.version())?;
        let shape = self.supported_shape(place, [width, height, 1], border)?;
        let bytes = self.read_blocks(codec, blocks)?;
        self.mutable_texture(place.target)?;
        let mut image = self.allocate(shape.size, 0, codec.format())?;
        if let Some(texel) = bytes.map(|bytes| codec.reader(bytes, shape.size[0])) {
            points(shape.size).for_each(|point| image.set(point, texel(point)));
        }
        self.define(place, image);
        Ok(())
    }

    pub fn compressed_tex_sub_image(
        &mut self,
        target: u32,
        level: i32,
        [x, y]: [i32; 2],
        blocks: &Blocks,
    ) -> Result {
        let (place, [width, height]) = (self.place(2, target, level)?, blocks.size);
        let codec = Codec::find(blocks.format, self.version())?;
        let same = self.format_at(place)? == codec.format();
        let region = self.region(place, [x, y, 0], [width, height, 1])?;
        require(
            same && region.is_whole_blocks(SIDE),
            Error::InvalidOperation,
        )?;
        if let Some(bytes) = self.read_blocks(codec, blocks)? {
            let texel = codec.reader(bytes, count(width)?);
            self.change(region, |point| Some(texel(point)));
        }
        Ok(())
    }
}
