id: texture_sweeps
title: Texture operations in combination
revision: OpenGL 4.6 and OpenGL ES 3.2, both of 5 May 2022
url: https://registry.khronos.org/OpenGL/
api: [glcore, gles3]
needs: es or gl >= 3.3

clauses:
  - id: behaviour.definition
    kind: behaviour
    section: GL 4.6 §8.5, §8.7, §8.19; ES 3.2 §8.5, §8.7, §8.18
    summary: A command that defines images gives them their size and texels, and changes no other image.
  - id: behaviour.update
    kind: behaviour
    section: GL 4.6 §8.6, §8.7, §8.21; ES 3.2 §8.6, §8.7
    summary: A command that updates or clears a region writes that region and nothing else.
  - id: behaviour.copy
    kind: behaviour
    section: GL 4.6 §8.6, §18.3; ES 3.2 §8.6, §16.2
    summary: A copy or blit writes the source's texels to the destination region, and nothing else.
  - id: behaviour.rendering
    kind: behaviour
    section: GL 4.6 §9.2.8; ES 3.2 §9.2.8
    summary: Clears and draws write the image that is attached, and no other.
  - id: behaviour.generation
    kind: behaviour
    section: GL 4.6 §8.14.4, §8.14.5; ES 3.2 §8.14.4
    summary: Mipmap generation replaces the levels after the base level up to the last in range, and no others.
  - id: behaviour.read
    kind: behaviour
    section: GL 4.6 §8.11.4, §18.2; ES 3.2 §16.1
    summary: A read-back gives the image's texels where the pack state says, and changes no image.
  - id: state.transitions
    kind: state
    section: GL 4.6 §2.1, §8.17; ES 3.2 §2.1, §8.17
    summary: Commands take effect in their order, so what an image holds and whether it is sampled follow from that order alone.

# In each dimension the first value is the plainest, and in each list of alternatives the first is
# legal wherever any is. Changing a dimension changes which sequences the sweeps that use it hold.
define:
  targets:
    flat: texture_2d
    cube: texture_cube_map
    volume: texture_3d
    array: texture_2d_array
    cube_array: texture_cube_map_array
    row: [texture_1d, texture_1d_array]
    rectangle: texture_rectangle

  formats:
    bytes: [rgba8, rgba8, r8, rg8, srgb8_alpha8]
    # Drivers often keep these in another format, and convert as texels come and go.
    emulated: [rgb8, rgb565, rgba4, rgb5_a1, rgb, luminance_alpha, alpha, luminance, srgb8, rgb16f, rgb9_e5, rgba8_snorm]
    wide: [rgba16f, r32f, rgba32f, rgb10_a2, r11f_g11f_b10f, rg16, rg16f]
    integer: [rgba8ui, r16i, rg32i, rgba32ui, rgb16ui]
    depth: [depth24_stencil8, depth_component16, depth_component32f, depth32f_stencil8, depth_component24, stencil_index8]
    compressed:
      - compressed_rgb8_etc2
      - compressed_rgba8_etc2_eac
      - compressed_signed_r11_eac
      - compressed_rgb_s3tc_dxt1_ext
      - compressed_rgba_s3tc_dxt5_ext
      - compressed_rg_rgtc2
      - compressed_rgba_bptc_unorm
      - compressed_rgba_astc_8x5

  shapes: {square: plain, empty: empty, thin: [thin, flat], odd: [odd, odd, wide], deep: deep}
  levels: [plain, inner_level, last_level]
  sources: [plain, buffer]
  stores: {plain: plain, aligned: [unaligned, wide_alignment, swap_bytes], skips: skips}
  ranges: {all: plain, raised: [base_raised, base_above], lowered: [max_lowered, one_level]}

  histories:
    fresh: [plain, backwards, unfilled, lone_level]
    immutable: [immutable, short_storage, immutable sample]
    sampled: [sample, backwards sample, lone_level sample, sample raise_base sample]
    written: [update sample update, clear, render, clear_part, attach, read_pixels, copy_in]
    moved: [sample chain_larger, sample define_smaller sample define, sample generate, sample chain_reformatted, sample storage]
    shared: [elsewhere sample, view switch, view_layer switch, view, export, export switch]

  # What differs from row to row without being covered.
  any_manner: [[plain, unfiltered, read_first, converted, by_name, unfiltered read_first, by_name converted]]
  any_target: [[plain, plain, texture_cube_map, texture_3d, texture_2d_array, texture_2d_array, texture_cube_map_array, texture_1d_array]]
  any_format: [[plain, plain, plain, rgb8, rgb8, luminance_alpha, rgba16f, rgba8ui, depth24_stencil8, compressed_rgb8_etc2, compressed_rgba_s3tc_dxt5_ext]]
  any_shape: [[plain, plain, odd, thin]]
  any_level: [[plain, plain, inner_level, inner_level, last_level]]
  any_start: [[plain, plain, immutable, lone_level, backwards, unfilled, short_storage]]
  any_range: [[plain, plain, plain, base_raised, max_lowered, one_level]]
  any_source: [[plain, plain, buffer]]
  # A use makes a driver commit to the texture as it is.
  uses: [sample, sample, sample, render, clear, read_pixels, attach]
