spec: texture_images
api: [gl, glcore, gles3]
needs: es or gl >= 3.0
define:
  blit:
    takes: [from: [0, 0, 4, 2], to: [0, 0, 4, 2], mask: GL_COLOR_BUFFER_BIT, filter: GL_NEAREST, error: null]
    steps:
      - {glBlitFramebuffer: [$from.0, $from.1, $from.2, $from.3, $to.0, $to.1, $to.2, $to.3, $mask, $filter], error: $error}
  # Attaches a new 8 by 4 texture to a new framebuffer, which is bound to the target `framebuffer`.
  attached_texture:
    takes: [framebuffer, as, seed, internal_format: GL_RGBA8, format: GL_RGBA, type: GL_UNSIGNED_BYTE, attachment: GL_COLOR_ATTACHMENT0]
    steps:
      - nearest_texture: {as: $as}
      - tex_image: {internal_format: $internal_format, size: [8, 4], format: $format, type: $type, data: {pattern: $seed}}
      - new_framebuffer: {target: $framebuffer}
      - framebuffer_texture: {texture: $$as, attachment: $attachment, framebuffer: $framebuffer}
      # Before GL 4.1 a framebuffer is incomplete while it names a colour buffer that it lacks.
      - if: $attachment != GL_COLOR_ATTACHMENT0 and $framebuffer == GL_READ_FRAMEBUFFER
        then: [glReadBuffer: [GL_NONE]]
      - if: $attachment != GL_COLOR_ATTACHMENT0 and $framebuffer == GL_DRAW_FRAMEBUFFER
        then: [glDrawBuffers: [1, [GL_NONE]]]
      - need_complete_framebuffer: {target: $framebuffer}
  both_sides:
    steps:
      - attached_texture: {framebuffer: GL_READ_FRAMEBUFFER, as: src, seed: 20}
      - attached_texture: {framebuffer: GL_DRAW_FRAMEBUFFER, as: tex, seed: 1}
  destination_is:
    takes: [picture]
    steps:
      - texels: {texture: $tex, size: [8, 4], is: $picture}
cases:
  - name: between_images
    about: A blit goes from one attached level and layer to another of the same texture, and changes nothing else.
    covers: [behaviour.blit]
    api: [glcore, gles3]
    needs: es or gl >= 4.2 or GL_ARB_texture_storage
    matrix: {t: targets where mipmaps and axes > 1}
    steps:
      - patterned_storage: {target: $t.target}
      - let: {z: $t.dimensions == 3}
      - new_framebuffer: {target: GL_READ_FRAMEBUFFER}
      - framebuffer_texture: {texture: $tex, target: $t.image, level: 1, layer: $z, framebuffer: GL_READ_FRAMEBUFFER}
      - new_framebuffer: {target: GL_DRAW_FRAMEBUFFER}
      - framebuffer_texture: {texture: $tex, target: $t.image, layer: 4 * $z, framebuffer: GL_DRAW_FRAMEBUFFER}
      - blit: {from: [1, 0, 4, 2], to: [3, 1, 6, 3]}
      - level_holds: {texture: $tex, target: $t.target, is: {layers: [{pattern: 1}, {pattern: 2, from: [1, 0, $z], at: [3, 1, 4 * $z], size: [3, 2, 1]}]}}
      - level_holds: {texture: $tex, target: $t.target, level: 1, is: {pattern: 2}}

  - name: flips_and_scales
    about: Reversed corners flip the image, and a larger rectangle repeats its texels.
    covers: [behaviour.blit]
    steps:
      - both_sides: {}
      - glBindTexture: [GL_TEXTURE_2D, $src]
      - tex_sub_image: {size: [2, 2], data: {texels: [red, green, blue, yellow]}}
      - blit: {from: [0, 0, 2, 2], to: [4, 2, 0, 0]}
      - texels: {texture: $tex, size: [4, 2], is: {texels: [yellow, yellow, blue, blue, green, green, red, red]}}

  - name: scissor_and_edges
    about: The scissor and the destination's edge cut a blit off without moving it, and the colour mask does not apply.
    covers: [behaviour.blit]
    steps:
      - both_sides: {}
      - draw: {size: [8, 4], is: {pattern: 1}}
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [0, 2, 100, 100]
      - glColorMask: [GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE]
      - blit: {from: [0, 0, 8, 4], to: [5, 1, 13, 5]}
      - draw: {size: [8, 4], is: {layers: [{pattern: 1}, {pattern: 20, from: [0, 1], at: [5, 2]}]}}

  - name: converts
    about: Missing components come as 0 and 1, extra ones are dropped, and the source's swizzle plays no part.
    covers: [behaviour.blit]
    api: [glcore, gles3]
    needs: es or gl >= 3.3
    matrix: {f: formats GL_R8 GL_RGB8 GL_RGB565 GL_RGB10_A2, direction: {from: {out: 1}, into: {out: 0}}}
    steps:
      - attached_texture: {framebuffer: GL_READ_FRAMEBUFFER + 1 - $direction.out, as: narrow, seed: 20, internal_format: $f.internal,
          format: $f.format, type: $f.type}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ONE]
      - attached_texture: {framebuffer: GL_READ_FRAMEBUFFER + $direction.out, as: wide, seed: 1}
      - glDisable: [GL_DITHER]
      - blit: {from: [0, 0, 8, 4], to: [0, 0, 8, 4]}
      - if: $direction.out
        then: [texels: {texture: $wide, size: [8, 4], is: {pattern: 20, stored: [$f.internal, GL_RGBA8]}}]
        else: [texels: {texture: $narrow, format: $f.internal, size: [8, 4], is: {pattern: 1, stored: GL_RGBA8}}]

  - name: one_aspect
    about: A blit of depth alone leaves the stencil of a combined image, and the reverse.
    covers: [behaviour.blit]
    api: [glcore, gles3]
    needs: gl or es >= 3.1
    matrix: {f: formats where sized and depth and stencil, aspect: {depth: {depth: 1}, stencil: {depth: 0}}}
    steps:
      - attached_texture: {framebuffer: GL_READ_FRAMEBUFFER, as: src, seed: 20, internal_format: $f.internal,
          format: $f.format, type: $f.type, attachment: GL_DEPTH_STENCIL_ATTACHMENT}
      - attached_texture: {framebuffer: GL_DRAW_FRAMEBUFFER, as: tex, seed: 1, internal_format: $f.internal,
          format: $f.format, type: $f.type, attachment: GL_DEPTH_STENCIL_ATTACHMENT}
      - blit: {from: [0, 0, 8, 4], to: [0, 0, 8, 4], mask: GL_DEPTH_BUFFER_BIT * $aspect.depth + GL_STENCIL_BUFFER_BIT * (1 - $aspect.depth)}
      - texels: {texture: $tex, format: $f.internal, size: [8, 4], is: {pattern: 1 + 19 * $aspect.depth}}
      - texels: {texture: $tex, format: $f.internal, aspect: stencil, size: [8, 4], is: {pattern: 20 - 19 * $aspect.depth}}

  - name: by_name
    about: A blit by name uses framebuffers that are not bound, and refuses a name that is none.
    covers: [behaviour.blit, errors.blit]
    api: [glcore]
    needs: gl >= 4.5 or GL_ARB_direct_state_access
    steps:
      - attached_texture: {framebuffer: GL_READ_FRAMEBUFFER, as: src, seed: 20}
      - let: {source_fbo: $fbo}
      - attached_texture: {framebuffer: GL_DRAW_FRAMEBUFFER, as: tex, seed: 1}
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - {glGenFramebuffers: [1], as: unbound}
      - {glBlitNamedFramebuffer: [$unbound, $fbo, 0, 0, 8, 4, 0, 0, 8, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST], error: GL_INVALID_OPERATION}
      - glBlitNamedFramebuffer: [$source_fbo, $fbo, 0, 0, 3, 2, 1, 1, 4, 3, GL_COLOR_BUFFER_BIT, GL_NEAREST]
      - destination_is: {layers: [{pattern: 1}, {pattern: 20, at: [1, 1], size: [3, 2]}]}

  - name: bad_arguments
    about: A bad mask or filter and an incomplete source are refused, and a buffer that one side lacks is passed over.
    covers: [errors.blit]
    steps:
      - both_sides: {}
      - blit: {mask: GL_COLOR_BUFFER_BIT | 1, error: GL_INVALID_VALUE}
      - blit: {filter: GL_NEAREST_MIPMAP_NEAREST, error: GL_INVALID_ENUM}
      - blit: {mask: GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, filter: GL_LINEAR, error: GL_INVALID_OPERATION}
      - blit: {mask: GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT}
      - glBindTexture: [GL_TEXTURE_2D, $src]
      - tex_image: {internal_format: GL_RGBA8, size: [0, 0]}
      - blit: {error: GL_INVALID_FRAMEBUFFER_OPERATION}
      - destination_is: {pattern: 1}

  - name: kinds_must_agree
    about: Integers go only to integers of the same sign, and only with the nearest filter.
    covers: [errors.blit, behaviour.blit]
    api: [glcore, gles3]
    matrix: {f: &kinds formats GL_RGBA8 GL_RGBA8UI GL_RGBA16I}
    steps:
      - attached_texture: {framebuffer: GL_READ_FRAMEBUFFER, as: src, seed: 20, internal_format: $f.internal,
          format: $f.format, type: $f.type}
      - for: {g: *kinds}
        do:
          - attached_texture: {framebuffer: GL_DRAW_FRAMEBUFFER, as: tex, seed: 1, internal_format: $g.internal,
              format: $g.format, type: $g.type}
          - if: $g.internal != $f.internal
            then: [blit: {error: GL_INVALID_OPERATION}]
          - if: $f.integer
            then: [blit: {filter: GL_LINEAR, error: GL_INVALID_OPERATION}]
          - texels: {texture: $tex, format: $g.internal, size: [8, 4], is: {pattern: 1}}
          - if: $g.internal == $f.internal
            then: [blit: {}, texels: {texture: $tex, format: $g.internal, size: [4, 2], is: {pattern: 20}}]

  - name: depth_formats_must_agree
    about: Depth is not converted.
    covers: [errors.blit]
    api: [glcore, gles3]
    steps:
      - attached_texture: {framebuffer: GL_READ_FRAMEBUFFER, as: src, seed: 20, internal_format: GL_DEPTH_COMPONENT32F,
          format: GL_DEPTH_COMPONENT, type: GL_FLOAT, attachment: GL_DEPTH_ATTACHMENT}
      - attached_texture: {framebuffer: GL_DRAW_FRAMEBUFFER, as: tex, seed: 1, internal_format: GL_DEPTH_COMPONENT16,
          format: GL_DEPTH_COMPONENT, type: GL_UNSIGNED_SHORT, attachment: GL_DEPTH_ATTACHMENT}
      - blit: {mask: GL_DEPTH_BUFFER_BIT, error: GL_INVALID_OPERATION}
      - texels: {texture: $tex, format: GL_DEPTH_COMPONENT16, size: [8, 4], is: {pattern: 1}}

  - name: es_needs_two_images
    about: On ES one image cannot be both source and destination.
    covers: [errors.blit]
    api: [gles3]
    steps:
      - both_sides: {}
      - framebuffer_texture: {texture: $tex, framebuffer: GL_READ_FRAMEBUFFER}
      - blit: {to: [4, 2, 8, 4], error: GL_INVALID_OPERATION}
      - destination_is: {pattern: 1}
