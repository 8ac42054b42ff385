/* Threads that work at once, on shared problems and on their own, get what one thread gets. */

#include <pthread.h>
#include "threads/job.h"

#define THREADS 3

typedef struct
{
    pthread_t thread;
    const chebarb_problem_struct * shared; /* NULL: the thread reads its own */
    char * json[NUM_JOBS];
} worker;

static void *
work(void * param)
{
    worker * w = param;
    chebarb_problem_t own;

    for (slong i = 0; i < NUM_JOBS; i++)
    {
        chebarb_problem_init(own);
        job_read(own, i);
        w->json[i] = job_run(w->shared != NULL ? w->shared + i : own, i);
        chebarb_problem_clear(own);
    }
    flint_cleanup();
    return NULL;
}

TEST(concurrent)
{
    chebarb_problem_struct problems[NUM_JOBS];
    worker workers[THREADS + 1];

    for (slong i = 0; i < NUM_JOBS; i++)
    {
        chebarb_problem_init(problems + i);
        job_read(problems + i, i);
    }
    for (int t = 0; t <= THREADS; t++)
    {
        workers[t].shared = t >= 2 ? problems : NULL;
        CHECK(pthread_create(&workers[t].thread, NULL, work, workers + t) == 0);
        if (t == 0) /* the first works alone */
            CHECK(pthread_join(workers[t].thread, NULL) == 0);
    }
    for (int t = 1; t <= THREADS; t++)
        CHECK(pthread_join(workers[t].thread, NULL) == 0);
    for (slong i = 0; i < NUM_JOBS; i++)
    {
        for (int t = THREADS; t >= 0; t--)
        {
            CHECK_MSG(strcmp(workers[t].json[i], workers[0].json[i]) == 0, "job %d", (int) i);
            flint_free(workers[t].json[i]);
        }
        chebarb_problem_clear(problems + i);
    }
}
