format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: glTexStorage2DMultisample refuses a proxy target
    reason: >-
      GL 4.5 §8.19 lets multisample storage take a proxy. Mesa takes the proxy for the default texture, and
      gives INVALID_OPERATION.
    failures:
      - steps:
          - "glTexStorage2DMultisample: GL_INVALID_OPERATION x4"
          - "glGetTexLevelParameteriv: wrong value x4"
          - "glGetTexLevelParameterfv: wrong value x4"
          - "glTexStorage3DMultisample: GL_INVALID_OPERATION x4"
        cases: ["*.texture_multisample.state.proxy.storage.*"]
  - drivers: [mesa]
    title: glTexStorage2DMultisample gives INVALID_OPERATION for a proxy target on ES
    reason: >-
      ES 3.1 and 3.2 §8.8 have no proxies, and give INVALID_ENUM for any other target.
    failures:
      - steps: ["glTexStorage2DMultisample: GL_INVALID_OPERATION", "glTexStorage3DMultisample: GL_INVALID_OPERATION"]
        cases: ["gles3.texture_multisample.errors.target.*"]
  - drivers: [angle]
    title: glTexStorage2DMultisample gives INVALID_OPERATION for a negative sample count
    reason: >-
      ES 3.1 §2.3.1 gives INVALID_VALUE for a negative count.
    failures:
      - steps: ["glTexStorage2DMultisample: GL_INVALID_OPERATION", "glTexStorage3DMultisample: GL_INVALID_OPERATION"]
        cases: ["*.texture_multisample.errors.zero_samples.*"]
  - drivers: [angle-vulkan]
    title: A whole resolve misses a layer of an array
    reason: >-
      ES 3.1 §9.2.8 and §16.2.1 resolve into the layer that is attached. Right after draws to the source, ANGLE
      leaves layer 3 as it was.
    failures:
      - steps: ["draw#1: wrong texels", "draw#3: wrong texels", "draw#4: wrong texels"]
        cases:
          - "gles3.texture_multisample.resolves.region.layer"
  - drivers: [angle-vulkan]
    title: A clear of the source after a resolve reaches the destination
    reason: >-
      ES 3.1 §2.1 carries commands out in their order, and §16.2.1 resolves what the source holds then. ANGLE
      resolves the colour of a clear that comes after the blit.
    failures:
      - steps: ["draw#2: wrong texels"]
        cases:
          - "gles3.texture_multisample.resolves.source_goes_on.*.cleared"
  - drivers: [zink]
    versions: ">=26"
    title: A resolve after draws misses level 1, or takes in later draws
    reason: >-
      ES 3.2 §16.2.1 resolves what the source holds at that moment into the level that is attached. Where the whole
      image is resolved right after draws to the source, zink leaves level 1 as it was. At level 0 it also resolves
      a draw that came after the blit.
    failures:
      - steps: ["draw: wrong texels x*"]
        cases:
          - "gles3.texture_multisample.resolves.region.level_1"
          - "gles3.texture_multisample.resolves.region.raised_base"
          - "gles3.texture_multisample.resolves.source_goes_on.level_0.rendered"
          - "gles3.texture_multisample.resolves.source_goes_on.raised_base.*"
