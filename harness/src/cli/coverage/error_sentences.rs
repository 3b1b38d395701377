//! The specs' own count of errors: each sentence that names one, and the clause that holds it.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use crate::case::Suite;
use crate::error::Result;
use crate::yaml::{self, Fields, Node, Source};

const PATH: &str = "harness/src/cli/coverage/error_sentences.yaml";

/// The numbers of sentences.
#[derive(Default)]
struct Tally {
    own_clause: usize,
    part_of_a_clause: usize,
    out_of_scope: usize,
}

impl Tally {
    fn row(&self, label: &str) -> String {
        let Self {
            own_clause: own,
            part_of_a_clause: part,
            out_of_scope: out,
        } = self;
        let all = own + part + out;
        format!("  {label:10}{all:>9}{own:>12}{part:>18}{out:>14}")
    }
}

/// A table for each version of the spec, by section.
pub(super) fn tables(suite: &Suite) -> Result<Vec<String>> {
    let catalogues = suite.specs.values().map(|spec| &spec.catalogue);
    let clauses = catalogues.flat_map(|spec| {
        let ids = spec.clauses.iter();
        ids.map(|clause| format!("{}.{}", spec.id, clause.id))
    });
    tabulate(include_str!("error_sentences.yaml"), &clauses.collect())
}

fn tabulate(text: &str, clauses: &HashSet<String>) -> Result<Vec<String>> {
    let root = yaml::parse(&Source::decode(Path::new(PATH), text.as_bytes())?)?;
    let mut lines = Vec::new();
    for (version, sections) in root.pairs()? {
        let uses = clause_uses(sections, clauses)?;
        lines.push(format!("Error sentences of {}", version.text()?));
        lines.push("  section   sentences  own clause  part of a clause  out of scope".into());
        let (mut total, mut reasons) = (Tally::default(), Vec::new());
        for (section, sentences) in sections.pairs()? {
            let (section, mut tally) = (format!("§{}", section.text()?), Tally::default());
            for (about, verdict) in sentences.pairs()? {
                match verdict.as_text() {
                    Some(clause) if uses[clause] == 1 => tally.own_clause += 1,
                    Some(_) => tally.part_of_a_clause += 1,
                    None => {
                        let (number, reason) = out_of_scope(verdict)?;
                        tally.out_of_scope += number;
                        reasons.push(format!("  {section} {}: {reason}", about.text()?));
                    }
                }
            }
            lines.push(tally.row(&section));
            total.own_clause += tally.own_clause;
            total.part_of_a_clause += tally.part_of_a_clause;
            total.out_of_scope += tally.out_of_scope;
        }
        lines.push(total.row("all"));
        if !reasons.is_empty() {
            lines.push("Out of scope".into());
            lines.append(&mut reasons);
        }
        lines.push(String::new());
    }
    Ok(lines)
}

/// How many sentences name each clause. Refuses a clause that no spec has.
fn clause_uses<'a>(
    sections: &'a Node,
    clauses: &HashSet<String>,
) -> Result<HashMap<&'a str, usize>> {
    let mut uses = HashMap::new();
    for (_, sentences) in sections.pairs()? {
        for (_, verdict) in sentences.pairs()? {
            let Some(clause) = verdict.as_text() else {
                continue;
            };
            if !clauses.contains(clause) {
                let unknown = verdict.error(format!("unknown clause `{clause}`"));
                return Err(unknown.suggest(clause, clauses));
            }
            *uses.entry(clause).or_default() += 1;
        }
    }
    Ok(uses)
}

/// The number of sentences that an entry sets aside, and why.
fn out_of_scope(entry: &Node) -> Result<(usize, &str)> {
    let fields = Fields::new(entry, &["out_of_scope", "sentences"])?;
    let number = |node: &Node| node.text()?.parse().map_err(|_| node.expected("a count"));
    Ok((
        fields.read("sentences", number)?.unwrap_or(1),
        fields.require("out_of_scope")?.text()?,
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn table(text: &str) -> Result<Vec<String>> {
        let clauses = ["s.errors.level", "s.errors.size"].map(String::from);
        tabulate(text, &clauses.into())
    }

    #[test]
    fn sentences_are_counted_by_section_and_by_what_holds_them() {
        let lines = table(
            "GL 4.6:
               8.1: {level: s.errors.level, width: s.errors.size}
               8.10: {height: s.errors.size, tables: {out_of_scope: No texture., sentences: 3}}",
        );
        let words = |line: &String| line.split_whitespace().collect::<Vec<_>>().join(" ");
        let lines: Vec<_> = lines.unwrap().iter().map(words).collect();
        assert_eq!(
            lines[2..7],
            [
                "§8.1 2 1 1 0",
                "§8.10 4 0 1 3",
                "all 6 1 2 3",
                "Out of scope",
                "§8.10 tables: No texture."
            ]
        );
    }

    #[test]
    fn a_clause_that_does_not_exist_is_refused() {
        let error = table("GL 4.6: {8.1: {level: s.errors.levels}}").unwrap_err();
        let message = error.to_string();
        assert!(message.contains("unknown clause `s.errors.levels`"));
        assert!(message.contains("`s.errors.level`"), "{message}");
    }
}
