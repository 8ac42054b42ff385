#include <string.h>
#include "base/suggest.h"

#define LONGEST_NAME 40

static int
same_letter(char a, char b)
{
    return a == b || ((a ^ b) == 'a' - 'A' && 'a' <= (a | b) && (a | b) <= 'z');
}

slong
chebarb_edit_distance(const char * word, size_t len, const char * name)
{
    const size_t name_len = strlen(name);
    slong d[LONGEST_NAME + 1][LONGEST_NAME + 1]; /* between the prefixes of these lengths */

    if (len > LONGEST_NAME || name_len > LONGEST_NAME)
        return WORD_MAX;
    for (size_t i = 0; i <= len; i++)
        for (size_t j = 0; j <= name_len; j++)
        {
            if (i == 0 || j == 0)
            {
                d[i][j] = (slong) (i + j);
                continue;
            }
            d[i][j] = FLINT_MIN(d[i - 1][j], d[i][j - 1]) + 1;
            d[i][j] = FLINT_MIN(d[i][j], d[i - 1][j - 1] + !same_letter(word[i - 1], name[j - 1]));
            if (i > 1 && j > 1 && same_letter(word[i - 1], name[j - 2]) &&
                same_letter(word[i - 2], name[j - 1]))
                d[i][j] = FLINT_MIN(d[i][j], d[i - 2][j - 2] + 1);
        }
    return d[len][name_len];
}

slong
chebarb_suggest_limit(size_t len)
{
    return len < 3 ? 0 : len < 6 ? 1 : 2;
}
