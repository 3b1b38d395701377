spec: texture_images
api: [glcore, gles3]
needs: es or gl >= 3.3
define:
  stripes: {texels: [red, green, blue, yellow]}
  # The source is four stripes and the destination eight white texels, along the matrix row's axis.
  both_sides:
    steps:
      - for: {side: [[src, GL_READ_FRAMEBUFFER, 4, $stripes], [tex, GL_DRAW_FRAMEBUFFER, 8, white]]}
        do:
          - filled_texture: {as: $side.0, internal_format: GL_RGBA8, size: [1 + ($side.2 - 1) * $axis.x, 1 + ($side.2 - 1) * $axis.y], data: $side.3}
          - new_framebuffer: {target: $side.1}
      - framebuffer_texture: {texture: $src, framebuffer: GL_READ_FRAMEBUFFER}
      - framebuffer_texture: {texture: $tex, framebuffer: GL_DRAW_FRAMEBUFFER}
  blit_gives:
    takes: [from, to, texels]
    steps:
      - tex_sub_image: {size: [1 + 7 * $axis.x, 1 + 7 * $axis.y], data: white}
      - if: $axis.x
        then: [glBlitFramebuffer: [$from.0, 0, $from.1, 1, $to.0, 0, $to.1, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST]]
        else: [glBlitFramebuffer: [0, $from.0, 1, $from.1, 0, $to.0, 1, $to.1, GL_COLOR_BUFFER_BIT, GL_NEAREST]]
      - texels: {texture: $tex, size: [1 + 7 * $axis.x, 1 + 7 * $axis.y], is: {texels: $texels}}
cases:
  - name: cut_flipped_and_scaled
    about: The destination's edges and the scissor cut a flipped or scaled blit without moving what is left.
    covers: [behaviour.blit]
    matrix: {axis: {across: {x: 1, y: 0}, up: {x: 0, y: 1}}}
    steps:
      - both_sides: {}
      - blit_gives: [[4, 0], [-1, 3], [blue, green, red, white, white, white, white, white]]
      - blit_gives: [[0, 4], [10, 6], [white, white, white, white, white, white, yellow, blue]]
      - blit_gives: [[4, 0], [10, 6], [white, white, white, white, white, white, red, green]]
      - blit_gives: [[0, 4], [-2, 6], [green, green, blue, blue, yellow, yellow, white, white]]
      - blit_gives: [[0, 4], [12, 4], [white, white, white, white, yellow, yellow, blue, blue]]
      - blit_gives: [[1, 4], [3, 4], [white, white, white, blue, white, white, white, white]]
      - blit_gives: [[0, 4], [3, 3], [white, white, white, white, white, white, white, white]]
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [3 * $axis.x, 3 * $axis.y, 4, 4]
      - blit_gives: [[4, 0], [0, 8], [white, white, white, blue, green, green, red, white]]

  - name: slices_are_not_blended
    about: A linear blit from one slice of a 3D texture takes nothing from the slices beside it.
    covers: [behaviour.blit]
    steps:
      - new_texture: {as: volume, target: GL_TEXTURE_3D, filter: GL_LINEAR}
      - tex_image: {target: GL_TEXTURE_3D, internal_format: GL_RGBA8, size: [2, 2, 3], data: {layers: [red, {color: green, at: [0, 0, 1], size: [2, 2, 1]}]}}
      - new_framebuffer: {target: GL_READ_FRAMEBUFFER}
      - framebuffer_texture: {texture: $volume, target: GL_TEXTURE_3D, layer: 1, framebuffer: GL_READ_FRAMEBUFFER}
      - filled_texture: {internal_format: GL_RGBA8}
      - new_framebuffer: {target: GL_DRAW_FRAMEBUFFER}
      - framebuffer_texture: {texture: $tex, framebuffer: GL_DRAW_FRAMEBUFFER}
      - glBlitFramebuffer: [0, 0, 2, 2, 0, 0, 8, 4, GL_COLOR_BUFFER_BIT, GL_LINEAR]
      - texels: {texture: $tex, size: [8, 4], is: green}
