option(SDPD_WERROR "Treat compiler warnings as errors" OFF)
option(SDPD_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(SDPD_BATCH "Compile the sources of a library as one, for a faster first build" ON)
option(SDPD_MPI "Spread jobs over MPI ranks, if MPI is installed" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")

find_program(SDPD_CCACHE ccache)
if(SDPD_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER "${SDPD_CCACHE}")
endif()

add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers
                    $<$<BOOL:${SDPD_WERROR}>:-Werror>)
# GCC 12 sees an impossible overlap in `"text" + std::string` (its bug 105329).
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
# These change no result, and let the compiler vectorise a plain pair update.
set(SDPD_VECTOR_MATH -fno-math-errno -fno-trapping-math)
add_compile_options(${SDPD_VECTOR_MATH})
if(SDPD_BATCH)
  # The standard headers cost more than the code. So private names must differ within a library.
  set(CMAKE_UNITY_BUILD ON)
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endif()
if(SDPD_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -g1)
  # Checks as calls, not inlined, halve the time to compile the vector code.
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=asan-instrumentation-with-call-threshold=0>)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# For code where no time is spent: it compiles much faster unoptimised. Takes the sources that follow,
# or else the whole target. Under the sanitizers, which run no study, it always takes the whole.
function(sdpd_favour_build_time target)
  if(NOT ARGN OR SDPD_SANITIZE)
    target_compile_options(${target} PRIVATE -O0)
    # Unoptimised, these three test every member access, at a third of the build time. This code
    # casts no raw memory, and AddressSanitizer still sees a null or dead pointer that is read.
    target_compile_options(${target} PRIVATE $<$<BOOL:${SDPD_SANITIZE}>:-fno-sanitize=null,alignment,vptr>)
    return()
  endif()
  if(NOT SDPD_BATCH)
    set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS -O0)
    return()
  endif()
  # A target of their own, since a unity build leaves out a source that has options of its own.
  add_library(${target}_unoptimised OBJECT ${ARGN})
  target_compile_options(${target}_unoptimised PRIVATE -O0)
  target_link_libraries(${target}_unoptimised PRIVATE $<TARGET_PROPERTY:${target},LINK_LIBRARIES>)
  target_include_directories(${target}_unoptimised PRIVATE $<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>)
  get_target_property(type ${target} TYPE)
  if(type STREQUAL "SHARED_LIBRARY")
    set_target_properties(${target}_unoptimised PROPERTIES POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON)
  endif()
  get_target_property(sources ${target} SOURCES)
  list(REMOVE_ITEM sources ${ARGN})
  set_property(TARGET ${target} PROPERTY SOURCES ${sources} $<TARGET_OBJECTS:${target}_unoptimised>)
endfunction()

# Lets a target include a header, or those of a folder, by their path from the top of the source. No
# target sees the source as a whole, so an include against the direction of the links does not
# compile.
function(sdpd_expose target scope path)
  cmake_path(ABSOLUTE_PATH path NORMALIZE)
  file(RELATIVE_PATH relative "${PROJECT_SOURCE_DIR}" "${path}")
  set(top "${PROJECT_BINARY_DIR}/include/${target}/${scope}")
  string(REGEX REPLACE "/$" "" link "${top}/${relative}")
  cmake_path(GET link PARENT_PATH parent)
  file(MAKE_DIRECTORY "${parent}")
  file(CREATE_LINK "${path}" "${link}" SYMBOLIC)
  target_include_directories(${target} ${scope} "$<BUILD_INTERFACE:${top}>")
endfunction()

# A library of every source file below a folder. It is shared by the programs, and so installed, unless
# STATIC follows.
function(sdpd_add_library name folder)
  cmake_path(ABSOLUTE_PATH folder NORMALIZE)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  if(ARGN STREQUAL "STATIC")
    add_library(${name} STATIC ${sources})
  else()
    add_library(${name} SHARED ${sources})
    set_property(GLOBAL APPEND PROPERTY SDPD_LIBRARIES ${name})
    set_target_properties(${name} PROPERTIES
      SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR} VISIBILITY_INLINES_HIDDEN ON)
    # Calls within the library stay direct, and never reach a program's unoptimised copy.
    target_compile_options(${name} PRIVATE -fno-semantic-interposition)
    target_link_options(${name} PRIVATE LINKER:-Bsymbolic-functions)
  endif()
  target_compile_features(${name} PUBLIC cxx_std_20)
  sdpd_expose(${name} PUBLIC "${folder}")
endfunction()
