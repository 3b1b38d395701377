format: 1
strict: false
deviations:
  - drivers: [llvmpipe, softpipe, zink, virgl]
    title: A bound pbuffer has no contents on the surfaceless platform with a software renderer
    reason: >-
      EGL 1.5 §3.6.1 makes the pbuffer's pixels the texture's image. The config says that it binds to textures, and
      every texel is zero.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_surface_textures.binding.a_sharing_context_sees_it"
          - "*.egl_surface_textures.binding.drawn_by_an_unrelated_context"
          - "*.egl_surface_textures.binding.frees_the_old_levels"
          - "*.egl_surface_textures.binding.goes_to_the_active_unit"
          - "*.egl_surface_textures.binding.shows_what_was_drawn.*"
          - "*.egl_surface_textures.binding.swapping_changes_nothing"
          - "*.egl_surface_textures.binding.the_texture_format_decides_on_alpha.*"
          - "*.egl_surface_textures.errors.another_buffer.*"
          - "*.egl_surface_textures.errors.bound_twice"
          - "*.egl_surface_textures.errors.no_display.*"
          - "*.egl_surface_textures.release.binding_another_pbuffer"
          - "*.egl_surface_textures.release.destroyed_while_bound"
          - "*.egl_surface_textures.release.empties_the_image"
      - steps: ["draw: wrong texels x3"]
        cases:
          - "*.egl_surface_textures.release.frame_after_frame"
  - drivers: [mesa]
    title: eglBindTexImage crashes with no current context
    reason: >-
      EGL 1.5 §3.6.1 has the call ignored when no context is current. Mesa crashes.
    failures:
      - steps: ["eglBindTexImage: crash"]
        cases:
          - "*.egl_surface_textures.binding.ignored_without_a_context"
  - drivers: [mesa]
    title: eglBindTexImage accepts a colour buffer that is already bound
    reason: >-
      EGL 1.5 §3.6.1 gives EGL_BAD_ACCESS for a buffer that is already bound to a texture. Mesa binds it again.
    failures:
      - steps: ["eglBindTexImage: EGL_SUCCESS x2", "eglBindTexImage: wrong value x2", "draw: wrong texels x2"]
        cases:
          - "*.egl_surface_textures.errors.bound_twice"
  - drivers: [mesa]
    title: eglReleaseTexImage accepts a pbuffer with no texture format
    reason: >-
      EGL 1.5 §3.6.2 gives EGL_BAD_MATCH for a surface whose texture format is EGL_NO_TEXTURE. Mesa returns true.
    failures:
      - steps: ["eglReleaseTexImage: EGL_SUCCESS", "eglReleaseTexImage: wrong value"]
        cases:
          - "*.egl_surface_textures.errors.a_pbuffer_that_is_no_texture.eglreleaseteximage"
  - drivers: [mesa]
    title: eglReleaseTexImage leaves the texture's image defined
    reason: >-
      EGL 1.5 §3.6.2 empties every image that the colour buffer defined. Mesa keeps it, with its size.
    failures:
      - steps: ["draw: wrong texels x2", "glGetTexLevelParameter*: wrong value x2"]
        cases:
          - "*.egl_surface_textures.release.empties_the_image"
  - drivers: [mesa]
    title: glCopyTexImage2D of the same size over a bound pbuffer loses the copy
    reason: >-
      EGL 1.5 §3.6.1 has CopyTexImage2D release the colour buffer and give the texture memory of its own. On Mesa
      the texture then shows the pbuffer's old pixels.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_surface_textures.release.defining_the_base_level.copy"
  - drivers: [angle]
    title: eglBindTexImage keeps the texture's other levels
    reason: >-
      EGL 1.5 §3.6.1 frees the images of every mipmap level. ANGLE keeps them, and samples them.
    failures:
      - steps: ["glGetTexLevelParameter*: wrong value x2", "draw: wrong texels"]
        cases:
          - "*.egl_surface_textures.binding.frees_the_old_levels"
  - drivers: [mesa]
    title: eglBindTexImage accepts an immutable texture
    reason: >-
      EXT_texture_storage gives EGL_BAD_MATCH for binding a pbuffer to an immutable texture. Mesa binds it, and the
      texture loses its texels.
    failures:
      - steps: ["eglBindTexImage: EGL_SUCCESS", "eglBindTexImage: wrong value", "draw: wrong texels"]
        cases:
          - "*.egl_surface_textures.errors.an_immutable_texture"
  - drivers: [angle-gles]
    title: A pbuffer stays bound after another has replaced it
    reason: >-
      EGL 1.5 §3.6.1 has eglBindTexImage free the texture's images as glTexImage would, and by §3.6.2 that releases
      the pbuffer that defined them. The GL back end refuses to bind the first pbuffer again, with EGL_BAD_ACCESS.
      The wrong texels are not ANGLE's fault, since Mesa alone shows no contents in that pbuffer either.
    failures:
      - steps: ["eglBindTexImage: EGL_BAD_ACCESS", "draw: wrong texels x*"]
        cases: ["*.egl_surface_textures.release.binding_another_pbuffer"]
