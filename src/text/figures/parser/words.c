#include "text/figures/parser/words.h"

#include "array.h"

zc_span zc_stem_of(zc_span name)
{
    const char *const brace = memchr(name.start, '{', (size_t)name.length);
    const char *end = brace ? brace : zc_end_of(name), *start = end;
    while (start > name.start && start[-1] != '.')
        start--;
    end -= end > start + 2 && zc_is_digit(end[-2]);
    return zc_trimmed(zc_between(start, end), "0123456789");
}

zc_call_kind zc_call_of(const zc_token *name)
{
    static const struct {
        const char *names;
        zc_call_kind kind;
    } table[] = {
        {" matrix mat array vector rtable structure immutablematrix immutabledensematrix "
         "mutabledensematrix ",
         ZC_CALL_SHAPES},
        {" list tuple set frozenset dict print show display draw graphics association ",
         ZC_CALL_LISTS},
        {" asarray ndarray tensor dataframe frame tibble vec svector smatrix point pt vertex "
         "origin "
         "line polygon polyhedron polytope triangle square hexagon tetrahedron octahedron cube "
         "hexahedron simplex convexhull convexhullmesh convexhullregion hull conv matrixform "
         "tableform "
         "rbind vstack vcat int integer float real any mpz zz qq from_matrix ",
         ZC_CALL_WRAPS},
        {" cbind hcat column_stack column_matrix ", ZC_CALL_COLUMNS},
        {" transpose mattranspose permutedims ", ZC_CALL_TRANSPOSES},
        {" fraction rational mpq fmpq ", ZC_CALL_DIVIDES}};
    if (name->kind != ZC_TOKEN_WORD || name[1].kind != ZC_TOKEN_OPEN || name->quoted)
        return ZC_NO_CALL;
    const bool touches = !name[1].spaced;
    if (touches && name->text.length == 1 && *name->text.start == 't') /* R's */
        return ZC_CALL_TRANSPOSES;
    if (touches && zc_starts(name->text.start, "Rational{")) /* Julia's type of an array */
        return ZC_CALL_WRAPS;
    if (touches && zc_is_in(*name->text.start, "cN") && name->text.length == 1) /* R, Mathematica */
        return ZC_CALL_WRAPS;
    for (size_t i = 0; i < ZC_LENGTH(table) && !zc_mentions(name->text, ".square"); i++)
        if ((touches || table[i].kind == ZC_CALL_SHAPES) &&
            zc_is_among(zc_stem_of(name->text), table[i].names))
            return table[i].kind;
    return touches && zc_is_label(name->text) ? ZC_CALL_NAMES : ZC_NO_CALL;
}

bool zc_changes_the_meaning(const zc_token *word)
{
    if (zc_is_among(word->text, " \\triangle \\delta \\square \\draw \\fill \\path "))
        return false;
    if (*word->text.start == '\\' || (zc_stands_for_value(word->text) && !zc_is_label(word->text)))
        return true;
    const bool is_before_value = word[1].kind == ZC_TOKEN_OPEN || word[1].kind == ZC_TOKEN_NUMBER;
    return (word[1].kind == ZC_TOKEN_OPEN && !word[1].spaced && !word->quoted) ||
           zc_is_among(word->text, " sqrt pi inverse inv transpose transposed minus negative plus "
                                   "times twice half permutations permuted cyclic etc facet ") ||
           (is_before_value && zc_is_among(word->text, " normal axis center centre "));
}
