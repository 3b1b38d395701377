spec: image_units
api: [glcore]
needs: gl >= 4.3
define:
  dispatch:
    takes: [program]
    steps:
      - glUseProgram: [$program]
      - glDispatchCompute: [1, 1, 1]
      - glUseProgram: [0]
      - glMemoryBarrier: [0xFFFFFFFF]
  # Each shader stores the image's size in its last texel, which at level 1 lies at `last`.
  shapes:
    row: {target: GL_TEXTURE_1D, size: [4, 0, 0, 0], last: [3, 0, 0], storer: "layout(local_size_x = 1) in; layout(rgba8) writeonly uniform image1D i;
      void main() { int n = imageSize(i); imageStore(i, n - 1, vec4(n, 0, 0, 0) / 255.0); }"}
    rows: {target: GL_TEXTURE_1D_ARRAY, size: [4, 4, 0, 0], last: [3, 3, 0], storer: "layout(local_size_x = 1) in; layout(rgba8) writeonly uniform image1DArray i;
      void main() { ivec2 n = imageSize(i); imageStore(i, n - 1, vec4(n, 0, 0) / 255.0); }"}
    volume: {target: GL_TEXTURE_3D, size: [4, 2, 3, 0], last: [3, 1, 2], storer: "layout(local_size_x = 1) in; layout(rgba8) writeonly uniform image3D i;
      void main() { ivec3 n = imageSize(i); imageStore(i, n - 1, vec4(n, 0) / 255.0); }"}
    planes: {target: GL_TEXTURE_2D_ARRAY, size: [4, 4, 6, 0], last: [3, 3, 5], storer: "layout(local_size_x = 1) in; layout(rgba8) writeonly uniform image2DArray i;
      void main() { ivec3 n = imageSize(i); imageStore(i, n - 1, vec4(n, 0) / 255.0); }"}
    cube: {target: GL_TEXTURE_CUBE_MAP, size: [4, 4, 0, 0], last: [3, 3, 5], storer: "layout(local_size_x = 1) in; layout(rgba8) writeonly uniform imageCube i;
      void main() { ivec2 n = imageSize(i); imageStore(i, ivec3(n - 1, 5), vec4(n, 0, 0) / 255.0); }"}
    cubes: {target: GL_TEXTURE_CUBE_MAP_ARRAY, size: [4, 4, 2, 0], last: [3, 3, 11], storer: "layout(local_size_x = 1) in; layout(rgba8) writeonly uniform imageCubeArray i;
      void main() { ivec3 n = imageSize(i); imageStore(i, n * ivec3(1, 1, 6) - 1, vec4(n, 0) / 255.0); }"}
  # One shader for each kind of component copies 3 by 2 fetched texels to an image of any format.
  kinds:
    float:
      formats: formats where (buffer or snorm or internal == GL_RGB10_A2 or internal == GL_R11F_G11F_B10F) and not (integer or compressed or legacy)
        and (base != GL_RGB or internal == GL_R11F_G11F_B10F)
      copier: "layout(local_size_x = 3, local_size_y = 2) in; uniform sampler2D source; writeonly uniform image2D i;
        void main() { ivec2 at = ivec2(gl_LocalInvocationID.xy); imageStore(i, at, texelFetch(source, at, 0)); }"
      source: {internal: GL_RGBA32F, format: GL_RGBA, type: GL_FLOAT}
    unsigned:
      formats: formats where color and uint and base != GL_RGB and red_bits != 10
      copier: "layout(local_size_x = 3, local_size_y = 2) in; uniform usampler2D source; writeonly uniform uimage2D i;
        void main() { ivec2 at = ivec2(gl_LocalInvocationID.xy); imageStore(i, at, texelFetch(source, at, 0)); }"
      source: {internal: GL_RGBA32UI, format: GL_RGBA_INTEGER, type: GL_UNSIGNED_INT}
    signed:
      formats: formats where color and int and base != GL_RGB
      copier: "layout(local_size_x = 3, local_size_y = 2) in; uniform isampler2D source; writeonly uniform iimage2D i;
        void main() { ivec2 at = ivec2(gl_LocalInvocationID.xy); imageStore(i, at, texelFetch(source, at, 0)); }"
      source: {internal: GL_RGBA32I, format: GL_RGBA_INTEGER, type: GL_INT}
  # Stores green at (0, 0) and at three places outside an image of 4 by 2.
  green_storer:
    steps:
      - program:
          compute: |
            layout(local_size_x = 1) in;
            layout(rgba8) writeonly uniform image2D image;
            void main() {
              imageStore(image, ivec2(0, 0), vec4(0, 1, 0, 1));
              imageStore(image, ivec2(4, 0), vec4(0, 1, 0, 1));
              imageStore(image, ivec2(-1, 1), vec4(0, 1, 0, 1));
              imageStore(image, ivec2(0, 2), vec4(0, 1, 0, 1));
            }
        as: storer
cases:
  - name: whole_level
    about: A layered unit has all the layers of its level, whatever layer was given, and a shader gets their size.
    covers: [behaviour.store]
    matrix: {shape: $shapes}
    steps:
      - patterned_storage: {target: $shape.target}
      - bind_image: {unit: 0, level: 1, layered: GL_TRUE, layer: 1}
      - {program: {compute: $shape.storer}, as: program}
      - dispatch: $program
      - level_holds: {target: $shape.target, level: 1, is: {layers: [{pattern: 2}, {color: $shape.size, at: $shape.last, size: [1, 1, 1]}]}}

  - name: whole_level_of_a_view
    about: A layered unit has the layers of a view, and not those of its original.
    covers: [behaviour.store]
    matrix: {shape: {planes: $shapes.planes}}
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - {glGenTextures: [1], as: view}
      - glTextureView: [$view, GL_TEXTURE_2D_ARRAY, $tex, GL_RGBA8, 1, 2, 2, 3]
      - glBindTexture: [GL_TEXTURE_2D_ARRAY, $view]
      - level_range: {target: GL_TEXTURE_2D_ARRAY, max: 1}
      - bind_image: {unit: 0, texture: $view, layered: GL_TRUE}
      - {program: {compute: $shape.storer}, as: program}
      - dispatch: $program
      - level_holds: {target: GL_TEXTURE_2D_ARRAY, level: 1, is: {layers: [{pattern: 2}, {color: [4, 4, 3, 0], at: [3, 3, 4], size: [1, 1, 1]}]}}

  - name: stores_convert
    about: A store converts to each format that an image unit takes.
    covers: [behaviour.store]
    matrix: {kind: $kinds}
    steps:
      - {program: {compute: $kind.copier}, as: copier}
      - nearest_texture: {as: source}
      - tex_image: {internal_format: $kind.source.internal, size: [3, 2], format: $kind.source.format, type: $kind.source.type, data: {pattern: 1}}
      - glActiveTexture: [GL_TEXTURE1]
      - for: {f: $kind.formats}
        do:
          - nearest_texture: {}
          - tex_storage: {internal_format: $f.internal, size: [3, 2]}
          - bind_image: {unit: 0, format: $f.internal}
          - dispatch: $copier
          - {glGetTexImage: [GL_TEXTURE_2D, 0, $f.format, $f.type], size: [3, 2], returns: {pattern: 1, stored: $f.internal}}

  - name: unit_follows_a_new_image
    about: A unit reaches the image as it is now defined, and stores outside it change nothing.
    covers: [behaviour.store]
    steps:
      - green_storer: {}
      - filled_texture: {size: [1, 1], internal_format: GL_RGBA8}
      - bind_image: {unit: 0}
      - dispatch: $storer
      - tex_image: {internal_format: GL_RGBA8, size: [4, 2], data: {pattern: 2}}
      - dispatch: $storer
      - texels: {texture: $tex, size: [4, 2], is: {layers: [{pattern: 2}, {color: green, size: [1, 1]}]}}

  - name: incomplete_texture_takes_no_store
    about: Stores begin to count when the texture becomes complete, without a new binding.
    covers: [behaviour.store]
    steps:
      - green_storer: {}
      - new_texture: {}
      - for: {level: [0, 1]}
        do: [tex_image: {level: $level, internal_format: GL_RGBA8, size: [8 >> $level, 4 >> $level], data: {pattern: 2}}]
      - bind_image: {unit: 0, level: 1}
      - dispatch: $storer
      - {glGetTexImage: [GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE], size: [4, 2], returns: {pattern: 2}}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1]
      - dispatch: $storer
      - texels: {texture: $tex, level: 1, size: [4, 2], is: {layers: [{pattern: 2}, {color: green, size: [1, 1]}]}}

  - name: layer_means_nothing_to_a_flat_texture
    about: A 2D texture is bound whole, whatever layer is given, and its level counts from 0 and not from the base level.
    covers: [behaviour.store]
    steps:
      - green_storer: {}
      - patterned_storage: {}
      - level_range: {base: 1}
      - bind_image: {unit: 0, level: 1, layer: 3}
      - dispatch: $storer
      - level_holds: {level: 1, is: {layers: [{pattern: 2}, {color: green, size: [1, 1]}]}}
      - level_holds: {level: 2, is: {pattern: 3}}

  - name: fragment_shader
    about: A fragment shader loads and stores through the units that are bound at its draw.
    covers: [behaviour.load, behaviour.store]
    steps:
      - filled_texture: {as: canvas, internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $canvas}
      - program:
          fragment: |
            #version 430
            layout(binding = 3, rgba8) uniform image2D image;
            out vec4 colour;
            void main() {
              colour = imageLoad(image, ivec2(gl_FragCoord.xy));
              imageStore(image, ivec2(gl_FragCoord.xy), vec4(0, 1, 0, 1));
            }
        as: program
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - for: {z: [1, 4]}
        do:
          - bind_image: {unit: 3, level: 1, layer: $z}
          - render: {program: $program, size: [3, 1]}
      - glMemoryBarrier: [0xFFFFFFFF]
      - level_holds: {target: GL_TEXTURE_2D_ARRAY, level: 1,
          is: {layers: [{pattern: 2}, {color: green, at: [0, 0, 1], size: [3, 1, 1]}, {color: green, at: [0, 0, 4], size: [3, 1, 1]}]}}
      - {glReadPixels: [0, 0, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: {pattern: 2, from: [0, 0, 4]}}
