id: texture_clear
title: Clearing and invalidating texture images
revision: OpenGL 4.6, OpenGL ES 3.2, ARB_clear_texture, EXT_clear_texture and ARB_invalidate_subdata
url: https://registry.khronos.org/OpenGL/extensions/ARB/ARB_clear_texture.txt
api: [glcore, gles3]
needs: es >= 3.0 or gl >= 4.3 or GL_ARB_clear_texture or GL_ARB_invalidate_subdata

define:
  can_clear: gl >= 4.4 or GL_ARB_clear_texture or GL_EXT_clear_texture
  can_invalidate: gl >= 4.3 or GL_ARB_invalidate_subdata
  clear_region:
    takes: [size: [1, 1, 1], texture: $tex, level: 0, at: [0, 0, 0], format: GL_RGBA, type: GL_UNSIGNED_BYTE, data: green, error: null]
    steps:
      - glClearTexSubImage: [$texture, $level, $at.0, $at.1, $at.2, $size.0, $size.1, $size.2, $format, $type, $data]
        error: $error
  # Tries both commands, with data and without.
  clears_are_refused:
    takes: [texture: $tex, level: 0, format: GL_RGBA, type: GL_UNSIGNED_BYTE, error: GL_INVALID_OPERATION]
    steps:
      - for: {given: {some: {data: {zeros: 16}}, none: {data: null}}}
        do:
          - {glClearTexImage: [$texture, $level, $format, $type, $given.data], error: $error}
          - clear_region: {texture: $texture, level: $level, format: $format, type: $type, data: $given.data, error: $error}

clauses:
  - id: errors.name
    kind: error
    section: GL 4.6 §8.21; ARB_clear_texture, Errors; EXT_clear_texture, Errors
    summary: A clear of 0, or of a name that is no texture, raises INVALID_OPERATION.
  - id: errors.buffer-texture
    kind: error
    section: GL 4.6 §8.21; ARB_clear_texture, Errors; EXT_clear_texture, Errors
    summary: A clear of a buffer texture raises INVALID_OPERATION.
  - id: errors.compressed
    kind: error
    section: GL 4.6 §8.21; ARB_clear_texture, Errors; EXT_clear_texture, Errors
    summary: A clear of a compressed image raises INVALID_OPERATION.
  - id: errors.negative-size
    kind: error
    section: GL 4.6 §2.3.1, §8.21; ES 3.2 §2.3.1
    summary: A clear of a negative size raises INVALID_VALUE.
  - id: errors.aspect
    kind: error
    section: GL 4.6 §8.21; ARB_clear_texture, Errors; EXT_clear_texture, Errors
    summary: Colour, depth, stencil and combined images each take only their own kind of data, or else raise INVALID_OPERATION.
  - id: errors.integer
    kind: error
    section: GL 4.6 §8.21; ARB_clear_texture, Errors; EXT_clear_texture, Errors
    summary: Integer data for another image, or other data for an integer image, raises INVALID_OPERATION.
  - id: errors.format-or-type
    kind: error
    section: GL 4.6 §8.4.4, §8.21; EXT_clear_texture, Additions to Chapter 8
    summary: A format and a type that TexImage would refuse are refused.
  - id: errors.region
    kind: error
    section: GL 4.6 §8.21; ARB_clear_texture, Errors; EXT_clear_texture, Errors
    summary: A region that leaves the image raises INVALID_OPERATION.
  - id: errors.undefined-image
    kind: error
    section: GL 4.6 §8.21; ARB_clear_texture, Errors; EXT_clear_texture, Errors
    summary: A clear of a level that is not defined raises INVALID_OPERATION.
  - id: errors.invalidate-name
    kind: error
    section: GL 4.6 §8.20; ARB_invalidate_subdata, Additions to Chapter 3
    summary: Invalidating 0, or a name that is no texture, is an error.
  - id: errors.invalidate-level
    kind: error
    section: GL 4.6 §8.20; ARB_invalidate_subdata, Additions to Chapter 3
    summary: Invalidating a level that the target cannot have raises INVALID_VALUE.
  - id: errors.invalidate-region
    kind: error
    section: GL 4.6 §8.20; ARB_invalidate_subdata, Additions to Chapter 3
    summary: Invalidating a region that leaves the image is an error.
  - id: errors.invalidate-negative-size
    kind: error
    section: GL 4.6 §2.3.1, §8.20
    summary: Invalidating a negative size raises INVALID_VALUE.
  - id: behaviour.whole
    kind: behaviour
    section: GL 4.6 §8.21; ARB_clear_texture, Additions to Chapter 8; EXT_clear_texture, Additions to Chapter 8
    summary: ClearTexImage fills one level, in all its layers, faces and samples.
  - id: behaviour.region
    kind: behaviour
    section: GL 4.6 §8.21; ARB_clear_texture, Additions to Chapter 8; EXT_clear_texture, Additions to Chapter 8
    summary: ClearTexSubImage fills the region and nothing else.
  - id: behaviour.value
    kind: behaviour
    section: GL 4.6 §8.21; ARB_clear_texture, Additions to Chapter 8; EXT_clear_texture, Additions to Chapter 8
    summary: The value is converted as an upload's pixel is, and no data means zeros.
  - id: behaviour.no-state
    kind: behaviour
    section: GL 4.6 §8.21; ARB_clear_texture, Additions to Chapter 8; EXT_clear_texture, Additions to Chapter 8
    summary: A clear takes its value from client memory, and ignores bindings and fragment state.
  - id: behaviour.invalidate
    kind: behaviour
    section: GL 4.6 §8.20; ARB_invalidate_subdata, Additions to Chapter 3
    summary: Invalidating leaves the image's size and format, and all other texels, as they were.
  - id: behaviour.invalidate-attachment
    kind: behaviour
    section: GL 4.6 §17.4.4; ES 3.2 §15.2.4
    summary: Invalidating an attachment touches only that region of that image, and what is written later stays.
