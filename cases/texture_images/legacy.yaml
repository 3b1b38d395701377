spec: texture_images
api: [gl]
define:
  begin_list:
    steps:
      - glGenLists: [1]
        as: list
      - glNewList: [$list, GL_COMPILE]
cases:
  - name: begin_end
    about: Between Begin and End an image command is refused and changes nothing.
    covers: [errors.begin-end]
    matrix:
      t: $plain
      c: {image: {n: 0}, sub_image: {n: 1}, copy_sub_image: {n: 2}, generate: {n: 3}}
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - glBegin: [GL_POINTS]
      - if: $c.n == 0
        then:
          - tex_image: [$t.image, 0, GL_RGBA, 4, 4, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_INVALID_OPERATION]
      - if: $c.n == 1
        then:
          - sub_image: [$t.image, 0, 0, 0, 0, 4, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_INVALID_OPERATION]
      - if: $c.n == 2
        then:
          - copy_sub_image: [$t.image, 0, 0, 0, 0, 4, 1, GL_INVALID_OPERATION]
      - if: $c.n == 3
        then:
          - glGenerateMipmap: [$t.bind]
            error: GL_INVALID_OPERATION
      - glEnd: []
      - intact_except: [-1]
  - name: list_keeps_its_pixels
    about: A list holds the pixels as they were unpacked when it was compiled.
    covers: [behaviour.display-lists]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 21]
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 3]
      - begin_list: []
      - fill: [$t.image, 0, {pattern: 90}]
      - sub_image: [$t.image, 0, 2, 0, 0, 5, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 91}, GL_NO_ERROR]
      - glEndList: []
      - unchanged: []
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 1]
      - glCallList: [$list]
      - holds_box: [$t.image, 0, 90, 91, 0, 0, 2, 0, 0, 5, 1, 1]
  - name: list_copies_when_called
    about: A compiled copy reads the framebuffer that is bound when the list is called.
    covers: [behaviour.display-lists]
    matrix: {t: $targets}
    steps:
      - begin_list: []
      - copy_sub_image: [$t.image, 0, 2, 0, 0, 5, 1, GL_NO_ERROR]
      - glEndList: []
      - source: [GL_RGBA]
      - full_texture: []
      - glCallList: [$list]
      - holds_box: [$t.image, 0, $t.image % 8 * 8, 100, 3, 5, 2, 0, 0, 5, 1, 1]
  - name: not_compiled
    about: PixelStore and proxy images take effect at once and stay out of the list.
    covers: [behaviour.display-lists]
    steps:
      - begin_list: []
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 2]
      - glTexImage2D: [GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - glEndList: []
      - level_is: [GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, 8]
      - glGetIntegerv: [GL_UNPACK_ALIGNMENT]
        returns: 2
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 8]
      - glCallList: [$list]
      - glGetIntegerv: [GL_UNPACK_ALIGNMENT]
        returns: 8
