id: texture_images
title: Texture images
revision: OpenGL 2.1 and 4.6, OpenGL ES 2.0.25 and 3.0.6
url: https://registry.khronos.org/OpenGL/specs/
api: [gl, glcore, gles2, gles3]
needs: es or gl >= 3.0 or (gl >= 2.1 and (GL_ARB_framebuffer_object or GL_EXT_framebuffer_object))
define:
  # A target row: `dims` picks the commands, `mh` and `md` say whether height and depth shrink with
  # the level, `top` is the last level, and `limit` is the query for the largest width.
  texture_1d: &1d {bind: GL_TEXTURE_1D, proxy: GL_PROXY_TEXTURE_1D, image: GL_TEXTURE_1D, faces: [GL_TEXTURE_1D], dims: 1, w: 16, h: 1, d: 1, mh: 0, md: 0, top: 4, levels: [0, 1, 2, 3, 4], limit: GL_MAX_TEXTURE_SIZE, api: [gl, glcore]}
  texture_2d: &2d {bind: GL_TEXTURE_2D, proxy: GL_PROXY_TEXTURE_2D, image: GL_TEXTURE_2D, faces: [GL_TEXTURE_2D], dims: 2, w: 16, h: 8, d: 1, mh: 1, md: 0, top: 4, levels: [0, 1, 2, 3, 4], limit: GL_MAX_TEXTURE_SIZE}
  texture_3d: &3d {bind: GL_TEXTURE_3D, proxy: GL_PROXY_TEXTURE_3D, image: GL_TEXTURE_3D, faces: [GL_TEXTURE_3D], dims: 3, w: 16, h: 8, d: 4, mh: 1, md: 1, top: 4, levels: [0, 1, 2, 3, 4], limit: GL_MAX_3D_TEXTURE_SIZE, api: [gl, glcore, gles3]}
  array_1d: &a1 {bind: GL_TEXTURE_1D_ARRAY, proxy: GL_PROXY_TEXTURE_1D_ARRAY, image: GL_TEXTURE_1D_ARRAY, faces: [GL_TEXTURE_1D_ARRAY], dims: 2, w: 16, h: 5, d: 1, mh: 0, md: 0, top: 4, levels: [0, 1, 2, 3, 4], limit: GL_MAX_TEXTURE_SIZE, api: [gl, glcore], needs: gl >= 3.0}
  array_2d: &a2 {bind: GL_TEXTURE_2D_ARRAY, proxy: GL_PROXY_TEXTURE_2D_ARRAY, image: GL_TEXTURE_2D_ARRAY, faces: [GL_TEXTURE_2D_ARRAY], dims: 3, w: 16, h: 8, d: 3, mh: 1, md: 0, top: 4, levels: [0, 1, 2, 3, 4], limit: GL_MAX_TEXTURE_SIZE, api: [gl, glcore, gles3], needs: es or gl >= 3.0}
  rectangle: &rect {bind: GL_TEXTURE_RECTANGLE, proxy: GL_PROXY_TEXTURE_RECTANGLE, image: GL_TEXTURE_RECTANGLE, faces: [GL_TEXTURE_RECTANGLE], dims: 2, w: 13, h: 7, d: 1, mh: 1, md: 0, top: 0, levels: [0], limit: GL_MAX_RECTANGLE_TEXTURE_SIZE, api: [gl, glcore], needs: gl >= 3.1}
  faces: &faces
    - GL_TEXTURE_CUBE_MAP_POSITIVE_X
    - GL_TEXTURE_CUBE_MAP_NEGATIVE_X
    - GL_TEXTURE_CUBE_MAP_POSITIVE_Y
    - GL_TEXTURE_CUBE_MAP_NEGATIVE_Y
    - GL_TEXTURE_CUBE_MAP_POSITIVE_Z
    - GL_TEXTURE_CUBE_MAP_NEGATIVE_Z
  positive_x: &px {bind: GL_TEXTURE_CUBE_MAP, proxy: GL_PROXY_TEXTURE_CUBE_MAP, image: GL_TEXTURE_CUBE_MAP_POSITIVE_X, faces: *faces, dims: 2, w: 16, h: 16, d: 1, mh: 1, md: 0, top: 4, levels: [0, 1, 2, 3, 4], limit: GL_MAX_CUBE_MAP_TEXTURE_SIZE}
  negative_x: &nx {bind: GL_TEXTURE_CUBE_MAP, proxy: GL_PROXY_TEXTURE_CUBE_MAP, image: GL_TEXTURE_CUBE_MAP_NEGATIVE_X, faces: *faces, dims: 2, w: 16, h: 16, d: 1, mh: 1, md: 0, top: 4, levels: [0, 1, 2, 3, 4], limit: GL_MAX_CUBE_MAP_TEXTURE_SIZE}
  positive_y: &py {bind: GL_TEXTURE_CUBE_MAP, proxy: GL_PROXY_TEXTURE_CUBE_MAP, image: GL_TEXTURE_CUBE_MAP_POSITIVE_Y, faces: *faces, dims: 2, w: 16, h: 16, d: 1, mh: 1, md: 0, top: 4, levels: [0, 1, 2, 3, 4], limit: GL_MAX_CUBE_MAP_TEXTURE_SIZE}
  negative_y: &ny {bind: GL_TEXTURE_CUBE_MAP, proxy: GL_PROXY_TEXTURE_CUBE_MAP, image: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, faces: *faces, dims: 2, w: 16, h: 16, d: 1, mh: 1, md: 0, top: 4, levels: [0, 1, 2, 3, 4], limit: GL_MAX_CUBE_MAP_TEXTURE_SIZE}
  positive_z: &pz {bind: GL_TEXTURE_CUBE_MAP, proxy: GL_PROXY_TEXTURE_CUBE_MAP, image: GL_TEXTURE_CUBE_MAP_POSITIVE_Z, faces: *faces, dims: 2, w: 16, h: 16, d: 1, mh: 1, md: 0, top: 4, levels: [0, 1, 2, 3, 4], limit: GL_MAX_CUBE_MAP_TEXTURE_SIZE}
  negative_z: &nz {bind: GL_TEXTURE_CUBE_MAP, proxy: GL_PROXY_TEXTURE_CUBE_MAP, image: GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, faces: *faces, dims: 2, w: 16, h: 16, d: 1, mh: 1, md: 0, top: 4, levels: [0, 1, 2, 3, 4], limit: GL_MAX_CUBE_MAP_TEXTURE_SIZE}
  cube_faces: {positive_x: *px, negative_x: *nx, positive_y: *py, negative_y: *ny, positive_z: *pz, negative_z: *nz}
  every_image: {texture_1d: *1d, texture_2d: *2d, texture_3d: *3d, array_1d: *a1, array_2d: *a2, rectangle: *rect,
    positive_x: *px, negative_x: *nx, positive_y: *py, negative_y: *ny, positive_z: *pz, negative_z: *nz}
  targets: {texture_1d: *1d, texture_2d: *2d, texture_3d: *3d, array_1d: *a1, array_2d: *a2, rectangle: *rect, cube_map: *ny}
  mipmapped: {texture_1d: *1d, texture_2d: *2d, texture_3d: *3d, array_1d: *a1, array_2d: *a2, cube_map: *ny}
  flat: {texture_1d: *1d, texture_2d: *2d, array_1d: *a1, rectangle: *rect, cube_map: *ny}
  common: {texture_2d: *2d, texture_3d: *3d, array_2d: *a2, cube_map: *ny}
  planes: {texture_2d: *2d, cube_map: *ny}
  volumes: {texture_3d: *3d, array_2d: *a2}
  arrays: {array_1d: *a1, array_2d: *a2}
  plain: {texture_1d: *1d, texture_2d: *2d, texture_3d: *3d}
  only_2d: {texture_2d: *2d}
  only_array_2d: {array_2d: *a2}
  only_rectangle: {rectangle: *rect}
  only_3d: {texture_3d: *3d}
  only_cube_map: {cube_map: *ny}
  desktop_planes: {texture_1d: *1d, array_1d: *a1, rectangle: *rect}
  junk: {zeros: 32768}
  # The layers that an image of a row may have.
  slices: [0, 1, 2, 3]
  # Whether levels above 0 must be powers of two.
  plain_es2: es < 3.0 and not (GL_OES_texture_npot or GL_ARB_texture_non_power_of_two or GL_NV_texture_npot_2D_mipmap or GL_IMG_texture_npot)

  # Binds a framebuffer whose 32 by 32 colour buffer, the texture $src, holds pattern 100.
  source:
    takes: [source_format]
    steps:
      - nearest_texture: [src, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $source_format, 32, 32, 0, $source_format, GL_UNSIGNED_BYTE, {pattern: 100}]
      - new_framebuffer: []
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $src, 0]
      - need_complete_framebuffer: []
  # The same with a sized format.
  sized_source:
    takes: [source_internal, source_format, source_type]
    steps:
      - nearest_texture: [src, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $source_internal, 32, 32, 0, $source_format, $source_type, {pattern: 100}]
      - new_framebuffer: []
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $src, 0]
      - need_complete_framebuffer: []

  # The procedures below work on the texture $tex and on the target row $t of the case's matrix.
  # Sets $lw, $lh and $ld to the size of a level.
  measure:
    takes: [of_level]
    steps:
      - let: {lw: "max(1, $t.w >> $of_level)", lh: "max(1, $t.h >> $of_level * $t.mh)", ld: "max(1, $t.d >> $of_level * $t.md)"}
  fill:
    takes: [fill_face, fill_level, picture]
    steps:
      - measure: [$fill_level]
      - tex_image: {target: $fill_face, level: $fill_level, size: [$lw, $lh, $ld], data: $picture}
  # Gives each face of a level a pattern of its own.
  fill_faces:
    takes: [faces_level]
    steps:
      - for: {each_face: $t.faces}
        do:
          - fill: [$each_face, $faces_level, {pattern: $each_face % 8 * 8 + $faces_level}]
  full_texture:
    steps:
      - nearest_texture: [tex, $t.bind]
      - for: {each_level: $t.levels}
        do:
          - fill_faces: [$each_level]
  # Checks an image: pattern `under`, by default what `fill_faces` gave it, with a box of pattern `over` on it.
  holds_patch:
    takes: [face: $t.image, level: 0, under: $face % 8 * 8 + $level, over, from: [0, 0], at: [0, 0, 0], size]
    steps:
      - measure: [$level]
      - if: gl
        then:
          - glGetTexImage: [$face, $level, GL_RGBA, GL_UNSIGNED_BYTE]
            size: [$lw, $lh, $ld]
            returns: {layers: [{pattern: $under}, {pattern: $over, from: $from, at: $at, size: $size}]}
        else:
          - for: {slice: $slices}
            do:
              - if: $slice >= $at.2 and $slice < $at.2 + $size.2
                then:
                  - texels: {texture: $tex, target: $face, level: $level, layer: $slice, size: [$lw, $lh],
                      is: {layers: [{pattern: $under, from: [0, 0, $slice]},
                        {pattern: $over, from: [$from.0, $from.1, $slice - $at.2], at: [$at.0, $at.1], size: [$size.0, $size.1]}]}}
              - if: $slice < $ld and ($slice < $at.2 or $slice >= $at.2 + $size.2)
                then:
                  - texels: {texture: $tex, target: $face, level: $level, layer: $slice, size: [$lw, $lh], is: {pattern: $under, from: [0, 0, $slice]}}
  holds:
    takes: [whole_face, whole_level, number]
    steps:
      - holds_patch: {face: $whole_face, level: $whole_level, under: $number, over: $number, size: [1, 1, 1]}
  # Checks what `fill_faces` put in level 0 of the row's image.
  unchanged:
    steps:
      - holds: [$t.image, 0, $t.image % 8 * 8]
  # Checks all that `full_texture` made, but for one level of the row's image. ES 2.0 attaches only level 0.
  intact_except:
    takes: [changed]
    steps:
      - for: {each_face: $t.faces}
        do:
          - for: {each_level: $t.levels}
            do:
              - if: ($each_face != $t.image or $each_level != $changed) and ($each_level == 0 or gl or es >= 3.0 or GL_OES_fbo_render_mipmap)
                then:
                  - holds: [$each_face, $each_level, $each_face % 8 * 8 + $each_level]
  # Samples a level of the row's image by drawing it at its own size.
  samples:
    takes: [drawn_level, wanted]
    steps:
      - measure: [$drawn_level]
      - if: $t.bind == GL_TEXTURE_1D_ARRAY
        then:
          - draw: {target: $t.image, size: [$lw, 1], r: 0, is: $wanted}
        else:
          - draw: {target: $t.image, size: [$lw, $lh], r: 0.01, is: $wanted}
  samples_level:
    takes: [sampled]
    steps:
      - samples: [$sampled, {pattern: $t.image % 8 * 8 + $sampled}]
  use_mipmaps:
    steps:
      - glTexParameteri: [$t.bind, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - if: $t.bind == GL_TEXTURE_3D
        then:
          - glTexParameteri: [$t.bind, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE]
  paint:
    takes: [painted, colour]
    steps:
      - for: {face: $t.faces}
        do:
          - fill: [$face, $painted, $colour]
  attach:
    takes: [attached_level, attached_layer]
    steps:
      - framebuffer_texture: {texture: $tex, target: $t.image, level: $attached_level, layer: $attached_layer}
clauses:
  - id: errors.target
    kind: error
    section: GL 2.1 §3.8.1; GL 4.6 §8.5; ES 2.0 §3.7.1; ES 3.0 §3.8.3
    summary: An image command given a target that it does not take raises INVALID_ENUM.
  - id: errors.level
    kind: error
    section: GL 2.1 §3.8.1, §3.8.2; GL 4.6 §8.5.3, §8.6; ES 2.0 §3.7.1, §3.7.2; ES 3.0 §3.8.3, §3.8.5
    summary: A level below zero or above the logarithm of the largest size raises INVALID_VALUE.
  - id: errors.negative-size
    kind: error
    section: GL 2.1 §3.8.1; GL 4.6 §8.5; ES 2.0 §3.7.1; ES 3.0 §3.8.3
    summary: A negative width, height or depth raises INVALID_VALUE.
  - id: errors.too-large
    kind: error
    section: GL 2.1 §3.8.1; GL 4.6 §8.5; ES 2.0 §3.7.1; ES 3.0 §3.8.3
    summary: A size above the limit of the target raises INVALID_VALUE.
  - id: errors.border
    kind: error
    section: GL 2.1 §3.8.1; GL 4.6 §8.5; ES 2.0 §3.7.1; ES 3.0 §3.8.3
    summary: A border that the API does not have raises INVALID_VALUE.
  - id: errors.cube-not-square
    kind: error
    section: GL 2.1 §3.8.1; GL 4.6 §8.5; ES 2.0 §3.7.1; ES 3.0 §3.8.3
    summary: A cube face whose width and height differ, or a cube map array that is not made of whole cubes, raises INVALID_VALUE.
  - id: errors.internal-format
    kind: error
    section: GL 2.1 §3.8.1; GL 4.6 §8.5; ES 2.0 §3.7.1; ES 3.0 §3.8.3
    summary: An unknown internal format is an error.
  - id: errors.format-or-type
    kind: error
    section: GL 2.1 §3.6.4; GL 4.6 §8.4.4; ES 2.0 §3.6.2; ES 3.0 §3.7.2
    summary: An unknown pixel format or type raises INVALID_ENUM.
  - id: errors.format-mismatch
    kind: error
    section: GL 2.1 §3.6.4, §3.8.1; GL 4.6 §8.4.4, §8.5; ES 2.0 §3.6.2, §3.7.1; ES 3.0 §3.7.2, §3.8.3
    summary: A format, type, internal format and target that do not go together raise INVALID_OPERATION.
  - id: errors.region
    kind: error
    section: GL 2.1 §3.8.2; GL 4.6 §8.6; ES 2.0 §3.7.2; ES 3.0 §3.8.5
    summary: A region that leaves the image raises INVALID_VALUE.
  - id: errors.block-alignment
    kind: error
    section: ES 3.0 §3.8.6, §C.1
    summary: An update of an ETC2 image that cuts a block, other than at the image's edge, raises INVALID_OPERATION.
  - id: errors.undefined-image
    kind: error
    section: GL 2.1 §3.8.2; GL 4.6 §8.6; ES 2.0 §3.7.2; ES 3.0 §3.8.5
    summary: Updating an image that was never defined is an error.
  - id: errors.copy-components
    kind: error
    section: ES 2.0 §3.7.2; ES 3.0 §3.8.5
    summary: On ES, a copy that needs a component which the colour buffer lacks raises INVALID_OPERATION.
    reading: It holds for CopyTexSubImage too, which processes pixels as CopyTexImage2D does.
  - id: errors.copy-kind
    kind: error
    section: GL 4.6 §8.6; ES 3.0 §3.8.5
    summary: A copy between integer and other formats, or of depth without a depth buffer, raises INVALID_OPERATION; on ES so does a CopyTexImage2D that changes encoding, sign or component sizes.
  - id: errors.copy-incomplete-framebuffer
    kind: error
    section: GL 4.6 §8.6; ES 2.0 §3.7.2; ES 3.0 §3.8.5
    summary: A copy from an incomplete framebuffer raises INVALID_FRAMEBUFFER_OPERATION.
  - id: errors.copy-no-read-buffer
    kind: error
    section: GL 4.6 §8.6; ES 3.0 §3.8.5
    summary: A copy while the read buffer is NONE, or has no image, raises INVALID_OPERATION.
  - id: errors.copy-multisampled
    kind: error
    section: GL 4.6 §8.6; ES 3.0 §3.8.5
    summary: A copy from a multisampled framebuffer object raises INVALID_OPERATION.
  - id: errors.generate-target
    kind: error
    section: GL 4.6 §8.14.4; ES 2.0 §3.7.11; ES 3.0 §3.8.10.5
    summary: GenerateMipmap on a target without mipmaps raises INVALID_ENUM.
  - id: errors.generate-cube
    kind: error
    section: GL 4.6 §8.14.4; ES 2.0 §3.7.11; ES 3.0 §3.8.10.5
    summary: GenerateMipmap on a cube map that is not cube complete raises INVALID_OPERATION.
  - id: errors.generate-format
    kind: error
    section: ES 3.0 §3.8.10.5
    summary: On ES 3, GenerateMipmap on a sized format that is not both renderable and filterable raises INVALID_OPERATION.
  - id: errors.pixel-store
    kind: error
    section: GL 2.1 §3.6.1, §4.3.2; GL 4.6 §8.4.1, §18.2; ES 2.0 §3.6.1, §4.3.1; ES 3.0 §3.7.1, §4.3.2
    summary: PixelStore raises INVALID_ENUM for an unknown parameter and INVALID_VALUE for a value out of range.
  - id: errors.buffer-range
    kind: error
    section: GL 2.1 §3.6.4, §4.3.2, §6.1.4; GL 4.6 §8.4.4.1, §8.11.4, §18.2.9; ES 3.0 §3.7.2.1, §4.3.2
    summary: A transfer that would pass the end of a pixel buffer raises INVALID_OPERATION.
  - id: errors.buffer-alignment
    kind: error
    section: GL 2.1 §3.6.4, §4.3.2, §6.1.4; GL 4.6 §8.4.4.1, §8.11.4, §18.2.9; ES 3.0 §3.7.2.1, §4.3.2
    summary: A pixel buffer offset that is no multiple of the type's size raises INVALID_OPERATION.
  - id: errors.buffer-mapped
    kind: error
    section: GL 4.6 §2.3.1, §6.3.2; ES 3.0 §2.5, §2.10.3.2
    summary: A transfer through a mapped buffer may raise INVALID_OPERATION, and then changes nothing. Unmapping ends that.
  - id: errors.level-query
    kind: error
    section: GL 2.1 §6.1.3; GL 4.6 §8.11.3
    summary: GetTexLevelParameter rejects a bad target, level or parameter.
  - id: errors.get-image
    kind: error
    section: GL 2.1 §6.1.4; GL 4.6 §8.11.4
    summary: GetTexImage rejects a bad target, level, format or type.
  - id: errors.read-pixels
    kind: error
    section: GL 2.1 §4.3.2; GL 4.6 §9.4.4, §18.2.2; ES 2.0 §4.3.1, §4.4.5; ES 3.0 §4.3.2, §4.4.4.4
    summary: ReadPixels rejects a negative size, an incomplete framebuffer and a format that does not suit the attached image.
  - id: errors.attach
    kind: error
    section: GL 4.6 §9.2.8; ES 2.0 §4.4.3; ES 3.0 §4.4.2.4
    summary: Attaching a texture by the wrong target, or at a level or layer that cannot exist, is an error.
  - id: errors.begin-end
    kind: error
    section: GL 2.1 §2.6.3
    summary: Between Begin and End the image commands raise INVALID_OPERATION.
  - id: errors.smaller-than-border
    kind: error
    section: GL 2.1 §3.8.1; GL 4.6 §8.5.3
    summary: A side that is shorter than its two borders raises INVALID_VALUE.
  - id: errors.bitmap
    kind: error
    section: GL 2.1 §3.6.4; GL 4.6 §8.4.4
    summary: The type BITMAP with a format other than indices raises INVALID_ENUM.
  - id: errors.by-name
    kind: error
    section: GL 4.6 §8.6, §8.11.3, §8.14.4
    summary: An image command given a name that is no texture raises INVALID_OPERATION.
  - id: errors.by-name-target
    kind: error
    section: GL 4.6 §8.6, §8.14.4
    summary: An image command given a texture whose target it does not take raises INVALID_OPERATION.
  - id: errors.by-name-cube
    kind: error
    section: GL 4.6 §8.6
    summary: An update by name of a cube map that is not cube complete raises INVALID_OPERATION.
  - id: errors.copy-effective-format
    kind: error
    section: ES 3.0 §3.8.5; ES 3.2 §8.6
    summary: On ES 3 a copy into an unsized format from a buffer of more than 8 bits a channel raises INVALID_OPERATION.
  - id: errors.pixel-transfer
    kind: error
    section: GL 2.1 §3.6.3; GL 4.6 §8.4.3
    summary: PixelTransfer raises INVALID_ENUM for an unknown mode.
  - id: errors.pixel-map
    kind: error
    section: GL 2.1 §3.6.3; GL 4.6 §8.4.3
    summary: PixelMap raises INVALID_ENUM for an unknown map, and INVALID_VALUE for a size that the map cannot have.
  - id: errors.blit
    kind: error
    section: GL 4.6 §18.3.2; ES 3.0 §4.3.3; ES 3.2 §16.2.1
    summary: A blit with a bad mask or filter, an incomplete framebuffer or images that do not go together is refused.
  - id: state.pixel-store
    kind: state
    section: GL 2.1 §3.6.1, §4.3.2; GL 4.6 §8.4.1, §18.2; ES 2.0 §3.6.1, §4.3.1; ES 3.0 §3.7.1, §4.3.2
    summary: Each pixel storage mode has its initial value, keeps what is set, and belongs to one context.
  - id: state.level-parameters
    kind: state
    section: GL 2.1 §3.8.11, §6.1.3; GL 4.6 §8.11.3, §8.22
    summary: Each image reports its own size, format and components, and zero sizes until it is defined.
  - id: state.proxy
    kind: state
    section: GL 2.1 §3.8.11; GL 4.6 §8.22
    summary: A proxy target records whether an image would be accepted, and changes no texture.
  - id: state.client-attributes
    kind: state
    section: GL 2.1 §6.1.15; GL 4.6 §21.6
    summary: The client attribute stack saves and restores the pixel storage modes.
  - id: behaviour.define
    kind: behaviour
    section: GL 2.1 §3.8.1; GL 4.6 §8.5; ES 2.0 §3.7.1; ES 3.0 §3.8.3
    summary: TexImage replaces exactly one image of the texture bound to the active unit.
  - id: behaviour.empty-image
    kind: behaviour
    section: GL 2.1 §3.8.1; GL 4.6 §8.5; ES 2.0 §3.7.1; ES 3.0 §3.8.3
    summary: An image with a zero size is legal and leaves the texture incomplete.
  - id: behaviour.sizes
    kind: behaviour
    section: GL 2.1 §3.8.1; GL 4.6 §8.5; ES 2.0 §3.7.1; ES 3.0 §3.8.3
    summary: Every size and level up to the limits is accepted.
  - id: behaviour.update
    kind: behaviour
    section: GL 2.1 §3.8.2; GL 4.6 §8.6; ES 2.0 §3.7.2; ES 3.0 §3.8.5
    summary: TexSubImage changes the given region and nothing else.
  - id: behaviour.copy
    kind: behaviour
    section: GL 2.1 §3.8.2; GL 4.6 §8.6; ES 2.0 §3.7.2; ES 3.0 §3.8.5
    summary: CopyTexImage defines an image from a rectangle of the read buffer.
  - id: behaviour.copy-update
    kind: behaviour
    section: GL 2.1 §3.8.2; GL 4.6 §8.6; ES 2.0 §3.7.2; ES 3.0 §3.8.5
    summary: CopyTexSubImage changes the given region, from a rectangle of the read buffer, and nothing else.
  - id: behaviour.formats
    kind: behaviour
    section: GL 2.1 §3.6.4, §3.8.1; GL 4.6 §8.4.4, §8.5; ES 2.0 §3.6.2, §3.7.1; ES 3.0 §3.7.2, §3.8.3
    summary: Pixels are decoded by format and type, and the internal format selects the components that are kept.
  - id: behaviour.srgb
    kind: behaviour
    section: GL 2.1 §3.8.15; GL 4.6 §8.24; ES 3.0 §3.8.16
    summary: An sRGB image stores its values as given, and sampling converts its colour, but not its alpha, to linear.
  - id: behaviour.srgb-decode
    kind: behaviour
    section: EXT_texture_sRGB_decode §3.8.15
    summary: TEXTURE_SRGB_DECODE_EXT of the texture or its sampler turns that conversion off, for all but a fetch.
  - id: behaviour.format-extensions
    kind: behaviour
    section: OES_texture_float §3.7.1; EXT_color_buffer_float; EXT_texture_norm16; EXT_texture_rg; EXT_sRGB; EXT_texture_format_BGRA8888
    summary: The formats that extensions add to ES take their own pixels, and keep their components, range and order.
  - id: behaviour.border
    kind: behaviour
    section: GL 2.1 §3.8.1, §3.8.2; GL 4.6 §8.5.3, §8.6
    summary: In the compatibility profile an image may have a border of one texel, which lies at offset -1.
  - id: behaviour.generate
    kind: behaviour
    section: GL 4.6 §8.14.4; ES 2.0 §3.7.11; ES 3.0 §3.8.10.5
    summary: GenerateMipmap replaces the levels above the base, up to the maximum level, by reductions of the base.
  - id: behaviour.auto-generate
    kind: behaviour
    section: GL 2.1 §3.8.8; GL 4.6 §8.14.5
    summary: While GENERATE_MIPMAP is set, each change to the base level derives the other levels anew.
  - id: behaviour.unpack
    kind: behaviour
    section: GL 2.1 §3.6.4, §3.8.1; GL 4.6 §8.4.4.1, §8.5; ES 2.0 §3.6.2; ES 3.0 §3.7.2.1, §3.8.3
    summary: The unpack modes select which bytes an upload reads.
  - id: behaviour.unpack-buffer
    kind: behaviour
    section: GL 2.1 §3.6.4; GL 4.6 §8.4.4.1; ES 3.0 §3.7.2.1
    summary: With an unpack buffer bound, the data argument is an offset into it.
  - id: behaviour.pack
    kind: behaviour
    section: GL 2.1 §4.3.2, §6.1.4; GL 4.6 §8.11.4, §18.2.9; ES 2.0 §4.3.1; ES 3.0 §4.3.2
    summary: The pack modes select which bytes a read-back writes.
  - id: behaviour.pack-buffer
    kind: behaviour
    section: GL 2.1 §4.3.2, §6.1.4; GL 4.6 §8.11.4, §18.2.9; ES 3.0 §4.3.2
    summary: With a pack buffer bound, a read-back writes at an offset into it.
  - id: behaviour.get-image
    kind: behaviour
    section: GL 2.1 §6.1.4; GL 4.6 §8.11.4
    summary: GetTexImage returns an image, with fixed values for the components that it lacks.
  - id: behaviour.mipmap-complete
    kind: behaviour
    section: GL 2.1 §3.8.10; GL 4.6 §8.17; ES 2.0 §3.7.10, §3.8.2; ES 3.0 §3.8.13
    summary: A mipmap filter needs every level in use to have the right size and the same format.
  - id: behaviour.cube-complete
    kind: behaviour
    section: GL 2.1 §3.8.10; GL 4.6 §8.17; ES 2.0 §3.7.10, §3.8.2; ES 3.0 §3.8.13
    summary: A cube map is sampled only when its six base images agree in size and format.
  - id: behaviour.level-range
    kind: behaviour
    section: GL 2.1 §3.8.8, §3.8.10; GL 4.6 §8.14.3, §8.17; ES 3.0 §3.8.10.4, §3.8.13
    summary: Only the levels from the base to the maximum level count for completeness and sampling.
  - id: behaviour.filterable
    kind: behaviour
    section: GL 4.6 §8.17; ES 3.0 §3.8.13
    summary: A texture whose format cannot be filtered is complete only with the nearest filters.
  - id: behaviour.attachment
    kind: behaviour
    section: GL 4.6 §9.2.8, §9.4.1; ES 2.0 §4.4.3, §4.4.5; ES 3.0 §4.4.2.4, §4.4.4.1
    summary: A framebuffer renders to and reads from the attached image as it is now defined.
  - id: behaviour.display-lists
    kind: behaviour
    section: GL 2.1 §5.4; GL 4.6 §21.4, §21.4.1
    summary: Image commands are compiled into display lists with their data; PixelStore, GenerateMipmap and proxy commands run at once.
  - id: behaviour.es2-npot
    kind: behaviour
    section: ES 2.0 §3.7.1, §3.7.11, §3.8.2
    summary: Plain ES 2.0 neither repeats a size that is no power of two, nor gives it more levels.
  - id: behaviour.blit
    kind: behaviour
    section: GL 4.6 §18.3.2; ES 3.0 §4.3.3; ES 3.2 §16.2.1
    summary: A blit copies, scales, flips and converts between the attached images, within the scissor.
  - id: behaviour.pixel-transfer
    kind: behaviour
    section: GL 2.1 §3.6.5, §3.8.1, §6.1.4; GL 4.6 §8.4.5, §8.5, §8.11.4
    summary: Scales, biases and maps apply to uploads and copies, and not to GetTexImage.
  - id: behaviour.colour-index
    kind: behaviour
    section: GL 2.1 §3.6.5, §3.8.1; GL 4.6 §8.4.5.3, §8.5
    summary: Colour indices become texels through the index maps.
  - id: behaviour.draw-pixels
    kind: behaviour
    section: GL 2.1 §3.6.4, §4.3.3; GL 4.6 §18.1, §18.3.1
    summary: DrawPixels and CopyPixels write to the attached image, and leave the bound textures alone.
