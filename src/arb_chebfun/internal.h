/* Work on runs of pieces. Here a chebfun may be a view, whose breaks need not run from 0 to 1. */

#ifndef CHEBARB_CHEBFUN_INTERNAL_H
#define CHEBARB_CHEBFUN_INTERNAL_H

#include "base/job.h"
#include "chebarb/arb_chebfun.h"

/* The header of a dump. */
#define CHEBFUN_FORMAT_KIND "arb_chebfun"
#define CHEBFUN_FORMAT_VERSION 1
/* The version that adds the jumps, and is written only if there are any. */
#define CHEBFUN_FORMAT_WITH_JUMPS 2

/* Pieces first to last - 1 of f, sharing its memory, without its jumps; never cleared. */
arb_chebfun_struct arb_chebfun_view(const arb_chebfun_t f, slong first, slong last);
/* The last piece that starts at or before the share, or else the first. */
slong arb_chebfun_locate(const arb_chebfun_t f, const fmpq_t share);
/* x, moved into [0, 1] and rounded to a multiple of 2^-bits. */
void arb_chebfun_round_share(fmpq_t res, const arf_t x, slong bits, arf_rnd_t rounding);
/* The point of [a, b] at a share. */
void arb_chebfun_point(arb_t res, const arb_chebfun_t f, const fmpq_t share, slong prec);
slong arb_chebfun_total_length(const arb_chebfun_t f);
/* The largest l1 norm of a piece's polynomial. */
void arb_chebfun_size(mag_t res, const arb_chebfun_t f);
/* The model's distance, in the sup norm, from its midpoint polynomial. */
void arb_chebfun_piece_bound(mag_t res, const arb_chebmodel_t f);

/* A model of any function with values in the ball; see doc/proofs/ellipse.rst, "range". */
void arb_chebfun_set_range(arb_chebmodel_t res, const arb_t range);
/* The places in [-1, 1] of count + 1 shares from span[0] to span[1]. */
void arb_chebfun_coordinates(arb_ptr res, const fmpq * shares, slong count, const fmpq * span,
                             slong prec);

/* The l1 norm of the midpoints from len on, and the least len for which that is at most tol. */
void arb_chebfun_tail_l1(mag_t res, const arb_chebpoly_t f, slong len);
slong arb_chebfun_chop_length(const arb_chebpoly_t f, const mag_t tol);
/* The first len midpoints; no aliasing. */
void arb_chebfun_head(arb_chebpoly_t res, const arb_chebpoly_t f, slong len);
/* About log2(x), for guesses; x is neither 0 nor infinite. */
double arb_chebfun_log2(const mag_t x);

/* Models on the cells between increasing shares. */
typedef struct
{
    fmpq * cuts;
    arb_chebmodel_struct * models;
    slong length, alloc;
} arb_chebfun_cells_struct;

typedef arb_chebfun_cells_struct arb_chebfun_cells_t[1];

/* f from cuts[0] to cuts[count], cut at each of these and at its own breaks. */
void arb_chebfun_cells_init(arb_chebfun_cells_t cells, const arb_chebfun_t f, const fmpq * cuts,
                            slong count, slong prec);
void arb_chebfun_cells_clear(arb_chebfun_cells_t cells);
/* Moves the cells' models to res, which has no pieces, stretching their span to [0, 1]. */
void arb_chebfun_take_cells(arb_chebfun_t res, arb_chebfun_cells_t cells);

typedef void (*arb_chebfun_operation)(arb_chebmodel_t, const arb_chebmodel_t, const arb_chebmodel_t,
                                      slong);

/* Applies the operation on each cell that f and g have in common. */
chebarb_status arb_chebfun_combine(arb_chebfun_t res, chebarb_reason_t why,
                                   arb_chebfun_operation apply, const arb_chebfun_t f,
                                   const arb_chebfun_t g, slong prec);

typedef chebarb_status (*arb_chebfun_mapping)(arb_chebmodel_t res, chebarb_reason_t why,
                                              const void * param, const arb_chebmodel_t f,
                                              slong prec);

/* Applies a pointwise mapping to each piece and at each jump; res is left alone on failure. */
chebarb_status arb_chebfun_map(arb_chebfun_t res, chebarb_reason_t why, arb_chebfun_mapping apply,
                               const void * param, const arb_chebfun_t f, slong prec);

/* Jumps */

static inline int
chebfun_is_point(const arb_chebfun_jump_struct * jump)
{
    return fmpq_equal(jump->lo, jump->hi);
}

/* Adds a jump after the others, and returns it for its value to be set. */
arb_chebfun_jump_struct * arb_chebfun_append_jump(arb_chebfun_t f, const fmpq_t lo,
                                                  const fmpq_t hi);
void arb_chebfun_copy_jump(arb_chebfun_t res, const arb_chebfun_jump_struct * jump);
/* All those of f, whose interval is the part of res's that starts at the share lo. */
void arb_chebfun_copy_jumps(arb_chebfun_t res, const arb_chebfun_t f, const fmpq_t lo,
                            const fmpq_t width);
void arb_chebfun_remove_jumps(arb_chebfun_t f);
/* The number of jumps that end before the share. */
slong arb_chebfun_first_jump(const arb_chebfun_t f, const fmpq_t share);
/* The jump at the point lo = hi, or else the narrow one that covers [lo, hi]; or NULL. */
const arb_chebfun_jump_struct * arb_chebfun_jump_over(const arb_chebfun_t f, const fmpq_t lo,
                                                      const fmpq_t hi);
int arb_chebfun_is_narrow(const arb_chebfun_t f, slong i);
/* As arb_chebfun_get_bound, but for the narrow pieces. */
void arb_chebfun_bound_outside_jumps(mag_t res, const arb_chebfun_t f);
/* At a share: the value of piece i, which reaches it, and that of the function. */
void arb_chebfun_piece_value(arb_t res, const arb_chebfun_t f, slong i, const fmpq_t share,
                             slong prec);
void arb_chebfun_value_at(arb_t res, const arb_chebfun_t f, const fmpq_t share, slong prec);
/* Gives res, which has no jumps and is neither f nor g, the operation's values at theirs. */
void arb_chebfun_combine_jumps(arb_chebfun_t res, arb_chebfun_operation apply,
                               const arb_chebfun_t f, const arb_chebfun_t g, slong prec);
/* Raises both bounds to the distance of g's piece i from f at each of f's jumps on it; if it is
   open, not at its ends. */
void arb_chebfun_measure_jumps(mag_t lower, mag_t upper, const arb_chebfun_t f,
                               const arb_chebfun_t g, slong i, int is_open, slong prec);
/* Widens a model of f's pieces to hold f at its jumps too, and raises `lower` to match. */
void arb_chebfun_cover_jumps(arb_chebmodel_t res, mag_t lower, const arb_chebfun_t f, slong prec);

/* As arb_chebfun_distance, on each of g's pieces, which lie within f's span; jumps are left out. */
void arb_chebfun_distances(mag_ptr lower, mag_ptr upper, const arb_chebfun_t f,
                           const arb_chebfun_t g, double ratio, slong prec);
/* Encloses the distance of res's polynomial from f over all of f's span; sets res's remainders. */
void arb_chebfun_certify(arb_chebmodel_t res, mag_t lower, const arb_chebfun_t f, double ratio,
                         slong prec);

/* Guesses: the interpolant of f's midpoints at n + 1 nodes over its span, with the l1 norm of its
   last quarter, and a degree below which no polynomial is likely to come within tol of f. */
void arb_chebfun_interpolate(arb_chebpoly_t res, mag_t top, const arb_chebfun_t f, slong n,
                             slong prec);
double arb_chebfun_resolution(const arb_chebfun_t f, const mag_t tol);

/* One near-best model of f with at most len coefficients, and fewer if they reach the error
   `enough`. It fails only when the job, which may be NULL, is stopped. */
chebarb_status arb_chebfun_join(arb_chebmodel_t res, mag_t lower, const arb_chebfun_t f, slong len,
                                const mag_t enough, double ratio, slong prec,
                                const chebarb_job_struct * job);
/* As arb_chebfun_get_chebmodel, but several pieces are joined into at most so many coefficients. */
void arb_chebfun_join_between(arb_chebmodel_t res, const arb_chebfun_t f, const fmpq_t lo,
                              const fmpq_t hi, slong most, slong prec);

/* Reports each cell visited to the job. Once the status is a failure no more are visited, and what
   is found from them means nothing. */
typedef struct
{
    const chebarb_job_struct * job; /* NULL: never stop */
    const char * stage;
    slong cells;
    chebarb_status status;
} arb_chebfun_watch;

/* As arb_chebfun_range and arb_chebfun_roots_ends; job may be NULL. If it is stopped, they fail,
   and the extrema are indeterminate or the whole interval is undecided. */
chebarb_status _arb_chebfun_range(arb_t min, arb_t max, const arb_chebfun_t f, slong prec,
                                  const chebarb_job_struct * job);
chebarb_status _arb_chebfun_roots(arb_chebroots_t res, const arb_chebfun_t f,
                                  const arb_chebfun_t slope, const int zero_at[2], slong prec,
                                  const chebarb_job_struct * job);

#endif
