spec: texture_views
define:
  # Level 1 of layer 3 of the array $tex, as the bound 2D texture $view. Both have been sampled.
  inner_view:
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - draw: {target: GL_TEXTURE_2D_ARRAY, layer: 3, size: [4, 4], is: $inner}
      - new_view: {level: 1, levels: 2, layer: 3}
      - bind_for_drawing: {levels: 2}
      - draw: {size: [4, 4], is: $inner}
  inner: {pattern: 2, from: [0, 0, 3]}
  # Checks through both textures that 2 by 3 texels at (1, 1) of the view are green, and that nothing else changed.
  patch_is_shared:
    steps:
      - draw: {size: [4, 4], is: &patched {layers: [$inner, {color: green, at: [1, 1], size: [2, 3]}]}}
      - draw: {target: GL_TEXTURE_2D_ARRAY, layer: 3, size: [4, 4], is: *patched}
      - level_holds: {target: GL_TEXTURE_2D_ARRAY, level: 1, is: {layers: [{pattern: 2}, {color: green, at: [1, 1, 3], size: [2, 3, 1]}]}}
      - level_holds: {target: GL_TEXTURE_2D_ARRAY, is: {pattern: 1}}
  green_source:
    steps:
      - filled_texture: {as: source, data: green, internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source}
cases:
  - name: layers_on_another_target
    about: A view of later levels and layers shows them from 0 on, to a framebuffer and to sampling.
    covers: [behaviour.selection]
    matrix:
      t: targets GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP GL_TEXTURE_CUBE_MAP_ARRAY
      v: targets GL_TEXTURE_2D GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP GL_TEXTURE_CUBE_MAP_ARRAY
    steps:
      - patterned_storage: {target: $t.target}
      - let: {count: "max(6 * $v.cube, 1 + 2 * $v.array)"}
      - let: {first: "min($d - $count, 5)"}
      - new_view: {target: $v.target, level: 1, levels: 2, layer: $first, layers: $count}
      - bind_for_drawing: {target: $v.target, levels: 2}
      - for: {n: [0, 1]}
        do:
          - slices_hold: {texture: $view, target: $v.target, level: $n, size: [4 >> $n, 4 >> $n, $count], is: {pattern: 2 + $n, from: [0, 0, $first]}}
          - if: $v.array
            then: [draw: {target: $v.target, layer: 2, lod: $n, size: [4 >> $n, 4 >> $n], is: {pattern: 2 + $n, from: [0, 0, $first + 2]}}]
            else: [draw: {target: $v.image, lod: $n, size: [4 >> $n, 4 >> $n], is: {pattern: 2 + $n, from: [0, 0, $first]}}]

  - name: rows_of_an_array
    about: The layers of a one-dimensional array are its rows.
    covers: [behaviour.selection, behaviour.shared]
    api: [glcore]
    matrix: {v: targets GL_TEXTURE_1D GL_TEXTURE_1D_ARRAY}
    steps:
      - patterned_storage: {target: GL_TEXTURE_1D_ARRAY}
      - new_view: {target: $v.target, level: 1, layer: 2, layers: 1 + $v.array}
      - bind_for_drawing: {target: $v.target}
      - draw: {target: $v.target, size: [4, 1], is: {pattern: 2, from: [0, 2]}}
      - {glGetTexImage: [$v.target, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [4, 1 + $v.array], returns: {pattern: 2, from: [0, 2]}}
      - tex_sub_image: {target: $v.target, at: [1, $v.array], size: [2, 1], data: green}
      - level_holds: {target: GL_TEXTURE_1D_ARRAY, level: 1, is: {layers: [{pattern: 2}, {color: green, at: [1, 2 + $v.array], size: [2, 1]}]}}

  - name: textures_without_layers
    about: A texture without layers is viewed whole, on its own target or as an array of one.
    covers: [behaviour.selection]
    matrix:
      pair:
        line: {from: GL_TEXTURE_1D, to: GL_TEXTURE_1D_ARRAY, level: 1, api: [glcore]}
        plane: {from: GL_TEXTURE_2D, to: GL_TEXTURE_2D_ARRAY, level: 1}
        volume: {from: GL_TEXTURE_3D, to: GL_TEXTURE_3D, level: 1}
        rectangle: {from: GL_TEXTURE_RECTANGLE, to: GL_TEXTURE_RECTANGLE, level: 0, api: [glcore]}
    steps:
      - patterned_storage: {target: $pair.from}
      - new_view: {target: $pair.to, level: $pair.level}
      - patterned_size: {target: $pair.from, level: $pair.level}
      - slices_hold: {texture: $view, target: $pair.to, size: [$w, $h, $d], is: {pattern: 1 + $pair.level}}
      - bind_for_drawing: {target: $pair.to}
      - draw: {target: $pair.to, r: 0.01, size: [$w, $h], is: {pattern: 1 + $pair.level}}

  - name: layer_is_clamped_to_the_view
    about: Sampling past the last layer of a view gives that layer, and not the data store's next.
    covers: [behaviour.selection]
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - new_view: {target: GL_TEXTURE_2D_ARRAY, layer: 2, layers: 2}
      - bind_for_drawing: {target: GL_TEXTURE_2D_ARRAY}
      - draw: {target: GL_TEXTURE_2D_ARRAY, r: 3, size: [8, 8], is: {pattern: 1, from: [0, 0, 3]}}
      - draw: {target: GL_TEXTURE_2D_ARRAY, r: -1, size: [8, 8], is: {pattern: 1, from: [0, 0, 2]}}

  - name: level_range
    about: The base and maximum levels count from the view's first level.
    covers: [behaviour.level-range]
    steps:
      - patterned_storage: {}
      - new_view: {level: 1, levels: 2}
      - bind_for_drawing: {levels: 2}
      - level_range: {base: 1, max: 1}
      - draw: {size: [2, 1], lod: 0, is: {pattern: 3}}
      - level_range: {max: 0}
      - draw: {size: [4, 2], lod: 1, is: {pattern: 2}}

  - name: update_through_the_view
    about: An update of a view lands at its level and layer of the data store.
    covers: [behaviour.shared]
    steps:
      - inner_view: {}
      - tex_sub_image: {at: [1, 1], size: [2, 3], data: green}
      - patch_is_shared: {}

  - name: update_through_the_original
    about: An update of the original shows in a view that has been sampled.
    covers: [behaviour.shared]
    steps:
      - inner_view: {}
      - tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, level: 1, at: [1, 1, 3], size: [2, 3, 1], data: green}
      - patch_is_shared: {}

  - name: update_from_a_buffer
    about: An update from an unpack buffer heeds the view's offsets too.
    covers: [behaviour.shared]
    steps:
      - inner_view: {}
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 24, data: {color: green, size: [2, 3], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
      - tex_sub_image: {at: [1, 1], size: [2, 3], data: {offset: 0}}
      - patch_is_shared: {}

  - name: copy_into_the_view
    about: A copy from a framebuffer heeds the view's offsets.
    covers: [behaviour.shared]
    steps:
      - green_source: {}
      - inner_view: {}
      - copy_tex_sub_image: {at: [1, 1], size: [2, 3]}
      - patch_is_shared: {}

  - name: render_to_the_view
    about: A framebuffer that has a view attached renders to its level and layer.
    covers: [behaviour.shared]
    steps:
      - inner_view: {}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $view}
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [1, 1, 2, 3]
      - clear_to: {green: 1}
      - patch_is_shared: {}

  - name: blit_into_the_view
    about: A blit heeds the view's offsets.
    covers: [behaviour.shared]
    steps:
      - green_source: {}
      - inner_view: {}
      - new_framebuffer: {as: destination, target: GL_DRAW_FRAMEBUFFER}
      - framebuffer_texture: {texture: $view, framebuffer: GL_DRAW_FRAMEBUFFER}
      - glBlitFramebuffer: [0, 0, 2, 3, 1, 1, 3, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST]
      - patch_is_shared: {}

  - name: clear_the_view
    about: ClearTexSubImage heeds the view's offsets.
    covers: [behaviour.shared]
    needs: gl >= 4.4 or GL_ARB_clear_texture or GL_EXT_clear_texture
    steps:
      - inner_view: {}
      - glClearTexSubImage: [$view, 0, 1, 1, 0, 2, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - patch_is_shared: {}

  - name: copy_image_both_ways
    about: CopyImageSubData heeds the offsets of a view on either side.
    covers: [behaviour.shared]
    needs: gl >= 4.3 or es >= 3.2 or GL_ARB_copy_image or GL_OES_copy_image or GL_EXT_copy_image
    steps:
      - green_source: {}
      - inner_view: {}
      - glCopyImageSubData: [$source, GL_TEXTURE_2D, 0, 0, 0, 0, $view, GL_TEXTURE_2D, 0, 1, 1, 0, 2, 3, 1]
      - patch_is_shared: {}
      - glCopyImageSubData: [$view, GL_TEXTURE_2D, 1, 0, 0, 0, $source, GL_TEXTURE_2D, 0, 0, 0, 0, 2, 2, 1]
      - texels: {texture: $source, size: [2, 2], is: {pattern: 3, from: [0, 0, 3]}}

  - name: generate_in_the_view
    about: GenerateMipmap of a view fills its own levels of its own layers, and no others.
    covers: [behaviour.shared]
    steps:
      - inner_view: {}
      - tex_sub_image: {size: [4, 4], data: green}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - level_holds: {target: GL_TEXTURE_2D_ARRAY, is: {pattern: 1}}
      - for: {n: [1, 2]}
        do: [level_holds: {target: GL_TEXTURE_2D_ARRAY, level: $n, is: {layers: [{pattern: 1 + $n}, {color: green, at: [0, 0, 3], size: [4, 4, 1]}]}}]

  - name: generate_stops_at_the_last_level
    about: GenerateMipmap leaves alone the levels of the data store that come after the view's.
    covers: [behaviour.shared]
    steps:
      - patterned_storage: {}
      - new_view: {levels: 2}
      - glBindTexture: [GL_TEXTURE_2D, $view]
      - tex_sub_image: {size: [8, 4], data: green}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - level_holds: {level: 1, is: green}
      - level_holds: {level: 2, is: {pattern: 3}}

  - name: read_back
    about: GetTexImage reads the view's level and layer, into memory or a buffer.
    covers: [behaviour.selection]
    api: [glcore]
    steps:
      - inner_view: {}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [4, 4], returns: $inner}
      - {glGetTexImage: [GL_TEXTURE_2D, 1, GL_BGRA, GL_FLOAT], size: [2, 2], returns: {pattern: 3, from: [0, 0, 3]}}
      - new_buffer: {target: GL_PIXEL_PACK_BUFFER, bytes: 64}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE], offset: 0}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 0, is: {layers: [$inner], size: [4, 4], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}

  - name: outlives_its_original
    about: A view keeps its texels, and can be written and viewed, after the textures before it are deleted.
    covers: [behaviour.lifetime]
    steps:
      - inner_view: {}
      - glDeleteTextures: [1, [$tex]]
      - patterned_storage: {as: other, target: GL_TEXTURE_2D_ARRAY, seed: 40}
      - draw: {size: [4, 4], is: $inner}
      - tex_sub_image: {level: 1, size: [2, 2], data: green}
      - new_view: {as: last, of: $view, level: 1}
      - glDeleteTextures: [1, [$view]]
      - bind_for_drawing: {texture: $last}
      - draw: {size: [2, 2], is: green}

  - name: original_outlives_its_view
    about: What was rendered to a view stays when the view is deleted at once.
    covers: [behaviour.lifetime]
    steps:
      - patterned_storage: {}
      - new_view: {level: 1}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $view}
      - clear_to: {green: 1}
      - glDeleteTextures: [1, [$view]]
      - draw: {size: [4, 2], is: green}
      - draw: {size: [8, 4], is: {pattern: 1}}
