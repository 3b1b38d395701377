spec: chromium_discardable_texture
api: [gles3]
define:
  levels: [0, 1, 2]
  # `depth` is that of level 0. `shrinks` is 1 where it halves with each level.
  with_images:
    texture_2d: {bind: GL_TEXTURE_2D, faces: [GL_TEXTURE_2D], depth: 1, shrinks: 0}
    cube_map: {bind: GL_TEXTURE_CUBE_MAP, faces: $library.cube_faces, depth: 1, shrinks: 0}
    texture_3d: {bind: GL_TEXTURE_3D, faces: [GL_TEXTURE_3D], depth: 4, shrinks: 1}
    texture_2d_array: {bind: GL_TEXTURE_2D_ARRAY, faces: [GL_TEXTURE_2D_ARRAY], depth: 3, shrinks: 0}
    cube_map_array: {bind: GL_TEXTURE_CUBE_MAP_ARRAY, faces: [GL_TEXTURE_CUBE_MAP_ARRAY], depth: 6, shrinks: 0, needs: es >= 3.2}
  level_size: [4 >> $level, 4 >> $level, $t.depth >> $level * $t.shrinks]
  seed: 8 * $level + $face % 8
cases:
  - name: leaves_its_target
    about: A texture of any target can be initialised, and leaves that target alone when it is unlocked.
    covers: [state.initialised, state.unlocked]
    matrix: {t: targets}
    steps:
      - for: {other: targets}
        do: [new_texture: {target: $other.target}]
      - glActiveTexture: [GL_TEXTURE5]
      - new_texture: {target: $t.target}
      - glInitializeDiscardableTextureCHROMIUM: [$tex]
      - state_is: [$t.binding, $tex]
      - unlock_and_lock: [$tex]
      - state_is: [$t.binding, 0]
      - glActiveTexture: [GL_TEXTURE0]
      - for: {other: targets}
        do: [{glGetIntegerv: [$other.binding], returns: {not: 0}}]

  - name: relocked_keeps_its_target
    about: A texture that comes back can be bound only to the target that it had.
    covers: [state.relocked]
    matrix: {t: targets GL_TEXTURE_2D GL_TEXTURE_3D GL_TEXTURE_2D_MULTISAMPLE GL_TEXTURE_BUFFER GL_TEXTURE_EXTERNAL_OES}
    steps:
      - new_texture: {target: $t.target}
      - glInitializeDiscardableTextureCHROMIUM: [$tex]
      - unlock_and_lock: [$tex]
      - need_kept: []
      - {glBindTexture: [GL_TEXTURE_CUBE_MAP, $tex], error: GL_INVALID_OPERATION}
      - glBindTexture: [$t.target, $tex]

  - name: relocked_keeps_every_image
    about: Every level, face and layer comes back, and so does whether the storage is immutable.
    covers: [state.relocked]
    matrix: {t: $with_images, is_immutable: {mutable: 0, immutable: 1}}
    steps:
      - new_texture: {target: $t.bind}
      - glInitializeDiscardableTextureCHROMIUM: [$tex]
      - if: $is_immutable
        then: [tex_storage: {target: $t.bind, levels: 3, size: [4, 4, $t.depth]}]
      - for: {level: $levels}
        do:
          - for: {face: $t.faces}
            do:
              - if: not $is_immutable
                then: [tex_image: {target: $face, level: $level, internal_format: GL_RGBA8, size: $level_size}]
              - tex_sub_image: {target: $face, level: $level, size: $level_size, data: {pattern: $seed}}
      - unlock_and_lock: [$tex]
      - need_kept: []
      - for: {level: $levels}
        do:
          - for: {face: $t.faces}
            do:
              - for: {layer: [0, $level_size.2 - 1]}
                do:
                  - texels:
                      {texture: $tex, target: $face, level: $level, layer: $layer, size: [4 >> $level, 4 >> $level],
                       is: {pattern: $seed, from: [0, 0, $layer]}}
      - glBindTexture: [$t.bind, $tex]
      - parameter_is: [$t.bind, GL_TEXTURE_IMMUTABLE_FORMAT, $is_immutable]

  - name: evicted_name_is_free
    about: After a failed lock the name can have another target, and storage that is not immutable.
    covers: [state.evicted]
    matrix: {t: $with_images}
    steps:
      - new_texture: {target: $t.bind}
      - tex_storage: {target: $t.bind, levels: 3, size: [4, 4, $t.depth]}
      - glInitializeDiscardableTextureCHROMIUM: [$tex]
      - unlock_and_lock: [$tex]
      - need_evicted: []
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, GL_FALSE]
      - tex_image: {size: [4, 2], data: {pattern: 1}}
      - shows: [$tex, 1]
