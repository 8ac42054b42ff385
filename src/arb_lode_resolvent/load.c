/* Encloses a problem's functions on a piece; see doc/proofs/resolvent.rst, "the system on a piece".
 */

#include "arb_expr_plan/internal.h"
#include "arb_lode_resolvent/piece.h"
#include "ellipse/internal.h"

/* A function with no model is enclosed by its range only on a piece at least this deep. */
#define RANGE_DEPTH 8

/* A right-hand side may have this many coefficients, and more with the precision, on one piece. */
#define DATA_LENGTH 32768

typedef struct
{
    piece_struct * piece;
    const arb_lode_struct * ode;
    const chebarb_job_struct * job;
    chebarb_reason_struct * why;
    slong prec, depth;
    arb_t a, b;       /* the piece's ends */
    fmpq_poly_t line; /* x as a function of t, if the ends are rational; else 0 */
    arb_chebmodel_t model;
    chebfix_t term;
} loader_struct;

typedef loader_struct loader_t[1];

static void
set_line(fmpq_poly_t line, const arb_lode_t ode, const piece_t piece)
{
    fmpq * q = _fmpq_vec_init(3);
    fmpq *a = q, *length = q + 1, *c = q + 2;

    if (arb_expr_get_fmpq(a, ode->a) && arb_expr_get_fmpq(length, ode->b))
    {
        fmpq_sub(length, length, a);
        fmpq_div_2exp(length, length, 1);
        fmpq_sub(c, piece->hi, piece->lo);
        fmpq_mul(c, c, length);
        fmpq_poly_set_coeff_fmpq(line, 1, c);
        fmpq_add(c, piece->hi, piece->lo);
        fmpq_addmul(a, c, length);
        fmpq_poly_set_coeff_fmpq(line, 0, a);
    }
    _fmpq_vec_clear(q, 3);
}

static void
loader_init(loader_t load, piece_t piece, const system_t sys, slong prec, chebarb_reason_t why)
{
    *load = (loader_struct){.piece = piece,
                            .ode = sys->ode,
                            .job = sys->job,
                            .why = why,
                            .prec = prec,
                            .depth = arb_lode_depth(piece->lo, piece->hi)};
    arb_init(load->a);
    arb_init(load->b);
    fmpq_poly_init(load->line);
    arb_chebmodel_init(load->model);
    chebfix_init(load->term);

    const slong end_prec = arb_lode_end_prec(sys->ode, prec + 64);

    set_line(load->line, sys->ode, piece);
    arb_expr_point_at(load->a, sys->ode->a, sys->ode->b, piece->lo, end_prec);
    arb_expr_point_at(load->b, sys->ode->a, sys->ode->b, piece->hi, end_prec);
}

static void
loader_clear(loader_t load)
{
    arb_clear(load->a);
    arb_clear(load->b);
    fmpq_poly_clear(load->line);
    arb_chebmodel_clear(load->model);
    chebfix_clear(load->term);
}

static void
add_term(chebfix_t res, const loader_t load)
{
    const slong size = FLINT_MAX(chebfix_log2(res->norm), chebfix_log2(load->term->norm));

    chebfix_add(res, load->term, 1, size - load->prec);
}

/* Encloses f by its range, if the piece is so short that little is lost: a kink or a jump. */
static int
model_by_range(loader_t load, const arb_expr_t f)
{
    const slong prec = arb_lode_end_prec(load->ode, load->prec + load->depth);
    arb_expr_plan_t plan;
    arb_t x, y;

    arb_init(x);
    arb_init(y);
    arb_expr_plan_init(plan, f, prec);
    arb_expr_plan_remove_singularities(plan, load->a, load->b);
    arb_expr_range_between(y, plan, load->ode->a, load->ode->b, load->piece->lo, load->piece->hi,
                           prec);
    arb_expr_plan_clear(plan);

    const slong size = FLINT_MAX(0, arf_abs_bound_lt_2exp_si(arb_midref(y)));
    const int enclosed = arb_is_finite(y) && size < load->prec + CHEBFIX_MAX_EXP &&
                         chebfix_log2(arb_radref(y)) <= size + load->depth - load->prec;

    if (enclosed)
    {
        arb_get_mid_arb(x, y);
        arb_chebmodel_set_arb(load->model, x);
        arb_chebmodel_add_error_sup(load->model, arb_radref(y));
    }
    arb_clear(x);
    arb_clear(y);
    return enclosed;
}

/* Adds c f factor to res, for f on the piece; factor may be NULL. */
static chebarb_status
add_function(chebfix_t res, loader_t load, const arb_t c, const arb_expr_t f,
             const arb_chebfun_struct * factor, slong max_len)
{
    chebarb_reason_struct * why = load->why;
    const slong prec = load->prec;
    const int is_narrow = load->depth > prec && breaks_may_jump(f);

    if (!(is_narrow && model_by_range(load, f)) &&
        ellipse_set_expr(load->model, NULL, f, load->a, load->b, max_len, prec, load->job) !=
            CHEBARB_SUCCESS &&
        (load->depth < RANGE_DEPTH || !model_by_range(load, f)))
        return chebarb_fail(
            why, CHEBARB_CAUSE_DOMAIN,
            "a function in the problem seems to have a pole, or to leave its domain; "
            "choose an interval on which it is finite and real");
    if (factor != NULL &&
        !arb_lode_apply_factor(load->model, factor, load->piece->lo, load->piece->hi, prec) &&
        load->depth < prec)
        return chebarb_fail(why, CHEBARB_CAUSE_DOMAIN, "a coefficient's model jumps");

    arb_chebmodel_scalar_mul(load->model, load->model, c, prec);
    if (!chebfix_set_chebmodel(load->term, load->model, prec))
        return chebarb_fail(why, CHEBARB_CAUSE_LIMIT, "a function's size passes 2^(2^40)");
    add_term(res, load);
    return CHEBARB_SUCCESS;
}

static chebfix_struct *
entry_of(const piece_t piece, const system_t sys, const arb_lode_term_struct * term)
{
    chebfix_struct * matrix =
        system_is_top(sys, term->unknown, term->derivative) ? piece->L : piece->A;

    return matrix + system_row(sys, term->equation) * sys->p +
           system_component(sys, term->unknown, term->derivative);
}

/* The Chebyshev coefficients of a term's contribution to L or A, if they are rational and few. */
static int
exact_term(fmpq_poly_t res, const loader_t load, const system_t sys,
           const arb_lode_term_struct * term)
{
    const slong degree = arb_expr_degree(term->coefficient);

    if (fmpq_poly_is_zero(load->line) || term->factor != NULL || degree < 0 ||
        degree > EXACT_DEGREE || !arb_expr_get_fmpq_poly(res, term->coefficient))
        return 0;
    if (degree > 0)
    {
        fmpq_poly_compose(res, res, load->line);
        arb_chebpoly_exact_coeffs(res, res);
    }
    if (!system_is_top(sys, term->unknown, term->derivative))
    {
        fmpq_poly_scalar_mul_fmpz(res, res, load->line->coeffs + 1);
        fmpq_poly_scalar_div_fmpz(res, res, load->line->den);
        fmpq_poly_neg(res, res);
    }
    return 1;
}

/* Adds `multiple`, which its denominator divides, times an exact term to res. */
static void
add_exact(chebfix_t res, loader_t load, fmpq_poly_t coeffs, const fmpz_t multiple)
{
    arb_chebpoly_struct * poly = load->model->poly;

    fmpq_poly_scalar_mul_fmpz(coeffs, coeffs, multiple);
    arb_chebmodel_zero(load->model);
    arb_chebpoly_fit_length(poly, coeffs->length);
    for (slong k = 0; k < coeffs->length; k++)
        arb_set_fmpz(poly->coeffs + k, coeffs->coeffs + k);
    _arb_chebpoly_set_length(poly, coeffs->length);
    chebfix_set_chebmodel(load->term, load->model, load->prec);
    add_term(res, load);
}

/* Loads the equations' rows. Each is multiplied by the denominator of its exact terms, which become
   small integers. */
static chebarb_status
load_equations(loader_t load, const system_t sys)
{
    const arb_lode_struct * ode = sys->ode;
    piece_struct * piece = load->piece;
    fmpq_poly_struct * exact = flint_malloc(ode->num_terms * sizeof *exact);
    char * is_exact = flint_malloc(ode->num_terms);
    chebarb_status status = CHEBARB_SUCCESS;
    arb_t c;

    arb_init(c);
    for (slong i = 0; i < ode->num_terms; i++)
    {
        fmpz * multiple = piece->multiple + system_row(sys, ode->terms[i].equation);

        fmpq_poly_init(exact + i);
        is_exact[i] = (char) (ode->terms[i].unknown != ARB_LODE_RHS &&
                              exact_term(exact + i, load, sys, ode->terms + i));
        if (is_exact[i])
            fmpz_lcm(multiple, multiple, exact[i].den);
    }
    for (slong i = 0; i < ode->num_terms; i++)
    {
        const arb_lode_term_struct * term = ode->terms + i;
        const fmpz * multiple = piece->multiple + system_row(sys, term->equation);

        if (is_exact[i])
            add_exact(entry_of(piece, sys, term), load, exact + i, multiple);
        else if (term->unknown != ARB_LODE_RHS && status == CHEBARB_SUCCESS)
        {
            arb_set_fmpz(c, multiple);
            if (!system_is_top(sys, term->unknown, term->derivative))
            {
                arb_mul(c, c, piece->half_width, load->prec);
                arb_neg(c, c);
            }
            status = add_function(entry_of(piece, sys, term), load, c, term->coefficient,
                                  term->factor, 2 * load->prec + EXACT_DEGREE);
        }
        fmpq_poly_clear(exact + i);
    }
    arb_clear(c);
    flint_free(exact);
    flint_free(is_exact);
    return status;
}

/* Loads the rows that say Y_i' = h Y_(i+1); returns 0 if h is out of range. */
static int
load_chains(loader_t load, const system_t sys)
{
    piece_struct * piece = load->piece;
    const slong p = sys->p;
    int fits = 1;
    arb_t one, h;

    arb_init(one);
    arb_init(h);
    arb_set_fmpz(one, load->line->den);
    if (fmpq_poly_is_zero(load->line))
        arb_set(h, piece->half_width);
    else
        arb_set_fmpz(h, load->line->coeffs + 1);
    for (slong j = 0; j < sys->ode->unknowns; j++)
        for (slong i = sys->first[j]; i < system_row(sys, j); i++)
            fits &= chebfix_set_arb(piece->L + i * p + i, one, load->prec) &
                    chebfix_set_arb(piece->A + i * p + i + 1, h, load->prec);
    arb_clear(one);
    arb_clear(h);
    return fits;
}

static void
set_half_width(piece_t piece, const arb_lode_t ode, slong prec)
{
    fmpq_t share;

    fmpq_init(share);
    fmpq_sub(share, piece->hi, piece->lo);
    arb_lode_length(piece->half_width, ode, prec);
    arb_mul_fmpz(piece->half_width, piece->half_width, fmpq_numref(share), prec);
    arb_div_fmpz(piece->half_width, piece->half_width, fmpq_denref(share), prec);
    arb_mul_2exp_si(piece->half_width, piece->half_width, -1);
    fmpq_clear(share);
}

chebarb_status
resolvent_load_operator(piece_t piece, const system_t sys, slong prec, chebarb_reason_t why)
{
    const slong p = sys->p;
    loader_t load;

    loader_init(load, piece, sys, prec, why);
    sys = resolvent_system_on(sys, piece);
    set_half_width(piece, sys->ode, prec);
    for (slong i = 0; i < p; i++)
        fmpz_one(piece->multiple + i);
    for (slong i = 0; i < p * p; i++)
    {
        chebfix_zero(piece->L + i);
        chebfix_zero(piece->A + i);
    }

    const chebarb_status status =
        load_chains(load, sys)
            ? load_equations(load, sys)
            : chebarb_fail(why, CHEBARB_CAUSE_LIMIT, "the interval's length passes 2^(2^40)");

    for (slong i = 0; i < p; i++)
        for (slong j = 0; j < p; j++)
        {
            chebfix_mul_2exp(piece->L + i * p + j, piece->row_scale[i] + piece->scale[j]);
            chebfix_mul_2exp(piece->A + i * p + j, piece->row_scale[i] + piece->scale[j]);
        }
    piece->prec = status == CHEBARB_SUCCESS ? prec : 0;
    loader_clear(load);
    return status;
}

void
resolvent_rescale(piece_t piece, const slong * shift)
{
    const slong p = piece->p;

    for (slong i = 0; i < p; i++)
    {
        for (slong j = 0; j < p; j++)
        {
            chebfix_mul_2exp(piece->L + i * p + j, shift[p + i] + shift[j]);
            chebfix_mul_2exp(piece->A + i * p + j, shift[p + i] + shift[j]);
        }
        piece->row_scale[i] += shift[p + i];
        piece->scale[i] += shift[i];
    }
}

static chebarb_status
load_rhs(loader_t load, const system_t sys, const arb_lode_term_struct * term, slong max_len)
{
    const slong row = system_row(sys, term->equation);
    piece_struct * piece = load->piece;
    arb_expr_t f;
    arb_t c;

    arb_expr_init(f);
    arb_init(c);
    arb_expr_mul(f, term->coefficient, sys->multipliers + term->equation);
    arb_mul_fmpz(c, piece->half_width, piece->multiple + row, load->prec);
    arb_mul_2exp_si(c, c, piece->row_scale[row]);

    const chebarb_status status = add_function(piece->g + row, load, c, f, term->factor, max_len);

    arb_expr_clear(f);
    arb_clear(c);
    return status;
}

static int
has_data(const arb_lode_t ode)
{
    int found = 0;

    for (slong i = 0; i < ode->num_terms; i++)
        found |= ode->terms[i].unknown == ARB_LODE_RHS;
    for (slong i = 0; i < ode->num_probes; i++)
        found |= ode->probes[i].is_integral;
    return found;
}

/* Beside a singular end the data may be singular too, and are better cut than resolved. */
static int
may_touch_pole(const piece_t piece, const system_t sys)
{
    return arb_lode_depth(piece->lo, piece->hi) < sys->pole_depth &&
           (fmpq_is_zero(piece->lo) || fmpq_is_one(piece->hi));
}

chebarb_status
resolvent_load_data(piece_t piece, const system_t sys, slong prec, chebarb_reason_t why)
{
    const arb_lode_struct * ode = resolvent_system_on(sys, piece)->ode;
    const slong max_len = (may_touch_pole(piece, sys) ? 0 : DATA_LENGTH) + 8 * prec;
    chebarb_status status = CHEBARB_SUCCESS;
    loader_t load;

    for (slong i = 0; i < sys->p; i++)
        chebfix_zero(piece->g + i);
    piece->data_prec = prec;
    if (!has_data(ode))
        return CHEBARB_SUCCESS;

    loader_init(load, piece, sys, prec, why);
    chebfix_vec_clear(piece->weights, piece->num_weights);
    piece->num_weights = ode->num_probes;
    piece->weights = chebfix_vec_init(piece->num_weights);
    for (slong i = 0; i < ode->num_terms && status == CHEBARB_SUCCESS; i++)
        if (ode->terms[i].unknown == ARB_LODE_RHS)
            status = load_rhs(load, sys, ode->terms + i, max_len);
    for (slong i = 0; i < ode->num_probes && status == CHEBARB_SUCCESS; i++)
        if (ode->probes[i].is_integral)
            status = add_function(piece->weights + i, load, piece->half_width,
                                  ode->probes[i].weight, NULL, max_len);
    if (status != CHEBARB_SUCCESS)
        piece->data_prec = 0;
    loader_clear(load);
    return status;
}
