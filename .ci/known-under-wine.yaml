# What fails on angle-d3d11-under-wine beyond the deviations that ANGLE also has on Linux.
# The title and the reason open each report, so both say that the cause is not known.
format: 1
# Other versions of wine and Mesa may not have these.
strict: false
supports:
  angle-d3d11-under-wine: {angle_texture_usage: [gles2, gles3]}
deviations:
  - drivers: [angle-d3d11-under-wine]
    title: Perhaps through wine's fault, a pbuffer that is bound to a texture takes no RGBA update
    reason: >-
      Seen under wine. The cause may lie in wine, Mesa or ANGLE, so report it to nobody until it has been traced. EGL
      1.5 §3.6.1 makes the colour buffer an RGBA image of the texture. An RGBA update of it raises
      INVALID_OPERATION.
    failures:
      - steps: ["glTexSubImage2D: GL_INVALID_OPERATION", "draw#1: wrong texels"]
        cases:
          - "*.egl_image.pbuffers.binding_parts_a_target_from_the_image"
  - drivers: [angle-d3d11-under-wine]
    title: Perhaps through wine's fault, a compressed image must be whole blocks
    reason: >-
      Seen under wine. The cause may lie in wine, Mesa or ANGLE, so report it to nobody until it has been traced. The
      DXT1, RGTC and BPTC extensions allow an image whose sides are not multiples of four. It raises
      INVALID_OPERATION.
    failures:
      - steps: ["glCompressedTex*Image2D: GL_INVALID_OPERATION x*"]
        cases:
          - "*.texture_compression.errors.image_size"
      - steps: ["glCompressedTex*Image2D: GL_INVALID_OPERATION x*", "draw: wrong texels x*"]
        cases:
          - "*.texture_compression.images.update_of_every_family.compressed_rg_rgtc2"
          - "*.texture_compression.images.redefined_after_use.compressed_rgba_bptc_unorm"
          - "*.texture_compression.images.update_keeps_the_other_blocks.compressed_red_rgtc1.*"
  - drivers: [angle-d3d11-under-wine]
    title: Perhaps through wine's fault, a copy of no texels leaves the old image
    reason: >-
      Seen under wine. The cause may lie in wine, Mesa or ANGLE, so report it to nobody until it has been traced. By
      ES 3.0 §3.8.5 and §3.8.13, such a copy leaves the texture incomplete. A draw still shows texels.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.texture_images.copy.empty_image.texture_2d"
  - drivers: [angle-d3d11-under-wine]
    title: Perhaps through wine's fault, an RGBA8 renderbuffer cannot have four samples
    reason: >-
      Seen under wine. The cause may lie in wine, Mesa or ANGLE, so report it to nobody until it has been traced. ES
      3.0 §4.4.2 demands four samples of RGBA8. They raise INVALID_OPERATION.
    failures:
      - steps: ["glRenderbufferStorageMultisample: GL_INVALID_OPERATION", "glBlitFramebuffer: GL_INVALID_FRAMEBUFFER_OPERATION", "texels#5: wrong texels"]
        cases:
          - gles3.angle_robust_initialization.others.multisample_renderbuffer
  - drivers: [angle-d3d11-under-wine]
    title: Perhaps through wine's fault, an external texture needs no texture unit
    reason: >-
      Seen under wine. The cause may lie in wine, Mesa or ANGLE, so report it to nobody until it has been traced.
      OES_EGL_image_external has such a texture need one to three units. The query gives 0.
    failures:
      - steps: ["glGetTexParameteriv#1: wrong value"]
        cases:
          - "*.egl_image.external.required_units"
  - drivers: [angle-d3d11-under-wine]
    title: Perhaps through wine's fault, a draw crashes in a case with two threads
    reason: >-
      Seen under wine. The cause may lie in wine, Mesa or ANGLE, so report it to nobody until it has been traced. EGL
      1.5 §3.7.3 lets each thread have a current context. A draw crashes.
    failures:
      - steps: ["draw: crash"]
        cases:
          - "*.egl_image.siblings.across_contexts.own_thread"
          - gles3.sampler_objects.sharing.a_change_from_another_context.1
  - drivers: [angle-d3d11-under-wine]
    title: Perhaps through wine's fault, an uploaded DEPTH24_STENCIL8 image has the wrong depths
    reason: >-
      Seen under wine. The cause may lie in wine, Mesa or ANGLE, so report it to nobody until it has been traced. ES
      3.0 §3.7.2 puts the depth in the upper 24 bits of UNSIGNED_INT_24_8. A draw shows other depths.
    failures:
      - steps: ["draw: wrong texels x2"]
        cases:
          - gles3.texture_depth_stencil.errors.es_takes_the_listed_pairs.depth24_stencil8
          - gles3.texture_depth_stencil.framebuffers.update_after_a_clear.depth24_stencil8
          - "gles3.texture_depth_stencil.images.upload_and_update.depth24_stencil8.*"
  - drivers: [angle-d3d11-under-wine]
    title: Perhaps through wine's fault, an update of a part of a depth image is lost
    reason: >-
      Seen under wine. The cause may lie in wine, Mesa or ANGLE, so report it to nobody until it has been traced. By ES
      3.0 §3.8.5, TexSubImage replaces those depths. A draw that compares them gives the result of the old ones.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - gles3.texture_depth_stencil.sampling.every_target.texture_2d
  - drivers: [angle-d3d11-under-wine]
    title: Perhaps through wine's fault, a swizzled border colour is wrong
    reason: >-
      Seen under wine. The cause may lie in wine, Mesa or ANGLE, so report it to nobody until it has been traced.
      EXT_texture_border_clamp has the border colour stand for a texel, so the swizzle applies to it. A draw shows
      it unswizzled.
    failures:
      - steps: ["draw#2: wrong texels"]
        cases:
          - gles3.texture_objects.clamping.border_has_the_images_components.rg8
  - drivers: [angle-d3d11-under-wine]
    title: Perhaps through wine's fault, a 3D R16I texture shows the wrong texels
    reason: >-
      Seen under wine. The cause may lie in wine, Mesa or ANGLE, so report it to nobody until it has been traced. By
      ES 3.0 §3.8.3, a draw shows the texels that were uploaded. It shows others.
    failures:
      - steps: ["draw#3: wrong texels", "draw#4: wrong texels"]
        cases:
          - gles3.texture_sweeps.commands.read_pixels.texture_3d-r16i-flat-one_level-buffer-unfiltered-read_first-sample-read_pixels
  - drivers: [angle-d3d11-under-wine]
    title: Perhaps through wine's fault, a new depth array does not start at 1
    reason: >-
      Seen under wine. The cause may lie in wine, Mesa or ANGLE, so report it to nobody until it has been traced.
      ANGLE_robust_resource_initialization starts a depth at 1. After a clear of the stencil alone, a draw shows 0.
    failures:
      - steps: ["draw: wrong texels x2"]
        cases:
          - gles3.angle_robust_initialization.first_use.first_clear_of_one_aspect.depth32f_stencil8.masked
