format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: A compressed upload takes a buffer offset whose end wraps around
    reason: >-
      GL 4.6 §8.7 and ES 3.2 §8.7 give INVALID_OPERATION where the offset plus imageSize exceeds the unpack
      buffer. Mesa lets the sum wrap around, and reads from before the buffer.
    failures:
      - steps: ["glCompressedTex*: GL_NO_ERROR x4", "draw: wrong texels x3", "glCompressedTex*: crash"]
        cases: ["*.texture_compression.buffers.past_the_end.*.wrapping"]
  - drivers: [mesa]
    title: RGTC and ETC2 for a target that cannot have them give INVALID_ENUM
    reason: >-
      GL 4.6 §8.5 and §8.7 give INVALID_OPERATION for these formats in a 3D texture, and
      §8.5 for a rectangle or a 1D array. Mesa gives INVALID_ENUM.
    failures:
      - steps: ["gl*Tex*: GL_INVALID_ENUM x3"]
        cases:
          - "glcore.texture_compression.errors.no_volume.*"
          - "glcore.texture_compression.errors.pixels_for_another_target.*"
  - drivers: [mesa]
    title: glGetTexImage gives stray values for emulated ETC2 and ASTC in a format that needs conversion
    reason: >-
      GL 4.6 §8.11.4 returns the texels of a compressed image in any format. Read as BGR bytes, an image that
      Mesa decodes itself gives arbitrary values.
    failures:
      - steps: ["glGetTexImage: wrong texels"]
        cases: ["glcore.texture_compression.formats.texels_are_converted.*"]
  - drivers: [mesa]
    title: glCompressedTextureSubImage3D crashes on part of two cube faces
    reason: >-
      GL 4.6 §8.7 takes the faces of a cube map as layers, whose data follow each other. Mesa reads the second
      face from beyond the end of the data.
    failures:
      - steps: ["glCompressedTextureSubImage3D: crash", "draw: wrong texels"]
        cases: ["glcore.texture_compression.images.by_name.*.texture_cube_map"]
  - drivers: [mesa]
    title: A compressed upload that is refused for its skips still changes the image
    reason: >-
      GL 4.6 §2.3.1 has a command that raises an error do nothing. Mesa raises INVALID_OPERATION for a skip of
      part of a block, and then carries out the upload.
    failures:
      - steps: ["draw: wrong texels x3"]
        cases: ["glcore.texture_compression.pixel_store.skips_are_whole_blocks.*"]
  - drivers: [mesa]
    title: glGetCompressedTextureImage takes a buffer texture and a multisample texture
    reason: >-
      GL 4.6 §8.11.4 takes the targets of GetTextureImage, and gives INVALID_OPERATION for an image that is not
      compressed. Mesa raises no error for either texture.
    failures:
      - steps: ["glGetCompressedTextureImage: GL_NO_ERROR x2"]
        cases: [glcore.texture_compression.readback.bad_name]
  - drivers: [mesa]
    title: glGetCompressedTextureImage crashes on a cube map that lacks a face
    reason: GL 4.6 §8.11.4 gives INVALID_OPERATION for a cube map that is not cube complete. Mesa crashes.
    failures:
      - steps: ["glGetCompressedTextureImage: crash"]
        cases: ["glcore.texture_compression.readback.incomplete_cube.*"]
  - drivers: [mesa]
    title: glGetTextureSubImage refuses a region that cuts a compressed block
    reason: >-
      GL 4.6 §8.11.4 asks for whole blocks only in GetCompressedTextureSubImage. Mesa gives INVALID_VALUE in
      GetTextureSubImage too.
    failures:
      - steps: ["glGetTextureSubImage: GL_INVALID_VALUE"]
        cases: ["glcore.texture_compression.readback.texels_across_blocks.*"]
  - drivers: [mesa]
    title: glGetnCompressedTexImageARB ignores bufSize and overruns its output
    reason: >-
      GL 4.6 §8.11.4 and ARB_robustness give INVALID_OPERATION where the image needs more than bufSize. Mesa
      writes the whole image.
    failures:
      - steps: ["glGetnCompressedTexImageARB: GL_NO_ERROR x3", "glGetnCompressedTexImageARB: stray write x3"]
        cases: ["glcore.texture_compression.readback.too_little_room.*"]
  - drivers: [mesa]
    title: glGetnCompressedTexImage does nothing
    reason: GL 4.5 §8.11.4 has this command under its core name. On Mesa it writes nothing and raises no error.
    failures:
      - steps: ["glGetnCompressedTexImage: wrong value"]
        cases: ["glcore.texture_compression.readback.with_a_limit.*"]
  - drivers: [mesa]
    title: glCompressedTextureSubImage2D gives INVALID_ENUM for a name that was never bound
    reason: GL 4.6 §8.7 gives INVALID_OPERATION for a name that is no existing texture. Mesa gives INVALID_ENUM.
    failures:
      - steps: ["glCompressedTextureSubImage2D: GL_INVALID_ENUM"]
        cases: ["glcore.texture_compression.update_errors.by_name.*"]
  - drivers: [mesa]
    title: glCompressedTexSubImage2D crashes on a region whose end wraps around
    reason: >-
      GL 4.6 §8.7 and ES 3.2 §8.7 refuse a region that leaves the image. Mesa lets the offset plus the size
      wrap around, and writes far outside the image.
    failures:
      - steps: ["glCompressedTex*: crash", "glCompressedTex*: GL_NO_ERROR x*"]
        cases: ["*.texture_compression.update_errors.end_beyond_any_int.*"]
  - drivers: [angle]
    title: A compressed image reports no component type
    reason: >-
      ES 3.1 §8.10.3 has the type of a compressed image's component be that of its decoded values. ANGLE gives
      GL_NONE.
    failures:
      - steps: ["glGetTexLevelParameteriv: wrong value x*"]
        cases: [gles3.texture_compression.formats.component_types]
  - drivers: [angle]
    title: glCompressedTexImage3D refuses a cube map array
    reason: >-
      EXT_texture_cube_map_array adds the target to CompressedTexImage3D. ANGLE gives INVALID_ENUM, though it
      takes the same format in TexStorage3D.
    failures:
      - steps: ["glCompressedTexImage3D: GL_INVALID_ENUM", "glCompressedTexSubImage3D: GL_INVALID_OPERATION", "draw: wrong texels x5"]
        cases: ["gles3.texture_compression.images.update_keeps_the_other_blocks.*.texture_cube_map_array.mutable"]
  - drivers: [angle]
    title: A compressed 3D upload counts the pixel-store state against the unpack buffer
    reason: >-
      ES 3.1 §8.7 ignores all pixel storage modes for compressed images. ANGLE adds the skips to the size that
      the buffer must have, and gives INVALID_OPERATION.
    failures:
      - steps: ["glCompressedTex*: GL_INVALID_OPERATION x4", "draw: wrong texels x4"]
        cases: ["gles3.texture_compression.pixel_store.ignored.*.buffer"]
  - drivers: [zink]
    versions: ">=26"
    title: A draw crashes after an RGTC1 or DXT1 image was filled from an unpack buffer
    reason: >-
      GL 4.6 §8.7 and ES 3.2 §8.7 take compressed data from an unpack buffer. With RGTC1 and DXT1 images that were
      filled in that way, zink on lavapipe crashes at the next draw. Which of the two is at fault has not been
      established.
    failures:
      - steps: ["draw: crash"]
        cases:
          - "*.texture_compression.buffers.faces.compressed_red_rgtc1"
          - "*.texture_compression.buffers.upload_and_update.compressed_red_rgtc1.*"
          - "glcore.texture_compression.encoding.pixels_are_compressed.*dxt1_*"
          - "glcore.texture_compression.encoding.pixels_are_compressed.*red_rgtc1"
          - "*.texture_compression.pixel_store.*.compressed_red_rgtc1.buffer"
          - "*.texture_sweeps.*+compressed_rgb_s3tc_dxt1_ext-buffer"
  - drivers: [virgl]
    title: glGetTexImage decompresses only one layer of a compressed array
    reason: >-
      GL 4.6 §8.11.4 returns every layer of the level, and §8.14.4 derives the mipmaps of each. Mesa has the host
      decompress the layers into a second array, of which virglrenderer reads back only the first, so the others are
      zeros. For S3TC, RGTC and BPTC it also draws every layer into that first one. glGenerateMipmap of such an array
      gives zeros too.
    failures:
      - steps: ["glGet*Image: wrong texels x*"]
        cases:
          - "glcore.texture_compression.pixel_layouts.texels_are_placed_by_the_store"
          - "glcore.texture_compression.readback.levels_and_layers.*"
          - "glcore.texture_compression.readback.region.*"
      - steps: ["draw: wrong texels x2"]
        cases:
          - "glcore.texture_compression.encoding.mipmaps_are_generated.*.texture_2d_array"
      - steps: ["glGet*Image: wrong texels x*", "buffer: wrong texels"]
        cases:
          - "glcore.texture_sweeps.*+texture_2d_array-compressed*"
  - drivers: [virgl]
    title: glGetTexImage of a compressed image applies the swizzle of an earlier draw
    reason: >-
      GL 4.6 §8.11.4 returns the image's own components, and only a shader's lookups are swizzled (§15.2.1).
      virglrenderer decompresses the image by drawing with it, and leaves in force the swizzle that it was last
      sampled with.
    failures:
      - steps: ["glGet*Image: wrong texels x*"]
        cases:
          - "glcore.texture_sweeps.*+*s3tc*-swizzle"
