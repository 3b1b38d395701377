id: texture_multisample
title: Multisample textures
revision: OpenGL 4.6, OpenGL ES 3.1 and 3.2, ARB_texture_multisample and ARB_texture_storage_multisample
url: https://registry.khronos.org/OpenGL/extensions/ARB/ARB_texture_multisample.txt
api: [glcore, gles3]
needs: gl >= 3.2 or es >= 3.1 or GL_ARB_texture_multisample

define:
  forms:
    image: {plain: glTexImage2DMultisample, layered: glTexImage3DMultisample, immutable: 0, by_name: 0, api: [glcore]}
    storage: {plain: glTexStorage2DMultisample, layered: glTexStorage3DMultisample, immutable: 1, by_name: 0,
      needs: es or gl >= 4.3 or GL_ARB_texture_storage_multisample}
    by_name: {plain: glTextureStorage2DMultisample, layered: glTextureStorage3DMultisample, immutable: 1, by_name: 1,
      api: [glcore], needs: gl >= 4.5 or (GL_ARB_direct_state_access and GL_ARB_texture_storage_multisample)}
  bound_forms: {image: $forms.image, storage: $forms.storage}
  storage_forms: {storage: $forms.storage, by_name: $forms.by_name}
  can_ask_for_samples: es or gl >= 4.2 or GL_ARB_internalformat_query
  # These take the command from the matrix row $form, and the target from the row $t.
  call_with:
    takes: [first, samples: 1, format: GL_RGBA8, size: [8, 4, 3], fixed: GL_TRUE, error: null]
    steps:
      - if: $t.array
        then: [{$form.layered: [$first, $samples, $format, $size.0, $size.1, $size.2, $fixed], error: $error}]
        else: [{$form.plain: [$first, $samples, $format, $size.0, $size.1, $fixed], error: $error}]
  multisample_image:
    takes: [samples: 1, format: GL_RGBA8, size: [8, 4, 3], fixed: GL_TRUE, error: null]
    steps:
      - if: $form.by_name
        then: [call_with: [$tex, $samples, $format, $size, $fixed, $error]]
        else: [call_with: [$t.target, $samples, $format, $size, $fixed, $error]]
  width_is:
    takes: [width]
    steps:
      - level_parameter_is: {target: $t.target, pname: GL_TEXTURE_WIDTH, value: $width}
  # Checks that the refused calls made no image, and that a good one still does.
  still_takes_an_image:
    steps:
      - width_is: 0
      - multisample_image: {}
      - width_is: 8

clauses:
  - id: errors.target
    kind: error
    section: GL 4.6 §8.8, §8.19; GL 3.3 §3.8.6; ES 3.2 §8.8
    summary: A target other than the command's own multisample one raises INVALID_ENUM.
  - id: errors.by-name
    kind: error
    section: GL 4.6 §8.19
    summary: A name that is no texture, or a texture of another target, raises INVALID_OPERATION.
  - id: errors.default-texture
    kind: error
    section: GL 4.6 §8.19; ES 3.2 §8.8
    summary: Storage for the default texture raises INVALID_OPERATION.
  - id: errors.too-small
    kind: error
    section: GL 4.6 §8.8, §8.19; GL 3.3 §3.8.6; ES 3.2 §8.8
    summary: A negative size raises INVALID_VALUE, and for storage so does 0.
  - id: errors.zero-samples
    kind: error
    section: GL 4.6 §2.3.1, §8.8, §8.19; GL 3.3 §2.5, §3.8.6; ES 3.2 §2.3.1, §8.8
    summary: A sample count below 1 raises INVALID_VALUE.
  - id: errors.too-large
    kind: error
    section: GL 4.6 §8.8, §8.19; GL 3.3 §3.8.6; ES 3.2 §8.8
    summary: A width or height above MAX_TEXTURE_SIZE raises INVALID_VALUE.
  - id: errors.too-many-layers
    kind: error
    section: GL 4.6 §8.8, §8.19; GL 3.3 §3.8.6; ES 3.2 §8.8
    summary: More layers than MAX_ARRAY_TEXTURE_LAYERS raises INVALID_VALUE.
  - id: errors.format
    kind: error
    section: GL 4.6 §8.8, §8.19; GL 3.3 §3.8.6; ES 3.2 §8.8
    summary: A format that nothing renders to raises INVALID_ENUM.
  - id: errors.unsized-format
    kind: error
    section: GL 4.6 §8.19; ES 3.2 §8.8
    summary: Storage of a format without a size raises INVALID_ENUM.
  - id: errors.too-many-samples
    kind: error
    section: GL 4.6 §8.8, §8.19; GL 3.3 §3.8.6; ES 3.2 §8.8
    summary: More samples than the format has on that target raises INVALID_OPERATION.
  - id: errors.immutable
    kind: error
    section: GL 4.6 §8.8, §8.19; GL 3.3 §3.8.6; ES 3.2 §8.8
    summary: A new image or new storage for an immutable texture raises INVALID_OPERATION.
  - id: errors.attach
    kind: error
    section: GL 4.6 §9.2.8; ES 3.2 §9.2.8
    summary: Attaching a level other than 0 raises INVALID_VALUE.
  - id: errors.read
    kind: error
    section: GL 4.6 §8.6, §18.2.2; ES 3.2 §8.6, §16.1.2
    summary: Reading or copying from an attached multisample image raises INVALID_OPERATION.
  - id: state.initial
    kind: state
    section: GL 4.6 §8.22, table 23.21; ES 3.2 §8.19, table 21.11
    summary: A new multisample texture has no samples, fixed locations and no size.
  - id: state.image
    kind: state
    section: GL 4.6 §8.8, §8.19; GL 3.3 §3.8.6; ES 3.2 §8.8
    summary: The image reports its size, format and locations, and at least the samples that were asked for.
  - id: state.proxy
    kind: state
    section: GL 4.6 §8.22
    summary: A proxy takes an image that fits, and zeros, with no error, for too large a size or too many samples.
  - id: state.limits
    kind: state
    section: GL 4.6 table 23.81; ES 3.2 table 21.41
    summary: Each kind of format has at least one sample, and takes as many as its limit says.
  - id: behaviour.completeness
    kind: behaviour
    section: GL 4.6 §9.4.2; ES 3.2 §9.4.2
    summary: A framebuffer is complete only while its images agree in samples and in fixed locations.
  - id: behaviour.contents
    kind: behaviour
    section: GL 4.6 §8.8, §18.3.2; ES 3.2 §8.8, §16.2.1
    summary: What is rendered to one layer is fetched sample by sample, and resolved by a blit.
