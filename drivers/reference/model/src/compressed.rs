//! The commands that take and give compressed blocks.

use glvet_registry::gl;

use crate::formats::Format;
use crate::image::{Block, block_of, points};
use crate::images::suits;
use crate::level::{Level, Place, Region};
use crate::pixel_store::sizes;
use crate::pixels::{Memory, PixelStore};
use crate::target::Target;
use crate::versions::LEGACY;
use crate::{Error, Gl, Part, Result, Selector, count, error_of, require};

/// The data of a compressed upload with two dimensions.
pub struct Blocks<'a> {
    pub format: u32,
    pub size: [i32; 2],
    pub length: i32,
    pub pointer: &'a dyn Memory,
}

/// The source of a compressed upload, as it was when the command was given.
#[derive(Clone)]
pub struct CompressedSource {
    dimensions: usize,
    size: [i32; 3],
    format: Result<Format>,
    /// Row by row; `None` for a null pointer.
    blocks: Result<Option<Vec<Block>>>,
}

impl CompressedSource {
    fn write(&self, images: &Level, region: Region) -> Result {
        if let Some(blocks) = self.blocks.as_ref().map_err(|&error| error)? {
            let mut blocks = blocks.iter();
            images.set_blocks(region, |_| blocks.next().copied().unwrap_or_default());
        }
        Ok(())
    }
}

/// Where the blocks of an image lie in memory.
struct Layout {
    start: usize,
    strides: [usize; 3],
    blocks: [usize; 3],
}

impl Layout {
    /// The pixel-store state counts only as far as the block's own state is set (GL 4.6 §8.7).
    fn new(store: PixelStore, format: Format, size: [usize; 3], dimensions: usize) -> Result<Self> {
        let blocks = format.blocks_of(size);
        let set = store.block[..dimensions]
            .iter()
            .take_while(|&&side| side != 0);
        let axes = if store.block_bytes == 0 {
            0
        } else {
            set.count()
        };
        let extent = |axis: usize, given: usize| match axis < axes && given != 0 {
            true => given.div_ceil(store.block[axis]),
            false => blocks[axis],
        };
        let row = extent(0, store.row_length) * format.block_bytes;
        let strides = [
            format.block_bytes,
            row,
            row.saturating_mul(extent(1, store.image_height)),
        ];
        let whole = (0..axes).all(|axis| store.skip[axis].is_multiple_of(store.block[axis]));
        require(whole, Error::InvalidOperation)?;
        let mut layout = Self {
            start: 0,
            strides,
            blocks,
        };
        layout.start = layout.offset([0, 1, 2].map(|axis| match axis < axes {
            true => store.skip[axis] / store.block[axis],
            false => 0,
        }));
        Ok(layout)
    }

    fn offset(&self, at: [usize; 3]) -> usize {
        (0..3).fold(self.start, |sum, axis| {
            sum.saturating_add(at[axis].saturating_mul(self.strides[axis]))
        })
    }

    fn end(&self) -> usize {
        let [across, down, depth] = self.blocks;
        if self.blocks.contains(&0) {
            0
        } else {
            self.offset([across, down - 1, depth - 1])
        }
    }
}

impl Gl<'_> {
    /// Lends the memory that a pointer means and the offset into it, unless the pointer is null.
    fn with_memory<T>(
        &self,
        binding: u32,
        pointer: &dyn Memory,
        end: usize,
        work: impl FnOnce(&dyn Memory, usize) -> T,
    ) -> Result<Option<T>> {
        let offset = pointer.address();
        let Some(buffer) = self.context.buffers.get(&binding) else {
            return Ok((offset != 0).then(|| work(pointer, 0)));
        };
        buffer
            .object
            .get()
            .check_access(offset.saturating_add(end))?;
        Ok(Some(work(&*buffer.object, offset)))
    }

    pub fn compressed_source(
        &self,
        dimensions: usize,
        size: [i32; 3],
        format: u32,
        length: i32,
        pointer: &dyn Memory,
    ) -> CompressedSource {
        // No specific format has one dimension.
        let format = Format::compressed(format, self.version()).filter(|_| dimensions > 1);
        let format = format.ok_or(Error::InvalidEnum);
        let blocks = format.and_then(|format| {
            let size = sizes(size)?;
            require(count(length)? == format.bytes_of(size), Error::InvalidValue)?;
            let layout = Layout::new(self.context.unpack, format, size, dimensions)?;
            self.with_memory(
                gl::PIXEL_UNPACK_BUFFER,
                pointer,
                layout.end(),
                |memory, start| {
                    let read = |at| {
                        let bytes = &mut [0; 16][..format.block_bytes];
                        memory.read(start + layout.offset(at), bytes);
                        block_of(bytes)
                    };
                    points(layout.blocks).map(read).collect()
                },
            )
        });
        CompressedSource {
            dimensions,
            size,
            format,
            blocks,
        }
    }

    pub fn compressed_image(
        &mut self,
        target: u32,
        level: i32,
        border: i32,
        source: &CompressedSource,
    ) -> Result {
        let CompressedSource {
            dimensions,
            size,
            format,
            ..
        } = *source;
        let rectangle = matches!(target, gl::TEXTURE_RECTANGLE | gl::PROXY_TEXTURE_RECTANGLE);
        require(!rectangle, Error::InvalidEnum)?;
        let check = |target: Target| {
            suits(target, format?, self.version())?;
            require(border != 1 || !self.is(LEGACY), Error::InvalidOperation).and(format)
        };
        if let Some(target) = self.image_proxy(dimensions, target) {
            return self.try_proxy(target, level, check(target), size, border);
        }
        let place = self.place(dimensions, target.into(), level);
        let format = check(place.as_ref().map_or(Target::TwoD, |place| place.target));
        let shape = self.supported_shape(&place, size, border);
        self.refuse([
            error_of(&place),
            format.err(),
            shape.err(),
            error_of(&source.blocks),
            place.iter().try_for_each(Place::check_mutable).err(),
        ])?;
        let image = self.allocate(shape?.with(format?))?;
        if let Some(images) = Level::new(vec![image.share()], [0; 3]) {
            source.write(&images, images.whole())?;
        }
        self.define(&place?, image);
        Ok(())
    }

    pub fn compressed_sub_image(
        &mut self,
        texture: impl Into<Selector>,
        level: i32,
        offset: [i32; 3],
        source: &CompressedSource,
    ) -> Result {
        let place = self.place_if(texture.into(), level, |place| {
            let takes = place.target.takes_pixels() && place.target != Target::Rectangle;
            takes && place.dimensions() == source.dimensions
        });
        let fits = |own: Format| {
            let updates = own.codec.is_some_and(|codec| codec.takes_updates());
            require(updates && own == source.format?, Error::InvalidOperation)
        };
        let (images, region) =
            self.updated(&place, offset, source.size, error_of(&source.blocks), fits)?;
        source.write(&images, region)?;
        self.after_change(&place?);
        Ok(())
    }

    fn flat_source(&self, blocks: &Blocks) -> CompressedSource {
        let [width, height] = blocks.size;
        self.compressed_source(
            2,
            [width, height, 1],
            blocks.format,
            blocks.length,
            blocks.pointer,
        )
    }

    /// [`compressed_image`](Self::compressed_image) with two dimensions.
    pub fn compressed_tex_image(
        &mut self,
        target: u32,
        level: i32,
        border: i32,
        blocks: &Blocks,
    ) -> Result {
        self.compressed_image(target, level, border, &self.flat_source(blocks))
    }

    /// [`compressed_sub_image`](Self::compressed_sub_image) with two dimensions.
    pub fn compressed_tex_sub_image(
        &mut self,
        target: u32,
        level: i32,
        [x, y]: [i32; 2],
        blocks: &Blocks,
    ) -> Result {
        self.compressed_sub_image(target, level, [x, y, 0], &self.flat_source(blocks))
    }

    /// `room` is the bufSize of the commands that have one.
    pub fn get_compressed_image(
        &mut self,
        texture: impl Into<Selector>,
        level: i32,
        part: Part,
        room: Option<i32>,
        pointer: &dyn Memory,
    ) -> Result {
        let (place, images, region) = self.queried(texture.into(), level, part, room, None)?;
        let images = images.filter(|images| images.format.is_compressed());
        let images = images.ok_or(Error::InvalidOperation)?;
        require(images.has_whole_blocks(region), Error::InvalidValue)?;
        let layout = Layout::new(
            self.context.pack,
            images.format,
            region.size,
            place.dimensions(),
        )?;
        self.check_room(room, layout.end())?;
        self.with_memory(
            gl::PIXEL_PACK_BUFFER,
            pointer,
            layout.end(),
            |memory, start| {
                for at in points(layout.blocks) {
                    let bytes = images.block(region, at).to_le_bytes();
                    memory.write(
                        start + layout.offset(at),
                        &bytes[..images.format.block_bytes],
                    );
                }
            },
        )?;
        Ok(())
    }
}
