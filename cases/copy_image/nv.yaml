spec: copy_image
# The forerunner of the core command, which wants one format on both sides.
api: [gl]
needs: GL_NV_copy_image
define:
  copy:
    takes: [size: [1, 1, 1], source: $src, source_target: GL_TEXTURE_2D, source_level: 0, from: [0, 0, 0],
      destination: $tex, target: GL_TEXTURE_2D, level: 0, at: [0, 0, 0], error: null]
    steps:
      - glCopyImageSubDataNV: [$source, $source_target, $source_level, $from.0, $from.1, $from.2,
          $destination, $target, $level, $at.0, $at.1, $at.2, $size.0, $size.1, $size.2]
        error: $error
cases:
  - name: bounds
    about: A region is copied if both images have it, and refused otherwise.
    covers: [behaviour.region, errors.region, errors.level]
    steps:
      - other_texture: {}
      - patterned_storage: {}
      - refused_both_ways: {level: 3, error: GL_INVALID_VALUE}
      - refused_both_ways: {at: [8, 0, 0], error: GL_INVALID_VALUE}
      - copy: {source: $other, source_target: GL_TEXTURE_2D_ARRAY, at: [1, 2, 0], size: [3, 2, 1]}
      - level_holds: {is: {layers: [{pattern: 1}, {color: green, at: [1, 2], size: [3, 2]}]}}

  - name: formats_and_samples
    about: Images that differ in texel size or in samples are refused.
    covers: [errors.formats, errors.samples]
    steps:
      - other_texture: {}
      - empty_texture: {internal_format: GL_RG8}
      - refused_both_ways: {error: GL_INVALID_OPERATION}
      - new_renderbuffer: {}
      - {glGetIntegerv: [GL_MAX_SAMPLES], as: most}
      - if: $most > 1
        then:
          - glRenderbufferStorageMultisample: [GL_RENDERBUFFER, $most, GL_RGBA8, 8, 4]
          - refused_both_ways: {name: $renderbuffer, target: GL_RENDERBUFFER, error: GL_INVALID_OPERATION}
      - other_is_unchanged: {}

  - name: block_alignment
    about: A region of a compressed image starts on a block.
    covers: [errors.block-alignment]
    steps:
      - empty_texture: {as: src, internal_format: GL_COMPRESSED_RED_RGTC1}
      - empty_texture: {internal_format: GL_COMPRESSED_RED_RGTC1}
      - copy: {from: [1, 0, 0], size: [4, 4, 1], error: GL_INVALID_VALUE}
      - copy: {at: [0, 2, 0], size: [4, 4, 1], error: GL_INVALID_VALUE}
      - copy: {at: [4, 4, 0], size: [4, 4, 1]}
