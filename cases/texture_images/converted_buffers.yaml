# A driver copies straight from an unpack buffer where it believes that the bytes are already those of the texture.
spec: texture_images
api: [gles3]
cases:
  - name: every_type
    about: An update from a buffer converts each type that the format takes, at an offset that is no multiple of a texel.
    covers: [behaviour.unpack-buffer, behaviour.formats]
    matrix:
      f: formats GL_RGBA4 GL_RGB5_A1 GL_RGB565 GL_R16F GL_RGB16F GL_RGBA16F GL_R11F_G11F_B10F GL_RGB9_E5 GL_RGB32F GL_RGB8_SNORM
        GL_SRGB8 GL_DEPTH_COMPONENT16 GL_DEPTH_COMPONENT24
    steps:
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - tex_storage: {target: GL_TEXTURE_2D_ARRAY, internal_format: $f.internal, size: [5, 3, 3]}
      - let: {seed: 0}
      - for: {type: $f.types}
        do:
          - for: {offset: [0, 4]}
            do:
              - let: {seed: $seed + 1}
              - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 512}
              - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, $offset, 480, {pattern: $seed, size: [5, 3, 20], format: $f.format, type: $type}]
              - tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, at: [0, 0, 1], size: [5, 3, 2], format: $f.format, type: $type, data: {offset: $offset}}
              - draw: {target: GL_TEXTURE_2D_ARRAY, format: $f.internal, layer: 2, size: [5, 3],
                  is: {pattern: $seed, from: [0, 0, 1], stored: $type}}

  - name: persistently_mapped
    about: A buffer that is mapped persistently still serves uploads and reads.
    covers: [behaviour.unpack-buffer, behaviour.pack-buffer]
    extensions: [GL_EXT_buffer_storage]
    steps:
      - source: [GL_RGBA]
      - {glGenBuffers: [1], as: buffer}
      - glBindBuffer: [GL_PIXEL_PACK_BUFFER, $buffer]
      - glBufferStorage: [GL_PIXEL_PACK_BUFFER, 128, null, GL_MAP_READ_BIT | GL_MAP_PERSISTENT_BIT]
      - {glMapBufferRange: [GL_PIXEL_PACK_BUFFER, 0, 128, GL_MAP_READ_BIT | GL_MAP_PERSISTENT_BIT], returns: 1}
      - {glReadPixels: [0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE], offset: 0}
      - glBindBuffer: [GL_PIXEL_PACK_BUFFER, 0]
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $buffer]
      - filled_texture: {data: {offset: 0}}
      - tex_sub_image: {at: [0, 3], size: [8, 1], data: {offset: 0}}
      - texels: {texture: $tex, size: [8, 4], is: {layers: [{pattern: 100}, {pattern: 100, at: [0, 3]}]}}
