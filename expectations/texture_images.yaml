format: 1
deviations:
  - drivers: [llvmpipe, softpipe, zink]
    versions: "<25"
    reason: >-
      GL 4.6 §8.6 and §18.2 and ES 3.0 §3.8.5 and §4.3.2 make a copy an error while the read buffer is
      NONE. Mesa crashes in CopyTexImage2D.
    failures:
      - observed: "glCopyTexImage2D: expected it to return, got SIGSEGV"
        status: crash
        cases: ["*.texture_images.errors.copy_without_read_buffer.*"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §9.2.8 and ES 3.0 §4.4.2 attach a level of a texture, and GenerateMipmap leaves the base
      level alone. On Mesa, a clear after GenerateMipmap has added levels no longer reaches the texture.
    failures:
      - observed: "draw: expected [255, 0, 0, 255] at (0, 0), got [0, 255, 0, 255]"
        cases: ["*.texture_images.attachment.rendered_texels_survive_new_levels.*"]
  - drivers: [zink]
    reason: >-
      GL 4.6 §9.2.8 and ES 3.0 §4.4.2 send rendering to the attached level. On zink, sampling a level
      above 0 after it was cleared gives its earlier texels.
    failures:
      - observed: "draw: expected [0, 255, 0, 255] at (0, 0), got *"
        cases: ["*.texture_images.attachment.rendering_reaches_one_image.*.mip"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.5 has TexImage replace one image. After the base level of a 1D array has had another
      size, Mesa samples arbitrary values from the other levels.
    failures:
      - observed: "draw: expected *"
        status: flake # what stray memory holds may happen to be right
        cases: ["*.texture_images.completeness.odd_level.array_1d.base_size"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.5 has TexImage replace one image. After the base level has had another size, Mesa's
      GetTexImage returns arbitrary values for level 1.
    failures:
      - observed: "glGetTexImage: expected *"
        status: flake # what stray memory holds may happen to be right
        cases:
          - gl.texture_images.upload.levels_survive_a_resized_base.*
          - glcore.texture_images.upload.levels_survive_a_resized_base.*
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §2.3.1 and ES 3.0 §2.5 let a command that raises an error write no output. Mesa's
      GetTexLevelParameterfv writes one.
    failures:
      - observed: "glGetTexLevelParameterfv: expected nothing written after an error, got a write"
        cases: ["*.texture_images.queries.level_query_errors.*.gettexlevelparameterfv"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 2.0 §3.7.2 and ES 3.0 §3.8.5 forbid a copy that adds a component, and give the sub-image
      commands the constraints of their counterparts. Mesa checks this only in CopyTexImage2D.
    failures:
      - observed: "glCopyTexSubImage*: expected GL_INVALID_OPERATION, got GL_NO_ERROR; texels: expected * at (0, 0), got [225, 117, 53, 255]"
        cases: ["*.texture_images.errors.sub_copy_adds_no_component.*"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 §3.8.5 forbids a copy from a linear buffer to an sRGB image, and gives the sub-image
      commands the constraints of their counterparts. Mesa checks this only in CopyTexImage2D.
    failures:
      - observed: "glCopyTexSubImage2D: expected GL_INVALID_OPERATION, got GL_NO_ERROR"
        cases: [gles3.texture_images.errors.copy_keeps_the_kind.*.srgb8_alpha8]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §9.4.1 and ES 3.0 §4.4.4.1 make an attachment incomplete whose level is outside the range from
      base to maximum. Mesa reports the framebuffer complete.
    failures:
      - observed: "glCheckFramebufferStatus: expected GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, got GL_FRAMEBUFFER_COMPLETE"
        cases:
          - "*.texture_images.attachment.level_must_be_in_use.*.above_maximum"
          - "*.texture_images.attachment.level_must_be_in_use.*.below_base"
  - drivers: [llvmpipe, softpipe, zink]
    reason: &mixed_types >-
      By ES 3.0 §3.8.3 and §3.8.13, the type picks the effective format of an unsized image, and all levels
      and faces need the same. Mesa samples a texture that mixes bytes and 4-bit pixels.
    failures:
      - observed: "draw: expected [0, 0, 0, 255] at (0, 0), got *"
        cases: ["gles*.texture_images.completeness.same_components_other_format.texture_2d"]
  - drivers: [zink]
    reason: *mixed_types
    failures: &mixed_faces
      - observed: "draw: expected [0, 0, 0, 255] at (0, 0), got *"
        cases: ["gles*.texture_images.completeness.same_components_other_format.cube_map"]
  - drivers: [llvmpipe, softpipe]
    versions: "<25"
    reason: *mixed_types
    failures: *mixed_faces
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.17 and ES 3.0 §3.8.13 make a texture without a base image incomplete. With base level 1000,
      a draw on Mesa sometimes crashes.
    failures:
      - observed: "draw: expected *"
        status: flake
        cases: ["*.texture_images.completeness.base_level_beyond_the_limit.*"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 §3.8.13 makes a depth texture without comparison incomplete under a linear filter. Mesa samples
      it.
    failures:
      - observed: "draw: expected [0, 0, 0, 255] at (0, 0), got [255, 0, 0, 255]"
        cases: ["gles3.texture_images.completeness.unfilterable.depth"]
  - drivers: [zink]
    reason: >-
      ES 3.0 §3.8.13 makes a 32-bit float texture incomplete under a linear filter. zink samples it,
      although it does not offer OES_texture_float_linear.
    failures:
      - observed: "draw: expected [0, 0, 0, 255] at (0, 0), got [255, 255, 255, 255]"
        cases: ["gles3.texture_images.completeness.unfilterable.rgba32f"]
  - drivers: [zink]
    reason: >-
      GL 4.6 §8.6 and ES 3.0 §3.8.5 copy what the read buffer holds. On zink, a copy misses a scissored
      clear that comes just before it.
    failures:
      - observed: "draw: expected [0, 255, 0, 255] at (3, 2), got [107, 220, 233, 155]"
        cases: ["*.texture_images.copy.in_order_with_other_writes.*"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 §3.8.5 forbids a copy that changes the sign of integers, makes floats or drops the sRGB
      encoding, and gives the sub-image commands the constraints of their counterparts. Mesa checks this
      only in CopyTexImage2D.
    failures:
      - observed: "glCopyTexSubImage2D: expected GL_INVALID_OPERATION, got GL_NO_ERROR; glCopyTexSubImage3D: expected GL_INVALID_OPERATION, got GL_NO_ERROR"
        cases:
          - "gles3.texture_images.copy_errors.update_of_another_kind.normalised_to_float"
          - "gles3.texture_images.copy_errors.update_of_another_kind.signed_to_unsigned"
          - "gles3.texture_images.copy_errors.update_of_another_kind.srgb_to_linear"
          - "gles3.texture_images.copy_errors.update_of_another_kind.unsigned_to_signed"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.6 and ES 3.0 §3.8.5 give INVALID_VALUE for a region that leaves the image. Mesa's sum of
      offset and size wraps around at 2^31, so it takes the update and crashes.
    failures:
      - observed: "*: expected it to return, got SIGSEGV"
        status: crash
        cases: ["*.texture_images.errors.region_overflow.*"]
  - drivers: [llvmpipe, zink]
    reason: >-
      By GL 4.6 §8.14.4, GenerateMipmap without a base image is no error. Mesa gives INVALID_OPERATION.
    failures:
      - observed: "glGenerateMipmap: expected GL_NO_ERROR, got GL_INVALID_OPERATION"
        cases: ["*.texture_images.generate.no_base_image.*"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 2.1 §3.8.1 and §3.8.2 and GL 4.6 §8.5.3 and §8.6 keep the border as part of the image, at offset
      -1. Mesa strips it, so queries, read-backs and updates see a smaller image without one.
    failures:
      - observed: "glTexSubImage*: expected GL_NO_ERROR, got GL_INVALID_VALUE; draw: expected *"
        cases: ["gl.texture_images.legacy.border_is_at_minus_one.*"]
      - observed: "glCopyTexSubImage2D: expected GL_NO_ERROR, got GL_INVALID_VALUE; draw: expected *"
        cases: ["gl.texture_images.legacy.copy_reaches_the_border.*"]
      - observed: "glGetTexLevelParameteriv: expected 1, got 0; *"
        cases: ["gl.texture_images.legacy.border_is_part_of_the_image.*"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 §4.3.2 has no pack modes for the image height and skipped images. Mesa takes both.
    failures:
      - observed: "glPixelStorei: expected GL_INVALID_ENUM, got GL_NO_ERROR"
        cases: ["gles3.texture_images.pixel_store.es3_packs_no_volumes.*"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 2.1 §3.6.1 and GL 4.6 §2.2.1 make a flag true for any float but zero. Mesa's PixelStoref rounds
      0.25 to false.
    failures:
      - observed: "glGetBooleanv: expected 1, got 0"
        cases: ["*.texture_images.pixel_store.fraction_sets_a_flag"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.11.4 refuses a GetTexImage that would pass the end of the pack buffer. For a 2D array, Mesa
      takes one that passes it by a byte, and writes it.
    failures:
      - observed: "glGetTexImage: expected GL_INVALID_OPERATION, got GL_NO_ERROR; buffer: expected *"
        cases: ["*.texture_images.pixel_store.get_image_into_a_buffer.array_2d.*.one_byte_short"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.11.4 reads a 1D array back as a two-dimensional image. Mesa spaces its layers by the pack
      image height, and writes past the end of the output.
    failures:
      - observed: "glGetTexImage: expected no write outside the output's 320 bytes, *"
        cases: ["*.texture_images.pixel_store.volume_modes_are_ignored_by_flat_reads.array_1d"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 §3.8.3 gives INVALID_OPERATION for every combination that its tables lack. Mesa gives
      INVALID_ENUM for integer pixels of a float type, and for a shared exponent without RGB.
    failures:
      - observed: "glTexImage2D: expected GL_INVALID_OPERATION, got GL_INVALID_ENUM; glTexSubImage2D: expected GL_INVALID_OPERATION, got GL_INVALID_ENUM"
        cases: ["gles3.texture_images.sized_formats.pairs_of_no_format.*"]
  - drivers: [angle]
    reason: >-
      ES 3.0 §3.8.5 has CopyTexImage2D define an image just as TexImage2D does. With a height of 0, ANGLE
      keeps the old image.
    failures:
      - observed: "draw: expected [0, 0, 0, 255] at (0, 0), got *"
        cases: ["*.texture_images.copy.empty_image.*"]
  - drivers: [angle]
    reason: >-
      ES 3.0 §2.5 and §3.8.10.5 give INVALID_ENUM for a target that GenerateMipmap does not take. ANGLE
      gives INVALID_OPERATION for the multisample and buffer targets.
    failures:
      - observed: "glGenerateMipmap: expected GL_INVALID_ENUM, got GL_INVALID_OPERATION"
        cases: ["gles3.texture_images.generate.target_without_levels"]
  - drivers: [llvmpipe]
    reason: >-
      By GL 4.6 §8.17 and ES 3.0 §3.8.13, a maximum level below the base matters only to a mipmap filter.
      With NEAREST, Mesa does not sample the base level.
    failures:
      - observed: "draw: expected [75, 128, 181, 71] at (0, 0), got *"
        cases: ["*.texture_images.completeness.maximum_needs_a_mipmap_filter.*"]
  - drivers: [angle]
    reason: >-
      ES 3.0 §3.8.10.5 has GenerateMipmap leave the levels past the end of the chain unchanged. After a
      shorter chain is generated, ANGLE samples zeros from such a level.
    failures:
      - observed: "draw: expected [0, 255, 0, 255] at (0, 0), got *"
        cases: ["*.texture_images.sequences.shorter_chain_spares_the_last_level"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §2.3.5.2 and §8.11.4 return a channel of 1 as the largest unsigned integer. For an image of 4
      bits a channel, Mesa's GetTexImage returns 0.
    failures:
      - observed: "glGetTexImage: expected [255, 255, 0, 255] at (0, 0), got [0, 0, 0, 0]"
        cases: ["*.texture_images.sequences.full_channel_fills_an_unsigned_int"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.4.4.1 applies the skips and the swapping of bytes together. With both set, Mesa fills the
      last texels of a row with arbitrary values.
    failures:
      - observed: "glGetTexImage: expected [133, 35, 67, 87] at (1, 0), got *"
        cases: ["*.texture_images.sequences.bytes_are_swapped_behind_skipped_pixels"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.10 and ES 3.0 §3.8.7 take any base level from 0 up, and TexImage does not depend on it. With
      base level 300, TexImage on Mesa sometimes crashes.
    failures:
      - observed: "glTexImage3D: expected it to return, got *"
        status: flake
        cases: ["*.texture_images.sequences.image_below_a_distant_base_level"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.14.4 and ES 3.0 §3.8.10.5 generate the levels below any base level. Below a base level 1
      that is one texel wide, Mesa generates none, so they cannot be sampled or updated.
    failures:
      - observed: "draw: expected [0, 255, 0, 255] at (0, 0), got [0, 0, 0, 255]"
        cases:
          - gl.texture_images.sequences.generation_from_a_thin_base_level
          - glcore.texture_images.sequences.generation_from_a_thin_base_level
          - gles3.texture_images.sequences.generation_from_a_thin_base_level
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.5 has TexImage replace one image. Once another face has a level 0 of 3 by 3, Mesa's
      GetTexImage no longer returns level 1 of a cube map.
    failures:
      - observed: "glGetTexImage: expected [0, 255, 0, 255] at (0, 0), got *"
        cases:
          - gl.texture_images.sequences.level_survives_an_odd_base
          - glcore.texture_images.sequences.level_survives_an_odd_base
  - drivers: [angle]
    reason: >-
      ES 3.0 §4.3.2 takes any offset into a pack buffer that is a multiple of the type's size. From an R8
      image, ANGLE writes bytes at the multiple of 4 below the offset.
    failures:
      - observed: "buffer: expected [7, 255, 0, 0, 255, 0, 0, 0, 255, 7, 7, 7], got [255, 0, 0, 255, 0, 0, 0, 255, 7, 7, 7, 7]"
        cases:
          - gles3.texture_images.sequences.bytes_are_packed_at_any_offset
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 §3.8.13 has the levels of a mipmap agree in their effective internal format. Mesa takes a level
      with a sized format and one without for different, and samples black.
    failures:
      - observed: "draw: expected [0, 255, 0, 255] at (0, 0), got [0, 0, 0, 255]"
        cases:
          - gles3.texture_images.completeness.effective_format_decides.rgb565
          - gles3.texture_images.completeness.effective_format_decides.rgb5_a1
          - gles3.texture_images.completeness.effective_format_decides.rgba8
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 2.1 §5.4 runs TexImage2D on PROXY_TEXTURE_CUBE_MAP at once while a list is compiled. Mesa does not.
    failures:
      - observed: "glGetTexLevelParameteriv: expected 4, got 0"
        cases:
          - gl.texture_images.sequences.cube_proxy_runs_at_once
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      By GL 4.6 §8.5, the image height only separates the slices of a volume. With swapped bytes and an
      image height below the height, Mesa's TexImage2D damages the heap.
    failures:
      - observed: "*"
        status: flake
        cases:
          - gl.texture_images.sequences.every_row_is_swapped_whatever_the_image_height
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.5 has TexImage replace an image, whatever its size was. Mesa loses the texels of a level of
      a one-dimensional array that is resized from an unpack buffer.
    failures:
      - observed: "draw: expected [255, 0, 0, 255] at (0, 0), got *"
        cases:
          - glcore.texture_images.sequences.row_array_is_resized_from_a_buffer
  - drivers: [angle]
    reason: >-
      ES 3.0 §3.8.3 has TexImage replace one image. While one face has a level at a wrong size, ANGLE loses
      a pending upload to that level of another face.
    failures:
      - observed: "texels: expected [0, 255, 0, 255] at (0, 0), got *"
        cases:
          - gles3.texture_images.sequences.faces_survive_an_odd_level_of_another
  - drivers: [angle]
    reason: >-
      By ES 3.0 §3.8.3, the image height only separates the slices of a volume. ANGLE takes it for the
      number of rows of a flat image, and reads too few or too many.
    failures:
      - observed: "texels: expected [197, 246, 21, 207] at (0, 1), got *"
        cases:
          - gles3.texture_images.sequences.flat_image_is_taller_than_the_image_height
  - drivers: [angle]
    reason: >-
      ES 3.0 §3.8.5 updates any level that is defined, whatever the base level is. ANGLE crashes at a second
      update of a level that has come to lie below the base level.
    failures:
      - observed: "*: expected it to return, got *"
        status: flake
        cases:
          - gles3.texture_images.sequences.update_below_the_base_level
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.4.4.1 allows a row length below the width, with or without swapping. With both, Mesa writes
      past its own buffer and nearly always crashes.
    failures:
      - observed: "*: expected *"
        status: flake
        cases:
          - "*.texture_images.sequences.overlapping_rows_are_swapped"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      By ES 3.0 §4.4.4.1, an attachment without an image is incomplete. Mesa crashes if the attachment was a
      floating-point level of the same texture before.
    failures:
      - observed: "glCheckFramebufferStatus: expected it to return, got SIGSEGV"
        status: crash
        cases:
          - gles3.texture_images.sequences.missing_level_replaces_a_float_attachment
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 §3.8.5 refuses a copy into a sized format whose components differ in size from the source's. Mesa
      copies if the level has that format and size already.
    failures:
      - observed: "glCopyTexImage2D: expected GL_INVALID_OPERATION, got GL_NO_ERROR; draw: expected [0, 255, 0, 255] at (0, 0), got *"
        cases:
          - gles3.texture_images.sequences.copy_over_a_like_image_keeps_the_sizes
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.5 has TexImage replace one image. When level 0 is redefined from BGRA pixels in place of RGBA
      ones, Mesa loses the texels of level 1.
    failures:
      - observed: "glGetTexImage: expected [96, 217, 210, 34] at (0, 0), got *"
        cases:
          - "*.texture_images.sequences.level_survives_a_base_in_another_order"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §9.4.3 and ES 3.0 §4.4.4.3 require support for an RGBA8 attachment. Mesa reports level 0 of an
      array as unsupported once the array has a level 1 that is one texel wide.
    failures:
      - observed: "glCheckFramebufferStatus: expected GL_FRAMEBUFFER_COMPLETE, got GL_FRAMEBUFFER_UNSUPPORTED"
        cases:
          - "*.texture_images.sequences.narrow_array_with_two_levels_is_attached"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      By GL 4.6 §8.5 and §8.17, faces of one size and internal format make a complete cube map, whatever
      format their pixels came in. After a BGRA face, Mesa 22.3 swaps red and blue in the RGBA faces, and Mesa
      25.0 samples black.
    failures:
      - observed: "draw: expected [255, 0, 0, 255] at (0, 0), got [0, 0, *, 255]"
        cases:
          - "*.texture_images.sequences.faces_come_in_different_orders"
