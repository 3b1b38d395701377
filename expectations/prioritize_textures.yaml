format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: An integer texture priority is clamped, not normalised
    reason: >-
      GL 2.1 §3.8.4 and GL 4.6 §8.10 normalise an integer priority, so 2^30 means 0.5. Mesa clamps the integer
      as it is.
    failures:
      - steps: ["glGetTexParameterfv: wrong value"]
        cases: [gl.prioritize_textures.parameter.integer_is_normalised.*]
  - drivers: [mesa]
    title: An integer query of the texture priority is scaled, not rounded
    reason: >-
      GL 4.6 §2.2.2 rounds a float that is queried as an integer, and a priority is not among the exceptions.
      Mesa scales it to the range of the integer.
    failures:
      - steps: ["glGetTexParameteriv: wrong value"]
        cases: [gl.prioritize_textures.parameter.integer_query_rounds.quarter]
      - steps: ["glGetTexParameteriv: wrong value"]
        cases: [gl.prioritize_textures.parameter.integer_query_rounds.three_quarters]
      - steps: ["glGetTexParameteriv: wrong value"]
        cases: [gl.prioritize_textures.parameter.integer_query_rounds.one]
  - drivers: [mesa]
    title: glPrioritizeTextures with a negative count raises no error in a display list
    reason: >-
      GL 4.6 §8.1 makes a negative count an error, and §21.4 executes a listed command as if it were given
      directly. Mesa raises the error neither when it compiles the list nor when it runs it.
    failures:
      - steps: ["glCallList: GL_NO_ERROR"]
        cases: [gl.prioritize_textures.lists.negative_count_is_an_error.compile]
