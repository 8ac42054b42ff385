/* Scales components and rows by powers of two, so that norms mean the same for each. Any scales are
   valid; good ones keep the numbers within double's range and the bounds sharp. */

#include <string.h>
#include "arb_lode_resolvent/guess/guess.h"

/* Sizes are exponents; one under this stands for zero. */
#define ABSENT (-(CHEBFIX_MAX_EXP << 6))

/* Scales are levelled if that lowers the largest pull by this many bits. */
#define WORTH_LEVELLING 3

static slong
size_of(const chebfix_t f)
{
    return chebfix_log2_size(f, 1);
}

/* The column of row i's largest entry in L, among those not yet taken if there is one. */
static slong
pivot_column(const piece_t piece, slong i, const char * taken)
{
    const chebfix_struct * row = piece->L + i * piece->p;
    slong best = -1, any = 0;

    for (slong j = 0; j < piece->p; j++)
    {
        if (size_of(row + j) > size_of(row + any))
            any = j;
        if (!taken[j] && size_of(row + j) > (best < 0 ? ABSENT : size_of(row + best)))
            best = j;
    }
    return best < 0 ? any : best;
}

/* pull[j p + k] is about log2 of the effect of component k on component j's slope. */
static void
measure_pulls(slong * pull, const piece_t piece)
{
    const slong p = piece->p;
    char * taken = flint_calloc(p, 1);

    for (slong i = 0; i < p * p; i++)
        pull[i] = ABSENT;
    for (slong i = 0; i < p; i++)
    {
        const slong j = pivot_column(piece, i, taken), lead = size_of(piece->L + i * p + j);

        taken[j] = 1;
        for (slong k = 0; k < p && lead > ABSENT; k++)
        {
            const slong size =
                FLINT_MAX(size_of(piece->A + i * p + k), size_of(piece->L + i * p + k));

            if (k != j)
                pull[j * p + k] = FLINT_MAX(pull[j * p + k], size - lead);
        }
    }
    flint_free(taken);
}

/* Osborne's iteration in the maximum norm, which leaves pulls under 1 alone. */
static void
even_out(slong * shift, const slong * pull, slong p)
{
    int moved = 1;

    for (slong sweep = 0; moved && sweep < 64 + 2 * p; sweep++)
    {
        moved = 0;
        for (slong j = 0; j < p; j++)
        {
            slong in = 0, out = 0;

            for (slong k = 0; k < p; k++)
            {
                in = FLINT_MAX(in, pull[j * p + k] + shift[k] - shift[j]);
                out = FLINT_MAX(out, pull[k * p + j] + shift[j] - shift[k]);
            }
            shift[j] += (in - out) / 2;
            moved |= (in - out) / 2 != 0;
        }
    }
}

/* Raises shifts until no pull passes the level, as Bellman and Ford do; returns 0 if some cycle's
   mean is above it. */
static int
cap_pulls(slong * shift, const slong * pull, slong level, slong p)
{
    int moved = 1;

    for (slong sweep = 0; moved && sweep <= p; sweep++)
    {
        moved = 0;
        for (slong j = 0; j < p; j++)
            for (slong k = 0; k < p; k++)
                if (pull[j * p + k] + shift[k] - shift[j] > level)
                {
                    shift[j] = pull[j * p + k] + shift[k] - level;
                    moved = 1;
                }
    }
    return !moved;
}

/* Around a long cycle, as in an equation of high order, Osborne's iteration stalls on a hill of
   pulls that rise by a bit at each step. This lowers the hill. */
static void
level_cycles(slong * shift, const slong * pull, slong p)
{
    slong * trial = flint_malloc(p * sizeof(slong));
    slong top = 0;

    for (slong j = 0; j < p; j++)
    {
        trial[j] = shift[j];
        for (slong k = 0; k < p; k++)
            top = FLINT_MAX(top, pull[j * p + k] + shift[k] - shift[j]);
    }
    for (slong level = top - WORTH_LEVELLING;
         level >= FLINT_MAX(top - p, 0) && cap_pulls(trial, pull, level, p); level--)
        memcpy(shift, trial, p * sizeof(slong));
    flint_free(trial);
}

void
resolvent_guess_scales(slong * shift, const piece_t piece)
{
    const slong p = piece->p;
    slong * pull = flint_malloc(p * p * sizeof(slong));

    for (slong j = 0; j < p; j++)
        shift[j] = 0;
    measure_pulls(pull, piece);
    even_out(shift, pull, p);
    level_cycles(shift, pull, p);
    for (slong i = 0; i < p; i++)
    {
        slong lead = ABSENT;

        for (slong j = 0; j < p; j++)
            lead = FLINT_MAX(lead, size_of(piece->L + i * p + j) + shift[j]);
        shift[p + i] = lead > ABSENT ? 1 - lead : 0;
    }
    for (slong i = 0; i < 2 * p; i++)
        shift[i] = chebarb_spoiled_si(shift[i], shift[i] - 8, shift[i] + 8);
    flint_free(pull);
}
