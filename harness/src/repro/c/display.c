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
    void *found = symbol_of(egl_library, name);
    if (!found)
        cannot_run("error: the library does not export ", name);
    return found;
}

/* Set only where eglGetProcAddress is undefined for core functions, as it is before EGL 1.5. */
static void *core_libraries[2];

static void *address_of(const char *name) {
    void *found = symbol_of(core_libraries[0], name);
    found = found ? found : symbol_of(core_libraries[1], name);
    return found ? found : EGL(void *, eglGetProcAddress, (const char *))(name);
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
    /* Set ANGLE_DEFAULT_PLATFORM to choose a back end. The last is there for a system with no Vulkan. */
    static const GLint none[] = {EGL_NONE}, angle[][7] = {
#ifdef __linux__
        {EGL_PLATFORM_ANGLE_NATIVE_PLATFORM_TYPE_ANGLE, EGL_PLATFORM_SURFACELESS_MESA,
         EGL_PLATFORM_ANGLE_TYPE_ANGLE, EGL_PLATFORM_ANGLE_TYPE_VULKAN_ANGLE, EGL_NONE},
        {EGL_PLATFORM_ANGLE_NATIVE_PLATFORM_TYPE_ANGLE, EGL_PLATFORM_SURFACELESS_MESA, EGL_NONE},
#endif
        {EGL_NONE},
        {EGL_PLATFORM_ANGLE_NATIVE_PLATFORM_TYPE_ANGLE, EGL_PLATFORM_SURFACELESS_MESA,
         EGL_PLATFORM_ANGLE_TYPE_ANGLE, EGL_PLATFORM_ANGLE_TYPE_VULKAN_ANGLE,
         EGL_PLATFORM_ANGLE_DEVICE_TYPE_ANGLE, EGL_PLATFORM_ANGLE_DEVICE_TYPE_SWIFTSHADER_ANGLE, EGL_NONE}};
    EGLHandle (*get)(GLenum, void *, const GLint *) = address_of("eglGetPlatformDisplayEXT");
    GLuint (*query_devices)(GLint, void **, GLint *) = address_of("eglQueryDevicesEXT");
    void *devices[16];
    GLint count = 0;
    if (!get)
        return 0;
    for (size_t i = 0; i < COUNT(angle) && lists(offered, "EGL_ANGLE_platform_angle"); i++)
        if (!(getenv("ANGLE_DEFAULT_PLATFORM") && angle[i][2] == EGL_PLATFORM_ANGLE_TYPE_ANGLE) &&
            initializes(get(EGL_PLATFORM_ANGLE_ANGLE, NULL, angle[i])))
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

static void load_core_libraries(const char *path) {
    const char *name = strstr(path, "libEGL");
    char sibling[4096];
    core_libraries[0] = egl_library;
    if (!name)
        return;
    snprintf(sibling, sizeof sibling, "%.*slibGLESv2%s", (int)(name - path), path,
             strcmp(name, "libEGL.so.1") ? name + strlen("libEGL") : ".so.2");
    core_libraries[1] = load_library(sibling);
}

static void open_display(const char *path) {
    if (!(egl_library = load_library(path)))
        cannot_run("error: cannot load ", path);
    const char *(*query)(EGLHandle, GLint) = exported("eglQueryString");
    if (!open_platform_display(query(0, EGL_EXTENSIONS)) &&
        !initializes(EGL(EGLHandle, eglGetDisplay, (void *))(NULL)))
        cannot_run("error: no EGL display initialises in ", path);
    egl_extensions = query(display, EGL_EXTENSIONS);
    if (egl_version[0] == 1 && egl_version[1] < 5 && !lists(egl_extensions, "EGL_KHR_get_all_proc_addresses"))
        load_core_libraries(path);
}
