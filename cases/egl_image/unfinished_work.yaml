# Siblings are separate objects over one memory, so work that is queued on one is easily missed by another.
spec: egl_image
api: [gles3]
define:
  pair:
    steps:
      - nearest_texture: {as: source}
      - format_image: {format: $f, size: [8, 4], data: white}
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - import_texture: [target]
  green_on_unit_1:
    steps:
      - glActiveTexture: [GL_TEXTURE1]
      - filled_texture: {as: green_texture, data: green}
      - glActiveTexture: [GL_TEXTURE0]
  # Each makes a texture green from the column `x` on.
  by_update:
    takes: [texture, x]
    steps:
      - glBindTexture: [GL_TEXTURE_2D, $texture]
      - format_sub_image: {format: $f, at: [$x, 0], size: [8 - $x, 4], data: green}
  by_render:
    takes: [texture, x]
    steps:
      - attach_texture: [$texture]
      - need_complete: []
      - render: {unit: 1, at: [$x, 0], size: [8 - $x, 4]}
  by_clear:
    takes: [texture, x]
    steps:
      - attach_texture: [$texture]
      - need_complete: []
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [$x, 0, 8, 4]
      - clear_to: {green: 1}
      - glDisable: [GL_SCISSOR_TEST]
  delete_with_the_image:
    takes: [sibling]
    steps:
      - glDeleteTextures: [1, [$sibling]]
      - eglDestroyImageKHR: [$display, $image]
cases:
  - name: writes_through_both_siblings
    about: A clear through one sibling and a write through the other both stay, although the writer is deleted at once.
    covers: [behaviour.shared-texels, behaviour.lifetime]
    matrix: {f: formats GL_RGBA8 GL_RGB8 GL_RGB565 GL_RG8}
    steps:
      - green_on_unit_1: []
      - for: {roles: [[$source, $target], [$target, $source]]}
        do:
          - for: {second: [by_update, by_render, by_clear]}
            do:
              - pair: []
              - attach_texture: [$roles.0]
              - need_complete: []
              - clear_to: {red: 1, alpha: 0}
              - $second: [$roles.1, 3]
              - glDeleteFramebuffers: [1, [$fbo]]
              - delete_with_the_image: [$roles.1]
              - samples: [$roles.0, {layers: [{color: [255, 0, 0, 0]}, {color: green, at: [3, 0]}], stored: $f.base}]

  - name: draws_between_writes
    about: Each draw from a sibling keeps what the image held then, although the other is written and both are deleted.
    covers: [behaviour.shared-texels, behaviour.lifetime]
    matrix: {f: formats GL_RGBA8 GL_RGB8}
    steps:
      - green_on_unit_1: []
      - filled_texture: {as: canvas, internal_format: GL_RGBA8, size: [8, 8], data: null}
      - new_framebuffer: {as: canvas_fbo}
      - framebuffer_texture: {texture: $canvas}
      - for: {roles: [[$source, $target], [$target, $source]]}
        do:
          - for: {change: [by_update, by_render, by_clear]}
            do:
              - pair: []
              - for: {row: [0, 1]}
                do:
                  - glBindFramebuffer: [GL_FRAMEBUFFER, $canvas_fbo]
                  - glBindTexture: [GL_TEXTURE_2D, $roles.0]
                  - render: {at: [0, 4 * $row], size: [8, 4]}
                  - $change: [$roles.1, 4 - 4 * $row]
              - delete_with_the_image: [$roles.1]
              - glDeleteTextures: [1, [$roles.0]]
              - texels: {texture: $canvas, size: [8, 8], is: {layers: [white, {color: green, at: [4, 4]}]}}

  - name: target_takes_image_after_image
    about: A target shows each image that it takes, also the same one twice and one of which it is the last holder.
    covers: [state.texture-target, behaviour.respecify-target, behaviour.lifetime]
    steps:
      - filled_texture: {as: canvas, internal_format: GL_RGBA8, size: [8, 16], data: null}
      - attach_texture: [$canvas]
      - nearest_texture: {as: target}
      - for: {row: [0, 1, 2, 3]}
        do:
          - new_2d: [source, 1 + $row]
          - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
          - glBindTexture: [GL_TEXTURE_2D, $target]
          - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
          - if: $row % 2
            then:
              - render: {at: [0, 4 * $row], size: [8, 4]}
              - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
          - delete_with_the_image: [$source]
          - render: {at: [0, 4 * $row], size: [8, 4]}
      - glDeleteTextures: [1, [$target]]
      - texels: {texture: $canvas, size: [8, 16], is: {layers: [{pattern: 1}, {pattern: 2, at: [0, 4]}, {pattern: 3, at: [0, 8]}, {pattern: 4, at: [0, 12]}]}}

  - name: target_takes_face_after_face
    about: A target that takes the faces of one cube map in turn shows each, though all lie in one memory.
    covers: [state.texture-target, behaviour.selection]
    needs: EGL_KHR_gl_texture_cubemap_image
    steps:
      - nearest_texture: {as: source, target: GL_TEXTURE_CUBE_MAP}
      - for: {n: [0, 1, 2, 3, 4, 5]}
        do: [tex_image: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $n, size: [4, 4], data: {pattern: 1 + $n}}]
      - nearest_texture: {as: target}
      - for: {n: [3, 0, 5]}
        do:
          - export: [EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X_KHR + $n, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
          - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
          - draw: {size: [4, 4], is: {pattern: 1 + $n}}
