/* What the example, the benchmark and the test client all need: a display that has no window, contexts,
 * and a program that draws a texture. Link with -lglvet_layer in place of libEGL and libGL. */
#pragma once
#define GL_GLEXT_PROTOTYPES
#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <GL/glext.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* No header from Khronos has Chromium's extensions. */
#define GL_MAILBOX_SIZE_CHROMIUM 64
void glGenMailboxCHROMIUM(GLbyte *mailbox);
void glProduceTextureCHROMIUM(GLenum target, const GLbyte *mailbox);
void glProduceTextureDirectCHROMIUM(GLuint texture, GLenum target, const GLbyte *mailbox);
void glConsumeTextureCHROMIUM(GLenum target, const GLbyte *mailbox);
GLuint glCreateAndConsumeTextureCHROMIUM(GLenum target, const GLbyte *mailbox);
void glInitializeDiscardableTextureCHROMIUM(GLuint texture);
void glUnlockTextureCHROMIUM(GLuint texture);
GLboolean glLockTextureCHROMIUM(GLuint texture);

#define CHECK(condition) \
    ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: not so: %s\n", __FILE__, __LINE__, #condition), exit(1)))

typedef enum { ES, COMPATIBILITY, CORE } Api;

static inline EGLDisplay open_display(void) {
    enum { PLATFORM_ANGLE = 0x3202, TYPE = 0x3203, VULKAN = 0x3450, NATIVE_PLATFORM = 0x348F };
    const EGLint angle[] = {TYPE, VULKAN, NATIVE_PLATFORM, EGL_PLATFORM_SURFACELESS_MESA, EGL_NONE};
    const char *platforms = eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS);
    PFNEGLGETPLATFORMDISPLAYEXTPROC get = (PFNEGLGETPLATFORMDISPLAYEXTPROC)eglGetProcAddress("eglGetPlatformDisplayEXT");
    CHECK(platforms && get);
    EGLDisplay display = strstr(platforms, "EGL_ANGLE_platform_angle") ? get(PLATFORM_ANGLE, NULL, angle)
                                                                       : get(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    CHECK(eglInitialize(display, NULL, NULL));
    return display;
}

static inline EGLConfig choose_config(EGLDisplay display) {
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT,
                             EGL_RED_SIZE, 8, EGL_ALPHA_SIZE, 8, EGL_BUFFER_SIZE, 32, EGL_NONE};
    EGLConfig config;
    EGLint count;
    CHECK(eglChooseConfig(display, wanted, &config, 1, &count) && count == 1);
    return config;
}

/* Makes a context, and makes it current on this thread. */
static inline EGLContext start_context(EGLDisplay display, Api api, EGLContext share) {
    const EGLint attributes[][5] = {
        [ES] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE},
        [COMPATIBILITY] = {EGL_NONE},
        [CORE] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE},
    };
    CHECK(eglBindAPI(api == ES ? EGL_OPENGL_ES_API : EGL_OPENGL_API));
    EGLContext context = eglCreateContext(display, choose_config(display), share, attributes[api]);
    CHECK(context && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
    return context;
}

static inline void end_context(EGLDisplay display, EGLContext context) {
    CHECK(eglReleaseThread() && eglDestroyContext(display, context));
}

/* Makes and binds a square texture. */
static inline GLuint new_texture(GLsizei side, const void *texels) {
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    return texture;
}

/* Makes and binds a framebuffer that draws into the texture. */
static inline GLuint new_framebuffer(GLuint texture) {
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    return framebuffer;
}

/* Makes and uses an ES 3 program with which three vertices fill the viewport with the bound texture. */
static inline GLuint use_texture_program(void) {
    const GLenum stages[] = {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER};
    const char *sources[] = {
        "#version 300 es\n out vec2 at;"
        "void main() { at = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1); gl_Position = vec4(2.0 * at - 1.0, 0, 1); }",
        "#version 300 es\n precision highp float; uniform sampler2D image; in vec2 at; out vec4 color;"
        "void main() { color = texture(image, at); }",
    };
    GLuint program = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        GLuint shader = glCreateShader(stages[i]);
        glShaderSource(shader, 1, &sources[i], NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    return program;
}

/* A pixel of the bound framebuffer, as 0xRRGGBBAA. */
static inline unsigned pixel(int x, int y) {
    GLubyte rgba[4] = {0};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return (unsigned)rgba[0] << 24 | rgba[1] << 16 | rgba[2] << 8 | rgba[3];
}

static inline void clear_to(unsigned rgba) {
    glClearColor((rgba >> 24) / 255.f, (rgba >> 16 & 255) / 255.f, (rgba >> 8 & 255) / 255.f, (rgba & 255) / 255.f);
    glClear(GL_COLOR_BUFFER_BIT);
}
