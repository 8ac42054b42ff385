#include <stdarg.h>
#include "support/solutions.h"

#define TEXT_SIZE 200

typedef struct
{
    known_problem * problem;
    slong orders[KNOWN_UNKNOWNS];
    long amplitude[KNOWN_UNKNOWNS], rate[KNOWN_UNKNOWNS], frequency[KNOWN_UNKNOWNS];
    const char *a, *b;
} builder;

static void parse(arb_expr_t res, const char * format, ...) __attribute__((format(printf, 2, 3)));

static void
parse(arb_expr_t res, const char * format, ...)
{
    char text[4 * TEXT_SIZE];
    va_list args;

    va_start(args, format);
    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): started above */
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    known_expr(res, text);
}

static long
pick(flint_rand_t state, slong low, slong high)
{
    return (long) test_randrange(state, low, high);
}

/* The d-th derivative at x of the solution c exp(r x / 3) + sin(w x); d may be -1. */
static void
solution_at(arb_expr_t res, const builder * build, slong j, slong d, const char * x)
{
    const long r = build->rate[j], w = build->frequency[j];

    parse(res, "%ld*(%ld/3)^(%ld)*exp(%ld/3*(%s)) + %ld^(%ld)*sin(%ld*(%s) + %ld*pi/2)",
          build->amplitude[j], r, (long) d, r, x, w, (long) d, w, x, (long) d);
}

static void
random_coefficient(arb_expr_t res, flint_rand_t state, int leading, long size)
{
    const long c = pick(state, 1, 4);

    switch (n_randint(state, 4))
    {
        case 0:
            parse(res, "%ld*%ld/3", size, leading ? 3 + c : pick(state, -5, 5));
            break;
        case 1:
            parse(res, leading ? "%ld*(1 + x^2/%ld)" : "%ld*(x^2 - %ld*x)/5", size, c);
            break;
        case 2:
            parse(res, "%ld*(%d + x/(%ld + x^2))", size, 2 * leading, c);
            break;
        default:
            parse(res, "%ld*(%d + cos(%ld*x))", size, 2 * leading, c);
    }
}

/* Highest derivatives enter in a triangular pattern, so that their matrix is regular. */
static void
add_equation(const builder * build, flint_rand_t state, slong equation, slong own)
{
    arb_lode_struct * ode = build->problem->ode;
    const long stiffness = n_randint(state, 4) == 0 ? 12 : 1;
    arb_expr_t c, rhs;

    arb_expr_init(c);
    arb_expr_init(rhs);
    for (slong j = 0; j < ode->unknowns; j++)
        for (slong d = 0; d <= build->orders[j]; d++)
        {
            const int top = d == build->orders[j], leading = top && j == own;

            if (!leading && (n_randint(state, 2) || (top && j > own)))
                continue;
            random_coefficient(c, state, leading, top ? 1 : stiffness);
            arb_lode_add_term(ode, equation, j, d, c);
            arb_expr_mul(c, c, build->problem->exact[j] + d);
            arb_expr_add(rhs, rhs, c);
        }
    arb_lode_add_rhs(ode, equation, rhs);
    arb_expr_clear(c);
    arb_expr_clear(rhs);
}

static void
random_point(char * text, const builder * build, flint_rand_t state)
{
    const long twelfths = pick(state, -3, 15);

    if (twelfths <= 0 || twelfths >= 12)
        snprintf(text, TEXT_SIZE, "%s", twelfths <= 0 ? build->a : build->b);
    else
        snprintf(text, TEXT_SIZE, "%s + %ld/12*(%s - (%s))", build->a, twelfths, build->b,
                 build->a);
}

/* Adds a probe to the last condition: at x, or an integral if x is NULL. */
static void
add_probe(const builder * build, slong j, slong d, const arb_expr_t weight, const char * x)
{
    arb_lode_struct * ode = build->problem->ode;
    const slong condition = ode->num_conditions - 1;
    arb_expr_t value, other;

    arb_expr_init(value);
    arb_expr_init(other);
    if (x != NULL)
    {
        known_expr(other, x);
        arb_lode_add_point_probe(ode, condition, j, d, weight, other);
        solution_at(value, build, j, d, x);
    }
    else
    {
        arb_lode_add_integral_probe(ode, condition, j, d, weight);
        solution_at(value, build, j, d - 1, build->b);
        solution_at(other, build, j, d - 1, build->a);
        arb_expr_sub(value, value, other);
    }
    arb_expr_mul(value, value, weight);
    arb_expr_add(ode->values + condition, ode->values + condition, value);
    arb_expr_clear(value);
    arb_expr_clear(other);
}

/* Each condition has its own component, and maybe a second probe whose irrational weight keeps the
   conditions independent. */
static void
add_conditions(const builder * build, flint_rand_t state)
{
    arb_lode_struct * ode = build->problem->ode;
    const int initial = (int) n_randint(state, 2);
    char x[TEXT_SIZE];
    arb_expr_t weight;

    arb_expr_init(weight);
    random_point(x, build, state);
    for (slong j = 0; j < ode->unknowns; j++)
        for (slong d = 0; d < build->orders[j]; d++)
        {
            const slong other = pick(state, 0, ode->unknowns - 1);

            arb_expr_set_si(weight, 0);
            arb_lode_add_condition(ode, weight);
            arb_expr_set_si(weight, 1);
            add_probe(build, j, d, weight, x);
            if (!initial)
                random_point(x, build, state);
            parse(weight, "%ld/exp(3)", pick(state, -3, 3));
            if (n_randint(state, 2))
                add_probe(build, other, pick(state, 0, build->orders[other] - initial), weight,
                          initial || n_randint(state, 2) ? x : NULL);
        }
    arb_expr_clear(weight);
}

void
known_problem_init(known_problem * problem, flint_rand_t state)
{
    static const char * const ends[][2] = {
        {"-1", "1"}, {"0", "pi"}, {"-1/3", "2.1"}, {"-sqrt(2)", "0"}};
    const slong n = pick(state, 1, KNOWN_UNKNOWNS), interval = pick(state, 0, 3),
                turn = pick(state, 0, 2);
    builder build = {.problem = problem, .a = ends[interval][0], .b = ends[interval][1]};

    arb_lode_init(problem->ode, n);
    known_expr(problem->ode->a, build.a);
    known_expr(problem->ode->b, build.b);
    for (slong j = 0; j < KNOWN_UNKNOWNS; j++)
    {
        build.orders[j] = pick(state, 1, n == 1 ? KNOWN_ORDER : KNOWN_ORDER - 1);
        build.amplitude[j] = pick(state, 1, 9);
        build.rate[j] = 2 * pick(state, -4, 3) + 1;
        build.frequency[j] = pick(state, 1, 6);
        for (slong d = 0; d < KNOWN_ORDER + 2; d++)
        {
            arb_expr_init(problem->exact[j] + d);
            solution_at(problem->exact[j] + d, &build, j, d, "x");
        }
    }
    for (slong i = 0; i < n; i++)
        add_equation(&build, state, i, (i + turn) % n);
    add_conditions(&build, state);
}

void
known_problem_clear(known_problem * problem)
{
    arb_lode_clear(problem->ode);
    for (slong j = 0; j < KNOWN_UNKNOWNS; j++)
        for (slong d = 0; d < KNOWN_ORDER + 2; d++)
            arb_expr_clear(problem->exact[j] + d);
}
