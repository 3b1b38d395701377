format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: glInvalidateTexSubImage crashes after it finds a bad name or level
    reason: >-
      GL 4.5 §8.20 makes a name that is no texture, and a level out of range, an error. Mesa raises it, goes on,
      and crashes.
    failures:
      - steps: ["glInvalidateTexSubImage: crash"]
        cases:
          - "*.texture_clear.invalidate.name.region"
          - "*.texture_clear.invalidate.level.region"
  - drivers: [mesa]
    title: glClearTexSubImage takes a region whose end wraps around
    reason: >-
      GL 4.5 §8.21 and EXT_clear_texture give INVALID_OPERATION for a region outside the image. Mesa's sum of
      offset and size wraps around at 2^31, so it clears and crashes.
    failures:
      - steps: ["glClearTexSubImage: GL_NO_ERROR x3", "texels: wrong texels x6", "*: crash"]
        cases: ["*.texture_clear.errors.region_overflow"]
  - drivers: [angle]
    title: glClearTexSubImageEXT takes a region whose end wraps around
    reason: >-
      EXT_clear_texture gives INVALID_OPERATION for a region outside the image. ANGLE takes an offset of 2^31 -
      1, and crashes later.
    failures:
      - steps: ["glClearTexSubImage: GL_NO_ERROR x3", "texels: wrong texels x6", "*: crash"]
        cases: ["*.texture_clear.errors.region_overflow"]
  - drivers: [zink]
    title: glClearTexSubImage of an empty region crashes
    reason: >-
      GL 4.6 §8.21 and EXT_clear_texture allow a size of 0. zink crashes at the next use of the texture. On a
      one-dimensional array it sometimes survives, and has then cleared a texel of each layer.
    failures:
      - steps: ["*: crash"]
        cases: ["*.texture_clear.contents.empty_region.*"]
      - steps: ["texels: wrong texels x4", "*: crash"]
        cases: ["*.texture_clear.contents.empty_region.texture_1d_array"]
  - drivers: [llvmpipe, softpipe]
    title: glClearTexSubImage of no slices clears a texel of a one-dimensional array
    reason: >-
      By GL 4.5 §8.21 and ARB_clear_texture, only the region is filled. Mesa ignores a depth of 0 on a
      one-dimensional array.
    failures:
      - steps: ["texels: wrong texels"]
        cases: ["*.texture_clear.contents.empty_region.texture_1d_array"]
  - drivers: [mesa]
    title: glClearTexImage takes depth data for a stencil or combined image, and the reverse
    reason: >-
      GL 4.5 §8.21 and EXT_clear_texture give INVALID_OPERATION unless a depth, stencil or combined image gets
      data of that very kind. Mesa clears it.
    failures:
      - steps: ["glClearTexImage: GL_NO_ERROR x2", "glClearTexSubImage: GL_NO_ERROR x2", "texels: wrong texels"]
        cases:
          - "*.texture_clear.errors.kind_of_data.depth*"
          - "*.texture_clear.errors.kind_of_data.stencil*"
  - drivers: [mesa, angle]
    title: glClearTexSubImage gives INVALID_OPERATION for a negative size
    reason: >-
      GL 4.6 §8.21, and §2.3.1 of GL 4.5, ES 3.1 and ES 3.2, give INVALID_VALUE for a negative size.
    failures:
      - steps: ["glClearTexSubImage: GL_INVALID_OPERATION x3"]
        cases: ["*.texture_clear.errors.negative_size"]
  - drivers: [mesa]
    title: glInvalidateTexImage checks the level against GL_TEXTURE_MAX_LEVEL
    reason: >-
      GL 4.5 §8.20 bounds the level by the logarithm of the largest size. Mesa bounds it by the texture's
      maximum level, so it refuses good levels and takes bad ones.
    failures:
      - steps: ["glInvalidateTexImage: GL_NO_ERROR", "glInvalidateTexImage: GL_INVALID_VALUE"]
        cases: ["*.texture_clear.invalidate.level_limit"]
  - drivers: [mesa]
    title: glInvalidateTexSubImage gives a cube map one slice
    reason: >-
      GL 4.5 §8.20 treats a cube map as six slices. Mesa refuses a region that reaches past the first.
    failures:
      - steps: ["glInvalidateTexSubImage: GL_INVALID_VALUE"]
        cases:
          - "*.texture_clear.invalidate.region.texture_cube_map"
          - "*.texture_clear.invalidate.the_rest_stays.texture_cube_map"
  - drivers: [mesa]
    title: glInvalidateTexSubImage takes a negative size
    reason: >-
      GL 4.5 §2.3.1 and GL 4.6 §8.20 give INVALID_VALUE for a negative size. Mesa raises nothing.
    failures:
      - steps: ["glInvalidateTexSubImage: GL_NO_ERROR x3"]
        cases: ["*.texture_clear.invalidate.negative_size"]
  - drivers: [mesa]
    title: glInvalidateTexImage takes a name that was never bound
    reason: >-
      By GL 4.5 §8.1 such a name is no texture yet, which §8.20 makes an error. Mesa raises nothing.
    failures:
      - steps: ["glInvalidateTexSubImage: GL_NO_ERROR", "glInvalidateTexImage: GL_NO_ERROR"]
        cases: ["*.texture_clear.invalidate.name_that_was_never_bound.*"]
  - drivers: [angle-vulkan]
    title: glClearTexImageEXT damages the heap while the base level has no image
    reason: >-
      EXT_clear_texture clears any level that has an image, whatever the base level is. ANGLE damages its heap,
      and mostly aborts. Newer builds refuse the clear.
    failures:
      - status: flake
        steps: ["*: crash", "*: hang"]
        cases: ["*.texture_clear.contents.base_level_has_no_image"]
      - steps: ["glClearTexImage: GL_INVALID_OPERATION", "draw: wrong texels"]
        cases: ["*.texture_clear.contents.base_level_has_no_image"]
      - status: flake
        steps: ["*: crash", "*: hang", "glClearTex*Image: GL_INVALID_OPERATION", "*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+lone_level-clear_tex*"
          - "*.texture_sweeps.*+base_above-clear_tex*"
          - "*.texture_sweeps.*+raise_base-clear_tex*"
          - "*.texture_sweeps.*+thin-base_raised-clear_tex*"
          - "*.texture_sweeps.*+define_empty-clear_tex*"
  - drivers: [angle-vulkan]
    title: glClearTexImageEXT encodes the value of an sRGB image
    reason: >-
      EXT_clear_texture converts the value as an upload does, which stores sRGB as it is given. ANGLE takes it
      for linear and encodes it.
    failures:
      - steps: ["texels: wrong texels x2"]
        cases: ["*.texture_clear.contents.formats.srgb8_alpha8"]
  - drivers: [virgl]
    title: A texture clear of a 1D array aborts the program
    reason: >-
      GL 4.6 §8.21 and ARB_clear_texture clear a 1D array as any other texture. Mesa sends the layers as slices, and
      virglrenderer does not turn them back into rows. The host's GL refuses the region, the connection ends, and the
      next call that needs the host aborts.
    failures:
      - steps: ["texels: crash"]
        cases:
          - "glcore.texture_clear.contents.region.texture_1d_array"
          - "glcore.texture_clear.contents.whole_level.texture_1d_array"
      - steps: ["destroying the contexts: crash"]
        cases:
          - "glcore.texture_clear.errors.region.texture_1d_array"
      - steps: ["draw: crash", "texels: crash", "glGetTexImage: crash"]
        cases:
          - "*.texture_sweeps.*+texture_1d_array-clear_tex*"
  - drivers: [virgl]
    title: A texture clear of GL_DEPTH_COMPONENT24 writes a 256th of the depth
    reason: >-
      GL 4.6 §8.21, ARB_clear_texture and EXT_clear_texture fill the region with the value that is given.
      virglrenderer hands the guest's 24-bit value to the host's GL as a 32-bit one, without the scaling that it gives
      to uploads.
    failures:
      - steps: ["glGetTexImage: wrong texels"]
        cases:
          - "glcore.texture_clear.every_format.region.depth"
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+depth_component24-clear_tex*"
