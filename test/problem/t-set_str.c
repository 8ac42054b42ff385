/* See doc/proofs/reading.rst, "no jump" and "fluxes". */

#include "problem/helpers.h"

#define ON_01 "; x in [0, 1]"
#define IVP "; y(0) = 1" ON_01

/* clang-format off */
/* Pairs of texts that mean the same. */
static const char * const synonyms[][2] = {
    {"x in [0, 1]\n\n;; y(0) = 1 # why\ny'(x) = y(x)", "y' - y = 0" IVP},
    {"y'/(1 + x) + 2 = y*exp(x) - y' + x" IVP, "(1/(1 + x) + 1)*y' - exp(x)*y = x - 2" IVP},
    {"y' = 2x(1 + x)y + 2 pi + (x + 1)(x - 1)" IVP, "y' = 2*x*(1 + x)*y + 2*pi + x^2 - 1" IVP},
    {"y' = x^2 y + 2e^x + x^(2)y" IVP, "y' = 2*x^2*y + 2*exp(x)" IVP},
    {"y' == x.^2 .* y ./ 3" IVP, "y' = x^2*y/3" IVP},
    {"y' = 3*(y + 1) -\n  (2*y - x)/4" IVP, "y' = 2.5*y + 3 + x/4" IVP},
    {"y\" = y, y(0) = y(1) = 2, x in [0,1]", "y'' = y; y(0) = 2; y(1) = 2" ON_01},
    {"y'' = y; 2 = y(0) = y(1)" ON_01, "y'' = y; 2 = y(0); 2 = y(1)" ON_01},
    {"y'' = y; y(0) = y(1) = [1 +/- 1]" ON_01, "y'' = y; y(0) - y(1) = 0; y(1) = [1 +/- 1]" ON_01},
    {"0*y'' + y''' - y''' + y' = y" IVP, "y' = y" IVP},
    {"y' = a*y; let a = 2*b; let b = c + x; let c = 3" IVP, "y' = (6 + 2*x)*y" IVP},
    {"let gamma = gamma(4); let zeta = 2; y' = gamma*zeta*y" IVP, "y' = 12*y" IVP},
    {"let gamma = 2; gamma*gamma(-x/4)*Gamma(1 + x)" ON_01, "2*gamma(-x/4)*gamma(1 + x)" ON_01},
    {"let erf = erf(1 + x); erf + 1+-2*x+-3" ON_01, "erf(1 + x) - 2*x - 2" ON_01},
    {"let k(x) = 1 + x; let a = 2; k(x)²(x) + a²(x)" ON_01, "(1 + x)^2*x + 4*x" ON_01},
    {"letω₀=2; y' = ω₀(1 + x)y" IVP, "y' = (2 + 2*x)*y" IVP},
    {"let e = 1/2; y' = e^x*y" IVP, "y' = y/2^x" IVP},
    {"let a = 2; y' = a(x + 1)*y" IVP, "y' = (2*x + 2)*y" IVP},
    {"let L = y' + x*y; let B = 2*y(0); L = 1; B = 3" ON_01, "y' + x*y = 1; 2*y(0) = 3" ON_01},
    {"let k = 1 + x; let flux = k*y'; y'' = k(x); flux(1) = 3" IVP, "y'' = 1 + x; 2*y'(1) = 3" IVP},
    {"let p(x) = x^2 + 1; let q(x) = 5; p(p(2*x)) + q(x)" ON_01, "(4*x^2 + 1)^2 + 6" ON_01},
    {"f(x) = besselJ(0, x) + Ai(x)" ON_01, "bessel_j(0, x) + airy_ai(x)" ON_01},
    {"y' = y; y(0) = (1 +/- 1/8)" ON_01, "y' = y; y(0) = [1 +/- 0.125]" ON_01},
    /* derivatives */
    {"((1 + x^2)*y')' = 1; y(1) = 0" IVP, "(1 + x^2)*y'' + 2*x*y' = 1; y(1) = 0" IVP},
    {"let E = 1 + x; (E*y'')'' = 1; y'(0) = y''(1) = 0; (E*y'')'(1) = 2" IVP,
     "(1 + x)*y'''' + 2*y''' = 1; y'(0) = y''(1) = 0; y''(1) + 2*y'''(1) = 2" IVP},
    {"let k = x^3; y' = k'*y + k''(x)" IVP, "y' = 3*x^2*y + 6*x" IVP},
    {"let k(x) = x^3; k'(2*x) + k(2*x)' + k''(1) + sin(x)'" ON_01, "36*x^2 + 6 + cos(x)" ON_01},
    {"let q(x) = (x^3)' + x; q(x^2)" ON_01, "3*x^4 + x^2" ON_01},
    {"(exp(x)*y)' = 1" IVP, "exp(x)*y' + exp(x)*y = 1" IVP},
    {"let q = x*y'; q' = y; q(1) = 2" IVP, "x*y'' + y' = y; y'(1) = 2" IVP},
    {"(sign(x + 1)*x*y')' = 1; y(1) = 0" IVP, "x*y'' + y' = 1; y(1) = 0" IVP},
    {"d^2y/dx^2 + 2 dy/dx = x; dy/dx(1) = 3" IVP, "y'' + 2*y' = x; y'(1) = 3" IVP},
    {"d²y/dx² = d2y/dx2/2 + d/dx y; y(1) = 0" IVP, "y''/2 = y'; y(1) = 0" IVP},
    {"let k = 2; k d/dx(x*dy/dx) = d(x*y)/dx; y(1) = 0" IVP, "2*x*y'' + (2 - x)*y' = y; y(1) = 0" IVP},
    {"(x*y')' = (y + 1)(1 + x); (x*y' + y)(1/2) = 2" IVP, "x*y'' + y' = (1 + x)*y + 1 + x; y'(1/2)/2 + y(1/2) = 2" IVP},
    {"y'' = y; (2*y')(1) = y(1)" IVP, "y'' = y; 2*y'(1) = y(1)" IVP},
    {"(y' + y)(2) = 1" IVP, "2*y' + 2*y = 1" IVP},
    {"let g(u) = 3*u; let f(y) = g(y + 1) + 1; y' = x*f(y) + f" IVP, "y' = 3*x*y + 7*x + 4" IVP},
    /* piecewise data, compared at 3 and 7 */
    {"(x < 3) + 2*(x <= 3) + 4*(x > 7) + 8*(x ≥ 7)" ON_01, "2 + 3*(x - 3)/2" ON_01},
    {"1 + (2 < x + 1 <= 4 < 5)" ON_01, "2 - (x - 3)/4" ON_01},
    {"if(x < 2, log(-x), x < 5, x, 2*x)" ON_01, "3 + 11*(x - 3)/4" ON_01},
    {"y' = where(x < 5, 2*y + 1, x*y + 5)" IVP, "y' = (2 + 5*(x - 3)/4)*y + x - 2" IVP},
    /* other languages */
    {"0x1.8p-1*x + 0x10 - 0XAp+2 + 0x.8p0 + 0x1.2d3p12" ON_01, "3/4*x + 4795.5" ON_01},
    {"// 1 line\nx /* a\nb */ + (* c *) 1 // d; 2\n" ON_01, "x + 1" ON_01},
    {"y''[x] == Sin[x] y[x]; y'[0] == 2; y[0] == 1" ON_01, "y'' = sin(x)*y; y'(0) = 2" IVP},
    {"let k(x) = x^2; k[x + 1]*gammaln(x)*ellipk(-x)" ON_01, "(x + 1)^2*lgamma(x)*elliptic_k(-x)" ON_01},
    /* new words are not reserved */
    {"let x10 = 5; let p = 2; 0x10 + x" ON_01, "x" ON_01},
    {"let dy = 6; let dx = 2; let d = 3; dy/dx*x*d/dx" ON_01, "9*x/2" ON_01},
    {"let guess = 2; let unknown = 3; guess y' = y; unknown y(0) = 3" ON_01, "2*y' = y; 3*y(0) = 3" ON_01},
    {"let inf = 1; let i = 2; let if = 3; if(i + x); x in [0, inf]", "6 + 3*x" ON_01},
    {"let heaviside = 2; let beta = 3; let power = 4; heaviside(2*x) + beta(1 + x) + power(x^2)" ON_01,
     "7*x + 3 + 4*x^2" ON_01},
    {"d(x) = x^2" ON_01, "d = x^2" ON_01},
    {"heaviside(x) = x^2" ON_01, "heaviside = x^2" ON_01},
    {"y' = y; y(0) = [+/- 1]" ON_01, "y' = y; y(0) = [0 +/- 1]" ON_01}};

/* A text with @ at the place of its fault, and words of the message. */
static const char * const faults[][2] = {
    {"@# nothing", "no problem"},
    {"y' = @(y" IVP, "never closed"},
    {"y' = @(y\ny(0) = 1" ON_01, "never closed"},
    {"y' = y@)" IVP, "closes nothing"},
    {"y' = (y@]" IVP, "does not match"},
    {"y' = y +@" IVP, "the statement ends"},
    {"y' = @* y" IVP, "found \"*\""},
    {"y' = y @$ 2" IVP, "unexpected character $"},
    {"y' = @|x|" IVP, "abs(x)"},
    {"y' = y\n@+ x" IVP, "no \"=\""},
    {"y' = @[1 + x]*y" IVP, "square brackets"},
    {"y' = y; y(0) = 1 @+/- 0.1" ON_01, "needs brackets"},
    {"y' = y; y(0) = [1 +/- @-1]" ON_01, "negative"},
    {"y' = [@x +/- 1]" IVP, "must be constant"},
    {"y' = y@/(1 - 1)" IVP, "division by zero"},
    {"@1e2000000001" ON_01, "exponent is past the limit"},
    /* names */
    {"@sinn(x)" ON_01, "did you mean sin?"},
    {"let omega = 2\n\ny' = @omgea*y" IVP, "did you mean omega?"},
    {"y' = @xy" IVP, "did you mean x*y?"},
    {"y' = @t" IVP, "not the variable x"},
    {"y' = @a*y; a = 2" IVP, "let a = 1"},
    {"@dy/dt = 1" ON_01, "interval's variable"},
    {"@bessel_j(x)" ON_01, "takes 2 arguments"},
    {"let a = b; let b = 1 + @a; a" ON_01, "in terms of itself"},
    {"let a = 1\nlet @a = 2; a" ON_01, "twice, first on line 1"},
    {"let x = 1; x; @x in [0, 1]", "twice"},
    {"let @pi = 3; x" ON_01, "built in"},
    {"let @in = 3; x" ON_01, "keyword"},
    {"let p(t) = t*@x; x" ON_01, "cannot also depend on the variable x"},
    {"let q = x; let p(t) = t*@q; x" ON_01, "cannot also depend"},
    {"let p(y) = @y'; y' = p(y)" IVP, "cannot also depend"},
    {"let p(u@, v) = u; x" ON_01, "one parameter"},
    {"@if x < 1 then 2 else 3" ON_01, "if(x < 1, a, b)"},
    {"let @a' = x; y' = a" IVP, "without primes"},
    {"@x' = 1" ON_01, "is the variable"},
    /* derivatives */
    {"y' = y; y(0)@' = 1" ON_01, "write y'(0)"},
    {"y' = y; integral(y)@' = 1" ON_01, "no derivative"},
    {"x^(2)@'" ON_01, "after an exponent"},
    {"(x^2)'@(2)" ON_01, "an argument or a factor"},
    {"let k = x^2; k'@(2)" ON_01, "an argument or a factor"},
    {"(y)'(x)@' = 1" IVP, "found a prime"},
    {"let k = if(x < 1/2, 1, 2); y' = @k'*y" IVP, "delta"},
    {"atan(1/(x - 1/2))@'" ON_01, "delta"},
    {"(floor(3*x)*y)@' = 1" IVP, "take it as the unknown"},
    {"y'' + (floor(3*x)*y')@' = 1; y(1) = 0" IVP, "gather them"},
    /* other languages */
    {"y' = y; @x <= 5" IVP, "a comparison is a function"},
    {"@if(x < 1, 2)" ON_01, "pairs of a test"},
    {"if(x @== 1, 2, 3)" ON_01, "the comparisons are"},
    {"(x > 0) @& (x < 1)" ON_01, "0 < x < 1"},
    {"x < 1 @? 2 : 3" ON_01, "if(x < 1"},
    {"np@.pi*x" ON_01, "write pi for np.pi"},
    {"1@*^7*x" ON_01, "1e7"},
    {"x @// 2" ON_01, "a comment or a division"},
    {"x@//n" ON_01, "a comment or a division"},
    {"x @/* so" ON_01, "never closed"},
    {"1.5@f*x" ON_01, "no suffix"},
    {"@M_PI*x" ON_01, "write pi"},
    {"2@j*x" ON_01, "imaginary unit"},
    {"@gammainc(2, x)" ON_01, "gamma_p(a, x)"},
    {"y' = @diff(y, x)" IVP, "dy/dx"},
    {"let c = 2; c@[0]*x" ON_01, "round brackets"},
    {"x; x in [0, 1@)", "square brackets"},
    /* complex data */
    {"x; x in [0, @i]", "must be real"},
    {"@(i*x < 1)" ON_01, "cannot be compared"},
    {"@y' = floor(i*x)*y" IVP, "no complex argument"},
    {"@y' = erf(i*y)" IVP, "holds no unknown"},
    {"y' = @conj(y)" IVP, "holds no unknown"},
    {"log(exp(9*i*x))@'" ON_01, "may jump"},
    {"x; candidate f = @i*x" ON_01, "must be real"},
    {"@y'' = i*y" IVP, "order 2 needs 2, but the text has 1"},
    /* declarations */
    {"unknown T; unknown @T; y' = T" IVP, "declared twice"},
    {"unknown y; @y' = y" IVP, "needs no declaration"},
    {"unknown T @= 2; y' = T" IVP, "said by guess"},
    {"@unknown T; T*x" ON_01, "needs a differential equation"},
    {"y' = y^2; guess @z = 1" IVP, "a guess is for"},
    {"y' = y^2; guess y = @y" IVP, "cannot depend on an unknown"},
    {"unknown T; y' = y; y(0) = 1; y(1) = 2; x in [0, @T]", "for a free boundary"},
    {"y' = y^2; guess y = 1; guess @y = 2" IVP, "a guess already"},
    {"unknown T; y' = T; y(1) = 2; guess T = @x" IVP, "must be constant"},
    {"y' = y^2; @y(0)^2 = x" ON_01, "cannot depend on the variable"},
    {"y' = y^2; y(1) = 2; @y(0) = 1" ON_01, "too many conditions"},
    {"y' = y@^(4)" IVP, "a power or a derivative"},
    {"eigenvalue a, @b; y' = a*y" ON_01, "only one"},
    {"eigenvalue a; @y' = a*y^2" ON_01, "must be linear"},
    {"eigenvalue a; y' = a*y; @y(0) = 1" ON_01, "each term must hold an unknown"},
    {"eigenvalue a; y'' = a*y; x in [0, @a]", "cannot depend on an unknown"},
    {"eigenvalue a; y'' = a*y; @y(inf) = 1; x in [0, inf]", "vanish there"},
    {"eigenvalue a; y'' = a*y; @y'(inf) = 0; x in [0, inf]", "first unknown itself"},
    {"eigenvalue a; u' = v; v' = a*u; @v(inf) = 0; x in [0, inf]", "first unknown itself"},
    {"eigenvalue a; y'' = (a - 1/(4*x^2))*y; (x*y'')@(0) = 0; y(1) = 0" ON_01, "factor vanishes"},
    {"eigenvalue a; y'' = a*y; @y(-inf) = 0; x in [0, inf]", "does not reach"},
    {"eigenvalue a; y'' = a*y; x in [@inf, 0]", "reversed"},
    {"y' = y; y(0) = 1; x in [0, @inf]", "only an eigenvalue problem"},
    /* ambiguity */
    {"y' = y; y(0) = 1@,5" ON_01, "decimal comma"},
    {"sin(0@,5*x)" ON_01, "decimal comma"},
    {"x; x in [0@,5, 1]", "decimal comma"},
    {"x; x in [0, 1@,5]", "decimal comma"},
    {"x; x in [0,5@; 1]", "semicolon"},
    {"x; candidate f = chebyshev(1@,5, 2,25)" ON_01, "decimal comma"},
    {"x; candidate f = chebyshev(1\n@2)" ON_01, "missing"},
    {"1/2@x" ON_01, "after a division"},
    {"1/2 @(x + 1)" ON_01, "after a division"},
    {"x^2@x" ON_01, "after an exponent"},
    {"e^-π@x" ON_01, "after an exponent"},
    {"let e = 0.5; 2@e" ON_01, "ambiguous"},
    {"let d = 0.5; 2@d-3" ON_01, "ambiguous"},
    {"9@·81*x" ON_01, "raised dot"},
    {"1 @000*x" ON_01, "no spaces"},
    {"@sin x" ON_01, "needs brackets"},
    {"@sin²(x)" ON_01, "needs brackets"},
    {"@√x + 1" ON_01, "root reaches"},
    {"let γ = 2; @γ(1 + x)" ON_01, "ambiguous"},
    {"let gamma = 2; y' = @gamma(1 - x^2)*y" IVP, "Gamma(...)"},
    {"let q = @zeta(x); let zeta = 2 + x; q" ON_01, "also names a function"},
    {"@zeta(1 - zeta); zeta in [2, 3]", "also names a function"},
    {"let k(x) = 1 + x; y' = k²@(x)*y" IVP, "an argument or a factor"},
    {"let k(x) = 1 + x; -k²@(2*x)" ON_01, "an argument or a factor"},
    {"let p = x; let q = 1; (p + q)@(x)" ON_01, "an argument or a factor"},
    {"(y' + y)@(x) = 1" IVP, "an argument or a factor"},
    {"y' = y; y(0) = 1 @+- 0.1" ON_01, "+- is ambiguous"},
    {"y' = y; y(0) = (1@+-0.1)" ON_01, "+- is ambiguous"},
    {"y' = y; y(0) = @+-1" ON_01, "+- is ambiguous"},
    {"@p_i*x" ON_01, "unknown name"},
    {"@c_i(x)" ON_01, "unknown function"},
    {"let a = 2; @a(x)" ON_01, "ambiguous"},
    {"let a = x; @a(x + 1)" ON_01, "ambiguous"},
    {"1@½" ON_01, "U+00BD"},
    /* the interval */
    {"y' = y; @y(0) = 1", "interval is missing"},
    {"@diff(y, x) = y; y(0) = 1" ON_01, "dy/dx"},
    {"(x*y'')' = 0; (x*y'')@(0) + y(0)^3 = 8; y(1) = 0; y'(1) = 1" ON_01, "factor vanishes"},
    {"x; x in @[1, 1]", "empty"},
    {"x; x in @[sqrt(2)^2, 2]", "empty"},
    {"x; x in @[pi, 3]", "reversed"},
    {"x; x in [0, @x]", "must be constant"},
    {"x; x in [@log(-1), 1]", "finite"},
    {"x; x in @(0, 1)", "closed interval"},
    {"x" ON_01 "; @t in [0, 1]", "second interval"},
    /* equations and conditions */
    {"@x in [0, 1]", "neither a function"},
    {"x; @x^2" ON_01, "second function"},
    {"@a = 2; x" ON_01, "starts with let"},
    {"@y'' = y" IVP, "too few conditions"},
    {"y' = y; y(1) = 0; @y(0) = 1" ON_01, "too many conditions"},
    {"y' = y; @y' = 1" IVP, "more equations"},
    {"@y' = z'; z(0) = 0" IVP, "as many equations"},
    {"y' = y; @1 = 2" IVP, "no unknown"},
    {"@y = x; y'(0) = 1" ON_01, "no equation has a derivative of the unknown y"},
    {"y' = y; @y''(0) = 1" ON_01, "higher than"},
    {"y' = y; y(0) + @y(1 + 1e-50) = 1" ON_01, "outside the interval"},
    {"y' = y; @y(0) = x" ON_01, "cannot depend on the variable"},
    {"y' = y; x@*y(0) = 1" ON_01, "multiplied by a constant"},
    {"y' = y; @y(0) = gamma(0)" ON_01, "finite"},
    {"y' = y; log(0)*@y(0) = 1" ON_01, "finite"},
    {"y' = y + @y(0)" IVP, "cannot share"},
    {"y' = @y(x - 1)" IVP, "constant point"},
    {"y' = y; @integral(y - x) = 0" ON_01, "as integral(y) = 1/2"},
    {"y' = y; integral(y@, 0, 1) = 0" ON_01, "whole interval"},
    /* candidates and certificates */
    {"x; candidate @g = 1" ON_01, "no function g"},
    {"y' = y; candidate @y'' = 1" IVP, "at most 1 primes"},
    {"x; candidate f = @sin(x)" ON_01, "polynomial"},
    {"x; candidate f = chebyshev(1, @x)" ON_01, "constant"},
    {"x; candidate f = 2*@chebyshev(1)" ON_01, "whole of a candidate"},
    {"x; candidate f = 1 within @-1" ON_01, "negative"},
    {"x; candidate f = 1; candidate @f = 2" ON_01, "already has"},
    {"x; candidate @f span [0, 1/2] = 1" ON_01, "gap after"},
    {"x; candidate f span [0, 0.4] = 1; candidate @f span [0.5, 1] = 1" ON_01, "gap before"},
    {"x; candidate f span [0, @2] = 1" ON_01, "shares"},
    {"x; candidate f @span [1, 0] = 1" ON_01, "reversed"},
    {"certificate version @2\n{ a syntax to come }", "newer chebarb"},
    {"certificate version @1.5; x" ON_01, "version"},
    {"certificate version 1; x; candidate f = x@" ON_01, "within"},
    {"certificate version 1; x" ON_01 "@", "cut short"}};
/* clang-format on */

static void
check_fault(const char * marked, const char * words)
{
    const char * mark = strchr(marked, '@');
    slong line = 1, column = 1;
    char text[200];

    for (const char * s = marked; s < mark; s++)
    {
        line += *s == '\n';
        column = *s == '\n' ? 1 : column + ((*s & 0xc0) != 0x80);
    }
    snprintf(text, sizeof text, "%.*s%s", (int) (mark - marked), marked, mark + 1);

    const chebarb_reason_struct why = refusal_of(text, words);

    CHECK_MSG(why.line == line && why.column == column, "%s: %ld:%ld", marked, (long) why.line,
              (long) why.column);
}

TEST(set_str)
{
    chebarb_problem_t p, q;

    for (slong i = 0; i < COUNT(synonyms); i++)
    {
        problem_init_str(p, synonyms[i][0]);
        problem_init_str(q, synonyms[i][1]);
        CHECK_MSG(same_problem(p, q), "%s", synonyms[i][0]);
        CHECK_MSG(!chebarb_problem_set_str(p, NULL, p->text) && same_problem(p, q), "%s", p->text);

        /* A failure leaves the problem as it was. */
        CHECK(chebarb_problem_set_str(p, NULL, "z' = z; t in [0, 1]") == CHEBARB_INVALID);
        CHECK(same_problem(p, q));
        chebarb_problem_clear(p);
        chebarb_problem_clear(q);
    }
    for (slong i = 0; i < COUNT(faults); i++)
        check_fault(faults[i][0], faults[i][1]);
}
