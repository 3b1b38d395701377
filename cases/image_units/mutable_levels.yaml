spec: image_units
# ES binds only immutable textures.
api: [glcore]
needs: gl >= 4.3
cases:
  - name: later_level
    about: An image unit reaches each level of a whole mipmap, whatever the filter and the order in which the levels were defined.
    covers: [behaviour.load]
    matrix:
      t: targets GL_TEXTURE_2D GL_TEXTURE_2D_ARRAY GL_TEXTURE_3D
      shape: {square: {width: 2}, wide: {width: 4}}
      order: {largest_first: {backwards: 0}, smallest_first: {backwards: 1}}
      filter: [GL_NEAREST, GL_NEAREST_MIPMAP_NEAREST]
    steps:
      - new_texture: {target: $t.target, min_filter: $filter, mag_filter: GL_NEAREST}
      - let: {last: "log2($shape.width)"}
      - for: {n: [0, 1, 2]}
        do:
          - if: $n <= $last
            then:
              - let: {level: "$n + $order.backwards * ($last - 2 * $n)"}
              - tex_image:
                  target: $t.target
                  level: $level
                  internal_format: GL_RGBA8
                  size: ["$shape.width >> $level", "max(2 >> $level, 1)", "1 + ($t.array or $level == 0)"]
                  data: {pattern: 1 + $level}
      - program:
          compute: |
            #version 430
            layout(local_size_x = 1) in;
            layout(binding = 0, rgba8) readonly uniform image2D source;
            layout(binding = 1, rgba8) writeonly uniform image2D destination;
            void main() { imageStore(destination, ivec2(0), imageLoad(source, ivec2(0))); }
        as: copier
      - nearest_texture: {as: result}
      - tex_storage: {size: [1, 1]}
      - bind_image: {texture: $result}
      - glUseProgram: [$copier]
      - for: {level: [1, 2, 0]}
        do:
          - if: $level <= $last
            then:
              - bind_image: {unit: 0, level: $level}
              - glDispatchCompute: [1, 1, 1]
              - glMemoryBarrier: [0xFFFFFFFF]
              - texels: {texture: $result, size: [1, 1], is: {pattern: 1 + $level}}
