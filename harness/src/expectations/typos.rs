//! Names in a user's expectations that stand for nothing, and so would be ignored in silence.

use super::{Expectations, items, matches};
use crate::case::{Suite, unmatched_glob};
use crate::error::Error;
use crate::identity::Identity;
use crate::sweep::Sequence;
use crate::yaml::Node;

/// Finding what a glob may have meant takes a look at every id.
const MOST_GLOBS: usize = 20;

fn keys(node: &Node) -> impl Iterator<Item = &Node> {
    node.pairs().unwrap_or_default().iter().map(|pair| &pair.0)
}

impl Expectations {
    /// `suites` hold every case that the files may mean, and `profiles` are the names of drivers.
    pub fn typos(&self, suites: &[&Suite], profiles: &[String]) -> Vec<Error> {
        let cases = suites.iter().flat_map(|suite| &suite.cases);
        let mut ids = Vec::from_iter(cases.map(|case| case.id.as_str()));
        ids.push(crate::results::SHUTDOWN);
        ids.sort_unstable();
        let specs = suites.iter().flat_map(|suite| suite.specs.keys());
        let specs = Vec::from_iter(specs.map(String::as_str));
        let mut drivers = Vec::from_iter(profiles.iter().map(String::as_str));
        drivers.extend(Identity::known_names().map(|name| -> &str { name }));
        drivers.extend(self.records().map(|record| record.driver.as_str()));

        // Any name may be a profile that is not in this run, so only a near miss counts.
        let driver = |node: &Node| {
            let name = node.as_text().filter(|name| !drivers.contains(name))?;
            let near = |known: &&&str| strsim::osa_distance(name, known) <= name.len().min(8) / 4;
            let meant = drivers.iter().find(near)?;
            let warning = node.error(format!("no driver goes by the name `{name}`"));
            Some(warning.help(format!("did you mean `{meant}`?")))
        };
        let spec = |node: &Node| {
            let id = node.as_text().filter(|id| !specs.contains(id))?;
            Some(
                node.error(format!("unknown spec `{id}`"))
                    .suggest(id, &specs),
            )
        };
        let glob = |node: &Node| {
            let glob = node.as_text()?;
            let is_used = match glob.split_once('+') {
                // A sweep need not hold a sequence with those words, since any can be asked for.
                Some((_, words)) => words.split('*').all(Sequence::may_contain),
                None => ids.binary_search(&glob).is_ok() || ids.iter().any(|id| matches(glob, id)),
            };
            (!is_used).then(|| unmatched_glob(glob, &ids).at(node.place()))
        };
        let mut typos = Vec::new();
        for (root, _) in self.files.iter().filter_map(|file| file.original.as_ref()) {
            let supports = root.get("supports").and_then(|it| it.pairs().ok());
            for (name, offered) in supports.unwrap_or_default() {
                typos.extend(driver(name));
                typos.extend(keys(offered).filter_map(spec));
            }
            for deviation in items(root, "deviations") {
                typos.extend(items(deviation, "drivers").filter_map(driver));
                let globs = items(deviation, "failures").flat_map(|it| items(it, "cases"));
                typos.extend(
                    globs
                        .filter_map(glob)
                        .take(MOST_GLOBS.saturating_sub(typos.len())),
                );
            }
        }
        typos
    }
}
