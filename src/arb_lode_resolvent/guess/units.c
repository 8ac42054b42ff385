/* The units in which the state is first measured. They follow the problem's own, so that a change
   of the variable's or an unknown's unit leaves the scaled system nearly as it was. Sizes are
   base-2 logarithms. */

#include "arb_expr_plan/internal.h"
#include "arb_lode_resolvent/guess/guess.h"

/* The size of what is zero, or unknown. */
#define ABSENT (-(CHEBFIX_MAX_EXP << 6))

/* Unknowns whose sizes differ by less than this share a unit. Along a chain of unknowns, small
   differences would add up to a gradient that the solution does not have. */
#define LEAST_DIFFERENCE 8

/* Coefficients are sampled at so many points. */
#define SAMPLES 3

typedef struct
{
    const arb_lode_struct * ode;
    slong length; /* the interval's */
    arb_ptr points;
    slong * terms;  /* each term's size, for an unknown of size 0 */
    slong * driven; /* by equation: the unknown whose highest derivative it gives */
    slong * own;    /* by equation: the largest term in that unknown */
} survey_struct;

static slong
size_of_ball(const arb_t x)
{
    const slong size = arf_abs_bound_lt_2exp_si(arb_midref(x));

    return arb_is_finite(x) && FLINT_ABS(size) < CHEBFIX_MAX_EXP >> 10 ? size : ABSENT;
}

static slong
size_of_function(const arb_expr_t f, const survey_struct * survey)
{
    slong size = ABSENT;
    arb_t y;

    arb_init(y);
    for (slong i = 0; i < (arb_expr_is_constant(f) ? 1 : SAMPLES); i++)
    {
        arb_expr_evaluate(y, f, survey->points + i, FLINT_BITS);
        size = FLINT_MAX(size, size_of_ball(y));
    }
    arb_clear(y);
    return size;
}

static slong
size_of_term(const arb_lode_term_struct * term, const survey_struct * survey)
{
    slong size = size_of_function(term->coefficient, survey);

    if (term->factor != NULL)
    {
        mag_t largest, norm;

        mag_init(largest);
        mag_init(norm);
        for (slong i = 0; i < term->factor->length; i++)
        {
            arb_chebpoly_norm_l1(norm, term->factor->pieces[i].poly);
            mag_max(largest, largest, norm);
        }
        size = mag_is_special(largest) ? ABSENT : size + chebfix_log2(largest);
        mag_clear(largest);
        mag_clear(norm);
    }
    return size - term->derivative * survey->length;
}

static void
survey_terms(survey_struct * survey, const system_t sys)
{
    const arb_lode_struct * ode = survey->ode;

    for (slong i = 0; i < ode->unknowns; i++)
    {
        survey->driven[i] = -1;
        survey->own[i] = ABSENT;
    }
    for (slong i = 0; i < ode->num_terms; i++)
    {
        const arb_lode_term_struct * term = ode->terms + i;

        survey->terms[i] = size_of_term(term, survey);
        if (term->unknown != ARB_LODE_RHS && system_is_top(sys, term->unknown, term->derivative) &&
            survey->driven[term->equation] != term->equation)
            survey->driven[term->equation] = term->unknown;
    }
    for (slong i = 0; i < ode->num_terms; i++)
    {
        const slong e = ode->terms[i].equation;

        if (ode->terms[i].unknown == survey->driven[e] && survey->driven[e] >= 0)
            survey->own[e] = FLINT_MAX(survey->own[e], survey->terms[i]);
    }
}

/* The sizes that the conditions' values give the unknowns. */
static void
seed_sizes(slong * sizes, const survey_struct * survey)
{
    const arb_lode_struct * ode = survey->ode;

    for (slong j = 0; j < ode->unknowns; j++)
        sizes[j] = ABSENT;
    for (const arb_lode_probe_struct * q = ode->probes; q < ode->probes + ode->num_probes; q++)
    {
        const slong value = size_of_function(ode->values + q->condition, survey);
        const slong weight = size_of_function(q->weight, survey);

        if (value > ABSENT && weight > ABSENT)
            sizes[q->unknown] =
                FLINT_MAX(sizes[q->unknown],
                          value - weight + (q->derivative - q->is_integral) * survey->length);
    }
}

/* Raises each size to what one term drives it to, and returns whether any rose. A strong coupling
   passes the size on unchanged, so that cycles end; balancing on the pieces deals with it. */
static int
spread_sizes(slong * sizes, const survey_struct * survey)
{
    int rose = 0;

    for (slong i = 0; i < survey->ode->num_terms; i++)
    {
        const arb_lode_term_struct * term = survey->ode->terms + i;
        const slong own = survey->own[term->equation], j = survey->driven[term->equation];
        slong size = survey->terms[i] - own;

        if (own <= ABSENT / 2 || survey->terms[i] <= ABSENT / 2)
            continue;
        if (term->unknown != ARB_LODE_RHS)
            size = sizes[term->unknown] + (size < -LEAST_DIFFERENCE ? size : 0);
        if (size > FLINT_MAX(sizes[j], ABSENT / 2))
        {
            sizes[j] = size;
            rose = 1;
        }
    }
    return rose;
}

/* Each unknown's size against the largest. */
static void
relative_sizes(slong * sizes, const system_t sys, slong length)
{
    const arb_lode_struct * ode = sys->ode;
    survey_struct survey = {.ode = ode, .length = length, .points = _arb_vec_init(SAMPLES)};
    slong largest = ABSENT;
    fmpq_t share;

    survey.terms = flint_malloc((ode->num_terms + 2 * ode->unknowns) * sizeof(slong));
    survey.driven = survey.terms + ode->num_terms;
    survey.own = survey.driven + ode->unknowns;
    fmpq_init(share);
    for (slong i = 0; i < SAMPLES; i++)
    {
        fmpq_set_si(share, 2 * i + 1, 2 * SAMPLES + 1);
        arb_expr_point_at(survey.points + i, ode->a, ode->b, share,
                          arb_lode_end_prec(ode, FLINT_BITS));
    }
    survey_terms(&survey, sys);
    seed_sizes(sizes, &survey);
    while (spread_sizes(sizes, &survey))
        ;
    for (slong j = 0; j < ode->unknowns; j++)
        largest = FLINT_MAX(largest, sizes[j]);
    for (slong j = 0; j < ode->unknowns; j++)
        sizes[j] = sizes[j] > ABSENT && sizes[j] < largest - LEAST_DIFFERENCE
                       ? FLINT_MAX(sizes[j] - largest, -CHEBFIX_MAX_EXP)
                       : 0;
    fmpq_clear(share);
    flint_free(survey.terms);
    _arb_vec_clear(survey.points, SAMPLES);
}

void
resolvent_guess_units(slong * scale, const system_t sys)
{
    const slong n = sys->ode->unknowns;
    slong * sizes = flint_calloc(n, sizeof(slong));
    arb_t length;

    arb_init(length);
    arb_lode_length(length, sys->ode, FLINT_BITS);

    const slong unit = size_of_ball(length) > ABSENT ? size_of_ball(length) - 1 : 0;

    if (n > 1)
        relative_sizes(sizes, sys, unit);
    for (slong j = 0; j < n; j++)
        for (slong i = sys->first[j]; i < sys->first[j + 1]; i++)
            scale[i] = chebarb_spoiled_si(sizes[j] - (i - sys->first[j]) * unit,
                                          -2 * CHEBFIX_MAX_EXP, 2 * CHEBFIX_MAX_EXP);
    arb_clear(length);
    flint_free(sizes);
}
