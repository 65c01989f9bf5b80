# The benchmark, with lib2geom and two builds each of kurbo and tiny-skia in the same process.
enable_language(CXX)
find_package(PkgConfig REQUIRED)
pkg_check_modules(PEERS REQUIRED IMPORTED_TARGET 2geom freetype2)
find_program(BEZIER_RUSTC rustc REQUIRED)
set(BEZIER_CRATES /usr/share/cargo/registry CACHE PATH "Where the Rust peers are unpacked")
find_file(BEZIER_BENCH_FONT texgyrepagella-regular.otf REQUIRED
          PATHS /usr/share/texmf/fonts/opentype/public/tex-gyre)

# add_peer(NAME CRATE...): builds NAME.rs on these crates, each of which may use those before it.
# Link-time optimisation lets them inline into its loops.
function(add_peer name)
  foreach(build default native)
    set(dir "${CMAKE_CURRENT_BINARY_DIR}/${build}")
    set(rustc "${BEZIER_RUSTC}" -C opt-level=3 -C codegen-units=1 -C panic=abort -L "${dir}"
              --out-dir "${dir}")
    if(build STREQUAL native)
      list(APPEND rustc -C target-cpu=native --cfg native)
    endif()
    set(commands)
    foreach(crate IN LISTS ARGN)
      file(GLOB roots "${BEZIER_CRATES}/${crate}-[0-9]*/src/lib.rs")
      if(NOT roots)
        message(FATAL_ERROR "No ${crate} in ${BEZIER_CRATES}; install librust-${crate}-dev")
      endif()
      list(POP_BACK roots root)
      string(REPLACE - _ crate "${crate}")
      list(APPEND commands COMMAND ${rustc} --edition 2018 --crate-type rlib --cap-lints allow
                                   --crate-name ${crate} --cfg "feature=\"std\"" "${root}")
      list(APPEND rustc --extern ${crate})
    endforeach()
    add_custom_command(OUTPUT "${dir}/lib${name}_${build}.so" DEPENDS ${name}.rs ${commands}
      COMMAND ${rustc} --edition 2021 --crate-type cdylib -C lto --crate-name ${name}_${build}
              $<$<BOOL:${BEZIER_WERROR}>:-Dwarnings> "${CMAKE_CURRENT_SOURCE_DIR}/${name}.rs"
      VERBATIM COMMAND_EXPAND_LISTS)
    target_sources(bezier_bench PRIVATE "${dir}/lib${name}_${build}.so")
    target_link_directories(bezier_bench PRIVATE "${dir}")
    target_link_libraries(bezier_bench PRIVATE ${name}_${build})
  endforeach()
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
                            path.cpp index.cpp region.cpp fit.cpp stroke.cpp threads.cpp
                            ../tests/support/reference.c)
target_link_libraries(bezier_bench PRIVATE bench_support bezier::bezier Threads::Threads)
set_source_files_properties(region.cpp PROPERTIES COMPILE_DEFINITIONS
  "SKIA_SCRIPT=\"${CMAKE_CURRENT_SOURCE_DIR}/skia/time.mjs\";SKIA_WORK=\"${CMAKE_CURRENT_BINARY_DIR}/skia.txt\"")
add_peer(kurbo arrayvec kurbo)
add_peer(skia arrayref bytemuck strict-num tiny-skia-path)

# The textbook code in these rows is built as most users build theirs.
file(GLOB calls CONFIGURE_DEPENDS calls/*.cpp)
target_sources(bezier_bench PRIVATE ${calls})
set_source_files_properties(${calls} PROPERTIES COMPILE_OPTIONS -O2)

function(add_textbook build)
  add_library(textbook_${build} OBJECT textbook.cpp)
  target_compile_features(textbook_${build} PRIVATE cxx_std_17)
  target_compile_definitions(textbook_${build} PRIVATE TEXTBOOK=textbook_${build})
  target_compile_options(textbook_${build} PRIVATE ${ARGN})
  target_link_libraries(bezier_bench PRIVATE textbook_${build})
endfunction()
add_textbook(default -O2)
add_textbook(native -O3 -march=native)
