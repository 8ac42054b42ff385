#include <string.h>
#include "support/solutions.h"

/* Each fault is made in a fresh copy of a sound problem. */
static const char *
spoil(arb_lode_t ode, int fault)
{
    switch (fault)
    {
        case 0:
            known_expr(ode->b, "-1");
            return "reversed";
        case 1:
            known_expr(ode->b, "sin(pi)");
            return "empty";
        case 2:
            known_expr(ode->b, "log(-1)");
            return "finite real";
        case 3:
            known_expr(ode->probes->point, "pi + exp(-900)");
            return "outside";
        case 4:
            known_expr(ode->probes->point, "[0.001 +/- 0.002]");
            return "may lie outside";
        case 5:
            known_expr(ode->values, "x");
            return "value";
        case 6:
            known_expr(ode->probes->weight, "log(0)");
            return "weight";
        case 7:
            arb_lode_add_condition(ode, ode->b);
            return "need 2 conditions, but have 3";
        case 8:
            arb_lode_add_term(ode, 1, 0, 0, ode->b);
            return "out of range";
        case 9:
            arb_lode_add_integral_probe(ode, 2, 0, 0, ode->b);
            return "out of range";
        case 10:
            arb_lode_add_integral_probe(ode, 0, 0, 3, ode->b);
            return "higher derivative";
        case 11:
            ode->unknowns = 2;
            return "derivative of unknown 1";
        default:
            return NULL;
    }
}

TEST(verify)
{
    const char * words = "";
    chebarb_reason_t why;
    arb_lode_t ode;

    arb_lode_init(ode, 0);
    CHECK(arb_lode_verify(why, ode) == CHEBARB_INVALID);
    for (int fault = 0; words != NULL; fault++)
    {
        known_lode(ode, "y'' = y; y(0) = 1; y(4*atan(1)) = 2; x in [0, pi]");
        CHECK(arb_lode_verify(why, ode) == CHEBARB_SUCCESS);
        words = spoil(ode, fault);
        CHECK_MSG(words == NULL ||
                      (arb_lode_verify(why, ode) == CHEBARB_INVALID && strstr(why->message, words)),
                  "fault %d: %s", fault, why->message);
    }
    arb_lode_add_term(ode, 0, 0, WORD_MAX, ode->b);
    CHECK(arb_lode_verify(why, ode) == CHEBARB_UNPROVED && why->cause == CHEBARB_CAUSE_LIMIT);
    arb_lode_clear(ode);
}
