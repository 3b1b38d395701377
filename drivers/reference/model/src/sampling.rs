//! Level selection, wrapping and filtering.

use glvet_registry::gl;

use crate::Color;
use crate::formats::Kind;
use crate::image::{Image, points};
use crate::limits::MAX_LOD_BIAS;
use crate::target::Target;
use crate::texture::Texture;

/// A texture coordinate at a pixel, and at its neighbours to the right and above.
pub(crate) type Footprint = [[f32; 3]; 3];

/// The face that the first direction points at, and all three projected onto it.
fn project(footprint: Footprint) -> (usize, Footprint) {
    let centre = footprint[0];
    let axis = (0..3)
        .max_by(|&a, &b| centre[a].abs().total_cmp(&centre[b].abs()))
        .unwrap_or(0);
    let face = 2 * axis + usize::from(centre[axis] < 0.0);
    let onto_face = |direction: [f32; 3]| {
        let [x, y, z] = direction;
        let (s, t) = [(-z, -y), (z, -y), (x, z), (x, -z), (x, -y), (-x, -y)][face];
        [s, t, 0.0].map(|value| (value / direction[axis].abs() + 1.0) / 2.0)
    };
    (face, footprint.map(onto_face))
}

/// The texel that an index means; outside `0..size` it means the border.
fn wrap(index: i64, size: i64, mode: u32, linear: bool) -> i64 {
    match mode {
        gl::REPEAT => index.rem_euclid(size),
        gl::MIRRORED_REPEAT => index
            .rem_euclid(2 * size)
            .min(2 * size - 1 - index.rem_euclid(2 * size)),
        gl::CLAMP if linear => index.clamp(-1, size),
        gl::CLAMP_TO_BORDER => index.clamp(-1, size),
        _ => index.clamp(0, size - 1),
    }
}

fn to_linear(value: f32) -> f32 {
    if value <= 0.04045 {
        value / 12.92
    } else {
        ((value + 0.055) / 1.055).powf(2.4)
    }
}

impl Texture {
    /// The texture must be complete.
    pub fn sample(&self, footprint: Footprint) -> Color {
        let color = self.sample_levels(footprint);
        self.parameters.swizzle.map(|source| match source {
            gl::ZERO => 0.0,
            gl::ONE => 1.0,
            _ => color[(source - gl::RED) as usize],
        })
    }

    /// How many texels of an image the coordinate 1 spans.
    fn scale(&self, image: &Image) -> [f32; 3] {
        match self.target {
            Target::Rectangle => [1.0; 3],
            _ => self.inner_size(image).map(|side| side as f32),
        }
    }

    fn sample_levels(&self, footprint: Footprint) -> Color {
        let (face, footprint) = if self.target == Target::Cube {
            project(footprint)
        } else {
            (0, footprint)
        };
        let (parameters, first) = (&self.parameters, self.base_level());
        let base = &self.images[&(face, first)];
        let scale = self.scale(base);
        let rate = |neighbour: [f32; 3]| {
            let along = |axis: usize| (neighbour[axis] - footprint[0][axis]) * scale[axis];
            (0..self.target.axes())
                .map(|axis| along(axis).powi(2))
                .sum::<f32>()
                .sqrt()
        };
        let lod = rate(footprint[1]).max(rate(footprint[2])).log2()
            + parameters.lod_bias.clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);
        let lod = lod.max(parameters.min_lod).min(parameters.max_lod);
        let nearest_mipmap = matches!(
            parameters.min_filter,
            gl::NEAREST_MIPMAP_NEAREST | gl::NEAREST_MIPMAP_LINEAR
        );
        let switch_over = if nearest_mipmap && parameters.mag_filter == gl::LINEAR {
            0.5
        } else {
            0.0
        };
        let filter = if lod <= switch_over {
            parameters.mag_filter
        } else {
            parameters.min_filter
        };
        let linear = matches!(
            filter,
            gl::LINEAR | gl::LINEAR_MIPMAP_NEAREST | gl::LINEAR_MIPMAP_LINEAR
        );
        let below_base = |steps: f32| {
            let level = first
                .saturating_add(steps as usize)
                .min(self.last_level(base))
                .max(first);
            self.filter(&self.images[&(face, level)], footprint[0], linear)
        };
        match filter {
            gl::NEAREST | gl::LINEAR => below_base(0.0),
            gl::NEAREST_MIPMAP_NEAREST | gl::LINEAR_MIPMAP_NEAREST => {
                below_base((lod + 0.5).ceil() - 1.0)
            }
            _ => {
                let (fine, coarse) = (below_base(lod), below_base(lod.floor() + 1.0));
                [0, 1, 2, 3]
                    .map(|channel| fine[channel] + (coarse[channel] - fine[channel]) * lod.fract())
            }
        }
    }

    fn filter(&self, image: &Image, coordinate: [f32; 3], linear: bool) -> Color {
        let (size, modes) = (self.inner_size(image), self.parameters.wrap);
        let scale = self.scale(image);
        let used = |axis: usize| axis < self.target.axes();
        let position = [0, 1, 2].map(|axis| {
            let value = if modes[axis] == gl::CLAMP {
                coordinate[axis].clamp(0.0, 1.0)
            } else {
                coordinate[axis]
            };
            value * scale[axis] - if linear { 0.5 } else { 0.0 }
        });
        let mut sum = [0.0; 4];
        for corner in points([0, 1, 2].map(|axis| if linear && used(axis) { 2 } else { 1 })) {
            let (mut weight, mut point) = (1.0, [0; 3]);
            if self.target.is_array() {
                let axis = self.target.axes();
                point[axis] =
                    ((coordinate[axis] + 0.5).floor() as i64).clamp(0, size[axis] as i64 - 1);
            }
            for axis in (0..3).filter(|&axis| used(axis)) {
                let (floor, step) = (position[axis].floor(), corner[axis] as i64);
                weight *= if linear {
                    (1.0 - step as f32 - (position[axis] - floor)).abs()
                } else {
                    1.0
                };
                point[axis] = wrap(
                    (floor as i64).saturating_add(step),
                    size[axis] as i64,
                    modes[axis],
                    linear,
                ) + image.border as i64;
            }
            let texel = self.texel(image, point);
            (0..4).for_each(|channel| sum[channel] += weight * texel[channel]);
        }
        sum
    }

    fn texel(&self, image: &Image, point: [i64; 3]) -> Color {
        if !(0..3).all(|axis| (0..image.size[axis] as i64).contains(&point[axis])) {
            return image
                .format
                .keep(self.parameters.border_color)
                .map(|channel| channel as f32);
        }
        let mut color = image
            .get(point.map(|index| index as usize))
            .map(|channel| channel as f32);
        if image.format.kind == Kind::Srgb {
            color[..3]
                .iter_mut()
                .for_each(|channel| *channel = to_linear(*channel));
        }
        color
    }
}
