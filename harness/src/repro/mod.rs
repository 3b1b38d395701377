//! A case as one C file that needs nothing but an EGL library.
//!
//! The steps become the body of `run_case`. The helpers in `c/` do what `exec` does, and a file
//! gets only those that its steps use.

mod call;
mod contexts;
mod data;
mod expected;
mod expr;
mod minimal;
mod names;
mod preamble;
mod runtime;
mod steps;
mod syntax;
mod texels;

use crate::case::Case;
use crate::program::Program;
use data::Constants;
pub(crate) use minimal::minimal_source;
use names::Names;
pub(crate) use preamble::libraries;
use runtime::Linker;

/// The C text of the case's reproducer.
pub(crate) fn source(case: &Case, program: &Program) -> String {
    annotated_source(case, program, &[])
}

/// `notes` are further paragraphs for its heading.
fn annotated_source(case: &Case, program: &Program, notes: &[String]) -> String {
    let body = Writer::new(program).case();
    let mut linker = Linker::whole();
    linker.add(&body);
    let commands = linker.commands();
    let loader = preamble::loader(program, &commands);
    linker.add(&loader);
    // An unused function is a warning, and a case may make no call.
    let name_of = match linker.uses("name_of") {
        true => preamble::name_of(&body, &commands),
        false => String::new(),
    };
    linker.add(&name_of);
    let sections = [
        preamble::heading(case, program, notes),
        preamble::includes(program),
        preamble::defines(&linker.tokens()),
        preamble::declarations(&commands),
        linker.helpers(),
        name_of,
        loader,
        body,
    ];
    sections
        .map(|text| text.trim_end().to_string())
        .join("\n\n")
        + "\n"
}

/// Writes the part of the file that is the case's own.
struct Writer<'a> {
    program: &'a Program,
    names: Names,
    data: Constants,
    lines: Vec<String>,
    depth: usize,
}

impl<'a> Writer<'a> {
    fn new(program: &'a Program) -> Self {
        Self {
            program,
            names: Names::new(program),
            data: Constants::default(),
            lines: Vec::new(),
            depth: 1,
        }
    }

    fn line(&mut self, text: impl AsRef<str>) {
        let line = "    ".repeat(self.depth) + text.as_ref();
        self.lines.push(line.trim_end().into());
    }

    fn block(&mut self, opening: &str, body: impl FnOnce(&mut Self)) {
        self.line(format!("{opening} {{"));
        self.depth += 1;
        body(self);
        self.depth -= 1;
        self.line("}");
    }
}
