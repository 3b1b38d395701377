format: 1
deviations:
  - drivers: [angle]
    reason: >-
      The Errors section of ANGLE_texture_usage gives INVALID_VALUE for an illegal usage.
      ANGLE gives INVALID_ENUM.
    failures:
      - observed: "glTexParameter*: expected GL_INVALID_VALUE, got GL_INVALID_ENUM"
        cases: ["*.angle_texture_usage.errors.unknown_usage_is_rejected.*"]
