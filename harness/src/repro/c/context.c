struct context {
    enum api api;
    struct context *share;
    int wants_surface, own_thread;
    EGLHandle config, handle, surface;
    GLint attributes[40];
    int attribute_count, lane;
    int was_current, major, minor;
    char *extensions;
};

static struct context *current;

static struct context *current_on_main_thread;

static int is_es(const struct context *context) {
    return context->api == API_GLES2 || context->api == API_GLES3;
}

static int version_reaches(int major, int minor) {
    return current->major > major || (current->major == major && current->minor >= minor);
}

static int gl_at_least(int major, int minor) {
    return !is_es(current) && version_reaches(major, minor);
}

static int gl_below(int major, int minor) {
    return !is_es(current) && !version_reaches(major, minor);
}

static int es_at_least(int major, int minor) {
    return is_es(current) && version_reaches(major, minor);
}

static int es_below(int major, int minor) {
    return is_es(current) && !version_reaches(major, minor);
}

static int egl_at_least(int major, int minor) {
    return egl_version[0] > major || (egl_version[0] == major && egl_version[1] >= minor);
}

static int egl_below(int major, int minor) {
    return !egl_at_least(major, minor);
}

static int offers(const char *extension) {
    return lists(current->extensions, extension) || lists(egl_extensions, extension);
}

static void no_entry_point(void) {
    if (offers("GL_GLVET_partial"))
        skip("the driver does not implement a command that this needs");
    abandon("an entry point for a command that the driver offers", "null");
}

/* An address proves nothing: only the version and the extensions say what a driver offers. */
static void *entry_point(void *so_far, const char *name, int offered) {
    if (!offered || (so_far && so_far != (void *)no_entry_point))
        return so_far;
    void *found = address_of(name);
    return found ? found : (void *)no_entry_point;
}

#define LOAD(command, offered) command = entry_point(NULL, #command, offered)

#define LOAD_AS(command, spelling, offered) command = entry_point(command, #spelling, offered)

#define REQUIRE(command) (command ? (void)0 : skip("the driver does not offer " #command))

#define REQUIRE_ENTRY_POINT(command) \
    ((void *)command == (void *)no_entry_point ? skip("no entry point for " #command) : (void)0)

static void load_entry_points(void);

static int bind_api(const struct context *context) {
    return EGL(GLuint, eglBindAPI, (GLenum))(is_es(context) ? EGL_OPENGL_ES_API : EGL_OPENGL_API);
}

/* RGBA8, or what comes nearest. Left to itself, EGL puts RGB565 first. */
static EGLHandle choose_config(enum api api, GLint surface_type) {
    GLint kind = api == API_GLES2 || api == API_GLES3 ? EGL_OPENGL_ES2_BIT : EGL_OPENGL_BIT, count = 0, red = 0;
    EGLHandle configs[256];
    if (api == API_GLES3 && (egl_at_least(1, 5) || lists(egl_extensions, "EGL_KHR_create_context")))
        kind = EGL_OPENGL_ES3_BIT;
    for (GLint size = 8; size >= 0 && !count; size -= 8) {
        GLint wanted[] = {EGL_SURFACE_TYPE, surface_type, EGL_RENDERABLE_TYPE, kind, EGL_RED_SIZE, size,
                          EGL_GREEN_SIZE, size, EGL_BLUE_SIZE, size, EGL_ALPHA_SIZE, size, EGL_NONE};
        EGL(GLuint, eglChooseConfig, (EGLHandle, GLint *, EGLHandle *, GLint, GLint *))(
            display, wanted, configs, COUNT(configs), &count);
    }
    for (GLint i = 0; i < count; i++)
        if (EGL(GLuint, eglGetConfigAttrib, (EGLHandle, EGLHandle, GLint, GLint *))(
                display, configs[i], EGL_RED_SIZE, &red) && red == 8)
            return configs[i];
    return count ? configs[0] : surface_type ? choose_config(api, 0) : 0;
}

static EGLHandle bindable_config(const GLint *wanted) {
    EGLHandle config = 0;
    GLint count = 0;
    EGL(GLuint, eglChooseConfig, (EGLHandle, const GLint *, EGLHandle *, GLint, GLint *))(
        display, wanted, &config, 1, &count);
    if (!count)
        skip("no EGL config has RGBA8 pbuffers that bind to textures");
    return config;
}

static EGLHandle create_context(struct context *context) {
    static const GLint size[] = {EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE}, attributes[][5] = {
        [API_GL] = {EGL_NONE},
        [API_GLCORE] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 2, EGL_NONE},
        [API_GLES2] = {EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE},
        [API_GLES3] = {EGL_CONTEXT_CLIENT_VERSION, 3, EGL_NONE}};
    const struct context *share = context->share;
    EGLHandle config = context->config ? context->config : choose_config(context->api, EGL_PBUFFER_BIT);
    memcpy(context->attributes + context->attribute_count, attributes[context->api], sizeof attributes[0]);
    context->attribute_count = 0;
    if (config && bind_api(context))
        context->handle = EGL(EGLHandle, eglCreateContext, (EGLHandle, EGLHandle, EGLHandle, const GLint *))(
            display, config, share ? share->handle : 0, context->attributes);
    if (!context->handle && (!current || (share ? share : current)->api != context->api))
        skip("the driver gives no such context");
    if (!context->handle)
        abandon("a new context", "eglCreateContext failed");
    if (context->wants_surface || !lists(egl_extensions, "EGL_KHR_surfaceless_context"))
        context->surface = EGL(EGLHandle, eglCreatePbufferSurface, (EGLHandle, EGLHandle, const GLint *))(
            display, config, size);
    return context->handle;
}

/* Null releases the context of this thread. */
static void make_current(const struct context *context) {
    EGLHandle handle = context ? context->handle : 0, surface = context ? context->surface : 0;
    if (EGL(GLuint, eglMakeCurrent, (EGLHandle, EGLHandle, EGLHandle, EGLHandle))(display, surface, surface, handle))
        return;
    GLint (*get_error)(void) = exported("eglGetError");
    /* EGL 1.5, section 3.7.3, lets a driver limit how many contexts are current. */
    if (context && context->own_thread && get_error() == EGL_BAD_ACCESS)
        skip("needs a current context on each of two threads");
    abandon("a change of context", "eglMakeCurrent failed");
}

static void append_word(char **list, const char *word) {
    size_t length = *list ? strlen(*list) : 0;
    *list = realloc(*list, length + strlen(word) + 2);
    sprintf(*list + length, "%s ", word);
}

static void read_features(struct context *context) {
    const char *(*string)(GLenum) = address_of("glGetString");
    const char *(*string_at)(GLenum, GLuint) = address_of("glGetStringi");
    void (*integers)(GLenum, GLint *) = address_of("glGetIntegerv");
    const char *version = string ? string(GL_VERSION) : NULL;
    GLint count = 0, profile = 0;
    if (!version)
        cannot_run("error: the driver gives no ", "GL_VERSION");
    if (step_number == 0) {
        print_line("renderer: ", string(GL_RENDERER));
        print_line("version:  ", version);
    }
    sscanf(version + strcspn(version, "0123456789"), "%d.%d", &context->major, &context->minor);
    if (context->api == API_GL && version_reaches(3, 2))
        integers(GL_CONTEXT_PROFILE_MASK, &profile);
    if (is_es(context) != !strncmp(version, "OpenGL ES", 9) || profile == GL_CONTEXT_CORE_PROFILE_BIT ||
        (context->api == API_GLCORE && !version_reaches(3, 2)) ||
        (context->api == API_GLES3 && !version_reaches(3, 0)))
        skip("the driver gives no such context");
    context->extensions = NULL;
    if (context->major >= 3)
        integers(GL_NUM_EXTENSIONS, &count);
    else if (string(GL_EXTENSIONS))
        append_word(&context->extensions, string(GL_EXTENSIONS));
    for (int i = 0; i < count; i++)
        append_word(&context->extensions, string_at(GL_EXTENSIONS, i));
}

static void debug_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLint length,
                          const char *text, void *user) {
    if (severity != GL_DEBUG_SEVERITY_NOTIFICATION)
        print_line("the driver says: ", text);
}

static void listen_to_driver(void) {
    void (*set_callback)(void *, void *) =
        address_of(is_es(current) ? "glDebugMessageCallbackKHR" : "glDebugMessageCallback");
    if (offers("GL_KHR_debug") && set_callback) {
        set_callback((void *)debug_message, NULL);
        glEnable(GL_DEBUG_OUTPUT);
    }
    /* An error from before the case is not the fault of its first call. */
    for (int i = 0; i < 8 && glGetError() != GL_NO_ERROR; i++)
        continue;
}

static void switch_context(struct context *context) {
    int first_time = !context->was_current;
    if (context->own_thread ? first_time : current_on_main_thread != context) {
        bind_api(context);
        make_current(context);
    }
    if (!context->own_thread)
        current_on_main_thread = context;
    current = context;
    context->was_current = 1;
    if (first_time)
        read_features(context);
    load_entry_points();
    if (first_time)
        listen_to_driver();
}

/* The driver may fail only when it does the work that it has put off. */
static void wait_for_driver(struct context *context) {
    void (*gl_finish)(void) = address_of("glFinish");
    if (gl_finish && (context->own_thread ? context->was_current : current_on_main_thread == context))
        gl_finish();
}

static void destroy_context(struct context *context) {
    if (!context->handle)
        return;
    if (context->own_thread || current_on_main_thread == context)
        make_current(NULL);
    if (current_on_main_thread == context)
        current_on_main_thread = NULL;
    if (context->surface)
        EGL(GLuint, eglDestroySurface, (EGLHandle, EGLHandle))(display, context->surface);
    if (!EGL(GLuint, eglDestroyContext, (EGLHandle, EGLHandle))(display, context->handle))
        abandon("the context to be destroyed", "eglDestroyContext failed");
    context->handle = context->surface = context->was_current = 0;
}

static void run_case(void);
