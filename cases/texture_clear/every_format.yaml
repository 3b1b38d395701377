spec: texture_clear
api: [glcore]
needs: $can_clear
define:
  colour: {color: [40, 200, 120, 90], range: $f.range}
  cleared_in_part:
    steps:
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - format_image: {format: $f, target: GL_TEXTURE_2D_ARRAY, size: [5, 3, 3]}
      - glClearTexSubImage: [$tex, 0, 1, 1, 1, 3, 1, 2, $f.format, $f.type, $colour]
      - glGetTexImage: [GL_TEXTURE_2D_ARRAY, 0, $f.format, $f.type]
        size: [5, 3, 3]
        returns: {layers: [{pattern: 1}, {layers: [$colour], at: [1, 1, 1], size: [3, 1, 2]}], stored: $f.internal}
cases:
  - name: region
    about: A region of every format takes the value, negative or large as it may be.
    covers: [behaviour.region, behaviour.value]
    matrix:
      kind:
        normalised: formats where color and sized and (unorm or snorm) and not (srgb or compressed or legacy)
        srgb: formats where srgb and sized and not (compressed or legacy)
        float: formats where color and float and not (compressed or legacy)
        integer: formats where color and integer
        depth: formats where depth and sized
    steps:
      - for: {f: $kind}
        do: [cleared_in_part: {}]

  - name: old_formats
    about: Luminance and intensity take the value's red, and alpha its alpha.
    covers: [behaviour.whole, behaviour.value]
    api: [gl]
    steps:
      - for: {f: formats where legacy and not generic}
        do:
          - nearest_texture: {}
          - format_image: {format: $f, size: [5, 3]}
          - glClearTexImage: [$tex, 0, GL_RGBA, GL_FLOAT, $colour]
          - if: $f.base == GL_INTENSITY
            then: [{glGetTexImage: [GL_TEXTURE_2D, 0, GL_RED, GL_FLOAT], size: [5, 3], returns: &kept {layers: [$colour], stored: $f.internal}}]
            else: [{glGetTexImage: [GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, GL_FLOAT], size: [5, 3], returns: *kept}]

  - name: missing_alpha_stays_one
    about: A clear to zeros gives no alpha to a format that has none.
    covers: [behaviour.value]
    steps:
      - for: {f: formats where base == GL_RGB and not (compressed or generic or integer)}
        do:
          - nearest_texture: {}
          - format_image: {format: $f, size: [2, 2]}
          - glClearTexImage: [$tex, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
          - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [2, 2], returns: black}
