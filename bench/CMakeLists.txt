# The benchmark, with kurbo built twice and lib2geom in the same process.
enable_language(CXX)
find_package(PkgConfig REQUIRED)
pkg_check_modules(PEERS REQUIRED IMPORTED_TARGET 2geom freetype2)
find_program(BEZIER_RUSTC rustc REQUIRED)
set(BEZIER_CRATES /usr/share/cargo/registry CACHE PATH "Where kurbo and arrayvec are unpacked")
find_file(BEZIER_BENCH_FONT texgyrepagella-regular.otf REQUIRED
          PATHS /usr/share/texmf/fonts/opentype/public/tex-gyre)

foreach(crate kurbo arrayvec)
  file(GLOB roots "${BEZIER_CRATES}/${crate}-*/src/lib.rs")
  if(NOT roots)
    message(FATAL_ERROR "No ${crate} in ${BEZIER_CRATES}; install librust-kurbo-dev")
  endif()
  list(POP_BACK roots ${crate}_root)
endforeach()

# Link-time optimisation lets kurbo inline into the loops of kurbo.rs.
function(add_kurbo build)
  set(dir "${CMAKE_CURRENT_BINARY_DIR}/${build}")
  set(rustc "${BEZIER_RUSTC}" -C opt-level=3 -C codegen-units=1 -C panic=abort ${ARGN}
            -L "${dir}" --out-dir "${dir}")
  set(peer --edition 2018 --crate-type rlib --cap-lints allow)
  add_custom_command(OUTPUT "${dir}/libkurbo_${build}.so" DEPENDS kurbo.rs
    COMMAND ${rustc} ${peer} --crate-name arrayvec --cfg "feature=\"std\"" "${arrayvec_root}"
    COMMAND ${rustc} ${peer} --crate-name kurbo --extern arrayvec "${kurbo_root}"
    COMMAND ${rustc} --edition 2021 --crate-type cdylib -C lto --crate-name kurbo_${build}
            --extern kurbo $<$<BOOL:${BEZIER_WERROR}>:-Dwarnings>
            "${CMAKE_CURRENT_SOURCE_DIR}/kurbo.rs"
    VERBATIM COMMAND_EXPAND_LISTS)
  target_sources(bezier_bench PRIVATE "${dir}/libkurbo_${build}.so")
  target_link_directories(bezier_bench PRIVATE "${dir}")
  target_link_libraries(bezier_bench PRIVATE kurbo_${build})
endfunction()

add_library(bench_support OBJECT data.cpp outlines.cpp table.cpp)
target_compile_features(bench_support PUBLIC cxx_std_17)
target_compile_definitions(bench_support PRIVATE FONT_FILE="${BEZIER_BENCH_FONT}")
target_include_directories(bench_support PUBLIC ${bezier_includes})
target_link_libraries(bench_support PUBLIC PkgConfig::PEERS)

add_executable(bezier_growth growth.cpp)
target_link_libraries(bezier_growth PRIVATE bench_support bezier::bezier_static)
target_link_options(bezier_growth PRIVATE "LINKER:--wrap=malloc,--wrap=realloc,--wrap=free")

find_package(Threads REQUIRED)
add_executable(bezier_bench main.cpp core.cpp degrees.cpp shapes.cpp algebra.cpp measure.cpp intersect.cpp
                            path.cpp index.cpp region.cpp fit.cpp threads.cpp
                            ../tests/support/reference.c)
target_link_libraries(bezier_bench PRIVATE bench_support bezier::bezier Threads::Threads)
set_source_files_properties(region.cpp PROPERTIES COMPILE_DEFINITIONS
  "SKIA_SCRIPT=\"${CMAKE_CURRENT_SOURCE_DIR}/skia/time.mjs\";SKIA_WORK=\"${CMAKE_CURRENT_BINARY_DIR}/skia.txt\"")
add_kurbo(default)
add_kurbo(native -C target-cpu=native --cfg native)

function(add_textbook build)
  add_library(textbook_${build} OBJECT textbook.cpp)
  target_compile_features(textbook_${build} PRIVATE cxx_std_17)
  target_compile_definitions(textbook_${build} PRIVATE TEXTBOOK=textbook_${build})
  target_compile_options(textbook_${build} PRIVATE ${ARGN})
  target_link_libraries(bezier_bench PRIVATE textbook_${build})
endfunction()
add_textbook(default -O2)
add_textbook(native -O3 -march=native)
