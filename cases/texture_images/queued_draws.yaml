spec: texture_images
# Two draws have one command between them, and nothing is read until both are done. The first must not feel the command,
# though a driver may not have run that draw yet. The second must, though no other state was touched. The `draw` step
# would hide both faults, since it sets state and waits for its pixels.
define:
  # Every stage samples at 1.375 in s and t, and so magnifies the first of 2 by 2 repeated texels.
  stages:
    fixed_function: {fixed: 1, compute: 0, api: [gl], needs: gl >= 3.3}
    fragment:
      {fixed: 0, compute: 0, api: [glcore, gles3], needs: es or gl >= 3.3,
       vertex: "void main() { gl_Position = vec4(float(gl_VertexID / 2 * 4 - 1), float(gl_VertexID % 2 * 4 - 1), 0, 1); }",
       fragment: "uniform sampler2D image; out vec4 colour; void main() { colour = texture(image, vec2(1.375)); }"}
    vertex:
      fixed: 0
      compute: 0
      api: [glcore]
      needs: gl >= 3.3
      vertex: |
        uniform sampler2D image;
        flat out vec4 sampled;
        void main() {
          sampled = textureLod(image, vec2(1.375), 0.0);
          gl_Position = vec4(float(gl_VertexID / 2 * 4 - 1), float(gl_VertexID % 2 * 4 - 1), 0, 1);
        }
      fragment: "flat in vec4 sampled; out vec4 colour; void main() { colour = sampled; }"
    compute: {fixed: 0, compute: 1, api: [glcore], needs: gl >= 4.3}
  by_name: gl >= 4.5 or GL_ARB_direct_state_access
  # Draws go to $canvas, and copies come from $blue_texture.
  prepare:
    steps:
      - filled_texture: {as: blue_texture, internal_format: GL_RGBA8, data: blue}
      - new_framebuffer: {as: reader, target: GL_READ_FRAMEBUFFER}
      - framebuffer_texture: {texture: $blue_texture, framebuffer: GL_READ_FRAMEBUFFER}
      - filled_texture: {as: canvas, size: [2, 1], internal_format: GL_RGBA8}
      - new_framebuffer: {as: painter, target: GL_DRAW_FRAMEBUFFER}
      - framebuffer_texture: {texture: $canvas, framebuffer: GL_DRAW_FRAMEBUFFER}
      - if: $stage.fixed
        then:
          - glEnable: [GL_TEXTURE_2D]
          - glTexEnvi: [GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE]
      - if: $stage.compute
        then:
          - program:
              compute: |
                layout(local_size_x = 1) in;
                layout(binding = 0, rgba8) writeonly uniform image2D canvas;
                uniform sampler2D image;
                uniform int x;
                void main() { imageStore(canvas, ivec2(x, 0), textureLod(image, vec2(1.375), 0.0)); }
            as: program
          - glUseProgram: [$program]
          - {glGetUniformLocation: [$program, x], as: x_location}
          - glBindImageTexture: [0, $canvas, 0, GL_FALSE, 0, GL_WRITE_ONLY, GL_RGBA8]
      - if: not $stage.fixed and not $stage.compute
        then:
          - {program: {vertex: $stage.vertex, fragment: $stage.fragment}, as: program}
          - glUseProgram: [$program]
          - {glGenVertexArrays: [1], as: vertices}
          - glBindVertexArray: [$vertices]
  paint_pixel:
    takes: [x]
    steps:
      - if: $stage.compute
        then: [glUniform1i: [$x_location, $x], glDispatchCompute: [1, 1, 1]]
        else: [glViewport: [$x, 0, 1, 1]]
      - if: $stage.fixed
        then:
          - glBegin: [GL_TRIANGLES]
          - glTexCoord4f: [1.375, 1.375, 0, 1]
          - for: {corner: [[-1, -1], [3, -1], [-1, 3]]}
            do: [glVertex2f: [$corner.0, $corner.1]]
          - glEnd: []
      - if: not $stage.fixed and not $stage.compute
        then: [glDrawArrays: [GL_TRIANGLES, 0, 3]]
  # Level 0 shows red at first, and level 1 is yellow.
  subject:
    takes: [as: tex]
    steps:
      - new_texture: {as: $as, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - tex_image: {internal_format: GL_RGBA8, size: [2, 2], data: {texels: [red, green, blue, white]}}
      - tex_image: {level: 1, internal_format: GL_RGBA8, size: [1, 1], data: yellow}
  first_draw:
    steps: [paint_pixel: 0]
  drawn_subject:
    steps: [subject: {}, first_draw: {}]
  second_draw:
    takes: [is, was: red]
    steps:
      - paint_pixel: 1
      - if: $stage.compute
        then: [glMemoryBarrier: [0xFFFFFFFF]]
      - texels: {texture: $canvas, size: [2, 1], is: {texels: [$was, $is], within: 2}}
  # Each parameter changes what is shown, once the one in `given` is set.
  nothing: [GL_TEXTURE_WRAP_R, GL_REPEAT]
  changes:
    wrap_s: {given: $nothing, pname: GL_TEXTURE_WRAP_S, value: GL_CLAMP_TO_EDGE, was: red, is: green, sampler: 1}
    wrap_t: {given: $nothing, pname: GL_TEXTURE_WRAP_T, value: GL_MIRRORED_REPEAT, was: red, is: blue, sampler: 1}
    mag_filter: {given: [GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE], pname: GL_TEXTURE_MAG_FILTER, value: GL_LINEAR, was: blue, is: [64, 64, 255, 255], sampler: 1}
    min_lod: {given: $nothing, pname: GL_TEXTURE_MIN_LOD, value: 1, was: red, is: yellow, sampler: 1}
    min_filter: {given: [GL_TEXTURE_MIN_LOD, 1], pname: GL_TEXTURE_MIN_FILTER, value: GL_NEAREST, was: yellow, is: red, sampler: 1}
    base_level: {given: $nothing, pname: GL_TEXTURE_BASE_LEVEL, value: 1, was: red, is: yellow, sampler: 0}
    max_level: {given: [GL_TEXTURE_MIN_LOD, 1], pname: GL_TEXTURE_MAX_LEVEL, value: 0, was: yellow, is: red, sampler: 0}
    swizzle: {given: $nothing, pname: GL_TEXTURE_SWIZZLE_G, value: GL_RED, was: red, is: yellow, sampler: 0}
  nearest_sampler:
    steps:
      - {glGenSamplers: [1], as: sampler}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - glSamplerParameteri: [$sampler, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
cases:
  - name: parameters
    about: A texture parameter counts from the next draw on, whichever command sets it.
    covers: [behaviour.level-range, behaviour.mipmap-complete]
    api: [gl, glcore, gles3]
    matrix: {stage: $stages}
    steps:
      - prepare: {}
      - for:
          form:
            plain: {set: glTexParameteri, named: 0, unit: 0}
            float: {set: glTexParameterf, named: 0, unit: 0}
            other_unit: {set: glTexParameteri, named: 0, unit: 1}
            by_name: {set: glTextureParameteri, named: 1, unit: 0, needs: $by_name}
        do:
          - for: {change: $changes}
            do:
              - subject: {}
              - glTexParameteri: [GL_TEXTURE_2D, $change.given.0, $change.given.1]
              - glActiveTexture: [GL_TEXTURE0 + $form.unit]
              - glBindTexture: [GL_TEXTURE_2D, $tex]
              - first_draw: {}
              - $form.set: [$form.named * $tex + (1 - $form.named) * GL_TEXTURE_2D, $change.pname, $change.value]
              - second_draw: {was: $change.was, is: $change.is}
              - glActiveTexture: [GL_TEXTURE0]

  - name: samplers
    about: A sampler's parameters, its binding and its deletion count from the next draw on.
    covers: [behaviour.mipmap-complete]
    api: [gl, glcore, gles3]
    matrix: {stage: $stages}
    steps:
      - prepare: {}
      - subject: {}
      - for: {change: $changes}
        do:
          - if: $change.sampler
            then:
              - nearest_sampler: {}
              - glSamplerParameteri: [$sampler, $change.given.0, $change.given.1]
              - glBindSampler: [0, $sampler]
              - first_draw: {}
              - glSamplerParameteri: [$sampler, $change.pname, $change.value]
              - second_draw: {was: $change.was, is: $change.is}
      - nearest_sampler: {}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
      - glBindSampler: [0, 0]
      - first_draw: {}
      - glBindSampler: [0, $sampler]
      - second_draw: {is: green}
      - if: gl >= 4.4 or GL_ARB_multi_bind
        then:
          - first_draw: {}
          - glBindSamplers: [0, 1, null]
          - second_draw: {was: green, is: red}
          - first_draw: {}
          - glBindSamplers: [0, 1, [$sampler]]
          - second_draw: {is: green}
      - first_draw: {}
      - glDeleteSamplers: [1, [$sampler]]
      - second_draw: {was: green, is: red}

  - name: border_colour
    about: A border colour, of the texture or of a sampler, counts from the next draw on.
    covers: [behaviour.formats]
    api: [gl, glcore]
    matrix: {stage: $stages}
    steps:
      - prepare: {}
      - subject: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER]
      - first_draw: {}
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0, 0, 1, 1]]
      - second_draw: {was: transparent, is: blue}
      - first_draw: {}
      - glTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0, 0x7FFFFFFF, 0, 0]]
      - second_draw: {was: blue, is: [0, 255, 0, 0]}
      - nearest_sampler: {}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER]
      - glBindSampler: [0, $sampler]
      - first_draw: {}
      - glSamplerParameterfv: [$sampler, GL_TEXTURE_BORDER_COLOR, [0, 0, 0, 1]]
      - second_draw: {was: transparent, is: black}

  - name: bindings
    about: Each way to bind or unbind a texture counts from the next draw on, and a deleted texture serves its last draw.
    covers: [behaviour.define]
    api: [gl, glcore, gles3]
    matrix: {stage: $stages}
    steps:
      - prepare: {}
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - tex_image: {internal_format: GL_RGBA8, size: [1, 1], data: green}
      - drawn_subject: {}
      - glBindTexture: [GL_TEXTURE_2D, $blue_texture]
      - second_draw: {is: blue}
      - drawn_subject: {}
      - glDeleteTextures: [1, [$tex]]
      - second_draw: {is: green}
      - for: {other: [[$blue_texture, blue], [0, green]]}
        do:
          - if: $by_name
            then: [drawn_subject: {}, glBindTextureUnit: [0, $other.0], second_draw: {is: $other.1}]
          - if: gl >= 4.4 or GL_ARB_multi_bind
            then: [drawn_subject: {}, glBindTextures: [0, 1, [$other.0]], second_draw: {is: $other.1}]
      - if: not $stage.fixed
        then:
          - glActiveTexture: [GL_TEXTURE9]
          - glBindTexture: [GL_TEXTURE_2D, $blue_texture]
          - glActiveTexture: [GL_TEXTURE0]
          - {glGetUniformLocation: [$program, image], as: image_location}
          - drawn_subject: {}
          - glUniform1i: [$image_location, 9]
          - second_draw: {is: blue}

  - name: uploads
    about: New texels, a new image and the loss or gain of completeness count from the next draw on.
    covers: [behaviour.define, behaviour.update, behaviour.unpack-buffer, behaviour.mipmap-complete]
    api: [gl, glcore, gles3]
    matrix: {stage: $stages}
    steps:
      - prepare: {}
      - for: {side: [1, 2]}
        do: [drawn_subject: {}, tex_sub_image: {size: [$side, $side], data: green}, second_draw: {is: green}]
      - drawn_subject: {}
      - tex_image: {internal_format: GL_RGBA8, size: [2, 2], data: green}
      - second_draw: {is: green}
      - drawn_subject: {}
      - tex_image: {internal_format: GL_R8, format: GL_RED, size: [1, 1], data: {color: [100, 0, 0, 255]}}
      - second_draw: {is: [100, 0, 0, 255]}
      - subject: {}
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 4, data: [0, 255, 0, 255]}
      - first_draw: {}
      - tex_sub_image: {size: [1, 1], data: {offset: 0}}
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 0, 4, [9, 9, 9, 9]]
      - second_draw: {is: green}
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, 0]
      # An incomplete texture is black to a shader, and leaves the fixed function its white.
      - drawn_subject: {}
      - tex_image: {level: 1, internal_format: GL_RGBA8, size: [3, 3], data: green}
      - second_draw: {is: &incomplete [255 * $stage.fixed, 255 * $stage.fixed, 255 * $stage.fixed, 255]}
      - first_draw: {}
      - tex_image: {level: 1, internal_format: GL_RGBA8, size: [1, 1], data: green}
      - second_draw: {was: *incomplete, is: red}
      - for: {f: formats GL_COMPRESSED_RGB_S3TC_DXT1_EXT GL_COMPRESSED_RGB8_ETC2}
        do:
          - filled_texture: {data: red}
          - first_draw: {}
          - format_image: {format: $f, size: [4, 4], data: green}
          - paint_pixel: 1
          - format_sub_image: {format: $f, size: [4, 4], data: blue}
          - if: $stage.compute
            then: [glMemoryBarrier: [0xFFFFFFFF]]
          - texels: {texture: $canvas, size: [2, 1], is: {texels: [red, green], within: 16}}
          - first_draw: {}
          - if: $stage.compute
            then: [glMemoryBarrier: [0xFFFFFFFF]]
          - texels: {texture: $canvas, size: [1, 1], is: {color: blue, within: 16}}

  - name: copies
    about: What a copy, a clear or mipmap generation writes counts from the next draw on.
    covers: [behaviour.copy, behaviour.copy-update, behaviour.generate]
    api: [gl, glcore, gles3]
    matrix: {stage: $stages}
    steps:
      - prepare: {}
      - drawn_subject: {}
      - copy_tex_sub_image: {size: [1, 1]}
      - second_draw: {is: blue}
      - for: {side: [1, 2]}
        do: [drawn_subject: {}, copy_tex_image: {internal_format: GL_RGBA8, size: [$side, $side]}, second_draw: {is: blue}]
      - if: gl >= 4.3 or es >= 3.2 or GL_ARB_copy_image
        then:
          - drawn_subject: {}
          - glCopyImageSubData: [$blue_texture, GL_TEXTURE_2D, 0, 0, 0, 0, $tex, GL_TEXTURE_2D, 0, 0, 0, 0, 1, 1, 1]
          - second_draw: {is: blue}
      - if: gl >= 4.4 or GL_ARB_clear_texture
        then:
          - drawn_subject: {}
          - glClearTexImage: [$tex, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
          - second_draw: {is: green}
          - drawn_subject: {}
          - glClearTexSubImage: [$tex, 0, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, green]
          - second_draw: {is: green}
      - subject: {}
      - tex_sub_image: {size: [2, 2], data: green}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 1]
      - first_draw: {}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - second_draw: {was: yellow, is: green}

  - name: result_is_read_at_once
    about: Each command that reads or overwrites an attached image comes after the draw before it.
    covers: [behaviour.attachment, behaviour.get-image, behaviour.copy-update, behaviour.update]
    api: [gl, glcore]
    matrix: {stage: {fixed_function: $stages.fixed_function, fragment: $stages.fragment}}
    steps:
      - prepare: {}
      - glBindFramebuffer: [GL_READ_FRAMEBUFFER, $painter]
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [GL_TEXTURE_2D, $canvas]
      - &redrawn
        - glActiveTexture: [GL_TEXTURE0]
        - subject: {}
        - glActiveTexture: [GL_TEXTURE1]
        - tex_sub_image: {size: [2, 1], data: white}
        - first_draw: {}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [2, 1], returns: {texels: [red, white]}}
      - *redrawn
      - tex_sub_image: {size: [1, 1], data: green}
      - {glReadPixels: [0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: {texels: [green, white]}}
      - if: gl >= 4.4
        then:
          - *redrawn
          - glClearTexSubImage: [$canvas, 0, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, green]
          - {glReadPixels: [0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: {texels: [green, white]}}
          - *redrawn
          - glCopyImageSubData: [$canvas, GL_TEXTURE_2D, 0, 0, 0, 0, $blue_texture, GL_TEXTURE_2D, 0, 0, 0, 0, 2, 1, 1]
          - texels: {texture: $blue_texture, size: [3, 1], is: {texels: [red, white, blue]}}
      - *redrawn
      - glBindTexture: [GL_TEXTURE_2D, $blue_texture]
      - copy_tex_sub_image: {at: [1, 0], size: [2, 1]}
      - {glReadPixels: [0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: red}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [8, 4],
          returns: {layers: [undefined, {texels: [red, white], at: [1, 0], size: [2, 1]}]}}

  - name: lists_and_the_stack
    about: What a display list sets, what EXT_direct_state_access sets and what a pop restores count from the next draw on.
    covers: [behaviour.display-lists, behaviour.level-range]
    api: [gl]
    matrix: {stage: {fixed_function: $stages.fixed_function}, change: $changes}
    steps:
      - prepare: {}
      - &given
        - subject: {}
        - glTexParameteri: [GL_TEXTURE_2D, $change.given.0, $change.given.1]
      - glNewList: [1, GL_COMPILE]
      - first_draw: {}
      - glTexParameteri: [GL_TEXTURE_2D, $change.pname, $change.value]
      - glEndList: []
      - glCallList: [1]
      - second_draw: {was: $change.was, is: $change.is}
      - if: GL_EXT_direct_state_access
        then:
          - *given
          - first_draw: {}
          - glTextureParameteriEXT: [$tex, GL_TEXTURE_2D, $change.pname, $change.value]
          - second_draw: {was: $change.was, is: $change.is}
          - *given
          - first_draw: {}
          - glMultiTexParameterfEXT: [GL_TEXTURE0, GL_TEXTURE_2D, $change.pname, $change.value]
          - second_draw: {was: $change.was, is: $change.is}
      - *given
      - glPushAttrib: [GL_TEXTURE_BIT]
      - glTexParameteri: [GL_TEXTURE_2D, $change.pname, $change.value]
      - first_draw: {}
      - glPopAttrib: []
      - second_draw: {was: $change.is, is: $change.was}

  - name: enables
    about: Disabling the target, and a pop of its enable or its binding, count from the next draw on.
    covers: [behaviour.define]
    api: [gl]
    matrix: {stage: {fixed_function: $stages.fixed_function}}
    steps:
      - prepare: {}
      - for: {mask: [GL_ENABLE_BIT, GL_TEXTURE_BIT]}
        do:
          - subject: {}
          - glPushAttrib: [$mask]
          - first_draw: {}
          - glDisable: [GL_TEXTURE_2D]
          - second_draw: {is: white}
          - first_draw: {}
          - glPopAttrib: []
          - second_draw: {was: white, is: red}
      - glPushAttrib: [GL_TEXTURE_BIT]
      - glBindTexture: [GL_TEXTURE_2D, $blue_texture]
      - first_draw: {}
      - glPopAttrib: []
      - second_draw: {was: blue, is: red}
