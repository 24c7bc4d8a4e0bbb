// x[low +: width], extended by its sign.
static inline uint64_t cut(uint64_t x, unsigned low, unsigned width) {
    const uint64_t sign = (uint64_t)1 << (width - 1);
    return (((x >> low) & (sign - 1 + sign)) ^ sign) - sign;
}

static inline wide wide_of(uint64_t high, uint64_t low) {
    const wide x = {high, low};
    return x;
}

static inline wide widen(uint64_t x) {
    return wide_of(0 - (x >> 63), x);
}

static inline wide wide_cut(wide x, unsigned low, unsigned width) {
    if (low >= 64) {
        x = wide_of(0, x.high >> (low - 64));
    } else if (low > 0) {
        x = wide_of(x.high >> low, (x.low >> low) | (x.high << (64 - low)));
    }
    return width > 64 ? wide_of(cut(x.high, 0, width - 64), x.low) : widen(cut(x.low, 0, width));
}

// For 1 to 127 places.
static inline wide wide_shift(wide x, unsigned places) {
    if (places >= 64) {
        return wide_of(x.low << (places - 64), 0);
    }
    return wide_of((x.high << places) | (x.low >> (64 - places)), x.low << places);
}

static inline wide wide_and(wide a, wide b) {
    return wide_of(a.high & b.high, a.low & b.low);
}

static inline wide wide_or(wide a, wide b) {
    return wide_of(a.high | b.high, a.low | b.low);
}

static inline wide wide_xor(wide a, wide b) {
    return wide_of(a.high ^ b.high, a.low ^ b.low);
}

static inline wide wide_not(wide x) {
    return wide_of(~x.high, ~x.low);
}

static inline wide wide_add(wide a, wide b) {
    return wide_of(a.high + b.high + (a.low + b.low < a.low), a.low + b.low);
}

static inline wide wide_sub(wide a, wide b) {
    return wide_of(a.high - b.high - (a.low < b.low), a.low - b.low);
}

static inline wide wide_mul(wide a, wide b) {
    const uint64_t half = 0xffffffff, a0 = a.low & half, a1 = a.low >> 32, b0 = b.low & half, b1 = b.low >> 32;
    const uint64_t first = a1 * b0 + (a0 * b0 >> 32), second = a0 * b1 + (first & half);
    const uint64_t carried = a1 * b1 + (first >> 32) + (second >> 32);
    return wide_of(a.high * b.low + a.low * b.high + carried, a.low * b.low);
}
