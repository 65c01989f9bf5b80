/* The shapes that get code of their own. An algorithm is written once, as a BZR_INLINE function
 * whose first parameters are its shape, and these macros call it with constants where they can. Its
 * loops then unroll and its arrays stay in registers. The numbers are the same either way. */
#ifndef BZR_KERNELS_COMMON_SHAPES_H
#define BZR_KERNELS_COMMON_SHAPES_H

/* f(degree, ...), with a constant for quadratics and cubics. Above those, the cost of a loop is
 * small beside that of its work. */
#define BZR_BY_LOW_DEGREE(f, degree, ...) \
    ((degree) == 3 ? f(3, __VA_ARGS__) : (degree) == 2 ? f(2, __VA_ARGS__) : f(degree, __VA_ARGS__))

/* The same as far as degree 7, the highest that motion planners commonly use. */
#define BZR_BY_DEGREE(f, degree, ...)    \
    ((degree) == 3   ? f(3, __VA_ARGS__) \
     : (degree) == 2 ? f(2, __VA_ARGS__) \
     : (degree) == 4 ? f(4, __VA_ARGS__) \
     : (degree) == 5 ? f(5, __VA_ARGS__) \
     : (degree) == 6 ? f(6, __VA_ARGS__) \
     : (degree) == 7 ? f(7, __VA_ARGS__) \
                     : f(degree, __VA_ARGS__))

/* f(dimension, degree, ...), with constants for quadratics and cubics in the plane and in space. */
#define BZR_BY_LOW_SHAPE(f, dimension, degree, ...)             \
    ((dimension) == 2 && (degree) == 3   ? f(2, 3, __VA_ARGS__) \
     : (dimension) == 2 && (degree) == 2 ? f(2, 2, __VA_ARGS__) \
     : (dimension) == 3 && (degree) == 3 ? f(3, 3, __VA_ARGS__) \
     : (dimension) == 3 && (degree) == 2 ? f(3, 2, __VA_ARGS__) \
                                         : f(dimension, degree, __VA_ARGS__))

/* The same in the plane alone. */
#define BZR_BY_PLANE_SHAPE(f, dimension, degree, ...)           \
    ((dimension) == 2 && (degree) == 3   ? f(2, 3, __VA_ARGS__) \
     : (dimension) == 2 && (degree) == 2 ? f(2, 2, __VA_ARGS__) \
                                         : f(dimension, degree, __VA_ARGS__))

/* For tables of functions: X(..., degree, dimension) for each shape in the plane and in space. */
#define BZR_PLANE_AND_SPACE(X, n, ...) X(__VA_ARGS__, n, 2) X(__VA_ARGS__, n, 3)
#define BZR_LOW_SHAPES(X, ...) \
    BZR_PLANE_AND_SPACE(X, 2, __VA_ARGS__) BZR_PLANE_AND_SPACE(X, 3, __VA_ARGS__)
#define BZR_MIDDLE_SHAPES(X, ...) \
    BZR_PLANE_AND_SPACE(X, 4, __VA_ARGS__) BZR_PLANE_AND_SPACE(X, 5, __VA_ARGS__)
#define BZR_COMMON_SHAPES(X, ...)          \
    BZR_PLANE_AND_SPACE(X, 1, __VA_ARGS__) \
    BZR_LOW_SHAPES(X, __VA_ARGS__)         \
    BZR_MIDDLE_SHAPES(X, __VA_ARGS__)      \
    BZR_PLANE_AND_SPACE(X, 6, __VA_ARGS__) BZR_PLANE_AND_SPACE(X, 7, __VA_ARGS__)
/* For where size matters more than speed: plane quadratics and cubics. */
#define BZR_PLANE_SHAPES(X, ...) X(__VA_ARGS__, 2, 2) X(__VA_ARGS__, 3, 2)
enum { BZR_COMMON_DEGREE = 7, BZR_COMMON_DIMENSION = 3 };

#endif
