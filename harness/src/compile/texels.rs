//! The `draw` and `texels` steps: how each kind of texel is got at, and what it must be then.

use glvet_drivers::Api;
use glvet_registry::{Format, Kind, Target, gl};

use super::Compiler;
use crate::error::Result;
use crate::pixels::{Aspect, Layout, PixelFormat, Storage, Store};
use crate::program::{
    Attached, Draw, Drawn, Expr, Parameter, PictureCheck, Sampled, Texels, Token,
};
use crate::yaml::{Builder, Fields, Node};

const KEYS: [&str; 4] = ["format", "aspect", "size", "is"];

/// What a step says of its texture's format.
#[derive(Clone, Copy)]
struct TexelFormat {
    format: &'static Format,
    aspect: Aspect,
}

impl TexelFormat {
    fn fits_in_bytes(self) -> bool {
        let Format { kind, bits, .. } = *self.format;
        self.aspect == Aspect::Color && kind == Kind::Unorm && bits[0] <= 8
    }

    fn sampled(self, target: &Target, api: Api) -> Sampled {
        // ES 2.0 has nothing wider to draw into. Its later versions are for `gles3` to test.
        let only_draws_bytes = api == Api::Gles2 && target.dimensions == 2 && !target.multisample;
        match self.format.kind {
            _ if target.token == gl::TEXTURE_EXTERNAL_OES => Sampled::Color,
            _ if self.aspect == Aspect::Stencil => Sampled::Uint,
            Kind::Uint => Sampled::Uint,
            Kind::Int => Sampled::Int,
            _ if only_draws_bytes || self.fits_in_bytes() && !self.format.srgb => Sampled::Color,
            _ => Sampled::Float,
        }
    }

    /// The attachment point, and a format and type that every version reads it in.
    fn attachment(self) -> (u32, [u32; 2]) {
        let color = match self.format.kind {
            Kind::Uint => [gl::RGBA_INTEGER, gl::UNSIGNED_INT],
            Kind::Int => [gl::RGBA_INTEGER, gl::INT],
            Kind::Float | Kind::Snorm => [gl::RGBA, gl::FLOAT],
            Kind::Unorm if self.fits_in_bytes() => [gl::RGBA, gl::UNSIGNED_BYTE],
            Kind::Unorm => [gl::RGBA, self.format.types[0]],
        };
        match self.aspect {
            Aspect::Color => (gl::COLOR_ATTACHMENT0, color),
            Aspect::Depth => (
                self.depth_or_stencil_attachment(),
                [gl::DEPTH_COMPONENT, gl::FLOAT],
            ),
            Aspect::Stencil => (
                self.depth_or_stencil_attachment(),
                [gl::STENCIL_INDEX, gl::UNSIGNED_BYTE],
            ),
        }
    }

    /// A driver need not support half of a packed image, or stencil alone before GL 4.4.
    fn depth_or_stencil_attachment(self) -> u32 {
        match self.format.base {
            gl::DEPTH_COMPONENT => gl::DEPTH_ATTACHMENT,
            gl::DEPTH_STENCIL => gl::DEPTH_STENCIL_ATTACHMENT,
            _ => gl::STENCIL_ATTACHMENT,
        }
    }

    /// What `texels` sees beyond the stored values.
    fn read(self) -> Option<Storage> {
        (self.aspect != Aspect::Color).then(|| Storage::only(self.format, self.aspect))
    }
}

impl Compiler {
    pub(super) fn draw(&mut self, node: &Node, choice: Option<&Node>) -> Result<Draw> {
        let fields = Fields::new(node, &[&KEYS[..], &Self::QUAD_KEYS, &["decode"]].concat())?;
        let typed = self.typed(&fields)?;
        let typed = typed.filter(|_| fields.get("compare").is_none());
        let decodes = fields.read("decode", |node| self.constant(node))?;
        let decodes = decodes.is_none_or(|value| value.is_true());
        let seen = typed.map(|t| Storage::sampled(t.format, t.aspect, decodes, self.api()));
        self.drawing(&fields, typed, seen, choice)
    }

    fn drawing(
        &mut self,
        fields: &Fields,
        typed: Option<TexelFormat>,
        seen: Option<Storage>,
        choice: Option<&Node>,
    ) -> Result<Draw> {
        let (_, target) = self.image_target(fields)?;
        let sampled = typed.map_or(Sampled::Color, |typed| typed.sampled(target, self.api()));
        let read = match sampled {
            Sampled::Color | Sampled::Shadow => [gl::RGBA, gl::UNSIGNED_BYTE],
            Sampled::Float => [gl::RGBA, gl::FLOAT],
            Sampled::Uint => [gl::RGBA_INTEGER, gl::UNSIGNED_INT],
            Sampled::Int => [gl::RGBA_INTEGER, gl::INT],
        };
        let check = self.read_back(fields, read, typed, seen, choice)?;
        let [width, height, _] = check.image.layout.size;
        let quad = self.quad(fields, [width, height], sampled)?;
        Ok(Draw { quad, check })
    }

    pub(super) fn texels(&mut self, node: &Node, choice: Option<&Node>) -> Result<Texels> {
        let own = ["texture", "target", "level", "layer", "sample"];
        let fields = Fields::new(node, &[&KEYS[..], &own].concat())?;
        let (typed, (token, target)) = (self.typed(&fields)?, self.image_target(&fields)?);
        let (texture, level, layer) = (
            self.expr(fields.require("texture")?)?,
            self.expr_or_zero(&fields, "level")?,
            self.expr_or_zero(&fields, "layer")?,
        );
        // Whether the image can be read through a framebuffer. ES reads no depth or stencil that way.
        let condition = match typed {
            _ if !target.images => Expr::int(0),
            None => Expr::int(1),
            Some(typed) if typed.aspect != Aspect::Color && self.api().is_es() => Expr::int(0),
            Some(typed) => self.condition(typed.format.renders, node)?,
        };
        let settled = condition.constant().map(|value| value.is_true());
        let (mut attached, mut drawn) = (None, None);
        if settled != Some(false) {
            let plain = (gl::COLOR_ATTACHMENT0, [gl::RGBA, gl::UNSIGNED_BYTE]);
            let (attachment, read) = typed.map_or(plain, TexelFormat::attachment);
            let seen = typed.and_then(TexelFormat::read);
            attached = Some(Attached {
                condition,
                attachment,
                read,
                check: self.read_back(&fields, read, typed, seen, choice)?,
            });
        }
        if settled != Some(true) {
            let decoded = |t: TexelFormat| Storage::sampled(t.format, t.aspect, true, self.api());
            let seen = typed.map(|typed| typed.read().unwrap_or_else(|| decoded(typed)));
            drawn = Some(Drawn {
                parameters: self.plain_parameters(target, typed, &level, node)?,
                draw: Box::new(self.drawing(&fields, typed, seen, choice)?),
            });
        }
        Ok(Texels {
            texture,
            target: token,
            level,
            layer,
            attached,
            drawn,
        })
    }

    fn typed(&self, fields: &Fields) -> Result<Option<TexelFormat>> {
        let (Some(node), aspect) = (fields.get("format"), fields.get("aspect")) else {
            let needs_format = |node: &Node| Err(node.error("`aspect` needs a `format`"));
            return fields.get("aspect").map_or(Ok(None), needs_format);
        };
        let format = Format::of(self.token(node)?.value);
        let format = format.ok_or_else(|| node.expected("an internal format"))?;
        let aspects = [
            ("color", Aspect::Color, format.is_color()),
            ("depth", Aspect::Depth, format.depth_bits > 0),
            ("stencil", Aspect::Stencil, format.stencil_bits > 0),
        ];
        let mut own = aspects.iter().filter(|each| each.2);
        let wanted = aspect.map(Node::text).transpose()?;
        let found = own
            .clone()
            .find(|each| wanted.is_none_or(|name| name == each.0));
        let found = found.ok_or_else(|| {
            let names = crate::text::join(own.by_ref().map(|each| each.0), " or ");
            aspect.unwrap_or(node).expected(&names)
        })?;
        let aspect = found.1;
        Ok(Some(TexelFormat { format, aspect }))
    }

    fn condition(&self, text: impl std::fmt::Display, node: &Node) -> Result<Expr> {
        self.expr(&Builder::at(node.place().clone()).text(text))
    }

    /// `seen` is what the way of reading makes of the stored texels.
    fn read_back(
        &mut self,
        fields: &Fields,
        [format, kind]: [u32; 2],
        typed: Option<TexelFormat>,
        seen: Option<Storage>,
        choice: Option<&Node>,
    ) -> Result<PictureCheck> {
        let size = fields.require("size")?;
        let [width, height, 1] = self.size(size)? else {
            return Err(size.expected("a width and a height"));
        };
        let pixels = PixelFormat::new(format, kind).expect("the harness reads in known pairs");
        let layout = Layout::new([width, height, 1], pixels, Store::TIGHT);
        let format = typed.map(|typed| typed.format);
        let mut check = self.picture_check(fields.require("is")?, &[], layout, format, choice)?;
        for picture in &mut check.image.any_of {
            picture.stored.extend(seen.clone());
        }
        Ok(check)
    }

    /// The parameters under which a lookup gives the texels of `level` as they are.
    fn plain_parameters(
        &self,
        target: &Target,
        typed: Option<TexelFormat>,
        level: &Expr,
        node: &Node,
    ) -> Result<Vec<Parameter>> {
        const SWIZZLES: &str = "gl >= 3.3 or es >= 3.0";
        const LEVELS: &str = "gl or es >= 3.0";
        let format = |test: fn(&Format) -> bool| typed.is_some_and(|typed| test(typed.format));
        let is_external = target.token == gl::TEXTURE_EXTERNAL_OES;
        let filters = target.images || is_external;
        let swizzles = target.images || target.multisample;
        let is_stencil = typed.is_some_and(|typed| typed.aspect == Aspect::Stencil);
        let token = |value| Expr::Token(Token::of(value));
        // Whether the texture has it, whether the context does, the parameter, and its value.
        #[rustfmt::skip]
        let rows = [
            (filters, "1", gl::TEXTURE_MIN_FILTER, token(gl::NEAREST)),
            (filters, "1", gl::TEXTURE_MAG_FILTER, token(gl::NEAREST)),
            (filters, "1", gl::TEXTURE_WRAP_S, token(gl::CLAMP_TO_EDGE)),
            (filters, "1", gl::TEXTURE_WRAP_T, token(gl::CLAMP_TO_EDGE)),
            (target.axes == 3, "1", gl::TEXTURE_WRAP_R, token(gl::CLAMP_TO_EDGE)),
            (target.mipmaps, LEVELS, gl::TEXTURE_BASE_LEVEL, level.clone()),
            (target.mipmaps, LEVELS, gl::TEXTURE_MAX_LEVEL, level.clone()),
            (swizzles, SWIZZLES, gl::TEXTURE_SWIZZLE_R, token(gl::RED)),
            (swizzles, SWIZZLES, gl::TEXTURE_SWIZZLE_G, token(gl::GREEN)),
            (swizzles, SWIZZLES, gl::TEXTURE_SWIZZLE_B, token(gl::BLUE)),
            (swizzles, SWIZZLES, gl::TEXTURE_SWIZZLE_A, token(gl::ALPHA)),
            (filters && format(|f| f.depth_bits > 0), LEVELS, gl::TEXTURE_COMPARE_MODE, Expr::int(0)),
            (filters && format(|f| f.srgb), "GL_EXT_texture_sRGB_decode", gl::TEXTURE_SRGB_DECODE_EXT, token(gl::DECODE_EXT)),
            (format(|f| f.base == gl::DEPTH_STENCIL), "gl >= 4.3 or es >= 3.1 or GL_ARB_stencil_texturing",
                gl::DEPTH_STENCIL_TEXTURE_MODE, token(if is_stencil { gl::STENCIL_INDEX } else { gl::DEPTH_COMPONENT })),
        ];
        let parameter = |(_, condition, name, value)| {
            let condition = self.condition(condition, node)?;
            Ok(Parameter {
                condition,
                name,
                value,
            })
        };
        rows.into_iter()
            .filter(|row| row.0)
            .map(parameter)
            .collect()
    }
}
