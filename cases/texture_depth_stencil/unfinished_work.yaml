# Depth and stencil are loaded, cleared and stored apart from each other, and a driver skips what it thinks unused.
spec: texture_depth_stencil
api: [gles3]
define:
  # Each sets the depth of the whole image to 0.2, and its stencil index to 77.
  fills:
    clear: [glClearBufferfi: [GL_DEPTH_STENCIL, 0, 0.2, 77]]
    apart: [glClearBufferiv: [GL_STENCIL, 0, [0x300 + 77]], glClearBufferfv: [GL_DEPTH, 0, [0.2]]]
    upload: [format_sub_image: {format: $f, target: $array, level: 1, at: [0, 0, 1], size: [8, 8, 1], data: {color: [51, 77, 0, 0]}}]
    render: [draw_with: {depth: 0.2, index: 77, size: [8, 8]}]
  # Each changes the left half at most, and says what it leaves there.
  changes:
    render_both: {steps: [draw_with: {depth: 0.8, index: 9}], depth: 204, index: 9}
    render_depth: {steps: [glStencilMask: [0], draw_with: {depth: 0.8, index: 9}, glStencilMask: [255]], depth: 204, index: 77}
    render_stencil: {steps: [glDepthMask: [GL_FALSE], draw_with: {depth: 0.8, index: 9}, glDepthMask: [GL_TRUE]], depth: 51, index: 9}
    render_neither: {steps: [render: {unit: 1, size: [4, 8]}], depth: 51, index: 77}
    clear_depth: {steps: [clear_left: [GL_DEPTH_BUFFER_BIT]], depth: 204, index: 77}
    clear_low_bits: {steps: [glStencilMask: [0x0F], clear_left: [GL_STENCIL_BUFFER_BIT], glStencilMask: [255]], depth: 51, index: 73}
    clear_no_bits: {steps: [glStencilMask: [0xFF00], clear_left: [GL_STENCIL_BUFFER_BIT], glClearBufferiv: [GL_STENCIL, 0, [1]],
      glStencilMask: [255]], depth: 51, index: 77}
    invalidate_colour: {steps: [glInvalidateFramebuffer: [GL_FRAMEBUFFER, 1, [GL_COLOR_ATTACHMENT0]]], depth: 51, index: 77}
  array: GL_TEXTURE_2D_ARRAY
  set_up:
    steps:
      - glActiveTexture: [GL_TEXTURE1]
      - filled_texture: {as: colour, internal_format: GL_RGBA8, size: [8, 8]}
      - filled_texture: {as: green_texture, data: green}
      - glActiveTexture: [GL_TEXTURE0]
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $colour}
  attach_new:
    steps:
      - new_texture: {target: $array, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - tex_storage: {target: $array, levels: 2, internal_format: $f.internal, size: [16, 16, 2]}
      - framebuffer_texture: {texture: $tex, target: $array, level: 1, layer: 1, attachment: GL_DEPTH_ATTACHMENT}
      - if: $f.stencil
        then: [framebuffer_texture: {texture: $tex, target: $array, level: 1, layer: 1, attachment: GL_STENCIL_ATTACHMENT}]
      - need_complete_framebuffer: {}
  tested_quad:
    takes: [depth, depth_function, index, stencil_function, operation, size]
    steps:
      - glEnable: [GL_DEPTH_TEST]
      - glEnable: [GL_STENCIL_TEST]
      - glDepthRangef: [$depth, $depth]
      - glDepthFunc: [$depth_function]
      - glStencilFunc: [$stencil_function, $index, 255]
      - glStencilOp: [GL_KEEP, GL_KEEP, $operation]
      - render: {unit: 1, size: $size}
      - glDisable: [GL_DEPTH_TEST]
      - glDisable: [GL_STENCIL_TEST]
  draw_with:
    takes: [depth, index, size: [4, 8]]
    steps: [tested_quad: {depth: $depth, depth_function: GL_ALWAYS, index: $index, stencil_function: GL_ALWAYS, operation: GL_REPLACE, size: $size}]
  clear_left:
    takes: [mask]
    steps:
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [0, 0, 4, 8]
      - glClearDepthf: [0.8]
      - glClearStencil: [9]
      - glClear: [$mask]
      - glDisable: [GL_SCISSOR_TEST]
  # The stencil index shows in where a draw passes the test, which needs no stencil texturing.
  index_is:
    takes: [index, at, size]
    steps:
      - clear_to: {red: 1}
      - glDepthMask: [GL_FALSE]
      - tested_quad: {depth: 0, depth_function: GL_ALWAYS, index: $index, stencil_function: GL_EQUAL, operation: GL_KEEP, size: [8, 8]}
      - glDepthMask: [GL_TRUE]
      - {glReadPixels: [$at.0, $at.1, $size.0, $size.1, GL_RGBA, GL_UNSIGNED_BYTE], returns: green}
  halves_are:
    takes: [depth, index]
    steps:
      - draw: {target: $array, layer: 1, lod: 1, size: [8, 8], is: {layers: [{color: [51, 0, 0, 255]}, {color: [$depth, 0, 0, 255], size: [4, 8]}]}}
      - if: $f.stencil
        then: [index_is: [$index, [0, 0], [4, 8]], index_is: [77, [4, 0], [4, 8]]]
  subjects: formats GL_DEPTH_COMPONENT16 GL_DEPTH24_STENCIL8 GL_DEPTH32F_STENCIL8
cases:
  - name: change_after_a_fill
    about: A draw or a clear changes the aspects and bits that its masks allow, and the same fill again undoes it.
    covers: [behaviour.rendering]
    matrix: {f: $subjects, fill: $fills}
    steps:
      - set_up: []
      - for: {change: $changes}
        do:
          - attach_new: []
          - $fill
          - $change.steps
          - halves_are: [$change.depth, $change.index]
          - $fill
          - $change.steps
          - glFlush: []
          - $fill
          - halves_are: [51, 77]

  - name: fill_after_an_invalidation
    about: What is written after an invalidation is kept, whichever aspects were named and whether or not the image has them.
    covers: [behaviour.rendering]
    matrix: {f: $subjects}
    steps:
      - set_up: []
      - for: {fill: $fills}
        do:
          - for: {aspect: [GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT, GL_DEPTH_STENCIL_ATTACHMENT]}
            do:
              - attach_new: []
              - $fill
              - draw_with: {depth: 0.8, index: 9}
              - glInvalidateFramebuffer: [GL_FRAMEBUFFER, 1, [$aspect]]
              - $fill
              - render: {unit: 1, size: [2, 2]}
              - halves_are: [51, 77]

  - name: other_aspect_outlives_an_invalidation
    about: Invalidating depth keeps the stencil indices that were just written, and the reverse.
    covers: [behaviour.rendering]
    matrix: {f: $packed}
    steps:
      - set_up: []
      - for: {fill: $fills}
        do:
          - attach_new: []
          - $fill
          - glInvalidateFramebuffer: [GL_FRAMEBUFFER, 1, [GL_DEPTH_ATTACHMENT]]
          - glFlush: []
          - index_is: [77, [0, 0], [8, 8]]
          - $fill
          - glInvalidateFramebuffer: [GL_FRAMEBUFFER, 1, [GL_STENCIL_ATTACHMENT]]
          - draw: {target: $array, layer: 1, lod: 1, size: [8, 8], is: {color: [51, 0, 0, 255]}}
