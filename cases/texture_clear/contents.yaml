spec: texture_clear
needs: $can_clear
define:
  value: [200, 150, 100, 85]
  cleared_twice:
    takes: [zeros]
    steps:
      - level_holds:
          format: $f.internal
          is: {layers: [{pattern: 1}, {color: $value, at: [1, 1], size: [3, 2]}, {layers: [$zeros], at: [5, 0], size: [2, 3]}]}
cases:
  - name: whole_level
    about: ClearTexImage fills every layer and face of one level of a texture that is not bound.
    covers: [behaviour.whole]
    matrix: {t: targets where images}
    steps:
      - patterned_storage: {target: $t.target}
      - patterned_storage: {as: bound, target: $t.target, seed: 20}
      - glClearTexImage: [$tex, $t.mipmaps, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - level_holds: {target: $t.target, level: $t.mipmaps, is: green}
      - level_holds: {texture: $bound, target: $t.target, level: $t.mipmaps, is: {pattern: 20 + $t.mipmaps}}
      - if: $t.mipmaps
        then:
          - for: {n: [0, 2]}
            do: [level_holds: {target: $t.target, level: $n, is: {pattern: 1 + $n}}]

  - name: region
    about: ClearTexSubImage fills its box, whose slices may be layers or faces.
    covers: [behaviour.region]
    matrix: {t: targets where images}
    steps:
      - patterned_storage: {target: $t.target}
      - let: {y: $h > 1, z: $d > 1}
      - clear_region: {at: [3, $y, 2 * $z], size: [4, 1 + $y, 1 + 2 * $z]}
      - level_holds: {target: $t.target, is: {layers: [{pattern: 1}, {color: green, at: [3, $y, 2 * $z], size: [4, 1 + $y, 1 + 2 * $z]}]}}

  - name: empty_region
    about: A box without texels changes nothing.
    covers: [behaviour.region]
    matrix: {t: targets GL_TEXTURE_2D GL_TEXTURE_3D GL_TEXTURE_1D_ARRAY}
    steps:
      - patterned_storage: {target: $t.target}
      - for: {empty: [[0, 1, 1], [1, 0, 1], [1, 1, 0]]}
        do: [clear_region: {size: $empty}]
      - level_holds: {target: $t.target, is: {pattern: 1}}

  - name: mutable_levels
    about: A clear reaches a level that is below the base or does not fit the chain, and keeps its order with uploads.
    covers: [behaviour.whole, behaviour.region]
    api: [gl, glcore, gles3]
    steps:
      - filled_texture: {internal_format: GL_RGBA8}
      - tex_image: {level: 1, internal_format: GL_RGBA8, size: [5, 3], data: red}
      - level_range: {base: 1}
      - draw: {size: [5, 3], is: red}
      - glClearTexImage: [$tex, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - tex_sub_image: {size: [4, 4], data: {pattern: 2}}
      - clear_region: {at: [3, 1, 0], size: [2, 2, 1]}
      - draw: {size: [5, 3], is: red}
      - level_range: {}
      - draw: {size: [8, 4], is: {layers: [blue, {pattern: 2, size: [4, 4]}, {color: green, at: [3, 1], size: [2, 2]}]}}

  - name: base_level_has_no_image
    about: A clear reaches its level while the base level has no image.
    covers: [behaviour.whole]
    api: [gl, glcore, gles3]
    steps:
      - filled_texture: {internal_format: GL_RGBA8}
      - level_range: {base: 1}
      - glClearTexImage: [$tex, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - level_range: {}
      - draw: {size: [8, 4], is: blue}

  - name: formats
    about: The value is converted to each kind of format, and no data means zeros in the components that it has.
    covers: [behaviour.value]
    matrix: {f: formats where typical and sized and not compressed and not legacy}
    steps:
      - patterned_storage: {internal_format: $f.internal, format: $f.format, type: $f.type}
      - clear_region: {at: [1, 1, 0], size: [3, 2, 1], format: $f.format, type: $f.type, data: {color: $value}}
      - clear_region: {at: [5, 0, 0], size: [2, 3, 1], format: $f.format, type: $f.type, data: null}
      - if: $f.int
        then: [cleared_twice: {ints: [0, 0, 0, 0]}]
      - if: $f.snorm
        then: [cleared_twice: {floats: [0, 0, 0, 0]}]
      - if: not $f.int and not $f.snorm
        then: [cleared_twice: transparent]
      - glClearTexImage: [$tex, 1, $f.format, $f.type, {color: $value}]
      - level_holds: {format: $f.internal, level: 1, is: {color: $value}}

  - name: stencil_beside_depth
    about: A clear of a combined image sets its stencil too, inside the region alone.
    covers: [behaviour.value, behaviour.region]
    matrix: {f: formats where sized and depth and stencil}
    steps:
      - patterned_storage: {internal_format: $f.internal, format: $f.format, type: $f.type}
      - clear_region: {at: [1, 1, 0], size: [3, 2, 1], format: $f.format, type: $f.type, data: {color: [64, 165, 0, 0]}}
      - texels: {format: $f.internal, aspect: stencil, texture: $tex, size: [8, 4],
          is: {layers: [{pattern: 1}, {color: [64, 165, 0, 0], at: [1, 1], size: [3, 2]}]}}

  - name: conversions
    about: On desktop GL the value may have other components, another order and another type than the image.
    covers: [behaviour.value]
    api: [glcore]
    steps:
      - patterned_storage: {}
      - for: {p: [[GL_BGRA, GL_FLOAT], [GL_RG, GL_UNSIGNED_SHORT], [GL_RGB, GL_UNSIGNED_SHORT_5_6_5]]}
        do:
          - glClearTexImage: [$tex, 0, $p.0, $p.1, {color: $value}]
          - level_holds: {is: {color: $value, stored: [$p.0, $p.1]}}

  - name: unsized_formats
    about: Luminance spreads the value's red, and an image without alpha stays opaque when it is cleared to zeros.
    covers: [behaviour.value]
    api: [gl, gles3]
    matrix: {format: [GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB]}
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: $format, format: $format, size: [4, 4], data: white}
      - glClearTexImage: [$tex, 0, $format, GL_UNSIGNED_BYTE, {color: $value}]
      - clear_region: {size: [2, 1, 1], format: $format, data: null}
      - draw: {size: [4, 4], is: {layers: [{color: $value}, {color: transparent, size: [2, 1]}], stored: $format}}

  - name: no_state_applies
    about: Neither an unpack buffer nor the scissor, the colour mask or discarding stands in a clear's way.
    covers: [behaviour.no-state]
    steps:
      - patterned_storage: {as: attached, seed: 20}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $attached}
      - patterned_storage: {}
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [0, 0, 1, 1]
      - glColorMask: [GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE]
      - glEnable: [GL_RASTERIZER_DISCARD]
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 4, data: [9, 9, 9, 9]}
      - glClearTexImage: [$tex, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - clear_region: {size: [3, 2, 1], data: yellow}
      - level_holds: {is: {layers: [transparent, {color: yellow, size: [3, 2]}]}}
      - level_holds: {texture: $attached, is: {pattern: 20}}

  - name: attached_image
    about: A clear of an attached image takes its place between the framebuffer's own clears and reads.
    covers: [behaviour.region]
    steps:
      - patterned_storage: {}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - clear_to: {red: 1}
      - clear_region: {at: [2, 1, 0], size: [3, 2, 1]}
      - {glReadPixels: [0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: {layers: [red, {color: green, at: [2, 1], size: [3, 2]}]}}
      - glClearTexImage: [$tex, 0, GL_RGBA, GL_UNSIGNED_BYTE, white]
      - clear_to: {blue: 1}
      - level_holds: {is: blue}

  - name: multisample
    about: A clear sets every sample of its texels.
    covers: [behaviour.whole, behaviour.region]
    matrix: {t: targets where multisample}
    steps:
      - patterned_storage: {target: $t.target}
      - {glGetTexLevelParameteriv: [$t.target, 0, GL_TEXTURE_SAMPLES], as: samples}
      - glClearTexImage: [$tex, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - clear_region: {at: [2, 1, 3 * $t.array], size: [3, 2, 1]}
      - for: {n: [0, 1, 3]}
        do:
          - if: $n < $samples
            then: [draw: {target: $t.target, layer: 3 * $t.array, sample: $n, size: [8, 4], is: {layers: [blue, {color: green, at: [2, 1], size: [3, 2]}]}}]
