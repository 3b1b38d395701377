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
    prioritize_textures:
    - gl
