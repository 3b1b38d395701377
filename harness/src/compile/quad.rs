//! The keys that say what a quad samples, and the corners that follow from them.

use glvet_registry::{Target, gl};

use super::Compiler;
use crate::error::Result;
use crate::program::{Lookup, Quad, Sampled, Sampler, Token, Vertex};
use crate::yaml::Fields;

/// The least value that `GL_MAX_TEXTURE_LOD_BIAS` may have.
const PATCH_BIAS: f32 = 2.0;
/// Beyond this many pixels, a neighbour on another face is too near to change the level.
const MOST_PATCHED: usize = 64 * 64;

/// Where on a texture a quad lies.
struct Region {
    target: &'static Target,
    /// From 0, for cube maps and their arrays.
    face: u32,
    /// s and t at the lower left and at the upper right.
    coords: [f32; 4],
    /// The third coordinate, or the layer.
    r: f32,
    /// The bias, the level or the sample, and what a depth is compared with.
    more: [f32; 2],
}

impl Compiler {
    pub(super) const QUAD_KEYS: [&str; 9] = [
        "target", "unit", "coords", "r", "layer", "slice", "lod", "sample", "compare",
    ];

    /// The step's `target`, and what the table knows of it.
    pub(super) fn image_target(&self, fields: &Fields) -> Result<(Token, &'static Target)> {
        let Some(node) = fields.get("target") else {
            let flat = Target::of(gl::TEXTURE_2D).expect("the table has it");
            return Ok((Token::of(flat.token), flat));
        };
        let token = self.token(node)?;
        let target = Target::of_image(token.value).filter(|_| token.value != gl::TEXTURE_CUBE_MAP);
        let target = target.ok_or_else(|| {
            node.error(format!("{token} has no image to look at"))
                .help("for a cube map, name a face")
        })?;
        Ok((token, target))
    }

    /// Reads the [keys](Self::QUAD_KEYS) for a viewport of `size`.
    pub(super) fn quad(&self, fields: &Fields, size: [usize; 2], sampled: Sampled) -> Result<Quad> {
        let (token, target) = self.image_target(fields)?;
        let number = |key| fields.read(key, |node| Ok(self.number(node)? as f32));
        let (lod, layer, compare) = (number("lod")?, number("layer")?, number("compare")?);
        let sample = number("sample")?;
        let is_volume = target.axes == 3;
        for (key, value, fits) in [
            ("lod", lod, target.mipmaps),
            ("layer", layer, target.array || is_volume),
            ("sample", sample, target.multisample),
        ] {
            if value.is_some_and(|value| value != 0.0) && !fits {
                return Err(fields
                    .require(key)?
                    .error(format!("{token} has no other `{key}` than 0")));
            }
        }
        let lookup = match target.token {
            gl::TEXTURE_BUFFER => Lookup::Fetch,
            _ if target.multisample || is_volume && layer.is_some() => Lookup::Fetch,
            _ if target.mipmaps && lod.is_some() => Lookup::Level,
            _ => Lookup::Implicit,
        };
        let mut sampler = Sampler {
            target: target.token,
            lookup,
            sampled: compare.map_or(sampled, |_| Sampled::Shadow),
        };
        if let Some(node) = fields.get("compare") {
            // Of the shadow samplers, those of cube maps and 2D arrays have no `textureLod`.
            let has_no_level = lookup == Lookup::Level && (target.cube || target.dimensions == 3);
            if !target.images || is_volume || has_no_level {
                return Err(node.error("GLSL has no such lookup with a comparison"));
            }
        }
        let in_texels = lookup == Lookup::Fetch || target.token == gl::TEXTURE_RECTANGLE;
        let [right, top] = size.map(|side| if in_texels { side as f64 } else { 1.0 });
        let coords = fields.read("coords", |list| self.numbers(list, "[s0, t0, s1, t1]"))?;
        let slice = fields.read("slice", |list| self.numbers(list, "[z, depth]"))?;
        let slice = slice.map(|[z, depth]| ((z + 0.5) / depth) as f32);
        // A fetch cuts its integers off, so they are given as the middle of their range.
        let middle = if lookup == Lookup::Fetch { 0.5 } else { 0.0 };
        let (face, layer) = match (target.cube, target.array) {
            (true, true) => (
                layer.unwrap_or(0.0) as u32 % 6,
                layer.map(|layer| (layer / 6.0).floor()),
            ),
            (true, false) => (token.value - gl::TEXTURE_CUBE_MAP_POSITIVE_X, None),
            _ => (0, layer),
        };
        let level = if target.multisample { sample } else { lod };
        let region = Region {
            target,
            face,
            coords: coords.unwrap_or([0.0, 0.0, right, top]).map(|c| c as f32),
            r: number("r")?.or(slice).or(layer).unwrap_or(0.0) + middle,
            more: [level.unwrap_or(0.0) + middle, compare.unwrap_or(0.0)],
        };
        let mut patches = vec![region.whole()];
        // The shadow sampler of a cube map array has no lookup with a bias.
        let takes_bias = !(target.array && compare.is_some());
        if target.cube && lookup == Lookup::Implicit && takes_bias {
            patches.extend(region.pixels_at_the_edge(size));
            if patches.len() > 1 {
                sampler.lookup = Lookup::Biased;
            }
        }
        Ok(Quad {
            target: token,
            sampler,
            unit: fields.read("unit", |node| self.expr(node))?,
            patches,
        })
    }
}

impl Region {
    /// `place` goes from 0 to 1 across the viewport.
    fn vertex(&self, place: [f32; 2], [s, t]: [f32; 2], more: [f32; 2]) -> Vertex {
        let (across, up, r) = (2.0 * s - 1.0, 2.0 * t - 1.0, self.r);
        let at = match self.face {
            _ if self.target.token == gl::TEXTURE_1D_ARRAY => [s, r, 0.0, 1.0],
            _ if !self.target.cube => [s, t, r, 1.0],
            // The direction that selects (s, t) on each face (GL 4.6 §8.13).
            0 => [1.0, -up, -across, r],
            1 => [-1.0, -up, across, r],
            2 => [across, 1.0, up, r],
            3 => [across, -1.0, -up, r],
            4 => [across, -up, 1.0, r],
            _ => [-across, -up, -1.0, r],
        };
        let [x, y] = place.map(|share| 2.0 * share - 1.0);
        [x, y, at[0], at[1], at[2], at[3], more[0], more[1]]
    }

    fn whole(&self) -> [Vertex; 4] {
        let corner = |[x, y]: [usize; 2]| {
            let at = [self.coords[2 * x], self.coords[2 * y + 1]];
            self.vertex([x as f32, y as f32], at, self.more)
        };
        CORNERS.map(corner)
    }

    /// A driver takes the scale from the other pixels of a block of 2 by 2, and how it does so when
    /// they lie on another face is its own affair. Such a pixel is drawn again with neighbours that
    /// lie nearer, and with a bias that makes up for it. Only s changes there, which leaves the
    /// driver no choice between the larger of two derivatives and their sum.
    fn pixels_at_the_edge(&self, size: [usize; 2]) -> Vec<[Vertex; 4]> {
        let step =
            [0, 1].map(|axis| (self.coords[axis + 2] - self.coords[axis]) / size[axis] as f32);
        let centre =
            |axis: usize, pixel: usize| self.coords[axis] + (pixel as f32 + 0.5) * step[axis];
        let is_on_face = |[x, y]: [usize; 2]| {
            [centre(0, x), centre(1, y)]
                .iter()
                .all(|&at| 0.0 < at && at < 1.0)
        };
        let small_step = step[0].abs().max(step[1].abs()) / PATCH_BIAS.exp2();
        let patch = |[x, y]: [usize; 2]| {
            let (s, t) = (centre(0, x), centre(1, y));
            let to_neighbour = if x % 2 == 0 { 1.0 } else { -1.0 };
            let step = to_neighbour * small_step.copysign(0.5 - s);
            CORNERS.map(|[right, top]| {
                let place = [
                    (x + right) as f32 / size[0] as f32,
                    (y + top) as f32 / size[1] as f32,
                ];
                let at = [s + (right as f32 - 0.5) * step, t];
                self.vertex(place, at, [PATCH_BIAS, self.more[1]])
            })
        };
        if size[0].saturating_mul(size[1]) > MOST_PATCHED {
            return Vec::new();
        }
        let pixels = (0..size[1]).flat_map(|y| (0..size[0]).map(move |x| [x, y]));
        pixels
            .filter(|&[x, y]| is_on_face([x, y]) && !is_on_face([x ^ 1, y ^ 1]))
            .map(patch)
            .collect()
    }
}

/// In the order of a strip.
const CORNERS: [[usize; 2]; 4] = [[0, 0], [1, 0], [0, 1], [1, 1]];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_pixel_of_a_cube_face_is_left_with_a_neighbour_on_another() {
        let patches = |coords, size| {
            let region = Region {
                target: Target::of(gl::TEXTURE_CUBE_MAP).unwrap(),
                face: 4,
                coords,
                r: 0.0,
                more: [0.0; 2],
            };
            region.pixels_at_the_edge(size)
        };
        let whole = [0.0, 0.0, 1.0, 1.0];
        assert_eq!(
            (patches(whole, [4, 4]).len(), patches(whole, [3, 3]).len()),
            (0, 5)
        );
        for (coords, step) in [(whole, 1.0), ([0.74, 0.74, 1.24, 1.24], 0.5)] {
            let [left, right, top, _] = patches(coords, [1, 1])[0];
            // The face reaches from -1 to 1.
            let neighbour = 1.5 * right[2] - 0.5 * left[2];
            assert!(neighbour.abs() < 1.0 && left[2..] == top[2..]);
            let scale = (right[2] - left[2]).abs() / 2.0 * left[6].exp2();
            assert!((scale - step).abs() < 1e-5);
        }
    }
}
