/* The proof on a stiff piece; see doc/proofs/stiff.rst. */

#include "arb_lode_resolvent/stiff.h"
#include "chebarb/arb_perov.h"

/* The matrices of norms that the proof uses, by the names on its page. */
enum
{
    NORM_N,
    NORM_Q,             /* N |R| */
    NORM_GAMMA,         /* the blocks' gains */
    NORM_SERIES,        /* (I - Gamma Q)^-1 */
    NORM_LAMBDA,        /* Gamma Q */
    NORM_DOUBLE_SERIES, /* (I - 2 Gamma Q)^-1 */
    NORM_PHI,
    NORM_S, /* |Z + phi D| */
    NORM_U,
    NORM_SCRATCH,
    NUM_NORMS
};

typedef struct
{
    piece_struct * piece;
    slong p;
    chebd_struct * image; /* Z + phi D, the slope of phi u if u' = D u */
    mag_ptr norms[NUM_NORMS];
    chebd_ctx_t ctx;
} proof_struct;

/* At least the sup norm of f + g, less the constant coefficient of f if `centred`. */
static double
bound_sum(const chebd_t f, const chebd_t g, int centred)
{
    const slong len = FLINT_MAX(f->length, g->length);
    double sum = 0;

    for (slong k = centred; k < len; k++)
        sum += fabs((k < f->length ? f->c[k] : 0) + (k < g->length ? g->c[k] : 0));
    return chebd_up(sum, len + 1);
}

/* Sets a fast block's rate, by Gershgorin's discs of D + D^T; see "block gains". Returns 0 unless
   it is positive. */
static int
bound_rate(block_struct * block)
{
    const slong size = block->size;
    const chebd_struct * D = block->own->double_A;
    double least = CHEBD_HUGE;

    for (slong i = 0; i < size; i++)
    {
        const chebd_struct * diagonal = D + i * size + i;
        double radius = 0;

        if (diagonal->length == 0 || !(block->side * diagonal->c[0] > 0))
            return 0;
        for (slong j = 0; j < size; j++)
            radius += bound_sum(D + i * size + j, D + j * size + i, i == j);
        least = FLINT_MIN(
            least, chebd_difference_down(fabs(diagonal->c[0]), chebd_up(radius / 2, size + 1)));
    }
    mag_set_d_lower(block->rate, least);
    return least > 0;
}

/* Sets Gamma, and D as one matrix. Returns 0 unless the blocks, which are a guess, fill the
   diagonal and all but the first are fast. */
static int
bound_blocks(chebd_struct * D, proof_struct * proof)
{
    const stiff_struct * stiff = proof->piece->stiff;
    const block_struct * last = stiff->blocks + stiff->count - 1;

    if (last->first + last->size != proof->p)
        return 0;
    for (block_struct * block = stiff->blocks; block <= last; block++)
    {
        if ((block->side != 0 || block != stiff->blocks) && !bound_rate(block))
            return 0;
        for (slong k = 0; k < block->size * block->size; k++)
        {
            const slong at =
                (block->first + k / block->size) * proof->p + block->first + k % block->size;

            chebd_set(D + at, block->own->double_A + k);
            D[at].err = 0;
            if (block->side == 0)
                mag_set(proof->norms[NORM_GAMMA] + at, block->own->value_gain + k);
            else
                mag_inv(proof->norms[NORM_GAMMA] + at, block->rate);
        }
    }
    return 1;
}

/* Sets the image, N and Q; returns 0 unless L phi is proved invertible. */
static int
bound_defect(proof_struct * proof, const chebd_struct * D)
{
    const piece_struct * piece = proof->piece;
    const slong p = proof->p;
    chebd_struct * product = chebd_vec_init(2 * p * p);
    chebd_struct * residual = product + p * p;
    mag_ptr * norms = proof->norms;

    chebd_mat_addmul(product, piece->double_L, piece->phi, 1, p, p, p, proof->ctx);

    const int invertible =
        resolvent_bound_inverse(norms[NORM_N], piece->stiff->psi, product, p, 0, proof->ctx);

    if (invertible)
    {
        for (slong i = 0; i < p * p; i++)
            chebd_set(proof->image + i, piece->phi_slope + i);
        chebd_mat_addmul(proof->image, piece->phi, D, 1, p, p, p, proof->ctx);
        chebd_mat_addmul(residual, piece->double_L, proof->image, 1, p, p, p, proof->ctx);
        chebd_mat_addmul(residual, piece->double_A, piece->phi, -1, p, p, p, proof->ctx);
        resolvent_entry_norms(norms[NORM_SCRATCH], residual, p, 0, proof->ctx);
        arb_perov_mul(norms[NORM_Q], norms[NORM_N], norms[NORM_SCRATCH], p, p, p);
    }
    chebd_vec_clear(product, 2 * p * p);
    return invertible;
}

static void
add_norms(mag_ptr res, mag_srcptr m, slong len)
{
    for (slong i = 0; i < len; i++)
        mag_add(res + i, res + i, m + i);
}

/* Bounds the value and the slope of phi u, where u' = D u + w, from bounds on u and on the part of
   w that u does not cause, which may be NULL. Each has `cols` columns. */
static void
bound_curve(mag_ptr value, mag_ptr slope, const proof_struct * proof, mag_srcptr u,
            mag_srcptr source, slong cols)
{
    const slong p = proof->p;
    mag_ptr w = _mag_vec_init(p * cols);

    arb_perov_mul(w, proof->norms[NORM_Q], u, p, p, cols);
    if (source != NULL)
        add_norms(w, source, p * cols);
    arb_perov_mul(slope, proof->norms[NORM_PHI], w, p, p, cols);
    arb_perov_mul(w, proof->norms[NORM_S], u, p, p, cols);
    add_norms(slope, w, p * cols);
    arb_perov_mul(value, proof->norms[NORM_PHI], u, p, p, cols);
    _mag_vec_clear(w, p * cols);
}

/* About -log2 of lambda's spectral radius, from the trace of lambda + lambda^2 + ... */
static slong
contraction_of(mag_srcptr lambda, mag_srcptr series, slong p)
{
    mag_t trace;

    mag_init(trace);
    for (slong i = 0; i < p * p; i++)
        mag_addmul(trace, lambda + i, series + i % p * p + i / p);

    const slong bits = -chebfix_log2(trace);

    mag_clear(trace);
    return bits;
}

/* See "gains". Returns 0 unless 2 Gamma Q contracts. */
static int
bound_gains(proof_struct * proof)
{
    piece_struct * piece = proof->piece;
    const slong p = proof->p;
    mag_ptr * norms = proof->norms;

    arb_perov_mul(norms[NORM_LAMBDA], norms[NORM_GAMMA], norms[NORM_Q], p, p, p);
    for (slong i = 0; i < p * p; i++)
        mag_mul_2exp_si(norms[NORM_SCRATCH] + i, norms[NORM_LAMBDA] + i, 1);
    if (!arb_perov_resolvent(norms[NORM_SERIES], norms[NORM_LAMBDA], p) ||
        !arb_perov_resolvent(norms[NORM_DOUBLE_SERIES], norms[NORM_SCRATCH], p))
        return 0;
    piece->contraction = contraction_of(norms[NORM_LAMBDA], norms[NORM_SERIES], p);

    resolvent_entry_norms(norms[NORM_PHI], piece->phi, p, 0, proof->ctx);
    resolvent_entry_norms(norms[NORM_S], proof->image, p, 0, proof->ctx);
    arb_perov_mul(norms[NORM_SCRATCH], norms[NORM_GAMMA], norms[NORM_N], p, p, p);
    arb_perov_mul(norms[NORM_U], norms[NORM_SERIES], norms[NORM_SCRATCH], p, p, p);
    bound_curve(piece->value_gain, piece->slope_gain, proof, norms[NORM_U], norms[NORM_N], p);
    piece->condition = FLINT_MAX(0, resolvent_log2_norm(piece->value_gain, p));
    return 1;
}

/* The polynomial of f at the end t = side, without its err. */
static void
value_at_end(arb_t res, const chebd_t f, int side)
{
    double sum = 0;

    for (slong k = 0; k < f->length; k++)
        sum += side < 0 && k % 2 ? -f->c[k] : f->c[k];
    arb_set_d(res, sum);
    mag_set_d(
        arb_radref(res),
        chebd_up((double) f->length * CHEBD_UNIT * chebd_abs_sum(f->c, f->length) + f->err, 3));
}

/* Bounds delta for a block whose indicator is `unit`; see "fast solutions". */
static void
bound_deviation(mag_ptr delta, const proof_struct * proof, const block_struct * block,
                mag_srcptr unit)
{
    const slong p = proof->p, slow = resolvent_stiff_slow_size(proof->piece);
    mag_ptr v = _mag_vec_init(p);

    arb_perov_mul(v, proof->norms[NORM_LAMBDA], unit, p, p, 1);
    arb_perov_mul(delta, proof->norms[NORM_SERIES], v, p, p, 1);
    arb_perov_mul(v, proof->norms[NORM_DOUBLE_SERIES], unit, p, p, 1);
    for (slong i = 0; i < p; i++)
        mag_div(v + i, v + i, block->rate);
    arb_perov_mul(delta, proof->norms[NORM_LAMBDA], v, slow, p, 1);
    _mag_vec_clear(v, p);
}

static void
enclose_fast_solutions(block_struct * block, const proof_struct * proof)
{
    const slong p = proof->p;
    stiff_struct * stiff = proof->piece->stiff;
    mag_ptr unit = _mag_vec_init(4 * p);
    mag_ptr push = unit + p, delta = push + p, slack = delta + p;

    for (slong j = 0; j < block->size; j++)
        mag_one(unit + block->first + j);
    bound_deviation(delta, proof, block, unit);
    for (slong i = 0; i < p; i++)
        stiff->accuracy = FLINT_MIN(stiff->accuracy, -chebfix_log2(delta + i));
    bound_curve(block->peak, block->peak + p, proof, unit, NULL, 1);
    bound_curve(block->floor, block->floor + p, proof, delta, NULL, 1);
    arb_perov_mul(push, proof->norms[NORM_Q], unit, p, p, 1);
    arb_perov_mul(slack, proof->norms[NORM_PHI], push, p, p, 1);

    for (slong j = 0; j < block->size; j++)
    {
        curve_struct * y = proof->piece->basis + block->first + j;

        y->block = block;
        y->column = j;
        for (slong i = 0; i < 2 * p; i++) /* the values, then the slopes */
        {
            const chebd_struct * matrix = i < p ? proof->piece->phi : proof->image;
            arb_ptr near = block->near + 2 * p * j + i;

            value_at_end(near, matrix + i % p * p + block->first + j, block->side);
            arb_add_error_mag(near, block->floor + i);
            if (i >= p)
                arb_add_error_mag(near, slack + i - p);
            chebfix_zero(y->value + i);
            mag_add(y->value[i].err, block->peak + i, block->floor + i);
        }
    }
    _mag_vec_clear(unit, 4 * p);
}

int
resolvent_prove_dichotomy(piece_t piece, const chebarb_job_struct * job)
{
    const slong p = piece->p;
    const stiff_struct * stiff = piece->stiff;
    chebd_struct * D = chebd_vec_init(2 * p * p);
    mag_ptr norms = _mag_vec_init(NUM_NORMS * p * p);
    proof_struct proof = {.piece = piece, .p = p, .image = D + p * p};

    for (slong i = 0; i < NUM_NORMS; i++)
        proof.norms[i] = norms + i * p * p;
    chebd_ctx_init(proof.ctx);
    proof.ctx->job = job;
    resolvent_integrate_guess(piece);

    const int proved = bound_blocks(D, &proof) && bound_defect(&proof, D) && bound_gains(&proof);

    for (slong b = 0; b < stiff->count && proved; b++)
        if (stiff->blocks[b].side != 0)
            enclose_fast_solutions(stiff->blocks + b, &proof);
    chebd_ctx_clear(proof.ctx);
    chebd_vec_clear(D, 2 * p * p);
    _mag_vec_clear(norms, NUM_NORMS * p * p);
    return proved;
}
