#include "problem/helpers.h"

void
problem_init_str(chebarb_problem_t problem, const char * text)
{
    chebarb_reason_t why;

    chebarb_problem_init(problem);
    CHECK_MSG(chebarb_problem_set_str(problem, why, text) == CHEBARB_SUCCESS, "%.200s: %ld:%ld: %s",
              text, (long) why->line, (long) why->column, why->message);
}

chebarb_reason_struct
refusal_of(const char * text, const char * words)
{
    chebarb_problem_t problem;
    chebarb_reason_t why;

    chebarb_problem_init(problem);
    CHECK_MSG(chebarb_problem_set_str(problem, why, text) == CHEBARB_INVALID, "%.200s", text);
    CHECK_MSG(strstr(why->message, words) != NULL, "%.200s: %s", text, why->message);
    CHECK(why->cause == CHEBARB_CAUSE_INPUT);
    chebarb_problem_clear(problem);
    return *why;
}

static int
agree_at(const arb_expr_t f, const arb_expr_t g, slong x)
{
    arb_t point, u, v;

    arb_init(point);
    arb_init(u);
    arb_init(v);
    arb_set_si(point, x);
    arb_expr_evaluate(u, f, point, 200);
    arb_expr_evaluate(v, g, point, 200);

    const int agree = arb_expr_is_uncertain(g)
                          ? arb_equal(u, v)
                          : arb_overlaps(u, v) && arb_rel_accuracy_bits(u) > 100 &&
                                arb_rel_accuracy_bits(v) > 100;

    arb_clear(point);
    arb_clear(u);
    arb_clear(v);
    return agree;
}

int
has_value(const arb_expr_t f, slong x, const char * expected)
{
    arb_expr_t g;

    arb_expr_init(g);
    CHECK_MSG(chebarb_problem_read_constant(g, NULL, NULL, expected) == CHEBARB_SUCCESS, "%s",
              expected);

    const int agree = agree_at(f, g, x);

    arb_expr_clear(g);
    return agree;
}

static int
agree(const arb_expr_t f, const arb_expr_t g)
{
    return agree_at(f, g, 3) && agree_at(f, g, 7);
}

static int
same_ode(const arb_lode_t p, const arb_lode_t q)
{
    int same = p->num_terms == q->num_terms && p->num_probes == q->num_probes &&
               p->num_conditions == q->num_conditions;

    for (slong i = 0; same && i < p->num_terms; i++)
    {
        const arb_lode_term_struct *s = p->terms + i, *t = q->terms + i;

        same = s->equation == t->equation && s->unknown == t->unknown &&
               s->derivative == t->derivative && agree(s->coefficient, t->coefficient);
    }
    for (slong i = 0; same && i < p->num_probes; i++)
    {
        const arb_lode_probe_struct *s = p->probes + i, *t = q->probes + i;

        same = s->condition == t->condition && s->unknown == t->unknown &&
               s->derivative == t->derivative && s->is_integral == t->is_integral &&
               agree(s->weight, t->weight) && agree(s->point, t->point);
    }
    for (slong i = 0; same && i < p->num_conditions; i++)
        same = agree(p->values + i, q->values + i);
    return same;
}

int
same_problem(const chebarb_problem_t p, const chebarb_problem_t q)
{
    int same = p->is_explicit == q->is_explicit && p->num_names == q->num_names &&
               strcmp(p->variable, q->variable) == 0 && agree(p->a, q->a) && agree(p->b, q->b) &&
               agree(p->f, q->f) && same_ode(p->ode, q->ode);

    for (slong j = 0; same && j < p->num_names; j++)
        same = strcmp(p->names[j], q->names[j]) == 0;
    return same;
}
