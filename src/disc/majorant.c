/* A crude bound of the determinant; see doc/proofs/disc.rst, "majorant". */

#include <math.h>
#include "disc/disc.h"

#define PREC 128
/* The interval starts in 2^LEAST_DEPTH pieces, and is halved at most MOST_CUTS times more. */
#define LEAST_DEPTH 3
#define MOST_DEPTH 200
#define MOST_CUTS 1000
/* A piece is halved if that takes this many bits off the growth, and this share of them. */
#define WORTH_BITS 0.5
#define WORTH_SHARE 0.03

typedef struct
{
    const disc_pencil_struct * pencil;
    const chebarb_job_struct * job;
    arb_expr_plan_struct * plans; /* the two parts of each term */
    arb_t length;
    slong cuts;
    arb_mat_t growth; /* bounds the fundamental matrix on the pieces so far */
    arb_mat_t slope;  /* bounds its derivative there */
} majorant;

/* With the state's equation Y' = M Y on a piece: |M| and exp(h |M|). */
typedef struct
{
    fmpq_t lo, hi;
    arb_mat_t rate, step;
    double bits; /* about those that the step adds; infinite if it is not known */
} piece;

/* The equations on the piece, as top (highest derivatives) + rest (state) = 0. */
static void
enclose_equations(acb_mat_t top, acb_mat_t rest, majorant * m, const piece * p)
{
    const arb_lode_struct * ode = m->pencil->ode;
    const slong * first = m->pencil->first;
    acb_t c;

    acb_init(c);
    for (slong i = 0; i < ode->num_terms; i++)
    {
        const arb_lode_term_struct * t = ode->terms + i;
        const slong k = first[t->unknown] + t->derivative;
        acb_ptr entry = k == first[t->unknown + 1] ? acb_mat_entry(top, t->equation, t->unknown)
                                                   : acb_mat_entry(rest, t->equation, k);

        arb_expr_range_between(acb_realref(c), m->plans + 2 * i, ode->a, ode->b, p->lo, p->hi,
                               PREC);
        arb_expr_range_between(acb_imagref(c), m->plans + 2 * i + 1, ode->a, ode->b, p->lo, p->hi,
                               PREC);
        acb_add(entry, entry, c, PREC);
    }
    acb_clear(c);
}

/* Returns 0 unless the leading coefficients are invertible and all are finite. */
static int
bound_rate(piece * p, majorant * m)
{
    const slong n = m->pencil->ode->unknowns, order = m->pencil->order;
    acb_mat_t top, rest;
    mag_t size;

    acb_mat_init(top, n, n);
    acb_mat_init(rest, n, order);
    mag_init(size);
    enclose_equations(top, rest, m, p);
    acb_mat_bound_inf_norm(size, top);

    int is_finite = mag_is_finite(size) && acb_mat_solve(rest, top, rest, PREC);

    for (slong j = 0; j < n; j++)
    {
        const slong last = m->pencil->first[j + 1] - 1;

        for (slong k = m->pencil->first[j]; k < last; k++)
            arb_one(arb_mat_entry(p->rate, k, k + 1));
        for (slong k = 0; k < order; k++)
        {
            is_finite &= acb_is_finite(acb_mat_entry(rest, j, k));
            acb_get_mag(size, acb_mat_entry(rest, j, k));
            arf_set_mag(arb_midref(arb_mat_entry(p->rate, last, k)), size);
        }
    }
    acb_mat_clear(top);
    acb_mat_clear(rest);
    mag_clear(size);
    return is_finite;
}

static void
piece_init(piece * p, majorant * m, const fmpq_t lo, const fmpq_t hi)
{
    const slong order = m->pencil->order;
    fmpq_t share;
    arb_t h;

    fmpq_init(p->lo);
    fmpq_init(p->hi);
    fmpq_set(p->lo, lo);
    fmpq_set(p->hi, hi);
    arb_mat_init(p->rate, order, order);
    arb_mat_init(p->step, order, order);
    p->bits = INFINITY;
    if (!bound_rate(p, m))
        return;
    fmpq_init(share);
    arb_init(h);
    fmpq_sub(share, hi, lo);
    arb_set_fmpq(h, share, PREC);
    arb_mul(h, h, m->length, PREC);
    arb_mat_scalar_mul_arb(p->step, p->rate, h, PREC);
    arb_mat_exp(p->step, p->step, PREC);
    arb_mat_trace(h, p->step, PREC);
    arb_div_ui(h, h, order, PREC);
    arb_log_base_ui(h, h, 2, DISC_LOW_PREC);
    if (arb_is_finite(h))
        p->bits = arf_get_d(arb_midref(h), ARF_RND_NEAR);
    fmpq_clear(share);
    arb_clear(h);
}

static void
piece_clear(piece * p)
{
    fmpq_clear(p->lo);
    fmpq_clear(p->hi);
    arb_mat_clear(p->rate);
    arb_mat_clear(p->step);
}

static void
advance(majorant * m, piece * p)
{
    arb_mat_mul(m->growth, p->step, m->growth, PREC);
    arb_mat_mul(p->rate, p->rate, m->growth, PREC);
    for (slong i = 0; i < m->pencil->order; i++)
        for (slong k = 0; k < m->pencil->order; k++)
            arb_max(arb_mat_entry(m->slope, i, k), arb_mat_entry(m->slope, i, k),
                    arb_mat_entry(p->rate, i, k), PREC);
}

/* Advances over the piece, or over its halves. Returns 0 if nothing is proved. */
static int
cross(majorant * m, piece * p, slong depth)
{
    const int may_cut = depth < MOST_DEPTH && m->cuts < MOST_CUTS && !chebarb_job_expired(m->job);
    int is_cut = 0, holds = isfinite(p->bits);

    if (may_cut && p->bits > WORTH_BITS)
    {
        piece left, right;
        fmpq_t middle;

        fmpq_init(middle);
        fmpq_add(middle, p->lo, p->hi);
        fmpq_div_2exp(middle, middle, 1);
        piece_init(&left, m, p->lo, middle);
        piece_init(&right, m, middle, p->hi);
        is_cut = !holds || depth < LEAST_DEPTH ||
                 p->bits - left.bits - right.bits > fmax(WORTH_BITS, WORTH_SHARE * p->bits);
        m->cuts += is_cut;
        if (is_cut)
            holds = cross(m, &left, depth + 1) && cross(m, &right, depth + 1);
        piece_clear(&left);
        piece_clear(&right);
        fmpq_clear(middle);
    }
    if (holds && !is_cut)
        advance(m, p);
    return holds;
}

/* Adds a probe's bounds to its row of the characteristic matrix. */
static void
bound_probe(mag_ptr row, const majorant * m, const arb_lode_probe_struct * p, const mag_t weight)
{
    const disc_pencil_struct * pencil = m->pencil;
    const slong component = pencil->first[p->unknown] + p->derivative;
    const int is_top = component == pencil->first[p->unknown + 1];
    mag_t size;

    mag_init(size);
    for (slong k = 0; k < pencil->order; k++)
    {
        if (!is_top && arb_expr_equal(p->point, pencil->ode->a))
            mag_set_ui(size, k == component);
        else if (pencil->is_zero[k])
            mag_zero(size);
        else
            arb_get_mag(size, arb_mat_entry(is_top ? m->slope : m->growth, component - is_top, k));
        mag_addmul(row + k, size, weight);
    }
    mag_clear(size);
}

/* The product of the rows' sums. */
static void
bound_determinant(mag_t res, const majorant * m, const acb_expr_t lambda)
{
    const arb_lode_struct * ode = m->pencil->ode;
    const slong order = m->pencil->order;
    mag_ptr entries = _mag_vec_init(order * order);
    acb_expr_t weight;
    acb_t value;
    arb_t zero;
    mag_t size;

    acb_expr_init(weight);
    acb_init(value);
    arb_init(zero);
    mag_init(size);
    mag_one(res);
    for (const arb_lode_probe_struct * p = ode->probes; p < ode->probes + ode->num_probes; p++)
    {
        if (disc_substitute(weight, NULL, p->weight, lambda))
            mag_inf(res);
        acb_expr_evaluate(value, weight, zero, PREC);
        if (!acb_is_finite(value))
            mag_inf(res);
        acb_get_mag(size, value);
        bound_probe(entries + p->condition * order, m, p, size);
    }
    for (slong i = 0; i < order && mag_is_finite(res); i++)
    {
        mag_zero(size);
        for (slong k = 0; k < order; k++)
            mag_add(size, size, entries + i * order + k);
        mag_mul(res, res, size);
    }
    _mag_vec_clear(entries, order * order);
    acb_expr_clear(weight);
    acb_clear(value);
    arb_clear(zero);
    mag_clear(size);
}

/* Returns 0 if a coefficient takes no complex eigenvalue. */
static int
majorant_init(majorant * m, const acb_expr_t lambda)
{
    const arb_lode_struct * ode = m->pencil->ode;
    int is_read = 1;
    acb_expr_t c;
    arb_t a, b;

    acb_expr_init(c);
    arb_init(a);
    arb_init(b);
    arb_expr_get_arb(a, ode->a, PREC);
    arb_expr_get_arb(b, ode->b, PREC);
    m->plans = flint_malloc(2 * ode->num_terms * sizeof *m->plans);
    for (slong i = 0; i < 2 * ode->num_terms; i++)
    {
        if (i % 2 == 0)
            is_read &= !disc_substitute(c, NULL, ode->terms[i / 2].coefficient, lambda);
        arb_expr_plan_init(m->plans + i, i % 2 ? c->im : c->re, PREC);
        arb_expr_plan_remove_singularities(m->plans + i, a, b);
    }
    arb_init(m->length);
    arb_lode_length(m->length, ode, PREC);
    arb_mat_init(m->growth, m->pencil->order, m->pencil->order);
    arb_mat_init(m->slope, m->pencil->order, m->pencil->order);
    arb_mat_one(m->growth);
    acb_expr_clear(c);
    arb_clear(a);
    arb_clear(b);
    return is_read;
}

static void
majorant_clear(majorant * m)
{
    for (slong i = 0; i < 2 * m->pencil->ode->num_terms; i++)
        arb_expr_plan_clear(m->plans + i);
    flint_free(m->plans);
    arb_clear(m->length);
    arb_mat_clear(m->growth);
    arb_mat_clear(m->slope);
}

void
disc_majorant(mag_t res, const disc_pencil_t pencil, const disc_circle * circle,
              const chebarb_job_t job)
{
    const fmpq_t lo = {{0, 1}}, hi = {{1, 1}};
    majorant m = {.pencil = pencil, .job = job};
    acb_expr_t lambda;
    acb_t box;
    piece whole;

    acb_expr_init(lambda);
    acb_init(box);
    acb_set(box, circle->centre);
    acb_add_error_mag(box, circle->radius);
    acb_expr_set_acb(lambda, box);

    const int is_read = majorant_init(&m, lambda);

    piece_init(&whole, &m, lo, hi);
    if (is_read && cross(&m, &whole, 0))
        bound_determinant(res, &m, lambda);
    else
        mag_inf(res);
    piece_clear(&whole);
    majorant_clear(&m);
    acb_expr_clear(lambda);
    acb_clear(box);
}
