//! A shortened case as plain C: its calls as they are, and one check.
//!
//! Whatever gives `None` here has no short form, such as a second thread or client memory.

mod call;
mod checks;
mod contexts;
mod steps;
mod texel_check;
mod texels;

use std::collections::{BTreeMap, BTreeSet};

use glvet_registry::signature;

use super::names::Names;
use super::preamble;
use super::runtime::Linker;
use super::syntax::{declarator, hexadecimal, type_name, wrapped};
use crate::case::Case;
use crate::gl::{CType, Features};
use crate::identity::Identity;
use crate::minimise::Minimal;
use crate::outcome::Failure;
use crate::program::{ContextId, DISPLAY, MAIN, Program, VariableId};
use crate::text::join;

const TYPES: &str =
    "typedef unsigned GLenum, GLuint; typedef int GLint; typedef intptr_t GLintptr, EGLHandle;
typedef float GLfloat; typedef double GLdouble; typedef unsigned char GLboolean, GLubyte;";

/// The text of the program. Where there is no short form, it is the whole form of the steps that are left.
pub(crate) fn minimal_source(case: &Case, minimal: &Minimal, driver: &Identity) -> String {
    let Failure {
        call,
        expected,
        actual,
        ..
    } = &minimal.failure;
    let needs = &minimal.program.needs.conditions;
    let version = match driver.contexts.get(&minimal.program.contexts[MAIN].api) {
        Some(Ok(features)) => &features.version,
        _ => &driver.version,
    };
    let mut notes = vec![format!(
        "On {}, {}, the last step ({call}) gives {actual}. Expected: {expected}.",
        driver.renderer, version
    )];
    notes.extend((!needs.is_empty()).then(|| format!("It needs {}.", join(needs, "; "))));
    if !minimal.is_checked {
        notes.push(
            "The reference does not pass this case, so no step before the failure was left out."
                .into(),
        );
    }
    short_form(case, minimal, driver, &notes)
        .unwrap_or_else(|| super::annotated_source(case, &minimal.program, &notes))
}

fn short_form(
    case: &Case,
    minimal: &Minimal,
    driver: &Identity,
    notes: &[String],
) -> Option<String> {
    let main = Writer::new(minimal, driver).main()?;
    let mut linker = Linker::minimal();
    linker.add(&main);
    // The lines that declare entry points use a helper too.
    linker.add("ENTRY");
    if cfg!(windows) && linker.uses("mmap") {
        return None;
    }
    let mut headers = vec!["stdint.h", "stdio.h", "stdlib.h", "string.h"];
    headers.extend(linker.uses("mmap").then_some("sys/mman.h"));
    headers.extend((linker.uses("INFINITY") || linker.uses("NAN")).then_some("math.h"));
    let includes = join(
        headers.iter().map(|name| format!("#include <{name}>")),
        "\n",
    );
    let loading = match cfg!(windows) {
        true => {
            "#include <windows.h>\n#define dlopen(path, how) LoadLibraryA(path)\n#define dlsym (void *)GetProcAddress"
        }
        false => "#include <dlfcn.h>",
    };
    let entry_points = join(linker.names().filter_map(entry_point), "\n");
    Some(format!(
        "{}\n{loading}\n{includes}\n\n{TYPES}\n{}\n{entry_points}\n\n{}\n\n{main}",
        preamble::short_heading(case, notes),
        enums(&linker.tokens()),
        linker.helpers().replace("\n\n", "\n"),
    ))
}

fn enums(tokens: &[(&str, u32)]) -> String {
    // An enumerator has to fit an int.
    let (large, small): (Vec<_>, Vec<_>) = tokens.iter().partition(|each| each.1 > i32::MAX as u32);
    let small = Vec::from_iter(
        small
            .iter()
            .map(|&(name, value)| format!("{name} = {},", hexadecimal(value))),
    );
    let small = wrapped(small.iter().map(String::as_str), "    ");
    format!("enum {{\n{small}\n}};\n{}", preamble::defines(&large))
}

fn entry_point(name: &str) -> Option<String> {
    let known = signature(name)?;
    let parameters = match known.params {
        [] => "void".into(),
        all => join(all.iter().map(|param| declarator(param.kind, "")), ", "),
    };
    Some(format!(
        "#define {name} ENTRY({}, {name}, {parameters})",
        declarator(known.result, "")
    ))
}

/// Writes `main` and the data before it.
struct Writer<'a> {
    minimal: &'a Minimal,
    program: &'a Program,
    driver: &'a Identity,
    names: Names,
    /// The variables that a step reads.
    read: BTreeSet<VariableId>,
    /// The variables that have the type of the output that fills them.
    types: BTreeMap<VariableId, CType>,
    current: ContextId,
    /// The name of each context's surface, or 0.
    surfaces: BTreeMap<ContextId, String>,
    data: Vec<String>,
    lines: Vec<String>,
    depth: usize,
}

impl<'a> Writer<'a> {
    fn new(minimal: &'a Minimal, driver: &'a Identity) -> Self {
        let program = &minimal.program;
        Self {
            minimal,
            program,
            driver,
            names: Names::for_bare_handles(program),
            read: minimal.variables_read(),
            types: call::output_types(program),
            current: MAIN,
            surfaces: BTreeMap::new(),
            data: Vec::new(),
            lines: Vec::new(),
            depth: 1,
        }
    }

    fn line(&mut self, text: impl AsRef<str>) {
        let indent = "    ".repeat(self.depth);
        for line in text.as_ref().split('\n') {
            self.lines.push(format!("{indent}{line}").trim_end().into());
        }
    }

    fn features(&self) -> Option<&'a Features> {
        let api = self.program.contexts[self.current].api;
        self.driver.contexts.get(&api)?.as_ref().ok()
    }

    fn main(mut self) -> Option<String> {
        self.open_display();
        self.create_context(MAIN)?;
        self.switch_context(MAIN);
        self.line("printf(\"%s, %s\\n\", glGetString(GL_RENDERER), glGetString(GL_VERSION));\n");
        self.steps(&self.program.steps)?;
        self.line("finish(0, \"PASS\", \"\");");
        let (variables, data) = (self.variables(), self.data.concat());
        let body = self.lines.join("\n");
        Some(format!(
            "{data}int main(int argc, char **argv) {{\n{variables}{body}\n}}\n"
        ))
    }

    fn variables(&self) -> String {
        let mut by_type = BTreeMap::<_, Vec<_>>::new();
        for id in self
            .names
            .mentioned()
            .into_iter()
            .filter(|&id| id != DISPLAY)
        {
            let usual = if self.names.holds_floats(id) {
                "double"
            } else {
                "long long"
            };
            let kind = self.types.get(&id).map_or(usual, |&kind| type_name(kind));
            let length = self
                .names
                .is_array(id)
                .then(|| format!("[{}]", self.program.variables[id].len));
            let declarator = format!("{}{}", self.names.variable(id), length.unwrap_or_default());
            by_type.entry(kind).or_default().push(declarator);
        }
        let declare = |(kind, names): (_, Vec<_>)| {
            format!(
                "    static __attribute__((unused)) {kind} {};\n",
                names.join(", ")
            )
        };
        by_type.into_iter().map(declare).collect()
    }
}
