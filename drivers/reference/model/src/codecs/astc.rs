//! What the LDR profile of ASTC decodes to the error colour. The decoder crate looks for little of
//! it, and panics on some illegal blocks. Sections are those of KHR_texture_compression_astc_hdr.

use texture2ddecoder::decode_astc_block;

use crate::image::Block;

/// Opaque magenta, in the decoder's BGRA.
const ERROR_COLOR: u32 = 0xFFFF_00FF;
/// The lowest nine bits of a block of one colour.
const VOID_EXTENT: usize = 0x1FC;
/// The block mode of 4 by 4 weights with two bits each, which fit every footprint.
const SMALL_GRID: Block = 0x42;
/// Table C.2.10.
const HDR_ENDPOINT_MODES: [usize; 6] = [2, 3, 7, 11, 14, 15];

fn field(block: Block, first_bit: usize, bits: usize) -> usize {
    (block >> first_bit) as usize & ((1 << bits) - 1)
}

/// What the block mode says of the weights.
struct WeightGrid {
    size: [usize; 2],
    planes: usize,
    /// That all the weights take together.
    bits: usize,
}

impl WeightGrid {
    /// Tables C.2.7 and C.2.8. `None` for a reserved mode.
    fn of(block: Block) -> Option<Self> {
        let at = |first_bit, bits| field(block, first_bit, bits);
        let (a, b) = (at(5, 2), at(7, 2));
        let (mut planes, mut high_precision) = (1 + at(10, 1), at(9, 1));
        let (size, range) = match (at(0, 2), at(2, 2)) {
            (0, 0) => return None,
            (0, range) => match (b, a) {
                (0, _) => ([12, a + 2], range),
                (1, _) => ([a + 2, 12], range),
                (2, _) => {
                    (planes, high_precision) = (1, 0);
                    ([a + 6, at(9, 2) + 6], range)
                }
                (_, 0) => ([6, 10], range),
                (_, 1) => ([10, 6], range),
                _ => return None,
            },
            (range, 0) => ([b + 4, a + 2], range),
            (range, 1) => ([b + 8, a + 2], range),
            (range, 2) => ([a + 2, b + 8], range),
            (range, _) if b < 2 => ([a + 2, b + 6], range),
            (range, _) => ([b, a + 2], range),
        };
        // In fifteenths of a bit, since five trits take 8 bits and three quints 7.
        let lengths = [[15, 24, 30, 35, 39, 45], [50, 54, 60, 65, 69, 75]];
        let length = lengths[high_precision][2 * (range - 1) + at(4, 1)];
        let bits = (size[0] * size[1] * planes * length).div_ceil(15);
        Some(Self { size, planes, bits })
    }
}

/// §C.2.23. The LDR profile has no colours of 16-bit floats.
fn is_legal_void_extent(block: Block) -> bool {
    let bounds @ [min_s, max_s, min_t, max_t] = [12, 25, 38, 51].map(|bit| field(block, bit, 13));
    let (is_hdr, reserved) = (field(block, 9, 1) == 1, field(block, 10, 2));
    !is_hdr && reserved == 0b11 && (bounds == [0x1FFF; 4] || min_s < max_s && min_t < max_t)
}

/// The colour endpoint mode of each partition, and how many bits the block has before and beside
/// its endpoints, without the weights (§C.2.11).
fn endpoint_modes(block: Block, grid: &WeightGrid) -> (Vec<usize>, usize) {
    let partitions = 1 + field(block, 11, 2);
    let (modes, bits) = match (partitions, field(block, 23, 2)) {
        (1, _) => (vec![field(block, 13, 4)], 17),
        (_, 0) => (vec![field(block, 25, 4); partitions], 29),
        (_, selector) => {
            // What does not fit into four bits lies just below the weights.
            let rest = 3 * partitions - 4;
            let all = field(block, 25, 4) | field(block, 128 - grid.bits - rest, rest) << 4;
            let mode = |partition: usize| {
                let class = selector - 1 + (all >> partition & 1);
                4 * class + (all >> (partitions + 2 * partition) & 3)
            };
            ((0..partitions).map(mode).collect(), 29 + rest)
        }
    };
    (modes, bits + 2 * (grid.planes - 1))
}

/// The endpoint modes of a block that is no void extent, or `None` if it is illegal (§C.2.24).
fn legal_endpoint_modes(block: Block, footprint: [usize; 2]) -> Option<Vec<usize>> {
    let grid = WeightGrid::of(block).filter(|grid| {
        let [width, height] = grid.size;
        let fits = width <= footprint[0] && height <= footprint[1];
        fits && width * height * grid.planes <= 64 && (24..=96).contains(&grid.bits)
    })?;
    let (modes, other_bits) = endpoint_modes(block, &grid);
    let integers: usize = modes.iter().map(|mode| 2 * (mode / 4 + 1)).sum();
    let has_room = grid.bits + other_bits + (13 * integers).div_ceil(5) <= 128;
    (integers <= 18 && has_room && (grid.planes == 1 || modes.len() < 4)).then_some(modes)
}

/// A block with the same partitions, whose luminance is 1 in those of `is_white` and else 0.
fn partition_mask(block: Block, is_white: &[bool]) -> Block {
    let (header_bits, first_endpoint) = if is_white.len() == 1 {
        (2, 17)
    } else {
        (12, 29)
    };
    let header = SMALL_GRID | (field(block, 11, header_bits) as Block) << 11;
    let white = (0..is_white.len()).filter(|&partition| is_white[partition]);
    white.fold(header, |mask, partition| {
        mask | 0xFFFF << (first_endpoint + 16 * partition)
    })
}

/// Fills `texels` with BGRA, row by row.
pub(super) fn decode(block: Block, footprint: [usize; 2], texels: &mut [u32]) {
    let decode = |block: Block, texels: &mut [u32]| {
        decode_astc_block(&block.to_le_bytes(), footprint[0], footprint[1], texels)
    };
    if field(block, 0, 9) == VOID_EXTENT && is_legal_void_extent(block) {
        return decode(block, texels);
    }
    let Some(modes) = legal_endpoint_modes(block, footprint) else {
        return texels.fill(ERROR_COLOR);
    };
    decode(block, texels);
    // An HDR endpoint mode is an error only in its own partition.
    let is_hdr = Vec::from_iter(modes.iter().map(|mode| HDR_ENDPOINT_MODES.contains(mode)));
    if is_hdr.contains(&true) {
        let mut mask = vec![0; texels.len()];
        decode(partition_mask(block, &is_hdr), &mut mask);
        for (texel, _) in texels
            .iter_mut()
            .zip(mask)
            .filter(|pair| pair.1 == u32::MAX)
        {
            *texel = ERROR_COLOR;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How many of the 36 texels have the error colour. The endpoints are zeros, and so black.
    fn errors(block: Block) -> usize {
        let mut texels = [0; 36];
        decode(block, [6, 6], &mut texels);
        texels.iter().filter(|&&texel| texel == ERROR_COLOR).count()
    }

    #[test]
    fn illegal_blocks_have_the_error_colour() {
        let (one_colour, dual_plane) = (0xFFFF_FFFF_FFFF_FDFC, 1 << 10);
        for legal in [one_colour, SMALL_GRID, SMALL_GRID | dual_plane | 2 << 11] {
            assert_eq!(errors(legal), 0, "{legal:#x}");
        }
        for (why, illegal) in [
            ("a reserved mode", 0),
            ("a reserved bit", one_colour & !(1 << 10)),
            ("an HDR colour", one_colour | 1 << 9),
            ("an empty extent", 0xDFC),
            ("16 bits of weights", 0x41),
            ("a grid of 7 by 4", SMALL_GRID | 3 << 7),
            ("24 integers", SMALL_GRID | 2 << 11 | 12 << 25),
            (
                "no room for endpoints",
                SMALL_GRID | dual_plane | 1 << 11 | 12 << 25,
            ),
            (
                "two planes with four partitions",
                SMALL_GRID | dual_plane | 3 << 11,
            ),
            ("an HDR endpoint mode", SMALL_GRID | 2 << 13),
        ] {
            assert_eq!(errors(illegal), 36, "{why}");
        }
    }

    #[test]
    fn an_hdr_partition_leaves_the_other_alone() {
        let two_partitions = SMALL_GRID | 1 << 11 | 1 << 13 | 1 << 23;
        // The mode of the second lies below the 32 bits of weights.
        let [first, second] = [2 << 27, 2 << 94].map(|hdr| errors(two_partitions | hdr));
        assert!(first > 0 && second > 0);
        assert_eq!(first + second, 36);
    }
}
