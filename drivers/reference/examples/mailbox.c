/* Hands a texture between two unshared contexts through a mailbox.
 *
 *   cc mailbox.c -ldl && ./a.out target/release/libglvet_reference.so
 */
#include <dlfcn.h>
#include <stdio.h>

enum {
    EGL_NONE = 0x3038, EGL_CONTEXT_CLIENT_VERSION = 0x3098,
    GL_TEXTURE_2D = 0x0DE1, GL_RGBA = 0x1908, GL_UNSIGNED_BYTE = 0x1401,
    GL_FRAMEBUFFER = 0x8D40, GL_COLOR_ATTACHMENT0 = 0x8CE0,
};

#define LOAD(result, name, ...) result (*name)(__VA_ARGS__) = get(#name)

int main(int argc, char **argv) {
    void *library = dlopen(argc > 1 ? argv[1] : "libglvet_reference.so", RTLD_NOW);
    if (!library)
        return puts(dlerror()), 1;
    void *(*get)(const char *) = dlsym(library, "eglGetProcAddress");
    LOAD(void *, eglGetDisplay, void *);
    LOAD(unsigned, eglInitialize, void *, int *, int *);
    LOAD(unsigned, eglGetConfigs, void *, void **, int, int *);
    LOAD(void *, eglCreateContext, void *, void *, void *, const int *);
    LOAD(unsigned, eglMakeCurrent, void *, void *, void *, void *);
    LOAD(void, glBindTexture, unsigned, unsigned);
    LOAD(void, glTexImage2D, unsigned, int, int, int, int, int, unsigned, unsigned, const void *);
    LOAD(void, glGenMailboxCHROMIUM, char *);
    LOAD(void, glProduceTextureCHROMIUM, unsigned, const char *);
    LOAD(unsigned, glCreateAndConsumeTextureCHROMIUM, unsigned, const char *);
    LOAD(void, glBindFramebuffer, unsigned, unsigned);
    LOAD(void, glFramebufferTexture2D, unsigned, unsigned, unsigned, unsigned, int);
    LOAD(void, glReadPixels, int, int, int, int, unsigned, unsigned, void *);

    const int es2[] = {EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE};
    void *display = eglGetDisplay(NULL), *config;
    int configs;
    eglInitialize(display, NULL, NULL);
    eglGetConfigs(display, &config, 1, &configs);

    const unsigned char sent[4] = {12, 34, 56, 78};
    char mailbox[64];
    eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, config, NULL, es2));
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, sent);
    glGenMailboxCHROMIUM(mailbox);
    glProduceTextureCHROMIUM(GL_TEXTURE_2D, mailbox);

    unsigned char got[4] = {0};
    eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, config, NULL, es2));
    unsigned texture = glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox);
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, got);
    printf("received %d %d %d %d\n", got[0], got[1], got[2], got[3]);
    return 0;
}
