static void *library;

static EGLHandle display;

/* Skips the driver's exit handlers, which are not under test. */
static void finish(int code, const char *verdict, const char *cause) {
    printf("%s%s\n", verdict, cause), fflush(stdout), _Exit(code);
}

#define EXPECT(...) ((__VA_ARGS__) ? (void)0 : finish(1, "FAIL: expected ", #__VA_ARGS__))

#define REQUIRE(...) ((__VA_ARGS__) ? (void)0 : finish(77, "SKIP: needs ", #__VA_ARGS__))

#define abandon(expected, actual) finish(1, "FAIL: ", actual)

static void *find(const char *name) {
    void *(*ask)(const char *) = dlsym(library, "eglGetProcAddress"), *found = dlsym(library, name);
    return found ? found : ask(name);
}

#define ENTRY(type, name, ...) (REQUIRE(find(#name)), (type (*)(__VA_ARGS__))find(#name))

#define COUNT(array) (sizeof(array) / sizeof(array)[0])

#define IN(value, low, high) ((value) >= (low) && (value) <= (high))

/* Room for an output, filled with junk. */
static void *output(size_t bytes) { return memset(malloc(bytes + 4096), 0xCD, bytes + 4096); }

static int untouched(const void *bytes, size_t count) { return !memcmp(bytes, output(count), count); }

static void *repeat(size_t count, const GLubyte *part, size_t period) {
    GLubyte *bytes = malloc(count);
    while (count--) bytes[count] = part[count % period];
    return bytes;
}

/* Copies data to just before an inaccessible page, so that a read past its end crashes. */
static void *guarded(const void *data, size_t count) {
    size_t room = (count / 65536 + 1) * 65536;
    GLubyte *pages = mmap(NULL, room + 65536, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    mprotect(pages + room, 65536, PROT_NONE);
    return memcpy(pages + (room - count) / 8 * 8, data, count);
}

static GLint integer(GLenum name) { GLint value = 0; glGetIntegerv(name, &value); return value; }

static GLuint bind_new_framebuffer(void) {
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer), glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    return framebuffer;
}

static void attach_new_renderbuffer(GLenum format, GLint width, GLint height) {
    GLuint renderbuffer;
    glGenRenderbuffers(1, &renderbuffer), glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, width, height), glViewport(0, 0, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
}

/* Each corner is a position, a texture coordinate and a bias. */
static void draw_fixed(GLenum target, GLenum unit, const GLfloat (*corner)[8]) {
    glEnable(target), glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE), glColor4f(0, 0, 0, 1);
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 4; i++)
        glMultiTexCoord4f(unit, corner[i][2], corner[i][3], corner[i][4], 1), glVertex2f(corner[i][0], corner[i][1]);
    glEnd(), glDisable(target);
}

static void add_shader(GLuint program, GLenum stage, const char *source) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL), glCompileShader(shader), glAttachShader(program, shader);
}

/* Each corner is a position, a texture coordinate, and two further values for the lookup. */
static void draw_strip(GLuint program, const GLfloat (*corners)[8]) {
    const char *names[] = {"position", "coordinate", "extra"};
    GLuint buffer, first[] = {0, 2, 6, 8};
    glGenBuffers(1, &buffer), glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, 4 * sizeof *corners, corners, GL_STATIC_DRAW);
    for (GLint i = 0, at; i < 3; i++)
        if ((at = glGetAttribLocation(program, names[i])) >= 0)
            glVertexAttribPointer(at, first[i + 1] - first[i], GL_FLOAT, 0, 32, (void *)(first[i] * sizeof(GLfloat))),
            glEnableVertexAttribArray(at);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}
