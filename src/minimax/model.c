/* Encloses the target, with its zeros divided out if the error is relative; see
   doc/proofs/minimax.rst, "zeros". */

#include "arb_expr_plan/internal.h"
#include "breaks/internal.h"
#include "minimax/internal.h"

/* Naming a degree makes the approximation leave a jump in a narrow piece. */
#define PIECE_DEGREE 1000
/* A function that this relative accuracy cannot tell from 0 is taken to vanish. */
#define SEPARATION_BITS 2048

/* The caller's limits and method, with the given tolerance, or the default if that is NULL. */
static void
enclosure_options(chebarb_options_t opt, const chebarb_job_t job, const mag_t tol)
{
    *opt = *job->opt;
    mag_init(opt->tol);
    if (tol != NULL)
        mag_set(opt->tol, tol);
    opt->degree = -1;
    opt->ratio = 0;
    opt->piecewise = 1;
    opt->relative = opt->slopes = opt->derivatives = 0;
    if (opt->max_seconds > 0)
        opt->max_seconds = FLINT_MAX(opt->max_seconds - (chebarb_clock() - job->start), 1e-9);
}

static chebarb_status
enclose_expr(chebarb_result_t res, chebarb_reason_t why, const arb_expr_t f,
             const minimax_model_t model, chebarb_options_t opt)
{
    if (mag_is_zero(opt->tol) &&
        (opt->method == CHEBARB_METHOD_DEFAULT || opt->method == CHEBARB_METHOD_ELLIPSE))
        opt->degree = FLINT_MIN(PIECE_DEGREE, opt->max_degree);
    return chebarb_approx(res, why, f, model->target->a, model->target->b, opt);
}

/* Returns 0 unless both are rational polynomials, and so is their quotient. */
static int
divide_exactly(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    fmpq_poly_t p, q, rest;

    fmpq_poly_init(p);
    fmpq_poly_init(q);
    fmpq_poly_init(rest);

    int exact = arb_expr_get_fmpq_poly(p, f) && arb_expr_get_fmpq_poly(q, g);

    if (exact)
        fmpq_poly_divrem(p, rest, p, q);
    if ((exact = exact && rest->length == 0))
        arb_expr_set_fmpq_poly(res, p);
    fmpq_poly_clear(p);
    fmpq_poly_clear(q);
    fmpq_poly_clear(rest);
    return exact;
}

void
minimax_model_quotient(arb_expr_t res, const minimax_model_t model)
{
    arb_expr_t factor, x, divisor;

    arb_expr_init(factor);
    arb_expr_init(x);
    arb_expr_init(divisor);
    arb_expr_set_variable(x);
    arb_expr_set_si(divisor, 1);
    for (slong i = 0; i < model->num_zeros; i++)
    {
        arb_expr_set_fmpq(factor, model->zeros + i);
        arb_expr_sub(factor, x, factor);
        arb_expr_mul(divisor, divisor, factor);
    }
    if (model->num_zeros == 0)
        arb_expr_set(res, model->target->f);
    else if (!divide_exactly(res, model->target->f, divisor))
        arb_expr_div(res, model->target->f, divisor);
    arb_expr_clear(factor);
    arb_expr_clear(x);
    arb_expr_clear(divisor);
}

static int
is_explicit(const chebarb_minimax_target_t target)
{
    return target->ode == NULL && target->problem == NULL;
}

/* Replaces the quotient, on success only. */
static chebarb_status
enclose(minimax_model_t model, chebarb_reason_t why, const mag_t tol, slong bits)
{
    const chebarb_minimax_target_struct * target = model->target;
    const slong order = is_explicit(target) ? 0 : model->num_zeros;
    chebarb_options_t opt;
    chebarb_result_t res;
    arb_expr_t f;

    enclosure_options(opt, model->job, tol);
    opt->derivatives = target->derivative + order > 0;
    chebarb_result_init(res);
    arb_expr_init(f);
    minimax_model_quotient(f, model);

    chebarb_status status = is_explicit(target) ? enclose_expr(res, why, f, model, opt)
                            : target->ode != NULL
                                ? arb_lode_solve(res, why, target->ode, opt)
                                : chebarb_problem_solve(res, why, target->problem, opt);
    const chebarb_function_struct * found =
        status ? NULL : chebarb_result_function(res, target->unknown, target->derivative + order);

    if (found != NULL)
    {
        if (order > 0)
            minimax_divide_zero(model->quotient, found->fine, model->zeros, order, target,
                                bits + MINIMAX_GUARD_BITS);
        else
            arb_chebfun_set(model->quotient, found->fine);
        model->method = res->method;
        mag_set(model->isolation, res->isolation);
        model->bits = bits;
        model->version++;
    }
    else if (!status)
        status = chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                              "the problem has no such unknown, or no such derivative of it");
    mag_clear(opt->tol);
    chebarb_result_clear(res);
    arb_expr_clear(f);
    return status;
}

static chebarb_status
enclose_weight(minimax_model_t model)
{
    chebarb_reason_t why;
    chebarb_options_t opt;
    chebarb_result_t res;

    enclosure_options(opt, model->job, NULL);
    opt->method = CHEBARB_METHOD_DEFAULT;
    chebarb_result_init(res);

    chebarb_status status = enclose_expr(res, why, model->target->weight, model, opt);

    if (status)
        chebarb_fail(model->job->why, why->cause, "in the weight, %s", why->message);
    else
        arb_chebfun_swap(model->weight, res->functions->fine);
    mag_clear(opt->tol);
    chebarb_result_clear(res);
    return status;
}

static int
is_moderate(const mag_t x)
{
    return mag_is_zero(x) ||
           (mag_cmp_2exp_si(x, MINIMAX_MAX_EXP) < 0 && mag_cmp_2exp_si(x, -MINIMAX_MAX_EXP) > 0);
}

static chebarb_status
verify_scale(const minimax_model_t model)
{
    int moderate = 1;
    mag_t size;

    mag_init(size);
    for (int i = 0; i < 2; i++)
    {
        arb_chebfun_size(size, i ? model->weight : model->quotient);
        moderate &= is_moderate(size);
        arf_get_mag(size, arb_midref(i ? model->quotient->b : model->quotient->a));
        moderate &= is_moderate(size);
    }
    mag_clear(size);
    return moderate ? CHEBARB_SUCCESS
                    : chebarb_fail(model->job->why, CHEBARB_CAUSE_LIMIT,
                                   "the function, the weight or an end of the interval is beyond "
                                   "2^%ld or its inverse in size; rescale it",
                                   (long) MINIMAX_MAX_EXP);
}

/* The quotient is bounded, so f tends to 0 at each zero. Returns whether its value there is 0 too,
   from `known` on; that needs a proof only if f may jump. */
static int
takes_zeros(const minimax_model_t model, slong known)
{
    const arb_expr_struct * f = model->target->f;
    int vanishes = 1;
    arb_expr_t point, there;
    arb_t value;

    if (!breaks_may_jump(f))
        return 1;
    arb_expr_init(point);
    arb_expr_init(there);
    arb_init(value);
    for (slong i = known; vanishes && i < model->num_zeros; i++)
    {
        arb_expr_set_fmpq(point, model->zeros + i);
        arb_expr_substitute(there, f, point, 1);
        arb_expr_get_arb(value, there, SEPARATION_BITS);
        vanishes = arb_is_zero(value) || arb_expr_vanishes_at(f, point, SEPARATION_BITS);
    }
    arb_expr_clear(point);
    arb_expr_clear(there);
    arb_clear(value);
    return vanishes;
}

/* Encloses the quotient afresh, after the zeros from `known` on have been added. */
static chebarb_status
start(minimax_model_t model, slong known)
{
    const int guessed = is_explicit(model->target) && model->num_zeros > known;
    chebarb_reason_t why;

    model->final = model->settled = 0;

    const chebarb_status status = enclose(model, why, NULL, CHEBARB_DEFAULT_BITS);

    if (!status && (!guessed || takes_zeros(model, known)))
        return verify_scale(model);
    if (status && (!guessed || why->cause != CHEBARB_CAUSE_DOMAIN))
        return chebarb_fail(model->job->why, why->cause, "%s", why->message);

    const double place = fmpq_get_d(model->zeros + known);

    /* The fault may be the function's own. */
    model->num_zeros = known;
    if (enclose(model, why, NULL, CHEBARB_DEFAULT_BITS))
        return chebarb_fail(model->job->why, why->cause, "%s", why->message);
    return chebarb_fail(
        model->job->why, CHEBARB_CAUSE_DOMAIN,
        "the function seems to vanish at %.6g, but not provably at a rational point "
        "and like a whole power; use the absolute error, or leave that "
        "point out",
        place);
}

static chebarb_status
verify_target(minimax_model_t model)
{
    const chebarb_minimax_target_struct * target = model->target;
    chebarb_reason_struct * why = model->job->why;
    fmpq_t weight;

    fmpq_init(weight);
    if (!arb_expr_get_fmpq(weight, target->weight) || !fmpq_is_one(weight))
        model->measure = CHEBARB_MINIMAX_WEIGHTED;
    fmpq_clear(weight);
    if (model->job->opt->relative && model->measure == CHEBARB_MINIMAX_WEIGHTED)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "the error cannot be both relative and weighted; choose one");
    if (model->job->opt->relative)
        model->measure = CHEBARB_MINIMAX_RELATIVE;
    if (target->problem != NULL && target->problem->kind == CHEBARB_PROBLEM_EIGENVALUE)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "an eigenvalue problem has no one solution to approximate");
    if (arb_expr_is_uncertain(target->a) || arb_expr_is_uncertain(target->b))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "an end of the interval is uncertain; give the widest interval");
    return arb_expr_verify_interval(why, target->a, target->b);
}

chebarb_status
minimax_model_init(minimax_model_t model, const chebarb_minimax_target_t target,
                   const chebarb_job_t job)
{
    *model = (minimax_model_struct){.target = target, .job = job};
    arb_chebfun_init(model->quotient);
    arb_chebfun_init(model->weight);
    mag_init(model->isolation);
    model->zeros = _fmpq_vec_init(MINIMAX_MAX_ZEROS);

    chebarb_status status = verify_target(model);

    if (status || (model->measure == CHEBARB_MINIMAX_WEIGHTED && (status = enclose_weight(model))))
        return status;
    if (model->measure == CHEBARB_MINIMAX_RELATIVE && is_explicit(target))
        minimax_guess_origin(model);
    else if (model->measure == CHEBARB_MINIMAX_RELATIVE)
        model->num_zeros = minimax_stated_zero(model->zeros, target);
    for (slong i = 1; i < model->num_zeros; i++)
        fmpq_set(model->zeros + i, model->zeros);
    return start(model, 0);
}

void
minimax_model_clear(minimax_model_t model)
{
    arb_chebfun_clear(model->quotient);
    arb_chebfun_clear(model->weight);
    mag_clear(model->isolation);
    _fmpq_vec_clear(model->zeros, MINIMAX_MAX_ZEROS);
}

chebarb_status
minimax_model_refine(minimax_model_t model, slong bits)
{
    const slong length = arb_chebfun_total_length(model->quotient);
    chebarb_reason_t why = {{.cause = CHEBARB_CAUSE_NONE}};
    mag_t tol;

    mag_init(tol);
    arb_chebfun_size(tol, model->quotient);
    mag_mul_2exp_si(tol, tol, -bits);
    model->final = model->final || mag_is_special(tol) || bits > model->job->opt->max_prec ||
                   enclose(model, why, tol, bits);
    model->settled = arb_chebfun_total_length(model->quotient) <= length;
    mag_clear(tol);
    if (why->cause == CHEBARB_CAUSE_CANCELLED)
        return chebarb_fail(model->job->why, why->cause, "%s", why->message);
    return chebarb_job_tick(model->job, "enclosing the function", 0, 0);
}

chebarb_status
minimax_model_separate(minimax_model_t model)
{
    const slong known = model->num_zeros;
    double place = 0;
    const int hopeful = minimax_guess_zeros(&place, model);

    /* Only an expression's zeros are proved by dividing them out. */
    if (!is_explicit(model->target))
        model->num_zeros = known;
    if (model->num_zeros > known)
        return start(model, known);
    if (hopeful && !model->final && model->bits < SEPARATION_BITS)
        return minimax_model_refine(model, 2 * model->bits);
    return chebarb_fail(model->job->why, CHEBARB_CAUSE_DOMAIN,
                        "the function %s near %.6g, and a relative error can pass only %s; use the "
                        "absolute error, or leave that point out",
                        hopeful ? "cannot be told from 0" : "seems to vanish", place,
                        is_explicit(model->target)
                            ? "zeros at rational points"
                            : "one zero, which a condition such as y(0) = 0 states");
}
