//! Draws whose texels and levels no rounding of a driver can change.

use glvet_registry::gl;

use super::formats::Class;
use super::framebuffers::RGBA8_BUFFERS;
use super::images::{ANY_SIZE, is_power_of_two};
use super::state::Object;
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
    on_the_fence: bool,
}

fn lookup(texture: &Object, zoom: i32) -> Judged<Lookup> {
    let [least, most] = [
        (gl::TEXTURE_MIN_LOD, -1000.0),
        (gl::TEXTURE_MAX_LOD, 1000.0),
    ]
    .map(|(name, initial)| texture.parameter(name, initial));
    let bias = texture.parameter(gl::TEXTURE_LOD_BIAS, 0.0);
    defined(least <= most && bias.abs() <= 2.0)?;
    let lod = (zoom as f32 + bias).clamp(least, most);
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
        on_the_fence: lod == 0.0,
    })
}

/// The width and height that a draw shows of an image.
fn plane(target: Target, size: [i32; 3]) -> [i32; 2] {
    [size[0], if target.halving > 1 { size[1] } else { 1 }]
}

/// The size in pixels at which the level of detail is exactly `zoom`.
fn zoomed(target: Target, whole: [i32; 2], zoom: i32) -> Judged<[i32; 2]> {
    defined((-1..=3).contains(&zoom))?;
    if zoom < 0 {
        return Ok([
            2 * whole[0],
            if target.halving > 1 { 2 * whole[1] } else { 1 },
        ]);
    }
    let divides = |side: &i32| side % (1 << zoom) == 0 || side.count_ones() == 1;
    defined(whole.iter().all(divides) && whole.iter().any(|side| side >> zoom > 0))?;
    Ok(whole.map(|side| (side >> zoom).max(1)))
}

impl Rules<'_> {
    pub(super) fn draw(&mut self, step: &Step) -> Judged {
        let (token, tiled) = (step.token("target"), step.int("tiled") != 0);
        let target = Target::of(token).ok_or(Undefined)?;
        let face = (0..target.faces())
            .find(|&face| target.image(face) == token)
            .ok_or(Undefined)?;
        self.require(target.needs)
            .and(self.require(RGBA8_BUFFERS))?;
        // The harness binds the renderbuffer again by its name, which another context may have deleted.
        let buffer = self.context().bound.get(&gl::RENDERBUFFER);
        defined(buffer.is_none_or(|link| self.other_object(&link.name.into()).is_ok()))?;
        let texture = self.objects[self.bound(target)?].clone();
        defined(texture.is_clear_cut())?;
        // Versions differ on whether an empty range of levels matters without a mipmap filter.
        defined(texture.is_mipmapped() || texture.base_level() <= texture.max_level())?;
        defined(
            texture
                .images
                .values()
                .all(|image| image.format.class != Class::Integer),
        )?;
        // Only the fixed-function pipeline is sure not to swizzle the colour of an incomplete texture.
        let last = if texture.is_mipmapped() {
            texture.last_level()
        } else {
            texture.base_level()
        };
        let swizzled = texture
            .parameters
            .range(gl::TEXTURE_SWIZZLE_R..=gl::TEXTURE_SWIZZLE_RGBA)
            .count()
            > 0;
        defined(!swizzled || texture.has_levels_to(last))?;
        let Some(base) = texture.base(face) else {
            return Ok(Check::Picture(self.view([1; 3])));
        };
        let clamped =
            [gl::TEXTURE_WRAP_S, gl::TEXTURE_WRAP_T].map(|name| texture.token(name, gl::REPEAT));
        if !is_power_of_two(base.size)
            && (texture.is_mipmapped() || clamped != [gl::CLAMP_TO_EDGE; 2])
        {
            self.offered(ANY_SIZE)?;
        }
        self.note_if(!texture.is_mipmapped(), "no mipmap filter");
        let (whole, zoom) = (plane(target, base.size), step.int("zoom"));
        let (pixels, lookup) = (zoomed(target, whole, zoom)?, lookup(&texture, zoom)?);
        let sampled = lookup
            .levels
            .map(|level| target.shrink(base.size, level - texture.base_level()));
        let aligned = sampled.iter().all(|&size| plane(target, size) == pixels);
        let blends = lookup.levels[0] != lookup.levels[1];
        let mut used = lookup
            .levels
            .iter()
            .filter_map(|&level| texture.images.get(&(face, level)));
        defined(used.all(|image| !self.contents[image.content].vague))?;
        let leaves = tiled || !(0..base.size[2]).contains(&step.int("layer"));
        let wraps = [gl::TEXTURE_WRAP_S, gl::TEXTURE_WRAP_T, gl::TEXTURE_WRAP_R];
        // Outside the image, GL_CLAMP blends in the border under a linear filter alone.
        let filters_differ = leaves
            && wraps
                .iter()
                .any(|&wrap| texture.token(wrap, gl::REPEAT) == gl::CLAMP);
        let may_round = !aligned || filters_differ && !is_power_of_two(base.size);
        defined(!may_round || !lookup.on_the_fence)?;
        defined(aligned || lookup.levels[1] == texture.base_level() || is_power_of_two(base.size))?;
        defined(target != CUBE || !tiled && (aligned || !lookup.linear))?;
        defined(base.format.is_linear_unorm() || aligned && !tiled && !blends)?;
        defined(target.halving < 3 || !blends)?;
        defined(!tiled || pixels[0] * pixels[1] <= 16)?;
        let tiles = if tiled { 3 } else { 1 };
        let mut view = self.view([
            pixels[0] * tiles,
            pixels[1] * if target.halving > 1 { tiles } else { 1 },
            1,
        ]);
        view.within += u8::from(lookup.linear) * TEXEL_BLEND + u8::from(blends) * LEVEL_BLEND;
        view.coords = (tiled || !aligned).then(|| {
            let [s, t] = [0, 1].map(|axis| {
                let nudge = if aligned {
                    0.0
                } else {
                    NUDGE / whole[axis] as f32
                };
                let scale = if target.has_mipmaps() {
                    1.0
                } else {
                    whole[axis] as f32
                };
                if tiled { [-1.0, 2.0] } else { [0.0, 1.0] }.map(|edge| (edge + nudge) * scale)
            });
            [s[0], t[0], s[1], t[1]]
        });
        let layer = step.int("layer") as f32;
        view.r = match (target.halving, target.dimensions) {
            (3, _) => (layer + 0.5) / sampled[0][2] as f32,
            (halving, dimensions) if halving < dimensions => layer,
            _ => 0.0,
        };
        Ok(Check::Picture(view))
    }
}
