spec: texture_images
api: [glcore, gles3]
define:
  image_is_rejected:
    takes: [wanted_format]
    steps:
      - full_texture: []
      - copy_tex_image: {target: $t.image, internal_format: $wanted_format, from: [3, 5], size: [4, 4]}
        error: GL_INVALID_OPERATION
      - unchanged: []
  multisampled_source:
    steps:
      - {glGenRenderbuffers: [1], as: multisampled}
      - glBindRenderbuffer: [GL_RENDERBUFFER, $multisampled]
      # Each format has a sample limit of its own.
      - glRenderbufferStorageMultisample: [GL_RENDERBUFFER, 2, GL_RGBA8, 32, 32]
        error: [GL_NO_ERROR, GL_INVALID_OPERATION]
        error_as: refusal
      - if: $refusal != GL_NO_ERROR
        then:
          - skip: the driver has no multisampled RGBA8 renderbuffers
      - new_framebuffer: []
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $multisampled]
      - need_complete_framebuffer: []
  # `update` is what CopyTexSubImage raises. ES gives the errors for sign, encoding and floats to CopyTexImage2D alone.
  pairs:
    integer_to_normalised: {from: [GL_RGBA8UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE], to: [GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE], update: GL_INVALID_OPERATION}
    signed_to_normalised: {from: [GL_RGBA8I, GL_RGBA_INTEGER, GL_BYTE], to: [GL_RGBA, GL_RGBA, GL_UNSIGNED_BYTE], update: GL_INVALID_OPERATION}
    unsigned_to_signed: {from: [GL_RGBA8UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE], to: [GL_RGBA8I, GL_RGBA_INTEGER, GL_BYTE], api: [gles3], update: [GL_NO_ERROR, GL_INVALID_OPERATION]}
    signed_to_unsigned: {from: [GL_RGBA8I, GL_RGBA_INTEGER, GL_BYTE], to: [GL_RGBA8UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE], api: [gles3], update: [GL_NO_ERROR, GL_INVALID_OPERATION]}
    srgb_to_linear: {from: [GL_SRGB8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE], to: [GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE], api: [gles3], update: [GL_NO_ERROR, GL_INVALID_OPERATION]}
    normalised_to_float: {from: [GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE], to: [GL_RGBA16F, GL_RGBA, GL_FLOAT], api: [gles3], update: [GL_NO_ERROR, GL_INVALID_OPERATION]}
    shared_exponent: {from: [GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE], to: [GL_RGB9_E5, GL_RGB, GL_FLOAT], api: [gles3], update: GL_INVALID_OPERATION}
    colour_to_depth: {from: [GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE], to: [GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT], update: GL_INVALID_OPERATION}
cases:
  - name: image_of_another_kind
    about: CopyTexImage does not convert between kinds of data.
    covers: [errors.copy-kind]
    matrix: {t: $only_2d, p: $pairs}
    steps:
      - sized_source: [$p.from.0, $p.from.1, $p.from.2]
      - image_is_rejected: [$p.to.0]
  - name: update_of_another_kind
    about: CopyTexSubImage does not convert between integers, depths and other data, or to a shared exponent.
    covers: [errors.copy-kind]
    matrix: {p: $pairs}
    steps:
      - sized_source: [$p.from.0, $p.from.1, $p.from.2]
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $p.to.0, 4, 4, 0, $p.to.1, $p.to.2, null]
      - {glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 3, 5, 2, 2], error: $p.update}
      - nearest_texture: [layers, GL_TEXTURE_2D_ARRAY]
      - glTexImage3D: [GL_TEXTURE_2D_ARRAY, 0, $p.to.0, 4, 4, 2, 0, $p.to.1, $p.to.2, null]
      - {glCopyTexSubImage3D: [GL_TEXTURE_2D_ARRAY, 0, 0, 0, 1, 3, 5, 2, 2], error: $p.update}
  - name: other_component_sizes
    about: On ES 3 a sized format must have the component sizes of the colour buffer.
    covers: [errors.copy-kind]
    api: [gles3]
    matrix: {t: $only_2d}
    steps:
      - sized_source: [GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE]
      - for: {other: [GL_RGBA4, GL_RGB565, GL_RGB5_A1, GL_RGB10_A2]}
        do:
          - image_is_rejected: [$other]
      - sized_source: [GL_RGBA8UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE]
      - image_is_rejected: [GL_RGBA16UI]
      - sized_source: [GL_RGB10_A2, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV]
      - image_is_rejected: [GL_RGBA]
  - name: fewer_components
    about: On ES 3 a buffer of one or two components fills only images with no more than those.
    covers: [errors.copy-components]
    api: [gles3]
    matrix: {t: $only_2d}
    steps:
      - sized_source: [GL_R8, GL_RED, GL_UNSIGNED_BYTE]
      - for: {more: [GL_RG8, GL_RGB8, GL_RGB, GL_ALPHA, GL_LUMINANCE_ALPHA]}
        do:
          - image_is_rejected: [$more]
      - copy_tex_image: {target: $t.image, internal_format: GL_LUMINANCE, from: [3, 5], size: [4, 4]}
      - sized_source: [GL_RG8, GL_RG, GL_UNSIGNED_BYTE]
      - for: {more: [GL_RGB8, GL_RGBA, GL_LUMINANCE_ALPHA]}
        do:
          - image_is_rejected: [$more]
      - copy_tex_image: {target: $t.image, internal_format: GL_R8, from: [3, 5], size: [4, 4]}
  - name: multisampled
    about: Neither copy reads a framebuffer object with several samples.
    covers: [errors.copy-multisampled]
    matrix: {t: $common}
    steps:
      - multisampled_source: []
      - full_texture: []
      - copy_tex_sub_image: {target: $t.image, from: [3, 5], size: [4, 4]}
        error: GL_INVALID_OPERATION
      - if: $t.dims < 3
        then:
          - copy_tex_image: {target: $t.image, internal_format: GL_RGBA8, from: [3, 5], size: [4, 4]}
            error: GL_INVALID_OPERATION
      - unchanged: []
  - name: read_buffer_without_an_image
    about: Nothing is updated from an attachment point that has no image.
    covers: [errors.copy-no-read-buffer]
    matrix: {t: $only_2d}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - glReadBuffer: [GL_COLOR_ATTACHMENT1]
      # Before GL 4.1 such a framebuffer is incomplete.
      - copy_tex_sub_image: {target: $t.image, from: [3, 5], size: [4, 4]}
        error: [GL_INVALID_OPERATION, GL_INVALID_FRAMEBUFFER_OPERATION]
      - unchanged: []
  - name: no_effective_format
    about: On ES 3 no unsized format stands for a buffer of 10 bits a channel.
    covers: [errors.copy-effective-format]
    api: [gles3]
    steps:
      - sized_source: [GL_RGB10_A2, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV]
      - filled_texture: {}
      - for: {unsized: [GL_RGBA, GL_RGB, GL_LUMINANCE]}
        do: [copy_tex_image: {internal_format: $unsized, size: [4, 4], error: GL_INVALID_OPERATION}]
      - texels: {texture: $tex, size: [8, 4], is: {pattern: 1}}
      - copy_tex_image: {internal_format: GL_RGB10_A2, size: [4, 4]}
  - name: formats_that_es_never_copies_to
    about: On ES 3 no copy makes an image of depth, stencil or a shared exponent, and none updates the last.
    covers: [errors.copy-kind]
    api: [gles3]
    matrix: {f: formats GL_RGB9_E5 GL_DEPTH_COMPONENT16 GL_DEPTH24_STENCIL8 GL_STENCIL_INDEX8}
    steps:
      - sized_source: [GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE]
      - new_renderbuffer: {internal_format: GL_DEPTH24_STENCIL8, size: [32, 32]}
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, $renderbuffer]
      - need_complete_framebuffer: {}
      - nearest_texture: {}
      - tex_image: {internal_format: $f.internal, size: [4, 4], format: $f.format, type: $f.type, data: {pattern: 1}}
      # Such a format is no valid one for the command either.
      - copy_tex_image: {internal_format: $f.internal, size: [4, 4], error: [GL_INVALID_OPERATION, GL_INVALID_ENUM]}
      - if: $f.color
        then: [copy_tex_sub_image: {size: [4, 4], error: GL_INVALID_OPERATION}]
      - texels: {texture: $tex, format: $f.internal, size: [4, 4], is: {pattern: 1}}
