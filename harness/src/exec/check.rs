//! Compares what the driver gave with what the case expects.

use super::block::is_untouched;
use super::machine::{Flow, Machine};
use crate::gl::CType;
use crate::program::{BytesCheck, Expected, Observed, PictureCheck, Token, Value};

pub(super) fn observe(element: CType, bytes: &[u8]) -> Vec<Observed> {
    let one = |bytes: &[u8]| Observed {
        value: Value::read(element, bytes),
        untouched: is_untouched(bytes),
    };
    bytes.chunks(element.bytes()).map(one).collect()
}

impl Machine<'_> {
    /// Whether the program asks for what its checks read.
    fn record(&mut self, read: impl FnOnce() -> Vec<f64>) -> bool {
        if let Some(step) = self.step.filter(|_| self.program.record) {
            self.readings.insert(step.line, read());
        }
        self.program.record
    }

    pub fn check_values(&mut self, expected: &Expected, actual: &[Observed]) -> Flow {
        self.record(|| actual.iter().map(|each| each.value.float()).collect());
        match expected.matches(actual, self) {
            Some(true) => {}
            Some(false) => {
                self.fail(expected, expected.show(actual)).detail =
                    self.values_in(&expected.expressions())
            }
            None => {
                return Err(self.abandon(expected, "an overflow or a division by zero in the case"));
            }
        }
        Ok(())
    }

    pub fn check_bytes(&mut self, check: &BytesCheck, bytes: &[u8]) -> Flow {
        match check {
            BytesCheck::Values { len, expected } => {
                self.check_values(expected, &observe(CType::Byte, &bytes[..*len]))?
            }
            BytesCheck::Image(check) => self.check_picture(check, bytes),
        }
        Ok(())
    }

    pub fn check_picture(&mut self, check: &PictureCheck, bytes: &[u8]) {
        if self.record(|| check.image.channels(bytes).collect()) {
            return;
        }
        let choice = check.image.check(bytes).map_or_else(
            |mismatch| {
                let failure = self.fail(mismatch.expected, mismatch.actual);
                failure.detail = Some(mismatch.detail);
                failure.texels = Some(mismatch.comparison);
                -1
            },
            |index| index as i64,
        );
        if let Some(slot) = check.choice {
            self.set(slot, Value::Int(choice));
        }
    }

    /// For the calls that a harness step makes.
    pub fn expect_no_error(&mut self) -> Flow {
        match self.gl().take_errors().first() {
            None => Ok(()),
            Some(&error) => Err(self.abandon("GL_NO_ERROR", Token::of_error(error))),
        }
    }
}
