/* A proved solution on one piece; see doc/proofs/resolvent.rst, "local enclosure". */

#include "arb_lode_resolvent/guess/guess.h"

chebarb_status
resolvent_solve_piece(curve_t y, piece_t piece, const system_t sys, const chebfix_struct * g,
                      const arb_t t, arb_srcptr start, slong bits, const chebarb_job_t job)
{
    solver_struct * solver = resolvent_solver_new(piece, g, t, start, bits, job);
    chebfix_struct * r = chebfix_vec_init(piece->p);
    chebarb_status status = resolvent_guess_solution(y, solver);

    while (status == CHEBARB_SUCCESS)
    {
        resolvent_residual(r, y, piece, g, resolvent_solver_grid(solver), sys->uncertain);
        if (!resolvent_wants_correction(solver, y, r))
        {
            resolvent_enclose(y, piece, r);
            break;
        }
        status = resolvent_guess_correction(y, solver, r);
    }
    chebfix_vec_clear(r, piece->p);
    resolvent_solver_free(solver);
    return status;
}
