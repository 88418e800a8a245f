# plugin/ is a project of its own. Here it is built against the source, for the tests and the lint.
add_library(mine MODULE plugin/mine.cpp)
target_link_libraries(mine PRIVATE sdpd::engine)
