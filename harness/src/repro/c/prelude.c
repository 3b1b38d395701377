#define _DEFAULT_SOURCE
#include <math.h>
#include <signal.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#ifdef _WIN32 /* Not windows.h, whose macros take many ordinary names. */
void *__stdcall LoadLibraryExA(const char *, void *, unsigned long);
void *__stdcall GetProcAddress(void *, const char *);
void *__stdcall VirtualAlloc(void *, size_t, unsigned long, unsigned long);
int __stdcall VirtualProtect(void *, size_t, unsigned long, unsigned long *);
#define SYSTEM_EGL "libEGL.dll"
#define PRINTF_STYLE gnu_printf
#else
#include <dlfcn.h>
#include <sys/mman.h>
#define SYSTEM_EGL "libEGL.so.1"
#define PRINTF_STYLE printf
#endif

typedef unsigned GLenum, GLuint;
typedef int GLint;
typedef float GLfloat;
typedef double GLdouble;
typedef unsigned char GLboolean, GLubyte;
typedef intptr_t GLintptr, EGLHandle;

enum { PASSED = 0, FAILED = 1, CANNOT_RUN = 2, UNSUPPORTED = 77 };
enum api { API_GL, API_GLCORE, API_GLES2, API_GLES3 };
enum kind { BYTES, INTS, UINTS, LONGS, HANDLES, FLOATS, DOUBLES };
