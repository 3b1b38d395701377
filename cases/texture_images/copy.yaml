spec: texture_images
cases:
  - name: image_replaces_one_image
    about: CopyTexImage defines the named face and level from the given rectangle.
    covers: [behaviour.copy]
    matrix: {t: $flat, which: {base: {level: 0}, mip: {level: 1}}}
    steps:
      - let: {level: "min($which.level, $t.top)"}
      - source: [GL_RGBA]
      - full_texture: []
      - measure: [$level]
      - copy_tex_image: {target: $t.image, level: $level, from: [3, 5], size: [$lw, $lh]}
      - let: {cw: $lw, ch: $lh}
      - holds_patch: {level: $level, under: 0, over: 100, from: [3, 5], size: [$cw, $ch, 1]}
      - intact_except: [$level]
  - name: image_completes_a_cube
    about: CopyTexImage can define the face that a cube map lacks.
    covers: [behaviour.copy, behaviour.cube-complete]
    matrix: {t: $cube_faces}
    steps:
      - source: [GL_RGBA]
      - nearest_texture: [tex, $t.bind]
      - for: {face: $faces}
        do:
          - glCopyTexImage2D: [$face, 0, GL_RGBA, $face % 8, 7, 16, 16, 0]
      - samples: [0, {pattern: 100, from: [$t.image % 8, 7]}]
  - name: sub_image_changes_its_region
    about: CopyTexSubImage changes the region in the named face, level and layer and nothing else.
    covers: [behaviour.copy-update]
    matrix: {t: $every_image, which: {base: {level: 0}, mip: {level: 1}}}
    steps:
      - let: {level: "min($which.level, $t.top)"}
      - source: [GL_RGBA]
      - full_texture: []
      - measure: [$level]
      - let: {py: "min(1, $lh - 1)", pz: $ld - 1, ph: "max(1, $lh - 2)"}
      - copy_tex_sub_image: {target: $t.image, level: $level, at: [2, $py, $pz], from: [3, 5], size: [5, $ph]}
      - copy_tex_sub_image: {target: $t.image, level: $level, from: [3, 5], size: [0, 0]}
      - intact_except: [$level]
      - holds_patch: {level: $level, over: 100, from: [3, 5], at: [2, $py, $pz], size: [5, $ph, 1]}
  - name: source_goes_away
    about: A copy keeps its texels when the source is changed or deleted straight after it.
    covers: [behaviour.copy-update]
    matrix: {t: $common, fate: {deleted: {cleared: 0}, cleared: {cleared: 1}}}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - copy_tex_sub_image: {target: $t.image, at: [2, 1, 0], from: [3, 5], size: [5, 3]}
      - if: $fate.cleared
        then:
          - glClear: [GL_COLOR_BUFFER_BIT]
      - glDeleteTextures: [1, [$src]]
      - glDeleteFramebuffers: [1, [$fbo]]
      - holds_patch: {over: 100, from: [3, 5], at: [2, 1, 0], size: [5, 3, 1]}
  - name: formats
    about: Both copies keep the components of the internal format, and luminance is red.
    covers: [behaviour.copy, behaviour.copy-update, behaviour.formats]
    matrix:
      f:
        rgb: {format: GL_RGB}
        rgba: {format: GL_RGBA}
        luminance: {format: GL_LUMINANCE, api: [gl, gles2, gles3]}
        luminance_alpha: {format: GL_LUMINANCE_ALPHA, api: [gl, gles2, gles3]}
        alpha: {format: GL_ALPHA, api: [gles2, gles3]}
        r8: {format: GL_R8, api: [glcore, gles3]}
        rg8: {format: GL_RG8, api: [glcore, gles3]}
    steps:
      - source: [GL_RGBA]
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, $f.format, 3, 5, 8, 4, 0]
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 2, 1, 20, 11, 5, 2]
      - glDeleteTextures: [1, [$src]]
      - draw: {size: [8, 4], is: {layers: [{pattern: 100, from: [3, 5], stored: $f.format}, {pattern: 100, from: [20, 11], at: [2, 1], size: [5, 2], stored: $f.format}]}}
  - name: partly_outside_the_source
    about: Pixels inside the read buffer land in their place when the rectangle overhangs it.
    covers: [behaviour.copy, behaviour.copy-update]
    matrix: {t: $only_2d}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 4, 2, -2, -1, 6, 4]
      - draw: {size: [16, 8], is: {layers: [{pattern: $t.image % 8 * 8}, {layers: [undefined], at: [4, 2], size: [6, 4]}, {pattern: 100, at: [6, 3], size: [4, 3]}]}}
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 2, 28, 29, 7, 5]
      - draw: {size: [16, 8], is: {layers: [{pattern: $t.image % 8 * 8}, {layers: [undefined], at: [1, 2], size: [9, 5]}, {pattern: 100, from: [28, 29], at: [1, 2], size: [4, 3]}]}}
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, -3, 30, 8, 4, 0]
      - draw: {size: [8, 4], is: {layers: [undefined, {pattern: 100, from: [0, 30], at: [3, 0], size: [5, 2]}]}}
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 27, -1, 8, 4, 0]
      - draw: {size: [8, 4], is: {layers: [undefined, {pattern: 100, from: [27, 0], at: [0, 1], size: [5, 3]}]}}
  - name: update_partly_outside_the_source
    about: An overhanging rectangle keeps its place in a face or a layer too.
    covers: [behaviour.copy-update]
    api: [glcore, gles3]
    matrix: {t: {texture_3d: $targets.texture_3d, array_2d: $targets.array_2d, cube_map: $targets.cube_map}}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - if: $t.dims == 3
        then: [glCopyTexSubImage3D: [$t.image, 0, 4, 2, 1, -2, -1, 6, 4]]
        else: [glCopyTexSubImage2D: [$t.image, 0, 4, 2, -2, -1, 6, 4]]
      - texels: {texture: $tex, target: $t.image, layer: 1, size: [16, 8], is: {layers: [{pattern: $t.image % 8 * 8, from: [0, 0, $t.dims - 2]},
          {layers: [undefined], at: [4, 2], size: [6, 4]}, {pattern: 100, at: [6, 3], size: [4, 3]}]}}
  - name: other_state_is_ignored
    about: Neither the scissor nor the pixel storage modes affect a copy.
    covers: [behaviour.copy, behaviour.copy-update]
    steps:
      - source: [GL_RGBA]
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glScissor: [0, 0, 1, 1]
      - glEnable: [GL_SCISSOR_TEST]
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 8]
      - glPixelStorei: [GL_PACK_ALIGNMENT, 8]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 3, 5, 7, 4, 0]
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 2, 1, 20, 11, 3, 2]
      - draw: {size: [7, 4], is: {layers: [{pattern: 100, from: [3, 5]}, {pattern: 100, from: [20, 11], at: [2, 1], size: [3, 2]}]}}
  - name: reads_the_read_framebuffer
    about: A copy reads the read framebuffer, whatever the state of the draw framebuffer.
    needs: es or gl >= 3.0 or GL_ARB_framebuffer_object
    covers: [behaviour.copy, behaviour.copy-update]
    api: [gl, glcore, gles3]
    matrix: {t: $common}
    steps:
      - source: [GL_RGBA]
      - glGenFramebuffers: [1]
        as: empty
      - glBindFramebuffer: [GL_DRAW_FRAMEBUFFER, $empty]
      - full_texture: []
      - copy_tex_sub_image: {target: $t.image, at: [2, 1, 0], from: [3, 5], size: [5, 3]}
      - holds_patch: {over: 100, from: [3, 5], at: [2, 1, 0], size: [5, 3, 1]}
      - if: $t.dims < 3
        then:
          - copy_tex_image: {target: $t.image, from: [3, 5], size: [$t.w, $t.h]}
          - holds_patch: {under: 0, over: 100, from: [3, 5], size: [$t.w, $t.h, 1]}
  - name: from_any_image
    about: A copy reads the attached face, level and layer.
    covers: [behaviour.copy, behaviour.copy-update, behaviour.attachment]
    api: [glcore, gles3]
    matrix: {t: $common}
    steps:
      - full_texture: []
      - use_mipmaps: []
      - new_framebuffer: []
      - attach: [1, 1]
      - need_complete_framebuffer: []
      - nearest_texture: [copy, GL_TEXTURE_2D]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 7, 3, 0]
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 4, 1, 0, 2, 3, 2]
      - texels: {texture: $copy, size: [7, 3], is: {layers: [{pattern: $t.image % 8 * 8 + 1, from: [1, 1, $t.dims - 2]},
          {pattern: $t.image % 8 * 8 + 1, from: [0, 2, $t.dims - 2], at: [4, 1], size: [3, 2]}]}}
  - name: between_levels
    about: One level of a texture can be the source for another.
    covers: [behaviour.copy, behaviour.copy-update]
    matrix: {t: $planes}
    steps:
      - full_texture: []
      - use_mipmaps: []
      - new_framebuffer: []
      - attach: [0, 0]
      - need_complete_framebuffer: []
      - glCopyTexImage2D: [$t.image, 1, GL_RGBA, 3, 2, $t.w / 2, $t.h / 2, 0]
      - glCopyTexSubImage2D: [$t.image, 2, 0, 0, 7, 1, $t.w / 4, $t.h / 4]
      - samples: [1, {pattern: $t.image % 8 * 8, from: [3, 2]}]
      - samples: [2, {pattern: $t.image % 8 * 8, from: [7, 1]}]
      - samples_level: [0]
  - name: image_of_another_shape
    about: CopyTexImage replaces the size and format of an image, and its source may go straight afterwards.
    covers: [behaviour.copy]
    matrix: {t: $only_2d}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - samples_level: [0]
      - copy_tex_image: {target: $t.image, internal_format: GL_RGB, from: [3, 5], size: [16, 8]}
      - samples: [0, {pattern: 100, from: [3, 5], stored: GL_RGB}]
      - copy_tex_image: {target: $t.image, from: [3, 5], size: [16, 8]}
      - copy_tex_image: {target: $t.image, from: [3, 5], size: [16, 5]}
      - glDeleteFramebuffers: [1, [$fbo]]
      - glDeleteTextures: [1, [$src]]
      - draw: {size: [16, 5], is: {pattern: 100, from: [3, 5]}}
  - name: empty_image
    about: A CopyTexImage of no texels discards the image.
    covers: [behaviour.empty-image]
    matrix: {t: $only_2d}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - copy_tex_image: {target: $t.image, from: [3, 5], size: [16, 0]}
      - samples: [0, black]
  - name: in_order_with_other_writes
    about: A copy sees what was rendered before it, covers earlier uploads and lies under later ones.
    covers: [behaviour.copy-update]
    matrix: {t: $common}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - glScissor: [4, 6, 2, 1]
      - glEnable: [GL_SCISSOR_TEST]
      - clear_to: {green: 1}
      - tex_sub_image: {target: $t.image, size: [4, 3, 1], data: red}
      - copy_tex_sub_image: {target: $t.image, at: [2, 1, 0], from: [3, 5], size: [6, 4]}
      - tex_sub_image: {target: $t.image, at: [7, 3, 0], size: [3, 3, 1], data: blue}
      - samples:
          - 0
          - layers:
              - {pattern: $t.image % 8 * 8}
              - {color: red, size: [4, 3]}
              - {pattern: 100, from: [3, 5], at: [2, 1], size: [6, 4]}
              - {color: green, at: [3, 2], size: [2, 1]}
              - {color: blue, at: [7, 3], size: [3, 3]}
  - name: missing_components_are_filled_in
    about: On desktop GL a copy gives 0, 0, 0, 1 for what the colour buffer lacks.
    covers: [behaviour.copy, behaviour.copy-update]
    api: [gl, glcore]
    matrix: {f: {rgb8: {internal: GL_RGB8}, rg8: {internal: GL_RG8, needs: gl >= 3.0}}}
    steps:
      - sized_source: [$f.internal, GL_RGBA, GL_UNSIGNED_BYTE]
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 3, 5, 8, 4, 0]
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 2, 1, 20, 11, 5, 2]
      - texels: {texture: $tex, size: [8, 4], is: {layers: [{pattern: 100, from: [3, 5]}, {pattern: 100, from: [20, 11], at: [2, 1], size: [5, 2]}], stored: $f.internal}}
  - name: sized_formats
    about: A copy between images of one sized format keeps the values.
    covers: [behaviour.copy, behaviour.copy-update]
    api: [glcore, gles3]
    matrix:
      f:
        rgba4: {internal: GL_RGBA4, format: GL_RGBA, type: GL_UNSIGNED_SHORT_4_4_4_4, read: [GL_RGBA, GL_UNSIGNED_BYTE]}
        rgb565: {internal: GL_RGB565, format: GL_RGB, type: GL_UNSIGNED_SHORT_5_6_5, read: [GL_RGBA, GL_UNSIGNED_BYTE], api: [gles3]}
        rgb10_a2: {internal: GL_RGB10_A2, format: GL_RGBA, type: GL_UNSIGNED_INT_2_10_10_10_REV, read: [GL_RGBA, GL_UNSIGNED_BYTE]}
        rgba8ui: {internal: GL_RGBA8UI, format: GL_RGBA_INTEGER, type: GL_UNSIGNED_BYTE, read: [GL_RGBA_INTEGER, GL_UNSIGNED_INT]}
        rg16i: {internal: GL_RG16I, format: GL_RG_INTEGER, type: GL_SHORT, read: [GL_RGBA_INTEGER, GL_INT]}
    steps:
      - sized_source: [$f.internal, $f.format, $f.type]
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 3, 5, 8, 4, 0]
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 2, 1, 20, 11, 5, 2]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0]
      - glReadPixels: [0, 0, 8, 4, $f.read.0, $f.read.1]
        returns: {layers: [{pattern: 100, from: [3, 5]}, {pattern: 100, from: [20, 11], at: [2, 1], size: [5, 2]}], stored: [$f.format, $f.type, $f.internal]}
