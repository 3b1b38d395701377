id: chromium_copy_texture
title: CHROMIUM_copy_texture
revision: 6 May 2026
url: https://chromium.googlesource.com/angle/angle/+/main/extensions/CHROMIUM_copy_texture.txt
api: [gles2, gles3]
extensions: [GL_CHROMIUM_copy_texture]

define:
  # $source holds pattern 1 and $dest is blue. Both are 8x4, and $dest stays bound.
  two_textures:
    steps:
      - filled_texture: {as: source}
      - filled_texture: {as: dest, data: blue}
  copy:
    takes: [from: $source, from_level: 0, target: GL_TEXTURE_2D, to: $dest, level: 0, internal_format: GL_RGBA,
      type: GL_UNSIGNED_BYTE, flip: GL_FALSE, premultiply: GL_FALSE, unmultiply: GL_FALSE, error: null]
    steps:
      - glCopyTextureCHROMIUM: [$from, $from_level, $target, $to, $level, $internal_format, $type, $flip, $premultiply, $unmultiply]
        error: $error
        error_as: outcome
  copy_part:
    takes: [from: $source, from_level: 0, target: GL_TEXTURE_2D, to: $dest, level: 0, at: [0, 0], start: [0, 0],
      size: [8, 4], flip: GL_FALSE, premultiply: GL_FALSE, unmultiply: GL_FALSE, error: null]
    steps:
      - glCopySubTextureCHROMIUM: [$from, $from_level, $target, $to, $level, $at.0, $at.1, $start.0, $start.1, $size.0, $size.1, $flip, $premultiply, $unmultiply]
        error: $error
        error_as: outcome
  both: [copy, copy_part]
  dest_is:
    takes: [picture]
    steps:
      - texels: {texture: $dest, size: [8, 4], is: $picture}

clauses:
  - id: errors.internal-format
    kind: error
    section: CHROMIUM_copy_texture, CopyTextureCHROMIUM
    summary: An internal format outside table 1.0 raises INVALID_OPERATION.
  - id: errors.source-format
    kind: error
    section: CHROMIUM_copy_texture, both commands
    summary: A source whose format is outside table 1.1 raises INVALID_OPERATION.
    reading: RGBA in the table is the unsized format alone, since RGBA8 is listed beside it.
  - id: errors.dest-format
    kind: error
    section: CHROMIUM_copy_texture, CopySubTextureCHROMIUM
    summary: A destination whose format is outside table 1.1 raises INVALID_OPERATION.
  - id: errors.no-texture
    kind: error
    section: CHROMIUM_copy_texture, both commands
    summary: A source or destination that is no texture raises INVALID_VALUE.
  - id: errors.source-incomplete
    kind: error
    section: CHROMIUM_copy_texture, both commands
    summary: A source that could not be attached completely to a framebuffer raises INVALID_OPERATION.
    untestable: The text also lists luminance and alpha sources, which never can be, and no string tells its revisions apart.
  - id: errors.same-image
    kind: error
    section: CHROMIUM_copy_texture, CopyTextureCHROMIUM
    summary: Copying an image to itself raises INVALID_OPERATION.
  - id: errors.dest-target
    kind: error
    section: CHROMIUM_copy_texture, CopyTextureCHROMIUM
    summary: A target other than 2D, rectangle or a cube face raises INVALID_ENUM.
  - id: errors.target-mismatch
    kind: error
    section: CHROMIUM_copy_texture, CopyTextureCHROMIUM
    summary: A target that is not the destination's own raises INVALID_OPERATION.
  - id: errors.texture-kind
    kind: error
    section: CHROMIUM_copy_texture, both commands
    summary: A source or destination of a kind that cannot be copied raises INVALID_VALUE.
  - id: errors.level
    kind: error
    section: CHROMIUM_copy_texture, both commands
    summary: A negative level raises INVALID_VALUE, and so does a source level above 0 on ES 2.0.
  - id: errors.source-undefined
    kind: error
    section: CHROMIUM_copy_texture, both commands
    summary: A source level that is not defined raises INVALID_VALUE.
  - id: errors.dest-undefined
    kind: error
    section: CHROMIUM_copy_texture, CopySubTextureCHROMIUM
    summary: A destination that is not defined raises INVALID_VALUE or INVALID_OPERATION; the text says both.
  - id: errors.region
    kind: error
    section: CHROMIUM_copy_texture, CopySubTextureCHROMIUM
    summary: A region that has a negative size or passes the destination's edge raises INVALID_VALUE.
  - id: behaviour.copy
    kind: behaviour
    section: CHROMIUM_copy_texture, CopyTextureCHROMIUM
    summary: The destination level takes the source level's size and texels, and the source stays as it was.
  - id: behaviour.targets
    kind: behaviour
    section: CHROMIUM_copy_texture, CopyTextureCHROMIUM
    summary: The source may be 2D, rectangle or external, and the destination 2D, rectangle or a cube face.
  - id: behaviour.source-formats
    kind: behaviour
    section: CHROMIUM_copy_texture, CopyTextureCHROMIUM
    summary: Components that the source lacks are filled in as the table says.
  - id: behaviour.dest-formats
    kind: behaviour
    section: CHROMIUM_copy_texture, CopyTextureCHROMIUM
    summary: The texels are converted to each internal format of table 1.0.
  - id: behaviour.flip
    kind: behaviour
    section: CHROMIUM_copy_texture, both commands
    summary: With unpackFlipY the rows are copied in reverse order.
  - id: behaviour.alpha
    kind: behaviour
    section: CHROMIUM_copy_texture, both commands
    summary: Colour is multiplied or divided by alpha on request; asking for both does neither.
  - id: behaviour.region
    kind: behaviour
    section: CHROMIUM_copy_texture, CopySubTextureCHROMIUM
    summary: A region is copied to an offset, and the rest of the destination stays.
  - id: behaviour.apart-from-state
    kind: behaviour
    section: CHROMIUM_copy_texture, Overview
    summary: A copy neither depends on the state that governs drawing, sampling and unpacking, nor changes it.
    reading: The text calls it the same copy as CopyTexImage2D makes, to which none of that state applies.
  - id: behaviour.stream
    kind: behaviour
    section: CHROMIUM_copy_texture, CopyTextureCHROMIUM
    summary: A stream texture's matrix is applied.
    untestable: Cases cannot make stream textures.
