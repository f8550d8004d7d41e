# Compiles each folder of `target` as one unit. The files of a folder share most of their headers
# and templates, which are then compiled only once. Names must be distinct within a folder.
function(flamlim_compile_by_folder target)
  if(NOT FLAMLIM_UNITY)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    get_filename_component(folder "${source}" DIRECTORY)
    file(RELATIVE_PATH group "${PROJECT_SOURCE_DIR}" "${folder}")
    string(MAKE_C_IDENTIFIER "${group}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
  endforeach()
endfunction()

# Gives these sources a flag. CMake would take a source with flags of its own out of its unit, so
# the flag goes to the unit's file instead.
function(flamlim_set_compile_options target flag)
  foreach(source IN LISTS ARGN)
    get_source_file_property(group "${source}" UNITY_GROUP)
    if(group)
      set(source "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${group}_cxx.cxx")
    endif()
    set_source_files_properties("${source}" PROPERTIES COMPILE_OPTIONS "${flag}")
  endforeach()
endfunction()
