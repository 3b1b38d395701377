spec: egl_image
api: [gl, glcore, gles3]
extensions: [EGL_KHR_image_base, EGL_KHR_gl_texture_2D_image, GL_EXT_EGL_image_storage]
define:
  commands:
    bound: {name: glEGLImageTargetTexStorageEXT, by_name: false}
    by_name: {name: glEGLImageTargetTextureStorageEXT, by_name: true, api: [gl, glcore], needs: gl >= 4.5 or GL_ARB_direct_state_access}
  export_immutable:
    steps:
      - nearest_texture: {as: source}
      - tex_storage: {size: [8, 4]}
      - upload: [{pattern: 1}]
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
  # Calls the matrix's command on $tex, which is bound.
  store:
    takes: [from: $image, attributes: null, target: GL_TEXTURE_2D, error]
    steps:
      - if: $command.by_name
        then: [{$command.name: [$tex, $from, $attributes], error: $error, error_as: outcome}]
        else: [{$command.name: [$target, $from, $attributes], error: $error, error_as: outcome}]
  import_storage:
    takes: [attributes: null, target: GL_TEXTURE_2D]
    steps:
      - nearest_texture: {target: $target}
      - store: {attributes: $attributes, target: $target, error: [GL_NO_ERROR, GL_INVALID_OPERATION]}
      - if: $outcome == GL_INVALID_OPERATION
        then: [skip: The driver cannot make storage from this image.]
  is_immutable:
    takes: [value, target: GL_TEXTURE_2D]
    steps:
      - parameter_is: [$target, GL_TEXTURE_IMMUTABLE_FORMAT, $value]
cases:
  - name: becomes_immutable
    about: The texture takes the image's one level, with no attribute list or an empty one.
    covers: [state.storage]
    matrix:
      command: $commands
      list: {none: {value: null}, empty: {value: [GL_NONE]}}
    steps:
      - export_immutable: []
      - import_storage: {attributes: $list.value}
      - is_immutable: [GL_TRUE]
      - if: es or gl >= 4.3
        then: [parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_LEVELS, 1]]
      - if: gl or es >= 3.1
        then:
          - level_parameter_is: {pname: GL_TEXTURE_WIDTH, value: 8}
          - level_parameter_is: {pname: GL_TEXTURE_HEIGHT, value: 4}
          - level_parameter_is: {pname: GL_TEXTURE_INTERNAL_FORMAT, value: GL_RGBA8}

  - name: shares_the_texels
    about: Writes to either texture show in the other, also after generating mipmaps.
    covers: [behaviour.storage-sibling]
    matrix:
      command: $commands
    steps:
      - export_immutable: []
      - import_storage: []
      - samples: [$tex, {pattern: 1}]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - upload: [{pattern: 2}]
      - glFinish: []
      - samples: [$source, {pattern: 2}]
      - attach_texture: [$source]
      - need_complete: []
      - clear_to: {green: 1}
      - glFinish: []
      - samples: [$tex, green]

  - name: complete_under_a_mipmap_filter
    about: Being immutable, its one level is a whole mipmap chain, and its earlier levels are gone.
    covers: [state.storage]
    matrix:
      command: $commands
    steps:
      - export_immutable: []
      - filled_texture: {data: red}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - store: {error: [GL_NO_ERROR, GL_INVALID_OPERATION]}
      - if: $outcome == GL_INVALID_OPERATION
        then: [skip: The driver cannot make storage from this image.]
      - if: gl or es >= 3.1
        then: [level_parameter_is: {level: 1, pname: GL_TEXTURE_WIDTH, value: 0}]
      - upload: [green]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - draw: {size: [2, 1], is: green}

  - name: outlives_the_source_and_the_image
    about: The storage lasts while the texture does.
    covers: [behaviour.storage-sibling, behaviour.lifetime]
    matrix:
      command: $commands
    steps:
      - export_immutable: []
      - import_storage: []
      - eglDestroyImageKHR: [$display, $image]
      - glDeleteTextures: [1, [$source]]
      - filled_texture: {as: successor, data: red}
      - samples: [$tex, {pattern: 1}]

  - name: as_an_external_texture
    about: An external texture can take its storage from an image.
    covers: [state.storage, behaviour.storage-sibling]
    api: [gles3]
    needs: GL_OES_EGL_image_external
    matrix:
      command: $commands
    steps:
      - export_immutable: []
      - import_storage: {target: GL_TEXTURE_EXTERNAL_OES}
      - draw: {target: GL_TEXTURE_EXTERNAL_OES, size: [8, 4], is: {pattern: 1}}
      - store: {target: GL_TEXTURE_EXTERNAL_OES, error: GL_INVALID_OPERATION}

  - name: cannot_be_redefined
    about: Every command that would give the texture other storage is refused, and it stays a sibling.
    covers: [errors.storage-immutable]
    matrix:
      command: $commands
    steps:
      - export_immutable: []
      - import_storage: []
      - attach_texture: [$source]
      - need_complete: []
      - tex_image: {size: [8, 4], data: red, error: GL_INVALID_OPERATION}
      - copy_tex_image: {size: [8, 4], error: GL_INVALID_OPERATION}
      - tex_storage: {size: [8, 4], error: GL_INVALID_OPERATION}
      - store: {error: GL_INVALID_OPERATION}
      - upload: [{pattern: 2}]
      - glFinish: []
      - samples: [$source, {pattern: 2}]

  - name: an_immutable_texture_takes_none
    about: A texture that has storage keeps it.
    covers: [errors.storage-immutable]
    matrix:
      command: $commands
    steps:
      - export_immutable: []
      - nearest_texture: []
      - tex_storage: {size: [8, 4]}
      - upload: [blue]
      - store: {error: GL_INVALID_OPERATION}
      - samples: [$tex, blue]

  - name: no_image
    about: A null image is refused, and the texture stays as it was.
    covers: [errors.storage-null]
    matrix:
      command: $commands
    steps:
      - filled_texture: []
      - store: {from: 0, error: GL_INVALID_VALUE}
      - is_immutable: [GL_FALSE]
      - samples: [$tex, {pattern: 1}]

  - name: an_attribute
    about: The extension defines no attribute, so any is refused.
    covers: [errors.storage-attributes]
    matrix:
      command: $commands
    steps:
      - export_immutable: []
      - filled_texture: {data: blue}
      - store: {attributes: [GL_TEXTURE_WIDTH, 8, GL_NONE], error: GL_INVALID_VALUE}
      - is_immutable: [GL_FALSE]
      - samples: [$tex, blue]

  - name: a_target_that_does_not_match
    about: A 2D image is no storage for a texture of another shape, even if it is square as a face must be.
    covers: [errors.storage-target]
    matrix:
      command: $commands
      t: targets GL_TEXTURE_3D GL_TEXTURE_CUBE_MAP GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP_ARRAY GL_TEXTURE_1D
    steps:
      - nearest_texture: {as: source}
      - tex_storage: {size: [4, 4]}
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_NONE]]
      - new_texture: {target: $t.target}
      - store: {target: $t.target, error: GL_INVALID_OPERATION}
      - is_immutable: [GL_FALSE, $t.target]

  - name: a_target_outside_the_list
    about: A face and a renderbuffer are no targets. The text does not say which error that is.
    covers: [errors.storage-target]
    steps:
      - export_immutable: []
      - for: {bad: [GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_RENDERBUFFER]}
        do: [{glEGLImageTargetTexStorageEXT: [$bad, $image, null], error: [GL_INVALID_ENUM, GL_INVALID_OPERATION]}]
