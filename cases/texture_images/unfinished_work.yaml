# Drivers queue draws, clears and uploads, merge them, and drop those that seem needless. A look at the texels ends all
# that, so these cases give several commands before they look.
spec: texture_images
api: [gles3]
define:
  # The image that is worked on is 8 by 8, in a texture of two levels. The procedures find its row in the matrix
  # variable `s`. Here and in `writes`, `n` numbers the rows, so that each gets other choices of `interrupt` and `image_is`.
  subjects:
    level_0: {n: 0, bind: GL_TEXTURE_2D, image: GL_TEXTURE_2D, faces: [GL_TEXTURE_2D], level: 0, base: 0, layer: 0,
      immutable: 0, samples: 0, internal: GL_RGBA8, format: GL_RGBA}
    raised_base: {n: 1, bind: GL_TEXTURE_2D, image: GL_TEXTURE_2D, faces: [GL_TEXTURE_2D], level: 1, base: 1, layer: 0,
      immutable: 0, samples: 0, internal: GL_RGBA8, format: GL_RGBA}
    no_alpha: {n: 2, bind: GL_TEXTURE_2D, image: GL_TEXTURE_2D, faces: [GL_TEXTURE_2D], level: 0, base: 0, layer: 0,
      immutable: 1, samples: 0, internal: GL_RGB8, format: GL_RGB}
    face: {n: 3, bind: GL_TEXTURE_CUBE_MAP, image: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, faces: $library.cube_faces, level: 1,
      base: 0, layer: 0, immutable: 1, samples: 0, internal: GL_RGBA8, format: GL_RGBA}
    layer: {n: 4, bind: GL_TEXTURE_2D_ARRAY, image: GL_TEXTURE_2D_ARRAY, faces: [GL_TEXTURE_2D_ARRAY], level: 0, base: 0,
      layer: 2, immutable: 0, samples: 0, internal: GL_RGBA8, format: GL_RGBA}
    slice: {n: 5, bind: GL_TEXTURE_3D, image: GL_TEXTURE_3D, faces: [GL_TEXTURE_3D], level: 0, base: 0, layer: 1,
      immutable: 1, samples: 0, internal: GL_RGBA8, format: GL_RGBA}
    multisampled: {n: 6, bind: GL_TEXTURE_2D, image: GL_TEXTURE_2D, faces: [GL_TEXTURE_2D], level: 0, base: 0, layer: 0,
      immutable: 0, samples: 4, internal: GL_RGBA8, format: GL_RGBA, needs: GL_EXT_multisampled_render_to_texture}
  # What the writes put into the image. Each colour is also a texture, on a unit and in a framebuffer of its own.
  sources:
    first: {color: [200, 40, 10, 130], unit: 1, texture: first_texture, framebuffer: first_framebuffer}
    second: {color: [20, 210, 90, 60], unit: 2, texture: second_texture, framebuffer: second_framebuffer}
    third: {color: [110, 70, 250, 190], unit: 3, texture: third_texture, framebuffer: third_framebuffer}
  whole: {at: [0, 0], size: [8, 8]}
  lower_box: {at: [1, 0], size: [4, 5]}
  upper_box: {at: [3, 3], size: [5, 4]}
  lower_mark: {color: $sources.second.color, at: $lower_box.at, size: $lower_box.size}
  upper_mark: {color: $sources.third.color, at: $upper_box.at, size: $upper_box.size}

  writes:
    clear: {n: 0, step: write_by_clear}
    render: {n: 1, step: write_by_render}
    update: {n: 2, step: write_by_update}
    buffer: {n: 3, step: write_from_a_buffer}
    copy: {n: 4, step: write_by_copy}
    blit: {n: 5, step: write_by_blit}
    copy_image: {n: 6, step: write_by_copy_image, needs: es >= 3.2 or GL_EXT_copy_image or GL_OES_copy_image}
    clear_tex: {n: 7, step: write_by_clear_tex, needs: GL_EXT_clear_texture}

  make_sources:
    steps:
      - glDisable: [GL_DITHER]
      - for: {source: $sources}
        do:
          - glActiveTexture: [GL_TEXTURE0 + $source.unit]
          - nearest_texture: {as: $source.texture}
          - tex_image: {internal_format: $s.internal, format: $s.format, size: [8, 8], data: {color: $source.color}}
          - new_framebuffer: {as: $source.framebuffer, target: GL_READ_FRAMEBUFFER}
          - attach_source: [$source.texture]
      - glActiveTexture: [GL_TEXTURE0]
  attach_source:
    takes: [name]
    steps: [framebuffer_texture: {texture: $$name, framebuffer: GL_READ_FRAMEBUFFER}]
  # Sets $side and $depth to the size of a level.
  size_of:
    takes: [level]
    steps:
      - let: {side: 8 << $s.level >> $level, depth: 4 >> $level * ($s.bind == GL_TEXTURE_3D)}
  define_level:
    takes: [level]
    steps:
      - size_of: [$level]
      - for: {each: $s.faces}
        do:
          - if: $s.immutable
            then: [tex_sub_image: {target: $each, level: $level, size: [$side, $side, $depth], format: $s.format, data: {pattern: 1 + $level}}]
            else:
              - tex_image: {target: $each, level: $level, internal_format: $s.internal, size: [$side, $side, $depth],
                  format: $s.format, data: {pattern: 1 + $level}}
  original: {pattern: 1 + $s.level, from: [0, 0, $s.layer]}
  make_subject:
    steps:
      - new_texture: {target: $s.bind, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - level_range: {target: $s.bind, base: $s.base, max: 1}
      - size_of: [0]
      - if: $s.immutable
        then: [tex_storage: {target: $s.bind, levels: 2, internal_format: $s.internal, size: [$side, $side, $depth]}]
      - define_level: [0]
      - define_level: [1]
      - {glGenFramebuffers: [1], as: fbo}
      - let: {attached: 0}
  delete_subject:
    steps:
      - glDeleteFramebuffers: [1, [$fbo]]
      - glDeleteTextures: [1, [$tex]]
  # The first attachment may move the texture to other memory, so it waits until a command needs it.
  draw_to_subject:
    steps:
      - glBindFramebuffer: [GL_DRAW_FRAMEBUFFER, $fbo]
      - if: not $attached and $s.samples
        then: [glFramebufferTexture2DMultisampleEXT: [GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $s.image, $tex, $s.level, $s.samples]]
      - if: not $attached and not $s.samples
        then: [attach_plainly: []]
      - let: {attached: 1}
  attach_plainly:
    steps:
      - framebuffer_texture: {texture: $tex, target: $s.image, level: $s.level, layer: $s.layer, framebuffer: GL_DRAW_FRAMEBUFFER}
  read_from:
    takes: [name]
    steps:
      - glBindFramebuffer: [GL_READ_FRAMEBUFFER, $$name]

  write_by_clear:
    takes: [source, box]
    steps:
      - draw_to_subject: []
      - if: $box.size.0 < 8
        then:
          - glEnable: [GL_SCISSOR_TEST]
          - glScissor: [$box.at.0, $box.at.1, $box.size.0, $box.size.1]
      - clear_to: [$source.color.0 / 255.0, $source.color.1 / 255.0, $source.color.2 / 255.0, $source.color.3 / 255.0]
      - glDisable: [GL_SCISSOR_TEST]
  write_by_render:
    takes: [source, box]
    steps:
      - draw_to_subject: []
      - render: {unit: $source.unit, at: $box.at, size: $box.size}
  write_by_update:
    takes: [source, box, data: {color: $source.color}]
    steps:
      - tex_sub_image: {target: $s.image, level: $s.level, at: [$box.at.0, $box.at.1, $s.layer],
          size: [$box.size.0, $box.size.1, 1], format: $s.format, data: $data}
  # The buffer is overwritten and deleted at once.
  write_from_a_buffer:
    takes: [source, box]
    steps:
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 256, data: {color: $source.color, size: [12, 8], format: $s.format, type: GL_UNSIGNED_BYTE}}
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 8]
      - write_by_update: [$source, $box, {offset: 0}]
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 0]
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 0, 64, {zeros: 64}]
      - glDeleteBuffers: [1, [$buffer]]
  write_by_copy:
    takes: [source, box]
    steps:
      - read_from: [$source.framebuffer]
      - copy_tex_sub_image: {target: $s.image, level: $s.level, at: [$box.at.0, $box.at.1, $s.layer], size: $box.size}
  write_by_blit:
    takes: [source, box]
    steps:
      - read_from: [$source.framebuffer]
      # ES blits into no multisampled framebuffer, so such an image gets a second, plain one.
      - if: $s.samples
        then: [new_framebuffer: {as: plain_fbo, target: GL_DRAW_FRAMEBUFFER}, attach_plainly: []]
        else: [draw_to_subject: []]
      - glBlitFramebuffer: [0, 0, $box.size.0, $box.size.1, $box.at.0, $box.at.1, $box.at.0 + $box.size.0,
          $box.at.1 + $box.size.1, GL_COLOR_BUFFER_BIT, GL_NEAREST]
  z: $s.layer + 3 * ($s.bind == GL_TEXTURE_CUBE_MAP)
  write_by_copy_image:
    takes: [source, box, name: $source.texture]
    steps:
      - glCopyImageSubData: [$$name, GL_TEXTURE_2D, 0, 0, 0, 0, $tex, $s.bind, $s.level, $box.at.0, $box.at.1, $z,
          $box.size.0, $box.size.1, 1]
  write_by_clear_tex:
    takes: [source, box]
    steps:
      - glClearTexSubImage: [$tex, $s.level, $box.at.0, $box.at.1, $z, $box.size.0, $box.size.1, 1, $s.format,
          GL_UNSIGNED_BYTE, {color: $source.color}]
  invalidate:
    takes: [source, box]
    steps:
      - draw_to_subject: []
      - glInvalidateFramebuffer: [GL_DRAW_FRAMEBUFFER, 1, [GL_COLOR_ATTACHMENT0]]
  render_and_invalidate:
    takes: [source, box]
    steps:
      - write_by_render: [$source, $box]
      - invalidate: [$source, $box]

  # One of six things that change no texel, and that may end, submit or reopen the queued work.
  interrupt:
    takes: [choice]
    steps:
      - if: $choice % 6 == 1
        then: [glFlush: []]
      - if: $choice % 6 == 2
        then: [glBindFramebuffer: [GL_DRAW_FRAMEBUFFER, $third_framebuffer], draw_to_subject: []]
      - if: $choice % 6 == 3
        then: [draw_to_subject: [], glClear: [GL_STENCIL_BUFFER_BIT]]
      - if: $choice % 6 == 4
        then:
          - draw_to_subject: []
          - glEnable: [GL_SCISSOR_TEST]
          - glScissor: [20, 20, 1, 1]
          - glClear: [GL_COLOR_BUFFER_BIT]
          - glDisable: [GL_SCISSOR_TEST]
      - if: $choice % 6 == 5
        then: [draw_to_subject: [], glInvalidateFramebuffer: [GL_DRAW_FRAMEBUFFER, 1, [GL_DEPTH_ATTACHMENT]]]
  # Samples the image, or reads it through a new framebuffer, or through the one that wrote it.
  image_is:
    takes: [choice, is]
    steps:
      - if: $choice % 3 == 0
        then:
          - draw: {target: $s.image, layer: $s.layer, lod: $s.level - $s.base, size: [8, 8], is: {layers: [$is], stored: $s.internal}}
      - if: $choice % 3 == 1
        then:
          - texels: {texture: $tex, target: $s.image, level: $s.level, layer: $s.layer, size: [8, 8],
              is: {layers: [$is], stored: $s.internal}}
      - if: $choice % 3 == 2
        then:
          - draw_to_subject: []
          - read_from: [fbo]
          - {glReadPixels: [0, 0, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE], returns: {layers: [$is], stored: $s.internal}}
  neighbour_is_unchanged:
    steps:
      - if: $s.layer > 0
        then: [texels: {texture: $tex, target: $s.image, size: [8, 8], is: {pattern: 1}}]
      - if: $s.bind == GL_TEXTURE_CUBE_MAP
        then: [texels: {texture: $tex, target: GL_TEXTURE_CUBE_MAP_POSITIVE_X, level: 1, size: [8, 8], is: {pattern: 2}}]

  # The canvas keeps the results of three draws or copies side by side, so that none has to be read at once.
  make_canvas:
    steps:
      - filled_texture: {as: canvas, internal_format: GL_RGBA8, size: [24, 8], data: null}
      - new_framebuffer: {as: canvas_fbo}
      - framebuffer_texture: {texture: $canvas}
  sample_into:
    takes: [column]
    steps:
      - glBindFramebuffer: [GL_DRAW_FRAMEBUFFER, $canvas_fbo]
      - render: {target: $s.image, layer: $s.layer, lod: $s.level - $s.base, at: [8 * $column, 0], size: [8, 8]}
  canvas_holds:
    takes: [left, middle, right]
    steps:
      - texels:
          texture: $canvas
          size: [24, 8]
          is:
            stored: $s.internal
            layers:
              - {layers: $left, size: [8, 8]}
              - {layers: $middle, at: [8, 0], size: [8, 8]}
              - {layers: $right, at: [16, 0], size: [8, 8]}
  # These copy the read framebuffer to the canvas, which is the bound texture.
  copy_out:
    takes: [x]
    steps: [glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, $x, 0, 0, 0, 8, 8]]
  blit_out:
    takes: [x]
    steps:
      - glBindFramebuffer: [GL_DRAW_FRAMEBUFFER, $canvas_fbo]
      - glBlitFramebuffer: [0, 0, 8, 8, $x, 0, $x + 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST]
  through_a_buffer:
    takes: [x]
    steps:
      - new_buffer: {target: GL_PIXEL_PACK_BUFFER, bytes: 272}
      - {glReadPixels: [0, 0, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE], offset: 16}
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $buffer]
      - tex_sub_image: {at: [$x, 0], size: [8, 8], data: {offset: 16}}
      - glDeleteBuffers: [1, [$buffer]]

  # These leave the texels of the image as they are, but may make a driver move it.
  moves:
    attach: {step: draw_to_subject, when: true}
    other_level: {step: define_other_level, when: true}
    stray_level: {step: define_stray_level, when: not $s.immutable}
    longer_chain: {step: lengthen_chain, when: not $s.immutable}
    other_base: {step: visit_other_base, when: true}
    image_unit: {step: bind_to_image_unit, when: $s.immutable and $s.internal == GL_RGBA8, needs: es >= 3.1}
  define_other_level:
    steps: [define_level: [1 - $s.level]]
  define_stray_level:
    steps:
      - tex_image: {target: $s.image, level: 3, internal_format: GL_RG8, format: GL_RG, size: [6, 6, 2], data: white}
  lengthen_chain:
    steps:
      - define_level: [2]
      - level_range: {target: $s.bind, base: $s.base, max: 2}
  visit_other_base:
    steps:
      - level_range: {target: $s.bind, base: 1 - $s.base, max: 1}
      - render: {target: $s.image, lod: 0, at: [16, 0], size: [8, 8]}
      - level_range: {target: $s.bind, base: $s.base, max: 1}
  bind_to_image_unit:
    steps:
      - glBindImageTexture: [0, $tex, $s.level, GL_FALSE, 0, GL_READ_ONLY, GL_RGBA8]

cases:
  - name: three_writes
    about: A write of the whole image and two that overlap each other land in their order.
    covers: [behaviour.attachment, behaviour.update, behaviour.copy-update]
    matrix: {s: $subjects, second: $writes}
    steps:
      - make_sources: []
      - for:
          first:
            clear: {n: 0, step: write_by_clear, leaves: $sources.first.color}
            render: {n: 1, step: write_by_render, leaves: $sources.first.color}
            update: {n: 2, step: write_by_update, leaves: $sources.first.color}
            invalidate: {n: 3, step: render_and_invalidate, leaves: undefined}
        do:
          - for: {third: [$writes.clear, $writes.render, $writes.update, $writes.copy]}
            do:
              - make_subject: []
              - $first.step: [$sources.first, $whole]
              - interrupt: [($first.n + $third.n) % 2 * ($s.n + $second.n + $third.n)]
              - $second.step: [$sources.second, $lower_box]
              - interrupt: [($first.n + $s.n) % 2 * ($first.n + $second.n + $third.n)]
              - $third.step: [$sources.third, $upper_box]
              - image_is: [$s.n + $first.n + $third.n, {layers: [{color: $first.leaves}, $lower_mark, $upper_mark]}]
              - neighbour_is_unchanged: []
              - delete_subject: []

  - name: clear_is_repeated
    about: A clear to the colour of the last one still covers whatever was written or invalidated in between.
    covers: [behaviour.attachment]
    matrix: {s: $subjects}
    steps:
      - make_sources: []
      - for: {waits: [0, 1, 2]}
        do:
          - for: {between: [$writes.clear, $writes.render, $writes.update, $writes.buffer, $writes.copy, $writes.copy_image,
              $writes.clear_tex, {n: 8, step: invalidate}]}
            do:
              - make_subject: []
              - write_by_clear: [$sources.first, $whole]
              - if: $waits > 0
                then: [image_is: [$between.n, {color: $sources.first.color}]]
              - $between.step: [$sources.second, $lower_box]
              - if: $waits > 1
                then: [glFinish: []]
              - write_by_clear: [$sources.first, $whole]
              - write_by_render: [$sources.third, $upper_box]
              - image_is: [$between.n + $waits, {layers: [{color: $sources.first.color}, $upper_mark]}]
              - delete_subject: []

  - name: masked_clear
    about: A clear of some channels keeps the others as the write before it left them.
    covers: [behaviour.attachment]
    matrix: {s: $subjects}
    steps:
      - make_sources: []
      - for: {first: [$writes.clear, $writes.render, $writes.update, $writes.copy]}
        do:
          - for: {box: [$whole, $upper_box]}
            do:
              - make_subject: []
              - $first.step: [$sources.first, $whole]
              - interrupt: [$s.n + $first.n]
              - write_by_render: [$sources.first, {at: [4, 4], size: [1, 1]}]
              - glColorMask: [GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE]
              - write_by_clear: [$sources.third, $box]
              - glColorMask: [GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE]
              - image_is: [$first.n, {layers: [{color: $sources.first.color}, {color: [200, 70, 10, 190], at: $box.at, size: $box.size}]}]
              - delete_subject: []

  - name: draws_between_writes
    about: Each draw samples what the image held at that moment, although it is written again and then deleted.
    covers: [behaviour.update, behaviour.copy-update, behaviour.attachment]
    matrix: {s: $subjects}
    steps:
      - make_sources: []
      - make_canvas: []
      - for: {write: $writes}
        do:
          - for: {flushes: [0, 1]}
            do:
              # `three_writes` has the blit into a slice, which some drivers get wrong on its own.
              - if: $write.n != $writes.blit.n or $s.bind != GL_TEXTURE_3D
                then:
                  - make_subject: []
                  - sample_into: [0]
                  - interrupt: [$flushes]
                  - $write.step: [$sources.second, $lower_box]
                  - sample_into: [1]
                  - interrupt: [$flushes]
                  - $write.step: [$sources.first, $whole]
                  - sample_into: [2]
                  - delete_subject: []
                  - canvas_holds: [[$original], [$original, $lower_mark], [{color: $sources.first.color}]]

  - name: draws_around_a_move
    about: Queued draws and writes survive a change that leaves their image as it is.
    covers: [behaviour.define, behaviour.level-range, behaviour.attachment]
    matrix: {s: $subjects}
    steps:
      - make_sources: []
      - make_canvas: []
      - for: {move: $moves}
        do:
          - for: {write: [$writes.clear, $writes.render, $writes.update]}
            do:
              - if: $move.when
                then:
                  - make_subject: []
                  - sample_into: [0]
                  - $write.step: [$sources.second, $lower_box]
                  - glBindFramebuffer: [GL_DRAW_FRAMEBUFFER, $canvas_fbo]
                  - $move.step: []
                  - sample_into: [1]
                  - $write.step: [$sources.third, $upper_box]
                  - sample_into: [2]
                  - delete_subject: []
                  - canvas_holds: [[$original], [$original, $lower_mark], [$original, $lower_mark, $upper_mark]]

  - name: draws_between_definitions
    about: A new image replaces all that was queued for the old one, and earlier draws keep the old one.
    covers: [behaviour.define, behaviour.attachment]
    matrix: {s: {level_0: $subjects.level_0, raised_base: $subjects.raised_base, layer: $subjects.layer}}
    steps:
      - make_sources: []
      - make_canvas: []
      - for: {write: $writes}
        do:
          - for: {detour: [8, 16, 3]}
            do:
              - make_subject: []
              - $write.step: [$sources.second, $lower_box]
              - sample_into: [0]
              - $write.step: [$sources.first, $whole]
              - tex_image: {target: $s.image, level: $s.level, internal_format: $s.internal, size: [$detour, $detour, $detour], data: white}
              - define_level: [$s.level]
              - sample_into: [1]
              - $write.step: [$sources.third, $upper_box]
              - sample_into: [2]
              - delete_subject: []
              - canvas_holds: [[$original, $lower_mark], [$original], [$original, $upper_mark]]

  - name: copies_between_writes
    about: Each copy out of the image takes what was written before it, and nothing that is written after it.
    covers: [behaviour.copy-update, behaviour.blit, behaviour.pack-buffer]
    matrix:
      s: {level_0: $subjects.level_0, raised_base: $subjects.raised_base, face: $subjects.face, layer: $subjects.layer,
        slice: $subjects.slice}
      out: [copy_out, blit_out, through_a_buffer]
    steps:
      - make_sources: []
      - make_canvas: []
      - for: {write: [$writes.clear, $writes.render, $writes.update, $writes.copy]}
        do:
          - make_subject: []
          - for:
              round:
                - {column: 0, source: $sources.first, box: $whole}
                - {column: 1, source: $sources.second, box: $lower_box}
                - {column: 2, source: $sources.third, box: $upper_box}
            do:
              - $write.step: [$round.source, $round.box]
              - draw_to_subject: []
              - read_from: [fbo]
              - glActiveTexture: [GL_TEXTURE4]
              - glBindTexture: [GL_TEXTURE_2D, $canvas]
              - $out: [8 * $round.column]
              - glActiveTexture: [GL_TEXTURE0]
          - delete_subject: []
          - canvas_holds: [[&cleared {color: $sources.first.color}], [*cleared, $lower_mark], [*cleared, $lower_mark, $upper_mark]]
