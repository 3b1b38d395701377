spec: texture_objects
define:
  attached_is:
    takes: [point, attachment, wanted]
    steps:
      - glGetFramebufferAttachmentParameteriv: [$point, $attachment, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE]
        returns: $wanted
  attachable:
    texture_2d: $flat
    texture_cube_map: $drawable_targets.texture_cube_map
cases:
  - name: whole_list_is_handled
    about: Zero, unused and repeated names are passed over, and names beyond the count are left alone.
    covers: [behaviour.delete]
    steps:
      - new_texture: [a, GL_TEXTURE_2D]
      - new_texture: [b, GL_TEXTURE_CUBE_MAP]
      - new_texture: [c, GL_TEXTURE_2D]
      - new_texture: [d, GL_TEXTURE_2D]
      - new_texture: [kept, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - glGenTextures: [1]
        as: unbound
      - glDeleteTextures: [8, [0, $a, $a ^ 0x10000, $b, $b, $c, $unbound, $d, $kept]]
      - for: {id: [$a, $b, $c, $d, $unbound]}
        do:
          - is_texture: [$id, GL_FALSE]
      - glDeleteTextures: [1, [$a]]
      - is_texture: [$kept, GL_TRUE]
      - state_is: [GL_TEXTURE_BINDING_2D, $kept]
      - state_is: [GL_TEXTURE_BINDING_CUBE_MAP, 0]
      - shows: [$flat, 1]

  - name: unbinds_on_every_unit
    about: Every unit that had the texture goes back to 0, and the others keep theirs.
    covers: [behaviour.delete-unbinds]
    matrix: {target: $targets}
    steps:
      - glGetIntegerv: [GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS]
        as: units
      - new_texture: [kept, $target.bind]
      - new_texture: [tex, $target.bind]
      - for: {unit: {from: 0, below: $units}}
        do:
          - glActiveTexture: [GL_TEXTURE0 + $unit]
          - glBindTexture: [$target.bind, $tex]
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [$target.bind, $kept]
      - glDeleteTextures: [1, [$tex]]
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE1]
      - for: {unit: {from: 0, below: $units}}
        do:
          - glActiveTexture: [GL_TEXTURE0 + $unit]
          - state_is: [$target.binding, $kept * ($unit == 1)]

  - name: default_texture_takes_over
    about: After a bound texture is deleted, its units sample the default texture.
    covers: [behaviour.delete-unbinds, state.default-textures]
    matrix: {target: $drawable_targets}
    steps:
      - fill: [$target, 1]
      - new_texture: [tex, $target.bind]
      - fill: [$target, 2]
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [$target.bind, $tex]
      - shows: [$target, 2]
      - glDeleteTextures: [2, [$tex, 0]]
      - shows: [$target, 1]
      - glActiveTexture: [GL_TEXTURE0]
      - shows: [$target, 1]

  - name: next_texture_starts_afresh
    about: A texture made after a deletion inherits nothing, even where it gets the same name.
    covers: [behaviour.delete, state.initial-parameters]
    matrix: {target: $mipmapped_targets}
    steps:
      - new_texture: [tex, $target.bind]
      - change_parameters: [$target.bind]
      - glDeleteTextures: [1, [$tex]]
      - parameters_are_initial: [$target.bind]
      - new_texture: [next, $target.bind]
      - parameters_are_initial: [$target.bind]

  - name: name_is_free_again
    about: A deleted name can be bound again, to any target, and has lost its image.
    covers: [behaviour.delete, state.chosen-names]
    api: [gl, gles2, gles3]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - shows: [$flat, 1]
      - glDeleteTextures: [1, [$tex]]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - state_is: [GL_TEXTURE_BINDING_2D, $tex]
      - parameters_are_initial: [GL_TEXTURE_2D]
      - filters: [GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST]
      - draw: {size: [4, 4], is: black}
      - glDeleteTextures: [1, [$tex]]
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $tex]
      - is_texture: [$tex, GL_TRUE]

  - name: detaches_from_bound_framebuffer
    about: The bound framebuffer loses the attachment, whether or not the texture is bound too.
    covers: [behaviour.delete-detaches]
    needs: es or gl >= 3.0 or GL_ARB_framebuffer_object
    matrix:
      target: $attachable
      texture: {bound: {stays: 1}, unbound: {stays: 0}}
    steps:
      - new_texture: [other, $target.bind]
      - new_texture: [tex, $target.bind]
      - fill: [$target, 1]
      - glBindTexture: [$target.bind, $tex * $texture.stays]
      - attach: [fbo, GL_FRAMEBUFFER, $target.face, $tex]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
      - glDeleteTextures: [1, [$other]]
      - attached_is: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE]
      - glDeleteTextures: [2, [0, $tex]]
      - attached_is: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_NONE]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: {not: GL_FRAMEBUFFER_COMPLETE}
      - state_is: [GL_FRAMEBUFFER_BINDING, $fbo]

  - name: detaches_from_read_and_draw
    about: Separate read and draw framebuffers both lose the texture.
    covers: [behaviour.delete-detaches]
    api: [gl, glcore, gles3]
    needs: es or gl >= 3.0 or GL_ARB_framebuffer_object
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - attach: [reader, GL_READ_FRAMEBUFFER, GL_TEXTURE_2D, $tex]
      - attach: [drawer, GL_DRAW_FRAMEBUFFER, GL_TEXTURE_2D, $tex]
      - glDeleteTextures: [1, [$tex]]
      - attached_is: [GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_NONE]
      - attached_is: [GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_NONE]

  - name: detaches_from_every_point
    about: All attachment points that had the texture are cleared, and no other.
    covers: [behaviour.delete-detaches]
    api: [glcore, gles3, gl]
    needs: es or gl >= 3.0
    steps:
      - new_texture: [kept, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - new_texture: [tex, GL_TEXTURE_2D_ARRAY]
      - glTexImage3D: [GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 4, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - attach: [fbo, GL_FRAMEBUFFER, GL_TEXTURE_2D, $kept]
      - glFramebufferTextureLayer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, $tex, 0, 0]
      - glFramebufferTextureLayer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT3, $tex, 0, 1]
      - glDeleteTextures: [1, [$tex]]
      - attached_is: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE]
      - attached_is: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_NONE]
      - attached_is: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT3, GL_NONE]

  - name: detaches_depth_and_stencil
    about: A depth and stencil texture leaves both of its attachment points.
    covers: [behaviour.delete-detaches]
    api: [gl, glcore, gles3]
    needs: es or gl >= 3.0
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 4, 4, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, {zeros: 256}]
      - attach: [fbo, GL_FRAMEBUFFER, GL_TEXTURE_2D, 0]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, $tex, 0]
      - attached_is: [GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_TEXTURE]
      - glDeleteTextures: [1, [$tex]]
      - attached_is: [GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_NONE]
      - attached_is: [GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_NONE]

  - name: unbound_framebuffer_keeps_the_image
    about: A framebuffer that was not bound can still read and write the image, apart from any newer texture.
    covers: [behaviour.delete-keeps-attached]
    needs: es >= 3.0 or gl >= 3.1
    matrix: {target: $attachable}
    steps:
      - new_texture: [tex, $target.bind]
      - fill: [$target, 1]
      - attach: [fbo, GL_FRAMEBUFFER, $target.face, $tex]
      - need_complete: []
      - attach: [bound, GL_FRAMEBUFFER, $target.face, $tex]
      - glDeleteTextures: [1, [$tex]]
      - is_texture: [$tex, GL_FALSE]
      - new_texture: [next, $target.bind]
      - fill: [$target, 2]
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - attached_is: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE]
      - glReadPixels: [0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 1}
      - glClearColor: [0, 1, 0, 1]
      - glClear: [GL_COLOR_BUFFER_BIT]
      - shows: [$target, 2]
      - glReadPixels: [0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: green

  - name: reused_name_is_another_texture
    about: Deleting a newer texture of the same name does not detach the older one.
    covers: [behaviour.delete-keeps-attached]
    api: [gl, gles2, gles3]
    needs: es >= 3.0 or gl >= 3.1
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - attach: [fbo, GL_FRAMEBUFFER, GL_TEXTURE_2D, $tex]
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - glDeleteTextures: [1, [$tex]]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - attached_is: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE]
      - glDeleteTextures: [1, [$tex]]
      - attached_is: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE]

  - name: unbound_framebuffer_stays_attached
    about: Deletion does not detach the texture from a framebuffer that is not bound.
    covers: [behaviour.delete-keeps-attached]
    needs: es or gl >= 3.0 or GL_ARB_framebuffer_object
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - attach: [fbo, GL_FRAMEBUFFER, GL_TEXTURE_2D, $tex]
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - glDeleteTextures: [1, [$tex]]
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - attached_is: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE]

  - name: copy_outlives_its_source
    about: Deleting a texture straight after it was copied from does not harm the copy.
    covers: [behaviour.delete]
    needs: es or gl >= 3.0 or GL_ARB_framebuffer_object
    steps:
      - new_texture: [source, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - attach: [fbo, GL_FRAMEBUFFER, GL_TEXTURE_2D, $source]
      - need_complete: []
      - new_texture: [copy, GL_TEXTURE_2D]
      - filters: [GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 4, 4, 0]
      - glDeleteTextures: [1, [$source]]
      - new_texture: [next, GL_TEXTURE_2D]
      - fill: [$flat, 2]
      - glBindTexture: [GL_TEXTURE_2D, $copy]
      - shows: [$flat, 1]
