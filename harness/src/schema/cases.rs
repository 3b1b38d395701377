//! The shape of case and spec files.
//!
//! Their parser keeps positions and substitutes variables, so it does not go through serde. These
//! types only describe what it takes, and a test compares their keys with its own.
#![expect(dead_code, reason = "the types are never made")]

use std::collections::BTreeMap;

use glvet_drivers::Api;
use schemars::{JsonSchema, Schema, json_schema};
use serde_json::Value;

use crate::case::ClauseKind;
use crate::gl::Command;

/// Any single value; YAML's numbers and booleans count as their text.
#[derive(JsonSchema)]
#[schemars(inline, untagged)]
enum Text {
    Word(String),
    Number(f64),
    Boolean(bool),
}

#[derive(JsonSchema)]
#[schemars(inline, untagged)]
enum OneOrMore<T> {
    One(T),
    More(Vec<T>),
}

#[derive(JsonSchema)]
#[schemars(inline, untagged)]
enum OrVariable<T> {
    Written(T),
    Variable(#[schemars(pattern(r"^\$"))] String),
}

#[derive(JsonSchema)]
struct Applicability {
    /// The kinds of context. A case runs once for each.
    api: Option<OneOrMore<Api>>,
    /// Extension strings that must all be offered.
    extensions: Option<OneOrMore<String>>,
    /// A condition on the driver, such as `es < 3.0`.
    needs: Option<OneOrMore<Text>>,
}

/// A glvet case file.
#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
pub(super) struct CaseFile {
    #[schemars(range(min = 1, max = 1))]
    format: Option<u32>,
    /// The id of the spec, whose spec.yaml stands in the same directory or is built in.
    spec: Option<String>,
    /// Named values, and procedures with `takes` and `steps`.
    define: Option<BTreeMap<String, Value>>,
    cases: Vec<Case>,
    #[schemars(flatten)]
    applicability: Applicability,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields, extend("oneOf" = [{"required": ["steps"]}, {"required": ["sweep"]}]))]
struct Case {
    /// Letters, digits, `_` and `-`.
    name: Text,
    /// The rule, in one sentence.
    about: Option<Text>,
    /// Ids of the spec's clauses that the case checks.
    covers: Option<OneOrMore<Text>>,
    /// Variables, each with a list of values or a mapping of named rows.
    matrix: Option<BTreeMap<String, Value>>,
    steps: Option<Vec<Steps>>,
    /// In place of `matrix` and `steps`.
    sweep: Option<Sweep>,
    #[schemars(flatten)]
    applicability: Applicability,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct Sweep {
    /// Every legal combination of this many values occurs in some sequence. The default is 3, and a
    /// mapping gives one for each API.
    strength: Option<Value>,
    /// Each has a list or a mapping of values. A value is a few words, or a list of alternatives.
    dimensions: BTreeMap<String, Value>,
}

/// A step, or a list of steps that is spliced in.
#[derive(JsonSchema)]
#[schemars(untagged)]
enum Steps {
    One(OrVariable<Box<Step>>),
    List(Vec<Steps>),
}

/// A GL command, a harness step, a control step or a procedure, with its modifiers.
#[derive(JsonSchema)]
#[schemars(transform = add_commands)]
struct Step {
    /// The error that the call must raise, a list of allowed ones, or `pending`.
    error: Option<Value>,
    /// Names the error that was raised.
    error_as: Option<Text>,
    /// Checks the return value, or else the output parameter.
    returns: Option<Value>,
    /// Checks the output parameter of a command that also returns a value.
    writes: Option<Value>,
    /// Names the result, or with a list each of its elements.
    r#as: Option<OneOrMore<Text>>,
    /// For a read-back: the size of the image, or how many bytes or values there is room for.
    size: Option<Value>,
    /// Where pixels go in the bound pack buffer.
    offset: Option<Text>,
    /// Fails unless the condition holds.
    check: Option<Text>,
    /// Sets variables.
    r#let: Option<OrVariable<BTreeMap<String, Value>>>,
    /// Takes `then` if the condition holds, and otherwise `else`.
    r#if: Option<Text>,
    then: Option<Steps>,
    r#else: Option<Steps>,
    /// Repeats `do` for each value of one variable, or for a range with `from` and `below`.
    r#for: Option<BTreeMap<String, Value>>,
    r#do: Option<Steps>,
    /// Ends the case as a skip, with this reason.
    skip: Option<Text>,
    /// Records in the results that this point was reached.
    note: Option<Text>,
    /// Reads an image through a framebuffer.
    texels: Option<OrVariable<Texels>>,
    /// Draws the bound texture and checks the pixels.
    draw: Option<OrVariable<Draw>>,
    /// Draws a quad into the bound framebuffer.
    render: Option<OrVariable<Render>>,
    /// Maps the bound buffer and checks it.
    buffer: Option<OrVariable<Buffer>>,
    /// Links shaders into a program, which `as` names.
    program: Option<OrVariable<Shaders>>,
    /// Steps for each of several contexts, which run at the same time.
    parallel: Option<OrVariable<BTreeMap<String, Steps>>>,
    /// Makes client memory with this data.
    allocate: Option<Value>,
    /// Changes client memory.
    write: Option<OrVariable<Write>>,
    /// Checks client memory.
    memory: Option<OrVariable<Memory>>,
    /// Makes client memory inaccessible.
    release: Option<Text>,
    create_context: Option<OrVariable<Context>>,
    /// Runs the next steps in that context.
    switch_context: Option<Text>,
    destroy_context: Option<Text>,
}

/// Other keys stay allowed, since they may be procedures or variables.
fn add_commands(step: &mut Schema) {
    let properties = step.get_mut("properties").and_then(Value::as_object_mut);
    let properties = properties.expect("a struct has properties");
    for command in Command::ALL {
        let inputs = command.inputs().count();
        let arguments =
            json_schema!({"description": command.usage(), "minItems": inputs, "maxItems": inputs});
        properties.insert(command.name().into(), arguments.into());
    }
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct Texels {
    texture: Text,
    /// GL_TEXTURE_2D by default; a face for cube maps.
    target: Option<Text>,
    level: Option<Text>,
    layer: Option<Text>,
    /// The texture's internal format, which sets the kind of texel and the tolerance.
    format: Option<Text>,
    /// `depth` or `stencil`.
    aspect: Option<Text>,
    /// Of a multisample texture.
    sample: Option<Text>,
    size: OrVariable<Vec<Text>>,
    /// A picture.
    is: Value,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct Draw {
    /// GL_TEXTURE_2D by default; a face for cube maps.
    target: Option<Text>,
    /// The active one by default.
    unit: Option<Text>,
    /// [s0, t0, s1, t1]
    coords: Option<OrVariable<[Text; 4]>>,
    /// The third coordinate, or the layer.
    r: Option<Text>,
    /// Of an array or a 3D texture. A cube map array has six for each cube.
    layer: Option<Text>,
    /// [z, depth] of a 3D texture.
    slice: Option<OrVariable<[Text; 2]>>,
    /// The level of detail, from the base level.
    lod: Option<Text>,
    /// What a shadow sampler compares the depth with.
    compare: Option<Text>,
    /// False where sRGB is not decoded.
    decode: Option<Text>,
    /// The texture's internal format, which sets the kind of texel and the tolerance.
    format: Option<Text>,
    /// `depth` or `stencil`.
    aspect: Option<Text>,
    /// Of a multisample texture.
    sample: Option<Text>,
    /// In pixels, so it picks the mip level.
    size: OrVariable<Vec<Text>>,
    /// A picture.
    is: Value,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct Buffer {
    target: Text,
    offset: Option<Text>,
    /// Bytes, or a picture with `size`, `format` and `type`.
    is: Value,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct Write {
    memory: Text,
    data: Value,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct Memory {
    memory: Text,
    /// Bytes, or a picture with `size`, `format` and `type`.
    is: Value,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct Context {
    name: Text,
    /// The context whose objects it shares.
    share: Option<Text>,
    api: Option<Value>,
    /// Whether it stays current on a thread of its own.
    thread: Option<Text>,
    /// An EGLConfig, such as `$config`.
    config: Option<Text>,
    /// Pairs for eglCreateContext, without EGL_NONE.
    attributes: Option<OrVariable<Vec<Text>>>,
}

/// Without `program` it samples the bound texture, and takes the keys of `draw` that say how.
#[derive(JsonSchema)]
struct Render {
    /// The lower left pixel.
    at: Option<OrVariable<[Text; 2]>>,
    size: OrVariable<[Text; 2]>,
    program: Option<Text>,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct Shaders {
    /// By default, one that covers the viewport and hands on `vec2 at`.
    vertex: Option<String>,
    fragment: Option<String>,
    compute: Option<String>,
}

/// A glvet spec.yaml: a spec's clauses, and what a driver needs for it.
#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
pub(super) struct SpecFile {
    #[schemars(range(min = 1, max = 1))]
    format: Option<u32>,
    id: Text,
    title: Option<Text>,
    revision: Option<Text>,
    url: Option<String>,
    /// A driver that lacks one of these commands is skipped.
    entry_points: Option<OneOrMore<String>>,
    /// Named values and procedures for all of the spec's files.
    define: Option<BTreeMap<String, Value>>,
    clauses: Vec<Clause>,
    #[schemars(flatten)]
    applicability: Applicability,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct Clause {
    id: Text,
    kind: ClauseKind,
    section: Text,
    /// The rule, in your own words.
    summary: Text,
    /// Why no program can observe it.
    untestable: Option<Text>,
    /// Whether the text only says "should".
    should: Option<bool>,
    /// The reading of the text that it rests on, where there are others.
    reading: Option<Text>,
}
