//! Narrows a check to one wrong texel, and the data to the bytes that this texel needs.

use std::ops::Range;

use super::operands::pictures;
use super::reduction::Reduction;
use crate::error::Result;
use crate::pixels::{Paint, Picture, points};
use crate::program::{Action, Arg, Data, Program, draw, each_step};

/// Data that is no longer than this fits a line or two as it is.
const FEW_BYTES: usize = 32;
/// With several allowed pictures, a texel that is wrong in one may be right in another.
const MOST_TEXELS_TRIED: usize = 8;

fn change_step(program: &mut Program, number: u32, mut change: impl FnMut(&mut Action)) {
    each_step(&mut program.steps, &mut |step| {
        if step.number == number {
            change(&mut step.action);
        }
    });
}

/// Makes the step check only the texel with that index.
fn narrow(action: &mut Action, index: usize) {
    for check in pictures(action) {
        let size = check.image.layout.size;
        let point = points(size)
            .nth(index)
            .unwrap_or_default()
            .map(|axis| axis as i32);
        for picture in &mut check.image.any_of {
            picture.size.get_or_insert(size);
            *picture = Picture {
                at: point,
                from: point,
                size: Some([1; 3]),
                ..Picture::of(Paint::Layers(vec![picture.clone()]))
            };
        }
    }
}

fn data(action: &mut Action) -> Option<&mut Data> {
    let Action::Call(call) = action else {
        return None;
    };
    call.args.iter_mut().find_map(|arg| match arg {
        Arg::Data { data, .. } => Some(data),
        _ => None,
    })
}

impl Reduction<'_> {
    /// This makes the program shorter to print, and its listing harder to read.
    pub(super) fn focus(&mut self) -> Result<()> {
        let failing_step = self.best.failure.step;
        let wrong = self
            .best
            .failure
            .texels
            .iter()
            .flat_map(|texels| &texels.wrong);
        for index in Vec::from_iter(wrong.copied().take(MOST_TEXELS_TRIED)) {
            if self.attempt(|program| {
                change_step(program, failing_step, |action| narrow(action, index))
            })? {
                break;
            }
        }
        if !self.best.is_checked {
            return Ok(());
        }
        for mut step in self.best.program.steps.clone() {
            // Only the failure is checked in the end, so no other check need hold on to data.
            if step.number != failing_step {
                self.attempt(|program| change_step(program, step.number, expect_anything))?;
            }
            let patches = draw(&mut step.action).map_or(0, |draw| draw.quad.patches.len());
            for kept in (0..patches).filter(|_| patches > 1) {
                if self.attempt(|program| {
                    change_step(program, step.number, |action| keep_patch(action, kept))
                })? {
                    break;
                }
            }
        }
        self.drop_steps()?;
        for mut step in self.best.program.steps.clone() {
            if let Some(data) = data(&mut step.action) {
                self.thin_out(step.number, data)?;
            }
        }
        Ok(())
    }

    /// Zeroes all the data of that step, or else ever smaller parts at either end of it.
    fn thin_out(&mut self, number: u32, whole: &Data) -> Result<()> {
        let replace = |new: Data| {
            move |program: &mut Program| {
                change_step(program, number, |action| {
                    data(action).into_iter().for_each(|old| *old = new.clone())
                })
            }
        };
        let len = whole.len();
        if matches!(whole, Data::Zeros(_)) || self.attempt(replace(Data::Zeros(len)))? {
            return Ok(());
        }
        // A generated level may depend on texels that the reference's filter does not reach.
        if may_generate_mipmaps(&self.best.program) {
            return Ok(());
        }
        let mut bytes = vec![0; len];
        whole.write(&mut bytes);
        let only = |kept: &Range<usize>| {
            let mut sparse = vec![0; len];
            sparse[kept.clone()].copy_from_slice(&bytes[kept.clone()]);
            Data::Bytes(sparse)
        };
        let (mut kept, mut cut) = (0..len, len.next_power_of_two() / 2);
        while kept.len() > FEW_BYTES && cut >= FEW_BYTES / 2 {
            let before = kept.clone();
            if cut < kept.len() {
                for part in [kept.start + cut..kept.end, kept.start..kept.end - cut] {
                    if kept == before && self.attempt(replace(only(&part)))? {
                        kept = part;
                    }
                }
            }
            if kept == before {
                cut /= 2;
            }
        }
        Ok(())
    }
}

/// The word is in `glGenerateMipmap`, in its siblings, and in the parameter `GL_GENERATE_MIPMAP`.
fn may_generate_mipmaps(program: &Program) -> bool {
    let mut listing = program.listing().into_iter();
    listing.any(|(_, text)| text.to_lowercase().contains("generate"))
}

fn expect_anything(action: &mut Action) {
    for check in pictures(action)
        .into_iter()
        .filter(|check| check.choice.is_none())
    {
        check.image.any_of = vec![Picture::of(Paint::Undefined)];
    }
}

/// The first patch is the whole quad, and always stays.
fn keep_patch(action: &mut Action, index: usize) {
    if let Some(patches) = draw(action).map(|draw| &mut draw.quad.patches) {
        patches.swap(index.min(1), index);
        patches.truncate(index.min(1) + 1);
    }
}
