# The procedures that every case file can call. docs/cases.md lists them.
# They see only their own parameters and each other, so nothing in a case can change what they do.
# `error: null` is as no `error` at all, so a call that only sets things up does not count as a check.

cube_faces:
  - GL_TEXTURE_CUBE_MAP_POSITIVE_X
  - GL_TEXTURE_CUBE_MAP_NEGATIVE_X
  - GL_TEXTURE_CUBE_MAP_POSITIVE_Y
  - GL_TEXTURE_CUBE_MAP_NEGATIVE_Y
  - GL_TEXTURE_CUBE_MAP_POSITIVE_Z
  - GL_TEXTURE_CUBE_MAP_NEGATIVE_Z

# A parameter that is `false` keeps its initial value.
new_texture:
  takes: [as: tex, target: GL_TEXTURE_2D, filter: false, min_filter: $filter, mag_filter: $filter, wrap: false]
  steps:
    - glGenTextures: [1]
      as: $as
    - glBindTexture: [$target, $$as]
    - if: $min_filter
      then: [glTexParameteri: [$target, GL_TEXTURE_MIN_FILTER, $min_filter]]
    - if: $mag_filter
      then: [glTexParameteri: [$target, GL_TEXTURE_MAG_FILTER, $mag_filter]]
    - if: $wrap
      then:
        - glTexParameteri: [$target, GL_TEXTURE_WRAP_S, $wrap]
        - glTexParameteri: [$target, GL_TEXTURE_WRAP_T, $wrap]
nearest_texture:
  takes: [as: tex, target: GL_TEXTURE_2D]
  steps:
    - new_texture: {as: $as, target: $target, filter: GL_NEAREST, wrap: GL_CLAMP_TO_EDGE}
filled_texture:
  takes: [as: tex, size: [8, 4], data: {pattern: 1}, internal_format: GL_RGBA]
  steps:
    - new_texture: {as: $as, filter: GL_NEAREST}
    - glTexImage2D: [GL_TEXTURE_2D, 0, $internal_format, $size.0, $size.1, 0, GL_RGBA, GL_UNSIGNED_BYTE, $data]
level_range:
  takes: [target: GL_TEXTURE_2D, base: 0, max: 1000]
  steps:
    - glTexParameteri: [$target, GL_TEXTURE_BASE_LEVEL, $base]
    - glTexParameteri: [$target, GL_TEXTURE_MAX_LEVEL, $max]

tex_image:
  takes: [target: GL_TEXTURE_2D, level: 0, internal_format: GL_RGBA, size, border: 0, format: GL_RGBA,
    type: GL_UNSIGNED_BYTE, data: null, dims: dimensions($target), error: null]
  steps:
    - if: $dims == 2
      then:
        - glTexImage2D: [$target, $level, $internal_format, $size.0, $size.1, $border, $format, $type, $data]
          error: $error
      else:
        - if: $dims == 1
          then:
            - glTexImage1D: [$target, $level, $internal_format, $size.0, $border, $format, $type, $data]
              error: $error
          else:
            - glTexImage3D: [$target, $level, $internal_format, $size.0, $size.1, $size.2, $border, $format, $type, $data]
              error: $error
tex_sub_image:
  takes: [target: GL_TEXTURE_2D, level: 0, at: [0, 0, 0], size, format: GL_RGBA, type: GL_UNSIGNED_BYTE, data,
    dims: dimensions($target), error: null]
  steps:
    - if: $dims == 2
      then:
        - glTexSubImage2D: [$target, $level, $at.0, $at.1, $size.0, $size.1, $format, $type, $data]
          error: $error
      else:
        - if: $dims == 1
          then:
            - glTexSubImage1D: [$target, $level, $at.0, $size.0, $format, $type, $data]
              error: $error
          else:
            - glTexSubImage3D: [$target, $level, $at.0, $at.1, $at.2, $size.0, $size.1, $size.2, $format, $type, $data]
              error: $error
compressed_tex_image:
  takes: [target: GL_TEXTURE_2D, level: 0, internal_format, size, border: 0, bytes, data,
    dims: dimensions($target), error: null]
  steps:
    - if: $dims == 2
      then:
        - glCompressedTexImage2D: [$target, $level, $internal_format, $size.0, $size.1, $border, $bytes, $data]
          error: $error
      else:
        - if: $dims == 1
          then:
            - glCompressedTexImage1D: [$target, $level, $internal_format, $size.0, $border, $bytes, $data]
              error: $error
          else:
            - glCompressedTexImage3D: [$target, $level, $internal_format, $size.0, $size.1, $size.2, $border, $bytes, $data]
              error: $error
compressed_tex_sub_image:
  takes: [target: GL_TEXTURE_2D, level: 0, at: [0, 0, 0], size, format, bytes, data,
    dims: dimensions($target), error: null]
  steps:
    - if: $dims == 2
      then:
        - glCompressedTexSubImage2D: [$target, $level, $at.0, $at.1, $size.0, $size.1, $format, $bytes, $data]
          error: $error
      else:
        - if: $dims == 1
          then:
            - glCompressedTexSubImage1D: [$target, $level, $at.0, $size.0, $format, $bytes, $data]
              error: $error
          else:
            - glCompressedTexSubImage3D: [$target, $level, $at.0, $at.1, $at.2, $size.0, $size.1, $size.2, $format, $bytes, $data]
              error: $error
# These take a row of the table of formats, and pick the command and the pixels that suit it.
format_image:
  takes: [format, target: GL_TEXTURE_2D, level: 0, size, data: {pattern: 1}, error: null]
  steps:
    - if: not $format.compressed
      then:
        - tex_image: {target: $target, level: $level, internal_format: $format.internal, size: $size,
            format: $format.format, type: $format.type, data: $data, error: $error}
      else:
        - count_bytes: {format: $format, target: $target, size: $size}
        - compressed_tex_image: {target: $target, level: $level, internal_format: $format.internal, size: $size,
            bytes: $image_bytes, data: $data, error: $error}
format_sub_image:
  takes: [format, target: GL_TEXTURE_2D, level: 0, at: [0, 0, 0], size, data, error: null]
  steps:
    - if: not $format.compressed
      then:
        - tex_sub_image: {target: $target, level: $level, at: $at, size: $size, format: $format.format,
            type: $format.type, data: $data, error: $error}
      else:
        - count_bytes: {format: $format, target: $target, size: $size}
        - compressed_tex_sub_image: {target: $target, level: $level, at: $at, size: $size, format: $format.internal,
            bytes: $image_bytes, data: $data, error: $error}
# Sets $image_bytes.
count_bytes:
  takes: [format, target: GL_TEXTURE_2D, size]
  steps:
    - let: {image_bytes: ($size.0 + $format.block_width - 1) / $format.block_width * $format.bytes}
    - if: dimensions($target) > 1
      then: [let: {image_bytes: ($size.1 + $format.block_height - 1) / $format.block_height * $image_bytes}]
    - if: dimensions($target) > 2
      then: [let: {image_bytes: $size.2 * $image_bytes}]
copy_tex_image:
  takes: [target: GL_TEXTURE_2D, level: 0, internal_format: GL_RGBA, from: [0, 0], size, border: 0,
    dims: dimensions($target), error: null]
  steps:
    - if: $dims == 1
      then:
        - glCopyTexImage1D: [$target, $level, $internal_format, $from.0, $from.1, $size.0, $border]
          error: $error
      else:
        - glCopyTexImage2D: [$target, $level, $internal_format, $from.0, $from.1, $size.0, $size.1, $border]
          error: $error
copy_tex_sub_image:
  takes: [target: GL_TEXTURE_2D, level: 0, at: [0, 0, 0], from: [0, 0], size, dims: dimensions($target),
    error: null]
  steps:
    - if: $dims == 2
      then:
        - glCopyTexSubImage2D: [$target, $level, $at.0, $at.1, $from.0, $from.1, $size.0, $size.1]
          error: $error
      else:
        - if: $dims == 1
          then:
            - glCopyTexSubImage1D: [$target, $level, $at.0, $from.0, $from.1, $size.0]
              error: $error
          else:
            - glCopyTexSubImage3D: [$target, $level, $at.0, $at.1, $at.2, $from.0, $from.1, $size.0, $size.1]
              error: $error
tex_storage:
  takes: [target: GL_TEXTURE_2D, levels: 1, internal_format: GL_RGBA8, size, dims: dimensions($target),
    error: null]
  steps:
    - if: $dims == 2
      then:
        - glTexStorage2D: [$target, $levels, $internal_format, $size.0, $size.1]
          error: $error
      else:
        - if: $dims == 1
          then:
            - glTexStorage1D: [$target, $levels, $internal_format, $size.0]
              error: $error
          else:
            - glTexStorage3D: [$target, $levels, $internal_format, $size.0, $size.1, $size.2]
              error: $error

new_framebuffer:
  takes: [as: fbo, target: GL_FRAMEBUFFER]
  steps:
    - glGenFramebuffers: [1]
      as: $as
    - glBindFramebuffer: [$target, $$as]
framebuffer_texture:
  takes: [texture, target: GL_TEXTURE_2D, level: 0, layer: 0, attachment: GL_COLOR_ATTACHMENT0,
    framebuffer: GL_FRAMEBUFFER, error: null]
  steps:
    - if: dimensions($target) == 3 or $target == GL_TEXTURE_1D_ARRAY
      then:
        - glFramebufferTextureLayer: [$framebuffer, $attachment, $texture, $level, $layer]
          error: $error
      else:
        - if: dimensions($target) == 1
          then:
            - glFramebufferTexture1D: [$framebuffer, $attachment, $target, $texture, $level]
              error: $error
          else:
            - glFramebufferTexture2D: [$framebuffer, $attachment, $target, $texture, $level]
              error: $error
# An implementation may refuse any combination of formats as unsupported.
need_complete_framebuffer:
  takes: [target: GL_FRAMEBUFFER, as: status]
  steps:
    - glCheckFramebufferStatus: [$target]
      returns: {any: [GL_FRAMEBUFFER_COMPLETE, GL_FRAMEBUFFER_UNSUPPORTED]}
      as: $as
    - if: $$as != GL_FRAMEBUFFER_COMPLETE
      then: [skip: the driver does not render to this texture]
new_renderbuffer:
  takes: [as: renderbuffer, internal_format: false, size: [8, 4]]
  steps:
    - glGenRenderbuffers: [1]
      as: $as
    - glBindRenderbuffer: [GL_RENDERBUFFER, $$as]
    - if: $internal_format
      then: [glRenderbufferStorage: [GL_RENDERBUFFER, $internal_format, $size.0, $size.1]]
clear_to:
  takes: [red: 0, green: 0, blue: 0, alpha: 1]
  steps:
    - glClearColor: [$red, $green, $blue, $alpha]
    - glClear: [GL_COLOR_BUFFER_BIT]

new_buffer:
  takes: [target, bytes, data: null, as: buffer, usage: GL_STATIC_DRAW]
  steps:
    - glGenBuffers: [1]
      as: $as
    - glBindBuffer: [$target, $$as]
    - glBufferData: [$target, $bytes, $data, $usage]

parameter_is:
  takes: [target: GL_TEXTURE_2D, pname, value]
  steps:
    - glGetTexParameteriv: [$target, $pname]
      returns: $value
    - glGetTexParameterfv: [$target, $pname]
      returns: $value
level_parameter_is:
  takes: [target: GL_TEXTURE_2D, level: 0, pname, value]
  steps:
    - glGetTexLevelParameteriv: [$target, $level, $pname]
      returns: $value
    - glGetTexLevelParameterfv: [$target, $level, $pname]
      returns: $value
state_is:
  takes: [pname, value]
  steps:
    - glGetIntegerv: [$pname]
      returns: $value

# What one context does to a shared object need show in another only once it has finished.
go_to:
  takes: [context]
  steps:
    - glFinish: []
    - switch_context: $context
