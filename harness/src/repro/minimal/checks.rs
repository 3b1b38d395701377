//! The one check: it prints what the driver gave, and ends the program if that is wrong.

use super::Writer;
use crate::outcome::{Failure, Kind};
use crate::pixels::{Encoding, Field, ImageCheck, points};
use crate::program::{BytesCheck, Call, Expected, Output, Value};
use crate::repro::syntax::{number, token};
use crate::text::join;

/// A failed check prints no more values than this.
const MOST_SHOWN: usize = 8;

/// The C expression for a channel of the pixel that `texel` points at, and its value for each 255th.
fn channel(field: &Field, element_bytes: usize, texel: &str) -> Option<(String, [f64; 2])> {
    let element = format!("{texel}[{}]", field.offset / element_bytes);
    let (is_whole, largest) = (field.bits as usize == 8 * element_bytes, |bits| {
        2f64.powi(bits) - 1.0
    });
    let bits = field.bits as i32;
    let scale_and_offset = match field.encoding {
        Encoding::Unorm => [largest(bits) / 255.0, 0.0],
        Encoding::Uint => [1.0, 0.0],
        Encoding::Snorm if is_whole => [largest(bits - 1) / 255.0, 0.0],
        Encoding::Int if is_whole => [1.0, -128.0],
        Encoding::Float if bits == 32 => [1.0 / 255.0, 0.0],
        _ => return None,
    };
    Some(match is_whole {
        true => (element, scale_and_offset),
        false => (
            format!("{element} >> {} & {}", field.shift, largest(bits)),
            scale_and_offset,
        ),
    })
}

impl Writer<'_> {
    fn show(&mut self, label: &str, values: &[String]) {
        let values = &values[..values.len().min(MOST_SHOWN)];
        let places = " %.9g".repeat(values.len());
        let values = String::from_iter(values.iter().map(|value| match value.contains(' ') {
            true => format!(", 1. * ({value})"),
            false => format!(", 1. * {value}"),
        }));
        self.line(format!("printf(\"{label}:{places}\\n\"{values});"));
    }

    /// `returned` and `output` name what the call gave, or are empty.
    pub(super) fn check_call(
        &mut self,
        call: &Call,
        failure: &Failure,
        get_error: &str,
        returned: &str,
        output: &str,
    ) -> Option<()> {
        match (failure.kind(), &call.output) {
            (Kind::Crash | Kind::Hang, _) if !call.errors.read => {}
            (Kind::Error(_) | Kind::Crash | Kind::Hang, _) if call.errors.read => {
                let allowed = call
                    .errors
                    .allowed
                    .iter()
                    .map(|error| format!("error == {}", token(error)));
                self.line(format!(
                    "GLenum error = {get_error};\nprintf(\"error: 0x%04X\\n\", error);\nEXPECT({});",
                    join(allowed, " || ")
                ));
            }
            (Kind::StrayWrite, Some(written)) => {
                // The failure ends with the place of the byte, unless nothing at all was to be written.
                let (start, count) = match (failure.actual.rsplit_once("byte "), written) {
                    (Some((_, place)), _) => (place.parse::<usize>().ok()?, 1),
                    (None, Output::Values { element, len, .. }) => (0, element.bytes() * len),
                    (None, Output::Pixels { bytes, .. }) => (0, *bytes),
                    (None, Output::Offset(_)) => return None,
                };
                self.line(format!(
                    "EXPECT(untouched((GLubyte *){output} + {start}, {count}));"
                ));
            }
            (
                _,
                Some(Output::Pixels {
                    check: Some(check), ..
                }),
            ) => self.check_bytes(check, output, failure)?,
            (_, written) => {
                let of_result = call.returns.as_ref().filter(|_| !returned.is_empty());
                let of_output = match written {
                    Some(Output::Values { len, expected, .. }) => expected.as_ref().zip(Some(*len)),
                    _ => None,
                };
                of_result.or(of_output.map(|both| both.0))?;
                if let Some(expected) = of_result {
                    self.check_values(expected, &[returned.into()], false)?;
                }
                if let Some((expected, len)) = of_output {
                    let is_float = matches!(written, Some(Output::Values { element, .. }) if element.is_float());
                    self.check_values(expected, &elements(output, len), is_float)?;
                }
            }
        }
        Some(())
    }

    pub(super) fn check_bytes(
        &mut self,
        check: &BytesCheck,
        bytes: &str,
        failure: &Failure,
    ) -> Option<()> {
        match check {
            BytesCheck::Values { len, expected } => {
                self.check_values(expected, &elements(bytes, *len), false)
            }
            BytesCheck::Image(check) => self.check_texel(&check.image, bytes, failure),
        }
    }

    fn check_values(
        &mut self,
        expected: &Expected,
        values: &[String],
        are_floats: bool,
    ) -> Option<()> {
        let holds = self.holds(expected, values, are_floats)?;
        self.show("got", values);
        let words = holds.split_inclusive("&& ").map(str::trim_end);
        self.line(format!(
            "EXPECT({});",
            crate::repro::syntax::wrapped(words, "    ").trim_start()
        ));
        Some(())
    }

    fn holds(&self, expected: &Expected, values: &[String], are_floats: bool) -> Option<String> {
        let operand = |expr| self.names.compared(expr);
        let all =
            |test: &dyn Fn(&str) -> String| join(values.iter().map(|value| test(value)), " && ");
        let near = |centre: &str, within: &str| {
            all(&|value| format!("IN({value} - {centre}, -{within}, {within})"))
        };
        Some(match expected {
            Expected::Equal(expr) if are_floats => {
                let size = expr
                    .constant()
                    .map_or(1.0, |value| value.float().abs().max(1.0));
                near(&operand(expr), &format!("{:e}", (size * 1e-6) as f32))
            }
            Expected::Equal(expr) => all(&|value| format!("{value} == {}", operand(expr))),
            Expected::Near { value, within } => near(
                &format!("1. * {}", operand(value)),
                &format!("({})", operand(within)),
            ),
            Expected::Range { min, max } => {
                let low = min.as_ref().map_or("-INFINITY".into(), operand);
                let high = max.as_ref().map_or("INFINITY".into(), operand);
                all(&|value| format!("IN({value}, {low}, {high})"))
            }
            Expected::List(items) => {
                let each = items.iter().zip(values.chunks(1));
                let each = each.map(|(item, value)| self.holds(item, value, are_floats));
                each.collect::<Option<Vec<_>>>()?.join(" && ")
            }
            Expected::Not(inner) => format!("!({})", self.holds(inner, values, are_floats)?),
            Expected::Any(options) => {
                let each = options
                    .iter()
                    .map(|option| self.holds(option, values, are_floats));
                format!("(({}))", each.collect::<Option<Vec<_>>>()?.join(") || ("))
            }
            Expected::Untouched => all(&|value| format!("untouched(&{value}, sizeof {value})")),
        })
        .filter(|holds| !holds.is_empty())
    }

    /// Checks the first wrong texel of the image at `bytes`.
    pub(super) fn check_texel(
        &mut self,
        check: &ImageCheck,
        bytes: &str,
        failure: &Failure,
    ) -> Option<()> {
        let (layout, format) = (&check.layout, &check.layout.format);
        let index = failure
            .texels
            .as_ref()
            .map_or(Some(&0), |texels| texels.wrong.first())?;
        let point = points(layout.size)
            .nth(*index)
            .filter(|_| !layout.swap_bytes)?;
        let encoding = format.fields[0].encoding;
        format
            .fields
            .iter()
            .all(|field| field.encoding == encoding)
            .then_some(())?;
        let element = match encoding {
            Encoding::Float => "GLfloat".into(),
            Encoding::Snorm | Encoding::Int => format!("int{}_t", 8 * format.element_bytes),
            _ => format!("uint{}_t", 8 * format.element_bytes),
        };
        let texel = self.names.fresh("texel");
        let channels = format
            .fields
            .iter()
            .map(|field| channel(field, format.element_bytes, &texel));
        let channels: Vec<_> = channels.collect::<Option<_>>()?;
        let shows = |picture: &crate::pixels::Picture| {
            let wanted = picture.texel(point, layout.size);
            let tests = format.fields.iter().zip(&channels).filter_map(
                |(field, (value, [scale, offset]))| {
                    let allowed = check.allowed(&wanted, field);
                    let [low, high] = [allowed.low, allowed.high].map(|end| end * scale + offset);
                    let [low, high] = match encoding {
                        _ if low.is_infinite() && high.is_infinite() => return None,
                        Encoding::Float => [low, high].map(|end| Value::Float((end as f32).into())),
                        Encoding::Snorm | Encoding::Int => {
                            [low.ceil(), high.floor()].map(|end| Value::Int(end as i64))
                        }
                        // C would take a negative bound as unsigned.
                        _ => [low.ceil().max(0.0), high.floor()].map(|end| Value::Int(end as i64)),
                    };
                    Some(format!("IN({value}, {}, {})", number(low), number(high)))
                },
            );
            Some(join(tests, " && ")).filter(|tests| !tests.is_empty())
        };
        let holds = match check
            .any_of
            .iter()
            .map(shows)
            .collect::<Option<Vec<_>>>()?
            .as_slice()
        {
            [only] => only.clone(),
            several => format!("({})", several.join(") ||\n    (")),
        };
        self.line(format!(
            "const {element} *{texel} = (void *)({bytes} + {});",
            layout.offset(point)
        ));
        let place = join(&point[..if layout.size[2] > 1 { 3 } else { 2 }], ", ");
        self.show(
            &format!("texel ({place})"),
            &Vec::from_iter(channels.into_iter().map(|each| each.0)),
        );
        self.line(format!("EXPECT({holds});"));
        Some(())
    }
}

fn elements(array: &str, len: usize) -> Vec<String> {
    (0..len).map(|index| format!("{array}[{index}]")).collect()
}
