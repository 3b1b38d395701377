id: copy_image
title: Copying between images
revision: OpenGL 4.6, OpenGL ES 3.2, and the ARB, OES, EXT and NV copy_image extensions
url: https://registry.khronos.org/OpenGL/extensions/ARB/ARB_copy_image.txt
api: [glcore, gles3]
needs: gl >= 4.3 or es >= 3.2 or GL_ARB_copy_image or GL_OES_copy_image or GL_EXT_copy_image

define:
  copy:
    takes:
      - size: [1, 1, 1]
      - source: $src
      - source_target: GL_TEXTURE_2D
      - source_level: 0
      - from: [0, 0, 0]
      - destination: $tex
      - target: GL_TEXTURE_2D
      - level: 0
      - at: [0, 0, 0]
      - error: null
    steps:
      - glCopyImageSubData: [$source, $source_target, $source_level, $from.0, $from.1, $from.2,
          $destination, $target, $level, $at.0, $at.1, $at.2, $size.0, $size.1, $size.2]
        error: $error
  # Copies from one image into the 2D array $other, and from there into the image.
  refused_both_ways:
    takes: [error, name: $tex, target: GL_TEXTURE_2D, level: 0, at: [0, 0, 0], size: [1, 1, 1]]
    steps:
      - copy: {source: $name, source_target: $target, source_level: $level, from: $at,
          destination: $other, target: GL_TEXTURE_2D_ARRAY, size: $size, error: $error}
      - copy: {source: $other, source_target: GL_TEXTURE_2D_ARRAY, destination: $name, target: $target, level: $level, at: $at,
          size: $size, error: $error}
  # Makes $other, a green array that is larger on every side than the textures that it is tried with.
  other_texture:
    steps:
      - nearest_texture: {as: other, target: GL_TEXTURE_2D_ARRAY}
      - tex_image: {target: GL_TEXTURE_2D_ARRAY, internal_format: GL_RGBA8, size: [9, 9, 13], data: green}
  other_is_unchanged:
    steps:
      - slices_hold: {texture: $other, target: GL_TEXTURE_2D_ARRAY, size: [9, 9, 2], is: green}
  # An immutable 2D texture of one level, whose contents are undefined.
  empty_texture:
    takes: [internal_format, as: tex, size: [8, 8]]
    steps:
      - nearest_texture: {as: $as}
      - tex_storage: {internal_format: $internal_format, size: $size}

clauses:
  - id: errors.target
    kind: error
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: A target that is neither RENDERBUFFER nor that of a whole texture with images raises INVALID_ENUM.
  - id: errors.target-mismatch
    kind: error
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: A target that is not the object's own is an error.
  - id: errors.name
    kind: error
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: A name that is no object of its kind raises INVALID_VALUE.
  - id: errors.incomplete
    kind: error
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: A texture that is not complete raises INVALID_OPERATION.
  - id: errors.level
    kind: error
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: A level that the object lacks raises INVALID_VALUE.
  - id: errors.negative-size
    kind: error
    section: GL 4.6 §2.3.1, §18.3.3; ES 3.2 §2.3.1, §16.2.2
    summary: A negative size raises INVALID_VALUE.
  - id: errors.region
    kind: error
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: A region that leaves either image raises INVALID_VALUE.
  - id: errors.block-alignment
    kind: error
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: A region that cuts a compressed block, other than at the image's edge, raises INVALID_VALUE.
  - id: errors.formats
    kind: error
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: Formats that are neither the same nor of one view class raise INVALID_OPERATION.
  - id: errors.block-size
    kind: error
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: A plain format whose texel is not as large as the other side's block raises INVALID_OPERATION.
  - id: errors.samples
    kind: error
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: Images with different numbers of samples raise INVALID_OPERATION.
  - id: behaviour.region
    kind: behaviour
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: The region is copied, between any levels and targets, and nothing else changes.
  - id: behaviour.renderbuffer
    kind: behaviour
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: A renderbuffer can stand on either side.
  - id: behaviour.bits
    kind: behaviour
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: The bits are copied without conversion, and no pixel or fragment state applies.
  - id: behaviour.blocks
    kind: behaviour
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: One compressed block stands for one texel of a plain image.
  - id: behaviour.multisample
    kind: behaviour
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2; ARB_copy_image, Errors; OES_copy_image, Errors
    summary: A copy between multisample images copies every sample.
  - id: behaviour.format-completeness
    kind: behaviour
    section: GL 4.6 §18.3.3; ES 3.2 §16.2.2
    summary: A filter that the format lacks does not make a texture incomplete for a copy.
