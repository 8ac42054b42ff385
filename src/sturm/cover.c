/* Cuts a stretch into pieces, and expands the coefficients on each; see doc/proofs/sturm.rst,
   "pieces". */

#include <math.h>
#include "base/bits.h"
#include "sturm/shooting.h"

/* The angle turns by at most this on a piece, which must be less than pi. */
#define MAX_PHASE 3
/* Radii in the data grow within a piece like the exponential of that, so there it is lower. */
#define UNCERTAIN_PHASE 0.25
/* The share of either that a step aims at. */
#define AIM 0.97
/* Cauchy's estimate takes a disc of 2^this times the piece's length. */
#define DISC_BITS 2
/* The significant bits of a piece's length. */
#define LENGTH_BITS 5
/* No piece is shorter than 2^-(this times the working precision) of its distance from an end. */
#define DEPTH_FACTOR 4

typedef struct
{
    sturm_table * table;
    const arb_expr_struct * f;
    arb_expr_plan_struct plans[STURM_COEFFICIENTS];
    int is_extended[STURM_COEFFICIENTS];
    slong prec;
    double max_phase;
    arb_ptr ends; /* a, b - a, and the two ends of the stretch */
    /* Of the piece that is tried */
    sturm_piece piece;
    arb_t x, length;
    arb_ptr ranges;
    mag_t norm;    /* about that of the matrix */
    double growth; /* how much longer it might have been */
    const char * obstacle;
} march;

static void
march_init(march * m, sturm_table * table, const arb_expr_struct * f, const fmpq_t lo,
           const fmpq_t hi)
{
    const sturm_form * form = table->form;
    const slong depth = (slong) FLINT_MAX(fmpz_bits(fmpq_denref(lo)), fmpz_bits(fmpq_denref(hi)));

    *m = (march){.table = table, .f = f, .ends = _arb_vec_init(4)};
    m->prec = table->prec + 2 * depth + arb_expr_offset_bits(form->a, form->b);
    m->max_phase = sturm_is_uncertain(form) ? UNCERTAIN_PHASE : MAX_PHASE;
    m->ranges = _arb_vec_init(STURM_COEFFICIENTS);
    fmpq_init(m->piece.lo);
    fmpq_init(m->piece.hi);
    for (int k = 0; k < STURM_COEFFICIENTS; k++)
        arb_expr_plan_init(m->plans + k, f + k, m->prec);
    arb_expr_get_arb(m->ends, form->a, m->prec);
    arb_expr_get_arb(m->ends + 1, form->b, m->prec);
    arb_sub(m->ends + 1, m->ends + 1, m->ends, m->prec);
    arb_expr_point_at(m->ends + 2, form->a, form->b, lo, m->prec);
    arb_expr_point_at(m->ends + 3, form->a, form->b, hi, m->prec);
}

static void
march_clear(march * m)
{
    for (int k = 0; k < STURM_COEFFICIENTS; k++)
        arb_expr_plan_clear(m->plans + k);
    _arb_vec_clear(m->ends, 4);
    _arb_vec_clear(m->ranges, STURM_COEFFICIENTS);
    fmpq_clear(m->piece.lo);
    fmpq_clear(m->piece.hi);
    sturm_series_clear(m->piece.f, STURM_COEFFICIENTS);
    arb_clear(m->x);
    arb_clear(m->length);
    mag_clear(m->norm);
}

static int
is_admissible(const arb_t range, int k)
{
    return arb_is_finite(range) && (k != STURM_R || arb_is_positive(range)) &&
           (k != STURM_W || arb_is_nonnegative(range));
}

/* By plain ball arithmetic, then by the ends, then with removable singularities removed. */
static int
enclose_coefficient(march * m, int k, const arb_t ball)
{
    const sturm_form * form = m->table->form;
    arb_ptr range = m->ranges + k;

    arb_expr_plan_evaluate(range, m->plans + k, ball);
    while (!is_admissible(range, k))
    {
        arb_expr_range_between(range, m->plans + k, form->a, form->b, m->piece.lo, m->piece.hi,
                               m->prec);
        if (arb_is_finite(range) || m->is_extended[k])
            break;
        m->is_extended[k] = 1;
        arb_expr_plan_remove_singularities(m->plans + k, m->ends + 2, m->ends + 3);
    }
    if (!is_admissible(range, k))
        m->obstacle = !arb_is_finite(range) ? "a coefficient is unbounded or undefined, or the "
                                              "leading one vanishes,"
                      : k == STURM_R        ? "the leading coefficient may change its sign"
                                            : "the weight of the eigenvalue may change its sign";
    return is_admissible(range, k);
}

static int
enclose_coefficients(march * m)
{
    fmpq_t width;
    arb_t ball;
    int holds = 1;

    fmpq_init(width);
    arb_init(ball);
    fmpq_sub(width, m->piece.hi, m->piece.lo);
    arb_set_fmpq(m->length, width, m->prec);
    arb_mul(m->length, m->length, m->ends + 1, m->prec);
    arb_set_fmpq(m->x, m->piece.lo, m->prec);
    arb_mul(m->x, m->x, m->ends + 1, m->prec);
    arb_add(m->x, m->x, m->ends, m->prec);
    arb_add(ball, m->x, m->length, m->prec);
    arb_union(ball, ball, m->x, m->prec);
    for (int k = 0; k < STURM_COEFFICIENTS && holds; k++)
        holds = enclose_coefficient(m, k, ball);
    fmpq_clear(width);
    arb_clear(ball);
    return holds;
}

/* About the bits by which an error in z grows between the piece and the middle, at a free end. */
static double
free_growth(const march * m)
{
    double bits = 0;
    fmpq_t distance;

    fmpq_init(distance);
    for (int side = 0; side < 2; side++)
    {
        fmpq_sub_si(distance, side ? m->piece.lo : m->piece.hi, side);

        const double depth =
            (double) fmpz_bits(fmpq_denref(distance)) - (double) fmpz_bits(fmpq_numref(distance));

        bits = fmax(bits, m->table->form->ends[side].growth * depth);
    }
    fmpq_clear(distance);
    return bits;
}

/* Balances the matrix, and tells whether the angle turns by less than pi; see "rays". */
static int
balance(march * m)
{
    mag_ptr v = _mag_vec_init(5), h = v, r = v + 1, c = v + 2, drift = v + 3, phase = v + 4;
    arb_t x;

    arb_init(x);
    arb_get_mag(h, m->length);
    arb_get_mag(drift, m->ranges + STURM_A);
    arb_get_mag(r, m->ranges + STURM_D);
    mag_add(drift, drift, r);
    mag_mul(drift, drift, h);
    arb_get_mag(r, m->ranges + STURM_R);
    mag_mul(r, r, h);
    arb_mul(x, m->table->window, m->ranges + STURM_W, m->table->prec);
    arb_sub(x, x, m->ranges + STURM_Q, m->table->prec);
    arb_get_mag(c, x);
    mag_mul(c, c, h);
    mag_mul(phase, r, c);
    mag_sqrt(phase, phase);
    mag_add(phase, phase, drift);

    const double turned = mag_get_d(phase);

    arb_mul(x, x, m->length, MAG_BITS);
    m->piece.phase = arf_get_d(arb_midref(x), ARF_RND_NEAR) * mag_get_d(r);
    m->growth = AIM * m->max_phase / turned;

    /* Errors in proportion to the piece's share add up to little. */
    arb_div(x, m->length, m->ends + 1, MAG_BITS);
    arb_get_mag(m->norm, x);
    mag_set_d(h, UNCERTAIN_PHASE / 4);
    mag_min(m->norm, m->norm, h);
    mag_max(m->norm, m->norm, phase);

    /* Between these two scales, no entry is much above the norm. */
    mag_div(r, m->norm, r);
    mag_div(c, c, m->norm);

    const double most = mag_get_d_log2_approx(r), least = fmin(mag_get_d_log2_approx(c), most);

    m->piece.scale = (slong) floor(fmax(most - free_growth(m), least) - 0.5);
    _mag_vec_clear(v, 5);
    arb_clear(x);
    return turned <= m->max_phase;
}

/* Taylor's series in tau, with Cauchy's estimate. Returns 0 if that does not come near tol. */
static int
expand_analytic(sturm_series * res, march * m, int k, const mag_t tol)
{
    acb_t box, value;
    arb_t power;

    acb_init(box);
    acb_init(value);
    arb_init(power);
    arb_get_mag(res->err, m->length);
    mag_mul_2exp_si(res->err, res->err, DISC_BITS);
    acb_set_arb(box, m->x);
    acb_add_error_mag(box, res->err);
    arb_expr_plan_evaluate_acb(value, m->plans + k, box, 1);
    acb_get_mag(res->err, value);

    const slong most = 2 * m->table->prec, bits = chebarb_excess_bits(res->err, tol, most);
    const slong len = bits / DISC_BITS + 2;
    int holds = acb_is_finite(value) && bits < most;

    if (holds)
        arb_expr_plan_evaluate_series(res->poly, m->plans + k, m->x, len);
    mag_mul_2exp_si(res->err, res->err, 1 - DISC_BITS * len);
    arb_one(power);
    for (slong j = 0; holds && j < res->poly->length; j++)
    {
        arb_mul(res->poly->coeffs + j, res->poly->coeffs + j, power, m->table->prec);
        arb_mul(power, power, m->length, m->table->prec);
        holds = arb_is_finite(res->poly->coeffs + j);
    }
    acb_clear(box);
    acb_clear(value);
    arb_clear(power);
    return holds;
}

/* Moves the last terms to the remainder while they are small. */
static void
chop(sturm_series * f, const mag_t tol)
{
    mag_t x;

    mag_init(x);
    for (; f->poly->length > 1; arb_poly_truncate(f->poly, f->poly->length - 1))
    {
        arb_get_mag(x, f->poly->coeffs + f->poly->length - 1);
        if (mag_cmp(x, tol) > 0)
            break;
        mag_add(f->err, f->err, x);
    }
    mag_clear(x);
}

/* Expands a coefficient, times its factor in the matrix. Its range will do if it is narrow. */
static int
expand(march * m, int k, int is_narrow)
{
    sturm_series * f = m->piece.f + k;
    const slong shift = k == STURM_R ? 1 : k == STURM_Q || k == STURM_W ? -1 : 0;
    arb_t factor;
    mag_t tol, size;
    int holds = 1;

    arb_init(factor);
    mag_init(tol);
    mag_init(size);
    arb_mul_2exp_si(factor, m->length, shift * m->piece.scale);
    arb_get_mag(size, factor);
    mag_one(tol);
    if (k == STURM_W)
    {
        /* The norm of an eigenfunction needs w to be accurate, whatever lambda is. */
        arb_get_mag(tol, m->table->window);
        if (m->table->for_functions && mag_cmp_2exp_si(tol, 0) < 0)
            mag_one(tol);
    }
    mag_mul(tol, tol, size);
    mag_div(tol, m->norm, tol);
    mag_mul_2exp_si(tol, tol, -m->table->bits - 8);
    mag_div(size, tol, m->norm);
    arb_poly_zero(f->poly);
    if (!is_narrow && !arb_expr_is_constant(m->f + k) &&
        mag_cmp(arb_radref(m->ranges + k), tol) > 0 && expand_analytic(f, m, k, tol))
        chop(f, tol);
    else
    {
        holds = is_narrow || arb_expr_is_constant(m->f + k) ||
                mag_cmp(arb_radref(m->ranges + k), tol) <= 0 ||
                mag_cmp(arb_radref(m->ranges + k), size) <= 0;
        arb_poly_zero(f->poly);
        arb_poly_set_coeff_arb(f->poly, 0, m->ranges + k);
        mag_zero(f->err);
        if (f->poly->length > 0 && !arb_expr_is_constant(m->f + k))
            mag_swap(f->err, arb_radref(f->poly->coeffs));
    }
    arb_poly_scalar_mul(f->poly, f->poly, factor, m->table->prec);
    arb_get_mag(size, factor);
    mag_mul(f->err, f->err, size);
    arb_clear(factor);
    mag_clear(tol);
    mag_clear(size);
    return holds;
}

/* Puts q - centre w in place of q. */
static void
shift_to_centre(sturm_series * f, const sturm_table * table)
{
    arb_poly_t part;
    arb_t centre;

    arb_poly_init(part);
    arb_init(centre);
    arb_get_mid_arb(centre, table->window);
    arb_poly_scalar_mul(part, f[STURM_W].poly, centre, table->prec);
    arb_poly_sub(f[STURM_Q].poly, f[STURM_Q].poly, part, table->prec);
    arf_get_mag(arb_radref(centre), arb_midref(centre));
    mag_addmul(f[STURM_Q].err, f[STURM_W].err, arb_radref(centre));
    arb_poly_clear(part);
    arb_clear(centre);
}

static int
try_piece(march * m, int is_narrow)
{
    m->growth = 0.5;
    if (!enclose_coefficients(m))
        return 0;
    m->obstacle = "a coefficient is unbounded, or not smooth enough,";
    if (!balance(m))
        return 0;
    if (m->piece.f == NULL)
        m->piece.f = sturm_series_init(STURM_COEFFICIENTS);
    for (int k = 0; k < STURM_COEFFICIENTS; k++)
        if (!expand(m, k, is_narrow))
        {
            m->growth = 0.5;
            return 0;
        }
    shift_to_centre(m->piece.f, m->table);
    return 1;
}

static void
keep_piece(march * m)
{
    sturm_table * table = m->table;

    table->pieces = arb_lode_grown(table->pieces, table->length, sizeof *table->pieces);

    sturm_piece * piece = table->pieces + table->length++;

    sturm_piece_set_transfer(&m->piece, arb_radref(table->window), table->bits);
    *piece = m->piece;
    fmpq_init(m->piece.lo);
    fmpq_init(m->piece.hi);
    fmpq_set(m->piece.lo, piece->hi);
    *(table->for_functions ? &m->piece.f : &piece->f) = NULL;
    for (int k = 0; k < 4; k++)
        table->terms = FLINT_MAX(table->terms, piece->transfer[k].poly->length);
}

/* Ends the piece at a short dyadic share about `step` further on, or at hi. */
static void
place_piece(sturm_piece * piece, mag_t step, const fmpq_t hi)
{
    const slong shift = LENGTH_BITS - fmpz_get_si(MAG_EXPREF(step));
    fmpq * end = piece->hi;

    mag_get_fmpq(end, step);
    fmpq_add(end, end, piece->lo);
    shift > 0 ? fmpq_mul_2exp(end, end, shift) : fmpq_div_2exp(end, end, -shift);
    fmpz_fdiv_q(fmpq_numref(end), fmpq_numref(end), fmpq_denref(end));
    fmpz_one(fmpq_denref(end));
    shift > 0 ? fmpq_div_2exp(end, end, shift) : fmpq_mul_2exp(end, end, -shift);
    if (fmpq_cmp(end, hi) > 0)
        fmpq_set(end, hi);
}

static chebarb_status
give_up(const march * m, const chebarb_job_t job)
{
    const sturm_form * form = m->table->form;
    char * place = arb_expr_place_str(form->a, form->b, m->piece.lo, m->piece.hi);
    const chebarb_status status =
        chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN, "%s near x = %s", m->obstacle, place);

    flint_free(place);
    return status;
}

static void
set_width(mag_t res, const fmpq_t lo, const fmpq_t hi)
{
    arb_t x;
    fmpq_t width;

    arb_init(x);
    fmpq_init(width);
    fmpq_sub(width, hi, lo);
    arb_set_fmpq(x, width, MAG_BITS);
    arb_get_mag(res, x);
    arb_clear(x);
    fmpq_clear(width);
}

chebarb_status
sturm_table_cover(sturm_table * table, const arb_expr_struct * f, const fmpq_t lo, const fmpq_t hi,
                  int is_narrow, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;
    mag_t step, factor;
    march m;

    mag_init(step);
    mag_init(factor);
    march_init(&m, table, f, lo, hi);
    fmpq_set(m.piece.lo, lo);
    set_width(step, lo, hi);
    mag_mul_2exp_si(step, step, 1);
    for (int has_failed = 0; !status && fmpq_cmp(m.piece.lo, hi) < 0;)
    {
        place_piece(&m.piece, step, hi);
        set_width(step, m.piece.lo, m.piece.hi);

        const int is_kept = try_piece(&m, is_narrow);

        if (is_kept)
            keep_piece(&m);
        mag_set_d(factor, fmax(fmin(m.growth, !is_kept ? 0.9 : has_failed ? 1.1 : 1.5), 0.125));
        mag_mul(step, step, factor);
        has_failed = !is_kept;
        if (!is_kept && mag_cmp_2exp_si(step, -DEPTH_FACTOR * m.prec) < 0)
            status = give_up(&m, job);
        else if (table->length > job->opt->max_pieces)
            status = chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                                  "shooting takes more than the limit of %ld pieces; raise it, or "
                                  "ask for a lower index",
                                  (long) job->opt->max_pieces);
        else
            status = chebarb_job_tick(job, "shooting", table->length, 0);
    }
    march_clear(&m);
    mag_clear(step);
    mag_clear(factor);
    return status;
}
