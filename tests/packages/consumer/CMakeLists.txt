cmake_minimum_required(VERSION 3.22)
project(consumer CXX)

if(IONFRONT_GIT)
  include(FetchContent)
  FetchContent_Declare(ionfront GIT_REPOSITORY "${IONFRONT_GIT}" GIT_TAG main)
  FetchContent_MakeAvailable(ionfront)
else()
  find_package(ionfront 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE ionfront::engine)
