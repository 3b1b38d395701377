static void link_own_program(GLuint program) {
    GLint linked = 0;
    GL(void, glBindAttribLocation, (GLuint, GLuint, const char *))(program, 0, "position");
    GL(void, glLinkProgram, (GLuint))(program);
    GL(void, glGetProgramiv, (GLuint, GLenum, GLint *))(program, GL_LINK_STATUS, &linked);
    if (!linked)
        abandon("a working program", "one that does not link");
}
