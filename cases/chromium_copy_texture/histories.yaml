# A driver copies by transfer, by drawing or on the processor, by the formats and flags. Each way has to find the texels.
spec: chromium_copy_texture
api: [gles3]
define:
  # Only a copy of a whole image may have RGB9_E5 as its destination.
  ways:
    same_format: {internal: GL_RGBA8, format: GL_RGBA, type: GL_UNSIGNED_BYTE, flip: GL_FALSE, whole: [0, 1]}
    flipped: {internal: GL_RGBA8, format: GL_RGBA, type: GL_UNSIGNED_BYTE, flip: GL_TRUE, whole: [0, 1]}
    no_alpha: {internal: GL_RGB8, format: GL_RGB, type: GL_UNSIGNED_BYTE, flip: GL_FALSE, whole: [0, 1]}
    not_renderable: {internal: GL_RGB9_E5, format: GL_RGB, type: GL_FLOAT, flip: GL_FALSE, whole: [1]}
  # Columns, so that flipping changes nothing.
  stripes: {layers: [yellow, {color: blue, at: [1, 0], size: [2, 4]}]}
  two_levels:
    takes: [name, internal: GL_RGBA8, format: GL_RGBA, type: GL_UNSIGNED_BYTE, data]
    steps:
      - new_texture: {as: $name, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - level_range: {max: 1}
      - tex_image: {internal_format: $internal, format: $format, type: $type, size: [16, 8], data: white}
      - tex_image: {level: 1, internal_format: $internal, format: $format, type: $type, size: [8, 4], data: $data}
  # Each leaves the stripes in level 1 of the source.
  source_histories:
    uploaded: [tex_sub_image: {level: 1, size: [8, 4], data: $stripes}]
    cleared:
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source, level: 1}
      - clear_to: {red: 1, green: 1}
      - tex_sub_image: {level: 1, at: [1, 0], size: [2, 4], data: blue}
    swizzled:
      - tex_sub_image: {level: 1, size: [8, 4], data: $stripes}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_BLUE]
      - draw: {lod: 0, size: [1, 1], is: white}
    raised_base:
      - level_range: {base: 1, max: 1}
      - draw: {size: [8, 4], is: red}
      - tex_sub_image: {level: 1, size: [8, 4], data: $stripes}
  destination_histories:
    uploaded: {steps: [], base: 0}
    sampled: {steps: [draw: {lod: 1, size: [8, 4], is: green}], base: 0}
    raised_base: {steps: [level_range: {base: 1, max: 1}, draw: {size: [8, 4], is: green}], base: 1}
cases:
  - name: after_other_work
    about: A copy takes the source's texels as stored and lands in its level, whatever either texture has been through.
    covers: [behaviour.copy, behaviour.region, behaviour.apart-from-state]
    matrix: {way: $ways, source_history: $source_histories}
    steps:
      - for: {history: $destination_histories}
        do:
          - for: {whole: $way.whole}
            do:
              - two_levels: {name: source, data: red}
              - $source_history
              - two_levels: {name: dest, internal: $way.internal, format: $way.format, type: $way.type, data: green}
              - $history.steps
              - if: $whole
                then: [copy: {from_level: 1, level: 1, internal_format: $way.internal, type: $way.type, flip: $way.flip}]
                else: [copy_part: {from_level: 1, level: 1, size: [4, 4], flip: $way.flip}]
              - glDeleteTextures: [1, [$source]]
              - draw: {lod: 1 - $history.base, size: [8, 4], is: {layers: [green, {layers: [$stripes], size: [4 + 4 * $whole, 4]}]}}
              - level_range: {max: 1}
              - draw: {lod: 0, size: [16, 8], is: white}
