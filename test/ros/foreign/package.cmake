# Builds one of the folders here as a stand-in for the message package of its name.
# foreign_packages.py makes this file the CMakeLists.txt of a copy of that folder.
cmake_minimum_required(VERSION 3.16)
get_filename_component(package "${CMAKE_CURRENT_SOURCE_DIR}" NAME)
project(${package} C CXX)

find_package(ament_cmake REQUIRED)
find_package(rosidl_default_generators REQUIRED)
find_package(std_msgs REQUIRED)
find_package(geometry_msgs REQUIRED)

file(GLOB messages RELATIVE "${PROJECT_SOURCE_DIR}" "msg/*.msg")
rosidl_generate_interfaces(${PROJECT_NAME} ${messages} DEPENDENCIES std_msgs geometry_msgs)
ament_package()
