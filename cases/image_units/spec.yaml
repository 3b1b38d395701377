id: image_units
title: Image units
revision: OpenGL 4.6, OpenGL ES 3.1 and 3.2, ARB_shader_image_load_store and ARB_multi_bind
url: https://registry.khronos.org/OpenGL/extensions/ARB/ARB_shader_image_load_store.txt
api: [glcore, gles3]
needs: gl >= 4.2 or es >= 3.1 or GL_ARB_shader_image_load_store

define:
  bind_image:
    takes: [unit: 1, texture: $tex, level: 0, layered: GL_FALSE, layer: 0, access: GL_READ_WRITE, format: GL_RGBA8, error: null]
    steps:
      - {glBindImageTexture: [$unit, $texture, $level, $layered, $layer, $access, $format], error: $error}
  unit_has:
    takes: [texture, unit: 1]
    steps:
      - {glGetIntegeri_v: [GL_IMAGE_BINDING_NAME, $unit], returns: $texture}
  unit_is:
    takes: [unit: 1, texture: $tex, level: 0, layered: GL_FALSE, layer: 0, access: GL_READ_WRITE, format: GL_RGBA8]
    steps:
      - unit_has: {unit: $unit, texture: $texture}
      - {glGetIntegeri_v: [GL_IMAGE_BINDING_LEVEL, $unit], returns: $level}
      - {glGetBooleani_v: [GL_IMAGE_BINDING_LAYERED, $unit], returns: $layered}
      - {glGetIntegeri_v: [GL_IMAGE_BINDING_LAYER, $unit], returns: $layer}
      - {glGetIntegeri_v: [GL_IMAGE_BINDING_ACCESS, $unit], returns: $access}
      - {glGetIntegeri_v: [GL_IMAGE_BINDING_FORMAT, $unit], returns: $format}
  unit_is_initial:
    takes: [unit: 1]
    steps:
      - if: gl
        then: [unit_is: {unit: $unit, texture: 0, access: GL_READ_ONLY, format: GL_R8}]
        else: [unit_is: {unit: $unit, texture: 0, access: GL_READ_ONLY, format: GL_R32UI}]

clauses:
  - id: errors.argument
    kind: error
    section: GL 4.6 §8.26; ES 3.2 §8.23
    summary: A unit past the last, a negative level or layer, or a name that is no texture raises INVALID_VALUE.
  - id: errors.access
    kind: error
    section: GL 4.6 §2.3.1, §8.26; ES 3.2 §2.3.1, §8.23
    summary: An access other than the three is an error.
  - id: errors.format
    kind: error
    section: GL 4.6 §8.26; ES 3.2 §8.23
    summary: A format outside the table of image formats raises INVALID_VALUE.
  - id: errors.mutable
    kind: error
    section: ES 3.2 §8.23
    summary: On ES a mutable texture, other than a buffer texture, raises INVALID_OPERATION.
  - id: errors.multisample
    kind: error
    section: ES 3.2 §8.23
    summary: On ES 3.2 a multisample texture raises INVALID_ENUM.
  - id: errors.query
    kind: error
    section: GL 4.6 §22.1; ES 3.2 §20.1
    summary: A query of a unit past the last raises INVALID_VALUE.
  - id: errors.several-range
    kind: error
    section: GL 4.6 §8.26
    summary: BindImageTextures past the last unit raises INVALID_OPERATION and binds nothing.
  - id: errors.several-count
    kind: error
    section: GL 4.6 §2.3.1, §8.26
    summary: BindImageTextures with a negative count raises INVALID_VALUE.
  - id: errors.several-name
    kind: error
    section: GL 4.6 §8.26
    summary: A name that is no texture raises INVALID_OPERATION, and only its own unit is left as it was.
  - id: errors.several-format
    kind: error
    section: GL 4.6 §8.26
    summary: A texture whose format is no image format raises INVALID_OPERATION, and only its own unit is left as it was.
  - id: errors.several-empty
    kind: error
    section: GL 4.6 §8.26
    summary: A texture with an empty level 0 raises INVALID_OPERATION, and only its own unit is left as it was.
  - id: state.initial
    kind: state
    section: GL 4.6 table 23.56; ES 3.2 table 21.33
    summary: A unit starts with no texture, read-only, in R8 or on ES R32UI.
  - id: state.binding
    kind: state
    section: GL 4.6 §8.26; ES 3.2 §8.23
    summary: Each unit keeps the texture, level, layer, access and format that it was given, apart from texture units.
  - id: state.several
    kind: state
    section: GL 4.6 §8.26
    summary: BindImageTextures binds level 0 of each texture whole, in its own format, and 0 or no array resets a unit.
  - id: state.deletion
    kind: state
    section: GL 4.6 §8.26; ES 3.2 §8.23
    summary: Deleting a texture unbinds it from every image unit.
  - id: state.compatibility
    kind: state
    section: GL 4.6 §8.26; ES 3.2 §8.23
    summary: A texture that GL allocated matches formats by size.
  - id: behaviour.store
    kind: behaviour
    section: GL 4.6 §8.26; ES 3.2 §8.23
    summary: A shader's stores reach the bound level and layer, and every way of reading the texture.
  - id: behaviour.load
    kind: behaviour
    section: GL 4.6 §8.26; ES 3.2 §8.23
    summary: A shader loads the texels of the bound level as they now are, in the unit's format.
