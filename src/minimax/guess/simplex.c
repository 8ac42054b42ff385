/* The exchange algorithm in the form of the simplex method on the dual problem, which needs no Haar
   condition: maximise sum_i weight_i sign_i residual_i over weights that are not negative, add up
   to 1, and with their signs annihilate the columns. */

#include <math.h>
#include <string.h>
#include "minimax/guess/exchange.h"

/* The search ends when no error exceeds the level by more than this share, or by this amount. */
#define SLACK 0x1p-30
#define NOISE 0x1p-45
/* Each weight starts with about this much more, which keeps degenerate steps from cycling. */
#define PERTURBATION 0x1p-30
/* A pivot is at least this share of the largest candidate. */
#define LEAST_PIVOT 0x1p-30
#define EXCHANGES_A_POINT 30

typedef struct
{
    const minimax_table * table;
    slong size; /* columns + 1 */
    slong * reference;
    double *signs, *weights, *direction;
    double * inverse; /* of the matrix whose column i is sign_i times point i's row, over a 1 */
    double * scratch;
} basis;

static double
dot(const double * x, const double * y, slong len)
{
    double even = 0, odd = len % 2 ? x[len - 1] * y[len - 1] : 0;

    for (slong j = 0; j + 1 < len; j += 2)
    {
        even += x[j] * y[j];
        odd += x[j + 1] * y[j + 1];
    }
    return even + odd;
}

double
minimax_table_errors(double * errors, const minimax_table * table, const double * y)
{
    double largest = 0;

    for (slong i = 0; i < table->count; i++)
    {
        errors[i] = table->residual[i] + dot(table->rows + i * table->stride, y, table->columns);
        if (!(fabs(errors[i]) <= largest))
            largest = isnan(errors[i]) ? INFINITY : fabs(errors[i]);
    }
    return largest;
}

/* The coordinates of the column (sign times the point's row, last). */
static void
set_direction(basis * b, slong point, double sign, double last)
{
    const slong k = b->size - 1;
    const double * row = b->table->rows + point * b->table->stride;

    for (slong i = 0; i <= k; i++)
        b->direction[i] =
            sign * dot(b->inverse + i * b->size, row, k) + last * b->inverse[i * b->size + k];
}

/* That column replaces column i. */
static void
pivot(basis * b, slong i)
{
    double * row = b->inverse + i * b->size;
    const double scale = 1 / b->direction[i];

    for (slong j = 0; j < b->size; j++)
        row[j] *= scale;
    for (slong m = 0; m < b->size; m++)
    {
        const double factor = m == i ? 0 : b->direction[m];

        for (slong j = 0; factor != 0 && j < b->size; j++)
            b->inverse[m * b->size + j] -= factor * row[j];
    }
}

/* Picks well separated points from the candidates by elimination, and one more; then the inverse is
   that of the columns (row, 0), and (row, 1) for the last. Returns 0 if there are too few. */
static int
pick_points(basis * b, slong * candidates, slong count)
{
    const slong k = b->size - 1;

    memset(b->inverse, 0, b->size * b->size * sizeof(double));
    for (slong i = 0; i <= k; i++)
        b->inverse[i * b->size + i] = 1;
    for (slong i = 0; i <= k; i++)
    {
        double largest = 0;
        slong best = i < k ? -1 : i + (count - i) / 2;

        for (slong m = i; i < k && m < count; m++)
        {
            const double * row = b->table->rows + candidates[m] * b->table->stride;
            const double size = fabs(dot(b->inverse + i * b->size, row, k));

            if (size > largest)
            {
                largest = size;
                best = m;
            }
        }
        if (best < 0 || best >= count)
            return 0;
        b->reference[i] = candidates[best];
        candidates[best] = candidates[i];
        set_direction(b, b->reference[i], 1, i == k);
        pivot(b, i);
    }
    return 1;
}

/* The inverse's last column is the null vector of the points' rows. Takes the signs from it, and
   changes the last row of the matrix to them: a change of rank one. */
static void
orient(basis * b)
{
    const slong size = b->size, k = size - 1;
    double level = 0;

    for (slong i = 0; i < size; i++)
        level += b->inverse[i * size + k] * b->table->residual[b->reference[i]];
    memset(b->scratch, 0, size * sizeof(double));
    for (slong i = 0; i < size; i++)
    {
        b->direction[i] = b->inverse[i * size + k];
        b->signs[i] = (b->direction[i] < 0) == (level < 0) ? 1 : -1;
        for (slong j = 0; j < size; j++)
            b->scratch[j] += b->signs[i] * b->inverse[i * size + j];
    }
    for (slong i = 0; i < size; i++)
    {
        const double share = b->direction[i] / b->scratch[k];
        double * row = b->inverse + i * size;

        for (slong j = 0; j < k; j++)
            row[j] = b->signs[i] * (row[j] - share * b->scratch[j]);
        row[k] = b->signs[i] * share;
        b->weights[i] = row[k] + PERTURBATION * (2 + sin((double) i)) / (double) size;
    }
}

static int
start(basis * b, slong known)
{
    const slong count = known > 0 ? known : b->table->count;
    slong * candidates = flint_malloc(count * sizeof *candidates);

    for (slong i = 0; i < count; i++)
        candidates[i] = known > 0 ? b->reference[i] : i;

    const int found = pick_points(b, candidates, count);

    flint_free(candidates);
    if (found)
        orient(b);
    return found;
}

/* Sets the y whose errors have one size and the right signs on the reference, and returns that. */
static double
level_errors(double * y, const basis * b)
{
    memset(b->scratch, 0, b->size * sizeof(double));
    for (slong i = 0; i < b->size; i++)
    {
        const double cost = b->signs[i] * b->table->residual[b->reference[i]];

        for (slong j = 0; j < b->size; j++)
            b->scratch[j] += cost * b->inverse[i * b->size + j];
    }
    for (slong j = 0; j + 1 < b->size; j++)
        y[j] = -b->scratch[j];
    return b->scratch[b->size - 1];
}

/* Brings in a point, in place of the one whose weight falls to 0 first. */
static int
exchange(basis * b, slong point, double sign)
{
    double largest = 0, step = INFINITY;
    slong leaving = -1;

    set_direction(b, point, sign, 1);
    for (slong i = 0; i < b->size; i++)
        largest = fmax(largest, b->direction[i]);
    for (slong i = 0; i < b->size; i++)
        if (b->direction[i] > LEAST_PIVOT * largest && b->weights[i] < step * b->direction[i])
        {
            step = b->weights[i] / b->direction[i];
            leaving = i;
        }
    if (leaving < 0)
        return 0;
    for (slong i = 0; i < b->size; i++)
        b->weights[i] = i == leaving ? step : fmax(b->weights[i] - step * b->direction[i], 0);
    pivot(b, leaving);
    b->reference[leaving] = point;
    b->signs[leaving] = sign;
    return 1;
}

static void
put_weightiest_last(const basis * b)
{
    const slong k = b->size - 1, last = b->reference[k];
    slong best = k;

    for (slong i = 0; i < k; i++)
        if (b->weights[i] > b->weights[best])
            best = i;
    b->reference[k] = b->reference[best];
    b->reference[best] = last;
}

double
minimax_simplex(double * y, slong * reference, double * work, const minimax_table * table,
                slong known, double cutoff)
{
    const slong size = table->columns + 1;
    double * memory = flint_calloc(size * (size + 4) + table->count, sizeof(double));
    double *errors = memory + size * (size + 4), level = 0;
    basis b = {table,
               size,
               reference,
               memory,
               memory + size,
               memory + 2 * size,
               memory + 4 * size,
               memory + 3 * size};

    int going = start(&b, known) || (known > 0 && start(&b, 0));

    for (slong i = 0; !going && i < size; i++)
        reference[i] = 0;
    memset(y, 0, table->columns * sizeof *y);
    for (slong steps = 0; going && steps < EXCHANGES_A_POINT * size; steps++)
    {
        level = level_errors(y, &b);
        if (!(level < cutoff))
            break;

        const double largest = minimax_table_errors(errors, table, y);
        slong worst = 0;

        *work += (double) (table->count * (size + 2));
        while (worst + 1 < table->count && fabs(errors[worst]) != largest)
            worst++;
        going = largest > level * (1 + SLACK) + NOISE &&
                exchange(&b, worst, errors[worst] < 0 ? -1 : 1);
    }
    put_weightiest_last(&b);
    flint_free(memory);
    return level;
}
