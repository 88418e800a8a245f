include(CMakePackageConfigHelpers)
include(IncludedFiles)

# The folders are fixed, since programs find the engine and the reference data from their own path.
get_property(programs GLOBAL PROPERTY SDPD_PROGRAMS)
set_target_properties(${programs} PROPERTIES INSTALL_RPATH "$ORIGIN/../lib")
set_target_properties(sdpd PROPERTIES EXPORT_NAME sdpd)
get_property(internal_libraries GLOBAL PROPERTY SDPD_LIBRARIES)
set_target_properties(${internal_libraries} PROPERTIES INSTALL_RPATH "$ORIGIN")
# A plugin links these.
foreach(library IN ITEMS engine io statistics study)
  set_target_properties(sdpd_${library} PROPERTIES EXPORT_NAME ${library})
  list(APPEND libraries sdpd_${library})
endforeach()
install(TARGETS sdpd ${libraries} EXPORT sdpd RUNTIME DESTINATION bin LIBRARY DESTINATION lib
        INCLUDES DESTINATION include/sdpd)
list(REMOVE_ITEM programs sdpd)
list(REMOVE_ITEM internal_libraries ${libraries})
install(TARGETS ${programs} ${internal_libraries} RUNTIME DESTINATION bin
        LIBRARY DESTINATION lib NAMELINK_SKIP)

sdpd_included_files(public_headers "${PROJECT_SOURCE_DIR}" FILES studies/plugin.hpp studies/study.hpp)
foreach(header IN LISTS public_headers)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES "${header}" DESTINATION "include/sdpd/${folder}")
endforeach()

install(DIRECTORY reference_data DESTINATION share/sdpd)
install(FILES python/sdpd_engine.py DESTINATION share/sdpd/python)
install(DIRECTORY docs examples reports DESTINATION share/doc/sdpd USE_SOURCE_PERMISSIONS
        PATTERN build EXCLUDE PATTERN jobs EXCLUDE PATTERN __pycache__ EXCLUDE)
install(CODE "set(SDPD_SOURCE_DIR [[${PROJECT_SOURCE_DIR}]])")
install(SCRIPT cmake/InstallLinkedFiles.cmake)
# The README of the reference data links to ../docs.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/package")
file(CREATE_LINK ../doc/sdpd/docs "${PROJECT_BINARY_DIR}/package/docs" SYMBOLIC)
install(FILES "${PROJECT_BINARY_DIR}/package/docs" DESTINATION share/sdpd)
install(FILES LICENSE DESTINATION share/doc/sdpd RENAME copyright)
install(FILES CHANGELOG.md CITATION.cff DESTINATION share/doc/sdpd)

get_property(studies GLOBAL PROPERTY SDPD_STUDIES)
configure_file(cmake/sdpdConfig.cmake.in package/sdpdConfig.cmake @ONLY)
write_basic_package_version_file(package/sdpdConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT sdpd NAMESPACE sdpd:: FILE sdpdTargets.cmake DESTINATION lib/cmake/sdpd)
install(FILES cmake/StudyTests.cmake "${PROJECT_BINARY_DIR}/package/sdpdConfig.cmake"
              "${PROJECT_BINARY_DIR}/package/sdpdConfigVersion.cmake" DESTINATION lib/cmake/sdpd)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The sdpd authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Runs simulations, and judges them against theory, published values and stored baselines.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "g++, cmake, make, python3-numpy")  # for plugins and engines
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnuplot-nox | gnuplot")
include(CPack)
