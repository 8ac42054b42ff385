#include <math.h>
#include "arb_nlode/guess/collocation.h"

static double
reciprocal(double x)
{
    return 1 / x;
}

static double (*find_kernel(const arb_expr_t f))(double)
{
    static const struct
    {
        const char * name;
        double (*kernel)(double);
    } kernels[] = {{"exp", exp},   {"log", log},   {"sqrt", sqrt}, {"sin", sin},
                   {"cos", cos},   {"tan", tan},   {"atan", atan}, {"sinh", sinh},
                   {"cosh", cosh}, {"tanh", tanh}, {"abs", fabs}};
    const expr_node * node = arb_expr_root(f);

    if (node->count == 0 || !expr_is_variable(arb_expr_root(node->args + node->count - 1)))
        return NULL;
    if (node->op == EXPR_DIV && expr_is_one(node->args))
        return reciprocal;
    for (size_t i = 0; i < sizeof kernels / sizeof *kernels; i++)
        if (node->op == EXPR_APPLY && strcmp(node->function->name, kernels[i].name) == 0)
            return kernels[i].kernel;
    return NULL;
}

chebarb_status
nlode_evaluator_init(nlode_evaluator * e, chebarb_reason_t why, const nlode_relations * relations,
                     slong prec)
{
    nlode_program_init(e->program);

    const chebarb_status status =
        nlode_program_compile(e->program, why, relations->residuals, relations->num_rows);
    const slong length = e->program->length;

    e->prec = prec;
    e->num_data = 0;
    e->plans = flint_calloc(length + 1, sizeof *e->plans);
    e->kernels = flint_calloc(length + 1, sizeof *e->kernels);
    e->values = flint_calloc(length + 1, sizeof(double));
    e->data = flint_calloc(length + 1, sizeof(slong));
    e->balls = _arb_vec_init(length + 1);
    for (slong s = 0; s < length; s++)
    {
        const nlode_step * step = e->program->steps + s;

        if (step->op == STEP_DATA && arb_expr_is_constant(step->f))
        {
            arb_expr_get_arb(e->balls + s, step->f, prec);
            e->values[s] = arf_get_d(arb_midref(e->balls + s), ARF_RND_NEAR);
            mag_zero(arb_radref(e->balls + s));
        }
        else if (step->op == STEP_DATA || step->op == STEP_APPLY)
        {
            arb_expr_plan_init(e->plans + s, step->f, prec);
            if (step->op == STEP_DATA)
                e->data[e->num_data++] = s;
            else
                e->kernels[s] = find_kernel(step->f);
        }
    }
    return status;
}

void
nlode_evaluator_clear(nlode_evaluator * e)
{
    for (slong s = 0; s < e->program->length; s++)
        if (e->plans[s].tape != NULL)
            arb_expr_plan_clear(e->plans + s);
    _arb_vec_clear(e->balls, e->program->length + 1);
    flint_free(e->plans);
    flint_free(e->kernels);
    flint_free(e->values);
    flint_free(e->data);
    nlode_program_clear(e->program);
}

static double
plan_value(nlode_evaluator * e, slong s, const arb_t x)
{
    arb_expr_plan_evaluate(e->balls + s, e->plans + s, x);
    return arb_is_finite(e->balls + s) ? arf_get_d(arb_midref(e->balls + s), ARF_RND_NEAR) : NAN;
}

void
nlode_evaluate_data(double * res, nlode_evaluator * e, const arb_t x)
{
    for (slong i = 0; i < e->num_data; i++)
        res[i] = plan_value(e, e->data[i], x);
}

static double
apply(nlode_evaluator * e, slong s, double x)
{
    arb_ptr spare = e->balls + e->program->length;

    if (e->kernels[s] != NULL)
        return e->kernels[s](x);
    arb_set_d(spare, x);
    return isfinite(x) ? plan_value(e, s, spare) : NAN;
}

int
nlode_evaluate(nlode_evaluator * e, const double * data, const double * inputs)
{
    const nlode_program_struct * program = e->program;
    double * v = e->values;
    int finite = 1;

    for (slong i = 0; i < e->num_data; i++)
        v[e->data[i]] = data[i];
    for (slong s = 0; s < program->length; s++)
    {
        const nlode_step * step = program->steps + s;

        switch (step->op)
        {
            case STEP_DATA:
                break;
            case STEP_INPUT:
                v[s] = inputs[step->left];
                break;
            case STEP_ADD:
                v[s] = v[step->left] + v[step->right];
                break;
            case STEP_SUB:
                v[s] = v[step->left] - v[step->right];
                break;
            case STEP_MUL:
                v[s] = v[step->left] * v[step->right];
                break;
            case STEP_APPLY:
                v[s] = apply(e, s, v[step->left]);
                break;
            case STEP_SELECT:
                v[s] = v[v[step->test] > 0 ? step->left : step->right];
                break;
        }
    }
    for (slong i = 0; i < program->num_values; i++)
        finite &= isfinite(v[program->values[i]]) != 0;
    /* At a kink, or at the edge of a domain, any slope will do. */
    for (slong i = 0; i < program->num_partials; i++)
        if (!isfinite(v[program->partials[i].step]))
            v[program->partials[i].step] = 0;
    return finite;
}

int
nlode_evaluate_balls(nlode_evaluator * e, const arb_t x, arb_srcptr inputs)
{
    const nlode_program_struct * program = e->program;
    arb_ptr v = e->balls;
    int finite = 1;

    for (slong s = 0; s < program->length; s++)
    {
        const nlode_step * step = program->steps + s;

        if (step->op == STEP_INPUT)
            arb_set(v + s, inputs + step->left);
        else if (step->op == STEP_SELECT)
            arb_set(v + s, v + (arb_is_positive(v + step->test) ? step->left : step->right));
        else if (e->plans[s].tape != NULL)
            arb_expr_plan_evaluate(v + s, e->plans + s, step->op == STEP_DATA ? x : v + step->left);
        else if (step->op != STEP_DATA)
            (step->op == STEP_ADD   ? arb_add
             : step->op == STEP_SUB ? arb_sub
                                    : arb_mul)(v + s, v + step->left, v + step->right, e->prec);
        if (arb_is_finite(v + s))
            mag_zero(arb_radref(v + s));
    }
    for (slong i = 0; i < program->num_values; i++)
        finite &= arb_is_finite(v + program->values[i]);
    return finite;
}
