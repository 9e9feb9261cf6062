include(CMakeFindDependencyMacro)
find_dependency(hwy 1.0 CONFIG)
find_package(OpenMP QUIET COMPONENTS CXX) # needed only if the engine was built with threads
include("${CMAKE_CURRENT_LIST_DIR}/ionfront-targets.cmake")
