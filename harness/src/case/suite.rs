//! A set of specs and checked cases.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use super::file::expand;
use super::matrix::id_part;
use super::{Case, Selection, Spec};
use crate::error::{Error, Result};
use crate::files::{self, YamlFile};
use crate::yaml::{self, Node};

type Specs = BTreeMap<String, Arc<Spec>>;

#[derive(Default)]
pub(crate) struct Suite {
    pub specs: Specs,
    /// In order of id.
    pub cases: Vec<Case>,
}

fn is_spec(file: &YamlFile) -> bool {
    files::stem(&file.path) == "spec"
}

impl Suite {
    /// Reads the cases at `path`, or else the built-in ones.
    pub fn load(path: Option<&Path>, selection: &Selection) -> Result<Self> {
        let mut suite = match path {
            Some(path) => Self::from_disk(path)?,
            None => Self::builtin(selection)?,
        };
        suite.cases.retain(|case| selection.includes(case));
        Ok(suite)
    }

    /// The tests check every built-in case, so this reads only the files that it needs.
    fn builtin(selection: &Selection) -> Result<Self> {
        let (specs, mut topics): (Vec<_>, Vec<_>) =
            files::builtin_cases().into_iter().partition(is_spec);
        topics.retain(|file| {
            let spec = file.path.parent().map(files::stem).unwrap_or_default();
            selection.may_include(&spec, &files::stem(&file.path))
        });
        Self::read(&specs, &topics, Path::new("cases"))
    }

    fn from_disk(path: &Path) -> Result<Self> {
        let (mut specs, topics): (Vec<_>, Vec<_>) =
            files::find_yaml(path)?.into_iter().partition(is_spec);
        if topics.is_empty() {
            return Err(Error::new(format!(
                "{} holds no case file (.yaml or .yml)",
                path.display()
            )));
        }
        let root = if path.is_dir() {
            path
        } else {
            path.parent().unwrap_or(path)
        };
        let sibling = root.join("spec.yaml");
        if !path.is_dir() && sibling.exists() {
            specs = files::find_yaml(&sibling)?;
        }
        let suite = Self::read(&specs, &topics, root)?;
        suite.check()?;
        Ok(suite)
    }

    /// Finds every mistake that can be found without a driver.
    pub fn check(&self) -> Result<()> {
        self.cases
            .iter()
            .try_for_each(|case| case.compile().map(drop))
    }

    fn read(specs: &[YamlFile], topics: &[YamlFile], root: &Path) -> Result<Self> {
        let mut suite = Self {
            specs: read_specs(specs)?,
            cases: Vec::new(),
        };
        for file in topics {
            let document = yaml::parse(&file.read()?)?;
            yaml::check_format(&document)?;
            let spec = document
                .get("spec")
                .map(|id| suite.spec_named(id))
                .transpose()?;
            // Without a spec, directories keep files of the same name apart.
            let topic = match spec {
                Some(_) => files::stem(&file.path),
                None => file
                    .path
                    .strip_prefix(root)
                    .unwrap_or(&file.path)
                    .with_extension("")
                    .display()
                    .to_string(),
            };
            expand(&document, &id_part(&topic), spec.as_ref(), &mut suite.cases)?;
        }
        suite.cases.sort_by(|a, b| a.id.cmp(&b.id));
        if let Some([first, second]) = suite.cases.windows(2).find(|pair| pair[0].id == pair[1].id)
        {
            return Err(second
                .error(format!("duplicate id {}", second.id))
                .help(format!(
                    "it also comes from {}:{}",
                    first.file(),
                    first.line()
                ))
                .help(
                    "matrix values that read alike in an id can be given names: `{row: value}`",
                ));
        }
        Ok(suite)
    }

    /// A user's file may name a built-in spec.
    fn spec_named(&mut self, node: &Node) -> Result<Arc<Spec>> {
        let id = node.text()?;
        if !self.specs.contains_key(id) {
            let mut builtin = Self::builtin_specs()?;
            let known: Vec<_> = self.specs.keys().chain(builtin.keys()).cloned().collect();
            let unknown = || {
                node.error(format!("unknown spec `{id}`"))
                    .suggest(id, known)
            };
            self.specs
                .insert(id.into(), builtin.remove(id).ok_or_else(unknown)?);
        }
        Ok(self.specs[id].clone())
    }

    pub fn builtin_specs() -> Result<Specs> {
        read_specs(&Vec::from_iter(
            files::builtin_cases().into_iter().filter(is_spec),
        ))
    }
}

fn read_specs(files: &[YamlFile]) -> Result<Specs> {
    let mut specs = Specs::new();
    for file in files {
        let spec = Spec::read(&file.read()?)?;
        if let Some(twin) = specs.insert(spec.id().into(), Arc::new(spec)) {
            let path = file.path.display();
            return Err(Error::new(format!(
                "{path}: another spec.yaml also has the id `{}`",
                twin.id()
            )));
        }
    }
    Ok(specs)
}
