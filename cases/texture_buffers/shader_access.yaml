spec: texture_buffers
api: [glcore]
needs: gl >= 4.3
define:
  # Pixel 0 gets the texture's width, in its red and green bytes, and pixel 1 its last texel.
  stages:
    fragment:
      vertex: "in vec2 position; void main() { gl_Position = vec4(position, 0, 1); }"
      fragment: |
        uniform samplerBuffer texels;
        out vec4 colour;
        void main() {
          int width = textureSize(texels);
          colour = gl_FragCoord.x < 1.0 ? vec4(width % 256, width / 256 % 256, 0, 0) / 255.0 : texelFetch(texels, width - 1);
        }
    vertex:
      vertex: |
        uniform samplerBuffer texels;
        in vec2 position;
        flat out vec4 size;
        flat out vec4 last;
        void main() {
          int width = textureSize(texels);
          size = vec4(width % 256, width / 256 % 256, 0, 0) / 255.0;
          last = texelFetch(texels, width - 1);
          gl_Position = vec4(position, 0, 1);
        }
      fragment: "flat in vec4 size; flat in vec4 last; out vec4 colour; void main() { colour = gl_FragCoord.x < 1.0 ? size : last; }"
  prepare:
    steps:
      - filled_texture: {as: canvas, size: [2, 1], internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $canvas}
      - {program: {vertex: $stage.vertex, fragment: $stage.fragment}, as: program}
  ends_with:
    takes: [width, last]
    steps:
      - render: {program: $program, size: [2, 1]}
      - {glReadPixels: [0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: {color: [$width % 256, $width / 256 % 256, 0, 0], within: 0}}
      - {glReadPixels: [1, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: $last}
cases:
  - name: width_follows_the_store
    about: A shader sees as many whole texels as the range and the buffer now both hold.
    covers: [state.store, behaviour.live]
    matrix: {stage: $stages}
    steps:
      - prepare: {}
      - buffer_texture: {}
      - ends_with: [128, {pattern: 1, from: [127, 0]}]
      - glBufferData: [GL_TEXTURE_BUFFER, 1200, {pattern: 2, size: [300, 1], format: GL_RGBA, type: GL_UNSIGNED_BYTE}, GL_STATIC_DRAW]
      - ends_with: [300, {pattern: 2, from: [299, 0]}]
      - glTexBufferRange: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer, 256, 42]
      - ends_with: [10, {pattern: 2, from: [73, 0]}]
      - glTexBufferRange: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer, 256, 80]
      - ends_with: [20, {pattern: 2, from: [83, 0]}]
      - glTexBufferRange: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer, 512, 80]
      - ends_with: [20, {pattern: 2, from: [147, 0]}]

  - name: longest_texture
    about: The last of the 65536 texels that every driver takes can be fetched.
    covers: [state.limits, behaviour.texels]
    matrix: {stage: $stages}
    steps:
      - prepare: {}
      - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: 4 * 65536}
      - glBufferSubData: [GL_TEXTURE_BUFFER, 4 * 65535, 4, [0, 255, 0, 255]]
      - new_texture: {target: GL_TEXTURE_BUFFER}
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer]
      - ends_with: [65536, green]

  - name: earlier_draw_keeps_its_texels
    about: A change of the buffer does not reach a draw that was made before it.
    covers: [behaviour.live]
    matrix: {stage: {fragment: $stages.fragment}}
    steps:
      - prepare: {}
      - for: {way: [0, 1, 2]}
        do:
          - buffer_texture: {}
          - render: {program: $program, size: [2, 1]}
          - if: $way == 0
            then: [glBufferSubData: [GL_TEXTURE_BUFFER, 508, 4, {zeros: 4}]]
          - if: $way == 1
            then: [glBufferSubData: [GL_TEXTURE_BUFFER, 0, 512, {zeros: 512}]]
          - if: $way == 2
            then: [glBufferData: [GL_TEXTURE_BUFFER, 512, {zeros: 512}, GL_STATIC_DRAW]]
          - {glReadPixels: [1, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: {pattern: 1, from: [127, 0]}}
          - ends_with: [128, transparent]

  - name: image_store
    about: An image unit stores into the texture's range of the buffer, and knows its width.
    covers: [behaviour.texels]
    steps:
      - buffer_texture: {}
      - glTexBufferRange: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer, 256, 16]
      - glBindImageTexture: [0, $tex, 0, GL_FALSE, 0, GL_READ_WRITE, GL_RGBA8]
      - program:
          compute: |
            layout(local_size_x = 1) in;
            layout(binding = 0, rgba8) uniform imageBuffer texels;
            void main() { imageStore(texels, imageSize(texels) - 1, imageLoad(texels, 0)); }
        as: program
      - glUseProgram: [$program]
      - glDispatchCompute: [1, 1, 1]
      - glMemoryBarrier: [0xFFFFFFFF]
      - buffer: {target: GL_TEXTURE_BUFFER, is: {layers: [{pattern: 1}, {pattern: 1, from: [64, 0], at: [67, 0], size: [1, 1]}],
          size: [128, 1], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}

  - name: ext_direct
    about: EXT_direct_state_access gives a buffer or a range to the named texture or unit alone.
    covers: [state.store]
    api: [gl]
    needs: GL_EXT_direct_state_access
    matrix: {form: {texture: {unit: 0, offset: 0}, range: {unit: 0, offset: 256}, unit: {unit: 1, offset: 0}}}
    steps:
      - glActiveTexture: [GL_TEXTURE2]
      - buffer_texture: {}
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_R8, 0]
      - glActiveTexture: [GL_TEXTURE0]
      - if: $form.unit
        then: [glMultiTexBufferEXT: [GL_TEXTURE2, GL_TEXTURE_BUFFER, GL_RGBA8, $buffer]]
      - if: $form.offset
        then: [glTextureBufferRangeEXT: [$tex, GL_TEXTURE_BUFFER, GL_RGBA8, $buffer, $form.offset, 16]]
      - if: not $form.unit and not $form.offset
        then: [glTextureBufferEXT: [$tex, GL_TEXTURE_BUFFER, GL_RGBA8, $buffer]]
      - level_is: [GL_TEXTURE_BUFFER_DATA_STORE_BINDING, 0]
      - glActiveTexture: [GL_TEXTURE2]
      - shows: {pattern: 1, from: [$form.offset / 4, 0]}

  - name: deletion_clears_the_binding_point
    about: Deleting the buffer that is bound to TEXTURE_BUFFER binds 0 there.
    covers: [state.binding]
    steps:
      - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: 4}
      - glDeleteBuffers: [1, [$buffer]]
      - state_is: [GL_TEXTURE_BUFFER_BINDING, 0]
