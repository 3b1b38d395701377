spec: texture_images
# EXT_direct_state_access names a texture or a unit beside the target, and has the errors of the plain commands.
api: [gl]
needs: GL_EXT_direct_state_access and gl >= 3.1
define:
  forms:
    texture:
      by_name: 1
      image: [glTextureImage1DEXT, glTextureImage2DEXT, glTextureImage3DEXT]
      update: [glTextureSubImage1DEXT, glTextureSubImage2DEXT, glTextureSubImage3DEXT]
      copy_image: [glCopyTextureImage1DEXT, glCopyTextureImage2DEXT]
      copy: [glCopyTextureSubImage1DEXT, glCopyTextureSubImage2DEXT, glCopyTextureSubImage3DEXT]
      read: glGetTextureImageEXT
      level_getters: [glGetTextureLevelParameterivEXT, glGetTextureLevelParameterfvEXT]
      generate: glGenerateTextureMipmapEXT
    unit:
      by_name: 0
      image: [glMultiTexImage1DEXT, glMultiTexImage2DEXT, glMultiTexImage3DEXT]
      update: [glMultiTexSubImage1DEXT, glMultiTexSubImage2DEXT, glMultiTexSubImage3DEXT]
      copy_image: [glCopyMultiTexImage1DEXT, glCopyMultiTexImage2DEXT]
      copy: [glCopyMultiTexSubImage1DEXT, glCopyMultiTexSubImage2DEXT, glCopyMultiTexSubImage3DEXT]
      read: glGetMultiTexImageEXT
      level_getters: [glGetMultiTexLevelParameterivEXT, glGetMultiTexLevelParameterfvEXT]
      generate: glGenerateMultiTexMipmapEXT
  # Puts a new texture on unit 3, and sets $first to what the commands of $form take for it.
  texture_elsewhere:
    takes: [target]
    steps:
      - {glGenTextures: [1], as: tex}
      - glBindMultiTextureEXT: [GL_TEXTURE3, $target, $tex]
      - if: $form.by_name
        then: [let: {first: $tex}]
        else: [let: {first: GL_TEXTURE3}]
  # Gives level 0 pattern 1 with 4 texels a side, and then a green first texel and a second that is copied.
  write_three_ways:
    takes: [target, dims, selector: $first, error: null]
    steps:
      - if: $dims == 1
        then:
          - {$form.image.0: [$selector, $target, 0, GL_RGBA8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}], error: $error}
          - {$form.update.0: [$selector, $target, 0, 0, 1, GL_RGBA, GL_UNSIGNED_BYTE, green], error: $error}
          - {$form.copy.0: [$selector, $target, 0, 1, 0, 0, 1], error: $error}
      - if: $dims == 2
        then:
          - {$form.image.1: [$selector, $target, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}], error: $error}
          - {$form.update.1: [$selector, $target, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, green], error: $error}
          - {$form.copy.1: [$selector, $target, 0, 1, 0, 0, 0, 1, 1], error: $error}
      - if: $dims == 3
        then:
          - {$form.image.2: [$selector, $target, 0, GL_RGBA8, 4, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}], error: $error}
          - {$form.update.2: [$selector, $target, 0, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, green], error: $error}
          - {$form.copy.2: [$selector, $target, 0, 1, 0, 0, 0, 0, 1, 1], error: $error}
  written: {layers: [{pattern: 1}, {color: green, size: [1, 1, 1]}, {pattern: 100, at: [1, 0, 0], size: [1, 1, 1]}]}
  all_are_refused:
    takes: [selector, target, error]
    steps:
      - for: {n: [1, 2, 3]}
        do: [write_three_ways: {selector: $selector, target: $target, dims: $n, error: $error}]
      - {$form.copy_image.0: [$selector, $target, 0, GL_RGBA8, 0, 0, 2, 0], error: $error}
      - {$form.copy_image.1: [$selector, $target, 0, GL_RGBA8, 0, 0, 2, 2, 0], error: $error}
      - {$form.generate: [$selector, $target], error: $error}
      - {$form.read: [$selector, $target, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [4, 4, 4], error: $error}
  either_code: [GL_INVALID_ENUM, GL_INVALID_OPERATION]
cases:
  - name: images
    about: Each command reaches the named texture or unit, and leaves the active unit's texture alone.
    covers: [behaviour.define, behaviour.update, behaviour.copy-update, behaviour.get-image, state.level-parameters]
    matrix: {form: $forms, t: targets GL_TEXTURE_1D GL_TEXTURE_2D GL_TEXTURE_3D}
    steps:
      - source: [GL_RGBA]
      - new_texture: {as: active, target: $t.target}
      - texture_elsewhere: $t.target
      - write_three_ways: {target: $t.target, dims: $t.dimensions}
      - $form.read: [$first, $t.target, 0, GL_RGBA, GL_UNSIGNED_BYTE]
        size: [4, 1 + 3 * ($t.dimensions > 1), 1 + 3 * ($t.dimensions > 2)]
        returns: $written
      - $form.generate: [$first, $t.target]
      - for: {get: $form.level_getters}
        do: [{$get: [$first, $t.target, 1, GL_TEXTURE_WIDTH], returns: 2}]
      - level_parameter_is: {target: $t.target, pname: GL_TEXTURE_WIDTH, value: 0}

  - name: one_face
    about: A face target reaches that face of the named cube map or unit.
    covers: [behaviour.define, behaviour.update, behaviour.copy]
    matrix: {form: $forms}
    steps:
      - source: [GL_RGBA]
      - texture_elsewhere: GL_TEXTURE_CUBE_MAP
      - for: {face: $faces}
        do: [$form.copy_image.1: [$first, $face, 0, GL_RGBA8, 3, 5, 4, 4, 0]]
      - write_three_ways: {target: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, dims: 2}
      - texels: {texture: $tex, target: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, size: [4, 4], is: $written}
      - texels: {texture: $tex, target: GL_TEXTURE_CUBE_MAP_POSITIVE_X, size: [4, 4], is: {pattern: 100, from: [3, 5]}}

  - name: target_without_images
    about: A multisample texture and an unknown target take none of the commands.
    covers: [errors.target, errors.generate-target, errors.get-image]
    needs: gl >= 3.2
    matrix: {form: $forms}
    steps:
      - source: [GL_RGBA]
      - texture_elsewhere: GL_TEXTURE_2D_MULTISAMPLE
      - for: {bad: [GL_TEXTURE_2D_MULTISAMPLE, GL_RGBA]}
        do: [all_are_refused: [$first, $bad, $either_code]]
      - {$form.level_getters.0: [$first, GL_RGBA, 0, GL_TEXTURE_WIDTH], error: $either_code}

  - name: another_target
    about: A named texture takes no command for another target, nor for a proxy.
    covers: [errors.by-name-target]
    matrix: {form: {texture: $forms.texture}}
    steps:
      - source: [GL_RGBA]
      - texture_elsewhere: GL_TEXTURE_RECTANGLE
      - glTextureImage2DEXT: [$tex, GL_TEXTURE_RECTANGLE, 0, GL_RGBA8, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - for: {t: targets GL_TEXTURE_1D GL_TEXTURE_2D GL_TEXTURE_3D}
        do:
          - write_three_ways: {target: $t.target, dims: $t.dimensions, error: GL_INVALID_OPERATION}
          - {$form.read: [$tex, $t.target, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [4, 4, 4], error: GL_INVALID_OPERATION}
          - {$form.level_getters.0: [$tex, $t.target, 0, GL_TEXTURE_WIDTH], error: GL_INVALID_OPERATION}
      - {glTextureImage2DEXT: [$tex, GL_PROXY_TEXTURE_RECTANGLE, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null], error: GL_INVALID_OPERATION}
      - {$form.level_getters.0: [$tex, GL_TEXTURE_RECTANGLE, 0, GL_TEXTURE_WIDTH], returns: 8}

  - name: proxy
    about: A proxy goes with the name 0, or with any unit.
    covers: [state.proxy]
    steps:
      - glTextureImage2DEXT: [0, GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - level_parameter_is: {target: GL_PROXY_TEXTURE_2D, pname: GL_TEXTURE_WIDTH, value: 4}
      - glMultiTexImage2DEXT: [GL_TEXTURE0, GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - level_parameter_is: {target: GL_PROXY_TEXTURE_2D, pname: GL_TEXTURE_WIDTH, value: 8}
