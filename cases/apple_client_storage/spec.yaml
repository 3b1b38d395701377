id: apple_client_storage
title: APPLE_client_storage
revision: Revision 1.6, 27 August 2002
url: https://registry.khronos.org/OpenGL/extensions/APPLE/APPLE_client_storage.txt
api: [gl]
extensions: [GL_APPLE_client_storage]

define:
  flag: GL_UNPACK_CLIENT_STORAGE_APPLE
  flag_is:
    takes: [wanted]
    steps:
      - glGetBooleanv: [$flag]
        returns: $wanted
  # `args` define an image from `from`. `update` replaces two texels, at `at`, with `patch`.
  # macOS aliases client memory only where a row is a multiple of 32 bytes.
  targets:
    texture_1d:
      bind: GL_TEXTURE_1D
      image: GL_TEXTURE_1D
      level: 0
      size: [8, 1, 1]
      call: glTexImage1D
      args: [GL_TEXTURE_1D, 0, GL_RGBA8, 8, $border, $format, $type, $from]
      at: [3, 0, 0]
      update: [glTexSubImage1D: [GL_TEXTURE_1D, 0, 3, 2, GL_RGBA, GL_UNSIGNED_BYTE, $patch]]
    texture_2d:
      bind: GL_TEXTURE_2D
      image: GL_TEXTURE_2D
      level: 0
      size: [8, 2, 1]
      call: glTexImage2D
      args: [GL_TEXTURE_2D, 0, GL_RGBA8, 8, 2, $border, $format, $type, $from]
      at: [1, 1, 0]
      update: [glTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 1, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, $patch]]
    texture_3d:
      needs: gl >= 1.2
      bind: GL_TEXTURE_3D
      image: GL_TEXTURE_3D
      level: 0
      size: [8, 4, 2]
      call: glTexImage3D
      args: [GL_TEXTURE_3D, 0, GL_RGBA8, 8, 4, 2, $border, $format, $type, $from]
      at: [0, 2, 1]
      update: [glTexSubImage3D: [GL_TEXTURE_3D, 0, 0, 2, 1, 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, $patch]]
    level_1:
      bind: GL_TEXTURE_2D
      image: GL_TEXTURE_2D
      level: 1
      size: [8, 2, 1]
      call: glTexImage2D
      args: [GL_TEXTURE_2D, 1, GL_RGBA8, 8, 2, $border, $format, $type, $from]
      at: [1, 1, 0]
      update: [glTexSubImage2D: [GL_TEXTURE_2D, 1, 1, 1, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, $patch]]
    face:
      needs: gl >= 1.3
      bind: GL_TEXTURE_CUBE_MAP
      image: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y
      level: 0
      size: [8, 8, 1]
      call: glTexImage2D
      args: [GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, GL_RGBA8, 8, 8, $border, $format, $type, $from]
      at: [1, 2, 0]
      update: [glTexSubImage2D: [GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, 1, 2, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, $patch]]
    rectangle:
      needs: gl >= 3.1 or GL_ARB_texture_rectangle
      bind: GL_TEXTURE_RECTANGLE
      image: GL_TEXTURE_RECTANGLE
      level: 0
      size: [24, 3, 1]
      call: glTexImage2D
      args: [GL_TEXTURE_RECTANGLE, 0, GL_RGBA8, 24, 3, $border, $format, $type, $from]
      at: [21, 2, 0]
      update: [glTexSubImage2D: [GL_TEXTURE_RECTANGLE, 0, 21, 2, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, $patch]]
  # These work on the matrix variable `target`.
  new_memory:
    takes: [name, seed]
    steps:
      - allocate: {pattern: $seed, size: $target.size, format: GL_RGBA, type: GL_UNSIGNED_BYTE}
        as: $name
  upload:
    takes: [data]
    steps:
      - define_image: {from: $data, border: 0, format: GL_RGBA, type: GL_UNSIGNED_BYTE, error: GL_NO_ERROR}
  define_image:
    takes: [from, border, format, type, error]
    steps:
      - $target.call: $target.args
        error: $error
  shows:
    takes: [picture]
    steps:
      - glGetTexImage: [$target.image, $target.level, GL_RGBA, GL_UNSIGNED_BYTE]
        size: $target.size
        returns: $picture
  # Leaves texture 1 bound, defined from `mem` with pattern 1 and the flag on.
  tied:
    steps:
      - glBindTexture: [$target.bind, 1]
      - glPixelStorei: [$flag, GL_TRUE]
      - new_memory: [mem, 1]
      - upload: [$mem]

clauses:
  - id: errors.none-added
    kind: error
    section: Errors
    summary: Client storage adds no error and removes none.
  - id: errors.not-offered
    kind: error
    section: Name Strings; GL 2.1 §2.5
    summary: A driver that does not advertise the extension rejects its token with INVALID_ENUM.
  - id: state.flag
    kind: state
    section: Table 3.1; New State
    summary: The flag starts false, is set by PixelStore, and every Get command reports it.
  - id: state.per-context
    kind: state
    section: New State
    summary: The flag is client state, apart from other pixel-store state and from other contexts.
  - id: state.client-stack
    kind: state
    section: New State
    summary: The flag is in the pixel-store group of the client attribute stack.
  - id: state.copied
    kind: state
    section: §3.8.1 as amended
    summary: With the flag off, the image is copied.
  - id: state.default-copied
    kind: state
    section: Overview
    summary: A default texture's image is copied, whatever the flag says.
  - id: state.tied
    kind: state
    section: §3.8.1 as amended; Overview
    summary: With the flag on, the texture may use client memory, and looks the same either way.
  - id: state.sub-image
    kind: state
    section: §3.8.2 as amended; Overview
    summary: A partial update or a copy from the framebuffer may write to the client's memory, and an update copies its own source.
  - id: state.released
    kind: state
    section: §3.8.1 as amended; Overview
    summary: Once the texture is deleted or TexImage gives it another image, the old memory is never touched.
  - id: behaviour.lists
    kind: behaviour
    section: Overview
    summary: The flag counts when a command is given, not when a display list runs it.
  - id: behaviour.no-copy
    kind: behaviour
    section: §3.8.1 as amended
    summary: The driver tries to do without a copy of its own.
    untestable: A driver may always fall back to a copy.
