spec: texture_depth_stencil
needs: es or gl >= 3.3
define:
  # Makes $source with pattern 2, and binds a framebuffer that has it.
  source_framebuffer:
    steps:
      - nearest_texture: {as: source}
      - format_image: {format: $f, size: [7, 5], data: {pattern: 2}}
      - framebuffer_of: {texture: $source, as: source_fbo}
cases:
  - name: clear_reaches_one_image
    about: A scissored clear of one layer or face of a later level leaves all else as it was uploaded.
    covers: [behaviour.rendering]
    matrix: {f: formats where typical and not color, t: targets GL_TEXTURE_2D GL_TEXTURE_CUBE_MAP GL_TEXTURE_2D_ARRAY}
    steps:
      - nearest_texture: {target: $t.target}
      - level_range: {target: $t.target, max: 1}
      - for: {face: $t.faces}
        do:
          - for: {level: [0, 1]}
            do: [format_image: {format: $f, target: $face, level: $level, size: [10 >> $level, 10 >> $level, 3], data: {pattern: $level}}]
      - framebuffer_of: {texture: $tex, target: $t.image, level: 1, layer: 1}
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [1, 2, 3, 2]
      - clear: {}
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - shows: {target: $t.image, bind: $t.target, layer: $t.array, size: [10, 10], is: {pattern: 0, from: [0, 0, $t.array]}}
      - glTexParameteri: [$t.target, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - shows: {target: $t.image, bind: $t.target, layer: $t.array, lod: 1, size: [5, 5],
          is: {layers: [{pattern: 1, from: [0, 0, $t.array]}, {layers: [$cleared], at: [1, 2], size: [3, 2]}]}}
      - if: $t.target != GL_TEXTURE_2D
        then: [shows: {target: $t.image + $t.cube, bind: $t.target, lod: 1, size: [5, 5]}]
  - name: clear_of_one_aspect
    about: A clear of the depth keeps the stencil index, and the reverse.
    covers: [behaviour.rendering]
    needs: $stencil_texturing
    matrix:
      f: $packed
      first:
        depth: {is_depth: 1, changed: depth, kept: stencil}
        stencil: {is_depth: 0, changed: stencil, kept: depth}
    steps:
      - patterned_texture: {}
      - framebuffer_of: {texture: $tex}
      - if: $first.is_depth
        then: [glClearBufferfv: [GL_DEPTH, 0, [0.25]]]
        else: [glClearBufferiv: [GL_STENCIL, 0, [77]]]
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - texels: {texture: $tex, format: $f.internal, aspect: $first.changed, size: [7, 5], is: $cleared}
      - texels: {texture: $tex, format: $f.internal, aspect: $first.kept, size: [7, 5], is: {pattern: 1}}
  - name: update_after_a_clear
    about: An update of a part lands on top of a clear that nothing has read yet.
    covers: [behaviour.rendering, behaviour.upload]
    matrix: {f: $all}
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [7, 5], data: null}
      - framebuffer_of: {texture: $tex}
      - clear: {}
      - format_sub_image: {format: $f, at: [2, 1], size: [3, 3], data: {pattern: 2}}
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - shows: {is: {layers: [$cleared, {pattern: 2, at: [2, 1], size: [3, 3]}]}}
  - name: blit
    about: A blit moves the depth and the stencil index of its rectangle.
    covers: [behaviour.rendering]
    matrix: {f: $all}
    steps:
      - source_framebuffer: {}
      - patterned_texture: {}
      - framebuffer_of: {texture: $tex}
      - glBindFramebuffer: [GL_READ_FRAMEBUFFER, $source_fbo]
      - glBlitFramebuffer: [1, 2, 4, 4, 3, 0, 6, 2, $f.depth * GL_DEPTH_BUFFER_BIT | $f.stencil * GL_STENCIL_BUFFER_BIT, GL_NEAREST]
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - shows: {is: {layers: [{pattern: 1}, {pattern: 2, from: [1, 2], at: [3, 0], size: [3, 2]}]}}
  - name: copy
    about: A copy takes the framebuffer's depth and stencil index, for a new image and for an update.
    covers: [behaviour.copy]
    api: [glcore]
    matrix: {f: $all}
    steps:
      - source_framebuffer: {}
      # Every copy needs a read buffer, also one that takes no colour.
      - new_renderbuffer: {internal_format: GL_RGBA8, size: [7, 5]}
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $renderbuffer]
      - glReadBuffer: [GL_COLOR_ATTACHMENT0]
      - need_complete_framebuffer: {}
      - nearest_texture: {}
      - copy_tex_image: {internal_format: $f.internal, from: [1, 1], size: [6, 4]}
      - shows: {size: [6, 4], is: {pattern: 2, from: [1, 1]}}
      - copy_tex_sub_image: {at: [3, 2], size: [2, 2]}
      - shows: {size: [6, 4], is: {layers: [{pattern: 2, from: [1, 1]}, {pattern: 2, at: [3, 2], size: [2, 2]}]}}
  - name: copy_converts
    about: A copy converts the depth to the image's own format, and reaches one layer of an array.
    covers: [behaviour.copy]
    api: [glcore]
    matrix: {f: formats where typical and depth, to: formats where typical and depth and not stencil and internal != $f.internal}
    steps:
      - source_framebuffer: {}
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - format_image: {format: $to, target: GL_TEXTURE_2D_ARRAY, size: [7, 5, 2]}
      - copy_tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, at: [0, 0, 1], size: [7, 5]}
      - draw: {target: GL_TEXTURE_2D_ARRAY, format: $to.internal, layer: 1, size: [7, 5], is: {pattern: 2, stored: $f.internal}}
      - draw: {target: GL_TEXTURE_2D_ARRAY, format: $to.internal, size: [7, 5], is: {pattern: 1}}
