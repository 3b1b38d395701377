/* Gives the state that the capability had. */
static int set_enabled(GLenum capability, int on) {
    int before = glIsEnabled(capability);
    (on ? glEnable : glDisable)(capability);
    return before;
}

/* State of the case that would disturb a check. A list of them ends with a name of 0. */
struct hindrance {
    /* Sets the values and gives the old ones. It does nothing, and gives 0, where the context lacks the state. */
    int (*swap)(GLenum name, GLuint index, GLfloat values[4]);
    GLenum name;
    GLfloat neutral;
    int for_each_draw_buffer;
};

static int read_state(GLenum name, GLfloat values[4]) {
    GLenum flags[8];
    glGetFloatv(name, values);
    take_errors(flags);
    return flags[0] == GL_NO_ERROR;
}

static int swap_glEnable(GLenum name, GLuint index, GLfloat values[4]) {
    GLenum flags[8];
    glIsEnabled(name);
    take_errors(flags);
    if (flags[0] != GL_NO_ERROR)
        return 0;
    values[0] = set_enabled(name, values[0]);
    return 1;
}

static int swap_glEnablei(GLenum name, GLuint index, GLfloat values[4]) {
    if (!glEnablei)
        return 0;
    int on = values[0];
    values[0] = glIsEnabledi(name, index);
    (on ? glEnablei : glDisablei)(name, index);
    return 1;
}

static int swap_glColorMask(GLenum name, GLuint index, GLfloat values[4]) {
    GLboolean on[] = {values[0], values[1], values[2], values[3]};
    read_state(name, values);
    glColorMask(on[0], on[1], on[2], on[3]);
    return 1;
}

static int swap_glColorMaski(GLenum name, GLuint index, GLfloat values[4]) {
    GLint old[4] = {0};
    if (!glColorMaski)
        return 0;
    glGetIntegeri_v(name, index, old);
    glColorMaski(index, values[0], values[1], values[2], values[3]);
    for (int i = 0; i < 4; i++)
        values[i] = old[i];
    return 1;
}

static int swap_glPixelStorei(GLenum name, GLuint index, GLfloat values[4]) {
    GLint value = values[0];
    return read_state(name, values) && (glPixelStorei(name, value), 1);
}

static int swap_glPixelTransferf(GLenum name, GLuint index, GLfloat values[4]) {
    GLfloat value = values[0];
    return glPixelTransferf && read_state(name, values) && (glPixelTransferf(name, value), 1);
}

static int swap_glUseProgram(GLenum name, GLuint index, GLfloat values[4]) {
    GLuint program = values[0];
    GLint is_deleted = 0;
    if (!glUseProgram || !read_state(name, values))
        return 0;
    if (values[0])
        glGetProgramiv(values[0], GL_DELETE_STATUS, &is_deleted);
    if (is_deleted)
        skip("a deleted program cannot be put back in use");
    glUseProgram(program);
    return 1;
}

struct kept_state {
    const struct hindrance *hindrance;
    GLuint index;
    GLfloat values[4];
    struct kept_state *earlier;
};

static struct kept_state *set_aside(const struct hindrance *hindrances) {
    struct kept_state *kept = NULL;
    for (const struct hindrance *each = hindrances; each && each->name; each++) {
        expect_no_error();
        GLint count = each->for_each_draw_buffer && version_reaches(3, 0) ? integer(GL_MAX_DRAW_BUFFERS) : 1;
        for (GLint i = 0; i < count; i++) {
            struct kept_state one = {each, i, {each->neutral, each->neutral, each->neutral, each->neutral}, kept};
            if (each->swap(each->name, i, one.values))
                kept = memcpy(malloc(sizeof one), &one, sizeof one);
        }
    }
    return kept;
}

static void put_back(struct kept_state *kept) {
    while (kept) {
        struct kept_state one = *kept;
        free(kept);
        one.hindrance->swap(one.hindrance->name, one.index, one.values);
        kept = one.earlier;
    }
}
