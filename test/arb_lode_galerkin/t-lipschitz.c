/* See doc/proofs/galerkin.rst, "Lipschitz matrix", "infinite tail" and "double precision". */

#include <math.h>
#include "arb_lode_galerkin/sample.h"

#define BLOCKS (SAMPLE_UNKNOWNS * SAMPLE_UNKNOWNS)

typedef struct
{
    sample_operator op;
    galerkin_inverse a;
    galerkin_lipschitz lambda;
    slong p, n, i0;
} subject;

/* The true norms of one column of I - A (I + K): rows up to degree n, and those after. */
static void
true_norms(double * low, double * high, const subject * s, slong index)
{
    const slong p = s->p, size = FLINT_MAX(index, s->a.size) + p * (s->op.kernel.d + 8);
    const int below = index < s->a.size;
    arb_ptr v = sample_column(&s->op.eq, &s->op.kernel, index, size);

    arb_add_ui(v + index, v + index, below, SAMPLE_PREC);
    sample_apply(v, &s->a);
    arb_sub_ui(v + index, v + index, below, SAMPLE_PREC);
    for (slong i = 0; i < p; i++)
    {
        low[i] = sample_norm(v, s->a.size, i, p);
        high[i] = sample_norm(v + s->a.size, size - s->a.size, i, p);
    }
    _arb_vec_clear(v, size);
}

/* Each part covers its columns, out to a hundred times n, and is no larger than it has to be. */
static void
check_parts(const subject * s)
{
    const slong p = s->p;
    double approximation[BLOCKS] = {0}, truncation[BLOCKS] = {0};
    mag_ptr variation = _mag_vec_init(p * p);

    galerkin_tail_variation(variation, &s->op.kernel, s->a.norm, s->i0);
    for (slong k = 0; k < 100 * s->n; k += k < s->i0 + 4 ? 1 : k)
        for (slong j = 0; j < p; j++)
        {
            double low[SAMPLE_UNKNOWNS], high[SAMPLE_UNKNOWNS];
            true_norms(low, high, s, p * k + j);
            for (slong i = 0; i < p; i++)
            {
                const slong at = i * p + j;
                const double tail = k == s->i0 ? mag_get_d(variation + at) : 0;

                CHECK_MSG(low[i] + high[i] <= mag_get_d(s->lambda.total + at), "degree %ld",
                          (long) k);
                approximation[at] = fmax(approximation[at], k <= s->n ? low[i] : 0);
                truncation[at] = fmax(truncation[at], high[i] + tail + (k > s->n ? low[i] : 0));
            }
        }

    for (slong i = 0; i < p * p; i++)
    {
        const double slack = mag_get_d(s->lambda.coefficients + i) + 1e-9;
        const double total = mag_get_d(s->lambda.total + i);

        CHECK(fabs(mag_get_d(s->lambda.approximation + i) - approximation[i]) <
              slack + 1e-5 * total);
        CHECK(fabs(mag_get_d(s->lambda.truncation + i) - truncation[i]) < slack + 1e-5 * total);
        CHECK(total >= mag_get_d(s->lambda.approximation + i) +
                           mag_get_d(s->lambda.truncation + i) +
                           mag_get_d(s->lambda.coefficients + i));
    }
    _mag_vec_clear(variation, p * p);
}

/* A product in double precision against the same in balls, and the inverse's norm. */
static void
check_product(const subject * s, flint_rand_t state)
{
    const slong p = s->p, size = s->a.size + p, index = test_randrange(state, 0, size - 1);
    arb_ptr exact = _arb_vec_init(size + 1), x = exact + size;
    mag_ptr error = _mag_vec_init(p);
    galerkin_vector v, image;

    arb_one(exact + index);
    sample_apply(exact, &s->a);
    for (slong i = 0; i < p; i++)
        CHECK(sample_norm(exact, size, i, p) <= mag_get_d(s->a.norm + i * p + index % p));

    galerkin_vector_init(&v, size);
    galerkin_vector_init(&image, size);
    galerkin_vector_reset(&v, 1, 0, size);
    for (slong i = 0; i < size; i++)
    {
        v.x[i] = (double) test_randrange(state, -1000, 1000) / 999;
        arb_set_d(exact + i, v.x[i]);
    }
    galerkin_inverse_apply(&image, error, &s->a, &v);
    CHECK(mag_get_d(error) >=
          (double) size * 0x1p-51 * mag_get_d(s->a.norm) * sample_norm(exact, size, 0, p));
    sample_apply(exact, &s->a);
    for (slong i = 0; i < size; i++)
    {
        arb_set_d(x, image.x[i]);
        arb_sub(exact + i, exact + i, x, SAMPLE_PREC);
    }
    for (slong i = 0; i < p; i++)
        CHECK(sample_norm(exact, size, i, p) <= mag_get_d(error + i));
    galerkin_vector_clear(&v);
    galerkin_vector_clear(&image);
    _mag_vec_clear(error, p);
    _arb_vec_clear(exact, size + 1);
}

static void
check_operator(flint_rand_t state, const arb_lode_t ode, arb_lode_galerkin_transform transform,
               slong bits)
{
    subject s = {.p = ode->unknowns};
    arb_abmat_factors qr;

    sample_operator_init(&s.op, ode, transform, bits);
    s.n = s.op.kernel.d + test_randrange(state, 0, 6);
    s.i0 = s.n + s.op.kernel.d + 1;
    if (galerkin_factors_init(&qr, &s.op.kernel, s.n))
    {
        const slong h = test_randrange(state, 0, s.n), d = test_randrange(state, 0, s.n);

        galerkin_lipschitz_init(&s.lambda, s.p);
        CHECK(!galerkin_inverse_init(&s.a, &qr, s.p, h, d, s.op.job));
        CHECK(!galerkin_lipschitz_prove(&s.lambda, &s.op.kernel, &s.a, s.op.job));
        check_parts(&s);
        check_product(&s, state);
        galerkin_lipschitz_clear(&s.lambda);
        galerkin_inverse_clear(&s.a);
    }
    arb_abmat_factors_clear(&qr);
    sample_operator_clear(&s.op);
}

/* The matrix I / 4, extended by the identity, has the norm 1. */
static void
check_identity_part(slong p)
{
    arb_abmat_factors qr;
    galerkin_inverse a;
    chebarb_job_t job;
    arb_abmat_t shape;

    arb_abmat_init(shape, 2 * p, 0, 0);

    double * entries = flint_calloc(4 * p, sizeof(double));
    for (slong j = 0; j < 2 * p; j++)
        entries[arb_abmat_entry(shape, j, j) - shape->entries] = 4;
    CHECK(!chebarb_job_start(job, NULL, NULL));
    CHECK(arb_abmat_factors_init(&qr, &arb_abmat_doubles, entries, 2 * p, 0, 0, 53));
    CHECK(!galerkin_inverse_init(&a, &qr, p, 1, 1, job));
    CHECK(fabs(a.entries[0] - 0.25) < 1e-12);
    for (slong i = 0; i < p * p; i++)
        CHECK(i / p == i % p ? mag_cmp_2exp_si(a.norm + i, 0) == 0 : mag_get_d(a.norm + i) < 1e-12);

    galerkin_inverse_clear(&a);
    arb_abmat_factors_clear(&qr);
    arb_abmat_clear(shape);
    flint_free(entries);
}

TEST(lipschitz)
{
    arb_lode_t ode;

    for (slong p = 1; p <= SAMPLE_UNKNOWNS; p++)
        check_identity_part(p);

    /* All of this operator is chopped away, so its Lipschitz constant is the defect. */
    arb_lode_init(ode, 1);
    known_lode(ode, "y' = y/100; y(-1) = 1; x in [-1, 1]");
    check_operator(state, ode, ARB_LODE_GALERKIN_FUNCTION, 2);
    arb_lode_clear(ode);

    for (slong iter = 0; iter < test_iterations(60); iter++)
    {
        sample s;
        sample_init(&s, state);
        check_operator(state, s.ode, s.params->transform, n_randint(state, 4) ? 60 : 0);
        sample_clear(&s);
    }
}
