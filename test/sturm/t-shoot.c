/* See doc/proofs/sturm.rst, "pieces", "rays" and "ends". At a few bits the remainders are all that
   keeps a shot at an eigenvalue from missing its index. */

#include "sturm/helpers.h"
#include "sturm/shooting.h"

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
            sharp += mag_cmp_2exp_si(arb_radref(nu), FLINT_BIT_COUNT(table.length) + 8 - bits) < 0;
            sturm_table_clear(&table);
            sturm_form_clear(&form);
        }
    /* Gronwall costs each piece 8 bits. More are lost where the shots meet in a tail. */
    CHECK_MSG(4 * sharp > 3 * shots, "%ld of %ld", (long) sharp, (long) shots);
    chebarb_eigen_clear(problem);
    arb_expr_clear(ball);
    _arb_vec_clear(v, 3);
}
