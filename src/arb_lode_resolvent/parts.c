#include "arb_chebfun/internal.h"
#include "arb_lode_resolvent/parts.h"

/* A narrow part is this many bits shorter than the precision of the models. */
#define NARROW_BITS 64

void
resolvent_forget_parts(system_t sys)
{
    for (slong k = 0; k < sys->breaks->length; k++)
        arb_lode_clear(sys->parts[k].ode);
    flint_free(sys->parts);
    sys->parts = NULL;
    breaks_clear(sys->breaks);
    breaks_init(sys->breaks);
}

/* The part that holds the piece, or -1. */
static slong
part_of(const system_t sys, const piece_t piece)
{
    const slong k = breaks_find(sys->breaks, piece->lo);

    return k >= 0 && fmpq_cmp(piece->hi, breaks_piece(sys->breaks, k)->hi) <= 0 ? k : -1;
}

const system_struct *
resolvent_system_on(const system_t sys, const piece_t piece)
{
    const slong k = part_of(sys, piece);

    return k < 0 ? sys : sys->parts + k;
}

int
resolvent_is_narrow(const system_t sys, const piece_t piece)
{
    const slong k = part_of(sys, piece);

    return k >= 0 && breaks_piece(sys->breaks, k)->is_narrow;
}

/* Divides the equation by its leading coefficient, if it has just one and that may jump: the range
   of a quotient is then all that the proof needs. The new one is undefined where the old is 0. */
static void
make_monic(arb_lode_t ode, slong equation)
{
    arb_lode_term_struct * lead = NULL;
    slong count = 0;

    for (arb_lode_term_struct * t = ode->terms; t < ode->terms + ode->num_terms; t++)
        if (t->equation == equation && arb_lode_is_top(ode, t) && count++ == 0)
            lead = t;
    if (count != 1 || !breaks_may_jump(lead->coefficient))
        return;
    for (arb_lode_term_struct * t = ode->terms; t < ode->terms + ode->num_terms; t++)
        if (t->equation == equation && t != lead)
            arb_expr_div(t->coefficient, t->coefficient, lead->coefficient);
    arb_expr_formula(lead->coefficient, "1 + 0/x", lead->coefficient, 1);
}

/* A copy of the system with the part's formulas, which shares all else. */
static void
part_init(system_t res, const system_t sys, const breaks_part * part)
{
    *res = *sys;
    res->job = NULL;
    res->parts = NULL;
    breaks_init(res->breaks);
    arb_lode_init(res->ode, 0);
    arb_lode_set(res->ode, sys->ode);
    for (slong i = 0; i < sys->ode->num_terms; i++)
        arb_expr_set(res->ode->terms[i].coefficient, part->f + i);
    for (slong i = 0; i < sys->ode->num_probes; i++)
        arb_expr_set(res->ode->probes[i].weight, part->f + sys->ode->num_terms + i);
    for (slong e = 0; e < sys->ode->unknowns && part->is_narrow; e++)
        make_monic(res->ode, e);
}

/* The formulas are the terms' coefficients, and then the probes' weights. */
static chebarb_status
locate(system_t sys, slong bits, const chebarb_job_t job)
{
    const arb_lode_struct * ode = sys->ode;
    const slong count = ode->num_terms + ode->num_probes;
    arb_expr_struct * f = flint_malloc(count * sizeof *f);

    for (slong i = 0; i < count; i++)
        f[i] = i < ode->num_terms ? *ode->terms[i].coefficient
                                  : *ode->probes[i - ode->num_terms].weight;

    const chebarb_status status = breaks_locate(sys->breaks, f, count, ode->a, ode->b, bits, job);

    if (sys->breaks->length > 0)
        sys->parts = flint_malloc(sys->breaks->length * sizeof *sys->parts);
    for (slong k = 0; k < sys->breaks->length; k++)
        part_init(sys->parts + k, sys, breaks_piece(sys->breaks, k));
    flint_free(f);
    return status;
}

chebarb_status
resolvent_find_parts(resolvent_t state, slong prec, const chebarb_job_t job)
{
    system_struct * sys = state->sys;
    const int had_parts = sys->breaks->length > 0;
    int has_narrow = 0;

    for (slong k = 0; k < sys->breaks->length; k++)
        has_narrow |= breaks_piece(sys->breaks, k)->is_narrow;
    if (sys->parts_prec > 0 && (!has_narrow || prec <= sys->parts_prec))
        return CHEBARB_SUCCESS;
    resolvent_forget_parts(sys);

    const chebarb_status status = locate(sys, FLINT_MAX(prec, sys->least_depth) + NARROW_BITS, job);

    sys->parts_prec = status == CHEBARB_SUCCESS ? prec : 0;
    if (had_parts || sys->breaks->length > 0)
        resolvent_drop_pieces(state);
    return status;
}

slong
resolvent_piece_starting_at(const resolvent_t state, const arb_expr_t point, const arb_t share,
                            slong prec)
{
    const arb_lode_struct * ode = state->sys->ode;

    for (slong k = 0; k < state->count; k++)
        if (arb_contains_fmpq(share, state->pieces[k]->lo) &&
            breaks_is_at(point, ode->a, ode->b, state->pieces[k]->lo, prec))
            return k;
    return -1;
}

/* Encloses the state's slope on the whole piece by solving L Y' = A Y + g in balls. On a narrow
   piece that is far sharper than the solution's own slope. */
static void
slope_range(arb_t res, const piece_t piece, slong j)
{
    const slong p = piece->p, prec = piece->prec;
    arb_mat_t lead, right;
    arb_t t, entry, value;

    arb_mat_init(lead, p, p);
    arb_mat_init(right, p, 1);
    arb_init(t);
    arb_init(entry);
    arb_init(value);
    mag_one(arb_radref(t));
    for (slong i = 0; i < p; i++)
    {
        chebfix_evaluate(arb_mat_entry(right, i, 0), piece->g + i, t, prec);
        for (slong m = 0; m < p; m++)
        {
            chebfix_evaluate(arb_mat_entry(lead, i, m), piece->L + i * p + m, t, prec);
            chebfix_evaluate(entry, piece->A + i * p + m, t, prec);
            chebfix_evaluate(value, piece->solution->value + m, t, prec);
            arb_addmul(arb_mat_entry(right, i, 0), entry, value, prec);
        }
    }
    if (arb_mat_solve(right, lead, right, prec))
        arb_div(res, arb_mat_entry(right, j, 0), piece->half_width, prec);
    else
        arb_indeterminate(res);
    arb_mul_2exp_si(res, res, piece->scale[j]);
    arb_mat_clear(lead);
    arb_mat_clear(right);
    arb_clear(t);
    arb_clear(entry);
    arb_clear(value);
}

/* Whether a term of one of the marked equations may jump on the part. */
static int
is_affected(const arb_lode_t ode, const char * equations, const breaks_part * part)
{
    for (slong i = 0; i < ode->num_terms; i++)
        if (equations[ode->terms[i].equation] && part->may_jump[i])
            return 1;
    return 0;
}

/* A derivative has no value where it jumps, so both limits stand in for one. */
static void
add_point(arb_chebfun_t res, const fmpq_t share, slong prec)
{
    arb_ptr value = arb_chebfun_append_jump(res, share, share)->value;
    const slong i = arb_chebfun_locate(res, share);
    arb_t before;

    arb_init(before);
    arb_chebfun_piece_value(before, res, i - 1, share, prec);
    arb_chebfun_piece_value(value, res, i, share, prec);
    arb_union(value, value, before, prec);
    arb_clear(before);
}

void
resolvent_add_jumps(arb_chebfun_t res, const resolvent_t state, slong unknown)
{
    const system_struct * sys = state->sys;
    char * equations = flint_malloc(sys->ode->unknowns);
    arb_t range;

    arb_init(range);
    for (slong k = 0; k < state->count; k++)
        if (resolvent_is_narrow(sys, state->pieces[k]))
        {
            slope_range(range, state->pieces[k], system_row(sys, unknown));
            arb_chebfun_set_range(res->pieces + k, range);
        }
    if (sys->breaks->length > 0)
        arb_lode_mark_determining(equations, sys->ode, unknown);
    for (slong j = 1; j + 1 < sys->breaks->num_parts; j++)
    {
        const breaks_part * part = sys->breaks->parts + j;

        if (!is_affected(sys->ode, equations, part))
            continue;
        if (part->is_narrow)
            arb_chebfun_append_jump(res, part->lo, part->hi);
        else
            add_point(res, part->lo, state->bits + MODEL_GUARD_BITS);
    }
    arb_clear(range);
    flint_free(equations);
}
