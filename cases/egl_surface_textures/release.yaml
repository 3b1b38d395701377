spec: egl_surface_textures
cases:
  - name: empties_the_image
    about: After a release the texture has no image, also if it was in use or is no longer bound.
    covers: [behaviour.release]
    steps:
      - bound_pbuffer: []
      - draw: {size: [8, 4], is: $painted}
      - filled_texture: {as: bystander}
      - release_surface: []
      - draw: {size: [8, 4], is: {pattern: 1}}
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - level_is_empty: []
      - draw: {size: [8, 4], is: black}

  - name: frame_after_frame
    about: A pbuffer can be drawn to, bound and released again and again.
    covers: [behaviour.release, behaviour.contents]
    steps:
      - bound_pbuffer: []
      - for: {frame: [[1, 0, red], [0, 1, green], [1, 1, yellow]]}
        do:
          - release_surface: []
          - eglMakeCurrent: [$display, $surface, $surface, $painter]
          - clear_to: {red: $frame.0, green: $frame.1}
          - eglMakeCurrent: [$display, $spare, $spare, $painter]
          - bind_surface: []
          - draw: {size: [8, 4], is: $frame.2}

  - name: the_texture_can_be_defined_again
    about: A texture that gets its own image after a release does not follow the pbuffer.
    covers: [behaviour.release]
    steps:
      - bound_pbuffer: []
      - release_surface: []
      - tex_image: {size: [8, 4], data: {pattern: 1}}
      - eglMakeCurrent: [$display, $surface, $surface, $painter]
      - clear_to: {red: 1}
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: a_second_release
    about: Releasing again is no error, and spares the image that the texture has since been given.
    covers: [behaviour.release-again]
    steps:
      - bound_pbuffer: []
      - release_surface: []
      - tex_image: {size: [8, 4], data: {pattern: 1}}
      - release_surface: []
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: release_after_deleting_the_texture
    about: With the texture gone, a release is no error and the pbuffer can be bound again.
    covers: [behaviour.release-again]
    steps:
      - bound_pbuffer: []
      - glDeleteTextures: [1, [$tex]]
      - release_surface: []
      - surface_is_free: []

  - name: deleting_the_texture
    about: Deleting the texture frees the pbuffer, with no release.
    covers: [behaviour.delete-releases]
    steps:
      - bound_pbuffer: []
      - glDeleteTextures: [1, [$tex]]
      - surface_is_free: []

  - name: defining_the_base_level
    about: A new base level frees the pbuffer and has memory of its own.
    covers: [behaviour.define-releases]
    matrix:
      by:
        upload: {step: {tex_image: {size: [8, 4], data: red}}}
        copy: {step: {copy_tex_image: {size: [8, 4]}}}
    steps:
      - bound_pbuffer: []
      - filled_texture: {as: source, data: red}
      - new_framebuffer: []
      - framebuffer_texture: {texture: $source}
      - need_complete_framebuffer: []
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - $by.step
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - eglMakeCurrent: [$display, $surface, $surface, $painter]
      - clear_to: {green: 1}
      - draw: {size: [8, 4], is: red}
      - surface_is_free: []

  - name: defining_another_level
    about: Even a level that the pbuffer did not give frees it, and empties the base level.
    covers: [behaviour.define-releases]
    steps:
      - bound_pbuffer: []
      - tex_image: {level: 1, size: [4, 2], data: red}
      - level_is_empty: []
      - draw: {size: [8, 4], is: black}
      - surface_is_free: []

  - name: binding_another_pbuffer
    about: A second pbuffer takes the first one's place, as a new image would.
    covers: [behaviour.frees-levels, behaviour.define-releases]
    steps:
      - bound_pbuffer: []
      - new_pbuffer: {as: second}
      - eglMakeCurrent: [$display, $second, $second, $painter]
      - clear_to: {red: 1}
      - bind_surface: [$second]
      - draw: {size: [8, 4], is: red}
      - surface_is_free: []

  - name: destroyed_while_bound
    about: The texture keeps its texels after the pbuffer is destroyed.
    covers: [behaviour.destroy-while-bound]
    steps:
      - bound_pbuffer: []
      - {eglDestroySurface: [$display, $surface], returns: EGL_TRUE}
      - new_pbuffer: {as: successor}
      - eglMakeCurrent: [$display, $successor, $successor, $painter]
      - clear_to: {red: 1}
      - draw: {size: [8, 4], is: $painted}
