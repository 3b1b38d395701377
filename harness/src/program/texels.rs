//! The steps that look at a texture's texels: `draw` and `texels`.

use glvet_registry::gl;
use serde::{Deserialize, Serialize};

use super::{Expr, PictureCheck, Sampler, Token};

/// The position, the texture coordinate, and the two further values that the shaders call `more`.
pub(crate) type Vertex = [f32; 8];

/// A textured rectangle that fills the viewport.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Quad {
    /// As the case names it, which may be a cube face.
    pub target: Token,
    pub sampler: Sampler,
    pub unit: Option<Expr>,
    /// Strips of four corners. The first is the whole, and the others draw single pixels again.
    pub patches: Vec<[Vertex; 4]>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Draw {
    pub quad: Quad,
    pub check: PictureCheck,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Texels {
    pub texture: Expr,
    pub target: Token,
    pub level: Expr,
    pub layer: Expr,
    /// There is at least one of the two ways, and the first is taken where its condition holds.
    pub attached: Option<Attached>,
    pub drawn: Option<Drawn>,
}

/// An image is read through a framebuffer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Attached {
    pub condition: Expr,
    pub attachment: u32,
    /// The format and the type of ReadPixels.
    pub read: [u32; 2],
    pub check: PictureCheck,
}

/// An image is drawn, under parameters that show it as it is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Drawn {
    pub parameters: Vec<Parameter>,
    pub draw: Box<Draw>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Parameter {
    /// Whether the context has it.
    pub condition: Expr,
    pub name: u32,
    pub value: Expr,
}

impl Texels {
    pub fn check(&self) -> &PictureCheck {
        let attached = self.attached.as_ref().map(|way| &way.check);
        let either = attached.or(self.drawn.as_ref().map(|way| &way.draw.check));
        either.expect("there is a way to read it")
    }
}

/// Whether `glFramebufferTextureLayer` attaches its images.
pub(crate) fn has_layers(target: u32) -> bool {
    matches!(
        target,
        gl::TEXTURE_3D | gl::TEXTURE_1D_ARRAY | gl::TEXTURE_2D_ARRAY | gl::TEXTURE_CUBE_MAP_ARRAY
    )
}
