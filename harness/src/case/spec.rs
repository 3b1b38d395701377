//! `spec.yaml`: a spec's clauses, and what a driver needs for it.

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

use glvet_drivers::Api;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::applicability::Applicability;
use super::file::{definitions, name};
use crate::compile::{self, Definitions, Scope};
use crate::error::Result;
use crate::gl::{Command, Features};
use crate::program::Needs;
use crate::yaml::{self, Fields, Node, Source};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum ClauseKind {
    Error,
    State,
    Behaviour,
}

impl std::fmt::Display for ClauseKind {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Clause {
    pub id: String,
    pub kind: ClauseKind,
    pub section: String,
    pub summary: String,
    /// Why no program can observe it.
    pub untestable: Option<String>,
    /// Whether the text only says "should".
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub should: bool,
    /// The reading of the text that it rests on, where there are others.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reading: Option<String>,
}

/// All that a report says of a spec.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Catalogue {
    pub id: String,
    pub title: String,
    pub revision: String,
    pub url: String,
    pub clauses: Vec<Clause>,
}

impl Catalogue {
    pub fn clause(&self, id: &str) -> Option<&Clause> {
        self.clauses.iter().find(|clause| clause.id == id)
    }
}

pub(crate) struct Spec {
    pub catalogue: Catalogue,
    pub entry_points: Vec<Command>,
    pub(super) applicability: Applicability,
    pub(super) definitions: Definitions,
    /// What it needs on each of its APIs.
    needs: Vec<(Api, Needs)>,
}

impl Spec {
    pub(super) fn read(source: &Arc<Source>) -> Result<Self> {
        let root = yaml::parse(source)?;
        yaml::check_format(&root)?;
        let own = [
            "format",
            "id",
            "title",
            "revision",
            "url",
            "entry_points",
            "define",
            "clauses",
        ];
        let fields = Applicability::fields(&root, &own)?;
        let text = |key| -> Result<String> {
            Ok(fields
                .read(key, Node::text)?
                .unwrap_or_default()
                .to_string())
        };
        let commands = fields.items("entry_points");
        let mut spec = Self {
            catalogue: Catalogue {
                id: name(fields.require("id")?)?.into(),
                title: text("title")?,
                revision: text("revision")?,
                url: text("url")?,
                clauses: clauses(fields.require("clauses")?)?,
            },
            entry_points: commands
                .iter()
                .map(compile::command)
                .collect::<Result<_>>()?,
            applicability: Applicability::default().narrowed(&fields)?,
            definitions: definitions(Definitions::default(), &fields)?,
            needs: Vec::new(),
        };
        let scope = Scope::new(Arc::new(spec.definitions.clone()));
        for &api in &spec.applicability.apis {
            if let Some(conditions) = spec.applicability.conditions(api, &scope, &[])? {
                spec.needs.push((
                    api,
                    Needs {
                        conditions,
                        entry_points: spec.entry_points.clone(),
                    },
                ));
            }
        }
        Ok(spec)
    }

    /// Adds the procedures that this built-in spec once had, which users' files may still call.
    pub(super) fn with_retired_procedures(mut self) -> Result<Self> {
        let source = Source::built_in(Path::new("retired.yaml"), include_bytes!("retired.yaml"))?;
        if let Some(procedures) = yaml::parse(&source)?.get(self.id()) {
            for (name, procedure) in procedures.pairs()? {
                let entry = (name.text()?.into(), procedure.clone());
                self.definitions.retired.push(entry);
            }
        }
        Ok(self)
    }

    pub fn id(&self) -> &str {
        &self.catalogue.id
    }

    pub fn is_offered_by(&self, features: &Features) -> bool {
        let met =
            |(api, needs): &(Api, Needs)| *api == features.api && needs.unmet(features).is_none();
        self.needs.iter().any(met)
    }
}

fn clauses(list: &Node) -> Result<Vec<Clause>> {
    let mut seen = HashSet::new();
    let clause = |node| {
        let fields = Fields::new(
            node,
            &[
                "id",
                "kind",
                "section",
                "summary",
                "untestable",
                "should",
                "reading",
            ],
        )?;
        let (id, kind) = (fields.require("id")?, fields.require("kind")?);
        if !seen.insert(id.text()?) {
            return Err(id.error(format!("duplicate clause `{}`", id.text()?)));
        }
        Ok(Clause {
            id: id.text()?.into(),
            kind: match kind.text()? {
                "error" => ClauseKind::Error,
                "state" => ClauseKind::State,
                "behaviour" => ClauseKind::Behaviour,
                _ => return Err(kind.expected("`error`, `state` or `behaviour`")),
            },
            section: fields.require("section")?.text()?.into(),
            summary: fields.require("summary")?.text()?.trim().into(),
            untestable: fields
                .read("untestable", Node::text)?
                .map(|why| why.trim().into()),
            should: match fields.read("should", Node::text)? {
                None | Some("false") => false,
                Some("true") => true,
                Some(_) => return Err(fields.require("should")?.expected("`true` or `false`")),
            },
            reading: fields
                .read("reading", Node::text)?
                .map(|it| it.trim().into()),
        })
    };
    list.list()?.iter().map(clause).collect()
}
