format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: Base and maximum levels set before glTexStorage are not clamped
    reason: >-
      ES 3.2 §8.14 and GL 4.6 §8.14.3 clamp the base and maximum levels of an immutable texture when it is used.
      Mesa clamps them only when they are set, so one set before the storage leaves the texture incomplete.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.texture_storage.state.base_level_is_clamped.*.before"
          - "*.texture_storage.state.maximum_level_is_clamped.*.before"
      - steps: ["draw: wrong texels x*", "glGenerate*Mipmap: GL_INVALID_OPERATION x*", "glCopyImageSubData: GL_INVALID_OPERATION x2"]
        cases:
          - "*.texture_sweeps.*+short_storage-base_*"
          - "*.texture_sweeps.*+last_level-base_above"
          - "*.texture_sweeps.*+thin-base_*"
          - "*.texture_sweeps.*+immutable-base_above"
          - "*.texture_sweeps.*+raise_base-storage"
          - "*.texture_sweeps.*+raise_base-view*"
          - "*.texture_sweeps.*+raise_base-bind_image"
          - "*.texture_sweeps.*+base_above-storage"
          - "*.texture_sweeps.*+base_above-view*"
          - "*.texture_sweeps.*+base_above-bind_image"
      # virgl's host refuses the level that the storage lacks, and the connection ends.
      - steps: ["draw: crash"]
        cases:
          - "*.texture_sweeps.*+last_level-one_level-chain_smaller-storage"
  - drivers: [mesa]
    title: glTexStorage keeps the levels that it should reset
    reason: >-
      ES 3.2 §8.18 and GL 4.6 §8.19 reset the levels that TexStorage does not replace. Mesa keeps them, and goes
      on taking updates for them.
    failures:
      - steps: ["glTexSubImage*: GL_NO_ERROR"]
        cases:
          - "*.texture_storage.state.other_levels_are_reset.*"
          - "*.texture_storage.state.other_levels_of_every_target.*"
      - steps: ["glGetTexLevelParameteriv: wrong value x*"]
        cases:
          - "*.texture_sweeps.*+chain_*-storage"
          - "*.texture_sweeps.*+chain_*-view*"
          - "*.texture_sweeps.*+chain_*-bind_image"
          - "*.texture_sweeps.*+define_stray-storage"
          - "*.texture_sweeps.*+define_stray-view*"
          - "*.texture_sweeps.*+define_stray-bind_image"
  - drivers: [mesa]
    title: glTexStorage on a proxy keeps the levels that it should reset
    reason: >-
      ARB_texture_storage resets the levels that TexStorage does not replace, and makes no exception for a
      proxy. Mesa keeps their sizes.
    failures:
      - steps: ["glGetTexLevelParameteriv: wrong value"]
        cases:
          - gl.texture_storage.state.other_proxy_levels_are_reset
          - glcore.texture_storage.state.other_proxy_levels_are_reset
  - drivers: [mesa]
    title: glTexStorage2D on ES accepts GL_RGBA12
    reason: >-
      ES 3.2 §8.18 refuses in TexStorage what TexImage would refuse, such as a format that ES lacks. Mesa
      allocates GL_RGBA12.
    failures:
      - steps: ["glTexStorage2D*: GL_NO_ERROR", "glGetTexParameteriv: wrong value", "glTexStorage2D*: GL_INVALID_OPERATION"]
        cases:
          - gles3.texture_storage.errors.format_of_another_api.core.texture_2d
          - gles2.texture_storage.errors.format_of_another_api.ext.texture_2d
  - drivers: [mesa]
    title: A draw after glTexStorage2D still samples the image that it replaced
    reason: >-
      GL 4.6 §8.19 and ES 3.2 §8.18 have TexStorage replace the texture's images. Mesa goes on sampling an image
      that it has drawn with before.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - gl.texture_storage.sequences.storage_replaces_a_sampled_image
          - glcore.texture_storage.sequences.storage_replaces_a_sampled_image
          - gles3.texture_storage.sequences.storage_replaces_a_sampled_image
          - "*.texture_sharing.changes.immutable_storage"
      - steps: ["draw: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+sample-storage"
          - "*.texture_sweeps.*+*define*-view*"
          - "*.texture_sweeps.*+*define*-bind_image"
          - "*.texture_sweeps.*+chain_*-view*"
          - "*.texture_sweeps.*+chain_*-bind_image"
          - "*.texture_sweeps.*+backwards-view*"
          - "*.texture_sweeps.*+backwards-bind_image"
          - "*.texture_sweeps.*+lone_level-view*"
          - "*.texture_sweeps.*+lone_level-bind_image"
          - "*.texture_sweeps.*+unfilled-view*"
          - "*.texture_sweeps.*+unfilled-bind_image"
          - "*.texture_sweeps.*+import-view*"
          - "*.texture_sweeps.*+import-bind_image"
  - drivers: [mesa]
    title: glTexStorage2D gives GL_INVALID_OPERATION for a cube map that is taller than wide
    reason: >-
      GL 4.6 §8.19 and ES 3.2 §8.18 bound the levels by the longer side, so a tall cube map within that bound
      gives INVALID_VALUE. Mesa goes by the width, and gives INVALID_OPERATION.
    failures:
      - steps: ["glTexStorage2D: GL_INVALID_OPERATION"]
        cases:
          - "*.texture_storage.sequences.tall_cube_map_has_room_for_its_levels"
  - drivers: [mesa]
    title: glTexStorage gives INVALID_ENUM for blocks that the target cannot hold
    reason: >-
      GL 4.5 §8.5 and §8.19, GL 4.6 §8.19 and ES 3.2 §8.18 give INVALID_OPERATION for ETC2 or RGTC on a
      rectangle or 3D texture.
    failures:
      - steps: ["glTexStorage3D: GL_INVALID_ENUM x3", "glTexStorage2D: GL_INVALID_ENUM x3"]
        cases: ["*.texture_storage.errors.compressed_target.*"]
  - drivers: [angle-gles]
    title: A refused glTexStorage3D makes the texture immutable
    reason: >-
      ES 3.0 §2.5 has a command that raises an error change nothing. Where only the driver beneath refuses the
      storage, the GL back end has already marked the texture immutable.
    failures:
      - steps: ["glGetTexParameteriv: wrong value", "glTexSubImage3D: GL_NO_ERROR", "glTex*3D: GL_INVALID_OPERATION"]
        cases:
          - "gles3.texture_storage.errors.format_rules.core.texture_3d"
          - "gles3.texture_storage.errors.too_many_levels.core.cube_array"
          - "gles3.texture_depth_stencil.errors.no_volume.*"
