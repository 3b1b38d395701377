//! The shape of the GL state: which objects exist, what refers to them, and how large they are.

use std::collections::BTreeMap;

use glvet_registry::gl;

use super::attribute_stacks::Attributes;
use super::formats::Format;
use super::lists::Recording;
use super::object::{Image, Object};
use super::targets::{TARGETS, Target};
use super::{Judged, Rules, Undefined, defined};
use crate::step::{Arg, Step, Variable};

pub(crate) const CONTEXTS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Name {
    Chosen(i32),
    Generated(Variable),
}

impl Name {
    pub const ZERO: Name = Name::Chosen(0);

    pub fn of(arg: &Arg) -> Self {
        arg.variable()
            .map_or(Name::Chosen(arg.int()), Name::Generated)
    }
}

impl From<Name> for Arg {
    fn from(name: Name) -> Self {
        match name {
            Name::Chosen(number) => Arg::Int(number),
            Name::Generated(variable) => Arg::Variable(variable),
        }
    }
}

/// When each context last changed something.
pub(super) type Changes = [u32; CONTEXTS];

/// Texels or bytes, which several images may share.
#[derive(Clone, Copy, Default)]
pub(super) struct Content {
    /// The driver chose its values, as with a mipmap filter.
    pub is_unspecified: bool,
    /// It is all of one colour.
    pub uniform: bool,
    pub changes: Changes,
}

/// A binding or an attachment.
#[derive(Clone, Copy)]
pub(crate) struct Binding {
    pub name: Name,
    pub object: usize,
    /// When it was made. It need not show what other contexts changed later.
    pub(super) since: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Entry {
    /// Generated, and not yet bound.
    Reserved,
    Texture(usize),
    Locked(usize),
    Unlocked(usize),
}

impl Entry {
    pub fn texture(self) -> Option<usize> {
        match self {
            Entry::Texture(object) | Entry::Locked(object) => Some(object),
            _ => None,
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Group {
    pub textures: BTreeMap<Name, Entry>,
    /// Renderbuffers, buffers and samplers.
    pub others: BTreeMap<Variable, usize>,
    /// How many contexts it has had.
    pub(super) members: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct Attachment {
    pub binding: Binding,
    pub(super) key: (usize, i32),
    pub(super) layer: i32,
    pub(super) is_texture: bool,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Framebuffer {
    pub attachment: Option<Attachment>,
    pub(super) reads_nothing: bool,
}

#[derive(Clone, Default)]
pub(crate) struct ContextState {
    pub group: usize,
    pub active: i32,
    /// By unit and target; a default texture is left out.
    pub units: BTreeMap<(i32, u32), Binding>,
    pub framebuffers: BTreeMap<Variable, Framebuffer>,
    pub draw_framebuffer: Option<Variable>,
    pub read_framebuffer: Option<Variable>,
    /// The renderbuffer and the pixel buffers, by target.
    pub bound: BTreeMap<u32, Binding>,
    /// By unit.
    pub(super) samplers: BTreeMap<i32, Binding>,
    /// The pixel-store state that was set.
    pub store: BTreeMap<u32, i32>,
    pub lists: BTreeMap<i32, Vec<Step>>,
    pub(super) defaults: BTreeMap<u32, usize>,
    /// Whether each proxy image was accepted, by target and level.
    pub(super) proxies: BTreeMap<(u32, i32), Option<Image>>,
    pub(super) scissored: bool,
    pub(super) unread_error: bool,
    pub(super) begun: bool,
    pub(super) refused_since_begin: bool,
    pub(super) recording: Option<Recording>,
    pub(super) stack: Vec<Attributes>,
    pub(super) client_stack: Vec<Option<BTreeMap<u32, i32>>>,
}

impl ContextState {
    pub(super) fn bindings(&self) -> impl Iterator<Item = &Binding> {
        let attachments = self.framebuffers.values().flat_map(|each| &each.attachment);
        self.units
            .values()
            .chain(attachments.map(|each| &each.binding))
    }
}

impl Rules<'_> {
    pub fn context(&self) -> &ContextState {
        &self.contexts[&self.current]
    }

    pub(super) fn context_mut(&mut self) -> &mut ContextState {
        self.contexts
            .get_mut(&self.current)
            .expect("the current context is never destroyed")
    }

    pub fn group(&self) -> &Group {
        &self.groups[self.context().group]
    }

    pub(super) fn group_mut(&mut self) -> &mut Group {
        let group = self.context().group;
        &mut self.groups[group]
    }

    pub(super) fn add_context(&mut self, index: usize, group: Option<usize>) {
        let group = group.unwrap_or_else(|| {
            self.groups.push(Group::default());
            self.groups.len() - 1
        });
        let defaults = TARGETS.map(|target| (target.token, self.add_object(target, group)));
        let context = ContextState {
            group,
            defaults: defaults.into(),
            ..ContextState::default()
        };
        self.contexts.insert(index, context);
        self.contexts_made.insert(index);
        self.groups[group].members += 1;
    }

    pub(super) fn add_object(&mut self, target: Target, group: usize) -> usize {
        self.objects.push(Object {
            target,
            images: BTreeMap::new(),
            parameters: BTreeMap::new(),
            immutable_levels: None,
            group,
            changes: Changes::default(),
            depends_on_limits: false,
            mapped: false,
            shares_storage: false,
        });
        self.objects.len() - 1
    }

    pub(super) fn new_image(
        &mut self,
        size: [i32; 3],
        format: &'static Format,
        pixel_type: u32,
        content: Content,
    ) -> Image {
        self.contents.push(content);
        let content = self.contents.len() - 1;
        Image {
            size,
            format,
            pixel_type,
            border: 0,
            content,
            sibling: None,
            is_part: false,
            memory: None,
        }
    }

    pub(super) fn new_binding(&self, name: Name, object: usize) -> Binding {
        Binding {
            name,
            object,
            since: self.clock,
        }
    }

    /// What is bound to the target on the active unit.
    pub fn binding(&self, target: Target) -> Binding {
        let context = self.context();
        let default = Binding {
            name: Name::ZERO,
            object: context.defaults[&target.token],
            since: 1,
        };
        context
            .units
            .get(&(context.active, target.token))
            .copied()
            .unwrap_or(default)
    }

    /// The object, if the binding is sure to show all that other contexts did to it.
    /// GL 4.6 §5.3.3; ES 3.2 §5.3.3.
    pub(super) fn through(&self, binding: Binding) -> Judged<usize> {
        let object = &self.objects[binding.object];
        let seen = |changes: &Changes| {
            (0..CONTEXTS).all(|other| other == self.current || changes[other] < binding.since)
        };
        // A view's base level is clamped to its own levels or to its original's; the texts allow both.
        let base_level = object.token(gl::TEXTURE_BASE_LEVEL, 0) as i32;
        defined(!object.shares_storage || base_level == object.base_level())?;
        let mut contents = object
            .images
            .values()
            .map(|image| &self.contents[image.content]);
        defined(
            !object.depends_on_limits
                && seen(&object.changes)
                && contents.all(|each| seen(&each.changes)),
        )?;
        Ok(binding.object)
    }

    /// Whether nothing more can be said of the bound texture.
    pub fn depends_on_limits(&self, target: Target) -> bool {
        self.objects[self.binding(target).object].depends_on_limits
    }

    pub(super) fn bound(&self, target: Target) -> Judged<usize> {
        self.through(self.binding(target))
    }

    /// The bound renderbuffer or pixel buffer.
    pub(super) fn bound_to(&self, target: u32) -> Judged<usize> {
        self.through(*self.context().bound.get(&target).ok_or(Undefined)?)
    }

    pub(super) fn has_buffer(&self, target: u32) -> bool {
        self.context().bound.contains_key(&target)
    }

    pub(super) fn change(&mut self, object: usize) -> &mut Object {
        self.last_changed = Some(object);
        self.objects[object].changes[self.current] = self.clock;
        &mut self.objects[object]
    }

    /// Notes that `written` went into an image, over all of it or over a part.
    pub(super) fn write(&mut self, image: &Image, written: Content, whole: bool) {
        let content = &mut self.contents[image.content];
        // An EGLImage of one slice shares the content of the whole volume.
        let whole = whole && image.sibling.is_none() && !image.is_part;
        content.is_unspecified = written.is_unspecified || content.is_unspecified && !whole;
        content.uniform = written.uniform && whole;
        content.changes[self.current] = self.clock;
    }

    /// How many names, bindings and attachments keep a texture alive.
    /// GL 4.6 §5.1.3; ES 3.2 §5.1.3.
    pub(super) fn references(&self, object: usize) -> usize {
        let is_live = |group: &usize| self.contexts.values().any(|each| each.group == *group);
        let groups = (0..self.groups.len()).filter(is_live);
        let entries = groups.flat_map(|group| self.groups[group].textures.values());
        let named =
            |entry: &&Entry| entry.texture() == Some(object) || **entry == Entry::Unlocked(object);
        let bindings = self.contexts.values().flat_map(ContextState::bindings);
        entries.filter(named).count() + bindings.filter(|binding| binding.object == object).count()
    }
}
