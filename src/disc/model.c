/* The determinant as a product of linear factors and an error; see doc/proofs/disc.rst,
   "interpolation". */

#include <math.h>
#include "disc/disc.h"

#define PILOT_SAMPLES 4
#define SAMPLE_LIMIT 4000
#define GUARD_BITS 16
/* Outer circles are 2^level times as large as the model's, for levels from this one up. */
#define LEAST_LEVEL 0.25

void
disc_model_init(disc_model * model)
{
    *model = (disc_model){.bits = DISC_LOW_PREC};
    acb_init(model->circle.centre);
}

void
disc_model_clear(disc_model * model)
{
    acb_clear(model->circle.centre);
    mag_clear(model->circle.radius);
    if (model->roots != NULL)
        _acb_vec_clear(model->roots, model->degree + 1);
    mag_clear(model->lead);
    mag_clear(model->error);
    mag_clear(model->size);
}

/* log2(x / y), to within 1. */
static double
bits_between(const mag_t x, const mag_t y)
{
    return mag_get_d_log2_approx(x) - mag_get_d_log2_approx(y);
}

static void
sum_radii(mag_t res, const acb_poly_t poly)
{
    mag_zero(res);
    for (slong k = 0; k < poly->length; k++)
    {
        mag_add(res, res, arb_radref(acb_realref(poly->coeffs + k)));
        mag_add(res, res, arb_radref(acb_imagref(poly->coeffs + k)));
    }
}

static slong
bits_limit(const chebarb_job_t job)
{
    const slong wanted = mag_is_zero(job->opt->tol) ? 0 : disc_bits_below(job->opt->tol);

    return FLINT_MIN(job->opt->max_prec, FLINT_MAX(DISC_BITS_LIMIT, 8 * wanted));
}

/* Finds the size from a few samples, and the bits that give them the accuracy. */
static chebarb_status
pilot(disc_model * model, const disc_pencil_t pencil, slong accuracy, const chebarb_job_t job)
{
    const slong limit = FLINT_MIN(bits_limit(job), DISC_BITS_LIMIT / 2);
    chebarb_status status;
    acb_poly_t poly;
    mag_t noise;

    acb_poly_init(poly);
    mag_init(noise);
    for (;; model->bits *= 2)
    {
        status = disc_interpolate(poly, model->size, pencil, &model->circle, PILOT_SAMPLES,
                                  model->bits, job);
        if (status || !mag_is_zero(model->size) || 2 * model->bits > limit)
            break;
    }
    sum_radii(noise, poly);
    if (status == CHEBARB_SUCCESS && mag_is_zero(model->size))
        status = arb_lode_is_uncertain(pencil->ode)
                     ? chebarb_fail(job->why, CHEBARB_CAUSE_UNCERTAIN,
                                    "the data's radii hide the eigenvalues; narrow them")
                     : chebarb_fail(job->why, CHEBARB_CAUSE_SINGULAR,
                                    "every number may be an eigenvalue; check that the conditions "
                                    "are independent");
    else if (status == CHEBARB_SUCCESS)
    {
        const double lost = (double) model->bits + bits_between(noise, model->size);

        model->bits = accuracy + GUARD_BITS + (slong) fmin(fmax(lost, 0), (double) model->bits);
    }
    acb_poly_clear(poly);
    mag_clear(noise);
    return status;
}

/* A bound of the determinant on an outer circle, and the samples that it asks for. */
typedef struct
{
    mag_t bound, ratio; /* of the inner radius to the outer */
    double level, samples;
} outer_circle;

/* Replaces `best` if the circle at that level needs fewer samples, and returns whether it does. */
static int
try_level(outer_circle * best, double level, const disc_model * model, const disc_pencil_t pencil,
          const mag_t target, const chebarb_job_t job)
{
    disc_circle outer = {.centre = {*model->circle.centre}};
    mag_t bound;

    mag_init(bound);
    mag_set_d(outer.radius, exp2(level - floor(level)));
    mag_mul_2exp_si(outer.radius, outer.radius, (slong) floor(level));
    mag_mul(outer.radius, outer.radius, model->circle.radius);
    disc_majorant(bound, pencil, &outer, job);

    const double samples = (fmax(bits_between(bound, target), 0) + 4) / level;
    const int is_better = mag_is_finite(bound) && samples < best->samples;

    if (is_better)
    {
        mag_swap(best->bound, bound);
        mag_div(best->ratio, model->circle.radius, outer.radius);
        best->level = level;
        best->samples = samples;
    }
    mag_clear(bound);
    mag_clear(outer.radius);
    return is_better;
}

/* The number of samples is quasi-convex in the level: go down to a finite one, then downhill. */
static void
choose_outer(outer_circle * best, const disc_model * model, const disc_pencil_t pencil,
             const mag_t target, const chebarb_job_t job)
{
    mag_t scale;

    mag_init(scale);
    acb_get_mag(scale, model->circle.centre);
    mag_add_ui(scale, scale, 1);

    double level = fmax(bits_between(scale, model->circle.radius), 0) + 2;

    for (double drop = 2; !try_level(best, level, model, pencil, target, job); drop *= 2)
    {
        if (level <= LEAST_LEVEL)
            break;
        level = fmax(fmax(level - drop, level / 2), LEAST_LEVEL);
    }
    for (int side = -1; side <= 1 && isfinite(best->samples); side += 2)
        do
            level = best->level + side * fmin(best->level / 2, 1 + best->samples / 1000);
        while (level >= LEAST_LEVEL && best->samples > PILOT_SAMPLES &&
               try_level(best, level, model, pencil, target, job));
    mag_clear(scale);
}

void
disc_aliasing_error(mag_t res, const mag_t bound, const mag_t ratio, slong n)
{
    mag_geom_series(res, ratio, n);
    mag_mul(res, res, bound);
    mag_mul_2exp_si(res, res, 1);
}

/* The midpoints, without the last coefficients that are below the noise. */
static void
shorten(acb_poly_t res, const acb_poly_t poly, const mag_t noise)
{
    slong length = poly->length;
    mag_t size;

    mag_init(size);
    for (; length > 0; length--)
    {
        acb_get_mag_lower(size, poly->coeffs + length - 1);
        if (mag_cmp(size, noise) > 0)
            break;
    }
    acb_poly_zero(res);
    acb_poly_set_trunc(res, poly, length);
    for (slong k = 0; k < length; k++)
        acb_get_mid(res->coeffs + k, res->coeffs + k);
    mag_clear(size);
}

/* Moves from the variable u of the unit circle to the eigenvalue. */
static void
leave_unit_circle(disc_model * model)
{
    arb_t radius;
    mag_t power;

    arb_init(radius);
    mag_init(power);
    arf_set_mag(arb_midref(radius), model->circle.radius);
    for (acb_ptr w = model->roots; w < model->roots + model->degree; w++)
    {
        acb_mul_arb(w, w, radius, ARF_PREC_EXACT);
        acb_add(w, w, model->circle.centre, 4 * model->bits + acb_bits(model->circle.centre));
    }
    mag_pow_ui(power, model->circle.radius, model->degree);
    mag_div_lower(model->lead, model->lead, power);
    arb_clear(radius);
    mag_clear(power);
}

/* Guesses the roots, and adds the distance between poly and their product to the error. */
static void
factor(disc_model * model, const acb_poly_t poly, const chebarb_job_t job)
{
    acb_poly_t product;
    mag_t size;

    acb_poly_init(product);
    mag_init(size);
    shorten(product, poly, model->error);
    if (model->roots != NULL)
        _acb_vec_clear(model->roots, model->degree + 1);
    model->degree = FLINT_MAX(product->length - 1, 0);
    model->roots = _acb_vec_init(model->degree + 1);

    const slong prec = 2 * (model->bits + model->degree);
    acb_ptr lead = model->roots + model->degree;

    acb_poly_get_coeff_acb(lead, product, model->degree);
    acb_get_mag_lower(model->lead, lead);
    if (model->degree > 0)
        disc_guess_roots(model->roots, product, prec, job);
    acb_poly_product_roots(product, model->roots, model->degree, prec);
    acb_poly_scalar_mul(product, product, lead, prec);
    acb_poly_sub(product, product, poly, prec);
    for (slong k = 0; k < product->length; k++)
    {
        acb_get_mag(size, product->coeffs + k);
        mag_add(model->error, model->error, size);
    }
    leave_unit_circle(model);
    acb_poly_clear(product);
    mag_clear(size);
}

static chebarb_status
fail_unbounded(const chebarb_job_t job)
{
    return chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                        "a coefficient may be unbounded, or a leading one may vanish, for a value "
                        "in or near the disc; take a smaller disc");
}

/* Without a bound, the samples may meet a cut or a pole, and be slow to fail. */
static chebarb_status
verify_bounded(const disc_model * model, const disc_pencil_t pencil, const chebarb_job_t job)
{
    mag_t bound;

    mag_init(bound);
    disc_majorant(bound, pencil, &model->circle, job);

    const int is_bounded = mag_is_finite(bound);

    mag_clear(bound);
    return is_bounded ? CHEBARB_SUCCESS : chebarb_job_blame_time(job, fail_unbounded(job));
}

static chebarb_status
verify_work(const outer_circle * outer, const disc_model * model, const chebarb_job_t job)
{
    if (!isfinite(outer->samples))
        return fail_unbounded(job);
    if (outer->samples > SAMPLE_LIMIT || model->bits > bits_limit(job))
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "the disc needs about %.0f samples at %ld bits, and the limits are %d "
                            "and %ld; take a smaller disc",
                            outer->samples, (long) model->bits, SAMPLE_LIMIT,
                            (long) bits_limit(job));
    return CHEBARB_SUCCESS;
}

chebarb_status
disc_model_fit(disc_model * model, const disc_pencil_t pencil, slong accuracy,
               const chebarb_job_t job)
{
    chebarb_status status = verify_bounded(model, pencil, job);
    outer_circle outer = {.samples = INFINITY};
    acb_poly_t poly;
    mag_t t;

    if (status || (status = pilot(model, pencil, accuracy, job)))
        return status;
    acb_poly_init(poly);
    mag_init(t);
    mag_mul_2exp_si(t, model->size, -accuracy);
    choose_outer(&outer, model, pencil, t, job);
    status = chebarb_job_blame_time(job, verify_work(&outer, model, job));
    if (status == CHEBARB_SUCCESS)
    {
        const slong n = 2 * (slong) ceil(outer.samples / 2);

        status = disc_interpolate(poly, t, pencil, &model->circle, n, model->bits, job);
        disc_aliasing_error(model->error, outer.bound, outer.ratio, n);
    }
    if (status == CHEBARB_SUCCESS)
        factor(model, poly, job);
    acb_poly_clear(poly);
    mag_clear(t);
    mag_clear(outer.bound);
    mag_clear(outer.ratio);
    return status;
}
