/* Where expressions in x jump or have a kink, and their smooth formulas between those places; see
   doc/proofs/breaks.rst. */

#ifndef CHEBARB_BREAKS_INTERNAL_H
#define CHEBARB_BREAKS_INTERNAL_H

#include "arb_expr_plan/internal.h"

/* With more breaks than this, none is located. */
#define BREAKS_LIMIT WORD(4096)

/* A point of the interval, where lo = hi, or the piece between two shares. Only a narrow
   piece includes its ends. */
typedef struct
{
    fmpq_t lo, hi;
    arb_expr_struct * f; /* the formulas that hold there */
    int is_narrow;       /* a piece around breaks that could not be placed exactly */
    char * may_jump;     /* by formula: 0 at a point or a narrow piece where it is continuous */
} breaks_part;

/* Points and pieces in turn, from the point 0 to the point 1. */
typedef struct
{
    breaks_part * parts;
    slong num_parts, alloc;
    slong length; /* the number of pieces; 0 if nothing is located */
    slong count;  /* of the formulas */
} breaks_struct;

typedef breaks_struct breaks_t[1];

void breaks_init(breaks_t res);
void breaks_clear(breaks_t res);

/* Piece k < length lies between the points k and k + 1. */
static inline const breaks_part *
breaks_point(const breaks_t breaks, slong k)
{
    return breaks->parts + 2 * k;
}

static inline const breaks_part *
breaks_piece(const breaks_t breaks, slong k)
{
    return breaks->parts + 2 * k + 1;
}

/* The share of the first break inside the interval, or 0. */
static inline void
breaks_first(fmpq_t res, const breaks_t breaks)
{
    breaks->length > 1 ? fmpq_set(res, breaks_point(breaks, 1)->lo) : fmpq_zero(res);
}

/* The last piece that starts at or before the share; -1 if there are none. */
slong breaks_find(const breaks_t breaks, const fmpq_t share);

/* Cuts [a, b] at the breaks of `count` expressions. A narrow piece is about 2^-bits of it. On the
   other pieces no comparison, sign, abs, ramp or floor is left, unless its argument is uncertain or
   has another variable. The length is 0 if there is nothing to remove, or if the breaks cannot be
   isolated: the expressions must then be used as they are. Fails only if the job is stopped. */
chebarb_status breaks_locate(breaks_t res, const arb_expr_struct * f, slong count,
                             const arb_expr_t a, const arb_expr_t b, slong bits,
                             const chebarb_job_t job);

/* Returns 0 only if f is built from functions that are continuous where they are defined. */
int breaks_may_jump(const arb_expr_t f);
/* The point of [a, b] at a share, as a constant. */
void breaks_place(arb_expr_t res, const arb_expr_t a, const arb_expr_t b, const fmpq_t share);
/* Whether exact arithmetic shows that a constant is the point of [a, b] at that share. */
int breaks_is_at(const arb_expr_t point, const arb_expr_t a, const arb_expr_t b, const fmpq_t share,
                 slong prec);
/* Encloses f's value at the share, or else its limit there. The ball is exactly 0 if exact
   arithmetic shows that. */
void breaks_value(arb_t res, const arb_expr_t f, const arb_expr_t a, const arb_expr_t b,
                  const fmpq_t share, slong prec);
/* Whether that enclosure is finite. */
int breaks_has_value(const arb_expr_t f, const arb_expr_t a, const arb_expr_t b, const fmpq_t share,
                     slong prec);
/* Encloses the value at a point of the one expression f that was cut. If it has none, that is its
   limit, or else the limit of the point's formula. */
void breaks_point_value(arb_t res, const arb_expr_t f, const breaks_part * point,
                        const arb_expr_t a, const arb_expr_t b, slong prec);

#endif
