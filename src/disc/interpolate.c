/* The determinant on a circle; see doc/proofs/disc.rst, "interpolation". */

#include "disc/disc.h"
#include CHEBARB_ARB_HEADER(acb_dft.h)

/* Each thread takes so many samples between two reports of progress. */
#define BATCH 4

typedef struct
{
    const disc_pencil_struct * pencil;
    const disc_circle * circle;
    const chebarb_job_struct * job;
    slong n, bits, start;
    acb_ptr values;
    chebarb_reason_struct * reasons;
    chebarb_status * statuses;
} sampling;

/* The constant centre + radius exp(2 pi i k / n). */
static void
node(acb_expr_t res, const disc_circle * circle, slong k, slong n)
{
    acb_expr_t t;
    acb_t r;

    acb_expr_init(t);
    acb_init(r);
    arb_expr_set_si(res->re, 2 * k);
    arb_expr_set_si(res->im, n);
    arb_expr_div(res->im, res->re, res->im);
    arb_expr_set_pi(res->re);
    arb_expr_mul(t->re, res->re, res->im);
    arb_expr_apply(res->re, NULL, "cos", t->re, 1);
    arb_expr_apply(res->im, NULL, "sin", t->re, 1);
    if (2 * k % n == 0)
        acb_expr_set_si_si(res, k == 0 ? 1 : -1, 0);
    arf_set_mag(arb_midref(acb_realref(r)), circle->radius);
    acb_expr_set_acb(t, r);
    acb_expr_mul(res, res, t);
    acb_expr_set_acb(t, circle->centre);
    acb_expr_add(res, res, t);
    acb_expr_clear(t);
    acb_clear(r);
}

static void
take_sample(slong i, void * param)
{
    const sampling * s = param;
    const slong k = s->start + i;
    chebarb_job_t job = {*s->job};
    acb_expr_t lambda;
    acb_mat_t matrix;

    job->why = s->reasons + i;
    job->opt->progress = NULL;
    job->opt->slopes = 0;
    acb_expr_init(lambda);
    acb_mat_init(matrix, s->pencil->order, s->pencil->order);
    node(lambda, s->circle, k, s->n);
    s->statuses[i] = disc_matrix(matrix, s->pencil, lambda, s->bits, job);
    acb_mat_det(s->values + k, matrix, s->bits + DISC_LOW_PREC);
    acb_mat_clear(matrix);
    acb_expr_clear(lambda);
}

static chebarb_status
take_samples(sampling * s, slong count)
{
    const slong batch = (slong) BATCH * flint_get_num_threads();
    chebarb_status status = CHEBARB_SUCCESS;

    s->reasons = flint_calloc(batch, sizeof *s->reasons);
    s->statuses = flint_calloc(batch, sizeof *s->statuses);
    for (s->start = 0; s->start < count && status == CHEBARB_SUCCESS; s->start += batch)
    {
        const slong length = FLINT_MIN(batch, count - s->start);

        chebarb_parallel_for(take_sample, s, length);
        status = chebarb_job_tick(s->job, "sampling the determinant", s->start + length, count);
        for (slong i = 0; i < length && status == CHEBARB_SUCCESS; i++)
            if ((status = s->statuses[i]) && s->job->why != NULL)
                *s->job->why = s->reasons[i];
    }
    flint_free(s->reasons);
    flint_free(s->statuses);
    return status;
}

chebarb_status
disc_interpolate(acb_poly_t res, mag_t least, const disc_pencil_t pencil,
                 const disc_circle * circle, slong n, slong bits, const chebarb_job_t job)
{
    const slong count = pencil->is_real && acb_is_real(circle->centre) ? n / 2 + 1 : n;
    sampling s = {.pencil = pencil, .circle = circle, .job = job, .n = n, .bits = bits};
    mag_t size;

    s.values = _acb_vec_init(n);

    const chebarb_status status = take_samples(&s, count);

    mag_init(size);
    mag_zero(least);
    for (slong k = 0; k < n; k++)
    {
        if (k >= count)
            acb_conj(s.values + k, s.values + n - k);
        acb_get_mag_lower(size, s.values + k);
        if (mag_is_zero(least) || (!mag_is_zero(size) && mag_cmp(size, least) < 0))
            mag_set(least, size);
    }
    acb_poly_fit_length(res, n);
    acb_dft(res->coeffs, s.values, n, bits + DISC_LOW_PREC);
    _acb_vec_scalar_div_ui(res->coeffs, res->coeffs, n, n, bits + DISC_LOW_PREC);
    _acb_poly_set_length(res, n);
    _acb_poly_normalise(res);
    _acb_vec_clear(s.values, n);
    mag_clear(size);
    return status;
}
