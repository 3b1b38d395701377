spec: apple_client_storage
define:
  flat: {texture_2d: $targets.texture_2d}
  patched: {layers: [{pattern: 1}, {color: red, at: $target.at, size: [2, 1, 1]}]}
  update:
    steps:
      - allocate: {color: red, size: [2, 1], format: GL_RGBA, type: GL_UNSIGNED_BYTE}
        as: patch
      - $target.update
      - release: $patch
  read_from:
    takes: [texture]
    steps:
      - glGenFramebuffers: [1]
        as: framebuffer
      - glBindFramebuffer: [GL_FRAMEBUFFER, $framebuffer]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $texture, 0]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        as: status
      - if: $status == GL_FRAMEBUFFER_UNSUPPORTED
        then: [skip: the driver cannot attach this texture]
  read_from_red:
    steps:
      - glBindTexture: [GL_TEXTURE_2D, 2]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 8, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - read_from: [2]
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
    matrix: {target: $targets}
    steps:
      - tied: []
      - update: []
      - shows: [$patched]
      - glFinish: []
      - memory: {memory: $mem, is: {any: [{pattern: 1}, $patched], size: $target.size, format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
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
      - read_from: [1]
      - glBindTexture: [GL_TEXTURE_2D, 2]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 8, 2, 0]
      - glDeleteTextures: [1, [1]]
      - release: $mem
      - glFinish: []
      - shows: [{pattern: 1}]

  - name: released_by_deletion_alone
    about: The memory can go once the texture is deleted, wherever it stands in the array, and the name is free.
    covers: [state.released]
    matrix: {target: $targets}
    steps:
      - tied: []
      - shows: [{pattern: 1}]
      - glDeleteTextures: [3, [0, 7, 1]]
      - release: $mem
      - glFinish: []
      - glBindTexture: [$target.bind, 1]
      - upload: [{pattern: 2}]
      - shows: [{pattern: 2}]

  - name: released_by_an_empty_image
    about: After a new image with no data, an update does not reach the old memory.
    covers: [state.released]
    matrix: {target: $targets}
    steps:
      - tied: []
      - upload: [null]
      - release: $mem
      - update: []
      - shows: [{layers: [undefined, {color: red, at: $target.at, size: [2, 1, 1]}]}]

  - name: released_by_a_copy
    about: A copy from the framebuffer may go into the client's memory, which must stay until the texture is deleted.
    covers: [state.sub-image, state.released]
    matrix: {target: $flat}
    steps:
      - read_from_red: []
      - tied: []
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 8, 2, 0]
      - shows: [red]
      - glFinish: []
      - memory: {memory: $mem, is: {any: [{pattern: 1}, red], size: $target.size, format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
      - glDeleteTextures: [1, [1]]
      - release: $mem
      - glFinish: []

  - name: copied_sub_image
    about: A part that is copied from the framebuffer shows.
    covers: [state.sub-image]
    matrix: {target: $flat}
    steps:
      - read_from_red: []
      - tied: []
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 1, 0, 0, 2, 1]
      - shows: [$patched]

  - name: update_does_not_tie
    about: The flag does nothing for an update, even one of the whole image.
    covers: [state.sub-image, state.copied]
    matrix: {target: $flat}
    steps:
      - glBindTexture: [GL_TEXTURE_2D, 1]
      - upload: [{pattern: 2}]
      - glPixelStorei: [$flag, GL_TRUE]
      - new_memory: [mem, 1]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 8, 2, GL_RGBA, GL_UNSIGNED_BYTE, $mem]
      - release: $mem
      - shows: [{pattern: 1}]

  - name: images_are_unpacked_the_same
    about: The unpack state of a 3D image means what it means without client storage.
    covers: [state.tied]
    matrix: {target: {texture_3d: $targets.texture_3d}}
    steps:
      - glBindTexture: [GL_TEXTURE_3D, 1]
      - glPixelStorei: [$flag, GL_TRUE]
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 16]
      - glPixelStorei: [GL_UNPACK_IMAGE_HEIGHT, 5]
      - glPixelStorei: [GL_UNPACK_SKIP_IMAGES, 1]
      - upload: [{pattern: 1}]
      - shows: [{pattern: 1}]

  - name: from_a_buffer
    about: With an unpack buffer bound, the pointer is still an offset into it.
    covers: [state.tied]
    needs: gl >= 2.1
    matrix: {target: $flat}
    steps:
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, 1]
      - glBufferData: [GL_PIXEL_UNPACK_BUFFER, 96, {pattern: 1, size: [8, 3], format: GL_RGBA, type: GL_UNSIGNED_BYTE}, GL_STATIC_DRAW]
      - glBindTexture: [GL_TEXTURE_2D, 1]
      - glPixelStorei: [$flag, GL_TRUE]
      - upload: [{offset: 32}]
      - shows: [{pattern: 1, from: [0, 1]}]

  - name: errors_are_as_before
    about: A call that fails with the flag on gives its usual error, keeps the image, and does not go on using the memory.
    covers: [errors.none-added]
    matrix: {target: $targets}
    steps:
      - tied: []
      - new_memory: [unused, 2]
      - define_image: {from: $unused, border: 2, format: GL_RGBA, type: GL_UNSIGNED_BYTE, error: GL_INVALID_VALUE}
      - if: gl >= 1.2
        then: [define_image: {from: {zeros: 2048}, border: 0, format: GL_RGBA, type: GL_UNSIGNED_SHORT_5_6_5, error: GL_INVALID_OPERATION}]
      - if: $target.bind == GL_TEXTURE_2D
        then:
          - glTexSubImage2D: [GL_TEXTURE_2D, $target.level, 1, 0, 8, 2, GL_RGBA, GL_UNSIGNED_BYTE, $unused]
            error: GL_INVALID_VALUE
      - release: $unused
      - shows: [{pattern: 1}]
      - upload: [null]
