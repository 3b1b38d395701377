format: 1
deviations:
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 2.0 appendix C, ES 3.0 appendix D and GL 4.6 §5 exclude the textures named zero from sharing.
      Mesa keeps one set for the whole group.
    failures:
      - observed: "glGetTexParameteriv: expected GL_LINEAR, got GL_NEAREST; draw: expected [96, 217, 210, 34] at (0, 0), got [179, 8, 93, 95]"
        cases:
          - "*.texture_sharing.groups.default_textures_are_private.texture_1d"
          - "*.texture_sharing.groups.default_textures_are_private.texture_2d"
          - "*.texture_sharing.groups.default_textures_are_private.cube_map"
          - "*.texture_sharing.groups.default_textures_are_private.rectangle"
      - observed: "glGetTexParameteriv: expected GL_LINEAR, got GL_NEAREST; draw: expected [155, 112, 233, 131] at (0, 0), got [238, 159, 116, 192]"
        cases:
          - "*.texture_sharing.groups.default_textures_are_private.texture_3d"
          - "*.texture_sharing.groups.default_textures_are_private.texture_2d_array"
      # The rest of the message has an entry for each further parameter that the version has.
      - observed: "glGetTexParameteriv: expected not GL_LINEAR_MIPMAP_NEAREST, got GL_LINEAR_MIPMAP_NEAREST; *"
        cases:
          - "*.texture_sharing.groups.default_parameters_are_private"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 appendix D and GL 4.6 §5 do not share framebuffer objects. Mesa shares them.
    failures:
      - observed: "glIsFramebuffer: expected 0, got 1"
        cases:
          - "*.texture_sharing.groups.framebuffers_are_private"
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      By ES 3.0 §D.3.3 and GL 4.6 §5.3.3, a completed change shows once the texture is bound again.
      After glTexStorage2D in another context, Mesa still samples the old image.
    failures:
      - observed: "draw: expected [179, 8, 93, 95] at (0, 0), got [133, 35, 67, 87]"
        cases:
          - "*.texture_sharing.changes.immutable_storage"
  - drivers: [angle]
    reason: >-
      By ES 3.0 §D.1.3, a reused name is a new object, and the old one stays where it is bound or
      attached. ANGLE unbinds and detaches by name, so deleting the new object drops the old one too.
    failures:
      - observed: "glReadPixels: expected GL_NO_ERROR, got GL_INVALID_FRAMEBUFFER_OPERATION; draw: expected [96, 217, 210, 34] at (0, 0), got [0, 0, 0, 255]"
        cases:
          - "*.texture_sharing.deletion.deleting_a_reused_name_spares_the_orphan"
