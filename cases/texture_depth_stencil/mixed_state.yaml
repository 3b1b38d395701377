spec: texture_depth_stencil
api: [glcore]
needs: gl >= 3.3
cases:
  - name: stencil_ignores_comparison
    about: The stencil index is sampled as it is, though comparison is on.
    covers: [behaviour.stencil-texturing]
    # With depth beside it, the result would be undefined.
    needs: gl >= 4.5
    matrix: {f: formats GL_STENCIL_INDEX8}
    steps:
      - patterned_texture: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE]
      - shows: {}

  - name: mode_is_for_sampling_only
    about: Reads, copies and blits take both aspects, though the mode chooses the stencil index.
    covers: [behaviour.stencil-texturing, behaviour.rendering, behaviour.copy, behaviour.read]
    needs: $stencil_texturing
    matrix: {f: $packed}
    steps:
      - patterned_texture: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_STENCIL_INDEX]
      - draw: &stencil {format: $f.internal, aspect: stencil, size: [7, 5], is: {pattern: 1}}
      - &has_both {glGetTexImage: [GL_TEXTURE_2D, 0, $f.format, $f.type], size: [7, 5], returns: {pattern: 1, stored: $f.internal}}
      - framebuffer_of: {texture: $tex, as: reader}
      - nearest_texture: {as: copy}
      - copy_tex_image: {internal_format: $f.internal, size: [7, 5]}
      - *has_both
      - format_image: {format: $f, size: [7, 5], data: {pattern: 2}}
      - framebuffer_of: {texture: $copy}
      - glBindFramebuffer: [GL_READ_FRAMEBUFFER, $reader]
      - glBlitFramebuffer: [0, 0, 7, 5, 0, 0, 7, 5, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST]
      - *has_both
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: *stencil

  - name: depth_alone_into_a_packed_image
    about: Depth pixels of any type set the depth of a packed image, and packed pixels that of a depth image.
    covers: [behaviour.upload, behaviour.conversion, behaviour.read]
    steps:
      - for: {f: $with_depth}
        do:
          - for: {p: [[GL_DEPTH_COMPONENT, GL_FLOAT], [GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT], [GL_DEPTH_COMPONENT, GL_UNSIGNED_INT],
              [GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8], [GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV]]}
            do:
              - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
              - tex_image: {target: GL_TEXTURE_2D_ARRAY, internal_format: $f.internal, size: [5, 3, 3], format: $p.0, type: $p.1, data: {pattern: 1}}
              - tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, at: [1, 1, 1], size: [3, 2, 2], format: $p.0, type: $p.1, data: {pattern: 2}}
              - for: {type: [GL_FLOAT, GL_UNSIGNED_INT, GL_SHORT, GL_HALF_FLOAT]}
                do:
                  - glGetTexImage: [GL_TEXTURE_2D_ARRAY, 0, GL_DEPTH_COMPONENT, $type]
                    size: [5, 3, 3]
                    returns: {layers: [{pattern: 1}, {pattern: 2, at: [1, 1, 1], size: [3, 2, 2]}]}

  - name: attachment_is_read_in_every_type
    about: ReadPixels gives a region's depth, stencil or both in each type that takes them.
    covers: [behaviour.read]
    matrix: {f: $all}
    steps:
      - patterned_texture: {}
      - framebuffer_of: {texture: $tex}
      - glPixelStorei: [GL_PACK_ROW_LENGTH, 9]
      - if: $f.depth
        then:
          - for: {type: [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_HALF_FLOAT, GL_FLOAT]}
            do: [{glReadPixels: [2, 1, 4, 3, GL_DEPTH_COMPONENT, $type], returns: &region {pattern: 1, from: [2, 1]}}]
      - if: $f.stencil
        then:
          - for: {type: [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT]}
            do:
              - if: $f.depth
                then: [{glReadPixels: [2, 1, 4, 3, GL_STENCIL_INDEX, $type], returns: {layers: [*region], swizzle: g001}}]
                else: [{glReadPixels: [2, 1, 4, 3, GL_STENCIL_INDEX, $type], returns: *region}]
      - if: $f.depth and $f.stencil
        then:
          - for: {type: [GL_UNSIGNED_INT_24_8, GL_FLOAT_32_UNSIGNED_INT_24_8_REV]}
            do: [{glReadPixels: [2, 1, 4, 3, GL_DEPTH_STENCIL, $type], returns: *region}]

  - name: draw_writes_one_layer
    about: A draw writes the depth and the stencil index of the attached level and layer, under their tests.
    covers: [behaviour.rendering]
    needs: gl >= 4.2
    matrix: {f: $with_depth}
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY, internal_format: $f.internal, format: $f.format, type: $f.type}
      - framebuffer_of: {texture: $tex, target: GL_TEXTURE_2D_ARRAY, level: 1, layer: 4}
      - {program: {fragment: "void main() { gl_FragDepth = 0.25; }"}, as: program}
      - glEnable: [GL_DEPTH_TEST]
      - glDepthFunc: [GL_ALWAYS]
      - glEnable: [GL_STENCIL_TEST]
      - glStencilFunc: [GL_ALWAYS, 77, 255]
      - glStencilOp: [GL_KEEP, GL_KEEP, GL_REPLACE]
      - render: {program: $program, at: [1, 1], size: [2, 3]}
      - glGetTexImage: [GL_TEXTURE_2D_ARRAY, 1, $f.format, $f.type]
        size: [4, 4, 6]
        returns: {layers: [{pattern: 2}, {layers: [$cleared], at: [1, 1, 4], size: [2, 3, 1]}], stored: $f.internal}

  - name: depth_mode_comes_before_the_swizzle
    about: The depth texture mode fills the components, and the swizzle then moves them.
    covers: [behaviour.sampled-depth]
    api: [gl]
    matrix: {f: formats GL_DEPTH_COMPONENT16 GL_DEPTH24_STENCIL8}
    steps:
      - patterned_texture: {}
      - glTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, [GL_ALPHA, GL_GREEN, GL_RED, GL_ONE]]
      - for: {mode: [[GL_LUMINANCE, 1rr1], [GL_INTENSITY, rrr1], [GL_RED, 10r1]]}
        do:
          - glTexParameteri: [GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, $mode.0]
          - draw: {size: [7, 5], is: {pattern: 1, swizzle: $mode.1}}
