spec: texture_images
api: [glcore, gles3]
cases:
  - name: update_of_several_layers_follows_a_clear
    about: An update that spans a layer which was just cleared lands after the clear, and before the next use of the framebuffer.
    covers: [behaviour.attachment]
    matrix:
      t: targets GL_TEXTURE_2D_ARRAY GL_TEXTURE_3D GL_TEXTURE_CUBE_MAP_ARRAY
      storage:
        mutable: {level: 0, immutable: 0}
        immutable_level: {level: 1, immutable: 1, needs: es or gl >= 4.2 or GL_ARB_texture_storage}
      next: {read: {draws: 0, clears: 0}, draw: {draws: 1, clears: 0}, clear: {draws: 0, clears: 1}}
    steps:
      - filled_texture: {as: blue_texture, data: blue}
      - nearest_texture: {target: $t.target}
      - if: $storage.immutable
        then:
          - tex_storage: {target: $t.target, levels: 2, size: [8, 8, "6 + 6 * ($t.axes == 3)"]}
          - tex_sub_image: {target: $t.target, level: 1, size: [4, 4, 6], data: yellow}
        else: [tex_image: {target: $t.target, internal_format: GL_RGBA8, size: [4, 4, 6], data: yellow}]
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: $t.target, level: $storage.level, layer: 2}
      - need_complete_framebuffer: {}
      - clear_to: {red: 1}
      - tex_sub_image: {target: $t.target, level: $storage.level, at: [1, 0, 1], size: [3, 4, 3], data: green}
      - if: $next.draws
        then:
          - render: {size: [4, 1]}
          - layer_is: {layers: [red, {color: green, at: [1, 0], size: [3, 4]}, {color: blue, size: [4, 1]}]}
        else:
          - if: $next.clears
            then: [clear_to: {blue: 1}, layer_is: blue]
            else: [layer_is: {layers: [red, {color: green, at: [1, 0], size: [3, 4]}]}]
      - for: {layer: [1, 3]}
        do: [other_layer_is: {layers: [yellow, {color: green, at: [1, 0], size: [3, 4]}]}]
      - for: {layer: [0, 4]}
        do: [other_layer_is: yellow]
define:
  # Through the framebuffer first, because sampling makes a driver catch up.
  layer_is:
    takes: [is]
    steps:
      - {glReadPixels: [0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: $is}
      - level_range: {target: $t.target, base: $storage.level}
      - draw: {target: $t.target, layer: 2, size: [4, 4], is: $is}
  other_layer_is:
    takes: [is]
    steps:
      - texels: {texture: $tex, target: $t.target, level: $storage.level, layer: $layer, size: [4, 4], is: $is}
