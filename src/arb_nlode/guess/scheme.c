/* Polynomials on one piece, and the equations at its nodes. */

#include <math.h>
#include "arb_nlode/guess/collocation.h"

/* An unknown this much smaller than the largest is taken for a rounding error. */
#define NOISE_RATIO 0x1p-44

/* Replaces the series by scale times its primitive from -1, plus start; it grows by one. */
static void
integrate(double * c, slong len, double scale, double start)
{
    double below = 2 * c[0], sum = 0;

    for (slong k = 1; k <= len; k++)
    {
        const double own = k < len ? c[k] : 0, above = k + 1 < len ? c[k + 1] : 0;

        c[k] = scale * (below - above) / (double) (2 * k);
        sum += k % 2 ? c[k] : -c[k];
        below = own;
    }
    c[0] = start + sum;
}

double
nlode_series_value(const double * c, slong len, double t)
{
    double next = 0, after = 0;

    for (slong k = len - 1; k > 0; k--)
    {
        const double current = c[k] + 2 * t * next - after;

        after = next;
        next = current;
    }
    return c[0] + t * next - after;
}

/* The r-fold primitive of T_k, in the scratch space. */
static const double *
primitive_of(const nlode_scheme * s, slong k, slong r)
{
    double * c = s->scratch;

    memset(c, 0, k * sizeof(double));
    c[k] = 1;
    for (slong e = 1; e <= r; e++)
        integrate(c, k + e, 1, 0);
    return c;
}

void
nlode_scheme_angle(fmpq_t res, const nlode_scheme * s, slong i)
{
    if (s->sys->start != NULL)
        fmpq_set_si(res, 2 * i, 2 * s->n - 1);
    else
        fmpq_set_si(res, 2 * i + 1, 2 * s->n);
}

static void
fill_tables(nlode_scheme * s)
{
    const slong n = s->n, depth = s->max_length - n + 1;
    fmpq_t angle;

    fmpq_init(angle);
    s->nodes = flint_malloc((n + 1) * (1 + depth * n) * sizeof(double));
    s->primitives = s->nodes + n + 1;
    for (slong i = 0; i < n; i++)
    {
        nlode_scheme_angle(angle, s, i);
        s->nodes[i] = cos(acos(-1) * fmpq_get_d(angle));
    }
    s->nodes[n] = 1;
    for (slong r = 0; r < depth; r++)
        for (slong k = 0; k < n; k++)
        {
            const double * c = primitive_of(s, k, r);

            for (slong i = 0; i <= n; i++)
                s->primitives[(r * (n + 1) + i) * n + k] =
                    nlode_series_value(c, k + r + 1, s->nodes[i]);
        }
    fmpq_clear(angle);
}

chebarb_status
nlode_scheme_init(nlode_scheme * s, const nlode_system * sys, slong n, slong prec,
                  const chebarb_job_t job)
{
    const slong m = sys->unknowns, p = sys->first[m] - m;

    *s = (nlode_scheme){
        .sys = sys, .job = job, .n = n, .m = m, .p = p, .size = n * m + p, .viscosity = 1};
    for (slong j = 0; j < m; j++)
        s->max_length = FLINT_MAX(s->max_length, n + nlode_order(sys, j));
    s->scratch = flint_malloc((s->max_length + sys->first[m]) * sizeof(double));
    fill_tables(s);
    prec = arb_lode_end_prec(sys->linear, prec);
    arb_init(s->a);
    arb_init(s->length);
    arb_expr_get_arb(s->a, sys->linear->a, prec);
    arb_lode_length(s->length, sys->linear, prec);
    mag_zero(arb_radref(s->a));
    mag_zero(arb_radref(s->length));
    s->span = arf_get_d(arb_midref(s->length), ARF_RND_NEAR);

    const chebarb_status status =
        nlode_evaluator_init(&s->equations, job->why, &sys->equations, prec);

    s->status = nlode_evaluator_init(&s->conditions, job->why, &sys->conditions, prec);
    return status != CHEBARB_SUCCESS ? status : s->status;
}

void
nlode_scheme_clear(nlode_scheme * s)
{
    nlode_evaluator_clear(&s->equations);
    nlode_evaluator_clear(&s->conditions);
    arb_clear(s->a);
    arb_clear(s->length);
    flint_free(s->nodes);
    flint_free(s->scratch);
}

int
nlode_scheme_tick(nlode_scheme * s, const char * stage, slong done, slong total)
{
    if (s->status == CHEBARB_SUCCESS)
        s->status = chebarb_job_tick(s->job, stage, done, total);
    return s->status == CHEBARB_SUCCESS;
}

void
nlode_piece_point(arb_t res, const nlode_scheme * s, const nlode_piece * piece, const arb_t t)
{
    const slong prec = s->equations.prec;
    arb_t c;

    arb_init(c);
    arb_add_ui(res, t, 1, prec);
    arb_set_d(c, piece->width / 2);
    arb_mul(res, res, c, prec);
    arb_set_d(c, piece->lo);
    arb_add(res, res, c, prec);
    arb_mul(res, res, s->length, prec);
    arb_add(res, res, s->a, prec);
    mag_zero(arb_radref(res));
    arb_clear(c);
}

void
nlode_piece_init(nlode_piece * piece, nlode_scheme * s, double lo, double width)
{
    const slong count = s->equations.num_data;
    arb_t x;

    *piece = (nlode_piece){lo, width, flint_calloc(s->size + s->n * count, sizeof(double)), NULL};
    piece->data = piece->u + s->size;
    arb_init(x);
    for (slong i = 0; i < s->n && count > 0; i++)
    {
        arb_set_d(x, s->nodes[i]);
        nlode_piece_point(x, s, piece, x);
        nlode_evaluate_data(piece->data + i * count, &s->equations, x);
    }
    arb_clear(x);
}

void
nlode_piece_clear(nlode_piece * piece)
{
    flint_free(piece->u);
}

static double
half_width(const nlode_scheme * s, const nlode_piece * piece)
{
    return s->span * piece->width / 2;
}

slong
nlode_series(double * res, const nlode_scheme * s, const nlode_piece * piece, const double * u,
             slong unknown, slong derivative)
{
    slong len = s->n;

    memcpy(res, u + unknown * s->n, s->n * sizeof(double));
    for (slong d = nlode_order(s->sys, unknown) - 1; d >= derivative; d--)
        integrate(res, len++, half_width(s, piece), u[nlode_state_index(s, unknown, d)]);
    return len;
}

void
nlode_add_gradient(double * row, const nlode_scheme * s, const nlode_piece * piece, slong unknown,
                   slong derivative, slong i, double t, double weight)
{
    const slong n = s->n, r = nlode_order(s->sys, unknown) - derivative;
    const double h = half_width(s, piece);
    double taylor = weight;

    for (slong e = 0; e < r; e++)
    {
        row[nlode_state_index(s, unknown, derivative + e)] += taylor;
        taylor *= h * (t + 1) / (double) (e + 1);
        weight *= h;
    }
    row += unknown * n;
    for (slong k = 0; k < n && i < 0; k++)
        row[k] += weight * nlode_series_value(primitive_of(s, k, r), k + r + 1, t);
    for (slong k = 0; k < n && i >= 0; k++)
        row[k] += weight * s->primitives[(r * (n + 1) + i) * n + k];
}

/* A derivative at node i. */
static double
node_value(const nlode_scheme * s, double h, const double * u, slong unknown, slong derivative,
           slong i)
{
    const slong n = s->n, r = nlode_order(s->sys, unknown) - derivative;
    const double * table = s->primitives + (r * (n + 1) + i) * n;
    double sum = 0, taylor = 0;

    for (slong k = 0; k < n; k++)
        sum += table[k] * u[unknown * n + k];
    for (slong e = r - 1; e >= 0; e--)
    {
        taylor = u[nlode_state_index(s, unknown, derivative + e)] +
                 taylor * h * (s->nodes[i] + 1) / (double) (e + 1);
        sum *= h;
    }
    return sum + taylor;
}

void
nlode_end_state(double * res, const nlode_scheme * s, const nlode_piece * piece, const double * u)
{
    for (slong j = 0; j < s->m; j++)
        for (slong d = 0; d < nlode_order(s->sys, j); d++)
            *res++ = node_value(s, half_width(s, piece), u, j, d, s->n);
}

static double
viscosity_of(const nlode_scheme * s, const nlode_input * w)
{
    return w->unknown < s->sys->ode->unknowns && w->derivative == nlode_order(s->sys, w->unknown)
               ? s->viscosity
               : 1;
}

int
nlode_collocate(double * res, double * jacobian, slong stride, nlode_scheme * s,
                const nlode_piece * piece, const double * u)
{
    const nlode_relations * r = &s->sys->equations;
    nlode_evaluator * e = &s->equations;
    double * jet = s->scratch + s->max_length;

    for (slong i = 0; i < s->n; i++)
    {
        for (const nlode_input * w = r->inputs; w < r->inputs + r->num_inputs; w++)
            jet[w - r->inputs] = viscosity_of(s, w) * node_value(s, half_width(s, piece), u,
                                                                 w->unknown, w->derivative, i);
        if (!nlode_evaluate(e, piece->data + i * e->num_data, jet))
            return 0;
        for (slong j = 0; j < s->m; j++)
            res[j * s->n + i] = e->values[e->program->values[j]];
        for (slong k = 0; k < e->program->num_partials && jacobian != NULL; k++)
        {
            const nlode_partial * partial = e->program->partials + k;
            const nlode_input * w = r->inputs + partial->input;

            nlode_add_gradient(jacobian + (partial->function * s->n + i) * stride, s, piece,
                               w->unknown, w->derivative, i, s->nodes[i],
                               viscosity_of(s, w) * e->values[partial->step]);
        }
    }
    return 1;
}

void
nlode_piece_units(double * res, const nlode_scheme * s, const nlode_piece * piece)
{
    for (slong j = 0; j < s->m; j++)
    {
        double unit = 1;

        for (slong d = 0; d < nlode_order(s->sys, j); d++)
        {
            res[nlode_state_index(s, j, d)] = unit;
            unit /= fabs(half_width(s, piece));
        }
        for (slong k = 0; k < s->n; k++)
            res[j * s->n + k] = unit;
    }
}

double
nlode_piece_size(const nlode_scheme * s, const nlode_piece * piece, const double * u, slong unknown)
{
    const slong len = nlode_series(s->scratch, s, piece, u, unknown, 0);
    double sum = 0;

    for (slong k = 0; k < len; k++)
        sum += fabs(s->scratch[k]);
    return isnan(sum) ? HUGE_VAL : sum;
}

double
nlode_piece_tail(const nlode_scheme * s, const nlode_piece * piece, slong unknown)
{
    const double * last = piece->u + (unknown + 1) * s->n - 1;

    return (fabs(last[0]) + fabs(last[-1])) / (double) (2 * s->n) *
           pow(fabs(half_width(s, piece)), (double) nlode_order(s->sys, unknown));
}

void
nlode_floor_sizes(double * sizes, slong count)
{
    double largest = 0;

    for (slong j = 0; j < count; j++)
        largest = fmax(largest, sizes[j]);
    for (slong j = 0; j < count; j++)
        if (sizes[j] <= NOISE_RATIO * largest)
            sizes[j] = largest > 0 ? largest : 1;
}
