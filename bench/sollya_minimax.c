/* Against Sollya's fpminimax followed by supnorm, on jobs of the kinds that mathematical libraries
   have. Both sides start from text. Sollya encloses the error to 1 %, and chebarb to 0.01 %. */

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include "bench.h"
#include <sollya.h>

#define TEXT_SIZE 1024
/* Sollya has so many seconds to finish a job. */
#define PATIENCE 20

typedef struct
{
    double bound; /* first, since it is what the child sends back */
    const char *f, *a, *b;
    int first, step, last; /* the free powers */
    const char * fixed;
    int bits;    /* of each coefficient; if negative, after the point */
    int doubled; /* so many of the first are double-doubles */
    long absolute;
} job;

static const job jobs[] = {
    {0, "atan(x)", "0", "1", 3, 2, 41, "x", 53, 0, 0},
    {0, "atan(x)", "2^-30", "1", 3, 2, 41, "x", 53, 0, 0},
    {0, "sin(x)", "-pi/4", "pi/4", 3, 2, 13, "x", 53, 0, 0},
    {0, "sin(x)", "2^-30", "pi/4", 3, 2, 13, "x", 53, 0, 0},
    {0, "cos(x)", "0", "pi/4", 4, 2, 14, "1-x^2/2", 53, 0, 1},
    {0, "tan(x)", "2^-30", "pi/4", 3, 2, 13, "x", 24, 0, 0},
    {0, "asin(x)", "2^-30", "1/2", 3, 2, 25, "x", 53, 0, 0},
    {0, "exp(x)", "-log(2)/256", "log(2)/256", 2, 1, 5, "1+x", 53, 0, 1},
    {0, "exp(x)", "-log(2)/2", "log(2)/2", 0, 1, 19, "0", 53, 8, 0},
    {0, "expm1(x)", "-log(2)/2", "log(2)/2", 2, 1, 12, "x", 53, 0, 0},
    {0, "2^x", "-1/2", "1/2", 1, 1, 6, "1", 24, 0, 0},
    {0, "2^x", "0", "1", 0, 1, 3, "0", 11, 0, 0},
    {0, "log1p(x)", "-1/4", "1/2", 2, 1, 10, "x", 24, 0, 0},
    {0, "log1p(x)", "-1/16", "0.0645", 2, 1, 12, "x", 53, 0, 0},
    {0, "log1p(x)/log(2)", "0", "1", 1, 1, 8, "0", -30, 0, 1},
    {0, "x^(1/3)", "1/2", "1", 0, 1, 3, "0", 24, 0, 0},
    {0, "erf(x)", "2^-30", "0.84375", 1, 2, 19, "0", 53, 0, 0},
    {0, "erfc(x)*exp(x^2)", "2", "4", 0, 1, 12, "0", 53, 0, 0},
};

static int
bits_at(const job * j, int power)
{
    return (power - j->first) / j->step < j->doubled ? 107 : abs(j->bits);
}

static void
run_chebarb(void * param)
{
    job * j = param;
    char text[TEXT_SIZE];
    chebarb_minimax_target_t target;
    chebarb_minimax_format_t format;
    chebarb_minimax_shape_t shape;
    chebarb_problem_t problem;
    chebarb_options_t opt;
    chebarb_minimax_t res;
    arb_expr_t fixed;

    chebarb_minimax_target_init(target);
    chebarb_minimax_shape_init(shape);
    chebarb_problem_init(problem);
    chebarb_options_init(opt);
    chebarb_minimax_init(res);
    arb_expr_init(fixed);
    opt->relative = !j->absolute;
    for (int k = j->first; k <= j->last; k += j->step)
    {
        snprintf(text, sizeof text, "%s%d", j->bits < 0 ? "fixed:" : "", bits_at(j, k));
        chebarb_minimax_format_set_str(format, NULL, text);
        chebarb_minimax_shape_append_power(shape, k);
        chebarb_minimax_shape_append_format(shape, format);
    }
    snprintf(text, sizeof text, "%s; x in [%s, %s]", j->f, j->a, j->b);
    if (chebarb_problem_set_str(problem, NULL, text) ||
        arb_expr_set_str(fixed, NULL, j->fixed, "x") ||
        !arb_expr_get_fmpq_poly(shape->fixed, fixed))
        exit(EXIT_FAILURE);
    chebarb_minimax_target_set_problem(target, problem, 0, 0);
    if (chebarb_minimax_fit(res, NULL, target, shape, opt))
        exit(EXIT_FAILURE);
    j->bound = mag_get_d(res->bound);
    chebarb_minimax_target_clear(target);
    chebarb_minimax_shape_clear(shape);
    chebarb_problem_clear(problem);
    chebarb_options_clear(opt);
    chebarb_minimax_clear(res);
    arb_expr_clear(fixed);
}

/* Its figure is the lower end of supnorm's enclosure, or NaN. */
static void
run_sollya(void * param)
{
    job * j = param;
    const char * mode = j->absolute ? "absolute" : "relative";
    char powers[TEXT_SIZE] = "", formats[TEXT_SIZE] = "", text[4 * TEXT_SIZE];
    mpfr_t lo, hi;

    for (int k = j->first; k <= j->last; k += j->step)
    {
        const char * comma = k > j->first ? "," : "";

        snprintf(powers + strlen(powers), 16, "%s%d", comma, k);
        snprintf(formats + strlen(formats), 16, "%s%d", comma, bits_at(j, k));
    }
    snprintf(text, sizeof text,
             "supnorm(fpminimax(%s, [|%s|], [|%s|], [%s;%s], %s, %s, %s), %s, [%s;%s], %s, 0.01)",
             j->f, powers, formats, j->a, j->b, mode, j->bits < 0 ? "fixed" : "floating", j->fixed,
             j->f, j->a, j->b, mode);

    sollya_obj_t range = sollya_lib_parse_string(text);

    mpfr_inits2(64, lo, hi, (mpfr_ptr) NULL);
    j->bound = sollya_lib_get_bounds_from_range(lo, hi, range) ? mpfr_get_d(lo, MPFR_RNDD) : NAN;
    mpfr_clears(lo, hi, (mpfr_ptr) NULL);
    sollya_lib_clear_obj(range);
}

static int
sollya_finishes(job j)
{
    int status = 1;

    fflush(stdout);

    const pid_t child = fork();

    if (child == 0)
    {
        alarm(PATIENCE);
        run_sollya(&j);
        _exit(!isfinite(j.bound));
    }
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

static int
silence(sollya_msg_t message, void * data)
{
    (void) message;
    (void) data;
    return 0;
}

/* Prints one row, and adds the times of Sollya and of chebarb to the totals if both finish. */
static bench_cost
compare(double totals[2], job j)
{
    const bench_cost ours = bench_measure(run_chebarb, &j, sizeof j.bound);
    char interval[TEXT_SIZE];

    snprintf(interval, sizeof interval, "[%s, %s]", j.a, j.b);
    printf("%-17s %-26s %6d %11.4e %10.2f", j.f, interval, j.last, j.bound, 1e3 * ours.cpu_seconds);
    if (!sollya_finishes(j))
    {
        printf(" %11s\n", "fails");
        return ours;
    }

    const double theirs = bench_measure(run_sollya, &j, sizeof j.bound).cpu_seconds;

    printf(" %11.4e %10.2f %8.1f\n", j.bound, 1e3 * theirs, theirs / ours.cpu_seconds);
    totals[0] += theirs;
    totals[1] += ours.cpu_seconds;
    return ours;
}

int
main(void)
{
    double totals[2] = {0, 0};

    sollya_lib_init();
    sollya_lib_install_msg_callback(silence, NULL);
    printf("%-44s %6s %11s %10s %11s %10s %8s\n", "fpminimax and supnorm (target: 1 each)",
           "degree", "at most", "chebarb ms", "Sollya from", "Sollya ms", "speed-up");

    const bench_cost arctangent = compare(totals, jobs[0]);

    for (size_t i = 1; i < sizeof jobs / sizeof *jobs; i++)
        compare(totals, jobs[i]);
    printf("%-63s %10.2f %22.2f %8.1f\n", "together (target: 10)", 1e3 * totals[1], 1e3 * totals[0],
           totals[0] / totals[1]);
    printf("the first row's first run: %.2f L (target: 6)\n",
           arctangent.first_seconds / bench_unit());
    sollya_lib_close();
    return 0;
}
