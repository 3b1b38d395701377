//! Writes a sequence as an ordinary case.

use std::collections::BTreeMap;

use glvet_registry::gl;

use super::node::{Node, enum_name, error_name};
use super::readings::Expectation;
use super::rules::pixels::Pixel;
use super::rules::{Check, Readback, Ruling, Sequence};
use super::step::{Arg, Limit, Measure, Op, Step, Variable};
use crate::Harness;

const CONTEXT_NAMES: [&str; super::rules::state::CONTEXTS] = ["main", "second", "third"];
/// Enough for any generated size and pixel-store state, at the widest format.
const ZEROS: usize = 1 << 16;
/// Holds any generated image, for a `glGetTexImage` that must fail.
const ROOM: [i32; 3] = [16, 16, 8];

/// A step's line is its index plus this. The lines before it ask for the driver's limits.
pub(super) const FIRST_LINE: usize = 2;

struct Writer<'a> {
    harness: &'a dyn Harness,
    names: BTreeMap<Variable, String>,
    limits: Vec<u32>,
    /// By the index of the step. A step without one is only recorded.
    expectations: &'a BTreeMap<usize, Expectation>,
}

/// The `steps` of the case, each with its line.
pub(super) fn steps(
    harness: &dyn Harness,
    sequence: &Sequence,
    expectations: &BTreeMap<usize, Expectation>,
) -> Vec<(usize, Node)> {
    let mut writer = Writer {
        harness,
        names: BTreeMap::new(),
        limits: Vec::new(),
        expectations,
    };
    let mut steps = Vec::new();
    for (index, (step, ruling)) in sequence.steps.iter().zip(&sequence.rulings).enumerate() {
        let written = writer.step(index, step, ruling).into_iter();
        steps.extend(written.map(|step| (index + FIRST_LINE, step)));
    }
    // A case must check something, even if all that goes wrong is a crash or an error.
    let checks = |(_, step): &(usize, Node)| {
        step.pairs()
            .any(|pair| ["returns", "texels", "draw"].contains(&pair.0))
    };
    let refuses = |ruling: &Ruling| {
        !ruling.errors.is_empty()
            && !ruling.pending
            && ruling.reason != Some(super::rules::IN_BEGIN)
    };
    if !steps.iter().any(checks) && !sequence.rulings.iter().any(refuses) {
        let finish = [
            ("glFinish", Node::list([])),
            ("error", Node::text("GL_NO_ERROR")),
        ];
        steps.push((steps.last().map_or(1, |last| last.0), Node::map(finish)));
    }
    let ask = |&query: &u32| {
        Node::map([
            ("glGetIntegerv", Node::list([Node::text(enum_name(query))])),
            ("as", Node::text(limit_name(query))),
        ])
    };
    let limits = writer.limits.iter().map(|query| (1, ask(query)));
    limits.chain(steps).collect()
}

fn limit_name(query: u32) -> String {
    enum_name(query).trim_start_matches("GL_").to_lowercase()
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
            let name = format!("{}{}", variable.stem.name(), earlier(&self.names) + 1);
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

    fn row_of_texels(len: i32) -> [(&'static str, Node); 3] {
        [
            ("size", Node::texts([len, 1])),
            ("format", Node::text("GL_RGBA")),
            ("type", Node::text("GL_UNSIGNED_BYTE")),
        ]
    }

    fn arg(&mut self, arg: &Arg) -> Node {
        match *arg {
            Arg::Int(value) => Node::text(value),
            Arg::Float(value) => Node::float(value),
            Arg::Enum(1) => Node::text("GL_ONE"),
            Arg::Enum(value) => Node::text(enum_name(value)),
            Arg::Word(word, _) => Node::text(word),
            Arg::Variable(variable) => Node::text(format_args!("${}", self.name(variable))),
            Arg::Context(index) => Node::text(format_args!("${}", CONTEXT_NAMES[index])),
            Arg::Limit(limit) => Node::text(self.limit(limit)),
            Arg::List(ref items) => Node::list(items.iter().map(|item| self.arg(item))),
            Arg::Null => Node::Null,
            Arg::Pattern(seed) => Node::map([("pattern", Node::text(seed))]),
            Arg::Color(color) => Node::map([("color", Node::texts(color))]),
            Arg::Bytes(seed, len) => Node::map(
                [("pattern", Node::text(seed))]
                    .into_iter()
                    .chain(Self::row_of_texels(len.div_ceil(4) as i32)),
            ),
            Arg::Offset(offset) => Node::map([("offset", Node::text(offset))]),
        }
    }

    fn fields(&mut self, step: &Step, names: &[&'static str]) -> Pairs {
        names
            .iter()
            .map(|&name| (name, self.arg(step.arg(name))))
            .collect()
    }

    fn picture(&self, index: usize, readback: &Readback) -> Node {
        match self.expectations.get(&index) {
            Some(expectation) => expectation.picture(self.harness, readback),
            None => Node::map([("color", Node::text("undefined"))]),
        }
    }

    /// The value of a harness step.
    fn harness_step(&mut self, index: usize, step: &Step, check: &Check) -> Node {
        let context = |name| Node::text(CONTEXT_NAMES[step.int(name) as usize]);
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
            (Op::Buffer, Check::Picture(readback)) => {
                let picture = self.picture(index, readback);
                let own = picture.pairs().map(|(key, value)| (key, value.clone()));
                let is = Node::map(own.chain(Self::row_of_texels(readback.size[0])));
                return Node::map([("target", Node::text("GL_PIXEL_PACK_BUFFER")), ("is", is)]);
            }
            (Op::Write, _) => self.fields(step, &["memory", "data"]),
            (Op::CreateContext, _) => {
                let share = (*step.arg("share") != Arg::Null).then(|| ("share", context("share")));
                let thread = (step.int("thread") != 0).then(|| ("thread", Node::text("true")));
                [("name", context("context"))]
                    .into_iter()
                    .chain(share)
                    .chain(thread)
                    .collect()
            }
            (Op::SwitchContext | Op::DestroyContext, _) => return context("context"),
            _ => return self.arg(&step.args[0]),
        };
        if let Check::Picture(readback) = check {
            pairs.push(("size", Node::texts(&readback.size[..2])));
            pairs.extend(
                readback
                    .coords
                    .map(|coords| ("coords", Node::list(coords.map(Node::float)))),
            );
            pairs.extend((readback.r != 0.0).then(|| ("r", Node::float(readback.r))));
            pairs.push(("is", self.picture(index, readback)));
        }
        Node::map(pairs)
    }

    fn call(&mut self, index: usize, step: &Step, ruling: &Ruling) -> Pairs {
        let offset = step.pack_offset();
        let inputs = &step.args[..step.args.len() - usize::from(offset.is_some())];
        let encodes = || Pixel::new(step.token("format"), step.token("type")).is_some();
        let args = Node::list(inputs.iter().map(|arg| match arg {
            Arg::Pattern(_) | Arg::Color(_) if !encodes() => {
                Node::map([("zeros", Node::text(ZEROS))])
            }
            _ => self.arg(arg),
        }));
        let mut pairs = vec![(step.op.name(), args)];
        if step.op.name() == "glGetTexImage" {
            let size = match &ruling.check {
                Check::Picture(readback) => readback.size,
                _ => ROOM,
            };
            pairs.push(("size", Node::texts(size)));
        }
        pairs.extend(offset.map(|offset| ("offset", Node::text(offset))));
        let success = if step.op.is_egl() {
            glvet_registry::egl::SUCCESS
        } else {
            gl::NO_ERROR
        };
        let errors = match ruling.check {
            Check::Declinable(error) => &[success, error][..],
            _ => &ruling.errors,
        };
        match errors {
            _ if ruling.pending => pairs.push(("error", Node::text("pending"))),
            [] => {}
            &[one] => pairs.push(("error", Node::text(error_name(one)))),
            _ => pairs.push((
                "error",
                Node::texts(errors.iter().map(|&error| error_name(error))),
            )),
        }
        pairs.extend(
            self.returns(index, step, &ruling.check)
                .map(|value| ("returns", value)),
        );
        pairs
    }

    fn any(&mut self, options: &[Arg]) -> Node {
        match options {
            [one] => self.arg(one),
            _ => Node::map([(
                "any",
                Node::list(options.iter().map(|option| self.arg(option))),
            )]),
        }
    }

    fn returns(&mut self, index: usize, step: &Step, check: &Check) -> Option<Node> {
        Some(match check {
            Check::Values(within) => match self.expectations.get(&index) {
                Some(expectation) => expectation.values(*within),
                None => Node::map([("not", Node::text("untouched"))]),
            },
            Check::Picture(readback) => self.picture(index, readback),
            Check::OneOf(options) => self.any(options),
            Check::Fresh(used) => {
                let fresh = Node::map([("not", self.any(used))]);
                if step.makes.len() == 1 {
                    fresh
                } else {
                    Node::list(vec![fresh; step.makes.len()])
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
        let leave = |condition: String, reason: &str| {
            Node::map([
                ("if", Node::text(condition)),
                (
                    "then",
                    Node::list([Node::map([("skip", Node::text(reason))])]),
                ),
            ])
        };
        let condition = match check {
            Check::Declinable(error) => {
                pairs.push(("error_as", Node::text("outcome")));
                return vec![leave(
                    format!("$outcome == {}", enum_name(*error)),
                    "The driver declines, as it may.",
                )];
            }
            Check::Kept(kept) => {
                pairs.push(("as", Node::text("kept")));
                return vec![leave(
                    format!("$kept == {}", u8::from(!kept)),
                    "The lock had its other legal result.",
                )];
            }
            Check::Residences => {
                let each = Vec::from_iter((0..step.int("n")).map(|index| format!("each{index}")));
                pairs.push(("as", Node::texts(["all".to_string()].iter().chain(&each))));
                // What is not written reads as more than 1.
                let all = |test: &str, word| {
                    Vec::from_iter(each.iter().map(|name| format!("${name} {test}"))).join(word)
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
                let names = Node::list(made.iter().map(|name| Node::text(format_args!("${name}"))));
                let all = Node::map([(
                    "let",
                    Node::map([(format!("from_{first}").as_str(), names)]),
                )]);
                return vec![
                    all,
                    Node::map([("check", Node::text(format_args!("distinct($from_{first})")))]),
                ];
            }
            _ => return Vec::new(),
        };
        vec![Node::map([("check", Node::text(condition))])]
    }

    fn step(&mut self, index: usize, step: &Step, ruling: &Ruling) -> Vec<Node> {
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
                    |name: String, value| Node::map([("let", Node::map([(name.as_str(), value)]))]);
                let flipped = Node::text(format_args!("${forged}.{byte} ^ 1"));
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
            [one] => pairs.push(("as", Node::text(one))),
            _ => pairs.push(("as", Node::texts(&made))),
        }
        let sequel = self.sequel(step, &ruling.check, &made, &mut pairs);
        [Node::map(pairs)].into_iter().chain(sequel).collect()
    }
}
