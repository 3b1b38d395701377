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
    covers: [behaviour.define, behaviour.update, behaviour.copy-update]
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
  - name: empty_image
    about: A zero size is accepted and discards the image.
    covers: [behaviour.empty-image]
    api: [glcore, gles2, gles3]
    matrix: {t: $common}
    steps:
      - full_texture: []
      - samples_level: [0]
      - tex_image: [$t.image, 0, GL_RGBA, 0, 0, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, null, GL_NO_ERROR]
      - samples: [0, black]
      - fill: [$t.image, 0, {pattern: 100}]
      - samples: [0, {pattern: 100}]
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
      - tex_image: [$t.image, log2($largest), GL_RGBA, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, white, GL_NO_ERROR]
      - sub_image: [$t.image, log2($largest), 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red, GL_NO_ERROR]
      - samples_level: [0]
