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
          - "*.egl_image.create.renderbuffer_without_context"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      EGL_KHR_image_base §2.5.1 gives EGL_BAD_ACCESS for a source that is already a sibling. Mesa makes
      a second image.
    failures:
      - observed: "eglCreateImageKHR: expected EGL_BAD_ACCESS, got EGL_SUCCESS; eglCreateImageKHR: expected 0, got *"
        cases:
          - "*.egl_image.create.source_is_taken"
          - "*.egl_image.create.target_is_taken"
          - "*.egl_image.create.level_is_taken.*"
          - "*.egl_image.create.renderbuffer_is_taken.*"
          - "*.egl_image.create.taken_without_the_image"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_PARAMETER for level 0 of an incomplete texture that has
      other levels. Mesa makes the image.
    failures:
      - observed: "eglCreateImageKHR: expected EGL_BAD_PARAMETER, got EGL_SUCCESS; eglCreateImageKHR: expected 0, got *"
        cases:
          - "*.egl_image.create.incomplete_with_other_levels.*.0"
  - drivers: [llvmpipe, softpipe, zink]
    versions: "<25"
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_PARAMETER for a name that is no renderbuffer. Mesa gives
      EGL_BAD_ALLOC.
    failures:
      - observed: "eglCreateImageKHR: expected EGL_BAD_PARAMETER, got EGL_BAD_ALLOC"
        cases:
          - "*.egl_image.create.not_a_renderbuffer"
  - drivers: [llvmpipe, zink]
    versions: "<25"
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
      - observed: "draw: expected [96, 217, 210, 34] at (0, 0), got [255, 0, 0, 255]"
        cases:
          - "*.egl_image.respecify.source_image_is_redefined.texture_2d.same"
          - "*.egl_image.respecify.source_image_is_redefined.level_1.same"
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
      - observed: "draw: expected [0, 0, 255, 255] at (0, 0), got [166, 141, 109, 84]"
        cases:
          - "*.egl_image.respecify.mipmapped_target_spares_the_source.generated"
      # softpipe rounds the generated texel down.
      - observed: "draw: expected [0, 0, 255, 255] at (0, 0), got [165, 141, 108, 83]"
        cases:
          - "*.egl_image.respecify.mipmapped_target_spares_the_source.generated"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      By ES 2.0 §3.7.1 and §3.7.11, new levels leave level 0 as it was, and OES_EGL_image §3.8.2 makes no
      exception for a target. Mesa drops that level, or samples other memory.
    failures:
      - observed: "draw: expected [96, 217, 210, 34] at (0, 0), got [0, 0, 0, 255]"
        cases:
          - "*.egl_image.respecify.mipmapped_target_keeps_its_texels.uploaded"
      - observed: "draw: expected [96, 217, 210, 34] at (0, 0), got *"
        status: flake # what stray memory holds may happen to be right
        cases:
          - "*.egl_image.respecify.mipmapped_target_keeps_its_texels.generated"
      - observed: "glTexSubImage2D: expected GL_NO_ERROR, got GL_INVALID_VALUE"
        cases:
          - "*.egl_image.respecify.mipmapped_target_is_no_sibling.uploaded"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      By EGL_KHR_image_base §2.5.2, an upload to one sibling shows in all. On Mesa, one to the target of
      level 1 lands in level 0 of the source.
    failures:
      - observed: "draw: expected [0, 0, 255, 255] at (0, 0), got [179, 8, 93, 95]"
        cases:
          - "*.egl_image.sources.other_images_are_not_written.level_1"
      - observed: "draw: expected [179, 8, 93, 95] at (1, 0), got [133, 35, 67, 87]"
        cases:
          - "*.egl_image.siblings.texture_target_is_written.level_1"
  - drivers: [llvmpipe, softpipe, zink]
    versions: "<25"
    reason: >-
      By OES_EGL_image §4.4.2.1, a target renderbuffer has the image's storage. Mesa accepts a 3D slice,
      but neither reads nor draws to it.
    failures:
      - observed: "glReadPixels: expected [96, 217, 210, 34] at (0, 0), got *; draw: expected [0, 255, 0, 255] at (0, 0), got [96, 217, 210, 34]"
        cases:
          - "*.egl_image.siblings.renderbuffer_target.slice"
      # The read is of stray memory, which may happen to be right.
      - observed: "draw: expected [0, 255, 0, 255] at (0, 0), got [96, 217, 210, 34]"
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
      By ES 2.0 §3.7.1, new levels leave level 0 as it was, and the EGLImage texts make no exception for
      a sibling. ANGLE loses its texels when the levels are uploaded.
    failures:
      - observed: "draw: expected [96, 217, 210, 34] at (0, 0), got *"
        status: flake # what stray memory holds may happen to be right
        cases:
          - "*.egl_image.respecify.mipmapped_target_keeps_its_texels.uploaded"
          - "*.egl_image.respecify.source_gains_mipmaps.uploaded"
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
      - observed: "draw: expected [0, 0, 255, 255] at (0, 0), got [179, 8, 93, 95]"
        cases:
          - "*.egl_image.sources.other_images_are_not_written.slice*"
  - drivers: [angle]
    reason: >-
      By OES_EGL_image §3.8.2, glGenerateMipmap respecifies a target, and by EGL_KHR_image_base §2.5.2
      that affects its own share group alone. ANGLE writes the levels into the source.
    failures:
      - observed: "draw: expected [0, 0, 255, 255] at (0, 0), got [166, 141, 109, 84]"
        cases:
          - "*.egl_image.respecify.mipmapped_target_spares_the_source.generated"
  - drivers: [angle]
    reason: >-
      By EGL_KHR_image_base §2.5.1, a source stays usable. ANGLE crashes when glGenerateMipmap adds levels
      to one.
    failures:
      - observed: "glGenerateMipmap: expected it to return, got SIGSEGV"
        status: crash
        cases:
          - "*.egl_image.respecify.source_gains_mipmaps.generated"
  - drivers: [angle]
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_MATCH for a level that the texture does not have. ANGLE aborts
      on level 1000.
    failures:
      - observed: "eglCreateImageKHR: expected it to return, got SIGABRT"
        status: crash
        cases:
          - "*.egl_image.create.level_beyond_any_texture"
  - drivers: [angle]
    reason: >-
      EXT_texture_storage gives INVALID_OPERATION for an immutable texture as a target. ANGLE makes it one.
    failures:
      - observed: "glEGLImageTargetTexture2DOES: expected GL_INVALID_OPERATION, got GL_NO_ERROR; draw: expected [179, 8, 93, 95] at (0, 0), got [96, 217, 210, 34]"
        cases:
          - "*.egl_image.targets.immutable_texture"
  - drivers: [angle]
    reason: >-
      By EGL_KHR_image_base §2.5.2, the storage lasts while an image exists. With two images of a deleted
      texture, ANGLE crashes on the second once the first is destroyed.
    failures:
      - observed: "*: expected it to return, got SIG*"
        status: flake # where it crashes depends on what freed memory holds
        cases:
          - "*.egl_image.lifetime.two_images_outlive_their_texture"
  - drivers: [llvmpipe, softpipe, zink]
    versions: "<25"
    reason: >-
      By EGL_KHR_image_base §2.5.2, a destroyed image makes no more targets, and OES_EGL_image gives
      INVALID_VALUE for what is no valid image. Mesa uses the handle, and nearly always crashes.
    failures:
      - observed: "glEGLImageTarget*OES: expected *"
        status: flake # the outcome depends on what freed memory holds
        cases:
          - "*.egl_image.targets.*_from_a_destroyed_image"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      By EGL_KHR_image_base §2.5.1, a preserved image has the texels of its source. Mesa gives other memory
      for a level that was defined before level 0.
    failures:
      - observed: "draw: expected [*] at (*), got *"
        status: flake # what stray memory holds may happen to be right
        cases:
          - "*.egl_image.sources.every_level.mixed"
  - drivers: [angle]
    reason: >-
      EGL_KHR_image_base §2.5.2 leaves respecification to the client API, and ES 3.0 §3.8.3 has TexImage
      replace one image. When the exported level is redefined while the base level is 1, ANGLE loses the
      texels of level 1.
    failures:
      - observed: "draw: expected [0, 255, 0, 255] at (0, 0), got *"
        cases: ["*.egl_image.sequences.redefined_source_keeps_its_other_level"]
  - drivers: [angle]
    reason: >-
      EGL_KHR_image_base §2.5.2 leaves respecification to the client API, and ES 3.0 §3.8.3 has TexImage
      replace one image. When the exported face is redefined, ANGLE loses the texels of the other faces.
    failures:
      - observed: "texels: expected [6, 55, 232, 156] at (0, 0), got *"
        cases:
          - gles3.egl_image.sequences.redefined_source_keeps_its_other_faces
  - drivers: [angle]
    reason: >-
      EGL_KHR_image_base §2.5.2 leaves respecification to the client API, and ES 3.0 §3.8.3 has TexImage
      replace one image. When the exported level 0 is redefined, ANGLE loses the texels of level 1.
    failures:
      - observed: "texels: expected [96, 217, 210, 34] at (0, 0), got *"
        cases:
          - gles3.egl_image.sequences.redefined_base_keeps_the_chain
  - drivers: [angle]
    reason: >-
      EGL_KHR_image_base §2.5.1 either makes an image or gives an error. ANGLE makes images of two levels or
      faces of one texture, and aborts as the context is destroyed.
    failures:
      - observed: "*: expected it to return, got *"
        status: flake
        cases:
          - gles3.egl_image.sequences.two_levels_are_exported
  - drivers: [angle]
    reason: >-
      EGL_KHR_image_base §2.5.1 preserves the texels, and the stated context need not be current; §2.5.2
      excuses only access during a change. With another context current, ANGLE gives zeros for a finished
      source, and often crashes afterwards.
    failures:
      - observed: "draw: expected [96, 217, 210, 34] at (0, 0), got *"
        status: flake
        cases:
          - gles3.egl_image.sequences.stated_context_is_not_current
      - observed: "*: expected it to return, got SIG*"
        status: flake
        cases:
          - gles3.egl_image.sequences.stated_context_is_not_current
  - drivers: [angle]
    reason: >-
      EGL_KHR_gl_image §2.5.1 makes the image of the stated level. If another texture was defined between
      level 0 and the other levels, ANGLE gives level 0.
    failures:
      - observed: "draw: expected [0, 255, 0, 255] at (0, 0), got [0, 0, 255, 255]"
        cases:
          - gles3.egl_image.sequences.level_follows_another_textures_upload
