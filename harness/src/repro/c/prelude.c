#define _DEFAULT_SOURCE
#include <dlfcn.h>
#include <math.h>
#include <signal.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

typedef unsigned GLenum, GLuint;
typedef int GLint;
typedef float GLfloat;
typedef double GLdouble;
typedef unsigned char GLboolean, GLubyte;
typedef intptr_t GLintptr, EGLHandle;

enum { PASSED = 0, FAILED = 1, CANNOT_RUN = 2, UNSUPPORTED = 77 };
enum api { API_GL, API_GLCORE, API_GLES2, API_GLES3 };
enum kind { BYTES, INTS, UINTS, LONGS, HANDLES, FLOATS, DOUBLES };
