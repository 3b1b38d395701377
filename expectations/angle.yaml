format: 1
supports:
  angle:
    angle_texture_usage:
    - gles2
    - gles3
    egl_image:
    - gles2
    - gles3
    texture_images:
    - gles2
    - gles3
    texture_objects:
    - gles2
    - gles3
    texture_sharing:
    - gles2
    - gles3
    texture_storage:
    - gles2
    - gles3
