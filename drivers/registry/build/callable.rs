//! Reads commands.txt, and writes the enum of the commands that a case can call.

use std::fmt::{Result, Write};

use crate::xml::{Command, Registry};

pub struct Row {
    /// The usual name first.
    pub spellings: Vec<String>,
    notes: Vec<&'static str>,
}

impl Row {
    /// What follows `sign` in the note on that parameter.
    pub fn note(&self, param: &str, sign: char) -> Option<&'static str> {
        let mut notes = self.notes.iter();
        notes.find_map(|note| note.strip_prefix(param)?.strip_prefix(sign))
    }

    fn check(&self, registry: &Registry) {
        let command = |name: &String| {
            let found = registry.commands.get(name);
            found.unwrap_or_else(|| panic!("commands.txt: the registry has no {name}"))
        };
        let shape = |command: &Command| {
            let all = command.params.iter().chain([&command.result]);
            let passed_as = |base| match base {
                "Enum" | "Uint" => "Int",
                other => other,
            };
            Vec::from_iter(all.map(|each| (passed_as(each.base), each.pointers)))
        };
        let usual = command(&self.spellings[0]);
        for name in &self.spellings {
            let each = command(name);
            assert!(
                each.gl.or(each.es).or(each.egl).is_some() || !each.extensions.is_empty(),
                "commands.txt: no version or extension provides {name}"
            );
            assert!(
                shape(each) == shape(usual),
                "commands.txt: {name} and {} differ in their parameters",
                usual.name()
            );
        }
        for note in &self.notes {
            let param = note.split(['?', '=', ':']).next().unwrap_or_default();
            let name = usual.name();
            assert!(usual.has(param), "commands.txt: {name} has no `{param}`");
        }
    }
}

pub fn rows(text: &'static str) -> Vec<Row> {
    let row = |word: &'static str| {
        let (names, notes) = word.split_once('(').unwrap_or((word, ""));
        let usual = names.split('/').next().unwrap_or_default();
        let spelling = |part: &str| match part.starts_with(char::is_uppercase) {
            true => format!("{usual}{part}"),
            false => part.into(),
        };
        Row {
            spellings: names.split('/').map(spelling).collect(),
            notes: notes.split_terminator([',', ')']).collect(),
        }
    };
    let lines = text.lines().filter(|line| !line.starts_with('#'));
    lines.flat_map(str::split_whitespace).map(row).collect()
}

pub fn write(out: &mut String, registry: &Registry, rows: &[Row]) -> Result {
    let (mut names, mut facts) = (Vec::new(), String::new());
    let sorted = Vec::from_iter(registry.commands.keys());
    for row in rows {
        row.check(registry);
        for name in &row.spellings {
            let others = row.spellings.iter().filter(|other| *other != name);
            let spellings = Vec::from_iter([name].into_iter().chain(others));
            let index = sorted.binary_search(&name).expect("the row was checked");
            let usual = &row.spellings[0];
            writeln!(facts, "({index}, Command::{usual}, &{spellings:?}),")?;
            names.push(name.as_str());
        }
    }
    let list = names.join(", ");
    writeln!(
        out,
        "/// A command that a case can call. Each spelling is a command of its own.
        #[allow(non_camel_case_types)]
        #[non_exhaustive]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Command {{ {list} }}

        const ALL: &[Command] = {{ use Command::*; &[{list}] }};

        /// For each command: its place in `SIGNATURES`, its usual spelling, and all its spellings.
        static CALLABLE: &[(usize, Command, &[&str])] = &[{facts}];

        /// Calls the given macro with the name of every [`Command`], in the order of [`Command::ALL`].
        #[doc(hidden)]
        #[macro_export]
        macro_rules! with_command_names {{ ($then:ident) => {{ $then! {{ {list} }} }}; }}"
    )
}
