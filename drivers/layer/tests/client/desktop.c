/* What only desktop GL has. */
#include "client.h"

void legacy_objects_stay_apart(void) {
    PFNGLBINDPROGRAMARBPROC bind = (PFNGLBINDPROGRAMARBPROC)eglGetProcAddress("glBindProgramARB");
    PFNGLISPROGRAMARBPROC is_program = (PFNGLISPROGRAMARBPROC)eglGetProcAddress("glIsProgramARB");
    PFNGLGETPROGRAMIVARBPROC get = (PFNGLGETPROGRAMIVARBPROC)eglGetProcAddress("glGetProgramivARB");
    EGLContext watcher = start_context(display, ES, EGL_NO_CONTEXT);
    EGLContext owner = start_context(display, COMPATIBILITY, EGL_NO_CONTEXT);
    GLuint list = glGenLists(2);
    glNewList(list, GL_COMPILE);
    CHECK(integer(GL_LIST_INDEX) == list);
    glEnable(GL_BLEND);
    glEndList();
    GLint bound;
    bind(GL_VERTEX_PROGRAM_ARB, 70);
    get(GL_VERTEX_PROGRAM_ARB, GL_PROGRAM_BINDING_ARB, &bound);
    CHECK(bound == 70 && is_program(70) && glIsList(list + 1));

    EGLContext other = start_context(display, COMPATIBILITY, EGL_NO_CONTEXT);
    glCallList(list);
    CHECK(!glIsList(list) && !is_program(70) && !glIsEnabled(GL_BLEND));
    glDeleteLists(1, 1000);
    go_to(owner);
    glCallList(list);
    CHECK(glIsEnabled(GL_BLEND));

    /* An ES context cannot delete lists, so they wait for one that can. */
    go_to(watcher);
    CHECK(eglDestroyContext(display, owner));
    go_to(other);
    CHECK(host_objects("glIsList") == 0 && host_objects("glIsProgramARB") == 0);
}

void default_programs_stay_apart(void) {
    PFNGLBINDPROGRAMARBPROC bind = (PFNGLBINDPROGRAMARBPROC)eglGetProcAddress("glBindProgramARB");
    PFNGLDELETEPROGRAMSARBPROC delete = (PFNGLDELETEPROGRAMSARBPROC)eglGetProcAddress("glDeleteProgramsARB");
    PFNGLPROGRAMSTRINGARBPROC load = (PFNGLPROGRAMSTRINGARBPROC)eglGetProcAddress("glProgramStringARB");
    PFNGLGETPROGRAMIVARBPROC get = (PFNGLGETPROGRAMIVARBPROC)eglGetProcAddress("glGetProgramivARB");
    const char text[] = "!!ARBfp1.0 MOV result.color, {0, 1, 0, 1}; END";
    GLint length, name;
    EGLContext owner = start_context(display, COMPATIBILITY, EGL_NO_CONTEXT);
    load(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(text), text);
    bind(GL_FRAGMENT_PROGRAM_ARB, 5);
    delete(1, &(GLuint){5});

    start_context(display, COMPATIBILITY, EGL_NO_CONTEXT);
    get(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_LENGTH_ARB, &length);
    CHECK(length == 0);
    go_to(owner);
    get(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_BINDING_ARB, &name);
    new_framebuffer(solid_texture(BLACK));
    glViewport(0, 0, 1, 1);
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    glRectf(-1, -1, 1, 1);
    CHECK(name == 0 && pixel(0, 0) == GREEN);
}

static GLint compiles_with_include(void) {
    const char *source = "#version 330\n#extension GL_ARB_shading_language_include : require\n"
                         "#include \"/a/b\"\nvoid main() { gl_Position = CORNER; }";
    GLint status;
    GLuint shader = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &status);
    return status;
}

void named_strings_stay_apart(void) {
    PFNGLNAMEDSTRINGARBPROC define = (PFNGLNAMEDSTRINGARBPROC)eglGetProcAddress("glNamedStringARB");
    PFNGLISNAMEDSTRINGARBPROC is_defined = (PFNGLISNAMEDSTRINGARBPROC)eglGetProcAddress("glIsNamedStringARB");
    PFNGLDELETENAMEDSTRINGARBPROC delete = (PFNGLDELETENAMEDSTRINGARBPROC)eglGetProcAddress("glDeleteNamedStringARB");
    EGLContext owner = start_context(display, CORE, EGL_NO_CONTEXT);
    define(GL_SHADER_INCLUDE_ARB, 4, "/a/bcd", -1, "#define CORNER vec4(1)\n");

    start_context(display, CORE, EGL_NO_CONTEXT);
    CHECK(!is_defined(-1, "/a/b") && !compiles_with_include());
    go_to(owner);
    CHECK(is_defined(-1, "/a/b") && compiles_with_include());
    delete(-1, "/a/b");
    CHECK(!is_defined(-1, "/a/b"));
}

static unsigned bound_texel(void) {
    unsigned rgba = 0;
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &rgba);
    return rgba;
}

void lists_bind_late(void) {
    GLbyte mailbox[GL_MAILBOX_SIZE_CHROMIUM];
    start_context(display, COMPATIBILITY, EGL_NO_CONTEXT);
    solid_texture(RED);
    glGenMailboxCHROMIUM(mailbox);
    glProduceTextureCHROMIUM(GL_TEXTURE_2D, mailbox);
    glFinish();

    start_context(display, COMPATIBILITY, EGL_NO_CONTEXT);
    GLuint doomed = solid_texture(BLUE);
    glNewList(1, GL_COMPILE);
    glActiveTexture(GL_TEXTURE2);
    glBindTexture(GL_TEXTURE_2D, 40);
    /* This is not compiled, and neither is the unbinding that it brings about. */
    glGenMailboxCHROMIUM((GLbyte[GL_MAILBOX_SIZE_CHROMIUM]){0});
    glDeleteTextures(1, &doomed);
    glEndList();
    CHECK(!glIsTexture(40) && integer(GL_TEXTURE_BINDING_2D) == 0 && integer(GL_ACTIVE_TEXTURE) == GL_TEXTURE0);

    GLuint kept = solid_texture(GREEN);
    glCallList(1);
    CHECK(glIsTexture(40) && integer(GL_TEXTURE_BINDING_2D) == 40);
    glConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox);
    glBindTexture(GL_TEXTURE_2D, 0);
    glCallList(1);
    CHECK(bound_texel() == RED);
    glActiveTexture(GL_TEXTURE0);
    CHECK(integer(GL_TEXTURE_BINDING_2D) == kept && bound_texel() == GREEN);
}

static void define_corner(GLuint list, float x, float y) {
    glNewList(list, GL_COMPILE);
    glVertex2f(x, y);
    glEndList();
}

void lists_call_lists(void) {
    start_context(display, COMPATIBILITY, EGL_NO_CONTEXT);
    new_framebuffer(solid_texture(BLACK));
    glViewport(0, 0, 1, 1);
    define_corner(101, -1, -1);
    define_corner(102, 3, -1);
    define_corner(103, -1, 3);
    glListBase(100);
    const GLenum modes[] = {GL_COMPILE, GL_COMPILE_AND_EXECUTE};
    for (int i = 0; i < 2; i++) {
        clear_to(BLACK);
        glColor3f(1, 0, 0);
        glNewList(1, modes[i]);
        glBegin(GL_TRIANGLES);
        glCallList(101);
        glCallLists(2, GL_UNSIGNED_BYTE, (GLubyte[]){2, 3});
        glEnd();
        glEndList();
        CHECK(pixel(0, 0) == (modes[i] == GL_COMPILE ? BLACK : RED));
        glColor3f(0, 1, 0);
        glCallList(1);
        CHECK(pixel(0, 0) == GREEN);
    }

    /* A list that calls itself ends at the limit of nesting. */
    glNewList(2, GL_COMPILE);
    glTranslatef(1, 0, 0);
    glCallList(2);
    glEndList();
    glCallList(2);
    GLfloat matrix[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK(matrix[12] == integer(GL_MAX_LIST_NESTING));
    RAISES(GL_INVALID_OPERATION, (glBegin(GL_POINTS), glBindTexture(GL_TEXTURE_2D, 9), glEnd()));
    CHECK(!glIsTexture(9));
}

void by_name_commands(void) {
    GLbyte mailbox[GL_MAILBOX_SIZE_CHROMIUM];
    GLuint texture, framebuffer, view;
    EGLContext producer = start_context(display, CORE, EGL_NO_CONTEXT);
    RAISES(GL_INVALID_OPERATION, glBindTexture(GL_TEXTURE_2D, 7));
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    glTextureStorage2D(texture, 1, GL_RGBA8, 1, 1);
    glClearTexImage(texture, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &(unsigned){RED});
    glGenTextures(1, &view);
    glTextureView(view, GL_TEXTURE_2D, texture, GL_RGBA8, 0, 1, 0, 1);
    glGenMailboxCHROMIUM(mailbox);
    glProduceTextureDirectCHROMIUM(view, GL_TEXTURE_2D, mailbox);
    glFinish();

    EGLContext consumer = start_context(display, CORE, EGL_NO_CONTEXT);
    GLuint copy = solid_texture(BLUE), got = glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox);
    glTextureStorage2D(copy, 1, GL_RGBA8, 1, 1);
    glCopyImageSubData(got, GL_TEXTURE_2D, 0, 0, 0, 0, copy, GL_TEXTURE_2D, 0, 0, 0, 0, 1, 1, 1);
    CHECK(bound_texel() == RED);
    GLint name;
    glBindTextures(4, 2, (GLuint[]){copy, got});
    glGetIntegeri_v(GL_TEXTURE_BINDING_2D, 5, &name);
    CHECK(name == (GLint)got);
    glCreateFramebuffers(1, &framebuffer);
    glNamedFramebufferTexture(framebuffer, GL_COLOR_ATTACHMENT0, got, 0);
    glDeleteTextures(1, &got);
    glGetIntegeri_v(GL_TEXTURE_BINDING_2D, 5, &name);
    CHECK(name == 0);

    /* Only the attachment holds it now. */
    go_to(producer);
    glDeleteTextures(1, &view);
    go_to(consumer);
    GLuint again = glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox);
    CHECK(texel(again) == RED);
    glDeleteTextures(1, &again);
    glNamedFramebufferRenderbuffer(framebuffer, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 0);
    RAISES(GL_INVALID_OPERATION, glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox));
}

void mailbox_joins_apis(void) {
    GLbyte mailbox[GL_MAILBOX_SIZE_CHROMIUM];
    start_context(display, ES, EGL_NO_CONTEXT);
    solid_texture(RED);
    glGenMailboxCHROMIUM(mailbox);
    glProduceTextureCHROMIUM(GL_TEXTURE_2D, mailbox);
    for (Api api = COMPATIBILITY; api <= CORE; api++) {
        glFinish();
        start_context(display, api, EGL_NO_CONTEXT);
        CHECK(texel(glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox)) == RED);
    }
}
