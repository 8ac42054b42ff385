/* The search for a solution of a boundary problem: Newton's method on an adapted mesh, and where
   that fails, continuation. The highest derivatives are multiplied by a large viscosity, which
   makes most problems easy, and that is then lowered to 1. For eps y'' = f this is continuation in
   eps. */

#include <math.h>
#include "arb_chebfun/internal.h"
#include "arb_nlode/guess/collocation.h"

/* Relative errors: during the search, and in the end. */
#define ROUGH_TOL 0x1p-20
#define FINE_TOL 0x1p-47

/* How far one attempt goes. */
typedef struct
{
    slong steps;    /* of Newton's method on one mesh */
    double damping; /* the shortest share of a step */
    slong rounds;   /* of refinement that take more than one step */
    slong pieces;   /* that may be added, besides doubling */
} effort_struct;

static const effort_struct NEARBY = {8, 0x1p-3, 5, 16}, ORDINARY = {50, 0x1p-12, 16, 48},
                           THOROUGH = {100, 0x1p-24, 200, 4096};

/* A first mesh on which Newton's method fails is halved until it has this many pieces. */
#define ORDINARY_START 4
#define THOROUGH_START 64
/* The viscosities tried at first grow by this factor, up to the second. */
#define VISCOSITY_STEP 8
#define MAX_VISCOSITY 0x1p100
/* The logarithm of the viscosity falls by the first at first, and at least by the second. */
#define FIRST_STRIDE 1.0
#define LEAST_STRIDE 0x1p-12
#define MAX_STRIDES 1000
/* A stride that took no more Newton steps than this is lengthened. */
#define EASY_STEPS 3

/* A solution this close to the guesses, relatively, ends the search. No distance passes 1. */
#define NEAR_GUESS 0.5
#define UNPOLISHED 2.0

/* The heights of the bumps that stand in for a guess. */
static const double HEIGHTS[] = {0, 1, -1, 4, -4};

/* Returns the number of steps on the first mesh, or 0 if no resolved solution is found. */
static slong
resolve(nlode_mesh * mesh, nlode_scheme * s, double tol, const effort_struct * effort)
{
    const slong most = FLINT_MIN(2 * mesh->count + effort->pieces, s->job->opt->max_pieces);
    slong first = 0;

    for (slong rounds = 0; rounds < effort->rounds && mesh->count <= most;)
    {
        const slong steps = nlode_damped_newton(mesh, s, tol, effort->steps, effort->damping);

        first = first == 0 ? steps : first;
        rounds += steps > 1;
        if (steps == 0 || nlode_mesh_refine(mesh, s, tol) == 0)
            return steps > 0 ? first : 0;
    }
    return 0;
}

static int
solve_directly(nlode_mesh * res, const nlode_mesh * start, nlode_scheme * s,
               const effort_struct * effort, slong most_pieces)
{
    nlode_mesh first = {NULL, 0};
    int found = 0;

    nlode_mesh_set(&first, start, s);
    do
    {
        nlode_mesh_set(res, &first, s);
        found = resolve(res, s, ROUGH_TOL, effort) > 0;
        for (int i = 0; i < 2 && !found; i++)
            nlode_mesh_refine(&first, s, -1);
    } while (!found && first.count <= most_pieces && s->status == CHEBARB_SUCCESS);
    nlode_mesh_clear(&first);
    return found;
}

/* Lowers the viscosity to 1, from one at which the mesh holds a solution. */
static int
follow(nlode_mesh * mesh, nlode_scheme * s)
{
    double stride = FIRST_STRIDE, reached = s->viscosity;
    nlode_mesh trial = {NULL, 0};

    for (slong n = 0;
         reached > 1 && stride >= LEAST_STRIDE && n < MAX_STRIDES && s->status == CHEBARB_SUCCESS;
         n++)
    {
        stride = fmin(stride, log(reached));
        s->viscosity = stride < log(reached) ? reached * exp(-stride) : 1;
        nlode_mesh_set(&trial, mesh, s);

        const slong steps = resolve(&trial, s, ROUGH_TOL, &NEARBY);

        if (steps > 0)
        {
            reached = s->viscosity;
            nlode_mesh_coarsen(&trial, s, ROUGH_TOL / 16);
            nlode_mesh_set(mesh, &trial, s);
        }
        stride *= steps == 0 ? 0.25 : steps <= EASY_STEPS ? 2 : 1;
    }
    nlode_mesh_clear(&trial);
    return reached <= 1;
}

static int
solve_by_continuation(nlode_mesh * res, const nlode_mesh * start, nlode_scheme * s)
{
    int found = 0;

    while (!found && s->viscosity < MAX_VISCOSITY && s->status == CHEBARB_SUCCESS)
    {
        s->viscosity *= VISCOSITY_STEP;
        nlode_mesh_set(res, start, s);
        found = resolve(res, s, ROUGH_TOL, &NEARBY) > 0;
    }
    found = found && follow(res, s);
    s->viscosity = 1;
    return found;
}

typedef struct
{
    nlode_scheme * s;
    const arb_chebfun_struct * const * guesses;
    nlode_mesh start, trial;
    nlode_mesh * best;
    double score; /* of the best, if there is one: its distance from the guesses, or UNPOLISHED */
} search_struct;

/* The largest relative distance of a guessed unknown from its guess, at a few points. */
static double
distance_from_guesses(const search_struct * z)
{
    double worst = 0;

    for (slong j = 0; j < z->s->m; j++)
    {
        double size = 0, distance = 0;

        for (slong i = 0; i < z->s->n && z->guesses[j] != NULL; i++)
        {
            const double share = (1 + z->s->nodes[i]) / 2;
            const double guess = nlode_mesh_value(z->s, &z->start, j, 0, share);
            const double value = nlode_mesh_value(z->s, &z->trial, j, 0, share);

            size = fmax(size, fabs(guess) + fabs(value));
            distance = fmax(distance, fabs(guess - value));
        }
        worst = size > 0 ? fmax(worst, distance / size) : worst;
    }
    return worst;
}

/* Sharpens the trial solution, and keeps it if it is the best so far. One that cannot be sharpened
   is spurious, or nearly singular; the steps in balls can tell which. */
static void
consider(search_struct * z)
{
    if (z->best->count == 0)
        nlode_mesh_set(z->best, &z->trial, z->s);
    if (resolve(&z->trial, z->s, FINE_TOL, &THOROUGH) > 0 && distance_from_guesses(z) < z->score)
    {
        z->score = distance_from_guesses(z);
        nlode_mesh_set(z->best, &z->trial, z->s);
    }
}

static void
solve_from(search_struct * z, double height, int is_thorough)
{
    nlode_start(&z->start, z->s, z->guesses, height);
    if (solve_directly(&z->trial, &z->start, z->s, is_thorough ? &THOROUGH : &ORDINARY,
                       is_thorough ? THOROUGH_START : ORDINARY_START))
        consider(z);
    if (!is_thorough && z->score == UNPOLISHED && solve_by_continuation(&z->trial, &z->start, z->s))
        consider(z);
}

/* Takes the start's state for initial values. Where the guesses are mere numbers, such as a period
   and a point of an orbit, that says more of a solution than any bump. */
static void
solve_from_shot(search_struct * z)
{
    nlode_mesh shot = {NULL, 0};

    nlode_start(&z->start, z->s, z->guesses, 0);
    if (nlode_shoot(&shot, z->s, &z->start) && solve_directly(&z->trial, &shot, z->s, &ORDINARY, 0))
        consider(z);
    nlode_mesh_clear(&shot);
}

chebarb_status
nlode_search(nlode_mesh * res, nlode_scheme * s, const arb_chebfun_struct * const * guesses)
{
    search_struct z = {.s = s, .guesses = guesses, .best = res, .score = UNPOLISHED};
    slong guessed = 0, shapes = 0;

    for (slong j = 0; j < s->m; j++)
    {
        guessed += guesses[j] != NULL;
        shapes += guesses[j] != NULL && arb_chebfun_total_length(guesses[j]) > 1;
    }

    const int is_guided = guessed > 0;
    const size_t heights = guessed < s->m ? sizeof HEIGHTS / sizeof *HEIGHTS : 1;
    const int shoots_first = is_guided && shapes == 0;

    if (shoots_first)
        solve_from_shot(&z);
    /* Continuation may leave a guess behind, so a guess gets the thorough attempt first. */
    if (is_guided && z.score > NEAR_GUESS)
        solve_from(&z, 0, 1);
    for (size_t i = 0; i < heights && z.score > NEAR_GUESS && s->status == CHEBARB_SUCCESS; i++)
        solve_from(&z, HEIGHTS[i], 0);
    if (!shoots_first && z.score > NEAR_GUESS)
        solve_from_shot(&z);
    if (!is_guided && z.score == UNPOLISHED)
        solve_from(&z, 0, 1);
    nlode_mesh_clear(&z.start);
    nlode_mesh_clear(&z.trial);
    if (res->count > 0 || s->status != CHEBARB_SUCCESS)
        return s->status;
    return chebarb_fail(s->job->why, CHEBARB_CAUSE_METHOD,
                        "Newton's method found no solution%s; if there is one, try %s guess for it",
                        is_guided ? " from the guess" : "", is_guided ? "a closer" : "a");
}
