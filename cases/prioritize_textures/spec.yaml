id: prioritize_textures
title: glPrioritizeTextures and texture residency
revision: OpenGL 1.1, 2.1 and 4.6 (compatibility profile)
url: https://registry.khronos.org/OpenGL/specs/gl/glspec46.compatibility.pdf
api: [gl]

define:
  targets:
    texture_1d: {bind: GL_TEXTURE_1D}
    texture_2d: {bind: GL_TEXTURE_2D}
    texture_3d: {bind: GL_TEXTURE_3D, needs: gl >= 1.2}
    texture_cube_map: {bind: GL_TEXTURE_CUBE_MAP, needs: gl >= 1.3}
    texture_rectangle: {bind: GL_TEXTURE_RECTANGLE, needs: gl >= 3.2 or GL_ARB_texture_rectangle}
    texture_1d_array: {bind: GL_TEXTURE_1D_ARRAY, needs: gl >= 3.0}
    texture_2d_array: {bind: GL_TEXTURE_2D_ARRAY, needs: gl >= 3.0}
    texture_cube_map_array: {bind: GL_TEXTURE_CUBE_MAP_ARRAY, needs: gl >= 4.0}
  float_setters: [glTexParameterf, glTexParameterfv]
  integer_setters: [glTexParameteri, glTexParameteriv]
  # A priority may be kept with less precision than a float has.
  bound_priority_is:
    takes: [on, wanted]
    steps:
      - glGetTexParameterfv: [$on, GL_TEXTURE_PRIORITY]
        returns: {near: $wanted, within: 0.004}
  priority_is:
    takes: [texture, wanted]
    steps:
      - glBindTexture: [GL_TEXTURE_2D, $texture]
      - bound_priority_is: [GL_TEXTURE_2D, $wanted]
  three_textures:
    steps:
      - new_texture: [a, GL_TEXTURE_2D]
      - new_texture: [b, GL_TEXTURE_2D]
      - new_texture: [c, GL_TEXTURE_2D]
      - glBindTexture: [GL_TEXTURE_2D, 0]
  # Leaves a name that was never used in $fresh, and one that was deleted in $deleted.
  unused_names:
    steps:
      - glGenTextures: [2]
        as: [fresh, deleted]
      - glBindTexture: [GL_TEXTURE_1D, $deleted]
      - glDeleteTextures: [2, [$fresh, $deleted]]

clauses:
  - id: errors.negative-count
    kind: error
    section: GL 2.1 §2.5; GL 4.6 §8.1
    summary: PrioritizeTextures with a negative count raises INVALID_VALUE and changes nothing.
  - id: errors.resident-negative-count
    kind: error
    section: GL 2.1 §2.5; GL 4.6 §8.1
    summary: AreTexturesResident with a negative count raises INVALID_VALUE and returns FALSE.
  - id: errors.resident-bad-name
    kind: error
    section: GL 2.1 §3.8.12; GL 4.6 §8.1
    summary: AreTexturesResident raises INVALID_VALUE and returns FALSE if any name is zero or unused.
  - id: errors.begin-end
    kind: error
    section: GL 2.1 §2.6.3; GL 4.6 §10.7.5
    summary: Between Begin and End, setting or querying priority or residency raises INVALID_OPERATION.
  - id: errors.resident-is-read-only
    kind: error
    section: GL 2.1 §3.8.4; GL 4.6 §8.10
    summary: TEXTURE_RESIDENT cannot be set.
  - id: errors.bad-target
    kind: error
    section: GL 2.1 §3.8.4, §6.1.3; GL 4.6 §8.10, §8.11
    summary: Priority and residency are reached only through binding targets; others raise INVALID_ENUM.
  - id: errors.not-offered
    kind: error
    section: ES 2.0 §3.7.4, §6.1.3; GL 4.6 appendix E
    summary: ES and the core profile reject both parameters with INVALID_ENUM.
  - id: errors.in-list
    kind: error
    section: GL 2.1 §2.5, §5.4; GL 4.6 §21.4
    summary: A negative count is still an error when the call is executed from a display list.
  - id: state.initial
    kind: state
    section: GL 2.1 §3.8.11; GL 4.6 §8.22
    summary: Every texture starts with priority 1.
  - id: state.prioritize
    kind: state
    section: GL 2.1 §3.8.12; GL 4.6 §8.1
    summary: Each of the first n textures gets its own priority, whether it is bound or not.
  - id: state.clamped
    kind: state
    section: GL 2.1 §3.8.12; GL 4.6 §8.1
    summary: A priority is clamped to the range from 0 to 1.
  - id: state.ignored-names
    kind: state
    section: GL 2.1 §3.8.12; GL 4.6 §8.1
    summary: Zero and unused names are passed over without an error, and the other names still count.
  - id: state.parameter
    kind: state
    section: GL 2.1 §3.8.12; GL 4.6 §8.1
    summary: TexParameter sets the priority of the bound texture, which may be a default one.
  - id: state.integer-normalised
    kind: state
    section: GL 2.1 §3.8.4; GL 4.6 §8.10
    summary: A priority given as an integer is a fraction of the largest integer.
  - id: state.integer-query
    kind: state
    section: GL 2.1 §6.1.2; GL 4.6 §2.2.2
    summary: A priority queried as an integer is rounded to the nearest one.
  - id: state.per-texture
    kind: state
    section: GL 2.1 §3.8.11, §3.8.12; GL 4.6 §8.22
    summary: The priority belongs to the texture object, and nothing but setting it changes it.
  - id: state.attribute-stack
    kind: state
    section: GL 2.1 §6.1.15; GL 4.6 §21.6
    summary: TEXTURE_BIT saves and restores the priorities of the bound textures, and of no others.
  - id: behaviour.no-side-effects
    kind: behaviour
    section: GL 2.1 §3.8.12; GL 4.6 §8.1
    summary: Priorities change no binding, parameter or texel.
  - id: behaviour.residences
    kind: behaviour
    section: GL 2.1 §3.8.12; GL 4.6 §8.1
    summary: AreTexturesResident returns TRUE and writes nothing, or returns FALSE and writes each residence.
  - id: behaviour.resident-parameter
    kind: behaviour
    section: GL 2.1 §3.8.12; GL 4.6 §8.1
    summary: TEXTURE_RESIDENT reports the bound texture's residence as a boolean.
  - id: behaviour.compiled
    kind: behaviour
    section: GL 2.1 §5.4; GL 4.6 §21.4
    summary: Setting a priority goes into a display list, with the arrays as they were then.
  - id: behaviour.not-compiled
    kind: behaviour
    section: GL 2.1 §5.4; GL 4.6 §21.4
    summary: AreTexturesResident runs at once and never goes into a display list.
  - id: behaviour.guides-residency
    kind: behaviour
    section: GL 2.1 §3.8.12; GL 4.6 §8.1
    summary: A texture with a higher priority is more likely to be resident.
    untestable: It is a hint, and a driver need not have a working set at all.
