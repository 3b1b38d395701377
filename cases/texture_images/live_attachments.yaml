# A framebuffer that stays bound while its textures change, or that holds several images at once.
spec: texture_images
api: [gles3]
define:
  mipmap:
    takes: [target: GL_TEXTURE_2D, immutable: 0]
    steps:
      - new_texture: {target: $target, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - if: $immutable
        then: [tex_storage: {target: $target, levels: 4, size: [8, 8, 3]}]
      - for: {n: [0, 1, 2, 3]}
        do:
          - if: $immutable
            then: [tex_sub_image: {target: $target, level: $n, size: [8 >> $n, 8 >> $n, 3], data: {pattern: 1 + $n}}]
            else: [level_of: {target: $target, level: $n}]
  level_of:
    takes: [level, target: GL_TEXTURE_2D, side: 8 >> $level, layers: 3]
    steps:
      - tex_image: {target: $target, level: $level, internal_format: GL_RGBA8, size: [$side, $side, $layers], data: {pattern: 1 + $level}}
  green_on_unit_1:
    steps:
      - glActiveTexture: [GL_TEXTURE1]
      - filled_texture: {as: green_texture, data: green}
      - glActiveTexture: [GL_TEXTURE0]
  array: GL_TEXTURE_2D_ARRAY
  # Each makes level 1, layer 2 of an array an incomplete attachment, and then a complete one again.
  breakages:
    base_above: {begin: [level_range: {target: $array, base: 2}], end: [level_range: {target: $array}]}
    maximum_below: {begin: [level_range: {target: $array, max: 0}], end: [level_range: {target: $array}]}
    broken_chain: {begin: [level_of: {target: $array, level: 2, side: 5}], end: [level_of: {target: $array, level: 2}]}
    empty: {begin: [level_of: {target: $array, level: 1, side: 0}], end: [level_of: {target: $array, level: 1}]}
    fewer_layers:
      begin: [{for: {n: [0, 1, 2, 3]}, do: [level_of: {target: $array, level: $n, layers: 2}]}]
      end: [{for: {n: [0, 1, 2, 3]}, do: [level_of: {target: $array, level: $n}]}]
  # Attaches three images of one size: two layers of one array, and level 1 of a 2D texture.
  three_attachments:
    steps:
      - patterned_storage: {as: layered, target: $array, seed: 10}
      - new_texture: {filter: GL_NEAREST}
      - tex_storage: {levels: 2, size: [16, 16]}
      - tex_sub_image: {level: 1, size: [8, 8], data: {pattern: 20}}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $layered, target: $array, layer: 4}
      - framebuffer_texture: {texture: $tex, level: 1, attachment: GL_COLOR_ATTACHMENT1}
      - framebuffer_texture: {texture: $layered, target: $array, layer: 1, attachment: GL_COLOR_ATTACHMENT2}
      - need_complete_framebuffer: {}
  # Bit n of `set` makes colour attachment n a draw buffer.
  draw_buffers:
    takes: [set]
    steps:
      - glDrawBuffers: [3, [($set & 1) * GL_COLOR_ATTACHMENT0, ($set >> 1 & 1) * GL_COLOR_ATTACHMENT1, ($set >> 2) * GL_COLOR_ATTACHMENT2]]
  # `red_set` and `blue_set` have a bit for each attachment that the clear to that colour reached.
  attachment_holds:
    takes: [index, before, red_set, blue_set, blue_from]
    steps:
      - glReadBuffer: [GL_COLOR_ATTACHMENT0 + $index]
      - glReadPixels: [0, 0, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE]
        returns:
          layers:
            - $before
            - {color: red, size: [8 * ($red_set >> $index & 1), 8]}
            - {color: blue, at: [$blue_from, $blue_from], size: [8 * ($blue_set >> $index & 1), 8]}

cases:
  - name: completeness_follows_the_texture
    about: Draws, clears, reads and copies are refused while a change of the texture leaves the attachment incomplete, and work once it is undone.
    covers: [behaviour.attachment, errors.copy-incomplete-framebuffer, errors.read-pixels]
    matrix: {breakage: $breakages}
    steps:
      - green_on_unit_1: []
      - filled_texture: {as: other, internal_format: GL_RGBA8}
      - mipmap: [$array]
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: $array, level: 1, layer: 2}
      - need_complete_framebuffer: {}
      - render: {unit: 1, size: [4, 4]}
      - $breakage.begin
      - {render: {unit: 1, size: [4, 4]}, error: GL_INVALID_FRAMEBUFFER_OPERATION}
      - {glClear: [GL_COLOR_BUFFER_BIT], error: GL_INVALID_FRAMEBUFFER_OPERATION}
      - {glReadPixels: [0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE], error: GL_INVALID_FRAMEBUFFER_OPERATION}
      - copy_tex_sub_image: {size: [1, 1], error: GL_INVALID_FRAMEBUFFER_OPERATION}
      - $breakage.end
      - clear_to: {blue: 1}
      - render: {unit: 1, size: [2, 4]}
      - draw: {target: $array, layer: 2, lod: 1, size: [4, 4], is: {layers: [blue, {color: green, size: [2, 4]}]}}
      - draw: {target: $array, layer: 2, lod: 0, size: [8, 8], is: {pattern: 1, from: [0, 0, 2]}}

  - name: range_moves_between_draws
    about: Draws go on reaching the attached level while the base and the maximum level move around it.
    covers: [behaviour.attachment, behaviour.level-range]
    matrix: {target: [GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY], storage: {mutable: 0, immutable: 1}}
    steps:
      - green_on_unit_1: []
      - for: {ranges: [[[0, 3], [1, 3], [0, 1]], [[1, 1], [0, 3], [1, 2]], [[0, 1], [1, 1], [0, 3]]]}
        do:
          - mipmap: [$target, $storage]
          - new_framebuffer: {}
          - framebuffer_texture: {texture: $tex, target: $target, level: 1, layer: 1}
          - let: {x: 0}
          - for: {range: $ranges}
            do:
              - level_range: {target: $target, base: $range.0, max: $range.1}
              - render: {unit: 1, at: [$x, 0], size: [1, 4]}
              - let: {x: $x + 1}
          - level_range: {target: $target}
          - let: {z: $target == $array}
          - draw: {target: $target, layer: $z, lod: 1, size: [4, 4], is: {layers: [{pattern: 2, from: [0, 0, $z]}, {color: green, size: [3, 4]}]}}
          - for: {n: [0, 2]}
            do: [draw: {target: $target, layer: $z, lod: $n, size: [8 >> $n, 8 >> $n], is: {pattern: 1 + $n, from: [0, 0, $z]}}]

  - name: level_is_drawn_from_its_neighbour
    about: A level that the filter or the level range keeps from being sampled can be drawn to from another level.
    covers: [behaviour.attachment, behaviour.level-range]
    matrix:
      target: [GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY]
      way:
        down_by_filter: {immutable: 0, filter: GL_NEAREST, reach: 1000, from: [0, 1, 2], step: 1}
        down_by_range: {immutable: 1, filter: GL_NEAREST_MIPMAP_NEAREST, reach: 0, from: [0, 1, 2], step: 1}
        up: {immutable: 1, filter: GL_NEAREST_MIPMAP_NEAREST, reach: 1000, from: [3, 2, 1], step: -1}
    steps:
      - mipmap: [$target, $way.immutable]
      - let: {side: 8 >> $way.from.0}
      - tex_sub_image: {target: $target, level: $way.from.0, size: [$side, $side, 1], data: yellow}
      - glTexParameteri: [$target, GL_TEXTURE_MIN_FILTER, $way.filter]
      - new_framebuffer: {}
      - for: {n: $way.from}
        do:
          - level_range: {target: $target, base: $n, max: $n + $way.reach}
          - framebuffer_texture: {texture: $tex, target: $target, level: $n + $way.step}
          - render: {target: $target, lod: 0, size: [8 >> $n + $way.step, 8 >> $n + $way.step]}
      - level_range: {target: $target}
      - glTexParameteri: [$target, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - for: {n: [0, 1, 2, 3]}
        do: [draw: {target: $target, lod: $n, size: [8 >> $n, 8 >> $n], is: yellow}]

  - name: feedback_spoils_one_image
    about: Drawing or copying an image onto itself leaves its texels undefined, and does no other harm.
    covers: [behaviour.attachment, behaviour.copy]
    matrix:
      level: [0, 1]
      loop:
        draw: [render: {lod: $level, size: [4, 4]}]
        update: [copy_tex_sub_image: {level: $level, at: [1, 1], size: [3, 3]}]
        define: [copy_tex_image: {level: $level, internal_format: GL_RGBA8, size: [8 >> $level, 8 >> $level]}]
        shrink: [copy_tex_image: {level: $level, internal_format: GL_RGBA8, from: [1, 1], size: [3, 3]}]
        grow: [copy_tex_image: {level: $level, internal_format: GL_RGBA8, size: [32, 32]}]
    steps:
      - for: {last: [$level, 3]}
        do:
          - new_texture: {min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
          - level_range: {max: $last}
          - for: {n: [0, 1, 2, 3]}
            do: [{if: $n <= $last, then: [level_of: {level: $n}]}]
          - new_framebuffer: {}
          - framebuffer_texture: {texture: $tex, level: $level}
          - need_complete_framebuffer: {}
          - $loop
          - tex_sub_image: {level: $level, size: [3, 3], data: green}
          - level_of: {level: $level}
          - for: {n: [0, 1, 2]}
            do: [{if: $n <= $last, then: [draw: {lod: $n, size: [8 >> $n, 8 >> $n], is: {pattern: 1 + $n}}]}]

  - name: clears_follow_the_draw_buffers
    about: Each of two clears reaches the images that are draw buffers at that moment, and no other.
    covers: [behaviour.attachment]
    matrix: {corner: {whole: 0, scissored: 3}}
    steps:
      - for: {first: [1, 2, 5, 7]}
        do:
          - for: {second: [0, 2, 4, 6]}
            do:
              - three_attachments: []
              - draw_buffers: [$first]
              - clear_to: {red: 1}
              - draw_buffers: [$second]
              - glEnable: [GL_SCISSOR_TEST]
              - glScissor: [$corner, $corner, 8, 8]
              - for: {index: [0, 1, 2]}
                do: [glClearBufferfv: [GL_COLOR, $index, [0, 0, 1, 1]]]
              - glDisable: [GL_SCISSOR_TEST]
              - attachment_holds: {index: 2, before: {pattern: 10, from: [0, 0, 1]}, red_set: $first, blue_set: $second, blue_from: $corner}
              - attachment_holds: {index: 1, before: {pattern: 20}, red_set: $first, blue_set: $second, blue_from: $corner}
              - attachment_holds: {index: 0, before: {pattern: 10, from: [0, 0, 4]}, red_set: $first, blue_set: $second, blue_from: $corner}

  - name: clear_stays_with_its_image
    about: A clear belongs to the image that was attached then, whatever idle command precedes the next attachment.
    covers: [behaviour.attachment]
    matrix:
      idle:
        nothing: []
        empty_mask: [glClear: [0]]
        absent_buffer: [glClearBufferfv: [GL_DEPTH, 0, [0.5]], glClearBufferfv: [GL_COLOR, 1, [0, 0, 0, 0]]]
        masked_out: [glColorMask: [0, 0, 0, 0], glClear: [GL_COLOR_BUFFER_BIT], glColorMask: [1, 1, 1, 1]]
        discarded: [glEnable: [GL_RASTERIZER_DISCARD], clear_to: {blue: 1}, render: {unit: 1, size: [8, 8]}, glDisable: [GL_RASTERIZER_DISCARD]]
        invalidated_outside: [glInvalidateSubFramebuffer: [GL_FRAMEBUFFER, 1, [GL_COLOR_ATTACHMENT0], 8, 8, 4, 4]]
        empty_read: [glReadPixels: [0, 0, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE]]
        status: [{glCheckFramebufferStatus: [GL_FRAMEBUFFER], returns: GL_FRAMEBUFFER_COMPLETE}]
    steps:
      - green_on_unit_1: []
      - patterned_storage: {target: $array}
      - new_framebuffer: {}
      - for: {next: [{level: 0, layer: 1}, {level: 1, layer: 2}]}
        do:
          - framebuffer_texture: {texture: $tex, target: $array, layer: 2 * $next.level}
          - clear_to: {red: 1}
          - $idle
          - framebuffer_texture: {texture: $tex, target: $array, level: $next.level, layer: $next.layer}
          - render: {unit: 1, size: [2, 2]}
      - glDeleteFramebuffers: [1, [$fbo]]
      - level_holds: {target: $array, is: {layers: [{pattern: 1}, {color: red, size: [8, 8, 1]}, {color: green, at: [0, 0, 1], size: [2, 2, 1]},
          {color: red, at: [0, 0, 2], size: [8, 8, 1]}]}}
      - level_holds: {target: $array, level: 1, is: {layers: [{pattern: 2}, {color: green, at: [0, 0, 2], size: [2, 2, 1]}]}}
