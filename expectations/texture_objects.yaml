format: 1
deviations:
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 §2.3.1 and GL 4.6 §2.2.1 round a float to the nearest integer, and validate it afterwards.
      Mesa's glTexParameterfv truncates it, although its glTexParameterf rounds.
    failures:
      - observed: "glGetTexParameteriv: expected GL_LINEAR, got GL_NEAREST; glGetTexParameterfv: expected GL_LINEAR, got GL_NEAREST"
        cases:
          - gl.texture_objects.conversions.float_enums_are_rounded.texparameterfv
          - glcore.texture_objects.conversions.float_enums_are_rounded.texparameterfv
          - gles3.texture_objects.conversions.float_enums_are_rounded.texparameterfv
      - observed: "glGetTexParameteriv: expected 3, got 2; glGetTexParameterfv: expected 3, got 2.0"
        cases:
          - gl.texture_objects.conversions.float_levels_are_rounded.texparameterfv.texture_base_level
          - gl.texture_objects.conversions.float_levels_are_rounded.texparameterfv.texture_max_level
          - glcore.texture_objects.conversions.float_levels_are_rounded.texparameterfv.texture_base_level
          - glcore.texture_objects.conversions.float_levels_are_rounded.texparameterfv.texture_max_level
          - gles3.texture_objects.conversions.float_levels_are_rounded.texparameterfv.texture_base_level
          - gles3.texture_objects.conversions.float_levels_are_rounded.texparameterfv.texture_max_level
      - observed: "glTexParameterfv: expected GL_INVALID_VALUE, got GL_NO_ERROR"
        cases:
          - gl.texture_objects.conversions.validation_follows_rounding.texparameterfv
          - glcore.texture_objects.conversions.validation_follows_rounding.texparameterfv
          - gles3.texture_objects.conversions.validation_follows_rounding.texparameterfv
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.10 makes any illegal element an error, and by §2.3.1 the failed call changes nothing. Mesa
      keeps the elements that come before the illegal one.
    failures:
      - observed: "glGetTexParameteriv: expected [GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA], got [1, 1, 1, GL_ALPHA]; glGetTexParameterfv: expected [GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA], got [1.0, 1.0, 1.0, GL_ALPHA]"
        cases:
          - gl.texture_objects.errors.bad_swizzle_vector.last
          - glcore.texture_objects.errors.bad_swizzle_vector.last
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 2.1 §5.4 and GL 4.6 §21.4 run a compiled command as if it were given directly. Mesa compiles only
      the first component of an integer border colour, and does not normalise it.
    failures:
      - observed: "glGetTexParameterfv: expected [0.25 within 0.004, 0.5 within 0.004, 0.75 within 0.004, 0.5 within 0.004], got [536870900.0, 0.0, 0.0, 0.0]"
        cases:
          - gl.texture_objects.legacy.border_is_compiled.integers
      # Through GLX, the query clamps the same wrong value.
      - observed: "glGetTexParameterfv: expected [0.25 within 0.004, 0.5 within 0.004, 0.75 within 0.004, 0.5 within 0.004], got [1.0, 0.0, 0.0, 0.0]"
        cases:
          - gl.texture_objects.legacy.border_is_compiled.integers
  - drivers: [angle]
    reason: >-
      ES 3.0 §4.4.2.4 detaches only the texture that is deleted, and by §D.1.3 a reused name is a new
      object. ANGLE also detaches an older, deleted texture that had the same name.
    failures:
      - observed: "glGetFramebufferAttachmentParameteriv: expected GL_TEXTURE, got 0"
        cases:
          - gles2.texture_objects.deletion.reused_name_is_another_texture
          - gles3.texture_objects.deletion.reused_name_is_another_texture
