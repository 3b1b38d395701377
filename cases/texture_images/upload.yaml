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
      - tex_sub_image: {target: $t.image, level: $level, at: [2, $py, $pz], size: [5, $ph, $pd], data: {pattern: 100}}
      - intact_except: [$level]
      - holds_patch: {level: $level, over: 100, at: [2, $py, $pz], size: [5, $ph, $pd]}
  - name: last_texel
    about: A region may end exactly at the far corner, and an empty one changes nothing.
    covers: [behaviour.update, errors.region]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - tex_sub_image: {target: $t.image, at: [$t.w, 0, 0], size: [0, 1, 1], data: $junk}
      - tex_sub_image: {target: $t.image, at: [1, 0, 0], size: [0, 0, 0], data: $junk}
      - if: $t.dims > 1
        then:
          - tex_sub_image: {target: $t.image, size: [2, 0, 1], data: $junk}
      - if: $t.dims > 2
        then:
          - tex_sub_image: {target: $t.image, size: [2, 2, 0], data: $junk}
      - tex_sub_image: {target: $t.image, at: [$t.w - 1, $t.h - 1, $t.d - 1], size: [1, 1, 1], data: {pattern: 100}}
      - holds_patch: {over: 100, at: [$t.w - 1, $t.h - 1, $t.d - 1], size: [1, 1, 1]}
  - name: allocate_then_fill
    about: An image defined without data takes its texels from a later update.
    covers: [behaviour.define, behaviour.update]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - fill: [$t.image, 0, null]
      - tex_sub_image: {target: $t.image, size: [$t.w, $t.h, $t.d], data: {pattern: 100}}
      - holds: [$t.image, 0, 100]
      - intact_except: [0]
  - name: active_unit_is_used
    about: Uploads and copies go to the texture of the active unit.
    covers: [behaviour.define, behaviour.update, behaviour.copy, behaviour.copy-update]
    matrix: {t: $targets}
    steps:
      - source: [GL_RGBA]
      - nearest_texture: [other, $t.bind]
      - fill_faces: [0]
      - glActiveTexture: [GL_TEXTURE1]
      - full_texture: []
      - fill: [$t.image, 0, {pattern: 90}]
      - holds: [$t.image, 0, 90]
      - tex_sub_image: {target: $t.image, at: [2, 0, 0], size: [5, 1, 1], data: {pattern: 91}}
      - holds_patch: {under: 90, over: 91, at: [2, 0, 0], size: [5, 1, 1]}
      - copy_tex_sub_image: {target: $t.image, at: [2, 0, 0], from: [3, 5], size: [5, 1]}
      - holds_patch: {under: 90, over: 100, from: [3, 5], at: [2, 0, 0], size: [5, 1, 1]}
      - if: $t.dims < 3
        then:
          - copy_tex_image: {target: $t.image, from: [3, 5], size: [$t.w, $t.h]}
          - holds_patch: {under: 0, over: 100, from: [3, 5], size: [$t.w, $t.h, 1]}
      - glActiveTexture: [GL_TEXTURE0]
      - samples_level: [0]
  - name: changes_after_a_draw
    about: A texture that has been sampled shows each later change.
    covers: [behaviour.define, behaviour.update]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - samples_level: [0]
      - tex_sub_image: {target: $t.image, size: [$t.w, $t.h, $t.d], data: {pattern: 100}}
      - samples: [0, {pattern: 100}]
      - fill: [$t.image, 0, {pattern: 101}]
      - samples: [0, {pattern: 101}]
  - name: resize
    about: An image can be redefined at any size, larger or smaller.
    covers: [behaviour.define, behaviour.sizes]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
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
      - tex_image: {target: $t.image, size: [0, 0, 0]}
      - samples: [0, black]
      - fill: [$t.image, 0, {pattern: 100}]
      - samples: [0, {pattern: 100}]
      - if: $t.dims > 1 and $t.bind != GL_TEXTURE_CUBE_MAP
        then:
          - tex_image: {target: $t.image, size: [$t.w, $t.h * ($t.dims == 3), 0]}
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
      - tex_image: {target: $t.image, level: log2($largest), size: [1, 1, 1], data: white}
        error: pending
      - glGetError: []
        returns: {any: [GL_NO_ERROR, GL_OUT_OF_MEMORY]}
        as: raised
      - if: $raised == GL_OUT_OF_MEMORY
        then:
          - skip: the driver has no memory for that mipmap
      - tex_sub_image: {target: $t.image, level: log2($largest), size: [1, 1, 1], data: red}
      - samples_level: [0]
  - name: whole_rows_of_every_level
    about: An update or a copy of a level's last row reaches that level, wherever the base level is.
    covers: [behaviour.update, behaviour.copy-update]
    api: [glcore, gles3]
    matrix: {t: $common, by: {upload: {copy: 0}, copy: {copy: 1}}}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - level_range: {target: $t.bind, base: 1, max: 3}
      - for: {level: $t.levels}
        do:
          - measure: [$level]
          - if: $by.copy
            then: [copy_tex_sub_image: {target: $t.image, level: $level, at: [0, $lh - 1, $ld - 1], from: [3, 5], size: [$lw, 1]}]
            else: [tex_sub_image: {target: $t.image, level: $level, at: [0, $lh - 1, $ld - 1], size: [$lw, 1, 1],
                data: {pattern: 100, from: [3, 5]}}]
      - level_range: {target: $t.bind, base: 0, max: 1000}
      - for: {level: $t.levels}
        do:
          - measure: [$level]
          - holds_patch: {level: $level, over: 100, from: [3, 5], at: [0, $lh - 1, $ld - 1], size: [$lw, 1, 1]}
  - name: overlapping_updates
    about: Updates apply in order, and one that covers part of another leaves the rest of it.
    covers: [behaviour.update]
    matrix: {t: $common}
    steps:
      - full_texture: []
      - for: {base: [100, 110]}
        do:
          - tex_sub_image: {target: $t.image, at: [3, 2, 0], size: [2, 2, 1], data: {pattern: $base}}
          - tex_sub_image: {target: $t.image, at: [1, 1, 0], size: [9, 5, 1], data: {pattern: $base + 1}}
          - tex_sub_image: {target: $t.image, at: [2, 0, 0], size: [14, 5, 1], data: {pattern: $base + 2}}
          - tex_sub_image: {target: $t.image, at: [4, 3, 0], size: [3, 1, 1], data: {pattern: $base + 3}}
          - if: $t.dims == 3
            then:
              - tex_sub_image: {target: $t.image, at: [0, 0, 1], size: [$t.w, $t.h, 1], data: white}
          - tex_sub_image: {target: $t.image, level: 1, size: [$t.w / 2, $t.h / 2, 1], data: white}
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
      - tex_sub_image: {target: $t.image, level: 1, size: [2, 2, 1], data: white}
      - for: {level: [1, 0, 3, 2]}
        do:
          - measure: [$level + 1]
          - for: {face: $t.faces}
            do:
              - tex_image: {target: $face, level: $level, internal_format: GL_RGB, size: [$lw, $lh, $ld], format: GL_RGB,
                  data: {pattern: 100 + $face % 8 * 8 + $level}}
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
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 301, 131, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 259, 61, 41, 69, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - texels: {texture: $tex, size: [301, 131], is: {layers: [{pattern: 1}, {pattern: 2, at: [259, 61], size: [41, 69]}]}}
  - name: widest_second_level
    about: Level 1 may be half as wide, or half as high, as the limit.
    covers: [behaviour.sizes]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glGetIntegerv: [GL_MAX_TEXTURE_SIZE]
        as: largest
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, $largest / 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - glTexSubImage2D: [GL_TEXTURE_2D, 1, $largest / 2 - 1, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 1, $largest / 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - glTexSubImage2D: [GL_TEXTURE_2D, 1, 0, $largest / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red]
        error: GL_INVALID_VALUE
