/* A producer thread renders frames and hands them through a mailbox to a consumer, whose context shares
 * nothing with it. The consumer keeps the frames in a discardable cache, and asks again for any that went.
 *
 *   cargo build --release -p glvet-layer
 *   cc drivers/layer/examples/frames.c -pthread -Ltarget/release -lglvet_layer -o frames
 *   LD_LIBRARY_PATH=target/release GLVET_LAYER_BUDGET=1000000 ./frames
 */
#include <pthread.h>

#include "support.h"

enum { SIDE = 256, FRAMES = 4, NOTHING = -1, STOP = -2 };

static EGLDisplay display;
static GLbyte mailbox[GL_MAILBOX_SIZE_CHROMIUM];

/* The threads take turns by these two numbers. */
static int requested = NOTHING, ready = NOTHING;
static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;

static void send(int *slot, int value) {
    pthread_mutex_lock(&mutex);
    *slot = value;
    pthread_cond_broadcast(&changed);
    pthread_mutex_unlock(&mutex);
}

static int receive(int *slot) {
    pthread_mutex_lock(&mutex);
    while (*slot == NOTHING)
        pthread_cond_wait(&changed, &mutex);
    int value = *slot;
    *slot = NOTHING;
    pthread_mutex_unlock(&mutex);
    return value;
}

/* A green bar that moves to the right over a background that gets redder. */
static void render(int frame) {
    glDisable(GL_SCISSOR_TEST);
    clear_to(0x000080FF | frame * 0x40u << 24);
    glEnable(GL_SCISSOR_TEST);
    glScissor(frame * SIDE / FRAMES, 0, SIDE / FRAMES, SIDE);
    clear_to(0x00FF00FF);
}

static void *produce(void *unused) {
    EGLContext context = start_context(display, ES, EGL_NO_CONTEXT);
    for (int frame; (frame = receive(&requested)) != STOP;) {
        GLuint texture = new_texture(SIDE, NULL), framebuffer = new_framebuffer(texture);
        render(frame);
        /* As between shared contexts, the drawing must be complete before another context uses it. */
        glFinish();
        glProduceTextureCHROMIUM(GL_TEXTURE_2D, mailbox);
        send(&ready, frame);
        /* A mailbox keeps nothing alive, so the producer holds on until the consumer has the frame. */
        receive(&requested);
        glDeleteFramebuffers(1, &framebuffer);
        glDeleteTextures(1, &texture);
        send(&ready, frame);
    }
    end_context(display, context);
    return unused;
}

/* Gets a frame from the producer, as a discardable texture that is locked. */
static GLuint fetch(int frame) {
    send(&requested, frame);
    receive(&ready);
    GLuint texture = glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox);
    glInitializeDiscardableTextureCHROMIUM(texture);
    send(&requested, frame);
    receive(&ready);
    return texture;
}

int main(void) {
    display = open_display();
    EGLContext context = start_context(display, ES, EGL_NO_CONTEXT);
    glGenMailboxCHROMIUM(mailbox);
    pthread_t producer;
    CHECK(pthread_create(&producer, NULL, produce, NULL) == 0);

    /* The screen has one pixel for each place of the bar. */
    new_framebuffer(new_texture(FRAMES, NULL));
    glViewport(0, 0, FRAMES, FRAMES);
    use_texture_program();

    GLuint cache[FRAMES] = {0};
    const int shown[] = {0, 1, 2, 3, 2, 1, 0};
    for (size_t i = 0; i < sizeof shown / sizeof *shown; i++) {
        int frame = shown[i];
        const char *source = !cache[frame] ? "new" : glLockTextureCHROMIUM(cache[frame]) ? "cached" : "evicted";
        if (strcmp(source, "cached"))
            cache[frame] = fetch(frame);
        glBindTexture(GL_TEXTURE_2D, cache[frame]);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        glUnlockTextureCHROMIUM(cache[frame]);

        printf("frame %d, %-8s", frame, source);
        for (int x = 0; x < FRAMES; x++)
            printf(" %08x", pixel(x, 0));
        printf("\n");
    }
    CHECK(glGetError() == GL_NO_ERROR);

    send(&requested, STOP);
    pthread_join(producer, NULL);
    end_context(display, context);
    eglTerminate(display);
    return 0;
}
