spec: texture_objects
define:
  has_border: gl or es >= 3.2 or GL_EXT_texture_border_clamp or GL_OES_texture_border_clamp
  has_mirror_clamp: gl >= 4.4 or GL_ARB_texture_mirror_clamp_to_edge or GL_EXT_texture_mirror_clamp_to_edge
  has_anisotropy: gl >= 4.6 or GL_ARB_texture_filter_anisotropic or GL_EXT_texture_filter_anisotropic
  red_and_green: {texels: [[255, 0, 0, 255], [0, 255, 0, 255]]}
cases:
  - name: mirror_clamp
    about: Coordinates below 0 are mirrored once, and all beyond 1 either way take the last texel.
    covers: [behaviour.mirror-clamp, state.parameter-values]
    needs: $has_mirror_clamp
    matrix:
      axis:
        s: {pname: GL_TEXTURE_WRAP_S, image: [2, 1], drawn: [8, 1], coords: [-2, 0.5, 2, 0.5]}
        t: {pname: GL_TEXTURE_WRAP_T, image: [1, 2], drawn: [1, 8], coords: [0.5, -2, 0.5, 2]}
    steps:
      - filled_texture: {size: $axis.image, data: $red_and_green}
      - glTexParameteri: [GL_TEXTURE_2D, $axis.pname, GL_MIRROR_CLAMP_TO_EDGE]
      - parameter_is: [GL_TEXTURE_2D, $axis.pname, GL_MIRROR_CLAMP_TO_EDGE]
      - draw: {size: $axis.drawn, coords: $axis.coords, is: {texels: [green, green, green, red, red, green, green, green]}}

  - name: border_has_the_images_components
    about: The border colour keeps only the components of the image's format, before the swizzle moves them.
    covers: [behaviour.border, behaviour.swizzle]
    api: [glcore, gles3]
    needs: $has_border and (es or gl >= 3.3)
    matrix: {f: formats GL_R8 GL_RG8 GL_RGB8 GL_RGBA8 GL_RGBA16F}
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: $f.internal, size: [4, 4], format: $f.format, type: $f.type, data: white}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER]
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0.2, 0.4, 0.6, 0.8]]
      - draw: {size: [2, 2], coords: [2, 0, 3, 1], is: {color: [51, 102, 153, 204], stored: $f.base}}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ALPHA]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_A, GL_GREEN]
      - draw: {size: [2, 2], coords: [2, 0, 3, 1], is: {color: [51, 102, 153, 204], stored: $f.base, swizzle: agbg}}

  - name: border_of_luminance_and_alpha
    about: Luminance takes the border's red, and alpha its alpha.
    covers: [behaviour.border]
    api: [gl, gles2]
    needs: $has_border
    matrix: {format: [GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA]}
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: $format, size: [4, 4], format: $format, data: white}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER]
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0.2, 0.4, 0.6, 0.8]]
      - draw: {size: [2, 2], coords: [0, 2, 1, 3], is: {color: [51, 102, 153, 204], stored: $format}}

  - name: border_of_integers
    about: An integer image takes the border colour that an I command gave, unconverted.
    covers: [behaviour.border, state.border-colour]
    api: [glcore, gles3]
    needs: $has_border
    steps:
      - nearest_texture: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER]
      - tex_image: {internal_format: GL_RGBA16I, size: [4, 4], format: GL_RGBA_INTEGER, type: GL_SHORT, data: white}
      - glTexParameterIiv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [-300, 2, 300, -4]]
      - draw: {format: GL_RGBA16I, size: [2, 2], coords: [2, 0, 3, 1], is: {ints: [-300, 2, 300, -4]}}
      - tex_image: {internal_format: GL_RG32UI, size: [4, 4], format: GL_RG_INTEGER, type: GL_UNSIGNED_INT, data: white}
      - glTexParameterIuiv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [70000, 5, 6, 7]]
      - draw: {format: GL_RG32UI, size: [2, 2], coords: [2, 0, 3, 1], is: {uints: [70000, 5, 0, 1]}}

  - name: clamp_does_not_outlast_its_texture
    about: When draws alternate between a texture with GL_CLAMP and one with GL_REPEAT, each is sampled by its own wrap mode.
    covers: [behaviour.wrap, state.per-object]
    api: [gl]
    steps:
      - filled_texture: {as: repeating, size: [2, 1], data: $red_and_green}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT]
      - filters: [GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR]
      - filled_texture: {as: clamping, size: [2, 1], data: blue}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP]
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0, 0, 1, 1]]
      - filters: [GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR]
      - for: {turn: [{name: $clamping, shows: blue}, {name: $repeating, shows: $red_and_green}, {name: $clamping, shows: blue}]}
        do:
          - glBindTexture: [GL_TEXTURE_2D, $turn.name]
          - draw: {size: [2, 1], coords: [1, 0.5, 2, 0.5], is: $turn.shows}

  - name: anisotropy_above_the_limit
    about: A degree above the driver's limit is taken, and a plain texture still has its one colour.
    covers: [state.parameter-values]
    needs: $has_anisotropy
    steps:
      - {glGetFloatv: [GL_MAX_TEXTURE_MAX_ANISOTROPY], returns: {min: 2}, as: limit}
      - filled_texture: {size: [8, 8], data: green}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - filters: [GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR]
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY, $limit * 4]
      - {glGetTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY], returns: {min: $limit}}
      - draw: {size: [8, 1], is: green}

  - name: anisotropy_is_sampler_state
    about: A multisample texture takes no anisotropy.
    covers: [errors.multisample]
    api: [glcore]
    needs: gl >= 4.6
    steps:
      - {glTexParameterf: [GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_MAX_ANISOTROPY, 2], error: GL_INVALID_ENUM}

  - name: levels_of_detail_beyond_an_integer
    about: A limit that no integer of 32 or 64 bits holds is read as the nearest that one does.
    covers: [state.query-conversion]
    api: [glcore, gles3]
    steps:
      - for: {huge: [5.0e9, 3.0e38]}
        do:
          - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, $huge]
          - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, -$huge]
          - {glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD], returns: {min: 2147483520}}
          - {glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD], returns: {max: -2147483520}}
