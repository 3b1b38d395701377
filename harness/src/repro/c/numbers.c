/* Hides a value from the compiler, which warns of comparisons that it can settle. */
static long long number_of(long long value) {
    return value;
}

static long long defined_if(int is_defined, long long value) {
    if (!is_defined)
        abandon("a value", "an overflow or a division by zero in the case");
    return value;
}

static long long divisor(long long value) {
    return defined_if(value != 0, value);
}

static long long shift_left(long long value, long long bits) {
    return value * (1LL << defined_if(bits >= 0 && bits < 63, bits));
}

static long long shift_right(long long value, long long bits) {
    return value >> defined_if(bits >= 0 && bits < 64, bits);
}

static long long floor_log2(long long value) {
    return 63 - __builtin_clzll(defined_if(value > 0, value));
}

static double remainder_of(double value, double modulus) {
    return value - modulus * (long long)(value / modulus);
}

#define MIN(a, b) ((a) < (b) ? (a) : (b))

#define MAX(a, b) ((a) > (b) ? (a) : (b))

struct elements {
    size_t count;
    double *values;
};

/* A copy of a variable's elements as doubles, whatever its type. */
#define ELEMENTS(array) ({ \
    struct elements elements = {COUNT(array), calloc(COUNT(array), sizeof(double))}; \
    for (size_t i = 0; i < elements.count; i++) elements.values[i] = (array)[i]; \
    elements; })

static int distinct(struct elements all) {
    for (size_t i = 0; i < all.count; i++)
        for (size_t j = 0; j < i; j++)
            if (all.values[i] == all.values[j])
                return 0;
    return 1;
}

static long long differing(struct elements a, struct elements b) {
    long long places = 0;
    for (size_t i = 0; i < a.count && i < b.count; i++)
        places += a.values[i] != b.values[i];
    return places;
}
