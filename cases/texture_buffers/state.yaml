spec: texture_buffers
cases:
  - name: initial
    about: A new buffer texture has no buffer, no range and no texels.
    covers: [state.initial]
    api: [gl, glcore, gles3]
    steps:
      - new_texture: {target: GL_TEXTURE_BUFFER}
      - for: {pname: [GL_TEXTURE_BUFFER_DATA_STORE_BINDING, GL_TEXTURE_WIDTH, GL_TEXTURE_GREEN_SIZE]}
        do: [level_is: [$pname, 0]]
      - if: $has_ranges
        then: [level_is: [GL_TEXTURE_BUFFER_OFFSET, 0], level_is: [GL_TEXTURE_BUFFER_SIZE, 0]]
      - if: core or es >= 3.2
        then: [level_is: [GL_TEXTURE_INTERNAL_FORMAT, GL_R8]]
      - if: gl >= 4.5 and not core
        then: [level_is: [GL_TEXTURE_INTERNAL_FORMAT, GL_LUMINANCE8]]

  - name: store
    about: Each command replaces the buffer, the range and the format, and a part of a texel does not count.
    covers: [state.store]
    matrix: {form: $forms}
    steps:
      - buffer_texture: {}
      - new_buffer: {target: GL_ARRAY_BUFFER, bytes: 300}
      - attach_buffer: {format: GL_RG32F, offset: 256, bytes: 20}
      - if: $form.range
        then: [store_is: [$buffer, GL_RG32F, 256, 20], level_is: [GL_TEXTURE_WIDTH, 2]]
        else: [store_is: [$buffer, GL_RG32F, 0, 300], level_is: [GL_TEXTURE_WIDTH, 37]]

  - name: components
    about: The image reports the sizes and types of its format, one row, and no samples.
    covers: [state.store]
    needs: es or gl >= 4.3
    steps:
      - buffer_texture: {}
      - for: {f: formats GL_R8 GL_RG16F GL_RGB32I GL_RGBA16UI}
        do:
          - glTexBuffer: [GL_TEXTURE_BUFFER, $f.internal, $buffer]
          - level_is: [GL_TEXTURE_WIDTH, 512 / $f.bytes]
          - level_is: [GL_TEXTURE_RED_TYPE, $f.component_type]
          - for: {c: [[GL_TEXTURE_RED_SIZE, $f.red_bits], [GL_TEXTURE_GREEN_SIZE, $f.green_bits], [GL_TEXTURE_ALPHA_SIZE, $f.alpha_bits]]}
            do: [level_is: [$c.0, $c.1]]
      - for: {p: [[GL_TEXTURE_DEPTH_SIZE, 0], [GL_TEXTURE_DEPTH_TYPE, GL_NONE], [GL_TEXTURE_SAMPLES, 0], [GL_TEXTURE_FIXED_SAMPLE_LOCATIONS, GL_TRUE]]}
        do: [level_is: [$p.0, $p.1]]

  - name: detach
    about: Buffer 0 detaches the store and resets the range, however wrong the one that is given.
    covers: [state.detach]
    needs: es or gl >= 4.3
    matrix: {form: $forms}
    steps:
      - buffer_texture: {}
      - glTexBufferRange: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer, 256, 64]
      - attach_buffer: {store: 0, offset: -3, bytes: -5}
      - for: {pname: [GL_TEXTURE_BUFFER_DATA_STORE_BINDING, GL_TEXTURE_BUFFER_OFFSET, GL_TEXTURE_BUFFER_SIZE]}
        do: [level_is: [$pname, 0]]

  - name: store_belongs_to_the_texture
    about: Binding another buffer or another texture changes no texture's store.
    covers: [state.binding, state.store]
    steps:
      - buffer_texture: {}
      - let: {first_texture: $tex, first_buffer: $buffer}
      - buffer_texture: {seed: 2}
      - glBindTexture: [GL_TEXTURE_BUFFER, $first_texture]
      - state_is: [GL_TEXTURE_BUFFER_BINDING, $buffer]
      - state_is: [GL_TEXTURE_BINDING_BUFFER, $first_texture]
      - store_is: [$first_buffer, GL_RGBA8, 0, 512]
      - shows: {pattern: 1}

  - name: other_textures_have_no_store
    about: The image of an ordinary texture reports no buffer.
    covers: [state.initial]
    needs: es or gl >= 4.3
    steps:
      - buffer_texture: {}
      - filled_texture: {}
      - for: {pname: [GL_TEXTURE_BUFFER_DATA_STORE_BINDING, GL_TEXTURE_BUFFER_OFFSET, GL_TEXTURE_BUFFER_SIZE]}
        do: [level_parameter_is: {pname: $pname, value: 0}]

  - name: limits
    about: Every driver takes 65536 texels, and an offset of 256.
    covers: [state.limits]
    steps:
      - state_is: [GL_MAX_TEXTURE_BUFFER_SIZE, {min: 65536}]
      - if: $has_ranges
        then: [state_is: [GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT, {min: 1, max: 256}]]
      - new_texture: {target: GL_TEXTURE_BUFFER}
      - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: 65536}
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_R8, $buffer]
      - level_is: [GL_TEXTURE_WIDTH, 65536]
