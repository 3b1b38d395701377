spec: angle_texture_usage
cases:
  - name: starts_as_none
    about: Default and new textures have no usage, whatever was set on others.
    covers: [state.initial]
    matrix: {get: $getters, target: $targets}
    steps:
      - $get: [$target.bind, GL_TEXTURE_USAGE_ANGLE]
        returns: GL_NONE
      - for: {name: [first, second]}
        do:
          - set_usage: [$target.bind, $attachment]
          - new_texture: [$name, $target.bind]
          - $get: [$target.bind, GL_TEXTURE_USAGE_ANGLE]
            returns: GL_NONE

  - name: reused_name_starts_as_none
    about: A deleted texture's usage does not pass to the next texture of that name.
    covers: [state.initial]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - set_usage: [GL_TEXTURE_2D, $attachment]
      - glDeleteTextures: [1, [$tex]]
      - usage_is: [GL_TEXTURE_2D, GL_NONE]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - usage_is: [GL_TEXTURE_2D, GL_NONE]

  - name: every_transition
    about: The usage goes from either legal value to either, on default and named textures.
    covers: [state.set]
    matrix: {set: $setters, target: $targets}
    steps:
      - for: {texture: [0, 7]}
        do:
          - glBindTexture: [$target.bind, $texture]
          - for: {usage: [GL_NONE, $attachment, $attachment, GL_NONE]}
            do:
              - $set: [$target.bind, GL_TEXTURE_USAGE_ANGLE, $usage]
              - usage_is: [$target.bind, $usage]
              - glGetTexParameterfv: [$target.bind, GL_TEXTURE_USAGE_ANGLE]
                returns: $usage

  - name: belongs_to_the_texture
    about: The usage follows its texture to another unit, and touches no other texture.
    covers: [state.per-texture]
    matrix: {target: $targets}
    steps:
      - new_texture: [plain, $target.bind]
      - glActiveTexture: [GL_TEXTURE3]
      - new_texture: [marked, $target.bind]
      - set_usage: [$target.bind, $attachment]
      - usage_is: [$target.bind, $attachment]
      - glActiveTexture: [GL_TEXTURE0]
      - usage_is: [$target.bind, GL_NONE]
      - glBindTexture: [$target.bind, $marked]
      - usage_is: [$target.bind, $attachment]
      - glBindTexture: [$target.bind, 0]
      - usage_is: [$target.bind, GL_NONE]

  - name: targets_are_apart
    about: Setting the usage through one target leaves the other target's texture alone.
    covers: [state.per-texture]
    steps:
      - set_usage: [GL_TEXTURE_CUBE_MAP, $attachment]
      - usage_is: [GL_TEXTURE_2D, GL_NONE]
      - set_usage: [GL_TEXTURE_2D, GL_NONE]
      - usage_is: [GL_TEXTURE_CUBE_MAP, $attachment]

  - name: is_shared
    about: A context of the same share group sees the usage.
    covers: [state.per-texture]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - set_usage: [GL_TEXTURE_2D, $attachment]
      - glFinish: []
      - create_context: {name: other, share: main}
      - switch_context: other
      - usage_is: [GL_TEXTURE_2D, GL_NONE]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - usage_is: [GL_TEXTURE_2D, $attachment]

  - name: apart_from_other_parameters
    about: Setting any other parameter keeps the usage, and the other way round.
    covers: [state.independent]
    matrix:
      other:
        min_filter: {name: GL_TEXTURE_MIN_FILTER, value: GL_NEAREST}
        mag_filter: {name: GL_TEXTURE_MAG_FILTER, value: GL_NEAREST}
        wrap_s: {name: GL_TEXTURE_WRAP_S, value: GL_CLAMP_TO_EDGE}
        wrap_t: {name: GL_TEXTURE_WRAP_T, value: GL_MIRRORED_REPEAT}
        wrap_r: {name: GL_TEXTURE_WRAP_R, value: GL_CLAMP_TO_EDGE, api: [gles3]}
        base_level: {name: GL_TEXTURE_BASE_LEVEL, value: 1, api: [gles3]}
        max_level: {name: GL_TEXTURE_MAX_LEVEL, value: 2, api: [gles3]}
        min_lod: {name: GL_TEXTURE_MIN_LOD, value: 1, api: [gles3]}
        max_lod: {name: GL_TEXTURE_MAX_LOD, value: 2, api: [gles3]}
        compare_mode: {name: GL_TEXTURE_COMPARE_MODE, value: GL_COMPARE_REF_TO_TEXTURE, api: [gles3]}
        compare_func: {name: GL_TEXTURE_COMPARE_FUNC, value: GL_LESS, api: [gles3]}
        swizzle_r: {name: GL_TEXTURE_SWIZZLE_R, value: GL_ONE, api: [gles3]}
        swizzle_a: {name: GL_TEXTURE_SWIZZLE_A, value: GL_RED, api: [gles3]}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - set_usage: [GL_TEXTURE_2D, $attachment]
      - glTexParameteri: [GL_TEXTURE_2D, $other.name, $other.value]
      - usage_is: [GL_TEXTURE_2D, $attachment]
      - for: {usage: [GL_NONE, $attachment]}
        do:
          - set_usage: [GL_TEXTURE_2D, $usage]
          - glGetTexParameteriv: [GL_TEXTURE_2D, $other.name]
            returns: $other.value
