/* Where pixels lie in memory. Row 0 comes first. */
struct layout {
    size_t width, height, depth, start, pixel_bytes, row_stride, image_stride;
};

static size_t texel_count(const struct layout *layout) {
    return layout->width * layout->height * layout->depth;
}

struct point {
    size_t x, y, z;
};

static struct point point_of(const struct layout *layout, size_t index) {
    size_t row = index / layout->width;
    return (struct point){index % layout->width, row % layout->height, row / layout->height};
}

static size_t offset_of(const struct layout *layout, struct point at) {
    return layout->start + at.x * layout->pixel_bytes + at.y * layout->row_stride + at.z * layout->image_stride;
}

/* Some numbers for each texel. They repeat where the image is larger than the tile. */
struct tile {
    size_t width, height, depth, per_texel;
    const double *numbers;
};

static const double *tile_at(const struct tile *tile, struct point at) {
    size_t row = at.z % tile->depth * tile->height + at.y % tile->height;
    return &tile->numbers[(row * tile->width + at.x % tile->width) * tile->per_texel];
}

struct image {
    size_t length;
    struct layout layout;
    struct tile bytes;
};

static void *paint(void *memory, const struct image *image) {
    GLubyte *bytes = memset(memory, JUNK, image->length);
    for (size_t i = 0; i < texel_count(&image->layout); i++) {
        struct point at = point_of(&image->layout, i);
        for (size_t byte = 0; byte < image->layout.pixel_bytes; byte++)
            bytes[offset_of(&image->layout, at) + byte] = tile_at(&image->bytes, at)[byte];
    }
    return bytes;
}

static void *pixels_of(const struct image *image) {
    return paint(input(image->length), image);
}

/* Each decoder gives a channel's value in 255ths, or as it is for integers, from 128 if they are signed. */
struct encoding {
    int element_bytes, swap_bytes;
    const char *channels;
    struct {
        double (*decode)(uint32_t field, int bits, uint32_t element);
        int offset, shift, bits;
    } fields[4];
};

static double decode_unorm(uint32_t field, int bits, uint32_t element) {
    return field * 255.0 / (UINT32_MAX >> (32 - bits));
}

static double sign_extended(uint32_t field, int bits) {
    return (int32_t)(field << (32 - bits)) >> (32 - bits);
}

static double decode_snorm(uint32_t field, int bits, uint32_t element) {
    double value = sign_extended(field, bits) * 255.0 / (UINT32_MAX >> (33 - bits));
    return value < -255 ? -255 : value;
}

static double decode_uint(uint32_t field, int bits, uint32_t element) {
    return field;
}

static double decode_int(uint32_t field, int bits, uint32_t element) {
    return sign_extended(field, bits) + 128;
}

static double decode_float(uint32_t field, int bits, uint32_t element) {
    if (bits == 32)
        return 255.0 * (union { uint32_t bits; float value; }){field}.value;
    uint32_t half = bits == 16 ? field : field << (15 - bits), exponent = half >> 10 & 31;
    double size = exponent ? (1024.0 + (half & 1023)) * (1u << (exponent - 1)) : half & 1023;
    return exponent == 31 ? NAN : (half >> 15 ? -255.0 : 255.0) * size / (1 << 24);
}

static double decode_shared_exponent(uint32_t field, int bits, uint32_t element) {
    return 255.0 * field * (1u << (element >> 27)) / (1 << 24);
}

static double channel_of(const struct encoding *encoding, const GLubyte *pixel, size_t channel) {
    int bits = encoding->fields[channel].bits, size = encoding->element_bytes;
    uint32_t element = 0;
    for (int i = 0; i < size; i++)
        element = element << 8 | pixel[encoding->fields[channel].offset + (encoding->swap_bytes ? i : size - 1 - i)];
    uint32_t field = element >> encoding->fields[channel].shift & UINT32_MAX >> (32 - bits);
    return encoding->fields[channel].decode(field, bits, element);
}

/* The tolerance of a channel that may hold anything. */
#define ANY INFINITY

/* For each channel, its value, and how far below and above that it may lie. */
struct picture {
    struct tile values, tolerances;
};

/* Pixels that must show one of the pictures. */
struct expectation {
    struct layout layout;
    struct encoding encoding;
    size_t count;
    const struct picture *pictures;
};

static int texel_is_wrong(const struct expectation *wanted, const struct picture *picture, size_t index) {
    struct point at = point_of(&wanted->layout, index);
    const double *value = tile_at(&picture->values, at), *tolerance = tile_at(&picture->tolerances, at);
    for (size_t c = 0; c < picture->values.per_texel; c++) {
        double actual = channel_of(&wanted->encoding, seen.bytes + offset_of(&wanted->layout, at), c);
        double low = value[c] - tolerance[2 * c], high = value[c] + tolerance[2 * c + 1];
        if (tolerance[2 * c] != ANY && !(actual >= low && actual <= high))
            return 1;
    }
    return 0;
}

static void print_wrong_texels(const struct expectation *wanted, const struct picture *picture) {
    for (size_t i = 0, shown = 0; i < texel_count(&wanted->layout) && shown < 16; i++) {
        struct point at = point_of(&wanted->layout, i);
        if (!texel_is_wrong(wanted, picture, i))
            continue;
        printf("    at (%zu, %zu, %zu), %s: expected", at.x, at.y, at.z, wanted->encoding.channels);
        for (size_t c = 0; c < picture->values.per_texel; c++)
            if (tile_at(&picture->tolerances, at)[2 * c] == ANY)
                printf(" any");
            else
                printf(" %3.10g", tile_at(&picture->values, at)[c]);
        printf(", actual");
        for (size_t c = 0; c < picture->values.per_texel; c++)
            printf(" %3.10g", channel_of(&wanted->encoding, seen.bytes + offset_of(&wanted->layout, at), c));
        putchar('\n');
        shown++;
    }
}

/* Gives the index of the picture that the bytes show, or -1. */
static int expect_picture(const struct expectation *wanted) {
    size_t nearest = 0, fewest = SIZE_MAX, texels = texel_count(&wanted->layout);
    for (size_t choice = 0; choice < wanted->count; choice++) {
        size_t wrong = 0;
        for (size_t i = 0; i < texels; i++)
            wrong += texel_is_wrong(wanted, &wanted->pictures[choice], i);
        if (!wrong)
            return choice;
        if (wrong < fewest)
            nearest = choice, fewest = wrong;
    }
    fail("every texel to match", "%zu of %zu differ", fewest, texels);
    print_wrong_texels(wanted, &wanted->pictures[nearest]);
    return -1;
}

static void expect_untouched_gaps(const struct layout *layout) {
    for (size_t i = 0; i < texel_count(layout); i++)
        memset(output_block.bytes + offset_of(layout, point_of(layout, i)), JUNK, layout->pixel_bytes);
    for (size_t i = 0; i < seen.count; i++)
        if (!untouched(i, 1)) {
            fail("no write between the pixels", "one at byte %zu", i);
            return;
        }
}
