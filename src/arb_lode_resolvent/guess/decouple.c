/* Guesses a stiff piece's phi, psi and D. With M = L^-1 A, phi should make B = phi^-1 (M phi -
   phi') block-diagonal. It starts from the invariant subspaces of M at the centre, and is corrected
   at Chebyshev nodes by Newton steps that leave out the correction's own derivative. That
   derivative is small against the gaps between the blocks' rates, so the steps find the smooth
   solution. */

#include <string.h>
#include "arb_lode_resolvent/guess/decouple.h"
#include "arb_lode_resolvent/guess/dmat.h"
#include "arb_lode_resolvent/guess/guess.h"

/* The nodes' degree: the greater one is for coefficients longer than half the lesser. */
#define FEW_NODES 32
#define MANY_NODES 64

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

/* Coefficients this much smaller than the terms that they come from are rounding errors. */
#define NOISE 0x1p-52

typedef struct
{
    piece_struct * piece;
    slong p, n; /* there are n + 1 nodes */
    /* Matrices at the nodes, one after another. */
    double *M, *lead_inverse, *phi, *inverse, *B;
    double * terms; /* one matrix: |phi^-1| |M| |phi|, the sizes of the terms of B */
    double *x, *y;  /* scratch: two matrices, and then a row of n + 1 values */
    chebd_ctx_t ctx;
} nodes_struct;

/* One entry's values at the nodes. */
static void
sample(double * res, nodes_struct * nodes, const chebd_t f)
{
    double * row = nodes->y + nodes->p * nodes->p;

    if (f->length > 1)
        chebd_evaluate_nodes(row, f, nodes->n, nodes->ctx);
    for (slong k = 0; k <= nodes->n; k++)
        res[k * nodes->p * nodes->p] = f->length > 1 ? row[k] : f->length > 0 ? f->c[0] : 0;
}

/* The polynomial through one entry's values, less the coefficients that are noise against them or
   against `size`. */
static void
interpolate(chebd_t res, nodes_struct * nodes, const double * entry, double size)
{
    double * row = nodes->y + nodes->p * nodes->p;
    int varies = 0;

    for (slong k = 0; k <= nodes->n; k++)
    {
        row[k] = entry[k * nodes->p * nodes->p];
        size = fmax(size, fabs(row[k]));
        varies |= row[k] != row[0];
    }
    if (varies)
        chebd_interpolate(res, row, nodes->n, nodes->ctx);
    else
    {
        chebd_resize(res, 1);
        res->c[0] = row[0];
    }
    while (res->length > 0 && fabs(res->c[res->length - 1]) <= NOISE * size)
        res->length--;
    res->err = 0;
}

static int
nodes_init(nodes_struct * nodes, piece_t piece)
{
    const slong p = piece->p, size = p * p;
    slong len = 0;
    int regular = 1;

    for (slong i = 0; i < size; i++)
        len = FLINT_MAX(len, FLINT_MAX(piece->double_L[i].length, piece->double_A[i].length));

    const slong n = len <= 1 ? 0 : len <= FEW_NODES / 2 ? FEW_NODES : MANY_NODES;
    const slong all = (n + 1) * size;

    *nodes = (nodes_struct){.piece = piece, .p = p, .n = n};
    nodes->M = flint_malloc((5 * all + 3 * size + n + 1) * sizeof(double));
    nodes->lead_inverse = nodes->M + all;
    nodes->phi = nodes->lead_inverse + all;
    nodes->inverse = nodes->phi + all;
    nodes->B = nodes->inverse + all;
    nodes->terms = nodes->B + all;
    nodes->x = nodes->terms + size;
    nodes->y = nodes->x + size;
    chebd_ctx_init(nodes->ctx);

    for (slong i = 0; i < size; i++)
    {
        sample(nodes->phi + i, nodes, piece->double_L + i);
        sample(nodes->B + i, nodes, piece->double_A + i);
    }
    for (slong at = 0; at < all; at += size)
    {
        regular &= resolvent_dmat_invert(nodes->lead_inverse + at, nodes->phi + at, p);
        resolvent_dmat_mul(nodes->M + at, nodes->lead_inverse + at, nodes->B + at, p);
    }
    return regular;
}

static void
nodes_clear(nodes_struct * nodes)
{
    flint_free(nodes->M);
    chebd_ctx_clear(nodes->ctx);
}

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
        interpolate(piece->phi + i, nodes, nodes->phi + i, 0);
        resolvent_derivative(piece->phi_slope + i, piece->phi + i);
        sample(nodes->B + i, nodes, piece->phi_slope + i);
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
        interpolate(block->inverse + k, nodes, corner + k / size * p + k % size, 0);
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

            interpolate(entry, nodes, nodes->B + i, nodes->terms[i]);
            chebarb_spoil_doubles(entry->c, entry->length);
        }
        if (block->side != 0 && !invert_block(block, nodes))
            return 0;
    }
    for (slong at = 0; at <= nodes->n * size; at += size)
        resolvent_dmat_mul(nodes->B + at, nodes->inverse + at, nodes->lead_inverse + at, p);
    for (slong i = 0; i < size; i++)
    {
        interpolate(stiff->psi + i, nodes, nodes->B + i, 0);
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

    int found = nodes_init(&nodes, piece) &&
                resolvent_spectrum_find(&spectrum, nodes.M + nodes.n / 2 * piece->p * piece->p,
                                        nodes.n == 0 ? CONSTANT_NEARNESS : VARYING_NEARNESS, only);

    rates->fastest = chebarb_spoiled_double(spectrum.fastest);
    rates->fastest_slow = chebarb_spoiled_double(spectrum.fastest_slow);
    found = found && spectrum.sides[spectrum.count - 1] != 0 &&
            spectrum.fastest_slow <= most_slow && decouple_groups(&nodes, &spectrum);
    resolvent_spectrum_clear(&spectrum);
    nodes_clear(&nodes);
    return found;
}
