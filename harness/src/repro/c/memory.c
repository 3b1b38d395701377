/* Fills the gaps of an image, outputs before a call, and inputs after it. */
#define JUNK 0xCD

/* Bytes with junk around them and then an inaccessible page, so that an overrun shows. */
struct block {
    GLubyte *pages, *bytes;
    size_t usable, length;
};

static void *place(struct block *block, size_t length, size_t margin) {
    const size_t guard = 64 << 10, needed = (length + 2 * margin + 8 + guard - 1) / guard * guard;
    if (block->usable < needed) {
        block->usable = needed;
        block->pages = map_pages(needed + guard);
        if (!block->pages || !forbid_pages(block->pages + needed, guard))
            cannot_run("error: ", "out of memory");
    }
    size_t start = (block->usable - margin - length) / 8 * 8;
    memset(block->pages + start - margin, JUNK, block->usable - start + margin);
    block->length = length;
    return block->bytes = block->pages + start;
}

static void *allocate(struct block *block, size_t length) {
    return block->usable ? block->bytes : place(block, length, 0);
}

/* A driver that still touches the memory crashes. */
static void release(struct block *block) {
    forbid_pages(block->pages, block->usable);
    block->usable = 0;
}

static struct block inputs[4];

static size_t inputs_used;

/* Memory for one call. It is overwritten afterwards, which shows a driver that did not copy it. */
static void *input(size_t length) {
    return place(&inputs[inputs_used++], length, 0);
}

/* Memory that the driver may hold on to. */
static void *lasting_input(size_t length) {
    return place(&(struct block){0}, length, 0);
}

/* Zeros follow an array, in case a parameter has more elements than the case knows of. */
static void *zeroed_array(size_t count, size_t size) {
    return memset(input((count + 4) * size), 0, (count + 4) * size);
}

#define ARRAY(type, ...)                                                 \
    memcpy(zeroed_array(COUNT(((type[]){__VA_ARGS__})), sizeof(type)), \
           (type[]){__VA_ARGS__}, sizeof((type[]){__VA_ARGS__}))

static void *byte_array(const long long *values, size_t count) {
    GLubyte *bytes = zeroed_array(count, 1);
    for (size_t i = 0; i < count; i++)
        bytes[i] = values[i];
    return bytes;
}

static void *uint_array(const long long *values, size_t count) {
    GLuint *uints = zeroed_array(count, sizeof *uints);
    for (size_t i = 0; i < count; i++)
        uints[i] = values[i];
    return uints;
}
