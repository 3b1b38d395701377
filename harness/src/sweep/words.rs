//! The words that a sequence is made of. docs/sweeps.md explains each.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::LazyLock;

use clap::ValueEnum;
use glvet_registry::{FORMATS, Format, TARGETS, Target, gl};

/// How a sequence departs from the plainest texture and the plainest way to call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
#[value(rename_all = "snake_case")]
pub(super) enum Setting {
    Empty,
    Thin,
    Flat,
    Odd,
    Deep,
    Wide,

    InnerLevel,
    LastLevel,

    Backwards,
    LoneLevel,
    Immutable,
    ShortStorage,
    Unfilled,
    Blank,

    BaseRaised,
    MaxLowered,
    OneLevel,
    BaseAbove,

    Buffer,
    NoData,

    Unaligned,
    WideAlignment,
    Skips,
    SwapBytes,

    Converted,
    Unfiltered,
    ByName,
    ReadFirst,
}

impl Setting {
    /// Whether the two answer the same question, so that a sequence cannot have both.
    pub fn excludes(self, other: Setting) -> bool {
        use Setting::*;
        let questions = [
            Empty..=Wide,
            InnerLevel..=LastLevel,
            Backwards..=Blank,
            BaseRaised..=BaseAbove,
            Buffer..=NoData,
            Unaligned..=SwapBytes,
        ];
        let mut answers = questions.iter();
        answers.any(|answers| answers.contains(&self) && answers.contains(&other))
    }
}

/// Something that is done to the texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[value(rename_all = "snake_case")]
pub(super) enum Operation {
    Define,
    DefineLarger,
    DefineSmaller,
    DefineReshaped,
    DefineReformatted,
    DefineEmpty,
    DefineStray,
    ChainLarger,
    ChainSmaller,
    ChainReshaped,
    ChainReformatted,
    Storage,
    CopyDefine,
    CopyDefineSelf,
    Generate,
    GenerateAutomatically,

    Update,
    UpdateWhole,
    ClearTex,
    ClearTexPart,
    CopyIn,
    CopyOut,
    CopySelf,
    CopyImageIn,
    CopyImageOut,
    CopyImageSelf,
    CopyImageRelay,

    Attach,
    Clear,
    ClearPart,
    ClearLayers,
    Render,
    BlitIn,
    BlitOut,
    BlitSelf,
    Resolve,
    Invalidate,

    Sample,
    ReadPixels,
    GetImage,
    GetPart,
    GetBlocks,

    RaiseBase,
    LowerMax,
    ResetRange,
    ToggleFilter,
    Swizzle,
    Sampler,
    BindImage,
    PushAttrib,

    View,
    ViewLayer,
    ViewReformatted,
    Export,
    Import,
    Switch,
    DeleteOther,
    Elsewhere,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Word {
    Target(&'static Target),
    Format(&'static Format),
    Setting(Setting),
    Operation(Operation),
}

impl PartialEq for Word {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Word::Target(one), Word::Target(other)) => one.token == other.token,
            (Word::Format(one), Word::Format(other)) => one.internal == other.internal,
            (Word::Setting(one), Word::Setting(other)) => one == other,
            (Word::Operation(one), Word::Operation(other)) => one == other,
            _ => false,
        }
    }
}

static BY_NAME: LazyLock<BTreeMap<String, Word>> = LazyLock::new(|| {
    let targets = TARGETS.iter().filter(|target| target.images);
    // A sweep must know what each texel becomes, and a generic format leaves that to the driver.
    let formats = FORMATS.iter().filter(|format| !format.generic);
    (targets.map(Word::Target))
        .chain(formats.map(Word::Format))
        .chain(Setting::value_variants().iter().copied().map(Word::Setting))
        .chain(
            Operation::value_variants()
                .iter()
                .copied()
                .map(Word::Operation),
        )
        .map(|word| (word.to_string(), word))
        .collect()
});

impl Word {
    pub fn named(name: &str) -> Option<Word> {
        BY_NAME.get(name).copied()
    }

    pub fn names() -> impl Iterator<Item = &'static str> {
        BY_NAME.keys().map(String::as_str)
    }
}

/// As it stands in an id.
impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let token = |token| {
            let name = gl::TOKENS.name_of(token)?;
            Some(name.trim_start_matches("GL_").to_lowercase())
        };
        let variant = |value: Option<clap::builder::PossibleValue>| Some(value?.get_name().into());
        let name = match self {
            Word::Target(target) => token(target.token),
            Word::Format(format) => token(format.internal),
            Word::Setting(setting) => variant(setting.to_possible_value()),
            Word::Operation(operation) => variant(operation.to_possible_value()),
        };
        f.write_str(&name.ok_or(fmt::Error)?)
    }
}
