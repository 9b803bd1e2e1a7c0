# Uses an installed zcubes, or with -DZCUBES_REPOSITORY=URL fetches and builds one.
cmake_minimum_required(VERSION 3.18)
project(count C)

set(ZCUBES_REPOSITORY "" CACHE STRING "The git URL of zcubes")
set(ZCUBES_TAG main CACHE STRING "Its branch, tag or commit")
set(LIBRARY zcubes::zcubes CACHE STRING "zcubes::zcubes or zcubes::static")

if(ZCUBES_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(zcubes GIT_REPOSITORY ${ZCUBES_REPOSITORY} GIT_TAG ${ZCUBES_TAG})
  FetchContent_MakeAvailable(zcubes)
else()
  find_package(zcubes 2.0 REQUIRED)
endif()

add_executable(count count.c)
target_link_libraries(count PRIVATE ${LIBRARY})
