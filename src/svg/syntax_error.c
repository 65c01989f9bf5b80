/* Most bad path data was good until it was pasted: it is still in its markup, or went through
 * something that changed its characters. Those are often invisible, or look right, so the message
 * names what is there and says what to do. Messages are ASCII, whatever the text is. */
#include "syntax_error.h"

#include "svg.h"

#include <stdio.h>

/* The most of a word that a message repeats. */
enum { MOST_QUOTED = 24 };

typedef struct {
    char text[160];
} phrase;

/* Fills a phrase, and is true. */
#define SAY(said, ...) (snprintf((said)->text, sizeof(said)->text, __VA_ARGS__) > 0)

static bool is_letter(char c)
{
    return (unsigned)((c | 0x20) - 'a') < 26;
}

static bool is_one_of(const char *c, const char *end, const char *set)
{
    return c < end && *c != '\0' && strchr(set, *c);
}

/* The length of the run of letters and `others` that starts here, up to what a message repeats. */
static int word_length(const char *c, const char *end, const char *others)
{
    int length = 0;
    while (length < MOST_QUOTED && length < end - c &&
           (is_letter(c[length]) || is_one_of(c + length, end, others)))
        length++;
    return length;
}

static bool starts_with(const char *c, const char *end, const char *bytes, size_t count)
{
    return (size_t)(end - c) >= count && memcmp(c, bytes, count) == 0;
}

/* By a byte-order mark, or by the zeros around the first character. NULL for any other text. */
static const char *wide_encoding(const char *c, const char *end)
{
    if (starts_with(c, end, "\xff\xfe\0\0", 4) || starts_with(c, end, "\0\0\xfe\xff", 4) ||
        (end - c >= 4 && !c[1] && !c[2] && !c[0] != !c[3]))
        return "UTF-32";
    if (starts_with(c, end, "\xff\xfe", 2) || starts_with(c, end, "\xfe\xff", 2) ||
        (end - c >= 2 && !c[0] != !c[1]))
        return "UTF-16";
    return NULL;
}

/* Says what the whole text is, if that is something that only holds path data. */
static bool name_wrapper(const char *start, const char *end, phrase *said)
{
    const char *encoding = wide_encoding(start, end);
    if (encoding)
        return SAY(said, "%s; convert it to UTF-8", encoding);
    if (starts_with(start, end, "\x1f\x8b", 2))
        return SAY(said, "compressed with gzip; unpack it, and pass a path's d attribute");
    const char *c = bzr_skip_preamble(start, end);
    if (is_one_of(c, end, "<"))
        return SAY(said, "an SVG document or element; pass only a path's d attribute");
    if (starts_with(c, end, "data:", 5))
        return SAY(said, "a data URL; decode it, and pass a path's d attribute");
    if (starts_with(c, end, "F0", 2) || starts_with(c, end, "F1", 2))
        return SAY(said, "XAML's path markup; leave out its fill rule, %.2s", c);
    int length = word_length(c, end, "-_:");
    const char *after = bzr_skip_space(c + length, end);
    if (length == 0 || !is_letter(*c) || ((*c | 0x20) == 'm' && word_length(c, end, "") == 1))
        return false; /* no name, or a move */
    if (is_one_of(after, end, "="))
        return SAY(said, "a whole attribute, %.*s=\"...\"; pass only the path data in its quotes",
                   length, c);
    if (is_one_of(after, end, "("))
        return SAY(said,
                   "a CSS or other function, %.*s(...); pass only the path data, with no quotes",
                   length, c);
    if (c[length - 1] == ':' || is_one_of(after, end, ":"))
        return SAY(said,
                   "a CSS declaration; pass only the path data in the quotes of path(\"...\")");
    return false;
}

/* The character of the UTF-8 sequence that starts here, or 0 if there is none. */
static uint32_t decode_utf8(const char *c, const char *end)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    unsigned char lead = (unsigned char)*c;
    int more = lead >= 0xf8 ? 0 : (lead >= 0xc0) + (lead >= 0xe0) + (lead >= 0xf0);
    if (more == 0 || end - c <= more)
        return 0;
    uint32_t code = lead & (0x3fU >> more);
    for (int i = 1; i <= more; i++) {
        if (((unsigned char)c[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | ((unsigned char)c[i] & 0x3fU);
    }
    return code >= least[more] && code <= 0x10ffff ? code : 0;
}

typedef struct {
    uint32_t first, last;
    const char *what; /* and what to do about it */
} character_range;

static const char NO_BREAK_SPACE[] = "a no-break space; use a plain space",
                  SPACE[] = "a Unicode space; use a plain space",
                  LINE_BREAK[] = "a Unicode line break; use a plain one",
                  INVISIBLE[] = "an invisible character; delete it",
                  DASH[] = "a dash; use '-' for a minus sign",
                  MINUS[] = "a Unicode minus sign; use '-'",
                  QUOTE[] = "a curly quote; pass only what is between the quotes",
                  ELLIPSIS[] = "an ellipsis; the text was cut short",
                  MISREAD[] = "a sign of UTF-8 that was read as Latin-1; copy the text again",
                  DIGIT[] = "a digit of another script; use 0 to 9";

/* The first range that holds a character names it. */
static const character_range UNICODE_RANGES[] = {
    {0x0085, 0x0085, LINE_BREAK},
    {0x00a0, 0x00a0, NO_BREAK_SPACE},
    {0x00ab, 0x00ab, QUOTE},
    {0x00ad, 0x00ad, "a soft hyphen; delete it"},
    {0x00bb, 0x00bb, QUOTE},
    {0x00c2, 0x00c3, MISREAD},
    {0x00e2, 0x00e2, MISREAD},
    {0x00ef, 0x00ef, MISREAD},
    {0x0391, 0x03c9, "a Greek letter; use the Latin one"},
    {0x0400, 0x04ff, "a Cyrillic letter; use the Latin one"},
    {0x061c, 0x061c, INVISIBLE},
    {0x0660, 0x0669, DIGIT},
    {0x06f0, 0x06f9, DIGIT},
    {0x0966, 0x096f, DIGIT},
    {0x1680, 0x1680, SPACE},
    {0x2007, 0x2007, NO_BREAK_SPACE},
    {0x2000, 0x200a, SPACE},
    {0x200b, 0x200b, "a zero-width space; delete it"},
    {0x200c, 0x200f, INVISIBLE},
    {0x2010, 0x2011, "a Unicode hyphen; use '-' for a minus sign"},
    {0x2012, 0x2015, DASH},
    {0x2018, 0x201f, QUOTE},
    {0x2026, 0x2026, ELLIPSIS},
    {0x2028, 0x2029, LINE_BREAK},
    {0x202a, 0x202e, INVISIBLE},
    {0x202f, 0x202f, NO_BREAK_SPACE},
    {0x205f, 0x205f, SPACE},
    {0x2060, 0x206f, INVISIBLE},
    {0x2212, 0x2212, MINUS},
    {0x3000, 0x3000, SPACE},
    {0xfe63, 0xfe63, MINUS},
    {0xfeff, 0xfeff, "a byte-order mark inside the text; delete it"},
    {0xff0d, 0xff0d, MINUS},
    {0xff01, 0xff5e, "a full-width character; use the ASCII one"},
    {0xfffd, 0xfffd, "the mark of a character that was lost in decoding"},
    {0x0080, 0x10ffff, "which is not ASCII"}};

static const character_range WINDOWS_1252_RANGES[] = {
    {0x85, 0x85, ELLIPSIS}, {0x91, 0x94, QUOTE}, {0x96, 0x97, DASH}, {0xa0, 0xa0, NO_BREAK_SPACE}};

#define LOOK_UP(ranges, code) look_up(ranges, sizeof(ranges) / sizeof *(ranges), code)
static const char *look_up(const character_range *ranges, size_t count, uint32_t code)
{
    for (size_t i = 0; i < count; i++)
        if (code >= ranges[i].first && code <= ranges[i].last)
            return ranges[i].what;
    return NULL;
}

static bool name_non_ascii(const char *c, const char *end, phrase *said)
{
    unsigned byte = (unsigned char)*c;
    uint32_t code = decode_utf8(c, end);
    if (code)
        return SAY(said, "U+%04X, %s", (unsigned)code, LOOK_UP(UNICODE_RANGES, code));
    const char *what = LOOK_UP(WINDOWS_1252_RANGES, byte);
    return what ? SAY(said, "the byte 0x%02x, which in Windows-1252 is %s", byte, what)
                : SAY(said, "the byte 0x%02x, which is neither ASCII nor UTF-8", byte);
}

/* Says what is here, if it stands for another character or has replaced one. */
static bool name_substitute(const char *c, const char *end, phrase *said)
{
    static const char hexadecimal[] = "0123456789abcdefABCDEF";
    if (c == end)
        return false;
    if ((unsigned char)*c >= 0x80)
        return name_non_ascii(c, end, said);
    int name = word_length(c + 1, end, "#0123456789");
    if (*c == '&' && name > 0 && is_one_of(c + 1 + name, end, ";"))
        return SAY(said, "the XML character reference %.*s (an entity); decode it first", name + 2,
                   c);
    if (*c == '%' && is_one_of(c + 1, end, hexadecimal) && is_one_of(c + 2, end, hexadecimal))
        return SAY(said, "the URL escape %.3s; decode it first", c);
    if (*c == '\\')
        return SAY(said, "a backslash; decode the string's escapes first");
    return false;
}

static bool name_found(const char *c, const char *end, phrase *said)
{
    /* A number may break off just before the culprit, as at the minus sign of an exponent. */
    if (name_substitute(c, end, said) ||
        (is_one_of(c, end, "eE+-.") && name_substitute(c + 1, end, said)))
        return true;
    if (is_one_of(c, end, "\"'`"))
        return SAY(said, "a quote, %c; pass only what is between the quotes", *c);
    if (starts_with(c, end, "...", 3))
        return SAY(said, "%s", ELLIPSIS);
    if (is_one_of(c, end, "<>") || starts_with(c, end, "/>", 2))
        return SAY(said, "'%c', which is markup; pass only a path's d attribute", *c);
    if (*c == '\0')
        return SAY(said, "the byte 0x00; the length should leave out a closing NUL");
    int length = word_length(c, end, "");
    if (length > 1)
        return SAY(said, "\"%.*s\"", length, c); /* NaN, undefined, or a unit */
    return *c > ' ' && *c < 0x7f ? SAY(said, "'%c'", *c)
                                 : SAY(said, "the control character 0x%02x", (unsigned)*c);
}

void bzr_set_syntax_error(const char *call, const char *start, const char *at, const char *end,
                          const char *expected)
{
    size_t offset = (size_t)(at - start);
    phrase said;
    if (name_wrapper(start, end, &said))
        bzr_set_error(call, "the text is %s", said.text);
    else if (at < end && name_found(at, end, &said))
        bzr_set_error(call, "expected %s at byte %zu, not %s", expected, offset, said.text);
    else
        bzr_set_error(call, "expected %s at byte %zu, where the text ends", expected, offset);
}
