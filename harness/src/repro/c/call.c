/* The output parameter of this step's call, or the memory that the step looks at. */
static struct observation {
    enum kind kind;
    const GLubyte *bytes;
    size_t count;
    int pending, may_be_longer, written_on_error;
} seen;

static struct block output_block;

#define MARGIN 4096

static size_t seen_size(void) {
    static const size_t sizes[] = {1, 4, 4, 8, sizeof(EGLHandle), 4, 8};
    return sizes[seen.kind];
}

static void *output(enum kind kind, size_t count) {
    seen = (struct observation){.kind = kind, .count = count, .pending = 1};
    seen.bytes = place(&output_block, count * seen_size(), MARGIN);
    return output_block.bytes;
}

static void *or_longer(void *bytes) {
    seen.may_be_longer = 1;
    return bytes;
}

static void *even_on_error(void *bytes) {
    seen.written_on_error = 1;
    return bytes;
}

static void look_at(const void *bytes, size_t count) {
    seen = (struct observation){.kind = BYTES, .bytes = bytes, .count = count};
}

static int untouched(size_t first, size_t count) {
    for (size_t i = first * seen_size(); i < (first + count) * seen_size(); i++)
        if (seen.bytes[i] != JUNK)
            return 0;
    return 1;
}

static void check_output(int refused) {
    const GLubyte *end = seen.bytes + output_block.length;
    if (refused && !seen.written_on_error && !untouched(0, seen.count))
        fail("nothing written after an error", "a write");
    for (const GLubyte *at = seen.bytes - MARGIN; at < (seen.may_be_longer ? end : end + MARGIN); at++)
        if ((at < seen.bytes || at >= end) && *at != JUNK) {
            fail("no write outside the output", "an overrun at byte %d", (int)(at - seen.bytes));
            return;
        }
}

static int is_success(GLenum error) {
    return error == GL_NO_ERROR || error == EGL_SUCCESS;
}

/* The first error that the last call raised. */
static GLenum raised;

/* Reads and clears every error flag, and gives their number, counting "no error" as one. */
static int take_errors(GLenum flags[8]) {
    int count = 0;
    while (count < 8 && (flags[count] = glGetError()) != GL_NO_ERROR)
        count++;
    return count ? count : 1;
}

/* False if the call succeeded where it had to fail, or the other way round. */
static int end_call(int (*read_flags)(GLenum *), const char *names, const GLenum *allowed, size_t choices) {
    GLenum flags[8];
    int may_succeed = 0, may_fail = 0, count = 0, wrong = 0;
    for (; inputs_used; inputs_used--)
        memset(inputs[inputs_used - 1].bytes, JUNK, inputs[inputs_used - 1].length);
    for (size_t i = 0; i < choices; i++)
        *(is_success(allowed[i]) ? &may_succeed : &may_fail) = 1;
    if (read_flags)
        count = read_flags(flags);
    raised = count ? flags[0] : may_succeed ? GL_NO_ERROR : allowed[0];
    for (int i = 0; i < count; i++) {
        size_t choice = 0;
        while (choice < choices && allowed[choice] != flags[i])
            choice++;
        wrong |= choice == choices;
    }
    if (wrong)
        begin_failure(names);
    for (int i = 0; wrong && i < count; i++)
        printf("%s%s", flags[i] ? name_of(flags[i]) : "GL_NO_ERROR", i + 1 < count ? " and " : "\n");
    results_matter = is_success(raised) || !may_succeed;
    if (seen.pending)
        check_output(may_fail && !is_success(raised) && raised != GL_OUT_OF_MEMORY);
    seen.pending = 0;
    return !wrong || is_success(raised) == may_succeed;
}

#define ERRORS(...) (GLenum[]){__VA_ARGS__}, COUNT(((GLenum[]){__VA_ARGS__}))

/* A call that must raise no error. */
#define CALL(number, call) \
    (begin_step(number, #call), call, end_call(take_errors, "GL_NO_ERROR", ERRORS(GL_NO_ERROR)))

/* A call that must raise one of the listed errors. */
#define CALL_RAISING(number, call, ...) \
    (begin_step(number, #call), call, end_call(take_errors, #__VA_ARGS__, ERRORS(__VA_ARGS__)))

/* A call whose error, one of those listed, stays in the flag for a later step. */
#define CALL_LEAVING(number, call, ...) \
    (begin_step(number, #call), call, end_call(NULL, "", ERRORS(__VA_ARGS__)))

static int take_egl_error(GLenum *flags) {
    flags[0] = eglGetError();
    return 1;
}

#define EGL_CALL(number, call, ...) \
    (begin_step(number, #call), call, end_call(take_egl_error, #__VA_ARGS__, ERRORS(__VA_ARGS__)))

/* The layout of later pixels counts on this call's outcome. */
#define OR_END(as_foreseen) ((as_foreseen) ? (void)0 : finish())

static long long returned;

static double got(size_t i) {
    switch (seen.kind) {
    case BYTES: return seen.bytes[i];
    case INTS: return ((const GLint *)seen.bytes)[i];
    case UINTS: return ((const GLuint *)seen.bytes)[i];
    case LONGS: return ((const int64_t *)seen.bytes)[i];
    case HANDLES: return ((const EGLHandle *)seen.bytes)[i];
    case FLOATS: return ((const GLfloat *)seen.bytes)[i];
    default: return ((const GLdouble *)seen.bytes)[i];
    }
}

/* What a variable keeps of an output. Junk would make a wild name or count. */
static double result(size_t i) {
    return seen.kind != BYTES && untouched(i, 1) ? 0 : got(i);
}

#define KEEP_RESULTS(array) for (size_t i = 0; i < COUNT(array); i++) array[i] = result(i)

static int within(double value, double centre, double tolerance) {
    return value - centre <= tolerance && centre - value <= tolerance;
}

static int between(double value, double low, double high) {
    return value >= low && value <= high;
}

/* The same as GLfloats, give or take the last digit. */
static int same_float(double value, double wanted) {
    double size = wanted < 0 ? -wanted : wanted;
    return value == wanted || within(value, wanted, 1e-6 * (size > 1 ? size : 1));
}

static int got_equal(size_t i, double wanted) {
    return seen.kind >= FLOATS ? same_float(got(i), wanted) : got(i) == wanted;
}

static int got_values(const double *wanted, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!got_equal(i, wanted[i]))
            return 0;
    return 1;
}

#define GOT(...) got_values((double[]){__VA_ARGS__}, COUNT(((double[]){__VA_ARGS__})))

static int all_equal(double wanted) {
    for (size_t i = 0; i < seen.count; i++)
        if (!got_equal(i, wanted))
            return 0;
    return 1;
}

static int all_within(double centre, double tolerance) {
    for (size_t i = 0; i < seen.count; i++)
        if (!within(got(i), centre, tolerance))
            return 0;
    return 1;
}

static int all_between(double low, double high) {
    for (size_t i = 0; i < seen.count; i++)
        if (!between(got(i), low, high))
            return 0;
    return 1;
}

/* Names an enum if the expectation does. */
static void print_value(double value, const char *expected) {
    if (strstr(expected, "GL_") && between(value, 256, UINT32_MAX) && value == (GLenum)value)
        fputs(name_of(value), stdout);
    else
        printf("%.10g", value);
}

static int expect_returned(int holds, const char *expected) {
    if (holds || !results_matter)
        return 1;
    begin_failure(expected);
    print_value(returned, expected);
    putchar('\n');
    return 0;
}

static int expect(int holds, const char *expected) {
    if (holds || !results_matter)
        return 1;
    begin_failure(expected);
    if (untouched(0, seen.count))
        return puts("nothing written"), 0;
    for (size_t i = 0; i < seen.count && i < 64; i++) {
        fputs(i ? ", " : "", stdout);
        print_value(got(i), expected);
    }
    putchar('\n');
    return 0;
}

static GLint integer(GLenum name) {
    GLint values[64] = {0};
    glGetIntegerv(name, values);
    return values[0];
}

static void expect_no_error(void) {
    GLenum flags[8];
    take_errors(flags);
    if (flags[0] != GL_NO_ERROR)
        abandon("GL_NO_ERROR", name_of(flags[0]));
}

static void *buffer_offset(GLenum binding, GLintptr offset) {
    if (!integer(binding))
        abandon("a bound buffer", "none");
    return (void *)offset;
}

/* What the driver says of an image that is about to be read back: its sides, or its bytes. */
static GLint image_size[3][64];

/* Ends the case rather than let a read-back overrun its output. */
static void require_room(GLint width, GLint height, GLint depth) {
    GLint size[] = {image_size[0][0], image_size[1][0], image_size[2][0]};
    GLenum flags[8];
    memset(image_size, 0, sizeof image_size);
    take_errors(flags);
    if (size[0] > 0 && (size[0] > width || size[1] > height || size[2] > depth)) {
        fail("an image no larger than the case's", "%dx%dx%d", size[0], size[1], size[2]);
        finish();
    }
}

static void look_at_buffer(GLenum target, GLintptr offset, size_t length) {
    REQUIRE(glMapBufferRange);
    REQUIRE(glUnmapBuffer);
    const void *mapped = glMapBufferRange(target, offset, length, GL_MAP_READ_BIT);
    expect_no_error();
    if (!mapped)
        abandon("a mapped buffer", "null");
    look_at(memcpy(place(&output_block, length, 0), mapped, length), length);
    glUnmapBuffer(target);
}
