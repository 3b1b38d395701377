format: 1
deviations:
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.6 and §18.2 and ES 3.0 §3.8.5 and §4.3.2 make a copy an error while the read buffer is
      NONE. Mesa crashes in CopyTexImage2D.
    failures:
      - observed: "glCopyTexImage2D: expected it to return, got SIGSEGV"
        status: crash
        cases: ["*.texture_images.errors.copy_without_read_buffer.*"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §9.2.8 and ES 3.0 §4.4.2 attach a level of a texture, and GenerateMipmap leaves the base
      level alone. On Mesa, a clear after GenerateMipmap has added levels no longer reaches the texture.
    failures:
      - observed: "draw: expected [255, 0, 0, 255] at (0, 0), got [0, 255, 0, 255]"
        cases: ["*.texture_images.attachment.rendered_texels_survive_new_levels.*"]
  - drivers: [zink]
    reason: >-
      GL 4.6 §9.2.8 and ES 3.0 §4.4.2 send rendering to the attached level. On zink, sampling a level
      above 0 after it was cleared gives its earlier texels.
    failures:
      - observed: "draw: expected [0, 255, 0, 255] at (0, 0), got *"
        cases: ["*.texture_images.attachment.rendering_reaches_one_image.*.mip"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.5 has TexImage replace one image. After the base level of a 1D array has had another
      size, Mesa samples arbitrary values from the other levels.
    failures:
      - observed: "draw: expected *"
        status: flake # what stray memory holds may happen to be right
        cases: ["*.texture_images.completeness.odd_level.array_1d.base_size"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.5 has TexImage replace one image. After the base level has had another size, Mesa's
      GetTexImage returns arbitrary values for level 1.
    failures:
      - observed: "glGetTexImage: expected *"
        status: flake # what stray memory holds may happen to be right
        cases:
          - gl.texture_images.upload.levels_survive_a_resized_base.*
          - glcore.texture_images.upload.levels_survive_a_resized_base.*
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §2.3.1 and ES 3.0 §2.5 let a command that raises an error write no output. Mesa's
      GetTexLevelParameterfv writes one.
    failures:
      - observed: "glGetTexLevelParameterfv: expected nothing written after an error, got a write"
        cases: ["*.texture_images.queries.level_query_errors.*.gettexlevelparameterfv"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 2.0 §3.7.2 and ES 3.0 §3.8.5 forbid a copy that adds a component, and give the sub-image
      commands the constraints of their counterparts. Mesa checks this only in CopyTexImage2D.
    failures:
      - observed: "glCopyTexSubImage2D: expected GL_INVALID_OPERATION, got GL_NO_ERROR; texels: expected * at (0, 0), got [225, 117, 53, 255]"
        cases: ["*.texture_images.errors.sub_copy_adds_no_component.*"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 §3.8.5 forbids a copy from a linear buffer to an sRGB image, and gives the sub-image
      commands the constraints of their counterparts. Mesa checks this only in CopyTexImage2D.
    failures:
      - observed: "glCopyTexSubImage2D: expected GL_INVALID_OPERATION, got GL_NO_ERROR"
        cases: [gles3.texture_images.errors.copy_keeps_the_kind.*.srgb8_alpha8]
