//! A page's list of results, which can be filtered and searched.
//!
//! The browser gets rows of numbers that index one pool of text, and builds only what is on show.
//! HTML goes into the pool a paragraph at a time, so what reproducers have in common is there once.

use std::collections::BTreeSet;

use indexmap::IndexSet;
use serde::{Serialize, Serializer};

use super::findings::Finding;
use super::templates::render;
use super::view::CaseView;
use crate::text::printable;

/// This many groups are also in the page itself with their first case, for where scripts are barred.
const MOST_PLAIN_GROUPS: usize = 25;

#[derive(Serialize)]
pub(super) struct Heading<'a> {
    pub badge: String,
    pub tone: Tone,
    pub title: String,
    /// A known deviation's reason.
    pub reason: Option<&'a str>,
    /// The step at which its first case fails.
    pub step: Option<String>,
}

/// How a label is marked, by a symbol as well as a colour.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Tone {
    Neutral,
    Good,
    Known,
    Bad,
}

pub(super) struct Row<'a> {
    pub finding: Finding<'a>,
    /// What the first filter chooses by.
    pub kind: String,
    pub message: String,
    pub in_detail: bool,
}

/// A row as the browser gets it. The numbers are indices into the pool.
struct PackedRow {
    id: String,
    driver: usize,
    kind: usize,
    spec: usize,
    clauses: Vec<usize>,
    message: usize,
    output: usize,
    /// Paragraphs of HTML.
    detail: Vec<usize>,
}

/// As an array, to keep the page small. `page.js` names the fields again, in this order.
impl Serialize for PackedRow {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self {
            id,
            driver,
            kind,
            spec,
            clauses,
            message,
            output,
            detail,
        } = self;
        (id, driver, kind, spec, clauses, message, output, detail).serialize(serializer)
    }
}

#[derive(Serialize)]
struct Group {
    heading: String,
    /// What a search finds in the heading.
    words: String,
    rows: Vec<PackedRow>,
}

#[derive(Default, Serialize)]
pub(super) struct ResultList {
    pool: IndexSet<String>,
    groups: Vec<Group>,
    #[serde(skip)]
    drivers: IndexSet<String>,
    #[serde(skip)]
    specs: BTreeSet<String>,
}

/// What `page.html` needs for the list.
#[derive(Serialize)]
pub(super) struct ListView {
    /// Each choice of the first filter, and the kinds that it shows.
    choices: Vec<(String, Vec<String>)>,
    drivers: IndexSet<String>,
    specs: BTreeSet<String>,
    /// A heading and a case, in HTML.
    plain: Vec<(String, String)>,
    json: String,
}

impl ResultList {
    fn text(&mut self, text: &str) -> usize {
        match self.pool.get_index_of(text) {
            Some(index) => index,
            None => self.pool.insert_full(printable(text)).0,
        }
    }

    pub fn add_group<'a>(&mut self, heading: &Heading, rows: impl Iterator<Item = Row<'a>>) {
        let words = format!("{} {}", heading.title, heading.reason.unwrap_or_default());
        let group = Group {
            heading: render("heading.html", heading),
            words: printable(&words),
            rows: rows.map(|row| self.pack(&row)).collect(),
        };
        self.groups.push(group);
    }

    fn pack(&mut self, row: &Row) -> PackedRow {
        let (run, case) = row.finding;
        self.drivers.insert(run.label.clone());
        self.specs.insert(case.spec.clone());
        let detail = match row.in_detail {
            true => render("case.html", &CaseView::with_pictures(row.finding)),
            false => String::new(),
        };
        PackedRow {
            id: printable(&case.id),
            driver: self.text(&run.label),
            kind: self.text(&row.kind),
            spec: self.text(&case.spec),
            clauses: case
                .clauses
                .iter()
                .map(|clause| self.text(clause))
                .collect(),
            message: self.text(&row.message),
            output: self.text(&case.output.join("\n")),
            detail: detail
                .split_inclusive("\n\n")
                .map(|part| self.text(part))
                .collect(),
        }
    }

    pub fn view(self, choices: Vec<(String, Vec<String>)>) -> ListView {
        let plain = |group: &Group| {
            let first = group.rows.first().filter(|row| !row.detail.is_empty())?;
            let detail = first.detail.iter().map(|&part| self.pool[part].as_str());
            Some((group.heading.clone(), detail.collect()))
        };
        let json = serde_json::to_string(&self).expect("the list is plain data");
        ListView {
            choices,
            plain: self
                .groups
                .iter()
                .filter_map(plain)
                .take(MOST_PLAIN_GROUPS)
                .collect(),
            // Nothing in it can then end its script element.
            json: json.replace('<', "\\u003c"),
            drivers: self.drivers,
            specs: self.specs,
        }
    }
}
