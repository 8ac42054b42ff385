/* The way from a point z to an eigenvalue. The Taylor coefficients of the determinant's logarithm
   are the sums of (eigenvalue - z)^-k, in which the nearest eigenvalues soon outweigh the others,
   whatever their multiplicity and however fast the determinant grows. */

#include "base/spoil.h"
#include "disc/disc.h"

#define SAMPLES 8
/* The sums from this power on are used: four of them. */
#define POWER 3
/* The sampled circle is 2^-SHRINK of the distance that is expected. */
#define SHRINK WORD(12)
/* The samples' relative accuracy. */
#define ACCURACY (64 + (POWER + 3) * SHRINK)
#define MOST_STEPS 30

typedef struct
{
    const disc_pencil_struct * pencil;
    const chebarb_job_struct * job;
    disc_circle * circle;
    acb_poly_t poly;
    slong bits, first_bits; /* of the samples, now and on the first circle */
    int is_lost;            /* the circle grew, and showed nothing but cancellation */
} walk;

static double
log2_size(acb_srcptr z, slong length, int of_radii)
{
    mag_t most, t;

    mag_init(most);
    mag_init(t);
    for (slong k = 0; k < length; k++)
    {
        acb_get_mag(t, z + k);
        if (of_radii)
            mag_max(t, arb_radref(acb_realref(z + k)), arb_radref(acb_imagref(z + k)));
        mag_max(most, most, t);
    }

    const double res = mag_get_d_log2_approx(most);

    mag_clear(most);
    mag_clear(t);
    return res;
}

/* Leaves the interpolant's midpoints in w->poly. */
static chebarb_status
expand(walk * w)
{
    const int is_uncertain = arb_lode_is_uncertain(w->pencil->ode);
    chebarb_status status;
    mag_t least;

    mag_init(least);
    for (;;)
    {
        status = disc_interpolate(w->poly, least, w->pencil, w->circle, SAMPLES, w->bits, w->job);

        const double accuracy = log2_size(w->poly->coeffs, w->poly->length, 0) -
                                log2_size(w->poly->coeffs, w->poly->length, 1);

        if (status || !(accuracy < ACCURACY) || is_uncertain || w->bits > DISC_BITS_LIMIT / 4)
            break;
        w->bits += accuracy < SHRINK ? w->bits : ACCURACY - (slong) accuracy + 3 * SHRINK;
    }
    for (slong k = 0; k < w->poly->length; k++)
        acb_get_mid(w->poly->coeffs + k, w->poly->coeffs + k);
    mag_clear(least);
    return status;
}

/* Where many roots are about equally far, a step must not pass them: it is at most the distance at
   which one root alone would give the last sum. */
static void
shorten(acb_t step, const acb_t sum)
{
    arb_t ratio, length;

    arb_init(ratio);
    arb_init(length);
    acb_abs(ratio, sum, DISC_LOW_PREC);
    arb_root_ui(ratio, ratio, POWER + 3, DISC_LOW_PREC);
    acb_abs(length, step, DISC_LOW_PREC);
    arb_mul(ratio, ratio, length, DISC_LOW_PREC);
    if (arb_is_finite(ratio) && arf_cmp_si(arb_midref(ratio), 1) > 0)
        acb_div_arb(step, step, ratio, DISC_LOW_PREC);
    arb_clear(ratio);
    arb_clear(length);
}

/* The step to the nearest root, from four successive sums: their ratio if that has settled, and
   otherwise the nearer of the two roots that fit them. */
static void
nearest_root(acb_t res, acb_srcptr s, slong prec)
{
    acb_t a, b, c;

    acb_init(a);
    acb_init(b);
    acb_init(c);
    acb_mul(res, s + 1, s + 1, prec);
    acb_set(c, res);
    acb_submul(c, s, s + 2, prec);

    const double unrest = log2_size(c, 1, 0) - log2_size(res, 1, 0);

    if (unrest < -6)
        acb_div(res, s + 2, s + 3, prec);
    else
    {
        /* a u^2 - b u + c = 0 */
        acb_mul(a, s + 2, s + 2, prec);
        acb_submul(a, s + 1, s + 3, prec);
        acb_mul(b, s + 1, s + 2, prec);
        acb_submul(b, s, s + 3, prec);
        acb_mul_2exp_si(b, b, -1);
        acb_mul(res, b, b, prec);
        acb_submul(res, a, c, prec);
        acb_get_mid(res, res);
        acb_sqrt(res, res, prec);
        acb_div(a, res, b, prec);
        (arf_sgn(arb_midref(acb_realref(a))) < 0 ? acb_sub : acb_add)(res, b, res, prec);
        acb_div(res, c, res, prec);
    }
    if (unrest > -SHRINK)
        shorten(res, s + 3);
    acb_get_mid(res, res);
    acb_clear(a);
    acb_clear(b);
    acb_clear(c);
}

/* In units of the circle's radius. */
static void
propose(acb_t res, const walk * w)
{
    acb_ptr sums = _acb_vec_init(POWER + 4);
    acb_poly_t series;

    acb_poly_init(series);
    acb_poly_derivative(series, w->poly, w->bits);
    acb_zero(res);
    if (w->poly->length > 0 && !acb_is_zero(w->poly->coeffs))
    {
        acb_poly_div_series(series, series, w->poly, POWER + 3, w->bits);
        for (slong k = 1; k < POWER + 4; k++)
            acb_poly_get_coeff_acb(sums + k, series, k - 1);
        nearest_root(res, sums + POWER, w->bits);
        /* The roots are too far for this circle to see. */
        if (log2_size(sums + POWER + 2, 2, 0) < 2 * SHRINK - ACCURACY)
            acb_indeterminate(res);
    }
    acb_poly_clear(series);
    _acb_vec_clear(sums, POWER + 4);
}

/* Moves and scales the circle. Returns 1 if it now holds the eigenvalue. */
static int
advance(walk * w)
{
    disc_circle * circle = w->circle;
    const slong n = w->poly->length;
    const int is_resolved = n < SAMPLES || log2_size(w->poly->coeffs + n - 1, 1, 0) <
                                               log2_size(w->poly->coeffs, n, 0) - SHRINK;
    arb_t radius;
    acb_t u;

    arb_init(radius);
    acb_init(u);
    propose(u, w);

    const double distance = acb_is_finite(u) ? log2_size(u, 1, 0) : ACCURACY;
    const int is_there = is_resolved && distance <= 0;

    w->is_lost = !acb_is_finite(u) && w->bits > w->first_bits + DISC_LOW_PREC;
    if (!is_resolved || distance > 2 * SHRINK - 4)
        mag_mul_2exp_si(circle->radius, circle->radius, is_resolved ? SHRINK : -SHRINK);
    else
    {
        arf_set_mag(arb_midref(radius), circle->radius);
        mag_mul_2exp_si(circle->radius, circle->radius,
                        is_there ? -SHRINK : (slong) distance - SHRINK);
        acb_addmul_arb(circle->centre, u, radius, w->bits + acb_bits(circle->centre));
        /* The centre needs no more digits than the circle tells apart. */
        acb_get_mid(circle->centre, circle->centre);
        mag_mul_2exp_si(arb_radref(radius), circle->radius, -4);
        if (arf_cmpabs_mag(arb_midref(acb_imagref(circle->centre)), arb_radref(radius)) < 0)
            arb_zero(acb_imagref(circle->centre));
        acb_add_error_mag(circle->centre, arb_radref(radius));
        acb_trim(circle->centre, circle->centre);
        acb_get_mid(circle->centre, circle->centre);
    }
    arb_clear(radius);
    acb_clear(u);
    return is_there;
}

chebarb_status
disc_guess_circle(disc_circle * res, const disc_pencil_t pencil, const acb_t start,
                  const chebarb_job_t job)
{
    walk w = {.pencil = pencil, .job = job, .circle = res, .bits = ACCURACY + 2 * SHRINK};
    chebarb_status status = CHEBARB_SUCCESS;
    int is_there = 0;

    acb_poly_init(w.poly);
    acb_get_mid(res->centre, start);
    acb_get_mag(res->radius, start);
    mag_add_ui(res->radius, res->radius, 1);
    mag_mul_2exp_si(res->radius, res->radius, -SHRINK - 2);
    for (int k = 0; k < MOST_STEPS && status == CHEBARB_SUCCESS && !is_there && !w.is_lost; k++)
        if ((status = expand(&w)) == CHEBARB_SUCCESS)
        {
            w.first_bits = k == 0 ? w.bits : w.first_bits;
            is_there = advance(&w);
        }
    if (!is_there)
        mag_zero(res->radius);
    acb_poly_clear(w.poly);
    chebarb_spoil_arb(acb_realref(res->centre), 1);
    chebarb_spoil_mag(res->radius, 1);
    return status;
}
