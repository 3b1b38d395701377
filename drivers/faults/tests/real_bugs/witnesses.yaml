# For each bug of src/bugs/real, under its name: a short program that shows it.
api: [gles3]
define:
  mipmap_of_four:
    steps:
      - new_texture: {min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - tex_image: {size: [4, 4], data: red}
      - tex_image: {level: 1, size: [2, 2], data: green}
      - tex_image: {level: 2, size: [1, 1], data: blue}
cases:
  - name: copy_empties_multisample_renderbuffers
    steps:
      - new_renderbuffer: {as: to}
      - glRenderbufferStorageMultisample: [GL_RENDERBUFFER, 4, GL_RGBA8, 4, 4]
      - new_renderbuffer: {as: from}
      - glRenderbufferStorageMultisample: [GL_RENDERBUFFER, 4, GL_RGBA8, 4, 4]
      - new_framebuffer: {}
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $from]
      - clear_to: {red: 1}
      - glCopyImageSubData: [$from, GL_RENDERBUFFER, 0, 0, 0, 0, $to, GL_RENDERBUFFER, 0, 0, 0, 0, 4, 4, 1]
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $to]
      - filled_texture: {size: [4, 4], internal_format: GL_RGBA8}
      - new_framebuffer: {as: resolved, target: GL_DRAW_FRAMEBUFFER}
      - framebuffer_texture: {texture: $tex, framebuffer: GL_DRAW_FRAMEBUFFER}
      - glBlitFramebuffer: [0, 0, 4, 4, 0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST]
      - texels: {texture: $tex, size: [4, 4], is: red}

  - name: cleared_layer_misses_a_wider_update
    steps:
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - tex_storage: {target: GL_TEXTURE_2D_ARRAY, size: [4, 4, 2]}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: GL_TEXTURE_2D_ARRAY, layer: 1}
      - clear_to: {red: 1}
      - tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, size: [4, 4, 2], data: green}
      - {glReadPixels: [0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: green}

  - name: odd_face_costs_the_other_faces
    steps:
      - nearest_texture: {target: GL_TEXTURE_CUBE_MAP}
      - for: {face: $library.cube_faces}
        do: [tex_image: {target: $face, size: [4, 4], data: green}]
      - draw: {target: GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, size: [4, 4], is: green}
      - tex_image: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_Y, size: [8, 8], data: red}
      - tex_image: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_Y, size: [4, 4], data: red}
      - draw: {target: GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, size: [4, 4], is: green}

  - name: draw_goes_to_replaced_storage
    steps:
      - nearest_texture: {}
      - tex_storage: {levels: 2, size: [4, 4]}
      - tex_sub_image: {size: [4, 4], data: green}
      - level_range: {base: 0, max: 0}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, level: 1}
      - clear_to: {red: 1}
      - glBindImageTexture: [0, $tex, 0, GL_FALSE, 0, GL_READ_ONLY, GL_RGBA8]
      - render: {size: [2, 2]}
      - {glReadPixels: [0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE], returns: green}

  - name: old_upload_overruns_a_smaller_array
    steps:
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - tex_image: {target: GL_TEXTURE_2D_ARRAY, size: [2, 2, 3], data: red}
      - tex_image: {target: GL_TEXTURE_2D_ARRAY, size: [2, 2, 1], data: green}
      - draw: {target: GL_TEXTURE_2D_ARRAY, size: [2, 2], is: green}

  - name: level_below_the_old_base_is_attached
    steps:
      - mipmap_of_four: {}
      - level_range: {base: 1}
      - draw: {size: [2, 2], is: green}
      - level_range: {base: 0}
      - texels: {texture: $tex, size: [4, 4], is: red}

  - name: generation_keeps_levels_of_the_old_base
    steps:
      - mipmap_of_four: {}
      - draw: {size: [4, 4], is: red}
      - tex_image: {size: [2, 2], data: yellow}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - draw: {size: [1, 1], lod: 1, is: yellow}

  - name: copy_from_a_slice_reads_the_first
    steps:
      - nearest_texture: {as: volume, target: GL_TEXTURE_3D}
      - tex_image: {target: GL_TEXTURE_3D, size: [4, 4, 2], data: {pattern: 1}}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $volume, target: GL_TEXTURE_3D, layer: 1}
      - nearest_texture: {}
      - copy_tex_image: {size: [4, 4]}
      - texels: {texture: $tex, size: [4, 4], is: {pattern: 1, from: [0, 0, 1]}}

  - name: level_past_the_mipmap_is_lost
    steps:
      - mipmap_of_four: {}
      - tex_image: {level: 3, size: [1, 1], data: yellow}
      - draw: {size: [4, 4], is: red}
      - level_range: {base: 3}
      - draw: {size: [1, 1], is: yellow}

  - name: immutable_base_above_max_is_incomplete
    steps:
      - nearest_texture: {}
      - tex_storage: {size: [4, 4]}
      - tex_sub_image: {size: [4, 4], data: green}
      - level_range: {base: 2, max: 1}
      - draw: {size: [4, 4], is: green}

  - name: copy_that_reshapes_its_source_is_lost
    steps:
      - mipmap_of_four: {}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - copy_tex_image: {level: 1, size: [4, 4]}
      - level_range: {base: 1, max: 1}
      - draw: {size: [4, 4], is: red}

  - name: copy_to_an_array_layer_crashes
    steps:
      - filled_texture: {as: source, size: [4, 4], data: green}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source}
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - tex_image: {target: GL_TEXTURE_2D_ARRAY, size: [4, 4, 2], data: red}
      - copy_tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, at: [0, 0, 1], size: [4, 4]}
      - draw: {target: GL_TEXTURE_2D_ARRAY, layer: 1, size: [4, 4], is: green}

  - name: texture_filter_decides_on_mipmaps
    steps:
      - new_texture: {}
      - tex_image: {size: [8, 8], data: green}
      - {glGenSamplers: [1], as: sampler}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glBindSampler: [0, $sampler]
      - draw: {size: [2, 2], is: green}

  - name: swizzle_of_the_old_format_stays
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: GL_ALPHA, format: GL_ALPHA, size: [4, 4], data: white}
      - draw: {size: [4, 4], is: black}
      - tex_image: {size: [4, 4], data: green}
      - draw: {size: [4, 4], is: green}

  - name: volume_keeps_storage_of_the_old_format
    steps:
      - nearest_texture: {target: GL_TEXTURE_3D}
      - tex_image: {target: GL_TEXTURE_3D, size: [2, 2, 2], data: red}
      - texels: {texture: $tex, target: GL_TEXTURE_3D, size: [2, 2], is: red}
      - tex_image: {target: GL_TEXTURE_3D, internal_format: GL_RGB565, format: GL_RGB, size: [2, 2, 2], data: green}
      - texels: {texture: $tex, target: GL_TEXTURE_3D, size: [2, 2], is: green}

  - name: ten_bit_pixels_crash_rgb5_a1
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: GL_RGB5_A1, type: GL_UNSIGNED_INT_2_10_10_10_REV, size: [2, 2], data: green}
      - draw: {size: [2, 2], is: green}

  - name: depth_array_layer_crashes_a_draw
    steps:
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - tex_storage: {target: GL_TEXTURE_2D_ARRAY, internal_format: GL_DEPTH_COMPONENT16, size: [4, 4, 2]}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: GL_TEXTURE_2D_ARRAY, layer: 1, attachment: GL_DEPTH_ATTACHMENT}
      - glClear: [GL_DEPTH_BUFFER_BIT]
      - draw: {target: GL_TEXTURE_2D_ARRAY, layer: 1, size: [4, 4], is: red}

  - name: image_unit_misses_a_level_one_texel_high
    api: [glcore]
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: GL_RGBA8, size: [2, 2], data: red}
      - tex_image: {internal_format: GL_RGBA8, level: 1, size: [1, 1], data: green}
      - glBindImageTexture: [0, $tex, 1, GL_FALSE, 0, GL_READ_ONLY, GL_RGBA8]
      - program:
          fragment: |
            #version 430
            layout(rgba8, binding = 0) readonly uniform image2D picture;
            out vec4 color;
            void main() { color = imageLoad(picture, ivec2(0)); }
        as: loader
      - new_renderbuffer: {internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $renderbuffer]
      - render: {size: [1, 1], program: $loader}
      - {glReadPixels: [0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: green}

  - name: converting_read_takes_the_newest_storage
    api: [glcore]
    steps:
      - nearest_texture: {}
      - tex_image: {size: [4, 4], data: red}
      - tex_image: {level: 1, size: [2, 2], data: green}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT], size: [4, 4], returns: red}

  - name: array_level_defined_early_is_lost
    api: [glcore]
    steps:
      - new_texture: {target: GL_TEXTURE_2D_ARRAY}
      - level_range: {target: GL_TEXTURE_2D_ARRAY, base: 0, max: 1}
      - tex_image: {target: GL_TEXTURE_2D_ARRAY, level: 1, size: [2, 2, 2], data: green}
      - tex_image: {target: GL_TEXTURE_2D_ARRAY, size: [4, 4, 2], data: red}
      - draw: {target: GL_TEXTURE_2D_ARRAY, lod: 1, size: [2, 2], is: green}

  - name: copy_to_a_lone_small_level_crashes
    steps:
      - filled_texture: {as: source, data: green}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source}
      - nearest_texture: {}
      - copy_tex_image: {level: 2, size: [1, 1]}
      - level_range: {base: 2}
      - draw: {size: [1, 1], is: green}

  - name: imported_image_samples_the_first_of_its_source
    steps:
      - mipmap_of_four: {}
      - eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, 1, EGL_IMAGE_PRESERVED_KHR, 1, EGL_NONE]]
        as: image
      - nearest_texture: {as: sibling}
      - glEGLImageTargetTexture2DOES: [GL_TEXTURE_2D, $image]
      - draw: {size: [2, 2], is: green}

  - name: generation_empties_a_short_immutable_mipmap
    steps:
      - nearest_texture: {}
      - tex_storage: {levels: 2, size: [8, 8]}
      - tex_sub_image: {size: [8, 8], data: green}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - draw: {size: [8, 8], is: green}

  - name: draw_keeps_the_old_buffer_range
    api: [glcore]
    steps:
      - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: 4, data: [255, 0, 0, 255], as: first}
      - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: 4, data: [0, 255, 0, 255], as: second}
      - new_texture: {target: GL_TEXTURE_BUFFER}
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_RGBA8, $first]
      - program:
          vertex: |
            void main() { gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0); }
          fragment: |
            uniform samplerBuffer texels;
            out vec4 color;
            void main() { color = texelFetch(texels, 0); }
        as: fetcher
      - new_renderbuffer: {internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $renderbuffer]
      - glViewport: [0, 0, 1, 1]
      - {glGenVertexArrays: [1], as: array}
      - glBindVertexArray: [$array]
      - glUseProgram: [$fetcher]
      - glDrawArrays: [GL_TRIANGLES, 0, 3]
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_RGBA8, $second]
      - glDrawArrays: [GL_TRIANGLES, 0, 3]
      - {glReadPixels: [0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: green}

  - name: array_of_no_rows_is_refused
    api: [glcore]
    steps:
      - new_texture: {target: GL_TEXTURE_1D_ARRAY}
      - tex_image: {target: GL_TEXTURE_1D_ARRAY, size: [4, 0], error: GL_NO_ERROR}

  - name: float_depth_is_not_clamped
    steps:
      - nearest_texture: {}
      - tex_image:
          {internal_format: GL_DEPTH_COMPONENT32F, format: GL_DEPTH_COMPONENT, type: GL_FLOAT, size: [2, 2], data: {floats: [1.5, 0, 0, 1]}}
      - draw: {format: GL_DEPTH_COMPONENT32F, size: [2, 2], is: red}

  - name: view_samples_past_its_last_level
    api: [glcore]
    steps:
      - patterned_storage: {}
      - {glGenTextures: [1], as: view}
      - glTextureView: [$view, GL_TEXTURE_2D, $tex, GL_RGBA8, 0, 1, 0, 1]
      - glBindTexture: [GL_TEXTURE_2D, $view]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - draw: {size: [$w, $h], lod: 2, is: {pattern: 1}}

  - name: cube_array_fallback_generates_nothing
    api: [glcore]
    steps:
      - new_texture: {target: GL_TEXTURE_CUBE_MAP_ARRAY}
      - tex_image: {target: GL_TEXTURE_CUBE_MAP_ARRAY, internal_format: GL_COMPRESSED_RGB_S3TC_DXT1_EXT, size: [8, 8, 6], data: green}
      - glGenerateMipmap: [GL_TEXTURE_CUBE_MAP_ARRAY]
      - draw: {target: GL_TEXTURE_CUBE_MAP_ARRAY, lod: 1, size: [4, 4], is: green}

  - name: empty_copy_runs_out_of_memory
    steps:
      - filled_texture: {as: source}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source}
      - nearest_texture: {}
      - copy_tex_image: {size: [0, 4], error: GL_NO_ERROR}

  - name: read_shows_drawn_channels_that_the_format_lacks
    api: [glcore]
    steps:
      - filled_texture: {internal_format: GL_RGB8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - clear_to: {green: 1, alpha: 0.5}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [8, 4], returns: green}
