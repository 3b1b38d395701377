//! The constants of a reproducer: bytes to upload, texels to expect, quads to draw.

use std::collections::HashMap;

use glvet_drivers::Api;
use glvet_registry::gl;

use super::syntax::{self, commentary, number, string, wrapped};
use crate::exec::{POSITIONS, shader_sources, uses_fixed_function};
use crate::pixels::{Encoding, Image, ImageCheck, Layout, Picture, Size, points};
use crate::program::{Draw, Sampler, Token, Value};
use crate::text::join;

/// Patterns repeat after this many texels.
const PERIOD: usize = 256;
/// As in `c/pixels.c`.
const ANY: i32 = -1;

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
    fn define(&mut self, about: &str, declaration: &'static str, value: String) -> String {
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

    pub fn quad(&mut self, draw: &Draw, api: Api) -> String {
        let corner = |(position, coordinate): (&[f32; 2], &[f32; 3])| {
            let values = position.iter().chain(coordinate);
            let values = values.map(|&value| match value.is_finite() {
                true => format!("{value:?}"),
                false => number(Value::Float(value.into())),
            });
            format!("{{{}}}", join(values, ", "))
        };
        let corners = join(POSITIONS.iter().zip(&draw.corners).map(corner), ",\n     ");
        let target = syntax::token(&match draw.sampler {
            Sampler::Cube => Token::of(gl::TEXTURE_CUBE_MAP),
            _ => draw.target.clone(),
        });
        let value = if uses_fixed_function(api, draw.sampler) {
            format!("    render_fixed_function, {target},\n    {{{corners}}}")
        } else {
            let shader = |(_, source): (u32, String)| {
                let lines = source
                    .lines()
                    .map(|line| string(&format!("{}\n", line.trim())));
                join(lines, "\n    ")
            };
            let shaders = shader_sources(api, draw.sampler)
                .map(shader)
                .join(",\n    ");
            format!("    render_with_shaders, {target},\n    {{{corners}}},\n    {shaders}")
        };
        self.define(
            &format!("a quad that samples {}", draw.target),
            "struct quad @",
            value,
        )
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
    let decoder = match format.encoding {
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
    let places =
        fields.map(|field| format!("{{{}, {}, {}}}", field.offset, field.shift, field.bits));
    format!(
        "    .encoding = {{{decoder}, {}, {}, \"{channels}\", {{{}}}}}",
        format.element_bytes,
        u8::from(layout.swap_bytes != cfg!(target_endian = "big")),
        join(places, ", "),
    )
}

fn picture(check: &ImageCheck, picture: &Picture) -> String {
    let (size, fields) = (check.layout.size, &check.layout.format.fields);
    // Each channel's value, and how far below and above it the actual one may lie.
    let channels = |point| {
        let color = picture.texel(point, size).color();
        fields.iter().map(move |field| {
            let value = i32::from(color[field.channel]);
            let allowed = check.allowed(picture, point, field);
            allowed.map_or([ANY, 1, 1], |(low, high)| {
                [value, value - low, high - value]
            })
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

/// The smallest part of an image that gives the whole when it is repeated.
fn tile(mut size: Size, texel: impl Fn([usize; 3]) -> Vec<i32>) -> String {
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
        .map(|point| join(texel(point), ",") + ",")
        .collect();
    let row = |row: &[String]| format!("\n{}", wrapped(row.iter().map(String::as_str), "        "));
    let numbers = match texels.as_slice() {
        [only] => only.trim_end_matches(',').into(),
        _ => join(texels.chunks(size[0]).map(row), ""),
    };
    let per_texel = texel([0; 3]).len();
    format!(
        "{{{}, {per_texel}, (const short[]){{{numbers}}}}}",
        join(size, ", ")
    )
}
