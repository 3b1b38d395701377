spec: texture_depth_stencil
needs: es or gl >= 3.3
define:
  both_uploads_raise:
    takes: [format, type, error]
    steps:
      - tex_image: {internal_format: $f.internal, size: [2, 2], format: $format, type: $type, data: $plenty, error: $error}
      - tex_sub_image: {size: [2, 2], format: $format, type: $type, data: $plenty, error: $error}
  colour_framebuffer:
    steps:
      - filled_texture: {as: colours, size: [8, 8], internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $colours}
  enum_or_operation: [GL_INVALID_ENUM, GL_INVALID_OPERATION]
cases:
  - name: no_volume
    about: A 3D texture has neither depth nor stencil.
    covers: [errors.target]
    matrix: {f: $all}
    steps:
      - new_texture: {target: GL_TEXTURE_3D}
      - format_image: {format: $f, target: GL_TEXTURE_3D, size: [2, 2, 2], error: GL_INVALID_OPERATION}
      - if: es or gl >= 4.2
        then: [tex_storage: {target: GL_TEXTURE_3D, internal_format: $f.internal, size: [2, 2, 2], error: GL_INVALID_OPERATION}]
      - tex_image: {target: GL_TEXTURE_3D, internal_format: GL_RGBA8, size: [2, 2, 2]}
  - name: colours_for_depth_or_stencil
    about: An image of depth or stencil takes no colours, and neither takes the other alone.
    covers: [errors.format-mismatch]
    matrix: {f: $all}
    steps:
      - patterned_texture: {}
      # Before 4.6, OpenGL has no error for colours given to an image of stencil alone.
      - if: $f.depth or es or gl >= 4.6
        then:
          - both_uploads_raise: [GL_RED, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION]
          - both_uploads_raise: [GL_RED_INTEGER, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION]
          - both_uploads_raise: [GL_RGBA, GL_FLOAT, GL_INVALID_OPERATION]
      - if: not $f.depth
        then:
          - both_uploads_raise: [GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, GL_INVALID_OPERATION]
          - both_uploads_raise: [GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, GL_INVALID_OPERATION]
      - if: $f.depth and (gl >= 4.4 or es >= 3.2)
        then: [both_uploads_raise: [GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION]]
      - shows: {}
  - name: depth_or_stencil_for_colours
    about: An image of colours takes neither depth nor stencil.
    covers: [errors.format-mismatch]
    matrix: {f: formats GL_RGBA8 GL_R32F GL_R8UI}
    steps:
      - patterned_texture: {}
      - both_uploads_raise: [GL_DEPTH_COMPONENT, GL_FLOAT, GL_INVALID_OPERATION]
      - both_uploads_raise: [GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, GL_INVALID_OPERATION]
      - if: gl >= 4.4 or es >= 3.2
        then: [both_uploads_raise: [GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION]]
      - draw: {format: $f.internal, size: [7, 5], is: {pattern: 1}}
  - name: packed_types
    about: Packed pixels have one of the two packed types, and no other pixels have those.
    covers: [errors.type-mismatch]
    matrix: {f: $packed}
    steps:
      - patterned_texture: {}
      - for: {type: [GL_UNSIGNED_INT, GL_FLOAT, GL_UNSIGNED_SHORT_5_6_5]}
        do: [both_uploads_raise: [GL_DEPTH_STENCIL, $type, $enum_or_operation]]
      - for: {type: [GL_UNSIGNED_INT_24_8, GL_FLOAT_32_UNSIGNED_INT_24_8_REV]}
        do: [both_uploads_raise: [GL_DEPTH_COMPONENT, $type, GL_INVALID_OPERATION]]
      - shows: {}
  - name: es_takes_the_listed_pairs
    about: On ES a sized format takes its own format of pixels, in its listed types alone.
    covers: [errors.type-mismatch, errors.format-mismatch]
    api: [gles3]
    matrix: {f: $all}
    steps:
      - patterned_texture: {}
      - for: {other: $all}
        do:
          - if: $other.internal != $f.internal and not ($f.internal == GL_DEPTH_COMPONENT16 and $other.internal == GL_DEPTH_COMPONENT24)
            then: [both_uploads_raise: [$other.format, $other.type, GL_INVALID_OPERATION]]
      - both_uploads_raise: [$f.format, GL_BYTE, $enum_or_operation]
      - shows: {}
  - name: unsized_depth_on_es
    about: OES_depth_texture takes shorts and ints, and takes those for nothing else.
    covers: [errors.type-mismatch]
    api: [gles2]
    matrix: {f: formats GL_DEPTH_COMPONENT}
    steps:
      - patterned_texture: {}
      - both_uploads_raise: [GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION]
      - tex_image: {internal_format: GL_RGB, size: [2, 2], format: GL_RGB, type: GL_UNSIGNED_INT, error: GL_INVALID_OPERATION}
      - draw: {format: $f.internal, size: [7, 5], is: {pattern: 1}}
  - name: copy_without_the_buffer
    about: A copy needs each aspect of the image in the framebuffer.
    covers: [errors.copy-source]
    api: [glcore]
    matrix: {f: $all}
    steps:
      - colour_framebuffer: {}
      - patterned_texture: {}
      - for: {depth_buffer: [0, 1]}
        do:
          - if: $depth_buffer
            then:
              - new_renderbuffer: {internal_format: GL_DEPTH_COMPONENT24, size: [8, 8]}
              - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, $renderbuffer]
          - if: $f.stencil or not $depth_buffer
            then:
              - copy_tex_image: {internal_format: $f.internal, size: [2, 2], error: GL_INVALID_OPERATION}
              - copy_tex_sub_image: {size: [2, 2], error: GL_INVALID_OPERATION}
      - shows: {}
  - name: es_copies_and_generates_nothing
    about: On ES neither CopyTexImage nor GenerateMipmap makes depth or stencil, even from a framebuffer that has them.
    covers: [errors.es-copy, errors.generate]
    api: [gles3]
    matrix: {f: $all}
    steps:
      - colour_framebuffer: {}
      - new_renderbuffer: {internal_format: GL_DEPTH24_STENCIL8, size: [8, 8]}
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, $renderbuffer]
      - patterned_texture: {}
      - copy_tex_image: {internal_format: $f.internal, size: [2, 2], error: $enum_or_operation}
      - {glGenerateMipmap: [GL_TEXTURE_2D], error: GL_INVALID_OPERATION}
      - shows: {}
  - name: read_what_is_not_there
    about: Only the aspects that an image has can be read.
    covers: [errors.read-mismatch]
    api: [glcore]
    matrix: {f: formats where typical and not color or internal == GL_RGBA8}
    steps:
      - patterned_texture: {}
      - for:
          read:
            - {format: GL_RED, type: GL_FLOAT, there: $f.color}
            - {format: GL_RED_INTEGER, type: GL_UNSIGNED_BYTE, there: 0}
            - {format: GL_DEPTH_COMPONENT, type: GL_FLOAT, there: $f.depth}
            - {format: GL_DEPTH_STENCIL, type: GL_UNSIGNED_INT_24_8, there: $f.depth and $f.stencil}
            - {format: GL_STENCIL_INDEX, type: GL_UNSIGNED_BYTE, there: $f.stencil, needs: gl >= 4.4}
        do:
          - if: not $read.there
            then: [{glGetTexImage: [GL_TEXTURE_2D, 0, $read.format, $read.type], size: [7, 5], error: GL_INVALID_OPERATION}]
