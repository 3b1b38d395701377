spec: texture_depth_stencil
api: [gl]
define:
  # The fixed-function draw starts from opaque black.
  modes:
    luminance: {name: GL_LUMINANCE, shows: rrr1}
    intensity: {name: GL_INTENSITY, shows: rrrr}
    alpha: {name: GL_ALPHA, shows: 000r}
    red: {name: GL_RED, shows: r001, needs: gl >= 3.0}
  depth_texture:
    takes: [data]
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: GL_DEPTH_COMPONENT, size: [7, 5], format: GL_DEPTH_COMPONENT, type: GL_UNSIGNED_SHORT, data: $data}
cases:
  - name: depth_texture_mode
    about: The mode says which components get the depth. It starts as luminance.
    covers: [behaviour.sampled-depth]
    steps:
      - depth_texture: [{pattern: 1}]
      - draw: {size: [7, 5], is: {pattern: 1, swizzle: rrr1}}
      - for: {mode: $modes}
        do:
          - glTexParameteri: [GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, $mode.name]
          - draw: {size: [7, 5], is: {pattern: 1, swizzle: $mode.shows}}
  - name: fixed_function_compares_with_r
    about: The third coordinate is the reference, and the mode says which components get the result.
    covers: [behaviour.compare]
    steps:
      - depth_texture: [{floats: [0.5, 0, 0, 1]}]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE]
      - for: {mode: $modes}
        do:
          - glTexParameteri: [GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, $mode.name]
          - draw: {r: 0.25, size: [1, 1], is: {color: red, swizzle: $mode.shows}}
          - draw: {r: 0.75, size: [1, 1], is: {color: black, swizzle: $mode.shows}}
