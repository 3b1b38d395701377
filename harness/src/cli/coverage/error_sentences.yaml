# Each sentence of chapter 8 that names an error, in the order of the text and in our own words. It stands
# beside the clause that holds it, as SPEC.CLAUSE, or beside the reason why none does.
GL 4.6:
  8:
    a texture command on a unit that has only coordinates: &coordinate_unit
      out_of_scope: It needs more coordinate sets than image units, which no known driver has.
    ActiveTexture of no unit: texture_objects.errors.active-unit
  8.1:
    GenTextures, negative count: texture_objects.errors.negative-count
    BindTexture, unknown target: texture_objects.errors.bind-target
    BindTexture, another target than the first: texture_objects.errors.bind-mismatch
    BindTextures, past the last unit: texture_objects.errors.bind-several-range
    BindTextures, negative count: texture_objects.errors.bind-several-count
    BindTextures, no texture: texture_objects.errors.bind-existing
    BindTextureUnit, no texture: texture_objects.errors.bind-existing
    CreateTextures, negative count: texture_objects.errors.negative-count
    DeleteTextures, negative count: texture_objects.errors.negative-count
    AreTexturesResident, negative count: prioritize_textures.errors.resident-negative-count
    AreTexturesResident, no texture: prioritize_textures.errors.resident-bad-name
    PrioritizeTextures, negative count: prioritize_textures.errors.negative-count
  8.2:
    GenSamplers, negative count: sampler_objects.errors.negative-count
    CreateSamplers, negative count: sampler_objects.errors.negative-count
    BindSampler, past the last unit: sampler_objects.errors.bind-unit
    BindSampler, no sampler: sampler_objects.errors.bind-name
    BindSamplers, past the last unit: sampler_objects.errors.multi-bind-range
    BindSamplers, negative count: sampler_objects.errors.multi-bind-count
    BindSamplers, no sampler: sampler_objects.errors.multi-bind-name
    SamplerParameter, no sampler: sampler_objects.errors.set-name
    SamplerParameter, unknown parameter: sampler_objects.errors.set-pname
    SamplerParameter, a vector through a scalar command: sampler_objects.errors.set-vector
    SamplerParameter, illegal value: sampler_objects.errors.set-value
    DeleteSamplers, negative count: sampler_objects.errors.negative-count
  8.3:
    GetSamplerParameter, no sampler: sampler_objects.errors.get-name
    GetSamplerParameter, unknown parameter: sampler_objects.errors.get-pname
  8.4.1:
    PixelStore, unknown mode: texture_images.errors.pixel-store
    PixelStore, value out of range: texture_images.errors.pixel-store
  8.4.2:
    the imaging subset where it is not offered: &imaging
      out_of_scope: The imaging subset is optional, and its tables and filters are no textures.
  8.4.3:
    PixelTransfer, unknown mode: texture_images.errors.pixel-transfer
    PixelTransfer, value out of range:
      out_of_scope: Every mode takes every value of its type.
    PixelMap, negative size: texture_images.errors.pixel-map
    PixelMap, unknown map: texture_images.errors.pixel-map
    PixelMap, size out of range: texture_images.errors.pixel-map
    PixelMap, an index map whose size is no power of two: texture_images.errors.pixel-map
    PixelMap from a buffer that is short or misaligned:
      {sentences: 2, out_of_scope: "The transfer is between a buffer and a map, and touches no texture."}
    GetPixelMap into too little room or a misaligned buffer:
      {sentences: 4, out_of_scope: "The transfer is between a map and memory, and touches no texture."}
    colour tables: {<<: *imaging, sentences: 16}
    convolution filters: {<<: *imaging, sentences: 15}
    histograms: {<<: *imaging, sentences: 7}
    the minmax table: {<<: *imaging, sentences: 5}
  8.4.4:
    integer pixels of a floating-point type: texture_images.errors.format-mismatch
    a bitmap that holds no indices: texture_images.errors.bitmap
    unpacking past the end of the buffer: texture_images.errors.buffer-range
    a misaligned offset into the buffer: texture_images.errors.buffer-alignment
    a packed type with a format of other components: texture_images.errors.format-mismatch
  8.5:
    depth or stencil on a target that holds neither: texture_images.errors.format-mismatch
    TexImage, unknown target: texture_images.errors.target
    TexImage, negative level: texture_images.errors.level
    TexImage, negative size: texture_images.errors.negative-size
    TexImage, size above the limit: texture_images.errors.too-large
    TexImage, smaller than its own border: texture_images.errors.smaller-than-border
    TexImage3D, no whole square cubes: texture_images.errors.cube-not-square
    TexImage2D, a face that is not square: texture_images.errors.cube-not-square
    TexImage2D, a rectangle above level 0: texture_images.errors.level
    TexImage, border out of range: texture_images.errors.border
    TexImage2D, a rectangle with a border: texture_images.errors.border
    TexImage, unknown internal format: texture_images.errors.internal-format
    TexImage, a compressed format that GL does not encode: texture_compression.errors.no-encoder
    TexImage, integer on one side only: texture_images.errors.format-mismatch
    TexImage3D, a compressed format with a border or on another target: texture_compression.errors.format-target
    TexImage2D, a compressed format with a border or on another target: texture_compression.errors.format-target
    CompressedTexImage1D, a specific format: texture_compression.errors.one-dimensional
    TexImage, depth on one side only: texture_images.errors.format-mismatch
    TexImage, stencil on one side only: texture_images.errors.format-mismatch
    TexImage, past the end of the buffer: texture_images.errors.buffer-range
  8.6:
    CopyTexImage, unknown target: texture_images.errors.target
    CopyTexImage, unknown internal format: texture_images.errors.internal-format
    CopyTexImage, a compressed format that GL does not encode: texture_compression.errors.no-encoder
    CopyTexImage, a face that is not square: texture_images.errors.cube-not-square
    CopyTexImage, a kind of data that the framebuffer lacks: texture_images.errors.copy-kind
    CopyTexImage, negative size: texture_images.errors.negative-size
    an update of a compressed image away from its origin: texture_compression.errors.block-alignment
    an update of a compressed image that cuts a block: texture_compression.errors.block-alignment
    an update, unknown target: texture_images.errors.target
    an update by name, no texture: texture_images.errors.by-name
    an update by name, a texture of another target: texture_images.errors.by-name-target
    an update by name, an incomplete cube map: texture_images.errors.by-name-cube
    an update, negative size: texture_images.errors.negative-size
    an update, level out of range: texture_images.errors.level
    an update, a rectangle above level 0: texture_images.errors.level
    an update, a region outside the image: texture_images.errors.region
    a copy from an incomplete framebuffer: texture_images.errors.copy-incomplete-framebuffer
    a copy from no colour buffer, or a multisampled one: texture_images.errors.copy-no-read-buffer
    an update of a compressed rectangle:
      out_of_scope: No command can give a rectangle texture those formats.
  8.7:
    CompressedTexImage, a rectangle: texture_compression.errors.target
    CompressedTexImage, no specific format: texture_compression.errors.internal-format
    CompressedTexImage, negative size: texture_compression.errors.negative-size
    CompressedTexImage, past the end of the buffer: texture_compression.errors.buffer-range
    CompressedTexImage, wrong number of bytes: texture_compression.errors.image-size
    CompressedTexImage, a skip that cuts a block: texture_compression.errors.block-skips
    CompressedTexImage, wrong number of bytes under the block modes: texture_compression.errors.image-size
    CompressedTexImage, against a rule of the format: texture_compression.errors.format-target
    CompressedTexImage1D, a specific format: texture_compression.errors.one-dimensional
    CompressedTexImage2D, ETC or RGTC with a border: texture_compression.errors.border
    CompressedTexImage3D, ETC or RGTC with a border or on another target: texture_compression.errors.format-target
    CompressedTexImage, BPTC with a border: texture_compression.errors.border
    CompressedTexSubImage, a rectangle: texture_compression.errors.target
    a compressed update by name, no texture: texture_compression.errors.by-name
    a compressed update by name, a rectangle: texture_compression.errors.by-name
    a compressed update, a generic format: texture_compression.errors.internal-format
    a compressed update, another format than the image has: texture_compression.errors.update-format
    a compressed update, negative size: texture_compression.errors.negative-size
    a compressed update, wrong number of bytes: texture_compression.errors.image-size
    a compressed update, against a rule of the format: texture_compression.errors.format-target
    a compressed update of part of an image, beyond what the format allows: texture_compression.errors.block-alignment
    a compressed update in one dimension: texture_compression.errors.one-dimensional
    a compressed update of ETC, RGTC or BPTC with a border:
      {sentences: 2, out_of_scope: No command can give those formats a border.}
    a compressed update of ETC or RGTC on another target: texture_compression.errors.format-target
    a compressed update that cuts a block: texture_compression.errors.block-alignment
  8.8:
    unknown target: texture_multisample.errors.target
    negative size: texture_multisample.errors.too-small
    no samples: texture_multisample.errors.zero-samples
    a side above the limit: texture_multisample.errors.too-large
    layers above the limit: texture_multisample.errors.too-many-layers
    a format that is not renderable: texture_multisample.errors.format
    more samples than the format has: texture_multisample.errors.too-many-samples
    an immutable texture: texture_multisample.errors.immutable
  8.9:
    by name, no texture: texture_buffers.errors.name
    unknown target: texture_buffers.errors.target
    by name, a texture of another target: texture_buffers.errors.by-name-target
    a format outside the table: texture_buffers.errors.format
    no buffer: texture_buffers.errors.buffer
    a range that is empty or leaves the buffer: texture_buffers.errors.range
    a misaligned offset: texture_buffers.errors.alignment
  8.10:
    unknown target: texture_objects.errors.parameter-target
    by name, a texture without parameters: texture_objects.errors.by-name-target
    unknown parameter: texture_objects.errors.parameter-name
    by name, no texture: texture_objects.errors.by-name
    illegal enum: texture_objects.errors.parameter-value
    negative level: texture_objects.errors.negative-level
    anisotropy below 1: texture_objects.errors.parameter-value
    a vector through a scalar command: texture_objects.errors.vector-as-scalar
    sampler state of a multisample texture: texture_objects.errors.multisample
    by name, sampler state of a multisample texture: texture_objects.errors.by-name-multisample
    a base level above 0 where there is one level: texture_objects.errors.multisample
    a rectangle that repeats: texture_objects.errors.rectangle
    a rectangle with a mipmap filter: texture_objects.errors.rectangle
  8.11.1:
    coordinate state of a unit that has none:
      out_of_scope: Texture coordinates and their matrices are no state of a texture.
    a texture query on a unit that has only coordinates: *coordinate_unit
  8.11.2:
    by name, no texture: texture_objects.errors.by-name
    unknown target: texture_objects.errors.query
    by name, a texture without parameters: texture_objects.errors.by-name-target
    unknown parameter: texture_objects.errors.query
  8.11.3:
    by name, no texture: texture_images.errors.by-name
    unknown target: texture_images.errors.level-query
    by name, a texture without levels:
      out_of_scope: Every target that a texture of GL 4.6 can have is a legal one.
    unknown parameter: texture_images.errors.level-query
    level out of range: texture_images.errors.level-query
    the compressed size of a plain image or a proxy: texture_images.errors.level-query
  8.11.4:
    GetTextureImage, no texture: texture_readback.errors.name
    GetTexImage, unknown target: texture_readback.errors.target
    GetTextureImage, a buffer or multisample texture: texture_readback.errors.by-name-target
    GetTextureImage, an incomplete cube map: texture_readback.errors.incomplete-cube
    a whole image, level out of range: texture_readback.errors.level
    a whole image, as colour indices: texture_readback.errors.format-or-type
    a whole image, a rectangle above level 0: texture_readback.errors.level
    a whole image, a kind of data that it lacks: texture_readback.errors.format-mismatch
    a whole image, past the end of the buffer: texture_readback.errors.buffer-range
    a whole image, a misaligned offset: texture_readback.errors.buffer-alignment
    a whole image, negative room: texture_readback.errors.negative-room
    a whole image, too little room: texture_readback.errors.room
    a region, no texture: texture_readback.errors.name
    a region, a buffer or multisample texture: texture_readback.errors.by-name-target
    a region, an incomplete cube map: texture_readback.errors.incomplete-cube
    a region, negative offset: texture_readback.errors.negative-region
    a region, negative size: texture_readback.errors.negative-region
    a region, outside the image: texture_readback.errors.region
    a region, rows of a texture that has none: texture_readback.errors.missing-dimension
    a region, slices of a texture that has none: texture_readback.errors.missing-dimension
    a region, negative room: texture_readback.errors.negative-room
    a region, too little room: texture_readback.errors.room
    compressed blocks, no texture: texture_compression.errors.by-name
    compressed blocks, an incomplete cube map: texture_compression.errors.read-cube
    compressed blocks, level out of range: texture_compression.errors.read-level
    compressed blocks of a plain image: texture_compression.errors.read-uncompressed
    compressed blocks, past the end of the buffer: texture_compression.errors.buffer-range
    compressed blocks, negative room: texture_compression.errors.read-room
    compressed blocks, too little room: texture_compression.errors.read-room
    a compressed region that starts inside a block: texture_compression.errors.read-region
    a compressed region that ends inside a block: texture_compression.errors.read-region
    a compressed region of a format without fixed blocks:
      out_of_scope: Every compressed format of the spec has fixed blocks.
  8.14.4:
    unknown target: texture_images.errors.generate-target
    by name, no texture: texture_images.errors.by-name
    by name, a texture without mipmaps: texture_images.errors.by-name-target
    an incomplete cube map: texture_images.errors.generate-cube
  8.18:
    the view's name is 0: texture_views.errors.name-zero
    the view's name is not generated, or has a target: texture_views.errors.name-unusable
    the original is no texture: texture_views.errors.original-name
    the original is mutable: texture_views.errors.original-mutable
    a target that does not suit the original's: texture_views.errors.target
    a format of another class: texture_views.errors.format-class
    another format where the original has no class: texture_views.errors.format-without-class
    a first level or layer past the last: texture_views.errors.first-level-or-layer
    a cube map without six layers: texture_views.errors.cube-layers
    a cube map array without whole cubes: texture_views.errors.cube-array-layers
    several layers on a target that has one: texture_views.errors.single-layer
    a cube that is not square: texture_views.errors.cube-not-square
    too large for the new target: texture_views.errors.too-large
    no level or no layer: texture_views.errors.empty
  8.19:
    the default texture: texture_storage.errors.default-texture
    by name, no texture: texture_storage.errors.target
    a size or a level count below 1: texture_storage.errors.below-one
    a format without a size: texture_storage.errors.unsized-format
    TexStorage1D, unknown target: texture_storage.errors.target
    TextureStorage1D, a texture of another target: texture_storage.errors.target
    TexStorage1D, too many levels: texture_storage.errors.too-many-levels
    TexStorage2D, unknown target: texture_storage.errors.target
    TextureStorage2D, a texture of another target: texture_storage.errors.target
    TexStorage2D, too many levels: texture_storage.errors.too-many-levels
    TexStorage2D, a compressed rectangle: texture_storage.errors.compressed-target
    TexStorage3D, unknown target: texture_storage.errors.target
    TextureStorage3D, a texture of another target: texture_storage.errors.target
    TexStorage3D, too many levels: texture_storage.errors.too-many-levels
    TexStorage2DMultisample, unknown target: texture_multisample.errors.target
    TextureStorage2DMultisample, a texture of another target: texture_multisample.errors.by-name
    TexStorage3DMultisample, unknown target: texture_multisample.errors.target
    TextureStorage3DMultisample, a texture of another target: texture_multisample.errors.by-name
    a new image or new storage for an immutable texture: texture_storage.errors.redefinition
  8.20:
    level out of range: texture_clear.errors.invalidate-level
    a region outside the image: texture_clear.errors.invalidate-region
    no texture: texture_clear.errors.invalidate-name
    a level above 0 where there is one level: texture_clear.errors.invalidate-level
    negative size: texture_clear.errors.invalidate-negative-size
  8.21:
    no texture: texture_clear.errors.name
    a buffer texture: texture_clear.errors.buffer-texture
    a compressed image: texture_clear.errors.compressed
    negative size: texture_clear.errors.negative-size
    other data for a depth image: texture_clear.errors.aspect
    other data for a depth and stencil image: texture_clear.errors.aspect
    other data for a stencil image: texture_clear.errors.aspect
    depth or stencil data for a colour image: texture_clear.errors.aspect
    other data for an integer image: texture_clear.errors.integer
    integer data for another image: texture_clear.errors.integer
    a region outside the image: texture_clear.errors.region
    a level that is not defined: texture_clear.errors.undefined-image
  8.22:
    a proxy bound, read back or asked for its parameters: texture_objects.errors.bind-target
  8.26:
    BindImageTexture, a unit, level, layer or name that cannot be: image_units.errors.argument
    BindImageTexture, a format outside the table: image_units.errors.format
    BindImageTextures, past the last unit: image_units.errors.several-range
    BindImageTextures, negative count: image_units.errors.several-count
    BindImageTextures, no texture: image_units.errors.several-name
    BindImageTextures, a format outside the table: image_units.errors.several-format
    BindImageTextures, an empty level 0: image_units.errors.several-empty
    linking a program with too many outputs: &link
      out_of_scope: It limits a program, whatever textures there are.
ES 3.2:
  8:
    ActiveTexture of no unit: texture_objects.errors.active-unit
  8.1:
    GenTextures, negative count: texture_objects.errors.negative-count
    BindTexture, unknown target: texture_objects.errors.bind-target
    BindTexture, another target than the first: texture_objects.errors.bind-mismatch
    DeleteTextures, negative count: texture_objects.errors.negative-count
  8.2:
    GenSamplers, negative count: sampler_objects.errors.negative-count
    BindSampler, past the last unit: sampler_objects.errors.bind-unit
    BindSampler, no sampler: sampler_objects.errors.bind-name
    SamplerParameter, no sampler: sampler_objects.errors.set-name
    SamplerParameter, unknown parameter: sampler_objects.errors.set-pname
    SamplerParameter, a vector through a scalar command: sampler_objects.errors.set-vector
    SamplerParameter, illegal value: sampler_objects.errors.set-value
    DeleteSamplers, negative count: sampler_objects.errors.negative-count
  8.3:
    GetSamplerParameter, no sampler: sampler_objects.errors.get-name
    GetSamplerParameter, unknown parameter: sampler_objects.errors.get-pname
  8.4.1:
    PixelStore, unknown mode: texture_images.errors.pixel-store
    PixelStore, value out of range: texture_images.errors.pixel-store
  8.4.2:
    unpacking past the end of the buffer: texture_images.errors.buffer-range
    a misaligned offset into the buffer: texture_images.errors.buffer-alignment
    a packed type with a format of other components: texture_images.errors.format-mismatch
  8.5:
    depth or stencil on a target that holds neither: texture_images.errors.format-mismatch
    TexImage, unknown target: texture_images.errors.target
    TexImage, negative level: texture_images.errors.level
    TexImage, size above the limit: texture_images.errors.too-large
    TexImage, negative size: texture_images.errors.negative-size
    TexImage3D, no whole square cubes: texture_images.errors.cube-not-square
    TexImage2D, a face that is not square: texture_images.errors.cube-not-square
    TexImage, a border: texture_images.errors.border
    TexImage, unknown internal format: texture_images.errors.internal-format
    TexImage, a combination outside the tables: texture_images.errors.format-mismatch
    TexImage, past the end of the buffer: texture_images.errors.buffer-range
  8.6:
    CopyTexImage, a conversion that the driver lacks: texture_images.errors.copy-kind
    CopyTexImage, unknown target: texture_images.errors.target
    CopyTexImage, unknown internal format: texture_images.errors.internal-format
    CopyTexImage, a face that is not square: texture_images.errors.cube-not-square
    CopyTexImage, another effective format or encoding: texture_images.errors.copy-kind
    CopyTexImage, negative size: texture_images.errors.negative-size
    CopyTexImage, a border: texture_images.errors.border
    CopyTexImage, a component that the framebuffer lacks: texture_images.errors.copy-components
    CopyTexImage, an unsized format with no effective one: texture_images.errors.copy-effective-format
    CopyTexImage, other component sizes: texture_images.errors.copy-kind
    CopyTexImage, a source with no effective format: texture_images.errors.copy-effective-format
    an update, level out of range: texture_images.errors.level
    an update, a box outside the image: texture_images.errors.region
    an update, a rectangle outside the image: texture_images.errors.region
    a copy from an incomplete framebuffer: texture_images.errors.copy-incomplete-framebuffer
    a copy from no colour buffer or a multisampled one, or into RGB9_E5: texture_images.errors.copy-no-read-buffer
  8.7:
    CompressedTexImage2D, unknown target: texture_compression.errors.target
    CompressedTexImage, a cube that is not square: texture_compression.errors.cube-shape
    CompressedTexImage3D, a target without layers or slices: texture_compression.errors.target
    CompressedTexImage3D, a target that the format lacks: texture_compression.errors.format-target
    CompressedTexImage, a border: texture_compression.errors.border
    CompressedTexImage, no specific format: texture_compression.errors.internal-format
    CompressedTexImage, negative size: texture_compression.errors.negative-size
    CompressedTexImage, past the end of the buffer: texture_compression.errors.buffer-range
    CompressedTexImage, wrong number of bytes: texture_compression.errors.image-size
    CompressedTexImage, against a rule of the format: texture_compression.errors.format-target
    CompressedTexSubImage2D, unknown target: texture_compression.errors.target
    CompressedTexSubImage3D, a target without layers or slices: texture_compression.errors.target
    CompressedTexSubImage3D, a target that the format lacks: texture_compression.errors.format-target
    a compressed update, another format than the image has: texture_compression.errors.update-format
    a compressed update, negative size: texture_compression.errors.negative-size
    a compressed update, wrong number of bytes: texture_compression.errors.image-size
    a compressed update, against a rule of the format: texture_compression.errors.format-target
    a compressed update of part of an image, beyond what the format allows: texture_compression.errors.block-alignment
    a compressed update that cuts a block: texture_compression.errors.block-alignment
  8.8:
    unknown target: texture_multisample.errors.target
    the default texture: texture_multisample.errors.default-texture
    a size below 1: texture_multisample.errors.too-small
    no samples: texture_multisample.errors.zero-samples
    a side above the limit: texture_multisample.errors.too-large
    layers above the limit: texture_multisample.errors.too-many-layers
    a format that is not renderable: texture_multisample.errors.format
    a format without a size: texture_multisample.errors.unsized-format
    more samples than the format has: texture_multisample.errors.too-many-samples
    an immutable texture: texture_multisample.errors.immutable
  8.9:
    unknown target: texture_buffers.errors.target
    a format outside the table: texture_buffers.errors.format
    no buffer: texture_buffers.errors.buffer
    a range that is empty or leaves the buffer: texture_buffers.errors.range
    a misaligned offset: texture_buffers.errors.alignment
  8.10:
    unknown target: texture_objects.errors.parameter-target
    unknown parameter: texture_objects.errors.parameter-name
    illegal enum: texture_objects.errors.parameter-value
    negative level: texture_objects.errors.negative-level
    negative level, which the text says twice: texture_objects.errors.negative-level
    a vector through a scalar command: texture_objects.errors.vector-as-scalar
    sampler state of a multisample texture: texture_objects.errors.multisample
    a base level above 0 of a multisample texture: texture_objects.errors.multisample
  8.11.2:
    unknown target: texture_objects.errors.query
    unknown parameter: texture_objects.errors.query
  8.11.3:
    unknown target: texture_images.errors.level-query
    unknown parameter: texture_images.errors.level-query
    level out of range: texture_images.errors.level-query
  8.14.4:
    unknown target: texture_images.errors.generate-target
    an incomplete cube map: texture_images.errors.generate-cube
    a format that does not both render and filter: texture_images.errors.generate-format
  8.18:
    the default texture: texture_storage.errors.default-texture
    no memory for the storage:
      out_of_scope: No portable program can make an allocation fail, and all state is undefined afterwards.
    a size or a level count below 1: texture_storage.errors.below-one
    a compressed format that the target cannot hold: texture_storage.errors.compressed-target
    a format without a size: texture_storage.errors.unsized-format
    TexStorage2D, unknown target: texture_storage.errors.target
    TexStorage2D, too many levels: texture_storage.errors.too-many-levels
    TexStorage3D, unknown target: texture_storage.errors.target
    TexStorage3D, too many levels: texture_storage.errors.too-many-levels
    a new image or new storage for an immutable texture: texture_storage.errors.redefinition
  8.23:
    a unit, level, layer or name that cannot be: image_units.errors.argument
    a format outside the table: image_units.errors.format
    a multisample texture: image_units.errors.multisample
    a mutable texture: image_units.errors.mutable
    linking a program with too many outputs: *link
