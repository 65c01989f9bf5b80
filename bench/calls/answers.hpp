// What the sides of a row return, and how each kind of answer is turned into numbers to compare.
#ifndef BENCH_CALLS_ANSWERS_HPP
#define BENCH_CALLS_ANSWERS_HPP

#include "../numbers.hpp"
#include "plain.hpp"

// Where either side may write.
constexpr size_t ROOM = 1 << 16;
alignas(64) inline double room[ROOM];

// The answer is the first `count` numbers of the room.
struct Written {
    size_t count;
};

// Unlike check(), it costs no call.
INLINED void require(bezier_status status)
{
    if (status != BEZIER_OK)
        check(status);
}

// `count` is a reference so that the call which gives the status may set it.
INLINED Written written(bezier_status status, const size_t &count = 1, size_t size = 1)
{
    require(status);
    return {count * size};
}

INLINED Written written_to(const double *end)
{
    return {static_cast<size_t>(end - room)};
}

// Makes a call whose last argument gets a handle.
template <class Call, class... Arguments> INLINED Curve new_curve(Call call, Arguments... arguments)
{
    bezier_curve *made = nullptr;
    require(call(arguments..., &made));
    return {made, bezier_curve_destroy};
}

template <class Call, class... Arguments> INLINED Path new_path(Call call, Arguments... arguments)
{
    bezier_path *made = nullptr;
    require(call(arguments..., &made));
    return {made, bezier_path_destroy};
}

// A peer allocates its result where we do.
template <class T> struct Boxed {
    T *value;

    INLINED explicit Boxed(const T &given) : value(new T(given))
    {
    }
    Boxed(const Boxed &) = delete;
    Boxed &operator=(const Boxed &) = delete;
    INLINED ~Boxed()
    {
        delete value;
    }
};

// Only the ratios of weights matter, so a rational curve is noted with a first weight of 1.
void note(Numbers &notes, const double *numbers, size_t count, double unit = 1);
void note(Numbers &notes, double number);
void note(Numbers &notes, Written answer);
void note(Numbers &notes, const Curve &curve);
void note(Numbers &notes, const Path &path);

template <size_t D> void note(Numbers &notes, const plain::Vec<D> &v)
{
    note(notes, v.x, D);
}

template <size_t N, size_t D, bool R> void note(Numbers &notes, const plain::Curve<N, D, R> &c)
{
    for (const auto &control : c.p)
        note(notes, control.x, D + R, R ? c.p[0][D + R - 1] : 1);
}

template <class T> void note(Numbers &notes, const Boxed<T> &box);

template <class List> auto note(Numbers &notes, const List &list) -> decltype(void(list.begin()))
{
    for (const auto &entry : list)
        note(notes, entry);
}

template <class T> void note(Numbers &notes, const Boxed<T> &box)
{
    note(notes, *box.value);
}

#endif
