spec: apple_client_storage
define:
  target: $targets.texture_2d
cases:
  - name: aligned_rows_sample_the_same
    about: The layouts that macOS uses in place give the texels that a copy would.
    covers: [state.tied]
    needs: gl >= 1.2
    matrix:
      f:
        bgra: {internal: GL_RGBA8, format: GL_BGRA, type: GL_UNSIGNED_INT_8_8_8_8_REV}
        bgra_1555: {internal: GL_RGB5_A1, format: GL_BGRA, type: GL_UNSIGNED_SHORT_1_5_5_5_REV}
        luminance: {internal: GL_LUMINANCE8, format: GL_LUMINANCE, type: GL_UNSIGNED_BYTE}
      rows: {packed: {length: 0, skip: 0}, window: {length: 96, skip: 32}}
    steps:
      - nearest_texture: {}
      - glPixelStorei: [$flag, GL_TRUE]
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, $rows.length]
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, $rows.skip]
      - tex_image: {internal_format: $f.internal, size: [32, 4], format: $f.format, type: $f.type, data: {pattern: 1}}
      - draw: {size: [32, 4], is: {pattern: 1, stored: $f.internal}}

  - name: levels_are_tied_apart
    about: A new image for one level frees that level's memory, and the other level keeps its texels.
    covers: [state.released, state.tied]
    matrix: {freed: [0, 1]}
    steps:
      - new_texture: {}
      - glPixelStorei: [$flag, GL_TRUE]
      - tex_image: {level: 1 - $freed, size: [8 << $freed, 2 << $freed], data: {pattern: 1}}
      - allocate: {pattern: 2, size: [16 >> $freed, 4 >> $freed], format: GL_RGBA, type: GL_UNSIGNED_BYTE}
        as: mem
      - tex_image: {level: $freed, size: [16 >> $freed, 4 >> $freed], data: $mem}
      - tex_image: {level: $freed, size: [16 >> $freed, 4 >> $freed], data: red}
      - release: $mem
      - glGetTexImage: [GL_TEXTURE_2D, $freed, GL_RGBA, GL_UNSIGNED_BYTE]
        size: [16 >> $freed, 4 >> $freed]
        returns: red
      - glGetTexImage: [GL_TEXTURE_2D, 1 - $freed, GL_RGBA, GL_UNSIGNED_BYTE]
        size: [8 << $freed, 2 << $freed]
        returns: {pattern: 1}

  - name: mipmaps_are_generated
    about: Levels that are made from an image in client memory are the driver's own.
    covers: [state.tied, state.released]
    needs: gl >= 3.0 or GL_ARB_framebuffer_object
    steps:
      - new_texture: {}
      - glPixelStorei: [$flag, GL_TRUE]
      - allocate: {color: green, size: [8, 2], format: GL_RGBA, type: GL_UNSIGNED_BYTE}
        as: mem
      - upload: [$mem]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - upload: [red]
      - release: $mem
      - texels: {texture: $tex, level: 1, size: [4, 1], is: green}

  - name: rendered_to
    about: What is drawn into a texture in client memory shows, beside the texels that were left.
    covers: [state.tied]
    steps:
      - tied: []
      - new_framebuffer: {}
      - framebuffer_texture: {texture: 1}
      - need_complete_framebuffer: {}
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [2, 0, 3, 1]
      - clear_to: {green: 1}
      - shows: [{layers: [{pattern: 1}, {color: green, at: [2, 0], size: [3, 1]}]}]

  - name: immutable_storage_is_not_tied
    about: Only TexImage keeps using client memory, so what fills immutable storage, or a view of it, is copied.
    covers: [state.sub-image]
    matrix:
      through:
        texture: {steps: []}
        view:
          needs: gl >= 4.3 or GL_ARB_texture_view
          steps:
            - {glGenTextures: [1], as: view}
            - glTextureView: [$view, GL_TEXTURE_2D, $tex, GL_RGBA8, 0, 1, 0, 1]
            - glBindTexture: [GL_TEXTURE_2D, $view]
    steps:
      - glPixelStorei: [$flag, GL_TRUE]
      - new_texture: {}
      - tex_storage: {size: $target.size}
      - $through.steps
      - new_memory: [mem, 1]
      - tex_sub_image: {size: $target.size, data: $mem}
      - release: $mem
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - shows: [{pattern: 1}]

  - name: through_a_mailbox
    about: The consumer of a texture in client memory gets its texels and not the unpack flag, and its new image frees the memory.
    covers: [state.tied, state.released, state.per-context]
    needs: GL_CHROMIUM_texture_mailbox
    steps:
      - tied: []
      - {glGenMailboxCHROMIUM: [], as: box}
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - create_context: {name: other}
      - go_to: other
      - {glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box], as: got}
      - glBindTexture: [GL_TEXTURE_2D, $got]
      - flag_is: [GL_FALSE]
      - shows: [{pattern: 1}]
      - upload: [{pattern: 2}]
      - go_to: main
      - release: $mem
      - glBindTexture: [GL_TEXTURE_2D, 1]
      - shows: [{pattern: 2}]

  - name: unlocked_and_locked
    about: A discardable texture in client memory comes back whole, or else is deleted and needs its memory no more.
    covers: [state.tied, state.released]
    needs: GL_CHROMIUM_discardable_texture
    steps:
      - tied: []
      - glInitializeDiscardableTextureCHROMIUM: [1]
      - glUnlockTextureCHROMIUM: [1]
      - {glLockTextureCHROMIUM: [1], as: kept}
      - if: $kept
        then:
          - glBindTexture: [GL_TEXTURE_2D, 1]
          - shows: [{pattern: 1}]
          - glDeleteTextures: [1, [1]]
      - release: $mem
      - glFinish: []
      - {glIsTexture: [1], returns: GL_FALSE}
