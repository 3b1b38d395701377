format: 1
deviations:
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 §3.8.10 and GL 4.6 §8.14.3 clamp the base and maximum levels of an immutable texture when it is
      used. Mesa clamps them only when they are set, so one set before the storage leaves the
      texture incomplete.
    failures:
      - observed: "draw: expected [0, 255, 0, 255] at (0, 0), got [0, 0, 0, 255]"
        cases:
          - "*.texture_storage.state.base_level_is_clamped.*.before"
          - "*.texture_storage.state.maximum_level_is_clamped.*.before"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 §3.8.4 and GL 4.6 §8.19 reset the levels that TexStorage does not replace. Mesa keeps
      them, and goes on taking updates for them.
    failures:
      - observed: "glTexSubImage*: expected GL_INVALID_OPERATION or GL_INVALID_VALUE, got GL_NO_ERROR"
        cases:
          - "*.texture_storage.state.other_levels_are_reset.*"
          - "*.texture_storage.state.other_levels_of_every_target.*"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ARB_texture_storage resets the levels that TexStorage does not replace, and makes no exception for a
      proxy. Mesa keeps their sizes.
    failures:
      - observed: "glGetTexLevelParameteriv: expected 0, got 2"
        cases:
          - gl.texture_storage.state.other_proxy_levels_are_reset
          - glcore.texture_storage.state.other_proxy_levels_are_reset
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 §3.8.4 refuses in TexStorage what TexImage would refuse, such as a format that ES lacks. Mesa
      allocates GL_RGBA12.
    failures:
      - observed: "glTexStorage2D: expected GL_INVALID_ENUM or GL_INVALID_VALUE, got GL_NO_ERROR; glGetTexParameteriv: expected 0, got 1; glTexStorage2D: expected GL_NO_ERROR, got GL_INVALID_OPERATION"
        cases:
          - gles3.texture_storage.errors.format_of_another_api.core.texture_2d
      - observed: "glTexStorage2DEXT: expected GL_INVALID_ENUM or GL_INVALID_VALUE, got GL_NO_ERROR; glGetTexParameteriv: expected 0, got 1; glTexStorage2DEXT: expected GL_NO_ERROR, got GL_INVALID_OPERATION"
        cases:
          - gles2.texture_storage.errors.format_of_another_api.ext.texture_2d
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.19 and ES 3.0 §3.8.4 have TexStorage replace the texture's images. Mesa goes on sampling an
      image that it has drawn with before.
    failures:
      - observed: "draw: expected [0, 255, 0, 255] at (0, 0), got [255, 0, 0, 255]"
        cases:
          - gl.texture_storage.sequences.storage_replaces_a_sampled_image
          - glcore.texture_storage.sequences.storage_replaces_a_sampled_image
          - gles3.texture_storage.sequences.storage_replaces_a_sampled_image
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.19 and ES 3.0 §3.8.4 bound the levels by the longer side, so a tall cube map within that bound
      gives INVALID_VALUE. Mesa goes by the width, and gives INVALID_OPERATION.
    failures:
      - observed: "glTexStorage2D: expected GL_INVALID_VALUE, got GL_INVALID_OPERATION"
        cases:
          - "*.texture_storage.sequences.tall_cube_map_has_room_for_its_levels"
