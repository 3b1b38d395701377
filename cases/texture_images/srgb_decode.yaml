spec: texture_images
api: [glcore, gles3]
extensions: [GL_EXT_texture_sRGB_decode]
needs: es or gl >= 3.3
define:
  decode:
    takes: [mode]
    steps:
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, $mode]
  shows:
    takes: [decoded: true, seed: 1]
    steps:
      - draw: {format: $f.internal, decode: $decoded, size: [8, 8], is: {pattern: $seed}}
  patterned_texture:
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [8, 8]}
cases:
  - name: decoding_is_skipped
    about: The parameter turns decoding off and on again between draws, and outlives a new image.
    covers: [behaviour.srgb-decode]
    api: [gl, glcore, gles3]
    matrix: {f: formats where srgb and sized and (not astc or block_width == 4) and (core or es or legacy)}
    steps:
      - patterned_texture: {}
      - shows: {}
      - decode: [GL_SKIP_DECODE_EXT]
      - shows: {decoded: false}
      - format_image: {format: $f, size: [8, 8], data: {pattern: 2}}
      - shows: {decoded: false, seed: 2}
      - decode: [GL_DECODE_EXT]
      - shows: {seed: 2}
  - name: linear_formats_ignore_it
    about: Neither value changes what a linear image shows.
    covers: [behaviour.srgb-decode]
    matrix: {f: formats GL_RGBA8 GL_COMPRESSED_RGB8_ETC2}
    steps:
      - patterned_texture: {}
      - for: {mode: [GL_SKIP_DECODE_EXT, GL_DECODE_EXT]}
        do: [decode: [$mode], shows: {}]
  - name: parameter
    about: It starts as DECODE, and takes its two values and no other.
    covers: [behaviour.srgb-decode]
    steps:
      - new_texture: {}
      - parameter_is: {pname: GL_TEXTURE_SRGB_DECODE_EXT, value: GL_DECODE_EXT}
      - decode: [GL_SKIP_DECODE_EXT]
      - for: {bad: [0, 1, GL_SRGB]}
        do: [{glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, $bad], error: GL_INVALID_ENUM}]
      - parameter_is: {pname: GL_TEXTURE_SRGB_DECODE_EXT, value: GL_SKIP_DECODE_EXT}
  - name: each_unit_has_its_sampler
    about: One texture is decoded on one unit and not on another, as their samplers say.
    covers: [behaviour.srgb-decode]
    matrix: {f: formats GL_SRGB8_ALPHA8 GL_SRGB8}
    steps:
      - patterned_texture: {}
      - {glGenSamplers: [1], as: sampler}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glSamplerParameteri: [$sampler, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - glSamplerParameteri: [$sampler, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT]
      - glBindSampler: [1, $sampler]
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - for: {unit: [1, 0, 1]}
        do: [draw: {format: $f.internal, unit: $unit, decode: $unit == 0, size: [8, 8], is: {pattern: 1}}]
      - glBindSampler: [1, 0]
      - shows: {}
  - name: fetch_always_decodes
    about: A fetched texel is decoded whatever the parameter says.
    covers: [behaviour.srgb-decode]
    api: [gles3]
    matrix: {f: formats GL_SRGB8_ALPHA8}
    steps:
      - nearest_texture: {target: GL_TEXTURE_3D}
      - format_image: {format: $f, target: GL_TEXTURE_3D, size: [4, 4, 1]}
      - glTexParameteri: [GL_TEXTURE_3D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT]
      - draw: {target: GL_TEXTURE_3D, format: $f.internal, decode: false, slice: [0, 1], size: [4, 4], is: {pattern: 1}}
      - draw: {target: GL_TEXTURE_3D, format: $f.internal, layer: 0, size: [4, 4], is: {pattern: 1}}
  - name: rendering_ignores_it
    about: The parameter concerns sampling alone, so a framebuffer still has the stored values and its encoding.
    covers: [behaviour.srgb-decode]
    matrix: {f: formats GL_SRGB8_ALPHA8}
    steps:
      - patterned_texture: {}
      - decode: [GL_SKIP_DECODE_EXT]
      - shows: {decoded: false}
      - texels: {texture: $tex, format: $f.internal, size: [8, 8], is: {pattern: 1}}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - glGetFramebufferAttachmentParameteriv: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING]
        returns: GL_SRGB
