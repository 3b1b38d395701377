//! `run_case` and `main`.

use glvet_registry::gl;

use super::Writer;
use super::expr::reads_what_it_sets;
use super::preamble::has_threads;
use super::syntax::{hexadecimal, string, token};
use crate::gl::{CType, EGL_OBJECTS};
use crate::program::{Action, Expr, Lane, MAIN, Program, Shaders, Slot, Step};
use crate::text::join;

fn creates_egl_objects(program: &Program) -> bool {
    program.all_steps().iter().any(|step| match &step.action {
        Action::Call(call) => EGL_OBJECTS
            .iter()
            .any(|&(create, ..)| call.command == create),
        _ => false,
    })
}

impl Writer<'_> {
    /// The case's constants, contexts and steps, and `main`.
    pub fn case(mut self) -> String {
        if has_threads(self.program) {
            self.block("switch (resume_at)", |writer| {
                writer.line("case 0:");
                writer.run();
            });
        } else {
            self.run();
        }
        let variables = self.names.declarations();
        format!(
            "{}{}\nstatic void run_case(void) {{\n{}{}\n}}\n\n{}",
            self.data.text(),
            self.context_definitions(),
            join(variables.iter().map(|line| format!("    {line}\n")), ""),
            self.lines.join("\n"),
            self.main(),
        )
    }

    fn main(&self) -> String {
        let contexts = self.program.contexts.iter().zip(&self.names.contexts);
        let threaded = contexts.filter(|(context, _)| context.own_thread);
        let mut run: String = threaded
            .map(|(_, name)| format!("start_thread(&{name});\n    "))
            .collect();
        run += if run.is_empty() {
            "run_case();"
        } else {
            "take_turns(NULL);"
        };
        format!(
            "int main(int argc, char **argv) {{
    report_crashes();
    open_display(argc > 1 ? argv[1] : SYSTEM_EGL);
    {run}
}}"
        )
    }

    fn run(&mut self) {
        let program = self.program;
        self.create_context(MAIN);
        self.line(format!("switch_context(&{});", self.names.contexts[MAIN]));
        for condition in &program.needs.conditions {
            self.line(format!("if (!({}))", self.names.condition(condition)));
            self.line(format!(
                "    skip({});",
                string(&format!("needs {condition}"))
            ));
        }
        for command in &program.needs.entry_points {
            self.line(format!("REQUIRE_ENTRY_POINT({});", command.name()));
        }
        if let Some(variable) = program.config {
            let attributes = join(program.config_attributes().map(hexadecimal), ", ");
            let config = self.names.variable(variable);
            self.line(format!(
                "{config} = bindable_config((GLint[]){{{attributes}}});"
            ));
        }
        self.line("");
        let always_checks = program.steps.iter().any(|step| step.action.is_check());
        let flag = (!always_checks).then(|| self.names.counter("has_checked"));
        self.steps(&program.steps, flag.as_deref());
        self.line("");
        self.line("begin_step(0, \"clearing away\");");
        (0..program.contexts.len()).for_each(|id| self.on_its_thread("wait_for_driver", id));
        if creates_egl_objects(program) {
            self.line("destroy_objects();");
        }
        (0..program.contexts.len())
            .rev()
            .for_each(|id| self.destroy_context(id));
        if let Some(flag) = flag {
            self.line(format!("if (!{flag})"));
            self.line("    skip(\"no check of the case applies to this driver\");");
        }
        self.line("finish();");
    }

    /// `flag` records that a check was reached, where that is in doubt.
    fn steps(&mut self, steps: &[Step], flag: Option<&str>) {
        for step in steps {
            if let Some(flag) = flag.filter(|_| step.action.is_check()) {
                self.line(format!("{flag} = 1;"));
            }
            match &step.action {
                Action::If {
                    condition,
                    then,
                    otherwise,
                } => {
                    let opening = format!("if ({})", self.names.condition(condition));
                    self.block(&opening, |writer| writer.steps(then, flag));
                    if !otherwise.is_empty() {
                        self.lines.pop();
                        self.block("} else", |writer| writer.steps(otherwise, flag));
                    }
                }
                Action::For {
                    counter,
                    from,
                    below,
                    body,
                } => {
                    let (next, end) = (self.names.counter("next"), self.names.counter("end"));
                    let [from, below] = [from, below].map(|e| self.names.argument(e, CType::Size));
                    let opening =
                        format!("for ({next} = {from}, {end} = {below}; {next} < {end}; {next}++)");
                    self.block(&opening, |writer| {
                        writer.line(format!("{} = {next};", writer.names.slot(*counter)));
                        writer.steps(body, flag);
                    });
                }
                Action::Parallel(lanes) => self.parallel(lanes, flag),
                Action::Call(call) => self.call(step.number, call),
                Action::Check(condition) => {
                    let check = format!(
                        "CHECK({}, {})",
                        step.number,
                        self.names.condition(condition)
                    );
                    self.check_and_show(&check, &[condition]);
                }
                Action::Let(pairs) => self.assign(pairs),
                Action::Skip(reason) => self.line(format!("skip({});", string(reason))),
                Action::Note(text) => {
                    self.line(format!("puts({});", string(&format!("note: {text}"))))
                }
                action => {
                    let text = string(&self.program.describe(action));
                    self.line(format!("begin_step({}, {text});", step.number));
                    self.harness_step(action);
                }
            }
        }
    }

    fn harness_step(&mut self, action: &Action) {
        match action {
            Action::Texels(texels) => self.texels(texels),
            Action::Render(render) => self.render(render),
            Action::Draw(draw) => self.draw(draw),
            Action::Buffer {
                target,
                offset,
                check,
            } => {
                let target = self.names.argument(target, CType::Enum);
                self.line(format!(
                    "look_at_buffer({target}, {offset}, {});",
                    check.len()
                ));
                self.expect_bytes(check);
            }
            Action::Allocate(id, data) | Action::Write(id, data) => {
                let memory = format!("allocate(&{}, {})", self.names.memories[*id], data.len());
                let filled = self.filled(&memory, data);
                self.line(filled + ";");
            }
            Action::Memory(id, check) => {
                self.line(format!(
                    "look_at({}.bytes, {});",
                    self.names.memories[*id],
                    check.len()
                ));
                self.expect_bytes(check);
            }
            Action::Link(shaders) => self.link(shaders),
            Action::Release(id) => self.line(format!("release(&{});", self.names.memories[*id])),
            Action::CreateContext(id) => {
                self.move_to_thread_of("NULL");
                self.create_context(*id);
                self.move_to_thread_of("current");
            }
            Action::SwitchContext(id) => self.on_its_thread("switch_context", *id),
            Action::DestroyContext(id) => {
                self.destroy_context(*id);
                self.move_to_thread_of("current");
            }
            Action::Call(_)
            | Action::Check(_)
            | Action::Let(_)
            | Action::If { .. }
            | Action::For { .. }
            | Action::Parallel(_)
            | Action::Skip(_)
            | Action::Note(_) => {
                unreachable!("`steps` writes these")
            }
        }
    }

    fn parallel(&mut self, lanes: &[Lane], flag: Option<&str>) {
        self.line("turn.before_lanes = current;");
        for lane in lanes {
            self.on_its_thread("switch_context", lane.context);
            let opening = format!("LANE(&{})", self.names.contexts[lane.context]);
            self.block(&opening, |writer| {
                writer.steps(&lane.steps, flag);
                writer.line("return;");
            });
        }
        self.line("RUN_LANES();");
        self.line("if (turn.before_lanes->handle)");
        self.line("    switch_context(turn.before_lanes);");
    }

    fn link(&mut self, shaders: &Shaders) {
        let program = self.names.slot(shaders.into);
        let computes = shaders.sources[0].0.value == gl::COMPUTE_SHADER;
        let needed = if computes {
            "glDispatchCompute"
        } else {
            "glUseProgram"
        };
        self.line(format!("REQUIRE({needed});"));
        self.line(format!(
            "{program} = GL(GLuint, glCreateProgram, (void))();"
        ));
        for (stage, text) in &shaders.sources {
            self.line(format!("attach_shader({program}, {}, \"\",", token(stage)));
            for line in text.lines() {
                self.line(format!("    {}", string(&format!("{line}\n"))));
            }
            self.line(");");
        }
        self.line(format!("link_own_program({program});"));
    }

    fn assign(&mut self, pairs: &[(Slot, Expr)]) {
        let mut values: Vec<_> = pairs.iter().map(|pair| self.names.value(&pair.1)).collect();
        if reads_what_it_sets(pairs) {
            let saved = self.names.temporaries(pairs.len());
            for (index, value) in values.iter_mut().enumerate() {
                let element = format!("{saved}[{index}]");
                self.line(format!("{element} = {value};"));
                *value = element;
            }
        }
        let statements = pairs
            .iter()
            .zip(values)
            .map(|(&(slot, _), value)| (self.names.slot(slot), value));
        let statements: Vec<_> = statements
            .filter(|(target, value)| target != value)
            .map(|(target, value)| format!("{target} = {value};"))
            .collect();
        statements
            .chunks(4)
            .for_each(|some| self.line(some.join(" ")));
    }
}
