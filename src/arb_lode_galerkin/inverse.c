#include "arb_lode_galerkin/newton.h"

/* An inverse's entries times K's width may be this many times the limit on the entries. */
#define INVERSE_WORK_FACTOR 64

static double *
column_of(abmat_span * span, const galerkin_inverse * a, slong j)
{
    *span = abmat_column_span(a->size, a->h, a->d, j);
    return a->entries + j * abmat_stride(a->size, a->h, a->d);
}

static void
addmul_column(galerkin_vector * res, const galerkin_inverse * a, slong j, double c)
{
    abmat_span s;
    const double * column = column_of(&s, a, j);
    arb_abmat_axpy_d(res->x, c, column, s.head);
    arb_abmat_axpy_d(res->x + s.lo, c, column + s.head, s.hi - s.lo);
}

/* Sets the columns and the norm. */
static chebarb_status
fill(galerkin_inverse * a, const arb_abmat_factors * qr, const chebarb_job_t job)
{
    const slong p = a->p;
    chebarb_status status = CHEBARB_SUCCESS;
    mag_ptr norms = _mag_vec_init(p);
    galerkin_vector v;

    galerkin_vector_init(&v, a->size);
    for (slong i = 0; i < p; i++)
        mag_one(a->norm + i * p + i);
    for (slong j = 0; !status && j < a->size; j++)
    {
        abmat_span s;
        double * column = column_of(&s, a, j);

        galerkin_vector_reset(&v, s.head, s.lo, s.hi);
        arb_abmat_factors_inverse_column(column, v.x, qr, j, a->h, a->d);
        addmul_column(&v, a, j, 1);
        galerkin_vector_norms(NULL, norms, &v, p, 0, a->size);
        for (slong i = 0; i < p; i++)
        {
            if (mag_cmp_2exp_si(norms + i, GALERKIN_RANGE_BITS) >= 0)
                mag_inf(norms + i);
            mag_max(a->norm + i * p + j % p, a->norm + i * p + j % p, norms + i);
        }
        if (j % GALERKIN_COLUMNS_A_TICK == 0)
            status = chebarb_job_tick(job, "inverting the truncated operator", j, a->size);
    }
    galerkin_vector_clear(&v);
    _mag_vec_clear(norms, p);
    return status;
}

int
galerkin_inverse_fits(const arb_abmat_factors * qr, slong p, slong h, slong d, slong max_entries)
{
    const slong stride = abmat_stride(qr->n, p * (h + 1) - 1, p * (d + 1) - 1);
    const double share = (double) qr->n * (double) stride / (double) max_entries;
    return share <= 1 && share * (double) qr->w <= INVERSE_WORK_FACTOR;
}

chebarb_status
galerkin_inverse_init(galerkin_inverse * a, const arb_abmat_factors * qr, slong p, slong h, slong d,
                      const chebarb_job_t job)
{
    *a = (galerkin_inverse){p, qr->n, p * (h + 1) - 1, p * (d + 1) - 1, NULL, _mag_vec_init(p * p)};

    const slong count = a->size * abmat_stride(a->size, a->h, a->d);

    if (chebarb_job_afford(job, "inverting the truncated operator",
                           (double) count * sizeof(double)))
        return CHEBARB_UNPROVED;
    a->entries = flint_calloc(count, sizeof(double));
    return fill(a, qr, job);
}

void
galerkin_inverse_clear(galerkin_inverse * a)
{
    flint_free(a->entries);
    _mag_vec_clear(a->norm, a->p * a->p);
    *a = (galerkin_inverse){.p = 0};
}

/* See doc/proofs/galerkin.rst, "double precision". */
static void
product_error(mag_ptr res, const galerkin_inverse * a, const galerkin_vector * v)
{
    const slong p = a->p;
    mag_ptr norms = _mag_vec_init(2 * p);

    galerkin_vector_norms(NULL, norms, v, p, 0, v->size);
    arb_perov_mul(norms + p, a->norm, norms, p, p, 1);
    for (slong i = 0; i < p; i++)
    {
        mag_set_ui_2exp_si(res + i, 1, -GALERKIN_UNDERFLOW_BITS);
        galerkin_add_rounding(res + i, norms + p + i, abmat_span_length(v->span) + 1);
    }
    _mag_vec_clear(norms, 2 * p);
}

void
galerkin_inverse_apply(galerkin_vector * res, mag_ptr error, const galerkin_inverse * a,
                       const galerkin_vector * v)
{
    const abmat_span s = v->span;

    galerkin_vector_reset(res, FLINT_MAX(a->h + 1, s.head + a->d), s.lo - a->d, s.hi + a->d);
    for (slong j = 0; j < s.hi; j = abmat_span_next(s, j))
        if (j >= a->size)
            res->x[j] = v->x[j];
        else if (v->x[j] != 0)
            addmul_column(res, a, j, v->x[j]);
    product_error(error, a, v);
}
