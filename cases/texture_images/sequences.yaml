spec: texture_images
api: [gl, glcore, gles3]
cases:
  - name: shorter_chain_spares_the_last_level
    about: Generating a chain that ends earlier than the old one leaves the levels past its end as they were.
    covers: [behaviour.generate]
    steps:
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 1, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 2]
      - draw: {size: [1, 1], is: green}
