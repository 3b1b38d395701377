/* The lives of contexts and displays, and the EGL functions that take GL's names. */
#include <stdint.h>

#include "client.h"

static void produce_red(GLbyte *mailbox) {
    solid_texture(RED);
    glGenMailboxCHROMIUM(mailbox);
    glProduceTextureCHROMIUM(GL_TEXTURE_2D, mailbox);
    glFinish();
}

void context_outlives_its_handle(void) {
    GLbyte mailbox[GL_MAILBOX_SIZE_CHROMIUM];
    EGLContext doomed = start_context(display, ES, EGL_NO_CONTEXT);
    produce_red(mailbox);
    CHECK(eglDestroyContext(display, doomed));
    CHECK(texel(glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox)) == RED);
    start_context(display, ES, EGL_NO_CONTEXT);
    RAISES(GL_INVALID_OPERATION, glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox));
    CHECK(host_objects("glIsTexture") == 0);
}

void display_starts_again(void) {
    GLbyte mailbox[GL_MAILBOX_SIZE_CHROMIUM];
    start_context(display, ES, EGL_NO_CONTEXT);
    produce_red(mailbox);
    CHECK(eglReleaseThread() && eglTerminate(display) && eglInitialize(display, NULL, NULL));

    start_context(display, ES, EGL_NO_CONTEXT);
    RAISES(GL_INVALID_OPERATION, glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox));
    produce_red(mailbox);
    /* Initialising it again is no new start. */
    CHECK(eglInitialize(display, NULL, NULL));
    start_context(display, ES, EGL_NO_CONTEXT);
    CHECK(texel(glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox)) == RED);
}

static EGLImage image_of(EGLContext context, EGLenum kind, GLuint name) {
    const EGLAttrib preserved[] = {EGL_IMAGE_PRESERVED, EGL_TRUE, EGL_NONE};
    return eglCreateImage(display, context, kind, (EGLClientBuffer)(uintptr_t)name, preserved);
}

void images_take_own_names(void) {
    void (*import)(GLenum, EGLImage) = (void (*)(GLenum, EGLImage))eglGetProcAddress("glEGLImageTargetTexture2DOES");
    EGLContext owner = start_context(display, ES, EGL_NO_CONTEXT);
    glBindTexture(GL_TEXTURE_2D, 90);
    fill(RED);
    glBindRenderbuffer(GL_RENDERBUFFER, 91);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, 1);
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 91);
    clear_to(GREEN);
    EGLImage images[] = {image_of(owner, EGL_GL_TEXTURE_2D, 90), image_of(owner, EGL_GL_RENDERBUFFER, 91)};
    glFinish();

    EGLContext other = start_context(display, ES, EGL_NO_CONTEXT);
    for (GLuint name = 1; name <= 90; name++)
        CHECK(!image_of(other, EGL_GL_TEXTURE_2D, name) && eglGetError() == EGL_BAD_PARAMETER);
    for (int i = 0; i < 2; i++) {
        GLuint texture = solid_texture(BLUE);
        import(GL_TEXTURE_2D, images[i]);
        CHECK(texel(texture) == (i ? GREEN : RED) && eglDestroyImage(display, images[i]));
    }
}

void egl_errors_are_the_hosts(void) {
    const EGLint unknown[] = {EGL_CONTEXT_MAJOR_VERSION, 2, EGL_RED_SIZE, 8, EGL_NONE};
    for (int has_other = 0; has_other < 2; has_other++) {
        CHECK(!eglCreateContext(display, choose_config(display), EGL_NO_CONTEXT, unknown));
        /* The first use of a GL function does not clear the error. */
        has_other ? glDisable(GL_BLEND) : (void)0;
        CHECK(eglGetError() == EGL_BAD_ATTRIBUTE);
        start_context(display, ES, EGL_NO_CONTEXT);
        CHECK(eglGetError() == EGL_SUCCESS);
    }
    GLuint texture = solid_texture(RED);
    EGLContext current = eglGetCurrentContext(), gone = start_context(display, ES, EGL_NO_CONTEXT);
    solid_texture(BLUE);
    go_to(current);
    CHECK(eglDestroyContext(display, gone) && eglGetError() == EGL_SUCCESS);
    CHECK(!eglDestroyContext(display, gone) && eglGetError() == EGL_BAD_CONTEXT);
    CHECK(!eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, gone) && eglGetError() == EGL_BAD_CONTEXT);
    CHECK(eglGetCurrentContext() == current && texel(texture) == RED);
}

void pbuffer_is_a_default_texture(void) {
    const EGLint bindable[] = {EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGBA,
                               EGL_TEXTURE_TARGET, EGL_TEXTURE_2D, EGL_NONE};
    EGLSurface pbuffer = eglCreatePbufferSurface(display, choose_config(display), bindable);
    EGLContext owner = start_context(display, ES, EGL_NO_CONTEXT);
    CHECK(pbuffer && eglMakeCurrent(display, pbuffer, pbuffer, owner));
    GLint width;
    CHECK(eglBindTexImage(display, pbuffer, EGL_BACK_BUFFER));
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
    CHECK(width == 1);
    start_context(display, ES, EGL_NO_CONTEXT);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
    CHECK(width == 0);
}

/* A host does not let them share with ordinary contexts, so they need a share group of their own. */
void robust_contexts_have_mailboxes(void) {
    const EGLint robust[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT,
                             EGL_LOSE_CONTEXT_ON_RESET_EXT, EGL_NONE};
    GLbyte mailbox[GL_MAILBOX_SIZE_CHROMIUM];
    start_context(display, ES, EGL_NO_CONTEXT);
    go_to(eglCreateContext(display, choose_config(display), EGL_NO_CONTEXT, robust));
    produce_red(mailbox);
    go_to(eglCreateContext(display, choose_config(display), EGL_NO_CONTEXT, robust));
    CHECK(texel(glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox)) == RED);
}
