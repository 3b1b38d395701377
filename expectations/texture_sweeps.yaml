format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: An integer texture is sampled from its mipmaps under GL_NEAREST
    reason: >-
      GL 4.5 §8.14.3 and ES 3.2 §8.14.3 sample only the base level unless the minification filter is a mipmap
      filter. For integer and stencil textures, Mesa picks a level by the level of detail all the same.
    failures:
      - steps: ["draw: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+*i-unfiltered"
          - "*.texture_sweeps.*+*i-toggle_filter"
          - "*.texture_sweeps.*+*i-sampler"
          - "*.texture_sweeps.*+stencil_index8-unfiltered"
          - "*.texture_sweeps.*+stencil_index8-toggle_filter"
          - "*.texture_sweeps.*+stencil_index8-sampler"
  - drivers: [mesa]
    title: A sized depth texture is sampled as luminance on ES after a parameter changes
    reason: >-
      ES 3.2 §11.1.3.5 returns a depth in red alone. Once a texture's level range, sampler or stencil mode has
      changed, Mesa returns it in green and blue too.
    failures:
      - steps: ["draw: wrong texels x*"]
        cases:
          - "gles3.texture_sweeps.*+depth*"
  - drivers: [mesa]
    title: A level that was defined outside the mipmap's layout reads back as zeros through a framebuffer
    reason: >-
      ES 3.2 §9.2.8 attaches the level's own image. Where a level was defined alone, at another size or outside
      the level range, Mesa reads zeros from it once it is the base level.
    failures:
      - steps: ["texels: wrong texels x*", "glReadPixels: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+define_*"
          - "*.texture_sweeps.*+chain_*"
          - "*.texture_sweeps.*+copy_define*"
          - "*.texture_sweeps.*+lone_level"
          - "*.texture_sweeps.*+backwards"
          - "*.texture_sweeps.*+unfiltered"
          - "*.texture_sweeps.*+toggle_filter"
          - "*.texture_sweeps.*+base_raised"
          - "*.texture_sweeps.*+base_above"
          - "*.texture_sweeps.*+one_level"
          - "*.texture_sweeps.*+max_lowered"
          - "*.texture_sweeps.*+raise_base"
          - "*.texture_sweeps.*+lower_max"
  - drivers: [mesa]
    title: glGetTextureSubImage ignores GL_PACK_SKIP_IMAGES for a cube map
    reason: >-
      GL 4.5 §8.11.4 applies PACK_IMAGE_HEIGHT and PACK_SKIP_IMAGES to cube maps as it does to arrays. Mesa writes
      the faces without skipping images.
    failures:
      - steps: ["glGet*Image: wrong texels x*", "buffer: wrong texels", "glGetTextureSubImage: stray write"]
        cases:
          - "*.texture_sweeps.*+texture_cube_map-skips-get_part"
  - drivers: [mesa]
    title: glGetTexImage returns zeros for emulated EAC and ASTC images
    reason: >-
      GL 4.5 §8.11.4 decompresses an image that is read back. For signed EAC and for ASTC, Mesa returns zeros when
      the texture has not been sampled with that level.
    failures:
      - steps: ["glGet*Image: wrong texels x*", "buffer: wrong texels"]
        cases:
          - "*.texture_sweeps.*+*eac"
          - "*.texture_sweeps.*+*astc*"
  - drivers: [mesa]
    title: A view of a rectangle texture is sampled at the wrong coordinates
    reason: >-
      GL 4.5 §8.14.2 takes the coordinates of a rectangle texture in texels. Through a view in a format that is
      not of bytes, Mesa takes them as fractions of the size.
    failures:
      - steps: ["draw: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+texture_rectangle-view*"
  - drivers: [mesa]
    title: A blit from a view reads the original's level 0
    reason: >-
      GL 4.5 §8.18 and OES_texture_view count a view's levels and layers from its first. Mesa's glBlitFramebuffer
      reads from the original's first level when the source is a view or an EGLImage of a later one.
    failures:
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+*_level-view*-switch-blit_*"
          - "*.texture_sweeps.*+*_level-export-switch-blit_*"
  - drivers: [angle]
    title: A transfer of no pixels, or of blocks, is refused for the skips that it must ignore
    reason: >-
      ES 3.1 §8.4.2.1, §8.7 and §16.1.2 refuse only a transfer that would reach past the end of the buffer, and
      compressed data ignores the pixel-store state. ANGLE adds the skipped pixels and rows to the size that it
      needs.
    failures:
      - steps: ["*: GL_INVALID_OPERATION x*", "*: wrong texels x*", "glGetTexLevelParameteriv: wrong value x*", "glCheckFramebufferStatus: wrong value"]
        cases:
          - "*.texture_sweeps.*+empty-buffer-skips"
          - "*.texture_sweeps.*+compressed*-buffer-skips"
  - drivers: [angle-vulkan]
    title: glClearTexImageEXT crashes on a level outside the range that is sampled
    reason: >-
      EXT_clear_texture clears any level that is defined. ANGLE crashes when the texture is incomplete or the
      level lies below the base level.
    failures:
      - steps: ["glClearTex*Image: crash"]
        cases:
          - "*.texture_sweeps.*+clear_tex*"
