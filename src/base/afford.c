/* The limit on memory. */

#include <math.h>
#include <sys/resource.h>
#include <unistd.h>
#include "base/job.h"

#define MEGABYTE 1e6
/* The system is not asked about less than this. */
#define SMALL_REQUEST (16 * MEGABYTE)
/* What malloc adds to a block. */
#define BLOCK_OVERHEAD 16

/* The least of the machine's memory and the process's limits. */
static double
system_memory(void)
{
    static const int resources[] = {RLIMIT_AS, RLIMIT_DATA};
    const long pages = sysconf(_SC_PHYS_PAGES);
    double bytes = pages > 0 ? (double) pages * (double) sysconf(_SC_PAGESIZE) : HUGE_VAL;
    struct rlimit limit;

    for (size_t i = 0; i < sizeof resources / sizeof *resources; i++)
        if (getrlimit(resources[i], &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
            bytes = fmin(bytes, (double) limit.rlim_cur);
    return bytes;
}

double
chebarb_peak_memory(void)
{
    struct rusage usage;

    if (getrusage(RUSAGE_SELF, &usage) != 0)
        return 0;
#ifdef __APPLE__
    return (double) usage.ru_maxrss;
#else
    return 1024 * (double) usage.ru_maxrss;
#endif
}

double
chebarb_ball_bytes(double count, slong prec)
{
    const slong limbs = (prec + FLINT_BITS - 1) / FLINT_BITS;
    const size_t heap = limbs > ARF_NOPTR_LIMBS ? limbs * sizeof(ulong) + BLOCK_OVERHEAD : 0;

    return count * (double) (sizeof(arb_struct) + heap);
}

chebarb_status
chebarb_job_afford(const chebarb_job_t job, const char * stage, double bytes)
{
    const double limit = job->opt->max_memory;

    if (limit > 0 && bytes > limit)
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "%s takes about %.0f MB, past the memory limit of %g MB; raise it or "
                            "ask for less",
                            stage, ceil(bytes / MEGABYTE), limit / MEGABYTE);
    if (bytes > SMALL_REQUEST && bytes > system_memory())
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "%s takes about %.0f MB of memory, and the system offers %.0f MB; ask "
                            "for less",
                            stage, bytes / MEGABYTE, system_memory() / MEGABYTE);
    return CHEBARB_SUCCESS;
}
