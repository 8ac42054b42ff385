/* An initial value problem, piece after piece. A first pass in double precision also measures how
   much errors grow. If that is too much, a second pass corrects each piece in balls. */

#include <math.h>
#include "arb_nlode/guess/marcher.h"

/* Errors may grow by this many bits before the second pass is needed. */
#define TOLERATED_GROWTH 10
/* The second pass aims at this many correct bits in the end, and has a node for so many bits. */
#define FINAL_BITS 44
#define BITS_A_NODE 3
#define MOST_EQUATIONS 160
#define MAX_PASSES 6
/* Two passes that fail within this share of each other agree. */
#define SAME_END 0x1p-24
/* The most bits that a correction in double precision can be scaled to. */
#define MOST_BITS 900

/* No piece is shorter than this share of its distance from the left end, or than its fourth power.
 */
#define LEAST_WIDTH 0x1p-44
/* The solution seems to blow up if its state grows by this factor before the steps stall. */
#define BLOW_UP 0x1p10
/* A problem is refused if, at the pace of so many recent pieces, it would pass the limit by the
   factor. The steps have stalled if their pace is this far below the mean. */
#define RECENT_PIECES 2000
#define HOPELESS_FACTOR 32
#define STALL 0x1p-8

static const double HEIGHTS[] = {0, 1, -1};

static chebarb_status
refuse_at(const nlode_marcher * z, double share, double first_size)
{
    const nlode_scheme * s = z->s;
    const double a = arf_get_d(arb_midref(s->a), ARF_RND_NEAR), place = a + share * s->span;
    const double x = fabs(place) < SAME_END * fabs(a) ? 0 : place;

    for (slong i = 0; i < s->p; i++)
        z->delta[i] = arf_get_d(arb_midref(z->state + i), ARF_RND_NEAR);
    if (nlode_largest(z->delta, s->p) > BLOW_UP * first_size)
        return chebarb_fail(
            s->job->why, CHEBARB_CAUSE_DOMAIN,
            "the solution seems to blow up near x = %.6g; choose a shorter interval", x);
    return chebarb_fail(
        s->job->why, CHEBARB_CAUSE_DOMAIN,
        z->left_domain
            ? "near x = %.6g the solution seems to leave the domain of a function in the "
              "equations; choose a shorter interval"
            : "near x = %.6g the solution seems to end, or to lose its smoothness: a "
              "derivative jumps or blows up, or the highest ones are not determined; choose "
              "a shorter interval",
        x);
}

/* Four bits of the width, so that the breaks stay simple. */
static double
rounded(double width)
{
    int e = 0;
    const double mantissa = frexp(width, &e);

    return ldexp(floor(ldexp(mantissa, 4)), e - 4);
}

/* The mean width of the last pieces, which end at the front. */
static double
pace(const nlode_marcher * z, double at, slong count)
{
    return fabs(at - z->mesh.pieces[z->mesh.count - count].lo) / (double) count;
}

/* From the front at one share to another. */
static chebarb_status
march(nlode_marcher * z, double from, double to)
{
    nlode_scheme * s = z->s;
    const slong limit = s->job->opt->max_pieces;
    double at = from, width = fabs(to - from), factor = 1, first_size = 1;

    for (slong i = 0; i < s->p; i++)
    {
        z->probe[i] = 1 / (1.5 + (double) i);
        first_size = fmax(first_size, fabs(arf_get_d(arb_midref(z->state + i), ARF_RND_NEAR)));
    }
    z->growth = 0;
    while (at != to && nlode_scheme_tick(s, "stepping", (slong) (1000 * fabs(at - from)), 1000))
    {
        const double left = fabs(to - at), done = fabs(at - from);
        const double next =
            left <= width ? to : at + copysign(rounded(fmin(width, left / 2)), to - from);
        const int is_hopeless =
            z->mesh.count > RECENT_PIECES &&
            left > HOPELESS_FACTOR * (double) limit * fmax(width, pace(z, at, RECENT_PIECES));

        if (width < LEAST_WIDTH * fmax(at, pow(LEAST_WIDTH, 3)) ||
            (is_hopeless && pace(z, at, RECENT_PIECES / 2) < STALL * done / (double) z->mesh.count))
            return refuse_at(z, at, first_size);
        if (z->mesh.count > limit || is_hopeless)
            return chebarb_fail(s->job->why, CHEBARB_CAUSE_LIMIT,
                                "the solution needs more pieces than the limit of %ld; shorten "
                                "the interval or raise the limit",
                                (long) limit);
        width = fabs(next - at);
        if (nlode_marcher_attempt(z, &factor, at, next - at))
            at = next;
        width *= factor;
    }
    return s->status;
}

/* To the left of the initial point, and then to its right. */
static chebarb_status
march_both_ways(nlode_marcher * z, const arb_chebfun_struct * const * guesses)
{
    const double share = nlode_share_of(z->s->sys, z->s->sys->start);
    nlode_mesh start = {NULL, 0};
    chebarb_reason_t first;
    chebarb_status status = CHEBARB_UNPROVED;

    chebarb_fail(first, CHEBARB_CAUSE_SINGULAR,
                 "Newton's method found no initial values that the conditions determine; check "
                 "them, or try a guess");
    for (size_t i = 0, tried = 0;
         i < sizeof HEIGHTS / sizeof *HEIGHTS && status != CHEBARB_SUCCESS && z->mesh.count == 0 &&
         z->s->status == CHEBARB_SUCCESS;
         i++)
    {
        nlode_start(&start, z->s, guesses, HEIGHTS[i]);
        if (!nlode_marcher_start(z, &start, share))
            continue;
        status = march(z, share, 0);
        if (status == CHEBARB_SUCCESS && nlode_marcher_start(z, &start, share))
            status = march(z, share, 1);
        if (status != CHEBARB_SUCCESS && (tried++ == 0 || z->mesh.count > 0))
            *first = *z->s->job->why;
    }
    nlode_mesh_clear(&start);
    if (status != CHEBARB_SUCCESS && z->s->status == CHEBARB_SUCCESS)
        *z->s->job->why = *first;
    return z->s->status != CHEBARB_SUCCESS ? z->s->status : status;
}

static void
export_pieces(chebarb_result_t jet, const nlode_marcher * z)
{
    slong leftwards = 0;

    while (leftwards < z->mesh.count && z->mesh.pieces[leftwards].width < 0)
        leftwards++;
    for (slong i = 0; i < z->mesh.count; i++)
    {
        const slong k = i < leftwards ? leftwards - 1 - i : i;

        nlode_export(jet, z->s, z->mesh.pieces + k, marcher_is_precise(z) ? z->vectors[k] : NULL,
                     z->bits + 5);
    }
}

typedef struct
{
    slong bits, count;
    double end; /* the share at which the last pass failed */
    chebarb_status status;
} passes_struct;

/* Sets the iterate or fails, or else returns 1 with the bits of the next pass. A pass whose errors
   have grown large may fail on another solution, so it is believed only if the next agrees. */
static int
pass(passes_struct * passes, nlode_newton * newton, nlode_scheme * s,
     const arb_chebfun_struct * const * guesses)
{
    nlode_marcher z;

    nlode_marcher_init(&z, s, passes->bits);
    passes->status = march_both_ways(&z, guesses);
    newton->loss = (slong) z.most_growth;

    int again = ++passes->count < MAX_PASSES && passes->bits < MOST_BITS && !s->sys->is_uncertain &&
                passes->bits - newton->loss < DOUBLE_BITS - TOLERATED_GROWTH;

    if (passes->status != CHEBARB_SUCCESS && again)
    {
        const nlode_piece * last = z.mesh.pieces + z.mesh.count - 1;

        again =
            s->job->why->cause == CHEBARB_CAUSE_DOMAIN && fabs(last->lo - passes->end) > SAME_END;
        passes->end = last->lo;
    }
    if (passes->status == CHEBARB_SUCCESS && !again)
        export_pieces(newton->iterate, &z);
    passes->bits = FLINT_MAX(newton->loss + newton->loss / 16 + FINAL_BITS,
                             passes->count > 1 ? passes->bits + passes->bits / 2 : 0);
    passes->bits = FLINT_MIN(passes->bits, MOST_BITS);
    nlode_marcher_clear(&z);
    return again;
}

chebarb_status
nlode_march(nlode_newton * newton, nlode_scheme * s, const arb_chebfun_struct * const * guesses)
{
    passes_struct passes = {.bits = DOUBLE_BITS, .end = -1};

    for (int again = pass(&passes, newton, s, guesses); again;)
    {
        const slong nodes = FLINT_MIN(passes.bits / BITS_A_NODE, MOST_EQUATIONS / s->m);
        nlode_scheme precise;

        passes.status =
            nlode_scheme_init(&precise, s->sys, FLINT_MAX(s->n, nodes), passes.bits + 16, s->job);
        again = passes.status == CHEBARB_SUCCESS && pass(&passes, newton, &precise, guesses);
        nlode_scheme_clear(&precise);
    }
    return passes.status;
}
