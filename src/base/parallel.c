#include "base/job.h"
#include <flint/thread_support.h>

void
chebarb_parallel_for(void (*body)(slong i, void * param), void * param, slong count)
{
    if (count > 1 && flint_get_num_threads() > 1)
    {
        flint_parallel_do(body, param, count, 0, FLINT_PARALLEL_STRIDED);
        return;
    }
    for (slong i = 0; i < count; i++)
        body(i, param);
}
