format: 1
supports:
  llvmpipe:
    prioritize_textures:
    - gl
