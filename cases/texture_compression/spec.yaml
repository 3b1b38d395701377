id: texture_compression
title: Compressed textures
revision: OpenGL 4.6, OpenGL ES 3.2, and the extensions for ETC1, S3TC, RGTC, BPTC and ASTC
url: https://registry.khronos.org/OpenGL/specs/
api: [glcore, gles3]

define:
  # These work on the matrix variable `f`, a row of the table of formats.
  bw: $f.block_width
  bh: $f.block_height
  # Three by two blocks, of which the last of each side are cut.
  w: 2 * $bw + 1
  h: $bh + 2
  # More than any call here reads.
  plenty: {zeros: 4096}
  # Makes and binds $tex, with one image of those blocks.
  noisy_texture:
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [$w, $h], data: {noise: 1}}
  shows:
    takes: [is: {noise: 1}]
    steps:
      - draw: {format: $f.internal, size: [$w, $h], is: $is}
  # The same with three layers.
  noisy_array:
    steps:
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - format_image: {format: $f, target: GL_TEXTURE_2D_ARRAY, size: [$w, $h, 3], data: {noise: 1}}
  array_is_unchanged:
    steps:
      - for: {z: [0, 2]}
        do: [draw: {target: GL_TEXTURE_2D_ARRAY, format: $f.internal, layer: $z, size: [$w, $h], is: {noise: 1, from: [0, 0, $z]}}]
  # The versions and extensions disagree on which formats a cube map array takes.
  skip_if_refused:
    takes: [target]
    steps:
      - if: $target == GL_TEXTURE_CUBE_MAP_ARRAY and not ($f.bptc or $f.astc)
          and not (gl >= 4.6 and not $f.s3tc or es >= 3.2 and ($f.etc2 or $f.eac))
        then:
          - glCompressedTexImage3D: [$target, 0, $f.internal, $bw, $bw, 6, 0, 6 * $f.bytes, red]
            error: [GL_NO_ERROR, GL_INVALID_OPERATION, GL_INVALID_ENUM]
            error_as: refusal
          - if: $refusal
            then: [skip: the driver has no cube map arrays in this format]
  by_name: gl >= 4.5 or GL_ARB_direct_state_access
  block_store: gl >= 4.2 or GL_ARB_compressed_texture_pixel_storage
  sub_reads: gl >= 4.5 or GL_ARB_get_texture_sub_image

clauses:
  - id: errors.target
    kind: error
    section: GL 4.6 §8.7; ES 3.2 §8.7
    summary: A target that the command does not take, a rectangle included, raises INVALID_ENUM.
  - id: errors.internal-format
    kind: error
    section: GL 4.6 §8.7; ES 3.2 §8.7
    summary: An internal format that is not a specific compressed one raises INVALID_ENUM, and so does a generic one in an update.
  - id: errors.one-dimensional
    kind: error
    section: GL 4.6 §8.7
    summary: No specific format has one-dimensional images, so the 1D commands raise INVALID_ENUM.
  - id: errors.format-target
    kind: error
    section: GL 4.6 §8.5, §8.7, §8.19; ES 3.2 §8.7, §8.18
    summary: A format whose blocks cannot make up an image of that target, such as ETC2 in a 3D texture, raises INVALID_OPERATION.
  - id: errors.level
    kind: error
    section: GL 4.6 §8.5, §8.6, §8.7; ES 3.2 §8.5, §8.6, §8.7
    summary: A level below 0 or beyond the largest mipmap raises INVALID_VALUE.
  - id: errors.negative-size
    kind: error
    section: GL 4.6 §8.7; ES 3.2 §8.7
    summary: A negative width, height, depth or imageSize raises INVALID_VALUE.
  - id: errors.too-large
    kind: error
    section: GL 4.6 §8.5, §8.7; ES 3.2 §8.5, §8.7
    summary: A side beyond the target's limit raises INVALID_VALUE.
  - id: errors.cube-shape
    kind: error
    section: GL 4.6 §8.5, §8.7; ES 3.2 §8.5, §8.7
    summary: A cube face that is not square, or a cube map array whose depth is no multiple of six, raises INVALID_VALUE.
  - id: errors.border
    kind: error
    section: GL 4.6 §8.5, §8.7; ES 3.2 §8.7
    summary: A border raises INVALID_OPERATION on OpenGL and INVALID_VALUE on ES.
  - id: errors.image-size
    kind: error
    section: GL 4.6 §8.7; ES 3.2 §8.7
    summary: An imageSize other than that of the blocks raises INVALID_VALUE.
  - id: errors.immutable
    kind: error
    section: GL 4.6 §8.19; ES 3.2 §8.18
    summary: CompressedTexImage on a texture with immutable storage raises INVALID_OPERATION.
  - id: errors.buffer-range
    kind: error
    section: GL 4.6 §8.7, §8.11.4; ES 3.2 §8.7
    summary: Data that reaches past the end of the bound pixel buffer raises INVALID_OPERATION.
  - id: errors.buffer-mapped
    kind: error
    section: GL 4.6 §6.3.2; ES 3.2 §6.3.2
    summary: A transfer from or to a mapped pixel buffer raises INVALID_OPERATION.
  - id: errors.update-format
    kind: error
    section: GL 4.6 §8.7; ES 3.2 §8.7
    summary: An update in another format than the image's, or of an image that is not there, raises INVALID_OPERATION.
  - id: errors.update-region
    kind: error
    section: GL 4.6 §8.6, §8.7; ES 3.2 §8.6, §8.7
    summary: An update that leaves the image raises INVALID_VALUE, or INVALID_OPERATION as it is not of whole blocks of the image.
  - id: errors.block-alignment
    kind: error
    section: GL 4.6 §8.6, §8.7; ES 3.2 §8.7
    summary: An update that does not start on a block, or ends neither on one nor at the image's edge, raises INVALID_OPERATION.
  - id: errors.etc1-update
    kind: error
    section: OES_compressed_ETC1_RGB8_texture Errors
    summary: Any update of an ETC1 image raises INVALID_OPERATION.
  - id: errors.by-name
    kind: error
    section: GL 4.6 §8.7, §8.11.4
    summary: A name that is no texture, or one of a target that the command does not take, raises INVALID_OPERATION.
  - id: errors.block-skips
    kind: error
    section: GL 4.6 §8.7
    summary: While the block parameters are set, a skip that is no multiple of the block raises INVALID_OPERATION.
  - id: errors.block-parameters
    kind: error
    section: GL 4.6 §8.4.1, §18.2.2
    summary: A negative block width, height, depth or size raises INVALID_VALUE.
  - id: errors.no-encoder
    kind: error
    section: GL 4.6 §8.5, §8.6; ES 3.2 §8.5, §8.6, §8.14.4
    summary: Uploads of pixels and copies raise an error for ETC2 and EAC on OpenGL 4.6. On ES so does GenerateMipmap, and so does ASTC.
    reading: ES names no error for CopyTexSubImage into such an image, which is taken to be refused as CopyTexImage is.
  - id: errors.read-target
    kind: error
    section: GL 4.6 §8.11.4
    summary: GetCompressedTexImage raises INVALID_ENUM for a target that names no image.
  - id: errors.read-level
    kind: error
    section: GL 4.6 §8.11.4
    summary: Reading a level below 0 or beyond the largest mipmap raises INVALID_VALUE.
  - id: errors.read-uncompressed
    kind: error
    section: GL 4.6 §8.11.4
    summary: Reading the blocks of an image that is not compressed raises INVALID_OPERATION.
  - id: errors.read-cube
    kind: error
    section: GL 4.6 §8.11.4
    summary: Reading a cube map by name raises INVALID_OPERATION unless it is cube complete.
  - id: errors.read-room
    kind: error
    section: GL 4.6 §8.11.4
    summary: A bufSize below what the blocks need raises INVALID_OPERATION, and a negative one may raise INVALID_VALUE.
  - id: errors.read-region
    kind: error
    section: GL 4.6 §8.11.4
    summary: A region to read that leaves the image, or is not of whole blocks, raises INVALID_VALUE.
  - id: errors.proxy-size
    kind: error
    section: GL 4.6 §8.11.3
    summary: Asking a proxy for TEXTURE_COMPRESSED_IMAGE_SIZE raises INVALID_OPERATION.

  - id: state.level-parameters
    kind: state
    section: GL 4.6 §8.11.3; ES 3.2 §8.11.3
    summary: An image reports that it is compressed, its format, its size in texels and in bytes, and the types of its components.
  - id: state.proxy
    kind: state
    section: GL 4.6 §8.22
    summary: A proxy takes on the state of a compressed image that would fit, and is cleared by one that would not.
  - id: state.formats
    kind: state
    section: ES 3.2 §8.7
    summary: The list of compressed formats has at least those that the version requires.
  - id: state.block-parameters
    kind: state
    section: GL 4.6 §8.4.1, §18.2.2
    summary: The eight block parameters start at 0 and keep their values.

  - id: behaviour.decode
    kind: behaviour
    section: GL 4.6 §8.7, appendix D; ES 3.2 §8.7, appendix C
    summary: Blocks decode as their format says, with 0 and 1 for the components that it lacks, and sRGB made linear.
  - id: behaviour.define
    kind: behaviour
    section: GL 4.6 §8.7; ES 3.2 §8.7
    summary: CompressedTexImage replaces one image, of any size, with a copy of its data.
  - id: behaviour.update
    kind: behaviour
    section: GL 4.6 §8.7; ES 3.2 §8.7
    summary: CompressedTexSubImage replaces the blocks of its region, and keeps all others.
  - id: behaviour.unpack-buffer
    kind: behaviour
    section: GL 4.6 §8.7; ES 3.2 §8.7
    summary: With an unpack buffer bound, blocks are copied from any offset in it.
  - id: behaviour.no-pixel-store
    kind: behaviour
    section: GL 4.6 §8.7, §8.11.4; ES 3.2 §8.7
    summary: Without the block parameters, neither the pixel-store state nor pixel transfer affects compressed data.
  - id: behaviour.block-store
    kind: behaviour
    section: GL 4.6 §8.7, §8.11.4
    summary: With the block parameters, the row length, the image height and the skips apply in whole blocks.
  - id: behaviour.read-blocks
    kind: behaviour
    section: GL 4.6 §8.11.4
    summary: The compressed read-backs give the blocks of an image or of a region, in memory or in the pack buffer.
    reading: Blocks that were given in a specific format are stored as they are, and so come back with the same bytes.
  - id: behaviour.read-texels
    kind: behaviour
    section: GL 4.6 §8.11.4
    summary: GetTexImage and its kin give the decoded texels of a compressed image.
  - id: behaviour.encode
    kind: behaviour
    section: GL 4.6 §8.5, §8.6, §8.14.4
    summary: OpenGL compresses pixels, copies and generated mipmaps in S3TC, RGTC and BPTC, and keeps the blocks outside an update.
    reading: The loss is the driver's choice, but a block of one colour is taken to stay within a quarter of the range.
  - id: behaviour.display-lists
    kind: behaviour
    section: GL 4.6 §21.4
    summary: A display list keeps a copy of the blocks of the compressed uploads in it.
