format: 1
supports:
  angle:
    angle_texture_usage:
    - gles2
    - gles3
