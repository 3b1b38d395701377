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

  - name: other_targets_stay_bound
    about: Deleting one target's texture leaves the unit's other bindings and the default texture alone.
    covers: [behaviour.delete-unbinds, state.default-textures]
    steps:
      - change_parameters: [GL_TEXTURE_2D]
      - for: {target: $kinds}
        do:
          - if: $target.when
            then:
              - new_texture: [tex, $target.bind]
      - for: {target: $kinds}
        do:
          - if: $target.when
            then:
              - new_texture: [tex, $target.bind]
              - glDeleteTextures: [1, [$tex]]
              - for: {other: $kinds}
                do:
                  - if: $other.when and $other.bind != $target.bind
                    then:
                      - state_is: [$other.binding, {not: 0}]
              - new_texture: [tex, $target.bind]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - parameters_are_changed: [GL_TEXTURE_2D]

  - name: whole_list_is_unbound
    about: Each texture of the list is unbound, also where only an inactive unit has it.
    covers: [behaviour.delete-unbinds]
    steps:
      - glGetIntegerv: [GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS]
        as: units
      - glActiveTexture: [GL_TEXTURE0 + $units - 1]
      - new_texture: [a, GL_TEXTURE_2D]
      - new_texture: [b, GL_TEXTURE_CUBE_MAP]
      - glActiveTexture: [GL_TEXTURE1]
      - new_texture: [c, GL_TEXTURE_2D]
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $b]
      - glActiveTexture: [GL_TEXTURE0]
      - glBindTexture: [GL_TEXTURE_2D, $a]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - glDeleteTextures: [4, [$a, 0, $b, $c]]
      - for: {unit: [1, $units - 1]}
        do:
          - glActiveTexture: [GL_TEXTURE0 + $unit]
          - state_is: [GL_TEXTURE_BINDING_2D, 0]
          - state_is: [GL_TEXTURE_BINDING_CUBE_MAP, 0]

  - name: next_texture_has_no_images
    about: A texture made after a deletion has none of the old images, even where it gets the same name.
    covers: [behaviour.delete]
    matrix: {target: $drawable_targets}
    api: [glcore, gles2, gles3]
    steps:
      - new_texture: [tex, $target.bind]
      - fill: [$target, 1]
      - glDeleteTextures: [1, [$tex]]
      - new_texture: [next, $target.bind]
      - filters: [$target.bind, GL_NEAREST, GL_NEAREST]
      - draw: {target: $target.face, size: [4, $target.rows], is: black}

  - name: detaches_any_image
    about: Any level, face or layer is detached, and the attachment point goes back to its initial state.
    covers: [behaviour.delete-detaches]
    api: [gl, glcore, gles3]
    needs: es or gl >= 3.0
    matrix: {target: $drawable_targets}
    steps:
      - new_texture: [other, $target.bind]
      - new_texture: [tex, $target.bind]
      - fill: [$target, 1]
      - attach: [fbo, GL_FRAMEBUFFER, GL_TEXTURE_2D, 0]
      - if: $target.dims == 1
        then:
          - glFramebufferTexture1D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $target.face, $tex, 1]
        else:
          - if: $target.dims == 3 or $target.bind == GL_TEXTURE_1D_ARRAY
            then:
              - glFramebufferTextureLayer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $tex, 1, 2]
            else:
              - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $target.face, $tex, 1 * $target.mipmapped]
      - attached_is: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE]
      - glDeleteTextures: [2, [$other, $tex]]
      - attached_is: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_NONE]
      - glGetFramebufferAttachmentParameteriv: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME]
        returns: 0
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT

  - name: detaches_from_one_binding
    about: A framebuffer bound only for reading, or only for drawing, loses the texture.
    covers: [behaviour.delete-detaches]
    api: [gl, glcore, gles3]
    needs: es or gl >= 3.0 or GL_ARB_framebuffer_object
    matrix: {point: [GL_READ_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER]}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - attach: [fbo, $point, GL_TEXTURE_2D, $tex]
      - glDeleteTextures: [1, [$tex]]
      - attached_is: [$point, GL_COLOR_ATTACHMENT0, GL_NONE]

  - name: renderbuffer_of_the_same_name_stays
    about: Deleting a texture does not detach a renderbuffer that has the same number.
    covers: [behaviour.delete-detaches]
    api: [gles2, gles3, gl]
    needs: es or gl >= 3.0 or GL_ARB_framebuffer_object
    steps:
      - glGenRenderbuffers: [1]
        as: id
      - glBindRenderbuffer: [GL_RENDERBUFFER, $id]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA4, 4, 4]
      - attach: [fbo, GL_FRAMEBUFFER, GL_TEXTURE_2D, 0]
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $id]
      - glBindTexture: [GL_TEXTURE_2D, $id]
      - glDeleteTextures: [1, [$id]]
      - attached_is: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER]

  - name: last_attachment_frees_no_name
    about: Two framebuffers each hold a deleted texture, and letting go of it spares the name's new owner.
    covers: [behaviour.delete-keeps-attached, behaviour.delete]
    needs: es or gl >= 3.1
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - attach: [first, GL_FRAMEBUFFER, GL_TEXTURE_2D, $tex]
      - need_complete: []
      - attach: [second, GL_FRAMEBUFFER, GL_TEXTURE_2D, $tex]
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - glDeleteTextures: [1, [$tex]]
      - state_is: [GL_TEXTURE_BINDING_2D, 0]
      - if: core
        then:
          - glGenTextures: [1]
            as: tex
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - parameters_are_initial: [GL_TEXTURE_2D]
      - fill: [$flat, 2]
      - glDeleteFramebuffers: [1, [$first]]
      - glBindFramebuffer: [GL_FRAMEBUFFER, $second]
      - glReadPixels: [0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 1}
      - glDeleteFramebuffers: [1, [$second]]
      - is_texture: [$tex, GL_TRUE]
      - shows: [$flat, 2]

  - name: pending_work_outlives_its_source
    about: A partial copy is whole, though its source and framebuffer are deleted at once.
    covers: [behaviour.delete]
    needs: es or gl >= 3.0 or GL_ARB_framebuffer_object
    steps:
      - new_texture: [source, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - attach: [reader, GL_FRAMEBUFFER, GL_TEXTURE_2D, $source]
      - need_complete: []
      - new_texture: [copy, GL_TEXTURE_2D]
      - fill: [$flat, 2]
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 2, 0, 0, 3, 2]
      - glDeleteFramebuffers: [1, [$reader]]
      - glDeleteTextures: [1, [$source]]
      - new_texture: [next, GL_TEXTURE_2D]
      - fill: [$flat, 3]
      - glBindTexture: [GL_TEXTURE_2D, $copy]
      - draw: {size: [4, 4], is: {layers: [{pattern: 2}, {pattern: 1, at: [1, 2], size: [3, 2]}]}}

  - name: deleted_name_starts_afresh
    about: On every target, binding a deleted name makes a texture with the initial parameters.
    covers: [behaviour.delete]
    api: [gl, gles2, gles3]
    steps:
      - for: {target: $kinds}
        do:
          - if: $target.when and $target.mipmapped
            then:
              - new_texture: [tex, $target.bind]
              - change_parameters: [$target.bind]
              - glDeleteTextures: [1, [$tex]]
              - glBindTexture: [$target.bind, $tex]
              - is_texture: [$tex, GL_TRUE]
              - parameters_are_initial: [$target.bind]
