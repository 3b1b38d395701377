spec: texture_views
api: [glcore]
cases:
  - name: rectangle
    about: A view of a rectangle starts with the filter and wrap modes of a rectangle.
    covers: [state.own-parameters]
    steps:
      - patterned_storage: {target: GL_TEXTURE_RECTANGLE}
      - new_view: {target: GL_TEXTURE_RECTANGLE}
      - glBindTexture: [GL_TEXTURE_RECTANGLE, $view]
      - parameter_is: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_MIN_FILTER, GL_LINEAR]
      - for: {pname: [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T]}
        do: [parameter_is: [GL_TEXTURE_RECTANGLE, $pname, GL_CLAMP_TO_EDGE]]

  - name: mipmapped_targets
    about: A view of any other target starts with the usual parameters, and reports its own target.
    covers: [state.own-parameters]
    steps:
      - for: {t: targets where mipmaps}
        do:
          - patterned_storage: {target: $t.target}
          - glTexParameteri: [$t.target, GL_TEXTURE_WRAP_S, GL_MIRRORED_REPEAT]
          - glTexParameteri: [$t.target, GL_TEXTURE_MAX_LOD, 1]
          - new_view: {target: $t.target, layers: 1 + 5 * $t.cube}
          - glBindTexture: [$t.target, $view]
          - for: {p: [[GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR], [GL_TEXTURE_WRAP_S, GL_REPEAT], [GL_TEXTURE_MAX_LOD, 1000], [GL_TEXTURE_MAX_LEVEL, 1000]]}
            do: [parameter_is: [$t.target, $p.0, $p.1]]
          - if: gl >= 4.5
            then: [parameter_is: [$t.target, GL_TEXTURE_TARGET, $t.target]]
