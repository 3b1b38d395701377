format: 1
deviations:
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives an error for a GL source without a valid context. Mesa crashes.
    failures:
      - observed: "eglCreateImageKHR: expected it to return, got SIGSEGV"
        status: crash
        cases:
          - "*.egl_image.create.no_context.*"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      EGL_KHR_image_base §2.5.1 gives EGL_BAD_ACCESS for a source that is already a sibling. Mesa makes
      a second image.
    failures:
      - observed: "eglCreateImageKHR: expected EGL_BAD_ACCESS, got EGL_SUCCESS; eglCreateImageKHR: expected 0, got *"
        cases:
          - "*.egl_image.create.source_is_taken"
          - "*.egl_image.create.target_is_taken"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_PARAMETER for level 0 of an incomplete texture that has
      other levels. Mesa makes the image.
    failures:
      - observed: "eglCreateImageKHR: expected EGL_BAD_PARAMETER, got EGL_SUCCESS; eglCreateImageKHR: expected 0, got *"
        cases:
          - "*.egl_image.create.incomplete_with_other_levels.*.0"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_PARAMETER for a name that is no renderbuffer. Mesa gives
      EGL_BAD_ALLOC.
    failures:
      - observed: "eglCreateImageKHR: expected EGL_BAD_PARAMETER, got EGL_BAD_ALLOC"
        cases:
          - "*.egl_image.create.not_a_renderbuffer"
  - drivers: [llvmpipe, zink]
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_PARAMETER for a multisampled renderbuffer. Mesa gives
      EGL_BAD_ALLOC.
    failures:
      - observed: "eglCreateImageKHR: expected EGL_BAD_PARAMETER, got EGL_BAD_ALLOC"
        cases:
          - "*.egl_image.create.multisampled_renderbuffer"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_PARAMETER for a slice beyond the depth. Mesa gives
      EGL_BAD_MATCH.
    failures:
      - observed: "eglCreateImageKHR: expected EGL_BAD_PARAMETER, got EGL_BAD_MATCH"
        cases:
          - "*.egl_image.create.slice_past_the_depth.*"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      By EGL_KHR_image_base §2.5.2, respecifying a sibling affects its own share group alone. Mesa
      writes an image of the same size into the shared storage.
    failures:
      - observed: "draw: expected [96, 217, 210, 34] at (0, 0), got [179, 8, 93, 95]"
        cases:
          - "*.egl_image.respecify.source_is_redefined.8"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      By OES_EGL_image §3.8.2, a respecified texture is no longer a target. After glCopyTexImage2D of
      the same size, or glGenerateMipmap, Mesa still writes to the source.
    failures:
      - observed: "draw: expected [96, 217, 210, 34] at (0, 0), got [0, 255, 0, 255]"
        cases:
          - "*.egl_image.respecify.target_is_copied_over"
      - observed: "draw: expected [96, 217, 210, 34] at (0, 0), got [179, 8, 93, 95]"
        cases:
          - "*.egl_image.respecify.mipmapped_target_is_no_sibling.generated"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      By OES_EGL_image §3.8.2 and its issue 1, a target that gains levels keeps a copy of level 0. Mesa
      drops that level, or samples other memory.
    failures:
      - observed: "draw: expected [96, 217, 210, 34] at (0, 0), got *"
        status: flake # what stray memory holds may happen to be right
        cases:
          - "*.egl_image.respecify.mipmapped_target_keeps_its_texels.*"
      - observed: "glTexSubImage2D: expected GL_NO_ERROR, got GL_INVALID_VALUE"
        cases:
          - "*.egl_image.respecify.mipmapped_target_is_no_sibling.uploaded"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      By EGL_KHR_image_base §2.5.2, an upload to one sibling shows in all. On Mesa, one to the target of
      level 1 does not reach that level of the source.
    failures:
      - observed: "draw: expected [179, 8, 93, 95] at (1, 0), got [133, 35, 67, 87]"
        cases:
          - "*.egl_image.siblings.texture_target_is_written.level_1"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      By OES_EGL_image §4.4.2.1, a target renderbuffer has the image's storage. Mesa accepts a 3D slice,
      but neither reads nor draws to it.
    failures:
      - observed: "glReadPixels: expected [96, 217, 210, 34] at (0, 0), got *; draw: expected [0, 255, 0, 255] at (0, 0), got [96, 217, 210, 34]"
        status: flake # what stray memory holds may happen to be right
        cases:
          - "*.egl_image.siblings.renderbuffer_target.slice"
  - drivers: [zink]
    reason: >-
      By EGL_KHR_image_base §2.5.2, rendering to one sibling shows in all. On zink, clearing the target
      of a slice of level 1 leaves the source unchanged.
    failures:
      - observed: "draw: expected [0, 255, 0, 255] at (0, 0), got [96, 217, 210, 34]"
        cases:
          - "*.egl_image.siblings.renderbuffer_target.slice_level_1"
  - drivers: [angle]
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_MATCH for a level that the texture does not have. ANGLE
      gives EGL_BAD_PARAMETER.
    failures:
      - observed: "eglCreateImageKHR: expected EGL_BAD_MATCH, got EGL_BAD_PARAMETER"
        cases:
          - "*.egl_image.create.level_past_the_last.*"
          - "*.egl_image.create.negative_level"
  - drivers: [angle]
    reason: >-
      An attribute of another kind of source gives EGL_BAD_MATCH by EGL_KHR_image_base §2.5.1, or is
      ignored by EGL_KHR_gl_image §2.5.1. ANGLE gives EGL_BAD_PARAMETER.
    failures:
      - observed: "eglCreateImageKHR: expected EGL_SUCCESS or EGL_BAD_MATCH, got EGL_BAD_PARAMETER"
        cases:
          - "*.egl_image.create.stray_attribute.slice_of_2d"
  - drivers: [angle]
    reason: >-
      By OES_EGL_image §3.8.2 and its issue 1, a target that gains levels keeps a copy of level 0. ANGLE
      loses its texels when the levels are uploaded.
    failures:
      - observed: "draw: expected [96, 217, 210, 34] at (0, 0), got *"
        status: flake # what stray memory holds may happen to be right
        cases:
          - "*.egl_image.respecify.mipmapped_target_keeps_its_texels.uploaded"
  - drivers: [angle]
    reason: >-
      By EGL_KHR_image_base §2.5.2, an upload to one sibling shows in all. On ANGLE, uploads do not pass
      between a 3D slice and its target texture.
    failures:
      - observed: "draw: expected [179, 8, 93, 95] at (0, 0), got [96, 217, 210, 34]"
        cases:
          - "*.egl_image.siblings.texture_target_is_sampled.slice*"
      - observed: "draw: expected [179, 8, 93, 95] at (1, 0), got [133, 35, 67, 87]"
        cases:
          - "*.egl_image.siblings.texture_target_is_written.slice*"
