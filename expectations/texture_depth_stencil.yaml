format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: A copy into a stencil-only image gives zeros
    reason: GL 4.6 §8.6 takes the indices of such an image from the stencil buffer. Mesa copies none.
    failures:
      - steps: ["draw: wrong texels x2"]
        cases: [glcore.texture_depth_stencil.framebuffers.copy.stencil_index8]
  - drivers: [mesa]
    title: A sized depth texture on ES is sampled as luminance after its base level changes
    reason: >-
      ES 3.2 §11.1.3.5 gives the depth as red, with green and blue 0. After a draw and a change of the base level,
      Mesa gives it in all three.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["gles3.texture_depth_stencil.images.later_base_level.*"]
      - steps: ["draw: wrong texels x*"]
        cases:
          - "gles3.texture_sweeps.*+depth*"
      - steps: ["draw#2: wrong texels", "draw#4: wrong texels", "draw#6: wrong texels", "draw#8: wrong texels"]
        cases:
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgb*.depth_component16"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.compressed*.depth_component16"
      - steps: ["draw#3: wrong texels", "draw#7: wrong texels"]
        cases:
          - "gles3.texture_images.mixed_levels.range_picks_the_format.depth_component16.rgb*"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.depth_component16.luminance*"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.depth_component16.compressed*"
      - steps: ["draw#2: wrong texels", "draw#3: wrong texels", "draw#4: wrong texels", "draw#6: wrong texels", "draw#7: wrong texels", "draw#8: wrong texels"]
        cases:
          - "gles3.texture_images.mixed_levels.range_picks_the_format.depth_component16.depth_component16"
  - drivers: [mesa]
    title: glGetTexImage writes stencil indices as bytes whatever the type
    reason: GL 4.6 §8.11.4 and §18.2.8 convert each index to the type. Mesa packs bytes for shorts and ints too.
    failures:
      - steps: ["glGetTexImage: wrong texels x2"]
        cases: ["glcore.texture_depth_stencil.images.stencil_is_read_alone.*"]
  - drivers: [mesa]
    title: An upload of GL_UNSIGNED_INT_24_8 swaps the bytes of the stencil index alone
    reason: >-
      GL 4.6 §8.4.4.1 swaps the bytes of the whole element. Mesa takes the depth from the element as it lies in
      memory.
    failures:
      - steps: ["glGetTexImage: wrong texels"]
        cases: [glcore.texture_depth_stencil.images.swapped_bytes.depth24_stencil8.unpack_swap_bytes]
  - drivers: [mesa]
    title: glGetTexImage swaps only half of each row of float depth with stencil
    reason: On one reading, GL 4.6 §8.4.4.1 and §18.2.9 swap each of a pixel's two words. Mesa swaps one word for each pixel, which has two.
    failures:
      - steps: ["glGetTexImage: wrong texels"]
        cases: [glcore.texture_depth_stencil.images.swapped_bytes.depth32f_stencil8.pack_swap_bytes]
  - drivers: [mesa]
    title: GL_DEPTH_STENCIL_TEXTURE_MODE hides the depth of a texture that has no stencil
    reason: >-
      GL 4.6 §8.16 and ES 3.2 §8.16 apply the mode to packed images alone. With it set to STENCIL_INDEX, Mesa
      samples other values from a depth texture, and softpipe may then crash.
    failures:
      - status: flake
        steps: ["draw: *", "*: crash"]
        cases: ["*.texture_depth_stencil.sampling.mode_means_nothing_to_others.depth_component16"]
  - drivers: [zink]
    title: A depth comparison under GL_DEPTH_TEXTURE_MODE GL_RED fills green and blue too
    reason: >-
      GL 4.6 §8.23.1 assigns the result to red alone in that mode. zink gives white for a pass.
    failures:
      - steps: ["draw: wrong texels"]
        cases: [gl.texture_depth_stencil.legacy.fixed_function_compares_with_r]
  - drivers: [mesa]
    title: A stencil-only image takes colour pixels on OpenGL 4.6
    reason: >-
      GL 4.6 §8.5 gives INVALID_OPERATION if the base internal format is STENCIL_INDEX and the pixels' format is not.
      Mesa takes colours, and replaces the image.
    failures:
      - steps: ["glTex*Image2D: GL_NO_ERROR x*", "draw: wrong texels"]
        cases: ["glcore.texture_depth_stencil.errors.colours_for_depth_or_stencil.stencil_index8"]
  - drivers: [angle-swiftshader]
    title: The reference of a comparison is not clamped for 24-bit depth
    reason: >-
      ES 3.1 §8.19.1 clamps the reference to the range from 0 to 1 for a fixed-point image. On SwiftShader, ANGLE
      does not clamp it for images of 24 bits.
    failures:
      - steps: ["draw: wrong texels x2"]
        cases: ["gles3.texture_depth_stencil.sampling.reference_is_clamped.*24*"]
  - drivers: [zink]
    title: A scissored clear of some stencil bits gives a wrong index
    reason: >-
      ES 3.2 §15.2.2 and §15.2.3 apply the stencil write mask to a clear. After a scissored clear of the low four
      bits, zink's index is not the old high bits with the new low ones.
    failures:
      - steps: ["glReadPixels#21: wrong texels"]
        cases:
          - "gles3.texture_depth_stencil.unfinished_work.change_after_a_fill.depth*_stencil8.*"
  - drivers: [virgl]
    title: GL_DEPTH_COMPONENT24 keeps only about 16 bits
    reason: >-
      GL 4.6 §8.5.1 and ES 3.2 §8.5.1 give this required format at least 24 bits, and virgl reports as many.
      virglrenderer drops the low 8 bits as it scales an upload to 32, so texels are wrong by up to one part in
      65,535.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.copy_image.formats.formats_without_a_class.depth_component24"
          - "*.texture_depth_stencil.errors.colours_for_depth_or_stencil.depth_component24"
          - "*.texture_depth_stencil.errors.copy_without_the_buffer.depth_component24"
          - "*.texture_depth_stencil.errors.es_copies_and_generates_nothing.depth_component24"
          - "*.texture_depth_stencil.errors.es_takes_the_listed_pairs.depth_component24"
          - "*.texture_depth_stencil.framebuffers.blit.depth_component24"
          - "*.texture_depth_stencil.framebuffers.copy.depth_component24"
          - "*.texture_depth_stencil.framebuffers.update_after_a_clear.depth_component24"
          - "*.texture_depth_stencil.images.depth_is_clamped.depth_component24"
          - "*.texture_depth_stencil.images.mipmap.depth_component24"
          - "*.texture_depth_stencil.images.pixel_store_and_buffer.depth_component24.buffer"
          - "*.texture_depth_stencil.images.pixel_store_and_buffer.depth_component24.memory"
          - "*.texture_depth_stencil.images.read_through_a_framebuffer.depth_component24"
          - "*.texture_depth_stencil.images.upload_and_update.depth_component24.texture_2d"
          - "*.texture_depth_stencil.sampling.reference_is_clamped.depth_component24"
          - "*.texture_images.converted_buffers.every_type.depth_component24"
          - "*.texture_sweeps.*+depth_component24"
  - drivers: [virgl]
    title: Reading one level of GL_DEPTH_COMPONENT24 makes later levels read back as almost zero
    reason: >-
      GL 4.6 §8.11.4 returns the texels that the image holds. When virglrenderer reads depths back, it divides by 256
      all that follows them in the guest's copy of the texture. Mesa then answers reads of the later levels from that
      copy.
    failures:
      - steps: ["glGetTexImage: wrong texels x*"]
        cases:
          - "glcore.texture_sweeps.*+depth_component24-read_pixels"
          - "glcore.texture_sweeps.*+depth_component24-get_image"
  - drivers: [virgl]
    title: A GL_STENCIL_INDEX8 image has a depth component
    reason: >-
      GL 4.6 §8.11.3 gives a size of 0 for a component that the format lacks, and §8.11.4 refuses to read depth
      from an image that has none. virgl reports 24 bits of depth, and reads them without an error.
    failures:
      - steps: ["glGet*: wrong value x*", "glGet*: GL_NO_ERROR x*"]
        cases:
          - "glcore.texture_depth_stencil.errors.read_what_is_not_there.stencil_index8"
          - "*.texture_depth_stencil.images.level_parameters.stencil_index8"
          - "glcore.texture_readback.format_queries.agrees_with_an_image.stencil_index8"
          - "glcore.texture_readback.errors.kind_of_data.*"
  - drivers: [virgl]
    title: Sampling the stencil of a rectangle texture aborts the program
    reason: >-
      GL 4.6 §8.5 lets a rectangle texture have a stencil or a depth and stencil format, and §8.23.1 samples its index.
      virglrenderer asks the host's GL for a 2D view of the rectangle, which it refuses. The connection ends, and the
      draw's read-back aborts.
    failures:
      - steps: ["draw: crash"]
        cases:
          - "glcore.texture_depth_stencil.images.upload_and_update.depth24_stencil8.texture_rectangle"
          - "glcore.texture_depth_stencil.images.upload_and_update.stencil_index8.texture_rectangle"
          - "*.texture_sweeps.*+texture_rectangle-stencil_index8"
