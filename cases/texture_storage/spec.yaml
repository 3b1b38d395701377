id: texture_storage
title: Immutable texture storage
revision: EXT_texture_storage, ARB_texture_storage, OpenGL ES 3.0 and OpenGL 4.6
url: https://registry.khronos.org/OpenGL/extensions/ARB/ARB_texture_storage.txt
api: [gl, glcore, gles2, gles3]
needs: gl >= 4.2 or GL_ARB_texture_storage or es >= 3.0 or GL_EXT_texture_storage

define:
  forms:
    core:
      {d1: glTexStorage1D, d2: glTexStorage2D, d3: glTexStorage3D, api: [gl, glcore, gles3]}
    ext:
      d1: glTexStorage1DEXT
      d2: glTexStorage2DEXT
      d3: glTexStorage3DEXT
      api: [gles2]
      needs: GL_EXT_texture_storage and (es >= 3.0 or GL_OES_rgb8_rgba8)
  # `levels` is the length of the whole chain for the size `w` by `h` by `d`. `image` is the last face.
  shapes:
    texture_1d: {bind: GL_TEXTURE_1D, image: GL_TEXTURE_1D, dims: 1, w: 8, h: 1, d: 1, levels: 4, layers: 1, limit: GL_MAX_TEXTURE_SIZE, needs: gl}
    texture_2d: {bind: GL_TEXTURE_2D, image: GL_TEXTURE_2D, dims: 2, w: 4, h: 8, d: 1, levels: 4, layers: 1, limit: GL_MAX_TEXTURE_SIZE}
    cube_map: {bind: GL_TEXTURE_CUBE_MAP, image: GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, dims: 2, w: 4, h: 4, d: 1, levels: 3, layers: 6, limit: GL_MAX_CUBE_MAP_TEXTURE_SIZE}
    texture_3d: {bind: GL_TEXTURE_3D, image: GL_TEXTURE_3D, dims: 3, w: 4, h: 2, d: 8, levels: 4, layers: 1, limit: GL_MAX_3D_TEXTURE_SIZE, needs: gl or es >= 3.0}
    array_1d: {bind: GL_TEXTURE_1D_ARRAY, image: GL_TEXTURE_1D_ARRAY, dims: 2, w: 4, h: 16, d: 1, levels: 3, layers: 16, limit: GL_MAX_TEXTURE_SIZE, needs: gl >= 3.0}
    array_2d: {bind: GL_TEXTURE_2D_ARRAY, image: GL_TEXTURE_2D_ARRAY, dims: 3, w: 4, h: 2, d: 16, levels: 3, layers: 16, limit: GL_MAX_TEXTURE_SIZE, needs: gl >= 3.0 or es >= 3.0}
    rectangle: {bind: GL_TEXTURE_RECTANGLE, image: GL_TEXTURE_RECTANGLE, dims: 2, w: 5, h: 3, d: 1, levels: 1, layers: 1, limit: GL_MAX_RECTANGLE_TEXTURE_SIZE, api: [glcore]}
    cube_array: {bind: GL_TEXTURE_CUBE_MAP_ARRAY, image: GL_TEXTURE_CUBE_MAP_ARRAY, dims: 3, w: 4, h: 4, d: 12, levels: 3, layers: 12, limit: GL_MAX_CUBE_MAP_TEXTURE_SIZE, api: [glcore, gles3],
      needs: gl >= 4.0 or es >= 3.2 or GL_ARB_texture_cube_map_array or GL_EXT_texture_cube_map_array or GL_OES_texture_cube_map_array}
  flat: {texture_2d: $shapes.texture_2d}
  planes: {texture_2d: $shapes.texture_2d, cube_map: $shapes.cube_map}
  # The shapes with mipmaps that can be sampled on ES as well.
  common: {texture_2d: $shapes.texture_2d, cube_map: $shapes.cube_map, texture_3d: $shapes.texture_3d, array_2d: $shapes.array_2d}
  # One API for each family of entry points.
  lean_forms:
    core: {d1: glTexStorage1D, d2: glTexStorage2D, d3: glTexStorage3D, api: [glcore, gles3]}
  faces: [GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_CUBE_MAP_NEGATIVE_X, GL_TEXTURE_CUBE_MAP_POSITIVE_Y,
    GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, GL_TEXTURE_CUBE_MAP_POSITIVE_Z, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z]
  # What an update of a level that does not exist may raise.
  no_such_level: [GL_INVALID_OPERATION, GL_INVALID_VALUE]
  # These work on the matrix variables `form` and `shape`.
  new_shape:
    steps:
      - new_texture: [tex, $shape.bind]
      - if: $shape.bind != GL_TEXTURE_RECTANGLE
        then: [glTexParameteri: [$shape.bind, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]]
      - glTexParameteri: [$shape.bind, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
  storage:
    takes: [target: $shape.bind, levels: 1, internal_format: GL_RGBA8, size: $whole, error: GL_NO_ERROR]
    steps:
      - if: $shape.dims == 1
        then: [{$form.d1: [$target, $levels, $internal_format, $size.0], error: $error}]
      - if: $shape.dims == 2
        then: [{$form.d2: [$target, $levels, $internal_format, $size.0, $size.1], error: $error}]
      - if: $shape.dims == 3
        then: [{$form.d3: [$target, $levels, $internal_format, $size.0, $size.1, $size.2], error: $error}]
  whole: [$shape.w, $shape.h, $shape.d]
  allocate_chain:
    steps:
      - storage: {levels: $shape.levels}
  immutable_is:
    takes: [wanted]
    steps:
      - glGetTexParameteriv: [$shape.bind, GL_TEXTURE_IMMUTABLE_FORMAT]
        returns: $wanted
  # Sets $w, $h and $d to the size of a level.
  measure:
    takes: [of_level]
    steps:
      - let:
          w: max($shape.w >> $of_level, 1)
          h: max($shape.h >> $of_level * ($shape.bind != GL_TEXTURE_1D_ARRAY), 1)
          d: max($shape.d >> $of_level * ($shape.bind == GL_TEXTURE_3D), 1)
  # Fills a level, in every face of a cube map.
  paint:
    takes: [painted, colour]
    steps:
      - measure: [$painted]
      - if: $shape.bind == GL_TEXTURE_CUBE_MAP
        then:
          - for: {face: $faces}
            do: [glTexSubImage2D: [$face, $painted, 0, 0, $w, $h, GL_RGBA, GL_UNSIGNED_BYTE, $colour]]
        else: [tex_sub_image: {target: $shape.image, level: $painted, size: [$w, $h, $d], data: $colour}]
  # Binds a framebuffer whose 16 by 16 colour buffer is green.
  green_source:
    steps:
      - new_renderbuffer: {as: source, internal_format: GL_RGBA8, size: [16, 16]}
      - new_framebuffer: {as: framebuffer}
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $source]
      - clear_to: {green: 1}
  # For the 2D shape: level n shows pattern n.
  fill_chain:
    steps:
      - for: {n: [0, 1, 2, 3]}
        do: [tex_sub_image: {target: $shape.image, level: $n, size: ["max(4 >> $n, 1)", 8 >> $n], data: {pattern: $n}}]

clauses:
  - id: errors.target
    kind: error
    section: ARB_texture_storage, Additions to Chapter 3; ES 3.0 §3.8.4; GL 4.6 §8.19
    summary: A target that is not one of the command's raises INVALID_ENUM; a named texture of such a target, or no texture, INVALID_OPERATION.
  - id: errors.default-texture
    kind: error
    section: ARB_texture_storage, Additions to Chapter 3; ES 3.0 §3.8.4; GL 4.6 §8.19
    summary: Storage for a default texture raises INVALID_OPERATION.
  - id: errors.below-one
    kind: error
    section: ARB_texture_storage, Additions to Chapter 3; ES 3.0 §3.8.4; GL 4.6 §8.19
    summary: A size or a level count below 1 raises INVALID_VALUE.
  - id: errors.too-many-levels
    kind: error
    section: ARB_texture_storage, Additions to Chapter 3; ES 3.0 §3.8.4; GL 4.6 §8.19
    summary: More levels than the size has raises INVALID_OPERATION; layers do not count as size.
  - id: errors.es2-chain
    kind: error
    section: EXT_texture_storage, Dependencies on OpenGL ES and on OES_texture_npot
    summary: On plain ES 2.0 the levels are one or all, and only one for a size that is no power of two; else INVALID_OPERATION.
  - id: errors.unsized-format
    kind: error
    section: ARB_texture_storage, Additions to Chapter 3; ES 3.0 §3.8.4; GL 4.6 §8.19
    summary: A format without a size raises INVALID_ENUM.
  - id: errors.image-rules
    kind: error
    section: ARB_texture_storage, Additions to Chapter 3; ES 3.0 §3.8.4; GL 4.6 §8.19
    summary: What TexImage would refuse, such as a cube map that is not square or too large a size, is refused.
  - id: errors.redefinition
    kind: error
    section: ARB_texture_storage, Additions to Chapter 3; ES 3.0 §3.8.4; GL 4.6 §8.19.1
    summary: TexImage, CompressedTexImage, CopyTexImage and TexStorage on an immutable texture raise INVALID_OPERATION and change nothing.
  - id: errors.read-only
    kind: error
    section: ARB_texture_storage, Additions to Chapter 6; ES 3.0 §3.8.7, §6.1.3; GL 4.6 §8.10, §8.11.2
    summary: TEXTURE_IMMUTABLE_FORMAT and TEXTURE_IMMUTABLE_LEVELS cannot be set.
  - id: errors.compressed-target
    kind: error
    section: GL 4.6 §8.19; ES 3.2 §8.18
    summary: An ETC2 or RGTC format on a rectangle or 3D texture raises INVALID_OPERATION.
  - id: state.immutable
    kind: state
    section: ARB_texture_storage, Additions to Chapter 3; ES 3.0 §3.8.4; GL 4.6 §8.19
    summary: TEXTURE_IMMUTABLE_FORMAT is false until storage succeeds, and belongs to that texture.
  - id: state.levels
    kind: state
    section: ES 3.0 §3.8.4; GL 4.6 §8.19
    summary: TEXTURE_IMMUTABLE_LEVELS is 0, and then the level count.
  - id: state.chain
    kind: state
    section: ARB_texture_storage, Additions to Chapter 3; ES 3.0 §3.8.4; GL 4.6 §8.19
    summary: Each level of each face has half the size of the one before, with layers kept.
  - id: state.format
    kind: state
    section: EXT_texture_storage, Dependencies on OpenGL ES; ES 3.0 §3.8.4; GL 4.6 §8.19
    summary: Every level has the format that was asked for, compressed or not.
  - id: state.other-levels-reset
    kind: state
    section: ARB_texture_storage, Additions to Chapter 3; ES 3.0 §3.8.4; GL 4.6 §8.19
    summary: Levels beyond the count no longer exist.
  - id: state.proxy
    kind: state
    section: ARB_texture_storage, Additions to Chapter 3; GL 4.6 §8.19, §8.22
    summary: A proxy takes the shape, or zeros for one that is too large, and never becomes immutable.
  - id: behaviour.contents-change
    kind: behaviour
    section: ARB_texture_storage, Additions to Chapter 3; ES 3.0 §3.8.4; GL 4.6 §8.19
    summary: Texels and parameters can still change, also by GenerateMipmap, which adds no level.
  - id: behaviour.attachment
    kind: behaviour
    section: ARB_texture_storage, Additions to Chapter 3; ES 3.0 §3.8.4, §4.4.4.1; GL 4.6 §8.19, §9.4.1
    summary: Storage replaces the images that framebuffers have attached, and any level of it can be rendered to.
  - id: behaviour.level-clamp
    kind: behaviour
    section: ARB_texture_storage §3.8.6; ES 3.0 §3.8.7, §3.8.10.4; GL 4.6 §8.14.3
    summary: Sampling clamps the base and maximum levels to the levels that exist.
  - id: behaviour.no-unpack-buffer
    kind: behaviour
    section: ARB_texture_storage, Additions to Chapter 3; ES 3.0 §3.8.4; GL 4.6 §8.19
    summary: A bound unpack buffer plays no part.
  - id: behaviour.not-compiled
    kind: behaviour
    section: ARB_texture_storage §5.4.1; GL 4.6 §21.4.1
    summary: TexStorage runs at once and never goes into a display list.
