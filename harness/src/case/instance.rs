//! One case that can run.

use std::sync::Arc;

use glvet_drivers::Api;

use super::template::Template;
use super::{Catalogue, Digest};
use crate::compile;
use crate::error::{Error, Result};
use crate::program::{Needs, Program};
use crate::sweep::{Combinations, Sequence};
use crate::text::stable_hash;
use crate::yaml::{Builder, Node};

/// One API and one combination of matrix values. It stays small until it is compiled.
#[derive(Clone)]
pub(crate) struct Case {
    pub id: String,
    pub api: Api,
    pub clauses: Vec<String>,
    /// Of the ids of all cases of its name.
    pub siblings: Digest,
    pub(super) template: Arc<Template>,
    /// One for each matrix variable.
    pub(super) values: Vec<Node>,
    /// What a sweep's case has in place of steps.
    pub sequence: Option<Sequence>,
}

impl Case {
    /// The case of the same sweep with another sequence, if that is legal.
    pub fn with_sequence(&self, sequence: Sequence) -> Option<Case> {
        let (stem, _) = self.sequence.as_ref().and(self.id.rsplit_once('.'))?;
        sequence.is_legal(self.api).then(|| Case {
            id: format!("{stem}.{sequence}"),
            sequence: Some(sequence),
            // No record has seen it.
            siblings: Digest::default(),
            ..self.clone()
        })
    }

    /// What the whole of its sweep covers on its API.
    pub fn combinations(&self) -> Option<Combinations> {
        let by_api = self.template.combinations.get()?;
        by_api.get(&self.api).copied()
    }

    pub fn spec_id(&self) -> &str {
        self.template.spec_id()
    }

    /// `spec.topic.name`: its id without the API and the matrix values.
    pub fn stem(&self) -> &str {
        let rest = self.id.split_once('.').map_or("", |parts| parts.1);
        let end = rest.match_indices('.').nth(2);
        end.map_or(rest, |(dot, _)| &rest[..dot])
    }

    /// An order that favours no row of a matrix, and does not change as others come and go.
    pub fn rank(&self) -> u64 {
        stable_hash(&self.id)
    }

    pub fn catalogue(&self) -> Option<&Catalogue> {
        self.template.spec.as_ref().map(|spec| &spec.catalogue)
    }

    pub fn about(&self) -> &str {
        self.template
            .node
            .get("about")
            .and_then(Node::as_text)
            .unwrap_or_default()
            .trim()
    }

    pub fn file(&self) -> String {
        self.template.node.place().source.name()
    }

    pub fn line(&self) -> usize {
        self.template.node.place().line
    }

    pub fn error(&self, message: String) -> Error {
        self.template.node.error(message)
    }

    fn builder(&self) -> Builder {
        Builder::at(self.template.node.place().clone())
    }

    pub fn needs(&self) -> Result<Needs> {
        let template = &self.template;
        let scope = template.scope(&self.values);
        let conditions = template
            .applicability
            .conditions(self.api, &scope, &self.values)?;
        let mut conditions = conditions.unwrap_or_default();
        for need in self.sequence.iter().flat_map(|s| s.needs(self.api)) {
            let condition = compile::requirement(&self.builder().text(need), self.api)?;
            conditions.extend(Some(condition).filter(|condition| condition.constant().is_none()));
        }
        Ok(Needs {
            conditions,
            entry_points: template
                .spec
                .iter()
                .flat_map(|spec| spec.entry_points.clone())
                .collect(),
        })
    }

    pub fn compile(&self) -> Result<Program> {
        let scope = self.template.scope(&self.values);
        let generated = self.sequence.as_ref().map(|sequence| {
            let build = self.builder();
            build.map([("steps", sequence.steps(self.api, &build))])
        });
        let node = generated.as_ref().unwrap_or(&self.template.node);
        compile::case(node, self.api, self.needs()?, scope)
            .map_err(|error| error.help(format!("the case is {}", self.id)))
    }
}
