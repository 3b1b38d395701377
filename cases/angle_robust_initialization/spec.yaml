id: angle_robust_initialization
title: ANGLE_robust_resource_initialization and its EGL extension
revision: Version 5, 30 September 2021; version 5, 21 September 2024
url: https://chromium.googlesource.com/angle/angle/+/main/extensions/ANGLE_robust_resource_initialization.txt
api: [gles2, gles3]
# Only a context that asked for it lists the GL extension.
extensions: [EGL_ANGLE_robust_resource_initialization]

define:
  # Memory that was never used is often zero by chance, so this first frees some that is not.
  robust_context:
    steps:
      - create_context: {name: robust, attributes: [EGL_ROBUST_RESOURCE_INITIALIZATION_ANGLE, EGL_TRUE]}
      - switch_context: robust
      - for: {side: [4, 8, 16, 64]}
        do:
          - filled_texture: {as: junk, size: [$side, $side], data: white}
          - texels: {texture: $junk, size: [1, 1], is: white}
          - glDeleteTextures: [1, [$junk]]
      - glFinish: []
  empty_texture:
    takes: [as: tex]
    steps:
      - filled_texture: {as: $as, data: null}
  rendering_to:
    takes: [texture]
    steps:
      - new_framebuffer: []
      - framebuffer_texture: {texture: $texture}
      - need_complete_framebuffer: []

clauses:
  - id: state.context
    kind: state
    section: EGL_ANGLE_robust_resource_initialization §3.7.1 and §3.7.4
    summary: A context reports to EGL whether it was made with robust initialisation, which is off by default.
  - id: state.enabled
    kind: state
    section: ANGLE_robust_resource_initialization, New Tokens
    summary: A robust context reports ROBUST_RESOURCE_INITIALIZATION_ANGLE as true.
    reading: The token is 0x93AB, as in ANGLE's headers, and not the 0x93A7 of the text.
  - id: state.initialized
    kind: state
    section: ANGLE_robust_resource_initialization, New State
    summary: RESOURCE_INITIALIZED_ANGLE is true of a new object and of one whose data was all given.
  - id: state.surface
    kind: state
    section: EGL_ANGLE_robust_resource_initialization §3.5.6
    summary: A surface reports whether it was made with robust initialisation.
  - id: behaviour.tex-image
    kind: behaviour
    section: ANGLE_robust_resource_initialization, §8.5.3
    summary: An image defined without data has zero in every colour component.
  - id: behaviour.depth
    kind: behaviour
    section: ANGLE_robust_resource_initialization, §8.5.3 and §9.2.4
    summary: Depth starts as 1 and stencil as 0, in an image defined without data and in a renderbuffer.
  - id: behaviour.storage
    kind: behaviour
    section: ANGLE_robust_resource_initialization, §8.17
    summary: Every image of an immutable texture starts as zero.
  - id: behaviour.multisample
    kind: behaviour
    section: ANGLE_robust_resource_initialization, §8.8 and §9.2.4
    summary: Every sample of a multisample texture or renderbuffer starts as zero.
  - id: behaviour.partial-write
    kind: behaviour
    section: ANGLE_robust_resource_initialization, §8.5.3
    summary: Writing part of a new image keeps what was written and leaves the rest zero.
  - id: behaviour.as-source
    kind: behaviour
    section: ANGLE_robust_resource_initialization, §8.5.3
    summary: A new image gives zeros to whatever reads it, be it a copy, a blit or mipmap generation.
  - id: behaviour.other-images
    kind: behaviour
    section: ANGLE_robust_resource_initialization, §8.5.3
    summary: Initialising one image leaves the texture's other images and the context's state alone.
  - id: behaviour.renderbuffer
    kind: behaviour
    section: ANGLE_robust_resource_initialization, §9.2.4
    summary: A renderbuffer's colour starts as zero each time that it gets storage.
  - id: behaviour.buffer
    kind: behaviour
    section: ANGLE_robust_resource_initialization, §6.2
    summary: A buffer's store that is made without data is zero.
  - id: behaviour.surface
    kind: behaviour
    section: EGL_ANGLE_robust_resource_initialization §3.5.2
    summary: A robust pbuffer starts as zero.
  - id: behaviour.swap
    kind: behaviour
    section: EGL_ANGLE_robust_resource_initialization §3.10.1
    summary: A robust window is initialised again after each swap.
    untestable: Cases have no windows.
