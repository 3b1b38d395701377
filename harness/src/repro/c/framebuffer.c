/* The reproducer's own framebuffer, and the case's bindings that it replaces for a while. */
struct framebuffer {
    GLuint name, bound, bound_for_reading;
    int has_read_binding;
};

static struct framebuffer bind_own_framebuffer(void) {
    REQUIRE(glGenFramebuffers);
    struct framebuffer own = {.bound = integer(GL_FRAMEBUFFER_BINDING)};
    own.has_read_binding = version_reaches(3, 0) || offers("GL_ARB_framebuffer_object") ||
                           offers("GL_EXT_framebuffer_blit") || offers("GL_ANGLE_framebuffer_blit") ||
                           offers("GL_NV_framebuffer_blit");
    if (own.has_read_binding)
        own.bound_for_reading = integer(GL_READ_FRAMEBUFFER_BINDING);
    glGenFramebuffers(1, &own.name);
    glBindFramebuffer(GL_FRAMEBUFFER, own.name);
    return own;
}

static void delete_own_framebuffer(struct framebuffer own) {
    glBindFramebuffer(GL_FRAMEBUFFER, own.bound);
    if (own.has_read_binding)
        glBindFramebuffer(GL_READ_FRAMEBUFFER, own.bound_for_reading);
    glDeleteFramebuffers(1, &own.name);
}

static void require_complete(void) {
    expect_no_error();
    GLenum status = glCheckFramebufferStatus(GL_FRAMEBUFFER);
    if (status == GL_FRAMEBUFFER_UNSUPPORTED)
        skip("the driver cannot render to this format");
    if (status != GL_FRAMEBUFFER_COMPLETE)
        abandon("GL_FRAMEBUFFER_COMPLETE", name_of(status));
}

static void swap_packing(GLint values[4]) {
    static const GLenum names[] = {GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS};
    int count = es_below(3, 0) && !offers("GL_NV_pack_subimage") ? 1 : 4;
    for (int i = 0; i < count; i++) {
        GLint old = integer(names[i]);
        glPixelStorei(names[i], values[i]);
        values[i] = old;
    }
}

/* Checks the lower left corner of the bound framebuffer. */
static int read_back(GLenum format, GLenum type, const struct expectation *wanted) {
    int has_buffers = gl_at_least(2, 1) || es_at_least(3, 0) || offers("GL_NV_pixel_buffer_object");
    GLuint buffer = has_buffers ? integer(GL_PIXEL_PACK_BUFFER_BINDING) : 0;
    GLint packing[] = {1, 0, 0, 0};
    size_t length = texel_count(&wanted->layout) * wanted->layout.pixel_bytes;
    look_at(place(&output_block, length, MARGIN), length);
    swap_packing(packing);
    if (buffer)
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    glReadPixels(0, 0, wanted->layout.width, wanted->layout.height, format, type, output_block.bytes);
    if (buffer)
        glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
    swap_packing(packing);
    expect_no_error();
    return expect_picture(wanted);
}

struct attachment {
    GLenum point, target;
    GLuint texture;
    GLint level, layer;
};

static void attach_1d(struct attachment image) {
    REQUIRE(glFramebufferTexture1D);
    glFramebufferTexture1D(GL_FRAMEBUFFER, image.point, image.target, image.texture, image.level);
}

static void attach_2d(struct attachment image) {
    glFramebufferTexture2D(GL_FRAMEBUFFER, image.point, image.target, image.texture, image.level);
}

static void attach_layer(struct attachment image) {
    if (image.target == GL_TEXTURE_3D && !glFramebufferTextureLayer) {
        REQUIRE(glFramebufferTexture3D);
        glFramebufferTexture3D(GL_FRAMEBUFFER, image.point, image.target, image.texture, image.level, image.layer);
        return;
    }
    REQUIRE(glFramebufferTextureLayer);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, image.point, image.texture, image.level, image.layer);
}

/* Reads an image of a texture through a framebuffer, and leaves the GL state as it was. */
static int expect_texels(void (*attach)(struct attachment), struct attachment image, GLenum format, GLenum type,
                         const struct hindrance *hindrances, const struct expectation *wanted) {
    if (image.level != 0 && es_below(3, 0) && !offers("GL_OES_fbo_render_mipmap"))
        skip("needs GL_OES_fbo_render_mipmap to read a level above 0");
    struct kept_state *kept = set_aside(hindrances);
    struct framebuffer own = bind_own_framebuffer();
    if (image.point != GL_COLOR_ATTACHMENT0) {
        glDrawBuffer(GL_NONE);
        glReadBuffer(GL_NONE);
    }
    attach(image);
    require_complete();
    int choice = read_back(format, type, wanted);
    delete_own_framebuffer(own);
    put_back(kept);
    return choice;
}
