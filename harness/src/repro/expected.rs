//! Checks of values and of pixels.

use super::Writer;
use super::syntax::string;
use crate::program::{BytesCheck, Expected, Expr, PictureCheck};
use crate::text::join;

/// What an expectation speaks of.
#[derive(Clone, Copy)]
pub(super) enum Subject {
    Returned,
    /// One element of the output or memory in view.
    Element(usize),
    /// All of them.
    Elements(usize),
}

impl Writer<'_> {
    pub fn expect(&mut self, expected: &Expected, subject: Subject) {
        let helper = match subject {
            Subject::Returned => "expect_returned",
            _ => "expect",
        };
        let (holds, text) = (self.holds(expected, subject), expected.to_string());
        let check = format!("{helper}({holds}, {})", string(&text));
        self.check_and_show(&check, &expected.expressions());
    }

    /// Makes the check, and where it fails prints the variables that had a part in it.
    pub fn check_and_show(&mut self, check: &str, expressions: &[&Expr]) {
        let shown = self.names.worth_showing(expressions);
        if shown.is_empty() {
            return self.line(format!("{check};"));
        }
        let shows = shown.iter().map(|value| format!("SHOW({value})"));
        self.line(format!("if (!{check})"));
        self.line(format!("    {};", join(shows, ", ")));
    }

    fn holds(&self, expected: &Expected, subject: Subject) -> String {
        let value = |expr| self.names.value(expr);
        let test = |name: &str, rest: String| match subject {
            Subject::Returned => format!("{name}(returned, {rest})"),
            Subject::Element(index) => format!("{name}(got({index}), {rest})"),
            Subject::Elements(_) => format!("all_{name}({rest})"),
        };
        match (expected, subject) {
            (Expected::Equal(expr), Subject::Returned) => {
                format!("returned == {}", self.names.compared(expr))
            }
            (Expected::Equal(expr), Subject::Element(index)) => {
                format!("got_equal({index}, {})", value(expr))
            }
            (Expected::Equal(expr), Subject::Elements(1)) => format!("GOT({})", value(expr)),
            (Expected::Equal(expr), _) => test("equal", value(expr)),
            (
                Expected::Near {
                    value: centre,
                    within,
                },
                _,
            ) => test("within", format!("{}, {}", value(centre), value(within))),
            (Expected::Range { min, max }, _) => {
                let low = min.as_ref().map_or("-INFINITY".into(), value);
                let high = max.as_ref().map_or("INFINITY".into(), value);
                test("between", format!("{low}, {high}"))
            }
            (Expected::List(items), _) => self.each_holds(items, subject),
            (Expected::Not(inner), _) => format!("!({})", self.holds(inner, subject)),
            (Expected::Any(options), _) => {
                let each = options.iter().map(|option| self.holds(option, subject));
                format!("({})", join(each, " || "))
            }
            (Expected::Untouched, Subject::Returned) => "0".into(),
            (Expected::Untouched, Subject::Element(index)) => format!("untouched({index}, 1)"),
            (Expected::Untouched, Subject::Elements(count)) => format!("untouched(0, {count})"),
        }
    }

    fn each_holds(&self, items: &[Expected], subject: Subject) -> String {
        let plain = |item: &Expected| match item {
            Expected::Equal(expr) => Some(self.names.argument(expr, crate::gl::CType::Double)),
            _ => None,
        };
        match (items, subject) {
            ([only], Subject::Returned | Subject::Element(_)) => self.holds(only, subject),
            ([], Subject::Elements(0)) => "1".into(),
            (_, Subject::Elements(count)) if count == items.len() => {
                if let Some(values) = items.iter().map(plain).collect::<Option<Vec<_>>>() {
                    return format!("GOT({})", values.join(", "));
                }
                let one = |(index, item)| self.holds(item, Subject::Element(index));
                format!("({})", join(items.iter().enumerate().map(one), " && "))
            }
            _ => "0".into(),
        }
    }

    /// Checks the bytes in view.
    pub fn expect_bytes(&mut self, check: &BytesCheck) {
        match check {
            BytesCheck::Values { len, expected } => self.expect(expected, Subject::Elements(*len)),
            BytesCheck::Image(check) => self.expect_picture("expect_picture(", check),
        }
    }

    /// Finishes a call whose last argument is the expectation, and keeps its choice.
    pub fn expect_picture(&mut self, call: &str, check: &PictureCheck) {
        let name = self.data.expectation(&check.image);
        let keep = check.choice.map(|slot| self.names.slot(slot) + " = ");
        self.line(format!("{}{call}&{name});", keep.unwrap_or_default()));
    }
}
