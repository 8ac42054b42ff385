#include <math.h>
#include "ellipse/internal.h"

/* A box is not split once it is this many times smaller than its distance from the interval would
   be at the ellipse's rim. */
#define RESOLUTION 64.0
/* No side is shorter than this, so that all coordinates are exact doubles. */
#define LEAST_SIDE 0x1p-48
/* Far more than the rounding error of x^2 + y^2 for |x|, |y| <= 1. */
#define DISC_MARGIN 0x1p-46

/* In coordinates in which the ellipse is the unit disc: a centre and two half sides. */
typedef struct
{
    double x, y, dx, dy;
} box_struct;

typedef struct
{
    arb_expr_plan_struct * plan;
    const arb_struct * mid;
    arb_t major, minor; /* the semi-axes, times half the interval's width */
    double aspect;      /* about minor / major */
    slong prec;
    ellipse_effort_struct * effort;
    acb_t z, value;
    mag_t size;
    mag_struct * bound;
} cover_struct;

/* Upper bounds on the semi-axes: with r = 1 + s they are 1 + s^2 / 2r and s (s + 2) / 2r. */
static void
semi_axes(cover_struct * c, const mag_t excess)
{
    mag_t twice_radius, t;

    mag_init(twice_radius);
    mag_init(t);
    mag_one(twice_radius);
    mag_add_lower(twice_radius, twice_radius, excess);
    mag_mul_2exp_si(twice_radius, twice_radius, 1);

    mag_mul(t, excess, excess);
    mag_div(t, t, twice_radius);
    arf_set_mag(arb_midref(c->major), t);
    arf_add_ui(arb_midref(c->major), arb_midref(c->major), 1, 64, ARF_RND_UP);

    mag_add_ui(t, excess, 2);
    mag_mul(t, t, excess);
    mag_div(t, t, twice_radius);
    arf_set_mag(arb_midref(c->minor), t);

    arb_get_mag(twice_radius, c->major);
    mag_div(t, t, twice_radius);
    c->aspect = mag_get_d(t);
    mag_clear(twice_radius);
    mag_clear(t);
}

/* Sets c->size to a bound on the box, finite only if f is holomorphic there, and returns about its
   logarithm. */
static double
evaluate(cover_struct * c, box_struct box)
{
    arb_struct *re = acb_realref(c->z), *im = acb_imagref(c->z);

    arb_set_d(re, box.x);
    mag_set_d(arb_radref(re), box.dx);
    arb_mul(re, re, c->major, c->prec);
    arb_add(re, re, c->mid, c->prec);
    arb_set_d(im, box.y);
    mag_set_d(arb_radref(im), box.dy);
    arb_mul(im, im, c->minor, c->prec);
    arb_expr_plan_evaluate_acb(c->value, c->plan, c->z, 1);
    c->effort->budget--;
    if (!acb_is_finite(c->value))
        return INFINITY;
    acb_get_mag(c->size, c->value);
    return ellipse_log_ratio(c->size, c->effort->unit);
}

/* Learns from the point of the rim that faces the box how large f really is, and moves the goal if
   that is out of reach. Returns 0 if going on is useless. */
static int
review_goal(cover_struct * c, box_struct box)
{
    ellipse_effort_struct * effort = c->effort;
    double r = hypot(box.x, box.y);

    if (isinf(evaluate(c, (box_struct){.x = box.x / r, .y = box.y / r})))
        return 1;
    acb_get_mag_lower(c->size, c->value);
    if (mag_is_zero(c->size))
        return 1;

    double size = ellipse_log_ratio(c->size, c->effort->unit);

    if (size > effort->goal - 1)
        effort->goal = size + effort->slack + (size - effort->goal) / 8;
    return size <= effort->hopeless;
}

static int
is_indivisible(const cover_struct * c, box_struct box)
{
    double x = fabs(box.x), gap = c->aspect * (c->aspect + sqrt(1 - x * x));

    return fmax(box.dx, box.dy * c->aspect) * RESOLUTION < gap || fmin(box.dx, box.dy) < LEAST_SIDE;
}

static ellipse_outcome cover_box(cover_struct * c, box_struct box);

/* Halves the longer side, and starts with the half in which failure is likelier. */
static ellipse_outcome
cover_halves(cover_struct * c, box_struct box)
{
    box_struct first = box, second = box;

    if (box.dx > box.dy * c->aspect)
    {
        first.dx = second.dx = box.dx / 2;

        double step = c->effort->obstacle < box.x ? -first.dx : first.dx;

        first.x += step;
        second.x -= step;
    }
    else
    {
        first.dy = second.dy = box.dy / 2;
        first.y += first.dy;
        second.y -= first.dy;
    }

    ellipse_outcome outcome = cover_box(c, first);

    return outcome == ELLIPSE_COVERED ? cover_box(c, second) : outcome;
}

/* Every box that meets the disc must be free of singularities, but only those that meet its rim
   enter the bound; see doc/proofs/ellipse.rst, "cover". */
static ellipse_outcome
cover_box(cover_struct * c, box_struct box)
{
    double near_x = fmax(fabs(box.x) - box.dx, 0), near_y = box.y - box.dy;
    double far_x = fabs(box.x) + box.dx, far_y = box.y + box.dy;

    if (near_x * near_x + near_y * near_y > 1 + DISC_MARGIN)
        return ELLIPSE_COVERED;

    double size = evaluate(c, box);
    int last = is_indivisible(c, box);

    if (isinf(size))
    {
        if (!last && c->effort->budget > 0)
            return cover_halves(c, box);
        c->effort->obstacle = box.x;
        return ELLIPSE_SINGULAR;
    }
    if (far_x * far_x + far_y * far_y < 1 - DISC_MARGIN)
        return ELLIPSE_COVERED;

    ellipse_outcome outcome = ELLIPSE_COVERED;
    mag_t bound;

    mag_init_set(bound, c->size);
    if (size > c->effort->goal && c->effort->budget > 0 && !review_goal(c, box))
        outcome = ELLIPSE_TOO_LARGE;
    else if (size > c->effort->goal && c->effort->budget > 0 && !last)
        outcome = cover_halves(c, box);
    else
        mag_max(c->bound, c->bound, bound);
    mag_clear(bound);
    return outcome;
}

ellipse_outcome
ellipse_cover(ellipse_t e, ellipse_effort_struct * effort, arb_expr_plan_t plan, const arb_t mid,
              const arb_t half, slong prec)
{
    cover_struct c = {.plan = plan, .mid = mid, .prec = prec, .effort = effort, .bound = e->bound};

    arb_init(c.major);
    arb_init(c.minor);
    acb_init(c.z);
    acb_init(c.value);
    mag_init(c.size);
    semi_axes(&c, e->excess);
    arb_mul(c.major, c.major, half, prec);
    arb_mul(c.minor, c.minor, half, prec);
    mag_zero(e->bound);

    ellipse_outcome outcome = cover_box(&c, (box_struct){.y = 0.5, .dx = 1, .dy = 0.5});

    if (outcome != ELLIPSE_COVERED)
        mag_inf(e->bound);
    arb_clear(c.major);
    arb_clear(c.minor);
    acb_clear(c.z);
    acb_clear(c.value);
    mag_clear(c.size);
    return outcome;
}
