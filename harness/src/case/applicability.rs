//! The keys that say where cases apply: `api`, `extensions` and `needs`.

use glvet_drivers::Api;

use crate::compile::{self, Scope, apis};
use crate::error::Result;
use crate::gl::Feature;
use crate::program::Expr;
use crate::yaml::{Fields, Node};

/// Where cases apply, as a spec, a file and a case say in turn.
#[derive(Clone)]
pub(super) struct Applicability {
    pub apis: Vec<Api>,
    extensions: Vec<String>,
    needs: Vec<Node>,
}

impl Default for Applicability {
    fn default() -> Self {
        Self {
            apis: vec![Api::Gles2],
            extensions: Vec::new(),
            needs: Vec::new(),
        }
    }
}

impl Applicability {
    /// A mapping that may have these three keys beside its `own`.
    pub fn fields<'a>(node: &'a Node, own: &[&str]) -> Result<Fields<'a>> {
        Fields::new(node, &[own, &["api", "extensions", "needs"]].concat())
    }

    /// `api` and `extensions` replace the outer ones, and `needs` add to them.
    pub fn narrowed(&self, fields: &Fields) -> Result<Self> {
        let mut inner = self.clone();
        if let Some(apis) = fields.read("api", apis)? {
            inner.apis = apis;
        }
        if let Some(list) = fields.get("extensions") {
            inner.extensions = list.items().iter().map(extension).collect::<Result<_>>()?;
        }
        inner.needs.extend_from_slice(fields.items("needs"));
        Ok(inner)
    }

    /// `None` where no context of that kind can meet them.
    pub fn conditions(&self, api: Api, scope: &Scope, rows: &[Node]) -> Result<Option<Vec<Expr>>> {
        let extension = |name: &String| Expr::Feature(Feature::Extension(name.clone()));
        let mut conditions: Vec<_> = self.extensions.iter().map(extension).collect();
        let rows = row_mappings(rows, scope)?;
        let of_rows = rows
            .iter()
            .filter_map(|row| row.get("needs"))
            .flat_map(Node::items);
        for node in self.needs.iter().chain(of_rows) {
            let condition = compile::requirement(&scope.resolve(node)?, api)?;
            match condition.constant() {
                Some(value) if value.is_true() => {}
                Some(_) => return Ok(None),
                None => conditions.push(condition),
            }
        }
        Ok(Some(conditions))
    }
}

/// A row may be given by name, and its `api` and `needs` count all the same.
pub(super) fn row_mappings(rows: &[Node], scope: &Scope) -> Result<Vec<Node>> {
    rows.iter()
        .map(|row| {
            if row.as_text().is_some() {
                scope.resolve(row)
            } else {
                Ok(row.clone())
            }
        })
        .collect()
}

fn extension(node: &Node) -> Result<String> {
    Ok(compile::with_prefix(node.text()?).into())
}
