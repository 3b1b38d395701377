spec: texture_clear
needs: es or $can_invalidate
cases:
  - name: one_image_alone
    about: Invalidating an attached image leaves the texture's other levels, layers and faces.
    covers: [behaviour.invalidate-attachment]
    matrix: {t: targets GL_TEXTURE_2D GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP}
    steps:
      - patterned_storage: {target: $t.target}
      - let: {z: $t.dimensions == 3}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: $t.image, level: 1, layer: $z}
      - clear_to: {red: 1}
      - glInvalidateFramebuffer: [GL_FRAMEBUFFER, 1, [GL_COLOR_ATTACHMENT0]]
      - level_holds: {target: $t.target, is: {pattern: 1}}
      - level_holds: {target: $t.target, level: 1, is: {layers: [{pattern: 2}, {color: undefined, at: [0, 0, $z], size: [4, 4, 1]}]}}
      - level_holds: {target: $t.target, level: 2, is: {pattern: 3}}

  - name: region_alone
    about: Invalidating part of an attachment keeps what was rendered around it, and an overhanging part is cut off.
    covers: [behaviour.invalidate-attachment]
    steps:
      - patterned_storage: {}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - clear_to: {green: 1}
      - glInvalidateSubFramebuffer: [GL_FRAMEBUFFER, 1, [GL_COLOR_ATTACHMENT0], 3, -2, 100, 100]
      - level_holds: {is: {layers: [green, {color: undefined, at: [3, 0]}]}}

  - name: later_writes_stay
    about: An update after the invalidation stays, and an image without alpha is still opaque.
    covers: [behaviour.invalidate-attachment]
    matrix: {f: formats GL_RGBA8 GL_RGB8}
    steps:
      - patterned_storage: {internal_format: $f.internal, format: $f.format}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - need_complete_framebuffer: {}
      - clear_to: {red: 1}
      - glInvalidateFramebuffer: [GL_FRAMEBUFFER, 1, [GL_COLOR_ATTACHMENT0]]
      - tex_sub_image: {size: [4, 4], format: $f.format, data: {pattern: 9}}
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [4, 0, 4, 4]
      - clear_to: {green: 1}
      - draw: {format: $f.internal, size: [8, 4], is: {layers: [{pattern: 9}, {color: green, at: [4, 0]}]}}

  - name: one_aspect_alone
    about: Invalidating the stencil of a combined image keeps its depth.
    covers: [behaviour.invalidate-attachment]
    matrix: {f: formats where sized and depth and stencil}
    steps:
      - patterned_storage: {internal_format: $f.internal, format: $f.format, type: $f.type}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, attachment: GL_DEPTH_STENCIL_ATTACHMENT}
      - glInvalidateFramebuffer: [GL_FRAMEBUFFER, 1, [GL_STENCIL_ATTACHMENT]]
      - level_holds: {format: $f.internal, is: {pattern: 1}}
