# Installs the engine for find_package(ionfront), and the programs; CPack puts the programs in a .deb.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# Users write #include <ionfront/simulation.hpp>, whether the engine is installed or fetched.
set(public_headers "${PROJECT_BINARY_DIR}/include")
file(MAKE_DIRECTORY "${public_headers}")
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/src/engine" "${public_headers}/ionfront" SYMBOLIC)
target_include_directories(ionfront_engine INTERFACE $<BUILD_INTERFACE:${public_headers}>
                                                     $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

set(config_folder "${CMAKE_INSTALL_LIBDIR}/cmake/ionfront")
set_target_properties(ionfront_engine PROPERTIES EXPORT_NAME engine)
install(TARGETS ionfront_engine EXPORT ionfront-targets COMPONENT engine)
install(DIRECTORY src/engine/ DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/ionfront" COMPONENT engine
        FILES_MATCHING PATTERN "*.hpp" PATTERN "*-inl.hpp" EXCLUDE)
install(EXPORT ionfront-targets NAMESPACE ionfront:: DESTINATION "${config_folder}" COMPONENT engine)
write_basic_package_version_file("${PROJECT_BINARY_DIR}/ionfront-config-version.cmake" COMPATIBILITY AnyNewerVersion)
install(FILES cmake/ionfront-config.cmake "${PROJECT_BINARY_DIR}/ionfront-config-version.cmake"
        DESTINATION "${config_folder}" COMPONENT engine)

if(TARGET ionfront)
  install(TARGETS ionfront COMPONENT programs)
  install(FILES docs/notices.md docs/licences.txt docs/command-line.md docs/parameters.md TYPE DOC COMPONENT programs)
endif()
if(TARGET ionfront-desktop)
  install(TARGETS ionfront-desktop COMPONENT programs)
  install(FILES src/platform/desktop/ionfront.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications" COMPONENT programs)
  install(FILES web/page/icon.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps" RENAME ionfront.svg
          COMPONENT programs)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Ionfront project")
set(CPACK_PACKAGE_DESCRIPTION "A simulator of ionisation fronts, with a desktop window and a command line.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};ionfront;programs;/")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "zenity | kdialog")
include(CPack)
