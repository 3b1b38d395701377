spec: texture_views
# Each command must go by the view's format, and not by that of the data store.
api: [glcore]
define:
  pairs:
    integers_as_colours: {original: GL_R32UI, format: GL_RED_INTEGER, type: GL_UNSIGNED_INT}
    floats_as_colours: {original: GL_RG16F, format: GL_RG, type: GL_HALF_FLOAT}
    srgb_as_colours: {original: GL_SRGB8_ALPHA8, format: GL_RGBA, type: GL_UNSIGNED_BYTE}
  # Binds an RGBA8 view of layer 2 and the last two levels, which is 4 by 4 and holds pattern 7.
  colour_view:
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY, internal_format: $pair.original, format: $pair.format, type: $pair.type}
      - new_view: {level: 1, levels: 2, layer: 2}
      - bind_for_drawing: {levels: 2}
      - tex_sub_image: {size: [4, 4], data: {pattern: 7}}
  bound_image_is:
    takes: [is, level: 0]
    steps:
      - {glGetTexImage: [GL_TEXTURE_2D, $level, GL_BGRA, GL_FLOAT], size: [4 >> $level, 4 >> $level], returns: $is}
cases:
  - name: read_from
    about: Read-backs and copies take a view's texels in the view's format.
    covers: [behaviour.reinterpretation]
    matrix: {pair: $pairs}
    steps:
      - colour_view: {}
      - bound_image_is: {is: {pattern: 7}}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $view}
      - {glReadPixels: [1, 1, 3, 2, GL_RGBA, GL_FLOAT], returns: {pattern: 7, from: [1, 1]}}
      - nearest_texture: {as: copy}
      - copy_tex_image: {internal_format: GL_RGBA16, size: [4, 4]}
      - bound_image_is: {is: {pattern: 7}}

  - name: copy_into
    about: A copy from a framebuffer converts to the view's format.
    covers: [behaviour.reinterpretation, behaviour.shared]
    matrix: {pair: $pairs}
    steps:
      - filled_texture: {as: source, internal_format: GL_RGBA16, data: {pattern: 9}}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source}
      - colour_view: {}
      - copy_tex_sub_image: {at: [1, 1], size: [2, 3]}
      - bound_image_is: {is: {layers: [{pattern: 7}, {pattern: 9, at: [1, 1], size: [2, 3]}], within: 2}}

  - name: blit_into
    about: A blit converts to the view's format.
    covers: [behaviour.reinterpretation, behaviour.shared]
    matrix: {pair: $pairs}
    steps:
      - filled_texture: {as: source, internal_format: GL_RGBA16, data: {pattern: 9}}
      - new_framebuffer: {target: GL_READ_FRAMEBUFFER}
      - framebuffer_texture: {texture: $source, framebuffer: GL_READ_FRAMEBUFFER}
      - colour_view: {}
      - new_framebuffer: {target: GL_DRAW_FRAMEBUFFER}
      - framebuffer_texture: {texture: $view, framebuffer: GL_DRAW_FRAMEBUFFER}
      - glBlitFramebuffer: [0, 0, 2, 3, 1, 1, 3, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST]
      - bound_image_is: {is: {layers: [{pattern: 7}, {pattern: 9, at: [1, 1], size: [2, 3]}], within: 2}}

  - name: clear_texture
    about: A texture clear converts its value to the view's format.
    covers: [behaviour.reinterpretation, behaviour.shared]
    needs: gl >= 4.4 or GL_ARB_clear_texture
    matrix: {pair: $pairs}
    steps:
      - colour_view: {}
      - glClearTexSubImage: [$view, 0, 1, 1, 0, 2, 3, 1, GL_RGBA, GL_FLOAT, {color: [10, 70, 130, 190]}]
      - bound_image_is: {is: {layers: [{pattern: 7}, {color: [10, 70, 130, 190], at: [1, 1], size: [2, 3]}]}}

  - name: generate
    about: Mipmap generation filters in the view's format.
    covers: [behaviour.reinterpretation]
    matrix: {pair: $pairs}
    steps:
      - colour_view: {}
      # As half floats, these bytes are not a number.
      - tex_sub_image: {size: [4, 4], data: &bytes {color: [10, 126, 130, 254]}}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - bound_image_is: {level: 1, is: *bytes}

  - name: stencil_of_a_view
    about: A view samples the stencil of its own level and layer, while its original samples depth.
    covers: [behaviour.selection, state.own-parameters]
    needs: gl >= 4.3
    matrix: {f: formats where sized and depth and stencil}
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY, internal_format: $f.internal, format: $f.format, type: $f.type}
      - new_view: {format: $f.internal, level: 1, layer: 4}
      - bind_for_drawing: {}
      - draw: {format: $f.internal, size: [4, 4], is: &chosen {pattern: 2, from: [0, 0, 4]}}
      - glTexParameteri: [GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_STENCIL_INDEX]
      - draw: {format: $f.internal, aspect: stencil, size: [4, 4], is: *chosen}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, $f.format, $f.type], size: [4, 4], returns: {layers: [*chosen], stored: $f.internal}}
