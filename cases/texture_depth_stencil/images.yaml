spec: texture_depth_stencil
define:
  updated: {layers: [{pattern: 1}, {pattern: 2, at: [2, 1], size: [3, 3]}]}
cases:
  - name: upload_and_update
    about: On every target, an update after a draw changes its own region of its own layers.
    covers: [behaviour.upload, behaviour.sampled-depth, behaviour.stencil-texturing]
    needs: es or gl >= 3.3
    matrix:
      f: $all
      t: targets where images and axes < 3 and (target == GL_TEXTURE_2D or $f.typical)
    steps:
      - let: {tall: $t.axes > 1, layer: 4 * $t.array}
      - let: {rows: 1 + 5 * $tall, y: (not $tall) * $layer, z: $tall * $layer}
      - nearest_texture: {target: $t.target}
      - for: {face: $t.faces}
        do: [format_image: {format: $f, target: $face, size: [6, 6, 6]}]
      - shows: {target: $t.image, bind: $t.target, layer: $layer, size: [6, $rows], is: {pattern: 1, from: [0, $y, $z]}}
      - format_sub_image: {format: $f, target: $t.image, at: [2, 3, 3], size: [3, 2, 2], data: {pattern: 2}}
      - let: {first_row: 3 * ($t.dimensions > 1), first_layer: 3 * ($t.dimensions > 2)}
      - shows: {target: $t.image, bind: $t.target, layer: $layer, size: [6, $rows],
          is: {layers: [{pattern: 1}, {pattern: 2, at: [2, $first_row, $first_layer], size: [3, 2, 2]}], from: [0, $y, $z]}}
  - name: pixel_store_and_buffer
    about: The pixel-store state and an unpack buffer apply as they do to colours.
    covers: [behaviour.upload]
    needs: es or gl >= 3.3
    matrix: {f: $all, source: {memory: 0, buffer: 1}}
    steps:
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 9]
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 1]
      - glPixelStorei: [GL_UNPACK_SKIP_ROWS, 2]
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 8]
      - patterned_texture: {}
      - if: $source
        then:
          - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 1024}
          - let: {row: (9 * $f.bytes + 7) / 8 * 8}
          - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 16, 4 * $row + 4 * $f.bytes, {pattern: 2, size: [3, 3], format: $f.format, type: $f.type}]
          - format_sub_image: {format: $f, at: [2, 1], size: [3, 3], data: {offset: 16}}
        else:
          - format_sub_image: {format: $f, at: [2, 1], size: [3, 3], data: {pattern: 2}}
      - shows: {is: $updated}
  - name: swapped_bytes
    about: Each element is swapped by itself, the two words of a float and a stencil index too.
    covers: [behaviour.swapped]
    api: [glcore]
    matrix: {f: $with_depth, direction: [GL_UNPACK_SWAP_BYTES, GL_PACK_SWAP_BYTES]}
    steps:
      - glPixelStorei: [$direction, 1]
      - patterned_texture: {}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, $f.format, $f.type], size: [7, 5], returns: {pattern: 1}}
  - name: mipmap
    about: Each level of a mipmap that grows after a draw keeps both of its aspects.
    covers: [behaviour.upload]
    needs: es or gl >= 3.3
    matrix: {f: $all}
    steps:
      - patterned_texture: {}
      - shows: {}
      - format_image: {format: $f, level: 2, size: [1, 1], data: {pattern: 3}}
      - format_image: {format: $f, level: 1, size: [3, 2], data: {pattern: 2}}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - shows: {}
      - for: {level: [1, 2]}
        do:
          - shows: {lod: $level, size: [7 >> $level, 5 >> $level], is: {pattern: 1 + $level}}
  - name: later_base_level
    about: A sized depth is red also when the base level is not 0.
    covers: [behaviour.sampled-depth]
    needs: es or gl >= 3.3
    matrix: {f: formats GL_DEPTH_COMPONENT16}
    steps:
      - patterned_texture: {}
      - format_image: {format: $f, level: 1, size: [3, 2], data: {pattern: 2}}
      - shows: {}
      - level_range: {base: 1}
      - shows: {size: [3, 2], is: {pattern: 2}}
  - name: redefined_as_another_kind
    about: An image of the same size can go from colour to depth or stencil, and back.
    covers: [behaviour.upload, behaviour.sampled-depth]
    needs: es or gl >= 3.3
    matrix: {f: formats where typical and not color}
    steps:
      - filled_texture: {size: [7, 5], internal_format: GL_RGBA8}
      - draw: {size: [7, 5], is: {pattern: 1}}
      - format_image: {format: $f, size: [7, 5], data: {pattern: 2}}
      - shows: {is: {pattern: 2}}
      - tex_image: {internal_format: GL_RGBA8, size: [7, 5], data: {pattern: 3}}
      - draw: {size: [7, 5], is: {pattern: 3}}
  - name: es_types
    about: Each type that ES lists for a format gives the same depth, sized or not.
    covers: [behaviour.conversion, behaviour.sampled-depth]
    api: [gles2, gles3]
    matrix: {f: formats where depth and (not sized or es >= 3.0 and internal == GL_DEPTH_COMPONENT16)}
    steps:
      - for: {type: $f.types}
        do:
          - nearest_texture: {}
          - tex_image: {internal_format: $f.internal, size: [7, 5], format: $f.format, type: $type, data: {pattern: 1}}
          - tex_sub_image: {at: [2, 1], size: [3, 3], format: $f.format, type: $type, data: {pattern: 2}}
          - draw: {format: $f.internal, size: [7, 5], is: $updated}
  - name: any_type_of_depth
    about: OpenGL takes depth in every plain type, and from packed pixels.
    covers: [behaviour.conversion, behaviour.read]
    api: [glcore]
    matrix: {f: formats where depth}
    steps:
      - nearest_texture: {}
      - for: {type: [GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_HALF_FLOAT, GL_FLOAT]}
        do:
          - tex_image: {internal_format: $f.internal, size: [7, 5], format: GL_DEPTH_COMPONENT, type: $type, data: {pattern: 1}}
          - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT], size: [7, 5], returns: {pattern: 1, stored: $type}}
          - format_image: {format: $f, size: [7, 5], data: {pattern: 2}}
          - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, $type], size: [7, 5], returns: {pattern: 2}}
      - for: {type: [GL_UNSIGNED_INT_24_8, GL_FLOAT_32_UNSIGNED_INT_24_8_REV]}
        do:
          - tex_image: {internal_format: $f.internal, size: [7, 5], format: GL_DEPTH_STENCIL, type: $type, data: {pattern: 3}}
          - glGetTexImage: [GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT]
            size: [7, 5]
            returns: {pattern: 3, stored: [$type, $f.internal], within: 0}
  - name: both_packed_types
    about: OpenGL converts between the two packed types in both directions, and keeps the stencil index.
    covers: [behaviour.conversion, behaviour.read]
    api: [glcore]
    matrix: {f: $packed, given: [GL_UNSIGNED_INT_24_8, GL_FLOAT_32_UNSIGNED_INT_24_8_REV]}
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: $f.internal, size: [7, 5], format: GL_DEPTH_STENCIL, type: $given, data: {pattern: 1}}
      - tex_sub_image: {at: [2, 1], size: [3, 3], format: GL_DEPTH_STENCIL, type: $given, data: {pattern: 2}}
      - for: {read: [GL_UNSIGNED_INT_24_8, GL_FLOAT_32_UNSIGNED_INT_24_8_REV]}
        do: [{glGetTexImage: [GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, $read], size: [7, 5], returns: $updated}]
  - name: stencil_is_read_alone
    about: The stencil index of any image that has one can be read in every integer type.
    covers: [behaviour.read]
    api: [glcore]
    needs: gl >= 4.4 or GL_ARB_texture_stencil8
    matrix: {f: $with_stencil}
    steps:
      - patterned_texture: {}
      - for: {type: [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_INT]}
        do:
          - if: $f.depth
            then: [{glGetTexImage: [GL_TEXTURE_2D, 0, GL_STENCIL_INDEX, $type], size: [7, 5], returns: {pattern: 1, swizzle: g001}}]
            else: [{glGetTexImage: [GL_TEXTURE_2D, 0, GL_STENCIL_INDEX, $type], size: [7, 5], returns: {pattern: 1}}]
  - name: read_through_a_framebuffer
    about: An attached image gives its depth and its stencil index to ReadPixels.
    covers: [behaviour.read]
    api: [gl, glcore]
    needs: gl >= 3.0
    matrix: {f: $all}
    steps:
      - patterned_texture: {}
      - if: $f.depth
        then: [texels: {texture: $tex, format: $f.internal, size: [7, 5], is: {pattern: 1}}]
      - if: $f.stencil
        then: [texels: {texture: $tex, format: $f.internal, aspect: stencil, size: [7, 5], is: {pattern: 1}}]
  - name: depth_is_clamped
    about: A depth outside 0 to 1 is clamped as it arrives, also in a floating-point image.
    covers: [behaviour.conversion]
    needs: es or gl >= 4.2
    matrix: {f: formats where depth and sized and required and (float or gl)}
    steps:
      - nearest_texture: {}
      - let: {type: $f.stencil * GL_FLOAT_32_UNSIGNED_INT_24_8_REV + (not $f.stencil) * GL_FLOAT}
      - tex_image: {internal_format: $f.internal, size: [3, 1], format: $f.format, type: $type,
          data: {texels: [{floats: [-0.5, 0, 0, 0]}, {floats: [0.25, 0, 0, 0]}, {floats: [2.5, 0, 0, 0]}]}}
      - draw: {format: $f.internal, size: [3, 1], is: {texels: [black, {floats: [0.25, 0, 0, 0]}, red]}}
  - name: stencil_is_masked
    about: A stencil index keeps its lowest bits.
    covers: [behaviour.conversion]
    api: [glcore]
    matrix: {f: formats GL_STENCIL_INDEX8, type: [GL_UNSIGNED_SHORT, GL_UNSIGNED_INT]}
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: $f.internal, size: [7, 5], format: GL_STENCIL_INDEX, type: $type, data: {uints: [0x1234, 0, 0, 0]}}
      - {glGetTexLevelParameteriv: [GL_TEXTURE_2D, 0, GL_TEXTURE_STENCIL_SIZE], as: bits}
      - if: $bits == 8
        then: [shows: {is: {uints: [0x34, 0, 0, 0]}}]
  - name: level_parameters
    about: An image has at least the bits of its format, and none of colour.
    covers: [state.level-parameters]
    needs: gl or es >= 3.1
    matrix: {f: $all}
    steps:
      - patterned_texture: {}
      - level_parameter_is: {pname: GL_TEXTURE_INTERNAL_FORMAT, value: $f.internal}
      - level_parameter_is: {pname: GL_TEXTURE_DEPTH_SIZE, value: {min: $f.depth_bits, max: 64 * $f.depth}}
      - level_parameter_is: {pname: GL_TEXTURE_STENCIL_SIZE, value: {min: $f.stencil_bits, max: 64 * $f.stencil}}
      - level_parameter_is: {pname: GL_TEXTURE_DEPTH_TYPE, value: $f.depth * $f.component_type}
      - for: {name: [GL_TEXTURE_RED_SIZE, GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_RED_TYPE]}
        do: [level_parameter_is: {pname: $name, value: 0}]
  - name: mipmap_is_generated
    about: The levels that OpenGL makes of one depth have that depth.
    covers: [behaviour.generate]
    api: [glcore]
    matrix: {f: formats where depth and not stencil and required}
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [8, 4], data: {floats: [0.75, 0, 0, 0]}}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - {glGetTexImage: [GL_TEXTURE_2D, 2, GL_DEPTH_COMPONENT, GL_FLOAT], size: [2, 1], returns: {floats: [0.75, 0, 0, 0]}}
