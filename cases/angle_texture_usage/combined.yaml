spec: angle_texture_usage
cases:
  - name: is_no_sampler_state
    about: A sampler object has no usage.
    covers: [errors.tokens-elsewhere]
    api: [gles3]
    steps:
      - {glGenSamplers: [1], as: sampler}
      - glBindSampler: [0, $sampler]
      - {glSamplerParameteri: [$sampler, GL_TEXTURE_USAGE_ANGLE, $attachment], error: GL_INVALID_ENUM}
      - {glGetSamplerParameteriv: [$sampler, GL_TEXTURE_USAGE_ANGLE], error: GL_INVALID_ENUM}
      - usage_is: [GL_TEXTURE_2D, GL_NONE]

  - name: siblings_have_their_own
    about: An EGLImage carries no usage, and changing one sibling's does not part it from the other.
    covers: [state.per-texture, state.survives-definition, state.set-after-definition]
    needs: EGL_KHR_image_base and EGL_KHR_gl_texture_2D_image and GL_OES_EGL_image
    matrix: {usage: {marked_source: $attachment, marked_target: GL_NONE}}
    steps:
      - new_texture: {as: source, filter: GL_NEAREST}
      - set_usage: [GL_TEXTURE_2D, $usage]
      - upload: [GL_TEXTURE_2D, red]
      - {eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $source, [EGL_NONE]], as: image}
      - new_texture: {as: target}
      - set_usage: [GL_TEXTURE_2D, $attachment - $usage]
      - glEGLImageTargetTexture2DOES: [GL_TEXTURE_2D, $image]
      - usage_is: [GL_TEXTURE_2D, $attachment - $usage]
      - set_usage: [GL_TEXTURE_2D, $usage]
      - tex_sub_image: {size: [4, 4], data: {pattern: 1}}
      - texels: {texture: $source, size: [4, 4], is: {pattern: 1}}

  - name: views_have_their_own
    about: A view's usage is apart from that of the texture that it views, and changing it loses no texel.
    covers: [state.per-texture, state.set-after-definition]
    api: [gles3]
    steps:
      - new_texture: {as: whole}
      - tex_storage: {size: [4, 4]}
      - {glGenTextures: [1], as: view}
      - glTextureView: [$view, GL_TEXTURE_2D, $whole, GL_RGBA8, 0, 1, 0, 1]
      - glBindTexture: [GL_TEXTURE_2D, $view]
      - set_usage: [GL_TEXTURE_2D, $attachment]
      - tex_sub_image: {size: [4, 4], data: {pattern: 1}}
      - glBindTexture: [GL_TEXTURE_2D, $whole]
      - usage_is: [GL_TEXTURE_2D, GL_NONE]
      - texels: {texture: $whole, size: [4, 4], is: {pattern: 1}}

  - name: set_by_a_consumer
    about: A usage that a mailbox's consumer sets is the producer's too.
    covers: [state.per-texture]
    needs: GL_CHROMIUM_texture_mailbox
    steps:
      - new_texture: {}
      - {glGenMailboxCHROMIUM: [], as: box}
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - create_context: {name: other}
      - go_to: other
      - new_texture: {as: got}
      - glConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - set_usage: [GL_TEXTURE_2D, $attachment]
      - go_to: main
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - usage_is: [GL_TEXTURE_2D, $attachment]
