#include "arb_lode_resolvent/guess/layers.h"
#include "arb_lode_resolvent/guess/decouple.h"
#include "base/spoil.h"

/* A layer is resolved until it has fallen this many bits below the accuracy. */
#define LAYER_MARGIN_BITS 10

/* A weight is taken for real if it is 2 to this times its radius. */
#define SIGNAL_BITS 2

/* Within a layer, a mode that is still felt has at most this rate on a piece. */
#define LAYER_RATE (0.95 * FAST_RATE)
/* The pieces' lengths have this many significant bits. */
#define STEP_BITS 3

/* Layers are cut out of at most this part of a piece from each end, and with at most this many
   pieces at a time. */
#define LAYER_REACH 0.45
#define MAX_LAYER_PIECES 4096

#define MOST_HALVINGS 3

#define NO_SIZE (-(CHEBFIX_MAX_EXP << 6))

/* The exponent that turns a piece's component i into the problem's units; slopes count from p on.
 */
static slong
unit_of(const piece_t piece, slong i)
{
    return piece->scale[i % piece->p] + (i < piece->p ? 0 : arb_lode_depth(piece->lo, piece->hi));
}

/* The exponents of the solution's values and slopes over the whole interval. */
static void
measure_solution(slong * sizes, const resolvent_t state)
{
    for (slong i = 0; i < 2 * state->sys->p; i++)
    {
        sizes[i] = NO_SIZE;
        for (slong k = 0; k < state->count; k++)
            sizes[i] = FLINT_MAX(sizes[i],
                                 unit_of(state->pieces[k], i) +
                                     chebfix_log2_size(state->pieces[k]->solution->value + i, 1));
    }
}

/* By how many bits a fast block's part in the solution passes 2^-bits of the solution's size. */
static slong
excess_of(const piece_t piece, const block_struct * block, const slong * sizes, slong bits)
{
    slong weight = NO_SIZE, reach = NO_SIZE;

    for (slong j = block->first; j < block->first + block->size; j++)
        if (arb_rel_accuracy_bits(piece->stiff->weights + j) >= SIGNAL_BITS)
            weight =
                FLINT_MAX(weight, arf_abs_bound_lt_2exp_si(arb_midref(piece->stiff->weights + j)));
    for (slong i = 0; i < 2 * piece->p; i++)
        reach = FLINT_MAX(reach, chebfix_log2(block->peak + i) + unit_of(piece, i) - sizes[i]);
    return weight > NO_SIZE ? FLINT_MIN(weight + reach, 0) + bits : 0;
}

/* Cuts at this distance from an end, in parts of the piece. */
static void
add_cut(cuts_struct * cuts, int side, double distance)
{
    arf_t x;

    cuts->at = arb_lode_grown(cuts->at, cuts->count, sizeof(fmpq));

    fmpq * cut = cuts->at + cuts->count++;

    arf_init(x);
    fmpq_init(cut);
    arf_set_d(x, distance);
    arf_get_fmpq(cut, x);
    if (side > 0)
    {
        fmpq_neg(cut, cut);
        fmpq_add_si(cut, cut, 1);
    }
    arf_clear(x);
}

static double
round_step(double step)
{
    const int e = ilogb(step) + 1 - STEP_BITS;

    return ldexp(floor(ldexp(step, -e)), e);
}

/* Cuts from one end inwards, until each block has decayed by its excess. */
static void
cut_layer(cuts_struct * cuts, const stiff_struct * stiff, const slong * excess, int side)
{
    double distance = 0;

    for (slong count = 0; count < MAX_LAYER_PIECES; count++)
    {
        double rate = 0;

        for (slong b = 0; b < stiff->count; b++)
        {
            const block_struct * block = stiff->blocks + b;

            if (block->side == side && excess[b] > 0 &&
                2 * block->near_rate * distance < log(2) * (double) (excess[b] + LAYER_MARGIN_BITS))
                rate = fmax(rate, chebarb_spoiled_double(block->near_rate));
        }
        if (!(rate > 0 && rate < CHEBD_HUGE))
            return;
        distance += round_step(LAYER_RATE / rate);
        if (distance > LAYER_REACH)
        {
            add_cut(cuts, side, 0.5);
            return;
        }
        add_cut(cuts, side, distance);
    }
}

/* If cutting out its layers has not helped before, the fast mode may come from the piece's own
   guess, whose degree is then too high for the mode's rate. Shorter pieces cure that. */
static void
cut_piece(cuts_struct * cuts, const piece_t piece, const slong * excess)
{
    const stiff_struct * stiff = piece->stiff;
    int felt = 0;

    for (slong b = 0; b < stiff->count; b++)
        felt |= excess[b] > 0;

    const slong halvings = FLINT_MAX(stiff->failed, felt * (piece->recuts + stiff->strained));
    const slong parts = WORD(1) << FLINT_MIN(halvings, MOST_HALVINGS);

    for (slong i = 1; i < parts; i++)
        add_cut(cuts, -1, (double) i / (double) parts);
    for (int side = -1; side <= 1 && felt; side += 2)
        cut_layer(cuts, stiff, excess, side);
}

int
resolvent_guess_layers(cuts_struct * cuts, const resolvent_t state, slong bits)
{
    const slong p = state->sys->p;
    slong * sizes = flint_malloc(3 * p * sizeof(slong));
    slong * excess = sizes + 2 * p;
    int any = 0;

    measure_solution(sizes, state);
    for (slong k = 0; k < state->count; k++)
    {
        const stiff_struct * stiff = state->pieces[k]->stiff;

        if (stiff == NULL)
            continue;
        for (slong b = 0; b < stiff->count; b++)
            excess[b] = stiff->blocks[b].side == 0
                            ? 0
                            : excess_of(state->pieces[k], stiff->blocks + b, sizes, bits);
        cut_piece(cuts + k, state->pieces[k], excess);
        any |= cuts[k].count > 0;
    }
    flint_free(sizes);
    return any;
}

int
resolvent_guess_end_layers(cuts_struct * cuts, const resolvent_t state, slong bits)
{
    const slong last = state->count - 1;
    slong * excess = flint_malloc(state->sys->p * sizeof(slong));

    for (slong b = 0; b < state->sys->p; b++)
        excess[b] = bits;
    if (state->pieces[0]->stiff != NULL)
        cut_layer(cuts, state->pieces[0]->stiff, excess, -1);
    if (state->pieces[last]->stiff != NULL)
        cut_layer(cuts + last, state->pieces[last]->stiff, excess, 1);
    flint_free(excess);
    return cuts[0].count + cuts[last].count > 0;
}
