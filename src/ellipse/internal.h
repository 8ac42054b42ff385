/* The ellipse method; see doc/proofs/ellipse.rst. */

#ifndef CHEBARB_ELLIPSE_INTERNAL_H
#define CHEBARB_ELLIPSE_INTERNAL_H

#include "arb_chebmodel/internal.h"

/* The fewest nodes, less one, at which a function is sampled. */
#define ELLIPSE_MIN_NODES WORD(16)
/* Working precision beyond the accuracy wanted. */
#define ELLIPSE_GUARD_BITS WORD(32)
/* What stays invisible with this many more bits is taken for zero, in guesses. */
#define ELLIPSE_HIDDEN_BITS WORD(4096)

/* An expression on an interval whose ends may be known to any precision. */
typedef struct
{
    const arb_expr_struct * f;
    void (*ends)(arb_t a, arb_t b, const void * param, slong prec);
    const void * param;
    int removable;                  /* f may have points 0/0 in the interval */
    slong max_prec;                 /* the working precision never passes this */
    const chebarb_job_struct * job; /* ticked during long work; may be NULL */
} ellipse_source_struct;

/* arb_chebmodel_set_expr within a job's limits on time and memory. Any thread may call it, and job
   may be NULL. */
chebarb_status ellipse_set_expr(arb_chebmodel_t res, chebarb_reason_t why, const arb_expr_t f,
                                const arb_t a, const arb_t b, slong max_len, slong prec,
                                const chebarb_job_struct * job);

/* The values of f(mid + half t) at the nodes t = cos(j pi / n). */
typedef struct
{
    ellipse_source_struct source;
    arb_t a, b, mid, half;
    arb_expr_plan_t plan;
    slong prec;
    int extended; /* plans evaluate the continuous extension of f */
    arb_ptr values;
    slong n;     /* a power of two; 0 before the first sample */
    mag_t size;  /* bounds every value */
    mag_t noise; /* the largest radius, which is that of values[worst] */
    slong worst;
} ellipse_samples_struct;

typedef ellipse_samples_struct ellipse_samples_t[1];

void ellipse_samples_init(ellipse_samples_t s, const ellipse_source_struct * source, slong prec);
void ellipse_samples_clear(ellipse_samples_t s);
/* Another plan for the same function as s->plan. */
void ellipse_samples_plan(arb_expr_plan_t plan, const ellipse_samples_t s, slong prec);
/* Switches to the continuous extension, and tells whether that has changed anything. */
int ellipse_samples_extend(ellipse_samples_t s);
/* Changes the working precision, and forgets the samples. */
void ellipse_samples_set_prec(ellipse_samples_t s, slong prec);
/* Does the same, and tells so, only if that makes the worst value much sharper. */
int ellipse_samples_sharpen(ellipse_samples_t s, slong prec);
/* Samples at n + 1 nodes or more, reusing what it can. On success every value is finite. */
chebarb_status ellipse_samples_fill(ellipse_samples_t s, chebarb_reason_t why, slong n);
/* For k <= n, a guess at the largest coefficient from k on, as a share of the size, or 0 if noise
   hides it. Uses n + 1 of the samples, for a power of two n. */
void ellipse_samples_envelope(double * res, const ellipse_samples_t s, slong n);
/* Bits lost to the interval's distance from 0, compared with its width. */
slong ellipse_samples_offset(const ellipse_samples_t s);

/* If length > 0, a plan for the same function that is sharper on boxes near mid +/- half. */
typedef struct
{
    arb_expr_plan_t plan;
    struct ellipse_expansion * expansions;
    slong length;
} ellipse_centred_struct;

/* Expands the sums that name the variable twice or, with `all`, any sums. */
void ellipse_centred_init(ellipse_centred_struct * res, const arb_expr_t f, const arb_t mid,
                          const arb_t half, int all, slong prec);
void ellipse_centred_clear(ellipse_centred_struct * centred);

/* What steers the covering of an ellipse. Sizes are natural logarithms of multiples of `unit`; none
 * is trusted. */
typedef struct
{
    const mag_struct * unit;
    double goal;     /* a bound that needs no sharpening */
    double slack;    /* the overestimate to put up with where f itself passes the goal */
    double hopeless; /* give up where f itself passes this */
    slong budget;    /* evaluations left */
    double obstacle; /* a point of [-1, 1] near which to look first; moved to where a cover fails */
} ellipse_effort_struct;

typedef enum
{
    ELLIPSE_COVERED,
    ELLIPSE_SINGULAR, /* a box was not proved free of singularities */
    ELLIPSE_TOO_LARGE
} ellipse_outcome;

/* Tries to prove e->bound, given e->excess, with a plan of precision prec. */
ellipse_outcome ellipse_cover(ellipse_t e, ellipse_effort_struct * effort, arb_expr_plan_t plan,
                              const arb_t mid, const arb_t half, slong prec);

/* How much larger than that bound, or than a polynomial of degree n, its derivative can be. */
void ellipse_markov(mag_t res, const ellipse_t e, slong n);
/* Finds an ellipse and a power of two *n <= max_n beyond which the tail is about tol or less. */
chebarb_status ellipse_search(ellipse_t e, slong * n, chebarb_reason_t why, ellipse_samples_t s,
                              const mag_t tol, slong max_n);

/* A remainder of tol or of 2^-bits times f's size, whichever is larger, is enough. */
typedef struct
{
    const mag_struct * tol;
    slong bits, max_len;
} ellipse_goal_struct;

/* Models the sampled function. Each remainder of res, times `markov`, is a remainder for the
   derivative of its polynomial. Sets *final if a higher goal would be of no use. */
chebarb_status ellipse_model(arb_chebmodel_t res, mag_t markov, int * final, chebarb_reason_t why,
                             ellipse_samples_t s, const ellipse_goal_struct * goal);

/* The least power of two that is at least n and ELLIPSE_MIN_NODES. */
static inline slong
ellipse_round_nodes(slong n)
{
    return WORD(1) << FLINT_BIT_COUNT(FLINT_MAX(n, ELLIPSE_MIN_NODES) - 1);
}

/* About the base-2 logarithm of x / y, kept between 0 and the largest precision. */
static inline slong
ellipse_bits_between(const mag_t x, const mag_t y)
{
    return chebarb_excess_bits(x, y, CHEBARB_PREC_LIMIT);
}

/* About the natural logarithm of x / y; always finite. */
double ellipse_log_ratio(const mag_t x, const mag_t y);

#endif
