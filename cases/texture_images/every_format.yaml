spec: texture_images
api: [glcore, gles3]
needs: es or gl >= 3.3
define:
  wide: {pattern: 1, range: $f.range}
  # The compatibility profile runs only what the others lack.
  colours: formats where color and not compressed and not generic and (core or es or legacy)
cases:
  - name: keeps_its_values
    about: An image keeps the whole range and precision of its format, through an upload and an update.
    covers: [behaviour.formats, behaviour.srgb]
    api: [gl, glcore, gles3]
    matrix: {f: $colours}
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [7, 5], data: $wide}
      - format_sub_image: {format: $f, at: [2, 1], size: [3, 3], data: {pattern: 2, range: $f.range}}
      - draw: {format: $f.internal, size: [7, 5], is: &updated {layers: [{pattern: 1}, {pattern: 2, at: [2, 1], size: [3, 3]}], range: $f.range}}
      - if: $f.renders
        then: [texels: {texture: $tex, format: $f.internal, size: [7, 5], is: *updated}]
      - if: gl and not $f.legacy
        then:
          - glGetTexImage: [GL_TEXTURE_2D, 0, $f.format, $f.type]
            size: [7, 5]
            returns: {layers: [*updated], stored: $f.internal}
  - name: further_es_types
    about: ES converts each further type that it lists for a format.
    covers: [behaviour.formats]
    api: [gles3]
    matrix: {f: formats where color and sized and not compressed and (float and red_bits < 32 or unorm and red_bits < 8)}
    steps:
      - nearest_texture: {}
      - for: {type: $f.types}
        do:
          - tex_image: {internal_format: $f.internal, size: [7, 5], format: $f.format, type: $type, data: $wide}
          - draw: {format: $f.internal, size: [7, 5], is: {pattern: 1, range: $f.range, stored: $type}}
  - name: floats_are_clamped_to_the_format
    about: OpenGL takes floats for any format that is not an integer one, and clamps them to what it holds.
    covers: [behaviour.formats, behaviour.get-image]
    api: [glcore]
    steps:
      - nearest_texture: {}
      - for: {f: formats where color and required and not compressed and not integer}
        do:
          - tex_image: {internal_format: $f.internal, size: [7, 5], type: GL_FLOAT, data: {pattern: 1, range: [-400, 600]}}
          - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT]
            size: [7, 5]
            returns: {pattern: 1, range: [-400, 600], stored: $f.internal}
  - name: integers_are_clamped_to_the_format
    about: OpenGL takes integers of any width and sign for an integer format, and clamps them to what it holds.
    covers: [behaviour.formats, behaviour.get-image]
    api: [glcore]
    matrix: {f: formats where integer and (alpha_bits > 0 or green_bits == 0)}
    steps:
      - nearest_texture: {}
      - for:
          sent:
            - {type: GL_INT, signed: 1, values: [-70000, 70000, 300, -3]}
            - {type: GL_UNSIGNED_INT, signed: 0, values: [4000000000, 70000, 300, 3]}
            - {type: GL_SHORT, signed: 1, values: [-300, 300, 5, -3]}
            - {type: GL_UNSIGNED_BYTE, signed: 0, values: [200, 100, 5, 3]}
        do:
          - if: $sent.signed
            then: [tex_image: {internal_format: $f.internal, size: [2, 2], format: GL_RGBA_INTEGER, type: $sent.type, data: {ints: $sent.values}}]
            else: [tex_image: {internal_format: $f.internal, size: [2, 2], format: GL_RGBA_INTEGER, type: $sent.type, data: {uints: $sent.values}}]
          - if: $f.int
            then: [{glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_INT], size: [2, 2], returns: {ints: $sent.values, stored: $f.internal}}]
            else: [{glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT], size: [2, 2], returns: {uints: $sent.values, stored: $f.internal}}]
  - name: mipmap_of_one_colour
    about: The levels that are generated from one colour have that colour, negative or large as it may be.
    covers: [behaviour.generate]
    api: [gl, glcore, gles3]
    matrix:
      f: formats where color and sized and not compressed and not integer and filters
        and (core and required or gl and not core and legacy and red_bits + alpha_bits == 16 or es and renders and typical)
    steps:
      - for: {t: targets where mipmaps and not cube and (target == GL_TEXTURE_2D or $f.typical and $f.alpha_bits > 2)}
        do:
          - new_texture: {target: $t.target, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
          - format_image: {format: $f, target: $t.target, size: [6, 5, 3], data: &colour {color: [40, 200, 120, 255], range: $f.range}}
          - glGenerateMipmap: [$t.target]
          # Each level may be rounded anew.
          - draw: {target: $t.target, format: $f.internal, lod: 2, layer: 2 * $t.array, size: [1, 1],
              is: {layers: [*colour], within: 3 + 14 * ($f.red_bits < 8 and $f.alpha_bits < 8) + 30 * ($f.float and $f.red_bits < 16)}}
  - name: row_array_of_odd_width
    about: Every layer of a 1D array keeps its texels where the mipmap is not a power of two wide.
    covers: [behaviour.define]
    api: [glcore]
    steps:
      - new_texture: {target: GL_TEXTURE_1D_ARRAY, mag_filter: GL_NEAREST}
      - for: {level: [0, 1, 2]}
        do: [tex_image: {target: GL_TEXTURE_1D_ARRAY, level: $level, internal_format: GL_RGBA8, size: [7 >> $level, 6], data: {pattern: $level}}]
      - glTexParameteri: [GL_TEXTURE_1D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - for: {layer: [0, 5]}
        do: [draw: {target: GL_TEXTURE_1D_ARRAY, lod: 1, layer: $layer, size: [3, 1], is: {pattern: 1, from: [0, $layer]}}]
