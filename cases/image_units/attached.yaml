spec: image_units
cases:
  - name: first_binding_while_attached
    about: A texture that is first bound to an image unit while it is attached still takes the next draw, also one that samples another of its levels.
    covers: [state.binding]
    matrix:
      t: targets GL_TEXTURE_2D GL_TEXTURE_2D_ARRAY GL_TEXTURE_3D GL_TEXTURE_CUBE_MAP
      earlier: {cleared: {draws: 0}, drawn: {draws: 1}}
    steps:
      - nearest_texture: {target: $t.target}
      - tex_storage: {target: $t.target, levels: 2, size: [8, 8, 4]}
      - tex_sub_image: {target: $t.image, size: [8, 8, "1 + 3 * ($t.dimensions == 3)"], data: green}
      - level_range: {target: $t.target, base: 0, max: 0}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: $t.image, level: 1}
      - need_complete_framebuffer: {}
      - clear_to: {red: 1}
      - if: $earlier.draws
        then: [render: {target: $t.image, size: [4, 1]}]
        else: [{glReadPixels: [0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: red}]
      - bind_image: {access: GL_READ_ONLY}
      - render: {target: $t.image, size: [4, 2]}
      - {glReadPixels: [0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: {layers: [red, {color: green, size: [4, 2]}]}}
      - texels: {texture: $tex, target: $t.image, level: 1, size: [4, 4], is: {layers: [red, {color: green, size: [4, 2]}]}}
      - draw: {target: $t.image, size: [8, 8], is: green}
