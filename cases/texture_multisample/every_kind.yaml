spec: texture_multisample
api: [glcore]
needs: gl >= 4.4
define:
  form: $forms.storage
  # Attaches the last of three layers of a new texture in the format $f, with the most samples that it takes.
  attach_samples:
    takes: [as: tex, framebuffer: GL_FRAMEBUFFER]
    steps:
      - {glGetInternalformativ: [$t.target, $f.internal, GL_SAMPLES, 1], as: most}
      - if: $most < 2
        then: [skip: The driver has only one sample in this format.]
      - new_texture: {as: $as, target: $t.target}
      - call_with: {first: $t.target, samples: $most, format: $f.internal}
      - attach: [$$as, $t.target, $framebuffer]
  attach:
    takes: [texture, target, framebuffer]
    steps:
      - new_framebuffer: {target: $framebuffer}
      - framebuffer_texture: {texture: $texture, target: $target, layer: 2, framebuffer: $framebuffer,
          attachment: $f.color * GL_COLOR_ATTACHMENT0 + $f.stencil * GL_DEPTH_STENCIL_ATTACHMENT + ($f.depth - $f.stencil) * GL_DEPTH_ATTACHMENT}
      - need_complete_framebuffer: {target: $framebuffer}
  # Gives every sample of a region one value, which `cleared` is the picture of.
  two_values:
    steps:
      - glClearTexImage: [$tex, 0, $f.format, $f.type, {color: [40, 200, 120, 255]}]
      - glClearTexSubImage: [$tex, 0, 2, 1, 2 * $t.array, 3, 2, 1, $f.format, $f.type, {color: [220, 20, 60, 0]}]
  cleared: {layers: [{color: [40, 200, 120, 255]}, {color: [220, 20, 60, 0], at: [2, 1], size: [3, 2]}]}
  mask: $f.color * GL_COLOR_BUFFER_BIT + $f.depth * GL_DEPTH_BUFFER_BIT + $f.stencil * GL_STENCIL_BUFFER_BIT
  # Resolves the read framebuffer into level 1 of a new texture, and checks that.
  resolves_to:
    takes: [picture]
    steps:
      - nearest_texture: {as: resolved}
      - tex_storage: {levels: 2, internal_format: $f.internal, size: [16, 8]}
      - new_framebuffer: {target: GL_DRAW_FRAMEBUFFER}
      - framebuffer_texture: {texture: $resolved, level: 1, framebuffer: GL_DRAW_FRAMEBUFFER,
          attachment: $f.color * GL_COLOR_ATTACHMENT0 + $f.stencil * GL_DEPTH_STENCIL_ATTACHMENT + ($f.depth - $f.stencil) * GL_DEPTH_ATTACHMENT}
      - glBlitFramebuffer: [0, 0, 8, 4, 0, 0, 8, 4, $mask, GL_NEAREST]
      - {glGetTexImage: [GL_TEXTURE_2D, 1, $f.format, $f.type], size: [8, 4], returns: {layers: [$picture], stored: $f.internal}}
cases:
  - name: cleared_fetched_and_resolved
    about: Samples of every kind of format are fetched and resolved as they were cleared.
    covers: [behaviour.contents]
    matrix:
      f: formats GL_R8 GL_SRGB8_ALPHA8 GL_RGB10_A2 GL_RGBA16F GL_RGBA32F GL_RG32I GL_RGBA8UI GL_DEPTH_COMPONENT16 GL_DEPTH24_STENCIL8 GL_DEPTH32F_STENCIL8
      t: targets GL_TEXTURE_2D_MULTISAMPLE_ARRAY
    steps:
      - attach_samples: {}
      - two_values: {}
      - draw: {target: $t.target, format: $f.internal, layer: 2, sample: 1, size: [8, 4], is: $cleared}
      - resolves_to: $cleared

  - name: blit_between_samples
    about: A blit between two images of as many samples copies them all.
    covers: [behaviour.contents]
    matrix: {f: formats GL_RGBA8 GL_RGBA8UI GL_DEPTH24_STENCIL8, t: targets GL_TEXTURE_2D_MULTISAMPLE}
    steps:
      - attach_samples: {framebuffer: GL_READ_FRAMEBUFFER}
      - two_values: {}
      - attach_samples: {as: copy, framebuffer: GL_DRAW_FRAMEBUFFER}
      - glBlitFramebuffer: [0, 0, 8, 4, 0, 0, 8, 4, $mask, GL_NEAREST]
      - for: {n: [0, 1]}
        do: [draw: {target: $t.target, format: $f.internal, sample: $n, size: [8, 4], is: $cleared}]

  - name: blit_fills_every_sample
    about: A blit from a plain image gives its texel to every sample.
    covers: [behaviour.contents]
    matrix: {f: formats GL_RGBA8, t: targets where multisample}
    steps:
      - filled_texture: {as: source, internal_format: GL_RGBA8}
      - attach: [$source, GL_TEXTURE_2D, GL_READ_FRAMEBUFFER]
      - attach_samples: {framebuffer: GL_DRAW_FRAMEBUFFER}
      - glBlitFramebuffer: [0, 0, 8, 4, 0, 0, 8, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST]
      - for: {n: [0, 1]}
        do: [draw: {target: $t.target, layer: 2 * $t.array, sample: $n, size: [8, 4], is: {pattern: 1}}]

  - name: size_in_a_shader
    about: A shader gets the size, the layers and the samples that the image reports.
    covers: [state.image]
    needs: gl >= 4.5
    matrix: {f: formats GL_RGBA8, t: targets GL_TEXTURE_2D_MULTISAMPLE_ARRAY}
    steps:
      - attach_samples: {}
      - {glGetTexLevelParameteriv: [$t.target, 0, GL_TEXTURE_SAMPLES], as: samples}
      - filled_texture: {as: canvas, internal_format: GL_RGBA8}
      - attach: [$canvas, GL_TEXTURE_2D, GL_FRAMEBUFFER]
      - program:
          fragment: |
            #version 450
            uniform sampler2DMSArray image;
            uniform int samples;
            out vec4 colour;
            void main() { colour = vec4(textureSize(image), textureSamples(image) - samples + 100) / 255.0; }
        as: program
      - glUseProgram: [$program]
      - {glGetUniformLocation: [$program, samples], as: location}
      - glUniform1i: [$location, $samples]
      - render: {program: $program, size: [1, 1]}
      - {glReadPixels: [0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: {color: [8, 4, 3, 100], within: 0}}

  - name: redefined_while_attached
    about: A framebuffer and a sampler follow an image that is defined anew in another size and format.
    covers: [behaviour.contents, behaviour.completeness]
    matrix: {t: targets GL_TEXTURE_2D_MULTISAMPLE}
    steps:
      - new_texture: {target: $t.target}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: $t.target}
      - for: {image: [[GL_R8, 2, 2], [GL_RGBA8, 2, 2], [GL_RGBA8, 8, 4]]}
        do:
          - glTexImage2DMultisample: [$t.target, 1, $image.0, $image.1, $image.2, GL_TRUE]
          - need_complete_framebuffer: {}
          - clear_to: {red: 0.2, green: 1}
          - draw: {target: $t.target, sample: 0, size: [$image.1, $image.2], is: {color: [51, 255, 0, 255], stored: $image.0}}
