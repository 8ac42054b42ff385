/* A function on [a, b], as models on consecutive pieces. */

#ifndef CHEBARB_ARB_CHEBFUN_H
#define CHEBARB_ARB_CHEBFUN_H

#include "chebarb/arb_chebmodel.h"

CHEBARB_BEGIN_DECLS

/* A place where a function may jump, as shares of its interval. If lo = hi, the pieces that end
   there hold only up to that point, and `value` holds the function's value at it. Otherwise the
   pieces from lo to hi are narrow, and hold the jump in their remainders. */
typedef struct
{
    fmpq_t lo, hi;
    arb_t value;
    int zero_before, zero_after; /* the limit from that side is known to be exactly 0 */
} arb_chebfun_jump_struct;

/* Piece i runs from a + breaks[i] (b - a) to a + breaks[i + 1] (b - a), with 0 = breaks[0] < ... <
   breaks[length] = 1. A new one has no pieces. */
typedef struct
{
    arb_t a, b;
    arb_chebmodel_struct * pieces;
    fmpq * breaks;
    slong length, alloc;
    arb_chebfun_jump_struct * jumps; /* in increasing order; lo and hi are among the breaks */
    slong num_jumps;
} arb_chebfun_struct;

typedef arb_chebfun_struct arb_chebfun_t[1];

void arb_chebfun_init(arb_chebfun_t f);
void arb_chebfun_clear(arb_chebfun_t f);
void arb_chebfun_swap(arb_chebfun_t f, arb_chebfun_t g);
void arb_chebfun_set(arb_chebfun_t res, const arb_chebfun_t f);
/* Sets the ends and removes every piece and jump. */
void arb_chebfun_reset(arb_chebfun_t f, const arb_t a, const arb_t b);
/* Adds a zero piece that ends at the given share, and returns it to be filled in. */
arb_chebmodel_struct * arb_chebfun_append(arb_chebfun_t f, const fmpq_t end);
void arb_chebfun_set_chebmodel(arb_chebfun_t res, const arb_chebmodel_t f, const arb_t a,
                               const arb_t b);
/* The pieces' largest degree. */
slong arb_chebfun_degree(const arb_chebfun_t f);
/* The largest distance, in the sup norm, from the pieces' midpoint polynomials. */
void arb_chebfun_get_bound(mag_t res, const arb_chebfun_t f);

/* For people: the interval, and a line for each piece. */
char * arb_chebfun_get_str(const arb_chebfun_t f, slong digits);
void arb_chebfun_fprintd(FILE * file, const arb_chebfun_t f, slong digits);
void arb_chebfun_printd(const arb_chebfun_t f, slong digits);

/* f between the shares 0 <= lo < hi <= 1, as a function on that part of its interval. */
void arb_chebfun_restrict(arb_chebfun_t res, const arb_chebfun_t f, const fmpq_t lo,
                          const fmpq_t hi, slong prec);
/* One model of f between the shares 0 <= lo < hi <= 1, mapped to [-1, 1]. */
void arb_chebfun_get_chebmodel(arb_chebmodel_t res, const arb_chebfun_t f, const fmpq_t lo,
                               const fmpq_t hi, slong prec);

char * arb_chebfun_dump_str(const arb_chebfun_t f);
chebarb_status arb_chebfun_load_str(arb_chebfun_t res, chebarb_reason_t why, const char * text);

/* Pointwise operations on functions of one interval, whose pieces need not line up. */

chebarb_status arb_chebfun_add(arb_chebfun_t res, chebarb_reason_t why, const arb_chebfun_t f,
                               const arb_chebfun_t g, slong prec);
chebarb_status arb_chebfun_sub(arb_chebfun_t res, chebarb_reason_t why, const arb_chebfun_t f,
                               const arb_chebfun_t g, slong prec);
chebarb_status arb_chebfun_mul(arb_chebfun_t res, chebarb_reason_t why, const arb_chebfun_t f,
                               const arb_chebfun_t g, slong prec);
/* Fails, and leaves res alone, unless g is proved to have no zero. */
chebarb_status arb_chebfun_div(arb_chebfun_t res, chebarb_reason_t why, const arb_chebfun_t f,
                               const arb_chebfun_t g, slong prec);
void arb_chebfun_scalar_mul(arb_chebfun_t res, const arb_chebfun_t f, const arb_t c, slong prec);
/* g(f), for g holomorphic near f's values. */
chebarb_status arb_chebfun_compose_expr(arb_chebfun_t res, chebarb_reason_t why, const arb_expr_t g,
                                        const arb_chebfun_t f, slong prec);

/* Queries; each holds for every function in f. */

chebarb_status arb_chebfun_evaluate(arb_t res, chebarb_reason_t why, const arb_chebfun_t f,
                                    const arb_t x, slong prec);
/* lower <= sup |f - g| <= upper, for functions on one interval; as arb_chebpoly_norm_sup. */
void arb_chebfun_distance(mag_t lower, mag_t upper, const arb_chebfun_t f, const arb_chebfun_t g,
                          double ratio, slong prec);
void arb_chebfun_integral(arb_t res, const arb_chebfun_t f, slong prec);
void arb_chebfun_range(arb_t min, arb_t max, const arb_chebfun_t f, slong prec);

/* In increasing order: balls with exactly one root each, and balls about which nothing is claimed.
   There is no root outside the two lists. */
typedef struct
{
    arb_ptr roots, undecided;
    slong num_roots, num_undecided;
} arb_chebroots_struct;

typedef arb_chebroots_struct arb_chebroots_t[1];

void arb_chebroots_init(arb_chebroots_t roots);
void arb_chebroots_clear(arb_chebroots_t roots);
/* slope holds the derivative, with respect to x, of the function whose roots are wanted. */
void arb_chebfun_roots(arb_chebroots_t res, const arb_chebfun_t f, const arb_chebfun_t slope,
                       slong prec);
/* The same, for a function that the caller knows to be exactly 0 at a, at b, or at both. */
void arb_chebfun_roots_ends(arb_chebroots_t res, const arb_chebfun_t f, const arb_chebfun_t slope,
                            int zero_at_a, int zero_at_b, slong prec);

/* For people. With few digits, a printed ball may hold other roots too. */
char * arb_chebroots_get_str(const arb_chebroots_t roots, slong digits);
void arb_chebroots_fprintd(FILE * file, const arb_chebroots_t roots, slong digits);
void arb_chebroots_printd(const arb_chebroots_t roots, slong digits);

CHEBARB_END_DECLS

#endif
