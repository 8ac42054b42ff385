/* Proves that an expression has no jump inside the interval, so that its derivative holds no delta;
   see doc/proofs/reading.rst, "no jump". */

#include "problem/reader.h"

#define PREC 128

/* The most cells, and halvings of the interval, that one proof by enclosures may take. */
#define MAX_CELLS 512
#define MAX_DEPTH 64

/* Whether the node is analytic wherever its arguments are, but for poles if it is a quotient or a
   function with poles, inside any interval on which it is defined. */
static int
keeps_meromorphic(const expr_node * node)
{
    const expr_node * last = arb_expr_root(node->args + FLINT_MAX(node->count - 1, 0));

    switch (node->op)
    {
        case EXPR_VARIABLE:
        case EXPR_OTHER_VARIABLE:
        case EXPR_NEG:
        case EXPR_ADD:
        case EXPR_SUB:
        case EXPR_MUL:
        case EXPR_DIV:
        case EXPR_POW_UI:
            return 1;
        case EXPR_POW:
            return arb_expr_degree(node->args) == 1;
        case EXPR_APPLY:
            if (node->function->domain == EXPR_SEGMENT || node->function->domain == EXPR_ORDER)
                return last->degree == 1;
            return last->total &&
                   (node->function->domain == EXPR_ENTIRE || node->function->domain == EXPR_POLES ||
                    node->function->domain == EXPR_STRIP);
        default:
            return 0;
    }
}

/* Whether the node's argument is complex, and may cross a cut. */
static int
may_cross_cut(const expr_node * node)
{
    const int has_cut =
        node->op == EXPR_POW || (node->op == EXPR_APPLY && node->function->domain != EXPR_ENTIRE &&
                                 node->function->domain != EXPR_POLES);

    if (!has_cut)
        return 0;

    const arb_expr_struct * argument = node->args + (node->op == EXPR_POW ? 0 : node->count - 1);

    return arb_expr_depends_on(argument, VARIABLE_I) &&
           (arb_expr_depends_on(argument, VARIABLE_X) || !chebarb_is_known(argument));
}

/* NULL if the step is continuous wherever it and its arguments are defined and those are. If not,
   what must stay constant to make it so. */
static const arb_expr_struct *
switch_of(const expr_step * step)
{
    const expr_node * node = step->node;

    if (node->op == EXPR_SELECT ||
        (node->op == EXPR_APPLY && node->function->continuity != EXPR_CONTINUOUS))
        return &step->expr;
    return NULL;
}

typedef struct
{
    arb_expr_plan_t plan;
    const chebarb_problem_struct * problem;
    int must_be_constant;
    slong cells;
} cover;

static int
holds_between(cover * c, const fmpq_t lo, const fmpq_t hi, int depth)
{
    arb_t range;
    fmpq_t middle;

    arb_init(range);
    fmpq_init(middle);
    arb_expr_range_between(range, c->plan, c->problem->a, c->problem->b, lo, hi, PREC);
    fmpq_add(middle, lo, hi);
    fmpq_div_2exp(middle, middle, 1);

    const int holds =
        (arb_is_finite(range) && (!c->must_be_constant || arb_is_exact(range))) ||
        (depth < MAX_DEPTH && (c->cells += 2) < MAX_CELLS &&
         holds_between(c, lo, middle, depth + 1) && holds_between(c, middle, hi, depth + 1));

    arb_clear(range);
    fmpq_clear(middle);
    return holds;
}

/* Whether the values at the interval's ends are proved to differ. */
static int
ends_differ(cover * c)
{
    const fmpq ends[2] = {{0, 1}, {1, 1}};
    arb_ptr values = _arb_vec_init(2);

    for (int i = 0; i < 2; i++)
        arb_expr_range_between(values + i, c->plan, c->problem->a, c->problem->b, ends + i,
                               ends + i, PREC);

    const int differ = !arb_overlaps(values, values + 1);

    _arb_vec_clear(values, 2);
    return differ;
}

/* Whether f is defined, or else constant, on the closed interval. */
static int
holds_throughout(const arb_expr_t f, const chebarb_problem_struct * problem, int must_be_constant)
{
    const fmpq zero = {0, 1}, one = {1, 1};
    cover c = {.problem = problem, .must_be_constant = must_be_constant};

    if (arb_expr_is_constant(f) || (arb_expr_root(f)->total && !must_be_constant))
        return 1;
    if (problem == NULL || problem->a_is_infinite || problem->b_is_infinite ||
        arb_expr_root(f)->last_variable != VARIABLE_X)
        return 0;
    arb_expr_plan_init(c.plan, f, PREC);

    const int holds = !(must_be_constant && ends_differ(&c)) && holds_between(&c, &zero, &one, 0);

    arb_expr_plan_clear(c.plan);
    return holds;
}

/* For a step that holds another variable than x: its parts in x alone are defined throughout, and
   so is its reciprocal if a divisor holds x. */
static int
has_defined_parts(const expr_node * node, const chebarb_problem_struct * problem)
{
    int defined = 1;

    for (int j = 0; j < node->count && defined; j++)
    {
        arb_expr_t part;

        arb_expr_init(part);
        if (node->op == EXPR_DIV && j == 1 && arb_expr_depends_on(node->args + j, VARIABLE_X))
            arb_expr_formula(part, "1/x", node->args + j, 1);
        else if (arb_expr_root(node->args + j)->last_variable == VARIABLE_X)
            arb_expr_set(part, node->args + j);
        defined = holds_throughout(part, problem, 0);
        arb_expr_clear(part);
    }
    return defined;
}

int
chebarb_has_no_jump(const arb_expr_t f, const chebarb_problem_struct * problem)
{
    expr_listing list;
    const int is_complex = arb_expr_depends_on(f, VARIABLE_I);
    int meromorphic = 1, crosses = 0;

    arb_expr_listing_init(&list, f);

    const expr_step * end = list.steps + list.length;

    for (const expr_step * step = list.steps; step < end && !crosses; step++)
    {
        crosses = is_complex && may_cross_cut(step->node);
        meromorphic &= step->node->constant || keeps_meromorphic(step->node);
    }

    int continuous = !meromorphic && (arb_expr_root(f)->last_variable != VARIABLE_X ||
                                      holds_throughout(f, problem, 0));

    for (const expr_step * step = list.steps; step < end && continuous; step++)
        continuous =
            (switch_of(step) == NULL || holds_throughout(switch_of(step), problem, 1)) &&
            (step->node->last_variable == VARIABLE_X || has_defined_parts(step->node, problem));
    arb_expr_listing_clear(&list);
    return !crosses && (meromorphic || continuous);
}
