format: 1
supports:
  softpipe:
    prioritize_textures:
    - gl
