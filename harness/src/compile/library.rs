//! The built-in procedures and values, which library.yaml holds.

use std::path::Path;
use std::sync::{Arc, LazyLock};

use super::{Definitions, Scope};
use crate::yaml::{self, Node, Source};

/// Cases reach its values as `$library.name`, so that they take no name away from a case.
pub(super) const NAME: &str = "library";

static ROOT: LazyLock<Node> = LazyLock::new(|| {
    Source::built_in(Path::new("library.yaml"), include_bytes!("library.yaml"))
        .and_then(|source| yaml::parse(&source))
        .expect("the library is valid YAML")
});

pub(super) fn root() -> &'static Node {
    &ROOT
}

pub(super) fn procedure(name: &str) -> Option<&'static Node> {
    ROOT.get(name).filter(|node| node.get("steps").is_some())
}

pub(super) fn procedure_names() -> impl Iterator<Item = &'static str> {
    let pairs = ROOT.pairs().unwrap_or_default().iter();
    let names = pairs.filter_map(|pair| pair.0.as_text());
    names.filter(|name| procedure(name).is_some())
}

/// What a library procedure starts with: none of its caller's names.
pub(super) fn scope() -> Scope {
    static NONE: LazyLock<Arc<Definitions>> = LazyLock::new(Arc::default);
    Scope::new(NONE.clone())
}
