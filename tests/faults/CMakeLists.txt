# The plugin behind `sdpd audit faults`. Its pair updates are hot, so it is optimised.
add_library(sdpd_faults MODULE faults.cpp model_faults.cpp pair_faults.cpp held_out_faults.cpp
            held_out_model_faults.cpp law_faults.cpp conduction_faults.cpp bookkeeping_faults.cpp
            sound_schemes.cpp)
target_link_libraries(sdpd_faults PRIVATE sdpd::engine)
target_compile_options(sdpd_faults PRIVATE -fno-math-errno)
set_target_properties(sdpd_faults PROPERTIES INSTALL_RPATH "$ORIGIN/.."
                      LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib/sdpd")
add_dependencies(sdpd_programs sdpd_faults)
install(TARGETS sdpd_faults LIBRARY DESTINATION lib/sdpd)

# An outside engine of every kind, with faults of its own.
add_executable(plain-dpde plain/main.cpp)
target_compile_options(plain-dpde PRIVATE -fno-math-errno)
target_link_libraries(plain-dpde PRIVATE sdpd_io)

# An outside engine of DPD, whose faults were written without sight of the checks.
add_executable(blind-dpd blind_dpd/dpd.cpp)
