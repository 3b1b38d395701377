# A driver caches the view behind a unit, and may move a texture to other memory when it is first bound to one.
spec: image_units
api: [gles3]
define:
  # `copy_texels` copies 2 by 2 texels from the image of unit 0 to that of unit 1, at the column `x`.
  make_copier:
    steps:
      - program:
          compute: |
            #version 310 es
            layout(local_size_x = 2, local_size_y = 2) in;
            layout(binding = 0, rgba8) readonly uniform highp image2D source;
            layout(binding = 1, rgba8) writeonly uniform highp image2D destination;
            uniform int x;
            void main() {
              ivec2 at = ivec2(gl_LocalInvocationID.xy);
              imageStore(destination, at + ivec2(x, 0), imageLoad(source, at));
            }
        as: copier
      - {glGetUniformLocation: [$copier, x], as: column}
      - glUseProgram: [$copier]
  copy_texels:
    takes: [x]
    steps:
      - glUniform1i: [$column, $x]
      - glMemoryBarrier: [GL_SHADER_IMAGE_ACCESS_BARRIER_BIT]
      - glDispatchCompute: [1, 1, 1]
      - glMemoryBarrier: [0xFFFFFFFF]
  layered: targets GL_TEXTURE_2D GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP
  attach_level_1:
    steps:
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: $t.image, level: 1}
cases:
  - name: level_and_layer_change
    about: Each dispatch loads from the level and layer that were bound last, also under a raised base level.
    covers: [behaviour.load]
    matrix: {t: $layered}
    steps:
      - make_copier: []
      - for: {base: [0, 1]}
        do:
          - patterned_storage: {as: canvas}
          - bind_image: {texture: $canvas}
          - patterned_storage: {target: $t.target, seed: 20}
          - level_range: {target: $t.target, base: $base}
          - let: {z: 2 * ($d > 1)}
          - for: {round: [{x: 0, level: $base, layer: 0}, {x: 2, level: 1, layer: $z}, {x: 4, level: $base, layer: $z}, {x: 6, level: 1, layer: 0}]}
            do:
              - bind_image: {unit: 0, level: $round.level, layer: $round.layer}
              - copy_texels: [$round.x]
          - texels: {texture: $canvas, size: [8, 2], is: {layers: [{pattern: 20 + $base}, {pattern: 21, from: [0, 0, $z], at: [2, 0]},
              {pattern: 20 + $base, from: [0, 0, $z], at: [4, 0]}, {pattern: 21, at: [6, 0]}]}}

  - name: store_among_other_writes
    about: A store lands after the write before it, and before the write or the read after it.
    covers: [behaviour.store]
    matrix: {t: $layered}
    steps:
      - make_copier: []
      - glActiveTexture: [GL_TEXTURE1]
      - patterned_storage: {as: source, seed: 20}
      - filled_texture: {as: green_texture, data: green}
      - glActiveTexture: [GL_TEXTURE0]
      - bind_image: {unit: 0, texture: $source}
      - for:
          before:
            update: [tex_sub_image: {target: $t.image, level: 1, size: [4, 2, 1], data: green}]
            clear: [attach_level_1: [], clear_to: {green: 1}]
            render: [attach_level_1: [], render: {unit: 1, size: [4, 2]}]
        do:
          - for:
              after:
                update: [tex_sub_image: {target: $t.image, level: 1, at: [2, 0, 0], size: [1, 2, 1], data: green}]
                render: [attach_level_1: [], render: {unit: 1, at: [2, 0], size: [1, 2]}]
            do:
              - patterned_storage: {target: $t.target}
              - $before
              - bind_image: {level: 1}
              - copy_texels: [1]
              - $after
              - texels: {texture: $tex, target: $t.image, level: 1, size: [4, 2], is: {layers: [green, {pattern: 20, at: [1, 0], size: [1, 2]}]}}
              - texels: {texture: $tex, target: $t.image, size: [8, 4], is: {pattern: 1}}

  - name: flat_texture_ignores_the_layer
    about: A 2D texture is bound whole, whatever the layer and whether or not the binding is layered.
    covers: [behaviour.load]
    steps:
      - make_copier: []
      - patterned_storage: {as: canvas}
      - bind_image: {texture: $canvas}
      - patterned_storage: {seed: 20}
      - for: {n: [0, 1, 2, 3]}
        do:
          - bind_image: {unit: 0, layered: $n % 2, layer: $n / 2}
          - copy_texels: [2 * $n]
      - texels: {texture: $canvas, size: [8, 2], is: {layers: [{pattern: 20}, {pattern: 20, at: [2, 0]}, {pattern: 20, at: [4, 0]}, {pattern: 20, at: [6, 0]}]}}

  - name: one_layer_in_another_format
    about: A binding of one layer reads the bits of a texture of another format, and a later binding may use yet another.
    covers: [behaviour.load, behaviour.store]
    matrix: {t: $layered}
    steps:
      - make_copier: []
      - patterned_storage: {as: source, seed: 20}
      - tex_sub_image: {size: [2, 2], data: {color: [7, 7, 7, 7]}}
      - patterned_storage: {target: $t.target, internal_format: GL_R32UI, format: GL_RED_INTEGER, type: GL_UNSIGNED_INT}
      - let: {z: $t.dimensions == 3}
      - texels: {texture: $tex, target: $t.image, format: GL_R32UI, size: [8, 4], is: {pattern: 1}}
      - bind_image: {unit: 0, texture: $source}
      - bind_image: {level: 1, layer: $z}
      - copy_texels: [0]
      - bind_image: {unit: 0, level: 1, layer: $z}
      - bind_image: {texture: $source}
      - copy_texels: [4]
      - texels: {texture: $tex, target: $t.image, level: 1, layer: $z, format: GL_R32UI, size: [2, 2], is: {uints: [0x07070707, 0, 0, 1]}}
      - texels: {texture: $source, size: [6, 2], is: {layers: [{color: [7, 7, 7, 7]}, {pattern: 20, from: [2, 0], at: [2, 0], size: [2, 2]}]}}
