//! Steps as text for people.

use super::{
    Action, Arg, BytesCheck, Call, Data, Output, Paint, PictureCheck, Program, Slot, Step,
};
use crate::text::{count, join};

impl Program {
    /// Each step's number and text, with what it expects, indented as in the case. An `else` has
    /// the number 0.
    pub fn listing(&self) -> Vec<(u32, String)> {
        let mut lines = Vec::new();
        self.list(&self.steps, "", &mut lines);
        lines
    }

    fn list(&self, steps: &[Step], indent: &str, lines: &mut Vec<(u32, String)>) {
        let inner = format!("{indent}  ");
        for Step { number, action, .. } in steps {
            let (text, expects) = (self.describe(action), self.expectations(action));
            lines.push((*number, format!("{indent}{text}{expects}")));
            match action {
                Action::If {
                    then, otherwise, ..
                } => {
                    self.list(then, &inner, lines);
                    if !otherwise.is_empty() {
                        lines.push((0, format!("{indent}else")));
                    }
                    self.list(otherwise, &inner, lines);
                }
                Action::For { body, .. } => self.list(body, &inner, lines),
                Action::Parallel(lanes) => {
                    for lane in lanes {
                        lines.push((
                            0,
                            format!("{inner}in context {}", self.contexts[lane.context].name),
                        ));
                        self.list(&lane.steps, &format!("{inner}  "), lines);
                    }
                }
                _ => {}
            }
        }
    }

    /// What a call must raise and give, to follow its description.
    fn expectations(&self, action: &Action) -> String {
        let Action::Call(call) = action else {
            return String::new();
        };
        let raises = (call.errors.read && call.errors.may_fail())
            .then(|| format!(" raises {}", join(&call.errors.allowed, " or ")));
        let named = call
            .errors
            .into
            .map(|slot| format!(" (the error is {})", self.names(&[slot])));
        let returns = call
            .returns
            .as_ref()
            .map(|value| format!(" returns {value}"));
        let gives = match &call.output {
            Some(Output::Values { expected, .. }) => expected.as_ref().map(ToString::to_string),
            Some(Output::Pixels { check, .. }) => check.as_ref().map(bytes),
            _ => None,
        };
        let gives = gives.map(|values| format!(" gives {values}"));
        [raises, named, returns, gives]
            .into_iter()
            .flatten()
            .collect()
    }

    pub fn describe(&self, action: &Action) -> String {
        let memory = |id: &usize| &self.memories[*id];
        let context = |id: &usize| &self.contexts[*id].name;
        match action {
            Action::Call(call) => self.describe_call(call),
            Action::Check(condition) => format!("check {condition}"),
            Action::Let(pairs) => {
                let slots: Vec<_> = pairs.iter().map(|pair| pair.0).collect();
                let values = pairs.iter().take(8).map(|pair| &pair.1);
                let more = if pairs.len() > 8 { ", ..." } else { "" };
                format!("let {} = {}{more}", self.names(&slots), join(values, ", "))
            }
            Action::If { condition, .. } => format!("if {condition}"),
            Action::For {
                counter,
                from,
                below,
                ..
            } => {
                format!("for {} from {from} below {below}", self.names(&[*counter]))
            }
            Action::Parallel(_) => "in parallel".into(),
            Action::Link(shaders) => {
                let stages = join(shaders.sources.iter().map(|source| &source.0), " and ");
                format!("{} = program with {stages}", self.names(&[shaders.into]))
            }
            Action::Skip(reason) => format!("skip: {reason}"),
            Action::Note(text) => format!("note: {text}"),
            Action::Texels(texels) => format!(
                "texels of {} ({}, level {}) are {}",
                texels.texture,
                texels.target,
                texels.level,
                pictures(texels.check())
            ),
            Action::Render(render) => {
                let [x, y, width, height] = render.viewport;
                let paint = match &render.paint {
                    Paint::Texture(quad) => quad.target.to_string(),
                    Paint::Program(program) => format!("program {program}"),
                };
                format!("render {width}x{height} at ({x}, {y}) with {paint}")
            }
            Action::Draw(draw) => {
                let unit = draw
                    .quad
                    .unit
                    .as_ref()
                    .map(|unit| format!(" on unit {unit}"));
                let shows = pictures(&draw.check);
                format!(
                    "draw with {}{} shows {shows}",
                    draw.quad.target,
                    unit.unwrap_or_default()
                )
            }
            Action::Buffer {
                target,
                offset,
                check,
            } => {
                format!("buffer {target} at {offset} holds {}", bytes(check))
            }
            Action::Allocate(id, content) => {
                format!("allocate ${} with {}", memory(id), data(content))
            }
            Action::Write(id, content) => format!("write {} to ${}", data(content), memory(id)),
            Action::Memory(id, check) => format!("memory ${} holds {}", memory(id), bytes(check)),
            Action::Release(id) => format!("release ${}", memory(id)),
            Action::CreateContext(id) => {
                let new = &self.contexts[*id];
                let share = new
                    .share
                    .map(|other| format!(", sharing with {}", context(&other)));
                let thread = if new.own_thread {
                    ", on its own thread"
                } else {
                    ""
                };
                let options = new
                    .egl
                    .iter()
                    .flat_map(|egl| egl.config.iter().chain(&egl.attributes));
                format!(
                    "create context {} ({}{}{thread}{})",
                    new.name,
                    new.api,
                    share.unwrap_or_default(),
                    join(options.map(|option| format!(", {option}")), "")
                )
            }
            Action::SwitchContext(id) => format!("switch to context {}", context(id)),
            Action::DestroyContext(id) => format!("destroy context {}", context(id)),
        }
    }

    fn describe_call(&self, call: &Call) -> String {
        let arg = |arg: &Arg| match arg {
            Arg::Scalar(expr) => expr.to_string(),
            Arg::Array(_, items) if items.len() > 16 => {
                format!("[{}]", count(items.len(), "value"))
            }
            Arg::Array(_, items) => format!("[{}]", join(items, ", ")),
            Arg::Variable(_, id) => format!("${}", self.variables[*id].name),
            Arg::Null => "NULL".into(),
            Arg::Text(text) => format!("{text:?}"),
            Arg::Data { data: content, .. } => data(content),
            Arg::Memory(id) => format!("${}", self.memories[*id]),
            Arg::Offset(offset) => format!("offset {offset}"),
        };
        let mut args: Vec<_> = call.args.iter().map(arg).collect();
        if let Some(Output::Offset(offset)) = &call.output {
            args.push(format!("offset {offset}"));
        }
        let text = format!("{}({})", call.command.name(), args.join(", "));
        match call.results.as_slice() {
            [] => text,
            slots => format!("{} = {text}", self.names(slots)),
        }
    }

    fn names(&self, slots: &[Slot]) -> String {
        let mut variables: Vec<_> = slots.iter().map(|slot| slot.variable).collect();
        variables.dedup();
        match slots {
            [one] if self.variables[one.variable].len > 1 => {
                format!("${}.{}", self.variables[one.variable].name, one.index)
            }
            _ => join(
                variables
                    .iter()
                    .map(|&id| format!("${}", self.variables[id].name)),
                ", ",
            ),
        }
    }
}

impl Action {
    /// The command or the step's key.
    pub fn name(&self) -> &'static str {
        match self {
            Action::Call(call) => call.command.name(),
            Action::Check(_) => "check",
            Action::Let(_) => "let",
            Action::If { .. } => "if",
            Action::For { .. } => "for",
            Action::Parallel(_) => "parallel",
            Action::Link(_) => "program",
            Action::Skip(_) => "skip",
            Action::Note(_) => "note",
            Action::Texels(_) => "texels",
            Action::Draw(_) => "draw",
            Action::Render(_) => "render",
            Action::Buffer { .. } => "buffer",
            Action::Allocate(..) => "allocate",
            Action::Write(..) => "write",
            Action::Memory(..) => "memory",
            Action::Release(_) => "release",
            Action::CreateContext(_) => "create_context",
            Action::SwitchContext(_) => "switch_context",
            Action::DestroyContext(_) => "destroy_context",
        }
    }
}

fn data(data: &Data) -> String {
    match data {
        Data::Image(image) => format!("<{}>", image.picture),
        Data::Bytes(bytes) if bytes.len() <= 16 => format!("{bytes:?}"),
        Data::Bytes(bytes) => format!("<{}>", count(bytes.len(), "byte")),
        Data::Zeros(len) => format!("<{}>", count(*len, "zero")),
    }
}

fn bytes(check: &BytesCheck) -> String {
    match check {
        BytesCheck::Values { expected, .. } => expected.to_string(),
        BytesCheck::Image(check) => pictures(check),
    }
}

fn pictures(check: &PictureCheck) -> String {
    let [width, height, _] = check.image.layout.size;
    format!("{width}x{height} of {}", join(&check.image.any_of, ", or "))
}
