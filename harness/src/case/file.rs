//! One case file: its keys, and those of its cases.

use std::collections::HashSet;
use std::sync::{Arc, OnceLock};

use super::applicability::Applicability;
use super::template::Template;
use super::{Case, Selection, Spec};
use crate::compile::Definitions;
use crate::error::{Errors, Result};
use crate::limits;
use crate::yaml::{Fields, Node};

pub(super) fn name(node: &Node) -> Result<&str> {
    let name = node.text()?;
    let is_allowed = |c: char| c.is_alphanumeric() || "_-".contains(c);
    if name.is_empty() || !name.chars().all(is_allowed) {
        return Err(node.expected("a name made of letters, digits, `_` and `-`"));
    }
    Ok(name)
}

/// The `inherited` definitions, and after them those under `define`.
pub(super) fn definitions(mut inherited: Definitions, fields: &Fields) -> Result<Definitions> {
    for (key, value) in fields.read("define", Node::pairs)?.unwrap_or_default() {
        inherited.named.push((name(key)?.into(), value.clone()));
    }
    Ok(inherited)
}

/// What the cases of a file have in common.
struct CaseFile<'a> {
    topic: &'a str,
    spec: Option<&'a Arc<Spec>>,
    applicability: Applicability,
    definitions: Arc<Definitions>,
    /// Of its cases so far.
    names: HashSet<&'a str>,
}

/// Expands a file into `cases`.
pub(super) fn expand(
    root: &Node,
    topic: &str,
    spec: Option<&Arc<Spec>>,
    selection: &Selection,
    cases: &mut Vec<Case>,
) -> Result<()> {
    let fields = Applicability::fields(root, &["format", "spec", "define", "cases"])?;
    let (applicability, inherited) = spec
        .map(|spec| (spec.applicability.clone(), spec.definitions.clone()))
        .unwrap_or_default();
    let mut file = CaseFile {
        topic,
        spec,
        applicability: applicability.narrowed(&fields)?,
        definitions: Arc::new(definitions(inherited, &fields)?),
        names: HashSet::new(),
    };
    let mut errors = Errors::default();
    for node in fields.require("cases")?.list()? {
        let has_failed = errors.keep(file.add(node, selection, cases)).is_none();
        if has_failed && (errors.is_full() || cases.len() > limits::CASES) {
            break;
        }
    }
    errors.finish()
}

impl<'a> CaseFile<'a> {
    /// Expands one entry of `cases`.
    fn add(&mut self, node: &'a Node, selection: &Selection, cases: &mut Vec<Case>) -> Result<()> {
        let keys = ["name", "about", "covers", "matrix", "steps", "sweep"];
        let fields = Applicability::fields(node, &keys)?;
        let name_node = fields.require("name")?;
        let name = name(name_node)?;
        if !self.names.insert(name) {
            return Err(name_node.error(format!("duplicate case name `{name}`")));
        }
        fields.read("about", Node::text)?;
        let sweep = fields.get("sweep");
        if sweep.is_none() {
            fields.require("steps")?.list()?;
        } else if let Some(other) = fields.get("matrix").or(fields.get("steps")) {
            return Err(other.error("a case with a `sweep` has no `matrix` and no `steps`"));
        }
        let matrix = fields.read("matrix", Node::pairs)?.unwrap_or_default();
        let axes = matrix.iter().map(|pair| Ok(pair.0.text()?.into()));
        let template = Arc::new(Template {
            node: node.clone(),
            spec: self.spec.cloned(),
            applicability: self.applicability.narrowed(&fields)?,
            definitions: self.definitions.clone(),
            axes: axes.collect::<Result<_>>()?,
            combinations: OnceLock::new(),
        });
        let stem = format!("{}.{}.{name}", template.spec_id(), self.topic);
        let before = cases.len();
        match sweep {
            Some(_) if !template.may_select_sweep(&stem, selection) => {
                // Its clauses are cheap to check, unlike its sequences.
                return template.clauses(&[]).map(drop);
            }
            Some(sweep) => template.expand_sweep(sweep, &stem, cases)?,
            None => template.expand_matrix(matrix, &stem, cases)?,
        }
        if cases.len() == before {
            let message = "this case can never run: none of its APIs can meet its needs";
            return Err(name_node.error(message));
        }
        Ok(())
    }
}
