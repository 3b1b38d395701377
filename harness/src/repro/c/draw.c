/* Strips of four corners: x and y, the texture coordinate, and the shaders' two further values. The first covers the
   viewport, and the others draw single pixels of a cube face again. */
struct quad {
    void (*render)(const struct quad *, const char *header, GLuint unit);
    GLenum target, buffer_format, format, type;
    size_t count;
    const GLfloat (*corners)[8];
    const char *vertex_shader, *fragment_shader;
};

static void draw_strip(const struct quad *quad, size_t index, GLuint unit) {
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 4; i++) {
        const GLfloat *corner = quad->corners[4 * index + i];
        glMultiTexCoord4f(GL_TEXTURE0 + unit, corner[2], corner[3], corner[4], 1);
        glVertex2f(corner[0], corner[1]);
    }
    glEnd();
}

/* Opaque black under GL_REPLACE gives the same pixels as a shader does. */
static void render_fixed_function(const struct quad *quad, const char *header, GLuint unit) {
    const GLenum targets[] = {GL_TEXTURE_RECTANGLE, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D,
                              GL_TEXTURE_CUBE_MAP, quad->target};
    int first = gl_at_least(3, 1) || offers("GL_ARB_texture_rectangle") ? 0 : 1;
    GLint active = integer(GL_ACTIVE_TEXTURE), mode = 0, before[6];
    GLfloat color[4] = {0}, coordinate[4] = {0}, bias = 0;
    glActiveTexture(GL_TEXTURE0 + unit);
    glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, &mode);
    glGetFloatv(GL_CURRENT_COLOR, color);
    glGetFloatv(GL_CURRENT_TEXTURE_COORDS, coordinate);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glColor4f(0, 0, 0, 1);
    for (int i = first; i < 6; i++)
        before[i] = set_enabled(targets[i], i == 5);
    draw_strip(quad, 0, unit);
    if (quad->count > 1 && gl_at_least(1, 4) && address_of("glTexEnvf")) {
        glGetTexEnvfv(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, &bias);
        glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, bias + quad->corners[4][6]);
        for (size_t i = 1; i < quad->count; i++)
            draw_strip(quad, i, unit);
        glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, bias);
    }
    for (int i = 5; i >= first; i--)
        set_enabled(targets[i], before[i]);
    glColor4f(color[0], color[1], color[2], color[3]);
    glMultiTexCoord4f(GL_TEXTURE0 + unit, coordinate[0], coordinate[1], coordinate[2], coordinate[3]);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
    glActiveTexture(active);
}

/* Calls a function that every context with shaders has. */
#define GL(type, name, parameters) ((type (*) parameters)address_of(#name))

static void attach_shader(GLuint program, GLenum stage, const char *header, const char *body) {
    GLuint shader = GL(GLuint, glCreateShader, (GLenum))(stage);
    GL(void, glShaderSource, (GLuint, GLint, const char **, GLint *))(shader, 2, (const char *[]){header, body}, NULL);
    GL(void, glCompileShader, (GLuint))(shader);
    GL(void, glAttachShader, (GLuint, GLuint))(program, shader);
    GL(void, glDeleteShader, (GLuint))(shader);
}

/* Each program is linked once in a context. */
static GLuint program_of(const struct quad *quad, const char *header) {
    static const char *const attributes[] = {"position", "coordinate", "extra"};
    static _Thread_local struct linked {
        const struct context *context;
        const char *fragment_shader;
        GLuint program;
        struct linked *next;
    } *all;
    for (struct linked *each = all; each; each = each->next)
        if (each->context == current && !strcmp(each->fragment_shader, quad->fragment_shader))
            return each->program;
    GLuint program = GL(GLuint, glCreateProgram, (void))();
    GLint status = 0;
    attach_shader(program, GL_VERTEX_SHADER, header, quad->vertex_shader);
    attach_shader(program, GL_FRAGMENT_SHADER, header, quad->fragment_shader);
    for (GLuint i = 0; i < 3; i++)
        GL(void, glBindAttribLocation, (GLuint, GLuint, const char *))(program, i, attributes[i]);
    GL(void, glLinkProgram, (GLuint))(program);
    GL(void, glGetProgramiv, (GLuint, GLenum, GLint *))(program, GL_LINK_STATUS, &status);
    if (!status)
        abandon("a working program", "one that does not link");
    struct linked *added = malloc(sizeof *added);
    *added = (struct linked){current, quad->fragment_shader, program, all};
    all = added;
    return program;
}

/* Draws with the program in use, and leaves none in use. */
static void draw_shaded_strips(const GLfloat (*corners)[8], size_t count) {
    static const int firsts[] = {0, 2, 6, 8};
    GLuint bound = integer(GL_ARRAY_BUFFER_BINDING), array = 0, buffer = 0;
    if (current->api == API_GLCORE && !integer(GL_VERTEX_ARRAY_BINDING)) {
        GL(void, glGenVertexArrays, (GLint, GLuint *))(1, &array);
        GL(void, glBindVertexArray, (GLuint))(array);
    }
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, 4 * count * sizeof *corners, corners, GL_STATIC_DRAW);
    for (GLuint i = 0; i < 3; i++) {
        GL(void, glVertexAttribPointer, (GLuint, GLint, GLenum, GLboolean, GLint, GLintptr))(
            i, firsts[i + 1] - firsts[i], GL_FLOAT, 0, sizeof *corners, 4 * firsts[i]);
        GL(void, glEnableVertexAttribArray, (GLuint))(i);
    }
    for (size_t i = 0; i < count; i++)
        GL(void, glDrawArrays, (GLenum, GLint, GLint))(GL_TRIANGLE_STRIP, 4 * i, 4);
    for (GLuint i = 0; i < 3; i++)
        GL(void, glDisableVertexAttribArray, (GLuint))(i);
    if (array)
        GL(void, glDeleteVertexArrays, (GLint, GLuint *))(1, &array);
    glDeleteBuffers(1, &buffer);
    GL(void, glUseProgram, (GLuint))(0);
    glBindBuffer(GL_ARRAY_BUFFER, bound);
}

static void render_with_shaders(const struct quad *quad, const char *header, GLuint unit) {
    GLuint program = program_of(quad, header);
    GL(void, glUseProgram, (GLuint))(program);
    GL(void, glUniform1i, (GLint, GLint))(GL(GLint, glGetUniformLocation, (GLuint, const char *))(program, "image"), unit);
    draw_shaded_strips(quad->corners, quad->count);
}

/* `header` starts its shaders. It is null where the context cannot run them. */
static void render_quad(const struct quad *quad, const char *header, GLuint unit) {
    if (!header)
        skip("the context's GLSL cannot sample this texture");
    quad->render(quad, header, unit);
}

#define ACTIVE_UNIT (integer(GL_ACTIVE_TEXTURE) - GL_TEXTURE0)

/* Draws with the unit's texture into a renderbuffer, and leaves the GL state as it was. */
static int expect_drawn(const struct quad *quad, const char *header, GLuint unit, const struct hindrance *hindrances,
                        const struct expectation *wanted) {
    static const GLenum stages[] = {GL_SCISSOR_TEST, GL_BLEND, GL_DITHER, GL_CULL_FACE};
    if (es_below(3, 0) && !offers("GL_OES_rgb8_rgba8"))
        skip("needs GL_OES_rgb8_rgba8 to draw");
    if (!header)
        render_quad(quad, header, unit);
    struct kept_state *kept = set_aside(hindrances);
    struct framebuffer own = bind_own_framebuffer();
    GLuint bound = integer(GL_RENDERBUFFER_BINDING), renderbuffer = 0;
    GLint viewport[4] = {0}, before[4];
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, quad->buffer_format, wanted->layout.width, wanted->layout.height);
    glBindRenderbuffer(GL_RENDERBUFFER, bound);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    glGetIntegerv(GL_VIEWPORT, viewport);
    glViewport(0, 0, wanted->layout.width, wanted->layout.height);
    require_complete();
    for (int i = 0; i < 4; i++)
        before[i] = set_enabled(stages[i], 0);
    render_quad(quad, header, unit);
    for (int i = 0; i < 4; i++)
        set_enabled(stages[i], before[i]);
    glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    int choice = read_back(quad->format, quad->type, wanted);
    glDeleteRenderbuffers(1, &renderbuffer);
    delete_own_framebuffer(own);
    put_back(kept);
    return choice;
}

/* A list of them ends with a name of 0. */
struct parameter {
    int offered;
    GLenum name;
    GLint value;
};

static void swap_parameters(GLenum target, struct parameter *parameters) {
    for (struct parameter *each = parameters; each->name; each++) {
        GLint old = each->value;
        if (each->offered)
            glGetTexParameteriv(target, each->name, &old);
        else if (each->value == GL_STENCIL_INDEX || (each->name == GL_TEXTURE_BASE_LEVEL && each->value))
            skip("the context cannot sample this image");
        if (old != each->value)
            glTexParameteri(target, each->name, each->value);
        each->value = old;
    }
}

/* Draws an image that cannot be attached, on the last unit and under parameters that show it as it is. */
static int expect_drawn_texels(GLuint texture, GLenum binding, struct parameter *parameters, const struct quad *quad,
                               const char *header, const struct hindrance *hindrances,
                               const struct expectation *wanted) {
    GLuint unit = integer(quad->vertex_shader ? GL_MAX_TEXTURE_IMAGE_UNITS : GL_MAX_TEXTURE_UNITS) - 1;
    GLenum active = integer(GL_ACTIVE_TEXTURE);
    glActiveTexture(GL_TEXTURE0 + unit);
    GLuint bound = integer(binding);
    GLuint sampler = glBindSampler && address_of("glBindSampler") ? integer(GL_SAMPLER_BINDING) : 0;
    glBindTexture(quad->target, texture);
    if (sampler)
        glBindSampler(unit, 0);
    swap_parameters(quad->target, parameters);
    int choice = expect_drawn(quad, header, unit, hindrances, wanted);
    swap_parameters(quad->target, parameters);
    if (sampler)
        glBindSampler(unit, sampler);
    glBindTexture(quad->target, bound);
    glActiveTexture(active);
    return choice;
}
