spec: texture_objects
api: [gl, glcore, gles3]
cases:
  - name: colour_texture_is_not_compared
    about: The comparison mode applies to depth textures alone, so a colour texture is sampled as usual.
    covers: [behaviour.magnification]
    steps:
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE]
      - draw: {size: [4, 2], is: {pattern: 1}}

  - name: fraction_turns_generation_on
    about: Any float but zero is true, also one that would round to zero.
    covers: [state.set-conversion]
    api: [gl]
    steps:
      - glTexParameterf: [GL_TEXTURE_2D, GL_GENERATE_MIPMAP, 0.25]
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_GENERATE_MIPMAP]
        returns: GL_TRUE
