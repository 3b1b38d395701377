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
      - copy_image: [$t.image, $level, GL_RGBA, $lw, $lh, 0, GL_NO_ERROR]
      - let: {cw: $lw, ch: $lh}
      - holds_box: [$t.image, $level, 0, 100, 3, 5, 0, 0, 0, $cw, $ch, 1]
      - intact_except: [$level]
  - name: image_completes_a_cube
    about: CopyTexImage can define the face that a cube map lacks.
    covers: [behaviour.copy, behaviour.cube-complete]
    matrix: {t: $cube_faces}
    steps:
      - source: [GL_RGBA]
      - new_texture: [tex, $t.bind]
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
      - copy_sub_image: [$t.image, $level, 2, $py, $pz, 5, $ph, GL_NO_ERROR]
      - copy_sub_image: [$t.image, $level, 0, 0, 0, 0, 0, GL_NO_ERROR]
      - intact_except: [$level]
      - holds_box: [$t.image, $level, $t.image % 8 * 8 + $level, 100, 3, 5, 2, $py, $pz, 5, $ph, 1]
  - name: source_goes_away
    about: A copy keeps its texels when the source is changed or deleted straight after it.
    covers: [behaviour.copy-update]
    matrix: {t: $common, fate: {deleted: {cleared: 0}, cleared: {cleared: 1}}}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - copy_sub_image: [$t.image, 0, 2, 1, 0, 5, 3, GL_NO_ERROR]
      - if: $fate.cleared
        then:
          - glClear: [GL_COLOR_BUFFER_BIT]
      - glDeleteTextures: [1, [$src]]
      - glDeleteFramebuffers: [1, [$fbo]]
      - holds_box: [$t.image, 0, $t.image % 8 * 8, 100, 3, 5, 2, 1, 0, 5, 3, 1]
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
      - new_texture: [tex, GL_TEXTURE_2D]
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
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 27, -1, 8, 4, 0]
      - draw: {size: [8, 4], is: {layers: [undefined, {pattern: 100, from: [27, 0], at: [0, 1], size: [5, 3]}]}}
  - name: other_state_is_ignored
    about: Neither the scissor nor the pixel storage modes affect a copy.
    covers: [behaviour.copy, behaviour.copy-update]
    steps:
      - source: [GL_RGBA]
      - new_texture: [tex, GL_TEXTURE_2D]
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
    covers: [behaviour.copy-update]
    api: [gl, glcore, gles3]
    matrix: {t: $common}
    steps:
      - source: [GL_RGBA]
      - glGenFramebuffers: [1]
        as: empty
      - glBindFramebuffer: [GL_DRAW_FRAMEBUFFER, $empty]
      - full_texture: []
      - copy_sub_image: [$t.image, 0, 2, 1, 0, 5, 3, GL_NO_ERROR]
      - holds_box: [$t.image, 0, $t.image % 8 * 8, 100, 3, 5, 2, 1, 0, 5, 3, 1]
