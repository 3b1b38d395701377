static void link_own_program(GLuint program) {
    GLint linked = 0;
    GL(void, glBindAttribLocation, (GLuint, GLuint, const char *))(program, 0, "position");
    GL(void, glLinkProgram, (GLuint))(program);
    GL(void, glGetProgramiv, (GLuint, GLenum, GLint *))(program, GL_LINK_STATUS, &linked);
    if (!linked)
        abandon("a working program", "one that does not link");
}

static void render_program(GLuint program) {
    static const GLfloat corners[][8] = {{-1, -1}, {1, -1}, {-1, 1}, {1, 1}};
    GL(void, glUseProgram, (GLuint))(program);
    draw_shaded_strips(corners, 1);
}

static struct before_render {
    struct kept_state *state;
    GLint viewport[4];
} before_render;

static void begin_render(const struct hindrance *hindrances, GLint x, GLint y, GLint width, GLint height) {
    before_render.state = set_aside(hindrances);
    glGetIntegerv(GL_VIEWPORT, before_render.viewport);
    glViewport(x, y, width, height);
}

/* A glBegin that fails makes glEnd fail too, so only the first error counts. */
static int take_first_error(GLenum *flags) {
    take_errors(flags);
    return 1;
}

static void end_render(const char *names, const GLenum *allowed, size_t choices) {
    const GLint *viewport = before_render.viewport;
    glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    end_call(take_first_error, names, allowed, choices);
    put_back(before_render.state);
}
