//! Level parameters, proxies and GetTexImage.

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    [levels(), proxies(), images()]
        .into_iter()
        .flatten()
        .collect()
}

fn levels() -> Vec<Bug> {
    let format = |c: &Call| level_parameter(c.target, c.level, TEXTURE_INTERNAL_FORMAT) as u32;
    vec![
        unchecked(
            "level_query_takes_whole_cube",
            "errors.level-query",
            glGetTexLevelParameterfv,
            INVALID_ENUM,
            target_is(TEXTURE_CUBE_MAP),
        ),
        unchecked(
            "rectangle_has_level_1",
            "errors.level-query",
            GET_LEVEL_PARAMETER,
            INVALID_VALUE,
            target_is(TEXTURE_RECTANGLE),
        ),
        bug("failed_level_query_writes", "errors.level-query").on_if(
            glGetTexLevelParameteriv,
            |c| c.level < 0,
            error_but_written(),
        ),
        bug("faces_report_the_first", "state.level-parameters").on_if(
            GET_LEVEL_PARAMETER,
            on_a_face,
            before(|c| c.target = TEXTURE_CUBE_MAP_POSITIVE_X),
        ),
        bug("level_query_asks_unit_0", "state.level-parameters")
            .on(glGetTexLevelParameterfv, unit_forgotten()),
        bug("layers_shrink_with_the_level", "state.level-parameters").on_if(
            GET_LEVEL_PARAMETER,
            |c| c.target == TEXTURE_2D_ARRAY && c.pname == TEXTURE_DEPTH && c.level > 0,
            after(|c| c.out = vec![(c.value() / 2.0).ceil()]),
        ),
        bug("red_format_reports_green", "state.level-parameters").on_if(
            GET_LEVEL_PARAMETER,
            move |c| c.pname == TEXTURE_GREEN_SIZE && format(c) == R16F,
            answers(16),
        ),
        bug("luminance_reports_red", "state.level-parameters").on_if(
            GET_LEVEL_PARAMETER,
            |c| {
                c.pname == TEXTURE_RED_SIZE
                    && level_parameter(c.target, c.level, TEXTURE_LUMINANCE_SIZE) > 0
            },
            answers(8),
        ),
        bug("undefined_image_has_a_depth", "state.level-parameters").on_if(
            GET_LEVEL_PARAMETER,
            |c| c.pname == TEXTURE_DEPTH && c.target == TEXTURE_3D,
            after(|c| c.out = vec![c.value().max(1.0)]),
        ),
    ]
}

fn proxies() -> Vec<Bug> {
    vec![
        bug("proxy_redefines_the_texture", "state.proxy").on_if(
            glTexImage2D,
            target_is(PROXY_TEXTURE_RECTANGLE),
            after(|c| redefine(TEXTURE_RECTANGLE, c.level, 1)),
        ),
        bug("refused_proxy_keeps_its_size", "state.proxy").on_if(
            glTexImage3D,
            |c| c.target == PROXY_TEXTURE_3D && c.width > integer(MAX_3D_TEXTURE_SIZE),
            ignored(),
        ),
        bug("large_proxy_is_an_error", "state.proxy").on_if(
            glTexImage2D,
            |c| c.target == PROXY_TEXTURE_CUBE_MAP && c.width > integer(MAX_CUBE_MAP_TEXTURE_SIZE),
            after(|_| raise(INVALID_VALUE)),
        ),
        bug("proxy_has_one_level", "state.proxy").on_if(
            glTexImage1D,
            target_is(PROXY_TEXTURE_1D),
            before(|c| c.level = 0),
        ),
        bug("proxy_takes_any_layers", "state.proxy").on_if(
            glTexImage3D,
            target_is(PROXY_TEXTURE_2D_ARRAY),
            before(|c| c.depth = c.depth.min(integer(MAX_ARRAY_TEXTURE_LAYERS))),
        ),
    ]
}

fn images() -> Vec<Bug> {
    let is_luminance = |c: &Call| {
        c.kind == UNSIGNED_BYTE
            && c.format == RGBA
            && level_parameter(c.target, c.level, TEXTURE_LUMINANCE_SIZE) > 0
    };
    let spreads_red = after(|c| {
        let mut bytes = c.bytes();
        bytes
            .chunks_exact_mut(4)
            .for_each(|pixel| pixel[1] = pixel[0]);
        c.write_bytes(&bytes);
    });
    vec![
        unchecked(
            "get_image_takes_a_proxy",
            "errors.get-image",
            glGetTexImage,
            INVALID_ENUM,
            target_is(PROXY_TEXTURE_2D),
        ),
        unchecked(
            "get_image_converts_to_integers",
            "errors.get-image",
            glGetTexImage,
            INVALID_OPERATION,
            |c| c.format == RGBA_INTEGER,
        ),
        unchecked(
            "get_image_level_is_one_too_high",
            "errors.get-image",
            glGetTexImage,
            INVALID_VALUE,
            |c| c.level == integer(MAX_TEXTURE_SIZE).ilog2() as i32 + 1,
        ),
        bug("luminance_comes_back_in_green", "behaviour.get-image").on_if(
            glGetTexImage,
            is_luminance,
            spreads_red,
        ),
        bug("get_image_reads_the_first_face", "behaviour.get-image").on_if(
            glGetTexImage,
            target_is(TEXTURE_CUBE_MAP_NEGATIVE_Z),
            before(|c| c.target = TEXTURE_CUBE_MAP_POSITIVE_X),
        ),
        bug("get_image_reads_unit_0", "behaviour.get-image").on(glGetTexImage, unit_forgotten()),
        bug("get_image_forgets_bgr", "behaviour.get-image").on_if(
            glGetTexImage,
            |c| c.format == BGR,
            before(|c| c.format = RGB),
        ),
    ]
}
