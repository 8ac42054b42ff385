#include "arb_nlode/program.h"

#define NO_STEP WORD(-1)

typedef struct
{
    nlode_program_struct * program;
    expr_listing list;
    slong *steps, *reciprocals; /* of each subexpression, once they are needed */
} compiler_struct;

void
nlode_program_init(nlode_program_t program)
{
    *program = (nlode_program_struct){.steps = NULL};
}

void
nlode_program_clear(nlode_program_t program)
{
    for (slong s = 0; s < program->length; s++)
        arb_expr_clear(program->steps[s].f);
    flint_free(program->steps);
    flint_free(program->values);
    flint_free(program->partials);
}

slong
nlode_list_variables(slong ** res, const arb_expr_t f)
{
    expr_listing list;
    slong count = 0;

    arb_expr_listing_init(&list, f);
    *res = flint_malloc(list.length * sizeof(slong));
    for (slong k = 0; k < list.length; k++)
        if (list.steps[k].node->op == EXPR_OTHER_VARIABLE)
            (*res)[count++] = list.steps[k].node->last_variable;
    arb_expr_listing_clear(&list);
    return count;
}

static slong
emit(nlode_program_t program, nlode_op op, slong left, slong right, const arb_expr_struct * f)
{
    nlode_step step = {.op = op, .left = left, .right = right};

    if (f != NULL)
        arb_expr_set(step.f, f);
    program->steps = arb_lode_grown(program->steps, program->length, sizeof step);
    program->steps[program->length] = step;
    return program->length++;
}

static int
is_data(const compiler_struct * c, slong k)
{
    return c->list.steps[k].node->last_variable == 0;
}

/* A subexpression in x alone is one step, however it is built. */
static slong
step_of(compiler_struct * c, slong k)
{
    if (c->steps[k] == NO_STEP)
        c->steps[k] = emit(c->program, STEP_DATA, 0, 0, &c->list.steps[k].expr);
    return c->steps[k];
}

static slong
power(nlode_program_t program, slong base, ulong n)
{
    slong res = base;

    for (slong bit = (slong) FLINT_BIT_COUNT(n) - 2; bit >= 0; bit--)
    {
        res = emit(program, STEP_MUL, res, res, NULL);
        if ((n >> bit) & 1)
            res = emit(program, STEP_MUL, res, base, NULL);
    }
    return res;
}

/* 1 / u^n is taken as (1 / u)^n, so that a quotient and its derivatives share one division. */
static slong
reciprocal_of(compiler_struct * c, slong k)
{
    const expr_step * step = c->list.steps + k;
    arb_expr_t f;

    if (c->reciprocals[k] != NO_STEP)
        return c->reciprocals[k];
    arb_expr_init(f);
    if (is_data(c, k))
    {
        arb_expr_formula(f, "1/x", &step->expr, 1);
        c->reciprocals[k] = emit(c->program, STEP_DATA, 0, 0, f);
    }
    else if (step->node->op == EXPR_POW_UI && step->node->exponent > 0)
        c->reciprocals[k] =
            power(c->program, reciprocal_of(c, step->args[0]), step->node->exponent);
    else
    {
        arb_expr_set_variable(f);
        arb_expr_formula(f, "1/x", f, 1);
        c->reciprocals[k] = emit(c->program, STEP_APPLY, c->steps[k], 0, f);
    }
    arb_expr_clear(f);
    return c->reciprocals[k];
}

/* Any other operation is a function of its one argument that is not constant. */
static slong
application(compiler_struct * c, const expr_step * step)
{
    arb_expr_struct args[EXPR_MAX_ARGS];
    slong inner = NO_STEP, varying = 0;
    arb_expr_t x, f;

    arb_expr_init(x);
    arb_expr_init(f);
    arb_expr_set_variable(x);
    for (int j = 0; j < step->node->count; j++)
    {
        args[j] = step->node->args[j];
        if (arb_expr_is_constant(args + j))
            continue;
        args[j] = *x;
        inner = c->steps[step->args[j]];
        varying++;
    }
    arb_expr_rebuild(f, step->node, args);

    const slong res = varying == 1 ? emit(c->program, STEP_APPLY, inner, 0, f) : NO_STEP;

    arb_expr_clear(x);
    arb_expr_clear(f);
    return res;
}

static slong
selection(compiler_struct * c, const slong * args)
{
    const slong test = step_of(c, args[0]), left = step_of(c, args[1]), right = step_of(c, args[2]);
    const slong res = emit(c->program, STEP_SELECT, left, right, NULL);

    c->program->steps[res].test = test;
    return res;
}

static slong
translate(compiler_struct * c, const expr_step * step)
{
    const expr_node * node = step->node;
    const slong * args = step->args;

    if (node->op == EXPR_OTHER_VARIABLE)
        return emit(c->program, STEP_INPUT, node->last_variable - 1, 0, NULL);
    if (node->op == EXPR_SELECT)
        return selection(c, args);
    if (node->op == EXPR_NEG)
        return emit(c->program, STEP_SUB, emit(c->program, STEP_DATA, 0, 0, NULL),
                    c->steps[args[0]], NULL);
    if (node->op == EXPR_POW_UI && node->exponent > 0)
        return power(c->program, c->steps[args[0]], node->exponent);
    if (node->op != EXPR_ADD && node->op != EXPR_SUB && node->op != EXPR_MUL &&
        node->op != EXPR_DIV)
        return application(c, step);

    const slong left = step_of(c, args[0]);
    const slong right = node->op == EXPR_DIV ? reciprocal_of(c, args[1]) : step_of(c, args[1]);

    return emit(c->program,
                node->op == EXPR_ADD   ? STEP_ADD
                : node->op == EXPR_SUB ? STEP_SUB
                                       : STEP_MUL,
                left, right, NULL);
}

/* Appends f to a chain of sums that is never simplified, so that one listing holds them all. */
static void
chain_append(arb_expr_t chain, const arb_expr_t f)
{
    const arb_expr_struct args[] = {*chain, *f};

    arb_expr_install(chain, arb_expr_node_new(EXPR_ADD, args, 2));
}

static chebarb_status
append_partials(nlode_program_t program, arb_expr_t chain, chebarb_reason_t why, slong function,
                const arb_expr_t f)
{
    chebarb_status status = CHEBARB_SUCCESS;
    slong * variables;
    const slong count = nlode_list_variables(&variables, f);
    arb_expr_t partial;

    arb_expr_init(partial);
    for (slong i = 0; i < count && status == CHEBARB_SUCCESS; i++)
    {
        status = arb_expr_derivative(partial, why, f, variables[i]);
        chain_append(chain, partial);
        program->partials =
            arb_lode_grown(program->partials, program->num_partials, sizeof(nlode_partial));
        program->partials[program->num_partials++] =
            (nlode_partial){.function = function, .input = variables[i] - 1};
    }
    arb_expr_clear(partial);
    flint_free(variables);
    return status;
}

/* Translates the chain's terms in order. Returns 0 at an operation that has no step. */
static int
translate_chain(nlode_program_t program, const arb_expr_t chain)
{
    const slong count = program->num_values + program->num_partials;
    compiler_struct c = {.program = program};
    int known = 1;

    arb_expr_listing_init(&c.list, chain);
    c.steps = flint_malloc((2 * c.list.length + count) * sizeof(slong));
    c.reciprocals = c.steps + c.list.length;

    slong * links = c.reciprocals + c.list.length;

    for (slong k = 0; k < 2 * c.list.length; k++)
        c.steps[k] = NO_STEP;
    for (slong i = count - 1, k = c.list.length - 1; i >= 0; k = c.list.steps[k].args[0])
        links[i--] = k;
    for (slong i = 0, k = 0; i < count && known; k++)
    {
        if (k != links[i])
        {
            if (!is_data(&c, k))
                known = (c.steps[k] = translate(&c, c.list.steps + k)) != NO_STEP;
            continue;
        }

        const slong step = step_of(&c, c.list.steps[k].args[1]);

        if (i < program->num_values)
            program->values[i] = step;
        else
            program->partials[i - program->num_values].step = step;
        i++;
    }
    flint_free(c.steps);
    arb_expr_listing_clear(&c.list);
    return known;
}

chebarb_status
nlode_program_compile(nlode_program_t program, chebarb_reason_t why,
                      const arb_expr_struct * functions, slong count)
{
    chebarb_status status = CHEBARB_SUCCESS;
    arb_expr_t chain;
    arb_t mark;

    /* The chain starts at a ball of its own, so that no link is built like a subexpression. */
    arb_expr_init(chain);
    arb_init(mark);
    mag_one(arb_radref(mark));
    arb_expr_set_arb(chain, mark);
    program->values = flint_malloc((count + 1) * sizeof(slong));
    program->num_values = count;
    for (slong i = 0; i < count; i++)
        chain_append(chain, functions + i);
    for (slong i = 0; i < count && status == CHEBARB_SUCCESS; i++)
        status = append_partials(program, chain, why, i, functions + i);
    if (status == CHEBARB_SUCCESS && !translate_chain(program, chain))
        status = chebarb_fail(why, CHEBARB_CAUSE_METHOD,
                              "an unknown occurs in a function of several varying arguments; "
                              "write that function in terms of others");
    arb_expr_clear(chain);
    arb_clear(mark);
    return status;
}
