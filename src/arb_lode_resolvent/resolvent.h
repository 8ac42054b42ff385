/* The resolvent validator's state: pieces with proved local gains, the system that couples them,
   and the latest solution. Each is kept until a change of data or of accuracy outdates it. */

#ifndef CHEBARB_RESOLVENT_H
#define CHEBARB_RESOLVENT_H

#include "arb_lode_resolvent/coupling.h"
#include "arb_lode_resolvent/piece.h"

/* Where a point probe falls. */
typedef struct
{
    slong piece;
    arb_t t, weight;
} site_struct;

typedef struct arb_lode_resolvent_state
{
    system_t sys;

    piece_struct ** pieces; /* in order; none until the first solve */
    slong count;
    site_struct * sites; /* by probe */
    slong start;         /* the piece with every condition, if they fix the state there; else
                            COUPLING_NO_START */

    coupling_struct * coupling; /* NULL unless factored */
    slong basis_bits;           /* the accuracy of the pieces' bases */

    slong bits;   /* the accuracy of the pieces' solutions; 0 if there are none */
    int stalled;  /* more accuracy would not sharpen them */
    int ends_cut; /* stiff pieces have been cut for layers at the interval's ends */
} resolvent_struct;

typedef resolvent_struct resolvent_t[1];

/* Functions are modelled to this many bits more than the accuracy asked of solutions. */
#define MODEL_GUARD_BITS 80

static inline slong
resolvent_model_prec(const resolvent_t state, slong bits)
{
    return bits + MODEL_GUARD_BITS + state->sys->pole_depth;
}

/* state.c */

void resolvent_init(resolvent_t state, const arb_lode_t ode);
void resolvent_clear(resolvent_t state);
void resolvent_drop_coupling(resolvent_t state);
/* Forgets all that depends on the list of pieces, and with the second the pieces too. */
void resolvent_drop_sites(resolvent_t state);
void resolvent_drop_pieces(resolvent_t state);
int resolvent_has_stiff_piece(const resolvent_t state);

/* Runs task(i, param, job) for 0 <= i < count on FLINT's threads, and returns the first failure.
 * Reports progress unless stage is NULL. */
typedef chebarb_status (*resolvent_task)(slong i, void * param, const chebarb_job_t job);
chebarb_status resolvent_run(resolvent_task task, void * param, slong count, const char * stage,
                             const chebarb_job_t job);

/* partition.c: makes sure of pieces with proved gains, and with every function loaded at prec. */
chebarb_status resolvent_partition(resolvent_t state, slong prec, const chebarb_job_t job);

/* Where to cut a piece, in parts of it. They are dyadic, and in any order. */
typedef struct
{
    fmpq * at;
    slong count;
} cuts_struct;

/* Cuts each piece k by cuts[k], or for NULL starts from no pieces, and proves the new pieces. */
chebarb_status resolvent_repartition(resolvent_t state, cuts_struct * cuts, slong prec,
                                     const chebarb_job_t job);

/* recut.c: after a solve at this accuracy that gave *status, changes the pieces if stiff ones were
   in its way. Returns whether to solve again, and sets *status if that fails. */
int resolvent_recut(chebarb_status * status, resolvent_t state, slong bits,
                    const chebarb_job_t job);

/* conditions.c */

/* Finds the probes' pieces, if that is not done, and their places in them. */
chebarb_status resolvent_locate(resolvent_t state, slong prec, const chebarb_job_t job);
/* Adds to res the conditions' probes on piece k, applied to y. */
void resolvent_apply_conditions(arb_ptr res, const resolvent_t state, slong k, const curve_t y,
                                slong prec);
/* The state that y has at t = side, which is -1, 0 or 1, unscaled. */
void resolvent_state_at(arb_ptr res, const piece_t piece, const curve_t y, int side);

/* basis.c: makes sure of bases of this accuracy and their coupling. Fails with
   CHEBARB_CAUSE_SINGULAR if that accuracy does not prove the solution unique. */
chebarb_status resolvent_couple(resolvent_t state, slong bits, const chebarb_job_t job);
/* The accuracy to ask on a piece, for about `bits` to be left after the bounds' losses. */
slong resolvent_local_bits(const piece_t piece, slong bits);
/* Frees the piece's factored band, unless there are so few pieces that it is worth its memory. */
void resolvent_release_band(const resolvent_t state, piece_t piece);

/* superpose.c: sets each piece's solution to hold the problem's solution. */
chebarb_status resolvent_superpose(resolvent_t state, slong bits, const chebarb_job_t job);

/* output.c */

/* For a derivative of an unknown, up to its order: about its size and its error; and its model. */
void resolvent_measure(mag_t size, mag_t err, const resolvent_t state, slong unknown,
                       slong derivative);
void resolvent_get_chebfun(arb_chebfun_t res, const resolvent_t state, slong unknown,
                           slong derivative);
void resolvent_output(chebarb_result_t res, const resolvent_t state, int slopes);

/* accuracy.c: the refiner, whose state is a resolvent_struct with a verified problem. */
chebarb_status resolvent_refine(chebarb_result_t res, int * final, void * state,
                                const chebarb_request_struct * request, const chebarb_job_t job);

/* drive.c: solves the state's problem, or checks `count` candidates; as arb_lode_begin. */
chebarb_status resolvent_answer(chebarb_result_t res, chebarb_reason_t why, resolvent_t state,
                                const chebarb_candidate_struct * candidates, slong count,
                                const chebarb_options_t opt);

#endif
