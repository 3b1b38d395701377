static void *egl_library;

static EGLHandle display;

static GLint egl_version[2];

/* Calls a function that the EGL library exports. */
#define EGL(type, name, parameters) ((type (*) parameters)exported(#name))

static void cannot_run(const char *cause, const char *detail) {
    print_line(cause, detail);
    _exit(CANNOT_RUN);
}

static void *exported(const char *name) {
    void *found = dlsym(egl_library, name);
    if (!found)
        cannot_run("error: the library does not export ", name);
    return found;
}

static void *address_of(const char *name) {
    void *found = EGL(void *, eglGetProcAddress, (const char *))(name);
    return found ? found : dlsym(RTLD_DEFAULT, name);
}

static int lists(const char *list, const char *name) {
    size_t length = strlen(name);
    for (const char *at = list; at && (at = strstr(at, name)); at++)
        if ((at == list || at[-1] == ' ') && (at[length] == ' ' || !at[length]))
            return 1;
    return 0;
}

static const char *egl_extensions;

static int initializes(EGLHandle candidate) {
    display = candidate;
    return display && EGL(GLuint, eglInitialize, (EGLHandle, GLint *, GLint *))(
                          display, &egl_version[0], &egl_version[1]);
}

/* ANGLE comes first because it advertises Mesa's platform too. */
static int open_platform_display(const char *offered) {
    static const GLint none[] = {EGL_NONE}, vulkan[] = {
        EGL_PLATFORM_ANGLE_TYPE_ANGLE, EGL_PLATFORM_ANGLE_TYPE_VULKAN_ANGLE,
        EGL_PLATFORM_ANGLE_NATIVE_PLATFORM_TYPE_ANGLE, EGL_PLATFORM_SURFACELESS_MESA, EGL_NONE};
    EGLHandle (*get)(GLenum, void *, const GLint *) = address_of("eglGetPlatformDisplayEXT");
    GLuint (*query_devices)(GLint, void **, GLint *) = address_of("eglQueryDevicesEXT");
    void *devices[16];
    GLint count = 0;
    if (!get)
        return 0;
    if (lists(offered, "EGL_ANGLE_platform_angle") &&
        (initializes(get(EGL_PLATFORM_ANGLE_ANGLE, NULL, vulkan)) ||
         initializes(get(EGL_PLATFORM_ANGLE_ANGLE, NULL, none))))
        return 1;
    if (lists(offered, "EGL_MESA_platform_surfaceless") &&
        initializes(get(EGL_PLATFORM_SURFACELESS_MESA, NULL, none)))
        return 1;
    if (lists(offered, "EGL_EXT_platform_device") && query_devices)
        query_devices(COUNT(devices), devices, &count);
    for (int i = 0; i < count; i++)
        if (initializes(get(EGL_PLATFORM_DEVICE_EXT, devices[i], none)))
            return 1;
    return 0;
}

/* Before EGL 1.5, core functions may be found only as symbols of the libraries. */
static void expose_symbols(const char *path) {
    static const char *const siblings[] = {"libGLESv2.so.2", "libGLESv2.so"};
    const char *slash = strrchr(path, '/');
    char sibling[4096];
    dlopen(path, RTLD_LAZY | RTLD_GLOBAL);
    for (size_t i = 0; i < COUNT(siblings); i++) {
        snprintf(sibling, sizeof sibling, "%.*s%s", slash ? (int)(slash - path) + 1 : 0, path, siblings[i]);
        if (dlopen(sibling, RTLD_LAZY | RTLD_GLOBAL))
            return;
    }
}

static void open_display(const char *path) {
    char here[4096];
    snprintf(here, sizeof here, "./%s", path);
    if (!strchr(path, '/') && access(here, F_OK) == 0)
        path = here;
    if (!(egl_library = dlopen(path, RTLD_LAZY)))
        cannot_run("error: cannot load ", dlerror());
    const char *(*query)(EGLHandle, GLint) = exported("eglQueryString");
    if (!open_platform_display(query(0, EGL_EXTENSIONS)) &&
        !initializes(EGL(EGLHandle, eglGetDisplay, (void *))(NULL)))
        cannot_run("error: no EGL display initialises in ", path);
    egl_extensions = query(display, EGL_EXTENSIONS);
    if (egl_version[0] == 1 && egl_version[1] < 5)
        expose_symbols(path);
}
