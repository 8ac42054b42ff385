#include "problem/helpers.h"
#include "problem/system.h"

#define UNKNOWNS 3
#define ORDERS 3

/* Appends " + (c + d*x)*NAME'", in one of several ways, on either side of an equation. */
static void
append_term(chebarb_text_t side, slong c, slong d, slong unknown, slong order, flint_rand_t state)
{
    const int primes = (int) order;

    if (n_randint(state, 2))
        chebarb_text_printf(side, " + (%ld + %ld*t)*u%ld%.*s", (long) c, (long) d, (long) unknown,
                            primes, "''");
    else
        chebarb_text_printf(side, " - u%ld%.*s(t)*(%ld - %ldt)/2", (long) unknown, primes, "''",
                            (long) (-2 * c), (long) (2 * d));
}

/* Each coefficient of a random system is the sum of the terms written for it. */
static void
check_system(flint_rand_t state)
{
    slong sums[UNKNOWNS][UNKNOWNS][ORDERS] = {0}, nonzero = 0; /* at t = 1000 */
    chebarb_problem_t p;
    chebarb_text_t text;
    char value[32];

    chebarb_text_init(text);
    chebarb_text_append(text, "u0(0) = u1(0) = u2(0) = u0'(0) = u1'(0) = u2'(0) = 1; t in [0, 1]");
    for (slong i = 0; i < UNKNOWNS; i++)
    {
        chebarb_text_printf(text, "\n1000000*u%ld''", (long) i);
        sums[i][i][2] = 1000000;
        for (slong sign = 1; sign >= -1; sign -= 2)
        {
            for (slong n = test_randrange(state, 0, 8); n > 0; n--)
            {
                const slong c = test_randrange(state, -9, 9), d = test_randrange(state, -9, 9);
                const slong j = test_randrange(state, 0, 2), k = test_randrange(state, 0, 2);

                append_term(text, c, d, j, k, state);
                sums[i][j][k] += sign * (c + 1000 * d);
            }
            chebarb_text_append(text, sign > 0 ? " = 0" : "");
        }
    }
    problem_init_str(p, text->chars);
    for (const arb_lode_term_struct * t = p->ode->terms; t < p->ode->terms + p->ode->num_terms; t++)
    {
        slong * sum = &sums[t->equation][t->unknown][t->derivative];

        snprintf(value, sizeof value, "%ld", (long) *sum);
        CHECK_MSG(has_value(t->coefficient, 1000, value), "%s", text->chars);
        *sum = 0;
    }
    for (int k = 0; k < UNKNOWNS * UNKNOWNS * ORDERS; k++)
        nonzero += sums[k / ORDERS / UNKNOWNS][k / ORDERS % UNKNOWNS][k % ORDERS] != 0;
    CHECK_MSG(nonzero == 0, "%s", text->chars);
    chebarb_problem_clear(p);
    flint_free(chebarb_text_finish(text));
}

static void
check_conditions(void)
{
    chebarb_problem_t p;

    problem_init_str(p, "nu in [-1, 2 * pi]; z' = x + nu; x' = 0\n"
                        "3 + z(1/2) = 2*x'(pi) + 10; 2*integral(nu*z') = [1 +/- 1/4]");

    const arb_lode_struct * ode = p->ode;
    const arb_lode_probe_struct * probe = ode->probes;

    CHECK(!p->is_explicit && strcmp(p->variable, "nu") == 0 && p->num_names == 2);
    CHECK(strcmp(p->names[0], "z") == 0 && strcmp(p->names[1], "x") == 0);
    CHECK(strcmp(p->a_text, "-1") == 0 && strcmp(p->b_text, "2 * pi") == 0);
    CHECK(has_value(ode->a, 0, "-1") && has_value(ode->b, 0, "2*pi"));
    CHECK(ode->terms[2].unknown == ARB_LODE_RHS && has_value(ode->terms[2].coefficient, 5, "5"));
    CHECK(ode->num_conditions == 2 && ode->num_probes == 3);
    CHECK(has_value(ode->values, 0, "7") && has_value(ode->values + 1, 0, "[1 +/- 0.25]"));
    CHECK(probe[0].unknown == 0 && probe[0].derivative == 0 && !probe[0].is_integral);
    CHECK(has_value(probe[0].weight, 0, "1") && has_value(probe[0].point, 0, "0.5"));
    CHECK(probe[1].unknown == 1 && probe[1].derivative == 1 && probe[1].condition == 0);
    CHECK(has_value(probe[1].weight, 0, "-2") && has_value(probe[1].point, 0, "pi"));
    CHECK(probe[2].is_integral && probe[2].derivative == 1 && has_value(probe[2].weight, 5, "10"));
    CHECK(arb_lode_verify(NULL, ode) == CHEBARB_SUCCESS);
    chebarb_problem_clear(p);
}

static void
check_candidates(void)
{
    chebarb_problem_t p;

    problem_init_str(p, "candidate v = 1 + x^2 within 1e-3; u' = v; v' = u; u(0) = v(0) = 1\n"
                        "candidate u' span [1/3, 1] = chebyshev(1, -pi,\n 0.25) within 2\n"
                        "candidate u' span [0, 1/3] = chebyshev(); x in [0, 1]");

    const chebarb_candidate_struct *u = p->candidates, *v = u + 1;

    CHECK(p->num_candidates == 2 && strstr(p->text, "candidate") == NULL);
    CHECK(u->unknown == 0 && u->derivative == 1 && u->length == 2);
    CHECK(fmpz_equal_si(fmpq_denref(u->pieces[0].end), 3) && fmpq_is_one(u->pieces[1].end));
    CHECK(u->pieces[0].length == 0 && !u->pieces[0].claimed);
    CHECK(u->pieces[1].length == 3 && has_value(u->pieces[1].coeffs + 1, 0, "-pi"));
    CHECK(u->pieces[1].claimed && has_value(u->pieces[1].within, 0, "2"));
    CHECK(v->unknown == 1 && v->derivative == 0 && has_value(v->pieces->poly, 3, "10"));
    CHECK(has_value(v->pieces->within, 0, "1/1000"));
    chebarb_problem_clear(p);
}

static void
check_settings(void)
{
    static const char text[] = "let eps = 1 # small\nlet b = 2*eps; let c = 3; b*x + c; x in [0,1]";
    static const char * const bad[][2] = {{"esp=1", "did you mean eps?"},
                                          {"x=1", "no \"let x\""},
                                          {"eps", "NAME=VALUE"},
                                          {"c=1; x", "NAME=VALUE"},
                                          {"", "NAME=VALUE"},
                                          {"c=1,5", "decimal comma"},
                                          {"c=c+1", "itself"},
                                          {"c=½", "U+00BD"}};
    const char * settings[] = {"c=0", "eps=1/4", "c=x^2"};
    chebarb_problem_t p;
    chebarb_reason_t why;

    chebarb_problem_init(p);
    CHECK(!chebarb_problem_read(p, why, text, strlen(text), settings, COUNT(settings)));
    CHECK(p->is_explicit && strcmp(p->names[0], "f") == 0 && has_value(p->f, 4, "18"));
    CHECK(strcmp(p->text, "let eps = 1/4\nlet b = 2*eps\nlet c = x^2\nb*x + c\nx in [0,1]\n") == 0);
    for (slong i = 0; i < COUNT(bad); i++)
    {
        settings[2] = bad[i][0];
        CHECK(chebarb_problem_read(p, why, text, strlen(text), settings, 3) == CHEBARB_INVALID);
        CHECK_MSG(strstr(why->message, bad[i][0]) && strstr(why->message, bad[i][1]), "%s",
                  why->message);
        CHECK(why->line == 0);
    }
    CHECK(chebarb_problem_read(p, why, NULL, 0, NULL, 0) == CHEBARB_INVALID);
    chebarb_problem_clear(p);
}

static void
check_kinds(void)
{
    chebarb_problem_t p;

    problem_init_str(p, "guess T = 6; unknown S, T; y'' = T*sin(y); y(0) = y'(1)^2; "
                        "integral(y^2) = S; guess y = 2*x; x in [0, 1]");

    const chebarb_system * s = p->system;

    CHECK(p->kind == CHEBARB_PROBLEM_NONLINEAR && p->num_names == 1);
    CHECK(s->equations.length == 1 && s->conditions.length == 2 && s->functions.items->order == 2);
    CHECK(s->constants.length == 2 && strcmp(s->constants.items[1].name, "T") == 0);
    CHECK(!s->constants.items[0].has_guess && has_value(s->constants.items[1].guess, 0, "6"));
    CHECK(s->functions.items->has_guess && has_value(s->functions.items->guess, 4, "8"));
    CHECK(!chebarb_problem_set_str(p, NULL, p->text) && p->system->constants.length == 2);

    CHECK(!chebarb_problem_set_str(p, NULL,
                                   "eigenvalue k; -y'' = k*y; y(0) = y(inf) = 0; x in [0, inf]"));
    CHECK(p->kind == CHEBARB_PROBLEM_EIGENVALUE && strcmp(p->eigenvalue, "k") == 0);
    CHECK(!p->a_is_infinite && p->b_is_infinite && p->ode->num_conditions == 1);
    CHECK(arb_expr_depends_on(p->ode->terms->coefficient, VARIABLE_EIGENVALUE));
    chebarb_problem_clear(p);
}

TEST(read)
{
    for (slong i = 0; i < test_iterations(300); i++)
        check_system(state);
    check_conditions();
    check_kinds();
    check_candidates();
    check_settings();
}
