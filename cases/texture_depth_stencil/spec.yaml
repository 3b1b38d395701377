id: texture_depth_stencil
title: Depth and stencil textures
revision: OpenGL 4.6, OpenGL ES 3.2, OES_depth_texture and OES_packed_depth_stencil
url: https://registry.khronos.org/OpenGL/specs/
api: [glcore, gles3]

define:
  with_depth: formats where depth and sized and required
  with_stencil: formats where stencil and sized
  packed: formats where depth and stencil and sized
  all: formats where not color and sized and required
  stencil_texturing: gl >= 4.3 or es >= 3.1 or GL_ARB_stencil_texturing
  plenty: {zeros: 4096}
  # These work on the matrix variable `f`, a row of the table of formats.
  patterned_texture:
    takes: [as: tex]
    steps:
      - nearest_texture: {as: $as}
      - format_image: {format: $f, size: [7, 5]}
  # Samples each aspect that the format has and the context can sample.
  shows:
    takes: [is: {pattern: 1}, target: GL_TEXTURE_2D, bind: $target, layer: 0, lod: 0, size: [7, 5]]
    steps:
      - if: $f.depth
        then: [draw: {target: $target, format: $f.internal, layer: $layer, lod: $lod, size: $size, is: $is}]
        else: [draw: {target: $target, format: $f.internal, aspect: stencil, layer: $layer, lod: $lod, size: $size, is: $is}]
      - if: $f.depth and $f.stencil and $stencil_texturing
        then:
          - glTexParameteri: [$bind, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_STENCIL_INDEX]
          - draw: {target: $target, format: $f.internal, aspect: stencil, layer: $layer, lod: $lod, size: $size, is: $is}
          - glTexParameteri: [$bind, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_DEPTH_COMPONENT]
  # Makes and binds a framebuffer that has nothing but that image.
  framebuffer_of:
    takes: [texture, as: fbo, target: GL_TEXTURE_2D, level: 0, layer: 0]
    steps:
      - new_framebuffer: {as: $as}
      - let: {point: $f.depth * $f.stencil * GL_DEPTH_STENCIL_ATTACHMENT + (not $f.stencil) * GL_DEPTH_ATTACHMENT
          + (not $f.depth) * GL_STENCIL_ATTACHMENT}
      - framebuffer_texture: {texture: $texture, target: $target, level: $level, layer: $layer, attachment: $point}
      - glDrawBuffers: [1, [GL_NONE]]
      - glReadBuffer: [GL_NONE]
      - need_complete_framebuffer: {}
  # Sets the depth to 0.25 and the stencil index to 77, which `cleared` is the picture of.
  clear:
    steps:
      - if: $f.depth
        then: [glClearBufferfv: [GL_DEPTH, 0, [0.25]]]
      - if: $f.stencil
        then: [glClearBufferiv: [GL_STENCIL, 0, [77]]]
  cleared: {floats: [$f.depth * 0.25 + (not $f.depth) * 77.0 / 255, 77.0 / 255, 0, 0]}

clauses:
  - id: errors.target
    kind: error
    section: GL 4.6 §8.5, §8.19; ES 3.2 §8.5, §8.18
    summary: A depth or stencil format for a 3D texture raises INVALID_OPERATION.
  - id: errors.format-mismatch
    kind: error
    section: GL 4.6 §8.5, §8.6; ES 3.2 §8.4.2, §8.5, §8.6
    summary: Pixels with depth for an image without, or the reverse, raise INVALID_OPERATION, and so does such a mismatch of stencil alone.
  - id: errors.type-mismatch
    kind: error
    section: GL 4.6 §8.4.4; ES 3.2 §8.4.2; OES_depth_texture Errors
    summary: A type that does not go with the format of the pixels, or on ES with the internal format, raises an error.
  - id: errors.copy-source
    kind: error
    section: GL 4.6 §8.6
    summary: A copy that needs a depth or a stencil buffer that the framebuffer lacks raises INVALID_OPERATION.
  - id: errors.es-copy
    kind: error
    section: ES 3.2 §8.6
    summary: On ES, CopyTexImage raises an error for a depth or stencil format.
  - id: errors.generate
    kind: error
    section: ES 3.2 §8.14.4
    summary: On ES, GenerateMipmap raises INVALID_OPERATION for a depth or stencil image.
  - id: errors.read-mismatch
    kind: error
    section: GL 4.6 §8.11.4
    summary: Reading colour, depth or stencil from an image that lacks it raises INVALID_OPERATION.
  - id: state.level-parameters
    kind: state
    section: GL 4.6 §8.5.1, §8.11.3; ES 3.2 §8.5.1, §8.11.3
    summary: An image reports at least the depth and stencil bits of its format, the type of its depth, and no colour.
  - id: behaviour.upload
    kind: behaviour
    section: GL 4.6 §8.4.4, §8.5, §8.6; ES 3.2 §8.4.2, §8.5, §8.6
    summary: Uploads and updates set the depth and the stencil index of their region, on every target but 3D, from memory or a buffer.
  - id: behaviour.conversion
    kind: behaviour
    section: GL 4.6 §8.4.4, §8.5; ES 3.2 §8.5
    summary: Depth is converted from any legal type and clamped to 0 to 1, and a stencil index is masked to its bits.
  - id: behaviour.swapped
    kind: behaviour
    section: GL 4.6 §8.4.4.1, §18.2.9
    summary: SWAP_BYTES reverses the bytes of each element of depth and stencil data.
    reading: A pixel of FLOAT_32_UNSIGNED_INT_24_8_REV is swapped as two 32-bit elements.
  - id: behaviour.sampled-depth
    kind: behaviour
    section: GL 4.6 §8.12, §8.23.1; ES 3.2 §8.12, §8.20.1, §11.1.3.5; OES_depth_texture Issue 2
    summary: Without comparison a lookup gives the depth as red, or in the compatibility profile as DEPTH_TEXTURE_MODE says.
  - id: behaviour.stencil-texturing
    kind: behaviour
    section: GL 4.6 §8.16, §8.23.1; ES 3.2 §8.20.1
    summary: DEPTH_STENCIL_TEXTURE_MODE chooses between the depth and the stencil index of a packed image, and means nothing to others.
  - id: behaviour.stencil-filters
    kind: behaviour
    section: GL 4.6 §8.17; ES 3.2 §8.17
    summary: A texture whose stencil index is sampled is complete only under nearest filters, and its depth is not affected by that.
  - id: behaviour.compare
    kind: behaviour
    section: GL 4.6 §8.23.1; ES 3.2 §8.20.1
    summary: With comparison on, a lookup gives 1 or 0 as the reference and the depth satisfy the function.
  - id: behaviour.compare-clamps
    kind: behaviour
    section: GL 4.6 §8.23.1; ES 3.2 §8.20.1
    summary: The reference is clamped to 0 to 1 for a fixed-point image, and not for a floating-point one.
  - id: behaviour.compare-filtered
    kind: behaviour
    section: GL 4.6 §8.23.1; ES 3.2 §8.17, §8.20.1
    summary: With comparison on, linear filters leave a depth texture complete, and agree with the texels where those all agree.
  - id: behaviour.border
    kind: behaviour
    section: GL 4.6 §8.14.2; ES 3.2 §8.14.2
    summary: The first component of the border colour is the border's depth.
  - id: behaviour.rendering
    kind: behaviour
    section: GL 4.6 §9.2.8, §17.4.3, §18.3.1; ES 3.2 §9.2.8, §15.2.3, §16.2.1
    summary: Clears and blits reach the attached image, and only its aspects that they name.
  - id: behaviour.copy
    kind: behaviour
    section: GL 4.6 §8.6
    summary: A copy into a depth or stencil image takes the framebuffer's depth and stencil buffers.
  - id: behaviour.read
    kind: behaviour
    section: GL 4.6 §8.11.4, §18.2
    summary: Depth, stencil or both are read back in any legal type.
  - id: behaviour.generate
    kind: behaviour
    section: GL 4.6 §8.14.4
    summary: OpenGL generates the mipmap of a depth texture.
