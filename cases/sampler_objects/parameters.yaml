spec: sampler_objects
define:
  wraps: [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R]
  takes_each:
    takes: [pname, values]
    steps:
      - for: {each: $values}
        do:
          - $set: [$sampler, $pname, $each]
          - sampler_has: [$pname, $each]
cases:
  - name: initial_state
    about: A sampler has its initial state from the moment that its name is generated.
    covers: [state.initial]
    steps:
      - new_sampler: []
      - state_is_initial: []
      - if: $has_border
        then: [sampler_has: [GL_TEXTURE_BORDER_COLOR, [0, 0, 0, 0]]]

  - name: each_parameter_is_kept
    about: Each command sets each parameter, also to the value that it has, and changes no other.
    covers: [state.parameters]
    matrix:
      set: $setters
    steps:
      - new_sampler: {as: other}
      - new_sampler: []
      - for: {p: $parameters}
        do:
          - takes_each: [$p.name, [$p.other, $p.other]]
          - {glGetSamplerParameteriv: [$other, $p.name], returns: $p.initial}
          - glSamplerParameteri: [$sampler, $p.name, $p.initial]
      - state_is_initial: []

  - name: integer_queries
    about: The pure integer queries give scalar state too.
    covers: [state.parameters]
    steps:
      - new_sampler: []
      - for: {p: $parameters}
        do:
          - glSamplerParameteri: [$sampler, $p.name, $p.other]
          - {glGetSamplerParameterIiv: [$sampler, $p.name], returns: $p.other}
          - {glGetSamplerParameterIuiv: [$sampler, $p.name], returns: $p.other}

  - name: every_legal_value
    about: Each filter, wrap mode and comparison is accepted.
    covers: [state.parameters]
    matrix:
      set: [glSamplerParameteri, glSamplerParameterfv]
    steps:
      - new_sampler: []
      - takes_each: [GL_TEXTURE_MIN_FILTER, [GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST,
          GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR]]
      - takes_each: [GL_TEXTURE_COMPARE_FUNC, [GL_NEVER, GL_LESS, GL_EQUAL, GL_LEQUAL, GL_GREATER, GL_NOTEQUAL, GL_GEQUAL, GL_ALWAYS]]
      - for: {axis: $wraps}
        do:
          - takes_each: [$axis, [GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT, GL_REPEAT]]
          - if: $has_border
            then: [takes_each: [$axis, [GL_CLAMP_TO_BORDER]]]
          - if: $has_mirror_clamp
            then: [takes_each: [$axis, [GL_MIRROR_CLAMP_TO_EDGE]]]
          - if: gl and not core
            then: [takes_each: [$axis, [GL_CLAMP]]]
          - if: GL_EXT_texture_mirror_clamp
            then: [takes_each: [$axis, [GL_MIRROR_CLAMP_EXT, GL_MIRROR_CLAMP_TO_BORDER_EXT]]]

  - name: fractions_are_rounded_when_asked_for_as_integers
    about: A level of detail keeps its fraction, and an integer query gives the nearest integer.
    covers: [state.conversion]
    matrix:
      pname:
        min_lod: {name: GL_TEXTURE_MIN_LOD}
        max_lod: {name: GL_TEXTURE_MAX_LOD}
        lod_bias: {name: GL_TEXTURE_LOD_BIAS, api: [gl, glcore]}
    steps:
      - new_sampler: []
      - for: {value: [[1.75, 2], [1.25, 1], [-1.75, -2]]}
        do:
          - glSamplerParameterf: [$sampler, $pname.name, $value.0]
          - {glGetSamplerParameterfv: [$sampler, $pname.name], returns: $value.0}
          - {glGetSamplerParameteriv: [$sampler, $pname.name], returns: $value.1}

  - name: border_as_floats
    about: A float colour is kept as it is, also outside 0 to 1.
    covers: [state.border]
    needs: $has_border
    steps:
      - new_sampler: []
      - glSamplerParameterfv: [$sampler, GL_TEXTURE_BORDER_COLOR, [0.25, -2.0, 3.5, 1.0]]
      - {glGetSamplerParameterfv: [$sampler, GL_TEXTURE_BORDER_COLOR], returns: [0.25, -2.0, 3.5, 1.0]}

  - name: border_as_normalised_integers
    about: Plain integers span the range from -1 to 1, both ways.
    covers: [state.border, state.conversion]
    needs: $has_border
    steps:
      - new_sampler: []
      - glSamplerParameteriv: [$sampler, GL_TEXTURE_BORDER_COLOR, [0x7FFFFFFF, 0x40000000, 0, 0x20000000]]
      - {glGetSamplerParameterfv: [$sampler, GL_TEXTURE_BORDER_COLOR], returns: [1.0, 0.5, 0.0, 0.25]}
      - glSamplerParameterfv: [$sampler, GL_TEXTURE_BORDER_COLOR, [0.25, 0.5, 0.0, 0.75]]
      - glGetSamplerParameteriv: [$sampler, GL_TEXTURE_BORDER_COLOR]
        returns: [{near: 0x20000000, within: 256}, {near: 0x40000000, within: 256}, 0, {near: 0x60000000, within: 256}]

  - name: border_as_pure_integers
    about: The integer commands keep every bit.
    covers: [state.border]
    needs: $has_border
    steps:
      - new_sampler: []
      - glSamplerParameterIiv: [$sampler, GL_TEXTURE_BORDER_COLOR, [-5, 0x7FFFFFFF, 0x1000001, -0x7FFFFFFF]]
      - {glGetSamplerParameterIiv: [$sampler, GL_TEXTURE_BORDER_COLOR], returns: [-5, 0x7FFFFFFF, 0x1000001, -0x7FFFFFFF]}
      - glSamplerParameterIuiv: [$sampler, GL_TEXTURE_BORDER_COLOR, [5, 0xFFFFFFFF, 0x1000001, 0x80000000]]
      - {glGetSamplerParameterIuiv: [$sampler, GL_TEXTURE_BORDER_COLOR], returns: [5, 0xFFFFFFFF, 0x1000001, 0x80000000]}

  - name: apart_from_the_texture
    about: With both bound, each keeps and reports its own parameters.
    covers: [state.apart-from-texture]
    steps:
      - new_texture: []
      - new_sampler: []
      - glBindSampler: [0, $sampler]
      - for: {p: $parameters}
        do:
          - glTexParameteri: [GL_TEXTURE_2D, $p.name, $p.other]
          - sampler_has: [$p.name, $p.initial]
          - glTexParameteri: [GL_TEXTURE_2D, $p.name, $p.initial]
          - glSamplerParameteri: [$sampler, $p.name, $p.other]
          - {glGetTexParameteriv: [GL_TEXTURE_2D, $p.name], returns: $p.initial}
