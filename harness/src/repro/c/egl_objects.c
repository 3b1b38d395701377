/* The EGL objects that are not yet destroyed. */
static struct live_object {
    EGLHandle handle;
    const char *kind;
    GLuint (*destroy)(EGLHandle, EGLHandle);
    struct live_object *next;
} *live_objects;

static void remember_object(EGLHandle handle, const char *kind, GLuint (*destroy)(EGLHandle, EGLHandle)) {
    struct live_object *added = malloc(sizeof *added);
    *added = (struct live_object){handle, kind, destroy, live_objects};
    live_objects = added;
}

static void forget_object(EGLHandle handle, const char *kind) {
    for (struct live_object *each = live_objects; each; each = each->next)
        if (each->handle == handle && !strcmp(each->kind, kind))
            each->handle = 0;
}

static void destroy_objects(void) {
    for (struct live_object *each = live_objects; each; each = each->next)
        if (each->handle && each->destroy)
            each->destroy(display, each->handle);
}
