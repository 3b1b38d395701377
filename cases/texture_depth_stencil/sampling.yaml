spec: texture_depth_stencil
needs: es or gl >= 3.3
define:
  # Three texels, of depth 0, 0.5 and 1.
  ramp: {texels: [black, {floats: [0.5, 0, 0, 1]}, red]}
  compared_ramp:
    takes: [function: GL_LEQUAL]
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [3, 1], data: $ramp}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, $function]
  gives:
    takes: [reference, results]
    steps:
      - draw: {compare: $reference, size: [3, 1], is: {texels: $results}}
  # What each function gives for the references 0, 0.75 and 1.
  functions:
    lequal: {name: GL_LEQUAL, low: [red, red, red], between: [black, black, red], high: [black, black, red]}
    gequal: {name: GL_GEQUAL, low: [red, black, black], between: [red, red, black], high: [red, red, red]}
    less: {name: GL_LESS, low: [black, red, red], between: [black, black, red], high: [black, black, black]}
    greater: {name: GL_GREATER, low: [black, black, black], between: [red, red, black], high: [red, red, black]}
    equal: {name: GL_EQUAL, low: [red, black, black], between: [black, black, black], high: [black, black, red]}
    notequal: {name: GL_NOTEQUAL, low: [black, red, red], between: [red, red, red], high: [red, red, black]}
    always: {name: GL_ALWAYS, low: [red, red, red], between: [red, red, red], high: [red, red, red]}
    never: {name: GL_NEVER, low: [black, black, black], between: [black, black, black], high: [black, black, black]}
cases:
  - name: every_function
    about: Each function compares the reference with the depth, from the first draw after it is set.
    covers: [behaviour.compare]
    matrix: {f: formats where typical and depth}
    steps:
      - compared_ramp: {}
      - for: {function: $functions}
        do:
          - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, $function.name]
          - gives: [0, $function.low]
          - gives: [0.75, $function.between]
  - name: every_target
    about: The comparison takes the depth of the layer, face and level that the lookup names.
    covers: [behaviour.compare]
    matrix: {t: targets where images and axes < 3}
    steps:
      - nearest_texture: {target: $t.target}
      - let: {layer: 4 * $t.array}
      - for: {face: $t.faces}
        do:
          - tex_image: {target: $face, internal_format: GL_DEPTH_COMPONENT24, size: [6, 6, 6], format: GL_DEPTH_COMPONENT,
              type: GL_UNSIGNED_INT, data: black}
      - tex_sub_image: {target: $t.image, at: [0, ($t.axes == 1) * $layer, $layer], size: [3, 1 + 5 * ($t.axes > 1), 1],
          format: GL_DEPTH_COMPONENT, type: GL_UNSIGNED_INT, data: red}
      - glTexParameteri: [$t.target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE]
      - draw: {target: $t.image, layer: $layer, compare: 0.5, size: [6, 2], is: {layers: [black, {color: red, size: [3, 2]}]}}
      - if: $t.array
        then: [draw: {target: $t.image, layer: 3, compare: 0.5, size: [6, 2], is: black}]
  - name: reference_is_clamped
    about: A reference outside 0 to 1 counts as that end for a fixed-point image, and as itself for a floating-point one.
    covers: [behaviour.compare-clamps]
    matrix: {f: $with_depth}
    steps:
      - compared_ramp: {function: GL_EQUAL}
      - if: $f.float
        then: [gives: [-0.5, [black, black, black]], gives: [1.5, [black, black, black]]]
        else: [gives: [-0.5, $functions.equal.low], gives: [1.5, $functions.equal.high]]
  - name: comparison_goes_off_again
    about: The mode takes effect each time that it changes.
    covers: [behaviour.compare, behaviour.sampled-depth]
    matrix: {f: formats where typical and depth}
    steps:
      - compared_ramp: {}
      - for: {turn: [1, 2]}
        do:
          - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE]
          - gives: [0.25, [black, red, red]]
          - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_NONE]
          - draw: {format: $f.internal, size: [3, 1], is: $ramp}
  - name: sampler_object_compares
    about: A bound sampler's mode and function stand in for the texture's, until it is unbound.
    covers: [behaviour.compare]
    matrix: {f: formats GL_DEPTH_COMPONENT16}
    steps:
      - compared_ramp: {}
      - {glGenSamplers: [1], as: sampler}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glSamplerParameteri: [$sampler, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - glBindSampler: [0, $sampler]
      - draw: {format: $f.internal, size: [3, 1], is: $ramp}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE]
      - glSamplerParameteri: [$sampler, GL_TEXTURE_COMPARE_FUNC, GL_GREATER]
      - gives: [0.75, $functions.greater.between]
      - glBindSampler: [0, 0]
      - gives: [0.75, $functions.lequal.between]
  - name: linear_comparison
    about: Under a linear filter, texels that all pass give 1 and those that all fail give 0.
    covers: [behaviour.compare-filtered]
    matrix: {f: $with_depth}
    steps:
      - new_texture: {filter: GL_LINEAR, wrap: GL_CLAMP_TO_EDGE}
      - format_image: {format: $f, size: [8, 2], data: {layers: [black, {color: red, at: [4, 0]}]}}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE]
      - draw: {compare: 0.5, size: [2, 1], is: {texels: [black, red]}}
  - name: comparison_of_a_level
    about: A comparison reads the level that the lookup picks.
    covers: [behaviour.compare]
    matrix: {f: formats GL_DEPTH24_STENCIL8}
    steps:
      - new_texture: {min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - for: {image: [[0, black], [1, red], [2, black]]}
        do: [format_image: {format: $f, level: $image.0, size: [4 >> $image.0, 4 >> $image.0], data: $image.1}]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE]
      - for: {image: [[0, black], [1, red], [2, black]]}
        do: [draw: {compare: 0.5, lod: $image.0, size: [1, 1], is: $image.1}]
  - name: border
    about: Beyond the image, the depth is the border colour's red, with and without comparison.
    covers: [behaviour.border]
    needs: gl or es >= 3.2 or GL_EXT_texture_border_clamp or GL_OES_texture_border_clamp
    matrix: {f: formats where typical and depth}
    steps:
      - compared_ramp: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER]
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0.6, 0.1, 0.9, 0.3]]
      - draw: {compare: 0.5, coords: [2, 0, 3, 1], size: [1, 1], is: red}
      - draw: {compare: 0.7, coords: [2, 0, 3, 1], size: [1, 1], is: black}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_NONE]
      - draw: {format: $f.internal, coords: [2, 0, 3, 1], size: [1, 1], is: {floats: [0.6, 0, 0, 1], within: 1}}
  - name: swizzled_depth
    about: A swizzle sees the depth as red, and 0 and 1 in the rest.
    covers: [behaviour.sampled-depth]
    matrix: {f: formats where typical and depth}
    steps:
      - patterned_texture: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ALPHA]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_B, GL_RED]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_A, GL_GREEN]
      - draw: {format: $f.internal, size: [7, 5], is: {pattern: 1, swizzle: 10r0}}
  - name: mode_means_nothing_to_others
    about: An image with one aspect shows that one, whatever the mode.
    covers: [behaviour.stencil-texturing]
    needs: $stencil_texturing
    matrix: {f: formats GL_DEPTH_COMPONENT16 GL_STENCIL_INDEX8 GL_RGBA8}
    steps:
      - patterned_texture: {}
      - for: {mode: [GL_STENCIL_INDEX, GL_DEPTH_COMPONENT]}
        do:
          - glTexParameteri: [GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, $mode]
          - draw: {format: $f.internal, size: [7, 5], is: {pattern: 1}}
  - name: mode_outlives_the_image
    about: A mode that was set first applies to a packed image that comes later.
    covers: [behaviour.stencil-texturing]
    needs: $stencil_texturing
    matrix: {f: $packed}
    steps:
      - filled_texture: {internal_format: GL_RGBA8}
      - glTexParameteri: [GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_STENCIL_INDEX]
      - draw: {size: [8, 4], is: {pattern: 1}}
      - format_image: {format: $f, size: [7, 5], data: {pattern: 2}}
      - draw: {format: $f.internal, aspect: stencil, size: [7, 5], is: {pattern: 2}}
  - name: stencil_needs_nearest_filters
    about: A linear filter leaves the texture incomplete while its stencil index is sampled, and only then.
    covers: [behaviour.stencil-filters]
    needs: $stencil_texturing
    matrix: {f: $with_stencil, filter: [GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER]}
    steps:
      - patterned_texture: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_STENCIL_INDEX]
      - glTexParameteri: [GL_TEXTURE_2D, $filter, GL_LINEAR]
      - draw: {format: $f.internal, aspect: stencil, size: [7, 5], is: transparent}
      - if: gl and $f.depth
        then:
          - glTexParameteri: [GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_DEPTH_COMPONENT]
          - draw: {format: $f.internal, size: [7, 5], is: {pattern: 1, within: 2}}
          - glTexParameteri: [GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_STENCIL_INDEX]
      - glTexParameteri: [GL_TEXTURE_2D, $filter, GL_NEAREST]
      - draw: {format: $f.internal, aspect: stencil, size: [7, 5], is: {pattern: 1}}
