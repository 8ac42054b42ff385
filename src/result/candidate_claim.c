#include "chebarb/result.h"

void
chebarb_candidate_claim(chebarb_candidate_t c, const arb_expr_t within)
{
    if (c->length == 0)
        return;
    arb_expr_set(c->pieces[c->length - 1].within, within);
    c->pieces[c->length - 1].claimed = 1;
}
