# How `glvet explore` recognises known deviations: under the id of a case that shows one, the sets of
# traits of which a finding must have all. docs/explore.md explains them.
format: 1
sequences:
  gles2.angle_texture_usage.errors.unknown_usage_is_rejected.texparameterf.texture_2d:
    - ["glTexParameter (illegal usage): GL_INVALID_ENUM"]

  gles2.egl_image.create.level_past_the_last.cube_map:
    - ["eglCreateImageKHR (no such level): EGL_BAD_PARAMETER"]
  gles2.egl_image.create.no_context.cube_map:
    - ["eglCreateImageKHR (no context): crash"]
  gles2.egl_image.create.source_is_taken:
    - ["eglCreateImageKHR (already a sibling): EGL_SUCCESS"]
  gles2.egl_image.create.incomplete_with_other_levels.cube_map.0:
    - ["eglCreateImageKHR (incomplete texture): EGL_SUCCESS"]
  gles2.egl_image.create.not_a_renderbuffer:
    - ["eglCreateImageKHR (no such renderbuffer): EGL_BAD_ALLOC"]
  gles3.egl_image.create.slice_past_the_depth.0:
    - ["eglCreateImageKHR (no such slice): *"]
  gles2.egl_image.respecify.source_is_redefined.8:
    - [wrong texels, respecified source]
  gles2.egl_image.respecify.target_is_copied_over:
    - [wrong texels, respecified target]
  gles2.egl_image.respecify.mipmapped_target_keeps_its_texels.uploaded:
    - [wrong texels, respecified target, lower level]
  gles2.egl_image.respecify.mipmapped_target_spares_the_source.generated:
    - [wrong texels, respecified target, glGenerateMipmap]
  gles2.egl_image.sources.other_images_are_not_written.level_1:
    - [wrong texels, glEGLImageTargetTexture, lower level, "gl*TexSubImage"]
  gles2.egl_image.sources.every_level.mixed:
    - [wrong texels, "glEGLImageTarget*", lower level]
  gles3.egl_image.siblings.renderbuffer_target.slice:
    - [wrong texels, glEGLImageTargetRenderbufferStorageOES, GL_TEXTURE_3D]
  gles3.egl_image.siblings.texture_target_is_sampled.slice:
    - [wrong texels, glEGLImageTargetTexture, GL_TEXTURE_3D]
  gles2.egl_image.targets.immutable_texture:
    - ["glEGLImageTargetTexture (immutable texture): GL_NO_ERROR"]
  gles2.egl_image.targets.texture_from_a_destroyed_image:
    - ["*: crash", "glEGLImageTarget* (no such image)"]
    - ["glEGLImageTarget* (no such image): *"]
  gles3.egl_image.sequences.redefined_source_keeps_its_other_level:
    - [wrong texels, respecified source, glTexParameter GL_TEXTURE_BASE_LEVEL]
  gles3.egl_image.sequences.redefined_source_keeps_its_other_faces:
    - [wrong texels, respecified source, GL_TEXTURE_CUBE_MAP]
  gles3.egl_image.sequences.redefined_base_keeps_the_chain:
    - [wrong texels, respecified source, lower level]
  gles3.egl_image.sequences.two_levels_are_exported:
    - ["*: crash", second image of a texture]
  gles3.egl_image.sequences.stated_context_is_not_current:
    - [wrong texels, image of a context that is not current]
    - ["*: crash", image of a context that is not current]
  gles3.egl_image.sequences.level_follows_another_textures_upload:
    - [wrong texels, "glEGLImageTarget*", image of a lower level]

  gl.prioritize_textures.lists.negative_count_is_an_error.compile:
    - ["glPrioritizeTextures (negative count): GL_NO_ERROR", glNewList]
    - ["glCallList (negative count): GL_NO_ERROR"]
  gl.prioritize_textures.parameter.integer_is_normalised.texparameteri:
    - ["glGetTexParameter GL_TEXTURE_PRIORITY: wrong result", integer priority]
  gl.prioritize_textures.parameter.integer_query_rounds.quarter:
    - ["glGetTexParameter GL_TEXTURE_PRIORITY: wrong result", "glGetTexParameter*iv"]

  gles3.texture_images.copy.empty_image.texture_2d:
    - [glCopyTexImage, empty image]
  gl.texture_images.attachment.rendered_texels_survive_new_levels.cube_map:
    - [wrong texels, "glFramebufferTexture", glGenerateMipmap]
  gl.texture_images.errors.copy_without_read_buffer.cube_map:
    - ["glCopyTexImage (*): crash", glReadBuffer]
    - ["glCopyTexImage (no read buffer): crash"]
  gles2.texture_images.errors.sub_copy_adds_no_component.cube_map:
    - ["glCopyTexSubImage (copy adds a channel): GL_NO_ERROR"]
  gles3.texture_images.errors.region_overflow.texture_2d:
    - ["gl*TexSubImage (region leaves the image): *", huge offset]
  glcore.texture_images.completeness.base_level_beyond_the_limit.texture_2d:
    - ["draw: crash", glTexParameter GL_TEXTURE_BASE_LEVEL]
  gl.texture_images.legacy.border_is_part_of_the_image.texture_2d:
    - [border]
  gles3.texture_images.pixel_store.es3_packs_no_volumes.pack_skip_images:
    - ["gl* (unknown parameter): *", GL_PACK_SKIP_IMAGES]
    - ["gl* (unknown parameter): *", GL_PACK_IMAGE_HEIGHT]
  glcore.texture_images.pixel_store.fraction_sets_a_flag:
    - [glPixelStoref, fraction]
  glcore.texture_images.pixel_store.get_image_into_a_buffer.array_2d.everything.one_byte_short:
    - ["glGetTexImage (past the buffer's end): GL_NO_ERROR"]
  glcore.texture_images.pixel_store.volume_modes_are_ignored_by_flat_reads.array_1d:
    - [glGetTexImage, GL_TEXTURE_1D_ARRAY, glPixelStore GL_PACK_IMAGE_HEIGHT]
  gl.texture_images.queries.level_query_errors.array_1d.gettexlevelparameterfv:
    - ["glGetTexLevelParameter (*): wrong result", glGetTexLevelParameterfv]
  gl.texture_images.upload.levels_survive_a_resized_base.cube_map:
    - [wrong texels, levels that disagree]
  gles3.texture_images.sequences.shorter_chain_spares_the_last_level:
    - [wrong texels, glGenerateMipmap, levels that disagree]
  gl.texture_images.sequences.full_channel_fills_an_unsigned_int:
    - [wrong texels, glGetTexImage, GL_UNSIGNED_INT]
  gl.texture_images.sequences.bytes_are_swapped_behind_skipped_pixels:
    - [glPixelStore GL_UNPACK_SWAP_BYTES, "glPixelStore GL_UNPACK_SKIP_*"]
  gles3.texture_images.sequences.image_below_a_distant_base_level:
    - ["glCallList: crash", glTexParameter GL_TEXTURE_BASE_LEVEL, "glTexImage*"]
    - ["gl*TexImage: crash", glTexParameter GL_TEXTURE_BASE_LEVEL]
  gl.texture_images.sequences.generation_from_a_thin_base_level:
    - [wrong texels, thin base level]
    - ["gl*TexSubImage: GL_INVALID_OPERATION", thin base level]
  gl.texture_images.sequences.level_survives_an_odd_base:
    - [wrong texels, glGetTexImage, odd size above a level]
  gles3.texture_images.sequences.bytes_are_packed_at_any_offset:
    - [wrong texels, glReadPixels, offset within a word]
  gl.texture_images.sequences.cube_proxy_runs_at_once:
    - ["glGetTexLevelParameter: wrong result", glNewList, GL_TEXTURE_CUBE_MAP]
  gl.texture_images.sequences.every_row_is_swapped_whatever_the_image_height:
    - [glPixelStore GL_UNPACK_SWAP_BYTES, image height of a flat image]
  glcore.texture_images.sequences.row_array_is_resized_from_a_buffer:
    - [wrong texels, GL_TEXTURE_1D_ARRAY, glBindBuffer, lower level]
  gles3.texture_images.sequences.faces_survive_an_odd_level_of_another:
    - [wrong texels, GL_TEXTURE_CUBE_MAP, levels that disagree]
  gles3.texture_images.sequences.flat_image_is_taller_than_the_image_height:
    - [wrong texels, image height of a flat image]
    - ["gl*Image: crash", image height of a flat image]
  gles3.texture_images.sequences.update_below_the_base_level:
    - ["*: crash", update below the base level]
    - ["*: hang", update below the base level]
  gl.texture_images.sequences.overlapping_rows_are_swapped:
    - [glPixelStore GL_UNPACK_SWAP_BYTES, rows that overlap]
  gles3.texture_images.sequences.missing_level_replaces_a_float_attachment:
    - ["*: crash", attached image is missing, "GL_*FLOAT"]
  gles3.texture_images.sequences.copy_over_a_like_image_keeps_the_sizes:
    - ["glCopyTexImage (copy changes the sizes): GL_NO_ERROR", image like the old one]
  gl.texture_images.sequences.level_survives_a_base_in_another_order:
    - [wrong texels, redefined above a level, GL_BGRA]
  gles3.texture_images.sequences.narrow_array_with_two_levels_is_attached:
    - ["glCheckFramebufferStatus: wrong result", GL_TEXTURE_2D_ARRAY, lower level]
  gl.texture_images.sequences.faces_come_in_different_orders:
    - [wrong texels, GL_TEXTURE_CUBE_MAP, GL_BGRA]

  gl.texture_objects.conversions.float_enums_are_rounded.texparameterfv:
    - [fraction in a vector of integers]
  gles2.texture_objects.deletion.reused_name_is_another_texture:
    - [glDeleteTextures, reused name]
  gl.texture_objects.errors.bad_swizzle_vector.last:
    - [glTexParameter (illegal value), GL_TEXTURE_SWIZZLE_RGBA]
  gles3.texture_objects.errors.es_has_no_swizzle_vector:
    - ["glTexParameter (unknown parameter)", GL_TEXTURE_SWIZZLE_RGBA]
    - ["gl*TexParameter (unknown parameter): *", GL_TEXTURE_SWIZZLE_RGBA]
  gl.texture_objects.legacy.border_is_compiled.integers:
    - [glNewList, glTexParameter GL_TEXTURE_BORDER_COLOR, glTexParameteriv]
  gl.texture_objects.redefinition.parameters_survive_a_new_shape.texture_cube_map:
    - ["gl*TexImage: crash", GL_TEXTURE_CUBE_MAP, glTexParameter GL_GENERATE_MIPMAP]
  gles3.texture_objects.sequences.colour_texture_is_not_compared:
    - [draw, glTexParameter GL_TEXTURE_COMPARE_MODE]
  gl.texture_objects.sequences.fraction_turns_generation_on:
    - [glTexParameter GL_GENERATE_MIPMAP, glTexParameterf, fraction]
  glcore.texture_objects.sequences.rectangle_takes_a_maximum_level:
    - ["glTexParameter GL_TEXTURE_MAX_LEVEL: GL_INVALID_VALUE", GL_TEXTURE_RECTANGLE]
  gl.texture_objects.sequences.compiled_scalar_border_is_refused:
    - ["glTexParameter (vector as a scalar): GL_NO_ERROR", glNewList]
    - ["glCallList (vector as a scalar): GL_NO_ERROR"]
  gl.texture_objects.sequences.compiled_float_is_rounded:
    - [glNewList, glTexParameterf, fraction]
  gl.texture_objects.sequences.clamp_picks_the_filter_without_mipmaps:
    - [wrong texels, "glTexParameter GL_TEXTURE_M*_LOD", no mipmap filter]
  gles3.texture_objects.sequences.maximum_level_and_swizzle_change_together:
    - [wrong texels, glTexParameter GL_TEXTURE_MAX_LEVEL, "glTexParameter GL_TEXTURE_SWIZZLE_*"]
  glcore.texture_objects.sequences.rectangle_is_magnified:
    - [wrong texels, draw, GL_TEXTURE_RECTANGLE, "GL_TEXTURE_M*_FILTER"]

  gl.texture_sharing.changes.immutable_storage:
    - [wrong texels, glTexStorage, shared]
  gl.texture_sharing.groups.default_textures_are_private.cube_map:
    - [default texture in a share group]

  gles3.copy_image.errors.region.texture_cube_map:
    - ["glCopyImageSubData (region leaves the image): crash"]
  gles3.texture_views.contents.generate_in_the_view:
    - [wrong texels, glTextureView, glGenerateMipmap]
  gles3.texture_clear.contents.base_level_has_no_image:
    - ["*: crash", "glClearTex*", glTexParameter GL_TEXTURE_BASE_LEVEL]
  gles3.texture_clear.contents.formats.srgb8_alpha8:
    - [wrong texels, "glClearTex*", GL_SRGB8_ALPHA8]
  gles3.texture_clear.errors.region_overflow:
    - ["glClearTexSubImage (region leaves the image): *", huge offset]

  gl.texture_storage.state.base_level_is_clamped.core.texture_2d.before:
    - [glTexStorage, "glTexParameter GL_TEXTURE_*_LEVEL"]
  gl.texture_storage.state.other_levels_are_reset.core.texture_2d:
    - [glTexStorage, storage over other levels]
  gl.texture_storage.sequences.storage_replaces_a_sampled_image:
    - [wrong texels, draw, storage over an image]
  gl.texture_storage.sequences.tall_cube_map_has_room_for_its_levels:
    - ["glTexStorage (face not square): GL_INVALID_OPERATION"]
