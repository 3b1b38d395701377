spec: apple_client_storage
cases:
  - name: set_and_query
    about: The flag starts false, and any value but zero sets it.
    covers: [state.flag]
    matrix:
      set: [glPixelStorei, glPixelStoref]
      get: [glGetBooleanv, glGetIntegerv, glGetFloatv, glGetDoublev]
    steps:
      - $get: [$flag]
        returns: GL_FALSE
      - for: {value: [1, 0, 256, 0, -1]}
        do:
          - $set: [$flag, $value]
          - $get: [$flag]
            returns: $value != 0

  - name: fraction_is_true
    about: A float is not rounded first, so any but 0.0 sets the flag.
    covers: [state.flag]
    matrix: {value: {above_zero: 0.25, below_zero: -0.25}}
    steps:
      - glPixelStoref: [$flag, $value]
      - flag_is: [GL_TRUE]

  - name: belongs_to_the_context
    about: Other pixel-store state, bindings, images and other contexts do not touch the flag.
    covers: [state.per-context]
    steps:
      - glPixelStorei: [$flag, GL_TRUE]
      - for: {other: [UNPACK_SWAP_BYTES, UNPACK_LSB_FIRST, UNPACK_ROW_LENGTH, UNPACK_SKIP_ROWS, UNPACK_SKIP_PIXELS, PACK_SWAP_BYTES, PACK_LSB_FIRST]}
        do:
          - glGetIntegerv: [$other]
            returns: 0
          - glPixelStorei: [$other, 0]
      - for: {texture: [0, 1]}
        do:
          - glBindTexture: [GL_TEXTURE_2D, $texture]
          - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
          - glTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - glDeleteTextures: [1, [1]]
      - create_context: {name: other, share: main}
      - switch_context: other
      - flag_is: [GL_FALSE]
      - switch_context: main
      - flag_is: [GL_TRUE]

  - name: client_stack
    about: The pixel-store bit restores the flag in both directions; no other bit or stack does.
    covers: [state.client-stack]
    matrix: {saved: [0, 1]}
    steps:
      - glPixelStorei: [$flag, $saved]
      - glPushClientAttrib: [GL_CLIENT_PIXEL_STORE_BIT]
      - glPushClientAttrib: [GL_CLIENT_VERTEX_ARRAY_BIT]
      - glPushAttrib: [GL_ALL_ATTRIB_BITS]
      - glPixelStorei: [$flag, 1 - $saved]
      - glPopAttrib: []
      - glPopClientAttrib: []
      - flag_is: [1 - $saved]
      - glPopClientAttrib: []
      - flag_is: [$saved]

  - name: not_compiled
    about: The flag is set at once, and a display list does not set it again.
    covers: [behaviour.lists]
    steps:
      - glNewList: [1, GL_COMPILE]
      - glPixelStorei: [$flag, GL_TRUE]
      - glEndList: []
      - flag_is: [GL_TRUE]
      - glPixelStorei: [$flag, GL_FALSE]
      - glCallList: [1]
      - flag_is: [GL_FALSE]

  - name: not_offered
    about: Without the extension, the flag can be neither set nor queried.
    covers: [errors.not-offered]
    api: [gl, glcore, gles2, gles3]
    extensions: []
    needs: not GL_APPLE_client_storage
    steps:
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 1]
      - for: {get: [glGetBooleanv, glGetIntegerv, glGetFloatv]}
        do:
          - $get: [$flag]
            error: GL_INVALID_ENUM
      - for: {value: [GL_FALSE, GL_TRUE]}
        do:
          - glPixelStorei: [$flag, $value]
            error: GL_INVALID_ENUM

  - name: full_client_stack
    about: The deepest push saves the flag, and one past it is refused and saves nothing.
    covers: [state.client-stack]
    steps:
      - glGetIntegerv: [GL_MAX_CLIENT_ATTRIB_STACK_DEPTH]
        as: deepest
      - glPixelStorei: [$flag, 1]
      - for: {depth: {below: $deepest}}
        do:
          - glPushClientAttrib: [GL_CLIENT_PIXEL_STORE_BIT]
      - glPixelStorei: [$flag, 0]
      - glPushClientAttrib: [GL_CLIENT_PIXEL_STORE_BIT]
        error: GL_STACK_OVERFLOW
      - glPopClientAttrib: []
      - flag_is: [1]
