id: angle_texture_usage
title: ANGLE_texture_usage
revision: Version 2, 10 November 2011
url: https://registry.khronos.org/OpenGL/extensions/ANGLE/ANGLE_texture_usage.txt
api: [gles2, gles3]
extensions: [GL_ANGLE_texture_usage]

define:
  setters: [glTexParameteri, glTexParameterf, glTexParameteriv, glTexParameterfv]
  getters: [glGetTexParameteriv, glGetTexParameterfv]
  targets:
    texture_2d: {bind: GL_TEXTURE_2D}
    texture_cube_map: {bind: GL_TEXTURE_CUBE_MAP}
    texture_3d: {bind: GL_TEXTURE_3D, needs: es >= 3.0}
    texture_2d_array: {bind: GL_TEXTURE_2D_ARRAY, needs: es >= 3.0}
    texture_2d_multisample: {bind: GL_TEXTURE_2D_MULTISAMPLE, needs: es >= 3.1, api: [gles3]}
    texture_external: {bind: GL_TEXTURE_EXTERNAL_OES, needs: GL_OES_EGL_image_external, api: [gles2]}
  attachment: GL_FRAMEBUFFER_ATTACHMENT_ANGLE
  set_usage:
    takes: [on, to]
    steps:
      - glTexParameteri: [$on, GL_TEXTURE_USAGE_ANGLE, $to]
  usage_is:
    takes: [on, wanted]
    steps:
      - glGetTexParameteriv: [$on, GL_TEXTURE_USAGE_ANGLE]
        returns: $wanted
  upload:
    takes: [image, data]
    steps:
      - glTexImage2D: [$image, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, $data]

clauses:
  - id: errors.unknown-usage
    kind: error
    section: Errors
    summary: A usage other than the two legal ones raises INVALID_VALUE.
  - id: errors.rejected-usage-ignored
    kind: error
    section: Errors; ES 2.0 §2.5
    summary: A call with an illegal usage raises an error and leaves the usage as it was.
  - id: errors.bad-target
    kind: error
    section: ES 2.0 §3.7.4, §6.1.3
    summary: Setting or querying the usage through anything but a binding target raises INVALID_ENUM.
  - id: errors.tokens-elsewhere
    kind: error
    section: New Tokens; ES 2.0 §2.5
    summary: The new tokens are legal only as this parameter and its value.
  - id: errors.not-offered
    kind: error
    section: Name Strings; ES 2.0 §2.5
    summary: A driver that does not advertise the extension rejects the parameter with INVALID_ENUM.
  - id: state.initial
    kind: state
    section: §3.7.12 as amended
    summary: Every texture, default ones too, starts with the usage NONE.
  - id: state.set
    kind: state
    section: §3.7.x; Table 3.10
    summary: All four setters take either legal usage, and both getters return the last one set.
  - id: state.per-texture
    kind: state
    section: §3.7.12 as amended
    summary: The usage belongs to the texture object, whichever unit or context reaches it.
  - id: state.independent
    kind: state
    section: §3.7.12 as amended
    summary: The usage and the other parameters do not change each other.
  - id: state.set-after-definition
    kind: state
    section: Issue 3
    summary: A usage set after the image is defined is accepted and reported, and the texels stay.
  - id: state.survives-definition
    kind: state
    section: Issue 3
    summary: Defining or changing an image leaves the reported usage alone.
  - id: behaviour.attachment
    kind: behaviour
    section: §3.7.x
    summary: A texture marked as an attachment can be filled, rendered to and sampled.
  - id: behaviour.none
    kind: behaviour
    section: §3.7.x
    summary: A texture with no stated usage can still be rendered to, and keeps its texels.
  - id: behaviour.latched
    kind: behaviour
    section: Issue 3
    summary: Storage is allocated for the usage that is set at that moment.
    untestable: No query tells which usage an allocation had.
