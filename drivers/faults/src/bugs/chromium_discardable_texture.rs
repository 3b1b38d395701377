use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    vec![]
}
