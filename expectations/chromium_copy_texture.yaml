format: 1
strict: false
deviations:
  - drivers: [angle]
    title: glCopyTextureCHROMIUM gives the wrong error for a target that is not the texture's
    reason: >-
      CHROMIUM_copy_texture gives INVALID_OPERATION where the destination was bound to another target. ANGLE gives
      INVALID_VALUE.
    failures:
      - steps: ["glCopyTextureCHROMIUM: GL_INVALID_VALUE"]
        cases:
          - "*.chromium_copy_texture.errors.a_target_of_another_kind"
  - drivers: [angle]
    title: glCopyTextureCHROMIUM gives the wrong error for a cube map as the source
    reason: >-
      CHROMIUM_copy_texture gives INVALID_VALUE for a source that is not a 2D, rectangle or external texture. ANGLE
      gives INVALID_OPERATION.
    failures:
      - steps: ["glCopyTextureCHROMIUM: GL_INVALID_OPERATION"]
        cases:
          - "*.chromium_copy_texture.errors.a_texture_of_another_kind.copy"
  - drivers: [angle]
    title: The CHROMIUM copy commands accept a float source
    reason: >-
      CHROMIUM_copy_texture gives INVALID_OPERATION for a source format outside its table 1.1, which has no float
      format. ANGLE copies from RGBA32F.
    failures:
      - steps: ["glCopy*TextureCHROMIUM: GL_NO_ERROR", "texels: wrong texels"]
        cases:
          - "*.chromium_copy_texture.errors.a_source_format_outside_the_table.*.rgba32f"
  - drivers: [angle-vulkan]
    title: glCopySubTexture3DANGLE copies the wrong texels into an RGB9_E5 array
    reason: >-
      ANGLE_copy_texture_3d copies the box that starts at x, y and z of the source. Its table 1.1, unlike that of
      CHROMIUM_copy_texture, takes every destination of the format RGB. Into an RGB9_E5 array, ANGLE raises no error
      and writes other texels.
    failures:
      - steps: ["draw: wrong texels x2"]
        cases:
          - "gles3.chromium_copy_texture.volumes.whole_and_part.texture_2d_array.rgb9_e5"
  - drivers: [angle-gles]
    title: A flipped glCopyTextureCHROMIUM applies the source's swizzle
    reason: >-
      CHROMIUM_copy_texture does not mention swizzles, so this rests on one reading. Its Overview calls the command
      the same copy as CopyTexImage2D makes, and ES 3.0 §3.9.2.1 applies a swizzle only to a shader's lookups. The
      GL back end writes the swizzled colours when it flips the image, and the stored ones when it does not.
    failures:
      - steps: ["draw: wrong texels x*"]
        cases: ["gles3.chromium_copy_texture.histories.after_other_work.flipped.swizzled"]
