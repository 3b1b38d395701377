/* When textures end. The budget is 1 MiB. */
#include <pthread.h>

#include "client.h"

/* It takes a quarter of the budget. */
static GLuint unlocked_quarter(void) {
    GLuint texture = new_texture(256, NULL);
    glInitializeDiscardableTextureCHROMIUM(texture);
    glUnlockTextureCHROMIUM(texture);
    return texture;
}

void eviction_goes_by_age(void) {
    EGLContext cache = start_context(display, ES, EGL_NO_CONTEXT);
    GLuint textures[4];
    for (int i = 0; i < 4; i++)
        textures[i] = unlocked_quarter();
    CHECK(glLockTextureCHROMIUM(textures[0]));
    glUnlockTextureCHROMIUM(textures[0]);

    /* A call that fails takes no memory, and another share group's textures count. */
    start_context(display, ES, EGL_NO_CONTEXT);
    GLuint pressure = new_texture(0, NULL);
    RAISES(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1 << 20, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    RAISES(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 512, 512, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    CHECK(host_objects("glIsTexture") == 5);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK(host_objects("glIsTexture") == 4);
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK(host_objects("glIsTexture") == 3);
    glDeleteTextures(1, &pressure);

    go_to(cache);
    unlocked_quarter();
    unlocked_quarter();
    for (int i = 0; i < 4; i++)
        CHECK(glLockTextureCHROMIUM(textures[i]) == (i == 0 || i == 3));
}

void image_unit_holds_a_texture(void) {
    GLbyte mailbox[GL_MAILBOX_SIZE_CHROMIUM];
    EGLContext holder = start_context(display, ES, EGL_NO_CONTEXT);
    GLuint texture = solid_texture(RED);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 1, 1);
    glGenMailboxCHROMIUM(mailbox);
    glProduceTextureCHROMIUM(GL_TEXTURE_2D, mailbox);
    glBindTexture(GL_TEXTURE_2D, 0);
    glBindImageTexture(1, texture, 0, GL_FALSE, 0, GL_READ_ONLY, GL_RGBA8);

    start_context(display, ES, holder);
    GLint name;
    glBindImageTexture(2, texture, 0, GL_FALSE, 0, GL_READ_ONLY, GL_RGBA8);
    glDeleteTextures(1, &texture);
    glGetIntegeri_v(GL_IMAGE_BINDING_NAME, 2, &name);
    CHECK(name == 0);
    GLuint again = glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox);
    glDeleteTextures(1, &again);

    go_to(holder);
    glGetIntegeri_v(GL_IMAGE_BINDING_NAME, 1, &name);
    CHECK(name == (GLint)texture);
    glBindImageTexture(1, 0, 0, GL_FALSE, 0, GL_READ_ONLY, GL_RGBA8);
    RAISES(GL_INVALID_OPERATION, glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox));
    CHECK(host_objects("glIsTexture") == 0);
}

enum { THREADS = 4, CONTEXTS = 3, ROUNDS = 40 };

static GLbyte mailboxes[THREADS][GL_MAILBOX_SIZE_CHROMIUM];
static pthread_barrier_t barrier;

/* Each thread sends to its own mailbox and takes from the next, while the sender deletes its name. */
static void *pass_round(void *own) {
    int thread = (GLbyte(*)[GL_MAILBOX_SIZE_CHROMIUM])own - mailboxes, next = (thread + 1) % THREADS;
    for (int life = 0; life < CONTEXTS; life++) {
        EGLContext context = start_context(display, ES, EGL_NO_CONTEXT);
        for (unsigned round = 0; round < ROUNDS; round++) {
            GLuint sent = solid_texture(thread << 24 | round << 16 | BLACK);
            glFinish();
            glProduceTextureCHROMIUM(GL_TEXTURE_2D, own);
            pthread_barrier_wait(&barrier);
            GLuint got = glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailboxes[next]);
            pthread_barrier_wait(&barrier);
            glDeleteTextures(1, &sent);
            glInitializeDiscardableTextureCHROMIUM(got);
            glBindBuffer(GL_ARRAY_BUFFER, round + 1);
            unlocked_quarter();
            CHECK(texel(got) == (next << 24 | round << 16 | BLACK) && integer(GL_ARRAY_BUFFER_BINDING) == round + 1);
            glUnlockTextureCHROMIUM(got);
            if (glLockTextureCHROMIUM(got))
                CHECK(texel(got) == (next << 24 | round << 16 | BLACK));
            CHECK(glGetError() == GL_NO_ERROR);
        }
        end_context(display, context);
    }
    return NULL;
}

void threads_pass_textures_round(void) {
    pthread_t threads[THREADS];
    start_context(display, ES, EGL_NO_CONTEXT);
    pthread_barrier_init(&barrier, NULL, THREADS);
    for (int i = 0; i < THREADS; i++)
        glGenMailboxCHROMIUM(mailboxes[i]);
    for (int i = 0; i < THREADS; i++)
        CHECK(pthread_create(&threads[i], NULL, pass_round, mailboxes[i]) == 0);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    CHECK(host_objects("glIsTexture") == 0 && host_objects("glIsBuffer") == 0);
}
