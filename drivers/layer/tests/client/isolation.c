/* Contexts that share nothing must see nothing of each other, though the host has them in one group. */
#include "client.h"

void extension_strings(void) {
    start_context(display, ES, EGL_NO_CONTEXT);
    const char *added[] = {"GL_CHROMIUM_texture_mailbox", "GL_CHROMIUM_discardable_texture", "GL_ANGLE_texture_usage"};
    GLuint count = integer(GL_NUM_EXTENSIONS), words = 0;
    for (int i = 0; i < 3; i++) {
        int listed = 0;
        for (GLuint index = 0; index < count; index++)
            listed += !strcmp((const char *)glGetStringi(GL_EXTENSIONS, index), added[i]);
        CHECK(listed == 1 && strstr((const char *)glGetString(GL_EXTENSIONS), added[i]));
    }
    char *list = strdup((const char *)glGetString(GL_EXTENSIONS));
    for (char *word = strtok(list, " "); word; word = strtok(NULL, " "))
        words++;
    free(list);
    CHECK(words == count);
    RAISES(GL_INVALID_VALUE, glGetStringi(GL_EXTENSIONS, count));
}

typedef struct {
    GLuint texture, buffer, renderbuffer, framebuffer, sampler, shader, program;
    GLsync sync;
} Objects;

static Objects make_objects(void) {
    Objects made = {.texture = solid_texture(RED), .shader = glCreateShader(GL_VERTEX_SHADER)};
    glGenBuffers(1, &made.buffer);
    glBindBuffer(GL_ARRAY_BUFFER, made.buffer);
    glBufferData(GL_ARRAY_BUFFER, 24, NULL, GL_STATIC_DRAW);
    glGenRenderbuffers(1, &made.renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, made.renderbuffer);
    glGenSamplers(1, &made.sampler);
    glBindSampler(1, made.sampler);
    made.framebuffer = new_framebuffer(made.texture);
    made.program = glCreateProgram();
    made.sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    return made;
}

/* Framebuffers are left out, since hosts differ in whether a share group has them in common. */
static int visible(Objects o) {
    return glIsTexture(o.texture) + glIsBuffer(o.buffer) + glIsRenderbuffer(o.renderbuffer) +
           glIsSampler(o.sampler) + glIsShader(o.shader) + glIsProgram(o.program) + glIsSync(o.sync);
}

void objects_stay_apart(void) {
    EGLContext owner = start_context(display, ES, EGL_NO_CONTEXT);
    Objects o = make_objects();
    GLuint array, query, feedback, pipeline;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenQueries(1, &query);
    glBeginQuery(GL_ANY_SAMPLES_PASSED, query);
    glGenTransformFeedbacks(1, &feedback);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, feedback);
    glGenProgramPipelines(1, &pipeline);
    glBindProgramPipeline(pipeline);
    start_context(display, ES, owner);
    CHECK(visible(o) == 7);

    start_context(display, ES, EGL_NO_CONTEXT);
    CHECK(visible(o) == 0 && !glIsFramebuffer(o.framebuffer));
    CHECK(!glIsVertexArray(array) && !glIsQuery(query) && !glIsTransformFeedback(feedback) && !glIsProgramPipeline(pipeline));
    RAISES(GL_INVALID_VALUE, glUseProgram(o.program));
    RAISES(GL_INVALID_VALUE, glDeleteProgram(o.program));
    RAISES(GL_INVALID_VALUE, glDeleteShader(o.shader));
    RAISES(GL_INVALID_VALUE, glDeleteSync(o.sync));
    RAISES(GL_INVALID_OPERATION, glBindSampler(0, o.sampler));
    glDeleteSamplers(1, &o.sampler);

    /* The same numbers make new objects here, whose end is nothing to the others. */
    GLint size = -1;
    glBindBuffer(GL_ARRAY_BUFFER, o.buffer);
    glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_SIZE, &size);
    CHECK(size == 0);
    glBindFramebuffer(GL_FRAMEBUFFER, o.framebuffer);
    CHECK(glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    RAISES(GL_INVALID_OPERATION, glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, o.texture, 0));
    glBindTexture(GL_TEXTURE_CUBE_MAP, o.texture);
    glBindRenderbuffer(GL_RENDERBUFFER, o.renderbuffer);
    glDeleteTextures(1, &o.texture);
    glDeleteBuffers(1, &o.buffer);
    glDeleteRenderbuffers(1, &o.renderbuffer);
    glDeleteFramebuffers(1, &o.framebuffer);

    go_to(owner);
    CHECK(visible(o) == 7 && glIsFramebuffer(o.framebuffer) && pixel(0, 0) == RED);
}

void default_textures_stay_apart(void) {
    EGLContext first = start_context(display, ES, EGL_NO_CONTEXT);
    fill(RED);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    RAISES(GL_INVALID_OPERATION, glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 1, 1));

    GLint filter;
    start_context(display, ES, EGL_NO_CONTEXT);
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, &filter);
    CHECK(filter == GL_LINEAR && sampled() == BLACK);
    fill(GREEN);
    CHECK(sampled() == GREEN);

    /* It is on a unit that was never used, and comes back when the bound texture is deleted. */
    go_to(first);
    glActiveTexture(GL_TEXTURE9);
    GLboolean is_named = GL_TRUE;
    glGetBooleanv(GL_TEXTURE_BINDING_2D, &is_named);
    CHECK(!is_named && sampled() == RED);
    GLuint texture = solid_texture(BLUE);
    glDeleteTextures(1, &texture);
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, &filter);
    CHECK(filter == GL_NEAREST);
}

static GLuint attached(GLenum point) {
    GLint name = -1;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, &name);
    return name;
}

void queries_give_own_names(void) {
    start_context(display, ES, EGL_NO_CONTEXT);
    glBindTexture(GL_TEXTURE_2D, 0xF0000001);
    glBindBuffer(GL_ARRAY_BUFFER, 502);
    glBindBufferBase(GL_UNIFORM_BUFFER, 3, 503);
    glBindRenderbuffer(GL_RENDERBUFFER, 504);
    glBindFramebuffer(GL_FRAMEBUFFER, 505);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D, 0xF0000001, 0);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 504);
    glVertexAttribPointer(2, 4, GL_FLOAT, GL_FALSE, 0, NULL);

    GLfloat as_float;
    GLint64 indexed;
    glGetVertexAttribfv(2, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING, &as_float);
    glGetInteger64i_v(GL_UNIFORM_BUFFER_BINDING, 3, &indexed);
    CHECK(as_float == 502 && indexed == 503 && integer(GL_ARRAY_BUFFER_BINDING) == 502);
    CHECK(integer(GL_TEXTURE_BINDING_2D) == 0xF0000001 && attached(GL_COLOR_ATTACHMENT1) == 0xF0000001);
    CHECK(integer(GL_RENDERBUFFER_BINDING) == 504 && attached(GL_DEPTH_ATTACHMENT) == 504);
    CHECK(integer(GL_READ_FRAMEBUFFER_BINDING) == 505);

    /* A renderbuffer that is deleted stays attached to a framebuffer that is not bound. */
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDeleteRenderbuffers(1, &(GLuint){504});
    glBindFramebuffer(GL_FRAMEBUFFER, 505);
    CHECK(attached(GL_DEPTH_ATTACHMENT) == 504);
}

static int all_host_objects(void) {
    const char *kinds[] = {"glIsTexture", "glIsBuffer", "glIsRenderbuffer", "glIsFramebuffer", "glIsSampler", "glIsShader", "glIsProgram"};
    int count = 0;
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
        count += host_objects(kinds[i]);
    return count;
}

void a_group_takes_its_objects_with_it(void) {
    EGLContext watcher = start_context(display, ES, EGL_NO_CONTEXT);
    EGLContext first = start_context(display, ES, EGL_NO_CONTEXT), second = start_context(display, ES, first);
    fill(RED);
    make_objects();
    use_texture_program();
    go_to(watcher);
    CHECK(eglDestroyContext(display, second) && all_host_objects() >= 7);
    CHECK(eglDestroyContext(display, first) && all_host_objects() == 0);
}
