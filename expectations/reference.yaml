format: 1
supports:
  reference:
    angle_texture_usage:
    - gles2
    - gles3
    apple_client_storage:
    - gl
    chromium_discardable_texture:
    - gles2
    chromium_texture_mailbox:
    - gl
    - gles2
    egl_image:
    - gles2
    - gles3
    prioritize_textures:
    - gl
    texture_images:
    - gl
    - glcore
    - gles2
    - gles3
    texture_objects:
    - gl
    - glcore
    - gles2
    - gles3
    texture_sharing:
    - gl
    - glcore
    - gles2
    - gles3
    texture_storage:
    - gl
    - glcore
    - gles2
    - gles3
