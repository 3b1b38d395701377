//! What all contexts have in common.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Weak;

use crate::buffers::Buffer;
use crate::context::Context;
use crate::discardable::Discardable;
use crate::image::Image;
use crate::limits::Limits;
use crate::lists::List;
use crate::names::Names;
use crate::programs::ShaderObject;
use crate::sampler_state::SamplerState;
use crate::texture::Texture;
use crate::{Choice, Choices, Gl, Mailbox, Object, Version};

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// Bytes of texture memory.
    pub budget: usize,
    /// Takes the other legal choice for client storage.
    pub always_copy: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            budget: 256 << 20,
            always_copy: false,
        }
    }
}

/// The objects of one share group.
#[derive(Default)]
pub(crate) struct ShareGroup {
    pub textures: Names<Texture>,
    pub discardables: BTreeMap<u32, Discardable>,
    pub renderbuffers: Names<Option<Image>>,
    pub buffers: Names<Buffer>,
    pub shaders: Names<ShaderObject>,
    pub samplers: Names<SamplerState>,
    pub syncs: BTreeSet<usize>,
    pub lists: BTreeMap<u32, List>,
}

#[derive(Default)]
pub(crate) struct DisplayState {
    pub settings: Settings,
    pub choices: Choices,
    pub groups: HashMap<usize, ShareGroup>,
    /// A mailbox does not keep its texture alive.
    pub mailboxes: HashMap<Mailbox, Weak<Object<Texture>>>,
    /// EGLImages by handle.
    pub images: HashMap<usize, Image>,
    pub images_made: usize,
    /// Counts unlocks, which orders evictions.
    pub clock: u64,
    pub syncs_made: usize,
    /// The first thing that was asked for and that the reference cannot do.
    pub unimplemented: Object<Option<String>>,
}

impl DisplayState {
    pub fn lack(&self, what: &str) {
        self.unimplemented.get().get_or_insert_with(|| what.into());
    }
}

#[derive(Default)]
pub struct Display {
    common: DisplayState,
    contexts: HashMap<usize, Context>,
    made: usize,
}

impl Display {
    pub fn new(settings: Settings) -> Self {
        Self::with_choices(settings, Choices::new())
    }

    pub fn with_choices(settings: Settings, choices: Choices) -> Self {
        Self {
            common: DisplayState {
                settings,
                choices,
                ..DisplayState::default()
            },
            ..Self::default()
        }
    }

    /// Gives the context's handle, which is never 0; `None` if `share` is no context of that API.
    pub fn create_context(
        &mut self,
        version: impl Into<Version>,
        share: Option<usize>,
    ) -> Option<usize> {
        let version = version.into();
        self.made += 1;
        let group = match share {
            Some(other) => {
                self.contexts
                    .get(&other)
                    .filter(|other| other.version.api() == version.api())?
                    .group
            }
            None => self.made,
        };
        self.common.groups.entry(group).or_default();
        let limits = Limits::of(version, self.common.choices.contains(&Choice::LeastLimits));
        self.contexts
            .insert(self.made, Context::new(version, limits, group));
        Some(self.made)
    }

    /// The last context of a share group takes the group's objects with it.
    pub fn destroy_context(&mut self, handle: usize) {
        self.contexts.remove(&handle);
        self.common
            .groups
            .retain(|id, _| self.contexts.values().any(|context| context.group == *id));
    }

    /// False if there is no such EGLImage.
    pub fn destroy_image(&mut self, handle: usize) -> bool {
        self.common.images.remove(&handle).is_some()
    }

    pub fn destroy_images(&mut self) {
        self.common.images.clear();
    }

    pub fn takes(&self, choice: Choice) -> bool {
        self.common.choices.contains(&choice)
    }

    /// Records that the program asked for something legal that the reference cannot do.
    pub fn lack(&self, what: &str) {
        self.common.lack(what);
    }

    /// The first thing that the reference could not do since this was last called.
    pub fn take_unimplemented(&mut self) -> Option<String> {
        self.common.unimplemented.get().take()
    }

    pub fn gl(&mut self, handle: usize) -> Option<Gl<'_>> {
        Some(Gl {
            context: self.contexts.get_mut(&handle)?,
            common: &mut self.common,
        })
    }
}
