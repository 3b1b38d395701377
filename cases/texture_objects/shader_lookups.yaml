spec: texture_objects
api: [glcore]
needs: es or gl >= 4.3
define:
  # Binds the 12 by 1 image that the shaders write to, through the last unit that they leave free.
  new_canvas:
    steps:
      - glActiveTexture: [GL_TEXTURE15]
      - filled_texture: {as: canvas, size: [12, 1], internal_format: GL_RGBA8}
      - glActiveTexture: [GL_TEXTURE0]
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $canvas}
  results_are:
    takes: [count, results]
    steps:
      - render: {program: $program, size: [$count, 1]}
      - {glReadPixels: [0, 0, $count, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: {texels: $results, within: 0}}
  blends_are:
    takes: [count, results]
    steps:
      - render: {program: $program, size: [$count, 1]}
      - {glReadPixels: [0, 0, $count, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: {texels: $results, within: 4}}
  # Each stands on the unit of its number.
  mipmapped:
    - {unit: 0, target: GL_TEXTURE_1D}
    - {unit: 1, target: GL_TEXTURE_2D}
    - {unit: 2, target: GL_TEXTURE_3D}
    - {unit: 3, target: GL_TEXTURE_CUBE_MAP}
    - {unit: 4, target: GL_TEXTURE_1D_ARRAY}
    - {unit: 5, target: GL_TEXTURE_2D_ARRAY}
    - {unit: 6, target: GL_TEXTURE_CUBE_MAP_ARRAY}
  # Pixel n gets the size of unit n's level 1, and its number of levels as alpha.
  size_program:
    steps:
      - program:
          fragment: |
            #version 430
            layout(binding = 0) uniform sampler1D row;
            layout(binding = 1) uniform sampler2D plane;
            layout(binding = 2) uniform sampler3D volume;
            layout(binding = 3) uniform samplerCube cube;
            layout(binding = 4) uniform sampler1DArray rows;
            layout(binding = 5) uniform sampler2DArray planes;
            layout(binding = 6) uniform samplerCubeArray cubes;
            out vec4 colour;
            void main() {
              int x = int(gl_FragCoord.x);
              ivec4 size = ivec4(textureSize(row, 1), 0, 0, textureQueryLevels(row));
              if (x == 1) size = ivec4(textureSize(plane, 1), 0, textureQueryLevels(plane));
              if (x == 2) size = ivec4(textureSize(volume, 1), textureQueryLevels(volume));
              if (x == 3) size = ivec4(textureSize(cube, 1), 0, textureQueryLevels(cube));
              if (x == 4) size = ivec4(textureSize(rows, 1), 0, textureQueryLevels(rows));
              if (x == 5) size = ivec4(textureSize(planes, 1), textureQueryLevels(planes));
              if (x == 6) size = ivec4(textureSize(cubes, 1), textureQueryLevels(cubes));
              colour = vec4(size) / 255.0;
            }
        as: program
  # The four levels of a 2D texture are red, green, blue and white.
  coloured_levels:
    steps:
      - new_texture: {min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - for: {level: [[0, red], [1, green], [2, blue], [3, white]]}
        do: [tex_image: {level: $level.0, internal_format: GL_RGBA8, size: [8 >> $level.0, 8 >> $level.0], data: $level.1}]
cases:
  - name: sizes_and_levels
    about: A shader gets each target's size and levels counted from the base level, and the layers unhalved.
    covers: [behaviour.level-of-detail]
    steps:
      - new_canvas: {}
      - for: {each: $mipmapped}
        do: [glActiveTexture: [GL_TEXTURE0 + $each.unit], patterned_storage: {target: $each.target}]
      - size_program: {}
      - results_are: [7, [[4, 0, 0, 3], [4, 2, 0, 3], [4, 2, 3, 3], [4, 4, 0, 3], [4, 4, 0, 3], [4, 4, 6, 3], [4, 4, 2, 3]]]
      - for: {each: $mipmapped}
        do: [glActiveTexture: [GL_TEXTURE0 + $each.unit], level_range: {target: $each.target, base: 1}]
      - results_are: [7, [[2, 0, 0, 2], [2, 1, 0, 2], [2, 1, 1, 2], [2, 2, 0, 2], [2, 4, 0, 2], [2, 2, 6, 2], [2, 2, 2, 2]]]
      - for: {each: $mipmapped}
        do: [glActiveTexture: [GL_TEXTURE0 + $each.unit], level_range: {target: $each.target, max: 1}]
      - results_are: [7, [[4, 0, 0, 2], [4, 2, 0, 2], [4, 2, 3, 2], [4, 4, 0, 2], [4, 4, 0, 2], [4, 4, 6, 2], [4, 4, 2, 2]]]

  - name: sizes_of_views
    about: A shader gets a view's own size, layers and levels.
    covers: [behaviour.level-of-detail]
    steps:
      - new_canvas: {}
      - patterned_storage: {as: rows, target: GL_TEXTURE_1D_ARRAY}
      - patterned_storage: {as: volume, target: GL_TEXTURE_3D}
      - patterned_storage: {as: cubes, target: GL_TEXTURE_CUBE_MAP_ARRAY}
      - for: {each: [[0, GL_TEXTURE_1D, $rows, 2, 1], [1, GL_TEXTURE_2D, $cubes, 7, 1], [2, GL_TEXTURE_3D, $volume, 0, 1], [3, GL_TEXTURE_CUBE_MAP, $cubes, 3, 6],
          [4, GL_TEXTURE_1D_ARRAY, $rows, 1, 3], [5, GL_TEXTURE_2D_ARRAY, $cubes, 4, 5], [6, GL_TEXTURE_CUBE_MAP_ARRAY, $cubes, 6, 6]]}
        do:
          - {glGenTextures: [1], as: view}
          - glTextureView: [$view, $each.1, $each.2, GL_RGBA8, 1, 2, $each.3, $each.4]
          - glActiveTexture: [GL_TEXTURE0 + $each.0]
          - glBindTexture: [$each.1, $view]
          - level_range: {target: $each.1, max: 1}
      - size_program: {}
      - results_are: [7, [[2, 0, 0, 2], [2, 2, 0, 2], [2, 1, 1, 2], [2, 2, 0, 2], [2, 3, 0, 2], [2, 2, 5, 2], [2, 2, 1, 2]]]

  - name: fetch_counts_from_the_base_level
    about: A fetch takes its own level in each pixel, counted from the base level, and ignores the limits and the bias.
    covers: [behaviour.level-of-detail]
    api: [glcore, gles3]
    steps:
      - new_canvas: {}
      - coloured_levels: {}
      - program:
          fragment: "uniform sampler2D image; out vec4 colour; void main() { colour = texelFetch(image, ivec2(0), int(gl_FragCoord.x)); }"
        as: program
      - results_are: [4, [red, green, blue, white]]
      - level_range: {base: 1}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 1]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, 1]
      - if: gl
        then: [glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 1]]
      - results_are: [3, [green, blue, white]]

  - name: ways_to_pick_a_level
    about: An explicit level, gradients and a shader's bias all take the texture's bias and limits.
    covers: [behaviour.level-of-detail]
    steps:
      - new_canvas: {}
      - coloured_levels: {}
      - program:
          fragment: |
            uniform sampler2D image;
            out vec4 colour;
            void main() {
              int x = int(gl_FragCoord.x);
              // The coordinates move by one texel of level 0 for each pixel.
              colour = texture(image, vec2(gl_FragCoord.x / 8.0, 0.5), 1.0);
              if (x == 1) colour = textureGrad(image, vec2(0.5), vec2(0.25, 0.0), vec2(0.0));
              if (x == 2) colour = textureGrad(image, vec2(0.5), vec2(0.0), vec2(0.0, -0.5));
              if (x > 2) colour = textureLod(image, vec2(0.5), float(x - 3));
            }
        as: program
      - results_are: [7, [green, green, blue, red, green, blue, white]]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 1]
      - results_are: [7, [blue, blue, white, green, blue, white, white]]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, -1]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, 1]
      - results_are: [7, [red, red, green, red, red, green, green]]

  - name: offsets_come_before_wrapping
    about: A texel offset is added before the wrap mode applies, under either filter and to a size of any kind.
    covers: [behaviour.wrap]
    matrix: {filter: [GL_NEAREST, GL_LINEAR]}
    steps:
      - new_canvas: {}
      - new_texture: {filter: $filter}
      - tex_image: {internal_format: GL_RGBA8, size: [3, 1], data: {texels: [red, green, blue]}}
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [1, 1, 1, 1]]
      - program:
          fragment: |
            uniform sampler2D image;
            out vec4 colour;
            void main() { colour = textureLodOffset(image, vec2((gl_FragCoord.x - 1.0) / 3.0, 0.5), 0.0, ivec2(-2, 0)); }
        as: program
      - for:
          wrap:
            - {mode: GL_REPEAT, gives: [red, green, blue, red, green, blue, red, green, blue]}
            - {mode: GL_MIRRORED_REPEAT, gives: [blue, green, red, red, green, blue, blue, green, red]}
            - {mode: GL_CLAMP_TO_EDGE, gives: [red, red, red, red, green, blue, blue, blue, blue]}
            - {mode: GL_CLAMP_TO_BORDER, gives: [white, white, white, red, green, blue, white, white, white]}
        do:
          - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, $wrap.mode]
          - blends_are: [9, $wrap.gives]

  - name: layer_is_rounded_and_clamped
    about: The layer of an array is the nearest that exists, whatever the wrap modes and filters.
    covers: [behaviour.wrap]
    steps:
      - new_canvas: {}
      - for: {each: [[0, GL_TEXTURE_1D_ARRAY], [1, GL_TEXTURE_2D_ARRAY], [2, GL_TEXTURE_CUBE_MAP_ARRAY]]}
        do:
          - glActiveTexture: [GL_TEXTURE0 + $each.0]
          - new_texture: {target: $each.1, filter: GL_LINEAR}
          - let: {rows: 1 + ($each.0 == 0), slices: 1 + 5 * ($each.0 == 2)}
          - tex_image: {target: $each.1, internal_format: GL_RGBA8, size: [1, $rows, 2 * $slices], data: {layers: [green, {color: red, size: [1, 1, $slices]}]}}
      - program:
          fragment: |
            #version 430
            layout(binding = 0) uniform sampler1DArray rows;
            layout(binding = 1) uniform sampler2DArray planes;
            layout(binding = 2) uniform samplerCubeArray cubes;
            out vec4 colour;
            void main() {
              int x = int(gl_FragCoord.x);
              float layer = x % 4 == 0 ? -3.0 : x % 4 == 1 ? 0.4 : x % 4 == 2 ? 0.6 : 4.0;
              colour = textureLod(rows, vec2(0.5, layer), 0.0);
              if (x / 4 == 1) colour = textureLod(planes, vec3(0.5, 0.5, layer), 0.0);
              if (x / 4 == 2) colour = textureLod(cubes, vec4(0.0, 0.0, -1.0, layer), 0.0);
            }
        as: program
      - blends_are: [12, [red, red, green, green, red, red, green, green, red, red, green, green]]

  - name: nothing_to_sample
    about: An incomplete texture of any target gives black, while the other units show their own.
    covers: [state.default-textures, state.bindings]
    steps:
      - new_canvas: {}
      - glActiveTexture: [GL_TEXTURE9]
      - filled_texture: {data: green}
      - program:
          fragment: |
            #version 430
            layout(binding = 0) uniform sampler1D row;
            layout(binding = 1) uniform sampler2D plane;
            layout(binding = 2) uniform sampler3D volume;
            layout(binding = 3) uniform samplerCube cube;
            layout(binding = 4) uniform sampler1DArray rows;
            layout(binding = 5) uniform sampler2DArray planes;
            layout(binding = 6) uniform samplerCubeArray cubes;
            layout(binding = 7) uniform sampler2DRect rectangle;
            layout(binding = 9) uniform sampler2D complete;
            out vec4 colour;
            void main() {
              int x = int(gl_FragCoord.x);
              colour = textureLod(row, 0.5, 0.0);
              if (x == 1) colour = textureLod(plane, vec2(0.5), 0.0);
              if (x == 2) colour = textureLod(volume, vec3(0.5), 0.0);
              if (x == 3) colour = textureLod(cube, vec3(0.0, 0.0, -1.0), 0.0);
              if (x == 4) colour = textureLod(rows, vec2(0.5, 3.0), 0.0);
              if (x == 5) colour = textureLod(planes, vec3(0.5, 0.5, 3.0), 0.0);
              if (x == 6) colour = textureLod(cubes, vec4(0.0, 0.0, -1.0, 1.0), 0.0);
              if (x == 7) colour = texture(rectangle, vec2(0.5));
              if (x == 8) colour = textureLod(complete, vec2(0.5), 0.0);
            }
        as: program
      - results_are: [9, [black, black, black, black, black, black, black, black, green]]

  - name: nothing_to_compare
    about: A shadow sampler gives 0 for an incomplete texture.
    covers: [state.default-textures]
    steps:
      - new_canvas: {}
      - program:
          fragment: |
            uniform sampler2DShadow depths;
            out vec4 colour;
            void main() { colour = vec4(textureLod(depths, vec3(0.5, 0.5, gl_FragCoord.x - 0.5), 0.0), 0, 1, 1); }
        as: program
      - new_texture: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE]
      - tex_image: {internal_format: GL_DEPTH_COMPONENT16, size: [2, 2], format: GL_DEPTH_COMPONENT, type: GL_UNSIGNED_SHORT, data: white}
      - results_are: [2, [blue, blue]]

  - name: stages_have_their_own_units
    about: The vertex and the fragment shader each sample their own units, with that unit's level range and swizzle.
    covers: [behaviour.several-units, behaviour.swizzle]
    steps:
      - new_canvas: {}
      - glActiveTexture: [GL_TEXTURE3]
      - filled_texture: {data: {color: [0, 0, 9, 0]}}
      - glActiveTexture: [GL_TEXTURE12]
      - patterned_storage: {as: array, target: GL_TEXTURE_2D_ARRAY}
      - tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, level: 2, at: [1, 1, 4], size: [1, 1, 1], data: {color: [5, 6, 7, 8]}}
      - {glGenTextures: [1], as: view}
      - glTextureView: [$view, GL_TEXTURE_2D_ARRAY, $array, GL_RGBA8, 1, 2, 3, 2]
      - glBindTexture: [GL_TEXTURE_2D_ARRAY, $view]
      - level_range: {target: GL_TEXTURE_2D_ARRAY, base: 1, max: 1}
      - glTexParameteri: [GL_TEXTURE_2D_ARRAY, GL_TEXTURE_SWIZZLE_B, GL_ZERO]
      - program:
          vertex: |
            #version 430
            layout(binding = 12) uniform sampler2DArray planes;
            in vec2 position;
            flat out vec4 fetched;
            flat out vec4 size;
            void main() {
              fetched = texelFetch(planes, ivec3(1), 0);
              size = vec4(textureSize(planes, 0), 0) / 255.0;
              gl_Position = vec4(position, 0, 1);
            }
          fragment: |
            #version 430
            layout(binding = 3) uniform sampler2D plane;
            flat in vec4 fetched;
            flat in vec4 size;
            out vec4 colour;
            void main() { colour = gl_FragCoord.x < 1.0 ? fetched + texelFetch(plane, ivec2(0), 0) : size; }
        as: program
      - results_are: [2, [[5, 6, 9, 8], [2, 2, 2, 0]]]

  - name: one_unit_for_two_types
    about: A draw is refused while samplers of two types name one unit.
    covers: [state.bindings]
    api: [glcore, gles3]
    steps:
      - new_canvas: {}
      - filled_texture: {data: green}
      - program:
          fragment: |
            uniform sampler2D plane;
            uniform samplerCube cube;
            out vec4 colour;
            void main() { colour = texture(plane, vec2(0.5)) + texture(cube, vec3(1.0)); }
        as: program
      - glUseProgram: [$program]
      - {glGetUniformLocation: [$program, cube], as: location}
      - glUniform1i: [$location, 1]
      - results_are: [1, [green]]
      - glUniform1i: [$location, 0]
      - {render: {program: $program, size: [1, 1]}, error: GL_INVALID_OPERATION}
      - glUniform1i: [$location, 2]
      - results_are: [1, [green]]
