# What only the compatibility profile has.
spec: texture_sweeps
api: [gl]

cases:
  - name: attribute_stack
    about: A pop restores the parameters and bindings, and leaves the images as the operations left them.
    covers: [state.transitions]
    sweep:
      dimensions:
        target: $any_target
        level: $any_level
        start: $any_start
        range: $any_range
        manner: $any_manner
        before: [plain, sample]
        push: [push_attrib]
        operation:
          - update
          - [define, define_larger, chain_smaller, chain_reformatted]
          - generate
          - [copy_in, copy_define, copy_image_in]
          - [clear, render]
          - raise_base
          - lower_max
          - [toggle_filter, sampler]
          - swizzle
        after: {nothing: plain, use: $uses}

  - name: legacy_formats
    about: Alpha, luminance and intensity images go through every command that takes them.
    covers: [state.transitions]
    sweep:
      strength: 2
      dimensions:
        target: $targets
        format: [luminance8_alpha8, alpha8, luminance8, intensity8, sluminance8_alpha8, alpha16, luminance32f_arb]
        shape: $shapes
        level: $levels
        source: $sources
        store: $stores
        history: [plain, immutable, sample, swizzle]
        manner: $any_manner
        operation: [update, define, copy_define, copy_in, generate, get_image, clear_tex_part, copy_image_in]

  - name: automatic_mipmaps
    about: With GENERATE_MIPMAP on, an update of the base level replaces the levels in range.
    covers: [behaviour.generation]
    sweep:
      strength: 2
      dimensions:
        target: $targets
        format: $formats
        history: $histories
        shape: $shapes
        range: $ranges
        source: $sources
        operation: [generate_automatically]
