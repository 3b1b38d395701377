spec: texture_images
cases:
  - name: image_replaces_one_image
    about: TexImage replaces the named face and level and no other.
    covers: [behaviour.define]
    matrix: {t: $every_image}
    steps:
      - full_texture: []
      - for: {level: $t.levels}
        do:
          - fill: [$t.image, $level, {pattern: 100 + $level}]
          - intact_except: [$level]
          - holds: [$t.image, $level, 100 + $level]
          - fill: [$t.image, $level, {pattern: $t.image % 8 * 8 + $level}]
  - name: sub_image_changes_its_region
    about: TexSubImage changes the region in the named face and level and nothing else.
    covers: [behaviour.update]
    matrix: {t: $every_image, which: {base: {level: 0}, mip: {level: 1}}}
    steps:
      - let: {level: "min($which.level, $t.top)"}
      - full_texture: []
      - measure: [$level]
      - let: {py: "min(1, $lh - 1)", pz: $ld / 2, ph: "max(1, $lh - 2)", pd: $ld - $ld / 2}
      - sub_image: [$t.image, $level, 2, $py, $pz, 5, $ph, $pd, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 100}, GL_NO_ERROR]
      - intact_except: [$level]
      - holds_box: [$t.image, $level, $t.image % 8 * 8 + $level, 100, 0, 0, 2, $py, $pz, 5, $ph, $pd]
  - name: last_texel
    about: A region may end exactly at the far corner, and an empty one changes nothing.
    covers: [behaviour.update, errors.region]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - sub_image: [$t.image, 0, $t.w, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_NO_ERROR]
      - sub_image: [$t.image, 0, 1, 0, 0, 0, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_NO_ERROR]
      - if: $t.dims > 1
        then:
          - sub_image: [$t.image, 0, 0, 0, 0, 2, 0, 1, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_NO_ERROR]
      - if: $t.dims > 2
        then:
          - sub_image: [$t.image, 0, 0, 0, 0, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_NO_ERROR]
      - sub_image: [$t.image, 0, $t.w - 1, $t.h - 1, $t.d - 1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 100}, GL_NO_ERROR]
      - holds_box: [$t.image, 0, $t.image % 8 * 8, 100, 0, 0, $t.w - 1, $t.h - 1, $t.d - 1, 1, 1, 1]
  - name: allocate_then_fill
    about: An image defined without data takes its texels from a later update.
    covers: [behaviour.define, behaviour.update]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - fill: [$t.image, 0, null]
      - sub_image: [$t.image, 0, 0, 0, 0, $t.w, $t.h, $t.d, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 100}, GL_NO_ERROR]
      - holds: [$t.image, 0, 100]
      - intact_except: [0]
  - name: active_unit_is_used
    about: Uploads and copies go to the texture of the active unit.
    covers: [behaviour.define, behaviour.update, behaviour.copy, behaviour.copy-update]
    matrix: {t: $targets}
    steps:
      - source: [GL_RGBA]
      - new_texture: [other, $t.bind]
      - fill_faces: [0]
      - glActiveTexture: [GL_TEXTURE1]
      - full_texture: []
      - fill: [$t.image, 0, {pattern: 90}]
      - holds: [$t.image, 0, 90]
      - sub_image: [$t.image, 0, 2, 0, 0, 5, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 91}, GL_NO_ERROR]
      - holds_box: [$t.image, 0, 90, 91, 0, 0, 2, 0, 0, 5, 1, 1]
      - copy_sub_image: [$t.image, 0, 2, 0, 0, 5, 1, GL_NO_ERROR]
      - holds_box: [$t.image, 0, 90, 100, 3, 5, 2, 0, 0, 5, 1, 1]
      - if: $t.dims < 3
        then:
          - copy_image: [$t.image, 0, GL_RGBA, $t.w, $t.h, 0, GL_NO_ERROR]
          - holds_box: [$t.image, 0, 0, 100, 3, 5, 0, 0, 0, $t.w, $t.h, 1]
      - glActiveTexture: [GL_TEXTURE0]
      - samples_level: [0]
  - name: changes_after_a_draw
    about: A texture that has been sampled shows each later change.
    covers: [behaviour.define, behaviour.update]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - samples_level: [0]
      - sub_image: [$t.image, 0, 0, 0, 0, $t.w, $t.h, $t.d, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 100}, GL_NO_ERROR]
      - samples: [0, {pattern: 100}]
      - fill: [$t.image, 0, {pattern: 101}]
      - samples: [0, {pattern: 101}]
  - name: resize
    about: An image can be redefined at any size, larger or smaller.
    covers: [behaviour.define, behaviour.sizes]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - for: {s: {a: {w: 8, h: 4}, b: {w: 4, h: 8}, c: {w: 33, h: 7}, d: {w: 1, h: 1}, e: {w: 1, h: 19}, f: {w: 64, h: 63}}}
        do:
          - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, $s.w, $s.h, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $s.w + $s.h}]
          - draw: {size: [$s.w, $s.h], is: {pattern: $s.w + $s.h}}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 5, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 5, 64, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - draw: {size: [5, 64], is: {pattern: 1}}
  - name: empty_image
    about: A zero size is accepted and discards the image.
    covers: [behaviour.empty-image]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - samples_level: [0]
      - tex_image: [$t.image, 0, GL_RGBA, 0, 0, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, null, GL_NO_ERROR]
      - samples: [0, black]
      - fill: [$t.image, 0, {pattern: 100}]
      - samples: [0, {pattern: 100}]
      - if: $t.dims > 1 and $t.bind != GL_TEXTURE_CUBE_MAP
        then:
          - tex_image: [$t.image, 0, GL_RGBA, $t.w, $t.h * ($t.dims == 3), 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, null, GL_NO_ERROR]
          - samples: [0, black]
  - name: levels_survive_a_resized_base
    about: Giving the base image another size and then its old one leaves the other levels as they were.
    covers: [behaviour.define]
    matrix: {t: $planes}
    steps:
      - full_texture: []
      - glTexImage2D: [$t.image, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, white]
      - fill_faces: [0]
      - holds: [$t.image, 1, $t.image % 8 * 8 + 1]
  - name: highest_level
    about: The level of the logarithm of the largest size can be defined.
    covers: [behaviour.sizes, errors.level]
    matrix: {t: $mipmapped}
    steps:
      - full_texture: []
      - glGetIntegerv: [$t.limit]
        as: largest
      # A driver may try to allocate the whole mipmap that such a level belongs to.
      - tex_image: [$t.image, log2($largest), GL_RGBA, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, white, pending]
      - glGetError: []
        returns: {any: [GL_NO_ERROR, GL_OUT_OF_MEMORY]}
        as: raised
      - if: $raised == GL_OUT_OF_MEMORY
        then:
          - skip: the driver has no memory for that mipmap
      - sub_image: [$t.image, log2($largest), 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red, GL_NO_ERROR]
      - samples_level: [0]
  - name: whole_rows_of_every_level
    about: An update or a copy of a level's last row reaches that level, wherever the base level is.
    covers: [behaviour.update, behaviour.copy-update]
    api: [glcore, gles3]
    matrix: {t: $common, by: {upload: {copy: 0}, copy: {copy: 1}}}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - level_range: [1, 3]
      - for: {level: $t.levels}
        do:
          - measure: [$level]
          - if: $by.copy
            then: [copy_sub_image: [$t.image, $level, 0, $lh - 1, $ld - 1, $lw, 1, GL_NO_ERROR]]
            else: [sub_image: [$t.image, $level, 0, $lh - 1, $ld - 1, $lw, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 100, from: [3, 5]}, GL_NO_ERROR]]
      - level_range: [0, 1000]
      - for: {level: $t.levels}
        do:
          - measure: [$level]
          - holds_box: [$t.image, $level, $t.image % 8 * 8 + $level, 100, 3, 5, 0, $lh - 1, $ld - 1, $lw, 1, 1]
  - name: overlapping_updates
    about: Updates apply in order, and one that covers part of another leaves the rest of it.
    covers: [behaviour.update]
    matrix: {t: $common}
    steps:
      - full_texture: []
      - for: {base: [100, 110]}
        do:
          - sub_image: [$t.image, 0, 3, 2, 0, 2, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $base}, GL_NO_ERROR]
          - sub_image: [$t.image, 0, 1, 1, 0, 9, 5, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $base + 1}, GL_NO_ERROR]
          - sub_image: [$t.image, 0, 2, 0, 0, 14, 5, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $base + 2}, GL_NO_ERROR]
          - sub_image: [$t.image, 0, 4, 3, 0, 3, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $base + 3}, GL_NO_ERROR]
          - if: $t.dims == 3
            then:
              - sub_image: [$t.image, 0, 0, 0, 1, $t.w, $t.h, 1, GL_RGBA, GL_UNSIGNED_BYTE, white, GL_NO_ERROR]
          - sub_image: [$t.image, 1, 0, 0, 0, $t.w / 2, $t.h / 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, white, GL_NO_ERROR]
          - samples:
              - 0
              - layers:
                  - {pattern: $t.image % 8 * 8}
                  - {pattern: $base + 1, at: [1, 1], size: [9, 5]}
                  - {pattern: $base + 2, at: [2, 0], size: [14, 5]}
                  - {pattern: $base + 3, at: [4, 3], size: [3, 1]}
  - name: redefined_after_use
    about: A mipmap that has been sampled can be replaced, level by level, with one of another size and format.
    covers: [behaviour.define, behaviour.mipmap-complete]
    matrix: {t: $common}
    steps:
      - full_texture: []
      - use_mipmaps: []
      - samples_level: [0]
      - sub_image: [$t.image, 1, 0, 0, 0, 2, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, white, GL_NO_ERROR]
      - for: {level: [1, 0, 3, 2]}
        do:
          - measure: [$level + 1]
          - for: {face: $t.faces}
            do:
              - tex_image: [$face, $level, GL_RGB, $lw, $lh, $ld, 0, GL_RGB, GL_UNSIGNED_BYTE, {pattern: 100 + $face % 8 * 8 + $level}, GL_NO_ERROR]
      - for: {level: [0, 1, 3]}
        do:
          - samples: [$level + 1, {pattern: 100 + $t.image % 8 * 8 + $level, stored: GL_RGB}]
  - name: large_image
    about: An image of many rows and columns, and an update across it, arrive whole.
    covers: [behaviour.define, behaviour.update, behaviour.sizes]
    steps:
      - glGetIntegerv: [GL_MAX_TEXTURE_SIZE]
        as: largest
      - if: $largest < 512
        then:
          - skip: needs textures of 512 texels a side
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 301, 131, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 259, 61, 41, 69, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - texels: {texture: $tex, size: [301, 131], is: {layers: [{pattern: 1}, {pattern: 2, at: [259, 61], size: [41, 69]}]}}
  - name: widest_second_level
    about: Level 1 may be half as wide, or half as high, as the limit.
    covers: [behaviour.sizes]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glGetIntegerv: [GL_MAX_TEXTURE_SIZE]
        as: largest
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, $largest / 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - glTexSubImage2D: [GL_TEXTURE_2D, 1, $largest / 2 - 1, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 1, $largest / 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - glTexSubImage2D: [GL_TEXTURE_2D, 1, 0, $largest / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red]
        error: GL_INVALID_VALUE
