format: 1
strict: false
deviations:
  - drivers: [mesa]
    versions: "<25"
    title: glCopyTexImage2D crashes while the read buffer is GL_NONE
    reason: >-
      GL 4.6 §8.6 and §18.2 and ES 3.2 §8.6 and §16.1 make a copy an error while the read buffer is NONE. Mesa
      crashes in CopyTexImage2D.
    failures:
      - steps: ["glCopyTexImage2D: crash"]
        cases: ["*.texture_images.errors.copy_without_read_buffer.*"]
  - drivers: [mesa]
    title: A clear no longer reaches an attached texture after glGenerateMipmap adds levels
    reason: >-
      GL 4.6 §9.2.8 and ES 3.2 §9.2.2 attach a level of a texture, and GenerateMipmap leaves the base level
      alone. On Mesa, a clear after GenerateMipmap has added levels no longer reaches the texture.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["*.texture_images.attachment.rendered_texels_survive_new_levels.*"]
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+clear*-generate"
          - "*.texture_sweeps.*+render-generate"
          - "*.texture_sweeps.*+attach-generate"
  - drivers: [zink]
    title: A level above 0 is sampled with its old texels after a clear
    reason: >-
      GL 4.6 §9.2.8 and ES 3.2 §9.2.8 send rendering to the attached level. On zink, sampling a level above 0 after
      it was cleared gives its earlier texels.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["*.texture_images.attachment.rendering_reaches_one_image.*.mip"]
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+*_level-clear*"
          - "*.texture_sweeps.*+*_level-resolve"
  - drivers: [mesa]
    title: A 1D array samples stray texels after its base level has had another size
    reason: >-
      GL 4.6 §8.5 has TexImage replace one image. After the base level of a 1D array has had another size, Mesa
      samples arbitrary values from the other levels.
    failures:
      - steps: ["draw: wrong texels x4"]
        status: flake # what stray memory holds may happen to be right
        cases: ["*.texture_images.completeness.odd_level.array_1d.base_size"]
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+texture_1d_array-define_*"
          - "*.texture_sweeps.*+texture_1d_array-backwards"
          - "*.texture_sweeps.*+texture_1d_array-chain_*"
  - drivers: [mesa]
    title: Level 1 reads back stray texels after the base level has had another size
    reason: >-
      GL 4.6 §8.5 has TexImage replace one image. After the base level has had another size, Mesa's GetTexImage
      returns arbitrary values for level 1.
    failures:
      - steps: ["glGetTexImage: wrong texels"]
        status: flake # what stray memory holds may happen to be right
        cases:
          - gl.texture_images.upload.levels_survive_a_resized_base.*
          - glcore.texture_images.upload.levels_survive_a_resized_base.*
      - steps: ["glGet*Image: wrong texels x*", "buffer: wrong texels"]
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
    title: glGetTexLevelParameterfv writes its output although it raises an error
    reason: >-
      GL 4.6 §2.3.1 and ES 3.2 §2.3.1 let a command that raises an error write no output. Mesa's
      GetTexLevelParameterfv writes one.
    failures:
      - steps: ["glGetTexLevelParameterfv: stray write x3"]
        cases: ["*.texture_images.queries.level_query_errors.*.gettexlevelparameterfv"]
  - drivers: [mesa]
    title: glCopyTexSubImage on ES accepts a copy that adds a component
    reason: >-
      ES 3.2 §8.6 forbids a copy that adds a component, and has the sub-image commands process pixels as their
      counterparts do. Mesa checks this only in CopyTexImage2D. This rests on one reading, since the section
      lists the error for CopyTexImage2D alone.
    failures:
      - steps: ["glCopyTexSubImage*: GL_NO_ERROR", "texels: wrong texels"]
        cases: ["*.texture_images.errors.sub_copy_adds_no_component.*"]
  - drivers: [mesa]
    title: A framebuffer is complete although its level is outside the base and maximum levels
    reason: >-
      GL 4.6 §9.4.1 and ES 3.2 §9.4.1 make an attachment incomplete whose level is outside the range from base
      to maximum. Mesa reports the framebuffer complete.
    failures:
      - steps: ["glCheckFramebufferStatus: wrong value"]
        cases:
          - "*.texture_images.attachment.level_must_be_in_use.*.above_maximum"
          - "*.texture_images.attachment.level_must_be_in_use.*.below_base"
      - steps: ["render#2: GL_NO_ERROR", "glClear#1: GL_NO_ERROR", "glReadPixels: GL_NO_ERROR", "glCopyTexSubImage2D: GL_NO_ERROR"]
        cases:
          - "gles3.texture_images.live_attachments.completeness_follows_the_texture.base_above"
          - "gles3.texture_images.live_attachments.completeness_follows_the_texture.maximum_below"
  - drivers: [mesa]
    title: A mipmap that mixes bytes and 4-bit pixels is complete on ES
    reason: >-
      By ES 3.2 §8.5 and §8.17, the type picks the effective format of an unsized image, and all levels and
      faces need the same. Mesa samples a texture that mixes bytes and 4-bit pixels.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["gles*.texture_images.completeness.same_components_other_format.texture_2d"]
  - drivers: [mesa]
    title: A cube map that mixes bytes and 4-bit pixels is complete on ES
    reason: >-
      By ES 3.2 §8.5 and §8.17, the type picks the effective format of an unsized image, and the faces of a cube
      map need the same. Mesa samples one that mixes bytes and 4-bit pixels.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["gles*.texture_images.completeness.same_components_other_format.cube_map"]
  - drivers: [mesa]
    title: A draw with base level 1000 sometimes crashes
    reason: >-
      GL 4.6 §8.17 and ES 3.2 §8.17 make a texture without a base image incomplete. With base level 1000, a draw
      on Mesa sometimes crashes.
    failures:
      - steps: ["draw: crash", "draw: wrong texels"]
        status: flake
        cases: ["*.texture_images.completeness.base_level_beyond_the_limit.*"]
  - drivers: [mesa]
    title: A depth texture without comparison is sampled under a linear filter on ES
    reason: >-
      ES 3.2 §8.17 makes a depth texture without comparison incomplete under a linear filter. Mesa samples it.
    failures:
      - steps: ["draw: wrong texels x4"]
        cases: ["gles3.texture_images.completeness.unfilterable.depth"]
  - drivers: [zink]
    title: A 32-bit float texture is sampled under a linear filter without OES_texture_float_linear
    reason: >-
      ES 3.2 §8.17 makes a 32-bit float texture incomplete under a linear filter. zink samples it, although it
      does not offer OES_texture_float_linear.
    failures:
      - steps: ["draw: wrong texels x4"]
        cases:
          - "gles3.texture_images.completeness.unfilterable.rgba32f"
          - "gles3.texture_images.format_extensions.sized_floats_filter_by_extension.*"
  - drivers: [zink]
    title: A copy from the framebuffer misses the scissored clear just before it
    reason: >-
      GL 4.6 §8.6 and ES 3.2 §8.6 copy what the read buffer holds. On zink, a copy misses a scissored clear that
      comes just before it.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["*.texture_images.copy.in_order_with_other_writes.*"]
  - drivers: [mesa]
    title: A sub-image update crashes when its offset and size add up past 2^31
    reason: >-
      GL 4.6 §8.6 and ES 3.2 §8.6 give INVALID_VALUE for a region that leaves the image. Mesa's sum of offset
      and size wraps around at 2^31, so it takes the update and crashes.
    failures:
      - steps: ["*SubImage*: GL_NO_ERROR x6", "*: crash"]
        cases: ["*.texture_images.errors.region_overflow.*"]
  - drivers: [mesa]
    title: glGenerateMipmap without a base image raises GL_INVALID_OPERATION
    reason: >-
      By GL 4.6 §8.14.4, GenerateMipmap without a base image is no error. Mesa gives INVALID_OPERATION.
    failures:
      - steps: ["glGenerateMipmap: GL_INVALID_OPERATION"]
        cases: ["*.texture_images.generate.no_base_image.*"]
  - drivers: [mesa]
    title: A texture's border is stripped from its image
    reason: >-
      GL 2.1 §3.8.1 and §3.8.2 and GL 4.6 §8.5.3 and §8.6 keep the border as part of the image, at offset -1.
      Mesa strips it, so queries, read-backs and updates see a smaller image without one.
    failures:
      - steps: ["glTexSubImage*: GL_INVALID_VALUE", "draw: wrong texels"]
        cases: ["gl.texture_images.legacy.border_is_at_minus_one.*"]
      - steps: ["glCopyTexSubImage2D: GL_INVALID_VALUE", "draw: wrong texels"]
        cases: ["gl.texture_images.legacy.copy_reaches_the_border.*"]
      - steps: ["glGetTexLevelParameteriv: wrong value x2", "glGetTexLevelParameterfv: wrong value x2", "glGetTexImage: wrong texels"]
        cases: ["gl.texture_images.legacy.border_is_part_of_the_image.*"]
  - drivers: [mesa]
    title: glPixelStorei on ES accepts GL_PACK_IMAGE_HEIGHT and GL_PACK_SKIP_IMAGES
    reason: >-
      ES 3.2 §16.1 has no pack modes for the image height and skipped images. Mesa takes both.
    failures:
      - steps: ["glPixelStorei: GL_NO_ERROR"]
        cases: ["gles3.texture_images.pixel_store.es3_packs_no_volumes.*"]
  - drivers: [mesa]
    title: glPixelStoref takes 0.25 for false
    reason: >-
      GL 2.1 §3.6.1 and GL 4.6 §2.2.1 make a flag true for any float but zero. Mesa's PixelStoref rounds 0.25 to
      false.
    failures:
      - steps: ["glGetBooleanv: wrong value"]
        cases: ["*.texture_images.pixel_store.fraction_sets_a_flag"]
  - drivers: [mesa]
    title: glGetTexImage of a 2D array writes one byte past the end of the pack buffer
    reason: >-
      GL 4.6 §8.11.4 refuses a GetTexImage that would pass the end of the pack buffer. For a 2D array, Mesa
      takes one that passes it by a byte, and writes it.
    failures:
      - steps: ["glGetTexImage: GL_NO_ERROR", "buffer: wrong texels"]
        cases: ["*.texture_images.pixel_store.get_image_into_a_buffer.array_2d.*.one_byte_short"]
  - drivers: [mesa]
    title: glGetTexImage of a 1D array applies the pack image height and overruns its output
    reason: >-
      GL 4.6 §8.11.4 reads a 1D array back as a two-dimensional image. Mesa spaces its layers by the pack image
      height, and writes past the end of the output.
    failures:
      - steps: ["glGetTexImage: stray write", "glGetTexImage: wrong texels"]
        cases: ["*.texture_images.pixel_store.volume_modes_are_ignored_by_flat_reads.array_1d"]
      - steps: ["*: wrong texels x*", "*: stray write"]
        cases:
          - "*.texture_sweeps.*+texture_1d_array-skips-get_*"
      - status: flake
        steps: ["*: wrong texels x*", "*: crash"]
        cases:
          - "*.texture_sweeps.*+texture_1d_array-buffer-skips-get_image"
  - drivers: [mesa]
    title: Some illegal pairs of format and type raise GL_INVALID_ENUM, not GL_INVALID_OPERATION, on ES
    reason: >-
      ES 3.2 §8.5 gives INVALID_OPERATION for every combination that its tables lack. Mesa gives INVALID_ENUM
      for integer pixels of a float type, and for a shared exponent without RGB.
    failures:
      - steps: ["glTexImage2D: GL_INVALID_ENUM x3", "glTexSubImage2D: GL_INVALID_ENUM x3"]
        cases: ["gles3.texture_images.sized_formats.pairs_of_no_format.*"]
  - drivers: [angle-vulkan, angle-gles]
    title: glCopyTexImage2D with a height of 0 keeps the old image
    reason: >-
      ES 3.1 §8.6 and ES 3.0 §3.8.5 have CopyTexImage2D define an image just as TexImage2D does. With a height of 0,
      ANGLE keeps the old image.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["*.texture_images.copy.empty_image.*"]
      - steps: ["glGetTexLevelParameteriv: wrong value x*", "*: wrong texels x*", "glCheckFramebufferStatus: wrong value"]
        cases:
          - "*.texture_sweeps.*+empty-copy_define"
  - drivers: [angle]
    title: glGenerateMipmap gives GL_INVALID_OPERATION for a multisample or buffer target
    reason: >-
      ES 3.1 §2.3.1 and §8.13.4 give INVALID_ENUM for a target that GenerateMipmap does not take. ANGLE gives
      INVALID_OPERATION for the multisample and buffer targets.
    failures:
      - steps: ["glGenerateMipmap: GL_INVALID_OPERATION x2"]
        cases: ["gles3.texture_images.generate.target_without_levels"]
  - drivers: [llvmpipe]
    title: The base level is not sampled under GL_NEAREST when the maximum level is below it
    reason: >-
      By GL 4.6 §8.17 and ES 3.2 §8.17, a maximum level below the base matters only to a mipmap filter. With
      NEAREST, Mesa does not sample the base level.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["*.texture_images.completeness.maximum_needs_a_mipmap_filter.*"]
  - drivers: [angle-vulkan]
    title: glGenerateMipmap of a shorter chain loses the levels past its end
    reason: >-
      ES 3.1 §8.13.4 has GenerateMipmap leave the levels past the end of the chain unchanged. After a shorter
      chain is generated, ANGLE samples zeros from such a level.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["*.texture_images.sequences.shorter_chain_spares_the_last_level"]
      - status: flake
        steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+define_smaller-generate"
          - "*.texture_sweeps.*+chain_smaller-generate"
          - "*.texture_sweeps.*+define_reshaped-generate"
  - drivers: [mesa]
    title: glGetTexImage returns 0 as the unsigned integer for a full 4-bit channel
    reason: >-
      GL 4.6 §2.3.5.2 and §8.11.4 return a channel of 1 as the largest unsigned integer. For an image of 4 bits
      a channel, Mesa's GetTexImage returns 0.
    failures:
      - steps: ["glGetTexImage: wrong texels"]
        cases: ["*.texture_images.sequences.full_channel_fills_an_unsigned_int"]
  - drivers: [mesa]
    title: Swapping bytes together with skipped pixels uploads stray texels
    reason: >-
      GL 4.6 §8.4.4.1 applies the skips and the swapping of bytes together. With both set, Mesa fills the last
      texels of a row with arbitrary values.
    failures:
      - steps: ["glGetTexImage: wrong texels"]
        cases: ["*.texture_images.sequences.bytes_are_swapped_behind_skipped_pixels"]
      # These run on Mesa only through the layer, which passes the upload on as it is.
      - steps: ["draw: wrong texels"]
        cases:
          - gl.apple_client_storage.memory.samples_the_same.bgra.swapped
          - gl.apple_client_storage.memory.samples_the_same.dropped_alpha.swapped
  - drivers: [mesa]
    title: glTexImage3D sometimes crashes while the base level is 300
    reason: >-
      GL 4.6 §8.10 and ES 3.2 §8.10 take any base level from 0 up, and TexImage does not depend on it. With base
      level 300, TexImage on Mesa sometimes crashes.
    failures:
      - steps: ["glTexImage3D: crash"]
        status: flake
        cases: ["*.texture_images.sequences.image_below_a_distant_base_level"]
  - drivers: [mesa]
    title: glGenerateMipmap makes no levels from a base level 1 that is one texel wide
    reason: >-
      GL 4.6 §8.14.4 and ES 3.2 §8.14.4 generate the levels below any base level. Below a base level 1 that is
      one texel wide, Mesa generates none, so they cannot be sampled or updated.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - gl.texture_images.sequences.generation_from_a_thin_base_level
          - glcore.texture_images.sequences.generation_from_a_thin_base_level
          - gles3.texture_images.sequences.generation_from_a_thin_base_level
      - steps: ["*: wrong texels x*", "glGetTexLevelParameteriv: wrong value x*", "glTexSubImage*: GL_INVALID_VALUE", "texels: wrong value x*"]
        cases:
          - "*.texture_sweeps.*+thin-base_*-generate*"
          - "*.texture_sweeps.*+flat-base_*-generate*"
          - "*.texture_sweeps.*+texture_3d-base_*-generate*"
          - "*.texture_sweeps.*+texture_*_array-thin-generate*"
          - "*.texture_sweeps.*+define_reformatted-raise_base-generate"
      # virgl's host refuses the level that the storage lacks, and the connection ends.
      - steps: ["draw: crash"]
        cases:
          - "*.texture_sweeps.*+flat-lone_level-base_raised-sample-generate"
          - "*.texture_sweeps.*+define_reformatted-raise_base-sample-generate"
          - "*.texture_sweeps.*+inner_level-base_raised-define_reshaped-sample-generate"
          - "*.texture_sweeps.*+texture_3d-base_raised-define_larger-sample-generate"
  - drivers: [mesa]
    title: A cube map loses level 1 once another face has a level 0 of 3 by 3
    reason: >-
      GL 4.6 §8.5 has TexImage replace one image. Once another face has a level 0 of 3 by 3, Mesa's GetTexImage
      no longer returns level 1 of a cube map. What it returns varies, and is sometimes right by chance.
    failures:
      - status: flake
        steps: ["glGetTexImage: wrong texels"]
        cases:
          - gl.texture_images.sequences.level_survives_an_odd_base
          - glcore.texture_images.sequences.level_survives_an_odd_base
  - drivers: [angle-vulkan]
    title: glReadPixels of an R8 image rounds the pack buffer's offset down to a multiple of 4
    reason: >-
      ES 3.1 §16.1 takes any offset into a pack buffer that is a multiple of the type's size. From an R8 image,
      ANGLE writes bytes at the multiple of 4 below the offset.
    failures:
      - steps: ["buffer: wrong value"]
        cases:
          - gles3.texture_images.sequences.bytes_are_packed_at_any_offset
  - drivers: [mesa]
    title: A mipmap of sized and unsized levels with one effective format is incomplete on ES
    reason: >-
      ES 3.2 §8.17 has the levels of a mipmap agree in their effective internal format. Mesa takes a level with
      a sized format and one without for different, and samples black.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - gles3.texture_images.completeness.effective_format_decides.rgb565
          - gles3.texture_images.completeness.effective_format_decides.rgb5_a1
          - gles3.texture_images.completeness.effective_format_decides.rgba8
  - drivers: [mesa]
    title: glTexImage2D on the cube map proxy is compiled into a display list, not run
    reason: >-
      GL 2.1 §5.4 runs TexImage2D on PROXY_TEXTURE_CUBE_MAP at once while a list is compiled. Mesa does not.
    failures:
      - steps: ["glGetTexLevelParameteriv: wrong value"]
        cases:
          - gl.texture_images.sequences.cube_proxy_runs_at_once
  - drivers: [mesa]
    title: glTexImage2D damages the heap with swapped bytes and a small image height
    reason: >-
      By GL 4.6 §8.5, the image height only separates the slices of a volume. With swapped bytes and an image
      height below the height, Mesa's TexImage2D damages the heap.
    failures:
      - steps: ["glGetTexImage: wrong texels", "*: crash", "*: hang"]
        status: flake
        cases:
          - gl.texture_images.sequences.every_row_is_swapped_whatever_the_image_height
  - drivers: [mesa]
    title: A level of a 1D array that is resized from an unpack buffer loses its texels
    reason: >-
      GL 4.6 §8.5 has TexImage replace an image, whatever its size was. Mesa loses the texels of a level of a
      one-dimensional array that is resized from an unpack buffer.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - glcore.texture_images.sequences.row_array_is_resized_from_a_buffer
  - drivers: [angle-vulkan]
    title: A cube face loses an upload while another face has that level at a wrong size
    reason: >-
      ES 3.1 §8.5 has TexImage replace one image. While one face has a level at a wrong size, ANGLE loses a
      pending upload to that level of another face.
    failures:
      - steps: ["texels: wrong texels"]
        cases:
          - gles3.texture_images.sequences.faces_survive_an_odd_level_of_another
  - drivers: [angle-vulkan]
    title: glTexImage2D with padded rows uploads only GL_UNPACK_IMAGE_HEIGHT of them
    reason: >-
      ES 3.1 §8.5 decodes a flat image as a volume of depth 1. On the reading that the image height only spaces
      the slices of a volume, every row is uploaded. With padded rows and an image height below the height,
      ANGLE uploads only that many rows.
    failures:
      - steps: ["texels: wrong texels"]
        cases:
          - gles3.texture_images.sequences.flat_image_is_taller_than_the_image_height
  - drivers: [angle-vulkan]
    title: A second update of a level below the base level crashes
    reason: >-
      ES 3.1 §8.6 updates any level that is defined, whatever the base level is. ANGLE crashes at a second
      update of a level that has come to lie below the base level.
    failures:
      - steps: ["*: crash"]
        status: flake
        cases:
          - gles3.texture_images.sequences.update_below_the_base_level
  - drivers: [mesa]
    title: Swapping bytes with a row length below the width overruns a buffer
    reason: >-
      GL 4.6 §8.4.4.1 allows a row length below the width, with or without swapping. With both, Mesa writes past
      its own buffer and nearly always crashes.
    failures:
      - steps: ["*: wrong texels", "*: crash"]
        status: flake
        cases:
          - "*.texture_images.sequences.overlapping_rows_are_swapped"
  - drivers: [mesa]
    title: glCheckFramebufferStatus crashes when a missing level replaces a float attachment
    reason: >-
      By ES 3.2 §9.4.1, an attachment without an image is incomplete. Mesa crashes if the attachment was a
      floating-point level of the same texture before.
    failures:
      - steps: ["glCheckFramebufferStatus: crash"]
        cases:
          - gles3.texture_images.sequences.missing_level_replaces_a_float_attachment
  - drivers: [mesa]
    title: glCopyTexImage2D on ES skips the check of component sizes over an image of the same shape
    reason: >-
      ES 3.2 §8.6 refuses a copy into a sized format whose components differ in size from the source's. Mesa
      copies if the level has that format and size already.
    failures:
      - steps: ["glCopyTexImage2D: GL_NO_ERROR", "draw: wrong texels"]
        cases:
          - gles3.texture_images.sequences.copy_over_a_like_image_keeps_the_sizes
  - drivers: [mesa]
    title: Redefining level 0 from BGRA pixels loses the texels of level 1
    reason: >-
      GL 4.6 §8.5 has TexImage replace one image. When level 0 is redefined from BGRA pixels in place of RGBA
      ones, Mesa loses the texels of level 1.
    failures:
      - steps: ["glGetTexImage: wrong texels"]
        cases:
          - "*.texture_images.sequences.level_survives_a_base_in_another_order"
  - drivers: [mesa]
    title: Level 0 of an array is unsupported as an attachment once level 1 is one texel wide
    reason: >-
      GL 4.6 §9.4.3 and ES 3.2 §9.4.3 require support for an RGBA8 attachment. Mesa reports level 0 of an array
      as unsupported once the array has a level 1 that is one texel wide.
    failures:
      - steps: ["glCheckFramebufferStatus: wrong value"]
        cases:
          - "*.texture_images.sequences.narrow_array_with_two_levels_is_attached"
      - steps: ["glCheckFramebufferStatus: wrong value"]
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
          - "*.texture_sweeps.*+texture_2d_array-thin"
          - "*.texture_sweeps.*+texture_2d_array-deep"
          - "*.texture_sweeps.*+texture_2d_array-wide"
  - drivers: [mesa]
    title: A cube map is sampled in wrong colours after one face was given as BGRA
    reason: >-
      By GL 4.6 §8.4.4 and §8.5, a face keeps its colours whatever order the others came in. After a BGRA face,
      Mesa 22.3 swaps red and blue in the RGBA faces. Later versions sample black, which §8.17 allows and GL 3.3
      §3.8.14 does not.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.texture_images.sequences.faces_come_in_different_orders"
  - drivers: [mesa]
    title: glTexImage2D crashes under GL_GENERATE_MIPMAP on a cube map without a first face
    reason: >-
      GL 4.5 §8.14.5 reduces only the face that changes. Mesa looks at the positive X face, and crashes if it
      has no image.
    failures:
      - steps: ["glTexImage2D: crash"]
        cases: ["*.texture_images.level_range.automatic_mipmaps_of_one_face.texture_cube_map_negative_y"]
  - drivers: [mesa]
    title: The glMultiTex commands refuse a cube map face, and their updates crash on a wrong target
    reason: >-
      EXT_direct_state_access makes each command equal to its plain form on that unit. Mesa gives INVALID_ENUM for a
      face. Its updates crash on a face, and on a target that they do not take.
    failures:
      - steps: ["gl*MultiTex*EXT: GL_INVALID_ENUM x*", "glMultiTexSubImage*: crash"]
        cases:
          - "*.texture_images.ext_direct.one_face.unit"
          - "*.texture_images.ext_direct.target_without_images.unit"
  - drivers: [mesa]
    title: glTextureSubImage2DEXT refuses a cube map face
    reason: >-
      EXT_direct_state_access takes the targets of the plain commands. For updates and copies Mesa checks the
      target of the whole texture instead, and gives INVALID_OPERATION.
    failures:
      - steps:
          - "glTextureSubImage2DEXT: GL_INVALID_OPERATION"
          - "glCopyTextureSubImage2DEXT: GL_INVALID_OPERATION"
          - "texels: wrong texels"
        cases: ["*.texture_images.ext_direct.one_face.texture"]
  - drivers: [mesa]
    title: glCopyTextureSubImage3D takes a cube map face out of range
    reason: >-
      GL 4.5 §8.6 gives INVALID_VALUE for a region outside the six faces. Mesa copies into the first face.
    failures:
      - steps: ["glCopyTextureSubImage3D: GL_NO_ERROR", "texels: wrong texels"]
        cases: ["*.texture_images.by_name_errors.face_out_of_range"]
  - drivers: [mesa]
    title: glGenerateTextureMipmap gives INVALID_ENUM for a texture without mipmaps
    reason: >-
      GL 4.5 §8.14.4 gives INVALID_OPERATION for a texture of another target, and for a name that is no texture.
    failures:
      - steps: ["glGenerateTextureMipmap: GL_INVALID_ENUM"]
        cases:
          - "*.texture_images.by_name_errors.generate_without_levels.*"
          - "*.texture_images.by_name_errors.no_texture"
  - drivers: [mesa]
    title: glGetTextureLevelParameteriv gives INVALID_ENUM for a name that was never bound
    reason: >-
      By GL 4.5 §8.1 such a name is no texture yet, for which §8.11.3 gives INVALID_OPERATION.
    failures:
      - steps: ["glGetTextureLevelParameteriv: GL_INVALID_ENUM"]
        cases: ["*.texture_images.by_name_errors.level_query_of_an_unbound_name"]
  - drivers: [mesa]
    title: glGetTexImage scales and biases depth
    reason: >-
      GL 4.5 §8.11.4 applies no pixel transfer to a read-back. Mesa applies DEPTH_SCALE and DEPTH_BIAS.
    failures:
      - steps: ["glGetTexImage: wrong texels x2"]
        cases: ["*.texture_images.pixel_transfer.depth"]
  - drivers: [zink]
    title: An upload from a buffer ignores scale and bias
    reason: >-
      GL 4.6 §8.4.5 applies pixel transfer wherever the pixels come from. zink leaves it out when they are in an
      unpack buffer.
    failures:
      - steps: ["glGetTexImage: wrong texels"]
        cases: ["*.texture_images.pixel_transfer.scale_and_bias.*"]
  - drivers: [mesa]
    title: glBlitFramebuffer on ES takes one image as both source and destination
    reason: >-
      ES 3.1 and 3.2 §16.2.1 give INVALID_OPERATION for identical buffers. Mesa blits when the image is attached
      to two framebuffers.
    failures:
      - steps: ["glBlitFramebuffer: GL_NO_ERROR", "texels: wrong texels"]
        cases: ["*.texture_images.blit.es_needs_two_images"]
  - drivers: [angle-vulkan]
    title: A blit of depth alone or stencil alone copies both
    reason: >-
      ES 3.1 §16.2.1 copies only the buffers in the mask. Between two whole combined images, ANGLE copies the
      other aspect too.
    failures:
      - steps: ["texels: wrong texels"]
        cases: ["*.texture_images.blit.one_aspect.*"]
  - drivers: [angle]
    title: An upload to a cube map array reads past the end of the unpack buffer
    reason: >-
      ES 3.1 §8.4.2.1 gives INVALID_OPERATION for a read past the end of the buffer. For a cube map array ANGLE
      counts only one layer.
    failures:
      - steps: ["glTexSubImage3D: GL_NO_ERROR", "glTexImage3D: GL_NO_ERROR", "texels: wrong texels x6"]
        cases: ["*.texture_images.buffers.every_slice_counts.texture_cube_map_array"]
  - drivers: [mesa]
    title: The later levels of a 1D array of odd width sample as zeros
    reason: >-
      GL 4.6 §8.14.3 samples each level of a complete mipmap. Mesa gives zeros for level 1 of a 1D array of
      width 7, though a framebuffer reads its texels.
    failures:
      - steps: ["draw: wrong texels x2"]
        cases: [glcore.texture_images.every_format.row_array_of_odd_width]
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+texture_1d_array-odd"
          - "*.texture_sweeps.*+texture_1d_array-wide"
  - drivers: [mesa]
    title: ES takes RGBA pixels for a BGRA image
    reason: >-
      ES 3.2 §8.4.2 gives INVALID_OPERATION for a combination that is not listed, and
      EXT_texture_format_BGRA8888 lists only BGRA pixels for BGRA images. Mesa takes RGBA pixels too.
    failures:
      - steps: ["glTexImage2D: GL_NO_ERROR x2", "glTexSubImage2D: GL_NO_ERROR", "draw: wrong texels"]
        cases: ["*.texture_images.format_extensions.bgra_mixes_with_nothing"]
  - drivers: [virgl]
    title: A call hangs once a 3D texture that is much deeper than it is wide and high has mipmaps
    reason: >-
      By GL 4.6 §8.14.3 and ES 3.2 §8.14.3, the depth counts toward a 3D texture's number of levels. virglrenderer
      allows one level more than the width and the height give, and refuses storage with more. Mesa then waits for an
      answer that the test server never sends.
    failures:
      - steps: ["glGenerateMipmap: hang"]
        cases:
          - "*.texture_images.generate.slices_keep_their_place.texture_3d"
      - steps: ["glTexImage3D: hang", "glTexStorage3D: hang", "glTextureStorage3D: hang", "draw: hang"]
        cases:
          - "*.texture_sweeps.*+texture_3d-deep"
      - steps: ["draw: hang"]
        cases:
          - "*.texture_sweeps.*+texture_3d-last_level-define_reshaped"
  - drivers: [virgl]
    title: Sampling from a small base level above 0 hangs or aborts the program
    reason: >-
      By GL 4.6 §8.17 and ES 3.2 §8.17, any level may be the base level, whatever the levels below it hold. Where it
      is as small as the storage that the texture already has, such as one texel, Mesa keeps that size for level 0 and
      asks for more levels than the size allows. With one level too many, the host's GL refuses the storage, the
      connection ends and Mesa aborts. With more, virglrenderer refuses it, and Mesa waits for an answer that the test
      server never sends.
    failures:
      - steps: ["draw: hang"]
        cases:
          - "*.texture_sweeps.*+last_level-lone_level"
          - "*.texture_sweeps.*+last_level-one_level"
          - "*.texture_sweeps.*+deep-inner_level-lone_level"
          - "*.texture_sweeps.*+odd-backwards-one_level"
          - "*.texture_sweeps.*+texture_3d-one_level"
          - "*.texture_sweeps.*+texture_3d-base_*"
      - steps: ["glGenerateMipmap: hang"]
        cases:
          - "*.texture_sweeps.*+texture_3d-base_above-generate"
      - steps: ["draw: crash"]
        cases:
          - "*.texture_sweeps.*+deep-base_*-unfiltered"
          - "*.texture_sweeps.*+deep-*_level-lone_level"
          - "*.texture_sweeps.*+deep-one_level"
          - "*.texture_sweeps.*+backwards-chain_smaller"
          - "*.texture_sweeps.*+one_level-chain_smaller"
          - "*.texture_sweeps.*+base_raised-chain_smaller"
          - "*.texture_sweeps.*+raise_base-chain_smaller"
          - "*.texture_sweeps.*+lower_max-chain_smaller"
          - "*.texture_sweeps.*+define_reformatted-chain_smaller"
  - drivers: [virgl]
    title: Draws sample one level alone after a 3D mipmap is generated or a compressed image is read
    reason: >-
      GL 4.6 §8.14.3 and ES 3.2 §8.14.3 choose among all the levels in the texture's range. virglrenderer reduces a 3D
      texture, and decompresses an image, by drawing with the range narrowed to the source level. It does not restore
      the range, and if the texture was sampled before, it takes the old range to be still in force.
    failures:
      - steps: ["draw: wrong texels x2"]
        cases:
          - "gl.texture_images.legacy.automatic_mipmaps.texture_3d"
      - steps: ["draw: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+texture_3d-sample-generate"
          - "glcore.texture_sweeps.*+*s3tc*-sample"
          - "glcore.texture_sweeps.*+*rgtc*-sample"
          - "glcore.texture_sweeps.*+*s3tc*-view*"
  - drivers: [virgl]
    title: glGenerateMipmap gives zeros for a 3D alpha texture
    reason: >-
      ES 3.2 §8.14.4 derives each level from the base level. virglrenderer keeps alpha in the red channel. It reduces
      a 3D texture by drawing with a swizzle that moves red to alpha, and does not move it back.
    failures:
      - steps: ["draw: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+texture_3d-alpha-generate"
  - drivers: [virgl]
    title: glCopyTexSubImage between signed and unsigned integers aborts the program
    reason: >-
      ES 3.2 §8.6 names an error for this pair only under CopyTexImage2D, so the copy may be made or refused. Mesa
      accepts it and the host's GL refuses the blit. The connection ends, and the next call that needs the host
      aborts.
    failures:
      - steps: ["glTexImage3D: crash", "destroying the contexts: crash"]
        cases:
          - "gles3.texture_images.copy_errors.update_of_another_kind.signed_to_unsigned"
          - "gles3.texture_images.copy_errors.update_of_another_kind.unsigned_to_signed"
  - drivers: [angle-swiftshader]
    title: GL_SKIP_DECODE_EXT is ignored for compressed textures
    reason: >-
      EXT_texture_sRGB_decode returns sRGB texels as they are stored under SKIP_DECODE_EXT. On SwiftShader, ANGLE
      decodes those of compressed images all the same.
    failures:
      - steps: ["draw: wrong texels x2"]
        cases: ["gles3.texture_images.srgb_decode.decoding_is_skipped.compressed_*"]
  - drivers: [angle-gles]
    title: An RG16 image reads back as zeros
    reason: >-
      EXT_texture_norm16 makes RG16 colour-renderable, and readable as RGBA. The GL back end reads zeros from it.
    failures:
      - steps: ["texels: wrong texels"]
        cases: ["gles3.texture_images.every_format.keeps_its_values.rg16"]
      - steps: ["texels: wrong texels x*", "glReadPixels: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+rg16"
  - drivers: [angle-gles]
    title: glReadPixels takes a pack buffer offset that is no multiple of the type's size
    reason: >-
      ES 3.0 §4.3.2 gives INVALID_OPERATION for an offset that is not a multiple of the type's size. The GL back
      end raises no error for integer pixels.
    failures:
      - steps: ["glReadPixels: GL_NO_ERROR"]
        cases: ["gles3.texture_images.buffers.misaligned_read.read_pixels"]
  - drivers: [mesa]
    title: glCopyTexImage2D crashes on a source corner near 2^31
    reason: >-
      ES 3.2 §8.6 and §16.1.2 leave texels from outside the framebuffer undefined, and allow no other harm. Mesa
      crashes, in the copy or at the next draw, when the corner is 2^31 - 1.
    failures:
      - steps: ["*: crash"]
        cases:
          - "gles3.texture_images.great_numbers.copy_from_far_outside.*"
  - drivers: [mesa]
    title: A framebuffer stays complete when the mipmap of its level is broken
    reason: >-
      ES 3.2 §9.4.1 needs a mutable texture to be mipmap complete while a level other than its base is attached.
      Mesa goes on drawing and reading after another level has got a wrong size.
    failures:
      - steps: ["render#2: GL_NO_ERROR", "glClear#1: GL_NO_ERROR", "glReadPixels: GL_NO_ERROR", "glCopyTexSubImage2D: GL_NO_ERROR"]
        cases:
          - "gles3.texture_images.live_attachments.completeness_follows_the_texture.broken_chain"
  - drivers: [mesa]
    title: An update of a level outside the level range is lost if level 0 has another format
    reason: >-
      ES 3.2 §8.6 updates the image that is named, whatever the level range. Once a level of another format than
      level 0 has been sampled and left out of the range again, Mesa goes on sampling its old texels.
    failures:
      - steps: ["draw#4: wrong texels", "draw#8: wrong texels"]
        cases:
          - "gles3.texture_images.mixed_levels.range_picks_the_format.compressed_rgb8_etc2.luminance_alpha"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.compressed_rgb8_etc2.rgb9_e5"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.depth_component16.compressed_rgb8_etc2"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.depth_component16.luminance_alpha"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.depth_component16.rgb9_e5"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.depth_component16.rgba8"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgb9_e5.compressed_rgb8_etc2"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgb9_e5.luminance_alpha"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgb9_e5.rgba8"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgba8.luminance_alpha"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgba8.rgb9_e5"
  - drivers: [angle-vulkan]
    title: A draw crashes or shows wrong texels when the level range moves between levels of two formats
    reason: >-
      ES 3.1 §8.16 counts only the levels in the range for completeness, so the others may have any format. Once the
      range has moved, ANGLE crashes or samples other texels, depending on the two formats and on the device.
    failures:
      - status: flake
        steps: ["draw: wrong texels x*", "draw: crash"]
        cases:
          - "gles3.texture_images.mixed_levels.range_picks_the_format.compressed_rgb8_etc2.depth_component16"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.compressed_rgb8_etc2.luminance_alpha"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.compressed_rgb8_etc2.rgb9_e5"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.compressed_rgb8_etc2.rgba8"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.depth_component16.compressed_rgb8_etc2"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.depth_component16.luminance_alpha"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.depth_component16.rgb9_e5"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.depth_component16.rgba8"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgb9_e5.compressed_rgb8_etc2"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgb9_e5.depth_component16"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgb9_e5.luminance_alpha"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgb9_e5.rgba8"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgba8.compressed_rgb8_etc2"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgba8.depth_component16"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgba8.luminance_alpha"
          - "gles3.texture_images.mixed_levels.range_picks_the_format.rgba8.rgb9_e5"
  - drivers: [angle-vulkan]
    title: A masked clear of an implicitly multisampled texture leaks out of the scissor box
    reason: >-
      ES 3.1 §13.6.2 and §15.2.3 keep a clear within the scissor box. With EXT_multisampled_render_to_texture and a
      colour mask, ANGLE on lavapipe also gives ten pixels outside the box part of the clear colour. Which of the two
      drivers is at fault has not been established.
    failures:
      - steps: ["*: wrong texels x4"]
        cases:
          - "gles3.texture_images.unfinished_work.masked_clear.multisampled"
  - drivers: [zink]
    title: Drawing to an implicitly multisampled texture among uploads and clears crashes
    reason: >-
      EXT_multisampled_render_to_texture lets the attached level be updated, sampled and read at any time. zink
      crashes, and may give wrong texels first. With draws between the writes it overflows the stack, even one of 256
      MiB.
    failures:
      - steps: ["*: wrong texels x*", "*: crash"]
        cases:
          - "gles3.texture_images.unfinished_work.clear_is_repeated.multisampled"
          - "gles3.texture_images.unfinished_work.draws_around_a_move.multisampled"
          - "gles3.texture_images.unfinished_work.draws_between_writes.multisampled"
          - "gles3.texture_images.unfinished_work.three_writes.multisampled.*"
  - drivers: [zink]
    title: A damaged heap sometimes aborts the read-back after clears of several draw buffers
    reason: >-
      ES 3.2 §15.2.3 clears each draw buffer. After earlier cases in the same process, zink sometimes aborts in the
      allocator while the images are read back. Whether these clears or an earlier case damaged the heap has not been
      established.
    failures:
      - status: flake
        steps: ["*: crash", "*: hang"]
        cases:
          - "gles3.texture_images.live_attachments.clears_follow_the_draw_buffers.*"
  - drivers: [mesa]
    title: A compiled compressed upload fails while an unpack buffer is bound at glCallList
    reason: >-
      By GL 4.6 §21.4 a display list holds the data that its commands had when they were compiled. Mesa takes that data's
      address for an offset into the buffer that is bound at the call, and gives INVALID_OPERATION.
    failures:
      - steps: ["glCallList: GL_INVALID_OPERATION", "draw: wrong texels"]
        cases: ["gl.texture_images.compiled_commands.list_ignores_the_buffer_of_its_call.compressed_red_rgtc1"]
  - drivers: [mesa]
    title: A component of 1 overflows when it is read as a 32-bit integer
    reason: >-
      GL 4.6 §2.3.5.2 converts 1 to the largest integer of the type. From float, signed and packed images, Mesa's
      GetTexImage and ReadPixels give 0 as UNSIGNED_INT, and some give the most negative value as INT.
    failures:
      - steps: ["glGetTexImage: wrong texels x*"]
        cases:
          - "gl.texture_images.pixel_conversions.get_image.rgba_words.float"
          - "gl.texture_images.pixel_conversions.get_image.rgba_words.luminance"
          - "gl.texture_images.pixel_conversions.get_image.rgba_words.packed"
          - "gl.texture_images.pixel_conversions.get_image.rgba_words.signed"
      - steps: ["glReadPixels: wrong texels x15"]
        cases: ["gl.texture_images.pixel_conversions.read_pixels.rgba_words"]
  - drivers: [mesa]
    title: An upload under a pixel scale misses the pixels that the unpack skips select
    reason: >-
      GL 4.6 §8.4.4.1 applies the skips before the pixel transfer of §8.4.5. With a scale other than 1, Mesa stores
      bytes that were to be skipped.
    failures:
      - steps: ["glGetTexImage: wrong texels x5"]
        cases: ["gl.texture_images.pixel_conversions.scaled_slices.skips"]
  - drivers: [mesa]
    title: Texture clears, image copies and unbinding overtake a glBegin draw
    reason: >-
      GL 4.6 §2.1 carries out commands in their order. Mesa keeps the vertices of glBegin and glEnd for later, and does not
      draw them before ClearTexImage, ClearTexSubImage, CopyImageSubData, or BindTextureUnit and BindTextures with 0.
    failures:
      - steps: ["texels#5: wrong texels", "texels#6: wrong texels"]
        cases: ["gl.texture_images.queued_draws.bindings.fixed_function"]
      - steps: ["texels#4: wrong texels", "texels#5: wrong texels", "texels#6: wrong texels"]
        cases: ["gl.texture_images.queued_draws.copies.fixed_function"]
  - drivers: [llvmpipe, zink]
    title: Texture clears and image copies of an attached image overtake a glBegin draw into it
    reason: >-
      GL 4.6 §2.1 carries out commands in their order. Mesa draws the vertices of glBegin and glEnd only after a later
      ClearTexSubImage of the attached image, or a CopyImageSubData from it.
    failures:
      - steps: ["glReadPixels#2: wrong texels", "texels: wrong texels"]
        cases: ["gl.texture_images.queued_draws.result_is_read_at_once.fixed_function"]
  - drivers: [llvmpipe]
    title: A vertex or compute shader sometimes samples a level before glGenerateMipmap has written it
    reason: >-
      GL 4.6 §2.1 carries out commands in their order. On a loaded machine, llvmpipe's vertex and compute shaders
      sometimes get the old texels of a level that was just generated.
    failures:
      - status: flake
        steps: ["texels#7: wrong texels"]
        cases: ["glcore.texture_images.queued_draws.copies.vertex", "glcore.texture_images.queued_draws.copies.compute"]
  - drivers: [mesa]
    title: glGenerateMipmap gives zeros for a 1D array of odd width without a mipmap filter
    reason: >-
      GL 4.6 §8.14.4 derives each level from the base level, whatever the filter. For a 1D array of width 5 that was
      defined under GL_NEAREST, Mesa's levels read back as zeros.
    failures:
      - steps: ["glGetTexImage: wrong texels x2"]
        cases: ["glcore.texture_images.row_arrays.generate.odd.nearest"]
  - drivers: [mesa]
    title: A 1D array samples zeros after its raised base level is redefined in another size
    reason: >-
      GL 4.6 §8.14.3 and §8.14.4 sample the base level as last defined, and derive the later levels from it. With base
      level 1, Mesa samples zeros and generates zeros.
    failures:
      - steps: ["draw: wrong texels x2", "glGetTexImage#2: wrong texels"]
        cases:
          - "glcore.texture_images.row_arrays.generate_from_a_redefined_base.narrower_with_fewer_layers"
          - "glcore.texture_images.row_arrays.generate_from_a_redefined_base.wider"
  - drivers: [mesa]
    title: A clear just after GL_FRAMEBUFFER_SRGB is enabled is not encoded
    reason: >-
      GL 4.6 §17.4.3 applies the sRGB conversion to a clear. Where an earlier clear had it off and nothing was drawn, Mesa
      stores the linear colour.
    failures:
      - steps: ["glGetTexImage#2: wrong texels"]
        cases: ["glcore.texture_images.srgb_writes.clears"]
  - drivers: [zink]
    title: glGetTexImage gives alpha 0 for small RGB formats as 4-bit pixels
    reason: >-
      GL 4.6 §8.11.4 returns 1 for an alpha that the image lacks. As UNSIGNED_SHORT_4_4_4_4 and its reverse, zink
      returns 0 for some of the formats with fewer than 8 bits.
    failures:
      - steps: ["glGetTexImage: wrong texels x*"]
        cases:
          - "gl.texture_images.pixel_conversions.get_image.packed_bgra.packed"
          - "gl.texture_images.pixel_conversions.get_image.packed_rgba.packed"
  - drivers: [softpipe]
    title: Most texels of a signed LATC2 image sample as zeros
    reason: >-
      EXT_texture_compression_latc decodes every texel of a block. In an image of four blocks and one colour, which
      glGetTexImage returns correctly, softpipe samples only four texels correctly. The second texel is already zero.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["gl.texture_images.old_format_extensions.compressed.signed_luminance_alpha"]
  - drivers: [angle]
    title: glBlitFramebuffer from a slice of a 3D texture reads another slice
    reason: >-
      ES 3.1 §16.2.1 copies from the image that is attached to the read framebuffer. In a scaled linear blit from
      slice 1, ANGLE's Vulkan back end gives the texels of a slice beside it.
    failures:
      - steps: ["texels: wrong texels"]
        cases: ["gles3.texture_images.blit_edges.slices_are_not_blended"]
  - drivers: [angle-swiftshader]
    title: An update of several layers is lost in a layer that was just cleared
    reason: >-
      ES 3.1 §2.1 carries out commands in their order. On SwiftShader, a clear of one layer of level 1 of an
      immutable array overwrites an update that came after it.
    failures:
      - steps: ["glReadPixels: wrong texels", "draw: wrong texels"]
        cases:
          - "gles3.texture_images.cleared_layers.update_of_several_layers_follows_a_clear.*_array.immutable_level.draw"
          - "gles3.texture_images.cleared_layers.update_of_several_layers_follows_a_clear.*_array.immutable_level.read"
  - drivers: [zink]
    versions: ">=26"
    title: One of three overlapping writes to an image does not show
    reason: >-
      ES 3.2 §2.1 carries out commands in their order. After some runs of three overlapping uploads, copies, clears
      and draws to a cube map face or a raised base level, zink shows the texels of an earlier write than the last.
      Whether the write is lost or reordered has not been established.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "gles3.texture_images.unfinished_work.three_writes.face.clear"
          - "gles3.texture_images.unfinished_work.three_writes.raised_base.render"
