/* The threads take turns in run_case, which each resumes at the line where the last one left it. */
static struct turns {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    const struct context *whose;
    struct context *before_lanes;
    int line, main_lane, lanes_waiting, lanes_running;
} turn = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER};

static _Thread_local int resume_at;

/* The line at which the thread's lane starts, or 0. */
static int *lane_of(struct context *context) {
    return context && context->own_thread ? &context->lane : &turn.main_lane;
}

/* The block that follows runs on the context's thread, once RUN_LANES starts them all at once. */
#define LANE(context) *lane_of(context) = __LINE__; turn.lanes_waiting++; if (0) case __LINE__:

#define RUN_LANES() \
    turn.lanes_running = turn.lanes_waiting; turn.lanes_waiting = 0; MOVE_TO_THREAD_OF(turn.before_lanes)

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
        if (turn.lanes_running && (resume_at = *lane_of(context))) {
            *lane_of(context) = 0;
            pthread_mutex_unlock(&turn.lock);
            run_case();
            pthread_mutex_lock(&turn.lock);
            turn.lanes_running--;
            pthread_cond_broadcast(&turn.changed);
        } else if (!turn.lanes_running && turn.whose == context) {
            resume_at = turn.line;
            run_case();
        } else {
            pthread_cond_wait(&turn.changed, &turn.lock);
        }
    }
    return NULL;
}

static void start_thread(struct context *context) {
    pthread_t thread;
    if (pthread_create(&thread, NULL, take_turns, context))
        cannot_run("error: cannot start ", "a thread");
}
