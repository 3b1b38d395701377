/* What the layer costs and saves. Times are the process's CPU time, as the median of alternating rounds,
 * so other work on the machine matters little. The budget is 320 MiB. */
#include <dlfcn.h>
#include <time.h>
#include <unistd.h>

#include "../examples/support.h"

enum { ROUNDS = 31, HAND_OVERS = 20000, DRAWS = 1000, BINDS = 20000, TEXTURES = 8, LARGE = 4096 };

static EGLDisplay display;
static GLubyte texels[LARGE * LARGE * 4];

static double nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return now.tv_sec * 1e9 + now.tv_nsec;
}

static int by_size(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double *values) {
    qsort(values, ROUNDS, sizeof *values, by_size);
    return values[ROUNDS / 2];
}

static void make_current(EGLContext context) {
    CHECK(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
}

/* Produce in one context; consume, bind and delete in another. Switching between them is left out. */
static void hand_over(void) {
    const GLsizei sides[] = {4, LARGE};
    double times[2][ROUNDS];
    GLbyte mailbox[GL_MAILBOX_SIZE_CHROMIUM];
    EGLContext consumer = start_context(display, ES, NULL), producer = start_context(display, ES, NULL);
    GLuint textures[] = {new_texture(sides[0], texels), new_texture(sides[1], texels)};
    glGenMailboxCHROMIUM(mailbox);
    glFinish();
    for (int turn = 0; turn < 2 * ROUNDS; turn++) {
        make_current(producer);
        double start = nanoseconds();
        for (int i = 0; i < HAND_OVERS; i++)
            glProduceTextureDirectCHROMIUM(textures[turn % 2], GL_TEXTURE_2D, mailbox);
        double producing = nanoseconds() - start;
        make_current(consumer);
        start = nanoseconds();
        for (int i = 0; i < HAND_OVERS; i++) {
            GLuint got = glCreateAndConsumeTextureCHROMIUM(GL_TEXTURE_2D, mailbox);
            glBindTexture(GL_TEXTURE_2D, got);
            glDeleteTextures(1, &got);
        }
        times[turn % 2][turn / 2] = (producing + nanoseconds() - start) / HAND_OVERS;
        CHECK(glGetError() == GL_NO_ERROR);
    }
    for (int i = 0; i < 2; i++)
        printf("hand-over of %d by %d: %.0f ns\n", sides[i], sides[i], median(times[i]));
    end_context(display, consumer);
    end_context(display, producer);
}

static long resident_mebibytes(void) {
    long pages = 0;
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(file && fscanf(file, "%*d %ld", &pages) == 1);
    fclose(file);
    return pages * sysconf(_SC_PAGESIZE) >> 20;
}

/* Six locked textures of 64 MiB and a seventh exceed the budget, so unlocking the six evicts two. */
static void evict(void) {
    EGLContext context = start_context(display, ES, NULL);
    GLuint textures[7];
    for (int i = 0; i < 7; i++) {
        textures[i] = new_texture(LARGE, texels);
        glInitializeDiscardableTextureCHROMIUM(textures[i]);
        new_framebuffer(textures[i]);
        CHECK(pixel(0, 0) == 0x80808080);
    }
    glFinish();
    long before = resident_mebibytes(), evicted = 0;
    for (int i = 0; i < 6; i++)
        glUnlockTextureCHROMIUM(textures[i]);
    glFinish();
    long after = resident_mebibytes();
    for (int i = 0; i < 6; i++)
        evicted += !glLockTextureCHROMIUM(textures[i]);
    printf("evicting %ld textures of 64 MiB: resident memory goes from %ld to %ld MiB\n", evicted, before, after);
    end_context(display, context);
}

/* A context and the functions of the loop, either all the layer's or all the host's. */
typedef struct {
    __typeof__(eglMakeCurrent) *make_current;
    __typeof__(glBindTexture) *bind;
    __typeof__(glTexSubImage2D) *update;
    __typeof__(glDrawArrays) *draw;
    EGLContext context;
    GLuint textures[TEXTURES];
    double draws[ROUNDS], binds[ROUNDS];
} Route;

static Route open_route(void *(*get)(const char *)) {
    Route route = {.make_current = get("eglMakeCurrent"), .bind = get("glBindTexture"),
                   .update = get("glTexSubImage2D"), .draw = get("glDrawArrays")};
    __typeof__(eglCreateContext) *create = get("eglCreateContext");
    route.context = create(display, choose_config(display), NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE});
    CHECK(route.make_current(display, EGL_NO_SURFACE, EGL_NO_SURFACE, route.context));
    new_framebuffer(new_texture(16, NULL));
    glViewport(0, 0, 16, 16);
    use_texture_program();
    for (int i = 0; i < TEXTURES; i++)
        route.textures[i] = new_texture(16, texels);
    route.make_current(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    return route;
}

/* The textures and the framebuffer are tiny, so that the layer's share is as large as it gets. */
static void run_round(Route *route, int round) {
    CHECK(route->make_current(display, EGL_NO_SURFACE, EGL_NO_SURFACE, route->context));
    double start = nanoseconds();
    for (int i = 0; i < DRAWS; i++) {
        route->bind(GL_TEXTURE_2D, route->textures[i % TEXTURES]);
        route->update(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        route->draw(GL_TRIANGLES, 0, 3);
    }
    CHECK(pixel(0, 0) == 0x80808080);
    route->draws[round] = (nanoseconds() - start) / DRAWS;
    start = nanoseconds();
    for (int i = 0; i < BINDS; i++)
        route->bind(GL_TEXTURE_2D, route->textures[i % TEXTURES]);
    route->binds[round] = (nanoseconds() - start) / BINDS;
    route->make_current(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
}

static void loop(void) {
    const char *path = getenv("GLVET_LAYER_HOST");
    Route host = open_route(dlsym(dlopen(path ? path : "libEGL.so.1", RTLD_NOW), "eglGetProcAddress"));
    Route layer = open_route((void *(*)(const char *))eglGetProcAddress);
    double ratios[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        run_round(&host, round);
        run_round(&layer, round);
        ratios[round] = layer.draws[round] / host.draws[round];
    }
    printf("bind, update and draw: host %.0f ns, layer %.0f ns, ratio %.3f\n", median(host.draws), median(layer.draws), median(ratios));
    printf("bind alone: host %.0f ns, layer %.0f ns\n", median(host.binds), median(layer.binds));
}

int main(void) {
    memset(texels, 0x80, sizeof texels);
    display = open_display();
    EGLContext context = start_context(display, ES, NULL);
    printf("%s\n", glGetString(GL_RENDERER));
    end_context(display, context);
    hand_over();
    evict();
    loop();
    return 0;
}
