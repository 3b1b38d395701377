format: 1
deviations:
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 2.1 §3.8.4 and GL 4.6 §8.10 normalise an integer priority, so 2^30 means 0.5.
      Mesa clamps the integer as it is.
    failures:
      - observed: "glGetTexParameterfv: expected 0.5 within 0.004, got 1.0"
        cases: [gl.prioritize_textures.parameter.integer_is_normalised.*]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §2.2.2 rounds a float that is queried as an integer, and a priority is not among the
      exceptions. Mesa scales it to the range of the integer.
    failures:
      - observed: "glGetTexParameteriv: expected 0, got 536870911"
        cases: [gl.prioritize_textures.parameter.integer_query_rounds.quarter]
      - observed: "glGetTexParameteriv: expected 1, got 1610612735"
        cases: [gl.prioritize_textures.parameter.integer_query_rounds.three_quarters]
      - observed: "glGetTexParameteriv: expected 1, got 2147483647"
        cases: [gl.prioritize_textures.parameter.integer_query_rounds.one]
  - drivers: [llvmpipe, softpipe, zink]
    reason: >-
      GL 4.6 §8.1 makes a negative count an error, and §21.4 executes a listed command as if it were
      given directly. Mesa raises the error neither when it compiles the list nor when it runs it.
    failures:
      - observed: "glCallList: expected GL_INVALID_VALUE, got GL_NO_ERROR"
        cases: [gl.prioritize_textures.lists.negative_count_is_an_error.compile]
