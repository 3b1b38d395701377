//! The check of one wrong texel, on the values as they lie in memory.

use super::Writer;
use crate::outcome::Failure;
use crate::pixels::{Encoding, Field, ImageCheck, Picture, points};
use crate::program::Value;
use crate::repro::syntax::number;
use crate::text::join;

/// One channel of a pixel.
struct Channel<'a> {
    field: &'a Field,
    /// The C expression for what is stored.
    code: String,
    /// A picture's value, times `scale` and plus `offset`, is the stored one.
    scale: f64,
    offset: f64,
}

impl<'a> Channel<'a> {
    /// `texel` points at the pixel's first element.
    fn new(field: &'a Field, element_bytes: usize, texel: &str) -> Option<Self> {
        let element = format!("{texel}[{}]", field.offset / element_bytes);
        let (is_whole, bits) = (field.bits as usize == 8 * element_bytes, field.bits as i32);
        let largest = |bits| 2f64.powi(bits) - 1.0;
        let (scale, offset) = match field.encoding {
            Encoding::Unorm => (largest(bits) / 255.0, 0.0),
            Encoding::Uint => (1.0, 0.0),
            Encoding::Snorm if is_whole => (largest(bits - 1) / 255.0, 0.0),
            Encoding::Int if is_whole => (1.0, -128.0),
            Encoding::Float if bits == 32 => (1.0 / 255.0, 0.0),
            _ => return None,
        };
        let code = match is_whole {
            true => element,
            false => format!("{element} >> {} & {}", field.shift, largest(bits)),
        };
        Some(Self {
            field,
            code,
            scale,
            offset,
        })
    }

    /// The test that it lies between two of a picture's values. `None` if it may hold anything.
    fn is_between(&self, ends: [f64; 2]) -> Option<String> {
        let [low, high] = ends.map(|end| end * self.scale + self.offset);
        let [low, high] = match self.field.encoding {
            _ if low.is_infinite() && high.is_infinite() => return None,
            Encoding::Float => [low, high].map(|end| Value::Float((end as f32).into())),
            Encoding::Snorm | Encoding::Int => {
                [low.ceil(), high.floor()].map(|end| Value::Int(end as i64))
            }
            // C would take a negative bound as unsigned.
            _ => [low.ceil().max(0.0), high.floor()].map(|end| Value::Int(end as i64)),
        };
        Some(format!(
            "IN({}, {}, {})",
            self.code,
            number(low),
            number(high)
        ))
    }
}

impl Writer<'_> {
    /// Checks the first wrong texel of the image at `bytes`.
    pub(super) fn check_texel(
        &mut self,
        check: &ImageCheck,
        bytes: &str,
        failure: &Failure,
    ) -> Option<()> {
        let (layout, format) = (&check.layout, &check.layout.format);
        let encoding = format.fields[0].encoding;
        if layout.swap_bytes || format.fields.iter().any(|field| field.encoding != encoding) {
            return None;
        }
        let index = match &failure.texels {
            Some(texels) => *texels.wrong.first()?,
            None => 0,
        };
        let point = points(layout.size).nth(index)?;
        let element = match encoding {
            Encoding::Float => "GLfloat".into(),
            Encoding::Snorm | Encoding::Int => format!("int{}_t", 8 * format.element_bytes),
            _ => format!("uint{}_t", 8 * format.element_bytes),
        };
        let texel = self.names.fresh("texel");
        let channel = |field| Channel::new(field, format.element_bytes, &texel);
        let channels: Vec<_> = format.fields.iter().map(channel).collect::<Option<_>>()?;
        let shows = |picture: &Picture| {
            let wanted = picture.texel(point, layout.size);
            let tests = channels.iter().filter_map(|channel| {
                let allowed = check.allowed(&wanted, channel.field);
                channel.is_between([allowed.low, allowed.high])
            });
            Some(join(tests, " && ")).filter(|tests| !tests.is_empty())
        };
        let choices: Vec<_> = check.any_of.iter().map(shows).collect::<Option<_>>()?;
        let holds = match &choices[..] {
            [only] => only.clone(),
            several => format!("({})", several.join(") ||\n    (")),
        };
        let offset = layout.offset(point);
        self.line(format!(
            "const {element} *{texel} = (void *)({bytes} + {offset});"
        ));
        let axes = if layout.size[2] > 1 { 3 } else { 2 };
        let label = format!("texel ({})", join(&point[..axes], ", "));
        let values = Vec::from_iter(channels.into_iter().map(|channel| channel.code));
        self.show(&label, &values);
        self.line(format!("EXPECT({holds});"));
        Some(())
    }
}
