/* What the library asks of GCC and Clang beyond C11. */
#ifndef BZR_BASE_COMPILER_H
#define BZR_BASE_COMPILER_H

#include <float.h>

/* Method 1, as on s390x, widens only floats, and 16 only half floats. The x87 unit's is 2. */
#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__ || \
    (FLT_EVAL_METHOD != 0 && FLT_EVAL_METHOD != 1 && FLT_EVAL_METHOD != 16)
#error "libbezier's promises need IEEE 754 doubles, rounded after every operation"
#endif

/* Kernels are specialised by inlining with constant arguments. Without optimisation nothing folds,
 * and forcing it would only make huge stack frames. Under AddressSanitizer it would take minutes.
 */
#ifdef __has_feature
#define BZR_HAS_FEATURE(name) __has_feature(name)
#else
#define BZR_HAS_FEATURE(name) 0
#endif
#if defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__) && !BZR_HAS_FEATURE(address_sanitizer)
#define BZR_SPECIALISING 1
#define BZR_INLINE static inline __attribute__((always_inline))
#else
#define BZR_SPECIALISING 0
#define BZR_INLINE static inline
#endif

/* Guards a short cut that is always right, but pays only for a constant. Builds that do not
 * specialise take it too, so that the sanitizers see it. */
#define BZR_KNOWN(value) (!BZR_SPECIALISING || __builtin_constant_p(value))

/* Keeps a general case, and its stack frame, out of the common one that calls it. */
#define BZR_APART __attribute__((noinline))
#define BZR_COLD __attribute__((cold, noinline))

/* Spares a variable the detour through the table of a shared library's addresses. */
#ifdef __ELF__
#define BZR_HIDDEN __attribute__((visibility("hidden")))
#else
#define BZR_HIDDEN
#endif

/* For MinGW's GCC, "printf" means Microsoft's old one, which C11 programs do not get. */
#if defined(__MINGW32__) && !defined(__clang__)
#define BZR_PRINTF(text, first) __attribute__((format(gnu_printf, text, first)))
#else
#define BZR_PRINTF(text, first) __attribute__((format(printf, text, first)))
#endif

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
/* For what every handle ensures and an analyser cannot know, such as that there is an axis. */
#define BZR_ASSUME(condition) ((condition) ? (void)0 : __builtin_unreachable())

/* Keeps points in registers at -O2 too, which is what distributions build with. A file may first
 * define BZR_UNROLL_FULLY, if its loops have known lengths, or BZR_UNROLL_NOTHING, if none has.
 * Elsewhere a cubic's loops are enough, and Clang unrolls those unasked. */
#if defined(BZR_UNROLL_NOTHING) || !BZR_SPECIALISING || \
    (defined(__clang__) && !defined(BZR_UNROLL_FULLY))
#define UNROLL
#elif defined(__clang__)
#pragma clang diagnostic ignored "-Wpass-failed" /* a loop that is left rolled is still right */
#define UNROLL _Pragma("clang loop unroll(full)")
#elif defined(BZR_UNROLL_FULLY)
#define UNROLL _Pragma("GCC unroll 64")
#else
#define UNROLL _Pragma("GCC unroll 5")
#endif
#define KEEP_ROLLED _Pragma("GCC unroll 1")

/* For a loop whose length is known even where the shape is not. Clang unrolls those unasked. */
#if BZR_SPECIALISING && !defined(__clang__)
#define UNROLL_KNOWN _Pragma("GCC unroll 64")
#else
#define UNROLL_KNOWN UNROLL
#endif

/* A loop that is unrolled only where its length is known. */
#define REPEAT(i, count, step)                   \
    do {                                         \
        if (__builtin_constant_p(count)) {       \
            UNROLL_KNOWN                         \
            for (size_t i = 0; i < (count); i++) \
                step;                            \
        } else {                                 \
            KEEP_ROLLED                          \
            for (size_t i = 0; i < (count); i++) \
                step;                            \
        }                                        \
    } while (0)

/* A file that compiles the plain paths for any shape first defines BZR_ANY_SHAPE. Their loops then
 * stay rolled, where GCC would unroll them as far as their arrays reach, and they share one copy of
 * each large step, which in a variant is inline. */
#ifdef BZR_ANY_SHAPE
#define BZR_IN_VARIANT 0
#define UNROLL_OR_KEEP KEEP_ROLLED
#define BZR_SHAPED static __attribute__((noinline, unused))
#else
#define BZR_IN_VARIANT 1
#define UNROLL_OR_KEEP UNROLL
#define BZR_SHAPED BZR_INLINE
#endif

/* Every index from `first` up to `end`; of a polynomial of degree `last`; and every axis. */
#define EACH_FROM(i, first, end) \
    UNROLL_OR_KEEP               \
    for (size_t i = (first); i < (end); i++)
#define EACH(i, last) \
    UNROLL_OR_KEEP    \
    for (size_t i = 0; i <= (last); i++)
#define EACH_AXIS(axis, dimension) EACH_FROM (axis, 0, dimension)

#endif
