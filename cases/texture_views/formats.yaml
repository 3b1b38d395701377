spec: texture_views
cases:
  - name: same_bits
    about: Bits that go into an integer texture come out of a view as the texels that they encode.
    covers: [behaviour.reinterpretation]
    matrix:
      carrier: formats GL_R8UI GL_R16UI GL_RGB8UI GL_R32UI GL_RGB16UI GL_RG32UI GL_RGB32UI GL_RGBA32UI
      f: formats where view_class == $carrier.view_class
    steps:
      - new_texture: {}
      - tex_storage: {internal_format: $carrier.internal, size: [4, 2]}
      - {allocate: {pattern: 1, size: [4, 2], format: $f.format, type: $f.type}, as: bits}
      - tex_sub_image: {size: [4, 2], format: $carrier.format, type: $carrier.type, data: $bits}
      - new_view: {format: $f.internal}
      - bind_for_drawing: {}
      - draw: {format: $f.internal, size: [4, 2], is: {pattern: 1}}

  - name: written_in_the_views_format
    about: An update or a clear of a view is encoded in the view's format.
    covers: [behaviour.reinterpretation, behaviour.shared]
    steps:
      - patterned_storage: {}
      - new_view: {format: GL_RG16UI}
      - glBindTexture: [GL_TEXTURE_2D, $view]
      - tex_sub_image: {size: [1, 1], format: GL_RG_INTEGER, type: GL_UNSIGNED_SHORT, data: [10, 20, 30, 40]}
      - texels: {texture: $tex, size: [8, 4], is: {layers: [{pattern: 1}, {color: [10, 20, 30, 40], size: [1, 1]}]}}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $view}
      - glClearBufferuiv: [GL_COLOR, 0, [0x1111, 0xC8C8, 0, 0]]
      - texels: {texture: $tex, size: [8, 4], is: {color: [0x11, 0x11, 0xC8, 0xC8]}}

  - name: cleared_original
    about: A view in another format sees the bits of a clear, and not its colour.
    covers: [behaviour.reinterpretation, behaviour.shared]
    steps:
      - patterned_storage: {}
      - new_view: {format: GL_RG16UI}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - clear_to: {red: 1, green: 1, alpha: 0}
      - bind_for_drawing: {}
      - draw: {format: GL_RG16UI, size: [8, 4], is: {uints: [0xFFFF, 0, 0, 1]}}

  - name: srgb_belongs_to_the_view
    about: Each texture of a data store decodes sRGB or not by its own format.
    covers: [behaviour.reinterpretation]
    matrix:
      order:
        srgb_view: {original: GL_RGBA8, view: GL_SRGB8_ALPHA8}
        linear_view: {original: GL_SRGB8_ALPHA8, view: GL_RGBA8}
    steps:
      - patterned_storage: {internal_format: $order.original}
      - draw: {format: $order.original, size: [8, 4], is: {pattern: 1}}
      - new_view: {format: $order.view}
      - bind_for_drawing: {}
      - draw: {format: $order.view, size: [8, 4], is: {pattern: 1}}
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {format: $order.original, size: [8, 4], is: {pattern: 1}}

  - name: compressed
    about: A view of compressed blocks selects a level and a layer, decodes sRGB by its own format, and shares updates.
    covers: [behaviour.reinterpretation, behaviour.shared]
    matrix:
      f: formats GL_COMPRESSED_RGB_S3TC_DXT1_EXT GL_COMPRESSED_RGBA_BPTC_UNORM GL_COMPRESSED_RGBA8_ETC2_EAC GL_COMPRESSED_RGBA_ASTC_4x4
      g: formats where view_class == $f.view_class and (es or not srgb or s3tc or bptc)
    steps:
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - tex_storage: {target: GL_TEXTURE_2D_ARRAY, levels: 2, internal_format: $f.internal, size: [16, 16, 3]}
      - compressed_tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, level: 1, size: [8, 8, 3], format: $f.internal, bytes: 12 * $f.bytes, data: {pattern: 1}}
      - new_view: {format: $g.internal, level: 1, layer: 2}
      - bind_for_drawing: {}
      - draw: {format: $g.internal, size: [8, 8], is: {pattern: 1, from: [0, 0, 2]}}
      - compressed_tex_sub_image: {size: [8, 8], format: $g.internal, bytes: 4 * $g.bytes, data: {pattern: 2}}
      - level_range: {target: GL_TEXTURE_2D_ARRAY, base: 1}
      - draw: {format: $f.internal, target: GL_TEXTURE_2D_ARRAY, layer: 2, size: [8, 8], is: {pattern: 2}}
      - draw: {format: $f.internal, target: GL_TEXTURE_2D_ARRAY, layer: 0, size: [8, 8], is: {pattern: 1}}

  - name: depth_and_stencil_at_once
    about: A view can sample the stencil of a texture while the original samples its depth.
    covers: [state.own-parameters, behaviour.selection]
    needs: gl >= 4.3 or es >= 3.1 or GL_ARB_stencil_texturing
    matrix: {f: formats where sized and depth and stencil}
    steps:
      - patterned_storage: {internal_format: $f.internal, format: $f.format, type: $f.type}
      - new_view: {format: $f.internal, level: 1}
      - bind_for_drawing: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_STENCIL_INDEX]
      - draw: {format: $f.internal, aspect: stencil, size: [4, 2], is: {pattern: 2}}
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {format: $f.internal, size: [4, 2], is: {pattern: 2}}
