spec: texture_images
# Extensions give alpha, luminance and intensity images integer, signed and compressed forms.
api: [gl]
needs: gl >= 3.3
define:
  # The components that sampling gives and that a read-back gives. The integers come from 9, 8, 7 and 6.
  bases:
    alpha:
      {sampled: 000a, returned: 000a, integers: {sampled: [0, 0, 0, 6], returned: [0, 0, 0, 6]},
       unsigned: [GL_ALPHA8UI_EXT, GL_ALPHA16UI_EXT, GL_ALPHA32UI_EXT], signed: [GL_ALPHA8I_EXT, GL_ALPHA16I_EXT, GL_ALPHA32I_EXT],
       snorm: [GL_ALPHA_SNORM, GL_ALPHA8_SNORM, GL_ALPHA16_SNORM]}
    luminance:
      {sampled: rrr1, returned: r001, integers: {sampled: [9, 9, 9, 1], returned: [9, 0, 0, 1]},
       unsigned: [GL_LUMINANCE8UI_EXT, GL_LUMINANCE16UI_EXT, GL_LUMINANCE32UI_EXT], signed: [GL_LUMINANCE8I_EXT, GL_LUMINANCE16I_EXT, GL_LUMINANCE32I_EXT],
       snorm: [GL_LUMINANCE_SNORM, GL_LUMINANCE8_SNORM, GL_LUMINANCE16_SNORM]}
    luminance_alpha:
      {sampled: rrra, returned: r00a, integers: {sampled: [9, 9, 9, 6], returned: [9, 0, 0, 6]},
       unsigned: [GL_LUMINANCE_ALPHA8UI_EXT, GL_LUMINANCE_ALPHA16UI_EXT, GL_LUMINANCE_ALPHA32UI_EXT],
       signed: [GL_LUMINANCE_ALPHA8I_EXT, GL_LUMINANCE_ALPHA16I_EXT, GL_LUMINANCE_ALPHA32I_EXT],
       snorm: [GL_LUMINANCE_ALPHA_SNORM, GL_LUMINANCE8_ALPHA8_SNORM, GL_LUMINANCE16_ALPHA16_SNORM]}
    intensity:
      {sampled: rrrr, returned: r001, integers: {sampled: [9, 9, 9, 9], returned: [9, 0, 0, 1]},
       unsigned: [GL_INTENSITY8UI_EXT, GL_INTENSITY16UI_EXT, GL_INTENSITY32UI_EXT], signed: [GL_INTENSITY8I_EXT, GL_INTENSITY16I_EXT, GL_INTENSITY32I_EXT],
       snorm: [GL_INTENSITY_SNORM, GL_INTENSITY8_SNORM, GL_INTENSITY16_SNORM]}
  integer_image:
    takes: [internal_format]
    steps:
      - tex_image: {internal_format: $internal_format, size: [3, 2], format: GL_RGBA_INTEGER, data: {uints: [9, 8, 7, 6]}}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_INT], size: [3, 2], returns: {ints: $base.integers.returned}}
cases:
  - name: integers
    about: The formats of EXT_texture_integer keep the components of their base format.
    covers: [behaviour.formats, behaviour.get-image]
    extensions: [GL_EXT_texture_integer]
    matrix: {base: $bases}
    steps:
      - nearest_texture: {}
      - for: {internal: $base.unsigned}
        do: [integer_image: $internal]
      - draw: {format: GL_RGBA32UI, size: [3, 2], is: {uints: $base.integers.sampled}}
      - for: {internal: $base.signed}
        do: [integer_image: $internal]

  - name: signed
    about: The formats of EXT_texture_snorm keep the components of their base format, and their sign.
    covers: [behaviour.formats, behaviour.get-image]
    extensions: [GL_EXT_texture_snorm]
    matrix: {base: $bases}
    steps:
      - nearest_texture: {}
      - for: {internal: $base.snorm}
        do:
          - tex_image: {internal_format: $internal, size: [3, 2], type: GL_FLOAT, data: &signed {floats: [-0.5, 0.25, 0.75, -0.25]}}
          - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT], size: [3, 2], returns: {layers: [*signed], swizzle: $base.returned, within: 4}}
      - draw: {format: GL_RGBA32F, size: [3, 2], is: {layers: [*signed], swizzle: $base.sampled, within: 4}}

  - name: compressed
    about: The formats of EXT_texture_compression_latc keep luminance and alpha, and the signed ones their sign.
    covers: [behaviour.formats, behaviour.get-image]
    extensions: [GL_EXT_texture_compression_latc]
    matrix:
      kind:
        luminance: {internal: GL_COMPRESSED_LUMINANCE_LATC1_EXT, base: $bases.luminance, sign: 1}
        signed_luminance: {internal: GL_COMPRESSED_SIGNED_LUMINANCE_LATC1_EXT, base: $bases.luminance, sign: -1}
        luminance_alpha: {internal: GL_COMPRESSED_LUMINANCE_ALPHA_LATC2_EXT, base: $bases.luminance_alpha, sign: 1}
        signed_luminance_alpha: {internal: GL_COMPRESSED_SIGNED_LUMINANCE_ALPHA_LATC2_EXT, base: $bases.luminance_alpha, sign: -1}
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: $kind.internal, size: [5, 6], type: GL_FLOAT, data: &colour {floats: [0.75 * $kind.sign, 0.0, 1.0, 0.25]}}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT], size: [5, 6], returns: {layers: [*colour], swizzle: $kind.base.returned, within: 32}}
      - draw: {format: GL_RGBA32F, size: [5, 6], is: {layers: [*colour], swizzle: $kind.base.sampled, within: 32}}
