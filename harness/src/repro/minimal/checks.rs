//! The one check: it prints what the driver gave, and ends the program if that is wrong.

use super::Writer;
use super::call::get_error;
use crate::outcome::{Failure, Kind};
use crate::program::{BytesCheck, Call, Expected, Output};
use crate::repro::syntax::{token, wrapped};
use crate::text::join;

/// A failed check prints no more values than this.
const MOST_SHOWN: usize = 8;

impl Writer<'_> {
    pub(super) fn show(&mut self, label: &str, values: &[String]) {
        let values = &values[..values.len().min(MOST_SHOWN)];
        let places = " %.9g".repeat(values.len());
        let values = String::from_iter(values.iter().map(|value| match value.contains(' ') {
            true => format!(", 1. * ({value})"),
            false => format!(", 1. * {value}"),
        }));
        self.line(format!("printf(\"{label}:{places}\\n\"{values});"));
    }

    /// `returned` and `output` are the variables that hold what the call gave.
    pub(super) fn check_call(
        &mut self,
        call: &Call,
        failure: &Failure,
        returned: Option<&str>,
        output: Option<&str>,
    ) -> Option<()> {
        match (failure.kind(), &call.output) {
            (Kind::Crash | Kind::Hang, _) if !call.errors.read => {}
            (Kind::Error(_) | Kind::Crash | Kind::Hang, _) if call.errors.read => {
                let get_error = get_error(call.command);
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
                let output = output?;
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
            ) => self.check_bytes(check, output?, failure)?,
            (_, written) => {
                let of_result = call.returns.as_ref().zip(returned);
                if let Some((expected, returned)) = of_result {
                    self.check_values(expected, &[returned.into()], false)?;
                }
                match written {
                    Some(Output::Values {
                        element,
                        len,
                        expected: Some(expected),
                        ..
                    }) => {
                        self.check_values(expected, &elements(output?, *len), element.is_float())?
                    }
                    _ if of_result.is_none() => return None,
                    _ => {}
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
        self.line(format!("EXPECT({});", wrapped(words, "    ").trim_start()));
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
}

fn elements(array: &str, len: usize) -> Vec<String> {
    (0..len).map(|index| format!("{array}[{index}]")).collect()
}
