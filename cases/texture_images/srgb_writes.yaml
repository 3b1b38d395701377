spec: texture_images
api: [glcore]
needs: gl >= 3.3
define:
  # OpenGL 3.3 does not list the encoding among what applies to a clear.
  clears_encode: gl >= 4.5
  # 0.2, 0.5 and 0.8, and their sRGB encodings.
  linear: {color: [51, 128, 204, 128], within: 2}
  encoded: {color: [124, 188, 231, 128], within: 2}
  attached_image:
    takes: [data: black, internal_format: GL_SRGB8_ALPHA8, as: tex, framebuffer: GL_FRAMEBUFFER]
    steps:
      - filled_texture: {as: $as, size: [4, 2], internal_format: $internal_format, data: $data}
      - new_framebuffer: {target: $framebuffer}
      - framebuffer_texture: {texture: $$as, framebuffer: $framebuffer}
  stores:
    takes: [is, level: 0, size: [4, 2]]
    steps:
      - {glGetTexImage: [GL_TEXTURE_2D, $level, GL_RGBA, GL_UNSIGNED_BYTE], size: $size, returns: $is}
  # Ends with the encoding off, so that each kind of write sees it change both ways.
  switches: [{set: glDisable, gives: $linear}, {set: glEnable, gives: $encoded}, {set: glDisable, gives: $linear}]
  blit:
    steps:
      - glBlitFramebuffer: [0, 0, 4, 2, 0, 0, 4, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST]
cases:
  - name: clears
    about: A clear encodes its colour exactly while FRAMEBUFFER_SRGB is on.
    covers: [behaviour.srgb, behaviour.attachment]
    needs: $clears_encode
    steps:
      - attached_image: {}
      - for: {switch: $switches}
        do:
          - $switch.set: [GL_FRAMEBUFFER_SRGB]
          - clear_to: {red: 0.2, green: 0.5, blue: 0.8, alpha: 0.5}
          - stores: {is: $switch.gives}

  - name: draws
    about: A draw encodes its colour exactly while FRAMEBUFFER_SRGB is on, and so does a clear of a part.
    covers: [behaviour.srgb, behaviour.attachment]
    steps:
      - attached_image: {}
      - {program: {fragment: "out vec4 colour; void main() { colour = vec4(0.2, 0.5, 0.8, 0.5); }"}, as: program}
      - for: {switch: $switches}
        do:
          - $switch.set: [GL_FRAMEBUFFER_SRGB]
          - render: {program: $program, size: [4, 2]}
          - stores: {is: $switch.gives}
      - if: $clears_encode
        then:
          - glEnable: [GL_SCISSOR_TEST]
          - glScissor: [1, 0, 2, 1]
          - glEnable: [GL_FRAMEBUFFER_SRGB]
          - glClearBufferfv: [GL_COLOR, 0, [0.2, 0.5, 0.8, 0.5]]
          - stores: {is: {layers: [$linear, {layers: [$encoded], at: [1, 0], size: [2, 1]}]}}

  - name: linear_image_is_not_encoded
    about: FRAMEBUFFER_SRGB does nothing to an image of another format, also one that was sRGB before.
    covers: [behaviour.srgb, behaviour.attachment]
    needs: $clears_encode
    steps:
      - attached_image: {}
      - glEnable: [GL_FRAMEBUFFER_SRGB]
      - for: {turn: [[GL_RGBA8, $linear], [GL_SRGB8_ALPHA8, $encoded], [GL_RGBA8, $linear]]}
        do:
          - tex_image: {internal_format: $turn.0, size: [4, 2]}
          - clear_to: {red: 0.2, green: 0.5, blue: 0.8, alpha: 0.5}
          - stores: {is: $turn.1}

  - name: blending_is_linear
    about: Blending decodes the stored colour first.
    covers: [behaviour.srgb]
    steps:
      - attached_image: {data: {color: [124, 124, 124, 64]}}
      - {program: {fragment: "out vec4 colour; void main() { colour = vec4(0.0, 0.3, 0.6, 0.25); }"}, as: program}
      - glEnable: [GL_FRAMEBUFFER_SRGB]
      - glEnable: [GL_BLEND]
      - glBlendFunc: [GL_ONE, GL_ONE]
      - render: {program: $program, size: [4, 2]}
      - stores: {is: $encoded}

  - name: blits
    about: With FRAMEBUFFER_SRGB on a blit decodes its source and encodes its destination, and with it off does neither.
    covers: [behaviour.srgb, behaviour.blit]
    # Earlier versions disagree on the source.
    needs: gl >= 4.4
    steps:
      - for:
          way:
            - {from: GL_SRGB8_ALPHA8, to: GL_RGBA8, given: $encoded, converted: $linear}
            - {from: GL_RGBA8, to: GL_SRGB8_ALPHA8, given: $linear, converted: $encoded}
            - {from: GL_SRGB8_ALPHA8, to: GL_SRGB8_ALPHA8, given: $encoded, converted: $encoded}
        do:
          - attached_image: {as: src, internal_format: $way.from, data: $way.given, framebuffer: GL_READ_FRAMEBUFFER}
          - attached_image: {internal_format: $way.to, framebuffer: GL_DRAW_FRAMEBUFFER}
          - blit: {}
          - stores: {is: $way.given}
          - glEnable: [GL_FRAMEBUFFER_SRGB]
          - blit: {}
          - stores: {is: $way.converted}
          - glDisable: [GL_FRAMEBUFFER_SRGB]

  - name: transfers_do_not_encode
    about: FRAMEBUFFER_SRGB has no part in uploads, read-backs, texture clears and image copies.
    covers: [behaviour.srgb, behaviour.unpack-buffer, behaviour.pack-buffer]
    steps:
      - glEnable: [GL_FRAMEBUFFER_SRGB]
      - attached_image: {data: {pattern: 1}}
      - stores: {is: {pattern: 1}}
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 128, data: &floats {pattern: 2, size: [4, 2], format: GL_RGBA, type: GL_FLOAT}}
      - tex_sub_image: {size: [4, 2], type: GL_FLOAT, data: {offset: 0}}
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, 0]
      - stores: {is: {pattern: 2}}
      - new_buffer: {target: GL_PIXEL_PACK_BUFFER, bytes: 128}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT], size: [4, 2], offset: 0}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, is: *floats}
      - glBindBuffer: [GL_PIXEL_PACK_BUFFER, 0]
      - if: gl >= 4.4
        then:
          - glClearTexImage: [$tex, 0, GL_RGBA, GL_FLOAT, $linear]
          - stores: {is: $linear}
          - filled_texture: {as: copy, size: [4, 2], internal_format: GL_RGBA8}
          - glCopyImageSubData: [$tex, GL_TEXTURE_2D, 0, 0, 0, 0, $copy, GL_TEXTURE_2D, 0, 0, 0, 0, 4, 2, 1]
          - stores: {is: $linear}

  - name: generation_keeps_one_colour
    about: One sRGB colour stays the same in generated levels, whether or not encoding and decoding are on.
    covers: [behaviour.srgb, behaviour.generate]
    steps:
      - for: {switch: [glEnable, glDisable]}
        do:
          - $switch: [GL_FRAMEBUFFER_SRGB]
          - for: {decode: [GL_DECODE_EXT, GL_SKIP_DECODE_EXT]}
            do:
              - filled_texture: {size: [4, 2], internal_format: GL_SRGB8_ALPHA8, data: $linear}
              - if: GL_EXT_texture_sRGB_decode
                then: [glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, $decode]]
              - glGenerateMipmap: [GL_TEXTURE_2D]
              - stores: {level: 2, size: [1, 1], is: $linear}

  - name: view_decides
    about: Rendering encodes by the format of the attached view, and not by its original's.
    covers: [behaviour.srgb, behaviour.attachment]
    needs: $clears_encode
    steps:
      - new_framebuffer: {}
      - glEnable: [GL_FRAMEBUFFER_SRGB]
      - for: {pair: [[GL_RGBA8, GL_SRGB8_ALPHA8, $encoded], [GL_SRGB8_ALPHA8, GL_RGBA8, $linear]]}
        do:
          - new_texture: {}
          - tex_storage: {internal_format: $pair.0, size: [4, 2]}
          - {glGenTextures: [1], as: view}
          - glTextureView: [$view, GL_TEXTURE_2D, $tex, $pair.1, 0, 1, 0, 1]
          - framebuffer_texture: {texture: $view}
          - clear_to: {red: 0.2, green: 0.5, blue: 0.8, alpha: 0.5}
          - stores: {is: $pair.2}

  - name: pop_restores_the_encoding
    about: The colour buffer group and the enables both bring FRAMEBUFFER_SRGB back for the next clear.
    covers: [behaviour.srgb]
    api: [gl]
    needs: $clears_encode
    steps:
      - attached_image: {}
      - glEnable: [GL_FRAMEBUFFER_SRGB]
      - for: {mask: [GL_COLOR_BUFFER_BIT, GL_ENABLE_BIT]}
        do:
          - glPushAttrib: [$mask]
          - glDisable: [GL_FRAMEBUFFER_SRGB]
          - clear_to: {}
          - glPopAttrib: []
          - clear_to: {red: 0.2, green: 0.5, blue: 0.8, alpha: 0.5}
          - stores: {is: $encoded}
