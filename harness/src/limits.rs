//! Limits on input. docs/cases.md states them.

pub(crate) const FILE_BYTES: usize = 32 << 20;
/// Of YAML collections, and also of expressions, procedures and definitions.
pub(crate) const NESTING: usize = 64;
/// Values in a file or a step once aliases and definitions are expanded.
pub(crate) const EXPANDED_VALUES: usize = 4_000_000;
pub(crate) const EXPRESSION_BYTES: usize = 2000;
pub(crate) const MATRIX_COMBINATIONS: usize = 250_000;
pub(crate) const CASES: usize = 1_000_000;
/// In one case, with procedures and `for` lists unrolled.
pub(crate) const STEPS: u32 = 100_000;
pub(crate) const ARRAY_ELEMENTS: usize = 1 << 16;
/// Client memory that one case holds, and the data of one call.
pub(crate) const MEMORY_BYTES: usize = 256 << 20;
/// In one picture that is encoded or checked.
pub(crate) const PICTURE_TEXELS: usize = 1 << 24;
pub(crate) const CONTEXTS: usize = 64;
pub(crate) const CONTEXT_ATTRIBUTES: usize = 16;
