static void *load_library(const char *path) {
#ifdef _WIN32
    char *whole = _fullpath(NULL, path, 0);
    return access(path, F_OK) ? LoadLibraryExA(path, NULL, 0)
                              : LoadLibraryExA(whole, NULL, 8 /* LOAD_WITH_ALTERED_SEARCH_PATH */);
#else
    char here[4096];
    snprintf(here, sizeof here, "./%s", path);
    void *library = dlopen(!strchr(path, '/') && access(here, F_OK) == 0 ? here : path, RTLD_LAZY);
    if (!library)
        print_line("note: ", dlerror());
    return library;
#endif
}

static void *symbol_of(void *library, const char *name) {
#ifdef _WIN32
    return library ? GetProcAddress(library, name) : NULL;
#else
    return library ? dlsym(library, name) : NULL;
#endif
}

static void *map_pages(size_t length) {
#ifdef _WIN32
    return VirtualAlloc(NULL, length, 0x3000 /* MEM_COMMIT | MEM_RESERVE */, 4 /* PAGE_READWRITE */);
#else
    void *pages = mmap(NULL, length, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return pages == MAP_FAILED ? NULL : pages;
#endif
}

static int forbid_pages(void *pages, size_t length) {
#ifdef _WIN32
    return VirtualProtect(pages, length, 1 /* PAGE_NOACCESS */, &(unsigned long){0});
#else
    return mprotect(pages, length, PROT_NONE) == 0;
#endif
}
