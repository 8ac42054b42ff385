#include "base/spoil.h"

#ifdef CHEBARB_SPOIL

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>

/* Most sites are left alone in a run, so that many runs get as far as a result. */
#define SITES_PER_SPOILED_SITE 6
/* A slight damage has a relative size between 2^-SLIGHTEST_BITS and 1. */
#define SLIGHTEST_BITS 48
/* A gross damage may scale by up to 2^GROSS_BITS either way. */
#define GROSS_BITS 40

static atomic_ulong calls;
static atomic_long damaged;

/* The damage done in one call: an entry x becomes x (factor + noise u) + offset v max|x|, for
   random u and v in [-1, 1]. */
typedef struct
{
    ulong state;
    double factor, noise, offset;
    int slight;
    slong only; /* the one entry that is hit, or -1 for all */
} damage;

/* Steele, Lea and Flood's SplitMix generator. */
static ulong
next(ulong * state)
{
    ulong z = *state += UWORD(0x9e3779b97f4a7c15);

    z = (z ^ (z >> 30)) * UWORD(0xbf58476d1ce4e5b9);
    z = (z ^ (z >> 27)) * UWORD(0x94d049bb133111eb);
    return z ^ (z >> 31);
}

static double
uniform(ulong * state)
{
    return ldexp((double) (next(state) >> 11), -52) - 1;
}

static void
choose_gross(damage * d)
{
    const double power = ldexp(1, (int) (GROSS_BITS * uniform(&d->state)));
    const double factors[] = {0, -1, 0.5, 2, power, power, INFINITY, NAN};

    if (next(&d->state) % 4 == 0)
        d->offset = 1;
    else
        d->factor = factors[next(&d->state) % (sizeof factors / sizeof *factors)];
}

/* Whether this call damages its len entries, and if so how. A site keeps its manner for a run. */
static int
strikes(damage * d, slong len, const char * file, int line)
{
    const char * seed = getenv("CHEBARB_SPOIL_SEED");
    ulong site = seed == NULL ? 0 : strtoul(seed, NULL, 10);

    if (site == 0 || len <= 0)
        return 0;
    for (; *file != '\0'; file++)
        site = next(&site) + (ulong) *file;
    site = next(&site) + (ulong) line;
    if (next(&site) % SITES_PER_SPOILED_SITE != 0)
        return 0;

    const ulong period = UWORD(1) << (next(&site) % 4);
    const double size = ldexp(1, -(int) (next(&site) % SLIGHTEST_BITS));

    *d = (damage){.factor = 1, .slight = next(&site) % 2 == 0, .only = -1};
    d->state = next(&site) + atomic_fetch_add(&calls, 1);
    if (next(&d->state) % period != 0)
        return 0;
    if (next(&d->state) % 3 == 0)
        d->only = (slong) (next(&d->state) % (ulong) len);
    if (!d->slight)
        choose_gross(d);
    else if (next(&d->state) % 2 == 0)
        d->noise = size;
    else
        d->offset = size;
    atomic_fetch_add(&damaged, 1);
    return 1;
}

static int
hits(const damage * d, slong i)
{
    return d->only < 0 || d->only == i;
}

static double
multiplier(damage * d)
{
    return d->factor + d->noise * uniform(&d->state);
}

void
chebarb_spoil_doubles_at(double * x, slong len, const char * file, int line)
{
    damage d;
    double largest = 0;

    if (!strikes(&d, len, file, line))
        return;
    for (slong i = 0; i < len; i++)
        largest = fmax(largest, fabs(x[i]));
    for (slong i = 0; i < len; i++)
        if (hits(&d, i))
        {
            x[i] *= multiplier(&d);
            x[i] += d.offset == 0 ? 0 : d.offset * uniform(&d.state) * largest;
        }
}

double
chebarb_spoiled_double_at(double x, const char * file, int line)
{
    chebarb_spoil_doubles_at(&x, 1, file, line);
    return x;
}

/* The numbers lie `stride` bytes apart. */
static void
spoil_numbers(char * x, size_t stride, slong len, const char * file, int line)
{
    damage d;
    arf_t largest, t;

    if (!strikes(&d, len, file, line))
        return;
    arf_init(largest);
    arf_init(t);
    for (slong i = 0; i < len; i++)
        if (arf_cmpabs((arf_ptr) (x + i * stride), largest) > 0)
            arf_set(largest, (arf_ptr) (x + i * stride));
    for (slong i = 0; i < len; i++)
        if (hits(&d, i))
        {
            arf_ptr entry = (arf_ptr) (x + i * stride);
            const slong prec = FLINT_MAX(arf_bits(entry), FLINT_BITS);

            arf_set_d(t, multiplier(&d));
            arf_mul(entry, entry, t, prec, ARF_RND_NEAR);
            arf_set_d(t, d.offset * uniform(&d.state));
            if (d.offset != 0)
                arf_addmul(entry, largest, t, prec, ARF_RND_NEAR);
        }
    arf_clear(largest);
    arf_clear(t);
}

void
chebarb_spoil_arf_at(arf_ptr x, slong len, const char * file, int line)
{
    spoil_numbers((char *) x, sizeof *x, len, file, line);
}

void
chebarb_spoil_arb_at(arb_ptr x, slong len, const char * file, int line)
{
    if (len > 0)
        spoil_numbers((char *) arb_midref(x), sizeof *x, len, file, line);
}

void
chebarb_spoil_mag_at(mag_ptr x, slong len, const char * file, int line)
{
    damage d;
    mag_t t;

    if (!strikes(&d, len, file, line))
        return;
    mag_init(t);
    for (slong i = 0; i < len; i++)
        if (hits(&d, i))
        {
            const double factor = multiplier(&d) + d.offset * uniform(&d.state);

            mag_set_d(t, isnan(factor) ? INFINITY : factor);
            mag_mul(x + i, x + i, t);
        }
    mag_clear(t);
}

slong
chebarb_spoiled_si_at(slong x, slong least, slong most, const char * file, int line)
{
    damage d;

    if (least >= most || !strikes(&d, 1, file, line))
        return x;

    /* Within a factor of about two when gross, so that the work stays in proportion. */
    const double reach = d.slight ? 2 : fabs((double) x) + 2;
    const double moved = (double) x + round(reach * uniform(&d.state));

    if (most - 1 == least)
        return x == least ? most : least;
    return moved <= (double) least ? least : moved >= (double) most ? most : (slong) moved;
}

slong
chebarb_spoil_count(void)
{
    return atomic_load(&damaged);
}

#endif
