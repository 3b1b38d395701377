format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: An integer texture is sampled from its mipmaps under GL_NEAREST
    reason: >-
      GL 4.5 §8.14.3 and ES 3.2 §8.14.3 sample only the base level unless the minification filter is a mipmap
      filter. For integer and stencil textures, Mesa picks a level by the level of detail all the same.
    failures:
      - steps: ["draw: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+*i-unfiltered"
          - "*.texture_sweeps.*+*i-toggle_filter"
          - "*.texture_sweeps.*+*i-sampler"
          - "*.texture_sweeps.*+stencil_index8-unfiltered"
          - "*.texture_sweeps.*+stencil_index8-toggle_filter"
          - "*.texture_sweeps.*+stencil_index8-sampler"
  - drivers: [mesa]
    title: A level that was defined outside the mipmap's layout reads back as zeros through a framebuffer
    reason: >-
      ES 3.2 §9.2.8 attaches the level's own image. Where a level was defined alone, at another size or outside
      the level range, Mesa reads zeros from it once it is the base level.
    failures:
      - steps: ["texels: wrong texels x*", "glReadPixels: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+define_*"
          - "*.texture_sweeps.*+chain_*"
          - "*.texture_sweeps.*+copy_define*"
          - "*.texture_sweeps.*+lone_level"
          - "*.texture_sweeps.*+backwards"
          - "*.texture_sweeps.*+unfiltered"
          - "*.texture_sweeps.*+toggle_filter"
          - "*.texture_sweeps.*+base_raised"
          - "*.texture_sweeps.*+base_above"
          - "*.texture_sweeps.*+one_level"
          - "*.texture_sweeps.*+max_lowered"
          - "*.texture_sweeps.*+raise_base"
          - "*.texture_sweeps.*+lower_max"
  - drivers: [mesa]
    title: glGetTextureSubImage ignores GL_PACK_SKIP_IMAGES for a cube map
    reason: >-
      GL 4.5 §8.11.4 applies PACK_IMAGE_HEIGHT and PACK_SKIP_IMAGES to cube maps as it does to arrays. Mesa writes
      the faces without skipping images.
    failures:
      - steps: ["glGet*Image: wrong texels x*", "buffer: wrong texels", "glGetTextureSubImage: stray write"]
        cases:
          - "*.texture_sweeps.*+texture_cube_map-skips-get_part"
  - drivers: [mesa]
    title: glGetTexImage returns zeros for emulated EAC and ASTC images
    reason: >-
      GL 4.5 §8.11.4 decompresses an image that is read back. For signed EAC and for ASTC, Mesa's glGetTexImage and
      glGetTextureSubImage return zeros when the texture has not been sampled with that level.
    failures:
      - steps: ["glGet*Image: wrong texels x*", "buffer: wrong texels"]
        cases:
          - "*.texture_sweeps.*+*eac"
          - "*.texture_sweeps.*+*astc*"
  - drivers: [mesa]
    title: A view of a rectangle texture is sampled at the wrong coordinates
    reason: >-
      GL 4.5 §8.14.2 takes the coordinates of a rectangle texture in texels. Through a view in a format that is
      not of bytes, Mesa takes them as fractions of the size.
    failures:
      - steps: ["draw: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+texture_rectangle-view*"
  - drivers: [mesa]
    title: A blit from a view reads the original's level 0
    reason: >-
      GL 4.5 §8.18 and OES_texture_view count a view's levels and layers from its first. Mesa's glBlitFramebuffer
      reads from the original's first level when the source is a view or an EGLImage of a later one.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+*_level-view*-switch-blit_*"
          - "*.texture_sweeps.*+*_level-export-switch-blit_*"
  - drivers: [angle]
    title: A transfer of no pixels, or of blocks, is refused for the skips that it must ignore
    reason: >-
      ES 3.1 §8.4.2.1, §8.7 and §16.1.6 refuse only a transfer that would reach past the end of the buffer, and
      compressed data ignores the pixel-store state. ANGLE adds the skipped pixels and rows to the size that it
      needs.
    failures:
      - steps: ["*: GL_INVALID_OPERATION x*", "*: wrong texels x*", "glGetTexLevelParameteriv: wrong value x*", "glCheckFramebufferStatus: wrong value"]
        cases:
          - "*.texture_sweeps.*+empty-buffer-skips"
          - "*.texture_sweeps.*+compressed*-buffer-skips"
  - drivers: [mesa]
    title: Writes miss a level that was defined outside the mipmap's layout
    reason: >-
      GL 4.5 §8.6, §8.21 and §18.3 write the image that is named. Where a level was defined alone, before the
      larger ones, or while others lay outside the level range, Mesa's updates, clears and copies of it are lost
      or land in another layer.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+odd-backwards-copy_*"
          - "*.texture_sweeps.*+odd-backwards-update*"
          - "*.texture_sweeps.*+odd-backwards-blit_*"
          - "*.texture_sweeps.*+lone_level-sample-clear*"
          - "*.texture_sweeps.*+lone_level-sample-render"
          - "*.texture_sweeps.*+lone_level-sample-copy_*"
          - "*.texture_sweeps.*+lone_level-sample-blit_*"
          - "*.texture_sweeps.*+one_level-blit_self"
          - "*.texture_sweeps.*+base_raised-sample-copy_out"
  - drivers: [mesa]
    title: Draws ignore the maximum level that glPopAttrib restores
    reason: >-
      GL 4.6 §21.6 restores the parameters of each bound texture. After a draw under a lower maximum level, Mesa
      goes on sampling with that one.
    failures:
      - steps: ["draw: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+push_attrib-lower_max"
      - steps: ["texels#4: wrong texels"]
        cases: ["gl.texture_images.queued_draws.lists_and_the_stack.fixed_function.max_level"]
      - steps: ["glReadPixels#2: wrong texels"]
        cases: ["gl.texture_objects.fixed_function.pop_changes_completeness.max_level"]
  - drivers: [mesa]
    title: glTextureSubImage3D of a cube map ignores GL_UNPACK_SKIP_IMAGES
    reason: >-
      GL 4.5 §8.6 unpacks the faces of a cube map as the slices of a volume. From a buffer, or for depth and
      stencil, Mesa reads them without skipping images.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+texture_cube_map-skips-by_name-update*"
  - drivers: [mesa]
    title: glGenerateMipmap leaves zeros in a cube map array that was sampled without mipmaps
    reason: >-
      ES 3.2 §8.14.4 derives every level from the base level. Mesa leaves the new levels of an odd-sized cube map
      array empty once its base level has been sampled alone.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+texture_cube_map_array-lone_level-generate"
      # virgl's host refuses the level that the storage lacks, and the connection ends.
      - steps: ["texels: crash"]
        cases:
          - "*.texture_sweeps.*+texture_cube_map_array-odd-lone_level-sample-generate"
  - drivers: [mesa]
    title: An EGLImage parts from a source whose mipmap is not sampled
    reason: >-
      EGL_KHR_image_base §2.5.2 has siblings share their texels. Where the source has levels that its filter or
      range leaves out, Mesa gives zeros for one of the two, to a draw and through a framebuffer.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+unfiltered-export"
          - "*.texture_sweeps.*+one_level-export"
  - drivers: [mesa]
    title: glTexStorage2D does not orphan an EGLImage target
    reason: >-
      By OES_EGL_image §3.8.2, a respecified texture is no longer an EGLImage target. After glTexStorage2D on a
      target, Mesa still shares its memory with the source. A sequence with a view or an image unit meets this too,
      since it first gives the target immutable storage.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+export-switch-storage"
          - "*.texture_sweeps.*+import-storage"
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+export-switch-view*"
          - "*.texture_sweeps.*+export-switch-bind_image"
          - "*.texture_sweeps.*+import-view*"
          - "*.texture_sweeps.*+import-bind_image"
      # virgl's host refuses the level that the storage lacks, and the connection ends.
      - steps: ["draw: crash"]
        cases:
          - "*.texture_sweeps.*+last_level-export-switch-view-switch"
  - drivers: [mesa]
    title: glEGLImageTargetTexture2DOES keeps the texture's other levels
    reason: >-
      OES_EGL_image §3.8.2 frees every other level of the texture. Mesa keeps them, so a framebuffer that has one
      attached stays complete.
    failures:
      - steps: ["glCheckFramebufferStatus: wrong value", "glGetTexLevelParameteriv: wrong value x*"]
        cases:
          - "*.texture_sweeps.*+import"
  - drivers: [angle-vulkan]
    title: glBlitFramebuffer to a slice of a 3D texture writes another slice
    reason: >-
      ES 3.1 §9.2.8 and §16.2.1 blit to the slice that is attached. ANGLE writes another one.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+texture_3d-blit_in"
          - "*.texture_sweeps.*+texture_3d-blit_self"
          - "*.texture_sweeps.*+texture_3d-resolve"
      - steps: ["*: wrong texels x*"]
        cases:
          - "gles3.texture_images.unfinished_work.three_writes.slice.blit"
  - drivers: [angle-vulkan]
    title: A level is sampled from another level's texels after one was redefined in another format
    reason: >-
      ES 3.1 §8.5 has TexImage replace one image. Where that gives a level another format and the level range
      changes, ANGLE samples the texels of a different level.
    failures:
      - status: flake
        steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+base_raised-define_reformatted"
          - "*.texture_sweeps.*+base_above-define_reformatted"
          - "*.texture_sweeps.*+one_level-define_reformatted"
          - "*.texture_sweeps.*+max_lowered-define_reformatted"
          - "*.texture_sweeps.*+raise_base-define_reformatted"
          - "*.texture_sweeps.*+lower_max-define_reformatted"
  - drivers: [angle-vulkan]
    title: Commands on an EGLImage target miss the source's level or face
    reason: >-
      EGL_KHR_gl_image §2.5.1 makes the image of one level and face. Where that is not the first, ANGLE's copies,
      clears and uploads from a buffer go elsewhere in the source, or crash.
    failures:
      - status: flake
        steps: ["*: wrong texels x*", "gl*: crash"]
        cases:
          - "*.texture_sweeps.*+*_level-export-switch"
          - "*.texture_sweeps.*+texture_cube_map-export-switch"
  - drivers: [angle-vulkan]
    title: An EGLImage target shows wrong texels after its level range is reset
    reason: >-
      OES_EGL_image §3.8.2 makes the EGLImage the target's only image, whatever the level range was. Where the base
      level was above 0 and is then set back, ANGLE samples other texels.
    failures:
      - status: flake
        steps: ["draw: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+import-reset_range"
          - "*.texture_sweeps.*+export-switch-reset_range"
  - drivers: [angle-vulkan]
    title: glCopyTexImage2D crashes when it redefines an EGLImage source from another of its levels
    reason: >-
      ES 3.1 §8.6 allows a copy between two levels of one texture, and by EGL_KHR_image_base §2.5.2 the new image
      orphans the texture from its siblings. ANGLE crashes.
    failures:
      - steps: ["glCopyTexImage2D: crash"]
        cases:
          - "*.texture_sweeps.*+export-copy_define_self"
  - drivers: [zink]
    title: A scissored clear is lost when a transfer follows it
    reason: >-
      GL 4.6 §17.4.3 and ES 3.2 §15.2.3 clear the pixels within the scissor box. zink drops such a clear when an
      upload, a copy or a read of the texture comes before any draw.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+clear_part"
      - steps: ["*: wrong texels x4"]
        cases:
          - "gles3.texture_images.unfinished_work.three_writes.*.blit"
          - "gles3.texture_images.unfinished_work.three_writes.*.clear"
          - "gles3.texture_images.unfinished_work.three_writes.*.clear_tex"
          - "gles3.texture_images.unfinished_work.three_writes.*.copy"
          - "gles3.texture_images.unfinished_work.three_writes.*.copy_image"
          - "gles3.texture_images.unfinished_work.three_writes.*.update"
      - steps: ["texels#4: wrong texels", "texels#10: wrong texels"]
        cases:
          - "gles3.texture_images.unfinished_work.draws_around_a_move.*"
      - steps: ["texels#1: wrong texels"]
        cases:
          - "gles3.texture_images.unfinished_work.copies_between_writes.face.blit_out"
          - "gles3.texture_images.unfinished_work.copies_between_writes.face.copy_out"
          - "gles3.texture_images.unfinished_work.copies_between_writes.raised_base.blit_out"
          - "gles3.texture_images.unfinished_work.copies_between_writes.raised_base.copy_out"
  - drivers: [angle-vulkan]
    title: A draw crashes after a level of a compressed mipmap is redefined uncompressed
    reason: >-
      ES 3.1 §8.5 lets a level take another format than the others, which then only makes the mipmap incomplete.
      ANGLE crashes when it samples that level.
    failures:
      - steps: ["draw: crash"]
        cases:
          - "*.texture_sweeps.*+compressed*-define_reformatted"
  - drivers: [angle-swiftshader]
    title: A resolve into a cube map face leaves its last row
    reason: >-
      ES 3.1 §16.2.1 resolves every pixel of the rectangle. On SwiftShader, the last row of a face keeps its old
      texels.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+texture_cube_map*-resolve"
  - drivers: [angle-gles]
    title: A blit between two levels or layers of one texture is lost
    reason: >-
      ES 3.0 §4.3.3 counts the levels, layers and faces of one texture as different buffers. On the GL back end over
      Mesa, a blit from one level or layer to another leaves the old texels. Mesa alone performs that blit.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+blit_self"
  - drivers: [angle-gles]
    title: Through ANGLE's GL back end over Mesa, a write after a change of the level range misses its image
    reason: >-
      ES 3.0 §3.8.3 and §3.8.5 write the image that is named, whatever the level range is. Here an update or a copy
      is lost where the texture was sampled under another range. Some of these sequences fail on Mesa alone, which
      is known to lose writes to levels outside the range, so the fault may be Mesa's throughout.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+sample-raise_base-sample-update"
          - "*.texture_sweeps.*+sample-raise_base-sample-copy_define"
          - "*.texture_sweeps.*+max_lowered-sample-update"
      - steps: ["draw#4: wrong texels", "draw#8: wrong texels"]
        cases: ["gles3.texture_images.mixed_levels.range_picks_the_format.*"]
  - drivers: [zink]
    title: glGetTexImage sometimes times out after a context that cleared the texture is destroyed
    reason: >-
      GL 4.6 §5.3.1 has a change complete once glFinish returns, and §8.11.4 then reads it. On a loaded machine,
      zink has on rare occasions not returned from that read within the time limit. The cause has not been traced,
      so confirm the hang on an idle machine before you report it.
    failures:
      - status: flake
        steps: ["glGetTexImage: hang"]
        cases: ["glcore.texture_sweeps.*+view_layer-elsewhere-clear"]
