spec: texture_images
api: [glcore]
needs: gl >= 4.5 or GL_ARB_direct_state_access
define:
  # A cube map that is addressed by name has its faces as layers.
  named: {texture_1d: $targets.texture_1d, texture_2d: $targets.texture_2d, texture_3d: $targets.texture_3d, array_2d: $targets.array_2d, cube_map: $targets.cube_map}
  # Makes $tex, and leaves another full texture in its place.
  unbound_texture:
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - let: {named_texture: $tex}
      - full_texture: []
      - let: {tex: $named_texture}
  update:
    takes: [lod, x, raises]
    steps:
      - if: $t.dims == 1
        then: [{glTextureSubImage1D: [$tex, $lod, $x, 5, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 90}], error: $raises}]
      - if: $t.bind == GL_TEXTURE_2D
        then: [{glTextureSubImage2D: [$tex, $lod, $x, 1, 5, 3, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 90}], error: $raises}]
      - if: $t.dims == 3 or $t.bind == GL_TEXTURE_CUBE_MAP
        then: [{glTextureSubImage3D: [$tex, $lod, $x, 1, $layer, 5, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 90}], error: $raises}]
  copy:
    takes: [lod, x, raises]
    steps:
      - if: $t.dims == 1
        then: [{glCopyTextureSubImage1D: [$tex, $lod, $x, 3, 5, 5], error: $raises}]
      - if: $t.bind == GL_TEXTURE_2D
        then: [{glCopyTextureSubImage2D: [$tex, $lod, $x, 1, 3, 5, 5, 3], error: $raises}]
      - if: $t.dims == 3 or $t.bind == GL_TEXTURE_CUBE_MAP
        then: [{glCopyTextureSubImage3D: [$tex, $lod, $x, 1, $layer, 3, 5, 5, 3], error: $raises}]
  layer: 1 + 2 * ($t.bind == GL_TEXTURE_CUBE_MAP)
cases:
  - name: updates
    about: An update or a copy by name reaches that texture, within its bounds, and not the bound one.
    covers: [behaviour.update, behaviour.copy-update, errors.region]
    matrix: {t: $named}
    steps:
      - unbound_texture: []
      - update: [1, 2, GL_NO_ERROR]
      - copy: [0, 2, GL_NO_ERROR]
      - update: [1, 4, GL_INVALID_VALUE]
      - copy: [0, 12, GL_INVALID_VALUE]
      - intact_except: [-1]
      - glBindTexture: [$t.bind, $tex]
      - holds_patch: {level: 1, over: 90, at: [2, $t.mh, $t.dims == 3], size: [5, 1 + 2 * $t.mh, 1]}
      - holds_patch: {over: 100, from: [3, 5], at: [2, $t.mh, $t.dims == 3], size: [5, 1 + 2 * $t.mh, 1]}
  - name: several_faces
    about: One update by name can span faces of a cube map, which must be cube complete.
    covers: [behaviour.update]
    matrix: {t: $only_cube_map}
    steps:
      - full_texture: []
      - glPixelStorei: [GL_UNPACK_IMAGE_HEIGHT, 19]
      - glTextureSubImage3D: [$tex, 0, 0, 0, 2, 16, 16, 3, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 90}]
      - {glTextureSubImage3D: [$tex, 0, 0, 0, 5, 1, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, red], error: GL_INVALID_VALUE}
      - glTexImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, white]
      - {glTextureSubImage3D: [$tex, 0, 0, 0, 2, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red], error: GL_INVALID_OPERATION}
      - for: {n: [0, 1, 2]}
        do:
          - {glGetTexImage: [GL_TEXTURE_CUBE_MAP_POSITIVE_Y + $n, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [16, 16], returns: {pattern: 90, from: [0, 0, $n]}}
      - holds: [GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 0, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z % 8 * 8]
  - name: generate
    about: Generating by name fills the levels of that texture and not of the bound one.
    covers: [behaviour.generate]
    matrix: {t: $planes}
    steps:
      - nearest_texture: [named_texture, $t.bind]
      - paint: [0, green]
      - full_texture: []
      - glGenerateTextureMipmap: [$named_texture]
      - intact_except: [-1]
      - texels: {texture: $named_texture, target: $t.image, level: 4, size: [1, 1], is: green}
