/* Against Sollya's chebyshevform and supnorm. Both sides start from text, and keep nothing between
   runs. Sollya's bound is its remainder alone, without the errors of its coefficients. */

#include <stdlib.h>
#include <string.h>
#include "bench.h"
#include <sollya.h>

#define TEXT_SIZE 4096

/* The polynomial is NULL for chebyshevform. */
typedef struct
{
    double bound;
    const char *f, *interval, *polynomial;
    int degree, prec;
} contest;

/* Rows 1 to 7 and 10 of Table 1 in Brisebarre and Joldes, "Chebyshev interpolation polynomial-based
   tools for rigorous computing", 2010. */
static const contest table[] = {
    {.f = "sin(x)", .interval = "[3, 4]", .degree = 10},
    {.f = "atan(x)", .interval = "[-0.25, 0.25]", .degree = 15},
    {.f = "atan(x)", .interval = "[-0.9, 0.9]", .degree = 15},
    {.f = "exp(1/cos(x))", .interval = "[0, 1]", .degree = 14},
    {.f = "exp(x)/(log(2+x)*cos(x))", .interval = "[0, 1]", .degree = 15},
    {.f = "sin(exp(x))", .interval = "[-1, 1]", .degree = 10},
    {.f = "tanh(x+0.5)-tanh(x-0.5)", .interval = "[-1, 1]", .degree = 10},
    {.f = "1/(1+4*x^2)", .interval = "[-1, 1]", .degree = 10},
};

static double
magnitude(sollya_obj_t range)
{
    mpfr_t lo, hi;

    mpfr_inits2(64, lo, hi, (mpfr_ptr) NULL);
    if (!sollya_lib_get_bounds_from_range(lo, hi, range))
        exit(EXIT_FAILURE);

    double res = mpfr_get_d(mpfr_cmpabs(lo, hi) > 0 ? lo : hi, MPFR_RNDA);

    mpfr_clears(lo, hi, (mpfr_ptr) NULL);
    sollya_lib_clear_obj(range);
    return res < 0 ? -res : res;
}

static double
chebyshevform(sollya_obj_t f, sollya_obj_t interval, int degree)
{
    sollya_obj_t n = sollya_lib_constant_from_int(degree), remainder;
    sollya_obj_t form = sollya_lib_chebyshevform(f, n, interval);

    if (!sollya_lib_get_element_in_list(&remainder, form, 2))
        exit(EXIT_FAILURE);
    sollya_lib_clear_obj(n);
    sollya_lib_clear_obj(form);
    return magnitude(remainder);
}

/* To one part in a hundred, as chebarb's check. */
static double
supnorm(sollya_obj_t f, sollya_obj_t interval, const char * polynomial)
{
    sollya_obj_t p = sollya_lib_parse_string(polynomial), mode = sollya_lib_absolute();
    sollya_obj_t accuracy = sollya_lib_constant_from_double(0.01);
    double res = magnitude(sollya_lib_supnorm(p, f, interval, mode, accuracy));

    sollya_lib_clear_obj(p);
    sollya_lib_clear_obj(mode);
    sollya_lib_clear_obj(accuracy);
    return res;
}

static void
run_sollya(void * param)
{
    contest * c = param;
    sollya_obj_t f = sollya_lib_parse_string(c->f), interval = sollya_lib_parse_string(c->interval);

    c->bound = c->polynomial != NULL ? supnorm(f, interval, c->polynomial)
                                     : chebyshevform(f, interval, c->degree);
    sollya_lib_clear_obj(f);
    sollya_lib_clear_obj(interval);
}

/* Prints one row, and adds the times of Sollya and of chebarb to the totals. */
static void
compare(double totals[2], contest c)
{
    sollya_obj_t old_prec = sollya_lib_get_prec(), prec = sollya_lib_constant_from_int(c.prec);
    char text[2 * TEXT_SIZE];

    if (c.prec > 0)
        sollya_lib_set_prec(prec);

    double theirs = bench_measure(run_sollya, &c, sizeof c.bound).cpu_seconds;

    sollya_lib_set_prec(old_prec);
    sollya_lib_clear_obj(old_prec);
    sollya_lib_clear_obj(prec);
    snprintf(text, sizeof text, "%s; x in %s%s%s", c.f, c.interval,
             c.polynomial != NULL ? "; candidate f = " : "",
             c.polynomial != NULL ? c.polynomial : "");

    bench_outcome ours =
        bench_prove(&(bench_problem){.text = text, .degree = c.polynomial != NULL ? 0 : c.degree});

    printf("%-26s %-14s %6d %10.3e %10.3e %10.3f %10.3f %8.1f\n", c.f, c.interval, c.degree,
           c.bound, ours.bound, 1e3 * theirs, 1e3 * ours.cost.cpu_seconds,
           theirs / ours.cost.cpu_seconds);
    totals[0] += theirs;
    totals[1] += ours.cost.cpu_seconds;
}

/* A near-best polynomial, with coefficients that both programs read exactly. */
static void
write_candidate(char text[TEXT_SIZE], const contest * c)
{
    chebarb_problem_t problem;
    chebarb_options_t opt;
    chebarb_result_t res;
    arb_poly_t monomials;
    fmpz_t scaled;
    const slong bits = 150;

    chebarb_problem_init(problem);
    chebarb_options_init(opt);
    chebarb_result_init(res);
    arb_poly_init(monomials);
    fmpz_init(scaled);
    opt->degree = c->degree;
    snprintf(text, TEXT_SIZE, "%s; x in %s", c->f, c->interval);
    if (chebarb_problem_set_str(problem, NULL, text) ||
        chebarb_problem_solve(res, NULL, problem, opt))
        exit(EXIT_FAILURE);
    arb_chebpoly_get_arb_poly(monomials, res->functions->fun->pieces->poly, 2 * bits);
    text[0] = '\0';
    for (slong k = 0; k < monomials->length; k++)
    {
        arf_get_fmpz_fixed_si(scaled, arb_midref(monomials->coeffs + k), -bits);

        char * digits = fmpz_get_str(NULL, 10, scaled);
        size_t used = strlen(text);

        snprintf(text + used, TEXT_SIZE - used, "%s(%s)/2^%ld*x^%ld", k > 0 ? " + " : "", digits,
                 (long) bits, (long) k);
        flint_free(digits);
    }
    chebarb_problem_clear(problem);
    chebarb_options_clear(opt);
    chebarb_result_clear(res);
    arb_poly_clear(monomials);
    fmpz_clear(scaled);
}

static void
print_header(const char * title)
{
    printf("\n%-41s %6s %10s %10s %10s %10s %8s\n", title, "degree", "Sollya", "chebarb",
           "Sollya ms", "chebarb ms", "speed-up");
}

static int
silence(sollya_msg_t message, void * data)
{
    (void) message;
    (void) data;
    return 0;
}

int
main(void)
{
    double totals[2] = {0, 0};
    char polynomial[TEXT_SIZE];

    sollya_lib_init();
    sollya_lib_install_msg_callback(silence, NULL);

    print_header("chebyshevform at its default precision");
    for (size_t i = 0; i < sizeof table / sizeof *table; i++)
        compare(totals, table[i]);
    printf("%-70s %10.3f %10.3f %8.1f\n", "together (target: 2)", 1e3 * totals[0], 1e3 * totals[1],
           totals[0] / totals[1]);

    print_header("chebyshevform at 450 bits (target: 100)");
    compare(totals,
            (contest){.f = "exp(1/cos(x))", .interval = "[0, 1]", .degree = 100, .prec = 450});

    print_header("supnorm (target: 1)");
    for (int i = 0; i < 4; i++)
    {
        contest c = {.f = i < 2 ? "exp(x)" : "sin(exp(x))",
                     .interval = "[-1, 1]",
                     .polynomial = polynomial,
                     .degree = i % 2 ? 30 : 10};

        write_candidate(polynomial, &c);
        compare(totals, c);
    }
    sollya_lib_close();
    return 0;
}
