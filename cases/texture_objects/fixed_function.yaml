spec: texture_objects
api: [gl]
needs: gl >= 3.1
define:
  new_canvas:
    steps:
      - filled_texture: {as: canvas, size: [1, 1], internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $canvas}
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - glViewport: [0, 0, 1, 1]
      - glColor4f: [0.8, 0.4, 0.2, 0.6]
  primary: {color: [204, 102, 51, 153]}
  one_texel:
    takes: [target, data, internal_format: GL_RGBA8]
    steps:
      - nearest_texture: {target: $target}
      - if: $target == GL_TEXTURE_CUBE_MAP
        then: [{for: {face: $faces}, do: [tex_image: {target: $face, internal_format: $internal_format, size: [1, 1], data: $data}]}]
        else: [tex_image: {target: $target, internal_format: $internal_format, size: [1, 1, 1], data: $data}]
  triangle_is:
    takes: [colour]
    steps:
      - glBegin: [GL_TRIANGLES]
      - glTexCoord4f: [0.5, 0.25, 0.25, 1]
      - for: {corner: [[-1, -1], [3, -1], [-1, 3]]}
        do: [glVertex2f: [$corner.0, $corner.1]]
      - glEnd: []
      - {glReadPixels: [0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: {layers: [$colour], within: 2}}
cases:
  - name: target_of_most_dimensions_wins
    about: Of the enabled targets the cube map comes first, then 3D, the rectangle, 2D and 1D.
    covers: [state.bindings]
    steps:
      - new_canvas: {}
      - glTexEnvi: [GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE]
      - for: {each: [[GL_TEXTURE_1D, red], [GL_TEXTURE_2D, green], [GL_TEXTURE_RECTANGLE, blue], [GL_TEXTURE_3D, yellow], [GL_TEXTURE_CUBE_MAP, white]]}
        do: [one_texel: [$each.0, $each.1], glEnable: [$each.0], triangle_is: $each.1]
      - for: {each: [[GL_TEXTURE_CUBE_MAP, yellow], [GL_TEXTURE_3D, blue], [GL_TEXTURE_RECTANGLE, green], [GL_TEXTURE_2D, red], [GL_TEXTURE_1D, $primary]]}
        do: [glDisable: [$each.0], triangle_is: $each.1]

  - name: base_format_decides_what_is_replaced
    about: A texture leaves the fragment's own colour or alpha where its base format has none, also after it is redefined.
    covers: [state.redefinition]
    steps:
      - new_canvas: {}
      - glEnable: [GL_TEXTURE_2D]
      - nearest_texture: {}
      - for:
          each:
            - {format: GL_RGBA8, replaced: [128, 255, 0, 85], modulated: [102, 102, 0, 51]}
            - {format: GL_RGB8, replaced: [128, 255, 0, 153], modulated: [102, 102, 0, 153]}
            - {format: GL_ALPHA8, replaced: [204, 102, 51, 85], modulated: [204, 102, 51, 51]}
            - {format: GL_LUMINANCE8, replaced: [128, 128, 128, 153], modulated: [102, 51, 26, 153]}
            - {format: GL_LUMINANCE8_ALPHA8, replaced: [128, 128, 128, 85], modulated: [102, 51, 26, 51]}
            - {format: GL_INTENSITY8, replaced: [128, 128, 128, 128], modulated: [102, 51, 26, 77]}
        do:
          - tex_image: {internal_format: $each.format, size: [1, 1], data: {color: [128, 255, 0, 85]}}
          - triangle_is: {color: $each.modulated}
          - glTexEnvi: [GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE]
          - triangle_is: {color: $each.replaced}
          - glTexEnvi: [GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE]

  - name: idle_units_are_passed_over
    about: A unit that is disabled or incomplete hands the colour on to the next.
    covers: [state.bindings, state.active-unit]
    steps:
      - new_canvas: {}
      - one_texel: [GL_TEXTURE_2D, black]
      - glActiveTexture: [GL_TEXTURE1]
      - one_texel: [GL_TEXTURE_2D, yellow]
      - glEnable: [GL_TEXTURE_2D]
      - triangle_is: {color: [204, 102, 0, 153]}
      - tex_image: {size: [0, 0]}
      - triangle_is: $primary
      - glActiveTexture: [GL_TEXTURE0]
      - one_texel: [GL_TEXTURE_1D, green]
      - glEnable: [GL_TEXTURE_1D]
      - triangle_is: {color: [0, 102, 0, 153]}

  - name: pop_after_a_deletion
    about: A texture that was deleted since the push does not keep the other units from getting theirs back.
    covers: [behaviour.attribute-stack, behaviour.delete]
    steps:
      - new_canvas: {}
      - one_texel: [GL_TEXTURE_2D, yellow]
      - glEnable: [GL_TEXTURE_2D]
      - glActiveTexture: [GL_TEXTURE1]
      - filled_texture: {as: doomed, data: black}
      - glPushAttrib: [GL_TEXTURE_BIT]
      - glDeleteTextures: [1, [$doomed]]
      - glActiveTexture: [GL_TEXTURE0]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - triangle_is: $primary
      - glPopAttrib: []
      - triangle_is: {color: [204, 102, 0, 153]}
      - glActiveTexture: [GL_TEXTURE0]
      - state_is: [GL_TEXTURE_BINDING_2D, $tex]

  - name: pop_restores_the_environment
    about: A pop restores each unit's function and its bias on the level of detail.
    covers: [behaviour.attribute-stack]
    steps:
      - new_canvas: {}
      - glActiveTexture: [GL_TEXTURE1]
      - one_texel: [GL_TEXTURE_2D, yellow]
      - glEnable: [GL_TEXTURE_2D]
      - glTexEnvf: [GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 0.5]
      - glPushAttrib: [GL_TEXTURE_BIT]
      - glTexEnvi: [GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE]
      - glTexEnvf: [GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 2]
      - triangle_is: yellow
      - glPopAttrib: []
      - triangle_is: {color: [204, 102, 0, 153]}
      - {glGetTexEnvfv: [GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS], returns: 0.5}

  - name: pop_changes_completeness
    about: A level range or a filter that a pop restores decides anew whether the texture is complete.
    covers: [behaviour.attribute-stack]
    matrix: {p: {min_filter: [GL_TEXTURE_MIN_FILTER, GL_NEAREST], max_level: [GL_TEXTURE_MAX_LEVEL, 0]}}
    steps:
      - new_canvas: {}
      - glEnable: [GL_TEXTURE_2D]
      - glTexEnvi: [GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE]
      - new_texture: {}
      - tex_image: {size: [2, 2], data: green}
      - glPushAttrib: [GL_TEXTURE_BIT]
      - glTexParameteri: [GL_TEXTURE_2D, $p.0, $p.1]
      - triangle_is: green
      - glPopAttrib: []
      - triangle_is: $primary
