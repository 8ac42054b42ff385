#ifndef CHEBARB_TEST_FUZZ_TARGET_H
#define CHEBARB_TEST_FUZZ_TARGET_H

#include <stddef.h>
#include <stdint.h>

/* Gives the bytes to everything that reads untrusted input, and aborts if one misbehaves. */
int LLVMFuzzerTestOneInput(const uint8_t * data, size_t size);

#endif
