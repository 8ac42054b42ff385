#include <math.h>
#include "arb_lode_resolvent/attempt.h"
#include "arb_lode_resolvent/guess/decouple.h"
#include "arb_lode_resolvent/guess/guess.h"

/* The cut-offs were set with bench/ode.c and bench/stiff.c. */

/* The band's half-width, in degrees. */
#define MAX_REACH 64

/* The memory of one piece's band. */
#define MAX_BAND_BYTES 0x1p30
/* About the length of phi where the coefficients are small. */
#define LEAST_LENGTH 16

/* The most that the logarithm of |phi| |phi^-1| may be on a piece. */
#define MAX_GROWTH 18.0
/* The same with uncertain equations, where it multiplies the radii. */
#define MAX_UNCERTAIN_GROWTH 1.5

/* Fast modes are bounded, and not resolved, if that growth is this many times more, and at least
   this many times the precision. Less would lie within a layer. */
#define STIFF_EXCESS 3.0
#define STIFF_GROWTH_PER_BIT 0.5
/* From this size on, plain pieces are so costly that any excess will do. */
#define LARGE_SYSTEM 8

/* The degree of phi on a piece may reach the limit on the degree, since pieces are costly to join,
   and at least this. */
#define LEAST_DEGREE_LIMIT 200000.0

/* The Lipschitz constant of a piece's proof must be this many bits under 1. */
#define LEAST_CONTRACTION 12
/* A stiff piece's fast solutions must be known to this many bits. */
#define LEAST_FAST_BITS 16
/* With uncertain equations, this stands for both. */
#define LEAST_UNCERTAIN_BITS 3

/* From this length on, true sup norms of phi repay their transforms. */
#define SHARP_LENGTH 400
/* The slack allowed in those norms. It costs exact equations a bit or two. */
#define EXACT_NORM_RATIO 2.0
/* The same with uncertain equations, where it multiplies the radii. */
#define UNCERTAIN_NORM_RATIO 1.1

/* The effect of radii in the equations is overestimated unless phi stays near I. So pieces are
   split until the coefficients are under 2 to this. */
#define SHARP_EXP (-4)
/* For that, the interval is halved at least this many times. */
#define LEAST_SHARP_DEPTH 5
/* And at most this many. */
#define MOST_SHARP_DEPTH 7

/* A piece is split into at most this many parts at once. */
#define MAX_PARTS 16

/* The fundamental matrices may have this many times max_degree coefficients in all. */
#define LENGTH_FACTOR 24
/* They may have this many however low max_degree is. */
#define LEAST_LENGTH_LIMIT 1e6
/* About the length of an entry of phi on a piece whose growth is MAX_GROWTH. */
#define STEEP_PIECE_LENGTH 40

/* Scaled coefficients past 2 to this would leave the range of the proofs in double. */
#define MAX_COEFFICIENT_EXP 180

typedef struct
{
    double growth, degree;
} estimate_struct;

double
resolvent_length_limit(const system_t sys, const chebarb_job_t job)
{
    return fmax(LENGTH_FACTOR * (double) job->opt->max_degree, LEAST_LENGTH_LIMIT) /
           (double) (sys->p * sys->p);
}

static chebarb_status
split(attempt_struct * attempt, double excess, const char * obstacle)
{
    attempt->outcome = ATTEMPT_SPLIT;
    for (attempt->parts = 2; attempt->parts < MAX_PARTS && (double) attempt->parts < excess;)
        attempt->parts *= 2;
    chebarb_fail(attempt->obstacle, CHEBARB_CAUSE_METHOD, "%s", obstacle);
    return CHEBARB_SUCCESS;
}

static chebarb_status
refuse_stiff(double pieces, slong limit, const chebarb_job_t job)
{
    return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                        "the equation is so stiff that it needs about %.2g pieces, and the limits "
                        "on pieces and degree allow %ld; "
                        "shorten the interval or raise them",
                        pieces, (long) limit);
}

static chebarb_status
refuse_fast(double degree, const chebarb_job_t job)
{
    return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                        "the solutions vary so fast that they need a degree of %.2g or more, past "
                        "the limit of %ld; "
                        "shorten the interval or raise the limit",
                        degree, (long) job->opt->max_degree);
}

static const char *
obstacle_of(const system_t sys)
{
    return sys->uncertain ? "the equation is too uncertain to be validated"
                          : "the equation is too ill-conditioned to be validated";
}

static double
most_growth(const system_t sys)
{
    return sys->uncertain ? MAX_UNCERTAIN_GROWTH : MAX_GROWTH;
}

/* Of the fundamental matrix, for coefficients of size 2^e. */
static estimate_struct
estimate(const piece_t piece, const system_t sys, slong e)
{
    estimate_struct res = {0, ldexp(1, (int) e)};

    if (4 * res.degree > most_growth(sys))
        resolvent_estimate(&res.growth, &res.degree, piece);
    if (!(res.growth < 4 * res.degree)) /* rounding errors, at an enormous frequency */
        res.growth = 0;
    return res;
}

/* Resolves every mode of `piece`, which is the attempt's own or its slow block. */
static chebarb_status
attempt_plain(attempt_struct * attempt, piece_t piece, const system_t sys, estimate_struct size,
              const chebarb_job_t job)
{
    const double growth = size.growth, degree = size.degree;
    const slong room = (slong) (resolvent_length_limit(sys, job) / STEEP_PIECE_LENGTH);
    const slong most_pieces = FLINT_MIN(job->opt->max_pieces, room);

    if (growth > degree / 4 && growth / MAX_GROWTH > (double) most_pieces)
        return refuse_stiff(growth / MAX_GROWTH, most_pieces, job);
    if (growth <= degree / 4 && degree > fmax((double) job->opt->max_degree, LEAST_DEGREE_LIMIT))
        return refuse_fast(degree, job);

    const slong max_len = (slong) (16 * (degree + 2 * MAX_REACH));
    const double bytes = resolvent_band_bytes(piece->double_L, piece->double_A, piece->p, degree);
    const double excess = fmax(growth / most_growth(sys), bytes / MAX_BAND_BYTES);
    const double exact_ratio = degree > SHARP_LENGTH ? EXACT_NORM_RATIO : 0;

    if (excess <= 1 && chebarb_job_afford(job, "validating the operator",
                                          resolvent_band_bytes(piece->double_L, piece->double_A,
                                                               piece->p, degree + LEAST_LENGTH)))
        return CHEBARB_UNPROVED;
    if (excess > 1 || !resolvent_guess_fundamental(piece, 0, (slong) degree, max_len, job) ||
        !resolvent_prove_gains(piece, sys->uncertain ? UNCERTAIN_NORM_RATIO : exact_ratio, job) ||
        piece->contraction < (sys->uncertain ? piece->condition + 2 : LEAST_CONTRACTION))
        return split(attempt, excess, obstacle_of(sys));
    attempt->outcome = ATTEMPT_PROVED;
    return CHEBARB_SUCCESS;
}

static int
looks_stiff(const piece_t piece, const system_t sys, double growth)
{
    const double least =
        fmax(STIFF_EXCESS * MAX_GROWTH, STIFF_GROWTH_PER_BIT * (double) piece->prec);

    return !sys->all_plain &&
           growth > (sys->uncertain || sys->p >= LARGE_SYSTEM ? MAX_GROWTH : least);
}

/* Proves the slow block, and then the whole piece. */
static chebarb_status
attempt_blocks(attempt_struct * attempt, const system_t sys, slong e, const chebarb_job_t job)
{
    piece_struct *piece = attempt->piece, *slow = piece->stiff->blocks->own;

    if (resolvent_stiff_slow_size(piece) > 0)
    {
        const estimate_struct size = estimate(slow, sys, e);

        /* It is slow at the centre, so this may only show that the blocks are not yet apart. */
        if (size.growth > MAX_GROWTH)
            return split(attempt, 2, obstacle_of(sys));

        const chebarb_status status = attempt_plain(attempt, slow, sys, size, job);

        if (status != CHEBARB_SUCCESS || attempt->outcome != ATTEMPT_PROVED)
            return status;
    }
    if (!resolvent_prove_dichotomy(piece, job) ||
        piece->contraction < (sys->uncertain ? LEAST_UNCERTAIN_BITS : LEAST_CONTRACTION) ||
        piece->stiff->accuracy < (sys->uncertain ? LEAST_UNCERTAIN_BITS : LEAST_FAST_BITS))
        return split(attempt, 2, obstacle_of(sys));
    attempt->outcome = ATTEMPT_PROVED;
    return CHEBARB_SUCCESS;
}

/* The part of an attempt that follows the checks on the coefficients, whose size is 2^e. */
static chebarb_status
attempt_proof(attempt_struct * attempt, const system_t sys, slong e, const chebarb_job_t job)
{
    piece_struct * piece = attempt->piece;
    const estimate_struct size = estimate(piece, sys, e);
    rates_struct rates;
    int side;

    if (!looks_stiff(piece, sys, size.growth))
        return attempt_plain(attempt, piece, sys, size, job);
    if (!resolvent_guess_side(&side, piece, sys))
        return split(attempt, 2, obstacle_of(sys));
    resolvent_convert(piece->double_A, piece->A, sys->p, OWN_SIZE);
    if (resolvent_guess_dichotomy(&rates, piece, side, MAX_GROWTH / 2))
        return attempt_blocks(attempt, sys, e, job);
    resolvent_stiff_clear(piece);
    if (side != 0 && rates.fastest_slow > MAX_GROWTH / 2 && rates.fastest_slow > rates.fastest / 4)
        return attempt_plain(attempt, piece, sys, size, job);
    return split(attempt, 2 * rates.fastest_slow / MAX_GROWTH, obstacle_of(sys));
}

chebarb_status
resolvent_attempt(attempt_struct * attempt, const system_t sys, slong prec, const chebarb_job_t job)
{
    piece_struct * piece = attempt->piece;

    if (!resolvent_screen_operator(attempt, sys, prec))
        return CHEBARB_SUCCESS;

    const slong size = chebfix_log2_size(piece->A, sys->p * sys->p), e = FLINT_MAX(0, size);
    const slong depth = arb_lode_depth(piece->lo, piece->hi);
    const slong halvings =
        FLINT_MIN(FLINT_MAX(size - SHARP_EXP, LEAST_SHARP_DEPTH - depth), MOST_SHARP_DEPTH - depth);

    if (e > MAX_COEFFICIENT_EXP)
        return refuse_fast(ldexp(1, MAX_COEFFICIENT_EXP), job);
    if (sys->uncertain && halvings > 0)
        return split(attempt, ldexp(1, (int) halvings), "");
    resolvent_convert(piece->double_A, piece->A, sys->p, e);
    for (slong i = 0; i < sys->p * sys->p; i++)
        if (FLINT_MAX(piece->double_L[i].length, piece->double_A[i].length) > MAX_REACH)
            return split(attempt, 2, "a coefficient varies too fast");

    const chebarb_status status = attempt_proof(attempt, sys, e, job);

    if (status == CHEBARB_SUCCESS && attempt->outcome == ATTEMPT_PROVED)
        resolvent_screen_data(attempt, sys, prec);
    return status;
}
