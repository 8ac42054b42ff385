/* Parts the terms of a relation; see doc/proofs/nonlinear.rst, "the problem". */

#include "arb_nlode/system.h"

/* Sums and products are taken apart this many times in one relation; what is left is a core. */
#define MAX_VISITS 4096

typedef struct
{
    nlode_relations * relations;
    arb_lode_struct * linear;
    slong row, visits;
} splitter_struct;

void
nlode_add_term(arb_lode_t ode, const nlode_relations * relations, slong row, slong input,
               const arb_expr_t coefficient, const arb_chebfun_struct * factor)
{
    const nlode_input * w = relations->inputs + input;

    if (relations->are_conditions)
        arb_lode_add_point_probe(ode, row, w->unknown, w->derivative, coefficient, w->point);
    else
        _arb_lode_append_term(ode, row, w->unknown, w->derivative, coefficient, factor);
}

static int
is_known(const arb_expr_t f)
{
    return arb_expr_root(f)->last_variable == 0;
}

static void
add_known(splitter_struct * s, const arb_expr_t coefficient, const arb_expr_t f)
{
    arb_expr_t term = {{NULL}};

    if (arb_expr_is_zero(f))
        return;
    arb_expr_mul(term, coefficient, f);
    arb_expr_neg(term, term);
    if (s->relations->are_conditions)
        arb_expr_add(s->linear->values + s->row, s->linear->values + s->row, term);
    else
        arb_lode_add_rhs(s->linear, s->row, term);
    arb_expr_clear(term);
}

/* A constant coefficient becomes part of the core, and cores with the same coefficient add up. */
static void
add_core(splitter_struct * s, const arb_expr_t coefficient, const arb_expr_t f)
{
    nlode_relations * r = s->relations;
    nlode_core core = {s->row, {arb_lode_shared(coefficient)}, {arb_lode_shared(f)}};

    if (arb_expr_is_constant(coefficient))
    {
        arb_expr_mul(core.f, coefficient, f);
        arb_expr_set_si(core.coefficient, 1);
    }
    for (slong i = r->num_cores - 1; i >= 0 && r->cores[i].row == s->row; i--)
        if (arb_expr_equal(r->cores[i].coefficient, core.coefficient))
        {
            arb_expr_add(r->cores[i].f, r->cores[i].f, core.f);
            arb_expr_clear(core.coefficient);
            arb_expr_clear(core.f);
            return;
        }
    r->cores = arb_lode_grown(r->cores, r->num_cores, sizeof core);
    r->cores[r->num_cores++] = core;
}

/* The multiples of a node's two operands that add up to it times the coefficient. Returns 0 if it
   is no such sum. An operand that takes no part keeps the multiple 0. */
static int
distribute(arb_expr_struct * multiples, const expr_node * node, const arb_expr_t coefficient)
{
    const arb_expr_struct * args = node->args;
    const arb_expr_t zero = {{NULL}};

    if (node->op == EXPR_NEG)
        arb_expr_neg(multiples, coefficient);
    else if (node->op == EXPR_ADD || node->op == EXPR_SUB)
    {
        arb_expr_set(multiples, coefficient);
        (node->op == EXPR_ADD ? arb_expr_set : arb_expr_neg)(multiples + 1, coefficient);
    }
    else if (node->op == EXPR_MUL && is_known(args))
        arb_expr_mul(multiples + 1, coefficient, args);
    else if ((node->op == EXPR_MUL || node->op == EXPR_DIV) && is_known(args + 1))
        (node->op == EXPR_MUL ? arb_expr_mul : arb_expr_div)(multiples, coefficient, args + 1);
    else if (node->op == EXPR_SELECT && is_known(args) && arb_expr_root(args + 1)->total &&
             arb_expr_root(args + 2)->total)
    {
        arb_expr_select(multiples + 1, args, coefficient, zero);
        arb_expr_select(multiples + 2, args, zero, coefficient);
    }
    else
        return 0;
    return 1;
}

/* Moves a known factor out of a product of unknowns, as in x y y'; returns 0 if there is none. */
static int
factor_out(arb_expr_t coefficient, arb_expr_t f, slong * visits)
{
    const expr_node * node = arb_expr_root(f);

    if (is_known(f))
    {
        if (arb_expr_is_constant(f))
            return 0;
        arb_expr_swap(coefficient, f);
        arb_expr_set_si(f, 1);
        return 1;
    }
    if ((node->op != EXPR_MUL && node->op != EXPR_DIV) || ++*visits > MAX_VISITS)
        return 0;

    void (*const operation)(arb_expr_t, const arb_expr_t, const arb_expr_t) =
        node->op == EXPR_MUL ? arb_expr_mul : arb_expr_div;
    arb_expr_struct parts[2] = {arb_lode_shared(node->args), arb_lode_shared(node->args + 1)};
    arb_expr_struct known[2] = {{NULL}};
    int found = 0;

    for (int j = 0; j < 2; j++)
    {
        arb_expr_set_si(known + j, 1);
        found |= factor_out(known + j, parts + j, visits);
    }
    if (found)
    {
        operation(coefficient, known, known + 1);
        operation(f, parts, parts + 1);
    }
    for (int j = 0; j < 2; j++)
    {
        arb_expr_clear(known + j);
        arb_expr_clear(parts + j);
    }
    return found;
}

static void
split(splitter_struct * s, const arb_expr_t coefficient, const arb_expr_t f)
{
    const expr_node * node = arb_expr_root(f);
    arb_expr_struct multiples[EXPR_MAX_ARGS] = {{NULL}};

    if (is_known(f))
        add_known(s, coefficient, f);
    else if (expr_is_variable(node))
        nlode_add_term(s->linear, s->relations, s->row, node->last_variable - 1, coefficient, NULL);
    else if (++s->visits <= MAX_VISITS && distribute(multiples, node, coefficient))
    {
        for (int j = 0; j < node->count; j++)
            if (!arb_expr_is_zero(multiples + j))
                split(s, multiples + j, node->args + j);
    }
    else
    {
        arb_expr_set_si(multiples, 1);
        arb_expr_set(multiples + 1, f);
        factor_out(multiples, multiples + 1, &s->visits);
        arb_expr_mul(multiples, multiples, coefficient);
        add_core(s, multiples, multiples + 1);
    }
    for (int j = 0; j < EXPR_MAX_ARGS; j++)
        arb_expr_clear(multiples + j);
}

chebarb_status
nlode_split(nlode_relations * relations, arb_lode_t linear, chebarb_reason_t why)
{
    arb_expr_t one = {{NULL}};

    arb_expr_set_si(one, 1);
    for (slong i = 0; i < relations->num_rows; i++)
    {
        nlode_join_branches(relations->residuals + i);
        split(&(splitter_struct){relations, linear, i, 0}, one, relations->residuals + i);
    }
    arb_expr_clear(one);

    arb_expr_struct * functions = flint_malloc((relations->num_cores + 1) * sizeof *functions);

    for (slong i = 0; i < relations->num_cores; i++)
        functions[i] = *relations->cores[i].f;

    const chebarb_status status =
        nlode_program_compile(relations->program, why, functions, relations->num_cores);

    for (slong s = 0; s < relations->program->length; s++)
        if (relations->program->steps[s].op == STEP_INPUT)
            relations->inputs[relations->program->steps[s].left].is_active = 1;
    flint_free(functions);
    return status;
}
