spec: texture_images
define:
  modes:
    unpack_alignment: {name: GL_UNPACK_ALIGNMENT, initial: 4, bad: [-4, 0, 3, 5, 6, 7, 16]}
    pack_alignment: {name: GL_PACK_ALIGNMENT, initial: 4, bad: [-4, 0, 3, 5, 6, 7, 16]}
    unpack_row_length: {name: GL_UNPACK_ROW_LENGTH, initial: 0, bad: [-1], needs: gl or es >= 3.0 or GL_EXT_unpack_subimage}
    unpack_skip_pixels: {name: GL_UNPACK_SKIP_PIXELS, initial: 0, bad: [-1], needs: gl or es >= 3.0 or GL_EXT_unpack_subimage}
    unpack_skip_rows: {name: GL_UNPACK_SKIP_ROWS, initial: 0, bad: [-1], needs: gl or es >= 3.0 or GL_EXT_unpack_subimage}
    unpack_image_height: {name: GL_UNPACK_IMAGE_HEIGHT, initial: 0, bad: [-1], api: [gl, glcore, gles3]}
    unpack_skip_images: {name: GL_UNPACK_SKIP_IMAGES, initial: 0, bad: [-1], api: [gl, glcore, gles3]}
    pack_row_length: {name: GL_PACK_ROW_LENGTH, initial: 0, bad: [-1], api: [gl, glcore, gles3]}
    pack_skip_pixels: {name: GL_PACK_SKIP_PIXELS, initial: 0, bad: [-1], api: [gl, glcore, gles3]}
    pack_skip_rows: {name: GL_PACK_SKIP_ROWS, initial: 0, bad: [-1], api: [gl, glcore, gles3]}
    pack_image_height: {name: GL_PACK_IMAGE_HEIGHT, initial: 0, bad: [-1], api: [gl, glcore]}
    pack_skip_images: {name: GL_PACK_SKIP_IMAGES, initial: 0, bad: [-1], api: [gl, glcore]}
  layouts:
    long_rows: {align: 4, length: 19, pixels: 0, rows: 0}
    skip_pixels: {align: 4, length: 21, pixels: 3, rows: 0}
    skip_rows: {align: 4, length: 0, pixels: 0, rows: 2}
    everything: {align: 8, length: 21, pixels: 3, rows: 2}
  unpack_layout:
    steps:
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, $l.align]
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, $l.length]
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, $l.pixels]
      - glPixelStorei: [GL_UNPACK_SKIP_ROWS, $l.rows]
  pack_layout:
    steps:
      - glPixelStorei: [GL_PACK_ALIGNMENT, $l.align]
      - glPixelStorei: [GL_PACK_ROW_LENGTH, $l.length]
      - glPixelStorei: [GL_PACK_SKIP_PIXELS, $l.pixels]
      - glPixelStorei: [GL_PACK_SKIP_ROWS, $l.rows]
  upload_and_update:
    steps:
      - fill: [$t.image, 0, {pattern: 90}]
      - tex_sub_image: {target: $t.image, at: [2, 0, $t.d / 2], size: [5, "min(3, $t.h)", $t.d - $t.d / 2], data: {pattern: 91}}
      - holds_patch: {under: 90, over: 91, at: [2, 0, $t.d / 2], size: [5, "min(3, $t.h)", $t.d - $t.d / 2]}
  each_alone:
    takes: [counts]
    steps:
      - for: {set: $counts}
        do:
          - glPixelStorei: [$set, 70000]
          - for: {asked: $counts}
            do:
              - {glGetIntegerv: [$asked], returns: 70000 * ($asked == $set)}
          - glPixelStorei: [$set, 0]
  flags: [GL_UNPACK_SWAP_BYTES, GL_PACK_SWAP_BYTES, GL_UNPACK_LSB_FIRST, GL_PACK_LSB_FIRST]
cases:
  - name: state
    about: A mode has its initial value, takes legal values and keeps its value after an illegal one.
    covers: [state.pixel-store, errors.pixel-store]
    matrix: {m: $modes}
    steps:
      - glGetIntegerv: [$m.name]
        returns: $m.initial
      - for: {good: [1, 8, 2]}
        do:
          - glPixelStorei: [$m.name, $good]
          - glGetIntegerv: [$m.name]
            returns: $good
      - for: {wrong: $m.bad}
        do:
          - glPixelStorei: [$m.name, $wrong]
            error: GL_INVALID_VALUE
          - glGetFloatv: [$m.name]
            returns: 2
  - name: float_is_rounded
    about: PixelStoref rounds to the nearest integer, and checks its range.
    covers: [state.pixel-store, errors.pixel-store]
    api: [gl, glcore]
    matrix: {m: $modes}
    steps:
      - for: {near: [1.75, 2.25]}
        do:
          - glPixelStoref: [$m.name, $near]
          - glGetIntegerv: [$m.name]
            returns: 2
      - {glPixelStoref: [$m.name, -1], error: GL_INVALID_VALUE}
      - {glGetIntegerv: [$m.name], returns: 2}
  - name: unknown_mode
    about: An unknown mode is rejected, as are the desktop's own on ES.
    covers: [errors.pixel-store]
    steps:
      - glPixelStorei: [GL_TEXTURE_2D, 1]
        error: GL_INVALID_ENUM
      - if: es
        then:
          - for: {desktop: $flags}
            do:
              - glPixelStorei: [$desktop, 1]
                error: GL_INVALID_ENUM
  - name: unpack_alignment
    about: Each row starts at a multiple of the alignment, and the last row is not padded.
    covers: [behaviour.unpack]
    matrix:
      t: $common
      f:
        rgb: {format: GL_RGB, type: GL_UNSIGNED_BYTE}
        rgba: {format: GL_RGBA, type: GL_UNSIGNED_BYTE}
        rgb565: {format: GL_RGB, type: GL_UNSIGNED_SHORT_5_6_5}
        luminance: {format: GL_LUMINANCE, type: GL_UNSIGNED_BYTE, api: [gl, gles2, gles3]}
    steps:
      - nearest_texture: [tex, $t.bind]
      - for: {align: [1, 2, 4, 8]}
        do:
          - glPixelStorei: [GL_UNPACK_ALIGNMENT, $align]
          - for: {face: $t.faces}
            do:
              - tex_image: {target: $face, internal_format: $f.format, size: [9, 9, 1], format: $f.format, type: $f.type,
                  data: {pattern: $align}}
          - tex_sub_image: {target: $t.image, at: [2, 1, 0], size: [3, 4, 1], format: $f.format, type: $f.type,
              data: {pattern: 20}}
          - draw: {target: $t.image, size: [9, 9], r: 0.01, is: {layers: [{pattern: $align, stored: [$f.format, $f.type]},
              {pattern: 20, at: [2, 1], size: [3, 4], stored: [$f.format, $f.type]}]}}
  - name: unpack_rectangle
    about: The row length and the skips select a rectangle of a larger image.
    covers: [behaviour.unpack]
    needs: gl or es >= 3.0 or GL_EXT_unpack_subimage
    matrix: {t: $common, l: $layouts}
    steps:
      - full_texture: []
      - unpack_layout: []
      - upload_and_update: []
  - name: unpack_volume
    about: The image height and the skipped images select a box of a larger volume.
    covers: [behaviour.unpack]
    matrix: {t: $volumes, l: $layouts, v: {tall: {height: 11, images: 0}, tall_and_skipped: {height: 11, images: 2}}}
    steps:
      - full_texture: []
      - unpack_layout: []
      - glPixelStorei: [GL_UNPACK_IMAGE_HEIGHT, $v.height]
      - glPixelStorei: [GL_UNPACK_SKIP_IMAGES, $v.images]
      - upload_and_update: []
  - name: volume_modes_are_ignored_in_2d
    about: The image height and the skipped images do not apply to two-dimensional uploads.
    covers: [behaviour.unpack]
    api: [gl, glcore, gles3]
    matrix: {t: $flat}
    steps:
      - full_texture: []
      - glPixelStorei: [GL_UNPACK_IMAGE_HEIGHT, 20]
      - glPixelStorei: [GL_UNPACK_SKIP_IMAGES, 2]
      - upload_and_update: []
  - name: short_rows_overlap
    about: With a row length below the width, rows share pixels.
    covers: [behaviour.unpack]
    api: [gl, glcore, gles3]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 1]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, [10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120]]
      - draw: {size: [2, 2], is: {texels: [[10, 20, 30, 40], [50, 60, 70, 80], [50, 60, 70, 80], [90, 100, 110, 120]]}}
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, [15, 25, 35, 45, 55, 65, 75, 85, 95, 105, 115, 125]]
      - draw: {size: [2, 2], is: {texels: [[15, 25, 35, 45], [55, 65, 75, 85], [55, 65, 75, 85], [95, 105, 115, 125]]}}
  - name: short_images_overlap
    about: With an image height below the height, images share rows.
    covers: [behaviour.unpack]
    api: [glcore, gles3]
    matrix: {t: $only_array_2d}
    steps:
      - nearest_texture: [tex, $t.bind]
      - glPixelStorei: [GL_UNPACK_IMAGE_HEIGHT, 1]
      - glTexImage3D: [$t.image, 0, GL_RGBA8, 1, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, [10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120]]
      - texels: {texture: $tex, target: $t.image, layer: 1, size: [1, 2], is: {texels: [[50, 60, 70, 80], [90, 100, 110, 120]]}}
      - glTexSubImage3D: [$t.image, 0, 0, 0, 0, 1, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, [15, 25, 35, 45, 55, 65, 75, 85, 95, 105, 115, 125]]
      - texels: {texture: $tex, target: $t.image, layer: 1, size: [1, 2], is: {texels: [[55, 65, 75, 85], [95, 105, 115, 125]]}}
  - name: swap_bytes
    about: Swapping reverses the bytes of each element, in either direction on its own.
    covers: [behaviour.unpack, behaviour.pack]
    api: [gl, glcore]
    matrix:
      mode: [GL_UNPACK_SWAP_BYTES, GL_PACK_SWAP_BYTES]
      element: [GL_UNSIGNED_BYTE, GL_FLOAT, GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glPixelStorei: [$mode, 1]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 7, 5, 0, GL_RGBA, $element, {pattern: 1}]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 3, 1, 3, 2, GL_RGBA, $element, {pattern: 2}]
      - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, $element]
        size: [7, 5]
        returns: &updated {layers: [{pattern: 1}, {pattern: 2, at: [3, 1], size: [3, 2]}], stored: $element}
      - new_framebuffer: []
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0]
      - need_complete_framebuffer: []
      - glReadPixels: [0, 0, 7, 5, GL_RGBA, $element]
        returns: *updated
  - name: swap_bytes_in_a_buffer
    about: Swapping applies to a buffer as it does to client memory.
    covers: [behaviour.unpack-buffer, behaviour.pack-buffer]
    api: [gl, glcore]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glPixelStorei: [GL_UNPACK_SWAP_BYTES, 1]
      - new_buffer: {as: pbo, target: GL_PIXEL_UNPACK_BUFFER, bytes: 140,
          data: &swapped {pattern: 1, size: [7, 5], format: GL_RGBA, type: GL_UNSIGNED_INT_8_8_8_8}}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 7, 5, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, {offset: 0}]
      - texels: {texture: $tex, size: [7, 5], is: {pattern: 1}}
      - glPixelStorei: [GL_PACK_SWAP_BYTES, 1]
      - new_buffer: {as: pbo, target: GL_PIXEL_PACK_BUFFER, bytes: 140, data: $junk}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8], offset: 0}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 0, is: *swapped}
  - name: read_alignment
    about: ReadPixels pads rows to the pack alignment and ignores the unpack alignment.
    covers: [behaviour.pack]
    steps:
      - source: [GL_RGBA]
      - for: {align: [1, 2, 4, 8]}
        do:
          - glPixelStorei: [GL_PACK_ALIGNMENT, $align]
          - glPixelStorei: [GL_UNPACK_ALIGNMENT, 8 / $align]
          - glReadPixels: [3, 5, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
            returns: {pattern: 100, from: [3, 5]}
  - name: read_rectangle
    about: ReadPixels writes only the rectangle that the pack modes select.
    covers: [behaviour.pack]
    api: [gl, glcore, gles3]
    matrix: {l: $layouts}
    steps:
      - source: [GL_RGBA]
      - pack_layout: []
      - glReadPixels: [3, 5, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 100, from: [3, 5]}
  - name: get_image_box
    about: GetTexImage writes only the box that the pack modes select.
    covers: [behaviour.pack, behaviour.get-image]
    api: [gl, glcore]
    matrix: {t: $common, l: $layouts}
    steps:
      - pack_layout: []
      - full_texture: []
      - unchanged: []
      - if: $t.dims == 3
        then:
          - glPixelStorei: [GL_PACK_IMAGE_HEIGHT, 11]
          - glPixelStorei: [GL_PACK_SKIP_IMAGES, 2]
          - unchanged: []
          - glPixelStorei: [GL_PACK_IMAGE_HEIGHT, 0]
          - unchanged: []
  - name: unpack_buffer_rectangle
    about: The unpack modes apply to a buffer, which may end at the last pixel but no earlier.
    covers: [behaviour.unpack-buffer, errors.buffer-range]
    api: [gl, glcore, gles3]
    matrix: {l: $layouts}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - unpack_layout: []
      - let: {stride: "(max($l.length, 7) * 3 + $l.align - 1) / $l.align * $l.align"}
      - new_buffer: {as: pbo, target: GL_PIXEL_UNPACK_BUFFER, bytes: $stride * ($l.rows + 4) + ($l.pixels + 7) * 3,
          data: {pattern: 1, size: [7, 5], format: GL_RGB, type: GL_UNSIGNED_BYTE}}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB8, 7, 5, 0, GL_RGB, GL_UNSIGNED_BYTE, {offset: 0}]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB8, 7, 5, 0, GL_RGB, GL_UNSIGNED_BYTE, {offset: 1}]
        error: GL_INVALID_OPERATION
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 7, 5, GL_RGB, GL_UNSIGNED_BYTE, {offset: 1}]
        error: GL_INVALID_OPERATION
      - draw: {size: [7, 5], is: {pattern: 1, stored: GL_RGB}}
  - name: client_attribute_stack
    about: Popping restores a mode only when the pixel storage bit was pushed.
    covers: [state.client-attributes]
    api: [gl]
    matrix: {m: $modes}
    steps:
      - glPixelStorei: [$m.name, 2]
      - glPushClientAttrib: [GL_CLIENT_PIXEL_STORE_BIT]
      - glPushClientAttrib: [GL_CLIENT_VERTEX_ARRAY_BIT]
      - glPixelStorei: [$m.name, 8]
      - glPopClientAttrib: []
      - glGetIntegerv: [$m.name]
        returns: 8
      - glPopClientAttrib: []
      - glGetIntegerv: [$m.name]
        returns: 2
  - name: client_attribute_flags
    about: PopClientAttrib restores the Boolean pixel-store modes.
    covers: [state.client-attributes]
    api: [gl]
    steps:
      - for: {flag: $flags}
        do:
          - glPixelStorei: [$flag, 1]
          - glPushClientAttrib: [GL_CLIENT_PIXEL_STORE_BIT]
          - glPixelStorei: [$flag, 0]
          - glPopClientAttrib: []
          - {glGetBooleanv: [$flag], returns: GL_TRUE}
  - name: modes_are_apart
    about: Setting a mode changes no other mode, and none in another context.
    covers: [state.pixel-store]
    api: [gl, glcore, gles3]
    steps:
      - if: gl
        then: [each_alone: [[GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS, GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_IMAGES,
          GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS, GL_PACK_IMAGE_HEIGHT, GL_PACK_SKIP_IMAGES]]]
        else: [each_alone: [[GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS, GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_IMAGES,
          GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS]]]
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 1]
      - {glGetIntegerv: [GL_PACK_ALIGNMENT], returns: 4}
      - glPixelStorei: [GL_PACK_ALIGNMENT, 8]
      - {glGetIntegerv: [GL_UNPACK_ALIGNMENT], returns: 1}
      - create_context: {name: other, share: main}
      - switch_context: other
      - {glGetIntegerv: [GL_UNPACK_ALIGNMENT], returns: 4}
      - {glGetIntegerv: [GL_PACK_ALIGNMENT], returns: 4}
  - name: flags
    about: A flag starts false, and any value but zero sets it.
    covers: [state.pixel-store]
    api: [gl, glcore]
    steps:
      - for: {flag: $flags}
        do:
          - {glGetBooleanv: [$flag], returns: GL_FALSE}
          - glPixelStorei: [$flag, -256]
          - {glGetIntegerv: [$flag], returns: GL_TRUE}
          - glPixelStoref: [$flag, 0]
          - {glGetBooleanv: [$flag], returns: GL_FALSE}
          - glPixelStorei: [$flag, 1]
  - name: fraction_sets_a_flag
    about: PixelStoref does not round the value of a flag.
    covers: [state.pixel-store]
    api: [gl, glcore]
    steps:
      - glPixelStoref: [GL_UNPACK_SWAP_BYTES, 0.25]
      - {glGetBooleanv: [GL_UNPACK_SWAP_BYTES], returns: GL_TRUE}
  - name: es3_packs_no_volumes
    about: ES 3 has no pack modes for images of three dimensions.
    covers: [errors.pixel-store]
    api: [gles3]
    matrix: {desktop: [GL_PACK_IMAGE_HEIGHT, GL_PACK_SKIP_IMAGES]}
    steps:
      - {glPixelStorei: [$desktop, 1], error: GL_INVALID_ENUM}
  - name: es2_lacks_the_later_modes
    about: Plain ES 2.0 has the two alignments alone.
    covers: [errors.pixel-store]
    api: [gles2]
    needs: es < 3.0 and not GL_NV_pack_subimage and not GL_OES_texture_3D
    steps:
      - for: {later: [GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS, GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_IMAGES]}
        do:
          - {glPixelStorei: [$later, 1], error: GL_INVALID_ENUM}
  - name: desktop_targets
    about: The modes apply to one-dimensional images, their arrays and rectangles too.
    covers: [behaviour.unpack, behaviour.pack]
    matrix: {t: $desktop_planes, l: {everything: $layouts.everything}}
    steps:
      - full_texture: []
      - pack_layout: []
      - unchanged: []
      - for: {mode: [GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS]}
        do:
          - glPixelStorei: [$mode, 0]
      - unpack_layout: []
      - upload_and_update: []
  - name: volume_modes_are_ignored_by_flat_reads
    about: The image height and the skipped images do not apply to a read-back of two dimensions.
    covers: [behaviour.pack]
    api: [gl, glcore]
    matrix: {t: {texture_2d: $targets.texture_2d, array_1d: $targets.array_1d}}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - glPixelStorei: [GL_PACK_IMAGE_HEIGHT, 2]
      - glPixelStorei: [GL_PACK_SKIP_IMAGES, 2]
      - unchanged: []
      - glReadPixels: [3, 5, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 100, from: [3, 5]}
  - name: images_of_their_own_height
    about: Without an image height, images are as high as the upload, and their rows are padded too.
    covers: [behaviour.unpack]
    matrix: {t: $volumes}
    steps:
      - nearest_texture: [tex, $t.bind]
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 8]
      - glPixelStorei: [GL_UNPACK_SKIP_IMAGES, 2]
      - glTexImage3D: [$t.image, 0, GL_RGB8, 7, 5, 3, 0, GL_RGB, GL_UNSIGNED_BYTE, {pattern: 1}]
      - glTexSubImage3D: [$t.image, 0, 3, 1, 1, 3, 2, 2, GL_RGB, GL_UNSIGNED_BYTE, {pattern: 2}]
      - texels: {texture: $tex, target: $t.image, layer: 2, size: [7, 5],
          is: {layers: [{pattern: 1, from: [0, 0, 2]}, {pattern: 2, from: [0, 0, 1], at: [3, 1], size: [3, 2]}], stored: GL_RGB}}
  - name: pixel_sizes
    about: The row length and the skipped pixels count pixels, of whatever size.
    covers: [behaviour.unpack]
    api: [gl, gles3]
    matrix:
      l: {everything: $layouts.everything}
      f:
        alpha: {internal: GL_ALPHA, format: GL_ALPHA, type: GL_UNSIGNED_BYTE}
        rgba4: {internal: GL_RGBA4, format: GL_RGBA, type: GL_UNSIGNED_SHORT_4_4_4_4}
        rgb8: {internal: GL_RGB8, format: GL_RGB, type: GL_UNSIGNED_BYTE}
        rgb16f: {internal: GL_RGB16F, format: GL_RGB, type: GL_HALF_FLOAT, needs: es or gl >= 3.0}
        rgb32f: {internal: GL_RGB32F, format: GL_RGB, type: GL_FLOAT, needs: es or gl >= 3.0}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - unpack_layout: []
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 7, 5, 0, $f.format, $f.type, {pattern: 1}]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 3, 1, 3, 2, $f.format, $f.type, {pattern: 2}]
      - draw: {size: [7, 5], is: {layers: [{pattern: 1}, {pattern: 2, at: [3, 1], size: [3, 2]}], stored: [$f.format, $f.type, $f.internal]}}
  - name: short_rows_in_a_buffer
    about: Rows that overlap in a buffer need no more of it than their last pixel.
    covers: [behaviour.unpack-buffer, errors.buffer-range]
    api: [gl, glcore, gles3]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 1]
      - new_buffer: {as: pbo, target: GL_PIXEL_UNPACK_BUFFER, bytes: 12, data: [10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120]}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {offset: 0}]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, {offset: 4}]
        error: GL_INVALID_OPERATION
      - texels: {texture: $tex, size: [2, 2], is: {texels: [[10, 20, 30, 40], [50, 60, 70, 80], [50, 60, 70, 80], [90, 100, 110, 120]]}}
  - name: pack_buffer_rectangle
    about: The pack modes apply to a buffer, which may end at the last pixel but no earlier.
    covers: [behaviour.pack-buffer, errors.buffer-range]
    api: [gl, glcore, gles3]
    matrix: {l: {everything: $layouts.everything}}
    steps:
      - source: [GL_RGBA]
      - pack_layout: []
      - new_buffer: {as: pbo, target: GL_PIXEL_PACK_BUFFER, bytes: 8 + 88 * 5 + 10 * 4, data: $junk}
      - {glReadPixels: [3, 5, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE], offset: 8}
      - {glReadPixels: [0, 0, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE], offset: 9, error: GL_INVALID_OPERATION}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 8, is: {pattern: 100, from: [3, 5], size: [7, 4], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 8 + 88 * 2 + 10 * 4, is: [0, 0, 0, 0]}
  - name: get_image_into_a_buffer
    about: Every pack mode applies when GetTexImage writes a volume into a buffer, and counts towards the room that it needs.
    covers: [behaviour.pack-buffer, errors.buffer-range]
    api: [gl, glcore]
    matrix: {t: $volumes, l: {everything: $layouts.everything}, room: {enough: 1, one_byte_short: 0}}
    steps:
      - full_texture: []
      - pack_layout: []
      - glPixelStorei: [GL_PACK_IMAGE_HEIGHT, 7]
      - glPixelStorei: [GL_PACK_SKIP_IMAGES, 1]
      - measure: [1]
      # Rows of RGB pixels are 64 bytes apart.
      - new_buffer: {as: pbo, target: GL_PIXEL_PACK_BUFFER, bytes: 64 * (7 * $ld + 5) + 11 * 3, data: $junk}
      - {glGetTexImage: [$t.image, 1, GL_RGB, GL_UNSIGNED_BYTE], offset: 0}
      - if: not $room
        then:
          - {glGetTexImage: [$t.image, 1, GL_RGB, GL_UNSIGNED_BYTE], offset: 1, error: GL_INVALID_OPERATION}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 0, is: {pattern: $t.image % 8 * 8 + 1, size: [$lw, $lh, $ld], format: GL_RGB, type: GL_UNSIGNED_BYTE}}
  - name: read_partly_outside
    about: Pixels inside the read buffer keep their place in memory when the rectangle overhangs it.
    covers: [behaviour.pack]
    steps:
      - source: [GL_RGBA]
      - glPixelStorei: [GL_PACK_ALIGNMENT, 8]
      - glReadPixels: [-2, -1, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {layers: [undefined, {pattern: 100, at: [2, 1]}]}
      - glReadPixels: [28, 29, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {layers: [undefined, {pattern: 100, from: [28, 29], size: [4, 3]}]}
