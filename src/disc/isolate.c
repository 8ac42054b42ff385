/* See doc/proofs/disc.rst, "clusters". */

#include "disc/disc.h"

/* Encloses the distance of a point outside the circle, or minus its distance inside. */
static void
clearance(arb_t res, const disc_circle * circle, const acb_t w)
{
    acb_t t;
    arf_t radius;

    acb_init(t);
    acb_sub(t, w, circle->centre, DISC_LOW_PREC);
    acb_abs(res, t, DISC_LOW_PREC);
    arf_init_set_mag_shallow(radius, circle->radius);
    arb_sub_arf(res, res, radius, DISC_LOW_PREC);
    acb_clear(t);
}

/* Counts the roots inside, and returns whether the product exceeds the error on the circle. */
static int
dominates(disc_cluster * c, const disc_model * model)
{
    mag_t product, factor;
    arb_t gap;

    mag_init_set(product, model->lead);
    mag_init(factor);
    arb_init(gap);
    c->count = 0;
    for (slong k = 0; k < model->degree; k++)
    {
        clearance(gap, &c->circle, model->roots + k);
        c->count += arb_is_negative(gap);
        arb_get_mag_lower(factor, gap);
        mag_mul_lower(product, product, factor);
    }

    const int holds = mag_cmp(product, model->error) > 0;

    mag_clear(product);
    mag_clear(factor);
    arb_clear(gap);
    return holds;
}

typedef enum
{
    APART, /* and so are the squares around the two */
    INSIDE,
    CROSSING
} position;

static position
locate(const disc_circle * small, const disc_circle * large)
{
    mag_t reach, gap;
    arb_t t;

    mag_init(reach);
    mag_init(gap);
    arb_init(t);
    clearance(t, large, small->centre);
    arb_get_mag_lower(gap, t);
    mag_set(reach, small->radius);
    if (!arb_is_negative(t))
    {
        mag_add(reach, reach, reach);
        mag_add(reach, reach, large->radius);
    }

    const position res = mag_cmp(gap, reach) <= 0 ? CROSSING : arb_is_negative(t) ? INSIDE : APART;

    mag_clear(reach);
    mag_clear(gap);
    arb_clear(t);
    return res;
}

/* Widens res[length] until it dominates and crosses no earlier cluster. Returns 0 if it becomes
   larger than the model's circle while it meets that. */
static int
widen(disc_cluster * res, slong length, const disc_model * model, int is_real)
{
    disc_circle * circle = &res[length].circle;

    for (;; mag_mul_2exp_si(circle->radius, circle->radius, 1))
    {
        arb_ptr im = acb_imagref(circle->centre);

        if (is_real && arf_cmpabs_mag(arb_midref(im), circle->radius) < 0)
            arb_zero(im);
        if (mag_cmp(circle->radius, model->circle.radius) > 0 &&
            locate(&model->circle, circle) != APART)
            return 0;

        int holds = dominates(res + length, model) && res[length].count > 0;

        for (slong i = 0; i < length && holds; i++)
            holds = locate(&res[i].circle, circle) != CROSSING;
        if (holds)
            return 1;
    }
}

static int
is_covered(const acb_t root, const disc_cluster * clusters, slong length)
{
    int holds = 0;
    arb_t gap;

    arb_init(gap);
    for (slong i = 0; i < length && !holds; i++)
    {
        clearance(gap, &clusters[i].circle, root);
        holds = arb_is_negative(gap);
    }
    arb_clear(gap);
    return holds;
}

/* Drops the clusters inside the last of the `length`, and returns the new length. */
static slong
drop_inner(disc_cluster * res, slong length)
{
    slong kept = 0;

    for (slong i = 0; i < length; i++)
        if (i == length - 1 || locate(&res[i].circle, &res[length - 1].circle) == APART)
        {
            const disc_cluster t = res[kept];

            res[kept++] = res[i];
            res[i] = t;
        }
    return kept;
}

slong
disc_isolate(disc_cluster * res, const disc_model * model, const mag_t least, int is_real)
{
    slong length = 0, covered = 0;

    if (model->degree == 0 && mag_cmp(model->lead, model->error) <= 0)
        return -1;
    for (acb_srcptr w = model->roots; w < model->roots + model->degree; w++)
    {
        if (!acb_is_finite(w))
            return -1;
        if (is_covered(w, res, length))
            continue;
        acb_get_mid(res[length].circle.centre, w);
        mag_set(res[length].circle.radius, least);
        if (!widen(res, length, model, is_real))
            return -1;
        length = drop_inner(res, length + 1);
    }
    for (slong i = 0; i < length; i++)
        covered += res[i].count;
    return covered == model->degree ? length : -1;
}
