/* What a library cannot do, a program can: end at once, with its usual report, inside a step that
   exhausts the memory or overruns a limit. */

#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>
#include "base/text.h"
#include "cli/cli.h"

/* The library may use this many times a limit, and GRACE_SECONDS, to stop with a better message. */
#define GRACE_FACTOR 1.25
#define GRACE_SECONDS 0.1
#define WATCH_MICROSECONDS 20000

enum
{
    OUT_OF_MEMORY,
    PAST_TIME,
    PAST_MEMORY,
    NUM_ENDS
};

/* Allocators and signal handlers take no parameter, and may not allocate: all is made ready. */
static struct
{
    char *message[NUM_ENDS], *json[NUM_ENDS];
    double deadline, most_memory; /* 0: none */
} guard;

static atomic_flag ending = ATOMIC_FLAG_INIT;

static void
put(int fd, const char * text)
{
    if (text != NULL && write(fd, text, strlen(text)) < 0)
        return; /* the status is all that is left to tell with */
}

/* Returns only if another thread, or the code that a signal interrupted, is ending the program. */
static void
end(int cause)
{
    if (atomic_flag_test_and_set(&ending))
        return;
    put(STDERR_FILENO, guard.message[cause]);
    put(STDOUT_FILENO, guard.json[cause]);
    _exit(CHEBARB_UNPROVED);
}

static void *
checked(void * block, size_t size)
{
    if (block != NULL || size == 0)
        return block;
    end(OUT_OF_MEMORY);
    for (;;)
        pause();
}

static void *
checked_malloc(size_t size)
{
    return checked(malloc(size), size);
}

static void *
checked_calloc(size_t count, size_t size)
{
    return checked(calloc(count, size), count > 0 ? size : 0);
}

static void *
checked_realloc(void * block, size_t size)
{
    return checked(realloc(block, size), size);
}

static void *
checked_gmp_realloc(void * block, __attribute__((unused)) size_t old_size, size_t size)
{
    return checked_realloc(block, size);
}

static void
prepare_end(int cause, const cli_arguments * args, chebarb_reason_t why)
{
    chebarb_text_t out;

    cli_explain(why, CHEBARB_UNPROVED);
    chebarb_text_init(out);
    chebarb_text_printf(out, "%schebarb: not proved: %s\n", isatty(STDERR_FILENO) ? "\r" : "",
                        why->message);
    guard.message[cause] = chebarb_text_finish(out);
    if (args->json)
        guard.json[cause] = chebarb_reason_json(why, args->settings, args->num_settings);
}

void
cli_guard_init(const cli_arguments * args)
{
    chebarb_reason_t why;

    chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                 "out of memory; ask for less, or lower --max-degree or --max-prec");
    prepare_end(OUT_OF_MEMORY, args, why);
    chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                 "the time limit of %g s passed; raise it or ask for less", args->opt->max_seconds);
    prepare_end(PAST_TIME, args, why);
    chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                 "the work passed the memory limit of %g MB; raise it or ask for less",
                 args->opt->max_memory / CLI_MEGABYTE);
    prepare_end(PAST_MEMORY, args, why);
    __flint_set_memory_functions(checked_malloc, checked_calloc, checked_realloc, free);
    mp_set_memory_functions(checked_malloc, checked_gmp_realloc, NULL);
}

void
cli_guard_clear(void)
{
    for (int i = 0; i < NUM_ENDS; i++)
    {
        flint_free(guard.message[i]);
        flint_free(guard.json[i]);
    }
}

static void
look(__attribute__((unused)) int number)
{
    if (guard.deadline > 0 && chebarb_clock() > guard.deadline)
        end(PAST_TIME);
    if (guard.most_memory > 0 && chebarb_peak_memory() > guard.most_memory)
        end(PAST_MEMORY);
}

static void
set_timer(int microseconds)
{
    const struct itimerval timer = {{0, microseconds}, {0, microseconds}};

    setitimer(ITIMER_REAL, &timer, NULL);
}

void
cli_guard_watch(const chebarb_options_t opt)
{
    struct sigaction action = {.sa_handler = look, .sa_flags = SA_RESTART};

    if (opt->max_seconds > 0)
        guard.deadline = chebarb_clock() + GRACE_FACTOR * opt->max_seconds + GRACE_SECONDS;
    if (opt->max_memory > 0)
        guard.most_memory = chebarb_peak_memory() + GRACE_FACTOR * opt->max_memory;
    sigemptyset(&action.sa_mask);
    if ((guard.deadline > 0 || guard.most_memory > 0) && sigaction(SIGALRM, &action, NULL) == 0)
        set_timer(WATCH_MICROSECONDS);
}

void
cli_guard_rest(void)
{
    if (guard.deadline > 0 || guard.most_memory > 0)
        set_timer(0);
}
