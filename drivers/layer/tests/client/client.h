/* A client of the layer that shares no code with glvet. `client NAME` runs one scenario.
 * `client --all` lists them, and `client --es` those that need no desktop GL. */
#pragma once
#include "../../examples/support.h"

enum { RED = 0xFF0000FFu, GREEN = 0x00FF00FF, BLUE = 0x0000FFFF, BLACK = 0x000000FF };

#define RAISES(error, call) (CHECK(glGetError() == GL_NO_ERROR), (void)(call), CHECK(glGetError() == (error)))

extern EGLDisplay display;

void go_to(EGLContext context);
GLuint integer(GLenum pname);
/* Gives the bound 2D texture one texel. */
void fill(unsigned rgba);
GLuint solid_texture(unsigned rgba);
unsigned texel(GLuint texture);
/* What an ES context samples from the active unit. */
unsigned sampled(void);
/* How many objects the host has, as one of its own Is commands tells in the current context. */
int host_objects(const char *is);

void extension_strings(void), objects_stay_apart(void), default_textures_stay_apart(void),
    queries_give_own_names(void), a_group_takes_its_objects_with_it(void);
void legacy_objects_stay_apart(void), lists_bind_late(void), lists_call_lists(void), by_name_commands(void),
    default_programs_stay_apart(void), named_strings_stay_apart(void), mailbox_joins_apis(void);
void context_outlives_its_handle(void), display_starts_again(void), images_take_own_names(void),
    egl_errors_are_the_hosts(void), pbuffer_is_a_default_texture(void), robust_contexts_have_mailboxes(void);
void eviction_goes_by_age(void), image_unit_holds_a_texture(void), threads_pass_textures_round(void);
