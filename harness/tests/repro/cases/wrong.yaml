# Each check here is wrong on purpose, so a reproducer that missed one would disagree with the harness.
api: [gles3]
define:
  upload:
    steps:
      - glGenTextures: [1]
        as: tex
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 300, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
  one_wrong_texel: {layers: [{pattern: 1}, {color: [1, 2, 3, 4], at: [299, 1], size: [1, 1]}]}
cases:
  - name: values
    steps:
      - upload: []
      - {glBindTexture: [GL_RGBA, $tex]}
      - {glBindTexture: [GL_TEXTURE_2D, $tex], error: [GL_INVALID_ENUM, GL_INVALID_VALUE]}
      - {glIsTexture: [$tex], returns: false}
      - {glGetIntegerv: [GL_TEXTURE_BINDING_2D], returns: $tex + 1}
      - {glGetIntegerv: [GL_TEXTURE_BINDING_2D], returns: {not: $tex}}
      - {glGetIntegerv: [GL_TEXTURE_BINDING_2D], returns: untouched}
      - {glGetIntegerv: [GL_UNPACK_ALIGNMENT], returns: {any: [1, {min: 5}]}}
      - glViewport: [1, 2, 3, 4]
      - {glGetIntegerv: [GL_VIEWPORT], returns: [1, 2, 3, {max: 3}]}
      - {glGetIntegerv: [GL_VIEWPORT], returns: {min: 2}}
      - {glGetTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD], returns: {near: 999, within: 0.5}}
      - check: $tex != $tex
      - skip: a failure outweighs a later skip

  - name: pixels
    api: [gl, gles3]
    steps:
      - upload: []
      - texels: {texture: $tex, size: [300, 2], is: {pattern: 1}}
      - texels: {texture: $tex, size: [300, 2], is: $one_wrong_texel}
      - draw: {size: [300, 2], is: {any: [red, $one_wrong_texel]}}
        as: which
      - check: $which == -1
      - {allocate: [1, 2, 3], as: mem}
      - memory: {memory: $mem, is: [1, 2, 4]}

  - name: encodings
    api: [gl]
    steps:
      - upload: []
      - for: {type: [GL_UNSIGNED_SHORT_4_4_4_4, GL_SHORT, GL_UNSIGNED_INT, GL_HALF_FLOAT, GL_FLOAT]}
        do:
          - glPixelStorei: [GL_PACK_SWAP_BYTES, $type == GL_SHORT]
          - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_BGRA, $type], size: [300, 2], returns: {pattern: 1}}
          - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_BGRA, $type], size: [300, 2], returns: $one_wrong_texel}

  - name: on_another_thread_and_api
    steps:
      - create_context: {name: other, api: gl, thread: true}
      - for: {turn: {from: 0, below: 2}}
        do:
          - switch_context: other
          - upload: []
          - draw: {size: [300, 2], is: $one_wrong_texel}
          - switch_context: main
          - upload: []
          - draw: {size: [300, 2], is: {pattern: 1}}

  - name: division_by_zero
    steps:
      - {glIsTexture: [1], as: zero}
      - check: 1 / $zero == 0
