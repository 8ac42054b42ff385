#include "arb_chebfun/internal.h"
#include "base/bits.h"
#include "breaks/internal.h"
#include "sturm/guess/guess.h"
#include "sturm/mode.h"

/* A table's accuracy beyond that which is asked for. */
#define SPARE_BITS 16
/* With a singular end, a result of a given degree takes models of at most about this accuracy. */
#define SINGULAR_BITS 128
/* The most tables for one request. */
#define MAX_ROUNDS 5

typedef struct
{
    const sturm_form * form;
    sturm_bracket * bracket;
    slong bits; /* of the last table */
} refiner;

/* The curve that is a derivative of an unknown, or STURM_CURVES if none is. */
static int
curve_of(const sturm_form * form, slong unknown, slong derivative)
{
    const slong curve = form->is_system ? unknown + 2 * derivative : derivative + (derivative >= 2);

    return (int) FLINT_MIN(curve, STURM_CURVES);
}

static void
set_functions(chebarb_result_t res, const sturm_mode * mode, const chebarb_job_t job)
{
    const sturm_form * form = mode->table->form;

    for (chebarb_function_struct * f = res->functions; f < res->functions + res->length; f++)
    {
        sturm_mode_get_chebfun(f->fine, mode, curve_of(form, f->unknown, f->derivative));
        if (job->opt->slopes)
            sturm_mode_get_chebfun(f->slope, mode, curve_of(form, f->unknown, f->derivative + 1));
    }
}

/* Returns 0 if the table is not accurate enough for any models. */
static int
model_mode(chebarb_result_t res, sturm_bracket * b, const sturm_table * table,
           const chebarb_job_t job)
{
    const slong count = table->length * STURM_CURVES;
    sturm_mode mode = {.table = table,
                       .states = _arb_vec_init(2 * table->length + 2),
                       .series = sturm_series_init(2 * table->length),
                       .curves = flint_malloc(count * sizeof(arb_chebmodel_struct)),
                       .num_curves = STURM_DY};
    mag_t width;

    mag_init(width);
    for (slong k = 0; k < count; k++)
        arb_chebmodel_init(mode.curves + k);
    if (job->opt->derivatives || (job->opt->slopes && table->form->is_system))
        mode.num_curves = STURM_CURVES;
    arb_get_mag(width, table->window);
    mag_max(width, width, b->unit);
    mag_mul_2exp_si(width, width, 4 - table->bits);
    sturm_narrow(b, table, width, job);
    sturm_bracket_get_arb(mode.lambda, b);
    sturm_table_mu(mode.mu, table, mode.lambda);

    int holds = sturm_mode_set_states(&mode);

    if (holds)
        sturm_mode_set_curves(&mode);
    holds = holds && sturm_mode_set_factor(&mode, b->unit);
    if (holds)
        set_functions(res, &mode, job);
    for (slong k = 0; k < count; k++)
        arb_chebmodel_clear(mode.curves + k);
    flint_free(mode.curves);
    sturm_series_clear(mode.series, 2 * table->length);
    _arb_vec_clear(mode.states, 2 * table->length + 2);
    arb_clear(mode.lambda);
    arb_clear(mode.mu);
    arb_clear(mode.factor);
    mag_clear(width);
    return holds;
}

/* The most bits by which a model misses the request. */
static slong
missing_bits(const chebarb_result_t res, const chebarb_request_struct * request, slong most)
{
    slong missing = 0;
    mag_t goal, err;

    mag_init(goal);
    mag_init(err);
    for (slong i = 0; i < res->length; i++)
    {
        arb_chebfun_size(goal, res->functions[i].fine);
        mag_mul_2exp_si(goal, goal, -request->bits);
        arb_chebfun_get_bound(err, res->functions[i].fine);
        missing = FLINT_MAX(
            missing,
            chebarb_excess_bits(err, mag_is_inf(request->tol + i) ? goal : request->tol + i, most));
    }
    mag_clear(goal);
    mag_clear(err);
    return missing;
}

static chebarb_status
try_table(chebarb_result_t res, int * holds, const refiner * r, const chebarb_job_t job)
{
    sturm_table table;
    const chebarb_status status = sturm_bracket_table(&table, r->form, r->bracket, r->bits, 1, job);

    *holds = !status && model_mode(res, r->bracket, &table, job);
    sturm_table_clear(&table);
    return status;
}

static slong
requested_bits(const chebarb_request_struct * request)
{
    mag_t one;

    mag_init(one);
    mag_one(one);
    return mag_is_inf(request->tol) ? request->bits
                                    : chebarb_bits_between(one, request->tol, CHEBARB_PREC_LIMIT);
}

static chebarb_status
refine(chebarb_result_t res, int * final, void * state, const chebarb_request_struct * request,
       const chebarb_job_t job)
{
    const int is_uncertain = sturm_is_uncertain(((const refiner *) state)->form);
    chebarb_status status = CHEBARB_SUCCESS;
    refiner * r = state;
    slong missing = r->bits > 0 ? missing_bits(res, request, CHEBARB_PREC_LIMIT) : 1;
    int holds = 0, has_models = r->bits > 0;

    r->bits = r->bits > 0 ? r->bits + missing : FLINT_MAX(requested_bits(request), job->opt->prec);
    for (int round = 0; round < MAX_ROUNDS && missing > 0 && !status && !*final; round++)
    {
        r->bits += SPARE_BITS + (round > 0 ? missing : 0);
        status = try_table(res, &holds, r, job);
        has_models |= holds;
        missing = holds ? missing_bits(res, request, r->bits) : r->bits;
        if (holds && missing > 0 && is_uncertain && round > 0)
            *final = CHEBARB_FINAL_DATA;
    }
    /* At a singular end the work grows like the fourth power of the accuracy: too fast to hunt for
       the error of a polynomial that may be exact. */
    if (!*final && (missing > 0 || (sturm_has_singular_end(r->form) &&
                                    (job->opt->degree < 0 || r->bits > SINGULAR_BITS))))
        *final = CHEBARB_FINAL_LIMIT;
    if (!status && !has_models)
        return chebarb_fail(job->why, is_uncertain ? CHEBARB_CAUSE_UNCERTAIN : CHEBARB_CAUSE_METHOD,
                            "the eigenfunction of index %ld was not enclosed; its eigenvalue may "
                            "lie too near another",
                            (long) r->bracket->index);
    return status;
}

static int
is_pinned_to_zero(const sturm_end * end)
{
    return end->kind == STURM_REGULAR && arb_expr_is_zero(end->weights + STURM_ON_Z) &&
           arb_expr_is_zero(end->weights + STURM_ON_SLOPE);
}

static chebarb_status
list_functions(chebarb_result_t res, const sturm_form * form, slong unknowns,
               const chebarb_job_t job)
{
    const slong order = !job->opt->derivatives ? 0 : form->is_system ? 1 : 2;
    int may_jump = 0;

    chebarb_result_reset(res, CHEBARB_METHOD_TAYLOR);
    for (slong j = 0; j < unknowns; j++)
        for (slong d = 0; d <= order; d++)
            chebarb_result_append(res, j, d);
    res->functions->zero_at_a = is_pinned_to_zero(form->ends);
    res->functions->zero_at_b = is_pinned_to_zero(form->ends + 1);
    for (int k = 0; k < STURM_COEFFICIENTS; k++)
        may_jump |= order > 0 && breaks_may_jump(form->f + k);
    if (may_jump || (res->length > 1 && sturm_has_singular_end(form)))
        return chebarb_fail(job->why, CHEBARB_CAUSE_METHOD,
                            "with %s, only the eigenfunction itself is found, and no derivative",
                            may_jump ? "a jump" : "a singular end");
    return CHEBARB_SUCCESS;
}

static chebarb_status
find_functions(chebarb_spectrum_t res, const sturm_form * form, sturm_bracket * b, slong unknowns,
               const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;
    chebarb_result_t one;

    chebarb_result_init(one);
    res->has_window = form->ends[0].kind == STURM_INFINITE || form->ends[1].kind == STURM_INFINITE;
    arb_expr_set(res->a, form->a);
    arb_expr_set(res->b, form->b);
    for (slong i = 0; i < res->length && !status; i++)
    {
        refiner r = {form, b + i, 0};

        if (!(status = list_functions(one, form, unknowns, job)) &&
            !(status = chebarb_drive(one, refine, &r, NULL, job)))
            chebarb_spectrum_take_functions(res, i, one);
    }
    chebarb_result_clear(one);
    return status;
}

chebarb_status
chebarb_sturm_eigenfunctions(chebarb_spectrum_t res, chebarb_reason_t why,
                             const chebarb_eigen_t problem, slong first, slong last,
                             const arb_expr_struct * window, const chebarb_options_t opt)
{
    chebarb_job_t job;
    sturm_form form;
    chebarb_status status = sturm_begin(&form, job, why, problem, first, last, window, opt);

    chebarb_spectrum_reset(res, CHEBARB_METHOD_TAYLOR);
    if (!status)
    {
        sturm_bracket * b = sturm_list(&status, res, &form, first, last, job);

        if (!status && window == NULL)
            sturm_guess_window(&form, b + last - first, job);
        if (!status && !(status = arb_expr_verify_interval(why, form.a, form.b)))
            status = find_functions(res, &form, b, problem->hidden > 0 ? 1 : problem->ode->unknowns,
                                    job);
        sturm_brackets_clear(b, last - first + 1);
    }
    if (status && res->length > 0)
        chebarb_spectrum_reset(res, CHEBARB_METHOD_TAYLOR);
    sturm_form_clear(&form);
    return status;
}
