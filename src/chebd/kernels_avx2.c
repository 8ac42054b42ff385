#include "chebd/kernels.h"

#if CHEBD_HAVE_AVX2

#include <immintrin.h>

typedef __m256d lanes;

#define LANES CHEBD_LANES
#define KERNEL __attribute__((target("avx2,fma")))
#define load _mm256_loadu_pd
#define store _mm256_storeu_pd
#define broadcast _mm256_set1_pd
#define mul_add _mm256_fmadd_pd
#define mul_sub _mm256_fmsub_pd
#define abs_max(best, x) _mm256_max_pd(best, _mm256_andnot_pd(broadcast(-0.0), x))

#include "chebd/kernels_body.h"

const chebd_kernels chebd_kernels_avx2 = {split, merge, correlate, addmul, largest};

#endif
