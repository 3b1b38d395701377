//! The one error type: what went wrong, where, and what to do about it.

mod place;
mod several;

use std::fmt::{self, Display};
use std::path::Path;

use miette::{GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteDiagnostic, NamedSource};

pub(crate) use place::{Place, Source};
pub(crate) use several::Errors;

use crate::text::printable;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// Longer lines are not shown as an excerpt.
const LONGEST_EXCERPT: usize = 500;

#[derive(Clone, Debug)]
pub(crate) struct Error {
    pub message: String,
    place: Option<Place>,
    help: Vec<String>,
    /// Further mistakes that were found in the same pass.
    others: Vec<Error>,
}

impl Error {
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            place: None,
            help: Vec::new(),
            others: Vec::new(),
        }
    }

    /// `action` completes "cannot ...".
    pub fn io(action: &str, path: &Path, cause: impl Display) -> Self {
        Self::new(format!("cannot {action} {}: {cause}", path.display()))
    }

    pub fn at(mut self, place: &Place) -> Self {
        self.place = Some(place.clone());
        self
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        let help = help.into();
        for other in &mut self.others {
            other.help.push(help.clone());
        }
        self.help.push(help);
        self
    }

    /// Adds a "did you mean" when one of `known` is close to `typed`.
    pub fn suggest<S: AsRef<str>>(self, typed: &str, known: impl IntoIterator<Item = S>) -> Self {
        let typed = typed.to_lowercase();
        let tolerance = (typed.len() / 3).clamp(1, 8);
        let distance = |name: &S| match name.as_ref() {
            name if name.len().abs_diff(typed.len()) > tolerance => usize::MAX,
            name => strsim::osa_distance(&typed, &name.to_lowercase()),
        };
        let nearest = known
            .into_iter()
            .map(|name| (distance(&name), name))
            .min_by_key(|candidate| candidate.0);
        match nearest {
            Some((distance, name)) if distance <= tolerance => {
                self.help(format!("did you mean `{}`?", name.as_ref()))
            }
            _ => self,
        }
    }

    fn excerpt(&self, place: &Place) -> Option<String> {
        let source = &place.source;
        let mut nearby = source
            .text
            .lines()
            .skip(place.line.saturating_sub(2))
            .take(3);
        if nearby.any(|line| line.len() > LONGEST_EXCERPT) {
            return None;
        }
        let diagnostic =
            MietteDiagnostic::new("").with_label(LabeledSpan::underline(place.bytes()?));
        let report = miette::Report::new(diagnostic)
            .with_source_code(NamedSource::new(source.name(), source.text.clone()));
        let mut text = String::new();
        GraphicalReportHandler::new_themed(GraphicalTheme::none())
            .render_report(&mut text, report.as_ref())
            .ok()?;
        // The first two lines repeat the message and the place.
        let rows: Vec<_> = text
            .lines()
            .skip_while(|row| !row.contains(",-["))
            .skip(1)
            .collect();
        Some(rows.join("\n"))
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut text = self.message.clone();
        if let Some(place) = &self.place {
            text = format!("{place}: {text}");
            if let Some(excerpt) = self.excerpt(place) {
                text += &format!("\n{excerpt}");
            }
        }
        for help in &self.help {
            text += &format!("\n  help: {help}");
        }
        f.write_str(&printable(&text))?;
        self.others
            .iter()
            .try_for_each(|other| write!(f, "\n\nerror: {other}"))
    }
}

impl std::error::Error for Error {}

impl From<std::io::Error> for Error {
    fn from(cause: std::io::Error) -> Self {
        Self::new(cause.to_string())
    }
}
