spec: texture_images
api: [gl]
define:
  begin_list:
    steps:
      - glGenLists: [1]
        as: list
      - glNewList: [$list, GL_COMPILE]
  # $by and $bz say whether the height and the depth have a border.
  bordered_texture:
    steps:
      - nearest_texture: [tex, $t.bind]
      - if: $t.md
        then:
          - glTexParameteri: [$t.bind, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE]
      - let: {by: $t.mh, bz: $t.md}
      - tex_image: {target: $t.image, internal_format: GL_RGBA8, size: [$t.w + 2, $t.h + 2 * $by, $t.d + 2 * $bz], border: 1,
          data: {pattern: 1}}
cases:
  - name: begin_end
    about: Between Begin and End an image command is refused and changes nothing.
    covers: [errors.begin-end]
    matrix:
      t: $plain
      c: {image: {n: 0}, sub_image: {n: 1}, copy_sub_image: {n: 2}, generate: {n: 3}}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - glBegin: [GL_POINTS]
      - if: $c.n == 0
        then:
          - tex_image: {target: $t.image, size: [4, 4, 1], data: $junk}
            error: GL_INVALID_OPERATION
      - if: $c.n == 1
        then:
          - tex_sub_image: {target: $t.image, size: [4, 1, 1], data: $junk}
            error: GL_INVALID_OPERATION
      - if: $c.n == 2
        then:
          - copy_tex_sub_image: {target: $t.image, from: [3, 5], size: [4, 1]}
            error: GL_INVALID_OPERATION
      - if: $c.n == 3
        then:
          - glGenerateMipmap: [$t.bind]
            error: GL_INVALID_OPERATION
      - glEnd: []
      - intact_except: [-1]
  - name: list_keeps_its_pixels
    about: A list holds the pixels as they were unpacked when it was compiled.
    covers: [behaviour.display-lists]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 21]
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 3]
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 8]
      - glPixelStorei: [GL_UNPACK_SKIP_ROWS, 2 * ($t.dims > 1)]
      - glPixelStorei: [GL_UNPACK_IMAGE_HEIGHT, 11]
      - glPixelStorei: [GL_UNPACK_SKIP_IMAGES, 1]
      - begin_list: []
      - fill: [$t.image, 0, {pattern: 90}]
      - tex_sub_image: {target: $t.image, at: [2, 0, 0], size: [5, 1, 1], data: {pattern: 91}}
      - glEndList: []
      - unchanged: []
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 1]
      - glCallList: [$list]
      - holds_patch: {under: 90, over: 91, at: [2, 0, 0], size: [5, 1, 1]}
  - name: list_copies_when_called
    about: A compiled copy reads the framebuffer that is bound when the list is called.
    covers: [behaviour.display-lists]
    matrix: {t: $targets}
    steps:
      - begin_list: []
      - copy_tex_sub_image: {target: $t.image, at: [2, 0, 0], from: [3, 5], size: [5, 1]}
      - glEndList: []
      - source: [GL_RGBA]
      - full_texture: []
      - glCallList: [$list]
      - holds_patch: {over: 100, from: [3, 5], at: [2, 0, 0], size: [5, 1, 1]}
  - name: not_compiled
    about: PixelStore and proxy images take effect at once and stay out of the list.
    covers: [behaviour.display-lists]
    steps:
      - begin_list: []
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 2]
      - glTexImage2D: [GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - glEndList: []
      - level_parameter_is: [GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, 8]
      - glGetIntegerv: [GL_UNPACK_ALIGNMENT]
        returns: 2
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 8]
      - glCallList: [$list]
      - glGetIntegerv: [GL_UNPACK_ALIGNMENT]
        returns: 8
  - name: copy_image_inside_begin
    about: Between Begin and End, CopyTexImage is refused and changes nothing.
    covers: [errors.begin-end]
    matrix: {t: {texture_1d: $targets.texture_1d, texture_2d: $targets.texture_2d}}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - glBegin: [GL_POINTS]
      - copy_tex_image: {target: $t.image, from: [3, 5], size: [4, 4]}
        error: GL_INVALID_OPERATION
      - glEnd: []
      - unchanged: []
  - name: others_inside_begin
    about: Between Begin and End, PixelStore and the image queries are refused too.
    covers: [errors.begin-end]
    steps:
      - source: [GL_RGBA]
      - for: {call: {store: [glPixelStorei, [GL_UNPACK_ALIGNMENT, 1]], query: [glGetTexLevelParameteriv, [GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH]],
          read: [glReadPixels, [0, 0, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE]]}}
        do:
          - glBegin: [GL_POINTS]
          - {$call.0: $call.1, error: GL_INVALID_OPERATION}
          - glEnd: []
      - {glGetIntegerv: [GL_UNPACK_ALIGNMENT], returns: 4}
      - glBegin: [GL_POINTS]
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [32, 32], error: GL_INVALID_OPERATION}
      - glEnd: []
  - name: list_defines_by_copy
    about: A compiled CopyTexImage does nothing until the list is called.
    covers: [behaviour.display-lists]
    matrix: {t: $flat}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - begin_list: []
      - copy_tex_image: {target: $t.image, from: [3, 5], size: [$t.w, $t.h]}
      - glEndList: []
      - unchanged: []
      - glCallList: [$list]
      - holds_patch: {under: 0, over: 100, from: [3, 5], size: [$t.w, $t.h, 1]}
  - name: list_runs_at_once_too
    about: Under COMPILE_AND_EXECUTE each image command takes effect, and again when the list is called.
    covers: [behaviour.display-lists]
    matrix: {t: $plain}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - glNewList: [1, GL_COMPILE_AND_EXECUTE]
      - fill: [$t.image, 0, {pattern: 90}]
      - tex_sub_image: {target: $t.image, at: [2, 0, 0], size: [5, 1, 1], data: {pattern: 91}}
      - copy_tex_sub_image: {target: $t.image, level: 1, at: [2, 0, 0], from: [3, 5], size: [5, 1]}
      - glEndList: []
      - for: {round: [0, 1]}
        do:
          - holds_patch: {under: 90, over: 91, at: [2, 0, 0], size: [5, 1, 1]}
          - holds_patch: {level: 1, over: 100, from: [3, 5], at: [2, 0, 0], size: [5, 1, 1]}
          - full_texture: []
          - glCallList: [1]
  - name: list_reads_a_buffer_when_compiled
    about: A list holds the pixels that the unpack buffer had, and ignores the one bound when it is called.
    covers: [behaviour.display-lists]
    matrix: {t: $only_2d}
    steps:
      - full_texture: []
      - new_buffer: {as: pbo, target: GL_PIXEL_UNPACK_BUFFER, bytes: 520}
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 8, 512, {pattern: 90, size: [16, 8], format: GL_RGBA, type: GL_UNSIGNED_BYTE}]
      - begin_list: []
      - fill: [$t.image, 0, {offset: 8}]
      - glEndList: []
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 0, 520, $junk]
      - glCallList: [$list]
      - holds: [$t.image, 0, 90]
  - name: generate_is_not_compiled
    about: GenerateMipmap takes effect at once and stays out of the list.
    covers: [behaviour.display-lists]
    matrix: {t: $only_2d}
    steps:
      - nearest_texture: [tex, $t.bind]
      - use_mipmaps: []
      - paint: [0, green]
      - begin_list: []
      - glGenerateMipmap: [$t.bind]
      - glEndList: []
      - paint: [0, red]
      - glCallList: [$list]
      - samples: [2, green]
  - name: automatic_mipmaps
    about: Each of the four image commands derives the levels anew when it changes the base level, and only then.
    covers: [behaviour.auto-generate]
    matrix: {t: $mipmapped}
    steps:
      - source: [GL_RGBA]
      - clear_to: {green: 1}
      - nearest_texture: [tex, $t.bind]
      - use_mipmaps: []
      - glTexParameteri: [$t.bind, GL_GENERATE_MIPMAP, GL_TRUE]
      - paint: [0, red]
      - samples: [4, red]
      - tex_sub_image: {target: $t.image, size: [$t.w, $t.h, $t.d], data: blue}
      - samples: [2, blue]
      - for: {z: $slices}
        do:
          - if: $z < $t.d
            then:
              - copy_tex_sub_image: {target: $t.image, at: [0, 0, $z], from: [3, 5], size: [$t.w, $t.h]}
      - samples: [2, green]
      - fill: [$t.image, 1, yellow]
      - samples: [1, yellow]
      - samples: [2, green]
      - if: $t.dims < 3
        then:
          - copy_tex_image: {target: $t.image, from: [3, 5], size: [$t.w, $t.h]}
          - samples: [1, green]
      - glTexParameteri: [$t.bind, GL_GENERATE_MIPMAP, GL_FALSE]
      - paint: [0, red]
      - samples: [2, green]
  - name: automatic_mipmaps_follow_the_base
    about: Setting the flag derives nothing, and it is the base level whose changes count.
    covers: [behaviour.auto-generate]
    matrix: {t: $only_2d}
    steps:
      - full_texture: []
      - level_range: {target: $t.bind, base: 1, max: 1000}
      - glTexParameteri: [$t.bind, GL_GENERATE_MIPMAP, GL_TRUE]
      - paint: [0, red]
      - intact_except: [0]
      - paint: [1, green]
      - use_mipmaps: []
      - samples: [3, green]
  - name: border_surrounds_the_image
    about: The outer texels of an image with a border lie outside the coordinates 0 to 1.
    covers: [behaviour.border]
    matrix: {t: $plain}
    steps:
      - bordered_texture: []
      - samples: [0, {pattern: 1, from: [1, $by, $bz]}]
  - name: border_is_part_of_the_image
    about: Queries and read-backs include the border.
    covers: [behaviour.border]
    matrix: {t: $plain}
    steps:
      - bordered_texture: []
      - level_parameter_is: [$t.image, 0, GL_TEXTURE_BORDER, 1]
      - level_parameter_is: [$t.image, 0, GL_TEXTURE_WIDTH, $t.w + 2]
      - glGetTexImage: [$t.image, 0, GL_RGBA, GL_UNSIGNED_BYTE]
        size: [$t.w + 2, $t.h + 2 * $by, $t.d + 2 * $bz]
        returns: {pattern: 1}
  - name: border_is_at_minus_one
    about: An update may reach from offset -1 to the far border, and no further.
    covers: [behaviour.border, errors.region]
    matrix: {t: $plain}
    steps:
      - bordered_texture: []
      - tex_sub_image: {target: $t.image, at: [-2, 0, 0], size: [2, 1, 1], data: $junk}
        error: GL_INVALID_VALUE
      - tex_sub_image: {target: $t.image, at: [$t.w, 0, 0], size: [2, 1, 1], data: $junk}
        error: GL_INVALID_VALUE
      - tex_sub_image: {target: $t.image, at: [-1, -$by, -$bz], size: [$t.w + 2, $t.h + 2 * $by, $t.d + 2 * $bz],
          data: {pattern: 2}}
      - samples: [0, {pattern: 2, from: [1, $by, $bz]}]
  - name: border_from_a_copy
    about: The rectangle of a copy includes the border.
    covers: [behaviour.border]
    steps:
      - source: [GL_RGBA]
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 3, 5, 10, 6, 1]
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 2, 1, 20, 11, 5, 2]
      - draw: {size: [8, 4], is: {layers: [{pattern: 100, from: [4, 6]}, {pattern: 100, from: [20, 11], at: [2, 1], size: [5, 2]}]}}
  - name: copy_reaches_the_border
    about: A copied region may start at offset -1 too.
    covers: [behaviour.border]
    matrix: {t: $only_2d}
    steps:
      - source: [GL_RGBA]
      - bordered_texture: []
      - copy_tex_sub_image: {target: $t.image, at: [-1, -1, 0], from: [3, 5], size: [$t.w + 2, $t.h + 2]}
      - samples: [0, {pattern: 100, from: [4, 6]}]
