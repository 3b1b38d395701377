//! Parameters that are stored rightly and sampled wrongly.

use super::*;

/// A shader samples the target's texture as if the parameter had the value that `seen` gives.
fn sampled_as(
    bug: Bug,
    target: u32,
    pname: u32,
    seen: impl Fn(f64) -> f64 + Send + Sync + 'static,
) -> Bug {
    bug.on(glDrawArrays, move |c| {
        let stored = parameter(target, pname);
        set_parameter(target, pname, seen(stored));
        c.forward();
        set_parameter(target, pname, stored);
    })
}

fn mistakes(right: u32, wrong: u32) -> impl Fn(f64) -> f64 {
    move |value| {
        if value == right.into() {
            wrong.into()
        } else {
            value
        }
    }
}

fn follows(target: u32, pname: u32) -> impl Fn(f64) -> f64 {
    move |_| parameter(target, pname)
}

/// The value at the context's first draw.
fn latched(value: f64) -> f64 {
    state(Scope::Context, |first: &mut Option<f64>| {
        *first.get_or_insert(value)
    })
}

fn border_as(bug: Bug, target: u32, change: fn(&mut [f64])) -> Bug {
    bug.on(glDrawArrays, move |c| {
        let stored = real::glGetTexParameterfv(target, TEXTURE_BORDER_COLOR).out;
        let mut seen = stored.clone();
        if seen.len() == 4 {
            change(&mut seen);
        }
        real::glTexParameterfv(target, TEXTURE_BORDER_COLOR, seen);
        c.forward();
        real::glTexParameterfv(target, TEXTURE_BORDER_COLOR, stored);
    })
}

pub(super) fn bugs() -> Vec<Bug> {
    let wrap = |name| bug(name, "behaviour.wrap");
    let magnify = |name| bug(name, "behaviour.magnification");
    let minify = |name| bug(name, "behaviour.minification");
    let detail = |name| bug(name, "behaviour.level-of-detail");
    let swizzle = |name| bug(name, "behaviour.swizzle");
    let border = |name| bug(name, "behaviour.border");
    vec![
        sampled_as(
            wrap("t_wraps_like_s"),
            TEXTURE_2D,
            TEXTURE_WRAP_T,
            follows(TEXTURE_2D, TEXTURE_WRAP_S),
        ),
        sampled_as(
            wrap("r_does_not_mirror"),
            TEXTURE_3D,
            TEXTURE_WRAP_R,
            mistakes(MIRRORED_REPEAT, REPEAT),
        ),
        sampled_as(
            wrap("array_t_does_not_clamp"),
            TEXTURE_2D_ARRAY,
            TEXTURE_WRAP_T,
            mistakes(CLAMP_TO_EDGE, REPEAT),
        ),
        sampled_as(
            wrap("wrap_of_1d_is_latched"),
            TEXTURE_1D,
            TEXTURE_WRAP_S,
            latched,
        ),
        wrap("clamp_is_clamp_to_edge").on_if(
            TEX_PARAMETER,
            sets(TEXTURE_WRAP_S, CLAMP),
            before(|c| c.params[0] = CLAMP_TO_EDGE.into()),
        ),
        sampled_as(
            magnify("magnification_is_latched"),
            TEXTURE_2D,
            TEXTURE_MAG_FILTER,
            latched,
        ),
        sampled_as(
            magnify("cube_map_never_blends"),
            TEXTURE_CUBE_MAP,
            TEXTURE_MAG_FILTER,
            mistakes(LINEAR, NEAREST),
        ),
        sampled_as(
            magnify("rectangle_never_blends"),
            TEXTURE_RECTANGLE,
            TEXTURE_MAG_FILTER,
            mistakes(LINEAR, NEAREST),
        ),
        sampled_as(
            minify("levels_never_blend"),
            TEXTURE_2D,
            TEXTURE_MIN_FILTER,
            mistakes(LINEAR_MIPMAP_LINEAR, LINEAR_MIPMAP_NEAREST),
        ),
        sampled_as(
            minify("levels_always_blend"),
            TEXTURE_2D,
            TEXTURE_MIN_FILTER,
            mistakes(LINEAR_MIPMAP_NEAREST, LINEAR_MIPMAP_LINEAR),
        ),
        sampled_as(
            minify("volume_ignores_its_mipmaps"),
            TEXTURE_3D,
            TEXTURE_MIN_FILTER,
            mistakes(NEAREST_MIPMAP_NEAREST, NEAREST),
        ),
        sampled_as(
            minify("array_minifies_without_blending"),
            TEXTURE_2D_ARRAY,
            TEXTURE_MIN_FILTER,
            mistakes(LINEAR, NEAREST),
        ),
        sampled_as(
            detail("minimum_lod_is_truncated"),
            TEXTURE_2D,
            TEXTURE_MIN_LOD,
            f64::trunc,
        ),
        sampled_as(
            detail("cube_map_ignores_the_maximum_lod"),
            TEXTURE_CUBE_MAP,
            TEXTURE_MAX_LOD,
            |_| 1000.0,
        ),
        sampled_as(
            detail("base_level_of_an_array_is_latched"),
            TEXTURE_2D_ARRAY,
            TEXTURE_BASE_LEVEL,
            latched,
        ),
        sampled_as(
            detail("bias_is_never_negative"),
            TEXTURE_2D,
            TEXTURE_LOD_BIAS,
            |bias| bias.max(0.0),
        ),
        sampled_as(
            detail("volume_ignores_the_bias"),
            TEXTURE_3D,
            TEXTURE_LOD_BIAS,
            |_| 0.0,
        ),
        sampled_as(
            swizzle("alpha_is_never_zero"),
            TEXTURE_3D,
            TEXTURE_SWIZZLE_A,
            mistakes(ZERO, ONE),
        ),
        sampled_as(
            swizzle("swizzle_is_latched"),
            TEXTURE_CUBE_MAP,
            TEXTURE_SWIZZLE_G,
            latched,
        ),
        swizzle("format_overrides_the_swizzle").on_if(
            glTexImage2D,
            |c| matches!(c.format, LUMINANCE | ALPHA | LUMINANCE_ALPHA),
            resets(TEXTURE_SWIZZLE_R, RED),
        ),
        border_as(border("border_is_bgra"), TEXTURE_2D, |colour| {
            colour.swap(0, 2)
        }),
        border_as(border("volume_border_is_opaque"), TEXTURE_3D, |colour| {
            colour[3] = 1.0
        }),
        border_as(
            border("array_border_is_black"),
            TEXTURE_2D_ARRAY,
            |colour| colour.fill(0.0),
        ),
    ]
}
