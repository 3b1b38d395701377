//! An entry of `cases`, and the cases that its matrix or its sweep gives.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use glvet_drivers::Api;

use super::applicability::{Applicability, row_mappings};
use super::{Case, Digest, Selection, Spec};
use crate::compile::{Definitions, Scope, apis, rows};
use crate::error::Result;
use crate::limits;
use crate::sweep::{Combinations, Sweep};
use crate::yaml::Node;

/// Stands in an id for the spec of a case that has none.
const NO_SPEC: &str = "user";

pub(super) struct Template {
    pub node: Node,
    pub spec: Option<Arc<Spec>>,
    pub applicability: Applicability,
    pub definitions: Arc<Definitions>,
    /// The matrix variables.
    pub axes: Vec<String>,
    /// Of a sweep, once it is expanded.
    pub combinations: OnceLock<BTreeMap<Api, Combinations>>,
}

impl Template {
    pub fn spec_id(&self) -> &str {
        self.spec.as_ref().map_or(NO_SPEC, |spec| spec.id())
    }

    pub fn scope(&self, values: &[Node]) -> Scope {
        let mut scope = Scope::new(self.definitions.clone());
        for (axis, value) in self.axes.iter().zip(values) {
            scope.bind_unresolved(axis, value.clone());
        }
        scope
    }

    /// Each combination's id suffix and values.
    fn matrix_combinations(&self, matrix: &[(Node, Node)]) -> Result<Vec<(String, Vec<Node>)>> {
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

    pub fn clauses(&self, values: &[Node]) -> Result<Vec<String>> {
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

    pub fn expand_matrix(
        self: &Arc<Self>,
        matrix: &[(Node, Node)],
        stem: &str,
        cases: &mut Vec<Case>,
    ) -> Result<()> {
        for (suffix, values) in self.matrix_combinations(matrix)? {
            for &api in &self.applicability.apis {
                if self.applies(api, &values)? {
                    cases.push(Case {
                        id: format!("{api}.{stem}{suffix}"),
                        api,
                        clauses: self.clauses(&values)?,
                        siblings: Digest::default(),
                        template: self.clone(),
                        values: values.clone(),
                        sequence: None,
                    });
                }
            }
            self.check_count(cases)?;
        }
        Ok(())
    }

    /// A sweep is expanded on all APIs or none, since a record knows it by the digest of all its ids.
    pub fn may_select_sweep(&self, stem: &str, selection: &Selection) -> bool {
        let is_selected = |api: &Api| selection.may_include_sweep(&format!("{api}.{stem}."));
        self.applicability.apis.iter().any(is_selected)
    }

    pub fn expand_sweep(
        self: &Arc<Self>,
        sweep: &Node,
        stem: &str,
        cases: &mut Vec<Case>,
    ) -> Result<()> {
        let clauses = self.clauses(&[])?;
        let mut by_api = BTreeMap::new();
        for &api in &self.applicability.apis {
            if !self.applies(api, &[])? {
                continue;
            }
            let (sequences, combinations) = Sweep::read(sweep, &self.scope(&[]), api)?.sequences();
            by_api.insert(api, combinations);
            // Two rows may come to the same sequence.
            let by_id: BTreeMap<_, _> = sequences
                .into_iter()
                .map(|sequence| (format!("{api}.{stem}.{sequence}"), sequence))
                .collect();
            cases.extend(by_id.into_iter().map(|(id, sequence)| Case {
                id,
                api,
                clauses: clauses.clone(),
                siblings: Digest::default(),
                template: self.clone(),
                values: Vec::new(),
                sequence: Some(sequence),
            }));
            self.check_count(cases)?;
        }
        self.combinations.get_or_init(|| by_api);
        Ok(())
    }

    fn check_count(&self, cases: &[Case]) -> Result<()> {
        let limit = limits::CASES;
        if cases.len() > limit {
            let message = format!("there are more than the limit of {limit} cases");
            return Err(self.node.error(message));
        }
        Ok(())
    }
}
