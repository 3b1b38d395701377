spec: chromium_discardable_texture
define:
  images: EGL_KHR_image_base and EGL_KHR_gl_texture_2D_image and GL_OES_EGL_image
  views: GL_OES_texture_view or GL_EXT_texture_view
  # Each gives two textures with the same storage, `first` and `second`, that show pattern 1.
  pairs:
    egl_image:
      needs: $images
      steps:
        - filled: [first, 1]
        - eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $first, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
          as: image
        - new_texture: {as: second}
        - glEGLImageTargetTexture2DOES: [GL_TEXTURE_2D, $image]
        - eglDestroyImageKHR: [$display, $image]
        - tex_sub_image: {size: [4, 2], data: {pattern: 1}}
    view:
      api: [gles3]
      needs: $views
      steps:
        - immutable: [first]
        - {glGenTextures: [1], as: second}
        - glTextureView: [$second, GL_TEXTURE_2D, $first, GL_RGBA8, 0, 1, 0, 1]
  roles: {first: {unlocked: $first, other: $second}, second: {unlocked: $second, other: $first}}
  immutable:
    takes: [name]
    steps:
      - new_texture: {as: $name, filter: GL_NEAREST}
      - tex_storage: {size: [4, 2]}
      - tex_sub_image: {size: [4, 2], data: {pattern: 1}}
api: [gles2, gles3]
cases:
  - name: shared_storage_stays
    about: A sibling or a view that is not unlocked keeps the texels, whatever becomes of the other texture.
    covers: [behaviour.only-unlocked]
    matrix: {pair: $pairs, role: $roles}
    steps:
      - $pair.steps
      - glInitializeDiscardableTextureCHROMIUM: [$role.unlocked]
      - glUnlockTextureCHROMIUM: [$role.unlocked]
      - shows: [$role.other, 1]
      - relock: [$role.unlocked, 1]
      - shows: [$role.other, 1]

  - name: relocked_still_shares_storage
    about: A texture that comes back shows what was written through its sibling or view meanwhile.
    covers: [state.relocked]
    matrix: {pair: $pairs, role: $roles}
    steps:
      - $pair.steps
      - glInitializeDiscardableTextureCHROMIUM: [$role.unlocked]
      - glUnlockTextureCHROMIUM: [$role.unlocked]
      - glBindTexture: [GL_TEXTURE_2D, $role.other]
      - tex_sub_image: {size: [4, 2], data: {pattern: 2}}
      - relock: [$role.unlocked, 2]
      - need_kept: []

  - name: unlocked_is_no_source
    about: A command that takes a texture by name refuses an unlocked one as it would a deleted one.
    covers: [state.unlocked]
    api: [gles3]
    matrix:
      use:
        egl_image:
          needs: $images
          steps: [{eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_NONE]], error: EGL_BAD_PARAMETER}]
        view:
          needs: $views
          steps:
            - {glGenTextures: [1], as: view}
            - {glTextureView: [$view, GL_TEXTURE_2D, $tex, GL_RGBA8, 0, 1, 0, 1], error: GL_INVALID_VALUE}
        copy_image:
          needs: es >= 3.2 or GL_EXT_copy_image or GL_OES_copy_image
          steps:
            - glCopyImageSubData: [$tex, GL_TEXTURE_2D, 0, 0, 0, 0, $other, GL_TEXTURE_2D, 0, 0, 0, 0, 1, 1, 1]
              error: GL_INVALID_VALUE
    steps:
      - immutable: [other]
      - immutable: [tex]
      - glInitializeDiscardableTextureCHROMIUM: [$tex]
      - glUnlockTextureCHROMIUM: [$tex]
      - $use.steps
      - relock: [$tex, 1]

  - name: usage_goes_with_the_texture
    about: The usage is there after a lock that succeeds, and not after one that fails.
    covers: [state.unlocked]
    needs: GL_ANGLE_texture_usage
    steps:
      - discardable: [tex, 1]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_USAGE_ANGLE, GL_FRAMEBUFFER_ATTACHMENT_ANGLE]
      - glUnlockTextureCHROMIUM: [$tex]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_USAGE_ANGLE, GL_NONE]
      - relock: [$tex, 1]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_USAGE_ANGLE, $kept * GL_FRAMEBUFFER_ATTACHMENT_ANGLE]
