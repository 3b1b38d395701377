//! A set of specs and checked cases.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use super::file::expand;
use super::{Case, Selection, Spec};
use crate::compile::id_part;
use crate::error::{Error, Errors, Result};
use crate::files::{self, YamlFile};
use crate::limits;
use crate::sweep::Sequence;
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
            Some(path) => Self::from_disk(path, selection)?,
            None => Self::builtin(selection)?,
        };
        super::Digest::assign(&mut suite.cases);
        // A sweep holds only some of its sequences, and any other can be asked for by its id.
        for id in selection.literals() {
            if let Err(place) = suite.position(id) {
                let unlisted = suite.case(id).map(Cow::into_owned);
                suite.cases.splice(place..place, unlisted);
            }
        }
        suite.cases.retain(|case| selection.includes(case));
        Ok(suite)
    }

    fn position(&self, id: &str) -> std::result::Result<usize, usize> {
        self.cases.binary_search_by(|case| case.id.as_str().cmp(id))
    }

    /// The case of that id, or any legal sequence of a sweep of which it has a case.
    pub fn case(&self, id: &str) -> Option<Cow<'_, Case>> {
        let place = match self.position(id) {
            Ok(index) => return Some(Cow::Borrowed(&self.cases[index])),
            Err(place) => place,
        };
        let sequence = Sequence::in_id(id)?;
        let neighbours = self.cases.iter().skip(place.saturating_sub(1)).take(2);
        let mut siblings = neighbours.filter_map(|case| case.with_sequence(sequence.clone()));
        siblings.find(|case| case.id == id).map(Cow::Owned)
    }

    /// The tests check every built-in case, so this reads only the files that it needs.
    fn builtin(selection: &Selection) -> Result<Self> {
        let (specs, mut topics): (Vec<_>, Vec<_>) =
            files::builtin_cases().into_iter().partition(is_spec);
        topics.retain(|file| {
            let spec = file.path.parent().map(files::stem).unwrap_or_default();
            selection.may_include(&spec, &files::stem(&file.path))
        });
        let mut errors = Errors::default();
        let suite = Self::read(&specs, &topics, Path::new("cases"), selection, &mut errors)?;
        errors.finish().map(|()| suite)
    }

    fn from_disk(path: &Path, selection: &Selection) -> Result<Self> {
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
        let mut siblings = ["spec.yaml", "spec.yml"]
            .into_iter()
            .map(|name| root.join(name));
        if !path.is_dir()
            && let Some(sibling) = siblings.find(|file| file.exists())
        {
            specs = files::find_yaml(&sibling)?;
        }
        let mut errors = Errors::default();
        let suite = Self::read(&specs, &topics, root, selection, &mut errors)?;
        errors.keep(suite.check());
        errors.finish().map(|()| suite)
    }

    /// Finds every mistake that can be found without a driver.
    pub fn check(&self) -> Result<()> {
        let mut errors = Errors::default();
        for case in &self.cases {
            errors.keep(case.compile());
        }
        errors.finish()
    }

    /// A faulty spec ends the reading, since all of its files would only repeat the fault.
    fn read(
        specs: &[YamlFile],
        topics: &[YamlFile],
        root: &Path,
        selection: &Selection,
        errors: &mut Errors,
    ) -> Result<Self> {
        let mut suite = Self {
            specs: read_specs(specs)?,
            cases: Vec::new(),
        };
        for file in topics {
            errors.keep(suite.read_topic(file, root, selection));
            if suite.cases.len() > limits::CASES {
                // The file has reported it, and there is no use in checking so many.
                suite.cases.clear();
                break;
            }
        }
        suite.cases.sort_by(|a, b| a.id.cmp(&b.id));
        for twins in suite
            .cases
            .windows(2)
            .filter(|pair| pair[0].id == pair[1].id)
        {
            errors.add(duplicate(&twins[0], &twins[1]));
        }
        Ok(suite)
    }

    fn read_topic(&mut self, file: &YamlFile, root: &Path, selection: &Selection) -> Result<()> {
        let document = yaml::parse(&file.read()?)?;
        yaml::check_format(&document)?;
        let spec = document
            .get("spec")
            .map(|id| self.spec_named(id))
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
        expand(
            &document,
            &id_part(&topic),
            spec.as_ref(),
            selection,
            &mut self.cases,
        )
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
            let spec = Arc::into_inner(builtin.remove(id).ok_or_else(unknown)?);
            let spec = spec.expect("it was just read").with_retired_procedures()?;
            self.specs.insert(id.into(), Arc::new(spec));
        }
        Ok(self.specs[id].clone())
    }

    pub fn builtin_specs() -> Result<Specs> {
        read_specs(&Vec::from_iter(
            files::builtin_cases().into_iter().filter(is_spec),
        ))
    }
}

fn duplicate(first: &Case, second: &Case) -> Error {
    second
        .error(format!("duplicate id {}", second.id))
        .help(format!(
            "it also comes from {}:{}",
            first.file(),
            first.line()
        ))
        .help("matrix values that read alike in an id can be given names: `{row: value}`")
}

fn read_specs(files: &[YamlFile]) -> Result<Specs> {
    let (mut specs, mut errors) = (Specs::new(), Errors::default());
    for file in files {
        let Some(spec) = errors.keep(file.read().and_then(|source| Spec::read(&source))) else {
            continue;
        };
        if let Some(twin) = specs.insert(spec.id().into(), Arc::new(spec)) {
            let path = file.path.display();
            errors.add(Error::new(format!(
                "{path}: another spec.yaml also has the id `{}`",
                twin.id()
            )));
        }
    }
    errors.finish().map(|()| specs)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_single_file_finds_its_spec_under_either_ending() {
        for name in ["spec.yaml", "spec.yml"] {
            let directory = tempfile::tempdir().unwrap();
            let topic = directory.path().join("t.yml");
            std::fs::write(directory.path().join(name), "{id: s, clauses: []}").unwrap();
            std::fs::write(&topic, "{spec: s, cases: [{name: a, steps: [check: 1]}]}").unwrap();
            let suite = Suite::load(Some(&topic), &Selection::default()).unwrap();
            assert_eq!(suite.cases[0].id, "gles2.s.t.a");
        }
    }
}
