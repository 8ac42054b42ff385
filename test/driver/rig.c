#include "rig.h"
#include "chebarb/problem.h"

void
rig_init(rig * r, const char * text)
{
    *r = (rig){.texts = {text}, .pieces = 1, .side = 1, .final = CHEBARB_FINAL_DATA};
    chebarb_options_init(r->opt);
    chebarb_result_init(r->res);
}

void
rig_clear(rig * r)
{
    chebarb_options_clear(r->opt);
    chebarb_result_clear(r->res);
}

static void
read_expr(arb_expr_t res, const char * text)
{
    CHECK_MSG(arb_expr_set_str(res, NULL, text, "x") == CHEBARB_SUCCESS, "%s", text);
}

static void
build(arb_chebfun_t res, const rig * r, slong i, slong prec)
{
    arb_expr_t f;
    arb_t lo, hi;
    fmpq_t end;

    arb_expr_init(f);
    arb_init(lo);
    arb_init(hi);
    fmpq_init(end);
    arb_set_si(lo, -1);
    arb_one(hi);
    arb_chebfun_reset(res, lo, hi);
    for (slong j = 1; j <= r->pieces; j++, arb_swap(lo, hi))
    {
        int side = (double) (2 * j) > (1 + r->kink) * (double) r->pieces;

        read_expr(f, r->halves[0] != NULL ? r->halves[side] : r->texts[i]);
        fmpq_set_si(end, j, r->pieces);
        arb_set_si(hi, 2 * j - r->pieces);
        arb_div_si(hi, hi, r->pieces, 64);
        CHECK(!arb_chebmodel_set_expr(arb_chebfun_append(res, end), NULL, f, lo, hi, 100000, prec));
    }
    arb_expr_clear(f);
    arb_clear(lo);
    arb_clear(hi);
    fmpq_clear(end);
}

static void
bend(arb_chebmodel_t f, const rig * r, const mag_t err)
{
    arb_t c, shift;

    arb_init(c);
    arb_init(shift);
    arf_set_mag(arb_midref(shift), err);
    arb_chebpoly_get_coeff_arb(c, f->poly, r->bent);
    arb_addmul_si(c, shift, r->side, ARF_PREC_EXACT);
    if (r->in_radius)
        arb_add_error_mag(c, err);
    else
        arb_chebmodel_add_error_l1(f, err);
    arb_chebpoly_set_coeff_arb(f->poly, r->bent, c);
    arb_clear(c);
    arb_clear(shift);
}

static chebarb_status
refine(chebarb_result_t res, int * final, void * state, const chebarb_request_struct * request,
       const chebarb_job_t job)
{
    rig * r = state;
    mag_t size, err, lower;

    if (++r->calls == r->failing_call)
    {
        arb_chebfun_reset(res->functions->fine, res->functions->fine->a, res->functions->fine->b);
        return chebarb_fail(job->why, CHEBARB_CAUSE_METHOD, "the rig broke");
    }
    mag_init(size);
    mag_init(err);
    mag_init(lower);
    for (slong i = 0; i < res->length; i++)
    {
        arb_chebfun_struct * fine = res->functions[i].fine;

        build(fine, r, i, 30);
        mag_zero(size);
        for (slong j = 0; j < fine->length; j++)
        {
            arb_chebmodel_norm_sup(lower, err, fine->pieces + j, 2);
            mag_max(size, size, err);
        }
        if (mag_is_inf(request->tol + i))
            mag_mul_2exp_si(err, size, -request->bits - 1);
        else
            mag_mul_2exp_si(err, request->tol + i, -1);
        mag_set_d(lower, r->floor);
        if (mag_cmp(err, lower) < 0)
            *final = r->final;
        mag_max(err, err, lower);
        build(fine, r, i, 30 + FLINT_MAX(0, _fmpz_sub_small(MAG_EXPREF(size), MAG_EXPREF(err))));
        for (slong j = 0; j < (r->lopsided ? 1 : fine->length); j++)
            bend(fine->pieces + j, r, err);
    }
    mag_clear(size);
    mag_clear(err);
    mag_clear(lower);
    return CHEBARB_SUCCESS;
}

chebarb_status
rig_drive(rig * r, const chebarb_candidate_struct * candidates)
{
    chebarb_job_t job;

    CHECK(chebarb_job_start(job, r->why, r->opt) == CHEBARB_SUCCESS);
    chebarb_result_reset(r->res, CHEBARB_METHOD_ELLIPSE);
    for (slong i = 0; i < 2 && r->texts[i] != NULL; i++)
        chebarb_result_append(r->res, i, 0);
    r->calls = 0;
    return chebarb_drive_transforms(r->res, refine, r, candidates, job);
}

/* Bounds on the largest error of piece j's midpoints at many nodes. */
static void
grid_error(mag_t low, mag_t high, const arb_chebfun_t fun, slong j, const arb_expr_t f, slong prec)
{
    slong n = WORD(8) << FLINT_BIT_COUNT(fun->pieces[j].poly->length + 64 / fun->length + 8);
    arb_ptr nodes = _arb_vec_init(n + 1), values = _arb_vec_init(n + 1);
    arb_chebpoly_t mid;
    arb_t lo, width;
    mag_t x;

    arb_chebpoly_init(mid);
    arb_init(lo);
    arb_init(width);
    mag_init(x);
    arb_set_fmpq(lo, fun->breaks + j, prec);
    arb_set_fmpq(width, fun->breaks + j + 1, prec);
    arb_sub(width, width, lo, prec);
    arb_chebpoly_get_mid(mid, x, fun->pieces[j].poly);
    arb_chebpoly_nodes(nodes, n, prec);
    arb_chebpoly_evaluate_nodes(values, mid, n, prec);
    mag_zero(low);
    for (arb_ptr t = nodes; t <= nodes + n; t++)
    {
        arb_add_ui(t, t, 1, prec);
        arb_mul(t, t, width, prec);
        arb_addmul_ui(t, lo, 2, prec);
        arb_sub_ui(t, t, 1, prec);
        arb_expr_evaluate(t, f, t, prec);
        arb_sub(t, t, values + (t - nodes), prec);
        arb_get_mag_lower(x, t);
        mag_max(low, low, x);
        arb_get_mag(x, t);
        mag_max(high, high, x);
    }
    _arb_vec_clear(nodes, n + 1);
    _arb_vec_clear(values, n + 1);
    arb_chebpoly_clear(mid);
    arb_clear(lo);
    arb_clear(width);
    mag_clear(x);
}

void
rig_check(const rig * r, slong i, double ratio)
{
    const chebarb_function_struct * f = r->res->functions + i;
    mag_t low, high, x;
    arb_expr_t truth;

    arb_expr_init(truth);
    mag_init(low);
    mag_init(high);
    mag_init(x);
    read_expr(truth, r->texts[i]);
    CHECK(f->fun->length > 0 && fmpq_is_one(f->fun->breaks + f->fun->length));
    for (slong j = 0; j < f->fun->length; j++)
    {
        const arb_chebmodel_struct * piece = f->fun->pieces + j;

        arb_chebpoly_norm_l1(x, piece->poly);
        grid_error(low, high, f->fun, j, truth,
                   100 + FLINT_MAX(0, _fmpz_sub_small(MAG_EXPREF(x), MAG_EXPREF(f->bound))));
        CHECK_MSG(mag_cmp(low, piece->err_sup) <= 0, "%s", r->texts[i]);
        CHECK(mag_cmp(low, piece->err_l1) <= 0 && mag_cmp(piece->err_sup, f->bound) <= 0);
    }

    /* The grid may miss this much of the error. */
    mag_set_d(x, 1.02);
    mag_mul(x, x, high);
    CHECK_MSG(mag_cmp(f->lower, x) <= 0 && mag_cmp(f->lower, f->bound) <= 0, "%s", r->texts[i]);
    mag_div(x, f->bound, f->lower);
    CHECK_MSG(ratio == 0 || mag_get_d(x) <= ratio, "%s: %g", r->texts[i], mag_get_d(x));
    arb_expr_clear(truth);
    mag_clear(low);
    mag_clear(high);
    mag_clear(x);
}
