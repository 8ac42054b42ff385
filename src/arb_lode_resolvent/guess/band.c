#include <math.h>
#include <string.h>
#include "arb_lode_resolvent/guess/band.h"
#include "base/pages.h"

/* Rows of the window are padded to a multiple of this. */
#define LANES 4

/* A column this small is a homogeneous solution. */
#define NULL_SIZE 0x1p-56
/* Such columns are sought once in so many degrees. */
#define NULL_PERIOD 4
/* The clock is read once in so many rows. */
#define CLOCK_PERIOD 16

/* Moving a long band is costly, so it starts with room for a quarter and this much to spare. */
#define SPARE_LENGTH 64

/* How far ahead sweeps fetch, set with bench/ode.c. */
#define ROWS_AHEAD WORD(24)
/* The doubles that one fetch brings. */
#define CACHE_LINE 8

void
resolvent_band_init(band_t band)
{
    *band = (band_struct){0};
}

void
resolvent_band_clear(band_t band)
{
    flint_free(band->window);
    flint_free(band->steps);
    flint_free(band->pivots);
    flint_free(band->null_slots);
    resolvent_band_init(band);
}

static double *
window_row(const band_t band, slong row)
{
    return band->window + (row & band->mask) * band->stride;
}

static double *
step_of(const band_t band, slong row)
{
    return band->steps + row * (band->height + band->stride);
}

/* A sweep over a long band waits on memory. This fetches len entries of the step that it reaches
   soon, from `first` on. GCC would drop a call that only prefetches. */
static inline __attribute__((always_inline)) void
fetch_ahead(const band_t band, slong row, int direction, slong first, slong len)
{
    row += direction * ROWS_AHEAD;
    if (0 <= row && row < band->rows)
        for (slong s = 0; s < len; s += CACHE_LINE)
            __builtin_prefetch(step_of(band, row) + first + s);
}

/* Adds c f T_k to the rows of equation i, in one slot. */
static void
add_product(band_t band, slong slot, slong i, const chebd_t f, slong k, double c)
{
    for (slong l = 0; l < f->length; l++)
    {
        const double half = 0.5 * c * f->c[l];

        window_row(band, (k + l) * band->p + i)[slot] += half;
        window_row(band, FLINT_ABS(k - l) * band->p + i)[slot] += half;
    }
}

/* Puts a column of the matrix in an empty slot: the image of Y_j = 1 for k = -1, else of Y_j' =
 * T_k. */
static void
load_column(band_t band, slong slot, slong k, slong j)
{
    const slong p = band->p;
    const double up = k <= 0 ? 1 : 0.5 / (double) (k + 1),
                 down = k > 1 ? 0.5 / (double) (k - 1) : 0;

    for (slong i = 0; i < p; i++)
    {
        add_product(band, slot, i, band->A + i * p + j, k + 1, -up);
        if (k > 1)
            add_product(band, slot, i, band->A + i * p + j, k - 1, down);
        if (k >= 0)
            add_product(band, slot, i, band->L + i * p + j, k, 1);
    }
}

static void
subtract_multiple(double * restrict row, const double * restrict multipliers, double c, slong len)
{
    for (slong s = 0; s < len; s += LANES)
        for (slong l = 0; l < LANES; l++)
            row[s + l] -= c * multipliers[s + l];
}

static void
reserve(band_t band, slong rows)
{
    band->alloc = rows;
    band->steps =
        chebarb_realloc_large(band->steps, rows * (band->height + band->stride) * sizeof(double));
    band->pivots = flint_realloc(band->pivots, rows * sizeof(slong));
}

static void
eliminate_row(band_t band)
{
    const slong i = band->rows++, next = i + band->slots;

    if (i == band->alloc)
        reserve(band, 2 * i);

    double * top = window_row(band, i);
    double * column = step_of(band, i);
    double * multipliers = column + band->height;
    slong pivot = 0;

    for (slong s = 1; s < band->slots; s++)
        pivot = fabs(top[s]) > fabs(top[pivot]) ? s : pivot;
    band->pivots[i] = pivot;

    column[0] = 1 / top[pivot];
    for (slong s = 0; s < band->stride; s++)
    {
        multipliers[s] = top[s] * column[0];
        top[s] = 0;
    }
    multipliers[pivot] = 1;
    for (slong h = 1; h < band->height; h++)
    {
        double * row = window_row(band, i + h);

        column[h] = row[pivot];
        if (column[h] != 0)
            subtract_multiple(row, multipliers, column[h], band->stride);
    }
    load_column(band, pivot, next / band->p - 1, next % band->p);
}

/* If p columns have vanished, records and empties their slots. */
static int
find_homogeneous(band_t band)
{
    slong found = 0;

    for (slong s = 0; s < band->slots && found < band->p; s++)
    {
        slong h = 0;

        while (h < band->height && fabs(window_row(band, band->rows + h)[s]) < NULL_SIZE)
            h++;
        if (h == band->height)
            band->null_slots[found++] = s;
    }
    if (found < band->p)
        return 0;
    for (slong j = 0; j < band->p; j++)
        for (slong h = 0; h < band->height; h++)
            window_row(band, band->rows + h)[band->null_slots[j]] = 0;
    band->null_rows = band->rows;
    return 1;
}

static slong
reach_of(const chebd_struct * L, const chebd_struct * A, slong p)
{
    slong reach = 1;

    for (slong i = 0; i < p * p; i++)
        reach = FLINT_MAX(reach, FLINT_MAX(L[i].length - 1, A[i].length));
    return reach;
}

double
resolvent_band_bytes(const chebd_struct * L, const chebd_struct * A, slong p, double len)
{
    return len * (double) (p * p * (3 * reach_of(L, A, p) + 4) * (slong) sizeof(double));
}

int
resolvent_band_factor(band_t band, const chebd_struct * L, const chebd_struct * A, slong p,
                      slong likely_len, slong max_len, const chebarb_job_struct * job)
{
    const slong reach = reach_of(L, A, p);

    resolvent_band_clear(band);
    *band = (band_struct){
        .L = L, .A = A, .p = p, .slots = (reach + 2) * p, .height = (2 * reach + 2) * p};
    band->stride = (band->slots + LANES - 1) / LANES * LANES;
    band->mask = (WORD(1) << FLINT_BIT_COUNT(band->height)) - 1;
    band->window = flint_calloc((band->mask + 1) * band->stride, sizeof(double));
    band->null_slots = flint_malloc(p * sizeof(slong));
    reserve(band, (likely_len + likely_len / 4 + SPARE_LENGTH) * p);
    for (slong s = 0; s < band->slots; s++)
        load_column(band, s, s / p - 1, s % p);

    while (band->rows < max_len * p)
    {
        for (slong i = 0; i < NULL_PERIOD * p; i++)
        {
            if (i % CLOCK_PERIOD == 0 && chebarb_job_expired(job))
                return 0;
            eliminate_row(band);
        }
        if (find_homogeneous(band))
            return 1;
    }
    return 0;
}

/* Undoes the first `rows` column operations. z weighs the slots after them, and x, unless NULL, the
   pivot columns. */
static void
unwind(chebd_struct * slope, double * constant, const band_t band, double * z, const double * x,
       slong rows)
{
    const slong p = band->p, lead = band->slots / p - 1;

    for (slong j = 0; j < p; j++)
    {
        slope[j].length = 0;
        chebd_resize(slope + j, rows / p + lead);
    }
    for (slong k = rows / p - 1; k >= 0; k--)
        for (slong j = p - 1; j >= 0; j--)
        {
            const slong i = k * p + j, pivot = band->pivots[i];
            const double * multipliers = step_of(band, i) + band->height;
            double sums[LANES] = {x != NULL ? x[i] : 0};

            fetch_ahead(band, i, -1, band->height, band->stride);
            slope[j].c[k + lead] = z[pivot];
            z[pivot] = 0;
            for (slong s = 0; s < band->stride; s += LANES)
                for (slong l = 0; l < LANES; l++)
                    sums[l] -= multipliers[s + l] * z[s + l];
            z[pivot] = (sums[0] + sums[1]) + (sums[2] + sums[3]);
        }
    for (slong j = 0; j < p; j++)
    {
        constant[j] = z[j];
        for (slong k = 0; k < lead; k++)
            slope[j].c[k] = z[(k + 1) * p + j];
    }
}

void
resolvent_band_homogeneous(chebd_struct * slope, double * constant, const band_t band, slong j)
{
    double * z = flint_calloc(band->stride, sizeof(double));

    z[band->null_slots[j]] = 1;
    unwind(slope, constant, band, z, NULL, band->null_rows);
    flint_free(z);
}

static int
is_negligible(const double * x, slong len, double tol)
{
    for (slong i = 0; i < len; i++)
        if (fabs(x[i]) > tol)
            return 0;
    return 1;
}

void
resolvent_band_solve(chebd_struct * slope, double * constant, band_t band, const chebd_struct * r,
                     double tol)
{
    const slong p = band->p;
    slong given = 0, rows = 0;

    for (slong j = 0; j < p; j++)
        given = FLINT_MAX(given, r[j].length * p);

    const slong most = given + 2 * band->null_rows;
    double * x = flint_calloc(most + band->height + band->stride, sizeof(double));
    double * z = x + most + band->height;

    for (slong j = 0; j < p; j++)
        for (slong k = 0; k < r[j].length; k++)
            x[k * p + j] = r[j].c[k];
    while (rows < given || (rows < most && !is_negligible(x + rows, band->height, tol)))
        for (slong j = 0; j < p; j++, rows++)
        {
            if (rows == band->rows)
                eliminate_row(band);

            const double * restrict column = step_of(band, rows);
            const double weight = x[rows] *= column[0];

            fetch_ahead(band, rows, 1, 0, band->height);
            for (slong h = 1; h < band->height; h++)
                x[rows + h] -= weight * column[h];
        }
    unwind(slope, constant, band, z, x, rows);
    flint_free(x);
}
