# A driver caches the views and samplers of a texture under a key. A key that lacks a field shows when the state goes
# from one value to another and back, with a draw each time.
spec: texture_objects
api: [gles3]
define:
  # The colour of level n of an sRGB texture. 188 decodes to 128.
  level_colour: {color: [188 * ($n != 1), 188 * ($n != 0), 0, 255]}
  # Each is a bit of the state. `pixel_is` works out what a lookup at the level of detail 1 then gives.
  toggles:
    base: {bit: 1, pname: GL_TEXTURE_BASE_LEVEL, values: [0, 1]}
    maximum: {bit: 2, pname: GL_TEXTURE_MAX_LEVEL, values: [1000, 1]}
    filter: {bit: 4, pname: GL_TEXTURE_MIN_FILTER, values: [GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST]}
    swizzle: {bit: 8, pname: GL_TEXTURE_SWIZZLE_B, values: [GL_BLUE, GL_ONE]}
    decode: {bit: 16, pname: GL_TEXTURE_SRGB_DECODE_EXT, values: [GL_DECODE_EXT, GL_SKIP_DECODE_EXT], needs: GL_EXT_texture_sRGB_decode}
  toggle:
    takes: [which, set]
    steps:
      - glTexParameteri: [$t.target, $which.pname, $set * $which.values.1 + (1 - $set) * $which.values.0]
  draw_pixel:
    takes: [x]
    steps:
      - render: {target: $t.image, lod: 1, at: [$x, 0], size: [1, 1]}
  pixel_is:
    takes: [x, bits]
    steps:
      - let: {level: "min(($bits & 1) + (($bits & 4) == 0), 2 - (($bits & 2) != 0))", bright: 128 + 60 * (($bits & 16) != 0)}
      - glReadPixels: [$x, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {color: [$bright * ($level != 1), $bright * ($level != 0), 255 * (($bits & 8) != 0), 255], within: 3}
cases:
  - name: two_parameters_come_and_go
    about: Each of five draws follows the parameters as they were then, while two of them are set and set back.
    covers: [behaviour.level-of-detail, behaviour.swizzle, behaviour.minification]
    matrix: {t: targets GL_TEXTURE_2D GL_TEXTURE_2D_ARRAY, first: $toggles}
    steps:
      - filled_texture: {as: canvas, internal_format: GL_RGBA8, size: [5, 1], data: null}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $canvas}
      - for: {second: $toggles}
        do:
          - if: $second.bit != $first.bit
            then:
              - new_texture: {target: $t.target, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
              - if: $t.array
                then: [tex_storage: {target: $t.target, levels: 3, internal_format: GL_SRGB8_ALPHA8, size: [4, 4, 2]}]
              - for: {n: [0, 1, 2]}
                do:
                  - if: $t.array
                    then: [tex_sub_image: {target: $t.target, level: $n, size: [4 >> $n, 4 >> $n, 2], data: $level_colour}]
                    else: [tex_image: {level: $n, internal_format: GL_SRGB8_ALPHA8, size: [4 >> $n, 4 >> $n], data: $level_colour}]
              - draw_pixel: [0]
              - toggle: [$first, 1]
              - draw_pixel: [1]
              - toggle: [$second, 1]
              - draw_pixel: [2]
              - toggle: [$first, 0]
              - draw_pixel: [3]
              - toggle: [$second, 0]
              - draw_pixel: [4]
              - glDeleteTextures: [1, [$tex]]
              - for: {pixel: [[0, 0], [1, $first.bit], [2, $first.bit + $second.bit], [3, $second.bit], [4, 0]]}
                do: [pixel_is: $pixel]

  - name: border_follows_a_new_format
    about: The border takes the components of each format that the image is given, with no parameter set in between.
    covers: [behaviour.border]
    needs: es >= 3.2 or GL_EXT_texture_border_clamp or GL_OES_texture_border_clamp
    steps:
      - new_texture: {filter: GL_NEAREST, wrap: GL_CLAMP_TO_BORDER}
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0.2, 0.4, 0.6, 0.8]]
      - for: {f: formats GL_ALPHA GL_LUMINANCE_ALPHA GL_RGBA8 GL_LUMINANCE GL_RGB8 GL_RG8 GL_RGBA}
        do:
          - format_image: {format: $f, size: [4, 4]}
          - draw: {coords: [2, 2, 3, 3], size: [1, 1], is: {color: [51, 102, 153, 204], stored: $f.base}}

  - name: size_in_a_shader
    about: Both shader stages get the size and the texels of the base level as it is at each draw.
    covers: [behaviour.level-of-detail]
    steps:
      - program:
          vertex: |
            in vec2 position;
            uniform highp sampler2D image;
            out vec2 seen;
            void main() {
              seen = vec2(float(textureSize(image, 0).x) / 255.0, texelFetch(image, ivec2(0), 0).r);
              gl_Position = vec4(position, 0.0, 1.0);
            }
          fragment: |
            uniform highp sampler2D image;
            in vec2 seen;
            out vec4 colour;
            void main() {
              colour = vec4(seen, float(textureSize(image, 1).y) / 255.0, texelFetch(image, ivec2(0), 1).r);
            }
        as: measurer
      - filled_texture: {as: canvas, internal_format: GL_RGBA8, size: [4, 1], data: null}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $canvas}
      - new_texture: {min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - for: {round: [{x: 0, side: 32, red: 10}, {x: 2, side: 16, red: 100}]}
        do:
          - for: {n: [0, 1, 2]}
            do: [tex_image: {level: $n, size: [2 * $round.side >> $n, $round.side >> $n], data: {color: [$round.red + 20 * $n, 0, 0, 0]}}]
          - for: {base: [0, 1]}
            do:
              - level_range: {base: $base, max: 2}
              - render: {program: $measurer, at: [$round.x + $base, 0], size: [1, 1]}
      - texels: {texture: $canvas, size: [4, 1], is: {texels: [[64, 10, 16, 30], [32, 30, 8, 50], [32, 100, 8, 120], [16, 120, 4, 140]]}}
