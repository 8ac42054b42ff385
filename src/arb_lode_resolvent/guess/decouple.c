/* Guesses a stiff piece's phi, psi and D. With M = L^-1 A, phi should make B = phi^-1 (M phi -
   phi') block-diagonal. It starts from the invariant subspaces of M at the centre, and is corrected
   at Chebyshev nodes by Newton steps that leave out the correction's own derivative. That
   derivative is small against the gaps between the blocks' rates, so the steps find the smooth
   solution. */

#include <string.h>
#include "arb_lode_resolvent/guess/decouple.h"
#include "arb_lode_resolvent/guess/dmat.h"
#include "arb_lode_resolvent/guess/guess.h"
#include "arb_lode_resolvent/guess/nodes.h"

/* Fast eigenvalues this near each other share a block, with constant and with varying
   coefficients. */
#define CONSTANT_NEARNESS 0.02
#define VARYING_NEARNESS 0.25

#define MAX_STEPS 24
/* The first steps may grow. */
#define FREE_STEPS 3
/* The steps end when the blocks' coupling is this small against its terms. */
#define SETTLED 0x1p-50

/* Two blocks are parted only if the product of their sizes is at most this. */
#define MAX_SYLVESTER 400

/* Sets the terms' sizes from the centre. */
static void
measure_terms(nodes_struct * nodes)
{
    const slong p = nodes->p, size = p * p, at = nodes->n / 2 * size;

    for (slong i = 0; i < size; i++)
    {
        nodes->x[i] = fabs(nodes->M[at + i]);
        nodes->terms[i] = fabs(nodes->phi[at + i]);
    }
    resolvent_dmat_mul(nodes->y, nodes->x, nodes->terms, p);
    for (slong i = 0; i < size; i++)
        nodes->x[i] = fabs(nodes->inverse[at + i]);
    resolvent_dmat_mul(nodes->terms, nodes->x, nodes->y, p);
}

/* Sets the piece's phi and phi_slope from the values, and the inverse and B from those. */
static int
transform(nodes_struct * nodes)
{
    const slong p = nodes->p, size = p * p;
    piece_struct * piece = nodes->piece;

    for (slong i = 0; i < size; i++)
    {
        resolvent_nodes_interpolate(piece->phi + i, nodes, nodes->phi + i, 0);
        resolvent_derivative(piece->phi_slope + i, piece->phi + i);
        resolvent_nodes_sample(nodes->B + i, nodes, piece->phi_slope + i);
    }
    for (slong at = 0; at <= nodes->n * size; at += size)
    {
        if (!resolvent_dmat_inverse(nodes->inverse + at, nodes->phi + at, nodes->x, p))
            return 0;
        resolvent_dmat_mul(nodes->x, nodes->M + at, nodes->phi + at, p);
        for (slong i = 0; i < size; i++)
            nodes->x[i] -= nodes->B[at + i];
        resolvent_dmat_mul(nodes->B + at, nodes->inverse + at, nodes->x, p);
    }
    measure_terms(nodes);
    return 1;
}

/* The largest entry of B that ties block b to block a, against its terms. */
static double
coupling_of(const nodes_struct * nodes, const block_struct * a, const block_struct * b)
{
    const slong p = nodes->p;
    double largest = 0;

    for (slong i = a->first; i < a->first + a->size; i++)
        for (slong j = b->first; j < b->first + b->size; j++)
        {
            double entry = 0;

            for (slong k = 0; k <= nodes->n; k++)
                entry = fmax(entry, fabs(nodes->B[(k * p + i) * p + j]));
            largest = fmax(largest, entry / (nodes->terms[i * p + j] + SETTLED));
        }
    return largest;
}

/* Solves X B_bb - B_aa X = B_ab at one node, and stores X in the place of B_ab. */
static int
solve_sylvester(double * B, slong p, const block_struct * a, const block_struct * b,
                double * scratch)
{
    const slong rows = a->size, cols = b->size, size = rows * cols;
    double *matrix = scratch, *rhs = scratch + size * size;
    double * corner = B + a->first * p + b->first;

    memset(matrix, 0, size * size * sizeof(double));
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < cols; j++)
        {
            double * row = matrix + (i * cols + j) * size;

            rhs[i * cols + j] = corner[i * p + j];
            for (slong k = 0; k < cols; k++)
                row[i * cols + k] += B[(b->first + k) * p + b->first + j];
            for (slong k = 0; k < rows; k++)
                row[k * cols + j] -= B[(a->first + i) * p + a->first + k];
        }
    if (!resolvent_dmat_solve(rhs, matrix, size))
        return 0;
    for (slong k = 0; k < size; k++)
        corner[k / cols * p + k % cols] = rhs[k];
    return 1;
}

/* Multiplies phi by I + X, where X removes the blocks' coupling to first order. Destroys B. */
static int
correct(nodes_struct * nodes)
{
    const stiff_struct * stiff = nodes->piece->stiff;
    const block_struct * end = stiff->blocks + stiff->count;
    const slong p = nodes->p, size = p * p, most = FLINT_MIN(size / 4, MAX_SYLVESTER) + 1;
    double * scratch = flint_malloc(most * most * sizeof(double));
    int solved = 1;

    for (slong at = 0; at <= nodes->n * size && solved; at += size)
    {
        double * B = nodes->B + at;

        for (const block_struct * a = stiff->blocks; a < end; a++)
            for (const block_struct * b = stiff->blocks; b < end && solved; b++)
                solved = a == b || (a->size * b->size <= MAX_SYLVESTER &&
                                    solve_sylvester(B, p, a, b, scratch));
        for (const block_struct * a = stiff->blocks; a < end; a++)
            for (slong i = a->first; i < a->first + a->size; i++)
                memset(B + i * p + a->first, 0, a->size * sizeof(double));
        resolvent_dmat_mul(nodes->x, nodes->phi + at, B, p);
        for (slong i = 0; i < size; i++)
            nodes->phi[at + i] += nodes->x[i];
    }
    flint_free(scratch);
    return solved;
}

/* Whether each fast block's trace keeps it fast at every node. */
static int
stays_fast(const nodes_struct * nodes)
{
    const stiff_struct * stiff = nodes->piece->stiff;
    const slong p = nodes->p;

    for (const block_struct * a = stiff->blocks; a < stiff->blocks + stiff->count; a++)
        for (slong k = 0; k <= nodes->n && a->side != 0; k++)
        {
            double trace = 0;

            for (slong i = a->first; i < a->first + a->size; i++)
                trace += nodes->B[(k * p + i) * p + i];
            if (!(a->side * trace > FAST_RATE / 2 * (double) a->size))
                return 0;
        }
    return 1;
}

/* Corrects phi while that helps. Leaves B as it is for the last phi. */
static int
iterate(nodes_struct * nodes)
{
    const stiff_struct * stiff = nodes->piece->stiff;
    double before = INFINITY;

    for (int step = 0; transform(nodes) && stays_fast(nodes); step++)
    {
        double coupling = 0;

        for (slong a = 0; a < stiff->count; a++)
            for (slong b = 0; b < stiff->count; b++)
                if (a != b)
                    coupling =
                        fmax(coupling, coupling_of(nodes, stiff->blocks + a, stiff->blocks + b));
        if (coupling <= SETTLED || step == MAX_STEPS ||
            (coupling > before / 2 && (step >= FREE_STEPS || nodes->n == 0)) || !correct(nodes))
            return transform(nodes);
        before = coupling;
    }
    return 0;
}

/* Sets a fast block's inverse and its rates. Destroys its part of B. */
static int
invert_block(block_struct * block, nodes_struct * nodes)
{
    const slong p = nodes->p, size = block->size, near = block->side > 0 ? 0 : nodes->n;
    double * corner = nodes->B + block->first * (p + 1);

    for (slong k = 0; k <= nodes->n; k++)
    {
        double * here = corner + k * p * p;
        double rate = 0;

        for (slong i = 0; i < size; i++)
        {
            memcpy(nodes->x + i * size, here + i * p, size * sizeof(double));
            rate = fmax(rate, fabs(here[i * p + i]));
        }
        block->top_rate = fmax(block->top_rate, rate);
        if (k == near)
            block->near_rate = rate;
        if (!resolvent_dmat_invert(nodes->y, nodes->x, size))
            return 0;
        for (slong i = 0; i < size; i++)
            memcpy(here + i * p, nodes->y + i * size, size * sizeof(double));
    }
    for (slong k = 0; k < size * size; k++)
        resolvent_nodes_interpolate(block->inverse + k, nodes, corner + k / size * p + k % size, 0);
    return 1;
}

/* Sets D, psi and the fast blocks' inverses. */
static int
set_matrices(nodes_struct * nodes)
{
    piece_struct * piece = nodes->piece;
    stiff_struct * stiff = piece->stiff;
    const slong p = nodes->p, size = p * p;

    for (block_struct * block = stiff->blocks; block < stiff->blocks + stiff->count; block++)
    {
        for (slong k = 0; k < block->size * block->size; k++)
        {
            const slong i = (block->first + k / block->size) * p + block->first + k % block->size;
            chebd_struct * entry = block->own->double_A + k;

            resolvent_nodes_interpolate(entry, nodes, nodes->B + i, nodes->terms[i]);
            chebarb_spoil_doubles(entry->c, entry->length);
        }
        if (block->side != 0 && !invert_block(block, nodes))
            return 0;
    }
    for (slong at = 0; at <= nodes->n * size; at += size)
        resolvent_dmat_mul(nodes->B + at, nodes->inverse + at, nodes->lead_inverse + at, p);
    for (slong i = 0; i < size; i++)
    {
        resolvent_nodes_interpolate(stiff->psi + i, nodes, nodes->B + i, 0);
        chebarb_spoil_doubles(stiff->psi[i].c, stiff->psi[i].length);
        chebarb_spoil_doubles(piece->phi_slope[i].c, piece->phi_slope[i].length);
        chebarb_spoil_doubles(piece->phi[i].c, piece->phi[i].length);
    }
    return 1;
}

static int
decouple_groups(nodes_struct * nodes, const spectrum_struct * spectrum)
{
    const slong size = nodes->p * nodes->p;

    resolvent_stiff_init(nodes->piece);
    for (slong g = 0; g < spectrum->count; g++)
        resolvent_stiff_append(nodes->piece, spectrum->sizes[g], spectrum->sides[g]);
    for (slong k = 0; k <= nodes->n; k++)
        memcpy(nodes->phi + k * size, spectrum->basis, size * sizeof(double));
    return iterate(nodes) && set_matrices(nodes);
}

int
resolvent_guess_dichotomy(rates_struct * rates, piece_t piece, int only, double most_slow)
{
    spectrum_struct spectrum;
    nodes_struct nodes;

    resolvent_spectrum_init(&spectrum, piece->p);

    int found = resolvent_nodes_init(&nodes, piece) &&
                resolvent_spectrum_find(&spectrum, nodes.M + nodes.n / 2 * piece->p * piece->p,
                                        nodes.n == 0 ? CONSTANT_NEARNESS : VARYING_NEARNESS, only);

    rates->fastest = chebarb_spoiled_double(spectrum.fastest);
    rates->fastest_slow = chebarb_spoiled_double(spectrum.fastest_slow);
    found = found && spectrum.sides[spectrum.count - 1] != 0 &&
            spectrum.fastest_slow <= most_slow && decouple_groups(&nodes, &spectrum);
    resolvent_spectrum_clear(&spectrum);
    resolvent_nodes_clear(&nodes);
    return found;
}
