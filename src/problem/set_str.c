#include <string.h>
#include "chebarb/problem.h"

chebarb_status
chebarb_problem_set_str(chebarb_problem_t problem, chebarb_reason_t why, const char * text)
{
    return chebarb_problem_read(problem, why, text, strlen(text), NULL, 0);
}
