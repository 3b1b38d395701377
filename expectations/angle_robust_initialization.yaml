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
      ANGLE_robust_resource_initialization has every texel that was not written read as zero. On SwiftShader,
      level 0 of a 2D texture or a cube map holds other values once level 1 has been updated.
    failures:
      - status: flake
        steps: ["texels: wrong texels"]
        cases: ["gles3.angle_robust_initialization.textures.storage_at_every_level.*"]
  - drivers: [angle-gles]
    title: Depth textures start at 0, not at 1
    reason: >-
      ANGLE_robust_resource_initialization sets a depth that was not written to 1. The GL back end leaves it 0.
    failures:
      - steps: ["*: wrong texels x*"]
        cases: ["gles3.angle_robust_initialization.textures.depth_starts_far.*"]
