/* One piece of an initial value problem. */

#include <math.h>
#include "arb_nlode/guess/marcher.h"

#define MAX_ITERATIONS 24
/* A correction this small that no longer shrinks is a rounding error. */
#define NOISE 0x1p-36
/* The factors are renewed when corrections shrink by less than this, and once below this length. */
#define SLOW_RATE 0x1p-3
#define FRESH_LENGTH 0x1p-24
/* An unknown is measured against this share of its largest size so far, if it is smaller. */
#define MEMORY 0x1p-12

/* An error made now has less left to grow. */
static double
tolerance(const nlode_marcher * z)
{
    return exp2(-fmax((double) z->bits - z->growth, DOUBLE_BITS));
}

void
nlode_marcher_init(nlode_marcher * z, nlode_scheme * s, slong bits)
{
    *z = (nlode_marcher){.s = s, .bits = bits};
    nlode_dense_init(&z->lu, s->n * s->m, s->size, s->n * s->m);
    z->units = flint_calloc(2 * s->size + 3 * s->m + s->p, sizeof(double));
    z->delta = z->units + s->size;
    z->sizes = z->delta + s->size;
    z->largest = z->sizes + s->m;
    z->slopes = z->largest + s->m;
    z->probe = z->slopes + s->m;
    z->state = _arb_vec_init(s->p);
    arb_mat_init(z->cosines, marcher_is_precise(z) ? s->n : 0, s->max_length);

    fmpq_t angle;

    fmpq_init(angle);
    for (slong i = 0; i < arb_mat_nrows(z->cosines); i++)
        for (slong k = 0; k < s->max_length; k++)
        {
            nlode_scheme_angle(angle, s, i);
            fmpq_mul_si(angle, angle, k);
            arb_cos_pi_fmpq(arb_mat_entry(z->cosines, i, k), angle, s->equations.prec);
        }
    fmpq_clear(angle);
}

void
nlode_marcher_clear(nlode_marcher * z)
{
    for (slong k = 0; k < z->mesh.count; k++)
        _arb_vec_clear(z->vectors[k], marcher_is_precise(z) ? z->s->size : z->s->p);
    flint_free(z->vectors);
    nlode_mesh_clear(&z->mesh);
    nlode_dense_clear(&z->lu);
    flint_free(z->units);
    _arb_vec_clear(z->state, z->s->p);
    arb_mat_clear(z->cosines);
}

/* Turns the residuals in delta into the correction to subtract, and returns its relative size. */
static double
correct(nlode_marcher * z, const nlode_piece * piece)
{
    const nlode_scheme * s = z->s;
    double length = 0;

    memset(z->delta + s->n * s->m, 0, s->p * sizeof(double));
    nlode_dense_forward(z->delta, &z->lu);
    nlode_dense_back(z->delta, &z->lu);
    for (slong i = 0; i < s->n * s->m; i++)
        piece->u[i] -= z->delta[i];
    for (slong j = 0; j < s->m; j++)
        z->sizes[j] = fmax(nlode_piece_size(s, piece, piece->u, j), MEMORY * z->largest[j]);
    nlode_floor_sizes(z->sizes, s->m);
    for (slong j = 0; j < s->m; j++)
        length += nlode_piece_size(s, piece, z->delta, j) / z->sizes[j];
    return length;
}

/* Newton's method, which keeps its factors while they serve. */
static int
converge(nlode_marcher * z, const nlode_piece * piece)
{
    double before = HUGE_VAL;
    int is_stale = 1;

    nlode_piece_units(z->units, z->s, piece);
    for (slong n = 0; n < MAX_ITERATIONS; n++)
    {
        if (is_stale)
            memset(z->lu.entries, 0, z->lu.rows * z->lu.cols * sizeof(double));
        z->left_domain = !nlode_collocate(z->delta, is_stale ? z->lu.entries : NULL, z->lu.cols,
                                          z->s, piece, piece->u);
        if (z->left_domain || (is_stale && !nlode_dense_factor(&z->lu, z->units)))
            return 0;

        const double length = correct(z, piece);

        if (!isfinite(length))
            return 0;
        if (length < ldexp(1, -DOUBLE_BITS) || (length < NOISE && length > before / 4))
            return 1;
        /* Refinement in balls gains as many bits at a time as the last factors have. */
        is_stale = length > before * SLOW_RATE ||
                   (marcher_is_precise(z) && length < FRESH_LENGTH && before >= FRESH_LENGTH);
        before = length;
    }
    return 0;
}

/* Sets delta to the residuals of the vector u, and `end` to its state at t = 1. */
static int
precise_residuals(nlode_marcher * z, arb_ptr end, const nlode_piece * piece, arb_srcptr u)
{
    nlode_scheme * s = z->s;
    nlode_evaluator * e = &s->equations;
    const slong slots = s->sys->first[s->m];
    arb_chebpoly_struct * series = flint_malloc(slots * sizeof *series);
    arb_ptr jet = _arb_vec_init(slots + 1), x = jet + slots;
    int finite = 1;

    for (slong l = 0; l < slots; l++)
        arb_chebpoly_init(series + l);
    for (slong j = 0; j < s->m; j++)
        nlode_series_balls(series + s->sys->first[j], s, piece, u, j, e->prec);
    /* Node 0 is t = 1. */
    for (slong i = s->n - 1; i >= (end != NULL ? s->n : 0) && finite; i--)
    {
        for (slong l = 0; l < slots; l++)
            arb_approx_dot(jet + l, NULL, 0, series[l].coeffs, 1, arb_mat_entry(z->cosines, i, 0),
                           1, series[l].length, e->prec);
        if (e->num_data > 0)
            nlode_piece_point(x, s, piece, arb_mat_entry(z->cosines, i, 1));
        finite = nlode_evaluate_balls(e, x, jet);
        for (slong j = 0; j < s->m; j++)
            z->delta[j * s->n + i] =
                arf_get_d(arb_midref(e->balls + e->program->values[j]), ARF_RND_NEAR);
    }
    for (slong l = 0; l < slots; l++)
    {
        const nlode_input * w = s->sys->equations.inputs + l;

        if (end != NULL && w->derivative < nlode_order(s->sys, w->unknown))
            arb_approx_dot(end++, NULL, 0, series[l].coeffs, 1, arb_mat_entry(z->cosines, 0, 0), 1,
                           series[l].length, e->prec);
        arb_chebpoly_clear(series + l);
    }
    flint_free(series);
    _arb_vec_clear(jet, slots + 1);
    return finite;
}

/* Iterative refinement of u, which the piece's own vector then rounds. */
static int
refine(nlode_marcher * z, const nlode_piece * piece, arb_ptr u)
{
    const slong own = z->s->n * z->s->m;
    double before = NOISE, length = 1;
    arf_t c;

    arf_init(c);
    for (slong i = 0; i < own; i++)
        arb_set_d(u + i, piece->u[i]);
    _arb_vec_set(u + own, z->state, z->s->p);
    while (precise_residuals(z, NULL, piece, u) && (length = correct(z, piece)) < before)
    {
        for (slong i = 0; i < own; i++)
        {
            arf_set_d(c, z->delta[i]);
            arf_sub(arb_midref(u + i), arb_midref(u + i), c, z->s->equations.prec, ARF_RND_NEAR);
            piece->u[i] = arf_get_d(arb_midref(u + i), ARF_RND_NEAR);
        }
        /* The next correction would be smaller by about the same factor. */
        before = fmax(length * (before < NOISE ? length / before : NOISE), 0);
        if (before < tolerance(z))
            break;
        before = length;
        length = 1;
    }
    arf_clear(c);
    return length < NOISE;
}

static double
relative_tail(const nlode_marcher * z, const nlode_piece * piece)
{
    double tail = 0;

    for (slong j = 0; j < z->s->m; j++)
        tail = fmax(tail, nlode_piece_tail(z->s, piece, j) / z->sizes[j]);
    return tail;
}

double
nlode_largest(const double * state, slong p)
{
    double size = 0;

    for (slong i = 0; i < p; i++)
        size = fmax(size, fabs(state[i]));
    return size;
}

/* Carries the probe across the piece, and notes how much it grows against the solution. */
static void
carry_probe(nlode_marcher * z, const nlode_piece * piece)
{
    const nlode_scheme * s = z->s;
    const slong own = s->n * s->m;
    const double before = nlode_largest(z->largest, s->m);

    memset(z->delta, 0, own * sizeof(double));
    memcpy(z->delta + own, z->probe, s->p * sizeof(double));
    nlode_dense_back(z->delta, &z->lu);
    nlode_end_state(z->probe, s, piece, z->delta);
    for (slong j = 0; j < s->m; j++)
        z->largest[j] = fmax(z->largest[j], nlode_piece_size(s, piece, piece->u, j));

    const double size = nlode_largest(z->probe, s->p);

    for (slong i = 0; i < s->p; i++)
        z->probe[i] = isnormal(size) ? z->probe[i] / size : 1;
    if (isnormal(size) && before > 0)
        z->growth = fmax(0, z->growth + log2(size * before / nlode_largest(z->largest, s->m)));
    z->most_growth = fmax(z->most_growth, z->growth);
}

/* Takes the piece and its vector, and moves the front to its end. */
static void
advance(nlode_marcher * z, const nlode_piece * piece, arb_ptr u)
{
    const nlode_scheme * s = z->s;

    carry_probe(z, piece);
    nlode_end_state(z->delta, s, piece, piece->u);
    for (slong i = 0; i < s->p; i++)
        arb_set_d(z->state + i, z->delta[i]);
    if (marcher_is_precise(z))
        precise_residuals(z, z->state, piece, u);
    for (slong j = 0; j < s->m; j++)
        z->slopes[j] = nlode_series_value(piece->u + j * s->n, s->n, 1);
    z->vectors = arb_lode_grown(z->vectors, z->mesh.count, sizeof(arb_ptr));
    z->vectors[z->mesh.count] = u;
    nlode_mesh_push(&z->mesh, piece);
}

int
nlode_marcher_attempt(nlode_marcher * z, double * factor, double lo, double width)
{
    nlode_scheme * s = z->s;
    const slong length = marcher_is_precise(z) ? s->size : s->p;
    const double tol = tolerance(z);
    arb_ptr u = _arb_vec_init(length);
    nlode_piece piece;

    nlode_piece_init(&piece, s, lo, width);
    for (slong j = 0; j < s->m; j++)
        piece.u[j * s->n] = z->slopes[j];
    for (slong i = 0; i < s->p; i++)
        piece.u[s->n * s->m + i] = arf_get_d(arb_midref(z->state + i), ARF_RND_NEAR);

    int taken = converge(z, &piece);

    if (taken && marcher_is_precise(z) && relative_tail(z, &piece) < ldexp(1, -DOUBLE_BITS))
        taken = refine(z, &piece, u);
    *factor = 0.25;
    if (taken)
    {
        const double excess = relative_tail(z, &piece) / tol;

        /* In double precision the tail is soon a rounding error, which says nothing. */
        *factor = fmax(0.25, fmin(0.9 * pow(excess, -1 / (double) s->n), 2));
        if (!marcher_is_precise(z) && excess < 0x1p-5)
            *factor = fmax(*factor, 1.5);
        taken = excess <= 1;
    }
    if (taken)
        advance(z, &piece, u);
    else
    {
        nlode_piece_clear(&piece);
        _arb_vec_clear(u, length);
    }
    return taken;
}
