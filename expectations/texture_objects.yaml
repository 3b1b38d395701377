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
      # The rest of the message has an entry for each further parameter that the version has.
      - observed: "glGetTexParameteriv: expected GL_LINEAR_MIPMAP_NEAREST, got GL_NEAREST_MIPMAP_NEAREST; glTexParameterfv: expected GL_NO_ERROR, got GL_INVALID_ENUM; *"
        cases:
          - "*.texture_objects.conversions.every_enum_is_rounded.texparameterfv.below"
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
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      ES 3.0 §3.8.7 and §6.1.3 have no TEXTURE_SWIZZLE_RGBA, so §2.5 gives INVALID_ENUM. Mesa sets and
      reads it.
    failures:
      - observed: "glTexParameteriv: expected GL_INVALID_ENUM, got GL_NO_ERROR; glTexParameterfv: expected GL_INVALID_ENUM, got GL_NO_ERROR; glGetTexParameteriv: expected GL_INVALID_ENUM, got GL_NO_ERROR; glGetTexParameterfv: expected GL_INVALID_ENUM, got GL_NO_ERROR; glGetTexParameteriv: expected GL_RED, got 1; glGetTexParameterfv: expected GL_RED, got 1.0"
        cases:
          - gles3.texture_objects.errors.es_has_no_swizzle_vector
  - drivers: [llvmpipe, zink]
    reason: >-
      GL 4.6 §8.11.2 lists TEXTURE_TARGET for the compatibility profile too. Mesa has it in the core profile
      alone.
    failures:
      - observed: "glGetTexParameteriv: expected GL_NO_ERROR, got GL_INVALID_ENUM; glGetTexParameterfv: expected GL_NO_ERROR, got GL_INVALID_ENUM"
        cases:
          - gl.texture_objects.parameters.target_query
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      By GL 4.6 §21.6 and tables 23.19 and 23.20, PopAttrib restores the swizzle. On Mesa the queries give
      the restored one, but draws go on using the other.
    failures:
      - observed: "draw: expected [96, 217, 210, 34] at (0, 0), got [34, 0, 96, 255]"
        cases:
          - gl.texture_objects.legacy.pop_restores_the_swizzle
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.5 and §8.14.5 allow a cube face of any size while GENERATE_MIPMAP is on. Mesa crashes when
      one face of the base level gets another size.
    failures:
      - observed: "glTexImage2D: expected it to return, got SIGSEGV"
        status: crash
        cases:
          - gl.texture_objects.redefinition.parameters_survive_a_new_shape.texture_cube_map
  - drivers: [angle]
    reason: >-
      By ES 3.0 §3.8.15.1, the comparison mode has no effect on a colour texture. With the mode on, a draw
      on ANGLE crashes or samples zeros.
    failures:
      - observed: "draw: expected it to return, got SIGSEGV"
        status: crash
        cases: ["*.texture_objects.sequences.colour_texture_is_not_compared"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §2.2.1 turns any float but zero into true. Mesa's glTexParameterf rounds a GENERATE_MIPMAP of
      0.25 to false.
    failures:
      - observed: "glGetTexParameteriv: expected 1, got 0"
        cases: ["*.texture_objects.sequences.fraction_turns_generation_on"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.10 restricts the base level of a rectangle texture, and not its maximum level. Mesa refuses
      one above 0 with INVALID_VALUE.
    failures:
      - observed: "glTexParameteri: expected GL_NO_ERROR, got GL_INVALID_VALUE"
        cases: ["*.texture_objects.sequences.rectangle_takes_a_maximum_level"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §21.4 runs a compiled command as if it were given directly, and §8.10 refuses a scalar border
      colour. Mesa takes one from a display list.
    failures:
      - observed: "glCallList: expected GL_INVALID_ENUM, got GL_NO_ERROR"
        cases: ["*.texture_objects.sequences.compiled_scalar_border_is_refused"]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §21.4 runs a compiled command as if it were given directly, and §2.2.1 rounds a float. From a
      display list, Mesa's glTexParameterf truncates it.
    failures:
      - observed: "glCallList: expected GL_NO_ERROR, got GL_INVALID_ENUM; glGetTexParameteriv: expected GL_NEAREST, got GL_LINEAR"
        cases:
          - gl.texture_objects.sequences.compiled_float_is_rounded
  - drivers: [zink, angle]
    reason: >-
      By GL 4.6 §8.14.1 and ES 3.0 §3.8.10, the clamped level of detail decides between minification and
      magnification. Without a mipmap filter, zink and ANGLE ignore the clamp.
    failures:
      - observed: "draw: expected [255, 0, 0, 255] at (0, 0), got [191, 64, 0, 255]"
        cases:
          - gl.texture_objects.sequences.clamp_picks_the_filter_without_mipmaps
          - glcore.texture_objects.sequences.clamp_picks_the_filter_without_mipmaps
          - gles3.texture_objects.sequences.clamp_picks_the_filter_without_mipmaps
  - drivers: [angle]
    reason: >-
      By ES 3.0 §3.8.10.4, no level above the maximum level is sampled. When the swizzle changes between the
      same two draws, ANGLE keeps the old maximum level.
    failures:
      - observed: "draw: expected [255, 255, 0, 255] at (0, 0), got [0, 255, 255, 255]"
        cases:
          - gles3.texture_objects.sequences.maximum_level_and_swizzle_change_together
  - drivers: [llvmpipe, softpipe]
    reason: >-
      GL 4.6 §8.14.1 takes a rectangle texture's coordinates as texels, so half a texel to a pixel is
      magnification. llvmpipe and softpipe use the minification filter.
    failures:
      - observed: "draw: expected [255, 0, 0, 255] at (5, 0), got [191, 64, 0, 255]"
        cases:
          - "*.texture_objects.sequences.rectangle_is_magnified"
