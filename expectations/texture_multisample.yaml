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
