api: [gles2, gles3]
cases:
  - name: a_glyph_lands_in_its_cell
    steps:
      - glGenTextures: [1]
        as: atlas
      - glBindTexture: [GL_TEXTURE_2D, $atlas]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 16, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, black]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 9, 2, 5, 3, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - texels:
          texture: $atlas
          size: [16, 8]
          is: {layers: [black, {pattern: 1, at: [9, 2], size: [5, 3]}]}
