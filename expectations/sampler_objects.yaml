format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: glBindSamplers accepts a negative count
    reason: >-
      GL 4.5 §2.3.1 gives INVALID_VALUE for a negative count, and GL 4.6 §8.2 repeats it for this command. Mesa
      raises no error.
    failures:
      - steps: ["glBindSamplers: GL_NO_ERROR"]
        cases:
          - "*.sampler_objects.binding.a_negative_range"
  - drivers: [mesa]
    title: A sampler that repeats or needs mipmaps leaves a rectangle texture complete
    reason: >-
      GL 4.5 §8.2 and GL 3.3 §3.8.2 make a texture incomplete under sampler state that TexParameter would refuse for
      it. Mesa samples it.
    failures:
      - steps: ["draw: wrong texels"]
        cases:
          - "*.sampler_objects.sampling.state_that_a_rectangle_refuses.*"
  - drivers: [mesa]
    title: Samplers on ES have desktop GL's parameters
    reason: >-
      ES 3.2 §8.2 and §8.3 give INVALID_ENUM for a name outside the table of sampler state. Mesa sets and reports
      TEXTURE_LOD_BIAS and TEXTURE_CUBE_MAP_SEAMLESS.
    failures:
      - steps: ["glSamplerParameter*: GL_NO_ERROR x2", "glGetSamplerParameter*: GL_NO_ERROR x2"]
        cases:
          - "*.sampler_objects.errors.state_that_the_context_lacks.lod_bias"
          - "*.sampler_objects.errors.state_that_the_context_lacks.seamless"
  - drivers: [mesa]
    title: Samplers on ES accept the wrap modes of EXT_texture_mirror_clamp
    reason: >-
      ES 3.2 §8.2 and §8.10 give INVALID_ENUM for a wrap mode outside their table, and the context does not offer
      that extension. Mesa sets them.
    failures:
      - steps: ["glSamplerParameteri: GL_NO_ERROR", "glGetSamplerParameter*: wrong value x2"]
        cases:
          - "*.sampler_objects.errors.wrap_modes_that_the_context_lacks.mirror_*"
  - drivers: [angle]
    versions: ">=2.1.27278"
    title: Two threads that make samplers at once get the same names, or crash
    reason: >-
      EGL 1.5 §2.6 has the client APIs be thread-safe, and ES 3.1 §8.2 has GenSamplers give unused names. When two
      sharing contexts generate samplers at the same time, one sees the other's state, loses its sampler, or
      crashes. This was seen in Chromium 147's build, and may come from how that build is configured.
    failures:
      - status: flake
        steps: ["gl*: * x*", "*: crash"]
        cases: ["gles3.sampler_objects.sharing.two_threads_make_samplers_at_once"]
