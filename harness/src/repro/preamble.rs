//! What stands before the steps: the heading, the enums and the entry points.

use std::collections::{BTreeMap, BTreeSet};

use glvet_drivers::Api;
use glvet_registry::{egl, gl};

use super::expr::feature;
use super::syntax::{
    commentary, declarator, enum_name, hexadecimal, identifiers, token_value, type_name, wrapped,
};
use crate::case::Case;
use crate::gl::{Command, Feature, Param, providers};
use crate::program::Program;
use crate::text::join;

const THREADS_HEADER: &str = "#include <pthread.h>";

pub(super) fn has_threads(program: &Program) -> bool {
    program.contexts.iter().any(|context| context.own_thread)
}

/// What a reproducer is linked with. A results file keeps its text and not its program.
pub(crate) fn libraries(source: &str) -> &'static str {
    match source.contains(THREADS_HEADER) {
        true => "-ldl -pthread",
        false => "-ldl",
    }
}

fn paragraph(text: &str) -> String {
    wrapped(commentary(text).split_whitespace(), " * ")
}

/// That of the minimal form.
pub(super) fn short_heading(case: &Case, notes: &[String]) -> String {
    let title = format!("{}: {}", case.id, case.about());
    let lines = [title.trim_end_matches([':', ' ']), &notes.join(" ")].map(paragraph);
    format!(
        "/*{}
 *     cc -Wall -Werror r.c {} -o r && ./r [path/to/libEGL.so]
 * It exits with 0 on a pass, and with 77 where the driver lacks something. Written by glvet. */",
        &lines.join("\n")[2..],
        libraries(""),
    )
}

pub(super) fn heading(case: &Case, program: &Program, notes: &[String]) -> String {
    let mut paragraphs = vec![case.id.clone(), case.about().into()];
    paragraphs.extend_from_slice(notes);
    if let Some(spec) = case.catalogue() {
        let source = [&spec.title, &spec.revision, &spec.url];
        paragraphs.push(join(source.iter().filter(|part| !part.is_empty()), ", "));
        let clauses = case.clauses.iter().filter_map(|id| spec.clause(id));
        paragraphs.extend(clauses.map(|clause| {
            format!(
                "Clause {} ({}): {}",
                clause.id, clause.section, clause.summary
            )
        }));
    }
    let paragraphs = paragraphs
        .iter()
        .map(|text| paragraph(text))
        .filter(|text| !text.is_empty());
    let libraries = libraries(&includes(program));
    format!(
        "/*
{}
 *
 *     cc -Wall -Werror r.c {libraries} -o r && ./r [path/to/libEGL.so]
 *     x86_64-w64-mingw32-gcc r.c -static -pthread -o r.exe
 *
 * It exits with 0 on a pass, 1 on a failure, 77 where the driver lacks what the case needs, and 2
 * if the library cannot be opened. The steps are in run_case, at the end. Written by glvet.
 */",
        join(paragraphs, "\n *\n")
    )
}

pub(super) fn includes(program: &Program) -> String {
    let prelude = include_str!("c/prelude.c");
    match has_threads(program) {
        true => prelude.replace("<math.h>", &format!("<math.h>\n{THREADS_HEADER}")),
        false => prelude.into(),
    }
}

pub(super) fn defines(tokens: &[(&str, u32)]) -> String {
    let define = |&(name, value): &(&str, u32)| format!("#define {name} {}", hexadecimal(value));
    join(tokens.iter().map(define), "\n")
}

pub(super) fn declarations(commands: &[Command]) -> String {
    let parameter = |param: &Param| declarator(param.kind, param.name());
    let declaration = |command: &Command| {
        let parameters = match command.params() {
            [] => "void".into(),
            all => join(all.iter().map(parameter), ", "),
        };
        let result = command.result().map_or("void", type_name);
        format!("static {result} (*{})({parameters});", command.name())
    };
    join(commands.iter().map(declaration), "\n")
}

pub(super) fn api_name(api: Api) -> String {
    format!("API_{}", api.name().to_uppercase())
}

fn apis(program: &Program) -> BTreeSet<Api> {
    program.contexts.iter().map(|context| context.api).collect()
}

/// An expression that is `expression(api)` for the current context's API.
pub(super) fn for_each_api(program: &Program, mut expression: impl FnMut(Api) -> String) -> String {
    let mut each = apis(program).into_iter().map(|api| (api, expression(api)));
    let (_, usual) = each.next().expect("a case has a context");
    let others = each.filter(|(_, text)| *text != usual);
    let others = others.map(|(api, text)| format!("current->api == {} ? {text} : ", api_name(api)));
    others.collect::<String>() + &usual
}

fn is_certain(providers: &[Feature], api: Api) -> bool {
    providers
        .iter()
        .any(|provider| provider.settled_by(api) == Some(true))
}

pub(super) fn is_always_offered(program: &Program, command: Command) -> bool {
    let offered = |api| is_certain(&providers(command.name(), api), api);
    apis(program).into_iter().all(offered)
}

pub(super) fn loader(program: &Program, commands: &[Command]) -> String {
    let mut text = String::from("static void load_entry_points(void) {\n");
    for command in commands {
        for (index, spelling) in command.spellings().iter().enumerate() {
            let offered = for_each_api(program, |api| match providers(spelling, api) {
                any if is_certain(&any, api) => "1".into(),
                any if any.is_empty() => "0".into(),
                any => join(any.iter().map(feature), " || "),
            });
            match index {
                0 => text += &format!("    LOAD({spelling}, {offered});\n"),
                _ if is_always_offered(program, *command) => {}
                _ => text += &format!("    LOAD_AS({}, {spelling}, {offered});\n", command.name()),
            }
        }
    }
    text + "}"
}

/// A function that knows the names of the errors, and of the enums in the steps.
pub(super) fn name_of(body: &str, commands: &[Command]) -> String {
    let mut values = Vec::from_iter(gl::INVALID_ENUM..=gl::INVALID_FRAMEBUFFER_OPERATION);
    if commands.iter().any(|command| command.is_egl()) {
        values.extend(egl::SUCCESS..=egl::CONTEXT_LOST);
    }
    if commands.contains(&Command::glCheckFramebufferStatus) {
        values.extend([
            gl::FRAMEBUFFER_COMPLETE,
            gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
            gl::FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
            gl::FRAMEBUFFER_UNSUPPORTED,
        ]);
    }
    let of_steps =
        identifiers(body).filter_map(|name| Some((token_value(name)?, name.to_string())));
    let usual = values.into_iter().map(|value| (value, enum_name(value)));
    // Small values have many names, and are more often plain numbers.
    let names: BTreeMap<_, _> = of_steps
        .filter(|&(value, _)| value > 0xFF)
        .chain(usual)
        .collect();
    let cases: Vec<_> = names
        .values()
        .map(|name| format!("NAMED({name});"))
        .collect();
    format!(
        "static const char *name_of(GLenum value) {{
    static char unnamed[16];
    switch (value) {{
{}
    }}
    snprintf(unnamed, sizeof unnamed, \"0x%04X\", value);
    return unnamed;
}}",
        wrapped(cases.iter().map(String::as_str), "        ")
    )
}
