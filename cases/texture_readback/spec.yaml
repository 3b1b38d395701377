id: texture_readback
title: Reading texture images back, and asking about formats
revision: OpenGL 4.5 and 4.6, OpenGL ES 3.0 to 3.2, ARB_get_texture_sub_image, KHR_robustness and ARB_internalformat_query2
url: https://registry.khronos.org/OpenGL/extensions/ARB/ARB_get_texture_sub_image.txt
api: [glcore, gles2, gles3]
needs: es or gl >= 3.3

define:
  has_storage: es or gl >= 4.2 or GL_ARB_texture_storage
  # `bounded` commands take the room that they may fill.
  forms:
    plain: {by_name: 0, bounded: 0, region: 0}
    robust: {by_name: 0, bounded: 1, region: 0, needs: gl >= 4.5 or GL_ARB_robustness}
    by_name: {by_name: 1, bounded: 1, region: 0, needs: gl >= 4.5 or GL_ARB_direct_state_access}
    region: {by_name: 1, bounded: 1, region: 1, needs: gl >= 4.5 or GL_ARB_get_texture_sub_image}
  bound_forms: {plain: $forms.plain, robust: $forms.robust}
  named_forms: {by_name: $forms.by_name, region: $forms.region}
  bounded_forms: {robust: $forms.robust, by_name: $forms.by_name, region: $forms.region}
  # Reads a whole image with the command of the matrix row $form.
  read_image:
    takes: [size: [8, 4], texture: $tex, target: GL_TEXTURE_2D, level: 0, format: GL_RGBA, type: GL_UNSIGNED_BYTE,
      depth: 1, room: 16384, returns: undefined, error: null]
    steps:
      - if: not $form.bounded
        then: [{glGetTexImage: [$target, $level, $format, $type], size: $size, returns: $returns, error: $error}]
      - if: $form.bounded and not $form.by_name
        then: [{glGetnTexImageARB: [$target, $level, $format, $type, $room], size: $size, returns: $returns, error: $error}]
      - if: $form.by_name and not $form.region
        then: [{glGetTextureImage: [$texture, $level, $format, $type, $room], size: $size, returns: $returns, error: $error}]
      - if: $form.region
        then:
          - {glGetTextureSubImage: [$texture, $level, 0, 0, 0, $size.0, $size.1, $depth, $format, $type, $room], returns: $returns, error: $error}
  # The same where no picture comes back. The harness checks that nothing is written.
  read_is_refused:
    takes: [error, texture: $tex, target: GL_TEXTURE_2D, level: 0, format: GL_RGBA, type: GL_UNSIGNED_BYTE, room: 16384, size: [8, 4, 1]]
    steps:
      - if: not $form.bounded
        then: [{glGetTexImage: [$target, $level, $format, $type], size: [8, 8, 12], error: $error}]
      - if: $form.bounded and not $form.by_name
        then: [{glGetnTexImageARB: [$target, $level, $format, $type, $room], error: $error}]
      - if: $form.by_name and not $form.region
        then: [{glGetTextureImage: [$texture, $level, $format, $type, $room], error: $error}]
      - if: $form.region
        then: [{glGetTextureSubImage: [$texture, $level, 0, 0, 0, $size.0, $size.1, $size.2, $format, $type, $room], error: $error}]

clauses:
  - id: errors.name
    kind: error
    section: GL 4.6 §8.11.4; ARB_get_texture_sub_image, Additions to Chapter 8
    summary: A name that is no texture raises INVALID_OPERATION, or for a region before GL 4.6 INVALID_VALUE.
  - id: errors.target
    kind: error
    section: GL 4.6 §8.11.4
    summary: A target that is not that of one image with single samples raises INVALID_ENUM.
  - id: errors.by-name-target
    kind: error
    section: GL 4.6 §8.11.4; ARB_get_texture_sub_image, Additions to Chapter 8
    summary: A named buffer or multisample texture raises INVALID_OPERATION, or for a whole image before GL 4.6 INVALID_ENUM.
  - id: errors.incomplete-cube
    kind: error
    section: GL 4.6 §8.11.4
    summary: A named cube map that is not cube complete raises INVALID_OPERATION.
  - id: errors.level
    kind: error
    section: GL 4.6 §8.11.4; ARB_get_texture_sub_image, Additions to Chapter 8
    summary: A level that the target cannot have raises INVALID_VALUE.
  - id: errors.format-or-type
    kind: error
    section: GL 4.6 §8.4.4, §8.11.4
    summary: An unknown format or type, and colour indices, raise INVALID_ENUM.
  - id: errors.format-mismatch
    kind: error
    section: GL 4.6 §8.11.4; ARB_get_texture_sub_image, Additions to Chapter 8
    summary: A kind of data that the image lacks, or a type that does not suit the format, raises INVALID_OPERATION.
  - id: errors.buffer-range
    kind: error
    section: GL 4.6 §8.11.4; ARB_get_texture_sub_image, Additions to Chapter 8
    summary: A read that would pass the end of the pack buffer raises INVALID_OPERATION.
  - id: errors.buffer-alignment
    kind: error
    section: GL 4.6 §8.11.4; ARB_get_texture_sub_image, Additions to Chapter 8
    summary: An offset that is no multiple of the type's size raises INVALID_OPERATION.
  - id: errors.negative-room
    kind: error
    section: GL 4.6 §2.3.1, §8.11.4; ES 3.2 §2.3.1
    summary: A negative bufSize is an error.
  - id: errors.room
    kind: error
    section: GL 4.6 §8.11.4; ARB_get_texture_sub_image, Additions to Chapter 8
    summary: A bufSize below what the pack modes need raises INVALID_OPERATION, and nothing is written.
  - id: errors.negative-region
    kind: error
    section: GL 4.6 §8.11.4; ARB_get_texture_sub_image, Additions to Chapter 8
    summary: A negative offset or size raises INVALID_VALUE.
  - id: errors.region
    kind: error
    section: GL 4.6 §8.11.4; ARB_get_texture_sub_image, Additions to Chapter 8
    summary: A region that leaves the image raises INVALID_VALUE.
  - id: errors.missing-dimension
    kind: error
    section: GL 4.6 §8.11.4; ARB_get_texture_sub_image, Additions to Chapter 8
    summary: On a side that the target lacks, an offset other than 0 or a size other than 1 raises INVALID_VALUE.
  - id: errors.read-pixels-room
    kind: error
    section: GL 4.6 §18.2.2; ES 3.2 §16.1.2; KHR_robustness, Errors
    summary: ReadnPixels with less room than the pack modes need raises INVALID_OPERATION, and nothing is written.
  - id: errors.query-target
    kind: error
    section: GL 4.6 §22.3; ES 3.0 §6.1.15; ES 3.2 §20.3; ARB_internalformat_query, Errors
    summary: GetInternalformat raises INVALID_ENUM for a target outside its table.
  - id: errors.query-parameter
    kind: error
    section: GL 4.6 §22.3; ES 3.0 §6.1.15; ES 3.2 §20.3; ARB_internalformat_query, Errors
    summary: GetInternalformat raises INVALID_ENUM for an unknown parameter.
  - id: errors.query-count
    kind: error
    section: GL 4.6 §22.3; ES 3.0 §6.1.15; ES 3.2 §20.3; ARB_internalformat_query, Errors
    summary: GetInternalformat raises INVALID_VALUE for a negative count.
  - id: errors.query-format
    kind: error
    section: ES 3.0 §6.1.15; ES 3.2 §20.3
    summary: On ES, GetInternalformat raises INVALID_ENUM for a format that nothing renders to.
  - id: state.sample-counts
    kind: state
    section: GL 4.6 §22.3; ES 3.0 §6.1.15; ES 3.2 §20.3; ARB_internalformat_query, Errors
    summary: The sample counts come in descending order, no more of them than there is room for, and reach the general limit.
  - id: state.format-support
    kind: state
    section: GL 4.6 §22.3; ARB_internalformat_query2, Additions to Chapter 6
    summary: Every required format is supported, and an unknown one gives each query's answer for no support.
  - id: state.format-facts
    kind: state
    section: GL 4.6 §22.3; ARB_internalformat_query2, Additions to Chapter 6
    summary: A format's components, types, encoding, blocks and view class are reported as its images have them.
  - id: state.format-limits
    kind: state
    section: GL 4.6 §22.3; ARB_internalformat_query2, Additions to Chapter 6
    summary: The largest sizes are 0 on sides that the target lacks.
  - id: behaviour.whole
    kind: behaviour
    section: GL 4.6 §8.11.4
    summary: Each command returns a whole level, and by name a cube map is six slices.
  - id: behaviour.region
    kind: behaviour
    section: GL 4.6 §8.11.4; ARB_get_texture_sub_image, Additions to Chapter 8
    summary: GetTextureSubImage returns its box of texels, layers or faces.
  - id: behaviour.formats
    kind: behaviour
    section: GL 4.6 §8.11.4
    summary: Each kind of image is returned in its own terms, without sRGB decoding, swizzling or pixel transfer.
  - id: behaviour.pack
    kind: behaviour
    section: GL 4.6 §8.11.4; ARB_get_texture_sub_image, Additions to Chapter 8
    summary: The pack modes and the pack buffer apply, and the last row needs no padding.
