# A driver folds a resolve into the draws before it where it can, which depends on the region and on the destination.
spec: texture_multisample
api: [gles3]
define:
  destinations:
    level_0: {target: GL_TEXTURE_2D, image: GL_TEXTURE_2D, level: 0, base: 0, layer: 0}
    level_1: {target: GL_TEXTURE_2D, image: GL_TEXTURE_2D, level: 1, base: 0, layer: 0}
    raised_base: {target: GL_TEXTURE_2D, image: GL_TEXTURE_2D, level: 1, base: 1, layer: 0}
    layer: {target: GL_TEXTURE_2D_ARRAY, image: GL_TEXTURE_2D_ARRAY, level: 1, base: 0, layer: 3}
  # `at` and `size` are what is left of the rectangle within an image of 8 by 8.
  regions:
    whole: {corners: [0, 0, 8, 8], scissor: [0, 0, 8, 8], at: [0, 0], size: [8, 8]}
    part: {corners: [2, 1, 7, 5], scissor: [0, 0, 8, 8], at: [2, 1], size: [5, 4]}
    overhanging: {corners: [-3, 2, 5, 20], scissor: [0, 0, 8, 8], at: [0, 2], size: [5, 6]}
    scissored: {corners: [0, 0, 8, 8], scissor: [1, 3, 4, 4], at: [1, 3], size: [4, 4]}
  multisample_source:
    takes: [internal_format: GL_RGBA8, attachment: GL_COLOR_ATTACHMENT0]
    steps:
      - new_texture: {as: source, target: GL_TEXTURE_2D_MULTISAMPLE}
      - glTexStorage2DMultisample: [GL_TEXTURE_2D_MULTISAMPLE, 1, $internal_format, 8, 8, GL_TRUE]
      - new_framebuffer: {as: source_fbo}
      - framebuffer_texture: {texture: $source, target: GL_TEXTURE_2D_MULTISAMPLE, attachment: $attachment}
      - need_complete_framebuffer: {}
  resolve:
    takes: [region: $regions.whole, mask: GL_COLOR_BUFFER_BIT]
    steps:
      - glBindFramebuffer: [GL_READ_FRAMEBUFFER, $source_fbo]
      - glBindFramebuffer: [GL_DRAW_FRAMEBUFFER, $fbo]
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: $region.scissor
      - glBlitFramebuffer: [$region.corners.0, $region.corners.1, $region.corners.2, $region.corners.3,
          $region.corners.0, $region.corners.1, $region.corners.2, $region.corners.3, $mask, GL_NEAREST]
      - glDisable: [GL_SCISSOR_TEST]
  drawn: {layers: [blue, {color: green, at: [1, 1], size: [4, 5]}]}
  draw_source:
    steps:
      - glBindFramebuffer: [GL_FRAMEBUFFER, $source_fbo]
      - clear_to: {blue: 1}
      - render: {unit: 1, at: [1, 1], size: [4, 5]}
  green_on_unit_1:
    steps:
      - glActiveTexture: [GL_TEXTURE1]
      - filled_texture: {as: green_texture, data: green}
      - glActiveTexture: [GL_TEXTURE0]
  make_destination:
    steps:
      - new_texture: {target: $d.target, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - level_range: {target: $d.target, base: $d.base, max: $d.level}
      - for: {n: [0, 1]}
        do:
          - tex_image: {target: $d.image, level: $n, internal_format: GL_RGBA8, size: [8 << $d.level >> $n, 8 << $d.level >> $n, 4], data: yellow}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: $d.image, level: $d.level, layer: $d.layer}
  destination_shows:
    takes: [picture]
    steps:
      - draw: {target: $d.image, layer: $d.layer, lod: $d.level - $d.base, size: [8, 8], is: $picture}
cases:
  - name: region
    about: A resolve writes its region alone, over whatever was last done to the destination.
    covers: [behaviour.contents]
    matrix: {d: $destinations}
    steps:
      - green_on_unit_1: []
      - multisample_source: {}
      - for: {region: $regions}
        do:
          - for:
              before:
                uploaded: {steps: [], leaves: yellow}
                cleared: {steps: [clear_to: {red: 1}], leaves: red}
                rendered: {steps: [render: {unit: 1, size: [8, 8]}], leaves: green}
                invalidated: {steps: [glInvalidateFramebuffer: [GL_FRAMEBUFFER, 1, [GL_COLOR_ATTACHMENT0]]], leaves: undefined}
            do:
              - make_destination: []
              - $before.steps
              - draw_source: []
              - resolve: [$region]
              - render: {unit: 1, at: [7, 7], size: [1, 1]}
              - destination_shows: {layers: [$before.leaves, {layers: [$drawn], from: $region.at, at: $region.at, size: $region.size},
                  {color: green, at: [7, 7]}]}

  - name: source_goes_on
    about: Work on the source after a resolve stays out of that destination, and shows in the next.
    covers: [behaviour.contents]
    matrix:
      d: {level_0: $destinations.level_0, raised_base: $destinations.raised_base}
      after:
        rendered: {steps: [render: {unit: 1, size: [8, 2]}], leaves: {layers: [$drawn, {color: green, size: [8, 2]}]}}
        cleared: {steps: [clear_to: {red: 1}], leaves: red}
        invalidated: {steps: [glInvalidateFramebuffer: [GL_FRAMEBUFFER, 1, [GL_COLOR_ATTACHMENT0]]], leaves: undefined}
        flushed: {steps: [glFlush: []], leaves: $drawn}
    steps:
      - green_on_unit_1: []
      - multisample_source: {}
      - make_destination: []
      - draw_source: []
      - resolve: {}
      - glBindFramebuffer: [GL_FRAMEBUFFER, $source_fbo]
      - $after.steps
      - let: {first: $tex}
      - make_destination: []
      - resolve: {}
      - glDeleteTextures: [1, [$source]]
      - glDeleteFramebuffers: [1, [$source_fbo]]
      - destination_shows: $after.leaves
      - glBindTexture: [$d.target, $first]
      - destination_shows: $drawn

  - name: formats
    about: A clear and a scissored clear are resolved in the texture's own format.
    covers: [behaviour.contents]
    matrix: {f: formats GL_RGB8 GL_RGB565 GL_SRGB8_ALPHA8}
    steps:
      - multisample_source: [$f.internal]
      - clear_to: {red: 1, alpha: 0}
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [1, 1, 4, 5]
      - clear_to: {green: 1}
      - nearest_texture: {}
      - format_image: {format: $f, size: [8, 8], data: white}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - resolve: [$regions.part]
      - draw: {size: [8, 8], is: {stored: $f.base, layers: [white, {color: [255, 0, 0, 0], at: [2, 1], size: [5, 4]},
          {color: green, at: [2, 1], size: [3, 4]}]}}

  - name: depth
    about: Depth that is the same in all samples is resolved as it is, within the region alone.
    covers: [behaviour.contents]
    matrix: {f: formats GL_DEPTH_COMPONENT16 GL_DEPTH24_STENCIL8 GL_DEPTH_COMPONENT32F}
    steps:
      - multisample_source: [$f.internal, GL_DEPTH_ATTACHMENT]
      - for: {region: $regions}
        do:
          - glBindFramebuffer: [GL_FRAMEBUFFER, $source_fbo]
          - glClearBufferfv: [GL_DEPTH, 0, [0.2]]
          - nearest_texture: {}
          - format_image: {format: $f, size: [8, 8], data: white}
          - new_framebuffer: {}
          - framebuffer_texture: {texture: $tex, attachment: GL_DEPTH_ATTACHMENT}
          - resolve: [$region, GL_DEPTH_BUFFER_BIT]
          - draw: {size: [8, 8], is: {layers: [red, {color: [51, 0, 0, 255], at: $region.at, size: $region.size}]}}
