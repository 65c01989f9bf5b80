add_library(drawing STATIC drawing.c)
target_link_libraries(drawing PUBLIC bezier::bezier m)

foreach(example constructions contacts dashes fitting marks overview piece regions strokes)
  add_executable(${example} ${example}.c)
  target_link_libraries(${example} PRIVATE drawing)
endforeach()

find_package(Freetype QUIET)
if(FREETYPE_FOUND)
  add_executable(glyph glyph.c)
  target_link_libraries(glyph PRIVATE drawing Freetype::Freetype)
endif()
