format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: The default textures are shared between contexts
    reason: >-
      ES 3.2 §5 and GL 4.6 §5 exclude the textures named zero from sharing. Mesa keeps one set for
      the whole group.
    failures:
      - steps: ["glGetTexParameteriv: wrong value", "draw: wrong texels"]
        cases:
          - "*.texture_sharing.groups.default_textures_are_private.texture_1d"
          - "*.texture_sharing.groups.default_textures_are_private.texture_2d"
          - "*.texture_sharing.groups.default_textures_are_private.cube_map"
          - "*.texture_sharing.groups.default_textures_are_private.rectangle"
      - steps: ["glGetTexParameteriv: wrong value", "draw: wrong texels"]
        cases:
          - "*.texture_sharing.groups.default_textures_are_private.texture_3d"
          - "*.texture_sharing.groups.default_textures_are_private.texture_2d_array"
      # One step fails for each parameter that the version has.
      - steps: ["glGetTexParameteriv: wrong value x*"]
        cases:
          - "*.texture_sharing.groups.default_parameters_are_private"
  - drivers: [mesa]
    title: Framebuffer objects are shared between contexts
    reason: >-
      ES 3.2 §5 and GL 4.6 §5 do not share framebuffer objects. Mesa shares them.
    failures:
      - steps: ["glIsFramebuffer: wrong value"]
        cases:
          - "*.texture_sharing.groups.framebuffers_are_private"
  - drivers: [angle]
    title: Deleting a reused name unbinds the older texture in another context
    reason: >-
      By ES 3.1 §5.1.3, a reused name is a new object, and the old one stays where it is bound or attached.
      ANGLE unbinds and detaches by name, so deleting the new object drops the old one too.
    failures:
      - steps: ["glReadPixels: GL_INVALID_FRAMEBUFFER_OPERATION", "draw: wrong texels"]
        cases:
          - "*.texture_sharing.deletion.deleting_a_reused_name_spares_the_orphan"
