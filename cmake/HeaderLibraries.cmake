include(FetchContent)

# A target for a library of headers that conda-forge lacks, included as <name/header>. It is the
# installed one, or else FOLDER of the library's own repository.
function(sdpd_header_library name header)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "REPOSITORY;TAG;FOLDER" "")
  find_path(SDPD_${name}_PARENT "${name}/${header}")
  set(folder "${SDPD_${name}_PARENT}/${name}")
  if(NOT SDPD_${name}_PARENT)
    message(WARNING "${name}/${header} is not installed, so it is fetched from ${arg_REPOSITORY}. "
                    "To use a copy, set SDPD_${name}_PARENT to the folder that holds ${name}/.")
    FetchContent_Declare(${name} GIT_REPOSITORY "${arg_REPOSITORY}" GIT_TAG "${arg_TAG}"
                         SOURCE_SUBDIR nothing-to-build)
    FetchContent_MakeAvailable(${name})
    FetchContent_GetProperties(${name} SOURCE_DIR source)
    set(folder "${source}/${arg_FOLDER}")
  endif()
  # Only this folder: the rest of /usr/include would hide the headers of another toolchain.
  set(parent "${PROJECT_BINARY_DIR}/include/${name}")
  file(MAKE_DIRECTORY "${parent}")
  file(CREATE_LINK "${folder}" "${parent}/${name}" SYMBOLIC)
  add_library(${name} INTERFACE IMPORTED GLOBAL)
  target_include_directories(${name} INTERFACE "${parent}")
endfunction()
