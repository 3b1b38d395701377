spec: texture_storage
define:
  shape: $shapes.texture_2d
  # Blocks of 4 by 4 texels of one colour.
  compressed:
    etc2: {internal: GL_COMPRESSED_RGB8_ETC2, block: [204, 51, 119, 0, 0, 0, 0, 0], shows: [206, 53, 121, 255], api: [glcore, gles3], needs: es or gl >= 4.3}
    dxt1: {internal: GL_COMPRESSED_RGB_S3TC_DXT1_EXT, block: [224, 255, 0, 0, 0, 0, 0, 0], shows: [255, 255, 0, 255], api: [gl, gles2],
      needs: GL_EXT_texture_compression_s3tc or es and GL_EXT_texture_compression_dxt1}
cases:
  - name: sized
    about: A level above the base takes the pixels of its format, and keeps only that format's components.
    covers: [state.format]
    matrix:
      form: $forms
      f:
        rgb8: {internal: GL_RGB8, format: GL_RGB, type: GL_UNSIGNED_BYTE}
        rgba4: {internal: GL_RGBA4, format: GL_RGBA, type: GL_UNSIGNED_SHORT_4_4_4_4, api: [gles2, gles3]}
        rgb5_a1: {internal: GL_RGB5_A1, format: GL_RGBA, type: GL_UNSIGNED_SHORT_5_5_5_1, api: [gles2, gles3]}
        rgb565: {internal: GL_RGB565, format: GL_RGB, type: GL_UNSIGNED_SHORT_5_6_5, api: [gles2, gles3]}
        alpha8: {internal: GL_ALPHA8, format: GL_ALPHA, type: GL_UNSIGNED_BYTE, api: [gl, gles2]}
        luminance8: {internal: GL_LUMINANCE8, format: GL_LUMINANCE, type: GL_UNSIGNED_BYTE, api: [gl, gles2]}
        luminance8_alpha8: {internal: GL_LUMINANCE8_ALPHA8, format: GL_LUMINANCE_ALPHA, type: GL_UNSIGNED_BYTE, api: [gl, gles2]}
        rg8: {internal: GL_RG8, format: GL_RG, type: GL_UNSIGNED_BYTE, api: [glcore, gles3]}
        rgb16f: {internal: GL_RGB16F, format: GL_RGB, type: GL_HALF_FLOAT, api: [glcore, gles3]}
    steps:
      - new_shape: []
      - storage: {target: GL_TEXTURE_2D, levels: 4, internal_format: $f.internal}
      - glTexSubImage2D: [GL_TEXTURE_2D, 1, 0, 0, 2, 4, $f.format, $f.type, {pattern: 1}]
      - draw: {size: [2, 4], is: {pattern: 1, stored: [$f.format, $f.type, $f.internal]}}
      - if: es and $f.format != GL_RGBA
        then: [tex_sub_image: {target: $shape.image, level: 1, size: [2, 4], data: red, error: GL_INVALID_OPERATION}]

  - name: on_every_target
    about: Storage of each target lacks the alpha that its format lacks, and is sRGB if its format is.
    covers: [state.format]
    matrix: {form: $lean_forms, shape: $common}
    steps:
      - for: {f: {rgb8: [GL_RGB8, GL_RGB, [188, 100, 230, 255]], srgb8_alpha8: [GL_SRGB8_ALPHA8, GL_RGBA, [128, 32, 202, 77]]}}
        do:
          - new_shape: []
          - storage: {internal_format: $f.0, size: [1, 1, 1]}
          - if: $shape.dims == 3
            then: [glTexSubImage3D: [$shape.image, 0, 0, 0, 0, 1, 1, 1, $f.1, GL_UNSIGNED_BYTE, &given {color: [188, 100, 230, 77]}]]
            else: [glTexSubImage2D: [$shape.image, 0, 0, 0, 1, 1, $f.1, GL_UNSIGNED_BYTE, *given]]
          - draw: {target: $shape.image, size: [1, 1], is: {color: $f.2, within: 2}}

  - name: every_sized_format
    about: Each sized format of ES 3.0 can be allocated, and each level reports it.
    covers: [state.format]
    needs: gl >= 3.3 or es >= 3.0
    matrix: {form: $lean_forms}
    steps:
      - for:
          internal: [GL_R8, GL_R8_SNORM, GL_RG8_SNORM, GL_RGB8_SNORM, GL_RGBA8_SNORM, GL_RGB10_A2, GL_RGB10_A2UI, GL_SRGB8, GL_SRGB8_ALPHA8,
            GL_R16F, GL_RG16F, GL_RGBA16F, GL_R32F, GL_RG32F, GL_RGB32F, GL_RGBA32F, GL_R11F_G11F_B10F, GL_RGB9_E5,
            GL_R8I, GL_R8UI, GL_R16I, GL_R16UI, GL_R32I, GL_R32UI, GL_RG8I, GL_RG8UI, GL_RG16I, GL_RG16UI, GL_RG32I, GL_RG32UI,
            GL_RGB8I, GL_RGB8UI, GL_RGB16I, GL_RGB16UI, GL_RGB32I, GL_RGB32UI, GL_RGBA8I, GL_RGBA8UI, GL_RGBA16I, GL_RGBA16UI, GL_RGBA32I, GL_RGBA32UI,
            GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32F, GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8]
        do:
          - new_shape: []
          - storage: {target: GL_TEXTURE_2D, levels: 2, internal_format: $internal}
          - immutable_is: [GL_TRUE]
          - if: gl or es >= 3.1
            then: [{glGetTexLevelParameteriv: [GL_TEXTURE_2D, 1, GL_TEXTURE_INTERNAL_FORMAT], returns: $internal}]

  - name: compressed
    about: A compressed format has levels smaller than a block too, takes blocks as updates, and cannot be redefined.
    covers: [state.format, errors.redefinition]
    matrix: {form: $forms, f: $compressed}
    steps:
      - new_shape: []
      - storage: {target: GL_TEXTURE_2D, levels: 3, internal_format: $f.internal, size: [4, 4]}
      - for: {n: [0, 1, 2]}
        do: [glCompressedTexSubImage2D: [GL_TEXTURE_2D, $n, 0, 0, 4 >> $n, 4 >> $n, $f.internal, 8, $f.block]]
      - {glCompressedTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 4, 4, 0, 8, {zeros: 8}], error: GL_INVALID_OPERATION}
      - draw: {size: [4, 4], is: {color: $f.shows}}
      - draw: {size: [1, 1], is: {color: $f.shows}}

  - name: compressed_volume
    about: ETC2 is for arrays, and not for 3D textures.
    covers: [errors.image-rules]
    api: [gles3]
    matrix: {shape: {texture_3d: $shapes.texture_3d}}
    steps:
      - new_shape: []
      - {glTexStorage3D: [GL_TEXTURE_3D, 1, GL_COMPRESSED_RGB8_ETC2, 4, 4, 4], error: GL_INVALID_OPERATION}
      - immutable_is: [GL_FALSE]
      - {glGenTextures: [1], as: layered}
      - glBindTexture: [GL_TEXTURE_2D_ARRAY, $layered]
      - glTexStorage3D: [GL_TEXTURE_2D_ARRAY, 1, GL_COMPRESSED_RGB8_ETC2, 4, 4, 3]
