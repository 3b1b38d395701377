spec: copy_image
define:
  cleared_image:
    takes: [as, target, red: 0, green: 0]
    steps:
      - if: $target == GL_RENDERBUFFER
        then:
          - new_renderbuffer: {as: $as}
          - glRenderbufferStorageMultisample: [GL_RENDERBUFFER, $asked, $f.internal, 8, 4]
          - {glGetRenderbufferParameteriv: [GL_RENDERBUFFER, GL_RENDERBUFFER_SAMPLES], as: samples}
        else:
          - new_texture: {as: $as, target: $target}
          - glTexStorage2DMultisample: [$target, $asked, $f.internal, 8, 4, GL_TRUE]
          - {glGetTexLevelParameteriv: [$target, 0, GL_TEXTURE_SAMPLES], as: samples}
      - attach: [$$as, $target]
      - need_complete_framebuffer: {}
      - clear_to: {red: $red, green: $green}
  attach:
    takes: [name, target]
    steps:
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - if: $target == GL_RENDERBUFFER
        then: [glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $name]]
        else: [framebuffer_texture: {texture: $name, target: $target}]
  resolves_to:
    takes: [name, target, is]
    steps:
      - attach: [$name, $target]
      - glBindFramebuffer: [GL_DRAW_FRAMEBUFFER, $resolver]
      - glBlitFramebuffer: [0, 0, 8, 4, 0, 0, 8, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST]
      - texels: {texture: $resolved, size: [8, 4], is: $is}
cases:
  - name: both_keep_their_samples
    about: A multisample renderbuffer can be the source or the destination, and only the region changes.
    covers: [behaviour.multisample, behaviour.renderbuffer]
    needs: gl >= 4.3 or es >= 3.1
    matrix:
      sides:
        both: {from: GL_RENDERBUFFER, to: GL_RENDERBUFFER}
        source: {from: GL_RENDERBUFFER, to: GL_TEXTURE_2D_MULTISAMPLE}
        destination: {from: GL_TEXTURE_2D_MULTISAMPLE, to: GL_RENDERBUFFER}
      f: formats GL_RGBA8 GL_RG8 GL_RGB10_A2
    steps:
      - {glGetIntegerv: [GL_MAX_COLOR_TEXTURE_SAMPLES], as: most}
      - let: {asked: "min($most, 4)"}
      - nearest_texture: {as: resolved}
      - tex_storage: {internal_format: $f.internal, size: [8, 4]}
      - new_framebuffer: {as: resolver}
      - framebuffer_texture: {texture: $resolved}
      - new_framebuffer: {}
      - cleared_image: {as: source, target: $sides.from, green: 1}
      - let: {source_samples: $samples}
      - cleared_image: {as: destination, target: $sides.to, red: 1}
      - if: $samples != $source_samples
        then: [skip: the two images got different numbers of samples]
      - glCopyImageSubData: [$source, $sides.from, 0, 1, 0, 0, $destination, $sides.to, 0, 2, 1, 0, 3, 2, 1]
      - resolves_to: [$destination, $sides.to, {layers: [red, {color: green, at: [2, 1], size: [3, 2]}]}]
      - resolves_to: [$source, $sides.from, green]
