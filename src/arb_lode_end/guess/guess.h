/* Guesses for a singular end. */

#ifndef CHEBARB_ARB_LODE_END_GUESS_H
#define CHEBARB_ARB_LODE_END_GUESS_H

#include "arb_lode_end/end.h"
#include "base/spoil.h"

/* frame.c */

/* Sets the basis and the diagonal, to exact numbers. */
void end_guess_frame(frame_t frame, const arb_mat_t M);
/* A real part, in END_UNIT, that lies in this direction from an integer, at most 1 away and short
   of the next exponent. */
slong end_guess_line(const frame_t frame, slong integer, int direction);

/* series.c */

/* coeffs has p rows for each power of tau. Continues its columns from the power `known` on, with
   exact numbers, and returns the power at which the recurrence stopped. */
slong end_guess_series(arb_mat_t coeffs, slong known, const euler_t form,
                       const series_struct * entries, slong prec);
/* One of the first p rows, for eliminating the column. */
slong end_guess_pivot(const arb_mat_t table, slong column, const char * used, slong p);

/* accuracy.c */

slong end_guess_bits(const chebarb_request_struct * request, slong count);
/* The most bits that a function lacks; if there are any, sets that function's error. */
slong end_guess_lack(mag_t error, const chebarb_result_t res,
                     const chebarb_request_struct * request);

/* depth.c */

/* Calls end_enclose, last with a depth of at least `least` at which the derivatives up to this one
   should have about so many bits. Returns that depth, or 0. */
slong end_search(end_t end, slong least, slong derivative, slong bits, const chebarb_job_t job);

#endif
