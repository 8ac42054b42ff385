/* The benchmarks' harness. Each other file here is a program that `make bench` builds and runs. */

#ifndef CHEBARB_BENCH_H
#define CHEBARB_BENCH_H

#include "base/job.h"
#include "chebarb.h"

typedef void (*bench_func)(void * param);

typedef struct
{
    double seconds, cpu_seconds; /* each the least of several runs */
    double first_seconds;        /* the first run, which pays for all its memory */
    double first_cpu_seconds;
    double megabytes; /* the process's peak resident memory during the first run */
} bench_cost;

/* Runs the job in a child process: once if it is slow, and otherwise over and over for a while.
   The first `size` bytes at param are copied back from the child. Exits if the job dies. */
bench_cost bench_measure(bench_func job, void * param, size_t size);

/* The yardstick M: the seconds for one arb_poly_mul of two dense polynomials of that degree, whose
   coefficients have prec bits. */
double bench_yardstick(slong degree, slong prec);
/* The same in processor time. */
double bench_cpu_yardstick(slong degree, slong prec);

/* The unit L, for targets that do not scale with a problem's own degree: the yardstick at degree
   12,500 and 96 bits, in processor time. Compare it with a job's first run. */
double bench_unit(void);

/* A whole job, from text to a proved result. Zeros are the defaults. */
typedef struct
{
    const char * text; /* checked if it has a candidate, and otherwise solved or approximated */
    const char * tol;
    slong degree;
    double ratio;
    chebarb_method method;
    int piecewise, derivatives, threads;
    /* If not NULL, called in the child after the first run, untimed; it may write to `notes`. */
    void (*inspect)(char * notes, size_t size, const chebarb_result_t res);
} bench_problem;

typedef struct
{
    bench_cost cost;
    chebarb_status status;
    chebarb_reason_t why;
    slong degree, pieces; /* the largest of any function */
    double bound, lower;  /* of the function with the largest bound; 0 if too small to hold */
    char bound_text[32];  /* the same bound, at any size */
    char notes[256];
} bench_outcome;

bench_outcome bench_solve(const bench_problem * problem);
/* The same, but exits with the reason unless the problem is proved. */
bench_outcome bench_prove(const bench_problem * problem);

#endif
