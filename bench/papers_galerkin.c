/* The examples of Bréhard, Brisebarre and Joldeş, "Validated and numerically efficient Chebyshev
   spectral methods for linear ordinary differential equations" (2018), and of Bréhard, "A
   Newton-like validation method for Chebyshev approximate solutions of linear ordinary differential
   systems" (2018). The papers' bounds are in the l1 norm. */

#include <stdlib.h>
#include "bench.h"

#define MOST_UNKNOWNS 2
#define NOTE_SIZE 160

#define PENDULUM                                                                                   \
    "y'' + 2*z/(1 + z*t)*y' + 9.81/(0.1*(1 + z*t))*y = 0; y(-1) = 0.1; y'(-1) = 0; t in [-1, 1]; "
#define COUPLED "u' = -x^5*v; v' = x^4*u; u(0) = 1; v(0) = 0; x in [0, 3]"

typedef struct
{
    const char *name, *published, *text;
    slong degree; /* 0: a tolerance of 1 */
    arb_lode_galerkin_transform transform;
    slong n, h, d; /* 0: automatic */
} example;

static const example examples[] = {
    {"Airy on [-10, 0], degree 50", "l1 1.78e-17; n 72, h' 24, d' 24, radius 0.128",
     "y'' = x*y; y(0) = airy_ai(0); y'(0) = -1/(3^(1/3)*gamma(1/3)); x in [-10, 0]", 50,
     ARB_LODE_GALERKIN_DERIVATIVE, 0, 0, 0},
    {"lengthening pendulum, degree 50", "l1 1.40e-4, from an initial angle that is not given",
     PENDULUM "let z = 0.9", 50, ARB_LODE_GALERKIN_DERIVATIVE, 0, 0, 0},
    {"shortening pendulum, degree 65", "l1 1.15e-4, from an initial angle that is not given",
     PENDULUM "let z = -0.9", 65, ARB_LODE_GALERKIN_DERIVATIVE, 0, 0, 0},
    {"boundary layer, epsilon 0.01, degree 72", "l1 1.11e-16",
     "let c = (cos(x) - 0.8)/0.01; u'' - 2*x*c*u' + c*u = 0; u(-1) = 1; u(1) = 1; x in [-1, 1]", 72,
     ARB_LODE_GALERKIN_DERIVATIVE, 0, 0, 0},
    {"rendezvous over three orbits, to 1 m", "the degree is given only in a figure",
     "z'' + (4 - 3/(1 + 0.5*cos(nu)))*z = 2000; x' = -1000 + 2*z;"
     "x(0) = -30000; z(0) = 5000; z'(0) = 4000; nu in [0, 6*pi]",
     0, ARB_LODE_GALERKIN_DERIVATIVE, 0, 0, 0},
    {"coupled Airy, degree 100", "l1 [2.99e-3, 3.41e-3], [1.78e-3, 2.04e-3]; about 30 s", COUPLED,
     100, ARB_LODE_GALERKIN_FUNCTION, 0, 0, 0},
    {"coupled Airy, with the paper's n, h' and d'", "n 1664, h' 48, d' 304, radius 0.0606", COUPLED,
     100, ARB_LODE_GALERKIN_FUNCTION, 1664, 48, 304},
};

typedef struct
{
    const example * example;
    chebarb_status status;
    char operator_note[NOTE_SIZE], sup_note[NOTE_SIZE], l1_note[NOTE_SIZE];
} trial;

static void
describe_result(char * note, size_t size, const chebarb_result_t res)
{
    size_t used = 0;
    for (const chebarb_function_struct * f = res->functions; f < res->functions + res->length; f++)
        used += snprintf(note + used, size - used, "%ssup %.2e at degree %ld", used ? ", " : "",
                         mag_get_d(f->bound), (long) arb_chebfun_degree(f->fun));
}

/* Encloses the result's l1 errors, and writes the notes. */
static chebarb_status
describe(trial * t, arb_lode_galerkin_t op, const chebarb_result_t res)
{
    arb_chebpoly_struct candidate[MOST_UNKNOWNS];
    mag_ptr lower = _mag_vec_init(2 * op->p), upper = lower + op->p;
    size_t used = 0;

    arb_perov_spectral_radius(lower, op->lipschitz, op->p);
    snprintf(t->operator_note, NOTE_SIZE, "n %ld, h' %ld, d' %ld, radius %.3g", (long) op->n,
             (long) op->h, (long) op->d, mag_get_d(lower));
    describe_result(t->sup_note, NOTE_SIZE, res);

    for (slong j = 0; j < op->p; j++)
        candidate[j] = *res->functions[j].fun->pieces->poly;

    const chebarb_status status =
        arb_lode_galerkin_validate(lower, upper, NULL, op, candidate, NULL);
    for (slong j = 0; j < op->p; j++)
        used += snprintf(t->l1_note + used, NOTE_SIZE - used, "%s[%.3e, %.3e]", j ? ", " : "l1 ",
                         mag_get_d(lower + j), mag_get_d(upper + j));
    _mag_vec_clear(lower, 2 * op->p);
    return status;
}

/* From text to the operator, the polynomials, and their errors in both norms. */
static void
run(void * param)
{
    trial * t = param;
    const example * e = t->example;
    arb_lode_galerkin_params_t params;
    arb_lode_galerkin_t op;
    chebarb_problem_t problem;
    chebarb_options_t opt;
    chebarb_result_t res;

    arb_lode_galerkin_params_init(params);
    arb_lode_galerkin_init(op);
    chebarb_problem_init(problem);
    chebarb_options_init(opt);
    chebarb_result_init(res);
    params->transform = e->transform;
    if (e->n > 0)
    {
        params->n = e->n;
        params->h = e->h;
        params->d = e->d;
    }
    if (e->degree > 0)
        opt->degree = e->degree;
    else
        mag_one(opt->tol);

    t->status = chebarb_problem_set_str(problem, NULL, e->text);
    if (!t->status)
        t->status = arb_lode_galerkin_set_lode(op, NULL, problem->ode, params, opt);
    if (!t->status)
        t->status = arb_lode_galerkin_solve(res, NULL, op, opt);
    if (!t->status)
        t->status = describe(t, op, res);

    arb_lode_galerkin_clear(op);
    chebarb_problem_clear(problem);
    chebarb_options_clear(opt);
    chebarb_result_clear(res);
}

static void
print_row(const char * label, const char * note, bench_cost cost)
{
    printf("  %-10s %-56s %8.1f CPU ms %6.1f MB\n", label, note, 1e3 * cost.cpu_seconds,
           cost.megabytes);
}

int
main(void)
{
    for (const example * e = examples; e < examples + sizeof examples / sizeof *examples; e++)
    {
        trial t = {.example = e};
        const bench_cost cost = bench_measure(run, &t, sizeof t);

        if (t.status != CHEBARB_SUCCESS)
        {
            fprintf(stderr, "not proved: %s\n", e->name);
            return EXIT_FAILURE;
        }
        printf("%s\n  %-10s %s\n", e->name, "published", e->published);
        print_row("galerkin", t.l1_note, cost);
        printf("%13s%s\n%13s%s\n", "", t.sup_note, "", t.operator_note);
        if (e->n > 0)
            continue;

        const bench_outcome ours = bench_prove(&(bench_problem){.text = e->text,
                                                                .degree = e->degree,
                                                                .tol = e->degree > 0 ? NULL : "1",
                                                                .inspect = describe_result});
        print_row("default", ours.notes, ours.cost);
    }
    return EXIT_SUCCESS;
}
