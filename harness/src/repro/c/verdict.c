#define COUNT(array) (sizeof(array) / sizeof(array)[0])

#define VARIABLE static __attribute__((unused))

static int failures;

static int step_number;

static const char *step_text = "setting up";

/* False after an error that the call was not bound to raise: its results then mean nothing. */
static int results_matter;

static void begin_step(int number, const char *text) {
    step_number = number;
    step_text = text;
    results_matter = 1;
}

/* Skips the driver's exit handlers, which are not under test. */
static void finish(void) {
    puts(failures ? "FAIL" : "PASS");
    _exit(failures ? FAILED : PASSED);
}

static void skip(const char *reason) {
    if (failures)
        finish();
    printf("SKIP: %s\n", reason);
    _exit(UNSUPPORTED);
}

/* The caller goes on to print what the driver gave. */
static void begin_failure(const char *expected) {
    failures++;
    printf("step %d: %s\n  expected: %s\n  actual:   ", step_number, step_text, expected);
}

__attribute__((format(PRINTF_STYLE, 2, 3)))
static void fail(const char *expected, const char *actual, ...) {
    va_list values;
    va_start(values, actual);
    begin_failure(expected);
    vprintf(actual, values);
    putchar('\n');
    va_end(values);
}

/* A failure after which the steps make no sense. */
static void abandon(const char *expected, const char *actual) {
    fail(expected, "%s", actual);
    finish();
}

static void crashed(int number) {
    fail("it to return", "a crash with signal %d", number);
    finish();
}

static void report_crashes(void) {
    static const int signals[] = {SIGSEGV, SIGABRT, SIGILL, SIGFPE};
    setvbuf(stdout, NULL, _IONBF, 0);
    for (size_t i = 0; i < COUNT(signals); i++)
        signal(signals[i], crashed);
#ifdef SIGBUS
    signal(SIGBUS, crashed);
#endif
}

/* A driver's text must not control the terminal. */
static void print_line(const char *label, const char *text) {
    fputs(label, stdout);
    for (const GLubyte *at = (const GLubyte *)text; at && *at; at++)
        printf(*at >= ' ' && *at <= '~' ? "%c" : "\\x%02x", *at);
    putchar('\n');
}

static const char *name_of(GLenum value);

static int check(int holds) {
    if (!holds)
        fail("true", "false");
    return holds;
}

#define CHECK(number, ...) (begin_step(number, #__VA_ARGS__), check(__VA_ARGS__))

#define SHOW(value) printf("  %s = %.10g\n", #value, (double)(value))

#define NAMED(name) case name: return #name
