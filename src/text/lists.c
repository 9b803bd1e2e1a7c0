#include "text/lists.h"

zc_list_syntax zc_open_list(zc_lexer *lexer, char bracket)
{
    if (bracket)
        zc_may_nest(lexer->source, ++lexer->depth);
    return (zc_list_syntax){bracket, lexer->source->line_number, .after_separator = true};
}

static zc_step close_list(zc_lexer *lexer, const zc_list_syntax *list)
{
    lexer->depth--;
    if (zc_token_at(lexer)->bracket != list->bracket)
        zc_refuse(lexer->source, "'%.*s' is not of the kind of bracket that is open",
                  ZC_SHOWN(zc_token_at(lexer)->text));
    return ZC_LIST_ENDS;
}

static zc_step end_row(zc_list_syntax *list, zc_step step)
{
    list->row_is_open = list->goes_on = false;
    list->commas = 1;
    list->after_separator = true;
    return step;
}

/* Python, IPython and Sage begin a continued line with dots. */
static const char *past_continuation(const char *line)
{
    const char *const start = zc_past_spaces(line), *const end = start + strspn(start, ".");
    const char *const rest = end + (*end == ':');
    const bool has_value =
        zc_starts_number(zc_past_spaces(rest)) || zc_is_in(*zc_past_spaces(rest), "([{}])");
    return end >= start + 3 && (rest > end || (start == line && has_value)) ? rest : line;
}

/* Returns whether the row goes on there. */
static bool go_to_next_line(zc_lexer *lexer, zc_list_syntax *list)
{
    if (lexer->in_cell || !zc_next_line(lexer->source)) {
        zc_refuse_unclosed(lexer->source, list->line);
        return true;
    }
    zc_lex(lexer, past_continuation(lexer->source->line));
    list->after_separator = true;
    return list->goes_on || list->has_key || zc_token_at(lexer)->kind == ZC_TOKEN_COMMA;
}

zc_step zc_step_list(zc_lexer *lexer, zc_list_syntax *list)
{
    while (!lexer->source->stopped) {
        const zc_token *const token = zc_token_at(lexer);
        const zc_token_kind kind = token->kind;
        if (kind == ZC_TOKEN_COMMA || (kind == ZC_TOKEN_BAR && list->bracket != '<')) {
            list->commas++;
            list->has_comma = list->after_separator = true;
            list->goes_on = kind == ZC_TOKEN_COMMA;
            zc_advance(lexer, 1);
        } else if (kind == ZC_TOKEN_SEMICOLON || kind == ZC_TOKEN_BAR) {
            list->has_bar = list->has_bar || kind == ZC_TOKEN_BAR; /* Maple's columns */
            zc_advance(lexer, 1);
            return end_row(list, ZC_ROW_ENDS);
        } else if (kind == ZC_TOKEN_DOTS && list->bracket == '[' && token[1].kind == ZC_TOKEN_END &&
                   token > lexer->window) {
            list->goes_on = true; /* as MATLAB continues a line */
            zc_advance(lexer, 1);
        } else if (kind == ZC_TOKEN_BREAK) {
            return end_row(list, ZC_BLOCK_ENDS);
        } else if (kind == ZC_TOKEN_CLOSE && list->bracket) {
            return close_list(lexer, list);
        } else if (kind != ZC_TOKEN_END) {
            return ZC_ITEM_COMES;
        } else if (!list->bracket) {
            break;
        } else if (!go_to_next_line(lexer, list)) {
            return end_row(list, ZC_LINE_ENDS);
        }
    }
    return ZC_LIST_ENDS;
}

size_t zc_key_length(const zc_list_syntax *list, const zc_token *token)
{
    const bool is_word = token->kind == ZC_TOKEN_WORD;
    const bool is_number =
        token->kind == ZC_TOKEN_NUMBER && (!list->row_is_open || list->commas > 0);
    if ((is_word || is_number) && token[1].kind == ZC_TOKEN_IS)
        return 2;
    const zc_token *const open = token + is_word;
    const bool is_subscript = open->kind == ZC_TOKEN_OPEN && open[1].kind == ZC_TOKEN_NUMBER &&
                              open[2].kind == ZC_TOKEN_CLOSE && open[3].kind == ZC_TOKEN_IS;
    return is_subscript ? 4 + (size_t)is_word : 0;
}

void zc_end_item(zc_list_syntax *list, bool is_number)
{
    list->items++;
    list->commas = 0;
    list->row_is_open = is_number;
    list->after_separator = list->has_key = list->goes_on = false;
}
