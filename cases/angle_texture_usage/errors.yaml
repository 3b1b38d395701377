spec: angle_texture_usage
define:
  bad_usages: [1, -1, $attachment - 1, $attachment + 1, $attachment + 0x10000, GL_FRAMEBUFFER, GL_RGBA]
  bad_targets:
    - GL_TEXTURE_CUBE_MAP_POSITIVE_X
    - GL_TEXTURE_CUBE_MAP_NEGATIVE_Y
    - GL_TEXTURE_CUBE_MAP_NEGATIVE_Z
    - GL_RENDERBUFFER
    - 0
cases:
  - name: unknown_usage_is_rejected
    about: A usage other than the two legal ones raises INVALID_VALUE.
    covers: [errors.unknown-usage]
    matrix: {set: $setters, target: $targets}
    steps:
      - new_texture: [tex, $target.bind]
      - $set: [$target.bind, GL_TEXTURE_USAGE_ANGLE, $attachment]
      - for: {bad: $bad_usages}
        do:
          - $set: [$target.bind, GL_TEXTURE_USAGE_ANGLE, $bad]
            error: GL_INVALID_VALUE

  - name: rejected_usage_changes_nothing
    about: Whichever code it gives, a call with an illegal usage fails and keeps the old one.
    covers: [errors.rejected-usage-ignored]
    matrix: {set: $setters, target: $targets}
    steps:
      - new_texture: [tex, $target.bind]
      - for: {old: [$attachment, GL_NONE]}
        do:
          - set_usage: [$target.bind, $old]
          - for: {bad: $bad_usages}
            do:
              - $set: [$target.bind, GL_TEXTURE_USAGE_ANGLE, $bad]
                error: [GL_INVALID_VALUE, GL_INVALID_ENUM]
              - usage_is: [$target.bind, $old]

  - name: setting_needs_a_binding_target
    about: A cube face, or an enum that is no texture target, cannot take a usage.
    covers: [errors.bad-target]
    matrix: {set: $setters}
    steps:
      - new_texture: [tex, GL_TEXTURE_CUBE_MAP]
      - for: {bad: $bad_targets}
        do:
          - $set: [$bad, GL_TEXTURE_USAGE_ANGLE, $attachment]
            error: GL_INVALID_ENUM
      - usage_is: [GL_TEXTURE_CUBE_MAP, GL_NONE]
      - usage_is: [GL_TEXTURE_2D, GL_NONE]

  - name: querying_needs_a_binding_target
    about: A query through a cube face, or an enum that is no texture target, fails and writes nothing.
    covers: [errors.bad-target]
    matrix: {get: $getters}
    steps:
      - $get: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_USAGE_ANGLE]
        returns: GL_NONE
      - for: {bad: $bad_targets}
        do:
          - $get: [$bad, GL_TEXTURE_USAGE_ANGLE]
            error: GL_INVALID_ENUM

  - name: tokens_are_not_legal_elsewhere
    about: The value is no parameter, filter or wrap mode, and the parameter is no context state.
    covers: [errors.tokens-elsewhere]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - for: {set: $setters}
        do:
          - $set: [GL_TEXTURE_2D, $attachment, GL_NONE]
            error: GL_INVALID_ENUM
          - for: {other: [GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T]}
            do:
              - $set: [GL_TEXTURE_2D, $other, $attachment]
                error: GL_INVALID_ENUM
      - for: {get: $getters}
        do:
          - $get: [GL_TEXTURE_2D, $attachment]
            error: GL_INVALID_ENUM
      - for: {get: [glGetBooleanv, glGetIntegerv, glGetFloatv]}
        do:
          - $get: [GL_TEXTURE_USAGE_ANGLE]
            error: GL_INVALID_ENUM
      - usage_is: [GL_TEXTURE_2D, GL_NONE]

  - name: not_offered
    about: Without the extension, the parameter can be neither set nor queried.
    covers: [errors.not-offered]
    api: [gl, glcore, gles2, gles3]
    extensions: []
    needs: not GL_ANGLE_texture_usage
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - for: {set: $setters}
        do:
          - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
          - $set: [GL_TEXTURE_2D, GL_TEXTURE_USAGE_ANGLE, $attachment]
            error: GL_INVALID_ENUM
      - for: {get: $getters}
        do:
          - $get: [GL_TEXTURE_2D, GL_TEXTURE_USAGE_ANGLE]
            error: GL_INVALID_ENUM
