spec: texture_images
# Sizes at which a driver's tiles end, or its narrow fields overflow.
api: [glcore]
needs: gl >= 3.3
define:
  # The least limits of OpenGL 4.6. `at` is the corner of the last texels, of which there are `end`.
  long_sides:
    width: {target: GL_TEXTURE_2D, size: [16384, 2, 1], at: [16382, 0, 0], end: [2, 2, 1], last: 14}
    height: {target: GL_TEXTURE_2D, size: [2, 16384, 1], at: [0, 16382, 0], end: [2, 2, 1], last: 14}
    row: {target: GL_TEXTURE_1D, size: [16384, 1, 1], at: [16382, 0, 0], end: [2, 1, 1], last: 14}
    depth: {target: GL_TEXTURE_3D, size: [2, 1, 2048], at: [0, 0, 2047], end: [2, 1, 1], last: 11}
    layers: {target: GL_TEXTURE_2D_ARRAY, size: [2, 1, 2048], at: [0, 0, 2047], end: [2, 1, 1], last: 0}
cases:
  - name: end_of_the_longest_side
    about: The last texels of the longest image are updated, read, sampled and rendered to, and its mipmap has every level.
    covers: [behaviour.sizes, behaviour.update, behaviour.attachment, behaviour.generate]
    needs: gl >= 4.5
    matrix: {side: $long_sides}
    steps:
      - nearest_texture: {target: $side.target}
      - tex_image: {target: $side.target, internal_format: GL_RGBA8, size: $side.size, data: blue}
      - if: $side.last
        then:
          - glGenerateMipmap: [$side.target]
          - {glGetTexImage: [$side.target, $side.last, GL_RGBA, GL_UNSIGNED_BYTE], size: [1, 1, 1], returns: blue}
      - tex_sub_image: {target: $side.target, at: $side.at, size: $side.end, data: {pattern: 1}}
      - &end_holds_the_pattern
        glGetTextureSubImage: [$tex, 0, $side.at.0, $side.at.1, $side.at.2, $side.end.0, $side.end.1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 16]
        returns: {pattern: 1}
      - if: $side.target == GL_TEXTURE_3D
        then: [draw: {target: $side.target, slice: [$side.at.2, $side.size.2], size: [2, 1], is: {pattern: 1}}]
        else:
          - draw: {target: $side.target, layer: $side.at.2, size: [$side.end.0, $side.end.1], is: {pattern: 1},
              coords: [1.0 * $side.at.0 / $side.size.0, 1.0 * $side.at.1 / $side.size.1, 1, 1]}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: $side.target, layer: $side.at.2}
      - need_complete_framebuffer: {}
      - {glReadPixels: [$side.at.0, $side.at.1, $side.end.0, $side.end.1, GL_RGBA, GL_UNSIGNED_BYTE], returns: {pattern: 1}}
      - clear_to: {green: 1}
      - {<<: *end_holds_the_pattern, returns: green}

  - name: across_tiles
    about: Updates, copies, blits and clears of regions that cross 64 and 128 texels change those regions alone.
    covers: [behaviour.update, behaviour.copy-update, behaviour.blit, behaviour.attachment]
    matrix: {f: formats GL_R8 GL_RGBA8 GL_RGBA32F}
    steps:
      - nearest_texture: {as: src}
      - format_image: {format: $f, size: [131, 70], data: {pattern: 2}}
      - new_framebuffer: {target: GL_READ_FRAMEBUFFER}
      - framebuffer_texture: {texture: $src, framebuffer: GL_READ_FRAMEBUFFER}
      - nearest_texture: {}
      - format_image: {format: $f, size: [133, 67]}
      - new_framebuffer: {target: GL_DRAW_FRAMEBUFFER}
      - framebuffer_texture: {texture: $tex, framebuffer: GL_DRAW_FRAMEBUFFER}
      - glBlitFramebuffer: [1, 2, 130, 68, 3, 1, 132, 67, GL_COLOR_BUFFER_BIT, GL_NEAREST]
      - copy_tex_sub_image: {at: [59, 61], from: [62, 1], size: [67, 5]}
      - format_sub_image: {format: $f, at: [125, 3], size: [7, 63], data: {pattern: 3}}
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [63, 30, 2, 35]
      - clear_to: {red: 1}
      - glGetTexImage: [GL_TEXTURE_2D, 0, $f.format, $f.type]
        size: [133, 67]
        returns:
          stored: $f.internal
          layers:
            - {pattern: 1}
            - {pattern: 2, from: [1, 2], at: [3, 1], size: [129, 66]}
            - {pattern: 2, from: [62, 1], at: [59, 61], size: [67, 5]}
            - {pattern: 3, at: [125, 3], size: [7, 63]}
            - {color: red, at: [63, 30], size: [2, 35]}

  - name: whole_image_is_drawn_into_another
    about: A draw that copies whole tiles texel for texel keeps the order of the channels, and gives a missing alpha as 1.
    covers: [behaviour.attachment, behaviour.formats]
    matrix: {order: [GL_RGBA, GL_BGRA], internal: [GL_RGBA, GL_RGB]}
    steps:
      - nearest_texture: {as: canvas}
      - tex_image: {size: [130, 66], format: GL_BGRA, data: white}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $canvas}
      - need_complete_framebuffer: {}
      - nearest_texture: {}
      - tex_image: {internal_format: $internal, size: [130, 66], format: $order, data: {pattern: 1}}
      - render: {size: [130, 66]}
      - {glReadPixels: [0, 0, 130, 66, GL_RGBA, GL_UNSIGNED_BYTE], returns: {pattern: 1, stored: $internal}}
