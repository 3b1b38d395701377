# What is easy to get wrong in C.
api: [gles3]
cases:
  - name: text
    about: "Ends */ a comment /* with \" a quote, ??/ a trigraph, \e[2J, \u202e, é, %s and \\"
    steps:
      - note: "\"); abort(); /* ??/ %n \e[2J \n \\"
      - {glIsTexture: [0], returns: false}

  - name: names
    steps:
      - let: {int: 1, errno: 2, 9lives: 3, check: 4, the_check: 5, glGetError: 6, NULL_: 7, got: 8}
      - {glGenTextures: [6], as: i}
      - glDeleteTextures: [6, $i]
      - check: $int + $errno + $9lives + $check + $the_check + $glGetError + $NULL_ + $got == 36

  - name: numbers
    steps:
      - {glGetIntegerv: [GL_UNPACK_ALIGNMENT], as: four}
      - {glGetTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD], as: lod}
      - let: {a: $four, b: $four + 1, half: $lod / 2000}
      - let: {a: $b, b: $a}
      - check: $a == 5 and $b == 4 and $half == 0.5 and $a / $b == 1 and $a % $b == 1
      - check: ($four << 31) >> 32 == 2 and log2($four) == 2 and ($four & 3) != 8
      - check: "min($a, $b) == 4 and max($a, $half) == 5 and ($a > $b) + 1 == 2 and not $a == $b"
      - check: $four - 0xFFFFFFFF < 0 and 65536 * 65536 > $four and $lod % 3 == 1
      - {glIsTexture: [-1], returns: false}
      - {glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, -2147483648], error: GL_INVALID_VALUE}

  - name: errors_read_later
    api: [gl]
    steps:
      - {glBindTexture: [GL_RGBA, 0], error: pending}
      - {glGetError: [], returns: GL_INVALID_ENUM}
      - glBegin: [GL_POINTS]
      - {glBindTexture: [GL_TEXTURE_2D, 0], error: GL_INVALID_OPERATION}
      - glEnd: []
      - {glBindTexture: [GL_RGBA, 0], error: [GL_NO_ERROR, GL_INVALID_ENUM], error_as: seen}
      - check: $seen == GL_INVALID_ENUM

  - name: skips
    matrix:
      why:
        extension: {needs: GL_EXT_that_nobody_has, reach: 0}
        no_check_reached: {reach: 0}
        command: {reach: 1}
    steps:
      - {glIsTexture: [0], as: zero}
      - if: $zero != $why.reach
        then: [{glGenMailboxCHROMIUM: [], as: box}, {glProduceTextureCHROMIUM: [GL_RGBA, $box], error: GL_INVALID_OPERATION}]
        else: [note: nothing to check]
