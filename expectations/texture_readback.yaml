format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: The robust read-backs take a negative bufSize, and write past it
    reason: >-
      GL 4.5 §2.3.1, §8.11.4 and §18.2.2 and ES 3.2 §16.1.2 make a negative bufSize an error. Mesa takes it for
      a huge one, and writes the pixels.
    failures:
      - steps: ["gl*: GL_NO_ERROR", "gl*: stray write"]
        cases:
          - "*.texture_readback.errors.negative_room.*"
          - "*.texture_readback.buffers.read_pixels_negative_room"
      - steps: ["glGetCompressedTexture*Image: GL_NO_ERROR x2", "glGetCompressedTexture*Image: stray write x2"]
        cases: ["glcore.texture_compression.readback.too_little_room.*"]
  - drivers: [mesa]
    title: glGetnTexImage does nothing
    reason: >-
      GL 4.5 §8.11.4 has the command under its name without a suffix. On Mesa that entry point neither writes
      nor raises an error, although glGetnTexImageARB works.
    failures:
      - steps: ["glGetnTexImage: GL_NO_ERROR", "glGetnTexImage: wrong texels"]
        cases: ["*.texture_readback.images.core_name_of_the_robust_form"]
  - drivers: [mesa]
    title: glGetTextureImage ignores GL_PACK_SKIP_IMAGES for a cube map
    reason: >-
      GL 4.5 §8.11.4 applies the skipped images to a cube map as to a volume. Mesa writes the faces from the
      start of the memory.
    failures:
      - steps:
          - "glGetTextureImage: wrong texels"
          - "glGetTextureImage: stray write"
          - "glGetTextureSubImage: wrong texels"
          - "glGetTextureSubImage: stray write"
        cases: ["*.texture_readback.images.pack_modes.*.texture_cube_map"]
  - drivers: [mesa]
    title: glGetTexImage takes GL_COLOR_INDEX
    reason: >-
      GL 4.5 §8.11.4 gives INVALID_ENUM for colour indices. Mesa raises nothing.
    failures:
      - steps: ["glGetTexImage: GL_NO_ERROR", "glGetnTexImageARB: GL_NO_ERROR"]
        cases: ["*.texture_readback.errors.colour_indices.*"]
  - drivers: [mesa]
    title: glGetInternalformativ reports blocks of 8 bytes as 2 texels wide
    reason: >-
      GL 4.5 §22.3.2 returns a block's width in texels, which is 4 for these formats.
    failures:
      - steps: ["glGetInternalformativ: wrong value x2", "glGetInternalformati64v: wrong value x2"]
        cases:
          - "*.texture_readback.format_queries.blocks.compressed_red_rgtc1"
          - "*.texture_readback.format_queries.blocks.compressed_rgb8_etc2"
  - drivers: [mesa]
    title: glGetInternalformativ reports no stencil in GL_STENCIL_INDEX8
    reason: >-
      GL 4.5 §22.3.2 returns true for STENCIL_COMPONENTS of a supported format that has stencil.
    failures:
      - steps: ["glGetInternalformativ: wrong value", "glGetInternalformati64v: wrong value"]
        cases: ["*.texture_readback.format_queries.required_formats"]
  - drivers: [softpipe]
    versions: ">=26"
    title: glGetInternalformativ gives a largest size of 0 for multisample textures
    reason: >-
      ARB_internalformat_query2 has MAX_WIDTH and its like give the largest supported size of each side that a
      resource has, and 0 if the resource is unsupported. softpipe gives 0 for RGBA8 on both multisample targets,
      although it reports the format as supported and makes such an image.
    failures:
      - steps: ["glGetInternalformat*: wrong value x8"]
        cases: ["glcore.texture_readback.format_queries.limits.texture_2d_multisample*"]
