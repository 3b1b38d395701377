//! Checks one case and turns it into a [`Program`].

mod call;
mod constants;
mod contexts;
mod control;
mod data;
mod expected;
mod expr;
mod flow;
mod harness;
mod library;
mod memory;
mod pack;
mod parallel;
mod picture;
mod procedure;
mod quad;
mod rows;
mod scope;
mod shaders;
mod steps;
mod tables;
mod texels;
mod tracking;
mod transfer;
mod unpack;
mod variables;

use std::collections::HashMap;

use glvet_drivers::Api;

pub(crate) use call::command;
pub(crate) use expr::{parse_number, requirement, with_prefix};
use flow::Flow;
pub(crate) use rows::{id_part, rows};
use scope::is_name_character;
pub(crate) use scope::{Definitions, Scope};

use crate::error::Result;
use crate::program::{Context, MAIN, Needs, Program, VariableId};
use crate::yaml::Node;

struct Compiler {
    program: Program,
    scope: Scope,
    /// The scopes that library procedures have set aside, the case's own first.
    callers: Vec<Scope>,
    flow: Flow,
    variables: HashMap<String, VariableId>,
    lanes: parallel::Lanes,
    /// The size of each of the program's client memories.
    memory_bytes: Vec<usize>,
    /// All the client memory that the case may hold at once.
    held_bytes: usize,
    /// The number of the latest step.
    steps_made: u32,
    /// With those that were compiled twice or came to nothing.
    steps_compiled: u32,
    depth: usize,
    /// The line of the outermost procedure call that is being expanded.
    calling_line: Option<usize>,
}

pub(crate) fn case(node: &Node, api: Api, needs: Needs, scope: Scope) -> Result<Program> {
    let mut compiler = Compiler {
        program: Program {
            needs,
            contexts: Vec::new(),
            surface: false,
            record: false,
            config: None,
            variables: Vec::new(),
            memories: Vec::new(),
            steps: Vec::new(),
        },
        scope,
        callers: Vec::new(),
        flow: Flow::default(),
        variables: HashMap::new(),
        lanes: Default::default(),
        memory_bytes: Vec::new(),
        held_bytes: 0,
        steps_made: 0,
        steps_compiled: 0,
        depth: 0,
        calling_line: None,
    };
    // It comes first, so that it is `DISPLAY`.
    compiler.variable("display", 1);
    let handle = compiler.variable("main", 1);
    let main = Context {
        name: "main".into(),
        api,
        share: None,
        own_thread: false,
        handle,
        egl: None,
    };
    compiler.program.contexts.push(main);
    let steps = compiler.case_steps(node.get("steps"))?;
    if compiler
        .flow
        .context()
        .is_some_and(|context| context.begun.is_some())
    {
        return Err(node.error("this case ends between glBegin and glEnd"));
    }
    let program = Program {
        steps,
        ..compiler.program
    };
    if !program
        .all_steps()
        .iter()
        .any(|step| step.action.is_check())
    {
        return Err(node.error("this case checks nothing").help(
            "add `error`, `returns`, `check`, `texels` or `draw`; `error: GL_NO_ERROR` counts",
        ));
    }
    Ok(program)
}

pub(crate) fn apis(list: &Node) -> Result<Vec<Api>> {
    let api = |node: &Node| {
        let name = node.text()?;
        Api::ALL
            .into_iter()
            .find(|api| api.name() == name)
            .ok_or_else(|| {
                node.expected("gl, glcore, gles2 or gles3")
                    .suggest(name, Api::ALL.map(Api::name))
            })
    };
    let apis: Vec<_> = list.items().iter().map(api).collect::<Result<_>>()?;
    if apis.is_empty() {
        return Err(list.error("this lists no API"));
    }
    Ok(Api::ALL
        .into_iter()
        .filter(|api| apis.contains(api))
        .collect())
}

impl Compiler {
    fn api(&self) -> Api {
        self.program.contexts[self.flow.current.unwrap_or(MAIN)].api
    }
}
