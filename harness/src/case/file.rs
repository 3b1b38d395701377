//! One case file, and the cases that it expands to.

use std::collections::HashSet;
use std::sync::Arc;

use glvet_drivers::Api;

use super::applicability::{Applicability, row_mappings};
use super::{Catalogue, Spec};
use crate::compile::{self, Definitions, Scope, apis, rows};
use crate::error::{Error, Errors, Result};
use crate::limits;
use crate::program::{Needs, Program};
use crate::yaml::{Fields, Node};

/// Stands in an id for the spec of a case that has none.
const NO_SPEC: &str = "user";

pub(super) fn name(node: &Node) -> Result<&str> {
    let name = node.text()?;
    match !name.is_empty()
        && name
            .chars()
            .all(|c| c.is_alphanumeric() || "_-".contains(c))
    {
        true => Ok(name),
        false => Err(node.expected("a name made of letters, digits, `_` and `-`")),
    }
}

pub(super) fn definitions(fields: &Fields) -> Result<Definitions> {
    let pairs = fields.read("define", Node::pairs)?.unwrap_or_default();
    pairs
        .iter()
        .map(|(key, value)| Ok((name(key)?.into(), value.clone())))
        .collect()
}

/// An entry of `cases`, before its matrix is expanded.
struct Template {
    node: Node,
    spec: Option<Arc<Spec>>,
    applicability: Applicability,
    definitions: Arc<Definitions>,
    /// The matrix variables.
    axes: Vec<String>,
}

impl Template {
    fn scope(&self, values: &[Node]) -> Scope {
        let mut scope = Scope::new(self.definitions.clone());
        for (axis, value) in self.axes.iter().zip(values) {
            scope.bind_unresolved(axis, value.clone());
        }
        scope
    }

    /// Each combination's id suffix and values.
    fn combinations(&self, matrix: &[(Node, Node)]) -> Result<Vec<(String, Vec<Node>)>> {
        let mut all = vec![(String::new(), Vec::new())];
        for (_, axis) in matrix {
            let mut longer = Vec::new();
            for (suffix, values) in &all {
                let rows = rows(axis, &self.scope(values))?;
                if rows.len() * all.len() > limits::MATRIX_COMBINATIONS {
                    let limit = limits::MATRIX_COMBINATIONS;
                    return Err(axis.error(format!(
                        "the matrix has more than the limit of {limit} combinations"
                    )));
                }
                longer.extend(rows.into_iter().map(|row| {
                    (
                        format!("{suffix}.{}", row.label),
                        [&values[..], &[row.value]].concat(),
                    )
                }));
            }
            all = longer;
        }
        Ok(all)
    }

    /// Whether the rows and the needs leave a chance of running on `api`.
    fn applies(&self, api: Api, values: &[Node]) -> Result<bool> {
        let scope = self.scope(values);
        for list in row_mappings(values, &scope)?
            .iter()
            .filter_map(|row| row.get("api"))
        {
            if !apis(&scope.resolve(list)?)?.contains(&api) {
                return Ok(false);
            }
        }
        Ok(self
            .applicability
            .conditions(api, &scope, values)?
            .is_some())
    }

    fn clauses(&self, values: &[Node]) -> Result<Vec<String>> {
        let Some(covers) = self.node.get("covers") else {
            return Ok(Vec::new());
        };
        let clause = |node: &Node| {
            let id = node.text()?;
            let Some(spec) = &self.spec else {
                return Err(node.error("`covers` needs a `spec` at the top of the file"));
            };
            let known = spec.catalogue.clauses.iter().map(|clause| &clause.id);
            match spec.catalogue.clause(id) {
                Some(_) => Ok(id.to_string()),
                None => Err(node
                    .error(format!("unknown clause `{id}` of {}", spec.id()))
                    .suggest(id, known)),
            }
        };
        self.scope(values)
            .resolve(covers)?
            .items()
            .iter()
            .map(clause)
            .collect()
    }
}

/// One API and one combination of matrix values. It stays small until it is compiled.
#[derive(Clone)]
pub(crate) struct Case {
    pub id: String,
    pub api: Api,
    pub clauses: Vec<String>,
    /// Of the ids of all cases of its name.
    pub siblings: super::Digest,
    template: Arc<Template>,
    values: Vec<Node>,
}

impl Case {
    pub fn spec_id(&self) -> &str {
        self.template
            .spec
            .as_ref()
            .map_or(NO_SPEC, |spec| spec.id())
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

    pub fn needs(&self) -> Result<Needs> {
        let template = &self.template;
        let scope = template.scope(&self.values);
        let conditions = template
            .applicability
            .conditions(self.api, &scope, &self.values)?;
        Ok(Needs {
            conditions: conditions.unwrap_or_default(),
            entry_points: template
                .spec
                .iter()
                .flat_map(|spec| spec.entry_points.clone())
                .collect(),
        })
    }

    pub fn compile(&self) -> Result<Program> {
        let scope = self.template.scope(&self.values);
        compile::case(&self.template.node, self.api, self.needs()?, scope)
            .map_err(|error| error.help(format!("the case is {}", self.id)))
    }
}

/// Expands a file into `cases`.
pub(super) fn expand(
    root: &Node,
    topic: &str,
    spec: Option<&Arc<Spec>>,
    cases: &mut Vec<Case>,
) -> Result<()> {
    let keys = |own: &[&'static str]| [own, &Applicability::KEYS].concat();
    let file = Fields::new(root, &keys(&["format", "spec", "define", "cases"]))?;
    let applicability = spec
        .map(|spec| spec.applicability.clone())
        .unwrap_or_default()
        .narrowed(&file)?;
    let inherited = spec.map_or(&[][..], |spec| &spec.definitions);
    let definitions = Arc::new([inherited, &definitions(&file)?].concat());
    let spec_id = spec.map_or(NO_SPEC, |spec| spec.id());
    let mut names = HashSet::new();
    let mut entry = |node, cases: &mut Vec<Case>| {
        let fields = Fields::new(node, &keys(&["name", "about", "covers", "matrix", "steps"]))?;
        let name_node = fields.require("name")?;
        let name = name(name_node)?;
        if !names.insert(name) {
            return Err(name_node.error(format!("duplicate case name `{name}`")));
        }
        fields.read("about", Node::text)?;
        fields.require("steps")?.list()?;
        let matrix = fields.read("matrix", Node::pairs)?.unwrap_or_default();
        let template = Arc::new(Template {
            node: node.clone(),
            spec: spec.cloned(),
            applicability: applicability.narrowed(&fields)?,
            definitions: definitions.clone(),
            axes: matrix
                .iter()
                .map(|pair| Ok(pair.0.text()?.into()))
                .collect::<Result<_>>()?,
        });
        let before = cases.len();
        instantiate(
            &template,
            matrix,
            &format!("{spec_id}.{topic}.{name}"),
            cases,
        )?;
        if cases.len() == before {
            return Err(
                name_node.error("this case can never run: none of its APIs can meet its needs")
            );
        }
        Ok(())
    };
    let mut errors = Errors::default();
    for node in file.require("cases")?.list()? {
        if errors.keep(entry(node, cases)).is_none()
            && (errors.is_full() || cases.len() > limits::CASES)
        {
            break;
        }
    }
    errors.finish()
}

fn instantiate(
    template: &Arc<Template>,
    matrix: &[(Node, Node)],
    stem: &str,
    cases: &mut Vec<Case>,
) -> Result<()> {
    for (suffix, values) in template.combinations(matrix)? {
        for &api in &template.applicability.apis {
            if template.applies(api, &values)? {
                cases.push(Case {
                    id: format!("{api}.{stem}{suffix}"),
                    api,
                    clauses: template.clauses(&values)?,
                    siblings: Default::default(),
                    template: template.clone(),
                    values: values.clone(),
                });
            }
        }
        if cases.len() > limits::CASES {
            return Err(template.node.error(format!(
                "there are more than the limit of {} cases",
                limits::CASES
            )));
        }
    }
    Ok(())
}
