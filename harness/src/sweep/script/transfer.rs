//! Pixels on their way in and out: fresh pictures, pixel-store state and pixel buffers.

use glvet_registry::{Format, Kind, Target, gl};

use super::{Script, call, ensure, gl_call, step};
use crate::pixels::{Layout, PixelFormat, Size, Store};
use crate::sweep::term::{Role, Term, map};
use crate::sweep::texels::{Paint, Patch, Region, picture};
use crate::sweep::texture::gl_order;
use crate::sweep::words::Setting;

#[derive(Clone, Copy)]
pub(super) enum Direction {
    Unpack,
    Pack,
}

impl Direction {
    fn buffer_target(self) -> u32 {
        match self {
            Direction::Unpack => gl::PIXEL_UNPACK_BUFFER,
            Direction::Pack => gl::PIXEL_PACK_BUFFER,
        }
    }
}

/// Whether a call is the sequence's own, which its settings vary, or only prepares or checks.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Manner {
    Varied,
    Plain,
}

/// The pixels of one call.
#[derive(Clone, Copy)]
pub(super) struct Transfer {
    pub manner: Manner,
    /// As the command takes it.
    pub size: Size,
    pub dimensions: usize,
    pub encoding: Encoding,
}

#[derive(Clone, Copy)]
pub(super) enum Encoding {
    /// A format and a type.
    Pixels(u32, u32),
    Blocks(&'static Format),
}

impl Transfer {
    pub fn sides(&self) -> Term {
        Term::spliced(&self.size[..self.dimensions])
    }

    /// A picture's `size`, which has three sides only in a volume.
    pub fn picture_size(&self) -> Term {
        Term::list(&self.size[..self.dimensions.max(2)])
    }

    /// The picture as bytes, whatever the call says.
    pub fn encode(&self, picture: Term) -> Term {
        let sized = map! {"layers": [picture], "size": self.picture_size()};
        match self.encoding {
            Encoding::Pixels(format, pixel_type) => {
                sized.with("format", format).with("type", pixel_type)
            }
            Encoding::Blocks(format) => sized.with("format", format.internal),
        }
    }
}

/// A multiple of the size of every pixel and block.
const ALIGNED_OFFSET: usize = 48;

const INITIAL_STORE: Store = Store {
    alignment: 4,
    ..Store::TIGHT
};

impl Script<'_> {
    pub(super) fn varies(&self, manner: Manner, setting: Setting) -> bool {
        manner == Manner::Varied && self.has(setting)
    }

    /// The format and type in which an image of that internal format is uploaded.
    pub(super) fn upload_encoding(&self, format: &'static Format, manner: Manner) -> Encoding {
        // The type may decide an unsized image's effective format, and so completeness.
        let converted = self.varies(manner, Setting::Converted) && format.sized;
        let takes_bgra = !self.api.is_es() && format.is_color() && !format.is_legacy();
        match format.types {
            _ if format.compression.is_some() => Encoding::Blocks(format),
            [.., _, last] if converted => Encoding::Pixels(format.format, *last),
            _ if converted && takes_bgra && format.kind != Kind::Snorm && !format.is_integer() => {
                Encoding::Pixels(gl::BGRA, gl::UNSIGNED_INT_8_8_8_8_REV)
            }
            _ if format.base == gl::INTENSITY => Encoding::Pixels(gl::RED, format.types[0]),
            types => Encoding::Pixels(format.format, types[0]),
        }
    }

    /// New texels for a region: a patch for each layer.
    pub(super) fn fresh_patches(&mut self, target: &Target, region: Region) -> Vec<Patch> {
        self.pictures += 1;
        let seed = self.first_seed + self.pictures;
        let patch = |(offset, layer): (usize, usize)| {
            // A volume's mipmaps mix its slices.
            let shade = 5 * seed + if target.axes == 3 { 0 } else { offset };
            let color = [(53, 20), (101, 200), (151, 90), (77, 250)];
            Patch {
                region: region.in_layer(layer),
                paint: match self.one_color {
                    true => Paint::Color(color.map(|(step, start)| (step * shade + start) as u8)),
                    false => Paint::Pattern(seed as u8, gl_order(target, [0, 0, offset])),
                },
                through: None,
            }
        };
        region.layers().enumerate().map(patch).collect()
    }

    fn store(&self, transfer: &Transfer) -> Store {
        let has = |setting| self.varies(transfer.manner, setting);
        let mut store = INITIAL_STORE;
        if has(Setting::Skips) {
            store = Store {
                row_length: transfer.size[0] + 3,
                image_height: transfer.size[1] + 2,
                skip_pixels: 2,
                skip_rows: 1,
                skip_images: 1,
                ..store
            };
        }
        if has(Setting::Unaligned) {
            store.alignment = 1;
        }
        if has(Setting::WideAlignment) || has(Setting::SwapBytes) {
            store.alignment = 8;
        }
        store.swap_bytes = has(Setting::SwapBytes);
        store
    }

    fn change_store(&mut self, direction: Direction, from: Store, to: Store) {
        let settings = |store: Store| {
            [
                (gl::UNPACK_ALIGNMENT, gl::PACK_ALIGNMENT, store.alignment),
                (gl::UNPACK_ROW_LENGTH, gl::PACK_ROW_LENGTH, store.row_length),
                (
                    gl::UNPACK_SKIP_PIXELS,
                    gl::PACK_SKIP_PIXELS,
                    store.skip_pixels,
                ),
                (gl::UNPACK_SKIP_ROWS, gl::PACK_SKIP_ROWS, store.skip_rows),
                (
                    gl::UNPACK_IMAGE_HEIGHT,
                    gl::PACK_IMAGE_HEIGHT,
                    store.image_height,
                ),
                (
                    gl::UNPACK_SKIP_IMAGES,
                    gl::PACK_SKIP_IMAGES,
                    store.skip_images,
                ),
                (
                    gl::UNPACK_SWAP_BYTES,
                    gl::PACK_SWAP_BYTES,
                    store.swap_bytes.into(),
                ),
            ]
        };
        for (old, (unpack, pack, value)) in settings(from).into_iter().zip(settings(to)) {
            let name = match direction {
                Direction::Unpack => unpack,
                Direction::Pack => pack,
            };
            // ES reads back no volumes.
            let exists =
                !self.api.is_es() || ![gl::PACK_IMAGE_HEIGHT, gl::PACK_SKIP_IMAGES].contains(&name);
            if old.2 != value && exists {
                call!(self, glPixelStorei(name, value));
            }
        }
    }

    /// Up to the end of the last pixel.
    pub(super) fn bytes(&self, transfer: &Transfer) -> usize {
        match transfer.encoding {
            Encoding::Blocks(format) => format.image_bytes(transfer.size),
            Encoding::Pixels(format, pixel_type) => {
                let store = self.store(transfer);
                let store = if transfer.dimensions == 3 {
                    store
                } else {
                    store.flat()
                };
                Layout::new(transfer.size, pixel_format(format, pixel_type), store).bytes()
            }
        }
    }

    /// Where the pixels start in a pixel buffer, if they go through one.
    fn buffer_offset(&self, transfer: &Transfer) -> Option<usize> {
        ensure(self.varies(transfer.manner, Setting::Buffer))?;
        Some(match transfer.encoding {
            Encoding::Pixels(format, pixel_type) if self.has(Setting::Unaligned) => {
                let format = pixel_format(format, pixel_type);
                match pixel_type {
                    // A pixel of depth and stencil counts as one element.
                    gl::FLOAT_32_UNSIGNED_INT_24_8_REV => format.pixel_bytes,
                    _ => format.element_bytes,
                }
            }
            _ => ALIGNED_OFFSET,
        })
    }

    /// Makes `calls` under the sequence's pixel-store state and pixel buffer. They are told where
    /// in the buffer the pixels lie, if there is one. It ends with the last pixel.
    pub(super) fn transferring(
        &mut self,
        direction: Direction,
        transfer: &Transfer,
        calls: impl FnOnce(&mut Self, Option<usize>),
    ) {
        if self.steps.is_none() {
            return;
        }
        let (store, target) = (self.store(transfer), direction.buffer_target());
        self.change_store(direction, INITIAL_STORE, store);
        let offset = self.buffer_offset(transfer);
        if let Some(offset) = offset {
            let buffer = self.new_name(Role::Buffer);
            step!(self, gl_call!(glGenBuffers(1)).with("as", buffer));
            call!(self, glBindBuffer(target, buffer));
            call!(
                self,
                glBufferData(
                    target,
                    offset + self.bytes(transfer),
                    Term::Null,
                    gl::STREAM_DRAW
                )
            );
        }
        calls(self, offset);
        if offset.is_some() {
            call!(self, glBindBuffer(target, 0));
        }
        self.change_store(direction, store, INITIAL_STORE);
    }

    /// Makes a call that takes no pixels, and so must ignore the unpack state and buffer.
    pub(super) fn ignoring_unpack_state(&mut self, step: impl FnOnce(&Self) -> Term) {
        let transfer = Transfer {
            manner: Manner::Varied,
            size: [1; 3],
            dimensions: 2,
            encoding: Encoding::Pixels(gl::RGBA, gl::UNSIGNED_BYTE),
        };
        self.transferring(Direction::Unpack, &transfer, |script, _| {
            step!(script, step(script))
        });
    }

    /// Makes the call that `step` gives for the data, which shows `patches` of `region`.
    pub(super) fn upload(
        &mut self,
        target: &Target,
        transfer: &Transfer,
        (region, patches): (Region, &[Patch]),
        step: impl FnOnce(Term) -> Term,
    ) {
        self.transferring(Direction::Unpack, transfer, |script, offset| {
            let picture = match patches.first() {
                Some(first) if matches!(first.paint, Paint::Pattern(..)) => first.paint(),
                _ => placed_picture(target, region, patches),
            };
            let Some(offset) = offset else {
                return step!(script, step(picture));
            };
            let (bytes, data) = (script.bytes(transfer), transfer.encode(picture));
            call!(
                script,
                glBufferSubData(gl::PIXEL_UNPACK_BUFFER, offset, bytes, data)
            );
            step!(script, step(map! {"offset": offset}));
        });
    }
}

/// The picture of a region, from patches that lie within it, with its sides as GL orders them.
pub(super) fn placed_picture(target: &Target, region: Region, patches: &[Patch]) -> Term {
    let relative = |patch: &Patch| Patch {
        region: Region {
            at: gl_order(
                target,
                [0, 1, 2].map(|axis| patch.region.at[axis] - region.at[axis]),
            ),
            size: gl_order(target, patch.region.size),
        },
        ..*patch
    };
    picture(
        &Vec::from_iter(patches.iter().map(relative)),
        gl_order(target, region.size),
    )
}

fn pixel_format(format: u32, pixel_type: u32) -> PixelFormat {
    PixelFormat::new(format, pixel_type).expect("the format table names only real pixel formats")
}
