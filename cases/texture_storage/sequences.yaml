spec: texture_storage
api: [gl, glcore, gles3]
cases:
  - name: storage_replaces_a_sampled_image
    about: A draw after TexStorage samples the new storage, and not the image that an earlier draw sampled.
    covers: [state.chain]
    steps:
      - {glGenTextures: [1], as: tex}
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 7, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - draw: {size: [7, 1], is: red}
      - glTexStorage2D: [GL_TEXTURE_2D, 3, GL_RGBA8, 8, 1]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 8, 1, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - draw: {size: [8, 1], is: green}

  - name: tall_cube_map_has_room_for_its_levels
    about: The longer side bounds the levels, so a tall cube map is refused for its shape alone.
    covers: [errors.image-rules]
    steps:
      - {glGenTextures: [1], as: tex}
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $tex]
      - glTexStorage2D: [GL_TEXTURE_CUBE_MAP, 2, GL_RGBA8, 1, 4]
        error: GL_INVALID_VALUE
