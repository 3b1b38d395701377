spec: texture_images
api: [glcore]
needs: es or gl >= 4.2 or (gl >= 3.3 and GL_ARB_texture_storage)
define:
  layered_targets: targets GL_TEXTURE_3D GL_TEXTURE_1D_ARRAY GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP GL_TEXTURE_CUBE_MAP_ARRAY
  attachment_has:
    takes: [pname, value, point: GL_COLOR_ATTACHMENT0]
    steps:
      - {glGetFramebufferAttachmentParameteriv: [GL_FRAMEBUFFER, $point, $pname], returns: $value}
  status_is:
    takes: [status]
    steps:
      - {glCheckFramebufferStatus: [GL_FRAMEBUFFER], returns: $status}
cases:
  - name: layered
    about: A clear reaches every layer of a layered attachment, and a draw and a read only the first.
    covers: [behaviour.attachment]
    matrix: {t: $layered_targets}
    steps:
      - patterned_storage: {target: $t.target}
      - new_framebuffer: {}
      - glFramebufferTexture: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $tex, 1]
      - need_complete_framebuffer: {}
      - attachment_has: [GL_FRAMEBUFFER_ATTACHMENT_LAYERED, GL_TRUE]
      - {glReadPixels: [0, 0, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: {pattern: 2}}
      - clear_to: {blue: 1}
      - level_holds: {target: $t.target, level: 1, is: blue}
      - {program: {fragment: "out vec4 colour; void main() { colour = vec4(0, 1, 0, 1); }"}, as: program}
      - render: {program: $program, size: [2, 1]}
      - level_holds: {target: $t.target, level: 1, is: {layers: [blue, {color: green, size: [2, 1, 1]}]}}
      - level_holds: {target: $t.target, is: {pattern: 1}}

  - name: layered_under_a_scissor_and_a_mask
    about: A clear of part of the texels, or of some channels, reaches every layer too.
    covers: [behaviour.attachment]
    matrix: {t: targets GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP}
    steps:
      - patterned_storage: {target: $t.target}
      - new_framebuffer: {}
      - glFramebufferTexture: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $tex, 1]
      - clear_to: {blue: 1}
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [1, 1, 2, 1]
      - glColorMask: [GL_TRUE, GL_TRUE, GL_FALSE, GL_TRUE]
      - clear_to: {red: 1, green: 1}
      - level_holds: {target: $t.target, level: 1, is: {layers: [blue, {color: white, at: [1, 1, 0], size: [2, 1, 6]}]}}

  - name: one_image_follows_another
    about: An attachment keeps nothing of the one before it, though only the level, the layer or the layering differs.
    covers: [behaviour.attachment]
    matrix: {t: targets GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP GL_TEXTURE_CUBE_MAP_ARRAY}
    steps:
      - patterned_storage: {target: $t.target}
      - let: {face: $t.target == GL_TEXTURE_CUBE_MAP}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: $t.image, level: 1}
      - clear_to: {red: 1}
      - glFramebufferTexture: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $tex, 1]
      - clear_to: {blue: 1}
      - for: {z: [0, 3]}
        do:
          - framebuffer_texture: {texture: $tex, target: $t.image + $face * $z, level: 1, layer: $z}
          - attachment_has: [GL_FRAMEBUFFER_ATTACHMENT_LAYERED, GL_FALSE]
          - attachment_has: [GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, 1]
          - attachment_has: [GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, $face * ($t.image + $z)]
          # The query's text lists neither cube maps nor their arrays.
          - if: not $t.cube
            then: [attachment_has: [GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, $z]]
          - clear_to: {green: 1}
      - level_holds: {target: $t.target, level: 1, is: {layers: [blue, {color: green, size: [4, 4, 1]}, {color: green, at: [0, 0, 3], size: [4, 4, 1]}]}}
      - filled_texture: {as: plane, internal_format: GL_RGBA8}
      - glFramebufferTexture: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $plane, 0]
      - for: {pname: [GL_FRAMEBUFFER_ATTACHMENT_LAYERED, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE]}
        do: [attachment_has: [$pname, 0]]
      - {glReadPixels: [0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: {pattern: 1}}

  - name: layers_must_agree
    about: A layered attachment goes only with others of its target, and a renderbuffer in its place is not layered.
    covers: [behaviour.attachment]
    steps:
      - patterned_storage: {as: cube, target: GL_TEXTURE_CUBE_MAP}
      - patterned_storage: {as: second, target: GL_TEXTURE_2D_ARRAY}
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - new_framebuffer: {}
      - glFramebufferTexture: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $tex, 0]
      - glFramebufferTexture: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, $second, 0]
      - need_complete_framebuffer: {}
      - glFramebufferTexture: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, $cube, 0]
      - status_is: GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS
      - glFramebufferTextureLayer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, $second, 0, 0]
      - status_is: GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS
      - new_renderbuffer: {internal_format: GL_RGBA8, size: [8, 8]}
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $renderbuffer]
      - need_complete_framebuffer: {}

  - name: depth_and_stencil_share_an_image
    about: One image that is attached as depth and as stencil, at once or in turn, has the same face and layering on both.
    covers: [behaviour.attachment]
    matrix: {points: {at_once: [GL_DEPTH_STENCIL_ATTACHMENT], in_turn: [GL_STENCIL_ATTACHMENT, GL_DEPTH_ATTACHMENT]}}
    steps:
      - patterned_storage: {target: GL_TEXTURE_CUBE_MAP, internal_format: GL_DEPTH24_STENCIL8, format: GL_DEPTH_STENCIL, type: GL_UNSIGNED_INT_24_8}
      - new_framebuffer: {}
      - glDrawBuffer: [GL_NONE]
      - glReadBuffer: [GL_NONE]
      - for: {point: $points}
        do: [glFramebufferTexture: [GL_FRAMEBUFFER, $point, $tex, 1]]
      - for: {point: [GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT]}
        do: [attachment_has: [GL_FRAMEBUFFER_ATTACHMENT_LAYERED, GL_TRUE, $point]]
      - need_complete_framebuffer: {}
      - glClearBufferfi: [GL_DEPTH_STENCIL, 0, 0.2, 7]
      - for: {point: $points}
        do: [glFramebufferTexture2D: [GL_FRAMEBUFFER, $point, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, $tex, 1]]
      - for: {point: [GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT]}
        do: [attachment_has: [GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, $point]]
      - glClearBufferfi: [GL_DEPTH_STENCIL, 0, 0.8, 9]
      - for: {face: $faces}
        do:
          - let: {again: $face == GL_TEXTURE_CUBE_MAP_NEGATIVE_Y}
          - {glGetTexImage: [$face, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8], size: [4, 4], returns: {color: [51 + 153 * $again, 7 + 2 * $again, 0, 0]}}
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0]
      - for: {point: [GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT]}
        do: [attachment_has: [GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, GL_NONE, $point]]

  - name: several_images_of_one_texture
    about: Draw buffers with gaps between them reach their own layers, and the read buffer picks among them.
    covers: [behaviour.attachment]
    matrix: {t: targets GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY}
    steps:
      - patterned_storage: {target: $t.target}
      - new_framebuffer: {}
      - for: {n: [0, 1, 3]}
        do: [glFramebufferTextureLayer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0 + $n, $tex, 0, 4 - $n]]
      - glDrawBuffers: [3, [GL_COLOR_ATTACHMENT3, GL_NONE, GL_COLOR_ATTACHMENT0]]
      - need_complete_framebuffer: {}
      - program:
          fragment: |
            #version 330
            layout(location = 0) out vec4 first;
            layout(location = 2) out vec4 third;
            void main() { first = vec4(1, 0, 0, 1); third = vec4(0, 1, 0, 1); }
        as: program
      - render: {program: $program, size: [8, 2]}
      - glClearBufferfv: [GL_COLOR, 2, [0, 0, 1, 1]]
      - glClearBufferfv: [GL_COLOR, 1, [1, 1, 1, 1]]
      - for: {seen: [[3, red], [1, {pattern: 1, from: [0, 0, 3]}], [0, blue]]}
        do:
          - glReadBuffer: [GL_COLOR_ATTACHMENT0 + $seen.0]
          - {glReadPixels: [0, 0, 8, 2, GL_RGBA, GL_UNSIGNED_BYTE], returns: $seen.1}
      - level_holds: {target: $t.target, is: {layers: [{pattern: 1}, {color: red, at: [0, 0, 1], size: [8, 2, 1]}, {color: blue, at: [0, 0, 4], size: [8, 8, 1]}]}}

  - name: level_is_drawn_from_the_one_before
    about: A level outside the level range can be drawn from one inside it, as programs do to make their own mipmaps.
    covers: [behaviour.attachment, behaviour.level-range]
    api: [glcore, gles3]
    steps:
      - patterned_storage: {}
      - new_framebuffer: {}
      - for: {level: [1, 2]}
        do:
          - level_range: {base: $level - 1, max: $level - 1}
          - framebuffer_texture: {texture: $tex, level: $level}
          - render: {size: [8 >> $level, 4 >> $level], coords: [0, 0, 0.5, 0.5]}
      - level_range: {}
      - for: {level: [0, 1, 2]}
        do: [draw: {lod: $level, size: [8 >> $level, 4 >> $level], is: {pattern: 1}}]

  - name: barrier
    about: After a texture barrier a draw reads what the one before it wrote to the same image.
    covers: [behaviour.attachment]
    needs: gl >= 4.5 or GL_ARB_texture_barrier
    steps:
      - filled_texture: {internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - for: {x: [2, 4, 6]}
        do:
          - render: {at: [$x, 0], size: [2, 4], coords: [($x - 2) / 8.0, 0, $x / 8.0, 1]}
          - glTextureBarrier: []
      - {glReadPixels: [6, 0, 2, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: {pattern: 1}}

  - name: by_name
    about: The commands that name a framebuffer attach a layer, a face or a whole level to it, and to no other.
    covers: [behaviour.attachment]
    needs: gl >= 4.5
    matrix: {t: targets GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP}
    steps:
      - patterned_storage: {target: $t.target}
      - {glCreateFramebuffers: [1], as: named}
      - new_framebuffer: {}
      - glNamedFramebufferTexture: [$named, GL_COLOR_ATTACHMENT0, $tex, 1]
      - glClearNamedFramebufferfv: [$named, GL_COLOR, 0, [0, 0, 1, 1]]
      - glNamedFramebufferTextureLayer: [$named, GL_COLOR_ATTACHMENT0, $tex, 1, 2]
      - glClearNamedFramebufferfv: [$named, GL_COLOR, 0, [0, 1, 0, 1]]
      - attachment_has: [GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, GL_NONE]
      - state_is: [GL_DRAW_FRAMEBUFFER_BINDING, $fbo]
      - level_holds: {target: $t.target, level: 1, is: {layers: [blue, {color: green, at: [0, 0, 2], size: [4, 4, 1]}]}}

  - name: sizes_and_types_follow_the_image
    about: An attachment reports the components of its image as it is now defined, and none that the format lacks.
    covers: [behaviour.attachment, state.level-parameters]
    steps:
      - nearest_texture: {}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - for: {f: formats where color and sized and renders}
        do:
          - format_image: {format: $f, size: [2, 2]}
          - attachment_has: [GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, $f.component_type]
          - attachment_has: [GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, GL_LINEAR + (GL_SRGB - GL_LINEAR) * $f.srgb]
          - for: {c: [[GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, $f.red_bits], [GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE, $f.green_bits],
              [GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE, $f.blue_bits], [GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE, $f.alpha_bits]]}
            do: [attachment_has: [$c.0, {min: $c.1, max: 64 * $c.1}]]

  - name: detaching_ignores_the_rest
    about: With the name 0 the level, the layer and the face are ignored.
    covers: [errors.attach]
    steps:
      - filled_texture: {internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - for: {number: [-1, 100000]}
        do:
          - framebuffer_texture: {texture: $tex}
          - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 0, $number]
          - attachment_has: [GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, GL_NONE]
          - framebuffer_texture: {texture: $tex}
          - glFramebufferTextureLayer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 0, $number, $number]
          - attachment_has: [GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, GL_NONE]
