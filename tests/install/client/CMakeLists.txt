# A project that uses an installed Z3. check_system.py builds it.
cmake_minimum_required(VERSION 3.16)
project(client LANGUAGES C)

find_package(Z3 5.4 CONFIG REQUIRED)
add_executable(client client.c)
target_link_libraries(client PRIVATE z3::libz3)
