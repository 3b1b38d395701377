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
    needs: gl >= 4.3
    steps:
      - glTexParameterf: [GL_TEXTURE_2D, GL_GENERATE_MIPMAP, 0.25]
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_GENERATE_MIPMAP]
        returns: GL_TRUE

  - name: rectangle_takes_a_maximum_level
    about: Of a rectangle texture's level range, only the base level must be 0.
    covers: [state.parameter-values]
    api: [glcore]
    steps:
      - glTexParameteri: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_MAX_LEVEL, 1]
        error: GL_NO_ERROR

  - name: compiled_scalar_border_is_refused
    about: A scalar command for the border colour is an error also when a display list runs it.
    covers: [behaviour.compiled]
    api: [gl]
    steps:
      - glNewList: [1, GL_COMPILE]
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 0.25]
      - glEndList: []
      - glCallList: [1]
        error: GL_INVALID_ENUM

  - name: compiled_float_is_rounded
    about: A float is rounded to the nearest enum also when a display list runs the command.
    covers: [behaviour.compiled, state.set-conversion]
    api: [gl]
    needs: gl >= 4.3
    steps:
      - glNewList: [1, GL_COMPILE]
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST - 0.25]
      - glEndList: []
      - glCallList: [1]
      - {glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER], returns: GL_NEAREST}

  - name: clamp_picks_the_filter_without_mipmaps
    about: The clamped level of detail decides between the two filters, also when neither uses mipmaps.
    covers: [behaviour.level-of-detail]
    steps:
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, {layers: [red, {color: green, at: [1, 0]}]}]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 1]
      - draw: {size: [4, 1], is: {layers: [red, {color: green, at: [2, 0]}]}}

  - name: maximum_level_and_swizzle_change_together
    about: A new maximum level holds in the next draw, also when the swizzle has changed with it.
    covers: [behaviour.swizzle, behaviour.level-of-detail]
    needs: es or gl >= 3.3
    steps:
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, white]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glTexImage2D: [GL_TEXTURE_2D, 2, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - draw: {size: [4, 4], is: white}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, GL_ONE]
      - draw: {size: [1, 1], is: yellow}

  - name: rectangle_is_magnified
    about: A rectangle texture that is drawn at twice its size goes through the magnification filter.
    covers: [behaviour.magnification]
    api: [gl, glcore]
    needs: gl >= 3.1
    steps:
      - glTexImage2D: [GL_TEXTURE_RECTANGLE, 0, GL_RGBA8, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {layers: [red, {color: green, at: [3, 0]}]}]
      - glTexParameteri: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - draw: {target: GL_TEXTURE_RECTANGLE, size: [16, 8], coords: [0, 0, 8, 4], is: {layers: [red, {color: green, at: [6, 0]}]}}
