/* See doc/proofs/sturm.rst, "pieces", "rays" and "ends". At a few bits the remainders are all that
   keeps a shot at an eigenvalue from missing its index. */

#include "sturm/helpers.h"
#include "sturm/shooting.h"

/* See "free ends". At L = 2, the solution is cos(2 sqrt(x)). */
static void
free_end(chebarb_eigen_t problem, slong depth)
{
    arb_ptr v = _arb_vec_init(3), exact = v, lower = v + 1, upper = v + 2;
    arb_expr_t f = {{NULL}};
    chebarb_job_t job;
    sturm_form form;
    mag_t cut;

    mag_init(cut);
    mag_set_ui_2exp_si(cut, 1, -depth);
    known_eigen(problem, "2*x*y'' + y' + L*y = 0; y(1) = 0; x in [0, 1]", 8);
    CHECK(!sturm_begin(&form, job, NULL, problem, 0, 0, NULL, NULL));
    arb_expr_set_si(f, 2);
    CHECK(sturm_principal(arb_midref(lower), arb_midref(upper), form.ends, f, cut, 64));
    known_expr(f, "-sqrt(x)*tan(2*sqrt(x))");
    arf_set_mag(arb_midref(exact), cut);
    arb_expr_evaluate(exact, f, exact, 128);
    CHECK(arb_lt(lower, exact) && arb_lt(exact, upper));
    arb_mul_ui(exact, exact, 3, 128);
    CHECK(arb_lt(exact, lower));
    sturm_form_clear(&form);
    arb_expr_clear(f);
    mag_clear(cut);
    _arb_vec_clear(v, 3);
}

TEST(shoot)
{
    arb_ptr v = _arb_vec_init(3), lambda = v, window = v + 1, nu = v + 2;
    chebarb_eigen_t problem;
    arb_expr_t ball;
    slong shots = 0, sharp = 0;

    chebarb_eigen_init(problem, 1);
    arb_expr_init(ball);
    for (const known_spectrum * row = known_spectra; row->text != NULL; row++)
        for (slong i = 0; i < test_iterations(6); i++)
        {
            const slong eighths = test_randrange(state, 8, 24), bits = test_randrange(state, 4, 24);
            const slong k = test_randrange(state, 0, row->most);
            chebarb_job_t job;
            sturm_form form;
            sturm_table table;

            known_eigen(problem, row->text, eighths);
            known_eigenvalue(lambda, row, eighths, k);
            CHECK(!sturm_begin(&form, job, NULL, problem, k, k, NULL, NULL));
            arb_mul_si(lambda, lambda, form.lambda_sign, 512);
            arb_mul_2exp_si(nu, lambda, -test_randrange(state, 2, 12));
            arb_add(window, lambda, nu, 512);
            arb_add_error(window, nu);
            arb_expr_set_arb(ball, window);
            CHECK_MSG(!sturm_table_init(&table, &form, ball, bits, 0, job), "%s", row->text);
            sturm_shoot(nu, &table, lambda);
            CHECK_MSG(arb_contains_si(nu, k), "%s, index %ld", row->text, (long) k);
            shots++;
            sharp += mag_cmp_2exp_si(arb_radref(nu),
                                     (slong) FLINT_BIT_COUNT(table.length) + 8 - bits) < 0;
            sturm_table_clear(&table);
            sturm_form_clear(&form);
        }
    /* Gronwall costs each piece 8 bits. More are lost where the shots meet in a tail. */
    CHECK_MSG(4 * sharp > 3 * shots, "%ld of %ld", (long) sharp, (long) shots);
    free_end(problem, test_randrange(state, 6, 60));
    chebarb_eigen_clear(problem);
    arb_expr_clear(ball);
    _arb_vec_clear(v, 3);
}
