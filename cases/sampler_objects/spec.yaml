id: sampler_objects
title: Sampler objects
revision: OpenGL 4.6 and OpenGL ES 3.2, 5 May 2022
url: https://registry.khronos.org/OpenGL/specs/gl/glspec46.compatibility.pdf
api: [gl, glcore, gles3]
needs: es or gl >= 3.3

define:
  setters: [glSamplerParameteri, glSamplerParameterf, glSamplerParameteriv, glSamplerParameterfv,
    glSamplerParameterIiv, glSamplerParameterIuiv]
  getters: [glGetSamplerParameteriv, glGetSamplerParameterfv, glGetSamplerParameterIiv, glGetSamplerParameterIuiv]
  has_border: gl or es >= 3.2 or GL_EXT_texture_border_clamp or GL_OES_texture_border_clamp
  has_mirror_clamp: gl >= 4.4 or GL_ARB_texture_mirror_clamp_to_edge or GL_EXT_texture_mirror_clamp_to_edge
  has_anisotropy: gl >= 4.6 or GL_EXT_texture_filter_anisotropic or GL_ARB_texture_filter_anisotropic
  has_multi_bind: gl >= 4.4 or GL_ARB_multi_bind
  # Each scalar parameter, with its initial value and another legal one.
  parameters:
    min_filter: {name: GL_TEXTURE_MIN_FILTER, initial: GL_NEAREST_MIPMAP_LINEAR, other: GL_LINEAR}
    mag_filter: {name: GL_TEXTURE_MAG_FILTER, initial: GL_LINEAR, other: GL_NEAREST}
    wrap_s: {name: GL_TEXTURE_WRAP_S, initial: GL_REPEAT, other: GL_CLAMP_TO_EDGE}
    wrap_t: {name: GL_TEXTURE_WRAP_T, initial: GL_REPEAT, other: GL_MIRRORED_REPEAT}
    wrap_r: {name: GL_TEXTURE_WRAP_R, initial: GL_REPEAT, other: GL_CLAMP_TO_EDGE}
    min_lod: {name: GL_TEXTURE_MIN_LOD, initial: -1000, other: 3}
    max_lod: {name: GL_TEXTURE_MAX_LOD, initial: 1000, other: 7}
    compare_mode: {name: GL_TEXTURE_COMPARE_MODE, initial: GL_NONE, other: GL_COMPARE_REF_TO_TEXTURE}
    compare_func: {name: GL_TEXTURE_COMPARE_FUNC, initial: GL_LEQUAL, other: GL_GREATER}
    lod_bias: {name: GL_TEXTURE_LOD_BIAS, initial: 0, other: 1, needs: gl}
    anisotropy: {name: GL_TEXTURE_MAX_ANISOTROPY, initial: 1, other: 2, needs: $has_anisotropy}
    srgb_decode: {name: GL_TEXTURE_SRGB_DECODE_EXT, initial: GL_DECODE_EXT, other: GL_SKIP_DECODE_EXT, needs: GL_EXT_texture_sRGB_decode}
    seamless: {name: GL_TEXTURE_CUBE_MAP_SEAMLESS, initial: GL_FALSE, other: GL_TRUE, needs: GL_ARB_seamless_cubemap_per_texture}
    reduction: {name: GL_TEXTURE_REDUCTION_MODE_ARB, initial: GL_WEIGHTED_AVERAGE_ARB, other: GL_MIN, needs: GL_ARB_texture_filter_minmax or GL_EXT_texture_filter_minmax}
  new_sampler:
    takes: [as: sampler]
    steps:
      - glGenSamplers: [1]
        as: $as
  bound_sampler:
    takes: [as: sampler, unit: 0, min_filter: GL_NEAREST, mag_filter: GL_NEAREST]
    steps:
      - glGenSamplers: [1]
        as: $as
      - glSamplerParameteri: [$$as, GL_TEXTURE_MIN_FILTER, $min_filter]
      - glSamplerParameteri: [$$as, GL_TEXTURE_MAG_FILTER, $mag_filter]
      - glBindSampler: [$unit, $$as]
  sampler_has:
    takes: [pname, value]
    steps:
      - glGetSamplerParameteriv: [$sampler, $pname]
        returns: $value
      - glGetSamplerParameterfv: [$sampler, $pname]
        returns: $value
  state_is_initial:
    steps:
      - for: {each: $parameters}
        do: [sampler_has: [$each.name, $each.initial]]
  unit_has:
    takes: [unit, bound]
    steps:
      - glActiveTexture: [GL_TEXTURE0 + $unit]
      - state_is: [GL_SAMPLER_BINDING, $bound]
      - glActiveTexture: [GL_TEXTURE0]
  # Its own filter needs mipmaps that it lacks, so it shows only through a sampler.
  base_only_texture:
    steps:
      - new_texture: []
      - tex_image: {size: [8, 4], data: {pattern: 1}}

clauses:
  - id: errors.negative-count
    kind: error
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: A negative count raises INVALID_VALUE in GenSamplers, CreateSamplers and DeleteSamplers.
  - id: errors.bind-unit
    kind: error
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: Binding to a unit at or above MAX_COMBINED_TEXTURE_IMAGE_UNITS raises INVALID_VALUE.
  - id: errors.bind-name
    kind: error
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: Binding a name that was never generated, or was deleted, raises INVALID_OPERATION.
  - id: errors.multi-bind-range
    kind: error
    section: GL 4.6 §8.2
    summary: BindSamplers past the last unit raises INVALID_OPERATION.
  - id: errors.multi-bind-count
    kind: error
    section: GL 4.6 §8.2 and §2.3.1
    summary: BindSamplers with a negative count raises INVALID_VALUE.
  - id: errors.multi-bind-name
    kind: error
    section: GL 4.6 §8.2
    summary: A bad name in BindSamplers raises INVALID_OPERATION, and the other units are still bound.
  - id: errors.set-name
    kind: error
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: Setting a parameter of what is no sampler raises INVALID_OPERATION; OpenGL 3.3 says INVALID_VALUE.
  - id: errors.set-pname
    kind: error
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: Setting what is no sampler state raises INVALID_ENUM.
  - id: errors.set-vector
    kind: error
    section: GL 4.6 §8.2; ES 3.2 §8.2
    summary: Setting the border colour or the four swizzles with a scalar command raises INVALID_ENUM.
  - id: errors.set-value
    kind: error
    section: GL 4.6 §8.2 and §8.10; ES 3.2 §8.2 and §8.10
    summary: A value that TexParameter would refuse raises the same error, and changes nothing.
  - id: errors.get-name
    kind: error
    section: GL 4.6 §8.3; ES 3.2 §8.3; ES 3.0 §6.1.5
    summary: Asking for a parameter of what is no sampler raises INVALID_OPERATION; OpenGL 3.3 says INVALID_VALUE.
  - id: errors.get-pname
    kind: error
    section: GL 4.6 §8.3; ES 3.2 §8.3; ES 3.0 §6.1.5
    summary: Asking for what is no sampler state raises INVALID_ENUM.
  - id: state.names
    kind: state
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: Generated names are unused, are not 0, and name samplers at once.
  - id: state.initial
    kind: state
    section: GL 4.6 §8.2 and table 23.23; ES 3.2 §8.2 and table 21.12
    summary: A new sampler has the initial values of the state table.
  - id: state.parameters
    kind: state
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: Every legal value is kept, by that sampler alone.
  - id: state.conversion
    kind: state
    section: GL 4.6 §8.2, §2.2.1 and §2.2.2; ES 3.2 §8.2, §2.2.1 and §2.2.2
    summary: Values are converted between integers and floats as other state is.
  - id: state.border
    kind: state
    section: GL 4.6 §8.2 and §8.3; ES 3.2 §8.2 and §8.3
    summary: The border colour is kept unchanged as floats or integers, and normalised when given as plain integers.
  - id: state.binding
    kind: state
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: Each unit has one binding, at first 0, which BindSampler sets whichever unit is active.
  - id: state.multi-bind
    kind: state
    section: GL 4.6 §8.2
    summary: BindSamplers binds a range of units, or with null unbinds it.
  - id: state.apart-from-texture
    kind: state
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: A sampler's parameters and a texture's never change each other.
  - id: state.delete
    kind: state
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: Deleting a sampler frees its name and unbinds it from every unit; 0 and unused names are ignored.
  - id: state.attribute-stack
    kind: state
    section: GL 4.6 §22.6 and table 23.20; ARB_sampler_objects §6.1.19
    summary: The attribute stack neither saves nor restores sampler bindings.
  - id: state.shared
    kind: state
    section: GL 4.6 §5; ES 3.2 §5
    summary: Contexts that share objects share samplers, but not their bindings.
  - id: behaviour.supersedes
    kind: behaviour
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: A bound sampler's state takes the place of the texture's, on every target of its unit.
  - id: behaviour.texture-state
    kind: behaviour
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: The level range and the swizzle stay the texture's.
  - id: behaviour.completeness
    kind: behaviour
    section: GL 4.6 §8.17.1; ES 3.2 §8.17.1
    summary: A texture is complete or not by the sampler of the unit that it is used through.
  - id: behaviour.rejected-state
    kind: behaviour
    section: GL 4.6 §8.2
    summary: Sampler state that the texture's target would refuse makes it incomplete, unless that state does not apply to it.
  - id: behaviour.changes
    kind: behaviour
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: A change to a sampler shows on every unit that it is bound to.
  - id: behaviour.unbinding
    kind: behaviour
    section: GL 4.6 §8.2; ES 3.2 §8.2; ES 3.0 §3.8.2
    summary: Unbinding or deleting a sampler brings the texture's own state back.
  - id: behaviour.only-sampling
    kind: behaviour
    section: GL 4.6 §8.2 and §8.14.4; ES 3.2 §8.2 and §8.14.4
    summary: A bound sampler has no part in uploads, copies, blits and mipmap generation.
  - id: behaviour.deleted-in-use
    kind: behaviour
    section: GL 4.6 §5.1.2 and §5.1.3; ES 3.2 §5.1.2 and §5.1.3
    summary: A sampler that another context deletes stays in force where it is bound.
  - id: behaviour.display-lists
    kind: behaviour
    section: GL 4.6 §21.4 and §21.4.1
    summary: Binding and setting go into display lists; generating and deleting happen at once.
