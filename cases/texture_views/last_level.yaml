spec: texture_views
cases:
  - name: lookup_stays_in_the_view
    about: A lookup never reaches a level of the data store that lies past the view's last.
    covers: [behaviour.selection, behaviour.level-range]
    matrix:
      t: targets GL_TEXTURE_2D GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP
      range: {first: {level: 0, levels: 1}, first_two: {level: 0, levels: 2}, middle: {level: 1, levels: 1}}
    steps:
      - nearest_texture: {target: $t.target}
      - tex_storage: {target: $t.target, levels: 4, size: [8, 8, 1]}
      - for: {level: [0, 1, 2, 3]}
        do:
          - for: {face: $t.faces}
            do:
              - if: $level == $range.level + $range.levels - 1
                then: [tex_sub_image: {target: $face, level: $level, size: [8 >> $level, 8 >> $level, 1], data: green}]
                else: [tex_sub_image: {target: $face, level: $level, size: [8 >> $level, 8 >> $level, 1], data: red}]
      - new_view: {target: $t.target, level: $range.level, levels: $range.levels, layers: 1 + 5 * $t.cube}
      - glBindTexture: [$t.target, $view]
      - for: {filter: [GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR]}
        do:
          - glTexParameteri: [$t.target, GL_TEXTURE_MIN_FILTER, $filter]
          # The texts clamp the maximum level to the original's level count, so the view may count as incomplete.
          - draw: {target: $t.image, lod: 3, size: [2, 2], is: {any: [green, black]}}
