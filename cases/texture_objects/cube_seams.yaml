spec: texture_objects
api: [glcore, gles3]
needs: es or gl >= 3.3
define:
  # Face n of a cube has 40 n in red, so two faces blend to 20 times the sum of their numbers.
  numbered_faces:
    takes: [target: GL_TEXTURE_CUBE_MAP, level: 0, side: 2]
    steps:
      - for: {n: [0, 1, 2, 3, 4, 5]}
        do:
          - if: $target == GL_TEXTURE_CUBE_MAP
            then: [tex_image: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $n, level: $level, size: [$side, $side], data: &number {color: [40 * $n, 0, 0, 255]}}]
            else: [tex_sub_image: {target: $target, at: [0, 0, 6 + $n], size: [2, 2, 1], data: *number}]
  new_canvas:
    steps:
      - filled_texture: {as: canvas, size: [12, 1], internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $canvas}
  # Pixels 0 to 3 look at the edges of +X and -X with +Y and -Y, 4 to 7 at those of Y with Z, and 8 to 11 of Z with X.
  # The first axis is a little longer, and so picks the face.
  edge_program:
    steps:
      - program:
          fragment: |
            uniform samplerCube cube;
            out vec4 colour;
            void main() {
              int x = int(gl_FragCoord.x);
              vec3 to = vec3(x % 2 == 0 ? 1.001 : -1.001, x % 4 < 2 ? 1.0 : -1.0, 0.0);
              colour = textureLod(cube, x < 4 ? to : x < 8 ? to.zxy : to.yzx, 0.0);
            }
        as: program
  edges_show:
    takes: [picture]
    steps:
      - render: {program: $program, size: [12, 1]}
      - {glReadPixels: [0, 0, 12, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: $picture}
  blended:
    within: 3
    texels: [[40, 0, 0, 255], [60, 0, 0, 255], [60, 0, 0, 255], [80, 0, 0, 255], [120, 0, 0, 255], [140, 0, 0, 255],
      [140, 0, 0, 255], [160, 0, 0, 255], [80, 0, 0, 255], [100, 0, 0, 255], [100, 0, 0, 255], [120, 0, 0, 255]]
  apart:
    texels: [[0, 0, 0, 255], [40, 0, 0, 255], [0, 0, 0, 255], [40, 0, 0, 255], [80, 0, 0, 255], [120, 0, 0, 255],
      [80, 0, 0, 255], [120, 0, 0, 255], [160, 0, 0, 255], [200, 0, 0, 255], [160, 0, 0, 255], [200, 0, 0, 255]]
cases:
  - name: edges_blend
    about: A seamless linear filter blends the two faces of each edge, at any level and whatever the wrap modes.
    covers: [behaviour.magnification, behaviour.minification, behaviour.wrap]
    steps:
      - new_canvas: {}
      - edge_program: {}
      - if: gl
        then: [glEnable: [GL_TEXTURE_CUBE_MAP_SEAMLESS]]
      - new_texture: {target: GL_TEXTURE_CUBE_MAP, filter: GL_LINEAR}
      - numbered_faces: {}
      - edges_show: $blended
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - edges_show: $apart
      - numbered_faces: {level: 1, side: 1}
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST]
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_LOD, 1]
      - edges_show: $blended

  - name: switch_counts_at_once
    about: OpenGL starts with seams, and the switch governs each later draw, also one through a sampler object.
    covers: [behaviour.magnification, behaviour.wrap]
    api: [glcore]
    steps:
      - new_canvas: {}
      - edge_program: {}
      - new_texture: {target: GL_TEXTURE_CUBE_MAP, filter: GL_LINEAR, wrap: GL_CLAMP_TO_EDGE}
      - numbered_faces: {}
      - edges_show: $apart
      - glEnable: [GL_TEXTURE_CUBE_MAP_SEAMLESS]
      - {glIsEnabled: [GL_TEXTURE_CUBE_MAP_SEAMLESS], returns: GL_TRUE}
      - edges_show: $blended
      - {glGenSamplers: [1], as: sampler}
      - for: {p: [[GL_TEXTURE_MIN_FILTER, GL_LINEAR], [GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE], [GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE]]}
        do: [glSamplerParameteri: [$sampler, $p.0, $p.1]]
      - glBindSampler: [0, $sampler]
      - edges_show: $blended
      - glDisable: [GL_TEXTURE_CUBE_MAP_SEAMLESS]
      - edges_show: $apart

  - name: neighbours_are_of_the_same_cube
    about: In an array, and in a view of it, an edge blends with a face of its own cube.
    covers: [behaviour.magnification]
    api: [glcore]
    needs: gl >= 4.3
    steps:
      - new_canvas: {}
      - glEnable: [GL_TEXTURE_CUBE_MAP_SEAMLESS]
      - new_texture: {target: GL_TEXTURE_CUBE_MAP_ARRAY, filter: GL_LINEAR}
      - tex_storage: {target: GL_TEXTURE_CUBE_MAP_ARRAY, size: [2, 2, 12]}
      - tex_sub_image: {target: GL_TEXTURE_CUBE_MAP_ARRAY, size: [2, 2, 6], data: white}
      - numbered_faces: {target: GL_TEXTURE_CUBE_MAP_ARRAY}
      - program:
          fragment: |
            #version 430
            uniform samplerCubeArray cubes;
            out vec4 colour;
            void main() {
              int x = int(gl_FragCoord.x);
              vec3 to = vec3(x % 2 == 0 ? 1.001 : -1.001, x % 4 < 2 ? 1.0 : -1.0, 0.0);
              colour = textureLod(cubes, vec4(x < 4 ? to : x < 8 ? to.zxy : to.yzx, 1.0), 0.0);
            }
        as: program
      - edges_show: $blended
      - {glGenTextures: [1], as: view}
      - glTextureView: [$view, GL_TEXTURE_CUBE_MAP, $tex, GL_RGBA8, 0, 1, 6, 6]
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $view]
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR]
      - edge_program: {}
      - edges_show: $blended
