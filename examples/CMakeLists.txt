add_library(drawing STATIC drawing.c)
target_link_libraries(drawing PUBLIC bezier::bezier m)

foreach(example constructions contacts marks piece)
  add_executable(${example} ${example}.c)
  target_link_libraries(${example} PRIVATE drawing)
endforeach()
