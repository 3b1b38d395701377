//! A clause as it applies to the context that ran: each version of GL numbers its sections anew.

use serde::Serialize;

use crate::case::Clause;
use crate::gl::Features;
use crate::text::join;

/// The sections that say the same in each document: a row of names, and then one for each section.
const SECTIONS: &str = include_str!("sections.txt");
const NO_SECTION: &str = "-";

#[derive(Serialize)]
pub(super) struct Rule<'a> {
    pub id: &'a str,
    pub section: String,
    pub summary: &'a str,
    /// Why it is less than a plain "must", if it is.
    pub caveat: String,
}

impl<'a> Rule<'a> {
    pub fn new(clause: &'a Clause, context: Option<&Features>) -> Self {
        let should = "The text says \"should\", not \"must\".";
        let reading = |text| format!("This rests on one reading of the text: {text}");
        let caveats = clause.should.then(|| should.to_string()).into_iter();
        let document = context.map(|features| Document {
            is_es: features.api.is_es(),
            version: features.number,
        });
        Self {
            id: &clause.id,
            section: document.map_or(clause.section.clone(), |it| cite(&clause.section, it)),
            summary: &clause.summary,
            caveat: join(caveats.chain(clause.reading.as_ref().map(reading)), " "),
        }
    }

    /// For a clause of which the results have only the id.
    pub fn unknown(id: &'a str) -> Self {
        Self {
            id,
            section: String::new(),
            summary: "",
            caveat: String::new(),
        }
    }
}

/// The specification of one version of OpenGL or OpenGL ES.
#[derive(Clone, Copy, PartialEq)]
struct Document {
    is_es: bool,
    version: (u8, u8),
}

impl Document {
    /// From text such as "ES 3.0 §3.8.3", with the rest of that.
    fn leading(text: &str) -> Option<(Self, &str)> {
        let (standard, rest) = text.split_once([' ', '_'])?;
        let (number, rest) = rest.split_once(' ').unwrap_or((rest, ""));
        let (major, minor) = number.split_once('.')?;
        let version = (major.parse().ok()?, minor.parse().ok()?);
        let document = Self {
            is_es: standard == "ES",
            version,
        };
        matches!(standard, "GL" | "ES").then_some((document, rest))
    }

    fn column(self) -> Option<usize> {
        let mut names = rows().next()?.split_whitespace();
        names.position(|name| Document::leading(name).is_some_and(|it| it.0 == self))
    }

    fn distance(self, other: Self) -> u32 {
        let number = |it: Self| u32::from(it.version.0) * 10 + u32::from(it.version.1);
        number(self).abs_diff(number(other))
    }
}

impl std::fmt::Display for Document {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let standard = if self.is_es { "ES" } else { "GL" };
        let (major, minor) = self.version;
        write!(f, "{standard} {major}.{minor}")
    }
}

fn rows() -> impl Iterator<Item = &'static str> {
    SECTIONS.lines().filter(|line| !line.starts_with('#'))
}

/// `None` if the table does not have one of the sections.
fn translate(sections: &str, from: Document, to: Document) -> Option<String> {
    let (from, to) = (from.column()?, to.column()?);
    let cell = |row: &'static str, column| row.split_whitespace().nth(column);
    let mut translated = Vec::new();
    let words = sections.split([' ', ',']);
    for word in words.filter(|word| !matches!(*word, "" | "and" | "appendix" | "chapter")) {
        let number = word.trim_start_matches('§');
        let row = rows().find(|row| cell(row, from) == Some(number))?;
        let same = format!("§{}", cell(row, to).filter(|it| *it != NO_SECTION)?);
        if !translated.contains(&same) {
            translated.push(same);
        }
    }
    Some(translated.join(", "))
}

/// Of the parts of `section`, those of extensions and the one for the version that `ran`.
fn cite(section: &str, ran: Document) -> String {
    let parts = section.split(';').map(str::trim);
    let mut cores = Vec::from_iter(parts.clone().filter_map(Document::leading));
    cores.retain(|(document, _)| document.is_es == ran.is_es);
    cores.sort_by_key(|(document, _)| document.distance(ran));
    let Some(&(nearest, sections)) = cores.first() else {
        return section.into();
    };
    let mut translations = cores.iter().filter_map(|it| translate(it.1, it.0, ran));
    let core = match translations.next() {
        _ if nearest == ran => format!("{ran} {sections}"),
        Some(same) => format!("{ran} {same}"),
        None => format!("{ran}, as in {nearest} {sections}"),
    };
    let others = parts.filter(|part| Document::leading(part).is_none());
    join(others.chain([core.as_str()]), "; ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_version_that_ran_is_cited() {
        let section = "EXT_a §2; GL 2.1 §3.8.1; GL 4.6 §8.5; ES 2.0 §3.7.1; ES 3.0 §3.8.3, §3.8.5";
        for (ran, cited) in [
            ("ES 2.0", "EXT_a §2; ES 2.0 §3.7.1"),
            ("ES 3.2", "EXT_a §2; ES 3.2 §8.5, §8.6"),
            ("GL 3.3", "EXT_a §2; GL 3.3 §3.8.3"),
            ("GL 4.1", "EXT_a §2; GL 4.1, as in GL 4.6 §8.5"),
        ] {
            assert_eq!(cite(section, Document::leading(ran).unwrap().0), cited);
        }
        assert_eq!(
            cite("Errors", Document::leading("ES 3.0").unwrap().0),
            "Errors"
        );
    }
}
