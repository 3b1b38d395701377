id: egl_surface_textures
title: Pbuffers bound as textures
revision: EGL 1.5, 27 August 2014
url: https://registry.khronos.org/EGL/specs/eglspec.1.5.pdf
api: [gles2, gles3]
needs: egl >= 1.1

define:
  # What `paint` leaves. Its rows are alike, since the text does not say which of them comes first.
  painted: {layers: [blue, {color: [0, 255, 0, 255], at: [0, 0], size: [2, 4]}]}
  new_pbuffer:
    takes: [as: surface, format: EGL_TEXTURE_RGBA, target: EGL_TEXTURE_2D]
    steps:
      - eglCreatePbufferSurface: [$display, $config, [EGL_WIDTH, 8, EGL_HEIGHT, 4, EGL_TEXTURE_FORMAT, $format, EGL_TEXTURE_TARGET, $target, EGL_NONE]]
        as: $as
  # A context that suits the pbuffers, with a spare one to be current on.
  start:
    steps:
      - create_context: {name: painter, config: $config}
      - switch_context: painter
      - new_pbuffer: {as: spare, format: EGL_NO_TEXTURE, target: EGL_NO_TEXTURE}
      - eglMakeCurrent: [$display, $spare, $spare, $painter]
  paint:
    steps:
      - clear_to: {blue: 1}
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [0, 0, 2, 4]
      - clear_to: {green: 1}
      - glDisable: [GL_SCISSOR_TEST]
  painted_pbuffer:
    steps:
      - new_pbuffer: []
      - eglMakeCurrent: [$display, $surface, $surface, $painter]
      - paint: []
      - eglMakeCurrent: [$display, $spare, $spare, $painter]
  bind_surface:
    takes: [pbuffer: $surface]
    steps:
      - eglBindTexImage: [$display, $pbuffer, EGL_BACK_BUFFER]
        returns: EGL_TRUE
  release_surface:
    steps:
      - eglReleaseTexImage: [$display, $surface, EGL_BACK_BUFFER]
        returns: EGL_TRUE
  bound_pbuffer:
    steps:
      - start: []
      - painted_pbuffer: []
      - nearest_texture: []
      - bind_surface: []
  # Binding succeeds only once the colour buffer has been released.
  surface_is_free:
    steps:
      - nearest_texture: {as: another}
      - bind_surface: []
  level_is_empty:
    takes: [level: 0]
    steps:
      - if: es >= 3.1
        then: [level_parameter_is: {level: $level, pname: GL_TEXTURE_WIDTH, value: 0}]

clauses:
  - id: errors.format-and-target
    kind: error
    section: EGL 1.5 §3.5.2
    summary: A pbuffer with only one of a texture format and a texture target raises EGL_BAD_MATCH.
  - id: errors.no-texture-format
    kind: error
    section: EGL 1.5 §3.6.1 and §3.6.2
    summary: Binding or releasing a pbuffer whose texture format is EGL_NO_TEXTURE raises EGL_BAD_MATCH.
  - id: errors.already-bound
    kind: error
    section: EGL 1.5 §3.6.1
    summary: Binding a colour buffer that is already bound raises EGL_BAD_ACCESS.
  - id: errors.bad-buffer
    kind: error
    section: EGL 1.5 §3.6.1 and §3.6.2
    summary: A buffer other than EGL_BACK_BUFFER raises EGL_BAD_PARAMETER.
  - id: errors.bad-surface
    kind: error
    section: EGL 1.5 §3.6.1 and §3.6.2
    summary: What is no surface, or a destroyed one, raises EGL_BAD_SURFACE.
  - id: errors.bad-display
    kind: error
    section: EGL 1.5 §3.1
    summary: What is no display raises EGL_BAD_DISPLAY.
  - id: errors.immutable
    kind: error
    section: EXT_texture_storage, Dependencies
    summary: Binding to an immutable texture raises EGL_BAD_MATCH.
  - id: errors.no-es
    kind: error
    section: EGL 1.5 §3.5.2 and §3.6
    summary: Texture attributes on a config without OpenGL ES, and binding such a pbuffer, are errors.
    untestable: A case cannot ask for a config that lacks an API.
  - id: state.attributes
    kind: state
    section: EGL 1.5 §3.5.2 and §3.5.6
    summary: A pbuffer reports its texture format, target, mipmap flag and mipmap level; by default it is no texture.
  - id: state.image
    kind: state
    section: EGL 1.5 §3.6.1
    summary: The texture takes its size and base format from the pbuffer, and keeps its parameters.
  - id: behaviour.contents
    kind: behaviour
    section: EGL 1.5 §3.6.1
    summary: The texture shows all that was drawn to the pbuffer, whether or not that is still current.
  - id: behaviour.current-texture
    kind: behaviour
    section: EGL 1.5 §3.6.1
    summary: Binding defines the 2D texture of the active unit, and no other.
  - id: behaviour.frees-levels
    kind: behaviour
    section: EGL 1.5 §3.6.1
    summary: Binding frees every image that the texture had.
  - id: behaviour.shared
    kind: behaviour
    section: EGL 1.5 §3.6.1
    summary: Contexts that share the texture share the colour buffer.
  - id: behaviour.swap
    kind: behaviour
    section: EGL 1.5 §3.6.1
    summary: Swapping the buffers of a bound pbuffer has no effect.
  - id: behaviour.no-context
    kind: behaviour
    section: EGL 1.5 §3.6.1
    summary: Without a current context, binding is ignored.
  - id: behaviour.release
    kind: behaviour
    section: EGL 1.5 §3.6.2
    summary: Releasing empties the texture's image, and lets the pbuffer be drawn to and bound again.
  - id: behaviour.release-again
    kind: behaviour
    section: EGL 1.5 §3.6.2
    summary: Releasing a colour buffer that is no longer bound has no effect and is no error.
  - id: behaviour.delete-releases
    kind: behaviour
    section: EGL 1.5 §3.6.1
    summary: Deleting the texture releases the colour buffer.
  - id: behaviour.define-releases
    kind: behaviour
    section: EGL 1.5 §3.6.1 and §3.6.2
    summary: Defining any level of the texture releases the colour buffer and empties the image that it gave.
  - id: behaviour.destroy-while-bound
    kind: behaviour
    section: EGL 1.5 §3.5.5
    summary: A destroyed pbuffer lasts while it is bound to a texture.
  - id: behaviour.automatic-mipmaps
    kind: behaviour
    section: EGL 1.5 §3.6.1
    summary: Binding generates mipmaps under GL_GENERATE_MIPMAP.
    untestable: Only OpenGL ES 1.1 has that parameter.
