//! Level selection, wrapping and filtering.

use glvet_registry::gl;

use crate::buffer_textures::BufferStore;
use crate::formats::Kind;
use crate::fragments::compare;
use crate::image::points;
use crate::level::Level;
use crate::limits::MAX_LOD_BIAS;
use crate::sampler_state::SamplerState;
use crate::target::Target;
use crate::versions::{ES3, ES32, LATEST, LEGACY};
use crate::{Choice, Gl, Texel};

/// A texture coordinate at a pixel, and at its neighbours to the right and above.
pub(crate) type Footprint = [[f32; 4]; 3];

#[derive(Clone, Copy)]
pub(crate) enum Lod {
    /// What is added to the level of detail that the footprint gives.
    Bias(f32),
    /// The shader gave the footprint itself.
    Gradients,
    Explicit(f32),
}

#[derive(Clone, Copy)]
pub(crate) struct Lookup {
    pub footprint: Footprint,
    pub lod: Lod,
    /// What depths are compared with, if the state asks for that.
    pub reference: Option<f64>,
    pub offset: [i64; 3],
}

/// A complete texture as one unit sees it during a draw.
pub(crate) struct SampledTexture {
    target: Target,
    state: SamplerState,
    swizzle: [u32; 4],
    /// What a depth stands for.
    pub depth_mode: u32,
    stencil: bool,
    seamless: bool,
    /// The older versions go on magnifying for half a level under some filters.
    switches_late: bool,
    sums_scale: bool,
    /// From the base level on, or else the samples of the one level.
    pub levels: Vec<Level>,
    pub store: Option<BufferStore>,
}

/// The face that the first direction points at, and all three projected onto it.
fn project(footprint: Footprint) -> (usize, Footprint) {
    let centre = footprint[0];
    let axis = (0..3)
        .max_by(|&a, &b| centre[a].abs().total_cmp(&centre[b].abs()))
        .unwrap_or(0);
    let face = 2 * axis + usize::from(centre[axis] < 0.0);
    let onto_face = |direction: [f32; 4]| {
        let [x, y, z, layer] = direction;
        let (s, t) = [(-z, -y), (z, -y), (x, z), (x, -z), (x, -y), (-x, -y)][face];
        let [s, t] = [s, t].map(|value| (value / direction[axis].abs() + 1.0) / 2.0);
        [s, t, layer, 0.0]
    };
    (face, footprint.map(onto_face))
}

/// The texel of a neighbouring face that lies where one beyond a face's edge would.
fn across_edge([x, y, layer]: [i64; 3], side: i64) -> [i64; 3] {
    let [s, t] = [x, y].map(|index| (2 * index + 1 - side) as f32 / side as f32);
    let directions = [
        [1.0, -t, -s],
        [-1.0, -t, s],
        [s, 1.0, t],
        [s, -1.0, -t],
        [s, -t, 1.0],
        [-s, -t, -1.0],
    ];
    let [x, y, z] = directions[layer as usize % 6];
    let (face, [[s, t, ..], ..]) = project([[x, y, z, 0.0]; 3]);
    let [x, y] = [s, t].map(|at| ((at * side as f32) as i64).clamp(0, side - 1));
    [x, y, layer / 6 * 6 + face as i64]
}

/// The texel that an index means; outside `0..size` it means the border.
fn wrap(index: i64, size: i64, mode: u32, linear: bool) -> i64 {
    match mode {
        gl::REPEAT => index.rem_euclid(size),
        gl::MIRRORED_REPEAT => index
            .rem_euclid(2 * size)
            .min(2 * size - 1 - index.rem_euclid(2 * size)),
        gl::MIRROR_CLAMP_TO_EDGE => index.max(!index).min(size - 1),
        gl::CLAMP if linear => index.clamp(-1, size),
        gl::CLAMP_TO_BORDER => index.clamp(-1, size),
        _ => index.clamp(0, size - 1),
    }
}

impl Gl<'_> {
    /// `None` if the texture is incomplete.
    pub(crate) fn sampled_texture(&self, unit: usize, target: Target) -> Option<SampledTexture> {
        let unit = self.context.state.units.get(unit)?;
        let texture = unit.bound[target as usize].object.get();
        let mut state = match &unit.sampler {
            Some(sampler) => sampler.object.get().clone(),
            None => texture.parameters.sampling.clone(),
        };
        state.lod_bias += unit.lod_bias;
        if texture.store.is_none() && !texture.is_complete(&state, self.version()) {
            return None;
        }
        let last = texture.base(0).map_or(0, |base| texture.last_level(base));
        let levels = texture.base_level()..=last.max(texture.base_level());
        let without_size = texture.base(0).is_some_and(|base| !base.format.is_sized());
        Some(SampledTexture {
            target,
            state,
            swizzle: texture.parameters.swizzle,
            depth_mode: match self.is(LEGACY) || self.is_es() && without_size {
                true => texture.parameters.depth_mode,
                false => gl::RED,
            },
            stencil: texture.samples_stencil(),
            seamless: target.is_cube()
                && (self.is(ES3) || self.has_enabled(gl::TEXTURE_CUBE_MAP_SEAMLESS)),
            switches_late: !self.is(LATEST),
            sums_scale: self.takes(Choice::SummedScale) && !self.is(ES32),
            levels: levels
                .map_while(|level| texture.level(None, level))
                .flat_map(|level| level.each_sample())
                .collect(),
            store: texture.store.clone(),
        })
    }
}

impl SampledTexture {
    /// Whether the footprint of a lookup can change its result.
    pub fn depends_on_lod(&self) -> bool {
        self.state.min_filter != self.state.mag_filter
    }

    /// Spreads a depth, and swizzles.
    fn finish(&self, texel: Texel) -> Texel {
        let depth = texel[0];
        let texel = match self.depth_mode {
            _ if self.stencil || self.levels[0].format.is_color() => texel,
            gl::LUMINANCE => [depth, depth, depth, 1.0],
            gl::INTENSITY => [depth; 4],
            gl::ALPHA => [0.0, 0.0, 0.0, depth],
            _ => texel,
        };
        self.swizzle.map(|source| match source {
            gl::ZERO => 0.0,
            gl::ONE => 1.0,
            _ => texel[(source - gl::RED) as usize],
        })
    }

    /// One texel, unfiltered, of a level or else of a sample. Outside the texture it is undefined.
    pub fn fetch(&self, at: [i64; 3], level: i64) -> Texel {
        if let Some(store) = &self.store {
            return store.get(at[0] as usize).unwrap_or_default();
        }
        let Some(level) = self.levels.get(level as usize) else {
            return [0.0; 4];
        };
        let point = [0, 1, 2].map(|axis| at[axis] + level.borders[axis] as i64);
        let texel = self.texel(level, point, None);
        // EXT_texture_sRGB_decode lets no fetch skip the decoding.
        let skipped = self.state.srgb_decode == gl::SKIP_DECODE_EXT;
        self.finish(if skipped {
            level.format.to_linear(texel)
        } else {
            texel
        })
    }

    pub fn sample(&self, lookup: Lookup) -> Texel {
        self.finish(self.sample_levels(lookup))
    }

    /// The result of a comparison, which a shadow sampler gives as one number.
    pub fn sample_shadow(&self, lookup: Lookup) -> f64 {
        let result = self.sample_levels(lookup);
        if self.depth_mode == gl::ALPHA {
            result[0]
        } else {
            self.finish(result)[0]
        }
    }

    /// How many texels of a level the coordinate 1 spans.
    fn scale(&self, level: &Level) -> [f32; 3] {
        match self.target {
            Target::Rectangle => [1.0; 3],
            _ => level.inner_size().map(|side| side as f32),
        }
    }

    fn level_of_detail(&self, lookup: &Lookup) -> f32 {
        let (footprint, scale, state) =
            (lookup.footprint, self.scale(&self.levels[0]), &self.state);
        let step = |neighbour: usize, axis: usize| {
            ((footprint[neighbour][axis] - footprint[0][axis]) * scale[axis]).abs()
        };
        let axes = || 0..self.target.axes();
        let length = |neighbour| {
            let squares = axes().map(|axis| step(neighbour, axis).powi(2));
            squares.sum::<f32>().sqrt()
        };
        let scale_factor: f32 = match self.sums_scale {
            true => axes().map(|axis| step(1, axis).max(step(2, axis))).sum(),
            false => length(1).max(length(2)),
        };
        let implicit = scale_factor.log2();
        let (base, bias) = match lookup.lod {
            Lod::Bias(bias) => (implicit, bias),
            Lod::Gradients => (implicit, 0.0),
            Lod::Explicit(lod) => (lod, 0.0),
        };
        let lod = base + (state.lod_bias + bias).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);
        lod.max(state.min_lod).min(state.max_lod)
    }

    fn sample_levels(&self, mut lookup: Lookup) -> Texel {
        let mut face = 0;
        if self.target.is_cube() {
            (face, lookup.footprint) = project(lookup.footprint);
        }
        let (state, lod) = (&self.state, self.level_of_detail(&lookup));
        let nearest_mipmap = matches!(
            state.min_filter,
            gl::NEAREST_MIPMAP_NEAREST | gl::NEAREST_MIPMAP_LINEAR
        );
        let late = self.switches_late && nearest_mipmap && state.mag_filter == gl::LINEAR;
        let magnifies = lod <= if late { 0.5 } else { 0.0 };
        let filter = if magnifies {
            state.mag_filter
        } else {
            state.min_filter
        };
        let linear = matches!(
            filter,
            gl::LINEAR | gl::LINEAR_MIPMAP_NEAREST | gl::LINEAR_MIPMAP_LINEAR
        );
        let below_base = |steps: f32| {
            let level = &self.levels[(steps as usize).min(self.levels.len() - 1)];
            self.filter(level, face, &lookup, linear)
        };
        match filter {
            gl::NEAREST | gl::LINEAR => below_base(0.0),
            gl::NEAREST_MIPMAP_NEAREST | gl::LINEAR_MIPMAP_NEAREST => {
                below_base((lod + 0.5).ceil() - 1.0)
            }
            _ if !lod.fract().is_normal() => below_base(lod),
            _ => {
                let (fine, coarse) = (below_base(lod), below_base(lod.floor() + 1.0));
                [0, 1, 2, 3].map(|channel| {
                    fine[channel] + (coarse[channel] - fine[channel]) * f64::from(lod.fract())
                })
            }
        }
    }

    fn filter(&self, level: &Level, face: usize, lookup: &Lookup, linear: bool) -> Texel {
        let (size, coordinate, axes) =
            (level.inner_size(), lookup.footprint[0], self.target.axes());
        let modes = match (self.seamless, linear) {
            (true, true) => [gl::CLAMP_TO_BORDER; 3],
            (true, false) => [gl::CLAMP_TO_EDGE; 3],
            (false, _) => self.state.wrap,
        };
        let scale = self.scale(level);
        let position = [0, 1, 2].map(|axis| {
            let at = coordinate[axis] * scale[axis];
            let at = if modes[axis] == gl::CLAMP {
                at.clamp(0.0, size[axis] as f32)
            } else {
                at
            };
            at - if linear { 0.5 } else { 0.0 }
        });
        let mut first = [0, 0, face as i64];
        if self.target.is_array() {
            let faces = if self.target.is_cube() { 6 } else { 1 };
            first[axes] += ((coordinate[axes] + 0.5).floor() as i64)
                .clamp(0, size[axes] as i64 / faces - 1)
                * faces;
        }
        let mut sum = [0.0; 4];
        for corner in points([0, 1, 2].map(|axis| if linear && axis < axes { 2 } else { 1 })) {
            let (mut weight, mut point) = (1.0, first);
            for axis in 0..axes {
                let (floor, step) = (position[axis].floor(), corner[axis] as i64);
                if linear {
                    weight *= f64::from((1.0 - step as f32 - (position[axis] - floor)).abs());
                }
                let index = (floor as i64).saturating_add(step + lookup.offset[axis]);
                point[axis] = wrap(index, size[axis] as i64, modes[axis], linear);
            }
            if self.seamless
                && point[..2]
                    .iter()
                    .any(|index| !(0..size[0] as i64).contains(index))
            {
                point = across_edge(point, size[0] as i64);
            }
            let point = [0, 1, 2].map(|axis| point[axis] + level.borders[axis] as i64);
            let texel = self.texel(level, point, lookup.reference);
            if weight == 1.0 {
                return texel;
            } else if weight != 0.0 {
                (0..4).for_each(|channel| sum[channel] += weight * texel[channel]);
            }
        }
        sum
    }

    /// A depth, the result of its comparison, or a stencil value is in red.
    fn texel(&self, level: &Level, point: [i64; 3], reference: Option<f64>) -> Texel {
        let (format, state) = (level.format, &self.state);
        let inside = (0..3).all(|axis| (0..level.size[axis] as i64).contains(&point[axis]));
        let stored = inside.then(|| level.get(point.map(|index| index as usize)));
        if format.is_color() {
            return match stored {
                Some(texel) if state.srgb_decode == gl::DECODE_EXT => format.to_linear(texel),
                Some(texel) => texel,
                None => format.select(format.clamp(state.border_color)),
            };
        }
        let clamp = |depth: f64| {
            if format.kind == Kind::Float {
                depth
            } else {
                depth.clamp(0.0, 1.0)
            }
        };
        let depth = clamp(stored.unwrap_or(state.border_color)[0]);
        let value = match reference.filter(|_| state.compare_mode != gl::NONE) {
            _ if self.stencil => stored.map_or(state.border_color[0], |texel| texel[1]),
            Some(reference) => compare(state.compare_function, clamp(reference), depth).into(),
            None => depth,
        };
        [value, 0.0, 0.0, 1.0]
    }
}
