//! Draws whose texels and levels no rounding of a driver can change.

use glvet_registry::gl;

use super::framebuffers::RGBA8_BUFFERS;
use super::images::{ANY_SIZE, is_power_of_two};
use super::object::{Image, Object};
use super::targets::{CUBE, Target};
use super::{Check, Judged, Rules, Undefined, defined};
use crate::step::Step;

/// What the weights of a linear filter may be off by, in 255ths.
const TEXEL_BLEND: u8 = 4;
const LEVEL_BLEND: u8 = 16;
/// Keeps sample points off the edges between texels, in texels of the base level.
const NUDGE: f32 = 0.125;

/// What a draw samples.
struct Lookup {
    /// The same twice, unless two levels are blended.
    levels: [i32; 2],
    linear: bool,
    /// Whether rounding could pick the other of the two filters.
    at_switchover: bool,
}

impl Lookup {
    fn blends(&self) -> bool {
        self.levels[0] != self.levels[1]
    }
}

/// GL 4.6 §8.14.1 and §8.14.3; ES 3.2 §8.14.1 and §8.14.3.
fn lookup(texture: &Object, unbiased: i32) -> Judged<Lookup> {
    let [least, most] = [
        (gl::TEXTURE_MIN_LOD, -1000.0),
        (gl::TEXTURE_MAX_LOD, 1000.0),
    ]
    .map(|(name, initial)| texture.parameter(name, initial));
    let bias = texture.parameter(gl::TEXTURE_LOD_BIAS, 0.0);
    // An empty range is undefined, and every driver allows a bias of 2.
    defined(least <= most && bias.abs() <= 2.0)?;
    let lod = (unbiased as f32 + bias).clamp(least, most);
    // Versions differ on where between 0 and one half minification starts.
    defined(lod <= 0.0 || lod > 0.6 && (lod.fract() - 0.5).abs() > 0.2)?;
    let filter = if lod <= 0.0 {
        texture.token(gl::TEXTURE_MAG_FILTER, gl::LINEAR)
    } else {
        texture.min_filter()
    };
    let steps = match filter {
        gl::NEAREST | gl::LINEAR => [0.0; 2],
        gl::NEAREST_MIPMAP_NEAREST | gl::LINEAR_MIPMAP_NEAREST => [lod.round(); 2],
        _ => [lod.floor(), lod.ceil()],
    };
    let first = texture.base_level();
    Ok(Lookup {
        levels: steps.map(|step| (first + step as i32).min(texture.last_level()).max(first)),
        linear: matches!(
            filter,
            gl::LINEAR | gl::LINEAR_MIPMAP_NEAREST | gl::LINEAR_MIPMAP_LINEAR
        ),
        at_switchover: lod == 0.0,
    })
}

/// The width and height that a draw shows of an image.
fn plane(target: Target, size: [i32; 3]) -> [i32; 2] {
    [size[0], if target.axes > 1 { size[1] } else { 1 }]
}

/// The size in pixels at which the level of detail is exactly `lod`.
fn size_at_lod(target: Target, whole: [i32; 2], lod: i32) -> Judged<[i32; 2]> {
    defined((-1..=3).contains(&lod))?;
    if lod < 0 {
        return Ok([2 * whole[0], if target.axes > 1 { 2 * whole[1] } else { 1 }]);
    }
    let divides = |side: &i32| side % (1 << lod) == 0 || side.count_ones() == 1;
    defined(whole.iter().all(divides) && whole.iter().any(|side| side >> lod > 0))?;
    Ok(whole.map(|side| (side >> lod).max(1)))
}

/// A draw of one face at one level of detail.
struct Footprint {
    target: Target,
    /// The base level's size as the draw shows it, and the draw's own.
    whole: [i32; 2],
    pixels: [i32; 2],
    /// Whether it goes a whole image past each edge.
    tiled: bool,
    /// Whether every pixel falls on the centre of a texel, in each level that is sampled.
    aligned: bool,
}

impl Footprint {
    fn size(&self) -> [i32; 3] {
        let tiles = |axis| {
            if self.tiled && axis < self.target.axes {
                3
            } else {
                1
            }
        };
        [self.pixels[0] * tiles(0), self.pixels[1] * tiles(1), 1]
    }

    /// `None` for the whole image.
    fn coordinates(&self) -> Option<[f32; 4]> {
        let edges = if self.tiled { [-1.0, 2.0] } else { [0.0, 1.0] };
        let [s, t] = self.whole.map(|side| {
            let nudge = if self.aligned {
                0.0
            } else {
                NUDGE / side as f32
            };
            let scale = if self.target.mipmaps {
                1.0
            } else {
                side as f32
            };
            edges.map(|edge| (edge + nudge) * scale)
        });
        (self.tiled || !self.aligned).then_some([s[0], t[0], s[1], t[1]])
    }
}

/// Whether all versions agree on the texture's completeness, and on what a lookup then gives.
/// GL 4.6 §8.17 and §11.1.3.5; ES 3.2 §8.17 and §11.1.3.5.
fn check_completeness(texture: &Object) -> Judged<()> {
    defined(texture.has_definite_completeness())?;
    // Versions differ on whether an empty range of levels matters without a mipmap filter.
    defined(texture.is_mipmapped() || texture.base_level() <= texture.max_level())?;
    // The draw's sampler is a floating-point one, for which an integer texture is undefined.
    defined(
        !texture
            .images
            .values()
            .any(|image| image.format.is_integer()),
    )?;
    // Only the fixed-function pipeline is sure not to swizzle the colour of an incomplete texture.
    let last = match texture.is_mipmapped() {
        true => texture.last_level(),
        false => texture.base_level(),
    };
    let mut swizzles = texture
        .parameters
        .range(gl::TEXTURE_SWIZZLE_R..=gl::TEXTURE_SWIZZLE_RGBA);
    defined(swizzles.next().is_none() || texture.has_levels_to(last))
}

/// Whether the draw gives the same texels under every approximation that a driver may make.
fn check_precision(
    texture: &Object,
    base: &Image,
    lookup: &Lookup,
    draw: &Footprint,
    layer: i32,
) -> Judged<()> {
    let (&Footprint { tiled, aligned, .. }, blends) = (draw, lookup.blends());
    let is_power_of_two = is_power_of_two(base.size);
    // GL 4.6 §8.14.2: outside the image, GL_CLAMP blends in the border under a linear filter alone.
    // The layers of an array are no axis, and have no wrap mode.
    let leaves_image = [tiled, tiled, !(0..base.size[2]).contains(&layer)];
    let wraps = [gl::TEXTURE_WRAP_S, gl::TEXTURE_WRAP_T, gl::TEXTURE_WRAP_R];
    let clamps =
        |axis: usize| leaves_image[axis] && texture.token(wraps[axis], gl::REPEAT) == gl::CLAMP;
    let filters_differ = !aligned || (0..draw.target.axes).any(clamps) && !is_power_of_two;
    // §8.14.1: the scale factor is approximate, so at the switch-over either filter may apply.
    defined(!filters_differ || !lookup.at_switchover)?;
    // §8.14.3: sizes round down, which may put a sample on an edge between the texels of a level.
    defined(aligned || lookup.levels[1] == texture.base_level() || is_power_of_two)?;
    // §8.13: coordinates past a face select another, and a linear filter may reach across the seam.
    defined(draw.target != CUBE || !tiled && (aligned || !lookup.linear))?;
    // §8.24: sRGB may be decoded before or after filtering, and floats need not be clamped as borders are.
    defined(base.format.is_linear_unorm() || aligned && !tiled && !blends)?;
    // One r coordinate cannot be the centre of a slice in two levels.
    defined(draw.target.axes < 3 || !blends)?;
    // This only keeps findings short.
    defined(!tiled || draw.pixels[0] * draw.pixels[1] <= 16)
}

impl Rules<'_> {
    /// GL 4.6 §8.14 and §8.15; ES 3.2 §8.14 and §8.15.
    pub(super) fn draw(&mut self, step: &Step) -> Judged {
        let token = step.token("target");
        let target = Target::of(token).ok_or(Undefined)?;
        let face = target.face_of(token).ok_or(Undefined)?;
        self.require(target.needs())?;
        self.require(RGBA8_BUFFERS)?;
        // The harness binds the renderbuffer again by its name, which another context may have deleted.
        let buffer = self.context().bound.get(&gl::RENDERBUFFER);
        defined(buffer.is_none_or(|binding| self.other_object(&binding.name.into()).is_ok()))?;
        let texture = self.as_sampled(target)?;
        check_completeness(&texture)?;
        let Some(base) = texture.base(face) else {
            return Ok(Check::Picture(self.readback([1; 3])));
        };
        // ES 2.0 §3.8.2 lets other sizes be sampled only without mipmaps and repeats.
        let wraps =
            [gl::TEXTURE_WRAP_S, gl::TEXTURE_WRAP_T].map(|name| texture.token(name, gl::REPEAT));
        if !is_power_of_two(base.size)
            && (texture.is_mipmapped() || wraps != [gl::CLAMP_TO_EDGE; 2])
        {
            self.offered(ANY_SIZE)?;
        }
        self.note_if(!texture.is_mipmapped(), "no mipmap filter");
        let (whole, lod, layer) = (plane(target, base.size), step.int("lod"), step.int("layer"));
        let (pixels, lookup) = (size_at_lod(target, whole, lod)?, lookup(&texture, lod)?);
        let mut used = lookup
            .levels
            .iter()
            .filter_map(|&level| texture.images.get(&(face, level)));
        defined(used.all(|image| !self.contents[image.content].is_unspecified))?;
        let sampled = lookup
            .levels
            .map(|level| target.level_size(base.size, level - texture.base_level()));
        let draw = Footprint {
            target,
            whole,
            pixels,
            tiled: step.int("tiled") != 0,
            aligned: sampled.iter().all(|&size| plane(target, size) == pixels),
        };
        check_precision(&texture, base, &lookup, &draw, layer)?;
        let mut readback = self.readback(draw.size());
        readback.within +=
            u8::from(lookup.linear) * TEXEL_BLEND + u8::from(lookup.blends()) * LEVEL_BLEND;
        readback.coords = draw.coordinates();
        readback.r = match target.axes {
            3 => (layer as f32 + 0.5) / sampled[0][2] as f32,
            _ if target.array => layer as f32,
            _ => 0.0,
        };
        Ok(Check::Picture(readback))
    }
}
