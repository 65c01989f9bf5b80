// Handles that free themselves, at no cost beyond the library's own.
#ifndef BENCH_CALLS_HANDLES_HPP
#define BENCH_CALLS_HANDLES_HPP

#include "../numbers.hpp"

template <class T> using Handle = std::unique_ptr<T, void (*)(T *)>;

// Unlike check(), it costs no call.
inline void require(bezier_status status)
{
    if (status != BEZIER_OK)
        check(status);
}

// Makes a call whose last argument gets a handle.
template <class T, class Call, class... Arguments>
Handle<T> new_handle(void (*destroy)(T *), Call call, Arguments... arguments)
{
    T *made = nullptr;
    require(call(arguments..., &made));
    return {made, destroy};
}

template <class... Arguments> Curve new_curve(Arguments... arguments)
{
    return new_handle(bezier_curve_destroy, arguments...);
}

template <class... Arguments> Path new_path(Arguments... arguments)
{
    return new_handle(bezier_path_destroy, arguments...);
}

#endif
