//! Writes a sequence as an ordinary case.

use std::collections::BTreeMap;
use std::sync::Arc;

use glvet_drivers::Api;
use glvet_registry::gl;

use super::readings::Expectation;
use super::rules::{Check, Ruling, Sequence, View};
use super::step::{Arg, Limit, Measure, Op, Step, Variable};
use crate::compile::{self, Scope};
use crate::error::Result;
use crate::pixels::PixelFormat;
use crate::program::{Needs, Program, Token, Value};
use crate::yaml::{Builder, Node, Source};

const CONTEXT_NAMES: [&str; super::rules::state::CONTEXTS] = ["main", "second", "third"];
/// Enough for any generated size and pixel-store state, at the widest format.
const ZEROS: usize = 1 << 16;
/// Holds any generated image, for a `glGetTexImage` that must fail.
const ROOM: [i32; 3] = [16, 16, 8];

/// A step's line is its index plus this. The lines before it ask for the driver's limits.
pub(super) const FIRST_LINE: usize = 2;

struct Writer<'a> {
    source: Arc<Source>,
    build: Builder,
    names: BTreeMap<Variable, String>,
    limits: Vec<u32>,
    /// By the index of the step. A step without one is only recorded.
    expectations: &'a BTreeMap<usize, Expectation>,
}

/// The `steps` of the case.
pub(super) fn steps(sequence: &Sequence, expectations: &BTreeMap<usize, Expectation>) -> Node {
    let source = Source::generated();
    let top = Builder::at(source.place(1, 0, 0));
    let mut writer = Writer {
        source,
        build: top.clone(),
        names: BTreeMap::new(),
        limits: Vec::new(),
        expectations,
    };
    let mut steps = Vec::new();
    for (index, (step, ruling)) in sequence.steps.iter().zip(&sequence.rulings).enumerate() {
        writer.build = Builder::at(writer.source.place(index + FIRST_LINE, 0, 0));
        steps.extend(writer.step(index, step, ruling));
    }
    // A case must check something, even if all that goes wrong is a crash or an error.
    let checks = |step: &Node| {
        ["returns", "texels", "draw"]
            .iter()
            .any(|key| step.get(key).is_some())
    };
    let refuses = |ruling: &Ruling| {
        !ruling.errors.is_empty()
            && !ruling.pending
            && ruling.reason != Some(super::rules::IN_BEGIN)
    };
    if !steps.iter().any(checks) && !sequence.rulings.iter().any(refuses) {
        let build = &writer.build;
        steps.push(build.map([
            ("glFinish", build.list([])),
            ("error", build.text("GL_NO_ERROR")),
        ]));
    }
    let ask = |&query: &u32| {
        top.map([
            ("glGetIntegerv", top.list([top.text(Token::of(query))])),
            ("as", top.text(limit_name(query))),
        ])
    };
    top.list(writer.limits.iter().map(ask).chain(steps))
}

pub(super) fn compile(steps: Node, api: Api) -> Result<Program> {
    let case = Builder::at(steps.place().clone()).map([("steps", steps)]);
    compile::case(&case, api, Needs::default(), Scope::new(Arc::default()))
}

fn limit_name(query: u32) -> String {
    Token::of(query)
        .name
        .trim_start_matches("GL_")
        .to_lowercase()
}

type Pairs = Vec<(&'static str, Node)>;

impl Writer<'_> {
    fn name(&mut self, variable: Variable) -> String {
        let earlier = |names: &BTreeMap<Variable, _>| {
            names
                .keys()
                .filter(|other| other.stem == variable.stem)
                .count()
        };
        if !self.names.contains_key(&variable) {
            let name = format!("{}{}", variable.stem, earlier(&self.names) + 1);
            self.names.insert(variable, name);
        }
        self.names[&variable].clone()
    }

    fn limit(
        &mut self,
        Limit {
            query,
            measure,
            past,
        }: Limit,
    ) -> String {
        if !self.limits.contains(&query) {
            self.limits.push(query);
        }
        let name = limit_name(query);
        match (measure, past) {
            (Measure::Size, false) => format!("${name}"),
            (Measure::Size, true) => format!("${name} + 1"),
            (Measure::Level, false) => format!("log2(${name})"),
            (Measure::Level, true) => format!("log2(${name}) + 1"),
            (Measure::Unit, false) => format!("GL_TEXTURE0 + ${name} - 1"),
            (Measure::Unit, true) => format!("GL_TEXTURE0 + ${name}"),
        }
    }

    fn row_of_texels(&self, len: i32) -> [(&'static str, Node); 3] {
        let build = &self.build;
        [
            ("size", build.texts([len, 1])),
            ("format", build.text("GL_RGBA")),
            ("type", build.text("GL_UNSIGNED_BYTE")),
        ]
    }

    fn arg(&mut self, arg: &Arg) -> Node {
        let build = self.build.clone();
        match *arg {
            Arg::Int(value) => build.text(value),
            Arg::Float(value) => build.text(Value::Float(value.into())),
            Arg::Enum(1) => build.text("GL_ONE"),
            Arg::Enum(value) => build.text(Token::of(value)),
            Arg::Word(word, _) => build.text(word),
            Arg::Variable(variable) => build.text(format_args!("${}", self.name(variable))),
            Arg::Context(index) => build.text(format_args!("${}", CONTEXT_NAMES[index])),
            Arg::Limit(limit) => build.text(self.limit(limit)),
            Arg::List(ref items) => build.list(items.iter().map(|item| self.arg(item))),
            Arg::Null => build.null(),
            Arg::Pattern(seed) => build.map([("pattern", build.text(seed))]),
            Arg::Color(color) => build.map([("color", build.texts(color))]),
            Arg::Bytes(seed, len) => build.map(
                [("pattern", build.text(seed))]
                    .into_iter()
                    .chain(self.row_of_texels(len.div_ceil(4) as i32)),
            ),
            Arg::Offset(offset) => build.map([("offset", build.text(offset))]),
        }
    }

    fn fields(&mut self, step: &Step, names: &[&'static str]) -> Pairs {
        names
            .iter()
            .map(|&name| (name, self.arg(step.arg(name))))
            .collect()
    }

    fn picture(&self, index: usize, view: &View) -> Node {
        match self.expectations.get(&index) {
            Some(expectation) => expectation.picture(&self.build, view),
            None => self.build.map([("color", self.build.text("undefined"))]),
        }
    }

    /// The value of a harness step.
    fn harness_step(&mut self, index: usize, step: &Step, check: &Check) -> Node {
        let build = self.build.clone();
        let context = |name| build.text(CONTEXT_NAMES[step.int(name) as usize]);
        let mut pairs = match (step.op, check) {
            (Op::Texels, _) => {
                let optional = ["level", "layer"]
                    .into_iter()
                    .filter(|name| step.int(name) != 0);
                self.fields(
                    step,
                    &Vec::from_iter(["texture", "target"].into_iter().chain(optional)),
                )
            }
            (Op::Draw, _) => self.fields(step, &["target"]),
            (Op::Buffer, Check::Picture(view)) => {
                let picture = self.picture(index, view);
                let own = picture
                    .pairs()
                    .unwrap_or_default()
                    .iter()
                    .filter_map(|(key, value)| Some((key.as_text()?, value.clone())));
                let is = build.map(own.chain(self.row_of_texels(view.size[0])));
                return build.map([("target", build.text("GL_PIXEL_PACK_BUFFER")), ("is", is)]);
            }
            (Op::Write, _) => self.fields(step, &["memory", "data"]),
            (Op::CreateContext, _) => {
                let share = (*step.arg("share") != Arg::Null).then(|| ("share", context("share")));
                let thread = (step.int("thread") != 0).then(|| ("thread", build.text("true")));
                [("name", context("context"))]
                    .into_iter()
                    .chain(share)
                    .chain(thread)
                    .collect()
            }
            (Op::SwitchContext | Op::DestroyContext, _) => return context("context"),
            _ => return self.arg(&step.args[0]),
        };
        if let Check::Picture(view) = check {
            let number = |value: f32| Value::Float(value.into());
            pairs.push(("size", build.texts(&view.size[..2])));
            pairs.extend(
                view.coords
                    .map(|coords| ("coords", build.texts(coords.map(number)))),
            );
            pairs.extend((view.r != 0.0).then(|| ("r", build.text(number(view.r)))));
            pairs.push(("is", self.picture(index, view)));
        }
        build.map(pairs)
    }

    fn call(&mut self, index: usize, step: &Step, ruling: &Ruling) -> Pairs {
        let (build, offset) = (self.build.clone(), step.pack_offset());
        let inputs = &step.args[..step.args.len() - usize::from(offset.is_some())];
        let encodes = || PixelFormat::new(step.token("format"), step.token("type")).is_some();
        let args = build.list(inputs.iter().map(|arg| match arg {
            Arg::Pattern(_) | Arg::Color(_) if !encodes() => {
                build.map([("zeros", build.text(ZEROS))])
            }
            _ => self.arg(arg),
        }));
        let mut pairs = vec![(step.op.name(), args)];
        if step.op.name() == "glGetTexImage" {
            let size = match &ruling.check {
                Check::Picture(view) => view.size,
                _ => ROOM,
            };
            pairs.push(("size", build.texts(size)));
        }
        pairs.extend(offset.map(|offset| ("offset", build.text(offset))));
        let success = if step.op.name().starts_with("egl") {
            glvet_registry::egl::SUCCESS
        } else {
            gl::NO_ERROR
        };
        let errors = match ruling.check {
            Check::Declinable(error) => &[success, error][..],
            _ => &ruling.errors,
        };
        match errors {
            _ if ruling.pending => pairs.push(("error", build.text("pending"))),
            [] => {}
            &[one] => pairs.push(("error", build.text(Token::of_error(one)))),
            _ => pairs.push((
                "error",
                build.texts(errors.iter().map(|&error| Token::of_error(error))),
            )),
        }
        pairs.extend(
            self.returns(index, step, &ruling.check)
                .map(|value| ("returns", value)),
        );
        pairs
    }

    fn any(&mut self, options: &[Arg]) -> Node {
        let build = self.build.clone();
        match options {
            [one] => self.arg(one),
            _ => build.map([(
                "any",
                build.list(options.iter().map(|option| self.arg(option))),
            )]),
        }
    }

    fn returns(&mut self, index: usize, step: &Step, check: &Check) -> Option<Node> {
        let build = self.build.clone();
        Some(match check {
            Check::Values(within) => match self.expectations.get(&index) {
                Some(expectation) => expectation.values(&build, *within),
                None => build.map([("not", build.text("untouched"))]),
            },
            Check::Picture(view) => self.picture(index, view),
            Check::OneOf(options) => self.any(options),
            Check::Fresh(used) => {
                let fresh = build.map([("not", self.any(used))]);
                if step.makes.len() == 1 {
                    fresh
                } else {
                    build.list(vec![fresh; step.makes.len()])
                }
            }
            _ => return None,
        })
    }

    /// Adds to the step what the check needs, and gives the steps that follow it.
    fn sequel(
        &mut self,
        step: &Step,
        check: &Check,
        made: &[String],
        pairs: &mut Pairs,
    ) -> Vec<Node> {
        let build = self.build.clone();
        let leave = |condition: String, reason: &str| {
            build.map([
                ("if", build.text(condition)),
                (
                    "then",
                    build.list([build.map([("skip", build.text(reason))])]),
                ),
            ])
        };
        let condition = match check {
            Check::Declinable(error) => {
                pairs.push(("error_as", build.text("outcome")));
                return vec![leave(
                    format!("$outcome == {}", Token::of(*error)),
                    "The driver declines, as it may.",
                )];
            }
            Check::Kept(kept) => {
                pairs.push(("as", build.text("kept")));
                return vec![leave(
                    format!("$kept == {}", u8::from(!kept)),
                    "The lock had its other legal result.",
                )];
            }
            Check::Residences => {
                let each = Vec::from_iter((0..step.int("n")).map(|index| format!("each{index}")));
                pairs.push(("as", build.texts(["all".to_string()].iter().chain(&each))));
                // What is not written reads as more than 1.
                let all = |test: &str, word| {
                    crate::text::join(each.iter().map(|name| format!("${name} {test}")), word)
                };
                format!(
                    "$all == 1 and {} or $all == 0 and {} and ({})",
                    all("> 1", " and "),
                    all("<= 1", " and "),
                    all("== 0", " or ")
                )
            }
            Check::Unlike(other) => {
                format!("differing(${}, ${}) >= 32", made[0], self.name(*other))
            }
            Check::Fresh(_) if made.len() == 2 => format!("${} != ${}", made[0], made[1]),
            Check::Fresh(_) if made.len() > 2 => {
                let first = &made[0];
                let names = build.list(made.iter().map(|name| build.text(format_args!("${name}"))));
                let all = build.map([(
                    "let",
                    build.map([(format!("from_{first}").as_str(), names)]),
                )]);
                return vec![
                    all,
                    build.map([("check", build.text(format_args!("distinct($from_{first})")))]),
                ];
            }
            _ => return Vec::new(),
        };
        vec![build.map([("check", build.text(condition))])]
    }

    fn step(&mut self, index: usize, step: &Step, ruling: &Ruling) -> Vec<Node> {
        let build = self.build.clone();
        let made: Vec<_> = step
            .makes
            .iter()
            .filter(|_| ruling.errors.is_empty())
            .map(|&made| self.name(made))
            .collect();
        let mut pairs = match step.op {
            Op::Call(_) | Op::Unread(_) => self.call(index, step, ruling),
            Op::Forge => {
                let (forged, byte) = (&made[0], step.int("index"));
                let set =
                    |name: String, value| build.map([("let", build.map([(name.as_str(), value)]))]);
                let flipped = build.text(format_args!("${forged}.{byte} ^ 1"));
                return vec![
                    set(forged.clone(), self.arg(&step.args[0])),
                    set(format!("{forged}.{byte}"), flipped),
                ];
            }
            _ => vec![(
                step.op.name(),
                self.harness_step(index, step, &ruling.check),
            )],
        };
        match &made[..] {
            [] => {}
            [one] => pairs.push(("as", build.text(one))),
            _ => pairs.push(("as", build.texts(&made))),
        }
        let sequel = self.sequel(step, &ruling.check, &made, &mut pairs);
        [build.map(pairs)].into_iter().chain(sequel).collect()
    }
}
