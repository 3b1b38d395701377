# Operations after each other, with and without a use of the texture between them.
# Drivers share this code between their APIs, so on desktop GL each order comes with only one choice of uses.
spec: texture_sweeps

define:
  operations:
    define: define
    resize: [define_larger, define_smaller, define_reshaped]
    misfit: [define_reformatted, define_empty, define_stray]
    rebuild: [chain_larger, chain_smaller, chain_reshaped, chain_reformatted]
    storage: storage
    copy_define: [copy_define, copy_define_self]
    generate: generate
    update: [update, update, update_whole]
    clear_tex: [clear_tex, clear_tex_part]
    copy: [copy_in, copy_self]
    copy_image: [copy_image_in, copy_image_self, copy_image_relay]
    copy_out: [copy_out, copy_image_out, blit_out, copy_out delete_other, copy_image_out switch delete_other]
    clear: [clear, clear_part, clear_layers]
    render: render
    blit: [blit_in, blit_self, resolve]
    invalidate: invalidate
    raise_base: [raise_base, raise_base, raise_base sample reset_range]
    lower_max: [lower_max, lower_max sample reset_range]
    filter: [toggle_filter, sampler]
    swizzle: swizzle
    bind_image: bind_image
    view: [view, view_layer, view_reformatted]
    into_view: [view switch, view_layer switch, view_reformatted switch, view switch delete_other]
    export: [export, export, export delete_other]
    into_sibling: [export switch, import, export switch delete_other, import delete_other]
    elsewhere: [elsewhere update, elsewhere sample, elsewhere clear, elsewhere define, elsewhere generate, elsewhere chain_larger]

  # Those that make a driver move a texture's memory, or see it in another way.
  moves:
    define: [define, copy_define]
    resize: [define_larger, define_smaller, define_reshaped, define_reformatted, define_empty]
    rebuild: [chain_larger, chain_smaller, chain_reshaped, chain_reformatted]
    storage: [storage, bind_image]
    generate: generate
    raise_base: raise_base
    range: [reset_range, lower_max, toggle_filter]
    party: [view switch, export, import, export switch, view_layer switch, view]

  between: {nothing: plain, use: $uses}

cases:
  - name: pairs
    about: Every operation works after every other.
    covers: [state.transitions]
    sweep:
      strength: {glcore: 2, gles3: 3}
      dimensions:
        target: $any_target
        format: $any_format
        level: $any_level
        shape: $any_shape
        start: $any_start
        range: $any_range
        source: $any_source
        manner: $any_manner
        before: [[plain, sample]]
        first: $operations
        between: $between
        second: $operations

  - name: moves
    about: Any three operations that move or reinterpret storage keep every image.
    covers: [state.transitions]
    sweep:
      strength: {glcore: 3, gles3: 5}
      dimensions:
        target: $any_target
        format: $any_format
        level: $any_level
        shape: $any_shape
        start: $any_start
        range: $any_range
        manner: $any_manner
        before: [[plain, sample, sample, clear, update]]
        first: $moves
        after_first: $between
        second: $moves
        after_second: $between
        third: $moves
        last: [[plain, plain, update, clear]]
