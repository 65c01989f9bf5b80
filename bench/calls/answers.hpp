// What the sides of a row return, and how each kind of answer is turned into numbers to compare.
#ifndef BENCH_CALLS_ANSWERS_HPP
#define BENCH_CALLS_ANSWERS_HPP

#include "plain.hpp"
#include "samples.hpp"

// Where either side may write.
constexpr size_t ROOM = 1 << 16;
alignas(64) inline double room[ROOM];

template <class T> INLINED T *room_for()
{
    return reinterpret_cast<T *>(room);
}

// The answer is the first `count` numbers of the room.
struct Written {
    size_t count;
};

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

// Makes a call for each of an item's queries, which leaves `size` numbers in the room.
template <class Call> INLINED Written each_query(const Item &it, Call call, size_t size = 1)
{
    for (size_t k = 0; k < QUERIES; k++)
        require(call(*it.prepared, k));
    return {QUERIES * size};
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

// A path that the sides may cut up differently. It is noted as its segment count, box and length.
template <class T> struct Outline {
    T path;
};
template <class T> Outline(T) -> Outline<T>;

void note(Numbers &notes, double number);
void note(Numbers &notes, Written answer);
void note(Numbers &notes, const Curve &curve);
void note(Numbers &notes, const Path &path);
void note(Numbers &notes, const Outline<Path> &outline);

// Only the ratios of weights matter, so a rational curve is noted with a first weight of 1.
void note(Numbers &notes, const double *numbers, size_t count, double unit = 1);

// From an array of plane plain::Curve.
Path path_of(const double *curves, size_t count, size_t degree, bool rational);

template <size_t D> void note(Numbers &notes, const plain::Vec<D> &v)
{
    note(notes, v.x, D);
}

template <size_t N, size_t D, bool R> void note(Numbers &notes, const plain::Curve<N, D, R> &c)
{
    note(notes, reinterpret_cast<const double *>(&c), (N + 1) * (D + R), c.weight(0));
}

template <class T> void note(Numbers &notes, const Boxed<T> &box)
{
    note(notes, *box.value);
}

template <class C> APART void note(Numbers &notes, const Outline<plain::Array<C>> &outline)
{
    const auto *numbers = reinterpret_cast<const double *>(outline.path.begin());
    note(notes, Outline{path_of(numbers, outline.path.count, C::DEGREE, C::RATIONAL)});
}

template <class List>
APART auto note(Numbers &notes, const List &list) -> decltype(void(list.begin()))
{
    for (const auto &entry : list)
        note(notes, entry);
}

#endif
