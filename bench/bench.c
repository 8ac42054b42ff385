#include <math.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#include "bench.h"
#include "report/decimal.h"

/* A job is repeated for this long, and at least MIN_RUNS times unless that takes LONG_SECONDS. */
#define SECONDS 0.4
#define LONG_SECONDS 3.0
#define MIN_RUNS 3

#define UNIT_DEGREE 12500
#define UNIT_PREC 96

static _Noreturn void
die(const char * message)
{
    fprintf(stderr, "bench: %s\n", message);
    exit(1);
}

static double
cpu_clock(void)
{
    struct timespec now;

    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double) now.tv_sec + 1e-9 * (double) now.tv_nsec;
}

/* What the child does: `before` and `after_first` may be NULL. */
typedef struct
{
    bench_func before, job, after_first;
    void * param;
    size_t size;
} task;

static bench_cost
repeat(const task * t)
{
    bench_cost cost = {.seconds = INFINITY, .cpu_seconds = INFINITY};
    double total = 0;

    if (t->before != NULL)
        t->before(t->param);
    for (int runs = 0; total < SECONDS || (runs < MIN_RUNS && total < LONG_SECONDS); runs++)
    {
        const double cpu_start = cpu_clock(), start = chebarb_clock();
        struct rusage usage;

        t->job(t->param);
        const double seconds = chebarb_clock() - start;
        cost.cpu_seconds = fmin(cost.cpu_seconds, cpu_clock() - cpu_start);
        cost.seconds = fmin(cost.seconds, seconds);
        total += seconds;
        if (runs > 0)
            continue;
        cost.first_seconds = seconds;
        cost.first_cpu_seconds = cost.cpu_seconds;
        getrusage(RUSAGE_SELF, &usage);
        cost.megabytes = (double) usage.ru_maxrss * 1024 / 1e6;
        if (t->after_first != NULL)
            t->after_first(t->param);
    }
    return cost;
}

static bench_cost
run_in_child(const task * t)
{
    FILE * channel = tmpfile();
    bench_cost cost;
    int status = 1;

    if (channel == NULL)
        die("cannot make a temporary file");
    fflush(stdout);
    const pid_t child = fork();
    if (child == 0)
    {
        cost = repeat(t);
        fwrite(&cost, sizeof cost, 1, channel);
        if (t->size > 0)
            fwrite(t->param, t->size, 1, channel);
        _exit(fflush(NULL) != 0);
    }
    if (child > 0)
        waitpid(child, &status, 0);
    rewind(channel);
    if (status != 0 || fread(&cost, sizeof cost, 1, channel) != 1 ||
        (t->size > 0 && fread(t->param, t->size, 1, channel) != 1))
        die("a job died");
    fclose(channel);
    return cost;
}

bench_cost
bench_measure(bench_func job, void * param, size_t size)
{
    return run_in_child(&(task){.job = job, .param = param, .size = size});
}

typedef struct
{
    slong degree, prec;
    arb_poly_t f, g, product;
} yardstick;

/* The coefficients are exact, of either sign, and between 1/2 and 1 in size. */
static void
draw_operands(void * param)
{
    yardstick * y = param;
    flint_rand_t state;
    fmpz_t mantissa;
    arb_t c;

    flint_rand_init(state);
    fmpz_init(mantissa);
    arb_init(c);
    for (slong k = 0; k < 2 * (y->degree + 1); k++)
    {
        fmpz_randbits(mantissa, state, y->prec);
        arb_set_fmpz(c, mantissa);
        arb_mul_2exp_si(c, c, -y->prec);
        arb_poly_set_coeff_arb(k % 2 ? y->f : y->g, k / 2, c);
    }
    flint_rand_clear(state);
    fmpz_clear(mantissa);
    arb_clear(c);
}

static void
multiply(void * param)
{
    yardstick * y = param;

    arb_poly_mul(y->product, y->f, y->g, y->prec);
}

static bench_cost
time_product(slong degree, slong prec)
{
    yardstick y = {.degree = degree, .prec = prec};

    arb_poly_init(y.f); /* only the child's copies ever hold memory */
    arb_poly_init(y.g);
    arb_poly_init(y.product);
    return run_in_child(&(task){.before = draw_operands, .job = multiply, .param = &y});
}

double
bench_yardstick(slong degree, slong prec)
{
    return time_product(degree, prec).seconds;
}

double
bench_cpu_yardstick(slong degree, slong prec)
{
    return time_product(degree, prec).cpu_seconds;
}

double
bench_unit(void)
{
    return bench_cpu_yardstick(UNIT_DEGREE, UNIT_PREC);
}

typedef struct
{
    bench_outcome outcome; /* first, since it is what the child sends back */
    const bench_problem * problem;
    chebarb_options_t opt;
    chebarb_result_t res;
} solver;

static void
set_options(void * param)
{
    solver * s = param;
    const bench_problem * p = s->problem;
    arb_t tol;

    chebarb_result_init(s->res);
    chebarb_options_init(s->opt);
    s->opt->degree = p->degree > 0 ? p->degree : -1;
    s->opt->ratio = p->ratio;
    s->opt->method = p->method;
    s->opt->piecewise = p->piecewise;
    s->opt->derivatives = p->derivatives;
    arb_init(tol);
    if (p->tol != NULL && arb_set_str(tol, p->tol, 64) != 0)
        die("a tolerance is no number");
    arb_get_mag_lower(s->opt->tol, tol);
    arb_clear(tol);
    flint_set_num_threads(FLINT_MAX(p->threads, 1));
}

static void
solve(void * param)
{
    solver * s = param;
    bench_outcome * out = &s->outcome;
    chebarb_problem_t problem;

    chebarb_result_clear(s->res);
    chebarb_result_init(s->res);
    chebarb_problem_init(problem);
    out->status = chebarb_problem_set_str(problem, out->why, s->problem->text);
    if (out->status == CHEBARB_SUCCESS)
        out->status = (problem->num_candidates > 0 ? chebarb_problem_check : chebarb_problem_solve)(
            s->res, out->why, problem, s->opt);
    chebarb_problem_clear(problem);
}

static double
as_double(const mag_t x)
{
    return mag_cmp_2exp_si(x, -1000) < 0 ? 0 : mag_get_d(x);
}

static void
describe(void * param)
{
    solver * s = param;
    bench_outcome * out = &s->outcome;
    const chebarb_function_struct * worst = s->res->functions;
    chebarb_printed_t printed;

    if (out->status != CHEBARB_SUCCESS)
        return;
    for (slong i = 0; i < s->res->length; i++)
    {
        const chebarb_function_struct * f = s->res->functions + i;

        out->degree = FLINT_MAX(out->degree, arb_chebfun_degree(f->fun));
        out->pieces = FLINT_MAX(out->pieces, f->fun->length);
        if (mag_cmp(f->bound, worst->bound) > 0)
            worst = f;
    }
    out->bound = as_double(worst->bound);
    out->lower = as_double(worst->lower);
    chebarb_printed_init(printed, worst, s->opt);
    snprintf(out->bound_text, sizeof out->bound_text, "%s", printed->bound);
    chebarb_printed_clear(printed);
    if (s->problem->inspect != NULL)
        s->problem->inspect(out->notes, sizeof out->notes, s->res);
}

bench_outcome
bench_solve(const bench_problem * problem)
{
    solver s = {.problem = problem};
    const bench_cost cost =
        run_in_child(&(task){set_options, solve, describe, &s, sizeof s.outcome});

    s.outcome.cost = cost;
    return s.outcome;
}

bench_outcome
bench_prove(const bench_problem * problem)
{
    const bench_outcome outcome = bench_solve(problem);

    if (outcome.status != CHEBARB_SUCCESS)
    {
        fprintf(stderr, "bench: %.200s\n", problem->text);
        die(outcome.why->message);
    }
    return outcome;
}
