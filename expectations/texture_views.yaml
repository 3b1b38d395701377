format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: glTextureView crashes on a view of no levels
    reason: >-
      GL 4.5 and 4.6 §8.18 give INVALID_OPERATION for a view of no levels or no layers. Mesa has no such check,
      and crashes.
    failures:
      - steps: ["glTextureView: crash"]
        cases: ["*.texture_views.errors.empty"]
  - drivers: [mesa]
    title: glTextureView crashes when a first level wraps around
    reason: >-
      GL 4.5 §8.18 and OES_texture_view give INVALID_VALUE for a first level or layer past the original's last.
      Mesa adds the original's own offset first, so the sum wraps around and it crashes.
    failures:
      - steps: ["glTextureView: crash"]
        cases: ["*.texture_views.errors.first_level_and_layer_do_not_wrap"]
  - drivers: [mesa]
    title: glGenerateMipmap on a view of one layer overwrites the other layers
    reason: >-
      By GL 4.5 §8.18 and OES_texture_view, only the chosen levels and layers are part of a view.
      Mesa reduces every layer of the data store.
    failures:
      - steps: ["texels: wrong texels x5"]
        cases: ["*.texture_views.contents.generate_in_the_view"]
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+view*-switch-generate*"
  - drivers: [mesa]
    title: A view of emulated ETC2 or ASTC loses updates, and swaps red and blue as sRGB
    reason: >-
      By GL 4.5 §8.18 and OES_texture_view, a view shares its data store and reads it in its own format. Where
      Mesa decodes the blocks itself, an update through a view does not show in the original, and an sRGB view
      has red and blue swapped.
    failures:
      - steps: ["draw: wrong texels x2"]
        cases:
          - "*.texture_views.formats.compressed.*etc2*"
          - "*.texture_views.formats.compressed.*astc*"
      - steps: ["*: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+*etc2*-view*"
          - "*.texture_sweeps.*+*eac-view*"
          - "*.texture_sweeps.*+*astc*-view*"
  - drivers: [softpipe]
    title: An array view is sampled without its first layer
    reason: >-
      By ARB_texture_view and OES_texture_view, a view's layers count from its first. softpipe samples a
      two-dimensional array view at the data store's layer numbers.
    failures:
      - steps: ["draw: wrong texels x2"]
        cases:
          - "*.texture_views.contents.layers_on_another_target.*.texture_2d_array"
          - "*.texture_views.state.view_of_a_view"
      - steps: ["draw: wrong texels x*"]
        cases:
          - "*.texture_sweeps.*+texture_*_array-view*"
  - drivers: [zink]
    title: A clear through a view in another format leaves zeros in the original
    reason: >-
      By GL 4.6 §8.18 and OES_texture_view, what is written through a view is in the shared data store. After
      glClearBufferuiv on an RG16UI view, zink reads zeros from the RGBA8 original.
    failures:
      - steps: ["texels: wrong texels"]
        cases: ["*.texture_views.formats.written_in_the_views_format"]
  - drivers: [mesa]
    title: glCopyTexSubImage into a view converts to the original's format
    reason: >-
      By GL 4.6 §8.18 and §8.6, a copy converts to the internal format of the image that it updates, which is the view's.
      Mesa writes the texels in the format of the data store.
    failures:
      - steps: ["glGetTexImage: wrong texels"]
        cases:
          - "glcore.texture_views.format_commands.copy_into.floats_as_colours"
          - "glcore.texture_views.format_commands.copy_into.integers_as_colours"
      # virgl's host refuses the blit from colours to integers, and the connection ends.
      - steps: ["glGetTexImage: crash"]
        cases:
          - "glcore.texture_views.format_commands.copy_into.integers_as_colours"
  - drivers: [mesa]
    title: A view of a rectangle texture starts with a mipmap filter and GL_REPEAT
    reason: >-
      GL 4.6 §8.22 starts a rectangle texture with LINEAR and CLAMP_TO_EDGE, and §8.10 refuses mipmap filters and repeating
      wraps for it. Mesa gives a view the initial values of the other targets.
    failures:
      - steps: ["glGetTexParameteriv: wrong value x3", "glGetTexParameterfv: wrong value x3"]
        cases: ["glcore.texture_views.initial_parameters.rectangle"]
  - drivers: [virgl]
    title: Using one layer as an attachment in another format aborts the program
    reason: >-
      GL 4.6 §9.2.8 and ES 3.2 §9.2.8 attach any layer or slice, also of a view in another format, or of an sRGB
      texture while FRAMEBUFFER_SRGB is disabled. virglrenderer makes a view of that layer alone on the host. The
      host's GL refuses such a view of a 3D texture or a cube map array, and that of another array is attached by the
      original's layer number, which it lacks. The connection ends, and the next call that needs the host aborts.
    failures:
      - steps: ["texels: crash"]
        cases:
          - "*.texture_sweeps.*+texture_3d-view_reformatted"
          - "*.texture_sweeps.*+texture_cube_map_array-view_reformatted"
      - steps: ["draw: crash"]
        cases:
          - "glcore.texture_sweeps.*+texture_1d_array-srgb8_alpha8-clear_part"
          - "glcore.texture_sweeps.*+texture_2d_array-srgb8_alpha8-clear"
      - steps: ["glReadPixels: crash"]
        cases:
          - "glcore.texture_sweeps.*+texture_cube_map_array-srgb8_alpha8-attach"
