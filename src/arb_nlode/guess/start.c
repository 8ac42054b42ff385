/* Where the search starts. */

#include <math.h>
#include "arb_chebfun/internal.h"
#include "arb_nlode/guess/collocation.h"

/* A guess is followed to this relative error, on pieces down to the second share. */
#define GUESS_TOL 0x1p-16
#define LEAST_WIDTH 0x1p-40
/* One piece spans at most this many of a guess's. */
#define SPANNED_PIECES 2
/* Coefficients this small, relative to the largest, would be noise in a derivative. */
#define NOISE 0x1p-48
/* In meeting the conditions, a term beyond an unknown's order has this weight. */
#define HIGHER_WEIGHT 0x1p-10
#define REGULARISATION 0x1p-40
#define FIT_STEPS 20

typedef struct
{
    nlode_scheme * s;
    const arb_chebfun_struct * const * guesses;
    double * bumps; /* n Chebyshev coefficients, on the whole interval, for each unknown */
    double * sizes;
    double *values, *coeffs;
} starter_struct;

/* Replaces the series by scale times its derivative. */
static void
differentiate(double * c, slong n, double scale)
{
    double next = 0, after = 0;

    for (slong k = n - 1; k > 0; k--)
    {
        const double current = after + 2 * (double) k * scale * c[k];

        c[k] = after = next;
        next = current;
    }
    c[0] = next / 2;
}

static double
start_value(const starter_struct * st, slong unknown, double share)
{
    const arb_chebfun_struct * f = st->guesses[unknown];

    if (f == NULL)
        return nlode_series_value(st->bumps + unknown * st->s->n, st->s->n, 2 * share - 1);

    fmpq_t place;
    arb_t t;

    fmpq_init(place);
    arb_init(t);
    arb_set_d(t, share);
    arf_get_fmpq(place, arb_midref(t));

    const slong k = arb_chebfun_locate(f, place);
    const double lo = fmpq_get_d(f->breaks + k), hi = fmpq_get_d(f->breaks + k + 1);

    arb_set_d(t, hi > lo ? fmax(-1, fmin(2 * (share - lo) / (hi - lo) - 1, 1)) : 0);
    arb_chebpoly_evaluate(t, f->pieces[k].poly, t, NLODE_BOUND_PREC);

    const double value = arf_get_d(arb_midref(t), ARF_RND_NEAR);

    fmpq_clear(place);
    arb_clear(t);
    return value;
}

static slong
pieces_within(const arb_chebfun_struct * f, double lo, double width)
{
    slong count = 1;

    for (slong k = 1; f != NULL && k < f->length && count <= SPANNED_PIECES; k++)
        count += lo < fmpq_get_d(f->breaks + k) && fmpq_get_d(f->breaks + k) < lo + width;
    return count;
}

/* Sets one unknown on the piece; returns whether it is resolved. */
static int
sample(nlode_piece * piece, const starter_struct * st, slong j)
{
    const nlode_scheme * s = st->s;
    double * c = piece->u + j * s->n;

    for (slong i = 0; i < s->n; i++)
        st->values[i] =
            start_value(st, j, piece->lo + piece->width * (nlode_chebyshev_point(i, s->n) + 1) / 2);
    nlode_interpolate(c, st->values, s->n);

    const double tail = fabs(c[s->n - 1]) + fabs(c[s->n - 2]);

    for (slong k = s->n - 1; k > 0 && fabs(c[k]) < NOISE * st->sizes[j]; k--)
        c[k] = 0;
    for (slong d = 0; d < nlode_order(s->sys, j); d++)
    {
        piece->u[nlode_state_index(s, j, d)] = nlode_series_value(c, s->n, -1);
        differentiate(c, s->n, 2 / (s->span * piece->width));
    }
    return st->guesses[j] == NULL ||
           (!(tail > GUESS_TOL * st->sizes[j]) &&
            pieces_within(st->guesses[j], piece->lo, piece->width) <= SPANNED_PIECES);
}

static void
cover(nlode_mesh * res, const starter_struct * st, double lo, double width)
{
    nlode_piece piece;
    int resolved = 1;

    nlode_piece_init(&piece, st->s, lo, width);
    for (slong j = 0; j < st->s->m; j++)
        resolved &= sample(&piece, st, j);
    if (resolved || width < LEAST_WIDTH || res->count > st->s->job->opt->max_pieces ||
        !nlode_scheme_tick(st->s, "reading the guess", 0, 0))
    {
        nlode_mesh_push(res, &piece);
        return;
    }
    nlode_piece_clear(&piece);
    cover(res, st, lo, width / 2);
    cover(res, st, lo + width / 2, width / 2);
}

/* How much a condition's input moves with the k-th coefficient of its unknown's bump, times that
   coefficient's weight. */
static double
influence(const starter_struct * st, const nlode_input * w, slong k, double * weight)
{
    const nlode_scheme * s = st->s;
    const slong excess = k + 1 - nlode_order(s->sys, w->unknown);
    const int is_function = w->unknown < s->sys->ode->unknowns;

    *weight = st->guesses[w->unknown] != NULL || (!is_function && k > 0) ? 0
              : excess > 0 ? pow(HIGHER_WEIGHT, 1 + (double) (excess - 1) / 2)
                           : 1;
    memset(st->coeffs, 0, s->n * sizeof(double));
    st->coeffs[k] = *weight;
    for (slong d = 0; d < w->derivative; d++)
        differentiate(st->coeffs, s->n, 2 / s->span);
    return nlode_series_value(st->coeffs, s->n, 2 * nlode_share_of(s->sys, w->point) - 1);
}

/* Solves (J J^T) y = b for the rows of J, nearly; b becomes y. */
static int
solve_normal(double * b, const double * jacobian, slong rows, slong cols)
{
    double * ones = flint_malloc(rows * sizeof(double));
    nlode_dense normal;

    nlode_dense_init(&normal, rows, rows, rows);
    for (slong i = 0; i < rows; i++)
    {
        double * row = normal.entries + i * rows;

        for (slong l = 0; l < rows; l++)
            for (slong k = 0; k < cols; k++)
                row[l] += jacobian[i * cols + k] * jacobian[l * cols + k];
        row[i] = row[i] > 0 ? row[i] * (1 + REGULARISATION) : 1;
        ones[i] = 1;
    }

    const int solved = nlode_dense_factor(&normal, ones);

    if (solved)
    {
        nlode_dense_forward(b, &normal);
        nlode_dense_back(b, &normal);
    }
    nlode_dense_clear(&normal);
    flint_free(ones);
    return solved;
}

/* Makes the least change to the bumps that meets the linearised conditions. */
static void
fit_conditions(const starter_struct * st, const nlode_mesh * mesh)
{
    nlode_scheme * s = st->s;
    const nlode_relations * r = &s->sys->conditions;
    const nlode_program_struct * program = s->conditions.program;
    const slong rows = r->num_rows, cols = s->n * s->m, degrees = FLINT_MIN(s->n, s->p + 3);
    double *jacobian = flint_calloc((rows + 1) * cols + rows + r->num_inputs, sizeof(double)),
           *weights = jacobian + rows * cols, *b = weights + cols, *inputs = b + rows;

    for (slong i = 0; i < r->num_inputs; i++)
        inputs[i] = nlode_mesh_value(s, mesh, r->inputs[i].unknown, r->inputs[i].derivative,
                                     nlode_share_of(s->sys, r->inputs[i].point));

    const int finite = nlode_evaluate(&s->conditions, NULL, inputs);

    for (slong i = 0; i < rows; i++)
        b[i] = s->conditions.values[program->values[i]];
    for (const nlode_partial * q = program->partials; q < program->partials + program->num_partials;
         q++)
        for (slong k = 0, first = r->inputs[q->input].unknown * s->n; k < degrees; k++)
            jacobian[q->function * cols + first + k] +=
                s->conditions.values[q->step] *
                influence(st, r->inputs + q->input, k, weights + first + k);
    if (finite && solve_normal(b, jacobian, rows, cols))
        for (slong i = 0; i < rows * cols; i++)
            st->bumps[i % cols] -= weights[i % cols] * jacobian[i] * b[i / cols];
    flint_free(jacobian);
}

void
nlode_start(nlode_mesh * res, nlode_scheme * s, const arb_chebfun_struct * const * guesses,
            double height)
{
    starter_struct st = {s,    guesses, flint_calloc((s->m + 2) * s->n + s->m, sizeof(double)),
                         NULL, NULL,    NULL};
    slong fits = 0;
    mag_t size;

    mag_init(size);
    st.values = st.bumps + s->m * s->n;
    st.coeffs = st.values + s->n;
    st.sizes = st.coeffs + s->n;
    for (slong j = 0; j < s->m; j++)
    {
        st.bumps[j * s->n] = height;
        st.bumps[j * s->n + 2] = j < s->sys->ode->unknowns ? -height / 2 : 0;
        mag_set_d(size, fabs(height));
        if (guesses[j] != NULL)
            arb_chebfun_size(size, guesses[j]);
        else if (s->sys->conditions.num_rows > 0)
            fits = s->sys->conditions.num_cores > 0 ? FIT_STEPS : 1;
        st.sizes[j] = mag_get_d(size);
    }
    for (slong i = 0; i <= fits; i++)
    {
        if (i > 0)
            fit_conditions(&st, res);
        nlode_mesh_clear(res);
        cover(res, &st, 0, 1);
    }
    mag_clear(size);
    flint_free(st.bumps);
}
