id: egl_image
title: EGL_KHR_image_base, EGL_KHR_gl_image, OES_EGL_image, OES_EGL_image_external and EXT_EGL_image_storage
revision: Version 8, 27 August 2014; version 13, 9 October 2013; version 8, 23 April 2015; version 25, 6 April 2018; version 8, 22 August 2019
url: https://registry.khronos.org/EGL/extensions/KHR/EGL_KHR_image_base.txt
api: [gles2, gles3]
extensions: [EGL_KHR_image_base, EGL_KHR_gl_texture_2D_image, GL_OES_EGL_image]

# The procedures named after the source work on $s, a row of `sources`. After `export_source`, the
# image that the row selects holds pattern 1 and the rest of the texture is blue.
define:
  faces:
    positive_x: {gl: GL_TEXTURE_CUBE_MAP_POSITIVE_X, egl: EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X_KHR, seed: 11}
    negative_x: {gl: GL_TEXTURE_CUBE_MAP_NEGATIVE_X, egl: EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_X_KHR, seed: 12}
    positive_y: {gl: GL_TEXTURE_CUBE_MAP_POSITIVE_Y, egl: EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_Y_KHR, seed: 13}
    negative_y: {gl: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, egl: EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_KHR, seed: 14}
    positive_z: {gl: GL_TEXTURE_CUBE_MAP_POSITIVE_Z, egl: EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_Z_KHR, seed: 15}
    negative_z: {gl: GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, egl: EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z_KHR, seed: 16}
  kinds:
    texture_2d: {bind: GL_TEXTURE_2D, egl: EGL_GL_TEXTURE_2D_KHR}
    cube_map: {bind: GL_TEXTURE_CUBE_MAP, egl: EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_KHR, needs: EGL_KHR_gl_texture_cubemap_image}
    texture_3d: {bind: GL_TEXTURE_3D, egl: EGL_GL_TEXTURE_3D_KHR, api: [gles3], needs: EGL_KHR_gl_texture_3D_image}
  sources:
    texture_2d: {bind: GL_TEXTURE_2D, gl: GL_TEXTURE_2D, egl: EGL_GL_TEXTURE_2D_KHR, level: 0, z: 0, w: 8, h: 4}
    level_1: {bind: GL_TEXTURE_2D, gl: GL_TEXTURE_2D, egl: EGL_GL_TEXTURE_2D_KHR, level: 1, z: 0, w: 4, h: 2}
    face: {bind: GL_TEXTURE_CUBE_MAP, gl: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, egl: EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_KHR, level: 0, z: 0, w: 4, h: 4, needs: EGL_KHR_gl_texture_cubemap_image}
    face_level_1: {bind: GL_TEXTURE_CUBE_MAP, gl: GL_TEXTURE_CUBE_MAP_POSITIVE_Z, egl: EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_Z_KHR, level: 1, z: 0, w: 2, h: 2, needs: EGL_KHR_gl_texture_cubemap_image}
    slice: {bind: GL_TEXTURE_3D, gl: GL_TEXTURE_3D, egl: EGL_GL_TEXTURE_3D_KHR, level: 0, z: 3, w: 8, h: 4, api: [gles3], needs: EGL_KHR_gl_texture_3D_image}
    slice_level_1: {bind: GL_TEXTURE_3D, gl: GL_TEXTURE_3D, egl: EGL_GL_TEXTURE_3D_KHR, level: 1, z: 1, w: 4, h: 2, api: [gles3], needs: EGL_KHR_gl_texture_3D_image}
  parameters:
    min_filter: {name: GL_TEXTURE_MIN_FILTER, value: GL_NEAREST, when: true}
    mag_filter: {name: GL_TEXTURE_MAG_FILTER, value: GL_NEAREST, when: true}
    wrap_s: {name: GL_TEXTURE_WRAP_S, value: GL_MIRRORED_REPEAT, when: true}
    wrap_t: {name: GL_TEXTURE_WRAP_T, value: GL_MIRRORED_REPEAT, when: true}
    min_lod: {name: GL_TEXTURE_MIN_LOD, value: -3, when: gl or es >= 3.0}
    max_lod: {name: GL_TEXTURE_MAX_LOD, value: 7, when: gl or es >= 3.0}
    wrap_r: {name: GL_TEXTURE_WRAP_R, value: GL_MIRRORED_REPEAT, when: gl or es >= 3.0}
    compare_func: {name: GL_TEXTURE_COMPARE_FUNC, value: GL_GEQUAL, when: gl or es >= 3.0}
    max_level: {name: GL_TEXTURE_MAX_LEVEL, value: 5, when: gl or es >= 3.0}
    swizzle_g: {name: GL_TEXTURE_SWIZZLE_G, value: GL_ONE, when: gl >= 3.3 or es >= 3.0}
  set_parameters:
    steps:
      - for: {p: $parameters}
        do:
          - if: $p.when
            then:
              - glTexParameteri: [GL_TEXTURE_2D, $p.name, $p.value]
  parameters_are_kept:
    steps:
      - for: {p: $parameters}
        do:
          - if: $p.when
            then:
              - glGetTexParameteriv: [GL_TEXTURE_2D, $p.name]
                returns: $p.value
  mipmapped_texture:
    takes: [name, bind]
    steps:
      - new_texture: {as: $name, target: $bind, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
  new_2d:
    takes: [name, seed]
    steps:
      - mipmapped_texture: [$name, GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $seed}]
  # Defines blue levels of an 8x4, a 4x4 cube or an 8x4x4 texture. Four make it complete.
  define_levels:
    takes: [bind, levels]
    steps:
      - for: {n: $levels}
        do:
          - if: $bind == GL_TEXTURE_2D
            then:
              - glTexImage2D: [$bind, $n, GL_RGBA, 8 >> $n, "max(4 >> $n, 1)", 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
          - if: $bind == GL_TEXTURE_3D
            then:
              - glTexImage3D: [$bind, $n, GL_RGBA, 8 >> $n, "max(4 >> $n, 1)", "max(4 >> $n, 1)", 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
          - if: $bind == GL_TEXTURE_CUBE_MAP and $n < 3
            then:
              - for: {each: $faces}
                do:
                  - glTexImage2D: [$each.gl, $n, GL_RGBA, 4 >> $n, 4 >> $n, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
  # A driver may be unable to preserve the texels, or to use a given image.
  export:
    takes: [egl_target, object, attributes]
    steps:
      - eglCreateImageKHR: [$display, $main, $egl_target, $object, $attributes]
        error: [EGL_SUCCESS, EGL_BAD_ACCESS]
        error_as: outcome
        as: image
      - if: $outcome == EGL_BAD_ACCESS
        then:
          - skip: The driver cannot preserve the texels of this source.
      - check: $image != 0
  export_2d:
    steps:
      - new_2d: [source, 1]
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
  # Makes the bound texture or renderbuffer a target of $image, and skips if the driver refuses, as it may.
  adopt:
    takes: [command, gl_target]
    steps:
      - $command: [$gl_target, $image]
        error: [GL_NO_ERROR, GL_INVALID_OPERATION]
        error_as: outcome
      - if: $outcome == GL_INVALID_OPERATION
        then:
          - skip: The driver cannot make this kind of target from this image.
  import_texture:
    takes: [name]
    steps:
      - mipmapped_texture: [$name, GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
  attach_renderbuffer:
    takes: [renderbuffer]
    steps:
      - new_framebuffer: []
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $renderbuffer]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: {any: [GL_FRAMEBUFFER_COMPLETE, GL_FRAMEBUFFER_UNSUPPORTED]}
        as: status
      - if: $status == GL_FRAMEBUFFER_UNSUPPORTED
        then:
          - skip: The driver does not render to this renderbuffer.
  attach_texture:
    takes: [texture]
    steps:
      - new_framebuffer: []
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $texture, 0]
  need_complete:
    steps:
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        as: status
      - if: $status == GL_FRAMEBUFFER_UNSUPPORTED or ($status != GL_FRAMEBUFFER_COMPLETE and es < 3.0)
        then:
          - skip: The driver does not render to this texture.
  export_renderbuffer:
    steps:
      - new_renderbuffer: [source]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA8, 8, 4]
      - export: [EGL_GL_RENDERBUFFER_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
  import_renderbuffer:
    takes: [name]
    steps:
      - new_renderbuffer: [$name]
      - adopt: [glEGLImageTargetRenderbufferStorageOES, GL_RENDERBUFFER]
      - attach_renderbuffer: [$$name]
  reads:
    takes: [picture]
    steps:
      - glReadPixels: [0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: $picture
  upload:
    takes: [picture]
    steps:
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE, $picture]
  samples:
    takes: [texture, picture]
    steps:
      - glBindTexture: [GL_TEXTURE_2D, $texture]
      - draw: {size: [8, 4], is: $picture}
  write_source:
    takes: [picture]
    steps:
      - glBindTexture: [$s.bind, $source]
      - if: $s.bind == GL_TEXTURE_3D
        then:
          - glTexSubImage3D: [$s.gl, $s.level, 0, 0, $s.z, $s.w, $s.h, 1, GL_RGBA, GL_UNSIGNED_BYTE, $picture]
        else:
          - glTexSubImage2D: [$s.gl, $s.level, 0, 0, $s.w, $s.h, GL_RGBA, GL_UNSIGNED_BYTE, $picture]
  source_shows:
    takes: [picture]
    steps:
      - glBindTexture: [$s.bind, $source]
      - draw: {target: $s.gl, size: [$s.w, $s.h], r: ($s.z + 0.5) / (4 >> $s.level), is: $picture}
  export_source:
    steps:
      - mipmapped_texture: [source, $s.bind]
      - define_levels: [$s.bind, [0, 1, 2, 3]]
      - write_source: [{pattern: 1}]
      - if: $s.bind == GL_TEXTURE_3D
        then:
          - export: [$s.egl, $source, [EGL_GL_TEXTURE_ZOFFSET_KHR, $s.z, EGL_GL_TEXTURE_LEVEL_KHR, $s.level, EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
        else:
          - export: [$s.egl, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_GL_TEXTURE_LEVEL_KHR, $s.level, EGL_NONE]]

clauses:
  - id: errors.bad-display
    kind: error
    section: EGL_KHR_image_base §2.5.1 and §2.5.2
    summary: Creating or destroying an image on an invalid display raises EGL_BAD_DISPLAY.
  - id: errors.bad-context
    kind: error
    section: EGL_KHR_image_base §2.5.1; EGL_KHR_gl_image §2.5.1
    summary: A GL source without a valid context raises EGL_BAD_CONTEXT or EGL_BAD_MATCH.
  - id: errors.bad-target
    kind: error
    section: EGL_KHR_image_base §2.5.1
    summary: An unknown kind of source raises EGL_BAD_PARAMETER.
  - id: errors.bad-attribute
    kind: error
    section: EGL_KHR_image_base §2.5.1; EGL_KHR_gl_image §2.5.1
    summary: An unknown attribute raises EGL_BAD_PARAMETER and a misplaced one EGL_BAD_MATCH, unless it is ignored, as the second text says.
  - id: errors.already-sibling
    kind: error
    section: EGL_KHR_image_base §2.5.1 and issue 5
    summary: A source that is already a sibling raises EGL_BAD_ACCESS; the texture's other images stay free.
  - id: errors.not-a-texture
    kind: error
    section: EGL_KHR_gl_image §2.5.1
    summary: A name that is no texture of the stated kind in the stated context raises EGL_BAD_PARAMETER.
  - id: errors.default-object
    kind: error
    section: EGL_KHR_gl_image §2.5.1
    summary: Object 0 raises EGL_BAD_PARAMETER.
  - id: errors.bad-renderbuffer
    kind: error
    section: EGL_KHR_gl_image §2.5.1
    summary: A name that is no renderbuffer, or a multisampled one, raises EGL_BAD_PARAMETER.
  - id: errors.incomplete-level
    kind: error
    section: EGL_KHR_gl_image §2.5.1
    summary: A level above 0 of an incomplete texture raises EGL_BAD_PARAMETER.
  - id: errors.incomplete-base
    kind: error
    section: EGL_KHR_gl_image §2.5.1
    summary: Level 0 of an incomplete texture that has other levels raises EGL_BAD_PARAMETER.
  - id: errors.no-base
    kind: error
    section: EGL_KHR_gl_image §2.5.1
    summary: A texture that lacks level 0, on any face, raises EGL_BAD_PARAMETER.
  - id: errors.bad-level
    kind: error
    section: EGL_KHR_gl_image §2.5.1
    summary: A level that the texture does not have raises EGL_BAD_MATCH.
  - id: errors.bad-slice
    kind: error
    section: EGL_KHR_gl_image §2.5.1
    summary: A slice beyond the level's depth raises EGL_BAD_PARAMETER.
  - id: errors.destroy-invalid
    kind: error
    section: EGL_KHR_image_base §2.5.2
    summary: Destroying what is no image raises EGL_BAD_PARAMETER.
  - id: errors.texture-target
    kind: error
    section: OES_EGL_image §3.8.2
    summary: A texture target other than TEXTURE_2D raises INVALID_ENUM.
  - id: errors.renderbuffer-target
    kind: error
    section: OES_EGL_image §4.4.2.1; ES 2.0 §2.5
    summary: A target other than RENDERBUFFER raises INVALID_ENUM.
  - id: errors.invalid-image
    kind: error
    section: OES_EGL_image §3.8.2 and §4.4.2.1; EGL_KHR_image_base §2.5.2
    summary: Making a target from what is no image, or from a destroyed one, raises INVALID_VALUE.
  - id: errors.immutable-target
    kind: error
    section: EXT_texture_storage, Dependencies; OES_EGL_image §3.8.2 with ES 3.0 §3.8.4
    summary: Making an immutable texture a target raises INVALID_OPERATION.
  - id: errors.unusable-image
    kind: error
    section: OES_EGL_image §3.8.2 and §4.4.2.1
    summary: An image that the GL cannot use raises INVALID_OPERATION.
    untestable: The driver chooses which images it cannot use.
  - id: errors.cannot-preserve
    kind: error
    section: EGL_KHR_image_base §2.5.1
    summary: A source whose texels cannot be preserved on request raises EGL_BAD_ACCESS.
    untestable: The driver chooses which sources those are.
  - id: errors.pbuffer
    kind: error
    section: EGL_KHR_image_base §2.5.1
    summary: A source that is tied to a pbuffer raises EGL_BAD_ACCESS.
  - id: errors.out-of-memory
    kind: error
    section: EGL_KHR_image_base §2.5.1
    summary: Lack of memory raises EGL_BAD_ALLOC.
    untestable: No portable call exhausts memory.
  - id: behaviour.failed-create
    kind: behaviour
    section: EGL_KHR_image_base §2.5.1
    summary: A failed creation returns no image and leaves the source as it was.
  - id: behaviour.source-stays-usable
    kind: behaviour
    section: EGL_KHR_image_base §2.5.1
    summary: Making an image leaves the source's parameters, bindings and attachments working as before.
  - id: behaviour.base-only
    kind: behaviour
    section: EGL_KHR_gl_image §2.5.1
    summary: An incomplete texture that has level 0 alone is a legal source.
  - id: behaviour.selection
    kind: behaviour
    section: EGL_KHR_gl_image §2.5.1
    summary: The image is the stated level, face and slice; level and slice default to 0.
  - id: behaviour.context-argument
    kind: behaviour
    section: EGL_KHR_image_base §2.5.1
    summary: The source's name is looked up in the stated context.
  - id: behaviour.renderbuffer-source
    kind: behaviour
    section: EGL_KHR_gl_image §2.5.1
    summary: A renderbuffer is a legal source.
  - id: behaviour.preserved
    kind: behaviour
    section: EGL_KHR_image_base §2.5.1 and §2.5.2
    summary: With EGL_IMAGE_PRESERVED_KHR the texels survive the making of the image and of its targets.
  - id: behaviour.shared-texels
    kind: behaviour
    section: EGL_KHR_image_base §2.5.2
    summary: What is uploaded or rendered to one sibling shows in all.
  - id: behaviour.across-contexts
    kind: behaviour
    section: EGL_KHR_image_base §2.5.2
    summary: Siblings may live in contexts that share nothing.
  - id: state.texture-target
    kind: state
    section: OES_EGL_image §3.8.2
    summary: A target texture takes its size and format from the image, loses its other levels and keeps its parameters.
  - id: state.renderbuffer-target
    kind: state
    section: OES_EGL_image §4.4.2.1
    summary: A target renderbuffer takes its size and format from the image.
  - id: behaviour.respecify-target
    kind: behaviour
    section: OES_EGL_image §3.8.2 and §4.4.2.1; ES 2.0 §3.7.1 and §3.7.11
    summary: A respecified target stops being a sibling.
  - id: behaviour.respecified-target-copy
    kind: behaviour
    section: OES_EGL_image §3.8.2
    summary: A target that gains levels keeps a copy of the texels that it had.
    should: true
  - id: behaviour.respecify-source
    kind: behaviour
    section: EGL_KHR_image_base §2.5.2
    summary: Respecifying the source does not affect siblings outside its share group.
  - id: behaviour.lifetime
    kind: behaviour
    section: EGL_KHR_image_base §2.5.2
    summary: The storage lasts while the image or any sibling exists.
  - id: behaviour.destroy
    kind: behaviour
    section: EGL_KHR_image_base §2.5.2
    summary: Destroying an image returns true and leaves its siblings tied together.
  - id: errors.external-image-commands
    kind: error
    section: OES_EGL_image_external §3.7.14
    summary: The commands that define or change an image, and GenerateMipmap, raise INVALID_ENUM on the external target.
  - id: errors.external-parameters
    kind: error
    section: OES_EGL_image_external §3.7.4
    summary: A mipmap filter, or a wrap mode other than CLAMP_TO_EDGE, raises INVALID_ENUM on the external target.
  - id: errors.external-base-level
    kind: error
    section: OES_EGL_image_external_essl3 §3.7.14
    summary: A base level other than 0 raises INVALID_OPERATION on the external target.
  - id: errors.external-binding
    kind: error
    section: OES_EGL_image_external §3.7.13
    summary: Binding an external texture to another target, or another texture to the external one, raises INVALID_OPERATION.
  - id: state.external-initial
    kind: state
    section: OES_EGL_image_external §3.7.12 and §3.7.14
    summary: An external texture starts with LINEAR filters and CLAMP_TO_EDGE, and needs one to three texture image units.
  - id: state.external-binding
    kind: state
    section: OES_EGL_image_external §3.7.13
    summary: Each unit has an external binding of its own, which deletion resets.
  - id: behaviour.external-sampling
    kind: behaviour
    section: OES_EGL_image_external §3.7.14
    summary: An external texture shows its image's texels, with alpha 1 if the image has none, and opaque black without an image.
  - id: behaviour.external-changes
    kind: behaviour
    section: OES_EGL_image_external §3.7.14
    summary: Once it is bound again, an external texture shows the finished changes to its image.
  - id: behaviour.external-replaced
    kind: behaviour
    section: OES_EGL_image_external §3.7.14
    summary: Giving an external texture another image parts it from the first.
  - id: behaviour.external-sampler
    kind: behaviour
    section: OES_EGL_image_external_essl3 §3.8.2
    summary: Sampler state that the external target would refuse makes the texture incomplete.
  - id: errors.storage-null
    kind: error
    section: EXT_EGL_image_storage §8.18
    summary: A null image raises INVALID_VALUE.
  - id: errors.storage-attributes
    kind: error
    section: EXT_EGL_image_storage §8.18
    summary: An attribute list that is not empty raises INVALID_VALUE.
  - id: errors.storage-target
    kind: error
    section: EXT_EGL_image_storage §8.18
    summary: A target that does not match the image raises INVALID_OPERATION, and one outside the list is refused too.
    reading: The GL is taken to be unable to use any image whose target does not match, as in the one such example of the text.
  - id: errors.storage-immutable
    kind: error
    section: EXT_EGL_image_storage §8.18
    summary: Storage from an image cannot be given to an immutable texture, nor be redefined; both raise INVALID_OPERATION.
  - id: state.storage
    kind: state
    section: EXT_EGL_image_storage §8.18
    summary: The texture becomes immutable and takes the image's size and format.
  - id: behaviour.storage-sibling
    kind: behaviour
    section: EXT_EGL_image_storage §8.18 and issue 4
    summary: The texture is a sibling of the image, and generating mipmaps does not part them.
  - id: behaviour.pbuffer-orphans
    kind: behaviour
    section: EGL 1.5 §3.6.1; EGL_KHR_image_base §2.5.2
    summary: Binding a pbuffer to a target texture parts it from the image.
