spec: image_units
# One text serves both APIs, since desktop GL compiles the language of ES 3.1.
needs: es or gl >= 4.5
define:
  # Copies 4 by 2 texels from the image of unit 0 to that of unit 1.
  copy_between_units:
    steps:
      - program:
          compute: |
            #version 310 es
            layout(local_size_x = 4, local_size_y = 2) in;
            layout(binding = 0, rgba8) readonly uniform highp image2D source;
            layout(binding = 1, rgba8) writeonly uniform highp image2D destination;
            void main() {
              ivec2 at = ivec2(gl_LocalInvocationID.xy);
              imageStore(destination, at, imageLoad(source, at));
            }
        as: copier
      - dispatch: {}
  dispatch:
    steps:
      - glUseProgram: [$copier]
      - glDispatchCompute: [1, 1, 1]
      - glUseProgram: [0]
      - glMemoryBarrier: [0xFFFFFFFF]
cases:
  - name: one_layer
    about: Loads and stores reach the bound level and layer or face, and no other.
    covers: [behaviour.load, behaviour.store]
    matrix: {t: targets GL_TEXTURE_2D GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP GL_TEXTURE_CUBE_MAP_ARRAY}
    steps:
      - patterned_storage: {as: source, target: $t.target, seed: 20}
      - patterned_storage: {target: $t.target}
      - let: {z: $d > 1}
      - bind_image: {unit: 0, texture: $source, level: 1, layer: 2 * $z}
      - bind_image: {level: 1, layer: $z}
      - copy_between_units: {}
      - level_holds: {target: $t.target, level: 1, is: {layers: [{pattern: 2}, {pattern: 21, from: [0, 0, 2 * $z], at: [0, 0, $z], size: [4, 2, 1]}]}}
      - level_holds: {target: $t.target, is: {pattern: 1}}

  - name: follows_changes
    about: A load sees an update made since the last one, and a draw sees a store made since the last draw.
    covers: [behaviour.load, behaviour.store]
    steps:
      - patterned_storage: {}
      - draw: {size: [4, 2], is: {pattern: 2}}
      - patterned_storage: {as: source, seed: 20}
      - bind_image: {unit: 0, texture: $source}
      - bind_image: {level: 1}
      - copy_between_units: {}
      - tex_sub_image: {size: [2, 2], data: green}
      - dispatch: {}
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [4, 2], is: {layers: [{pattern: 20}, {color: green, size: [2, 2]}]}}

  - name: format_of_the_unit
    about: The unit's format reads and writes the bits of a texture of another format of that size.
    covers: [behaviour.load, behaviour.store]
    steps:
      - patterned_storage: {as: source, seed: 20, internal_format: GL_RGBA8UI, format: GL_RGBA_INTEGER}
      - tex_sub_image: {size: [4, 2], format: GL_RGBA_INTEGER, data: {uints: [7, 7, 7, 7]}}
      - patterned_storage: {internal_format: GL_R32UI, format: GL_RED_INTEGER, type: GL_UNSIGNED_INT}
      - bind_image: {unit: 0, texture: $source}
      - bind_image: {level: 1}
      - copy_between_units: {}
      - level_holds: {format: GL_R32UI, level: 1, is: {uints: [0x07070707, 0, 0, 1]}}

  - name: view
    about: The level and layer of a unit count from those of a view.
    covers: [behaviour.store]
    needs: gl or GL_OES_texture_view or GL_EXT_texture_view
    steps:
      - patterned_storage: {as: source, seed: 20}
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - {glGenTextures: [1], as: view}
      - glTextureView: [$view, GL_TEXTURE_2D_ARRAY, $tex, GL_RGBA8, 1, 1, 2, 3]
      - bind_image: {unit: 0, texture: $source}
      - bind_image: {texture: $view, layer: 1}
      - copy_between_units: {}
      - level_holds: {target: GL_TEXTURE_2D_ARRAY, level: 1, is: {layers: [{pattern: 2}, {pattern: 20, at: [0, 0, 3], size: [4, 2, 1]}]}}

  - name: level_outside_the_range
    about: A store to a level above the maximum level has no effect.
    covers: [behaviour.store]
    steps:
      - patterned_storage: {as: source, seed: 20}
      - patterned_storage: {}
      - level_range: {max: 0}
      - bind_image: {unit: 0, texture: $source}
      - bind_image: {level: 1}
      - copy_between_units: {}
      - level_range: {}
      - level_holds: {level: 1, is: {pattern: 2}}
      - level_holds: {is: {pattern: 1}}
