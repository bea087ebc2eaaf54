# Builds the programs under cmd/ against the sourced ROS 2, and installs them where `ros2 run` looks.

file(STRINGS "${PROJECT_SOURCE_DIR}/go.mod" go_wanted REGEX "^go ")
string(REPLACE "go " "" go_wanted "${go_wanted}")
find_program(GO_EXECUTABLE go PATHS /usr/local/go/bin /snap/bin)
if(NOT GO_EXECUTABLE)
  message(FATAL_ERROR "Go is missing: install Go ${go_wanted} or later, or pass -DGO_EXECUTABLE=/path/to/go")
endif()

# Asked inside the module, Go 1.21 and later fetch the release that go.mod names, if they may.
execute_process(COMMAND "${GO_EXECUTABLE}" version WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" OUTPUT_VARIABLE go_found)
string(REGEX MATCH "[0-9]+\\.[0-9.]+" go_found "${go_found}")
if("${go_found}" VERSION_LESS "${go_wanted}")
  message(FATAL_ERROR "${GO_EXECUTABLE} is too old: install Go ${go_wanted} or later")
endif()

# find_package(rcl) would also demand the development files of the middleware and OpenSSL, which cgo does not need.
ament_index_has_resource(rcl_prefix packages rcl)
if(NOT rcl_prefix)
  message(FATAL_ERROR "The sourced ROS 2 has no rcl: install ros-$ENV{ROS_DISTRO}-rcl")
endif()

option(FUZZY_SLEEC_RCLGO "Build curtain_node on github.com/tiiuae/rclgo, which serves no parameters" OFF)
if(FUZZY_SLEEC_RCLGO)
  set(rclgo_packages rcl_action action_msgs unique_identifier_msgs rosidl_typesupport_c)
endif()

# These are the packages that rcl's headers reach. Older releases lack some, and each may have its own prefix.
set(cgo_cflags -O2 -g)
set(cgo_ldflags)
foreach(package
    rcl rcl_yaml_param_parser rcutils rmw rmw_implementation builtin_interfaces service_msgs type_description_interfaces
    rosidl_dynamic_typesupport rosidl_runtime_c rosidl_typesupport_interface ${rclgo_packages})
  ament_index_has_resource(prefix packages ${package})
  if(prefix)
    list(APPEND cgo_cflags "-I${prefix}/include/${package}" "-I${prefix}/include")
    list(APPEND cgo_ldflags "-L${prefix}/lib")
  endif()
endforeach()
foreach(flags cgo_cflags cgo_ldflags)
  list(REMOVE_DUPLICATES ${flags})
  list(JOIN ${flags} " " ${flags})
endforeach()

# tools/with-ros sources this, so that tests and linters compile as the build does.
file(WRITE "${PROJECT_BINARY_DIR}/cgo.sh" "export CGO_CFLAGS='${cgo_cflags}' CGO_LDFLAGS='${cgo_ldflags}'\n")

# -trimpath keeps this machine's paths out of the programs. netgo and osusergo keep sleec free of C libraries.
set(go_environment "${CMAKE_COMMAND}" -E env CGO_ENABLED=1 "CGO_CFLAGS=${cgo_cflags}" "CGO_LDFLAGS=${cgo_ldflags}")
set(go_build "${GO_EXECUTABLE}" build -trimpath -buildvcs=false -tags ros,netgo,osusergo -o "${PROJECT_BINARY_DIR}/go/")
set(node_workspace off)
set(node_package ./cmd/curtain_node)
if(FUZZY_SLEEC_RCLGO)
  # In a workspace, the nested module follows the root module's versions and checksums as they change.
  set(node_workspace "${PROJECT_BINARY_DIR}/go.work")
  set(node_package ./rclgo/cmd/curtain_node)
  file(WRITE "${node_workspace}" "go ${go_wanted}\nuse \"${PROJECT_SOURCE_DIR}\"\nuse \"${PROJECT_SOURCE_DIR}/rclgo\"\n")
endif()

# The target always runs: Go knows best what is out of date.
add_custom_target(go_programs ALL
  COMMAND ${go_environment} GOWORK=off ${go_build} ./cmd/sleec
  COMMAND ${go_environment} "GOWORK=${node_workspace}" ${go_build} ${node_package}
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building the Go programs"
  VERBATIM)
install(DIRECTORY "${PROJECT_BINARY_DIR}/go/" DESTINATION lib/${PROJECT_NAME} USE_SOURCE_PERMISSIONS)
