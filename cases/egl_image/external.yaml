spec: egl_image
needs: GL_OES_EGL_image_external
define:
  external: GL_TEXTURE_EXTERNAL_OES
  import_external:
    steps:
      - nearest_texture: {target: $external}
      - adopt: [glEGLImageTargetTexture2DOES, $external]
  # Binding again is what makes finished changes show.
  external_shows:
    takes: [picture]
    steps:
      - glFinish: []
      - glBindTexture: [$external, $tex]
      - draw: {target: $external, size: [8, 4], is: $picture}
cases:
  - name: initial_state
    about: The default external texture and a new one start with the only wrap mode and a filter that they allow.
    covers: [state.external-initial]
    steps:
      - glGenTextures: [1]
        as: tex
      - for: {name: [0, $tex]}
        do:
          - glBindTexture: [$external, $name]
          - parameter_is: [$external, GL_TEXTURE_MIN_FILTER, GL_LINEAR]
          - parameter_is: [$external, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
          - parameter_is: [$external, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
          - parameter_is: [$external, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE]

  - name: required_units
    about: An external texture needs one to three units, and any other needs one.
    covers: [state.external-initial]
    steps:
      - export_2d: []
      - import_external: []
      - {glGetTexParameteriv: [$external, GL_REQUIRED_TEXTURE_IMAGE_UNITS_OES], returns: {min: 1, max: 3}}
      - {glGetTexParameteriv: [GL_TEXTURE_2D, GL_REQUIRED_TEXTURE_IMAGE_UNITS_OES], returns: 1}

  - name: binding_of_its_own
    about: The external binding is apart from the 2D one and from other units', and deletion resets it.
    covers: [state.external-binding]
    steps:
      - state_is: [GL_TEXTURE_BINDING_EXTERNAL_OES, 0]
      - new_texture: {as: flat}
      - new_texture: {target: $external}
      - state_is: [GL_TEXTURE_BINDING_EXTERNAL_OES, $tex]
      - state_is: [GL_TEXTURE_BINDING_2D, $flat]
      - glActiveTexture: [GL_TEXTURE1]
      - state_is: [GL_TEXTURE_BINDING_EXTERNAL_OES, 0]
      - glDeleteTextures: [1, [$tex]]
      - glActiveTexture: [GL_TEXTURE0]
      - state_is: [GL_TEXTURE_BINDING_EXTERNAL_OES, 0]

  - name: a_texture_keeps_its_target
    about: An external texture cannot become 2D, nor a 2D one external.
    covers: [errors.external-binding]
    steps:
      - new_texture: {as: flat}
      - new_texture: {target: $external}
      - {glBindTexture: [GL_TEXTURE_2D, $tex], error: GL_INVALID_OPERATION}
      - {glBindTexture: [$external, $flat], error: GL_INVALID_OPERATION}
      - state_is: [GL_TEXTURE_BINDING_EXTERNAL_OES, $tex]
      - state_is: [GL_TEXTURE_BINDING_2D, $flat]

  - name: image_commands_are_refused
    about: Only an EGLImage can give an external texture its texels.
    covers: [errors.external-image-commands]
    steps:
      - export_2d: []
      - import_external: []
      - filled_texture: {as: readable, data: red}
      - attach_texture: [$readable]
      - need_complete: []
      - tex_image: {target: $external, dims: 2, size: [8, 4], data: red, error: GL_INVALID_ENUM}
      - tex_sub_image: {target: $external, dims: 2, size: [8, 4], data: red, error: GL_INVALID_ENUM}
      - copy_tex_image: {target: $external, dims: 2, size: [8, 4], error: GL_INVALID_ENUM}
      - copy_tex_sub_image: {target: $external, dims: 2, size: [8, 4], error: GL_INVALID_ENUM}
      - {glGenerateMipmap: [$external], error: GL_INVALID_ENUM}
      - if: es >= 3.0
        then:
          - {glTexStorage2D: [$external, 1, GL_RGBA8, 8, 4], error: GL_INVALID_ENUM}
          - {glCompressedTexImage2D: [$external, 0, GL_COMPRESSED_RGB8_ETC2, 4, 4, 0, 8, {zeros: 8}], error: GL_INVALID_ENUM}
          # The image is not in that format either.
          - glCompressedTexSubImage2D: [$external, 0, 0, 0, 4, 4, GL_COMPRESSED_RGB8_ETC2, 8, {zeros: 8}]
            error: [GL_INVALID_ENUM, GL_INVALID_OPERATION]
      - external_shows: [{pattern: 1}]

  - name: parameters_that_it_refuses
    about: An external texture has no mipmaps and does not repeat.
    covers: [errors.external-parameters]
    matrix:
      set: [glTexParameteri, glTexParameterfv]
    steps:
      - nearest_texture: {target: $external}
      - for: {filter: [GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR]}
        do: [{$set: [$external, GL_TEXTURE_MIN_FILTER, $filter], error: GL_INVALID_ENUM}]
      - parameter_is: [$external, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - if: not GL_EXT_EGL_image_external_wrap_modes
        then:
          - for: {axis: [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T]}
            do:
              - {$set: [$external, $axis, GL_REPEAT], error: GL_INVALID_ENUM}
              - {$set: [$external, $axis, GL_MIRRORED_REPEAT], error: GL_INVALID_ENUM}
              - parameter_is: [$external, $axis, GL_CLAMP_TO_EDGE]

  - name: base_level_stays_zero
    about: An external texture has one level.
    covers: [errors.external-base-level]
    api: [gles3]
    needs: GL_OES_EGL_image_external_essl3
    steps:
      - new_texture: {target: $external}
      - glTexParameteri: [$external, GL_TEXTURE_BASE_LEVEL, 0]
      - {glTexParameteri: [$external, GL_TEXTURE_BASE_LEVEL, 1], error: GL_INVALID_OPERATION}
      - parameter_is: [$external, GL_TEXTURE_BASE_LEVEL, 0]

  - name: black_without_an_image
    about: An external texture with no image gives opaque black, whatever the 2D one has.
    covers: [behaviour.external-sampling]
    steps:
      - filled_texture: {as: flat}
      - nearest_texture: {target: $external}
      - external_shows: [black]

  - name: shows_each_kind_of_source
    about: An external texture shows the level, face or slice that was exported.
    covers: [behaviour.external-sampling]
    matrix:
      s: $sources
    steps:
      - export_source: []
      - import_external: []
      - draw: {target: $external, size: [$s.w, $s.h], is: {pattern: 1}}

  - name: alpha_is_one_if_the_image_has_none
    about: An RGB image is opaque.
    covers: [behaviour.external-sampling]
    steps:
      - nearest_texture: {as: source}
      - tex_image: {internal_format: GL_RGB, format: GL_RGB, size: [8, 4], data: {pattern: 1}}
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - import_external: []
      - external_shows: [{pattern: 1, stored: GL_RGB}]

  - name: follows_the_source
    about: Uploads and clears of the source show, also after the texture was sampled.
    covers: [behaviour.external-changes]
    steps:
      - export_2d: []
      - import_external: []
      - external_shows: [{pattern: 1}]
      - upload: [{pattern: 2}]
      - external_shows: [{pattern: 2}]
      - attach_texture: [$source]
      - need_complete: []
      - clear_to: {green: 1}
      - external_shows: [green]

  - name: outlives_the_source_and_the_image
    about: In a context that shares nothing, an external texture keeps the texels after all else is gone.
    covers: [behaviour.external-sampling, behaviour.lifetime, behaviour.across-contexts]
    steps:
      - export_2d: []
      - create_context: {name: peer}
      - go_to: peer
      - import_external: []
      - eglDestroyImageKHR: [$display, $image]
      - destroy_context: main
      - external_shows: [{pattern: 1}]

  - name: another_image_takes_its_place
    about: After a second image, the texture shows that one and no longer follows the first.
    covers: [behaviour.external-replaced]
    steps:
      - export_2d: []
      - import_external: []
      - external_shows: [{pattern: 1}]
      - new_2d: [second, 2]
      - export: [EGL_GL_TEXTURE_2D_KHR, $second, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - adopt: [glEGLImageTargetTexture2DOES, $external]
      - samples: [$source, {pattern: 1}]
      - upload: [red]
      - external_shows: [{pattern: 2}]

  - name: through_a_sampler
    about: A sampler that clamps shows the image, and one that repeats or needs mipmaps makes it incomplete.
    covers: [behaviour.external-sampler]
    api: [gles3]
    needs: GL_OES_EGL_image_external_essl3
    matrix:
      p:
        repeat: {name: GL_TEXTURE_WRAP_S, value: GL_REPEAT, needs: not GL_EXT_EGL_image_external_wrap_modes}
        mipmaps: {name: GL_TEXTURE_MIN_FILTER, value: GL_NEAREST_MIPMAP_NEAREST}
    steps:
      - export_2d: []
      - import_external: []
      - {glGenSamplers: [1], as: sampler}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glSamplerParameteri: [$sampler, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - glSamplerParameteri: [$sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
      - glSamplerParameteri: [$sampler, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE]
      - glBindSampler: [0, $sampler]
      - external_shows: [{pattern: 1}]
      - glSamplerParameteri: [$sampler, $p.name, $p.value]
      - external_shows: [black]
