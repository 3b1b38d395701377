spec: texture_images
define:
  modes:
    unpack_alignment: {name: GL_UNPACK_ALIGNMENT, initial: 4, bad: [-4, 0, 3, 6, 16]}
    pack_alignment: {name: GL_PACK_ALIGNMENT, initial: 4, bad: [-4, 0, 3, 6, 16]}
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
      - sub_image: [$t.image, 0, 2, 0, $t.d / 2, 5, "min(3, $t.h)", $t.d - $t.d / 2, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 91}, GL_NO_ERROR]
      - holds_box: [$t.image, 0, 90, 91, 0, 0, 2, 0, $t.d / 2, 5, "min(3, $t.h)", $t.d - $t.d / 2]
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
    about: PixelStoref rounds to the nearest integer.
    covers: [state.pixel-store]
    api: [gl, glcore]
    matrix: {m: $modes}
    steps:
      - for: {near: [1.75, 2.25]}
        do:
          - glPixelStoref: [$m.name, $near]
          - glGetIntegerv: [$m.name]
            returns: 2
  - name: unknown_mode
    about: An unknown mode is rejected, as are the desktop's own on ES.
    covers: [errors.pixel-store]
    steps:
      - glPixelStorei: [GL_TEXTURE_2D, 1]
        error: GL_INVALID_ENUM
      - if: es
        then:
          - for: {desktop: [GL_UNPACK_SWAP_BYTES, GL_PACK_SWAP_BYTES, GL_UNPACK_LSB_FIRST, GL_PACK_LSB_FIRST]}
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
      - new_texture: [tex, $t.bind]
      - for: {align: [1, 2, 4, 8]}
        do:
          - glPixelStorei: [GL_UNPACK_ALIGNMENT, $align]
          - for: {face: $t.faces}
            do:
              - tex_image: [$face, 0, $f.format, 9, 9, 1, 0, $f.format, $f.type, {pattern: $align}, GL_NO_ERROR]
          - sub_image: [$t.image, 0, 2, 1, 0, 3, 4, 1, $f.format, $f.type, {pattern: 20}, GL_NO_ERROR]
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
    api: [gl, glcore]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 1]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, [10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120]]
      - draw: {size: [2, 2], is: {texels: [[10, 20, 30, 40], [50, 60, 70, 80], [50, 60, 70, 80], [90, 100, 110, 120]]}}
  - name: swap_bytes
    about: Swapping reverses the bytes of each element, in either direction on its own.
    covers: [behaviour.unpack, behaviour.pack]
    api: [gl, glcore]
    matrix:
      mode: [GL_UNPACK_SWAP_BYTES, GL_PACK_SWAP_BYTES]
      element: [GL_UNSIGNED_BYTE, GL_FLOAT, GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_SHORT_4_4_4_4]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glPixelStorei: [$mode, 1]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 7, 5, 0, GL_RGBA, $element, {pattern: 1}]
      - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, $element]
        size: [7, 5]
        returns: {pattern: 1, stored: $element}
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
  - name: unpack_buffer_rectangle
    about: The unpack modes apply to a buffer, which may end at the last pixel but no earlier.
    covers: [behaviour.unpack-buffer, errors.buffer-range]
    api: [gl, glcore, gles3]
    matrix: {l: $layouts}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - unpack_layout: []
      - let: {stride: "(max($l.length, 7) * 3 + $l.align - 1) / $l.align * $l.align"}
      - new_buffer: [GL_PIXEL_UNPACK_BUFFER, $stride * ($l.rows + 4) + ($l.pixels + 7) * 3, {pattern: 1, size: [7, 5], format: GL_RGB, type: GL_UNSIGNED_BYTE}]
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
