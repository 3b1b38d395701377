#include <dlfcn.h>

#include "client.h"

EGLDisplay display;

void go_to(EGLContext context) {
    glFinish();
    CHECK(glGetError() == GL_NO_ERROR);
    CHECK(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
}

GLuint integer(GLenum pname) {
    GLint value = -1;
    glGetIntegerv(pname, &value);
    return value;
}

void fill(unsigned rgba) {
    const GLubyte bytes[] = {rgba >> 24, rgba >> 16, rgba >> 8, rgba};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
}

GLuint solid_texture(unsigned rgba) {
    GLuint texture = new_texture(1, NULL);
    fill(rgba);
    return texture;
}

unsigned texel(GLuint texture) {
    GLuint framebuffer = new_framebuffer(texture);
    unsigned rgba = pixel(0, 0);
    glDeleteFramebuffers(1, &framebuffer);
    return rgba;
}

unsigned sampled(void) {
    GLuint bound = integer(GL_TEXTURE_BINDING_2D), screen = new_texture(1, NULL);
    GLuint framebuffer = new_framebuffer(screen), program = use_texture_program();
    glBindTexture(GL_TEXTURE_2D, bound);
    glUniform1i(glGetUniformLocation(program, "image"), integer(GL_ACTIVE_TEXTURE) - GL_TEXTURE0);
    glViewport(0, 0, 1, 1);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    unsigned rgba = pixel(0, 0);
    glUseProgram(0);
    glDeleteProgram(program);
    glDeleteFramebuffers(1, &framebuffer);
    glDeleteTextures(1, &screen);
    return rgba;
}

int host_objects(const char *is) {
    const char *path = getenv("GLVET_LAYER_HOST");
    void *(*get)(const char *) = dlsym(dlopen(path ? path : "libEGL.so.1", RTLD_NOW), "eglGetProcAddress");
    GLboolean (*exists)(GLuint) = get(is);
    int count = 0;
    for (GLuint name = 1; name < 20000; name++)
        count += exists(name);
    return count;
}

#define SCENARIO(api, name) {api, #name, name}

static const struct {
    Api api;
    const char *name;
    void (*run)(void);
} scenarios[] = {
    SCENARIO(ES, extension_strings),
    SCENARIO(ES, objects_stay_apart),
    SCENARIO(ES, default_textures_stay_apart),
    SCENARIO(ES, queries_give_own_names),
    SCENARIO(ES, a_group_takes_its_objects_with_it),
    SCENARIO(COMPATIBILITY, legacy_objects_stay_apart),
    SCENARIO(COMPATIBILITY, default_programs_stay_apart),
    SCENARIO(COMPATIBILITY, named_strings_stay_apart),
    SCENARIO(COMPATIBILITY, lists_bind_late),
    SCENARIO(COMPATIBILITY, lists_call_lists),
    SCENARIO(COMPATIBILITY, by_name_commands),
    SCENARIO(COMPATIBILITY, mailbox_joins_apis),
    SCENARIO(ES, context_outlives_its_handle),
    SCENARIO(ES, display_starts_again),
    SCENARIO(ES, images_take_own_names),
    SCENARIO(ES, egl_errors_are_the_hosts),
    SCENARIO(ES, pbuffer_is_a_default_texture),
    SCENARIO(ES, robust_contexts_have_mailboxes),
    SCENARIO(ES, eviction_goes_by_age),
    SCENARIO(ES, image_unit_holds_a_texture),
    SCENARIO(ES, threads_pass_textures_round),
};

int main(int argc, char **argv) {
    CHECK(argc == 2);
    int lists_all = !strcmp(argv[1], "--all"), lists_es = !strcmp(argv[1], "--es");
    for (size_t i = 0; i < sizeof scenarios / sizeof *scenarios; i++) {
        if (lists_all || (lists_es && scenarios[i].api == ES))
            puts(scenarios[i].name);
        if (!strcmp(argv[1], scenarios[i].name)) {
            display = open_display();
            scenarios[i].run();
            CHECK(!eglGetCurrentContext() || glGetError() == GL_NO_ERROR);
            CHECK(eglReleaseThread() && eglTerminate(display));
            return 0;
        }
    }
    CHECK(lists_all || lists_es);
    return 0;
}
