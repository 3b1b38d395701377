spec: prioritize_textures
cases:
  - name: negative_count
    about: A negative count is an error that changes nothing; a count of zero is no error.
    covers: [errors.negative-count]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glPrioritizeTextures: [0, [$tex], [0.25]]
      - for: {count: [-1, -2147483648]}
        do:
          - glPrioritizeTextures: [$count, [$tex], [0.25]]
            error: GL_INVALID_VALUE
      - priority_is: [$tex, 1]

  - name: resident_negative_count
    about: A negative count gives an error and FALSE; with no names, all are resident.
    covers: [errors.resident-negative-count]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glAreTexturesResident: [0, [$tex]]
        returns: GL_TRUE
      - for: {count: [-1, -2147483648]}
        do:
          - glAreTexturesResident: [$count, [$tex]]
            error: GL_INVALID_VALUE
            returns: GL_FALSE

  - name: resident_bad_name
    about: One zero or unused name, at any place in the array, gives an error and FALSE.
    covers: [errors.resident-bad-name]
    matrix:
      bad: {zero: 0, never_bound: $fresh, deleted_texture: $deleted}
    steps:
      - three_textures: []
      - unused_names: []
      - glAreTexturesResident: [2, [$a, $b, $bad]]
      - for: {names: [[$bad, $a, $b], [$a, $bad, $b], [$a, $b, $bad]]}
        do:
          - glAreTexturesResident: [3, $names]
            error: GL_INVALID_VALUE
            returns: GL_FALSE

  - name: set_inside_begin
    about: No way of setting a priority works between Begin and End.
    covers: [errors.begin-end]
    matrix:
      set:
        prioritizetextures: {call: glPrioritizeTextures, args: [1, [$tex], [0]]}
        texparameterf: {call: glTexParameterf, args: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, 0]}
        texparameterfv: {call: glTexParameterfv, args: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, [0]]}
        texparameteri: {call: glTexParameteri, args: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, 0]}
        texparameteriv: {call: glTexParameteriv, args: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, [0]]}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glBegin: [GL_POINTS]
      - $set.call: $set.args
        error: GL_INVALID_OPERATION
      - glEnd: []
      - priority_is: [$tex, 1]
      - $set.call: $set.args
      - priority_is: [$tex, 0]

  - name: resident_inside_begin
    about: Between Begin and End, AreTexturesResident fails, returns FALSE and writes nothing.
    covers: [errors.begin-end]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glBegin: [GL_POINTS]
      - glAreTexturesResident: [1, [$tex]]
        error: GL_INVALID_OPERATION
        returns: GL_FALSE
        writes: untouched
      - glEnd: []
      - glAreTexturesResident: [1, [$tex]]

  - name: query_inside_begin
    about: Between Begin and End, neither parameter can be queried.
    covers: [errors.begin-end]
    matrix:
      get: [glGetTexParameterfv, glGetTexParameteriv]
      parameter: [GL_TEXTURE_PRIORITY, GL_TEXTURE_RESIDENT]
    steps:
      - glBegin: [GL_POINTS]
      - $get: [GL_TEXTURE_2D, $parameter]
        error: GL_INVALID_OPERATION
      - glEnd: []
      - $get: [GL_TEXTURE_2D, $parameter]

  - name: resident_is_read_only
    about: TEXTURE_RESIDENT is no parameter of TexParameter.
    covers: [errors.resident-is-read-only]
    matrix:
      set: [glTexParameterf, glTexParameterfv, glTexParameteri, glTexParameteriv]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - for: {value: [GL_TRUE, GL_FALSE]}
        do:
          - $set: [GL_TEXTURE_2D, GL_TEXTURE_RESIDENT, $value]
            error: GL_INVALID_ENUM
      - priority_is: [$tex, 1]

  - name: bad_target
    about: A proxy or a cube face has no priority and no residence.
    covers: [errors.bad-target]
    needs: gl >= 1.3
    matrix:
      bad: [GL_PROXY_TEXTURE_2D, GL_TEXTURE_CUBE_MAP_POSITIVE_X]
    steps:
      - for: {set: [glTexParameterf, glTexParameterfv, glTexParameteri, glTexParameteriv]}
        do:
          - $set: [$bad, GL_TEXTURE_PRIORITY, 0]
            error: GL_INVALID_ENUM
      - for: {get: [glGetTexParameterfv, glGetTexParameteriv]}
        do:
          - $get: [$bad, GL_TEXTURE_PRIORITY]
            error: GL_INVALID_ENUM
          - $get: [$bad, GL_TEXTURE_RESIDENT]
            error: GL_INVALID_ENUM
      - bound_priority_is: [GL_TEXTURE_2D, 1]
      - bound_priority_is: [GL_TEXTURE_CUBE_MAP, 1]

  - name: priority_not_offered
    about: Where there are no priorities, none can be set.
    covers: [errors.not-offered]
    api: [glcore, gles2, gles3]
    matrix:
      set: [glTexParameterf, glTexParameterfv, glTexParameteri, glTexParameteriv]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, 0]
        error: GL_INVALID_ENUM

  - name: query_not_offered
    about: Where there are no priorities, neither parameter can be queried.
    covers: [errors.not-offered]
    api: [glcore, gles2, gles3]
    matrix:
      get: [glGetTexParameterfv, glGetTexParameteriv]
      parameter: [GL_TEXTURE_PRIORITY, GL_TEXTURE_RESIDENT]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - $get: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER]
        returns: GL_LINEAR
      - $get: [GL_TEXTURE_2D, $parameter]
        error: GL_INVALID_ENUM
