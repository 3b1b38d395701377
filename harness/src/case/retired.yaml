# Procedures that the built-in specs once defined. A user's file that names one of those specs can
# still call them, with a list of exactly these arguments. The built-in cases do not see them.

egl_image:
  new_texture:
    takes: [name, bind]
    steps: [mipmapped_texture: [$name, $bind]]
  to_main: &to_main
    steps: [go_to: main]
  to_peer: &to_peer
    steps: [go_to: peer]
  clear_green: &clear_to_green
    steps: [clear_to: {green: 1}]

texture_images:
  new_texture:
    takes: [name, on]
    steps: [nearest_texture: {as: $name, target: $on}]
  framebuffer_is_usable:
    steps: [need_complete_framebuffer: {}]
  new_buffer:
    takes: [point, bytes, content]
    steps: [new_buffer: {as: pbo, target: $point, bytes: $bytes, data: $content}]
  tex_image:
    takes: [to, lod, internal, width, height, depth, border, format, type, data, raises]
    steps:
      - tex_image: {target: $to, level: $lod, internal_format: $internal, size: [$width, $height, $depth],
          border: $border, format: $format, type: $type, data: $data, dims: $t.dims, error: $raises}
  sub_image:
    takes: [to, lod, x, y, z, width, height, depth, format, type, data, raises]
    steps:
      - tex_sub_image: {target: $to, level: $lod, at: [$x, $y, $z], size: [$width, $height, $depth],
          format: $format, type: $type, data: $data, dims: $t.dims, error: $raises}
  copy_image:
    takes: [to, lod, internal, width, height, border, raises]
    steps:
      - copy_tex_image: {target: $to, level: $lod, internal_format: $internal, from: [3, 5], size: [$width, $height],
          border: $border, dims: $t.dims, error: $raises}
  copy_sub_image:
    takes: [to, lod, x, y, z, width, height, raises]
    steps:
      - copy_tex_sub_image: {target: $to, level: $lod, at: [$x, $y, $z], from: [3, 5], size: [$width, $height],
          dims: $t.dims, error: $raises}
  holds_box:
    takes: [held_face, held_level, under, over, ox, oy, bx, by, bz, bw, bh, bd]
    steps:
      - holds_patch: {face: $held_face, level: $held_level, under: $under, over: $over, from: [$ox, $oy],
          at: [$bx, $by, $bz], size: [$bw, $bh, $bd]}
  level_range:
    takes: [first, last]
    steps: [level_range: {target: $t.bind, base: $first, max: $last}]
  level_is:
    takes: [asked, asked_level, parameter, value]
    steps: [level_parameter_is: {target: $asked, level: $asked_level, pname: $parameter, value: $value}]
  clear_to_green: *clear_to_green

texture_objects:
  image:
    takes: [on, level, width, height, picture]
    steps: [glTexImage2D: [$on, $level, GL_RGBA, $width, $height, 0, GL_RGBA, GL_UNSIGNED_BYTE, $picture]]

texture_sharing:
  new_texture:
    takes: [name, seed]
    steps: [new_filled: [$name, $seed]]
  to_main: *to_main
  to_peer: *to_peer

texture_storage:
  new_texture:
    steps: [new_shape: []]
  new_framebuffer:
    steps: [new_framebuffer: {as: framebuffer}]
  fill:
    takes: [level, size, data, raises]
    steps:
      - tex_sub_image: {target: $shape.image, level: $level, size: $size, data: $data, dims: $shape.dims, error: $raises}
  image:
    takes: [to, level, size, data, raises]
    steps: [tex_image: {target: $to, level: $level, size: $size, data: $data, dims: $shape.dims, error: $raises}]
