#include <locale.h>
#include "report/fixture.h"
#include "result/internal.h"

static void
check_fields(void)
{
    static const char * const settings[] = {"a=1", "ab=\"2\\", "a=3"};
    fixture made;

    fixture_init_made(&made, 2, 0);
    chebarb_result_set_detail_si(made.result, "precision", 64);
    chebarb_result_set_detail(made.result, "lambda", "[[\"0.5\"]]");
    made.report->seconds = 0.0125;
    made.report->settings = settings;
    made.report->num_settings = 3;

    char * json = chebarb_report_json(made.report);
    CHECK_MSG(test_json_is_line(json), "%s", json);
    CHECK(test_json_is(json, "format", "\"chebarb-result/1\""));
    CHECK(test_json_is(json, "status", "\"proved\"") &&
          test_json_is(json, "method", "\"ellipse\""));
    CHECK(test_json_is(json, "seconds", "0.0125") && test_json_is(json, "variable", "\"x\""));
    CHECK(test_json_is(json, "interval", "[\"-1\", \"1\"]"));
    CHECK(test_json_is(json, "set", "{\"ab\": \"\\\"2\\\\\", \"a\": \"3\"}"));
    CHECK(test_json_is(json, "details.precision", "64"));
    CHECK(test_json_is(json, "details.lambda.0.0", "\"0.5\""));
    CHECK(test_json_length(json, "functions") == 2);
    CHECK(test_json_is(json, "functions.1.name", "\"f1\""));
    CHECK(test_json_is(json, "functions.1.bound", "\"9.095e-13\"")); /* 2^-40 = 9.0949e-13 */
    CHECK(test_json_is(json, "functions.1.lower", "\"4.547e-13\""));
    CHECK(test_json_is(json, "functions.1.pieces.0.span", "[\"0\", \"1\"]"));
    CHECK(test_json_is(json, "functions.1.pieces.0.coefficients", "[\"1\", \"0\", \"0.25\"]"));
    CHECK(test_json_at(json, "functions.1.roots") == NULL);
    flint_free(json);
    fixture_clear(&made);
}

/* Balls that all but touch stay apart; see doc/proofs/printing.rst, "root enclosures". */
static void
check_crowded_roots(flint_rand_t state)
{
    enum
    {
        COUNT = 8
    };
    const ulong kinds = n_randint(state, 1 << COUNT);
    arb_ptr balls = _arb_vec_init(COUNT), lists = _arb_vec_init(WORD(2) * COUNT);
    slong place[COUNT], length[2] = {0, 0};
    fmpq_t previous, lo;
    fixture made;

    fixture_init_made(&made, 1, 0);
    fmpq_init(previous);
    fmpq_init(lo);
    for (slong i = 0; i < COUNT; i++)
    {
        const slong kind = (slong) (kinds >> i & 1);

        arb_set_si(balls + i, 2 * i + 2);
        mag_set_ui_2exp_si(arb_radref(balls + i), (1 << 28) - 1 - n_randint(state, 1000), -28);
        arb_mul_2exp_si(balls + i, balls + i, -20);
        place[i] = length[kind]++;
        arb_set(lists + kind * COUNT + place[i], balls + i);
    }

    arb_chebroots_struct * roots = made.report->answers->roots;
    const arb_chebroots_struct none = *roots;
    *roots = (arb_chebroots_struct){lists, lists + COUNT, length[0], length[1]};
    made.report->has_roots = 1;
    char * json = chebarb_report_json(made.report);
    *roots = none;

    CHECK(test_json_is_line(json) && test_json_length(json, "functions.0.roots") == length[0]);
    for (slong i = 0; i < COUNT; i++)
    {
        char path[48];

        snprintf(path, sizeof path, "functions.0.%s.%d", kinds >> i & 1 ? "undecided" : "roots",
                 (int) place[i]);
        CHECK(test_json_encloses(json, path, balls + i, 5));
        test_json_decimal(lo, test_json_at(json, path), "0");
        CHECK_MSG(fmpq_cmp(previous, lo) < 0, "%s", json);
        test_json_decimal(previous, test_json_at(json, path), "1");
    }
    flint_free(json);
    fmpq_clear(previous);
    fmpq_clear(lo);
    _arb_vec_clear(balls, COUNT);
    _arb_vec_clear(lists, WORD(2) * COUNT);
    fixture_clear(&made);
}

static void
check_names(void)
{
    fixture solved;

    fixture_init_solved(&solved, "u' = v; v' = -u; u(0) = 0; v(0) = 1; t in [-0.1, pi/2]", 10);
    solved.result->functions[1].derivative = 2;

    char * json = chebarb_report_json(solved.report);
    CHECK(test_json_is(json, "variable", "\"t\"") && test_json_at(json, "seconds") == NULL);
    CHECK_MSG(test_json_is(json, "interval", "[\"-0.1\", \"pi/2\"]"), "%s", json);
    CHECK(test_json_is(json, "functions.0.name", "\"u\""));
    CHECK(test_json_is(json, "functions.1.name", "\"v''\""));
    flint_free(json);
    fixture_clear(&solved);
}

TEST(json)
{
    setlocale(LC_ALL, "de_DE.UTF-8"); /* a decimal comma, where this locale is installed */
    check_fields();
    for (slong i = 0; i < test_iterations(100); i++)
        check_crowded_roots(state);
    check_names();
}
