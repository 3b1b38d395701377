spec: sampler_objects
define:
  r: [255, 0, 0, 255]
  g: [0, 255, 0, 255]
  b: [0, 0, 255, 255]
  # What a red and a green texel give from -1 to 2, with a blue border.
  wrap_modes:
    repeat: {mode: GL_REPEAT, texture: GL_CLAMP_TO_EDGE, gives: [$r, $g, $r, $g, $r, $g]}
    clamp_to_edge: {mode: GL_CLAMP_TO_EDGE, texture: GL_REPEAT, gives: [$r, $r, $r, $g, $g, $g]}
    mirrored_repeat: {mode: GL_MIRRORED_REPEAT, texture: GL_REPEAT, gives: [$g, $r, $r, $g, $g, $r]}
    clamp_to_border: {mode: GL_CLAMP_TO_BORDER, texture: GL_REPEAT, gives: [$b, $b, $r, $g, $b, $b], needs: $has_border}
    mirror_clamp: {mode: GL_MIRROR_CLAMP_TO_EDGE, texture: GL_REPEAT, gives: [$g, $r, $r, $g, $g, $g], needs: $has_mirror_clamp}
  # Levels 0 to 3 are red, green, blue and yellow. The texture's own filter reads only the first.
  coloured_levels:
    steps:
      - nearest_texture: []
      - for: {each: [[0, red], [1, green], [2, blue], [3, yellow]]}
        do: [tex_image: {level: $each.0, size: [8 >> $each.0, 8 >> $each.0], data: $each.1}]
cases:
  - name: wrap_mode
    about: The sampler's wrap mode and border colour count, and the texture's count again without it.
    covers: [behaviour.supersedes, behaviour.unbinding]
    matrix:
      wrap: $wrap_modes
      axis:
        s: {name: GL_TEXTURE_WRAP_S, texels: [2, 1], size: [6, 1], coords: [-1, 0, 2, 1]}
        t: {name: GL_TEXTURE_WRAP_T, texels: [1, 2], size: [1, 6], coords: [0, -1, 1, 2]}
    steps:
      - filled_texture: {size: $axis.texels, data: {texels: [$r, $g]}}
      - glTexParameteri: [GL_TEXTURE_2D, $axis.name, $wrap.texture]
      - bound_sampler: []
      - glSamplerParameteri: [$sampler, $axis.name, $wrap.mode]
      - if: $has_border
        then: [glSamplerParameterfv: [$sampler, GL_TEXTURE_BORDER_COLOR, [0, 0, 1, 1]]]
      - draw: {size: $axis.size, coords: $axis.coords, is: {texels: $wrap.gives}}
      - glBindSampler: [0, 0]
      - if: $wrap.texture == GL_REPEAT
        then: [draw: {size: $axis.size, coords: $axis.coords, is: {texels: $wrap_modes.repeat.gives}}]
        else: [draw: {size: $axis.size, coords: $axis.coords, is: {texels: $wrap_modes.clamp_to_edge.gives}}]

  - name: third_wrap_mode
    about: The sampler's third wrap mode counts for a 3D texture.
    covers: [behaviour.supersedes, behaviour.changes]
    steps:
      - nearest_texture: {target: GL_TEXTURE_3D}
      - tex_image: {target: GL_TEXTURE_3D, size: [1, 1, 2], data: {texels: [$r, $g]}}
      - bound_sampler: []
      - draw: {target: GL_TEXTURE_3D, size: [1, 1], r: 1.25, is: red}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE]
      - draw: {target: GL_TEXTURE_3D, size: [1, 1], r: 1.25, is: green}

  - name: magnification_filter
    about: Changing the sampler's filter between draws changes the picture; changing the texture's does not.
    covers: [behaviour.supersedes, behaviour.changes, state.apart-from-texture]
    steps:
      - filled_texture: {size: [2, 1], data: {texels: [$r, $g]}}
      - bound_sampler: {mag_filter: GL_LINEAR}
      - draw: {size: [1, 1], coords: [0.35, 0.45, 0.4, 0.55], is: {color: [191, 64, 0, 255], within: 4}}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
      - draw: {size: [1, 1], coords: [0.35, 0.45, 0.4, 0.55], is: red}

  - name: level_of_detail
    about: The sampler's filter, clamps and bias choose the level.
    covers: [behaviour.supersedes, behaviour.changes]
    matrix:
      p:
        min_lod: {name: GL_TEXTURE_MIN_LOD, value: 2, gives: blue}
        max_lod: {name: GL_TEXTURE_MAX_LOD, value: 0, gives: red}
        lod_bias: {name: GL_TEXTURE_LOD_BIAS, value: 2, gives: yellow, api: [gl, glcore]}
    steps:
      - coloured_levels: []
      - glTexParameterf: [GL_TEXTURE_2D, $p.name, $p.value]
      - bound_sampler: {min_filter: GL_NEAREST_MIPMAP_NEAREST}
      - draw: {size: [4, 4], is: green}
      - glSamplerParameterf: [$sampler, $p.name, $p.value]
      - draw: {size: [4, 4], is: $p.gives}

  - name: level_range_and_swizzle_stay_with_the_texture
    about: What is no sampler state still comes from the texture, also when it changes under a bound sampler.
    covers: [behaviour.texture-state]
    steps:
      - coloured_levels: []
      - bound_sampler: {min_filter: GL_NEAREST_MIPMAP_NEAREST}
      - draw: {size: [1, 1], is: yellow}
      - level_range: {base: 1, max: 2}
      - draw: {size: [1, 1], is: blue}
      - draw: {size: [8, 8], is: green}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_GREEN]
      - draw: {size: [8, 8], is: yellow}

  - name: every_target_of_the_unit
    about: A sampler without mipmaps completes a texture that has only its base level.
    covers: [behaviour.supersedes, behaviour.completeness, behaviour.unbinding]
    matrix:
      t: targets where mipmaps and images
    steps:
      - bound_sampler: []
      - new_texture: {target: $t.target}
      - for: {face: $t.faces}
        do: [tex_image: {target: $face, size: [4, 4, 6], data: green}]
      - draw: {target: $t.image, size: [4, 1], is: green}
      - glDeleteSamplers: [1, [$sampler]]
      - draw: {target: $t.image, size: [4, 1], is: black}

  - name: complete_on_one_unit_only
    about: One texture is complete through one sampler and incomplete through another.
    covers: [behaviour.completeness]
    steps:
      - filled_texture: []
      - bound_sampler: {as: mipmapping, min_filter: GL_NEAREST_MIPMAP_NEAREST}
      - bound_sampler: {unit: 1}
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - for: {round: [1, 2]}
        do:
          - draw: {unit: 0, size: [8, 4], is: black}
          - draw: {unit: 1, size: [8, 4], is: {pattern: 1}}

  - name: levels_that_only_the_sampler_needs
    about: Levels that were defined and changed while the texture's filter ignored them show through a sampler.
    covers: [behaviour.completeness]
    steps:
      - coloured_levels: []
      - draw: {size: [2, 2], is: red}
      - tex_sub_image: {level: 2, size: [2, 2], data: {pattern: 2}}
      - draw: {size: [2, 2], is: red}
      - bound_sampler: {min_filter: GL_NEAREST_MIPMAP_NEAREST}
      - draw: {size: [2, 2], is: {pattern: 2}}

  - name: a_change_reaches_every_unit
    about: A sampler on two units changes on both, and on no other.
    covers: [behaviour.changes]
    steps:
      - base_only_texture: []
      - bound_sampler: {min_filter: GL_LINEAR_MIPMAP_LINEAR}
      - glBindSampler: [1, $sampler]
      - for: {unit: [1, 2]}
        do:
          - glActiveTexture: [GL_TEXTURE0 + $unit]
          - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {unit: 1, size: [8, 4], is: black}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - draw: {unit: 1, size: [8, 4], is: {pattern: 1}}
      - draw: {unit: 0, size: [8, 4], is: {pattern: 1}}
      - draw: {unit: 2, size: [8, 4], is: black}

  - name: formats_that_cannot_be_filtered
    about: A texture whose own filter does not suit its format is complete through a sampler whose filter does.
    covers: [behaviour.completeness]
    matrix:
      f: formats GL_RGBA8UI GL_R32I GL_RGBA32F GL_DEPTH_COMPONENT16
    steps:
      - new_texture: {filter: GL_LINEAR}
      - tex_image: {internal_format: $f.internal, size: [4, 2], format: $f.format, type: $f.type, data: {pattern: 1}}
      - bound_sampler: []
      - draw: {format: $f.internal, size: [4, 2], is: {pattern: 1}}

  - name: comparison
    about: The sampler turns comparison on and chooses its function.
    covers: [behaviour.supersedes, behaviour.changes]
    steps:
      - nearest_texture: []
      - tex_image: {internal_format: GL_DEPTH_COMPONENT16, size: [2, 2], format: GL_DEPTH_COMPONENT, type: GL_UNSIGNED_SHORT, data: {color: [64, 0, 0, 255]}}
      - bound_sampler: []
      - glSamplerParameteri: [$sampler, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE]
      - draw: {format: GL_DEPTH_COMPONENT16, compare: 0.5, size: [2, 2], is: black}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_COMPARE_FUNC, GL_GREATER]
      - draw: {format: GL_DEPTH_COMPONENT16, compare: 0.5, size: [2, 2], is: red}

  - name: srgb_decoding
    about: The sampler decides whether sRGB is decoded.
    covers: [behaviour.supersedes, behaviour.changes, behaviour.unbinding]
    needs: GL_EXT_texture_sRGB_decode
    steps:
      - filled_texture: {internal_format: GL_SRGB8_ALPHA8}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT]
      - bound_sampler: []
      - draw: {format: GL_SRGB8_ALPHA8, size: [8, 4], is: {pattern: 1}}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_DECODE_EXT]
      - draw: {format: GL_SRGB8_ALPHA8, decode: false, size: [8, 4], is: {pattern: 1}}
      - glBindSampler: [0, 0]
      - draw: {format: GL_SRGB8_ALPHA8, size: [8, 4], is: {pattern: 1}}

  - name: border_follows_the_format
    about: One sampler's border colour is cut down to each texture's own channels.
    covers: [behaviour.supersedes]
    needs: $has_border
    steps:
      - bound_sampler: []
      - glSamplerParameteri: [$sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER]
      - glSamplerParameterfv: [$sampler, GL_TEXTURE_BORDER_COLOR, [0.2, 0.4, 0.6, 0.8]]
      - for: {f: formats GL_RGBA8 GL_R8 GL_RGB8 GL_RG8}
        do:
          - new_texture: []
          - tex_image: {internal_format: $f.internal, size: [4, 2], format: $f.format, data: white}
          - draw: {size: [2, 2], coords: [2, 0, 3, 1], is: {color: [51, 102, 153, 204], stored: $f.internal}}

  - name: state_that_a_rectangle_refuses
    about: A repeating or mipmapping sampler makes a rectangle texture incomplete; its third wrap mode does not.
    covers: [behaviour.rejected-state]
    api: [gl, glcore]
    matrix:
      p:
        repeat: {name: GL_TEXTURE_WRAP_S, value: GL_REPEAT}
        mirrored_repeat: {name: GL_TEXTURE_WRAP_T, value: GL_MIRRORED_REPEAT}
        mipmaps: {name: GL_TEXTURE_MIN_FILTER, value: GL_NEAREST_MIPMAP_NEAREST}
    steps:
      - new_texture: {target: GL_TEXTURE_RECTANGLE}
      - tex_image: {target: GL_TEXTURE_RECTANGLE, size: [8, 4], data: {pattern: 1}}
      - bound_sampler: []
      - glSamplerParameteri: [$sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
      - glSamplerParameteri: [$sampler, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE]
      - if: gl < 4.5
        then: [glSamplerParameteri: [$sampler, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE]]
      - draw: {target: GL_TEXTURE_RECTANGLE, size: [8, 4], is: {pattern: 1}}
      - glSamplerParameteri: [$sampler, $p.name, $p.value]
      - draw: {target: GL_TEXTURE_RECTANGLE, size: [8, 4], is: black}

  - name: no_part_in_other_commands
    about: A sampler that would pick another level or make the texture incomplete affects no copy, blit or generated level.
    covers: [behaviour.only-sampling]
    steps:
      - bound_sampler: {min_filter: GL_LINEAR_MIPMAP_LINEAR, mag_filter: GL_LINEAR}
      - glSamplerParameterf: [$sampler, GL_TEXTURE_MIN_LOD, 2]
      - filled_texture: {as: source, internal_format: GL_RGBA8}
      - new_framebuffer: {target: GL_READ_FRAMEBUFFER}
      - framebuffer_texture: {texture: $source, framebuffer: GL_READ_FRAMEBUFFER}
      - new_texture: {as: copied}
      - copy_tex_image: {size: [8, 4]}
      - filled_texture: {as: blitted, data: green, internal_format: GL_RGBA8}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - new_framebuffer: {as: target_fbo, target: GL_DRAW_FRAMEBUFFER}
      - framebuffer_texture: {texture: $blitted, framebuffer: GL_DRAW_FRAMEBUFFER}
      - glBlitFramebuffer: [0, 0, 8, 4, 0, 0, 8, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST]
      - unit_has: [0, $sampler]
      - draw: {size: [8, 4], is: green}
      - texels: {texture: $copied, size: [8, 4], is: {pattern: 1}}
      - texels: {texture: $blitted, size: [8, 4], is: {pattern: 1}}
