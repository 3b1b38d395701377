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

# Sets $w, $h and $d to the size of a level of `patterned_storage`. The faces of a cube map count as its depth.
patterned_size:
  takes: [target: GL_TEXTURE_2D, level: 0]
  steps:
    - let: {w: "max(8 >> $level, 1)", h: "max(4 >> $level, 1)", d: 1}
    - if: $target == GL_TEXTURE_1D
      then: [let: {h: 1}]
    - if: $target == GL_TEXTURE_1D_ARRAY
      then: [let: {h: 4}]
    - if: $target == GL_TEXTURE_3D
      then: [let: {d: "max(6 >> $level, 1)"}]
    - if: $target == GL_TEXTURE_2D_ARRAY or $target == GL_TEXTURE_CUBE_MAP
      then: [let: {h: $w, d: 6}]
    - if: $target == GL_TEXTURE_CUBE_MAP_ARRAY
      then: [let: {h: $w, d: 12}]
    - if: $target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY
      then: [let: {d: 6}]
# Makes and binds an immutable texture of three levels, or one where the target has no more. Level n holds
# pattern `seed` + n, unless it is multisampled. $w, $h and $d are left at the size of level 0.
patterned_storage:
  takes: [as: tex, target: GL_TEXTURE_2D, seed: 1, internal_format: GL_RGBA8, format: GL_RGBA, type: GL_UNSIGNED_BYTE]
  steps:
    - new_texture: {as: $as, target: $target}
    - patterned_size: {target: $target}
    - if: $target == GL_TEXTURE_2D_MULTISAMPLE
      then: [glTexStorage2DMultisample: [$target, 1, $internal_format, $w, $h, GL_TRUE]]
    - if: $target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY
      then: [glTexStorage3DMultisample: [$target, 1, $internal_format, $w, $h, $d, GL_TRUE]]
    - if: $target != GL_TEXTURE_2D_MULTISAMPLE and $target != GL_TEXTURE_2D_MULTISAMPLE_ARRAY
      then:
        - let: {level_count: 1 + 2 * ($target != GL_TEXTURE_RECTANGLE)}
        - tex_storage: {target: $target, levels: $level_count, internal_format: $internal_format, size: [$w, $h, $d]}
        - glTexParameteri: [$target, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
        - if: $level_count > 1
          then: [glTexParameteri: [$target, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]]
          else: [glTexParameteri: [$target, GL_TEXTURE_MIN_FILTER, GL_NEAREST]]
        - for: {each_level: [2, 1, 0]}
          do:
            - patterned_size: {target: $target, level: $each_level}
            - if: $each_level < $level_count and $target != GL_TEXTURE_CUBE_MAP
              then:
                - tex_sub_image: {target: $target, level: $each_level, size: [$w, $h, $d], format: $format, type: $type,
                    data: {pattern: $seed + $each_level}}
            - if: $target == GL_TEXTURE_CUBE_MAP
              then:
                - for: {each_face: [0, 1, 2, 3, 4, 5]}
                  do:
                    - tex_sub_image: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $each_face, level: $each_level, size: [$w, $h],
                        format: $format, type: $type, data: {pattern: $seed + $each_level, from: [0, 0, $each_face]}}
# Checks all slices, layers or faces of a level, up to 12, against one picture.
slices_hold:
  takes: [size, is, texture: $tex, target: GL_TEXTURE_2D, level: 0, format: GL_RGBA8]
  steps:
    - for: {each_slice: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
      do:
        - if: $target == GL_TEXTURE_1D_ARRAY and $each_slice < $size.1
          then:
            - texels: {texture: $texture, target: $target, level: $level, layer: $each_slice, format: $format,
                size: [$size.0, 1], is: {layers: [$is], from: [0, $each_slice]}}
        - if: $target == GL_TEXTURE_CUBE_MAP and $each_slice < 6
          then:
            - texels: {texture: $texture, target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $each_slice, level: $level, format: $format,
                size: [$size.0, $size.1], is: {layers: [$is], from: [0, 0, $each_slice]}}
        - if: $target != GL_TEXTURE_1D_ARRAY and $target != GL_TEXTURE_CUBE_MAP and $each_slice < $size.2
          then:
            - texels: {texture: $texture, target: $target, level: $level, layer: $each_slice, format: $format,
                size: [$size.0, $size.1], is: {layers: [$is], from: [0, 0, $each_slice]}}
# The same for a level of `patterned_storage`.
level_holds:
  takes: [is, texture: $tex, target: GL_TEXTURE_2D, level: 0, format: GL_RGBA8]
  steps:
    - patterned_size: {target: $target, level: $level}
    - slices_hold: {texture: $texture, target: $target, level: $level, format: $format, size: [$w, $h, $d], is: $is}
# Sets $unbound and $deleted to names that are no texture. A texture that is made later may take the second.
names_of_no_texture:
  steps:
    - {glGenTextures: [2], as: [unbound, deleted]}
    - glBindTexture: [GL_TEXTURE_CUBE_MAP, $deleted]
    - glDeleteTextures: [1, [$deleted]]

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
