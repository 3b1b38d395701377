spec: prioritize_textures
define:
  modes:
    compile: {mode: GL_COMPILE, runs: false}
    compile_and_execute: {mode: GL_COMPILE_AND_EXECUTE, runs: true}
cases:
  - name: prioritize_is_compiled
    about: The list holds a copy of both arrays, and sets the priorities each time it runs.
    covers: [behaviour.compiled]
    matrix: {list: $modes}
    steps:
      - three_textures: []
      - glNewList: [1, $list.mode]
      - glPrioritizeTextures: [3, [$b, 0, $a], [0.25, 0.5, -3]]
      - glEndList: []
      - priority_is: [$b, 1 - 0.75 * $list.runs]
      - glPrioritizeTextures: [3, [$a, $b, $c], [0.75, 0.75, 0.75]]
      - glCallList: [1]
      - priority_is: [$a, 0]
      - priority_is: [$b, 0.25]
      - priority_is: [$c, 0.75]

  - name: parameter_is_compiled
    about: A compiled TexParameter sets the texture that is bound when the list runs.
    covers: [behaviour.compiled]
    matrix:
      list: $modes
      set: [glTexParameterf, glTexParameterfv, glTexParameteri, glTexParameteriv]
    steps:
      - three_textures: []
      - glBindTexture: [GL_TEXTURE_2D, $a]
      - glNewList: [1, $list.mode]
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, 0]
      - glEndList: []
      - glBindTexture: [GL_TEXTURE_2D, $b]
      - glCallList: [1]
      - priority_is: [$a, 1 - $list.runs]
      - priority_is: [$b, 0]

  - name: compiled_value_is_whole
    about: A list keeps a fraction, and converts an integer, as a direct call does.
    covers: [behaviour.compiled]
    matrix:
      set:
        texparameterf: {call: glTexParameterf, given: 0.25, kept: 0.25}
        texparameterfv: {call: glTexParameterfv, given: 0.25, kept: 0.25}
        texparameteri: {call: glTexParameteri, given: 2147483647, kept: 1}
        texparameteriv: {call: glTexParameteriv, given: 2147483647, kept: 1}
    steps:
      - new_texture: [tex, GL_TEXTURE_1D]
      - glPrioritizeTextures: [1, [$tex], [0.5]]
      - glNewList: [1, GL_COMPILE]
      - $set.call: [GL_TEXTURE_1D, GL_TEXTURE_PRIORITY, $set.given]
      - glEndList: []
      - glCallList: [1]
      - bound_priority_is: [GL_TEXTURE_1D, $set.kept]

  - name: names_are_looked_up_on_execution
    about: A name that was unused when the list was compiled counts once it is a texture.
    covers: [behaviour.compiled]
    steps:
      - glNewList: [1, GL_COMPILE]
      - glPrioritizeTextures: [1, [9], [0.25]]
      - glEndList: []
      - priority_is: [9, 1]
      - glCallList: [1]
      - priority_is: [9, 0.25]

  - name: negative_count_is_an_error
    about: By the time that the list has run, the negative count has raised its error.
    covers: [errors.in-list]
    matrix: {list: $modes}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glNewList: [1, $list.mode]
      - glPrioritizeTextures: [-1, [$tex], [0.25]]
        error: pending
      - glEndList: []
        error: pending
      - glCallList: [1]
        error: GL_INVALID_VALUE
      - priority_is: [$tex, 1]

  - name: called_inside_begin
    about: A list cannot set a priority between Begin and End either.
    covers: [errors.begin-end]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glNewList: [1, GL_COMPILE]
      - glPrioritizeTextures: [1, [$tex], [0.25]]
      - glEndList: []
      - glBegin: [GL_POINTS]
      - glCallList: [1]
        error: GL_INVALID_OPERATION
      - glEnd: []
      - priority_is: [$tex, 1]

  - name: residency_query_is_not_compiled
    about: The query's answer and its error come at once, and the error not again when the list runs.
    covers: [behaviour.not-compiled]
    matrix: {list: $modes}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glAreTexturesResident: [1, [$tex]]
        as: resident
      - glNewList: [1, $list.mode]
      - glAreTexturesResident: [1, [$tex]]
        returns: $resident
      - glAreTexturesResident: [1, [0]]
        error: GL_INVALID_VALUE
        returns: GL_FALSE
      - glEndList: []
      - glCallList: [1]
