//! The syntax of pictures.

use glvet_registry::Format;

use super::Compiler;
use crate::error::Result;
use crate::limits;
use crate::pixels::{
    Color, ImageCheck, Layout, Paint, Picture, SIGNED_ZERO, Size, Storage, Swizzle, Values,
};
use crate::program::PictureCheck;
use crate::yaml::{Fields, Node};

const COLORS: [(&str, Color); 7] = [
    ("red", [255, 0, 0, 255]),
    ("green", [0, 255, 0, 255]),
    ("blue", [0, 0, 255, 255]),
    ("yellow", [255, 255, 0, 255]),
    ("white", [255; 4]),
    ("black", [0, 0, 0, 255]),
    ("transparent", [0; 4]),
];
const PAINTS: [&str; 8] = [
    "pattern", "color", "floats", "ints", "uints", "texels", "noise", "layers",
];
const MODIFIERS: [&str; 7] = ["at", "size", "from", "range", "stored", "swizzle", "within"];

impl Compiler {
    /// `extra` are keys that the caller reads. `format` is the texture's, where that is known.
    pub(super) fn picture(
        &self,
        node: &Node,
        extra: &[&str],
        format: Option<&Format>,
    ) -> Result<Picture> {
        let picture = self.layer(node, extra, format)?;
        if picture.has_loose_noise() && format.is_none_or(|format| format.compression.is_none()) {
            return Err(node
                .error("`noise` is a picture of compressed images only")
                .help("name the format with `format` or `stored`"));
        }
        Ok(picture)
    }

    fn layer(&self, node: &Node, extra: &[&str], format: Option<&Format>) -> Result<Picture> {
        match node.as_text() {
            Some("undefined") => return Ok(Picture::of(Paint::Undefined)),
            Some(_) => return Ok(Picture::of(Paint::Color(self.color(node)?))),
            None => {}
        }
        let fields = Fields::new(node, &[&PAINTS[..], &MODIFIERS, extra].concat())?;
        let mut given = PAINTS
            .into_iter()
            .filter_map(|key| Some((key, fields.get(key)?)));
        let (Some((key, value)), None) = (given.next(), given.next()) else {
            let paints = crate::text::join(PAINTS, ", ");
            return Err(node.error(format!("a picture has one of the keys {paints}")));
        };
        let paint = match key {
            "pattern" => Paint::Pattern(self.integer(value, "a number from 0 to 255")?),
            "noise" => Paint::Noise(self.integer(value, "a number from 0 to 255")?),
            "color" if value.as_text() == Some("undefined") => Paint::Undefined,
            "color" => Paint::Color(self.color(value)?),
            "floats" => Paint::Color(self.finite(value, "four channels")?.map(|v| v * 255.0)),
            "ints" => Paint::Color(
                self.finite(value, "four channels")?
                    .map(|v| v + SIGNED_ZERO),
            ),
            "uints" => Paint::Color(self.finite(value, "four channels")?),
            "texels" => Paint::Texels(
                value
                    .list()?
                    .iter()
                    .map(|c| self.color(c))
                    .collect::<Result<_>>()?,
            ),
            _ => Paint::Layers(
                value
                    .list()?
                    .iter()
                    .map(|l| self.layer(l, &[], format))
                    .collect::<Result<_>>()?,
            ),
        };
        let point = |key| fields.read(key, |node| self.triple(node, 0, "an integer"));
        Ok(Picture {
            paint,
            at: point("at")?.unwrap_or_default(),
            from: point("from")?.unwrap_or_default(),
            size: fields.read("size", |node| self.size(node))?,
            range: fields.read("range", |node| self.finite(node, "[low, high]"))?,
            stored: fields
                .read("stored", |node| self.storage(node, format))?
                .unwrap_or_default(),
            swizzle: fields.read("swizzle", swizzle)?,
            within: fields.read("within", |node| {
                let within = Some(self.number(node)?).filter(|n| (0.0..=255.0).contains(n));
                within.ok_or_else(|| node.expected("a number from 0 to 255"))
            })?,
        })
    }

    /// A picture, or `any` of several, that bytes with this layout must show.
    pub(super) fn picture_check(
        &mut self,
        node: &Node,
        extra: &[&str],
        layout: Layout,
        format: Option<&Format>,
        choice: Option<&Node>,
    ) -> Result<PictureCheck> {
        check_size(&layout, node)?;
        if layout.size.contains(&0) {
            return Err(node.error("an image with no texels cannot be checked"));
        }
        let mut any_of: Vec<_> = match node.get("any") {
            Some(options) if options.items().is_empty() => return Err(options.expected("pictures")),
            Some(options) => {
                Fields::new(node, &[&["any", "size"], extra].concat())?;
                options
                    .items()
                    .iter()
                    .map(|option| self.picture(option, &[], format))
                    .collect::<Result<_>>()?
            }
            None => vec![self.picture(node, extra, format)?],
        };
        for picture in &mut any_of {
            picture.stored.extend(format.map(Storage::of_format));
        }
        let typed = format.is_some();
        Ok(PictureCheck {
            image: Box::new(ImageCheck {
                any_of,
                layout,
                typed,
            }),
            choice: self.declare_one(choice)?,
        })
    }

    pub(super) fn size(&self, node: &Node) -> Result<Size> {
        Ok(self
            .triple::<u32>(node, 1, "a size of 0 or more")?
            .map(|side| side as usize))
    }

    fn triple<T: TryFrom<i64> + Copy>(
        &self,
        node: &Node,
        default: T,
        what: &str,
    ) -> Result<[T; 3]> {
        let mut values = [default; 3];
        if !(1..=3).contains(&node.items().len()) {
            return Err(node.expected("one, two or three numbers"));
        }
        for (value, item) in values.iter_mut().zip(node.items()) {
            *value = self.integer(item, what)?;
        }
        Ok(values)
    }

    /// Numbers that a 32-bit float can hold.
    fn finite<const N: usize>(&self, list: &Node, what: &str) -> Result<[f64; N]> {
        let numbers = self.numbers(list, what)?;
        match numbers.iter().all(|&number| (number as f32).is_finite()) {
            true => Ok(numbers),
            false => Err(list
                .error("a picture has only finite values")
                .help("give other ones as bytes")),
        }
    }

    fn color(&self, node: &Node) -> Result<Values> {
        if node
            .get("floats")
            .or(node.get("ints"))
            .or(node.get("uints"))
            .is_some()
            && let Paint::Color(values) = self.layer(node, &[], None)?.paint
        {
            return Ok(values);
        }
        Ok(self.bytes_of_color(node)?.map(f64::from))
    }

    fn bytes_of_color(&self, node: &Node) -> Result<Color> {
        if let Some(name) = node.as_text() {
            let named = COLORS
                .iter()
                .find(|color| color.0 == name)
                .map(|color| color.1);
            return named.ok_or_else(|| {
                node.expected("a picture or a colour")
                    .suggest(name, COLORS.map(|c| c.0))
            });
        }
        let channels = node
            .list()?
            .iter()
            .map(|channel| self.integer::<u8>(channel, "a number from 0 to 255"));
        let channels: Vec<u8> = channels.collect::<Result<_>>()?;
        channels
            .try_into()
            .map_err(|_| node.error("a colour has four channels"))
    }

    fn storage(&self, list: &Node, format: Option<&Format>) -> Result<Vec<Storage>> {
        let mut previous = format.map(|format| format.format);
        let one = |node| {
            let token = self.token(node)?.value;
            Storage::new(token, previous.replace(token))
                .ok_or_else(|| node.expected("a format or a type"))
        };
        list.items().iter().map(one).collect()
    }
}

pub(super) fn check_size(layout: &Layout, node: &Node) -> Result<()> {
    check_texels(layout.size, node)?;
    super::data::check_bytes(layout.bytes(), node).map(drop)
}

pub(super) fn check_texels(size: Size, node: &Node) -> Result<()> {
    let texels = size.into_iter().fold(1, usize::saturating_mul);
    if texels > limits::PICTURE_TEXELS {
        return Err(node.error(format!(
            "this image has more than the limit of {} texels",
            limits::PICTURE_TEXELS
        )));
    }
    Ok(())
}

fn swizzle(node: &Node) -> Result<[Swizzle; 4]> {
    let source = |letter| match letter {
        '0' => Some(Swizzle::Zero),
        '1' => Some(Swizzle::One),
        _ => "rgba".find(letter).map(Swizzle::Channel),
    };
    let sources: Option<Vec<_>> = node.text()?.chars().map(source).collect();
    sources
        .and_then(|all| all.try_into().ok())
        .ok_or_else(|| node.expected("four of r, g, b, a, 0 and 1"))
}
