#include "arb_lode_picard/picard.h"

/* The most that one solution may take, in bytes. */
#define MAX_MEMORY 1e9

/* The precision of the first data, and of the bounds on the coefficients. */
#define LOW_PREC 64
#define NORM_RATIO 1.05

/* The growth rate is found to a share 2^-RATE_BITS. */
#define RATE_BITS 8

static int
has_initial_values(const arb_lode_t ode)
{
    slong order = arb_lode_order(ode, 0);
    for (slong i = 0; i < ode->num_probes; i++)
        if (ode->probes[i].derivative >= order)
            return 0;
    return arb_lode_initial_point(ode) != NULL;
}

chebarb_status
arb_lode_picard_problem_init(picard_problem * p, chebarb_reason_t why, const arb_lode_t ode)
{
    *p = (picard_problem){.ode = ode, .uncertain = arb_lode_is_uncertain(ode)};
    arb_lode_picard_equation_init(&p->eq);
    arb_lode_picard_recurrence_init(p->rec);
    arb_chebpoly_init(p->rhs);
    chebarb_status status = arb_lode_picard_equation_read(&p->eq, why, ode);
    if (status != CHEBARB_SUCCESS)
        return status;
    if (!has_initial_values(ode))
        return chebarb_fail(why, CHEBARB_CAUSE_METHOD,
                            "the method picard needs all conditions at one point, on derivatives "
                            "below the order; try the default method");

    p->a = flint_malloc((p->eq.order + 1) * sizeof(arb_chebpoly_struct));
    for (slong i = 0; i <= p->eq.order; i++)
        arb_chebpoly_init(p->a + i);
    p->values = _arb_vec_init(p->eq.order);
    p->basis = _mag_vec_init(p->eq.order * (p->eq.order + 1));
    arb_lode_picard_recurrence_set_equation(p->rec, &p->eq);
    return CHEBARB_SUCCESS;
}

void
arb_lode_picard_problem_clear(picard_problem * p)
{
    if (p->a != NULL)
    {
        for (slong i = 0; i <= p->eq.order; i++)
            arb_chebpoly_clear(p->a + i);
        flint_free(p->a);
        _arb_vec_clear(p->values, p->eq.order);
        _mag_vec_clear(p->basis, p->eq.order * (p->eq.order + 1));
    }
    arb_lode_picard_equation_clear(&p->eq);
    arb_lode_picard_recurrence_clear(p->rec);
    arb_chebpoly_clear(p->rhs);
    arb_clear(p->start);
    mag_clear(p->distance);
    mag_clear(p->gain);
}

/* Solves the conditions for the derivatives at the start; returns 0 if they may not fix them. */
static int
solve_conditions(picard_problem * p, slong prec)
{
    const arb_lode_struct * ode = p->ode;
    slong r = p->eq.order;
    arb_mat_t weights, values;
    arb_t c, scale;
    arb_mat_init(weights, r, r);
    arb_mat_init(values, r, 1);
    arb_init(c);
    arb_init(scale);
    for (const arb_lode_probe_struct * q = ode->probes; q < ode->probes + ode->num_probes; q++)
    {
        arb_ptr entry = arb_mat_entry(weights, q->condition, q->derivative);
        arb_expr_get_arb(c, q->weight, prec);
        arb_add(entry, entry, c, prec);
    }
    for (slong k = 0; k < r; k++)
        arb_expr_get_arb(arb_mat_entry(values, k, 0), ode->values + k, prec);
    int solved = arb_mat_solve_lu(values, weights, values, prec);

    arb_set_fmpq(c, p->eq.half, prec);
    arb_one(scale);
    for (slong k = 0; k < r; k++)
    {
        arb_mul(p->values + k, arb_mat_entry(values, k, 0), scale, prec);
        arb_mul(scale, scale, c, prec);
        solved = solved && arb_is_finite(p->values + k);
    }
    arb_mat_clear(weights);
    arb_mat_clear(values);
    arb_clear(c);
    arb_clear(scale);
    return solved;
}

static void
set_coefficients(picard_problem * p, slong prec)
{
    for (slong i = 0; i <= p->eq.order; i++)
        arb_chebpoly_set_fmpq_poly(p->a + i, p->eq.a + i, prec);
    arb_chebpoly_set_fmpq_poly(p->rhs, p->eq.rhs, prec);
    arb_lode_share_of(p->start, p->ode, arb_lode_initial_point(p->ode), prec);
    arb_mul_2exp_si(p->start, p->start, 1);
    arb_sub_ui(p->start, p->start, 1, prec);
    p->prec = prec;
}

chebarb_status
arb_lode_picard_problem_set_prec(picard_problem * p, chebarb_reason_t why, slong prec)
{
    set_coefficients(p, prec);
    for (slong extra = 0; extra <= ARB_EXPR_DECISION_PREC; extra = 4 * extra + LOW_PREC)
        if (solve_conditions(p, prec + extra))
            return CHEBARB_SUCCESS;
    return chebarb_fail(why, CHEBARB_CAUSE_SINGULAR,
                        "the conditions may not determine the initial values; check that they are "
                        "independent");
}

void
arb_lode_picard_initial_value(arb_t res, const picard_problem * p, slong which, slong k)
{
    if (which != PICARD_GIVEN)
        arb_set_si(res, k == which);
    else if (p->uncertain)
        arb_get_mid_arb(res, p->values + k);
    else
        arb_set(res, p->values + k);
}

/* Whether the sum of sizes[m - 1] / rate^m over 1 <= m <= count is at most 1. */
static int
dominates(const mag_t rate, mag_srcptr sizes, slong count)
{
    mag_t sum;
    mag_init(sum);
    for (slong m = count; m >= 1; m--)
    {
        mag_add(sum, sum, sizes + m - 1);
        mag_div(sum, sum, rate);
    }
    int small = mag_cmp_2exp_si(sum, 0) <= 0;
    mag_clear(sum);
    return small;
}

/* About the least dominating rate; see doc/proofs/picard.rst, "majorant". */
static void
growth_rate(mag_t res, mag_srcptr sizes, slong count)
{
    mag_t t;
    mag_init(t);
    mag_zero(res);
    for (slong m = 1; m <= count; m++)
    {
        mag_root(t, sizes + m - 1, m);
        mag_max(res, res, t);
    }
    while (!mag_is_special(res) && !dominates(res, sizes, count))
    {
        mag_mul_2exp_si(t, res, -RATE_BITS);
        mag_add(res, res, t);
    }
    mag_clear(t);
}

/* Sets the gain from a model of the leading coefficient's reciprocal, and `growth` to its part
   exp(rate distance). */
static void
majorant(picard_problem * p, mag_t growth, const arb_chebmodel_t inverse)
{
    slong r = p->eq.order;
    mag_ptr sizes = _mag_vec_init(r);
    arb_chebmodel_t ratio;
    arb_chebmodel_init(ratio);
    for (slong m = 1; m <= r; m++)
    {
        arb_chebmodel_set_chebpoly(ratio, p->a + r - m);
        arb_chebmodel_mul(ratio, ratio, inverse, p->prec);
        arb_chebmodel_norm_sup(growth, sizes + m - 1, ratio, NORM_RATIO);
    }
    arb_chebmodel_norm_sup(growth, p->gain, inverse, NORM_RATIO);
    arb_get_mag(p->distance, p->start);
    mag_add_ui(p->distance, p->distance, 1);
    growth_rate(growth, sizes, r);
    mag_mul(growth, growth, p->distance);
    mag_exp(growth, growth);
    mag_mul(p->gain, p->gain, growth);
    _mag_vec_clear(sizes, r);
    arb_chebmodel_clear(ratio);
}

static chebarb_status
invert_at(arb_chebmodel_t res, chebarb_reason_t why, picard_problem * p, slong extra)
{
    set_coefficients(p, LOW_PREC + extra);
    arb_chebmodel_set_chebpoly(res, p->a + p->eq.order);
    return arb_chebmodel_inv(res, why, res, 0, p->prec);
}

/* Models the leading coefficient's reciprocal, at a precision that its products can bear. */
static chebarb_status
invert_leading(arb_chebmodel_t res, chebarb_reason_t why, picard_problem * p)
{
    chebarb_reason_t fault;
    slong extra = 0;
    chebarb_status status = invert_at(res, fault, p, extra);

    while (status && fault->cause == CHEBARB_CAUSE_DOMAIN && (extra = arb_lode_wider_span(extra)))
        status = invert_at(res, fault, p, extra);

    const slong lost = status ? 0 : 2 * arb_lode_span_bits(p->a + p->eq.order, res);

    if (lost > extra + LOW_PREC / 2)
        status = invert_at(res, fault, p, lost);
    if (!status)
        return status;
    if (fault->cause != CHEBARB_CAUSE_DOMAIN)
        return chebarb_fail(why, fault->cause,
                            "the leading coefficient has a zero, or another a pole, too near the "
                            "interval for the method picard; try the default method");
    return chebarb_fail(why, CHEBARB_CAUSE_DOMAIN,
                        "the leading coefficient vanishes on the interval or falls below 2^-%d of "
                        "its size, or another has a pole; choose an interval clear of that point",
                        ARB_LODE_SPAN_LIMIT);
}

chebarb_status
arb_lode_picard_problem_set_gain(picard_problem * p, chebarb_reason_t why)
{
    arb_chebmodel_t inverse;
    mag_t growth, size;
    arb_chebmodel_init(inverse);
    mag_init(growth);
    mag_init(size);
    chebarb_status status = invert_leading(inverse, why, p);
    if (!status)
    {
        majorant(p, growth, inverse);
        arb_chebpoly_norm_l1(size, p->a + p->eq.order);
        mag_mul(growth, p->gain, size);
        mag_one(size);
        p->gain_bits = chebarb_bits_between(growth, size, CHEBARB_PREC_LIMIT);
        if (mag_is_inf(growth) || p->gain_bits > PICARD_MAX_GAIN_BITS)
            status =
                chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                             "the coefficients are too large for Picard iteration, whose bound "
                             "grows past 2^%d; try the default method, or a shorter interval",
                             PICARD_MAX_GAIN_BITS);
    }
    arb_chebmodel_clear(inverse);
    mag_clear(growth);
    mag_clear(size);
    return status;
}

chebarb_status
arb_lode_picard_admit(const picard_problem * p, slong len, slong prec, const chebarb_job_t job)
{
    double numbers = (double) len * (double) (p->rec->reach + 2 * p->eq.order + 6);
    if (len - 1 > job->opt->max_degree || prec > job->opt->max_prec ||
        numbers * ((double) prec / 8 + (double) sizeof(arb_struct)) > MAX_MEMORY)
        return chebarb_fail(
            job->why, CHEBARB_CAUSE_LIMIT,
            "the method picard would need degree %ld at %ld bits, which is past the "
            "limits; try the default method",
            (long) len - 1, (long) prec);
    if (chebarb_job_afford(job, "applying Picard's method",
                           chebarb_ball_bytes((double) len * (double) (p->eq.order + 1), prec)))
        return CHEBARB_UNPROVED;
    return chebarb_job_tick(job, "applying Picard's method", len, 0);
}
