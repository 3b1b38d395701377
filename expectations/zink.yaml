format: 1
supports:
  zink:
    prioritize_textures:
    - gl
