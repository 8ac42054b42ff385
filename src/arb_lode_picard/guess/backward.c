/* Backward recurrence, in floating point.

   Coefficients from len on are taken as 0, and the others enter from the top down. Each is a linear
   form in `reach` coefficients that are still free. When one more enters, a relation of the
   recurrence eliminates the free one with the largest weight. This is the block form of Miller's
   algorithm with its columns kept independent, so it needs no extra precision, and passes the
   indices at which the recurrence's last coefficient vanishes. The relations that reach below index
   0, and the initial values, eliminate what is left. */

#include "arb_lode_picard/picard.h"
#include "base/spoil.h"

#define STEPS_A_TICK 16

/* A form has a weight for each slot, and then a constant. Only midpoints are used. */
typedef struct
{
    slong slots, width, prec;
    slong
        window; /* the forms of so many consecutive coefficients come first, then the conditions' */
    slong count;
    arb_ptr forms;
    slong * held; /* the index of the coefficient in each slot, or -1 */
    /* For each elimination: the form that replaced a coefficient, its slot and its index. */
    arb_ptr history;
    slong *pivots, *indices, done;
} sweep;

static void
sweep_init(sweep * s, const picard_problem * p, slong len)
{
    slong reach = p->rec->reach;
    *s = (sweep){.slots = reach + 1, .width = reach + 2, .prec = p->prec, .window = 2 * reach + 1};
    s->count = s->window + p->eq.order;
    s->forms = _arb_vec_init(s->count * s->width);
    s->history = _arb_vec_init(len * s->width);
    s->held = flint_malloc((s->slots + 2 * len) * sizeof(slong));
    s->pivots = s->held + s->slots;
    s->indices = s->pivots + len;
    for (slong j = 0; j < s->slots; j++)
        s->held[j] = -1;
}

static void
sweep_clear(sweep * s, slong len)
{
    _arb_vec_clear(s->forms, s->count * s->width);
    _arb_vec_clear(s->history, len * s->width);
    flint_free(s->held);
}

static arb_ptr
coefficient_form(const sweep * s, slong index)
{
    return s->forms + FLINT_ABS(index) % s->window * s->width;
}

static arb_ptr
condition_form(const sweep * s, slong k)
{
    return s->forms + (s->window + k) * s->width;
}

/* Where the next relation is to be written. */
static arb_ptr
next_relation(const sweep * s)
{
    return s->history + s->done * s->width;
}

static void
add_multiple(arb_ptr res, arb_srcptr form, const arf_t c, const sweep * s)
{
    for (slong j = 0; j < s->width && !arf_is_zero(c); j++)
        arf_addmul(arb_midref(res + j), arb_midref(form + j), c, s->prec, ARF_RND_NEAR);
}

/* Uses the next relation, which says that its form is 0; returns 0 if it has no weight. */
static int
eliminate(sweep * s)
{
    arb_ptr relation = next_relation(s);
    slong pivot = 0;
    for (slong j = 1; j < s->slots; j++)
        if (arf_cmpabs(arb_midref(relation + j), arb_midref(relation + pivot)) > 0)
            pivot = j;
    if (arb_is_zero(relation + pivot))
        return 0;

    arf_t c;
    arf_init(c);
    arf_si_div(c, -1, arb_midref(relation + pivot), s->prec, ARF_RND_NEAR);
    arb_zero(relation + pivot);
    for (slong j = 0; j < s->width; j++)
        arf_mul(arb_midref(relation + j), arb_midref(relation + j), c, s->prec, ARF_RND_NEAR);
    for (arb_ptr form = s->forms; form < s->forms + s->count * s->width; form += s->width)
    {
        arf_zero(c);
        arf_swap(c, arb_midref(form + pivot));
        add_multiple(form, relation, c, s);
    }
    arf_clear(c);
    s->pivots[s->done] = pivot;
    s->indices[s->done++] = s->held[pivot];
    s->held[pivot] = -1;
    return 1;
}

/* Gives u(index) a free slot; at_start holds the derivatives of its polynomial at the start. */
static void
enter(sweep * s, slong index, arb_srcptr at_start)
{
    slong slot = 0;
    while (s->held[slot] >= 0)
        slot++;
    s->held[slot] = index;
    _arb_vec_zero(coefficient_form(s, index), s->width);
    arb_one(coefficient_form(s, index) + slot);
    for (slong k = 0; k < s->count - s->window; k++)
        arb_mul_2exp_si(condition_form(s, k) + slot, at_start + k, index == 0 ? -1 : 0);
}

static int
use_recurrence(sweep * s, const picard_problem * p, slong which, slong n, slong len)
{
    arb_ptr relation = next_relation(s);
    fmpq_t c;
    arf_t weight;
    fmpq_init(c);
    arf_init(weight);
    if (which == PICARD_GIVEN)
        fmpq_poly_get_coeff_fmpq(c, p->rec->rhs, n);
    fmpq_neg(c, c);
    arf_set_fmpq(arb_midref(relation + s->slots), c, s->prec, ARF_RND_NEAR);
    for (slong k = -p->rec->reach; k <= p->rec->reach && n + k < len; k++)
    {
        const fmpz index = n;
        fmpz_poly_evaluate_fmpz(fmpq_numref(c), p->rec->coeffs + p->rec->reach + k, &index);
        arf_set_fmpz(weight, fmpq_numref(c));
        add_multiple(relation, coefficient_form(s, n + k), weight, s);
    }
    fmpq_clear(c);
    arf_clear(weight);
    return eliminate(s);
}

static int
use_condition(sweep * s, const picard_problem * p, slong which, slong k)
{
    arb_ptr relation = next_relation(s), constant = relation + s->slots;
    arb_t value;
    arb_init(value);
    arb_lode_picard_initial_value(value, p, which, k);
    _arb_vec_set(relation, condition_form(s, k), s->width);
    arf_sub(arb_midref(constant), arb_midref(constant), arb_midref(value), s->prec, ARF_RND_NEAR);
    arb_clear(value);
    return eliminate(s);
}

/* Entry n order + k is the k-th derivative of T_n at the start. */
static void
chebyshev_jets(arb_ptr res, const picard_problem * p, slong len)
{
    slong r = p->eq.order;
    arb_one(res);
    for (slong n = 1; n < len; n++)
        for (slong k = 0; k < r; k++)
        {
            arb_ptr entry = res + n * r + k;
            arf_ptr x = arb_midref(entry);
            arf_mul(x, arb_midref(entry - r), arb_midref(p->start), p->prec, ARF_RND_NEAR);
            if (k > 0)
                arf_addmul_si(x, arb_midref(entry - r - 1), k, p->prec, ARF_RND_NEAR);
            if (n == 1)
                continue;
            arf_mul_2exp_si(x, x, 1);
            arf_sub(x, x, arb_midref(entry - 2 * r), p->prec, ARF_RND_NEAR);
        }
}

static void
substitute_back(arb_chebpoly_t res, const sweep * s, slong len)
{
    arb_ptr values = _arb_vec_init(s->width);
    arb_chebpoly_zero(res);
    arb_chebpoly_fit_length(res, len);
    arb_one(values + s->slots);
    for (slong i = len - 1; i >= 0; i--)
    {
        arb_ptr c = res->coeffs + s->indices[i];
        arb_zero(c);
        arb_approx_dot(c, NULL, 0, s->history + i * s->width, 1, values, 1, s->width, s->prec);
        arb_set(values + s->pivots[i], c);
    }
    arb_mul_2exp_si(res->coeffs, res->coeffs, -1);
    chebarb_spoil_arb(res->coeffs, len);
    _arb_chebpoly_set_length(res, len);
    _arb_chebpoly_normalise(res);
    _arb_vec_clear(values, s->width);
}

chebarb_status
arb_lode_picard_backward(arb_chebpoly_t res, int * regular, const picard_problem * p, slong which,
                         slong len, const chebarb_job_t job)
{
    slong r = p->eq.order, reach = p->rec->reach;
    arb_ptr jets = _arb_vec_init(len * r);
    sweep s;
    sweep_init(&s, p, len);
    chebyshev_jets(jets, p, len);

    chebarb_status status = CHEBARB_SUCCESS;
    *regular = 1;
    for (slong n = len - 1 + reach; n >= r && *regular && !status; n--)
    {
        if (n >= reach)
            enter(&s, n - reach, jets + (n - reach) * r);
        *regular = n >= len || use_recurrence(&s, p, which, n, len);
        if (n < len && n % STEPS_A_TICK == 0)
            status = chebarb_job_tick(job, "running the recurrence", s.done, len);
    }
    for (slong k = 0; k < r && *regular && !status; k++)
        *regular = use_condition(&s, p, which, k);
    if (*regular && !status)
        substitute_back(res, &s, len);
    sweep_clear(&s, len);
    _arb_vec_clear(jets, len * r);
    return status;
}
