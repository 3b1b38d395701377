format: 1
supports:
  llvmpipe:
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
