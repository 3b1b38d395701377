//! The page of known deviations, the most harmful first.

use serde::Serialize;

use super::templates::render;
use crate::expectations::{Harm, Listed};
use crate::results::{Sightings, group_by};

#[derive(Serialize)]
struct Page<'a> {
    total: usize,
    sections: Vec<(&'static str, Vec<Entry<'a>>)>,
}

#[derive(Serialize)]
struct Entry<'a> {
    drivers: String,
    title: Option<String>,
    reason: String,
    case: Option<&'a str>,
    sightings: Sightings,
}

fn heading(harm: Harm) -> &'static str {
    match harm {
        Harm::Death => "Crashes, hangs and stray writes",
        Harm::Texels => "Lost or wrong texels",
        Harm::State => "Wrong state",
        Harm::ErrorCode => "Missing or wrong errors",
    }
}

fn entry(deviation: Listed) -> Entry {
    Entry {
        drivers: deviation.drivers.join(", "),
        title: deviation.title,
        reason: deviation.reason,
        case: deviation.cases.first().map(|case| case.id.as_str()),
        sightings: deviation.sightings,
    }
}

pub(crate) fn page<'a>(mut deviations: Vec<Listed<'a>>) -> String {
    deviations.sort_by_key(|deviation| (deviation.harm, deviation.drivers));
    let total = deviations.len();
    let section = |alike: Vec<Listed<'a>>| {
        (
            heading(alike[0].harm),
            alike.into_iter().map(entry).collect(),
        )
    };
    let by_harm = group_by(deviations, |deviation| heading(deviation.harm));
    let sections = by_harm.into_iter().map(section).collect();
    render("deviations.md", &Page { total, sections })
}
