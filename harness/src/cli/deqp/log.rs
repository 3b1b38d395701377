//! Writes results as dEQP does, to standard output and to a QPA log.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

use crate::error::{Error, Result};
use crate::outcome::Status;
use crate::text::one_line;

pub(super) struct Log(Box<dyn Write>);

impl Log {
    pub fn create(path: Option<&Path>) -> Result<Self> {
        let mut log = Self(match path {
            Some(path) => {
                Box::new(File::create(path).map_err(|cause| Error::io("write", path, cause))?)
            }
            None => Box::new(io::sink()),
        });
        let release = concat!("glvet-", env!("CARGO_PKG_VERSION"));
        writeln!(io::stdout(), "dEQP Core {release} starting..")?;
        writeln!(log.0, "#sessionInfo releaseName {release}\n#beginSession")?;
        Ok(log)
    }

    pub fn begin(&mut self, id: &str) -> io::Result<()> {
        writeln!(io::stdout(), "\nTest case '{id}'..")
    }

    pub fn end(
        &mut self,
        id: &str,
        status: Status,
        summary: &str,
        lines: &[String],
    ) -> io::Result<()> {
        let status = status_code(status);
        // No line may pass for the start or the result of a case.
        let inert = |text: &str| one_line(text).replace("Test case '", "Test case `");
        let details: String = lines
            .iter()
            .map(|line| format!("| {}\n", inert(line)))
            .collect();
        let texts: String = lines
            .iter()
            .map(|line| format!("<Text>{}</Text>\n", xml(line)))
            .collect();
        // deqp-runner reads the log as soon as it has the result.
        let entry = format!(
            "\n#beginTestCaseResult {id}\n<?xml version=\"1.0\" encoding=\"UTF-8\"?>
<TestCaseResult Version=\"0.3.4\" CasePath=\"{id}\" CaseType=\"SelfValidate\">
{texts}<Result StatusCode=\"{status}\">{}</Result>\n</TestCaseResult>\n\n#endTestCaseResult\n",
            xml(summary)
        );
        self.0.write_all(entry.as_bytes())?;
        writeln!(io::stdout(), "{details}  {status} ({})", inert(summary))
    }

    pub fn finish(mut self) -> io::Result<()> {
        writeln!(self.0, "\n#endSession")?;
        writeln!(io::stdout(), "\nDONE!")
    }
}

fn status_code(status: Status) -> &'static str {
    match status {
        Status::Pass => "Pass",
        Status::Skip => "NotSupported",
        Status::Fail | Status::Flake => "Fail",
        Status::Crash => "Crash",
        Status::Timeout => "Timeout",
    }
}

fn xml(text: &str) -> String {
    one_line(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
