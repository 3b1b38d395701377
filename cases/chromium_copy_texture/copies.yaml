spec: chromium_copy_texture
define:
  r: [255, 0, 0, 255]
  g: [0, 255, 0, 255]
  b: [0, 0, 255, 255]
  w: [255, 255, 255, 255]
cases:
  - name: defines_the_destination
    about: The destination takes the source's size and texels, whatever it had, and is no sibling of it.
    covers: [behaviour.copy]
    matrix:
      before: {empty: {size: [0, 0]}, smaller: {size: [2, 2]}, same: {size: [8, 4]}, larger: {size: [16, 16]}}
    steps:
      - filled_texture: {as: source}
      - filled_texture: {as: dest, size: $before.size, data: blue}
      - copy: []
      - draw: {size: [8, 4], is: {pattern: 1}}
      - tex_sub_image: {size: [8, 4], data: red}
      - texels: {texture: $source, size: [8, 4], is: {pattern: 1}}

  - name: takes_the_source_as_it_is_then
    about: A copy has what was just rendered to the source, and not what is uploaded later.
    covers: [behaviour.copy]
    matrix:
      call: $both
    steps:
      - two_textures: []
      - new_framebuffer: []
      - framebuffer_texture: {texture: $source}
      - need_complete_framebuffer: []
      - clear_to: {green: 1}
      - $call: []
      - glBindTexture: [GL_TEXTURE_2D, $source]
      - tex_sub_image: {size: [8, 4], data: red}
      - dest_is: [green]

  - name: between_levels
    about: Any level can be copied to any other, and the rest of the destination stays.
    covers: [behaviour.copy]
    api: [gles3]
    matrix:
      call: $both
    steps:
      - filled_texture: {as: source, size: [32, 16], data: red}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - tex_sub_image: {level: 2, size: [8, 4], data: {pattern: 1}}
      - filled_texture: {as: dest, size: [16, 8], data: blue}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - $call: {from_level: 2, level: 1}
      - texels: {texture: $dest, level: 1, size: [8, 4], is: {pattern: 1}}
      - texels: {texture: $dest, level: 0, size: [16, 8], is: blue}
      - texels: {texture: $dest, level: 2, size: [4, 2], is: blue}

  - name: to_a_cube_face
    about: Only the named face changes.
    covers: [behaviour.targets]
    matrix:
      face: [GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z]
    steps:
      - filled_texture: {as: source, size: [4, 4]}
      - nearest_texture: {as: dest, target: GL_TEXTURE_CUBE_MAP}
      - for: {each: $library.cube_faces}
        do: [tex_image: {target: $each, size: [4, 4], data: blue}]
      - copy: {target: $face}
      - for: {each: $library.cube_faces}
        do:
          - if: $each == $face
            then: [draw: {target: $each, size: [4, 4], is: {pattern: 1}}]
            else: [draw: {target: $each, size: [4, 4], is: blue}]

  - name: from_an_external_texture
    about: An external texture's image can be copied.
    covers: [behaviour.targets]
    needs: GL_OES_EGL_image_external and EGL_KHR_gl_texture_2D_image
    matrix:
      call: $both
    steps:
      - two_textures: []
      - eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
        as: image
      - nearest_texture: {as: external, target: GL_TEXTURE_EXTERNAL_OES}
      - glEGLImageTargetTexture2DOES: [GL_TEXTURE_EXTERNAL_OES, $image]
      - $call: {from: $external}
      - dest_is: [{pattern: 1}]

  - name: through_a_rectangle
    about: A rectangle texture can be both destination and source.
    covers: [behaviour.targets]
    needs: GL_ANGLE_texture_rectangle
    steps:
      - two_textures: []
      - new_texture: {as: rectangle, target: GL_TEXTURE_RECTANGLE}
      - copy: {target: GL_TEXTURE_RECTANGLE, to: $rectangle}
      - copy: {from: $rectangle}
      - dest_is: [{pattern: 1}]

  - name: flipped
    about: The rows change places, and the columns do not.
    covers: [behaviour.flip]
    steps:
      - filled_texture: {as: source, size: [2, 2], data: {texels: [$r, $g, $b, $w]}}
      - nearest_texture: {as: dest}
      - copy: {flip: GL_TRUE}
      - draw: {size: [2, 2], is: {texels: [$b, $w, $r, $g]}}

  - name: a_flipped_region
    about: A region is flipped within itself.
    covers: [behaviour.flip, behaviour.region]
    steps:
      - filled_texture: {as: source, size: [1, 4], data: {texels: [$r, $g, $b, $r]}}
      - filled_texture: {as: dest, size: [1, 4], data: white}
      - copy_part: {start: [0, 0], at: [0, 1], size: [1, 2], flip: GL_TRUE}
      - draw: {size: [1, 4], is: {texels: [$w, $g, $r, $w]}}

  - name: alpha
    about: Colour is multiplied or divided by alpha, and both flags together leave it alone.
    covers: [behaviour.alpha]
    matrix:
      call: $both
      flags:
        premultiply: {multiply: GL_TRUE, divide: GL_FALSE, gives: [50, 30, 10, 128]}
        unmultiply: {multiply: GL_FALSE, divide: GL_TRUE, gives: [199, 120, 40, 128]}
        both: {multiply: GL_TRUE, divide: GL_TRUE, gives: [100, 60, 20, 128]}
    steps:
      - filled_texture: {as: source, data: {color: [100, 60, 20, 128]}}
      - filled_texture: {as: dest, data: blue}
      - $call: {premultiply: $flags.multiply, unmultiply: $flags.divide}
      - dest_is: [{color: $flags.gives, within: 2}]

  - name: a_region
    about: A region lands at its offset, up to the last row and column, and the rest stays.
    covers: [behaviour.region]
    matrix:
      storage:
        mutable: {immutable: false}
        immutable: {immutable: true, api: [gles3]}
    steps:
      - two_textures: []
      - if: $storage.immutable
        then:
          - tex_storage: {size: [8, 4]}
          - tex_sub_image: {size: [8, 4], data: blue}
      - copy_part: {start: [1, 1], at: [5, 2], size: [3, 2]}
      - copy_part: {size: [0, 0]}
      - dest_is: [{layers: [blue, {pattern: 1, from: [1, 1], at: [5, 2], size: [3, 2]}]}]

  - name: whatever_the_state
    about: Masks, tests, culling and the source's own parameters do not touch a copy, and stay as they were.
    covers: [behaviour.apart-from-state]
    matrix:
      call: $both
    steps:
      - two_textures: []
      - glBindTexture: [GL_TEXTURE_2D, $source]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
      - if: es >= 3.0
        then:
          - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ZERO]
          - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 2]
      - glColorMask: [GL_FALSE, GL_TRUE, GL_FALSE, GL_FALSE]
      - glScissor: [0, 0, 1, 1]
      - glViewport: [1, 2, 3, 4]
      - for: {capability: [GL_SCISSOR_TEST, GL_CULL_FACE]}
        do: [glEnable: [$capability]]
      - $call: []
      - state_is: [GL_TEXTURE_BINDING_2D, $source]
      - state_is: [GL_FRAMEBUFFER_BINDING, 0]
      - state_is: [GL_CURRENT_PROGRAM, 0]
      - state_is: [GL_VIEWPORT, [1, 2, 3, 4]]
      - parameter_is: {pname: GL_TEXTURE_MAG_FILTER, value: GL_LINEAR}
      - dest_is: [{pattern: 1}]
