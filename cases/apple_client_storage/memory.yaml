spec: apple_client_storage
define:
  flat: {texture_2d: $targets.texture_2d}
  patched: {layers: [{pattern: 1}, {color: red, at: [1, 1], size: [2, 1]}]}
cases:
  - name: copied_with_the_flag_off
    about: Memory given with the flag off can go at once, even if the flag is then set.
    covers: [state.copied]
    matrix: {target: $targets}
    steps:
      - glBindTexture: [$target.bind, 1]
      - glPixelStorei: [$flag, GL_TRUE]
      - glPixelStorei: [$flag, GL_FALSE]
      - new_memory: [mem, 1]
      - upload: [$mem]
      - glPixelStorei: [$flag, GL_TRUE]
      - release: $mem
      - shows: [{pattern: 1}]

  - name: copied_for_a_default_texture
    about: Memory given to a default texture can go at once.
    covers: [state.default-copied]
    matrix: {target: $targets}
    steps:
      - glPixelStorei: [$flag, GL_TRUE]
      - new_memory: [mem, 1]
      - upload: [$mem]
      - release: $mem
      - shows: [{pattern: 1}]

  - name: copied_into_a_list
    about: A list that was compiled with the flag off holds a copy, whatever the flag is when it runs.
    covers: [behaviour.lists]
    matrix: {target: $targets}
    steps:
      - new_memory: [mem, 1]
      - glNewList: [1, GL_COMPILE]
      - upload: [$mem]
      - glEndList: []
      - release: $mem
      - glBindTexture: [$target.bind, 1]
      - glPixelStorei: [$flag, GL_TRUE]
      - glCallList: [1]
      - glDeleteLists: [1, 1]
      - shows: [{pattern: 1}]

  - name: looks_the_same
    about: The texture keeps its image when the pixel-store state changes, and the memory is only read.
    covers: [state.tied]
    matrix: {target: $targets}
    steps:
      - tied: []
      - glPixelStorei: [$flag, GL_FALSE]
      - memory: {memory: $mem, is: {pattern: 1, size: $target.size, format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 1]
      - shows: [{pattern: 1}]

  - name: samples_the_same
    about: Formats and unpack state mean what they mean without client storage.
    covers: [state.tied]
    needs: gl >= 1.2
    matrix:
      f:
        bgra: {internal: GL_RGBA8, format: GL_BGRA, type: GL_UNSIGNED_INT_8_8_8_8_REV}
        rgb: {internal: GL_RGB8, format: GL_RGB, type: GL_UNSIGNED_BYTE}
        dropped_alpha: {internal: GL_RGB8, format: GL_RGBA, type: GL_UNSIGNED_SHORT}
        luminance: {internal: GL_LUMINANCE8, format: GL_LUMINANCE, type: GL_UNSIGNED_BYTE}
      swap: {native: GL_FALSE, swapped: GL_TRUE}
    steps:
      - glBindTexture: [GL_TEXTURE_2D, 1]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - glPixelStorei: [$flag, GL_TRUE]
      - glPixelStorei: [GL_UNPACK_SWAP_BYTES, $swap]
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 7]
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 2]
      - glPixelStorei: [GL_UNPACK_SKIP_ROWS, 1]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 4, 2, 0, $f.format, $f.type, {pattern: 1}]
      - draw: {size: [4, 2], is: {pattern: 1, stored: $f.internal}}

  - name: sub_image
    about: The update shows, its source can go, and the texture's memory is either as it was or updated.
    covers: [state.sub-image]
    matrix: {target: $flat}
    steps:
      - tied: []
      - allocate: {color: red, size: [2, 1], format: GL_RGBA, type: GL_UNSIGNED_BYTE}
        as: patch
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 1, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, $patch]
      - release: $patch
      - shows: [$patched]
      - glFinish: []
      - memory: {memory: $mem, is: {any: [{pattern: 1}, $patched], size: [4, 2], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
        as: written
      - if: $written == 1
        then: [note: the texture aliases client memory]
        else: [note: the texture is a copy]

  - name: released_by_redefinition
    about: After a new image from other memory, with the flag on or off, the old memory can go.
    covers: [state.released]
    matrix:
      target: $targets
      again:
        other_memory: [upload: [{pattern: 2}]]
        flag_off: [glPixelStorei: [$flag, GL_FALSE], upload: [{pattern: 2}]]
    steps:
      - tied: []
      - shows: [{pattern: 1}]
      - $again
      - release: $mem
      - shows: [{pattern: 2}]
      - glDeleteTextures: [1, [1]]
      - glFinish: []

  - name: released_by_the_same_pointer
    about: Giving the same memory again with the flag off makes a copy.
    covers: [state.released]
    matrix: {target: $targets}
    steps:
      - tied: []
      - glPixelStorei: [$flag, GL_FALSE]
      - upload: [$mem]
      - release: $mem
      - shows: [{pattern: 1}]

  - name: released_by_deletion
    about: Deleting the texture finishes all use of its memory, also by a copy made just before.
    covers: [state.released]
    matrix: {target: $flat}
    steps:
      - tied: []
      - glBindFramebuffer: [GL_FRAMEBUFFER, 1]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        as: status
      - if: $status == GL_FRAMEBUFFER_UNSUPPORTED
        then: [skip: the driver cannot attach this texture]
      - glBindTexture: [GL_TEXTURE_2D, 2]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 4, 2, 0]
      - glDeleteTextures: [1, [1]]
      - release: $mem
      - glFinish: []
      - shows: [{pattern: 1}]

  - name: errors_are_as_before
    about: A call that fails with the flag on gives its usual error, keeps the image, and ties nothing.
    covers: [errors.none-added]
    matrix: {target: $flat}
    steps:
      - tied: []
      - new_memory: [unused, 2]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 4, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, $unused]
        error: GL_INVALID_VALUE
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 0, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE, $unused]
        error: GL_INVALID_VALUE
      - release: $unused
      - shows: [{pattern: 1}]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
