//! The constants of a reproducer: bytes to upload and texels to expect.

use std::collections::HashMap;

use super::syntax::{commentary, wrapped};
use crate::pixels::{Encoding, Image, ImageCheck, Layout, Picture, Size, points};
use crate::text::join;

/// Patterns repeat after this many texels.
const PERIOD: usize = 256;

#[derive(Default)]
pub(super) struct Constants {
    definitions: Vec<String>,
    /// By type and value, so that nothing is written twice.
    names: HashMap<(&'static str, String), String>,
}

impl Constants {
    pub fn text(&self) -> String {
        self.definitions
            .iter()
            .map(|each| format!("{each}\n\n"))
            .collect()
    }

    /// `declaration` has `@` for the name.
    pub fn define(&mut self, about: &str, declaration: &'static str, value: String) -> String {
        let new = |(_, value): &(_, String)| {
            let name = format!("data_{}", self.definitions.len() + 1);
            let (about, declared) = (commentary(about), declaration.replace('@', &name));
            self.definitions.push(format!(
                "/* {about} */\nstatic const {declared} = {{\n{value}}};"
            ));
            name
        };
        self.names
            .entry((declaration, value))
            .or_insert_with_key(new)
            .clone()
    }

    pub fn bytes(&mut self, bytes: &[u8]) -> String {
        let words: Vec<_> = bytes.iter().map(|byte| format!("{byte},")).collect();
        let value = wrapped(words.iter().map(String::as_str), "    ");
        self.define("listed bytes", "GLubyte @[]", value)
    }

    pub fn image(&mut self, image: &Image) -> String {
        let layout = &image.layout;
        let mut bytes = vec![0; layout.bytes()];
        image.encode(&mut bytes);
        let pixel = |point| {
            let pixel = &bytes[layout.offset(point)..][..layout.format.pixel_bytes];
            pixel.iter().map(|&byte| byte.into()).collect()
        };
        let (length, place) = (bytes.len(), placement(layout));
        let value = format!(
            "    .length = {length},\n{place},\n    .bytes = {}",
            tile(layout.size, pixel)
        );
        self.define(&image.picture.to_string(), "struct image @", value)
    }

    pub fn expectation(&mut self, check: &ImageCheck) -> String {
        let pictures = check.any_of.iter().map(|each| picture(check, each));
        let value = format!(
            "{},\n{},\n    .count = {},\n    .pictures = (const struct picture[]){{{}}}",
            placement(&check.layout),
            encoding(&check.layout),
            check.any_of.len(),
            join(pictures, ", "),
        );
        self.define(&join(&check.any_of, ", or "), "struct expectation @", value)
    }
}

fn placement(layout: &Layout) -> String {
    format!(
        "    .layout = {{{}, .start = {}, .pixel_bytes = {}, .row_stride = {}, .image_stride = {}}}",
        join(layout.size, ", "),
        layout.start,
        layout.format.pixel_bytes,
        layout.row_stride,
        layout.image_stride,
    )
}

fn encoding(layout: &Layout) -> String {
    let format = &layout.format;
    let decoder = |encoding| match encoding {
        Encoding::Unorm => "decode_unorm",
        Encoding::Snorm => "decode_snorm",
        Encoding::Uint => "decode_uint",
        Encoding::Int => "decode_int",
        Encoding::Float => "decode_float",
        Encoding::SharedExponent => "decode_shared_exponent",
    };
    let fields = format.fields.iter();
    let channels: String = fields
        .clone()
        .map(|field| ['R', 'G', 'B', 'A'][field.channel])
        .collect();
    let places = fields.map(|field| {
        let (decoder, offset) = (decoder(field.encoding), field.offset);
        format!("{{{decoder}, {offset}, {}, {}}}", field.shift, field.bits)
    });
    format!(
        "    .encoding = {{{}, {}, \"{channels}\", {{{}}}}}",
        format.element_bytes,
        u8::from(layout.swap_bytes != cfg!(target_endian = "big")),
        join(places, ", "),
    )
}

fn picture(check: &ImageCheck, picture: &Picture) -> String {
    let (size, fields) = (check.layout.size, &check.layout.format.fields);
    // Each channel's value, and how far below and above it the actual one may lie.
    let channels = |point| {
        let texel = picture.texel(point, size);
        let wanted = check.wanted(&texel);
        fields.iter().map(move |field| {
            let value = (wanted[field.channel] * 1e7).round() / 1e7;
            let allowed = check.allowed(&texel, field);
            let distances = [value - allowed.low, allowed.high - value];
            let [below, above] = distances.map(rounded_up);
            [value, below, above]
        })
    };
    let values = tile(size, |point| channels(point).map(|each| each[0]).collect());
    let tolerances = tile(size, |point| {
        channels(point)
            .flat_map(|[_, below, above]| [below, above])
            .collect()
    });
    format!("{{\n    .values = {values},\n    .tolerances = {tolerances}}}")
}

/// To three digits, which makes most distances alike, but never more coarsely than to a hundredth:
/// a value that a draw clamps lies far from the narrow range that is allowed.
fn rounded_up(distance: f64) -> f64 {
    const NOISE: f64 = 1e-6;
    if !distance.is_normal() {
        return distance;
    }
    let scale = 10f64.powf(2.0 - distance.abs().log10().floor().min(0.0));
    (distance * scale - NOISE).ceil() / scale
}

fn literal(number: f64) -> String {
    match number.abs() {
        f64::INFINITY => "ANY".into(),
        1e15.. => format!("{number:e}"),
        _ => number.to_string(),
    }
}

/// The smallest part of an image that gives the whole when it is repeated.
fn tile(mut size: Size, texel: impl Fn([usize; 3]) -> Vec<f64>) -> String {
    if size.contains(&0) {
        return "{0}".into();
    }
    for axis in 0..3 {
        let repeats = |&period: &usize| {
            points(size)
                .filter(|point| point[axis] >= period)
                .all(|point| {
                    let mut first = point;
                    first[axis] %= period;
                    texel(point) == texel(first)
                })
        };
        size[axis] = [1, PERIOD]
            .into_iter()
            .find(repeats)
            .unwrap_or(usize::MAX)
            .min(size[axis]);
    }
    let texels: Vec<_> = points(size)
        .map(|point| join(texel(point).into_iter().map(literal), ",") + ",")
        .collect();
    let row = |row: &[String]| format!("\n{}", wrapped(row.iter().map(String::as_str), "        "));
    let numbers = match texels.as_slice() {
        [only] => only.trim_end_matches(',').into(),
        _ => join(texels.chunks(size[0]).map(row), ""),
    };
    let per_texel = texel([0; 3]).len();
    format!(
        "{{{}, {per_texel}, (const double[]){{{numbers}}}}}",
        join(size, ", ")
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tolerance_is_rounded_up_and_by_little() {
        let distances = [0.0, 0.1 + 0.2, 0.012_341, 1012.501, -676.499, f64::INFINITY];
        let rounded = [0.0, 0.3, 0.0124, 1012.51, -676.49, f64::INFINITY];
        assert_eq!(distances.map(rounded_up), rounded);
    }
}
