format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: glCopyImageSubData crashes on a cube map face out of range
    reason: >-
      GL 4.5 §18.3.3 and ES 3.2 §16.2.2 give INVALID_VALUE for a region outside the image. Mesa looks a face up
      before it checks the number, and crashes.
    failures:
      - steps: ["glCopyImageSubData: crash"]
        cases: ["*.copy_image.errors.region.texture_cube_map"]
  - drivers: [mesa]
    title: glCopyImageSubData takes a region whose end wraps around
    reason: >-
      GL 4.5 §18.3.3 and ES 3.2 §16.2.2 give INVALID_VALUE for a region outside the image. Mesa's sum of offset
      and size wraps around at 2^31, so it copies and crashes.
    failures:
      - steps: ["glCopyImageSubData: GL_NO_ERROR x6", "texels: wrong texels x2", "*: crash"]
        cases: ["*.copy_image.errors.region_overflow"]
  - drivers: [angle]
    title: glCopyImageSubData takes unrelated formats of one size
    reason: >-
      OES_copy_image gives INVALID_OPERATION unless the formats are the same or of one view class. ANGLE takes
      depth, packed and other formats whose texels are alike in size, and crashes on some of them.
    failures:
      - steps: ["glCopyImageSubData: GL_NO_ERROR x*", "*: crash"]
        cases: ["*.copy_image.errors.formats.*"]
  - drivers: [angle]
    title: glCopyImageSubData takes a slice that a renderbuffer lacks
    reason: >-
      OES_copy_image gives INVALID_VALUE for a region outside the image. ANGLE does not check the z offset of a
      renderbuffer.
    failures:
      - steps: ["glCopyImageSubData: GL_NO_ERROR x2", "texels: wrong texels"]
        cases: ["*.copy_image.errors.renderbuffer_bounds"]
  - drivers: [angle]
    title: glCopyImageSubData takes a multisample renderbuffer with a plain texture
    reason: >-
      OES_copy_image gives INVALID_OPERATION where the numbers of samples differ. ANGLE does not count those of
      a renderbuffer.
    failures:
      - steps: ["glCopyImageSubData: GL_NO_ERROR x2", "texels: wrong texels x2"]
        cases: ["*.copy_image.errors.samples"]
  - drivers: [angle-vulkan]
    title: glCopyImageSubData refuses emulated ETC2 and ASTC blocks with a plain image
    reason: >-
      The table of OES_copy_image pairs these formats with plain ones of their block size. Where the device
      lacks them, ANGLE gives INVALID_OPERATION.
    failures:
      - steps: ["glCopyImageSubData: GL_INVALID_OPERATION x2", "texels: wrong texels", "draw: wrong texels"]
        cases:
          - "*.copy_image.errors.block_size.etc2"
          - "*.copy_image.errors.blocks_must_fit.etc2"
          - "*.copy_image.formats.block_is_one_texel.eac"
          - "*.copy_image.formats.blocks_through_texels.*etc2*"
          - "*.copy_image.formats.blocks_through_texels.*eac*"
          - "*.copy_image.formats.blocks_through_texels.*astc*"
      - steps: ["glCopyImageSubData: GL_INVALID_OPERATION x2", "draw: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+*etc2*-copy_image_relay"
          - "*.texture_sweeps.*+*eac-copy_image_relay"
          - "*.texture_sweeps.*+*astc*-copy_image_relay"
  - drivers: [angle]
    title: glCopyImageSubData refuses a multisample renderbuffer with a multisample texture
    reason: >-
      The Errors section of OES_copy_image and EXT_copy_image refuses multisample images only where their numbers of
      samples differ. Here both report the same number, and ANGLE gives INVALID_OPERATION in either direction. It
      takes the same copy between two renderbuffers.
    failures:
      - steps: ["glCopyImageSubData: GL_INVALID_OPERATION", "texels: wrong texels"]
        cases:
          - "*.copy_image.multisample_renderbuffers.both_keep_their_samples.source.*"
          - "*.copy_image.multisample_renderbuffers.both_keep_their_samples.destination.*"
  - drivers: [angle]
    title: glCopyImageSubData takes a face that a level of a cube map lacks
    reason: >-
      OES_copy_image gives INVALID_VALUE for a region that exceeds the boundaries of its image. It does not mention
      faces that were never defined, so this rests on one reading, by which such a face has no texels. ANGLE gives
      no error for a copy to or from such a face.
    failures:
      - steps: ["glCopyImageSubData: GL_NO_ERROR x2", "texels: wrong texels x*"]
        cases: ["gles3.copy_image.errors.level_that_lacks_a_face"]
  - drivers: [virgl]
    title: glCopyImageSubData of no texels aborts the program for ETC2 and EAC
    reason: >-
      GL 4.6 §18.3.3 and ES 3.2 §16.2.2 have no error for a region of width 0. For these formats, Mesa sends the host
      a transfer all the same. virglrenderer refuses it as too large for its memory, the connection ends, and the next
      call that needs the host aborts.
    failures:
      - steps: ["draw: crash", "glGetTexImage: crash"]
        cases:
          - "*.texture_sweeps.*+*eac-empty-copy_image_out"
