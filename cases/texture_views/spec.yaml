id: texture_views
title: Texture views
revision: OpenGL 4.6, ARB_texture_view, OES_texture_view and EXT_texture_view
url: https://registry.khronos.org/OpenGL/extensions/ARB/ARB_texture_view.txt
api: [glcore, gles3]
needs: gl >= 4.3 or GL_ARB_texture_view or GL_OES_texture_view or GL_EXT_texture_view

define:
  new_view:
    takes: [as: view, target: GL_TEXTURE_2D, of: $tex, format: GL_RGBA8, level: 0, levels: 1, layer: 0, layers: 1, error: null]
    steps:
      - {glGenTextures: [1], as: $as}
      - {glTextureView: [$$as, $target, $of, $format, $level, $levels, $layer, $layers], error: $error}
  view_is_refused:
    takes: [error, target: GL_TEXTURE_2D, of: $tex, format: GL_RGBA8, level: 0, levels: 1, layer: 0, layers: 1]
    steps:
      - new_view: {as: refused, target: $target, of: $of, format: $format, level: $level, levels: $levels,
          layer: $layer, layers: $layers, error: $error}
      - {glIsTexture: [$refused], returns: GL_FALSE}
  # The texts clamp the maximum level to the original's level count, so a shorter view needs one of its own.
  bind_for_drawing:
    takes: [texture: $view, target: GL_TEXTURE_2D, levels: 1]
    steps:
      - glBindTexture: [$target, $texture]
      - glTexParameteri: [$target, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - if: $levels == 1
        then: [glTexParameteri: [$target, GL_TEXTURE_MIN_FILTER, GL_NEAREST]]
        else:
          - glTexParameteri: [$target, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
          - level_range: {target: $target, max: $levels - 1}
  range_is:
    takes: [target, level, levels, layer, layers]
    steps:
      - parameter_is: [$target, GL_TEXTURE_VIEW_MIN_LEVEL, $level]
      - parameter_is: [$target, GL_TEXTURE_VIEW_NUM_LEVELS, $levels]
      - parameter_is: [$target, GL_TEXTURE_VIEW_MIN_LAYER, $layer]
      - parameter_is: [$target, GL_TEXTURE_VIEW_NUM_LAYERS, $layers]
  # Whether a texture of the target row $t can be viewed as the row $v.
  targets_suit: >-
    ($t.target == $v.target and not $t.buffer) or ($t.multisample and $v.multisample)
    or ($t.target == GL_TEXTURE_1D and $v.target == GL_TEXTURE_1D_ARRAY)
    or ($t.target == GL_TEXTURE_1D_ARRAY and $v.target == GL_TEXTURE_1D)
    or ($t.target == GL_TEXTURE_2D and $v.target == GL_TEXTURE_2D_ARRAY)
    or (($t.cube or $t.target == GL_TEXTURE_2D_ARRAY) and ($v.cube or $v.target == GL_TEXTURE_2D or $v.target == GL_TEXTURE_2D_ARRAY))

clauses:
  - id: errors.name-zero
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A view named 0 raises INVALID_VALUE.
  - id: errors.name-unusable
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A name that is not generated, or that already has a target, raises INVALID_OPERATION.
  - id: errors.original-name
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: An original that is no texture raises INVALID_VALUE.
  - id: errors.original-mutable
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: An original without immutable storage raises INVALID_OPERATION.
  - id: errors.target
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A target that does not suit the original's raises INVALID_OPERATION.
  - id: errors.format-class
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A format outside the original's view class raises INVALID_OPERATION.
  - id: errors.format-without-class
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: Where the original's format has no class, any other format raises INVALID_OPERATION.
  - id: errors.first-level-or-layer
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A first level or layer past the original's last raises INVALID_VALUE.
  - id: errors.cube-layers
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A cube map view whose clamped layer count is not 6 raises INVALID_VALUE.
  - id: errors.cube-array-layers
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A cube map array view whose clamped layer count is no multiple of 6 raises INVALID_VALUE.
  - id: errors.single-layer
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A layer count other than 1 for a target without layers raises INVALID_VALUE.
  - id: errors.cube-not-square
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A cube view of an original that is not square raises INVALID_OPERATION.
  - id: errors.too-large
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: An original that is larger than the new target allows raises INVALID_OPERATION.
    untestable: It takes six square layers beyond the cube map limit, which are gigabytes. A thinner original breaks another rule with the same code.
  - id: errors.empty
    kind: error
    section: GL 4.6 §8.18
    summary: A view of no levels or no layers raises INVALID_OPERATION.
  - id: errors.redefinition
    kind: error
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A view is immutable, so a new image or new storage raises INVALID_OPERATION.
  - id: state.storage
    kind: state
    section: GL 4.6 §8.19, §8.22; OES_texture_view §8.17, §8.18
    summary: The view parameters are 0 until storage makes them span the whole texture.
  - id: state.range
    kind: state
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A view reports its clamped range, counted from the start of the data store, and the original's level count.
  - id: state.images
    kind: state
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: The levels of a view report their own sizes and the view's format.
  - id: state.own-parameters
    kind: state
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A view starts with the initial parameters and shares none with its original.
  - id: behaviour.selection
    kind: behaviour
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A view shows the chosen levels and layers, numbered from 0, on any target that suits the original.
  - id: behaviour.shared
    kind: behaviour
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: What is written through one texture of a data store is read through all, at the view's offsets.
  - id: behaviour.reinterpretation
    kind: behaviour
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: A view in another format reads the same bits.
  - id: behaviour.level-range
    kind: behaviour
    section: GL 4.6 §8.10, §8.14.3; OES_texture_view §8.9
    summary: The base and maximum levels of a view count from its first level.
  - id: behaviour.lifetime
    kind: behaviour
    section: GL 4.6 §8.18; ARB_texture_view, Additions to Chapter 3; OES_texture_view §8.16view
    summary: The data store lives until its last texture is deleted.
