/* The parts of the minimax module; doc/proofs/minimax.rst has the notation. */

#ifndef CHEBARB_MINIMAX_INTERNAL_H
#define CHEBARB_MINIMAX_INTERNAL_H

#include "arb_chebfun/internal.h"
#include "base/text.h"
#include "chebarb/minimax.h"

/* The most zeros of a function, counted with multiplicity, that a relative error can pass. */
#define MINIMAX_MAX_ZEROS 64
/* The working precision exceeds a model's accuracy by this many bits. */
#define MINIMAX_GUARD_BITS WORD(48)
/* Coefficients are rationals, so sizes beyond 2^this or below its inverse are refused. */
#define MINIMAX_MAX_EXP WORD(65536)
/* The precision of the weight of a relative error. */
#define MINIMAX_WEIGHT_PREC 48
/* A model that gets no longer at this accuracy is taken for a polynomial. */
#define MINIMAX_POLYNOMIAL_BITS 200
/* No error is sought below 2^-this of the function's size. */
#define MINIMAX_MOST_BITS(degree) (1024 + 64 * (degree))
/* Every number of so many bits is a sum of two, or three, doubles. */
#define MINIMAX_TWO_DOUBLES 107
#define MINIMAX_THREE_DOUBLES 161
/* The default ratio of the upper to the lower bound on an error. */
#define MINIMAX_RATIO (1 + 0x1p-13)

/* The target on its whole interval: f = quotient prod_i (x - zeros[i]). */
typedef struct
{
    const chebarb_minimax_target_struct * target;
    const chebarb_job_struct * job;
    chebarb_minimax_measure measure;
    chebarb_method method;
    arb_chebfun_t quotient, weight;
    mag_t isolation;
    fmpq * zeros;
    slong num_zeros;
    slong bits;    /* the accuracy that was asked of the quotient, relative to its size */
    int final;     /* no more can be had */
    int settled;   /* more accuracy did not lengthen the quotient, which may be a polynomial */
    int is_table;  /* a span does not hold its right end, unless that is the interval's */
    slong version; /* counts the changes of the quotient */
} minimax_model_struct;

typedef minimax_model_struct minimax_model_t[1];

/* The model must be cleared even after a failure. */
chebarb_status minimax_model_init(minimax_model_t model, const chebarb_minimax_target_t target,
                                  const chebarb_job_t job);
void minimax_model_clear(minimax_model_t model);
/* Fails only if the job is stopped; if the accuracy is out of reach, the model becomes final. */
chebarb_status minimax_model_refine(minimax_model_t model, slong bits);
/* After the quotient could not be told from 0: divides out more zeros, or refines it, or fails. */
chebarb_status minimax_model_separate(minimax_model_t model);
/* An explicit target, divided by the zeros. */
void minimax_model_quotient(arb_expr_t res, const minimax_model_t model);

/* If a condition gives the solution a zero at a rational point, returns its order; otherwise 0. */
slong minimax_stated_zero(fmpq_t zero, const chebarb_minimax_target_t target);
/* f / (x - zero)^order, from the derivative of that order of a function with such a zero. */
void minimax_divide_zero(arb_chebfun_t res, const arb_chebfun_t derivative, const fmpq_t zero,
                         slong order, const chebarb_minimax_target_t target, slong prec);

/* A part of the interval, in the variable u = x - centre. There f = divisor g, and the error of
   the polynomial divisor q is w (q - g). */
typedef struct
{
    minimax_model_struct * model;
    arb_expr_t left, width; /* u = left + s width at the share s of this part */
    fmpq_t centre;
    fmpq_poly_t divisor;
    arb_chebfun_t g, w;
    slong prec;
} minimax_span_struct;

typedef minimax_span_struct minimax_span_t[1];

/* Between the shares lo and hi; a NULL centre is chosen. To be cleared even after a failure. */
chebarb_status minimax_span_init(minimax_span_t span, minimax_model_t model, const fmpq_t lo,
                                 const fmpq_t hi, const fmpq_t centre);
void minimax_span_clear(minimax_span_t span);
/* Sets w to 1/g, or returns 0 if g cannot be told from 0. */
int minimax_span_invert(minimax_span_t span);
/* The bits that a polynomial of this degree in powers of u can lose to cancellation. */
slong minimax_span_cancellation(const minimax_span_t span, slong degree);
/* Fails if this precision passes the limit. */
chebarb_status minimax_span_afford(const minimax_span_t span, slong prec);
/* u, g and w at each share; at a break that is no jump, from the piece on the right. Fastest for
 * ordered shares. */
void minimax_span_sample(arb_ptr u, arb_ptr g, arb_ptr w, const minimax_span_t span,
                         const fmpq * shares, slong count, slong prec);
/* A polynomial in u, on the same interval as g. */
void minimax_span_polynomial(arb_chebfun_t res, const minimax_span_t span, const arb_poly_t poly,
                             slong prec);
/* Fails, since the relative error of `what` is unbounded near a zero of the function. */
chebarb_status minimax_span_fail_at_zero(const minimax_span_t span, const char * what);
/* The point of [a, b] at a share, exactly. */
void minimax_point(arb_expr_t res, const arb_expr_t a, const arb_expr_t b, const fmpq_t share);
/* poly(u + centre). */
void minimax_shift(fmpq_poly_t res, const fmpq_poly_t poly, const fmpq_t centre);

/* The polynomials of a shape that the divisor divides: basis[dimension] + sum_j c_j basis[j], where
   c_j is the coefficient of the free power with the index own[j]. */
typedef struct
{
    const slong * powers;
    slong num_powers, dimension, degree;
    slong * own;
    fmpq_poly_struct *basis, *quotients; /* the second over the divisor */
} minimax_space_struct;

typedef minimax_space_struct minimax_space_t[1];

/* The fixed part is in u. Returns 0 if there is no such polynomial; to be cleared in any case. */
int minimax_space_init(minimax_space_t space, const slong * powers, slong count,
                       const fmpq_poly_t fixed, const fmpq_poly_t divisor);
void minimax_space_clear(minimax_space_t space);
void minimax_space_combine(fmpq_poly_t res, const minimax_space_t space, const fmpq * coeffs);
/* Fails unless the formats and the centre are of a manageable size. */
chebarb_status minimax_verify_shape(chebarb_reason_t why, const chebarb_minimax_shape_t shape);
/* The same for its pieces; `sized` tells whether the powers or a degree are given. */
chebarb_status minimax_verify_table(const chebarb_minimax_shape_t shape, int table, int sized,
                                    const chebarb_job_t job);
/* Sets the free powers, of which there are at most CHEBARB_MINIMAX_DEGREE_LIMIT + 1, and the fixed
 * part in u. */
chebarb_status minimax_list_powers(slong * powers, slong * count, fmpq_poly_t fixed,
                                   const chebarb_minimax_shape_t shape, const chebarb_job_t job);
/* The format of the j-th free coefficient, or NULL if it may be any number. */
const chebarb_minimax_format_struct * minimax_format_at(const chebarb_minimax_shape_t shape,
                                                        slong j);
/* The first free power whose coefficient is not in its format, or -1. */
slong minimax_space_misfit(const minimax_space_t space, const chebarb_minimax_shape_t shape,
                           const fmpq_poly_t poly);
/* The exponent of the format's spacing at x. */
slong minimax_format_ulp(const chebarb_minimax_format_t format, const fmpq_t x);
void minimax_mul_2exp(fmpq_t res, const fmpq_t x, slong e);

/* Sets the piece's centre, its weight, and both bounds on the error of divisor q. */
chebarb_status minimax_error(chebarb_minimax_piece_struct * piece, const minimax_span_t span,
                             const arb_poly_t q, double ratio, slong prec);
/* A lower bound on the error throughout the space, from any dimension + 1 shares. */
void minimax_optimum(mag_t res, const minimax_span_t span, const minimax_space_t space,
                     const fmpq_poly_t quotient, const fmpq * shares, slong prec);

/* Gives res so many zero pieces of equal width. */
void minimax_reset(chebarb_minimax_t res, const minimax_model_t model, slong length);
/* Takes the bounds of res from its pieces, which were proved with this model. */
void minimax_gather(chebarb_minimax_t res, const minimax_model_t model);
/* Whether x <= ratio y. */
int minimax_within(const mag_t x, double ratio, const mag_t y);

/* The ratio of the bounds to aim at; and a note in res if they are too far apart. */
double minimax_ratio(const chebarb_job_t job);
void minimax_judge_ratio(chebarb_minimax_t res, const chebarb_job_t job);
/* Whether a format is double-double or triple-double. */
int minimax_in_doubles(const chebarb_minimax_shape_t shape);

/* Piece i of a candidate, as a polynomial in the variable u = x - centre. */
void minimax_candidate_piece(arb_expr_t res, const chebarb_candidate_t c, slong i,
                             const chebarb_minimax_target_t target, const fmpq_t centre);

/* Text. */

/* Appends a binary number as C writes it in hexadecimal; returns 0, and appends nothing, if x is
   none. */
int minimax_put_hex(chebarb_text_t out, const fmpq_t x);
/* Appends 2^e, with two decimals in e, rounded up; or else 0. */
void minimax_put_power_of_two(chebarb_text_t out, const mag_t x);

/* The operations of an emitted function, in order; the last gives its value. */
typedef enum
{
    MINIMAX_VARIABLE, /* u, the first step */
    MINIMAX_COEFFICIENT,
    MINIMAX_POWER, /* a product that is a power of u */
    MINIMAX_PRODUCT,
    MINIMAX_SUM
} minimax_operation;

typedef struct
{
    minimax_operation op;
    slong left, right; /* earlier steps */
    slong power;       /* of the variable, a coefficient or a power */
} minimax_step;

/* The numbers of the type from first to last, which go to one piece; none if first > last. */
typedef struct
{
    double first, last;
} minimax_range;

typedef struct
{
    const chebarb_minimax_struct * poly;
    chebarb_minimax_type type;
    chebarb_minimax_format_t format; /* the type's */
    minimax_step * steps;
    slong length;
    minimax_range * ranges; /* one for each piece */
} minimax_program_struct;

typedef minimax_program_struct minimax_program_t[1];

/* Horner's rule in the powers that any piece has. To be cleared even after a failure. */
chebarb_status minimax_program_init(minimax_program_t program, chebarb_reason_t why,
                                    const chebarb_minimax_t poly, chebarb_minimax_type type);
void minimax_program_clear(minimax_program_t program);
/* The type's next number from x on towards `to`. */
double minimax_program_next(const minimax_program_t program, double x, double to);
/* Bounds the error of piece i as the program evaluates it; infinite if an operation may overflow
   or the job is out of time. */
void minimax_total_error(mag_t res, const minimax_program_t program, slong i,
                         const chebarb_job_t job);

/* Guesses. */

/* Appends to an explicit model's zeros the origin, or the others at which its quotient seems to
   vanish. The second returns 0 if it seems to vanish elsewhere, and sets `place` to there or to
   the last place where it is lost in its remainder. */
void minimax_guess_origin(minimax_model_t model);
int minimax_guess_zeros(double * place, minimax_model_t model);
/* The accuracy that a polynomial of this degree is likely to need of the model. */
slong minimax_guess_bits(const minimax_model_t model, slong degree);
/* Sets the best polynomial's coefficients in the space, and the dimension + 1 shares at which its
   error peaks; or else sets *bits to a higher accuracy that the model needs first. */
chebarb_status minimax_guess(fmpq * coeffs, fmpq * shares, slong * bits, const minimax_span_t span,
                             const minimax_space_t space, const chebarb_minimax_shape_t shape,
                             const mag_t tol);

#endif
