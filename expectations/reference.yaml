format: 1
supports:
  reference:
    angle_texture_usage:
    - gles2
    apple_client_storage:
    - gl
    chromium_discardable_texture:
    - gles2
    chromium_texture_mailbox:
    - gl
    - gles2
    egl_image:
    - gles2
    prioritize_textures:
    - gl
    texture_images:
    - gl
    - gles2
    texture_objects:
    - gl
    - gles2
    texture_sharing:
    - gl
    - gles2
    texture_storage:
    - gl
    - gles2
