#include "spoiled/problems.h"

#define PREC 300

static slong
count_held(const acb_t ball, const spoiled_problem * row)
{
    acb_expr_t truth;
    slong held = 0;
    acb_t value;

    acb_expr_init(truth);
    acb_init(value);
    for (slong k = 0; k < SPOILED_MAX_UNKNOWNS && row->truth[k] != NULL; k++)
    {
        CHECK(!chebarb_problem_read_constant_complex(truth, NULL, NULL, row->truth[k]));
        arb_expr_get_arb(acb_realref(value), truth->re, PREC);
        arb_expr_get_arb(acb_imagref(value), truth->im, PREC);
        held += acb_overlaps(value, ball);
    }
    acb_expr_clear(truth);
    acb_clear(value);
    return held;
}

int
spoiled_disc(const spoiled_problem * row, const chebarb_options_t opt)
{
    chebarb_spectrum_t spectrum;
    chebarb_problem_t text;
    chebarb_eigen_t problem;
    acb_expr_t centre;
    arb_expr_t radius;
    slong total = 0;

    chebarb_spectrum_init(spectrum);
    chebarb_problem_init(text);
    chebarb_eigen_init(problem, 1);
    acb_expr_init(centre);
    arb_expr_init(radius);
    arb_expr_set_si(radius, 2);
    CHECK(!chebarb_problem_set_str(text, NULL, row->text));
    CHECK(!chebarb_problem_get_eigen(problem, NULL, text));

    const int proved = !chebarb_disc_eigenvalues(spectrum, NULL, problem, centre,
                                                 row->roots > 0 ? radius : NULL, opt);

    for (const chebarb_eigenvalue_struct * e = spectrum->values;
         e < spectrum->values + spectrum->length; e++)
    {
        CHECK(count_held(e->value, row) == e->multiplicity);
        total += e->multiplicity;
    }
    CHECK(!proved || total == FLINT_MAX(row->roots, 1));
    chebarb_spectrum_clear(spectrum);
    chebarb_problem_clear(text);
    chebarb_eigen_clear(problem);
    acb_expr_clear(centre);
    arb_expr_clear(radius);
    return proved;
}
