/* The threads take turns in run_case, which each resumes at the line where the last one left it. */
static struct turns {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    const struct context *whose;
    int line;
} turn = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER, NULL, 0};

/* Goes on in the thread that owns the context, or in the main thread. */
#define MOVE_TO_THREAD_OF(context) \
    do { hand_over(context, __LINE__); return; case __LINE__:; } while (0)

static void hand_over(const struct context *context, int line) {
    turn.whose = context && context->own_thread ? context : NULL;
    turn.line = line;
    pthread_cond_broadcast(&turn.changed);
}

static void *take_turns(void *context) {
    pthread_mutex_lock(&turn.lock);
    for (;;) {
        while (turn.whose != context)
            pthread_cond_wait(&turn.changed, &turn.lock);
        run_case();
    }
    return NULL;
}

static void start_thread(struct context *context) {
    pthread_t thread;
    if (pthread_create(&thread, NULL, take_turns, context))
        cannot_run("error: cannot start ", "a thread");
}
