format: 1
strict: false
deviations:
  - drivers: [angle-vulkan]
    title: An image that is defined again without data keeps its old texels under robust initialisation
    reason: >-
      ANGLE_robust_resource_initialization §8.5.3 makes an image that is defined without data zero. If the texture
      was sampled before and its size and format stay, ANGLE shows the old texels.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.angle_robust_initialization.textures.a_level_beside_defined_ones"
          - "*.angle_robust_initialization.textures.every_target.texture_cube_map"
          - "*.angle_robust_initialization.textures.sized_formats.*"
  - drivers: [angle]
    title: glCopyImageSubData ignores robust initialisation
    reason: >-
      ANGLE_robust_resource_initialization §8.5.3 makes a new image zero from the moment that it is defined. ANGLE
      does not copy zeros from such an image, and clears one later, over what was copied into it.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.angle_robust_initialization.textures.read_by_a_command.copy_image"
          - "*.angle_robust_initialization.textures.the_destination_of_an_image_copy.sampled"
      - steps: ["texels: wrong texels"]
        cases:
          - "*.angle_robust_initialization.textures.the_destination_of_an_image_copy.read"
  - drivers: [angle-swiftshader]
    title: Level 0 of immutable storage is not zero after another level was written
    reason: >-
      ANGLE_robust_resource_initialization §8.17 makes all of immutable storage zero. On SwiftShader, level 0 of a
      2D texture or a cube map holds other values once level 1 has been updated.
    failures:
      - status: flake
        steps: ["texels: wrong texels"]
        cases: ["gles3.angle_robust_initialization.textures.storage_at_every_level.*"]
  - drivers: [angle-gles]
    title: Depth textures start at 0, not at 1
    reason: >-
      Since its version 5, ANGLE_robust_resource_initialization §8.5.3 starts the depth of an image without data at
      1. The GL back end leaves it 0.
    failures:
      - steps: ["*: wrong texels x*"]
        cases: ["gles3.angle_robust_initialization.textures.depth_starts_far.*"]
      - steps: ["draw: wrong texels x2"]
        cases: ["gles3.angle_robust_initialization.first_use.first_clear_of_one_aspect.*"]
  - drivers: [angle-vulkan]
    title: A clear of stencil alone leaves the depth of a new image uninitialised
    reason: >-
      ANGLE_robust_resource_initialization §8.5.3 starts depth at 1. After a clear that writes only the stencil of
      one layer, ANGLE shows the depth of a deleted texture in every layer.
    failures:
      - status: flake
        steps: ["draw#2: wrong texels", "draw#3: wrong texels"]
        cases:
          - "gles3.angle_robust_initialization.first_use.first_clear_of_one_aspect.*.masked"
          - "gles3.angle_robust_initialization.first_use.first_clear_of_one_aspect.*.stencil*"
  - drivers: [angle-vulkan]
    title: glClearTexSubImageEXT leaves the rest of a new image uninitialised
    reason: >-
      ANGLE_robust_resource_initialization §8.5.3 and §8.17 make a new image zero. Around a first partial clear, ANGLE
      shows the texels of a deleted texture.
    failures:
      - status: flake
        steps: ["draw#2: wrong texels", "draw#3: wrong texels"]
        cases:
          - "gles3.angle_robust_initialization.first_use.first_write.*.clear_tex"
  - drivers: [angle-vulkan]
    title: A clear of one layer leaves the other layers of a new image uninitialised
    reason: >-
      ANGLE_robust_resource_initialization §8.5.3 and §8.17 make every layer of a new image zero. After a whole clear
      of one layer or slice, ANGLE shows the texels of a deleted texture in another.
    failures:
      - status: flake
        steps: ["draw#3: wrong texels"]
        cases:
          - "gles3.angle_robust_initialization.first_use.first_write.layer.*.whole_clear"
          - "gles3.angle_robust_initialization.first_use.first_write.slice.*.whole_clear"
  - drivers: [angle-vulkan]
    title: The first use of one image leaves other levels and faces uninitialised
    reason: >-
      ANGLE_robust_resource_initialization §8.5.3 and §8.17 make every new image zero. After some first writes to
      one image, ANGLE shows the texels of a deleted texture in another level or face.
    failures:
      - status: flake
        steps: ["draw#3: wrong texels", "draw#4: wrong texels"]
        cases:
          - "gles3.angle_robust_initialization.first_use.first_write.face.immutable.buffer"
      - status: flake
        steps: ["draw#4: wrong texels"]
        cases:
          - "gles3.angle_robust_initialization.first_use.first_write.layer.immutable.blit"
          - "gles3.angle_robust_initialization.first_use.first_write.layer.immutable.buffer"
          - "gles3.angle_robust_initialization.first_use.first_write.layer.immutable.clear_buffer"
          - "gles3.angle_robust_initialization.first_use.first_write.layer.immutable.render"
          - "gles3.angle_robust_initialization.first_use.first_write.layer.immutable.whole_copy"
          - "gles3.angle_robust_initialization.first_use.first_write.layer.mutable.blit"
          - "gles3.angle_robust_initialization.first_use.first_write.layer.mutable.clear_buffer"
          - "gles3.angle_robust_initialization.first_use.first_write.layer.mutable.render"
          - "gles3.angle_robust_initialization.first_use.first_write.slice.immutable.blit"
          - "gles3.angle_robust_initialization.first_use.first_write.slice.immutable.buffer"
          - "gles3.angle_robust_initialization.first_use.first_write.slice.immutable.clear_buffer"
          - "gles3.angle_robust_initialization.first_use.first_write.slice.immutable.render"
          - "gles3.angle_robust_initialization.first_use.first_write.slice.immutable.whole_copy"
          - "gles3.angle_robust_initialization.first_use.first_write.slice.mutable.blit"
          - "gles3.angle_robust_initialization.first_use.first_write.slice.mutable.clear_buffer"
          - "gles3.angle_robust_initialization.first_use.first_write.slice.mutable.render"
      - status: flake
        steps: ["draw#3: wrong texels"]
        cases:
          - "gles3.angle_robust_initialization.first_use.first_write.level_0.immutable.buffer"
          - "gles3.angle_robust_initialization.first_use.first_write.raised_base.immutable.buffer"
          - "gles3.angle_robust_initialization.first_use.first_write.raised_base.mutable.clear_of_depth"
          - "gles3.angle_robust_initialization.first_use.first_write.raised_base.mutable.clear_of_no_draw_buffer"
          - "gles3.angle_robust_initialization.first_use.first_write.raised_base.mutable.discarded_clear"
  - drivers: [angle-vulkan]
    title: A compressed array is not initialised around its first update
    reason: >-
      ANGLE_robust_resource_initialization §8.17 makes all of immutable storage zero. After an update of one block
      of an RGTC array, ANGLE shows other values around it and in other layers and levels.
    failures:
      - status: flake
        steps: ["draw: wrong texels x4"]
        cases:
          - "gles3.angle_robust_initialization.first_use.first_write_to_blocks.compressed_red_rgtc1"
  - drivers: [angle-gles]
    title: A clear of a complete framebuffer gives GL_INVALID_FRAMEBUFFER_OPERATION
    reason: >-
      ES 3.0 §4.4.4.4 gives that error only for a framebuffer that is not complete. Through the GL back end over
      Mesa, it comes where a new level 1 of a mutable texture is the only attachment and is no draw buffer. Which
      of the two drivers is at fault has not been established.
    failures:
      - steps: ["glClear: GL_INVALID_FRAMEBUFFER_OPERATION"]
        cases:
          - "gles3.angle_robust_initialization.first_use.first_write.layer.mutable.clear_of_no_draw_buffer"
          - "gles3.angle_robust_initialization.first_use.first_write.no_alpha.mutable.clear_of_no_draw_buffer"
