/* A strip that covers the viewport: x, y, s, t and r of each corner. */
struct quad {
    void (*render)(const struct quad *, GLuint unit);
    GLenum target;
    GLfloat corners[4][5];
    const char *vertex_shader, *fragment_shader;
};

/* Gives the state that the capability had. */
static int set_enabled(GLenum capability, int on) {
    int before = glIsEnabled(capability);
    (on ? glEnable : glDisable)(capability);
    return before;
}

/* Opaque black under GL_REPLACE gives the same pixels as a shader does. */
static void render_fixed_function(const struct quad *quad, GLuint unit) {
    const GLenum targets[] = {GL_TEXTURE_RECTANGLE, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D,
                              GL_TEXTURE_CUBE_MAP, quad->target};
    int first = gl_at_least(3, 1) || offers("GL_ARB_texture_rectangle") ? 0 : 1;
    GLint active = integer(GL_ACTIVE_TEXTURE), mode = 0, before[6];
    GLfloat color[4] = {0}, coordinate[4] = {0};
    glActiveTexture(GL_TEXTURE0 + unit);
    glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, &mode);
    glGetFloatv(GL_CURRENT_COLOR, color);
    glGetFloatv(GL_CURRENT_TEXTURE_COORDS, coordinate);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glColor4f(0, 0, 0, 1);
    for (int i = first; i < 6; i++)
        before[i] = set_enabled(targets[i], i == 5);
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 4; i++) {
        const GLfloat *corner = quad->corners[i];
        glMultiTexCoord4f(GL_TEXTURE0 + unit, corner[2], corner[3], corner[4], 1);
        glVertex2f(corner[0], corner[1]);
    }
    glEnd();
    for (int i = 5; i >= first; i--)
        set_enabled(targets[i], before[i]);
    glColor4f(color[0], color[1], color[2], color[3]);
    glMultiTexCoord4f(GL_TEXTURE0 + unit, coordinate[0], coordinate[1], coordinate[2], coordinate[3]);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
    glActiveTexture(active);
}

/* Calls a function that every context with shaders has. */
#define GL(type, name, parameters) ((type (*) parameters)address_of(#name))

static void attach_shader(GLuint program, GLenum stage, const char *source) {
    GLuint shader = GL(GLuint, glCreateShader, (GLenum))(stage);
    GL(void, glShaderSource, (GLuint, GLint, const char **, GLint *))(shader, 1, &source, NULL);
    GL(void, glCompileShader, (GLuint))(shader);
    GL(void, glAttachShader, (GLuint, GLuint))(program, shader);
    GL(void, glDeleteShader, (GLuint))(shader);
}

static GLuint use_new_program(const struct quad *quad, GLuint unit) {
    GLuint program = GL(GLuint, glCreateProgram, (void))();
    GLint linked = 0;
    attach_shader(program, GL_VERTEX_SHADER, quad->vertex_shader);
    attach_shader(program, GL_FRAGMENT_SHADER, quad->fragment_shader);
    GL(void, glBindAttribLocation, (GLuint, GLuint, const char *))(program, 0, "position");
    GL(void, glBindAttribLocation, (GLuint, GLuint, const char *))(program, 1, "coordinate");
    GL(void, glLinkProgram, (GLuint))(program);
    GL(void, glGetProgramiv, (GLuint, GLenum, GLint *))(program, GL_LINK_STATUS, &linked);
    if (!linked)
        abandon("a working program", "one that does not link");
    GL(void, glUseProgram, (GLuint))(program);
    GLint sampler = GL(GLint, glGetUniformLocation, (GLuint, const char *))(program, "image");
    GL(void, glUniform1i, (GLint, GLint))(sampler, unit);
    return program;
}

static void render_with_shaders(const struct quad *quad, GLuint unit) {
    GLuint bound = integer(GL_ARRAY_BUFFER_BINDING), program = use_new_program(quad, unit), array = 0, buffer = 0;
    if (current->api == API_GLCORE) {
        GL(void, glGenVertexArrays, (GLint, GLuint *))(1, &array);
        GL(void, glBindVertexArray, (GLuint))(array);
    }
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof quad->corners, quad->corners, GL_STATIC_DRAW);
    for (GLuint i = 0; i < 2; i++) {
        GL(void, glVertexAttribPointer, (GLuint, GLint, GLenum, GLboolean, GLint, GLintptr))(
            i, 2 + i, GL_FLOAT, 0, sizeof quad->corners[0], 8 * i);
        GL(void, glEnableVertexAttribArray, (GLuint))(i);
    }
    GL(void, glDrawArrays, (GLenum, GLint, GLint))(GL_TRIANGLE_STRIP, 0, 4);
    for (GLuint i = 0; i < 2; i++)
        GL(void, glDisableVertexAttribArray, (GLuint))(i);
    if (array)
        GL(void, glDeleteVertexArrays, (GLint, GLuint *))(1, &array);
    glDeleteBuffers(1, &buffer);
    GL(void, glUseProgram, (GLuint))(0);
    GL(void, glDeleteProgram, (GLuint))(program);
    glBindBuffer(GL_ARRAY_BUFFER, bound);
}

#define ACTIVE_UNIT (integer(GL_ACTIVE_TEXTURE) - GL_TEXTURE0)

/* Draws with the unit's texture into a renderbuffer, and leaves the GL state as it was. */
static int expect_drawn(const struct quad *quad, GLuint unit, const struct expectation *wanted) {
    static const GLenum hindrances[] = {GL_SCISSOR_TEST, GL_BLEND, GL_DITHER, GL_CULL_FACE};
    if (es_below(3, 0) && !offers("GL_OES_rgb8_rgba8"))
        skip("needs GL_OES_rgb8_rgba8 to draw");
    struct framebuffer own = bind_own_framebuffer();
    GLuint bound = integer(GL_RENDERBUFFER_BINDING), renderbuffer = 0;
    GLint viewport[4] = {0}, before[4];
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, wanted->layout.width, wanted->layout.height);
    glBindRenderbuffer(GL_RENDERBUFFER, bound);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    glGetIntegerv(GL_VIEWPORT, viewport);
    glViewport(0, 0, wanted->layout.width, wanted->layout.height);
    require_complete();
    for (int i = 0; i < 4; i++)
        before[i] = set_enabled(hindrances[i], 0);
    quad->render(quad, unit);
    for (int i = 0; i < 4; i++)
        set_enabled(hindrances[i], before[i]);
    glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    int choice = read_back(wanted);
    glDeleteRenderbuffers(1, &renderbuffer);
    delete_own_framebuffer(own);
    return choice;
}
