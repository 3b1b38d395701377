spec: texture_images
# Each format goes through the commands that drivers serve with a routine or a shader of that format's own.
api: [glcore]
needs: gl >= 3.3
define:
  attached_image:
    takes: [as: tex, data: {pattern: 1}, size: [5, 3]]
    steps:
      - nearest_texture: {as: $as}
      - format_image: {format: $f, size: $size, data: $data}
      - framebuffer_texture: {texture: $$as}
  image_is:
    takes: [is, size: [5, 3]]
    steps:
      - {glGetTexImage: [GL_TEXTURE_2D, 0, $f.format, $f.type], size: $size, returns: {layers: [$is], stored: $f.internal}}
  # llvmpipe compiles a shader for each pair, so one format stands for each layout.
  kinds:
    fixed: {source: GL_RGBA16, format: GL_RGBA, type: GL_UNSIGNED_SHORT, formats: formats GL_R8 GL_RGB8 GL_RGB5_A1 GL_RGB10_A2 GL_RG16 GL_RGBA8_SNORM}
    float: {source: GL_RGBA32F, format: GL_RGBA, type: GL_FLOAT, formats: formats GL_RG16F GL_RGB32F GL_R11F_G11F_B10F GL_RGB9_E5}
    unsigned: {source: GL_RGBA32UI, format: GL_RGBA_INTEGER, type: GL_UNSIGNED_INT, formats: formats GL_R8UI GL_RGB16UI}
    signed: {source: GL_RGBA32I, format: GL_RGBA_INTEGER, type: GL_INT, formats: formats GL_RG16I GL_RGB8I}
cases:
  - name: copy_into
    about: A copy converts to the formats of its kind.
    covers: [behaviour.copy, behaviour.copy-update, behaviour.formats]
    matrix: {kind: $kinds}
    steps:
      - sized_source: [$kind.source, $kind.format, $kind.type]
      - nearest_texture: {}
      - for: {f: $kind.formats}
        do:
          - copy_tex_image: {internal_format: $f.internal, from: [2, 1], size: [5, 3]}
          - copy_tex_sub_image: {at: [1, 1], from: [9, 7], size: [3, 2]}
          - image_is: {is: {layers: [{pattern: 100, from: [2, 1]}, {pattern: 100, from: [9, 7], at: [1, 1], size: [3, 2]}], stored: $kind.type}}

  - name: copy_out_of
    about: A copy fills in the components that its source lacks.
    covers: [behaviour.copy, behaviour.formats]
    matrix: {kind: $kinds}
    steps:
      - new_framebuffer: {}
      - for: {f: $kind.formats}
        do:
          - if: $f.renders
            then:
              - attached_image: {}
              - nearest_texture: {as: copy}
              - copy_tex_image: {internal_format: $kind.source, size: [5, 3]}
              - {glGetTexImage: [GL_TEXTURE_2D, 0, $kind.format, $kind.type], size: [5, 3], returns: {pattern: 1, stored: [$f.internal, $kind.source]}}

  - name: copy_into_old_formats
    about: A copy takes luminance and intensity from red, and alpha from alpha.
    covers: [behaviour.copy, behaviour.formats]
    api: [gl]
    steps:
      - sized_source: [GL_RGBA16, GL_RGBA, GL_UNSIGNED_SHORT]
      - nearest_texture: {}
      - for: {f: formats GL_ALPHA16 GL_LUMINANCE4_ALPHA4 GL_INTENSITY16 GL_LUMINANCE_ALPHA16F_ARB}
        do:
          - copy_tex_image: {internal_format: $f.internal, from: [2, 1], size: [5, 3]}
          - if: $f.base == GL_INTENSITY
            then: [{glGetTexImage: [GL_TEXTURE_2D, 0, GL_RED, GL_FLOAT], size: [5, 3], returns: &copied {pattern: 100, from: [2, 1], stored: $f.internal}}]
            else: [{glGetTexImage: [GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, GL_FLOAT], size: [5, 3], returns: *copied}]

  - name: clear
    about: A clear of every renderable format keeps the negative and large values that the format can hold.
    covers: [behaviour.attachment]
    matrix: {kind: {float: {int: 0, uint: 0}, signed: {int: 1, uint: 0}, unsigned: {int: 0, uint: 1}}}
    steps:
      - new_framebuffer: {}
      - glDisable: [GL_DITHER]
      - for: {f: formats where color and sized and renders and not srgb and int == $kind.int and uint == $kind.uint}
        do:
          - attached_image: {}
          - if: $f.int
            then: [glClearBufferiv: [GL_COLOR, 0, [-100, 7, 120, -2]], image_is: {is: {ints: [-100, 7, 120, -2]}}]
          - if: $f.uint
            then: [glClearBufferuiv: [GL_COLOR, 0, [200, 7, 120, 2]], image_is: {is: {uints: [200, 7, 120, 2]}}]
          - if: not $f.integer
            then: [glClearBufferfv: [GL_COLOR, 0, [0.25, 2.5, -1.5, 0.75]], image_is: {is: {floats: [0.25, 2.5, -1.5, 0.75]}}]

  - name: render
    about: A draw reaches every renderable format, and its colour mask keeps the other channels.
    covers: [behaviour.attachment]
    steps:
      - new_framebuffer: {}
      - glDisable: [GL_DITHER]
      - glColorMask: [GL_TRUE, GL_FALSE, GL_TRUE, GL_FALSE]
      - {program: {fragment: "out vec4 colour; void main() { colour = vec4(0.2, 0.4, 0.6, 0.8); }"}, as: program}
      - for: {f: formats where color and sized and renders and not integer}
        do:
          - attached_image: {data: {color: [255, 255, 0, 0]}}
          - render: {program: $program, at: [1, 1], size: [3, 2]}
          - image_is: {is: {layers: [{color: [255, 255, 0, 0]}, {color: [51, 255, 153, 0], at: [1, 1], size: [3, 2]}]}}

  - name: missing_alpha_blends_as_one
    about: An image without alpha has an alpha of 1 for blending, whatever was uploaded or drawn.
    covers: [behaviour.attachment]
    steps:
      - new_framebuffer: {}
      - glDisable: [GL_DITHER]
      - {program: {fragment: "out vec4 colour; void main() { colour = vec4(0.2, 0.4, 0.6, 0.0); }"}, as: program}
      - glEnable: [GL_BLEND]
      - glBlendFunc: [GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA]
      - for: {f: formats GL_R8 GL_RGB8 GL_RGB10 GL_RGB16 GL_RGB16F GL_RGB32F}
        do:
          - attached_image: {data: {color: [255, 255, 255, 0]}}
          - {glCheckFramebufferStatus: [GL_FRAMEBUFFER], as: status}
          - if: $status == GL_FRAMEBUFFER_COMPLETE
            then:
              - render: {program: $program, size: [5, 3]}
              - render: {program: $program, size: [5, 3]}
              - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT], size: [5, 3], returns: {color: [51, 102, 153, 255], stored: $f.internal}}

  - name: border_and_swizzle
    about: Texels and the border colour have the format's components, and the swizzle then moves both alike.
    covers: [behaviour.formats]
    api: [gl]
    matrix:
      f: formats GL_RGB565 GL_RGB10_A2 GL_RG16 GL_R8_SNORM GL_RGB8_SNORM GL_RGBA16_SNORM GL_R16F GL_RGB16F GL_RGB32F GL_R11F_G11F_B10F
        GL_RGB9_E5 GL_ALPHA8 GL_ALPHA16F_ARB GL_LUMINANCE16 GL_LUMINANCE8_ALPHA8 GL_LUMINANCE_ALPHA32F_ARB GL_INTENSITY8 GL_INTENSITY32F_ARB
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: $f.internal, size: [1, 1], type: GL_FLOAT, data: {color: [204, 153, 102, 0]}}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER]
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0.2, 0.4, 0.6, 0.6666667]]
      - glTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, [GL_ALPHA, GL_BLUE, GL_RED, GL_GREEN]]
      # A shader is asked for, since the fixed function would take the missing components from the fragment.
      - draw: {format: GL_RGBA32F, size: [2, 1], coords: [0, 0, 2, 1],
          is: {layers: [{texels: [[204, 153, 102, 0], [51, 102, 153, 170]], stored: $f.internal, swizzle: abrg}], within: 1}}

  - name: integer_border_and_swizzle
    about: The border colour of an integer texture goes through its format and its swizzle, where a missing alpha and GL_ONE are the integer 1.
    covers: [behaviour.formats]
    matrix: {f: formats GL_R8I GL_RG16UI GL_RGB8UI GL_RGB16I GL_RGB32I GL_RGBA8UI GL_RGB10_A2UI}
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: $f.internal, size: [1, 1], format: GL_RGBA_INTEGER, data: {uints: [9, 8, 7, 2]}}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER]
      - if: $f.int
        then: [glTexParameterIiv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [100, 110, 120, 3]]]
        else: [glTexParameterIuiv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [100, 110, 120, 3]]]
      - glTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, [GL_ALPHA, GL_ONE, GL_RED, GL_BLUE]]
      - let: {alpha: $f.alpha_bits > 0, blue: $f.blue_bits > 0}
      - for: {place: [{t: 0, shows: [1 + $alpha, 1, 9, 7 * $blue]}, {t: 2, shows: [1 + 2 * $alpha, 1, 100, 120 * $blue]}]}
        do:
          - if: $f.int
            then: [draw: {format: GL_RGBA32I, size: [1, 1], coords: &at [0, $place.t, 1, $place.t + 1], is: {ints: $place.shows}}]
            else: [draw: {format: GL_RGBA32UI, size: [1, 1], coords: *at, is: {uints: $place.shows}}]

  - name: linear_filter
    about: Halfway between two texels a linear filter gives their mean, in every kind of format.
    covers: [behaviour.filterable]
    api: [gl]
    matrix: {f: formats GL_R8 GL_RGB565 GL_RGBA4 GL_RGB10_A2 GL_RGBA16 GL_RG8_SNORM GL_RGBA16F GL_RGB32F GL_RGB9_E5 GL_LUMINANCE8_ALPHA8 GL_ALPHA16 GL_INTENSITY8}
    steps:
      - new_texture: {filter: GL_LINEAR}
      - tex_image: {internal_format: $f.internal, size: [3, 1], type: GL_FLOAT, data: {texels: [[0, 255, 68, 0], [170, 85, 204, 170], black]}}
      - draw: {size: [1, 1], coords: [0.3333333, 0.5, 0.3333333, 0.5], is: {color: [85, 170, 136, 85], stored: $f.internal, within: 3}}

  - name: old_formats_generate
    about: Generated levels keep the format and the one colour of an old or a generic image.
    covers: [behaviour.generate]
    api: [gl]
    steps:
      - for: {f: formats GL_R3_G3_B2 GL_LUMINANCE4_ALPHA4 GL_SLUMINANCE8 GL_COMPRESSED_RGB GL_COMPRESSED_LUMINANCE_ALPHA}
        do:
          - new_texture: {}
          - tex_image: {internal_format: $f.internal, size: [6, 4], data: {color: [255, 0, 255, 0]}}
          - {glGetTexLevelParameteriv: [GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT], as: chosen}
          - glGenerateMipmap: [GL_TEXTURE_2D]
          - level_parameter_is: {level: 2, pname: GL_TEXTURE_INTERNAL_FORMAT, value: $chosen}
          - glGetTexImage: [GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE]
            size: [3, 2]
            returns: {color: [255, 0, 255 * ($f.base == GL_RGB), 255 * ($f.base != GL_LUMINANCE_ALPHA)], within: 16}
