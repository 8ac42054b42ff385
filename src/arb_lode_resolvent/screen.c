/* Loads a piece's functions, and notes where a singularity may lie. */

#include "arb_chebpoly/internal.h"
#include "arb_lode_resolvent/attempt.h"
#include "arb_lode_resolvent/guess/guess.h"

void
resolvent_convert(chebd_struct * res, const chebfix_struct * m, slong p, slong e)
{
    arb_chebpoly_t poly;

    arb_chebpoly_init(poly);
    for (slong i = 0; i < p * p; i++)
    {
        const slong size = e != OWN_SIZE ? e : chebfix_log2(m[i].norm);

        chebfix_get_chebpoly(poly, m + i);
        chebd_set_chebpoly(res + i, poly, m[i].err, 0);
        chebd_chop(res + i, ldexp(1, (int) FLINT_MAX(size, -CHEBD_HUGE_EXP) - 56));
    }
    arb_chebpoly_clear(poly);
}

static int
is_smooth(attempt_struct * attempt, chebarb_status status)
{
    if (status != CHEBARB_SUCCESS)
    {
        attempt->outcome = ATTEMPT_ROUGH;
        attempt->parts = 2;
    }
    return status == CHEBARB_SUCCESS;
}

int
resolvent_screen_operator(attempt_struct * attempt, const system_t sys, slong prec)
{
    piece_struct * piece = attempt->piece;

    if (piece->prec > 0)
        return 1;
    if (!is_smooth(attempt, resolvent_load_operator(piece, sys, prec, attempt->obstacle)))
        return 0;

    slong * shift = flint_malloc(2 * sys->p * sizeof(slong));

    resolvent_guess_scales(shift, piece);
    resolvent_rescale(piece, shift);
    flint_free(shift);
    resolvent_convert(piece->double_L, piece->L, sys->p, 0);

    const char * obstacle =
        sys->ode->unknowns == 1
            ? "the leading coefficient vanishes; choose an interval without that point"
            : "the highest derivatives' coefficients form a singular or nearly singular matrix; "
              "solve the equations for those derivatives, or choose an interval without that point";

    return resolvent_lead_is_steady(piece) ||
           is_smooth(attempt,
                     chebarb_fail(attempt->obstacle, CHEBARB_CAUSE_DOMAIN, "%s", obstacle));
}

int
resolvent_screen_data(attempt_struct * attempt, const system_t sys, slong prec)
{
    return attempt->piece->data_prec > 0 ||
           is_smooth(attempt, resolvent_load_data(attempt->piece, sys, prec, attempt->obstacle));
}

void
resolvent_screen(attempt_struct * attempt, const system_t sys, slong prec)
{
    if (resolvent_screen_operator(attempt, sys, prec) && resolvent_screen_data(attempt, sys, prec))
        attempt->outcome = ATTEMPT_SCREENED;
}
