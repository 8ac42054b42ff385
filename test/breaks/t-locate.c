/* Tests doc/proofs/breaks.rst, "switches", "cuts", "parts" and "continuity". */

#include "breaks/internal.h"
#include "support/expr.h"

#define BITS 80
#define PREC 256

typedef struct
{
    const char *f, *a, *b;
    const char * parts; /* the points and pieces: j or c by continuity, and in brackets if narrow */
    const char * first; /* the share of the first inner point, if that is checked */
} example;

static const example examples[] = {
    {"floor(x)", "0", "7/2", "c-j-j-j-c", "2/7"},
    {"floor(x)", "0", "1", "c-j", NULL},
    {"sign(x - 1/10)/2 + cos(4*x)", "-1", "1", "c-j-c", "11/20"},
    {"abs(sin(x))", "0", "3*pi", "c-c-c-c", "1/3"},
    {"sign(sin(pi*x))", "1/2", "5/2", "c-j-j-c", "1/4"},
    {"sign(x^2)", "-1", "2", "c-j-c", "1/3"},
    {"sign(exp(x) - 1)*x", "-1", "2", "c-c-c", "1/3"},
    {"sign(x - 1)", "0", "pi", "c-c(j)c-c", NULL},
    {"abs(x^2 - 2) + max(x, 3)", "0", "2", "c-c(c)c-c", NULL},
    {"abs(abs(x) - 1/2)", "-1", "1", "c-c-c-c-c", "1/4"},
    {"x/abs(x)", "-1", "1", "c-j-c", "1/2"},
    {"sign(x - 10^-100)", "0", "1", "c-j-c", NULL},
    {"max(abs(x), x)", "-1", "1", "c-c-c", "1/2"},
    {"exp(x)", "0", "1", "", NULL},
    {"floor(10^9*x)", "0", "1", "", NULL},
    {"sign(sin(x)^2 + cos(x)^2 - 1)", "0", "1", "", NULL},
};

static void
check_layout(const breaks_t breaks, const example * e)
{
    const char * at = e->parts;

    for (slong j = 0; j < breaks->num_parts; j++)
    {
        const breaks_part * part = breaks->parts + j;
        const char mark = part->may_jump[0] ? 'j' : 'c';

        CHECK(*at == (j % 2 == 0 ? mark : part->is_narrow ? '(' : '-'));
        CHECK(!part->is_narrow || at[1] == mark);
        at += part->is_narrow ? 3 : 1;
    }
    CHECK(*at == '\0');
}

/* The parts tile the interval, narrow pieces are narrow, and each formula has f's values. */
static void
check_parts(const breaks_t breaks, const arb_expr_struct * args, flint_rand_t state)
{
    fmpq_t width, share;
    arb_t u, v;

    fmpq_init(width);
    fmpq_init(share);
    arb_init(u);
    arb_init(v);
    for (slong j = 0; j < breaks->num_parts; j++)
    {
        const breaks_part * part = breaks->parts + j;

        CHECK(j == 0 ? fmpq_is_zero(part->lo) : fmpq_equal(part->lo, part[-1].hi));
        CHECK(j + 1 < breaks->num_parts || fmpq_is_one(part->hi));
        fmpq_sub(width, part->hi, part->lo);
        CHECK(fmpq_sgn(width) == j % 2);
        CHECK(!part->is_narrow || fmpq_get_d(width) < 0x1p-70);
        for (int k = 0; k < 4; k++)
        {
            /* A share inside the part, often very close to an end. */
            fmpq_div_2exp(share, width, 1 + n_randint(state, BITS));
            k % 2 ? fmpq_sub(share, part->hi, share) : fmpq_add(share, part->lo, share);
            breaks_value(u, args, args + 1, args + 2, share, PREC);
            breaks_value(v, part->f, args + 1, args + 2, share, PREC);
            CHECK(arb_overlaps(u, v));
        }
        CHECK(j % 2 == 0 || part->is_narrow || !breaks_may_jump(part->f));
    }
    fmpq_clear(width);
    fmpq_clear(share);
    arb_clear(u);
    arb_clear(v);
}

TEST(locate)
{
    arb_expr_struct * args = arb_expr_vec_init(4);
    char text[TEST_FORMULA_SIZE];
    chebarb_job_t job;
    breaks_t breaks;
    fmpq_t share;
    slong located = 0;

    breaks_init(breaks);
    fmpq_init(share);
    chebarb_job_start(job, NULL, NULL);
    for (const example * e = examples; e < examples + COUNT(examples); e++)
    {
        test_formula_read(args, e->f);
        test_formula_read(args + 1, e->a);
        test_formula_read(args + 2, e->b);
        CHECK(breaks_locate(breaks, args, 1, args + 1, args + 2, BITS, job) == CHEBARB_SUCCESS);
        check_layout(breaks, e);
        check_parts(breaks, args, state);
        if (e->first != NULL)
            read_fmpq(share, e->first);
        CHECK(e->first == NULL || fmpq_equal(breaks_point(breaks, 1)->lo, share));
    }

    arb_expr_set_si(args + 1, -1);
    arb_expr_set_si(args + 2, 2);
    for (slong i = 0; i < test_iterations(100); i++)
    {
        test_formula_random(text, state, 1);
        test_formula_read(args, text);
        arb_expr_set_variable(args + 3);
        if (i % 2)
            arb_expr_call(args, "floor", args);
        else
            arb_expr_select(args, args, args + 3, args + 1);
        CHECK(breaks_locate(breaks, args, 1, args + 1, args + 2, BITS, job) == CHEBARB_SUCCESS);
        check_parts(breaks, args, state);
        located += breaks->length > 1;
    }
    CHECK(located >= test_iterations(100) / 5);
    breaks_clear(breaks);
    fmpq_clear(share);
    arb_expr_vec_clear(args, 4);
}
