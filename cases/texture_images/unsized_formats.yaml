spec: texture_images
api: [gl, glcore]
define:
  # Checks that the image has this size query's component exactly if `present`.
  has_component:
    takes: [size, present]
    steps:
      - level_parameter_is: [GL_TEXTURE_2D, 0, $size, {min: $present, max: 64 * $present}]
cases:
  - name: generic_compressed
    about: A generic compressed format is replaced by a specific one of the same components, or else by its base format.
    covers: [behaviour.formats, state.level-parameters]
    matrix:
      f:
        red: {internal: GL_COMPRESSED_RED, base: GL_RED, gives: r001, needs: gl >= 3.0}
        rg: {internal: GL_COMPRESSED_RG, base: GL_RG, gives: rg01, needs: gl >= 3.0}
        rgb: {internal: GL_COMPRESSED_RGB, base: GL_RGB, gives: rgb1}
        rgba: {internal: GL_COMPRESSED_RGBA, base: GL_RGBA, gives: rgba}
        alpha: {internal: GL_COMPRESSED_ALPHA, base: GL_ALPHA, gives: 000a, api: [gl]}
        luminance: {internal: GL_COMPRESSED_LUMINANCE, base: GL_LUMINANCE, gives: r001, api: [gl]}
        luminance_alpha: {internal: GL_COMPRESSED_LUMINANCE_ALPHA, base: GL_LUMINANCE_ALPHA, gives: r00a, api: [gl]}
        intensity: {internal: GL_COMPRESSED_INTENSITY, base: GL_INTENSITY, gives: r001, api: [gl]}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, white]
      - {glGetTexLevelParameteriv: [GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED], as: compressed}
      - if: $compressed
        then:
          - level_parameter_is: [GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT, {not: $f.internal}]
        else:
          - level_parameter_is: [GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT, $f.base]
      # Compression may lose any precision.
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [8, 4], returns: {color: white, swizzle: $f.gives, within: 127}}
  - name: components
    about: A format without a size has the components of its base format, and no other.
    covers: [behaviour.formats, state.level-parameters]
    matrix:
      f:
        red: {internal: GL_RED, format: GL_RGBA, type: GL_UNSIGNED_BYTE, has: [1, 0, 0, 0, 0], needs: gl >= 3.0}
        rg: {internal: GL_RG, format: GL_RGBA, type: GL_UNSIGNED_BYTE, has: [1, 1, 0, 0, 0], needs: gl >= 3.0}
        srgb: {internal: GL_SRGB, format: GL_RGBA, type: GL_UNSIGNED_BYTE, has: [1, 1, 1, 0, 0]}
        compressed_srgb: {internal: GL_COMPRESSED_SRGB, format: GL_RGBA, type: GL_UNSIGNED_BYTE, has: [1, 1, 1, 0, 0]}
        compressed_srgb_alpha: {internal: GL_COMPRESSED_SRGB_ALPHA, format: GL_RGBA, type: GL_UNSIGNED_BYTE, has: [1, 1, 1, 1, 0]}
        sluminance: {internal: GL_SLUMINANCE, format: GL_RGBA, type: GL_UNSIGNED_BYTE, has: [0, 0, 0, 0, 0], api: [gl]}
        sluminance_alpha: {internal: GL_SLUMINANCE_ALPHA, format: GL_RGBA, type: GL_UNSIGNED_BYTE, has: [0, 0, 0, 1, 0], api: [gl]}
        depth: {internal: GL_DEPTH_COMPONENT, format: GL_DEPTH_COMPONENT, type: GL_UNSIGNED_SHORT, has: [0, 0, 0, 0, 1]}
        depth_stencil: {internal: GL_DEPTH_STENCIL, format: GL_DEPTH_STENCIL, type: GL_UNSIGNED_INT_24_8, has: [0, 0, 0, 0, 1], needs: gl >= 3.0}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 8, 4, 0, $f.format, $f.type, $junk]
      - has_component: [GL_TEXTURE_RED_SIZE, $f.has.0]
      - has_component: [GL_TEXTURE_GREEN_SIZE, $f.has.1]
      - has_component: [GL_TEXTURE_BLUE_SIZE, $f.has.2]
      - has_component: [GL_TEXTURE_ALPHA_SIZE, $f.has.3]
      - has_component: [GL_TEXTURE_DEPTH_SIZE, $f.has.4]
      - if: gl >= 3.0
        then:
          - has_component: [GL_TEXTURE_STENCIL_SIZE, $f.internal == GL_DEPTH_STENCIL]
