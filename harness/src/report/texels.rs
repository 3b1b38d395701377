//! Expected against actual texels, as pictures and as a table.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::Serialize;

use crate::pixels::{Color, Comparison};
use crate::text::join;

const MOST_LISTED: usize = 8;
/// In CSS pixels.
const PICTURE_SIDE: usize = 160;
const SMALLEST_TEXEL: usize = 4;
const LARGEST_TEXEL: usize = 32;

#[derive(Serialize)]
pub(super) struct WrongTexel {
    place: String,
    expected: String,
    actual: String,
}

#[derive(Serialize)]
pub(super) struct Pictures {
    width: usize,
    height: usize,
    scale: usize,
    /// Each picture's caption, and its PNG in Base64.
    panels: Vec<(&'static str, String)>,
}

/// The first few.
pub(super) fn wrong_texels(texels: &Comparison) -> Vec<WrongTexel> {
    let row = |(place, &index): (usize, &usize)| {
        let colors = [texels.expected.get(index)?, texels.actual.get(index)?];
        let values = texels.values.get(place).cloned();
        let [expected, actual] = values.unwrap_or_else(|| colors.map(|color| join(color, ", ")));
        Some(WrongTexel {
            place: format!(
                "{}, {}",
                index.checked_rem(texels.width)?,
                index / texels.width
            ),
            expected,
            actual,
        })
    };
    let first = texels.wrong.iter().take(MOST_LISTED);
    first.enumerate().filter_map(row).collect()
}

/// `None` if a results file holds no whole row.
pub(super) fn pictures(texels: &Comparison) -> Option<Pictures> {
    let Comparison {
        width,
        expected,
        actual,
        wrong,
        ..
    } = texels;
    let (width, height) = (
        *width,
        expected.len().min(actual.len()).checked_div(*width)?,
    );
    let mut is_wrong = vec![false; width * height];
    for &index in wrong {
        // A last row that is not whole is not shown.
        if let Some(texel) = is_wrong.get_mut(index) {
            *texel = true;
        }
    }
    let picture = |color: &dyn Fn(usize) -> Color| png(width, height, color);
    let opaque = |[red, green, blue, _]: Color| [red, green, blue, 255];
    let alpha = |[.., alpha]: Color| [alpha, alpha, alpha, 255];
    let difference = |at: usize| match is_wrong[at] {
        true => [0, 1, 2, 3].map(|channel| expected[at][channel].abs_diff(actual[at][channel])),
        false => [0; 4],
    };
    let mask = |at: usize| opaque([if is_wrong[at] { 0 } else { 255 }; 4]);
    let mut panels = vec![
        ("Expected", picture(&|at| opaque(expected[at]))?),
        ("Actual", picture(&|at| opaque(actual[at]))?),
        ("Difference", picture(&|at| opaque(difference(at)))?),
        ("Wrong, in black", picture(&mask)?),
    ];
    if (0..is_wrong.len()).any(|at| difference(at)[3] != 0) {
        panels.push(("Expected alpha", picture(&|at| alpha(expected[at]))?));
        panels.push(("Actual alpha", picture(&|at| alpha(actual[at]))?));
    }
    Some(Pictures {
        width,
        height,
        scale: (PICTURE_SIDE / width.max(height)).clamp(SMALLEST_TEXEL, LARGEST_TEXEL),
        panels,
    })
}

fn png(width: usize, height: usize, color: &dyn Fn(usize) -> Color) -> Option<String> {
    let (mut file, pixels) = (
        Vec::new(),
        Vec::from_iter((0..width * height).flat_map(color)),
    );
    let mut encoder = png::Encoder::new(&mut file, width.try_into().ok()?, height.try_into().ok()?);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_compression(png::Compression::Fast);
    let mut writer = encoder.write_header().ok()?;
    writer
        .write_image_data(&pixels)
        .and_then(|()| writer.finish())
        .ok()?;
    Some(BASE64_STANDARD.encode(file))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn decode(picture: &str) -> Vec<u8> {
        let file = std::io::Cursor::new(BASE64_STANDARD.decode(picture).unwrap());
        let mut pixels = vec![0; 8];
        let mut reader = png::Decoder::new(file).read_info().unwrap();
        reader.next_frame(&mut pixels).unwrap();
        pixels
    }

    #[test]
    fn only_a_wrong_texel_shows_in_the_difference() {
        let mut texels = Comparison {
            width: 2,
            expected: vec![[10, 0, 0, 255], [200, 0, 50, 255]],
            actual: vec![[11, 0, 0, 255], [0, 30, 50, 0]],
            wrong: vec![1, 99],
            values: vec![["-0.5".into(), "2".into()]],
        };
        let shown = pictures(&texels).unwrap();
        assert_eq!(decode(&shown.panels[2].1), [0, 0, 0, 255, 200, 30, 0, 255]);
        assert_eq!(
            decode(&shown.panels[5].1),
            [255, 255, 255, 255, 0, 0, 0, 255]
        );
        assert_eq!(
            decode(&shown.panels[3].1),
            [255, 255, 255, 255, 0, 0, 0, 255]
        );
        assert_eq!(wrong_texels(&texels)[0].place, "1, 0");
        assert_eq!(wrong_texels(&texels)[0].expected, "-0.5");
        for width in [0, 3, usize::MAX] {
            texels.width = width;
            assert!(pictures(&texels).is_none());
        }
    }
}
