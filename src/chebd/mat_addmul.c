/* See doc/proofs/double.rst, "products". */

#include <string.h>
#include "chebd/kernels.h"

/* A pair is multiplied classically if its shorter length is at most CLASSICAL_BASE plus
   CLASSICAL_PER_TRANSFORM times the transforms that each pair needs on average. */
#define CLASSICAL_BASE 3
#define CLASSICAL_PER_TRANSFORM 14

/* An entry of either factor. */
typedef struct
{
    const chebd_struct * poly;
    double * values; /* space for the transform, if some pair needs it */
    double sum, sup; /* bound the polynomial's l1 and sup norms */
    double rms, max; /* bound its root mean square, and its exact and computed values */
    int transformed;
} entry;

typedef struct
{
    chebd_ctx_struct * ctx;
    slong inner, cutoff, size; /* size is that of the transforms, or 0 if there are none */
    double *classical, *mirror, *pointwise, *work;
} plan;

/* The sum of the products for one entry of the result, so far. */
typedef struct
{
    slong classical_len, transformed_len;
    double err, transformed_size;
} partial_sum;

static slong
longest(const chebd_struct * vec, slong count)
{
    slong len = 0;
    for (slong i = 0; i < count; i++)
        len = FLINT_MAX(len, vec[i].length);
    return len;
}

static slong
count_longer(const chebd_struct * vec, slong count, slong cutoff)
{
    slong found = 0;
    for (slong i = 0; i < count; i++)
        found += vec[i].length > cutoff;
    return found;
}

/* Describes count entries, and gives the long ones their share of space; returns what is left. */
static double *
describe(entry * res, const chebd_struct * vec, slong count, double * space, const plan * p)
{
    for (slong i = 0; i < count; i++)
    {
        const double sum = chebd_abs_sum(vec[i].c, vec[i].length);
        res[i] = (entry){vec + i, NULL, sum, sum, 0, 0, 0};
        if (p->size > 0 && vec[i].length > p->cutoff)
        {
            res[i].values = space;
            space += p->size;
        }
    }
    return space;
}

static void
transform_entry(entry * x, const plan * p)
{
    if (x->transformed)
        return;
    const slong len = x->poly->length, n = p->size;
    chebd_transform(x->values, p->work, x->poly->c, len, n, p->ctx);
    x->transformed = 1;
    x->rms = chebd_rms(x->poly->c, len);
    x->max = chebd_up(
        chebd_ctx_kernels(p->ctx, n)->abs_max(x->values, n) + chebd_value_error(x->rms, n), 1);
    const double sup = chebd_sup_from_grid(x->max, len - 1, n);
    x->sup = FLINT_MIN(x->sum, sup);
}

static void
add_transformed(partial_sum * s, entry * a, entry * b, const plan * p)
{
    transform_entry(a, p);
    transform_entry(b, p);
    if (s->transformed_len == 0)
        memset(p->pointwise, 0, p->size * sizeof(double));
    s->transformed_len = FLINT_MAX(s->transformed_len, a->poly->length + b->poly->length - 1);
    chebd_ctx_kernels(p->ctx, p->size)->addmul(p->pointwise, a->values, b->values, p->size);
    s->transformed_size += a->rms * b->max + a->max * b->rms;
}

/* Adds twice the product, with its constant term doubled again; b is the shorter. */
static void
add_classical(partial_sum * s, const entry * a, const entry * b, const plan * p)
{
    const slong len1 = a->poly->length, len2 = b->poly->length, len = len1 + len2 - 1;
    if (len > s->classical_len)
    {
        memset(p->classical + s->classical_len, 0,
               (len - s->classical_len + CHEBD_BLOCK) * sizeof(double));
        s->classical_len = len;
    }

    double * mirror = p->mirror + len2;
    memcpy(mirror, a->poly->c, len1 * sizeof(double));
    memset(mirror + len1, 0, (2 * len2 + CHEBD_BLOCK) * sizeof(double));
    for (slong k = 1; k < len2; k++)
        mirror[-k] = mirror[k];
    mirror[0] *= 2;
    chebd_ctx_kernels(p->ctx, CHEBD_LANES)->correlate(p->classical, mirror, len1, b->poly->c, len2);
    s->err += (double) (len2 + p->inner + 2) * CHEBD_UNIT * a->sum * b->sum;
}

static void
add_pair(partial_sum * s, entry * a, entry * b, const plan * p)
{
    const slong len1 = a->poly->length, len2 = b->poly->length;
    if (isinf(a->sum) || isinf(b->sum))
        s->err = INFINITY;
    else if (a->values != NULL && b->values != NULL)
        add_transformed(s, a, b, p);
    else if (len1 > 0 && len2 > 0)
        add_classical(s, len1 >= len2 ? a : b, len1 >= len2 ? b : a, p);

    const double a_err = chebd_up(a->poly->err, 0), b_err = chebd_up(b->poly->err, 0);
    s->err += a_err * b->sup + a->sup * b_err + a_err * b_err;
}

/* res += factor c, where the product is exact. */
static void
accumulate(chebd_t res, const double * c, slong len, double factor)
{
    chebd_resize(res, FLINT_MAX(res->length, len));
    for (slong k = 0; k < len; k++)
        res->c[k] += factor * c[k];
    res->err = chebd_up(res->err + CHEBD_UNIT * chebd_abs_sum(res->c, len), 4);
}

static void
add_dot(chebd_t res, entry * row, entry * column, slong stride, int sign, const plan * p)
{
    partial_sum s = {0, 0, 0, 0};
    slong pairs = 0;
    for (slong k = 0; k < p->inner; k++)
    {
        if (chebd_is_zero(row[k].poly) || chebd_is_zero(column[k * stride].poly))
            continue;
        add_pair(&s, row + k, column + k * stride, p);
        pairs++;
    }

    if (s.classical_len > 0)
    {
        p->classical[0] /= 2;
        accumulate(res, p->classical, s.classical_len, 0.5 * sign);
    }
    if (s.transformed_len > 0)
    {
        chebd_transform_inverse(p->pointwise, p->work, p->size, p->ctx);
        accumulate(res, p->pointwise, s.transformed_len, sign);
        const double relative = 2 * chebd_transform_error(p->size) + (double) pairs * CHEBD_UNIT;
        s.err += sqrt(2 * (double) p->size) * relative * s.transformed_size;
    }
    if (pairs > 0)
        res->err = chebd_up(res->err + s.err, 2 * pairs + 10);
}

static slong
classical_cutoff(slong rows, slong inner, slong cols)
{
    const double transforms = 1 / (double) rows + 1 / (double) inner + 1 / (double) cols;
    return CLASSICAL_BASE + (slong) (CLASSICAL_PER_TRANSFORM * transforms);
}

void
chebd_mat_addmul(chebd_struct * res, const chebd_struct * a, const chebd_struct * b, int sign,
                 slong rows, slong inner, slong cols, chebd_ctx_t ctx)
{
    if (rows == 0 || inner == 0 || cols == 0)
        return;
    const slong len1 = longest(a, rows * inner), len2 = longest(b, inner * cols);
    plan p = {ctx, inner, classical_cutoff(rows, inner, cols), 0, NULL, NULL, NULL, NULL};
    if (FLINT_MIN(len1, len2) > p.cutoff)
        p.size = chebd_transform_size(len1 + len2 - 1);

    /* All of b is kept transformed, and one row of a. */
    const slong kept = count_longer(b, inner * cols, p.cutoff) + inner;
    const slong padded = len1 + len2 + 2 * p.cutoff + CHEBD_BLOCK;
    p.pointwise = chebd_ctx_scratch(ctx, (kept + 2) * p.size + 2 * padded);
    p.work = p.pointwise + p.size;
    p.classical = p.pointwise + (kept + 2) * p.size;
    p.mirror = p.classical + padded;

    entry * right = flint_malloc(inner * (cols + 1) * sizeof(entry));
    entry * row = right + inner * cols;
    double * row_space = describe(right, b, inner * cols, p.work + p.size, &p);
    for (slong i = 0; i < rows; i++)
    {
        const int late = chebarb_job_expired(ctx->job);

        describe(row, a + i * inner, inner, row_space, &p);
        for (slong j = 0; j < cols; j++)
        {
            if (late)
                res[i * cols + j].err = INFINITY;
            else
                add_dot(res + i * cols + j, row, right + j, cols, sign, &p);
        }
    }
    flint_free(right);
}
