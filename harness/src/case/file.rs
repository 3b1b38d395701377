//! One case file, and the cases that it expands to.

use std::collections::{BTreeMap, HashSet};
use std::sync::{Arc, OnceLock};

use glvet_drivers::Api;

use super::applicability::{Applicability, row_mappings};
use super::{Catalogue, Selection, Spec};
use crate::compile::{self, Definitions, Scope, apis, rows};
use crate::error::{Error, Errors, Result};
use crate::limits;
use crate::program::{Needs, Program};
use crate::sweep::{Combinations, Sequence, Sweep};
use crate::yaml::{Builder, Fields, Node};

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
    /// Of a sweep, once it is expanded.
    combinations: OnceLock<BTreeMap<Api, Combinations>>,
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
            siblings: Default::default(),
            ..self.clone()
        })
    }

    /// What the whole of its sweep covers on its API.
    pub fn combinations(&self) -> Option<Combinations> {
        let by_api = self.template.combinations.get()?;
        by_api.get(&self.api).copied()
    }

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

/// Expands a file into `cases`.
pub(super) fn expand(
    root: &Node,
    topic: &str,
    spec: Option<&Arc<Spec>>,
    selection: &Selection,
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
        let fields = Fields::new(
            node,
            &keys(&["name", "about", "covers", "matrix", "steps", "sweep"]),
        )?;
        let name_node = fields.require("name")?;
        let name = name(name_node)?;
        if !names.insert(name) {
            return Err(name_node.error(format!("duplicate case name `{name}`")));
        }
        fields.read("about", Node::text)?;
        let sweep = fields.get("sweep");
        match (sweep, fields.get("matrix").or(fields.get("steps"))) {
            (None, _) => drop(fields.require("steps")?.list()?),
            (_, Some(other)) => {
                return Err(other.error("a case with a `sweep` has no `matrix` and no `steps`"));
            }
            _ => {}
        }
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
            combinations: OnceLock::new(),
        });
        let (before, stem) = (cases.len(), format!("{spec_id}.{topic}.{name}"));
        let is_whole = match sweep {
            Some(sweep) => instantiate_sweep(&template, sweep, &stem, selection, cases)?,
            None => instantiate(&template, matrix, &stem, cases).map(|()| true)?,
        };
        if is_whole && cases.len() == before {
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
                    sequence: None,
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

/// False if the selection does not reach it. It is all APIs or none, since a record knows a sweep
/// by the digest of all its ids.
fn instantiate_sweep(
    template: &Arc<Template>,
    node: &Node,
    stem: &str,
    selection: &Selection,
    cases: &mut Vec<Case>,
) -> Result<bool> {
    let clauses = template.clauses(&[])?;
    let mut by_api = BTreeMap::new();
    let apis = &template.applicability.apis;
    let is_selected = |api: &Api| selection.may_include_sweep(&format!("{api}.{stem}."));
    if !apis.iter().any(is_selected) {
        return Ok(false);
    }
    for &api in apis {
        if !template.applies(api, &[])? {
            continue;
        }
        let (sequences, combinations) = Sweep::read(node, &template.scope(&[]), api)?.sequences();
        by_api.insert(api, combinations);
        // Two rows may come to the same sequence.
        let by_id = sequences
            .into_iter()
            .map(|s| (format!("{api}.{stem}.{s}"), s));
        cases.extend(
            BTreeMap::from_iter(by_id)
                .into_iter()
                .map(|(id, sequence)| Case {
                    id,
                    api,
                    clauses: clauses.clone(),
                    template: template.clone(),
                    values: Vec::new(),
                    siblings: Default::default(),
                    sequence: Some(sequence),
                }),
        );
    }
    template.combinations.get_or_init(|| by_api);
    Ok(true)
}
