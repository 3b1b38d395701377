format: 1
strict: false
deviations:
  - drivers: [angle]
    title: An illegal texture usage raises GL_INVALID_ENUM, not GL_INVALID_VALUE
    reason: >-
      The Errors section of ANGLE_texture_usage gives INVALID_VALUE for an illegal usage. ANGLE gives
      INVALID_ENUM, which is what ES 3.1 §8.9 gives for an illegal value of a core parameter.
    failures:
      - steps: ["glTexParameter*: GL_INVALID_ENUM x7"]
        cases: ["*.angle_texture_usage.errors.unknown_usage_is_rejected.*"]
