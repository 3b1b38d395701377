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

  - name: typed_texels
    api: [glcore, gles3]
    matrix: {f: formats GL_RGBA16F GL_RG32I GL_DEPTH24_STENCIL8 GL_COMPRESSED_SIGNED_RG11_EAC}
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [5, 4], data: {pattern: 1, range: $f.range}}
      - glColorMask: [0, 1, 1, 1]
      - glEnable: [GL_RASTERIZER_DISCARD]
      - for: {seed: [1, 2]}
        do:
          - draw: {format: $f.internal, size: [5, 4], is: {pattern: $seed, range: $f.range}}
          - texels: {texture: $tex, format: $f.internal, size: [5, 4], is: {pattern: $seed, range: $f.range}}

  - name: one_pixel_of_a_face
    api: [gl, gles2]
    steps:
      - new_texture: {target: GL_TEXTURE_CUBE_MAP, min_filter: GL_NEAREST_MIPMAP_NEAREST}
      - for: {face: $library.cube_faces}
        do:
          - tex_image: {target: $face, size: [2, 2], data: red}
          - tex_image: {target: $face, level: 1, size: [1, 1], data: green}
      - draw: {target: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, size: [1, 1], is: green}
      - draw: {target: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, size: [1, 1], is: red}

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
