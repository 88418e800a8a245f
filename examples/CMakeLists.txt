# plugin/ is a project of its own. Here it is built against the source, for the tests and the lint.
add_library(mine MODULE plugin/mine.cpp)
target_link_libraries(mine PRIVATE sdpd::engine)
add_library(self_diffusion MODULE plugin/self_diffusion.cpp)
target_link_libraries(self_diffusion PRIVATE sdpd_study sdpd_plugin_header)
target_compile_definitions(self_diffusion PRIVATE
                           REFERENCES_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/plugin/references")
