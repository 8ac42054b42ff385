/* Primes on brackets and on lets. */

#include "breaks/internal.h"
#include "problem/reader.h"

/* A point is told from a kink at this precision. */
#define KINK_PREC 256

int
chebarb_reader_differentiate(arb_expr_t f, chebarb_reader * r, slong place)
{
    if (!chebarb_reader_spend_on(r, f, place))
        return 0;
    return chebarb_system_derivative(f, r->why, r->system, f) == CHEBARB_SUCCESS ||
           chebarb_reader_place_failure(r, place);
}

int
chebarb_reader_verify_slope(chebarb_reader * r, const arb_expr_t slope, const arb_expr_t point,
                            slong place)
{
    arb_expr_t u = {{NULL}};
    expr_listing list;
    arb_t value;
    int at_kink = 0;

    arb_init(value);
    arb_expr_listing_init(&list, slope);
    for (const expr_step * step = list.steps; step < list.steps + list.length; step++)
    {
        const expr_node * node = step->node;

        if (node->op != EXPR_APPLY || node->function != arb_expr_function_find("sign") ||
            node->constant || node->last_variable != VARIABLE_X)
            continue;
        arb_expr_substitute(u, node->args, point, 1);
        arb_expr_get_arb(value, u, KINK_PREC);
        at_kink |= arb_contains_zero(value) && (arb_is_finite(value) || !step->optional);
    }
    arb_expr_listing_clear(&list);
    arb_expr_clear(u);
    arb_clear(value);
    return !at_kink || chebarb_reader_fail(r, place,
                                           "this derivative seems to be taken at a kink or a jump; "
                                           "write out the slope on the side that you mean");
}

/* Takes the formula next to the end, if that is the point. Where the other end is infinite, a
   stretch of length 1 stands for the interval. */
static void
take_from_inside(arb_expr_t f, const chebarb_problem_struct * p, const arb_expr_t point, slong side)
{
    const fmpq share = {side, 1};
    arb_expr_struct * ends = arb_expr_vec_init(2);
    chebarb_job_t job;
    breaks_t breaks;

    arb_expr_set(ends, p->a);
    arb_expr_set(ends + 1, p->b);
    if (p->a_is_infinite || p->b_is_infinite)
    {
        arb_expr_set_si(ends + !side, 1 - 2 * side);
        arb_expr_add(ends + !side, ends + !side, ends + side);
    }
    chebarb_job_start(job, NULL, NULL);
    breaks_init(breaks);
    if (breaks_is_at(point, ends, ends + 1, &share, KINK_PREC) &&
        !breaks_locate(breaks, f, 1, ends, ends + 1, KINK_PREC, job) && breaks->length > 0)
        arb_expr_set(f, breaks_piece(breaks, side * (breaks->length - 1))->f);
    breaks_clear(breaks);
    arb_expr_vec_clear(ends, 2);
}

/* At an end, data that jump there are taken from inside; see doc/proofs/reading.rst, "values at a
   point". */
void
chebarb_reader_value_at(arb_expr_t f, chebarb_reader * r, const arb_expr_t point, slong place)
{
    const chebarb_problem_struct * p = r->interval;
    const int may_jump = !chebarb_is_known(f) && breaks_may_jump(f) && p != NULL;

    for (slong side = 0; side < 2 && may_jump; side++)
        if (!(side ? p->b_is_infinite : p->a_is_infinite))
            take_from_inside(f, p, point, side);
    chebarb_system_at(f, r->system, f, point, place);
}

/* The derivative of what holds no unknown function, to be taken at the argument if there is one. */
static int
differentiate_known(arb_expr_t f, chebarb_reader * r, const arb_expr_struct * argument, slong place)
{
    arb_expr_t seen;

    arb_expr_init(seen);
    arb_expr_substitute(seen, f, argument, argument != NULL);

    const int is_continuous = chebarb_has_no_jump(seen, r->interval);

    arb_expr_clear(seen);
    if (!is_continuous)
        return chebarb_reader_fail(r, place,
                                   "what is differentiated here may jump, and its derivative would "
                                   "hold a delta; put it under one prime with an unknown, as in "
                                   "(y' - g)', or differentiate each piece yourself");
    return chebarb_reader_differentiate(f, r, place);
}

/* By the product and chain rules if they drop no delta, and otherwise through a flux. */
static int
differentiate_unknown(arb_expr_t f, chebarb_reader * r, slong place)
{
    chebarb_system * s = r->system;

    if (!chebarb_reader_spend_on(r, f, place))
        return 0;
    if (chebarb_has_no_jump(f, r->interval) &&
        chebarb_system_derivative(f, NULL, s, f) == CHEBARB_SUCCESS)
        return 1;
    if (s->functions.length == ARB_LODE_ORDER_LIMIT)
        return chebarb_reader_fail(r, place, "more unknowns and fluxes than the limit of %d",
                                   ARB_LODE_ORDER_LIMIT);
    chebarb_system_flux_derivative(f, s, f, place);
    return 1;
}

static int
differentiate_at(chebarb_reader * r, const chebarb_token * token, const arb_expr_struct * argument)
{
    chebarb_value * v = top_of(r);

    if (v->holds & HOLDS_VALUE)
        return chebarb_reader_fail(r, token->start,
                                   "a value at a point has no derivative; write y'(0), not y(0)'");
    for (int i = 0; i < token->primes; i++)
        if (!(v->holds & HOLDS_FUNCTION ? differentiate_unknown(v->f, r, token->start)
                                        : differentiate_known(v->f, r, argument, token->start)))
            return 0;
    if (argument == NULL)
        return 1;
    if (token->primes > 0 && arb_expr_is_constant(argument) &&
        !chebarb_reader_verify_slope(r, v->f, argument, token->start))
        return 0;
    if (v->holds & HOLDS_FUNCTION)
    {
        if (!arb_expr_is_constant(argument))
            return chebarb_reader_fail(r, token->start,
                                       "an unknown is taken at the variable or at a constant "
                                       "point; for a product write *");
        v->holds ^= HOLDS_FUNCTION | HOLDS_VALUE;
    }
    chebarb_reader_value_at(v->f, r, argument, token->start);
    return 1;
}

int
chebarb_reader_apply_primes(chebarb_reader * r, const chebarb_token * token, int is_function)
{
    if (chebarb_reader_skip_variable(r) || r->at->kind != '(')
        return differentiate_at(r, token, r->argument);
    if (!is_function)
        return chebarb_reader_fail(r, r->at->start,
                                   "this bracket could be an argument or a factor; write * for a "
                                   "product, or define let k(x) and write k'(...)");
    if (!chebarb_reader_argument(r))
        return 0;

    arb_expr_t argument;

    arb_expr_init(argument);
    chebarb_reader_pop(argument, r);

    const int ok = differentiate_at(r, token, argument);

    arb_expr_clear(argument);
    return ok;
}

int
chebarb_reader_take_at_point(chebarb_reader * r)
{
    const chebarb_token no_primes = {.start = r->at->start};

    return chebarb_reader_apply_primes(r, &no_primes, 1);
}

static int
is_exponent(const chebarb_reader * r, const chebarb_token * first)
{
    while (first > r->tokens && (first[-1].kind == '+' || first[-1].kind == '-'))
        first--;
    return first > r->tokens && first[-1].kind == '^';
}

/* An operand that was read at an argument is read again, as a function of the variable. */
int
chebarb_reader_primed_operand(chebarb_reader * r, const chebarb_token * first)
{
    const chebarb_token * closing = r->at;
    const arb_expr_struct * argument = r->argument;

    if (is_exponent(r, first))
        return chebarb_reader_fail(r, closing->start,
                                   "a prime after an exponent is ambiguous; write (x^2)'");
    if (argument != NULL)
    {
        chebarb_reader_pop(NULL, r);
        r->argument = NULL;
        r->at = first;
        if (!chebarb_reader_spend(r, closing - first) || !chebarb_reader_operand(r))
            return 0;
        r->argument = argument;
    }
    r->at++;
    if (first->kind == TOKEN_NAME && arb_expr_is_constant(top_of(r)->f) &&
        !is_at_variable(r, first + 1))
        return chebarb_reader_fail(r, closing->start,
                                   "a value at a point has no derivative; write k'(0), not k(0)'");
    if (!(top_of(r)->holds & HOLDS_FUNCTION) && is_at_variable(r, r->at))
        return chebarb_reader_fail(
            r, r->at->start,
            "this bracket could be an argument or a factor; leave it out, or "
            "write * for a product");
    return chebarb_reader_apply_primes(r, closing, top_of(r)->holds & HOLDS_FUNCTION);
}
