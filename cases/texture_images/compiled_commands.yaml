spec: texture_images
# A driver saves and replays each command of a display list by code of its own.
api: [gl]
needs: gl >= 3.1
define:
  # What the command takes before its usual arguments: nothing, the texture's name or its unit.
  forms:
    plain:
      prefix: 0
      image: [glTexImage1D, glTexImage2D, glTexImage3D]
      update: [glTexSubImage1D, glTexSubImage2D, glTexSubImage3D]
      copy: [glCopyTexSubImage1D, glCopyTexSubImage2D, glCopyTexSubImage3D]
      copy_image: [glCopyTexImage1D, glCopyTexImage2D]
      blocks: [glCompressedTexImage2D, glCompressedTexImage3D]
      block_update: [glCompressedTexSubImage2D, glCompressedTexSubImage3D]
    texture:
      prefix: 1
      needs: GL_EXT_direct_state_access
      image: [glTextureImage1DEXT, glTextureImage2DEXT, glTextureImage3DEXT]
      update: [glTextureSubImage1DEXT, glTextureSubImage2DEXT, glTextureSubImage3DEXT]
      copy: [glCopyTextureSubImage1DEXT, glCopyTextureSubImage2DEXT, glCopyTextureSubImage3DEXT]
      copy_image: [glCopyTextureImage1DEXT, glCopyTextureImage2DEXT]
      blocks: [glCompressedTextureImage2DEXT, glCompressedTextureImage3DEXT]
      block_update: [glCompressedTextureSubImage2DEXT, glCompressedTextureSubImage3DEXT]
    unit:
      prefix: 2
      needs: GL_EXT_direct_state_access
      image: [glMultiTexImage1DEXT, glMultiTexImage2DEXT, glMultiTexImage3DEXT]
      update: [glMultiTexSubImage1DEXT, glMultiTexSubImage2DEXT, glMultiTexSubImage3DEXT]
      copy: [glCopyMultiTexSubImage1DEXT, glCopyMultiTexSubImage2DEXT, glCopyMultiTexSubImage3DEXT]
      copy_image: [glCopyMultiTexImage1DEXT, glCopyMultiTexImage2DEXT]
      blocks: [glCompressedMultiTexImage2DEXT, glCompressedMultiTexImage3DEXT]
      block_update: [glCompressedMultiTexSubImage2DEXT, glCompressedMultiTexSubImage3DEXT]
  # `runs` tells whether the commands act before the list is called. Without a mode there is no list.
  modes:
    at_once: {mode: 0, runs: 1}
    compile: {mode: GL_COMPILE, runs: 0}
    compile_and_execute: {mode: GL_COMPILE_AND_EXECUTE, runs: 1}
  # Binds $tex to unit 2, which stays active only for the plain commands, and opens the list.
  begin_with_a_texture:
    takes: [target]
    steps:
      - glActiveTexture: [GL_TEXTURE2]
      - nearest_texture: {target: $target}
      - if: $form.prefix
        then: [glActiveTexture: [GL_TEXTURE0]]
      - let: {first: ($form.prefix == 1) * $tex + ($form.prefix == 2) * GL_TEXTURE2}
      - if: $list.mode
        then: [glNewList: [1, $list.mode]]
  # Closes the list and checks that level 1 is `width` wide if it ran. Then empties that level and calls the list under
  # another pixel store.
  replay:
    takes: [target, width]
    steps:
      - if: $list.mode
        then: [glEndList: []]
      - glActiveTexture: [GL_TEXTURE2]
      - level_parameter_is: {target: $target, level: 1, pname: GL_TEXTURE_WIDTH, value: $width * $list.runs}
      - if: $list.mode
        then:
          - tex_image: {target: $target, level: 1, size: [0, 0, 0]}
          - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 4]
          - glActiveTexture: [GL_TEXTURE2 - 2 * ($form.prefix > 0)]
          - glCallList: [1]
          - state_is: [GL_UNPACK_SKIP_PIXELS, 4]
          - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 0]
          - glActiveTexture: [GL_TEXTURE2]
  # These take the commands from the matrix row $form, the target from $t, and $first from `begin_with_a_texture`.
  # No two arguments of a call are equal, so that none can stand for another.
  write_row:
    steps:
      - if: $form.prefix
        then:
          - $form.image.0: [$first, $t.target, 1, GL_RGBA8, 9, 0, GL_BGRA, GL_UNSIGNED_SHORT, {pattern: 1}]
          - $form.update.0: [$first, $t.target, 1, 2, 3, GL_RGBA, GL_FLOAT, {pattern: 2}]
          - $form.copy.0: [$first, $t.target, 1, 6, 7, 8, 2]
        else:
          - $form.image.0: [$t.target, 1, GL_RGBA8, 9, 0, GL_BGRA, GL_UNSIGNED_SHORT, {pattern: 1}]
          - $form.update.0: [$t.target, 1, 2, 3, GL_RGBA, GL_FLOAT, {pattern: 2}]
          - $form.copy.0: [$t.target, 1, 6, 7, 8, 2]
  write_plane:
    steps:
      - if: $form.prefix
        then:
          - $form.image.1: [$first, $t.target, 1, GL_RGBA8, 9, 10, 0, GL_BGRA, GL_UNSIGNED_SHORT, {pattern: 1}]
          - $form.update.1: [$first, $t.target, 1, 2, 4, 3, 5, GL_RGBA, GL_FLOAT, {pattern: 2}]
          - $form.copy.1: [$first, $t.target, 1, 6, 5, 7, 8, 2, 3]
        else:
          - $form.image.1: [$t.target, 1, GL_RGBA8, 9, 10, 0, GL_BGRA, GL_UNSIGNED_SHORT, {pattern: 1}]
          - $form.update.1: [$t.target, 1, 2, 4, 3, 5, GL_RGBA, GL_FLOAT, {pattern: 2}]
          - $form.copy.1: [$t.target, 1, 6, 5, 7, 8, 2, 3]
  write_volume:
    steps:
      - if: $form.prefix
        then:
          - $form.image.2: [$first, $t.target, 1, GL_RGBA8, 9, 10, 8, 0, GL_BGRA, GL_UNSIGNED_SHORT, {pattern: 1}]
          - $form.update.2: [$first, $t.target, 1, 2, 4, 0, 3, 5, 6, GL_RGBA, GL_FLOAT, {pattern: 2}]
          - $form.copy.2: [$first, $t.target, 1, 6, 5, 4, 7, 8, 2, 3]
        else:
          - $form.image.2: [$t.target, 1, GL_RGBA8, 9, 10, 8, 0, GL_BGRA, GL_UNSIGNED_SHORT, {pattern: 1}]
          - $form.update.2: [$t.target, 1, 2, 4, 0, 3, 5, 6, GL_RGBA, GL_FLOAT, {pattern: 2}]
          - $form.copy.2: [$t.target, 1, 6, 5, 4, 7, 8, 2, 3]
cases:
  - name: pixels
    about: Uploads and copies keep every argument, and the pixels as the pixel store laid them out when they were compiled.
    covers: [behaviour.display-lists, behaviour.define, behaviour.update, behaviour.copy-update, behaviour.unpack]
    matrix: {form: $forms, list: $modes}
    steps:
      - source: [GL_RGBA]
      - for: {mode: [[GL_UNPACK_ROW_LENGTH, 14], [GL_UNPACK_IMAGE_HEIGHT, 12], [GL_UNPACK_SKIP_IMAGES, 1]]}
        do: [glPixelStorei: [$mode.0, $mode.1]]
      - for: {t: targets GL_TEXTURE_1D GL_TEXTURE_2D GL_TEXTURE_1D_ARRAY GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY}
        do:
          - begin_with_a_texture: $t.target
          - if: $t.dimensions == 1
            then: [write_row: {}]
          - if: $t.dimensions == 2
            then: [write_plane: {}]
          - if: $t.dimensions == 3
            then: [write_volume: {}]
          - replay: [$t.target, 9]
          - let: {y: $t.dimensions > 1, z: $t.dimensions > 2}
          - glGetTexImage: [$t.target, 1, GL_RGBA, GL_UNSIGNED_BYTE]
            size: [9, 1 + 9 * $y, 1 + 7 * $z]
            returns:
              within: 2
              layers:
                - {pattern: 1}
                - {pattern: 2, at: [2, 4 * $y, 0], size: [3, 5, 6]}
                - {pattern: 100, from: [7, 8], at: [6, 5 * $y, 4 * $z], size: [2, 3, 1]}

  - name: images_from_a_copy
    about: A copy that defines an image keeps every argument.
    covers: [behaviour.display-lists, behaviour.copy]
    matrix: {form: $forms}
    steps:
      - source: [GL_RGBA]
      - for: {list: $modes}
        do:
          - begin_with_a_texture: GL_TEXTURE_1D
          - if: $form.prefix
            then: [$form.copy_image.0: [$first, GL_TEXTURE_1D, 1, GL_RGB8, 2, 3, 4, 0]]
            else: [$form.copy_image.0: [GL_TEXTURE_1D, 1, GL_RGB8, 2, 3, 4, 0]]
          - replay: [GL_TEXTURE_1D, 4]
          - {glGetTexImage: [GL_TEXTURE_1D, 1, GL_RGBA, GL_UNSIGNED_BYTE], size: [4, 1], returns: &copied {pattern: 100, from: [2, 3], stored: GL_RGB8}}
          - begin_with_a_texture: GL_TEXTURE_2D
          - if: $form.prefix
            then: [$form.copy_image.1: [$first, GL_TEXTURE_2D, 1, GL_RGB8, 2, 3, 4, 5, 0]]
            else: [$form.copy_image.1: [GL_TEXTURE_2D, 1, GL_RGB8, 2, 3, 4, 5, 0]]
          - replay: [GL_TEXTURE_2D, 4]
          - {glGetTexImage: [GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE], size: [4, 5], returns: *copied}

  - name: blocks
    about: Compressed uploads keep every argument and their blocks.
    covers: [behaviour.display-lists, behaviour.define, behaviour.update]
    matrix: {form: $forms, list: $modes}
    steps:
      - let: {rgtc: GL_COMPRESSED_RG_RGTC2}
      - begin_with_a_texture: GL_TEXTURE_2D
      - if: $form.prefix
        then:
          - $form.blocks.0: [$first, GL_TEXTURE_2D, 1, $rgtc, 12, 20, 0, 240, {noise: 1}]
          - $form.block_update.0: [$first, GL_TEXTURE_2D, 1, 4, 0, 8, 12, $rgtc, 96, {noise: 2}]
        else:
          - $form.blocks.0: [GL_TEXTURE_2D, 1, $rgtc, 12, 20, 0, 240, {noise: 1}]
          - $form.block_update.0: [GL_TEXTURE_2D, 1, 4, 0, 8, 12, $rgtc, 96, {noise: 2}]
      - replay: [GL_TEXTURE_2D, 12]
      - glGetCompressedTexImage: [GL_TEXTURE_2D, 1]
        returns: {layers: [{noise: 1}, {noise: 2, at: [4, 0], size: [8, 12]}], size: [12, 20], format: $rgtc}
      - begin_with_a_texture: GL_TEXTURE_2D_ARRAY
      - if: $form.prefix
        then:
          - $form.blocks.1: [$first, GL_TEXTURE_2D_ARRAY, 1, $rgtc, 12, 20, 5, 0, 1200, {noise: 1}]
          - $form.block_update.1: [$first, GL_TEXTURE_2D_ARRAY, 1, 4, 0, 2, 8, 12, 3, $rgtc, 288, {noise: 2}]
        else:
          - $form.blocks.1: [GL_TEXTURE_2D_ARRAY, 1, $rgtc, 12, 20, 5, 0, 1200, {noise: 1}]
          - $form.block_update.1: [GL_TEXTURE_2D_ARRAY, 1, 4, 0, 2, 8, 12, 3, $rgtc, 288, {noise: 2}]
      - replay: [GL_TEXTURE_2D_ARRAY, 12]
      - glGetCompressedTexImage: [GL_TEXTURE_2D_ARRAY, 1]
        returns: &blocks {layers: [{noise: 1}, {noise: 2, at: [4, 0, 2], size: [8, 12, 3]}], size: [12, 20, 5], format: $rgtc}
      - glActiveTexture: [GL_TEXTURE0]
      - if: $form.prefix == 1
        then: [{glGetCompressedTextureImageEXT: [$tex, GL_TEXTURE_2D_ARRAY, 1], returns: *blocks}]
      - if: $form.prefix == 2
        then: [{glGetCompressedMultiTexImageEXT: [GL_TEXTURE2, GL_TEXTURE_2D_ARRAY, 1], returns: *blocks}]

  - name: list_ignores_the_buffer_of_its_call
    about: An unpack buffer that is bound when a list is called has no part in its uploads, and stays bound.
    covers: [behaviour.display-lists, behaviour.unpack-buffer]
    matrix: {f: formats GL_RGBA8 GL_COMPRESSED_RED_RGTC1}
    steps:
      - nearest_texture: {}
      - glNewList: [1, GL_COMPILE]
      - format_image: {format: $f, size: [8, 4]}
      - format_sub_image: {format: $f, at: [4, 0], size: [4, 4], data: {pattern: 2}}
      - glEndList: []
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 256, data: {zeros: 256}}
      - glCallList: [1]
      - state_is: [GL_PIXEL_UNPACK_BUFFER_BINDING, $buffer]
      - draw: {format: $f.internal, size: [8, 4], is: {layers: [{pattern: 1}, {pattern: 2, at: [4, 0]}]}}

  - name: proxies_run_at_once
    about: A proxy of one, two or three dimensions is defined at once, and not by the list.
    covers: [behaviour.display-lists, state.proxy]
    steps:
      - for: {t: targets GL_TEXTURE_1D GL_TEXTURE_2D GL_TEXTURE_3D}
        do:
          - glNewList: [1, GL_COMPILE]
          - tex_image: {target: $t.proxy, dims: $t.dimensions, size: [4, 4, 4]}
          - glEndList: []
          - level_parameter_is: {target: $t.proxy, pname: GL_TEXTURE_WIDTH, value: 4}
          - tex_image: {target: $t.proxy, dims: $t.dimensions, size: [2, 2, 2]}
          - glCallList: [1]
          - level_parameter_is: {target: $t.proxy, pname: GL_TEXTURE_WIDTH, value: 2}
