spec: texture_objects
cases:
  - name: parameters_survive
    about: Defining and redefining an image leaves every parameter and the binding alone.
    covers: [state.redefinition]
    matrix: {target: $drawable_targets}
    steps:
      - new_texture: [tex, $target.bind]
      - if: $target.bind == GL_TEXTURE_RECTANGLE
        then:
          - fill: [$target, 1]
          - upload: [$target, 2]
          - parameter_is: [$target.bind, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
        else:
          - change_parameters: [$target.bind]
          - upload: [$target, 1]
          - upload: [$target, 2]
          - parameters_are_changed: [$target.bind]
      - state_is: [$target.binding, $tex]

  - name: parameters_survive_other_commands
    about: Partial updates, copies and mipmap generation leave every parameter alone too.
    covers: [state.redefinition]
    needs: es or gl >= 3.0 or GL_ARB_framebuffer_object
    steps:
      - new_texture: [source, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - attach: [fbo, GL_FRAMEBUFFER, GL_TEXTURE_2D, $source]
      - need_complete: []
      - new_texture: [tex, GL_TEXTURE_2D]
      - change_parameters: [GL_TEXTURE_2D]
      - for: {n: [0, 2]}
        do:
          - glCopyTexImage2D: [GL_TEXTURE_2D, $n, GL_RGBA, 0, 0, 4, 4, 0]
          - glCopyTexSubImage2D: [GL_TEXTURE_2D, $n, 1, 0, 0, 0, 2, 1]
      - tex_image: {size: [16, 16], data: red}
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - tex_image: {level: 2, size: [4, 4], data: red}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - parameters_are_changed: [GL_TEXTURE_2D]

  - name: other_levels_survive
    about: A level may change size and format and come back, and the other levels keep their texels.
    covers: [state.redefinition]
    matrix: {changed: [0, 1, 2]}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - filters: [GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST]
      - for: {n: [0, 1, 2]}
        do:
          - tex_image: {level: $n, size: [4 >> $n, 1], data: {pattern: $n + 1}}
      - draw: {size: [4, 1], coords: [0, 0.5, 1, 0.5], is: {pattern: 1}}
      - glTexImage2D: [GL_TEXTURE_2D, $changed, GL_RGB, 8, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, red]
      - draw: {size: [4, 1], is: black}
      - tex_image: {level: $changed, size: [4 >> $changed, 1], data: {pattern: $changed + 11}}
      - for: {n: [0, 1, 2]}
        do:
          - draw: {size: [4 >> $n, 1], coords: [0, 0.5, 1, 0.5], is: {pattern: $n + 1 + 10 * ($n == $changed)}}

  - name: other_faces_survive
    about: A cube face may change size and come back, and the other faces keep their texels.
    covers: [state.redefinition]
    matrix: {changed: [0, 3, 5]}
    steps:
      - new_texture: [tex, GL_TEXTURE_CUBE_MAP]
      - filters: [GL_TEXTURE_CUBE_MAP, GL_NEAREST, GL_NEAREST]
      - for: {n: [0, 1, 2, 3, 4, 5]}
        do:
          - tex_image: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $n, size: [4, 4], data: {pattern: $n + 1}}
      - draw: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X, size: [4, 4], is: {pattern: 1}}
      - tex_image: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $changed, size: [8, 8], data: red}
      - tex_image: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $changed, size: [4, 4], data: {pattern: $changed + 11}}
      - for: {n: [0, 1, 2, 3, 4, 5]}
        do:
          - draw: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $n, size: [4, 4], is: {pattern: $n + 1 + 10 * ($n == $changed)}}

  - name: parameters_survive_a_new_shape
    about: Another size or format, no data, an empty image and immutable storage leave every parameter alone.
    covers: [state.redefinition]
    matrix: {target: {texture_2d: $flat, texture_cube_map: $targets.texture_cube_map}}
    steps:
      - new_texture: [tex, $target.bind]
      - upload: [$target, 1]
      - change_parameters: [$target.bind]
      - for: {n: [0, 2]}
        do:
          - tex_image: {target: $target.face, level: $n, size: [8 >> $n, 8 >> $n]}
          - glTexImage2D: [$target.face, $n, GL_RGB, 8 >> $n, 8 >> $n, 0, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, red]
          - tex_image: {target: $target.face, level: $n, size: [0, 0]}
      - parameters_are_changed: [$target.bind]
      - if: gl >= 4.2 or es >= 3.0
        then:
          - glTexStorage2D: [$target.bind, 6, GL_RGBA8, 32, 32]
          - parameters_are_changed: [$target.bind]

  - name: other_volume_levels_survive
    about: A level of a 3D or array texture may change size and come back, and the others keep their texels.
    covers: [state.redefinition]
    api: [glcore, gles3]
    matrix: {target: [GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY], changed: [0, 1]}
    steps:
      - new_texture: [tex, $target]
      - filters: [$target, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST]
      - for: {n: [2, 0, 1]}
        do:
          - glTexImage3D: [$target, $n, GL_RGBA, 4 >> $n, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $n + 1}]
      - draw: {target: $target, size: [4, 1], coords: [0, 0.5, 1, 0.5], is: {pattern: 1}}
      - glTexImage3D: [$target, $changed, GL_RGBA, 8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glTexImage3D: [$target, $changed, GL_RGBA, 4 >> $changed, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $changed + 11}]
      - for: {n: [0, 1, 2]}
        do:
          - draw: {target: $target, size: [4 >> $n, 1], coords: [0, 0.5, 1, 0.5], is: {pattern: $n + 1 + 10 * ($n == $changed)}}

  - name: parameters_change_no_image
    about: Changing every parameter and changing it back leaves each level as it was.
    covers: [state.per-object]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - for: {n: [0, 1, 2]}
        do:
          - tex_image: {level: $n, size: [4 >> $n, 1], data: {pattern: $n + 1}}
      - filters: [GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST]
      - draw: {size: [4, 1], is: {pattern: 1}}
      - change_parameters: [GL_TEXTURE_2D]
      - for: {p: $parameters}
        do:
          - if: $p.when
            then:
              - glTexParameteri: [GL_TEXTURE_2D, $p.name, $p.initial]
      - if: gl >= 4.6 or GL_EXT_texture_filter_anisotropic
        then:
          - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY, 1]
      - filters: [GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST]
      - for: {n: [0, 1, 2]}
        do:
          - draw: {size: [4 >> $n, 1], coords: [0, 0.5, 1, 0.5], is: {pattern: $n + 1}}

  - name: parameters_survive_on_every_target
    about: Partial updates and mipmap generation leave the parameters of every kind of texture alone.
    covers: [state.redefinition]
    needs: es or gl >= 3.0 or GL_ARB_framebuffer_object
    steps:
      - new_texture: [source, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - attach: [fbo, GL_FRAMEBUFFER, GL_TEXTURE_2D, $source]
      - need_complete: []
      - for:
          target: {line: $kinds.texture_1d, volume: $kinds.texture_3d, cube: $kinds.texture_cube_map,
                   lines: $kinds.texture_1d_array, layers: $kinds.texture_2d_array}
        do:
          - if: $target.when
            then:
              - new_texture: [tex, $target.bind]
              - upload: [$target, 2]
              - glGenerateMipmap: [$target.bind]
              - change_parameters: [$target.bind]
              - if: $target.dims == 1
                then:
                  - glTexSubImage1D: [$target.face, 0, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, red]
                  - glCopyTexSubImage1D: [$target.face, 0, 1, 0, 0, 2]
              - if: $target.dims == 2
                then:
                  - glTexSubImage2D: [$target.face, 0, 1, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, red]
                  - glCopyTexSubImage2D: [$target.face, 0, 1, 0, 0, 0, 2, 1]
              - if: $target.dims == 3
                then:
                  - glTexSubImage3D: [$target.face, 0, 1, 0, 0, 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red]
                  - glCopyTexSubImage3D: [$target.face, 0, 1, 0, 0, 0, 0, 2, 1]
              - glGenerateMipmap: [$target.bind]
              - parameters_are_changed: [$target.bind]
