/* An initial value problem, piece after piece. A first pass in double precision also measures how
   much errors grow. If that is too much, a second pass corrects each piece in balls. */

#include <math.h>
#include "arb_nlode/guess/collocation.h"

/* The relative error of a piece in double precision. */
#define DOUBLE_BITS 47
/* Errors may grow by this many bits before the second pass is needed. */
#define TOLERATED_GROWTH 10
/* The second pass aims at this many correct bits in the end, and has a node for so many bits. */
#define FINAL_BITS 44
#define BITS_A_NODE 3
#define MOST_EQUATIONS 160
#define MAX_PASSES 4
/* The most bits that a correction in double precision can be scaled to. */
#define MOST_BITS 900

#define MAX_ITERATIONS 16
/* A correction this small that no longer shrinks is a rounding error. */
#define NOISE 0x1p-36
/* An unknown is measured against this share of its largest size so far, if it is smaller. */
#define MEMORY 0x1p-12
/* No piece is shorter than this share of its distance from the left end, or than its fourth power.
 */
#define LEAST_WIDTH 0x1p-44
/* The solution seems to blow up if its state grows by this factor before the steps stall. */
#define BLOW_UP 0x1p10
/* From this many pieces on, a problem is refused as soon as it is likely to pass the limit. */
#define EARLY_PIECES 2000
#define HOPELESS_FACTOR 32

static const double HEIGHTS[] = {0, 1, -1};

typedef struct
{
    nlode_scheme * s;
    slong bits;        /* of each piece */
    arb_mat_t cosines; /* [i][k]: T_k at node i, in the second pass */
    nlode_mesh mesh;   /* in the order found */
    arb_ptr * vectors; /* by piece, in the second pass */
    nlode_dense lu;
    double *units, *delta, *sizes, *largest;
    /* At the front: the state, the highest derivatives, and a perturbation of the state. */
    arb_ptr state;
    double *slopes, *probe;
    double growth, most_growth; /* of errors, in bits */
    int left_domain;            /* the last piece failed on a residual that is not finite */
} marcher_struct;

static int
is_precise(const marcher_struct * z)
{
    return z->bits > DOUBLE_BITS;
}

static void
marcher_init(marcher_struct * z, nlode_scheme * s, slong bits)
{
    *z = (marcher_struct){.s = s, .bits = bits};
    nlode_dense_init(&z->lu, s->n * s->m, s->size, s->n * s->m);
    z->units = flint_calloc(2 * s->size + 3 * s->m + s->p, sizeof(double));
    z->delta = z->units + s->size;
    z->sizes = z->delta + s->size;
    z->largest = z->sizes + s->m;
    z->slopes = z->largest + s->m;
    z->probe = z->slopes + s->m;
    z->state = _arb_vec_init(s->p);
    arb_mat_init(z->cosines, is_precise(z) ? s->n : 0, s->max_length);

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

static void
marcher_clear(marcher_struct * z)
{
    for (slong k = 0; k < z->mesh.count; k++)
        _arb_vec_clear(z->vectors[k], is_precise(z) ? z->s->size : z->s->p);
    flint_free(z->vectors);
    nlode_mesh_clear(&z->mesh);
    nlode_dense_clear(&z->lu);
    flint_free(z->units);
    _arb_vec_clear(z->state, z->s->p);
    arb_mat_clear(z->cosines);
}

/* Turns the residuals in delta into the correction to subtract, and returns its relative size. */
static double
correct(marcher_struct * z, const nlode_piece * piece)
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
converge(marcher_struct * z, const nlode_piece * piece)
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
        is_stale = length > 0x1p-12;
        before = length;
    }
    return 0;
}

/* Sets delta to the residuals of the vector u, and `end` to its state at t = 1. */
static int
precise_residuals(marcher_struct * z, arb_ptr end, const nlode_piece * piece, arb_srcptr u)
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
refine(marcher_struct * z, const nlode_piece * piece, arb_ptr u)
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
        if (before < ldexp(1, (int) -z->bits))
            break;
        before = length;
        length = 1;
    }
    arf_clear(c);
    return length < NOISE;
}

static double
relative_tail(const marcher_struct * z, const nlode_piece * piece)
{
    double tail = 0;

    for (slong j = 0; j < z->s->m; j++)
        tail = fmax(tail, nlode_piece_tail(z->s, piece, j) / z->sizes[j]);
    return tail;
}

static double
state_size(const double * state, slong p)
{
    double size = 0;

    for (slong i = 0; i < p; i++)
        size = fmax(size, fabs(state[i]));
    return size;
}

/* Carries the probe across the piece, and notes how much it grows against the solution. */
static void
carry_probe(marcher_struct * z, const nlode_piece * piece)
{
    const nlode_scheme * s = z->s;
    const slong own = s->n * s->m;
    const double before = state_size(z->largest, s->m);

    memset(z->delta, 0, own * sizeof(double));
    memcpy(z->delta + own, z->probe, s->p * sizeof(double));
    nlode_dense_back(z->delta, &z->lu);
    nlode_end_state(z->probe, s, piece, z->delta);
    for (slong j = 0; j < s->m; j++)
        z->largest[j] = fmax(z->largest[j], nlode_piece_size(s, piece, piece->u, j));

    const double size = state_size(z->probe, s->p);

    for (slong i = 0; i < s->p; i++)
        z->probe[i] = isnormal(size) ? z->probe[i] / size : 1;
    if (isnormal(size) && before > 0)
        z->growth = fmax(0, z->growth + log2(size * before / state_size(z->largest, s->m)));
    z->most_growth = fmax(z->most_growth, z->growth);
}

/* Takes the piece and its vector, and moves the front to its end. */
static void
advance(marcher_struct * z, const nlode_piece * piece, arb_ptr u)
{
    const nlode_scheme * s = z->s;

    carry_probe(z, piece);
    nlode_end_state(z->delta, s, piece, piece->u);
    for (slong i = 0; i < s->p; i++)
        arb_set_d(z->state + i, z->delta[i]);
    if (is_precise(z))
        precise_residuals(z, z->state, piece, u);
    for (slong j = 0; j < s->m; j++)
        z->slopes[j] = nlode_series_value(piece->u + j * s->n, s->n, 1);
    z->vectors = arb_lode_grown(z->vectors, z->mesh.count, sizeof(arb_ptr));
    z->vectors[z->mesh.count] = u;
    nlode_mesh_push(&z->mesh, piece);
}

/* Tries a piece from the front. Returns whether it is taken, and sets the factor for the width. */
static int
attempt(marcher_struct * z, double * factor, double lo, double width)
{
    nlode_scheme * s = z->s;
    const slong length = is_precise(z) ? s->size : s->p;
    const double tol = ldexp(1, (int) -z->bits);
    arb_ptr u = _arb_vec_init(length);
    nlode_piece piece;

    nlode_piece_init(&piece, s, lo, width);
    for (slong j = 0; j < s->m; j++)
        piece.u[j * s->n] = z->slopes[j];
    for (slong i = 0; i < s->p; i++)
        piece.u[s->n * s->m + i] = arf_get_d(arb_midref(z->state + i), ARF_RND_NEAR);

    int taken = converge(z, &piece);

    if (taken && is_precise(z) && relative_tail(z, &piece) < ldexp(1, -DOUBLE_BITS))
        taken = refine(z, &piece, u);
    *factor = 0.25;
    if (taken)
    {
        const double excess = relative_tail(z, &piece) / tol;

        /* In double precision the tail is soon a rounding error, which says nothing. */
        *factor = fmax(0.25, fmin(0.9 * pow(excess, -1 / (double) s->n), 2));
        if (!is_precise(z) && excess < 0x1p-5)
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

static chebarb_status
refuse_at(const marcher_struct * z, double share, double first_size)
{
    const nlode_scheme * s = z->s;
    const double x = arf_get_d(arb_midref(s->a), ARF_RND_NEAR) + share * s->span;

    for (slong i = 0; i < s->p; i++)
        z->delta[i] = arf_get_d(arb_midref(z->state + i), ARF_RND_NEAR);
    if (state_size(z->delta, s->p) > BLOW_UP * first_size)
        return chebarb_fail(
            s->job->why, CHEBARB_CAUSE_DOMAIN,
            "the solution seems to blow up near x = %.6g; choose a shorter interval", x);
    return chebarb_fail(
        s->job->why, CHEBARB_CAUSE_DOMAIN,
        z->left_domain
            ? "near x = %.6g the solution seems to leave the domain of a function in the "
              "equations; choose a shorter interval"
            : "near x = %.6g the solution seems to end, or to lose its smoothness: a "
              "derivative blows up, or the highest ones are not determined; choose "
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

/* From the front at one share to another. */
static chebarb_status
march(marcher_struct * z, double from, double to)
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

        if (width < LEAST_WIDTH * fmax(at, pow(LEAST_WIDTH, 3)))
            return refuse_at(z, at, first_size);
        if (z->mesh.count > limit ||
            (z->mesh.count > EARLY_PIECES && left > HOPELESS_FACTOR * (double) limit * width &&
             (double) z->mesh.count > HOPELESS_FACTOR * (double) limit * done))
            return chebarb_fail(s->job->why, CHEBARB_CAUSE_LIMIT,
                                "the solution needs more pieces than the limit of %ld; shorten "
                                "the interval or raise the limit",
                                (long) limit);
        width = fabs(next - at);
        if (attempt(z, &factor, at, next - at))
            at = next;
        width *= factor;
    }
    return s->status;
}

/* One Newton step on the conditions, as equations for the state; returns the bits it leaves. */
static slong
improve_state(arb_ptr state, nlode_scheme * s)
{
    const nlode_relations * r = &s->sys->conditions;
    nlode_evaluator * e = &s->conditions;
    arb_ptr inputs = _arb_vec_init(r->num_inputs);
    const slong own = s->n * s->m;
    arb_mat_t jacobian, step;
    slong bits = -1;

    arb_mat_init(jacobian, s->p, s->p);
    arb_mat_init(step, s->p, 1);
    for (slong i = 0; i < r->num_inputs; i++)
        arb_set(inputs + i,
                state + nlode_state_index(s, r->inputs[i].unknown, r->inputs[i].derivative) - own);

    const int finite = nlode_evaluate_balls(e, s->a, inputs);

    for (slong i = 0; i < s->p; i++)
        arb_set(arb_mat_entry(step, i, 0), e->balls + e->program->values[i]);
    for (const nlode_partial * k = e->program->partials;
         k < e->program->partials + e->program->num_partials; k++)
    {
        const nlode_input * w = r->inputs + k->input;
        arb_ptr entry = arb_mat_entry(jacobian, k->function,
                                      nlode_state_index(s, w->unknown, w->derivative) - own);

        arb_add(entry, entry, e->balls + k->step, e->prec);
    }
    if (finite && arb_mat_approx_solve(step, jacobian, step, e->prec) && arb_mat_is_finite(step))
    {
        mag_t size, length;

        mag_init(size);
        mag_init(length);
        for (slong i = 0; i < s->p; i++)
            arf_sub(arb_midref(state + i), arb_midref(state + i),
                    arb_midref(arb_mat_entry(step, i, 0)), e->prec, ARF_RND_NEAR);
        _arb_vec_get_mag(size, state, s->p);
        arb_mat_bound_inf_norm(length, step);
        mag_mul_2exp_si(size, size, -e->prec / 2);
        bits = r->num_cores == 0 || mag_cmp(length, size) <= 0 ? e->prec : 0;
        mag_clear(size);
        mag_clear(length);
    }
    arb_mat_clear(jacobian);
    arb_mat_clear(step);
    _arb_vec_clear(inputs, r->num_inputs);
    return bits;
}

/* Sets the front from the start's values at the initial point; returns 0 if they lead to none. */
static int
find_front(marcher_struct * z, const nlode_mesh * start, double share)
{
    nlode_scheme * s = z->s;
    slong bits = 0, i = 0;

    for (slong j = 0; j < s->m; j++)
    {
        for (slong d = 0; d < nlode_order(s->sys, j); d++)
            arb_set_d(z->state + i++, nlode_mesh_value(s, start, j, d, share));
        z->slopes[j] = nlode_mesh_value(s, start, j, nlode_order(s->sys, j), share);
        z->largest[j] = 0;
    }
    for (slong n = 0; n < 4 * MAX_ITERATIONS && bits == 0; n++)
        bits = improve_state(z->state, s);
    return bits > 0;
}

/* To the left of the initial point, and then to its right. */
static chebarb_status
march_both_ways(marcher_struct * z, const arb_chebfun_struct * const * guesses)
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
        if (!find_front(z, &start, share))
            continue;
        status = march(z, share, 0);
        if (status == CHEBARB_SUCCESS && find_front(z, &start, share))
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
export_pieces(chebarb_result_t jet, const marcher_struct * z)
{
    slong leftwards = 0;

    while (leftwards < z->mesh.count && z->mesh.pieces[leftwards].width < 0)
        leftwards++;
    for (slong i = 0; i < z->mesh.count; i++)
    {
        const slong k = i < leftwards ? leftwards - 1 - i : i;

        nlode_export(jet, z->s, z->mesh.pieces + k, is_precise(z) ? z->vectors[k] : NULL,
                     z->bits + 5);
    }
}

/* One pass. If its pieces have enough bits it sets the iterate, and otherwise more bits. */
static chebarb_status
pass(nlode_newton * newton, slong * bits, nlode_scheme * s,
     const arb_chebfun_struct * const * guesses, int is_last)
{
    marcher_struct z;

    marcher_init(&z, s, *bits);

    const chebarb_status status = march_both_ways(&z, guesses);

    newton->loss = (slong) z.most_growth;
    if (status == CHEBARB_SUCCESS && (is_last || *bits == MOST_BITS || s->sys->is_uncertain ||
                                      *bits - newton->loss >= DOUBLE_BITS - TOLERATED_GROWTH))
        export_pieces(newton->iterate, &z);
    *bits = FLINT_MIN(newton->loss + newton->loss / 16 + FINAL_BITS, MOST_BITS);
    marcher_clear(&z);
    return status;
}

chebarb_status
nlode_march(nlode_newton * newton, nlode_scheme * s, const arb_chebfun_struct * const * guesses)
{
    slong bits = DOUBLE_BITS;
    chebarb_status status = pass(newton, &bits, s, guesses, 0);

    for (slong n = 1; status == CHEBARB_SUCCESS && newton->iterate->functions->fine->length == 0;
         n++)
    {
        const slong nodes = FLINT_MAX(s->n, FLINT_MIN(bits / BITS_A_NODE, MOST_EQUATIONS / s->m));
        nlode_scheme precise;

        status = nlode_scheme_init(&precise, s->sys, nodes, bits + 16, s->job);
        if (status == CHEBARB_SUCCESS)
            status = pass(newton, &bits, &precise, guesses, n + 1 == MAX_PASSES);
        nlode_scheme_clear(&precise);
    }
    return status;
}
