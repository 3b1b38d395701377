spec: texture_sharing
cases:
  - name: parameter_governs_sampling
    about: Each sampling parameter set elsewhere governs the next draw of a context that has sampled before.
    covers: [behaviour.state-propagates]
    matrix:
      # Level 0 is red over green, and level 1 is blue. One pixel covers t0 to t1.
      p:
        wrap_t: {name: GL_TEXTURE_WRAP_T, value: GL_CLAMP_TO_EDGE, t0: 1.125, t1: 1.375, before: red, after: green}
        mag_filter: {name: GL_TEXTURE_MAG_FILTER, value: GL_LINEAR, t0: 0.25, t1: 0.5, before: red,
                     after: {color: [191, 64, 0, 255], within: 8}}
        min_lod: {name: GL_TEXTURE_MIN_LOD, value: 1, t0: 0, t1: 0.5, before: red, after: blue, api: &levels [gl, glcore, gles3]}
        max_lod: {name: GL_TEXTURE_MAX_LOD, value: 0, t0: -0.25, t1: 0.75, before: blue, after: red, api: *levels}
        max_level: {name: GL_TEXTURE_MAX_LEVEL, value: 0, t0: -0.25, t1: 0.75, before: blue, after: red, api: *levels}
        lod_bias: {name: GL_TEXTURE_LOD_BIAS, value: 1, t0: 0, t1: 0.5, before: red, after: blue, api: [gl, glcore]}
    steps:
      - create_context: {name: peer, share: main}
      - glGenTextures: [1]
        as: tex
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - nearest: [GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {texels: [[255, 0, 0, 255], [0, 255, 0, 255]]}]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [1, 1], coords: [0.5, $p.t0, 0.5, $p.t1], is: $p.before}
      - go_to: main
      - glTexParameteri: [GL_TEXTURE_2D, $p.name, $p.value]
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [1, 1], coords: [0.5, $p.t0, 0.5, $p.t1], is: $p.after}
