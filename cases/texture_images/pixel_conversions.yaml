spec: texture_images
# OpenGL converts between any pixels and any internal format of the same kind. Drivers copy the bytes of the pairs that
# they take for equal, and have a routine for each of the others.
api: [gl]
needs: gl >= 3.3
define:
  scalars: [GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_HALF_FLOAT, GL_FLOAT]
  narrow_scalars: [GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_HALF_FLOAT, GL_FLOAT]
  whole_scalars: [GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT]
  packed_threes: [GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV, GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_5_6_5_REV]
  packed_fours: [GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_4_4_4_4_REV, GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_SHORT_1_5_5_5_REV,
    GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_INT_8_8_8_8_REV, GL_UNSIGNED_INT_10_10_10_2, GL_UNSIGNED_INT_2_10_10_10_REV]
  few_scalars: [GL_UNSIGNED_BYTE, GL_SHORT, GL_FLOAT]
  # `keeps` is what the pixels make of a colour. Only those that `swaps` marks are tried with swapped bytes too.
  layouts: &layouts
    red: {format: GL_RED, types: $scalars, keeps: r001, swaps: [0]}
    green: {format: GL_GREEN, types: [GL_UNSIGNED_BYTE], keeps: 0g01, swaps: [0]}
    blue: {format: GL_BLUE, types: [GL_FLOAT], keeps: 00b1, swaps: [0]}
    alpha: {format: GL_ALPHA, types: $few_scalars, keeps: 000a, swaps: [0]}
    rg: {format: GL_RG, types: $few_scalars, keeps: rg01, swaps: [0]}
    rgb: {format: GL_RGB, types: $few_scalars, keeps: rgb1, swaps: [0]}
    bgr: {format: GL_BGR, types: $few_scalars, keeps: rgb1, swaps: [0]}
    rgba: {format: GL_RGBA, types: $narrow_scalars, keeps: rgba, swaps: [0, 1]}
    rgba_words: {format: GL_RGBA, types: [GL_UNSIGNED_INT, GL_INT], keeps: rgba, swaps: [0]}
    bgra: {format: GL_BGRA, types: $few_scalars, keeps: rgba, swaps: [0]}
    packed_rgb: {format: GL_RGB, types: $packed_threes, keeps: rgb1, swaps: [0, 1]}
    packed_floats: {format: GL_RGB, types: [GL_UNSIGNED_INT_10F_11F_11F_REV, GL_UNSIGNED_INT_5_9_9_9_REV], keeps: rgb1, swaps: [0, 1]}
    packed_rgba: {format: GL_RGBA, types: $packed_fours, keeps: rgba, swaps: [0, 1]}
    packed_bgra: {format: GL_BGRA, types: $packed_fours, keeps: rgba, swaps: [0, 1]}
  luminances: &luminances
    luminance: {format: GL_LUMINANCE, types: $few_scalars, keeps: rrr1, swaps: [0]}
    luminance_alpha: {format: GL_LUMINANCE_ALPHA, types: $few_scalars, keeps: rrra, swaps: [0]}
  # A driver may compile a shader for each pair, so one case takes only a few formats. A read-back gives luminance and
  # intensity as red alone.
  families:
    unsigned: {formats: formats where color and required and unorm and red_bits % 8 == 0 and not (legacy or compressed), returned: rgba}
    signed: {formats: formats where snorm and not compressed, returned: rgba}
    float: {formats: formats where color and float and not (legacy or compressed), returned: rgba}
    packed: {formats: formats GL_RGB565 GL_RGBA4 GL_RGB5_A1 GL_RGB10_A2 GL_R3_G3_B2 GL_RGB5 GL_RGB10, returned: rgba}
    unsized_and_alpha: {formats: formats GL_RGB GL_RGBA GL_ALPHA8 GL_ALPHA16 GL_ALPHA16F_ARB, returned: rgba}
    luminance: {formats: formats GL_LUMINANCE8 GL_LUMINANCE16 GL_LUMINANCE32F_ARB GL_INTENSITY8 GL_INTENSITY16F_ARB GL_SLUMINANCE8, returned: r001}
    luminance_alpha: {formats: formats GL_LUMINANCE4_ALPHA4 GL_LUMINANCE8_ALPHA8 GL_LUMINANCE16_ALPHA16 GL_LUMINANCE_ALPHA32F_ARB, returned: r00a}
  # Every type holds 5, 2, 3 and 0.
  integer_layouts:
    red: {format: GL_RED_INTEGER, types: $whole_scalars, keeps: [5, 0, 0, 1]}
    green: {format: GL_GREEN_INTEGER, types: [GL_SHORT], keeps: [0, 2, 0, 1]}
    blue: {format: GL_BLUE_INTEGER, types: [GL_UNSIGNED_INT], keeps: [0, 0, 3, 1]}
    rg: {format: GL_RG_INTEGER, types: [GL_BYTE, GL_UNSIGNED_SHORT], keeps: [5, 2, 0, 1]}
    rgb: {format: GL_RGB_INTEGER, types: [GL_UNSIGNED_BYTE, GL_INT], keeps: [5, 2, 3, 1]}
    bgr: {format: GL_BGR_INTEGER, types: [GL_UNSIGNED_BYTE, GL_INT], keeps: [5, 2, 3, 1]}
    bgra: {format: GL_BGRA_INTEGER, types: $whole_scalars, keeps: [5, 2, 3, 0]}
    packed_rgb: {format: GL_RGB_INTEGER, types: $packed_threes, keeps: [5, 2, 3, 1]}
    packed_rgba: {format: GL_RGBA_INTEGER, types: $packed_fours, keeps: [5, 2, 3, 0]}
    packed_bgra: {format: GL_BGRA_INTEGER, types: $packed_fours, keeps: [5, 2, 3, 0]}
  attached_texture:
    steps:
      - nearest_texture: {}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
  kept: [$pixels.keeps.0, $pixels.keeps.1 * ($f.green_bits > 0), $pixels.keeps.2 * ($f.blue_bits > 0), $pixels.keeps.3 | ($f.alpha_bits == 0)]
  # Uploads to the format $f as pixels of the row $pixels and of $type, which the caller's loops set.
  integers_come_back:
    takes: [sent, returned]
    steps:
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 3, 2, 0, $pixels.format, $type, $sent]
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_INT], size: [3, 2], returns: {ints: $kept}}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, $pixels.format, $type], size: [3, 2], returns: $returned}
      - if: $f.renders
        then: [{glReadPixels: [0, 0, 3, 2, $pixels.format, $type], returns: $returned}]
cases:
  - name: upload
    about: Pixels of every format and type go into every internal format.
    covers: [behaviour.formats, behaviour.unpack]
    matrix: {pixels: {<<: [*layouts, *luminances]}, family: $families}
    steps:
      - nearest_texture: {}
      - for: {f: $family.formats}
        do:
          - for: {swapped: $pixels.swaps}
            do:
              - glPixelStorei: [GL_UNPACK_SWAP_BYTES, $swapped]
              - for: {type: $pixels.types}
                do:
                  - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 3, 2, 0, $pixels.format, $type, {pattern: 1}]
                  - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT]
                    size: [3, 2]
                    returns: {layers: [{pattern: 1, stored: $type, swizzle: $pixels.keeps}], stored: $f.internal, swizzle: $family.returned}

  - name: get_image
    about: Every internal format is returned as pixels of every format and type.
    covers: [behaviour.get-image, behaviour.pack]
    matrix: {pixels: $layouts, family: $families}
    steps:
      - nearest_texture: {}
      - for: {f: $family.formats}
        do:
          - tex_image: {internal_format: $f.internal, size: [3, 2], type: GL_FLOAT, data: {pattern: 1}}
          - for: {swapped: $pixels.swaps}
            do:
              - glPixelStorei: [GL_PACK_SWAP_BYTES, $swapped]
              - for: {type: $pixels.types}
                do:
                  - glGetTexImage: [GL_TEXTURE_2D, 0, $pixels.format, $type]
                    size: [3, 2]
                    returns: {layers: [{pattern: 1, stored: $f.internal, swizzle: $family.returned}], stored: $type}

  - name: read_pixels
    about: An attached image of every format is read as pixels of every format and type.
    covers: [behaviour.attachment, behaviour.pack]
    matrix: {pixels: $layouts}
    steps:
      - attached_texture: {}
      - for: {f: formats where color and sized and renders and not integer}
        do:
          - tex_image: {internal_format: $f.internal, size: [3, 2], type: GL_FLOAT, data: {pattern: 1}}
          - for: {swapped: $pixels.swaps}
            do:
              - glPixelStorei: [GL_PACK_SWAP_BYTES, $swapped]
              - for: {type: $pixels.types}
                do: [{glReadPixels: [0, 0, 3, 2, $pixels.format, $type], returns: {pattern: 1, stored: [$f.internal, $type]}}]

  - name: luminance_comes_back
    about: An image without green and blue gives its first component as luminance.
    covers: [behaviour.get-image]
    steps:
      - nearest_texture: {}
      - for: {f: formats where (legacy or base == GL_RED) and not (integer or compressed or generic)}
        do:
          - tex_image: {internal_format: $f.internal, size: [3, 2], type: GL_FLOAT, data: {pattern: 1}}
          - for: {type: $few_scalars}
            do:
              - glGetTexImage: [GL_TEXTURE_2D, 0, GL_LUMINANCE, $type]
                size: [3, 2]
                returns: {pattern: 1, stored: [$f.internal, $type]}
              - if: $f.base != GL_INTENSITY
                then: [{glGetTexImage: [GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, $type], size: [3, 2], returns: {pattern: 1, stored: [$f.internal, $type]}}]

  - name: luminance_of_an_attachment
    about: ReadPixels adds red, green and blue to a luminance, and clamps the sum of a fixed-point image.
    covers: [behaviour.attachment]
    steps:
      - attached_texture: {}
      - for: {internal: [GL_RGBA8, GL_RGBA16]}
        do:
          - tex_image: {internal_format: $internal, size: [2, 1], data: {texels: [[20, 40, 60, 80], [200, 100, 50, 255]]}}
          - for: {type: [GL_UNSIGNED_BYTE, GL_FLOAT]}
            do: [{glReadPixels: [0, 0, 2, 1, GL_LUMINANCE_ALPHA, $type], returns: {texels: [[120, 120, 120, 80], white]}}]

  - name: integers
    about: Integer pixels of every format and type go into every integer format, and come back.
    covers: [behaviour.formats, behaviour.get-image]
    matrix: {pixels: $integer_layouts}
    steps:
      - attached_texture: {}
      - for: {f: formats where color and integer}
        do:
          - for: {type: $pixels.types}
            do:
              - if: $type == GL_BYTE or $type == GL_SHORT or $type == GL_INT
                then: [integers_come_back: {sent: {ints: [5, 2, 3, 0]}, returned: {ints: $kept}}]
                else: [integers_come_back: {sent: {uints: [5, 2, 3, 0]}, returned: {uints: $kept}}]

  - name: integers_are_clamped_to_the_type
    about: A read clamps each integer to what its type holds.
    covers: [behaviour.get-image]
    api: [glcore]
    needs: gl >= 4.2
    steps:
      - attached_texture: {}
      - for:
          read:
            - {type: GL_UNSIGNED_BYTE, signed: {uints: [0, 255, 200, 0]}, unsigned: {uints: [255, 255, 200, 3]}}
            - {type: GL_BYTE, signed: {ints: [-128, 127, 127, -3]}, unsigned: {ints: [127, 127, 127, 3]}}
            - {type: GL_UNSIGNED_SHORT, signed: {uints: [0, 65535, 200, 0]}, unsigned: {uints: [65535, 65535, 200, 3]}}
            - {type: GL_SHORT, signed: {ints: [-32768, 32767, 200, -3]}, unsigned: {ints: [32767, 32767, 200, 3]}}
            - {type: GL_UNSIGNED_INT, signed: {uints: [0, 70000, 200, 0]}, unsigned: {uints: [4000000000, 70000, 200, 3]}}
            - {type: GL_INT, signed: {ints: [-70000, 70000, 200, -3]}, unsigned: {ints: [2147483647, 70000, 200, 3]}}
            - {type: GL_UNSIGNED_INT_2_10_10_10_REV, signed: {uints: [0, 1023, 200, 0]}, unsigned: {uints: [1023, 1023, 200, 3]}}
            - {type: GL_UNSIGNED_SHORT_4_4_4_4, signed: {uints: [0, 15, 15, 0]}, unsigned: {uints: [15, 15, 15, 3]}}
        do:
          - tex_image: {internal_format: GL_RGBA32I, size: [2, 2], format: GL_RGBA_INTEGER, type: GL_INT, data: {ints: [-70000, 70000, 200, -3]}}
          - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, $read.type], size: [2, 2], returns: $read.signed}
          - {glReadPixels: [0, 0, 2, 2, GL_BGRA_INTEGER, $read.type], returns: $read.signed}
          - tex_image: {internal_format: GL_RGBA32UI, size: [2, 2], format: GL_RGBA_INTEGER, type: GL_UNSIGNED_INT, data: {uints: [4000000000, 70000, 200, 3]}}
          - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_BGRA_INTEGER, $read.type], size: [2, 2], returns: $read.unsigned}
          - {glReadPixels: [0, 0, 2, 2, GL_RGBA_INTEGER, $read.type], returns: $read.unsigned}

  - name: signs_and_large_values
    about: Signed and float pixels keep their sign and size where the format can, both ways, and are clamped where it cannot.
    covers: [behaviour.formats, behaviour.get-image]
    api: [glcore]
    needs: gl >= 4.2
    matrix: {family: {unsigned: $families.unsigned, signed: $families.signed, float: $families.float}}
    steps:
      - nearest_texture: {}
      - for: {f: $family.formats}
        do:
          - for: {type: [GL_BYTE, GL_SHORT, GL_INT, GL_HALF_FLOAT]}
            do:
              - tex_image: {internal_format: $f.internal, size: [3, 3], type: $type, data: {pattern: 1, range: [-255, 255]}}
              - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT]
                size: [3, 3]
                returns: {pattern: 1, range: [-255, 255], stored: [$type, $f.internal]}
          - tex_image: {internal_format: $f.internal, size: [3, 3], type: GL_FLOAT, data: {pattern: 2, range: [-400, 600]}}
          - for: {type: $narrow_scalars}
            do:
              - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, $type]
                size: [3, 3]
                returns: {pattern: 2, range: [-400, 600], stored: [$f.internal, $type]}

  - name: slices_are_converted
    about: Conversion and swapping reach every row of every slice, within the rows and images that the pixel store lays out.
    covers: [behaviour.formats, behaviour.unpack, behaviour.pack]
    api: [glcore]
    matrix: {t: targets GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY GL_TEXTURE_1D_ARRAY}
    steps:
      - nearest_texture: {target: $t.target}
      - for: {mode: [[GL_UNPACK_ROW_LENGTH, 5], [GL_UNPACK_SKIP_ROWS, 1], [GL_PACK_ROW_LENGTH, 6], [GL_PACK_SKIP_PIXELS, 2], [GL_PACK_ALIGNMENT, 8]]}
        do: [glPixelStorei: [$mode.0, $mode.1]]
      - if: $t.dimensions == 3
        then: [glPixelStorei: [GL_UNPACK_IMAGE_HEIGHT, 4], glPixelStorei: [GL_PACK_IMAGE_HEIGHT, 3], glPixelStorei: [GL_PACK_SKIP_IMAGES, 1]]
      - for: {f: formats where color and typical and sized and not (integer or compressed)}
        do:
          - for: {p: [[GL_RGBA, GL_FLOAT], [GL_BGRA, GL_UNSIGNED_SHORT], [GL_RGBA, GL_UNSIGNED_BYTE]]}
            do:
              - tex_image: {target: $t.target, internal_format: $f.internal, size: [3, 2, 3], format: $p.0, type: $p.1, data: {pattern: 1}}
              - for: {swapped: [0, 1]}
                do:
                  - glPixelStorei: [GL_PACK_SWAP_BYTES, $swapped]
                  - glGetTexImage: [$t.target, 0, $p.0, $p.1]
                    size: [3, 2, 2 * $t.dimensions - 3]
                    returns: {pattern: 1, stored: [$p.1, $f.internal, $p.1]}

  - name: small_floats_at_their_ends
    about: The packed float formats clamp negative and too large values, and half floats keep their largest and smallest.
    covers: [behaviour.formats]
    api: [glcore]
    steps:
      - nearest_texture: {}
      - for:
          each:
            - {format: GL_R11F_G11F_B10F, given: [1000000.0, -2.0, 70000.0, 1.0], kept: [65024.0, 0.0, 64512.0, 1.0]}
            - {format: GL_RGB9_E5, given: [1000000.0, -2.0, 32768.0, 1.0], kept: [65408.0, 0.0, 32768.0, 1.0]}
            - {format: GL_RGBA16F, given: [65504.0, -65504.0, 0.00006103515625, -0.5], kept: [65504.0, -65504.0, 0.00006103515625, -0.5]}
        do:
          - tex_image: {internal_format: $each.format, size: [1, 1], type: GL_FLOAT, data: {floats: $each.given}}
          - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT], size: [1, 1], returns: {floats: $each.kept, within: 0.001}}

  - name: scaled_slices
    about: Scaled pixels are found by the pixel store in every slice, and their bytes are swapped before they are scaled.
    covers: [behaviour.pixel-transfer, behaviour.unpack]
    matrix:
      store:
        spaced: [[GL_UNPACK_ROW_LENGTH, 5], [GL_UNPACK_ALIGNMENT, 8]]
        taller: [[GL_UNPACK_IMAGE_HEIGHT, 4]]
        skips: [[GL_UNPACK_ROW_LENGTH, 5], [GL_UNPACK_SKIP_PIXELS, 1], [GL_UNPACK_SKIP_IMAGES, 1]]
        swapped: [[GL_UNPACK_SWAP_BYTES, GL_TRUE]]
    steps:
      - nearest_texture: {target: GL_TEXTURE_3D}
      - glPixelTransferf: [GL_GREEN_SCALE, 0]
      - for: {mode: $store}
        do: [glPixelStorei: [$mode.0, $mode.1]]
      - for: {f: formats GL_RGBA8 GL_RGB16 GL_RGBA32F GL_RG8_SNORM GL_SRGB8_ALPHA8}
        do:
          - tex_image: {target: GL_TEXTURE_3D, internal_format: $f.internal, size: [3, 2, 3], type: GL_UNSIGNED_SHORT, data: {pattern: 1}}
          - {glGetTexImage: [GL_TEXTURE_3D, 0, GL_RGBA, GL_FLOAT], size: [3, 2, 3], returns: {pattern: 1, stored: $f.internal, swizzle: r0ba}}
