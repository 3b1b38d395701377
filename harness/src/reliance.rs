//! What the harness itself needs of a driver in order to see anything. Each such facility has a
//! small case, and where that fails, the failures that follow from it are reported under it.

use glvet_drivers::Api;
use glvet_registry::gl;

use crate::outcome::{Failure, Kind};
use crate::program::{Action, Draw, Program, has_layers};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Facility {
    Readback,
    LayerReadback,
    Draw,
    CubeDraw,
    /// Into an integer buffer, which keeps every bit of a texel.
    ExactDraw,
    SharedContext,
    SecondThread,
}

impl Facility {
    /// The id of the built-in case that tries it.
    pub fn case(self, api: Api) -> String {
        let name = match self {
            Self::Readback => "texture_images.basics.image_is_read_through_a_framebuffer",
            Self::LayerReadback => "texture_images.basics.layer_is_read_through_a_framebuffer",
            Self::Draw => "texture_images.basics.image_is_drawn",
            Self::CubeDraw => "texture_images.basics.cube_face_is_drawn",
            Self::ExactDraw => "texture_images.basics.integers_are_drawn_exactly",
            Self::SharedContext => "texture_sharing.basics.shared_context_is_made",
            Self::SecondThread => "texture_sharing.basics.second_thread_takes_a_context",
        };
        format!("{api}.{name}")
    }

    /// Those that the failed step relies on, the most basic first.
    pub fn behind(failure: &Failure, program: &Program) -> Vec<Self> {
        let steps = program.all_steps();
        let Some((step, earlier)) = steps
            .get(..failure.step as usize)
            .and_then(<[_]>::split_last)
        else {
            return Vec::new();
        };
        let mut facilities = Vec::new();
        let mut add = |facility, is_used: bool| facilities.extend(is_used.then_some(facility));
        let drawn = match &step.action {
            Action::Draw(draw) => Some(draw),
            Action::Texels(texels) if texels.attached.is_none() => {
                texels.drawn.as_ref().map(|way| &*way.draw)
            }
            _ => None,
        };
        if let Some(Draw { quad, .. }) = drawn {
            let faces = gl::TEXTURE_CUBE_MAP_POSITIVE_X..=gl::TEXTURE_CUBE_MAP_NEGATIVE_Z;
            add(Self::Draw, true);
            add(Self::CubeDraw, faces.contains(&quad.target.value));
            add(
                Self::ExactDraw,
                quad.sampler.sampled.buffer()[0] == gl::RGBA32UI,
            );
        }
        match &step.action {
            Action::Texels(texels) if drawn.is_none() => {
                add(Self::Readback, true);
                add(Self::LayerReadback, has_layers(texels.target.value));
            }
            Action::Parallel(_) => add(Self::SecondThread, true),
            Action::CreateContext(id) | Action::SwitchContext(id) | Action::DestroyContext(id) => {
                add(Self::SharedContext, program.contexts[*id].share.is_some());
                add(Self::SecondThread, program.contexts[*id].own_thread);
            }
            _ => {}
        }
        if failure.kind() == Kind::WrongTexels {
            let attaches_a_layer = |name: &str| {
                name.contains("FramebufferTextureLayer") || name.contains("FramebufferTexture3D")
            };
            let mut names = earlier.iter().map(|step| step.action.name());
            add(Self::Readback, step.action.name() == "glReadPixels");
            add(Self::LayerReadback, names.any(attaches_a_layer));
        }
        facilities
    }
}
