/* Raises the accuracy until the clusters are small and clear of the rim; see doc/proofs/disc.rst,
   "clusters". */

#include "disc/disc.h"
#include "result/internal.h"

#define MOST_ATTEMPTS 8
#define GUARD_BITS 16
/* Clusters start this many bits below the tolerance, and below 2^-RIM_BITS of the disc's radius. An
   eigenvalue that such a cluster does not part from the rim is taken to be on it. */
#define LEAST_BITS 6
#define RIM_BITS 50
/* Without a tolerance, a relative accuracy is kept down to 2^-ZERO_BITS of the disc's size or 1. */
#define ZERO_BITS 10

typedef struct
{
    const disc_pencil_struct * pencil;
    const chebarb_job_struct * job;
    mag_srcptr tol;
    acb_t centre;
    arb_t radius;
    int has_rim; /* otherwise any one eigenvalue will do */
    disc_model model;
    mag_t finest; /* no cluster need be smaller */
} search;

static void
goal_at(mag_t res, const search * s, const acb_t lambda)
{
    mag_t size;

    mag_set(res, s->tol);
    if (!mag_is_zero(res))
        return;
    mag_init(size);
    acb_get_mag(res, s->centre);
    mag_add(res, res, s->model.circle.radius);
    if (mag_cmp_2exp_si(res, 0) > 0 || !s->has_rim)
        mag_one(res);
    mag_mul_2exp_si(res, res, -ZERO_BITS);
    acb_get_mag_lower(size, lambda);
    mag_max(res, res, size);
    mag_mul_2exp_si(res, res, -CHEBARB_DEFAULT_BITS);
    mag_clear(size);
}

/* -1 if the cluster is inside the disc, 1 if it is outside, and otherwise 0. */
static int
side_of(const search * s, const disc_circle * cluster)
{
    arb_t gap;
    acb_t offset;

    arb_init(gap);
    acb_init(offset);
    acb_sub(offset, cluster->centre, s->centre, s->model.bits);
    acb_abs(gap, offset, s->model.bits);
    acb_clear(offset);
    arb_add_error_mag(gap, cluster->radius);

    const int side = arb_gt(gap, s->radius) - arb_lt(gap, s->radius);

    arb_clear(gap);
    return side;
}

static chebarb_status
fail_on_rim(const search * s, const disc_circle * cluster)
{
    char gap[CHEBARB_MAG_TEXT_SIZE];
    mag_t width;

    mag_init(width);
    mag_mul_2exp_si(width, cluster->radius, 2);
    chebarb_mag_format(gap, width, 1);
    mag_clear(width);
    return chebarb_fail(s->job->why, CHEBARB_CAUSE_SINGULAR,
                        "an eigenvalue near %.10g%+.10gi lies on the rim of the disc, or within %s "
                        "of it; change the radius",
                        arf_get_d(arb_midref(acb_realref(cluster->centre)), ARF_RND_NEAR),
                        arf_get_d(arb_midref(acb_imagref(cluster->centre)), ARF_RND_NEAR), gap);
}

static void
append(chebarb_spectrum_t res, const search * s, const disc_cluster * cluster)
{
    chebarb_eigenvalue_struct * e = chebarb_spectrum_append(res);

    e->multiplicity = cluster->count;
    acb_set(e->value, cluster->circle.centre);
    arb_add_error_mag(acb_realref(e->value), cluster->circle.radius);
    if (!s->pencil->is_real || cluster->count > 1 || !acb_is_real(e->value))
        arb_add_error_mag(acb_imagref(e->value), cluster->circle.radius);
}

/* Appends the clusters in the disc. *lacking is 0 if all are decided and small enough, and is
   otherwise about the bits of accuracy that they lack. */
static chebarb_status
judge(chebarb_spectrum_t res, slong * lacking, const search * s, const disc_cluster * clusters,
      slong length)
{
    chebarb_status status = CHEBARB_SUCCESS;
    mag_t goal;

    mag_init(goal);
    *lacking = 0;
    for (const disc_cluster * c = clusters; c < clusters + length && !status; c++)
    {
        const int side = side_of(s, &c->circle);

        if (side > 0)
            continue;
        goal_at(goal, s, c->circle.centre);
        mag_mul_2exp_si(goal, goal, -1);
        if (side == 0)
            mag_mul_2exp_si(goal, s->finest, LEAST_BITS - 1);

        const double excess = mag_get_d_log2_approx(c->circle.radius) - mag_get_d_log2_approx(goal);

        if (mag_cmp(c->circle.radius, goal) > 0)
            *lacking = FLINT_MAX(*lacking, c->count * ((slong) excess + 2) + GUARD_BITS);
        else if (side < 0)
            append(res, s, c);
        else if (s->has_rim)
            status = fail_on_rim(s, &c->circle);
    }
    mag_clear(goal);
    return status;
}

static chebarb_status
attempt(chebarb_spectrum_t res, slong * lacking, search * s, slong accuracy)
{
    chebarb_status status = disc_model_fit(&s->model, s->pencil, accuracy, s->job);
    const slong room = s->model.degree + 1;
    disc_cluster * clusters = flint_calloc(room, sizeof *clusters);

    for (slong i = 0; i < room; i++)
        acb_init(clusters[i].circle.centre);

    const slong length =
        status ? -1 : disc_isolate(clusters, &s->model, s->finest, s->pencil->is_real);

    chebarb_spectrum_reset(res, CHEBARB_METHOD_RESOLVENT);
    *lacking = accuracy;
    if (length >= 0)
        status = judge(res, lacking, s, clusters, length);
    for (slong i = 0; i < room; i++)
    {
        acb_clear(clusters[i].circle.centre);
        mag_clear(clusters[i].circle.radius);
    }
    flint_free(clusters);
    return status;
}

/* The model's circle is 9/8 of the disc. A cluster that is accepted lies in the disc or, being far
   smaller than it, on its rim. */
static slong
surround(search * s)
{
    disc_circle * circle = &s->model.circle;
    mag_t t;

    mag_init(t);
    arb_get_mag(circle->radius, s->radius);
    mag_mul_2exp_si(t, circle->radius, -RIM_BITS);
    acb_get_mid(circle->centre, s->centre);
    mag_add(circle->radius, circle->radius, arb_radref(acb_realref(s->centre)));
    mag_add(circle->radius, circle->radius, arb_radref(acb_imagref(s->centre)));
    mag_mul_ui(circle->radius, circle->radius, 9);
    mag_mul_2exp_si(circle->radius, circle->radius, -3);

    acb_t hull;

    acb_init(hull);
    acb_set(hull, circle->centre);
    acb_add_error_mag(hull, circle->radius);
    goal_at(s->finest, s, hull);
    if (!s->has_rim)
        mag_mul_2exp_si(t, circle->radius, -GUARD_BITS);
    mag_min(s->finest, s->finest, t);
    mag_mul_2exp_si(s->finest, s->finest, -LEAST_BITS);
    acb_clear(hull);
    mag_clear(t);
    return (slong) (mag_get_d_log2_approx(circle->radius) - mag_get_d_log2_approx(s->finest));
}

static chebarb_status
refine(chebarb_spectrum_t res, search * s)
{
    const int is_uncertain = arb_lode_is_uncertain(s->pencil->ode);
    slong accuracy = surround(s) + GUARD_BITS, lacking = 0;

    for (int k = 0; k < (is_uncertain ? 2 : MOST_ATTEMPTS); k++)
    {
        const chebarb_status status = attempt(res, &lacking, s, accuracy);

        if (status != CHEBARB_SUCCESS || lacking == 0)
            return status;
        accuracy += FLINT_MIN(lacking, 2 * accuracy);
    }
    return is_uncertain ? chebarb_fail(s->job->why, CHEBARB_CAUSE_UNCERTAIN,
                                       "the data's radii keep the eigenvalues from the accuracy "
                                       "asked for; raise the tolerance, or take a smaller disc")
                        : chebarb_fail(s->job->why, CHEBARB_CAUSE_LIMIT,
                                       "the eigenvalues were not isolated; take a smaller disc");
}

/* By real part, or by imaginary part where the real parts overlap. */
static void
sort(chebarb_spectrum_t res)
{
    for (slong i = 1; i < res->length; i++)
        for (chebarb_eigenvalue_struct * e = res->values + i; e > res->values; e--)
        {
            const chebarb_eigenvalue_struct t = e[-1];
            arb_srcptr before = acb_realref(t.value), after = acb_realref(e->value);

            if (arb_overlaps(before, after) ? !arb_gt(acb_imagref(t.value), acb_imagref(e->value))
                                            : arb_lt(before, after))
                break;
            e[-1] = *e;
            *e = t;
        }
}

static chebarb_status
search_near(chebarb_spectrum_t res, search * s)
{
    chebarb_status status = disc_guess_circle(&s->model.circle, s->pencil, s->centre, s->job);

    acb_set(s->centre, s->model.circle.centre);
    arb_zero(s->radius);
    arf_set_mag(arb_midref(s->radius), s->model.circle.radius);
    if (status == CHEBARB_SUCCESS && acb_is_finite(s->centre) && arb_is_finite(s->radius) &&
        arb_is_positive(s->radius))
        status = refine(res, s);
    if (status == CHEBARB_SUCCESS && res->length == 0)
        return chebarb_fail(s->job->why, CHEBARB_CAUSE_METHOD,
                            "no eigenvalue was found from that point; start elsewhere, or give "
                            "a radius");
    while (res->length > 1)
        acb_clear(res->values[--res->length].value);
    return status;
}

/* Encloses the constants well enough to tell what lies on the rim. */
static void
read_disc(search * s, const acb_expr_t centre, const arb_expr_struct * radius)
{
    slong prec = WORD(4) * DISC_LOW_PREC;
    mag_t size;

    mag_init(size);
    arb_one(s->radius);
    if (radius != NULL)
        arb_expr_get_arb(s->radius, radius, prec);
    arb_get_mag(size, s->radius);
    if (!mag_is_zero(s->tol))
        mag_min(size, size, s->tol);
    prec = FLINT_MIN(prec + disc_bits_below(size), s->job->opt->max_prec);
    arb_expr_get_arb(acb_realref(s->centre), centre->re, prec);
    arb_expr_get_arb(acb_imagref(s->centre), centre->im, prec);
    if (radius != NULL)
        arb_expr_get_arb(s->radius, radius, prec);
    mag_clear(size);
}

chebarb_status
disc_search(chebarb_spectrum_t res, const disc_pencil_t pencil, const acb_expr_t centre,
            const arb_expr_struct * radius, const mag_t tol, const chebarb_job_t job)
{
    search s = {.pencil = pencil, .job = job, .tol = tol, .has_rim = radius != NULL};

    acb_init(s.centre);
    arb_init(s.radius);
    disc_model_init(&s.model);
    chebarb_spectrum_reset(res, CHEBARB_METHOD_RESOLVENT);
    read_disc(&s, centre, radius);

    const chebarb_status status = s.has_rim ? refine(res, &s) : search_near(res, &s);

    sort(res);
    acb_clear(s.centre);
    arb_clear(s.radius);
    mag_clear(s.finest);
    disc_model_clear(&s.model);
    return status;
}
