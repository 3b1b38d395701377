//! Texture targets, and the checks that all image commands make of a target, a level and a size.

use std::ops::Deref;
use std::sync::LazyLock;

use glvet_registry::gl;

use super::{ENUM, Judged, Rules, UNUSED_ENUMS, Undefined, VALUE, defined};
use crate::capabilities::Condition;
use crate::step::{Arg, Limit, SIDES, Step};

/// A row of the registry's table, with sizes in the type that GL's commands take.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Target {
    row: &'static glvet_registry::Target,
    /// Extensions that bring a form of it too, so that it is no error there.
    also_with: &'static str,
}

pub(crate) const TWO_D: Target = Target::new(gl::TEXTURE_2D, "");
pub(crate) const CUBE: Target = Target::new(gl::TEXTURE_CUBE_MAP, "");
pub(crate) const THREE_D: Target = Target::new(gl::TEXTURE_3D, "");

/// The targets that are explored.
#[rustfmt::skip]
pub(crate) const TARGETS: [Target; 7] = [
    TWO_D,
    CUBE,
    Target::new(gl::TEXTURE_1D, ""),
    THREE_D,
    Target::new(gl::TEXTURE_2D_ARRAY, "GL_EXT_texture_array or GL_NV_texture_array"),
    Target::new(gl::TEXTURE_1D_ARRAY, "GL_EXT_texture_array"),
    Target::new(gl::TEXTURE_RECTANGLE, "GL_ARB_texture_rectangle or GL_ANGLE_texture_rectangle"),
];

impl Deref for Target {
    type Target = glvet_registry::Target;

    fn deref(&self) -> &Self::Target {
        self.row
    }
}

impl PartialEq for Target {
    fn eq(&self, other: &Self) -> bool {
        self.token == other.token
    }
}

fn unsigned(size: [i32; 3]) -> [usize; 3] {
    size.map(|side| side.max(0) as usize)
}

impl Target {
    const fn new(token: u32, also_with: &'static str) -> Self {
        let mut index = 0;
        while glvet_registry::TARGETS[index].token != token {
            index += 1;
        }
        let row = &glvet_registry::TARGETS[index];
        Self { row, also_with }
    }

    /// The target that a binding target, a cube face or a proxy belongs to.
    pub fn of(token: u32) -> Option<Self> {
        let names = |target: &Self| {
            target.token == token || target.proxy() == token || target.face_of(token).is_some()
        };
        TARGETS.into_iter().find(names)
    }

    pub fn needs(self) -> Condition {
        static CONDITIONS: LazyLock<[String; TARGETS.len()]> = LazyLock::new(|| {
            TARGETS.map(|target| match target.also_with {
                "" => target.exists.to_string(),
                extensions => format!("{} or {extensions}", target.exists),
            })
        });
        let index = TARGETS.iter().position(|target| *target == self);
        &CONDITIONS[index.expect("every target is listed")]
    }

    pub fn proxy(self) -> u32 {
        self.row.proxy.expect("the explored targets have proxies")
    }

    pub fn face_count(self) -> usize {
        self.faces().count()
    }

    /// What image commands call that face.
    pub fn image(self, face: usize) -> u32 {
        self.faces().nth(face).unwrap_or(self.token)
    }

    pub fn face_of(self, token: u32) -> Option<usize> {
        self.faces().position(|face| face == token)
    }

    /// The size that lies `steps` levels beyond `size`.
    pub fn level_size(self, size: [i32; 3], steps: i32) -> [i32; 3] {
        let size = self.row.level_size(unsigned(size), steps.max(0) as u32);
        size.map(|side| side as i32)
    }

    /// How many levels a whole mipmap from `size` has.
    pub fn level_count(self, size: [i32; 3]) -> i32 {
        self.row.level_count(unsigned(size)) as i32
    }

    /// The query that gives the limit of one side.
    pub fn limit(self, axis: usize) -> u32 {
        if axis < self.axes {
            self.max_size
        } else {
            gl::MAX_ARRAY_TEXTURE_LAYERS
        }
    }
}

/// One image of a texture or a proxy.
#[derive(Clone, Copy)]
pub(super) struct ImageIndex {
    pub target: Target,
    pub face: usize,
    pub level: i32,
    pub proxy: bool,
}

impl ImageIndex {
    pub fn key(self) -> (usize, i32) {
        (self.face, self.level)
    }
}

/// A limit stands only where the rules know what it is the limit of.
fn is_own_limit(arg: &Arg, query: u32) -> bool {
    !matches!(arg, Arg::Limit(limit) if limit.query != query)
}

/// Whether every driver takes the level, or every driver refuses it. The least limit on a side is
/// 16, so a level above 4 must come from the driver's own limit.
pub(super) fn is_certain_level(level: &Arg, target: Target) -> bool {
    match level {
        Arg::Limit(_) => is_own_limit(level, target.max_size),
        _ => level.int() <= 4,
    }
}

/// The digit in the command's name.
pub(super) fn dimensions(step: &Step) -> Option<usize> {
    let digit = step.op.name().chars().find_map(|c| c.to_digit(10))?;
    Some(digit as usize)
}

impl Rules<'_> {
    /// The target, where the context has it. Anything else is an error of its own.
    pub(super) fn known_target(&mut self, token: u32) -> Judged<Option<Target>> {
        match Target::of(token) {
            Some(target) => Ok(self.offered(target.needs())?.then_some(target)),
            None => defined(UNUSED_ENUMS.contains(&token)).map(|()| None),
        }
    }

    /// For a bad target, the rule goes on with `None` to find the call's other errors.
    /// GL 4.6 §8.1; ES 3.2 §8.1.
    pub(super) fn binding_target(&mut self, token: u32) -> Judged<Option<Target>> {
        let target = self
            .known_target(token)?
            .filter(|target| target.token == token);
        self.refuse_if(target.is_none(), "bad target", ENUM);
        Ok(target)
    }

    /// The image that the step's `target` and `level` name.
    /// GL 4.6 §8.5; ES 3.2 §8.5.
    pub(super) fn image_index(&mut self, step: &Step, takes_proxies: bool) -> Judged<ImageIndex> {
        let (token, level) = (step.token("target"), step.int("level"));
        let fits =
            |target: &Target| dimensions(step).is_none_or(|count| count == target.dimensions);
        let target = self.known_target(token)?.filter(fits);
        let proxy = takes_proxies && !self.is_es() && target.is_some_and(|t| t.proxy() == token);
        let face = target.and_then(|target| target.face_of(token));
        let Some((target, face)) = target.zip(face.or(proxy.then_some(0))) else {
            return self.refuse("bad target", ENUM);
        };
        defined(is_certain_level(step.arg("level"), target))?;
        let top = if target.mipmaps { Limit::LEVEL } else { 0 };
        let in_range = (0..=top).contains(&level);
        if proxy && !in_range {
            return Err(Undefined);
        }
        self.refuse_if(!in_range, "level out of range", VALUE);
        Ok(ImageIndex {
            target,
            face,
            level,
            proxy,
        })
    }

    /// Whether a side is above its limit.
    /// GL 4.6 §8.5.3; ES 3.2 §8.5.3.
    pub(super) fn is_too_large(&self, step: &Step, target: Target) -> Judged<bool> {
        for (axis, side) in SIDES.into_iter().enumerate() {
            defined(is_own_limit(step.arg(side), target.limit(axis)))?;
        }
        Ok(step.size().iter().any(|&side| side > Limit::SIZE))
    }
}
