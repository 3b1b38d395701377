format: 1
strict: false
deviations:
  - drivers: [mesa]
    title: glBindImageTextures crashes on a negative count
    reason: >-
      GL 4.5 §2.3.1 and GL 4.6 §8.26 give INVALID_VALUE for a negative count. Mesa crashes.
    failures:
      - steps: ["glBindImageTextures: crash"]
        cases: ["*.image_units.several.negative_count"]
  - drivers: [mesa]
    title: glBindImageTexture takes a name that was never bound
    reason: >-
      By GL 4.5 §8.1 such a name is no texture yet, for which §8.26 gives INVALID_VALUE. Mesa binds it.
    failures:
      - steps: ["glBindImageTexture: GL_NO_ERROR", "glGetIntegeri_v: wrong value"]
        cases: ["glcore.image_units.errors.name"]
  - drivers: [mesa]
    title: glBindImageTexture takes a multisample texture on ES
    reason: >-
      ES 3.2 §8.23 gives INVALID_ENUM for a multisample texture. Mesa binds it.
    failures:
      - steps: ["glBindImageTexture: GL_NO_ERROR", "glGetIntegeri_v: wrong value"]
        cases: ["*.image_units.errors.multisample.*"]
  - drivers: [angle-vulkan]
    title: An image store reaches a level above the maximum level
    reason: >-
      By ES 3.1 §8.22 such an access is invalid, and a store has no effect. ANGLE writes the level.
    failures:
      - steps: ["texels: wrong texels"]
        cases: ["*.image_units.shaders.level_outside_the_range"]
  - drivers: [angle-vulkan]
    title: A draw crashes after an attached and sampled texture is first bound to an image unit
    reason: >-
      By ES 3.1 §9.3.1 a draw may sample one level of a texture and render to another that lies outside the
      level range, and by §8.22 glBindImageTexture changes only the image unit. ANGLE crashes in that draw or
      in the next read, and now and then gives wrong texels instead. Without the glBindImageTexture call the
      same steps pass.
    failures:
      - steps: ["glReadPixels: wrong texels", "texels: wrong texels", "*: crash"]
        cases: ["*.image_units.attached.first_binding_while_attached.*"]
  - drivers: [virgl]
    title: A layered image unit on a smaller level of a 3D texture aborts the program
    reason: >-
      GL 4.6 §8.26 binds all the slices of the level. virglrenderer compares their number with the depth of level 0,
      and asks the host's GL for a view of some slices, which it refuses. The connection ends, and the next call that
      needs the host aborts.
    failures:
      - steps: ["texels: crash"]
        cases:
          - "glcore.image_units.every_shape.whole_level.volume"
  - drivers: [virgl]
    title: An image store is lost in a layered view of later levels and layers
    reason: >-
      By GL 4.6 §8.18 and §8.26, a layered unit has the view's level and layers. virglrenderer makes a view of that
      level alone on the host, and then binds it by the original's level number, which that view lacks.
    failures:
      - steps: ["texels: wrong texels"]
        cases:
          - "glcore.image_units.every_shape.whole_level_of_a_view.planes"
