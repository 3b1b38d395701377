format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: glTexParameterfv truncates a float that it should round
    reason: >-
      ES 3.2 §2.2.1 and GL 4.6 §2.2.1 round a float to the nearest integer, and validate it afterwards. Mesa's
      glTexParameterfv truncates it, although its glTexParameterf rounds.
    failures:
      - steps: ["glGetTexParameteriv: wrong value", "glGetTexParameterfv: wrong value"]
        cases:
          - gl.texture_objects.conversions.float_enums_are_rounded.texparameterfv
          - glcore.texture_objects.conversions.float_enums_are_rounded.texparameterfv
          - gles3.texture_objects.conversions.float_enums_are_rounded.texparameterfv
      - steps: ["glGetTexParameteriv: wrong value", "glGetTexParameterfv: wrong value"]
        cases:
          - gl.texture_objects.conversions.float_levels_are_rounded.texparameterfv.texture_base_level
          - gl.texture_objects.conversions.float_levels_are_rounded.texparameterfv.texture_max_level
          - glcore.texture_objects.conversions.float_levels_are_rounded.texparameterfv.texture_base_level
          - glcore.texture_objects.conversions.float_levels_are_rounded.texparameterfv.texture_max_level
          - gles3.texture_objects.conversions.float_levels_are_rounded.texparameterfv.texture_base_level
          - gles3.texture_objects.conversions.float_levels_are_rounded.texparameterfv.texture_max_level
      # Some steps fail for each parameter that the version has.
      - steps: ["glGetTexParameteriv: wrong value x*", "glTexParameterfv: GL_INVALID_ENUM x*"]
        cases:
          - "*.texture_objects.conversions.every_enum_is_rounded.texparameterfv.below"
      - steps: ["glTexParameterfv: GL_NO_ERROR"]
        cases:
          - gl.texture_objects.conversions.validation_follows_rounding.texparameterfv
          - glcore.texture_objects.conversions.validation_follows_rounding.texparameterfv
          - gles3.texture_objects.conversions.validation_follows_rounding.texparameterfv
  - drivers: [mesa]
    title: A refused swizzle vector still sets its first elements
    reason: >-
      GL 4.6 §8.10 makes any illegal element an error, and by §2.3.1 the failed call changes nothing. Mesa keeps
      the elements that come before the illegal one.
    failures:
      - steps: ["glGetTexParameteriv: wrong value", "glGetTexParameterfv: wrong value"]
        cases:
          - gl.texture_objects.errors.bad_swizzle_vector.last
          - glcore.texture_objects.errors.bad_swizzle_vector.last
  - drivers: [mesa]
    title: A display list keeps one raw component of an integer border colour
    reason: >-
      GL 2.1 §5.4 and GL 4.6 §21.4 run a compiled command as if it were given directly. Mesa compiles only the
      first component of an integer border colour, and does not normalise it.
    failures:
      - steps: ["glGetTexParameterfv: wrong value"]
        cases:
          - gl.texture_objects.legacy.border_is_compiled.integers
  - drivers: [angle]
    title: Deleting a texture also detaches an older one that had its name
    reason: >-
      ES 3.1 §9.2.8 detaches only the texture that is deleted, and by §D.1.3 a reused name is a new object.
      ANGLE also detaches an older, deleted texture that had the same name.
    failures:
      - steps: ["glGetFramebufferAttachmentParameteriv: wrong value"]
        cases:
          - gles2.texture_objects.deletion.reused_name_is_another_texture
          - gles3.texture_objects.deletion.reused_name_is_another_texture
  - drivers: [mesa]
    title: ES accepts GL_TEXTURE_SWIZZLE_RGBA
    reason: >-
      ES 3.2 §8.10 and §8.11 have no TEXTURE_SWIZZLE_RGBA, so §2.5 gives INVALID_ENUM. Mesa sets and reads it.
    failures:
      - steps: ["glTexParameteriv: GL_NO_ERROR", "glTexParameterfv: GL_NO_ERROR", "glGetTexParameteriv: GL_NO_ERROR", "glGetTexParameterfv: GL_NO_ERROR", "glGetTexParameteriv: wrong value", "glGetTexParameterfv: wrong value"]
        cases:
          - gles3.texture_objects.errors.es_has_no_swizzle_vector
  - drivers: [mesa]
    title: The compatibility profile refuses the query of GL_TEXTURE_TARGET
    reason: >-
      GL 4.6 §8.11.2 lists TEXTURE_TARGET for the compatibility profile too. Mesa has it in the core profile
      alone.
    failures:
      - steps: ["glGetTexParameteriv: GL_INVALID_ENUM x10", "glGetTexParameterfv: GL_INVALID_ENUM x10"]
        cases:
          - gl.texture_objects.parameters.target_query
  - drivers: [mesa]
    title: Draws ignore the swizzle that glPopAttrib restores
    reason: >-
      By GL 4.6 §21.6 and tables 23.19 and 23.20, PopAttrib restores the swizzle. On Mesa the queries give the
      restored one, but draws go on using the other.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - gl.texture_objects.legacy.pop_restores_the_swizzle
      - steps: ["draw: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+push_attrib-swizzle"
      - steps: ["texels#4: wrong texels"]
        cases: ["gl.texture_images.queued_draws.lists_and_the_stack.fixed_function.swizzle"]
  - drivers: [mesa]
    title: Resizing one cube face crashes while GL_GENERATE_MIPMAP is on
    reason: >-
      GL 4.6 §8.5 and §8.14.5 allow a cube face of any size while GENERATE_MIPMAP is on. Mesa crashes when one
      face of the base level gets another size.
    failures:
      - steps: ["glTexImage2D: crash"]
        cases:
          - gl.texture_objects.redefinition.parameters_survive_a_new_shape.texture_cube_map
  - drivers: [angle-vulkan]
    title: A draw from a colour texture crashes or samples zeros while comparison is on
    reason: >-
      By ES 3.1 §8.19.1, the comparison mode has no effect on a colour texture. With the mode on, a draw on
      ANGLE crashes or samples zeros.
    failures:
      - steps: ["draw: crash"]
        cases: ["*.texture_objects.sequences.colour_texture_is_not_compared"]
      - steps: ["draw: wrong texels"]
        cases: ["*.texture_objects.sequences.colour_texture_is_not_compared"]
  - drivers: [mesa]
    title: glTexParameterf takes a GL_GENERATE_MIPMAP of 0.25 for false
    reason: >-
      GL 4.6 §2.2.1 turns any float but zero into true. Mesa's glTexParameterf rounds a GENERATE_MIPMAP of 0.25
      to false.
    failures:
      - steps: ["glGetTexParameteriv: wrong value"]
        cases: ["*.texture_objects.sequences.fraction_turns_generation_on"]
  - drivers: [mesa]
    title: A rectangle texture refuses a maximum level above 0
    reason: >-
      GL 4.6 §8.10 restricts the base level of a rectangle texture, and not its maximum level. Mesa refuses one
      above 0 with INVALID_VALUE.
    failures:
      - steps: ["glTexParameteri: GL_INVALID_VALUE"]
        cases: ["*.texture_objects.sequences.rectangle_takes_a_maximum_level"]
  - drivers: [mesa]
    title: A display list accepts a scalar border colour
    reason: >-
      GL 4.6 §21.4 runs a compiled command as if it were given directly, and §8.10 refuses a scalar border
      colour. Mesa takes one from a display list.
    failures:
      - steps: ["glCallList: GL_NO_ERROR"]
        cases: ["*.texture_objects.sequences.compiled_scalar_border_is_refused"]
  - drivers: [mesa]
    title: glTexParameterf truncates a float when a display list runs it
    reason: >-
      GL 4.6 §21.4 runs a compiled command as if it were given directly, and §2.2.1 rounds a float. From a
      display list, Mesa's glTexParameterf truncates it.
    failures:
      - steps: ["glCallList: GL_INVALID_ENUM", "glGetTexParameteriv: wrong value"]
        cases:
          - gl.texture_objects.sequences.compiled_float_is_rounded
  - drivers: [zink, angle-vulkan]
    title: The clamp on the level of detail is ignored without a mipmap filter
    reason: >-
      By GL 4.6 §8.14.1 and ES 3.2 §8.14, the clamped level of detail decides between minification and
      magnification. Without a mipmap filter, zink and ANGLE ignore the clamp.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - gl.texture_objects.sequences.clamp_picks_the_filter_without_mipmaps
          - glcore.texture_objects.sequences.clamp_picks_the_filter_without_mipmaps
          - gles3.texture_objects.sequences.clamp_picks_the_filter_without_mipmaps
  - drivers: [angle-vulkan]
    title: A new maximum level is ignored when the swizzle changes with it
    reason: >-
      By ES 3.1 §8.13.3, no level above the maximum level is sampled. When the swizzle changes between the same
      two draws, ANGLE keeps the old maximum level.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - gles3.texture_objects.sequences.maximum_level_and_swizzle_change_together
      - steps: ["draw: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+swizzle"
  - drivers: [llvmpipe, softpipe, virgl]
    title: A magnified rectangle texture is sampled with the minification filter
    reason: >-
      GL 4.6 §8.14.1 takes a rectangle texture's coordinates as texels, so half a texel to a pixel is
      magnification. llvmpipe and softpipe use the minification filter.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.texture_objects.sequences.rectangle_is_magnified"
  - drivers: [mesa]
    title: GL_MIRROR_CLAMP_TO_EDGE is refused on ES although the extension is offered
    reason: >-
      EXT_texture_mirror_clamp_to_edge adds the mode to ES. Mesa lists the extension and gives INVALID_ENUM.
    failures:
      - steps:
          - "glTexParameteri: GL_INVALID_ENUM"
          - "glGetTexParameteriv: wrong value"
          - "glGetTexParameterfv: wrong value"
          - "draw: wrong texels"
        cases: ["*.texture_objects.clamping.mirror_clamp.*"]
  - drivers: [mesa]
    title: glBindTextures takes a negative count
    reason: >-
      GL 4.5 §2.3.1 and GL 4.6 §8.1 give INVALID_VALUE for a negative count. Mesa raises nothing.
    failures:
      - steps: ["glBindTextures: GL_NO_ERROR"]
        cases: ["*.texture_objects.multi_bind.negative_count"]
  - drivers: [mesa]
    title: The integer parameter commands of EXT_direct_state_access take a buffer texture
    reason: >-
      EXT_direct_state_access gives each command the errors of its plain form, and GL 4.5 §8.10 and §8.11.2
      refuse the buffer target. Mesa checks that in all but the I commands.
    failures:
      - steps:
          - "glTextureParameterIivEXT: GL_NO_ERROR"
          - "glTextureParameterIuivEXT: GL_NO_ERROR"
          - "glGetTextureParameterIivEXT: GL_NO_ERROR"
          - "glGetTextureParameterIuivEXT: GL_NO_ERROR"
          - "glMultiTexParameterIivEXT: GL_NO_ERROR"
          - "glMultiTexParameterIuivEXT: GL_NO_ERROR"
          - "glGetMultiTexParameterIivEXT: GL_NO_ERROR"
          - "glGetMultiTexParameterIuivEXT: GL_NO_ERROR"
        cases: ["*.texture_objects.ext_direct.bad_target.*"]
  - drivers: [mesa]
    title: glTextureParameterfv gives INVALID_ENUM for a multisample texture's border colour
    reason: >-
      GL 4.6 §8.10 gives INVALID_OPERATION for sampler state of a named multisample texture.
    failures:
      - steps: ["check: wrong value"]
        cases: ["*.texture_objects.by_name.multisample.*"]
  - drivers: [angle]
    title: An anisotropy above the limit is refused
    reason: >-
      EXT_texture_filter_anisotropic refuses only a degree below 1, and clamps one above the limit when it is
      used. ANGLE gives INVALID_VALUE.
    failures:
      - steps: ["glTexParameterf: GL_INVALID_VALUE", "glGetTexParameterfv: wrong value"]
        cases: ["*.texture_objects.clamping.anisotropy_above_the_limit"]
  - drivers: [virgl]
    title: GL_CLAMP never blends in the border colour
    reason: >-
      By §8.14.2 of GL's compatibility profile, a linear filter under CLAMP takes half of the edge from the border.
      On a host with a core profile, virglrenderer uses CLAMP_TO_EDGE, which gives the edge texel alone.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["gl.texture_objects.sampling.clamp_blends_with_the_border"]
  - drivers: [mesa]
    title: A display list keeps only the first element of GL_TEXTURE_SWIZZLE_RGBA
    reason: >-
      GL 4.6 §21.4 runs a compiled command as if it were given directly. Mesa compiles only the first element of
      TexParameteriv, and sets the other three swizzles to ZERO.
    failures:
      - steps: ["glGetTexParameteriv#1: wrong value"]
        cases: ["gl.texture_objects.every_getter.compiled_swizzle.bound"]
  - drivers: [softpipe]
    title: texelFetch takes one level for neighbouring pixels
    reason: >-
      ES 3.1 §11.1.3.2 fetches from the level that each invocation names. softpipe gives the second pixel the first one's level.
    failures:
      - steps: ["glReadPixels: wrong texels x2"]
        cases: ["gles3.texture_objects.shader_lookups.fetch_counts_from_the_base_level"]
