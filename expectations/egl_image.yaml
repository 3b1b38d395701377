format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: eglCreateImageKHR crashes on a GL source with no context
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives an error for a GL source without a valid context. Mesa crashes.
    failures:
      - steps: ["eglCreateImageKHR: crash"]
        cases:
          - "*.egl_image.create.no_context.*"
          - "*.egl_image.create.renderbuffer_without_context"
  - drivers: [mesa]
    title: eglCreateImageKHR accepts a source that is already a sibling
    reason: >-
      EGL_KHR_image_base §2.5.1 gives EGL_BAD_ACCESS for a source that is already a sibling. Mesa makes a second
      image.
    failures:
      - steps: ["eglCreateImageKHR: EGL_SUCCESS", "eglCreateImageKHR: wrong value"]
        cases:
          - "*.egl_image.create.source_is_taken"
          - "*.egl_image.create.target_is_taken"
          - "*.egl_image.create.level_is_taken.*"
          - "*.egl_image.create.renderbuffer_is_taken.*"
          - "*.egl_image.create.taken_without_the_image"
  - drivers: [mesa]
    title: eglCreateImageKHR accepts level 0 of an incomplete texture that has other levels
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_PARAMETER for level 0 of an incomplete texture that has other
      levels. Mesa makes the image.
    failures:
      - steps: ["eglCreateImageKHR: EGL_SUCCESS", "eglCreateImageKHR: wrong value"]
        cases:
          - "*.egl_image.create.incomplete_with_other_levels.*.0"
  - drivers: [mesa]
    versions: "<25"
    title: eglCreateImageKHR gives EGL_BAD_ALLOC for a name that is no renderbuffer
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_PARAMETER for a name that is no renderbuffer. Mesa gives
      EGL_BAD_ALLOC.
    failures:
      - steps: ["eglCreateImageKHR: EGL_BAD_ALLOC x2"]
        cases:
          - "*.egl_image.create.not_a_renderbuffer"
  - drivers: [mesa]
    versions: "<25"
    title: eglCreateImageKHR gives EGL_BAD_ALLOC for a multisampled renderbuffer
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_PARAMETER for a multisampled renderbuffer. Mesa gives EGL_BAD_ALLOC.
    failures:
      - steps: ["eglCreateImageKHR: EGL_BAD_ALLOC"]
        cases:
          - "*.egl_image.create.multisampled_renderbuffer"
  - drivers: [mesa]
    title: eglCreateImageKHR gives EGL_BAD_MATCH for a slice beyond the depth
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_PARAMETER for a slice beyond the depth. Mesa gives EGL_BAD_MATCH.
    failures:
      - steps: ["eglCreateImageKHR: EGL_BAD_MATCH"]
        cases:
          - "*.egl_image.create.slice_past_the_depth.*"
  - drivers: [mesa]
    title: Redefining an EGLImage source at the same size overwrites its siblings
    reason: >-
      By EGL_KHR_image_base §2.5.2, respecifying a sibling affects its own share group alone. Mesa writes an
      image of the same size into the shared storage.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_image.respecify.source_is_redefined.8"
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_image.respecify.source_image_is_redefined.texture_2d.same"
          - "*.egl_image.respecify.source_image_is_redefined.level_1.same"
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+export-define"
          - "*.texture_sweeps.*+export-copy_define"
  - drivers: [mesa]
    title: glCopyTexImage2D at the same size does not orphan an EGLImage target
    reason: >-
      By OES_EGL_image §3.8.2, a respecified texture is no longer a target. After glCopyTexImage2D of the same
      size, Mesa has written to the source.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_image.respecify.target_is_copied_over"
  - drivers: [mesa]
    title: glGenerateMipmap does not orphan an incomplete EGLImage target
    reason: >-
      By OES_EGL_image §3.8.2 and issue 4 of EGL_KHR_gl_image, glGenerateMipmap parts an incomplete target from
      its siblings. Mesa goes on writing to the source.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_image.respecify.mipmapped_target_is_no_sibling.generated"
          - "*.egl_image.respecify.mipmapped_target_spares_the_source.generated"
  - drivers: [mesa]
    title: An EGLImage target loses level 0 when it gains mipmaps
    reason: >-
      OES_EGL_image §3.8.2 says that a target "should" keep a copy of its texels when it gains levels. Mesa
      drops level 0, or samples other memory.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_image.respecify.mipmapped_target_keeps_its_texels.uploaded"
      - steps: ["draw: wrong texels"]
        status: flake # what stray memory holds may happen to be right
        cases:
          - "*.egl_image.respecify.mipmapped_target_keeps_its_texels.generated"
      - steps: ["glTexSubImage2D: GL_INVALID_VALUE"]
        cases:
          - "*.egl_image.respecify.mipmapped_target_is_no_sibling.uploaded"
      - steps: ["*: wrong texels x*", "glGetTexLevelParameteriv: wrong value x*"]
        cases:
          - "*.texture_sweeps.*+export-switch-define_stray"
          - "*.texture_sweeps.*+export-switch-generate"
          - "*.texture_sweeps.*+import-generate"
          - "*.texture_sweeps.*+import-define_stray"
  - drivers: [mesa]
    title: An upload to the EGLImage target of level 1 lands in level 0 of the source
    reason: >-
      By EGL_KHR_image_base §2.5.2, an upload to one sibling shows in all. On Mesa, one to the target of level 1
      lands in level 0 of the source.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_image.sources.other_images_are_not_written.level_1"
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_image.siblings.texture_target_is_written.level_1"
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+*_level-export-switch"
  - drivers: [mesa]
    versions: "<25"
    title: A renderbuffer made from the EGLImage of a 3D slice does not have that slice's storage
    reason: >-
      By OES_EGL_image §4.4.2.1, a target renderbuffer has the image's storage. Mesa accepts a 3D slice, but
      neither reads nor draws to it.
    failures:
      - steps: ["glReadPixels: wrong texels", "draw: wrong texels"]
        cases:
          - "*.egl_image.siblings.renderbuffer_target.slice"
  - drivers: [mesa]
    versions: ">=26"
    title: glReadPixels reads the wrong face or slice from a renderbuffer that is an EGLImage target
    reason: >-
      By OES_EGL_image §4.4.2.1, a target renderbuffer has the image's storage, and by EGL_KHR_gl_image §2.5.1 that
      is the stated face or slice. Mesa 26.2 draws to it, but reads other texels. Mesa 25.0 reads the right face.
    failures:
      - steps: ["glReadPixels: wrong texels"]
        cases:
          - "*.egl_image.siblings.renderbuffer_target.face*"
          - "*.egl_image.siblings.renderbuffer_target.slice*"
  - drivers: [zink]
    title: Clearing the EGLImage target of a slice of level 1 does not reach the source
    reason: >-
      By EGL_KHR_image_base §2.5.2, rendering to one sibling shows in all. On zink, clearing the target of a
      slice of level 1 leaves the source unchanged.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_image.siblings.renderbuffer_target.slice_level_1"
  - drivers: [angle]
    title: eglCreateImageKHR gives EGL_BAD_PARAMETER for a level that the texture lacks
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_MATCH for a level that the texture does not have. ANGLE gives
      EGL_BAD_PARAMETER.
    failures:
      - steps: ["eglCreateImageKHR: EGL_BAD_PARAMETER"]
        cases:
          - "*.egl_image.create.level_past_the_last.*"
          - "*.egl_image.create.negative_level"
      - steps: ["eglCreateImageKHR: EGL_BAD_PARAMETER"]
        cases: ["*.egl_image.create.level_beyond_any_texture"]
  - drivers: [angle]
    title: eglCreateImageKHR gives EGL_BAD_PARAMETER for a slice attribute on a 2D texture
    reason: >-
      An attribute of another kind of source gives EGL_BAD_MATCH by EGL_KHR_image_base §2.5.1, or is ignored by
      EGL_KHR_gl_image §2.5.1. ANGLE gives EGL_BAD_PARAMETER.
    failures:
      - steps: ["eglCreateImageKHR: EGL_BAD_PARAMETER"]
        cases:
          - "*.egl_image.create.stray_attribute.slice_of_2d"
  - drivers: [angle-vulkan]
    title: An EGLImage sibling loses level 0 when further levels are uploaded
    reason: >-
      OES_EGL_image §3.8.2 says that a target "should" keep a copy of its texels when it gains levels, and for a
      source ES 3.1 §8.5 has TexImage replace one image. ANGLE loses level 0 when the other levels are uploaded.
    failures:
      - steps: ["draw: wrong texels"]
        status: flake # what stray memory holds may happen to be right
        cases:
          - "*.egl_image.respecify.mipmapped_target_keeps_its_texels.uploaded"
          - "*.egl_image.respecify.source_gains_mipmaps.uploaded"
  - drivers: [angle-vulkan]
    title: Uploads do not pass between a 3D slice and its EGLImage target
    reason: >-
      By EGL_KHR_image_base §2.5.2, an upload to one sibling shows in all. On ANGLE, uploads do not pass between
      a 3D slice and its target texture.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_image.siblings.texture_target_is_sampled.slice*"
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_image.siblings.texture_target_is_written.slice*"
  - drivers: [angle-vulkan]
    title: glGenerateMipmap on an EGLImage target overwrites the levels of the source
    reason: >-
      By OES_EGL_image §3.8.2, glGenerateMipmap respecifies a target, and by EGL_KHR_image_base §2.5.2 that
      affects its own share group alone. ANGLE writes the levels into the source.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_image.respecify.mipmapped_target_spares_the_source.generated"
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+export-switch-generate"
  - drivers: [angle-vulkan]
    title: glGenerateMipmap crashes when it adds levels to an EGLImage source
    reason: >-
      By EGL_KHR_image_base §2.5.1, a source stays usable. ANGLE crashes when glGenerateMipmap adds levels to
      one.
    failures:
      - steps: ["glGenerateMipmap: crash"]
        cases:
          - "*.egl_image.respecify.source_gains_mipmaps.generated"
  - drivers: [angle]
    title: eglCreateImageKHR aborts on level 1000
    reason: >-
      EGL_KHR_gl_image §2.5.1 gives EGL_BAD_MATCH for a level that the texture does not have. ANGLE aborts on
      level 1000.
    failures:
      - steps: ["eglCreateImageKHR: crash"]
        cases:
          - "*.egl_image.create.level_beyond_any_texture"
  - drivers: [angle]
    title: glEGLImageTargetTexture2DOES accepts an immutable texture
    reason: >-
      EXT_texture_storage gives INVALID_OPERATION for an immutable texture as a target. ANGLE makes it one.
    failures:
      - steps: ["glEGLImageTargetTexture2DOES: GL_NO_ERROR", "draw: wrong texels"]
        cases:
          - "*.egl_image.targets.immutable_texture"
  - drivers: [angle-vulkan]
    title: Using the second EGLImage of a deleted texture crashes once the first is destroyed
    reason: >-
      By EGL_KHR_image_base §2.5.2, the storage lasts while an image exists. With two images of a deleted
      texture, ANGLE crashes on the second once the first is destroyed.
    failures:
      - steps: ["*: crash"]
        status: flake # where it crashes depends on what freed memory holds
        cases:
          - "*.egl_image.lifetime.two_images_outlive_their_texture"
  - drivers: [mesa]
    versions: "<25"
    title: Making a target from a destroyed EGLImage crashes
    reason: >-
      By EGL_KHR_image_base §2.5.2, a destroyed image makes no more targets, and OES_EGL_image gives
      INVALID_VALUE for what is no valid image. Mesa uses the handle, and nearly always crashes.
    failures:
      - steps: ["glEGLImageTarget*OES: crash", "glEGLImageTarget*OES: GL_*"]
        status: flake # the outcome depends on what freed memory holds
        cases:
          - "*.egl_image.targets.*_from_a_destroyed_image"
  - drivers: [mesa]
    title: The EGLImage of a level that was defined before level 0 has stray texels
    reason: >-
      By EGL_KHR_image_base §2.5.1, a preserved image has the texels of its source. Mesa gives other memory for
      a level that was defined before level 0.
    failures:
      - steps: ["draw: wrong texels x2"]
        status: flake # what stray memory holds may happen to be right
        cases:
          - "*.egl_image.sources.every_level.mixed"
      # virgl's host refuses the level that the storage lacks, and the connection ends.
      - steps: ["draw: crash"]
        cases:
          - "*.egl_image.sources.every_level.mixed"
  - drivers: [angle-vulkan]
    title: Redefining the exported level 0 under base level 1 loses the texels of level 1
    reason: >-
      EGL_KHR_image_base §2.5.2 leaves respecification to the client API, and ES 3.1 §8.5 has TexImage replace
      one image. When the exported level is redefined while the base level is 1, ANGLE loses the texels of level
      1.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["*.egl_image.sequences.redefined_source_keeps_its_other_level"]
  - drivers: [angle-vulkan]
    title: Redefining an exported cube face loses the texels of the other faces
    reason: >-
      EGL_KHR_image_base §2.5.2 leaves respecification to the client API, and ES 3.1 §8.5 has TexImage replace
      one image. When the exported face is redefined, ANGLE loses the texels of the other faces.
    failures:
      - steps: ["texels: wrong texels"]
        cases:
          - gles3.egl_image.sequences.redefined_source_keeps_its_other_faces
  - drivers: [angle-vulkan]
    title: Redefining the exported level 0 of a mipmap loses the texels of level 1
    reason: >-
      EGL_KHR_image_base §2.5.2 leaves respecification to the client API, and ES 3.1 §8.5 has TexImage replace
      one image. When the exported level 0 is redefined, ANGLE loses the texels of level 1.
    failures:
      - steps: ["texels: wrong texels"]
        cases:
          - gles3.egl_image.sequences.redefined_base_keeps_the_chain
      - status: flake
        steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+export-*define*"
          - "*.texture_sweeps.*+export-chain_*"
  - drivers: [angle-vulkan]
    title: Destroying a context aborts after two levels of one texture were exported
    reason: >-
      EGL_KHR_image_base §2.5.1 either makes an image or gives an error. ANGLE makes images of two levels or
      faces of one texture, and aborts as the context is destroyed.
    failures:
      - steps: ["*: crash"]
        status: flake
        cases:
          - gles3.egl_image.sequences.two_levels_are_exported
  - drivers: [angle-vulkan]
    title: An EGLImage made while another context is current holds zeros
    reason: >-
      EGL_KHR_image_base §2.5.1 preserves the texels, and the stated context need not be current; §2.5.2 excuses
      only access during a change. With another context current, ANGLE gives zeros for a finished source, and
      often crashes afterwards.
    failures:
      - steps: ["draw: wrong texels", "*: crash"]
        status: flake
        cases:
          - gles3.egl_image.sequences.stated_context_is_not_current
  - drivers: [angle-vulkan]
    title: The EGLImage of a higher level shows level 0 after another texture's upload
    reason: >-
      EGL_KHR_gl_image §2.5.1 makes the image of the stated level. If another texture was defined between level
      0 and the other levels, ANGLE gives level 0.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - gles3.egl_image.sequences.level_follows_another_textures_upload
  - drivers: [mesa]
    title: eglCreateImageKHR accepts a texture that has a pbuffer bound
    reason: >-
      EGL_KHR_image_base §2.5.1 gives EGL_BAD_ACCESS for a source that has an off-screen buffer bound to it. Mesa
      makes the image.
    failures:
      - steps: ["eglCreateImageKHR: EGL_SUCCESS", "eglCreateImageKHR: wrong value"]
        cases:
          - "*.egl_image.pbuffers.a_bound_pbuffer_is_no_source"
  - drivers: [mesa]
    title: An external texture accepts a base level above 0
    reason: >-
      OES_EGL_image_external_essl3 §3.7.14 gives INVALID_OPERATION for a base level other than 0. Mesa sets it.
    failures:
      - steps: ["glTexParameteri: GL_NO_ERROR", "glGetTexParameter*: wrong value x2"]
        cases:
          - "*.egl_image.external.base_level_stays_zero"
  - drivers: [mesa]
    title: A sampler that repeats or needs mipmaps leaves an external texture complete
    reason: >-
      OES_EGL_image_external_essl3 §3.8.2 makes the texture incomplete under sampler state that TexParameter would
      refuse for it. Mesa samples it.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.egl_image.external.through_a_sampler.*"
  - drivers: [mesa]
    title: A refused glEGLImageTargetTexStorageEXT makes the texture immutable
    reason: >-
      GL 4.5 §2.3.1 and ES 3.2 §2.3.1 give a command that raises an error no effect. Mesa refuses a target that does
      not match the image, and sets TEXTURE_IMMUTABLE_FORMAT all the same.
    failures:
      - steps: ["glGetTexParameter*: wrong value x2"]
        cases:
          - "*.egl_image.storage.a_target_that_does_not_match.*"
  - drivers: [angle]
    title: glEGLImageTargetTexStorageEXT accepts a target that does not match the image
    reason: >-
      EXT_EGL_image_storage §8.18 has the target match the source texture's, and gives INVALID_OPERATION for its example of a mismatch.
      ANGLE makes 3D, array and cube map storage from a 2D image, and gives
      INVALID_VALUE for a cube map array.
    failures:
      - steps: ["glEGLImageTargetTexStorageEXT: GL_NO_ERROR", "glGetTexParameter*: wrong value x2"]
        cases:
          - "*.egl_image.storage.a_target_that_does_not_match.*"
      - steps: ["glEGLImageTargetTexStorageEXT: GL_INVALID_VALUE"]
        cases:
          - "*.egl_image.storage.a_target_that_does_not_match.*.texture_cube_map_array"
  - drivers: [angle-gles]
    title: Through ANGLE's GL back end over Mesa, EGLImage siblings do not show the same texels
    reason: >-
      EGL_KHR_image_base §2.5.2 has all siblings share one image, which is preserved if that was asked for. Here a
      target shows zeros or black, and its writes do not reach the source. Some of these cases fail on Mesa alone,
      and those are not ANGLE's fault. Mesa alone may also refuse a target of a face or a slice, which is legal;
      through ANGLE that call raises no error. For the rest, which of the two drivers is at fault has not been
      established.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.egl_image.external.*"
          - "*.egl_image.lifetime.*"
          - "*.egl_image.respecify.*"
          - "*.egl_image.siblings.*"
          - "*.egl_image.sources.*"
      - steps: ["*: wrong texels x*", "glCheckFramebufferStatus: wrong value", "eglCreateImageKHR: EGL_BAD_ALLOC", "glEGLImageTargetTexture2DOES: GL_INVALID_VALUE"]
        cases:
          - "*.texture_sweeps.*+export"
          - "*.texture_sweeps.*+import"
      - steps: ["draw: wrong texels x*"]
        cases:
          - "*.egl_image.stray_levels.one_texel_is_a_whole_mipmap.*"
          - "gles3.egl_image.unfinished_work.target_takes_face_after_face"
  - drivers: [angle-gles]
    title: eglCreateImageKHR gives EGL_BAD_ALLOC for a level counted from 0 under a raised base level
    reason: >-
      EGL_KHR_gl_image §2.5.1 takes any level of a complete texture, and EGL_KHR_image_base §2.5.1 keeps
      EGL_BAD_ALLOC for a lack of memory. The GL back end gives it for an image of 8 by 4 texels, which Mesa alone
      exports.
    failures:
      - steps: ["eglCreateImageKHR: EGL_BAD_ALLOC", "check: wrong value", "glEGLImageTargetTexture2DOES: GL_INVALID_VALUE", "draw: wrong texels"]
        cases: ["*.egl_image.sources.level_is_not_relative"]
  - drivers: [mesa]
    title: The EGLImage of a 1 by 1 texture loses its texel when the texture has a further level
    reason: >-
      By ES 3.2 §8.17 a base level of one texel is a whole mipmap, so EGL_KHR_gl_image §2.5.1 takes it as a source.
      Mesa makes the image, but its target shows zeros, or on softpipe arbitrary values, although the texel was to be
      preserved.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["*.egl_image.stray_levels.one_texel_is_a_whole_mipmap.*"]
