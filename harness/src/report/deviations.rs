//! The page of known deviations, the most harmful first.

use serde::Serialize;

use super::templates::render;
use crate::expectations::{Harm, Listed};
use crate::results::Sightings;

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

pub(crate) fn page(mut deviations: Vec<Listed>) -> String {
    deviations.sort_by_key(|deviation| (deviation.harm, deviation.drivers));
    let section = |alike: &[Listed]| (heading(alike[0].harm), alike.len());
    let sizes = Vec::from_iter(deviations.chunk_by(|a, b| a.harm == b.harm).map(section));
    let total = deviations.len();
    let mut entries = deviations.into_iter().map(|deviation| Entry {
        drivers: deviation.drivers.join(", "),
        title: deviation.title,
        reason: deviation.reason,
        case: deviation.cases.first().map(|case| case.id.as_str()),
        sightings: deviation.sightings,
    });
    let fill = |(heading, size)| (heading, entries.by_ref().take(size).collect());
    let sections = sizes.into_iter().map(fill).collect();
    render("deviations.md", &Page { total, sections })
}
