# Each command that touches an image, over every legal combination of three values.
spec: texture_sweeps

define:
  # For the commands that drivers serve by the same code on both APIs.
  pairs_on_desktop: {glcore: 2, gles3: 3}

cases:
  - name: define
    about: TexImage or CompressedTexImage gives one level a new image.
    covers: [behaviour.definition]
    sweep:
      dimensions:
        target: $targets
        format: $formats
        history: $histories
        shape: $shapes
        level: $levels
        range: $ranges
        source: [plain, buffer, no_data]
        store: $stores
        manner: $any_manner
        operation: [[define, define, define_larger, define_smaller, define_reshaped, define_reformatted, chain_larger, chain_reshaped]]

  - name: storage
    about: TexStorage replaces every image.
    covers: [behaviour.definition]
    sweep:
      strength: $pairs_on_desktop
      dimensions:
        target: $targets
        format: $formats
        history: $histories
        shape: $shapes
        range: $ranges
        manner: $any_manner
        source: $any_source
        operation: [storage]

  - name: update
    about: TexSubImage or CompressedTexSubImage writes a region.
    covers: [behaviour.update]
    sweep:
      dimensions:
        target: $targets
        format: $formats
        history: $histories
        shape: $shapes
        level: $levels
        range: $ranges
        source: $sources
        store: $stores
        manner: $any_manner
        operation: [[update, update, update_whole]]

  - name: clear_tex
    about: ClearTexImage and ClearTexSubImage write one colour.
    covers: [behaviour.update]
    sweep:
      strength: $pairs_on_desktop
      dimensions:
        target: $targets
        format: $formats
        history: $histories
        shape: $shapes
        level: $levels
        range: $ranges
        source: $any_source
        manner: $any_manner
        operation: [[clear_tex, clear_tex_part, clear_tex_part]]

  - name: copy_define
    about: CopyTexImage gives one level a new image.
    covers: [behaviour.copy]
    sweep:
      strength: $pairs_on_desktop
      dimensions:
        target: $targets
        format: $formats
        history: $histories
        shape: $shapes
        level: $levels
        range: $ranges
        source: $any_source
        manner: $any_manner
        operation: [[copy_define, copy_define, copy_define_self]]

  - name: copy_update
    about: CopyTexSubImage copies into the texture, out of it, or within it.
    covers: [behaviour.copy]
    sweep:
      strength: $pairs_on_desktop
      dimensions:
        target: $targets
        format: $formats
        history: $histories
        shape: $shapes
        level: $levels
        range: $ranges
        source: $any_source
        manner: $any_manner
        operation: [[copy_in, copy_in, copy_out, copy_self]]

  - name: copy_image
    about: CopyImageSubData copies into the texture, out of it, or within it.
    covers: [behaviour.copy]
    sweep:
      dimensions:
        target: $targets
        format: $formats
        history: $histories
        shape: $shapes
        level: $levels
        range: $ranges
        manner: $any_manner
        operation: [[copy_image_in, copy_image_out, copy_image_self, copy_image_relay]]

  - name: blit
    about: BlitFramebuffer copies into the texture, out of it, or within it.
    covers: [behaviour.copy]
    sweep:
      strength: $pairs_on_desktop
      dimensions:
        target: $targets
        format: $formats
        history: $histories
        shape: $shapes
        level: $levels
        range: $ranges
        manner: $any_manner
        operation: [[blit_in, blit_out, blit_self, resolve]]

  - name: render
    about: A clear or a draw writes the attached image.
    covers: [behaviour.rendering]
    sweep:
      strength: $pairs_on_desktop
      dimensions:
        target: $targets
        format: $formats
        history: $histories
        shape: $shapes
        level: $levels
        range: $ranges
        manner: $any_manner
        operation: [[clear, clear_part, render, clear_layers, invalidate clear_part]]

  - name: generate
    about: GenerateMipmap replaces the levels in range.
    covers: [behaviour.generation]
    sweep:
      dimensions:
        target: $targets
        format: $formats
        history: $histories
        shape: $shapes
        level: $levels
        range: $ranges
        source: $any_source
        manner: $any_manner
        operation: [generate]

  - name: read_pixels
    about: ReadPixels reads an attached image.
    covers: [behaviour.read]
    sweep:
      strength: $pairs_on_desktop
      dimensions:
        target: $targets
        format: $formats
        history: $histories
        shape: $shapes
        level: $levels
        range: $ranges
        source: $sources
        store: $stores
        manner: $any_manner
        operation: [read_pixels]

  - name: get_image
    about: The GetTexImage family reads an image or a part of it.
    covers: [behaviour.read]
    api: [glcore]
    sweep:
      dimensions:
        target: $targets
        format: $formats
        history: $histories
        shape: $shapes
        level: $levels
        range: $ranges
        source: $sources
        store: $stores
        manner: $any_manner
        operation: [[get_image, get_part, get_blocks]]
