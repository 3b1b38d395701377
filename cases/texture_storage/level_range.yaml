spec: texture_storage
api: [glcore, gles3]
cases:
  - name: storage_under_a_base_level
    about: Storage has its stated sizes, though they are odd and the base level is above 0 when it is made.
    covers: [state.chain, behaviour.level-clamp]
    matrix: {t: targets GL_TEXTURE_2D GL_TEXTURE_2D_ARRAY GL_TEXTURE_3D}
    steps:
      - new_texture: {target: $t.target, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - level_range: {target: $t.target, base: 1}
      - tex_storage: {target: $t.target, levels: 4, size: [31, 17, 1]}
      - for: {n: [1, 0, 2]}
        do: [tex_sub_image: {target: $t.target, level: $n, size: [31 >> $n, 17 >> $n, 1], data: {pattern: $n}}]
      - draw: {target: $t.target, lod: 1, size: [7, 4], is: {pattern: 2}}
      - level_range: {target: $t.target}
      - draw: {target: $t.target, lod: 0, size: [31, 17], is: {pattern: 0}}

  - name: generate_under_a_huge_base_level
    about: The base level is clamped to the last level for GenerateMipmap too, which leaves it nothing to do.
    covers: [behaviour.level-clamp, behaviour.contents-change]
    matrix: {t: targets GL_TEXTURE_2D GL_TEXTURE_CUBE_MAP}
    steps:
      - patterned_storage: {target: $t.target}
      - level_range: {target: $t.target, base: 1000000000, max: 5}
      - glGenerateMipmap: [$t.target]
      - level_range: {target: $t.target}
      - for: {n: [0, 2]}
        do: [level_holds: {texture: $tex, target: $t.target, level: $n, is: {pattern: 1 + $n}}]
