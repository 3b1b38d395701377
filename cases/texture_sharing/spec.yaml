id: texture_sharing
title: Textures in share groups
revision: OpenGL ES 2.0.25, OpenGL ES 3.0.6 and OpenGL 4.6 (compatibility profile)
url: https://registry.khronos.org/OpenGL/specs/es/3.0/es_spec_3.0.pdf
api: [gl, glcore, gles2, gles3]

# The procedures that touch images work on $t, a row of `targets`.
define:
  targets:
    texture_2d: {bind: GL_TEXTURE_2D, image: GL_TEXTURE_2D, binding: GL_TEXTURE_BINDING_2D, dims: 2, w: 8, h: 4, z: 0, r: 0}
    cube_map: {bind: GL_TEXTURE_CUBE_MAP, image: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, binding: GL_TEXTURE_BINDING_CUBE_MAP, dims: 2, w: 4, h: 4, z: 0, r: 0}
    texture_3d: {bind: GL_TEXTURE_3D, image: GL_TEXTURE_3D, binding: GL_TEXTURE_BINDING_3D, dims: 3, w: 8, h: 4, z: 1, r: 0.75, needs: gl or es >= 3.0}
    texture_2d_array: {bind: GL_TEXTURE_2D_ARRAY, image: GL_TEXTURE_2D_ARRAY, binding: GL_TEXTURE_BINDING_2D_ARRAY, dims: 3, w: 8, h: 4, z: 1, r: 1, needs: gl >= 3.0 or es >= 3.0}
    texture_1d: {bind: GL_TEXTURE_1D, image: GL_TEXTURE_1D, binding: GL_TEXTURE_BINDING_1D, dims: 1, w: 8, h: 1, z: 0, r: 0, api: [gl, glcore]}
    rectangle: {bind: GL_TEXTURE_RECTANGLE, image: GL_TEXTURE_RECTANGLE, binding: GL_TEXTURE_BINDING_RECTANGLE, dims: 2, w: 8, h: 4, z: 0, r: 0, api: [gl, glcore], needs: gl >= 3.1}
  other_faces:
    - GL_TEXTURE_CUBE_MAP_POSITIVE_X
    - GL_TEXTURE_CUBE_MAP_NEGATIVE_X
    - GL_TEXTURE_CUBE_MAP_POSITIVE_Y
    - GL_TEXTURE_CUBE_MAP_POSITIVE_Z
    - GL_TEXTURE_CUBE_MAP_NEGATIVE_Z
  # Every scalar parameter, with a value other than its initial one.
  parameters:
    min_filter: {name: GL_TEXTURE_MIN_FILTER, value: GL_LINEAR_MIPMAP_NEAREST, when: true}
    mag_filter: {name: GL_TEXTURE_MAG_FILTER, value: GL_NEAREST, when: true}
    wrap_s: {name: GL_TEXTURE_WRAP_S, value: GL_CLAMP_TO_EDGE, when: true}
    wrap_t: {name: GL_TEXTURE_WRAP_T, value: GL_MIRRORED_REPEAT, when: true}
    wrap_r: {name: GL_TEXTURE_WRAP_R, value: GL_CLAMP_TO_EDGE, when: gl or es >= 3.0}
    min_lod: {name: GL_TEXTURE_MIN_LOD, value: 2, when: gl or es >= 3.0}
    max_lod: {name: GL_TEXTURE_MAX_LOD, value: 5, when: gl or es >= 3.0}
    base_level: {name: GL_TEXTURE_BASE_LEVEL, value: 1, when: gl or es >= 3.0}
    max_level: {name: GL_TEXTURE_MAX_LEVEL, value: 3, when: gl or es >= 3.0}
    compare_mode: {name: GL_TEXTURE_COMPARE_MODE, value: GL_COMPARE_REF_TO_TEXTURE, when: gl or es >= 3.0}
    compare_func: {name: GL_TEXTURE_COMPARE_FUNC, value: GL_GEQUAL, when: gl or es >= 3.0}
    swizzle_r: {name: GL_TEXTURE_SWIZZLE_R, value: GL_BLUE, when: gl >= 3.3 or es >= 3.0}
    swizzle_g: {name: GL_TEXTURE_SWIZZLE_G, value: GL_ONE, when: gl >= 3.3 or es >= 3.0}
    swizzle_b: {name: GL_TEXTURE_SWIZZLE_B, value: GL_ALPHA, when: gl >= 3.3 or es >= 3.0}
    swizzle_a: {name: GL_TEXTURE_SWIZZLE_A, value: GL_GREEN, when: gl >= 3.3 or es >= 3.0}
    lod_bias: {name: GL_TEXTURE_LOD_BIAS, value: 1, when: gl}
    depth_texture_mode: {name: GL_DEPTH_TEXTURE_MODE, value: GL_ALPHA, when: gl and not core}
    generate_mipmap: {name: GL_GENERATE_MIPMAP, value: GL_TRUE, when: gl and not core}
    anisotropy: {name: GL_TEXTURE_MAX_ANISOTROPY, value: 2, when: gl >= 4.6 or GL_EXT_texture_filter_anisotropic}
  change_parameters:
    takes: [set, target]
    steps:
      - for: {each: $parameters}
        do:
          - if: $each.when
            then:
              - $set: [$target, $each.name, $each.value]
      - if: gl or es >= 3.2
        then:
          - glTexParameterfv: [$target, GL_TEXTURE_BORDER_COLOR, [1, 0, 1, 1]]
  parameters_are_changed:
    takes: [target]
    steps:
      - for: {each: $parameters}
        do:
          - if: $each.when
            then:
              - for: {get: [glGetTexParameteriv, glGetTexParameterfv]}
                do:
                  - $get: [$target, $each.name]
                    returns: $each.value
      - if: gl or es >= 3.2
        then:
          - glGetTexParameterfv: [$target, GL_TEXTURE_BORDER_COLOR]
            returns: [1, 0, 1, 1]
  threads:
    same_thread: {own: false}
    own_thread: {own: true}
  nearest:
    takes: [target]
    steps:
      - glTexParameteri: [$target, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexParameteri: [$target, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
  fill:
    takes: [seed]
    steps:
      - nearest: [$t.bind]
      - if: $t.dims == 1
        then:
          - glTexImage1D: [$t.image, 0, GL_RGBA, $t.w, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $seed}]
      - if: $t.dims == 2
        then:
          - glTexImage2D: [$t.image, 0, GL_RGBA, $t.w, $t.h, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $seed}]
      - if: $t.dims == 3
        then:
          - glTexImage3D: [$t.image, 0, GL_RGBA, $t.w, $t.h, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $seed}]
      - if: $t.bind == GL_TEXTURE_CUBE_MAP
        then:
          - for: {face: $other_faces}
            do:
              - glTexImage2D: [$face, 0, GL_RGBA, $t.w, $t.h, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
  overwrite:
    takes: [seed]
    steps:
      - if: $t.dims == 1
        then:
          - glTexSubImage1D: [$t.image, 0, 0, $t.w, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $seed}]
      - if: $t.dims == 2
        then:
          - glTexSubImage2D: [$t.image, 0, 0, 0, $t.w, $t.h, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $seed}]
      - if: $t.dims == 3
        then:
          - glTexSubImage3D: [$t.image, 0, 0, 0, 0, $t.w, $t.h, 2, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $seed}]
  shows:
    takes: [seed]
    steps:
      - draw: {target: $t.image, size: [$t.w, $t.h], r: $t.r, is: {pattern: $seed, from: [0, 0, $t.z]}}
  new_filled:
    takes: [name, seed]
    steps:
      - new_texture: [$name, $t.bind]
      - fill: [$seed]
  new_2d:
    takes: [name, seed]
    steps:
      - filled_texture: {as: $name, data: {pattern: $seed}}
  attach:
    takes: [name, texture]
    steps:
      - new_framebuffer: {as: $name}
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $texture, 0]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        as: status
      - if: $status != GL_FRAMEBUFFER_COMPLETE and (es < 3.0 or gl < 3.0)
        then:
          - skip: The driver does not render to RGBA textures.
  reads:
    takes: [picture]
    steps:
      - glReadPixels: [0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: $picture

clauses:
  - id: behaviour.shared-objects
    kind: behaviour
    section: ES 2.0 appendix C; ES 3.0 appendix D; GL 4.6 chapter 5
    summary: A named texture, with its images and parameters, is one object for the whole share group.
  - id: behaviour.shared-names
    kind: behaviour
    section: ES 2.0 appendix C; ES 3.0 appendix D; GL 4.6 chapter 5
    summary: A share group has one space of texture names.
  - id: behaviour.transitive
    kind: behaviour
    section: ES 2.0 appendix C; ES 3.0 appendix D; GL 4.6 chapter 5
    summary: A context that shares with one member shares with all.
  - id: behaviour.separate-groups
    kind: behaviour
    section: ES 2.0 appendix C; ES 3.0 appendix D; GL 4.6 chapter 5
    summary: Contexts that do not share see nothing of each other's textures.
  - id: behaviour.default-not-shared
    kind: behaviour
    section: ES 2.0 appendix C; ES 3.0 appendix D; GL 4.6 chapter 5
    summary: Each context has default textures of its own.
  - id: behaviour.other-objects
    kind: behaviour
    section: ES 2.0 appendix C; ES 3.0 appendix D; GL 4.6 chapter 5
    summary: Renderbuffers, buffers and display lists are shared too.
  - id: behaviour.framebuffers-not-shared
    kind: behaviour
    section: ES 3.0 appendix D; GL 4.6 chapter 5
    summary: Framebuffer objects belong to one context.
  - id: state.per-context
    kind: state
    section: ES 2.0 appendix C; ES 3.0 appendix D; GL 4.6 chapter 5
    summary: Bindings, the active unit, pixel-store state and the error flag belong to one context.
  - id: errors.target-mismatch
    kind: error
    section: ES 2.0 §3.7.13; ES 3.0 §3.8.1; GL 2.1 §3.8.12
    summary: Binding a texture to another target than its first raises INVALID_OPERATION in every context.
  - id: behaviour.delete-unbinds-locally
    kind: behaviour
    section: ES 2.0 §C.1.2; ES 3.0 §D.1.2; GL 4.6 §5.1.2
    summary: Deletion resets the bindings and attachments of the deleting context alone.
  - id: state.deleted-name
    kind: state
    section: ES 2.0 §C.1.3; ES 3.0 §D.1.3; GL 4.6 §5.1.3
    summary: A deleted name is at once unused in every context.
  - id: behaviour.bound-keeps-alive
    kind: behaviour
    section: ES 2.0 §C.1.3; ES 3.0 §D.1.3; GL 4.6 §5.1.3
    summary: A deleted texture stays usable wherever it is still bound.
  - id: behaviour.attached-keeps-alive
    kind: behaviour
    section: ES 2.0 §C.1.3; ES 3.0 §D.1.3; GL 4.6 §5.1.3
    summary: A deleted texture or renderbuffer stays usable wherever it is still attached.
  - id: behaviour.name-reuse
    kind: behaviour
    section: ES 2.0 §C.1.3; ES 3.0 §D.1.3; GL 4.6 §5.1.3
    summary: A deleted name that is used again names a new object, apart from the old one.
  - id: errors.attach-deleted
    kind: error
    section: ES 2.0 §C.1.3; ES 3.0 §D.1.3; GL 4.6 §5.1.3
    summary: Attaching a deleted name raises an error, even where the object is still bound.
  - id: errors.bind-deleted
    kind: error
    section: GL 4.6 §5.1.3 and §E.2.2
    summary: In the core profile, binding a name that another context deleted raises INVALID_OPERATION.
  - id: behaviour.data-propagates
    kind: behaviour
    section: ES 2.0 §C.2; ES 3.0 §D.3; GL 4.6 §5.3
    summary: Texels changed elsewhere show once the change is complete and the texture is bound again.
  - id: behaviour.state-propagates
    kind: behaviour
    section: ES 2.0 §C.2; ES 3.0 §D.3; GL 4.6 §5.3
    summary: Parameters and image definitions changed elsewhere apply once the change is complete and the texture is bound again.
  - id: behaviour.container-propagates
    kind: behaviour
    section: ES 2.0 §C.2; ES 3.0 §D.3; GL 4.6 §5.3
    summary: A completed change to an attachment shows once the framebuffer is bound again.
  - id: behaviour.survives-context
    kind: behaviour
    section: ES 2.0 §C.1.1; ES 3.0 §D.1.1; GL 4.6 §5.1.1
    summary: Destroying a context leaves the shared objects to the others.
  - id: behaviour.threads
    kind: behaviour
    section: ES 2.0 appendix C; ES 3.0 appendix D; GL 4.6 chapter 5
    summary: Sharing works alike when the contexts are current on different threads.
    reading: The driver lets two threads each have a current context, which EGL 1.5 §3.7.3 does not demand.
  - id: behaviour.reclaimed
    kind: behaviour
    section: ES 2.0 §C.1.1; ES 3.0 §D.1.1; GL 4.6 §5.1.1
    summary: Storage is freed when the last reference or the last context goes.
    untestable: No query reports the memory in use.
  - id: behaviour.unsynchronised
    kind: behaviour
    section: ES 2.0 §C.2; ES 3.0 §D.3; GL 4.6 §5.3
    summary: Without completion and a new binding, a change made elsewhere may or may not show.
    untestable: Every outcome is allowed.
