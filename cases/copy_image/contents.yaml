spec: copy_image
cases:
  - name: between_targets
    about: A box goes from one level of any target to another level of any other, and nothing else changes.
    covers: [behaviour.region]
    matrix:
      s: targets where images and target != GL_TEXTURE_1D and target != GL_TEXTURE_1D_ARRAY
      t: targets where images and target != GL_TEXTURE_1D and target != GL_TEXTURE_1D_ARRAY
    steps:
      - patterned_storage: {as: src, target: $s.target, seed: 20}
      - let: {source_z: $d / 3}
      - patterned_storage: {target: $t.target}
      - let: {z: "min($d - 1, 1)", slices: 1 + ($source_z > 0 and $d > 1)}
      - copy: {source_target: $s.target, from: [3, 2, $source_z], target: $t.target, level: $t.mipmaps, at: [1, 0, $z], size: [3, 2, $slices]}
      - level_holds:
          target: $t.target
          level: $t.mipmaps
          is: {layers: [{pattern: 1 + $t.mipmaps}, {pattern: 20, from: [3, 2, $source_z], at: [1, 0, $z], size: [3, 2, $slices]}]}
      - if: $t.mipmaps
        then: [level_holds: {target: $t.target, is: {pattern: 1}}]
      - level_holds: {texture: $src, target: $s.target, is: {pattern: 20}}

  - name: lines
    about: The layers of a one-dimensional array count as slices, each one texel high.
    covers: [behaviour.region]
    api: [glcore]
    steps:
      - patterned_storage: {as: line, target: GL_TEXTURE_1D, seed: 20}
      - patterned_storage: {as: volume, target: GL_TEXTURE_3D, seed: 30}
      - patterned_storage: {target: GL_TEXTURE_1D_ARRAY}
      - copy: {source: $tex, source_target: GL_TEXTURE_1D_ARRAY, from: [0, 0, 2], destination: $volume, target: GL_TEXTURE_3D, at: [0, 0, 4], size: [8, 1, 2]}
      - for: {n: [0, 1]}
        do: [texels: {texture: $volume, target: GL_TEXTURE_3D, layer: 4 + $n, size: [8, 1], is: {pattern: 1, from: [0, 2 + $n]}}]
      - copy: {source: $line, source_target: GL_TEXTURE_1D, source_level: 1, target: GL_TEXTURE_1D_ARRAY, at: [2, 0, 3], size: [4, 1, 1]}
      - copy: {source: $line, source_target: GL_TEXTURE_1D, target: GL_TEXTURE_1D_ARRAY, at: [0, 0, 4], error: GL_INVALID_VALUE}
      - level_holds: {target: GL_TEXTURE_1D_ARRAY, is: {layers: [{pattern: 1}, {pattern: 21, at: [2, 3], size: [4, 1]}]}}

  - name: within_one_texture
    about: Regions of one texture that do not overlap can be copied, in one image or between levels and layers.
    covers: [behaviour.region]
    matrix: {t: targets GL_TEXTURE_2D GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP}
    steps:
      - patterned_storage: {target: $t.target}
      - let: {z: $d - 1}
      - copy: {source: $tex, source_target: $t.target, target: $t.target, at: [4, 0, 0], size: [3, 4, 1]}
      - copy: {source: $tex, source_target: $t.target, source_level: 1, target: $t.target, at: [0, 2, $z], size: [4, 2, 1]}
      - level_holds:
          target: $t.target
          is: {layers: [{pattern: 1}, {pattern: 1, at: [4, 0, 0], size: [3, 4, 1]}, {pattern: 2, at: [0, 2, $z], size: [4, 2, 1]}]}

  - name: mutable_levels
    about: A copy reaches the levels of mutable textures, counted from 0 whatever the base level, and shows in the next draw.
    covers: [behaviour.region]
    api: [gl, glcore, gles3]
    steps:
      - for: {o: [[src, 20], [tex, 1]]}
        do:
          - new_texture: {as: $o.0, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
          - for: {n: [3, 2, 1, 0]}
            do: [tex_image: {level: $n, internal_format: GL_RGBA8, size: [8 >> $n, 8 >> $n], data: {pattern: $o.1 + $n}}]
          - level_range: {base: 1}
      - draw: {size: [4, 4], is: {pattern: 2}}
      - copy: {source_level: 2, level: 1, at: [2, 2, 0], size: [2, 2, 1]}
      - draw: {size: [4, 4], is: {layers: [{pattern: 2}, {pattern: 22, at: [2, 2]}]}}
      - level_range: {}
      - draw: {size: [8, 8], is: {pattern: 1}}

  - name: source_may_go_at_once
    about: The copy holds what the source had at the call, though it is overwritten and deleted next.
    covers: [behaviour.region]
    steps:
      - patterned_storage: {}
      - patterned_storage: {as: src, seed: 20}
      - copy: {size: [8, 4, 1]}
      - tex_sub_image: {size: [8, 4], data: red}
      - glDeleteTextures: [1, [$src]]
      - level_holds: {is: {pattern: 20}}

  - name: renderbuffers
    about: What was rendered to a renderbuffer is copied out, and a copy into one can be read and rendered over.
    covers: [behaviour.renderbuffer]
    steps:
      - patterned_storage: {}
      - new_renderbuffer: {as: second, internal_format: GL_RGBA8}
      - new_renderbuffer: {internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $renderbuffer]
      - clear_to: {green: 1}
      - copy: {source: $tex, destination: $renderbuffer, target: GL_RENDERBUFFER, at: [2, 1, 0], size: [3, 2, 1]}
      - {glReadPixels: [0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: &mixed {layers: [green, {pattern: 1, at: [2, 1], size: [3, 2]}]}}
      - copy: {source: $renderbuffer, source_target: GL_RENDERBUFFER, destination: $second, target: GL_RENDERBUFFER, size: [8, 4, 1]}
      - clear_to: {red: 1}
      - copy: {source: $second, source_target: GL_RENDERBUFFER, size: [8, 4, 1]}
      - draw: {size: [8, 4], is: *mixed}

  - name: no_state_applies
    about: Swizzles, the scissor, the colour mask and the pixel store leave a copy alone.
    covers: [behaviour.bits]
    steps:
      - patterned_storage: {}
      - patterned_storage: {as: src, seed: 20}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ZERO]
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [0, 0, 1, 1]
      - glColorMask: [GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE]
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 1]
      - glPixelStorei: [GL_PACK_ROW_LENGTH, 3]
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 4}
      - copy: {size: [8, 4, 1]}
      - level_holds: {is: {pattern: 20}}

  - name: filter_does_not_count
    about: An integer texture is copied under a linear filter.
    covers: [behaviour.format-completeness]
    needs: gl >= 4.6 or es >= 3.2
    steps:
      - for: {o: [[src, 20], [tex, 1]]}
        do:
          - new_texture: {as: $o.0, filter: GL_LINEAR}
          - tex_image: {internal_format: GL_RGBA8UI, size: [8, 4], format: GL_RGBA_INTEGER, data: {pattern: $o.1}}
      - copy: {size: [8, 4, 1]}
      - texels: {format: GL_RGBA8UI, texture: $tex, size: [8, 4], is: {pattern: 20}}

  - name: multisample
    about: A region of a multisample image is copied with all its samples.
    covers: [behaviour.multisample]
    matrix: {t: targets where multisample}
    steps:
      - patterned_storage: {as: src, target: GL_TEXTURE_2D_MULTISAMPLE}
      - patterned_storage: {target: $t.target}
      - {glGetTexLevelParameteriv: [$t.target, 0, GL_TEXTURE_SAMPLES], as: samples}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: $t.target, layer: 2 * $t.array}
      - need_complete_framebuffer: {}
      - clear_to: {blue: 1}
      - framebuffer_texture: {texture: $src, target: GL_TEXTURE_2D_MULTISAMPLE}
      - clear_to: {green: 1}
      - copy: {source_target: GL_TEXTURE_2D_MULTISAMPLE, target: $t.target, at: [2, 1, 2 * $t.array], size: [3, 2, 1]}
      - for: {n: [0, 1, 3]}
        do:
          - if: $n < $samples
            then: [draw: {target: $t.target, layer: 2 * $t.array, sample: $n, size: [8, 4], is: {layers: [blue, {color: green, at: [2, 1], size: [3, 2]}]}}]
