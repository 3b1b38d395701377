//! The list of a page that can be filtered and searched.
//!
//! The browser gets rows of numbers that index one pool of text, and builds only what is on show.
//! HTML goes into the pool a paragraph at a time, so what reproducers have in common is there once.

use std::collections::BTreeSet;

use indexmap::IndexSet;
use serde::Serialize;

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

/// Id, then indices: driver, kind, spec, clauses, message, driver's output, paragraphs of detail.
type PackedRow = (
    String,
    usize,
    usize,
    usize,
    Vec<usize>,
    usize,
    usize,
    Vec<usize>,
);

#[derive(Serialize)]
struct Group {
    heading: String,
    words: String,
    rows: Vec<PackedRow>,
}

#[derive(Default, Serialize)]
pub(super) struct Explorer {
    pool: IndexSet<String>,
    groups: Vec<Group>,
    #[serde(skip)]
    drivers: IndexSet<String>,
    #[serde(skip)]
    specs: BTreeSet<String>,
}

/// What `page.html` needs for the list.
#[derive(Serialize)]
pub(super) struct ExplorerView {
    /// Each choice of the first filter, and the kinds that it shows.
    choices: Vec<(String, Vec<String>)>,
    drivers: IndexSet<String>,
    specs: BTreeSet<String>,
    /// A heading and a case, in HTML.
    plain: Vec<(String, String)>,
    json: String,
}

impl Explorer {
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
        (
            printable(&case.id),
            self.text(&run.label),
            self.text(&row.kind),
            self.text(&case.spec),
            case.clauses
                .iter()
                .map(|clause| self.text(clause))
                .collect(),
            self.text(&row.message),
            self.text(&case.output.join("\n")),
            detail
                .split_inclusive("\n\n")
                .map(|part| self.text(part))
                .collect(),
        )
    }

    pub fn view(self, choices: Vec<(String, Vec<String>)>) -> ExplorerView {
        let plain = |group: &Group| {
            let parts = &group.rows.first().filter(|row| !row.7.is_empty())?.7;
            let detail = parts.iter().map(|&part| self.pool[part].as_str());
            Some((group.heading.clone(), detail.collect()))
        };
        let json = serde_json::to_string(&self).expect("the list is plain data");
        ExplorerView {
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
